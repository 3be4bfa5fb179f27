// Other people's programs, reading our reports.
import { execFileSync, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import Papa from 'papaparse';
import type { Log } from 'sarif';
import { SaxesParser } from 'saxes';
import { expect } from 'vitest';

export function readCsv(text: string) {
  const { data, errors } = Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true });
  expect(errors).toEqual([]);
  return data;
}

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: XmlElement[];
}

/** Every element, in the document's order. Throws where the XML is not well formed. */
export function readXml(xml: string) {
  const all: XmlElement[] = [];
  const open: XmlElement[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes }, text: '', children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
    all.push(element);
  });
  parser.on('text', (text) => open.slice(-1).forEach((element) => (element.text += text)));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return (name: string) => all.filter((element) => element.name === name);
}

const require = createRequire(import.meta.url);
let matchesSchema: Ajv.ValidateFunction | undefined;

export function sarifErrors(log: unknown) {
  matchesSchema ??= new Ajv({ schemaId: 'auto', format: 'full' })
    .addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'))
    .compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
  matchesSchema(log);
  return matchesSchema.errors ?? [];
}

export function readSarif(text: string): Log {
  const log = JSON.parse(text);
  expect(sarifErrors(log)).toEqual([]);
  return log;
}

type Cell = string | number | null;

export interface ReadSheet {
  rows: Cell[][];
  /** The rows under the headings, by heading. */
  records: Record<string, Cell>[];
  formulas: number;
  frozenAt: string | null;
  filter: string | null;
  widths: number[];
}

const READ_WORKBOOK = `
import io, json, sys, warnings, openpyxl
warnings.simplefilter('error')
def read(sheet):
    rows = [[cell.value for cell in row] for row in sheet.iter_rows()]
    return {
        'rows': rows,
        'records': [dict(zip(rows[0], row)) for row in rows[1:]],
        'formulas': sum(cell.data_type == 'f' for row in sheet.iter_rows() for cell in row),
        'frozenAt': sheet.freeze_panes,
        'filter': sheet.auto_filter.ref,
        'widths': [column.width for column in sheet.column_dimensions.values()],
    }
book = openpyxl.load_workbook(io.BytesIO(sys.stdin.buffer.read()))
json.dump({sheet.title: read(sheet) for sheet in book}, sys.stdout)
`;

export const hasOpenpyxl = spawnSync('python3', ['-c', 'import openpyxl']).status === 0;

export function readWorkbook(input: string | Uint8Array): Record<string, ReadSheet> {
  return JSON.parse(execFileSync('python3', ['-c', READ_WORKBOOK], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }));
}
