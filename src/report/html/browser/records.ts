/// <reference lib="dom" />
// Runs in the browser. The page holds this function's own text, so it can use nothing from outside itself.
import type { Listing, ListedLocation } from '../listing.js';

/** A table of locations, a page at a time. `note` says what the table does not hold. */
export function recordTable(listing: Listing, locations: readonly ListedLocation[], note: string): HTMLElement {
  const PAGE_SIZE = 25;
  const LONG_VALUE = 60;

  function make<K extends keyof HTMLElementTagNameMap>(
    tag: K,
    className: string,
    ...content: (Node | string)[]
  ): HTMLElementTagNameMap[K] {
    const element = document.createElement(tag);
    if (className) element.className = className;
    element.append(...content);
    return element;
  }

  const columns = listing.columns.map((column, index) => ({ ...column, index })).filter(({ role }) => role !== 'lead');
  const leadIndex = listing.columns.findIndex(({ role }) => role === 'lead');

  function rows({ state, cells }: ListedLocation, position: number, page: readonly ListedLocation[]): HTMLElement[] {
    const shown = columns.map(({ role, index }) => {
      const value = cells[index];
      const text = value === null ? make('i', '', 'blank') : (value ?? '');
      const isLong = role !== 'remark' && (value?.length ?? 0) > LONG_VALUE;
      return make(
        'td',
        isLong ? `${role} long` : role,
        role === 'faulty' && text !== '' ? make('mark', '', text) : text,
      );
    });
    const row = make('tr', state, ...shown);
    const lead = cells[leadIndex];
    if (!lead || lead === page[position - 1]?.cells[leadIndex]) return [row];
    const line = make('td', 'lead', lead);
    line.colSpan = columns.length;
    return [make('tr', '', line), row];
  }

  const body = make('tbody', '');
  const range = make('span', 'range');
  const previous = make('button', '', 'Previous');
  const next = make('button', '', 'Next');
  range.setAttribute('role', 'status');
  let first = 0;

  function turnTo(start: number): void {
    if (start < 0 || (start > 0 && start >= locations.length)) return;
    first = start;
    const end = Math.min(first + PAGE_SIZE, locations.length);
    const count = (number: number): string => number.toLocaleString('en-US');
    body.replaceChildren(...locations.slice(first, end).flatMap(rows));
    const position =
      locations.length > PAGE_SIZE ? `${count(first + 1)}–${count(end)} of ${count(locations.length)}.` : '';
    range.textContent = `${position} ${note}`.trim();
    // A button that is truly disabled would drop the keyboard's focus.
    previous.setAttribute('aria-disabled', String(first === 0));
    next.setAttribute('aria-disabled', String(end === locations.length));
  }

  previous.addEventListener('click', () => turnTo(first - PAGE_SIZE));
  next.addEventListener('click', () => turnTo(first + PAGE_SIZE));
  turnTo(0);
  const head = make('thead', '', make('tr', '', ...columns.map(({ name, role }) => make('th', role, name))));
  const hasTable = locations.length > 0 && columns.length > 0;
  return make(
    'div',
    '',
    hasTable ? make('div', 'scroll', make('table', '', head, body)) : '',
    make('div', 'pager', ...(locations.length > PAGE_SIZE ? [previous, next] : []), range),
  );
}
