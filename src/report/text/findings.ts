import { remember } from '../../data/remember.js';
import type { Value } from '../../data/value.js';
import { counted, formatCount } from '../../data/wording.js';
import type { Location, ValidationResult } from '../../engine/schema.js';
import { isOpen } from '../../engine/validation-report.js';
import type { Severity } from '../../engine/vocabulary.js';
import { clipped } from '../printable.js';
import type { ReportedStudy } from '../schema.js';
import {
  describeExtent,
  describeLocation,
  describePlace,
  describeRejection,
  describeValue,
  isCompared,
  isNew,
} from '../verdict.js';
import { firstFew, ink, type Ink, type Page, type Span } from './page.js';

export const SEVERITY_INKS: Readonly<Record<Severity, Ink>> = { ERROR: 'red', WARNING: 'yellow', NOTICE: 'cyan' };

/** How many locations to show where the user set no limit. */
const FEW: Readonly<Record<Severity, number>> = { ERROR: 3, WARNING: 3, NOTICE: 1 };
const MAX_KEYS = 3;
const MAX_CITED = 3;
const MAX_LOCATION_LENGTH = 1000;

/** As wide as "  WARNING  ". */
const MARGIN = ' '.repeat(11);

/** The study's findings: by dataset, worst first, and the new ones before those that the base had too. */
export function writeFindings(page: Page, study: ReportedStudy, listsAll: boolean): void {
  const open = study.results.filter(isOpen);
  const section = (title: string, results: readonly ValidationResult[]): void => {
    if (title && results.length > 0) page.heading(`── ${title} (${formatCount(results.length)}) ──`);
    for (const [name, group] of byDataset(results)) {
      page.heading(name, ink(describeDataset(study, name), 'dim'));
      for (const result of group) writeResult(page, result, listsAll);
    }
  };
  if (isCompared(study)) {
    const [fresh, old] = [open.filter(isNew), open.filter((result) => !isNew(result))];
    section('New', fresh);
    section('Also in the base', old);
  } else section('', open);

  const waived = study.results.filter((result) => !isOpen(result));
  writeBriefly(page, 'Waived', waived, ({ waiverReasons }) => firstFew(waiverReasons, MAX_CITED));
  writeBriefly(page, 'Fixed', study.comparison?.fixed ?? [], ({ message }) => message);
}

/** Results come worst first, so the datasets do too. */
function byDataset(results: readonly ValidationResult[]): Map<string, ValidationResult[]> {
  const groups = new Map<string, ValidationResult[]>();
  for (const result of results) {
    const name = result.dataset ?? result.locations[0]?.file ?? 'The study';
    remember(groups, name, (): ValidationResult[] => []).push(result);
  }
  return groups;
}

function describeDataset({ datasets }: ReportedStudy, name: string): string {
  const dataset = datasets.find((candidate) => candidate.name === name);
  if (!dataset) return '';
  return `  ${[dataset.label, counted(dataset.recordCount, 'record'), dataset.file].filter(Boolean).join(' · ')}`;
}

function writeResult(page: Page, result: ValidationResult, listsAll: boolean): void {
  const { severity, affectedCount, references, ruleId } = result;
  const rejection = describeRejection(result);
  const shown = listsAll ? result.locations : result.locations.slice(0, FEW[severity]);
  const cited = [...references.p21, ...references.fda].slice(0, MAX_CITED).join(', ');
  const isSingle = affectedCount === 1 && shown.length === 1;

  page.gap().hanging(['  ', ink(severity.padEnd(9), SEVERITY_INKS[severity], 'bold')], [result.message]);
  if (rejection !== null) page.hanging(MARGIN, [ink(rejection, 'red', 'bold')]);
  for (const location of shown) writeLocation(page, result, location);
  const more = affectedCount - shown.length;
  if (more > 0 && shown.length > 0) page.hanging(MARGIN, [ink(`… and ${formatCount(more)} more`, 'dim')]);
  page.hanging([MARGIN, ink('Fix: ', 'green')], [result.fixSuggestion]);
  const facts = [cited ? `${ruleId} (${cited})` : ruleId, isSingle ? '' : describeExtent(result)];
  page.hanging(MARGIN, [ink(facts.filter(Boolean).join(' · '), 'dim')]);
}

function writeLocation(page: Page, result: ValidationResult, location: Location): void {
  const { record, line, values, expected, file, waiver, change, message } = location;
  // A finding about a whole dataset has nothing to add to the heading above it.
  if (record === null && line === null && expected === null && Object.keys(values).length === 0 && !message) return;
  const isMixed = result.newCount !== null && result.newCount > 0 && result.newCount < result.affectedCount;
  const keys = describeKeys(location.keys, MAX_KEYS);
  const spans: (Span | false)[] = [
    isMixed && change === 'new' && !waiver && ink('new: ', 'bold'),
    clipped(describeLocation(result, location), MAX_LOCATION_LENGTH),
    keys !== '' && ink(` (${keys})`, 'dim'),
    record !== null && line !== null && file !== null && ink(` at ${file}:${line}`, 'dim'),
    message !== undefined && !result.message.includes(message) && ` ${message}`,
    waiver !== undefined && ink(` waived: ${waiver.reason}`, 'dim'),
  ];
  page.hanging(
    [MARGIN, ink('- ', 'dim')],
    spans.filter((span) => span !== false),
  );
}

/** 'LBSEQ 4, LBTESTCD "ALT"'. */
export function describeKeys(keys: Readonly<Record<string, Value>>, limit: number): string {
  const named = Object.entries(keys).filter(([name]) => name !== 'STUDYID');
  return named
    .slice(0, limit)
    .map(([name, value]) => `${name} ${clipped(describeValue(value), 60)}`)
    .join(', ');
}

function writeBriefly(
  page: Page,
  title: string,
  results: readonly ValidationResult[],
  explain: (result: ValidationResult) => string,
): void {
  if (results.length > 0) page.heading(`${title} (${formatCount(results.length)})`);
  for (const result of results) {
    const what = `${describePlace(result)}, ${describeExtent(result)}: ${explain(result)}`;
    page.hanging(['  ', ink(result.severity.padEnd(9), 'dim')], [what, ink(` ${result.ruleId}`, 'dim')]);
  }
}
