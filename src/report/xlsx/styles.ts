import { element as e, emptyElement as empty, xmlDocument, type Attributes, type Markup } from '../markup.js';

export const SPREADSHEET_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/** A cell names its style by its place in this list. */
export const STYLES = ['plain', 'text', 'wrapped', 'number', 'heading', 'label', 'ERROR', 'WARNING', 'NOTICE'] as const;
export type Style = (typeof STYLES)[number];

const FONTS = [
  { color: '000000', isBold: false },
  { color: 'FFFFFF', isBold: true },
  { color: '000000', isBold: true },
  { color: '9C1C14', isBold: true },
  { color: '7A4B00', isBold: true },
  { color: '1A4F9C', isBold: true },
];

/** They come after the two fills that Excel reserves. */
const FILLS = ['24364B', 'FDE3E0', 'FFF1CC', 'E1ECFB'];

interface Format {
  readonly fontId?: number;
  readonly fillId?: number;
  /** Keeps text that looks like a formula or a date as text, even once the cell has been edited. */
  readonly quotePrefix?: 1;
  readonly alignment?: Attributes;
}

const FORMATS: Readonly<Record<Style, Format>> = {
  plain: {},
  text: { quotePrefix: 1 },
  wrapped: { quotePrefix: 1, alignment: { wrapText: 1 } },
  // Under its heading, whose right end the filter's button takes.
  number: { alignment: { horizontal: 'left' } },
  heading: { fontId: 1, fillId: 2, alignment: { vertical: 'center' } },
  label: { fontId: 2 },
  ERROR: { fontId: 3, fillId: 3 },
  WARNING: { fontId: 4, fillId: 4 },
  NOTICE: { fontId: 5, fillId: 5 },
};

/** xl/styles.xml. */
export function stylesPart(): string {
  const list = (name: string, items: readonly Markup[]): Markup => e(name, { count: items.length }, items);
  const ids = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };
  const fonts = FONTS.map(({ color, isBold }) =>
    e('font', {}, [
      isBold && empty('b'),
      empty('sz', { val: 11 }),
      empty('color', { rgb: `FF${color}` }),
      empty('name', { val: 'Calibri' }),
    ]),
  );
  const fills = [
    empty('patternFill', { patternType: 'none' }),
    empty('patternFill', { patternType: 'gray125' }),
    ...FILLS.map((color) => e('patternFill', { patternType: 'solid' }, empty('fgColor', { rgb: `FF${color}` }))),
  ].map((pattern) => e('fill', {}, pattern));
  const sides = ['left', 'right', 'top', 'bottom', 'diagonal'].map((side) => empty(side));
  const formats = STYLES.map((style) => {
    const { alignment, ...format } = FORMATS[style];
    const applied = { xfId: 0, applyFont: 1, applyFill: 1, applyAlignment: 1 };
    return e('xf', { ...ids, ...format, ...applied }, empty('alignment', { vertical: 'top', ...alignment }));
  });
  return xmlDocument(
    e('styleSheet', { xmlns: SPREADSHEET_NAMESPACE }, [
      list('fonts', fonts),
      list('fills', fills),
      list('borders', [e('border', {}, sides)]),
      list('cellStyleXfs', [empty('xf', ids)]),
      list('cellXfs', formats),
      list('cellStyles', [empty('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })]),
    ]),
  );
}
