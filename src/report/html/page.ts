import { createHash } from 'node:crypto';
import { unicodeEscape } from '../json.js';
import { withinLocations } from '../listing.js';
import { element as e, emptyElement, lines } from '../markup.js';
import type { Report } from '../schema.js';
import { verdictOf } from '../verdict.js';
import { explore } from './browser/explore.js';
import { recordTable } from './browser/records.js';
import { findingsSection, groupsOf } from './findings.js';
import { listingOf } from './listing.js';
import { backgroundSections, header } from './sections.js';
import { STYLE } from './style.js';

/** Beyond this the page would outgrow a string, whatever the user asked for. */
const MAX_LOCATIONS = 500_000;

/** One page that needs no network. Its policy lets nothing run or load but its own script and style. */
export function writeHtml(whole: Report): string {
  const report = withinLocations(whole, MAX_LOCATIONS);
  const groups = groupsOf(report);
  const sections = [{ title: 'Findings', content: findingsSection(report, groups) }, ...backgroundSections(report)]
    .filter(({ content }) => content !== false)
    .map((section) => ({ ...section, id: section.title.toLowerCase().replaceAll(' ', '-') }));
  const listings = groups.flatMap(({ findings }) => findings.map(({ item }) => listingOf(item)));
  const data = JSON.stringify(listings).replace(/<|\[(?<=##(?:vso)?\[)/gi, unicodeEscape);
  const script = pageScript();
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(STYLE)}; base-uri 'none'; form-action 'none'`;
  const head = lines([
    emptyElement('meta', { charset: 'utf-8' }),
    emptyElement('meta', { 'http-equiv': 'Content-Security-Policy', content: policy }),
    emptyElement('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    e('title', {}, titleOf(report)),
    e('style', {}, { source: STYLE }),
  ]);
  const body = lines([
    header(report),
    e(
      'nav',
      { 'aria-label': 'Sections' },
      sections.map(({ id, title }) => e('a', { href: `#${id}` }, title)),
    ),
    e('main', {}, lines(sections.map(({ id, title, content }) => e('section', { id }, e('h2', {}, title), content)))),
    e('script', { type: 'application/json', id: 'listings' }, { source: data }),
    e('script', { type: 'module' }, { source: script }),
  ]);
  return `<!doctype html>\n${e('html', { lang: 'en' }, e('head', {}, head), e('body', {}, body)).source}\n`;
}

/**
 * The text of the functions in browser/, as compiled. tsx wraps each inner function in a call of `__name`. A browser
 * hashes the script with its line ends made \n, and a checkout on Windows may have changed them.
 */
function pageScript(): string {
  const listings = "JSON.parse(document.getElementById('listings').textContent)";
  const script = `const __name = (target) => target;\n(${explore.toString()})(${listings}, ${recordTable.toString()});`;
  return script.replaceAll('\r\n', '\n');
}

function titleOf(report: Report): string {
  const { outcome, cause } = verdictOf(report);
  const [only, ...others] = report.studies;
  const name = others.length === 0 && (only?.studyId ?? only?.path);
  return [name, `${outcome}: ${cause}`, report.audit.product.name].filter(Boolean).join(' · ');
}

function hashOf(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}
