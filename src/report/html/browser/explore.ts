/// <reference lib="dom" />
// Runs in the browser. The page holds this function's own text, so it can use nothing from outside itself.
import type { Listing, ListedLocation } from '../listing.js';
import type { recordTable } from './records.js';

interface Finding {
  readonly panel: HTMLDetailsElement;
  readonly listing: Listing;
  /** In lower case, for the search. The locations' text is made at the first search. */
  readonly text: string;
  locationTexts?: readonly string[];
  matching: readonly ListedLocation[];
  drawn?: readonly ListedLocation[];
}

/** Brings the filters, the chart and the findings to life. `listings` are in the order of the page's findings. */
export function explore(listings: readonly Listing[], drawRecords: typeof recordTable): void {
  const form = document.querySelector('form');
  if (!form) return;
  const search = form.querySelector('input');
  const bars = [...document.querySelectorAll<HTMLButtonElement>('button.bar')];
  const findings = [...document.querySelectorAll<HTMLDetailsElement>('details.finding')].flatMap(
    (panel, index): Finding[] => {
      const listing = listings[index];
      const text = [...panel.querySelectorAll('[data-searched]')].map((part) => part.textContent).join('\n');
      return listing ? [{ panel, listing, text: text.toLowerCase(), matching: listing.locations }] : [];
    },
  );

  function draw(finding: Finding): void {
    const { panel, listing, matching } = finding;
    if (!panel.open || panel.hidden || finding.drawn === matching) return;
    const [some, all] = [matching, listing.locations].map(({ length }) => length.toLocaleString('en-US'));
    const note = some === all ? '' : `The filters match ${some ?? ''} of the ${all ?? ''} listed.`;
    panel.querySelector('.records')?.replaceChildren(drawRecords(listing, matching, note));
    finding.drawn = matching;
  }

  /** The locations in that state which have each word that the finding itself lacks. Null where it is to be hidden. */
  function match(finding: Finding, words: readonly string[], state: string): readonly ListedLocation[] | null {
    const { locations } = finding.listing;
    const wanted = words.filter((word) => !finding.text.includes(word));
    const byState = ['new', 'unchanged', 'waived'].includes(state);
    if (wanted.length === 0 && !byState) return locations;
    const texts = (finding.locationTexts ??= locations.map(({ cells }) => cells.join('\n').toLowerCase()));
    const matching = locations.filter(
      (location, index) =>
        (!byState || location.state === state) && wanted.every((word) => texts[index]?.includes(word)),
    );
    return matching.length > 0 || wanted.length === 0 ? matching : null;
  }

  function say(selector: string, text: string): void {
    for (const element of document.querySelectorAll(selector)) element.textContent = text;
  }

  const filter = (): void => {
    const choices = new FormData(form);
    const chosen = (name: string): string => {
      const value = choices.get(name);
      return typeof value === 'string' ? value : '';
    };
    const words = chosen('search').toLowerCase().split(/\s+/).filter(Boolean);
    const [state, severities] = [chosen('state'), choices.getAll('severity')];
    for (const finding of findings) {
      const facts = finding.panel.dataset;
      const fits =
        severities.includes(facts.severity ?? '') &&
        ['study', 'dataset', 'category'].every((name) => ['', facts[name]].includes(chosen(name))) &&
        (state === '' || facts.states?.split(' ').includes(state));
      const matching = fits ? match(finding, words, state) : null;
      finding.panel.hidden = matching === null;
      finding.matching = matching ?? finding.matching;
      draw(finding);
    }
    for (const bar of bars) bar.setAttribute('aria-pressed', String(bar.value === chosen('dataset')));
    for (const group of document.querySelectorAll<HTMLElement>('.group'))
      group.hidden = group.querySelector('.finding:not([hidden])') === null;
    const current = findings.filter(({ panel }) => panel.dataset.states !== 'fixed');
    const shown = current.filter(({ panel }) => !panel.hidden).length;
    const all = `${current.length} ${current.length === 1 ? 'finding' : 'findings'}`;
    say('#shown', shown === current.length ? all : `${shown} of ${all}`);
    say('#nothing', findings.every(({ panel }) => panel.hidden) ? 'No finding matches the filters.' : '');
  };

  for (const finding of findings) finding.panel.addEventListener('toggle', () => draw(finding));
  form.addEventListener('input', filter);
  form.addEventListener('submit', (event) => event.preventDefault());
  // The fields still hold their old values while this event is handled.
  form.addEventListener('reset', () => setTimeout(filter));

  for (const bar of bars)
    bar.addEventListener('click', () => {
      const select = form.querySelector<HTMLSelectElement>('select[name=dataset]');
      if (select) select.value = select.value === bar.value ? '' : bar.value;
      filter();
    });

  for (const button of form.querySelectorAll<HTMLButtonElement>('button[data-open]'))
    button.addEventListener('click', () => {
      for (const { panel } of findings) panel.open = button.dataset.open === 'all' && !panel.hidden;
    });

  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search?.focus();
  });

  let closed: HTMLDetailsElement[] = [];
  window.addEventListener('beforeprint', () => {
    closed = findings.map(({ panel }) => panel).filter((panel) => !panel.open);
    for (const panel of closed) panel.open = true;
    for (const finding of findings) draw(finding);
  });
  window.addEventListener('afterprint', () => {
    for (const panel of closed) panel.open = false;
  });

  // On a reload, the browser restores the fields only just before it shows the page.
  window.addEventListener('pageshow', filter);
  form.hidden = false;
  filter();
}
