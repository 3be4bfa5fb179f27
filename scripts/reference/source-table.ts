import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** One row of a source table: gives the value under a column's name. */
export type SourceRow = (column: string) => string;

/** Reads a tab-separated file, gzipped or not, that has a header row and no quoting. */
export function readSourceTable(file: string): SourceRow[] {
  const bytes = readFileSync(file);
  const [header = '', ...lines] = (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString().split('\n');
  const positions = new Map(header.split('\t').map((column, position) => [column, position]));
  return lines
    .filter((line) => line !== '')
    .map((line) => {
      const fields = line.split('\t');
      return (column) => {
        const field = fields[positions.get(column) ?? -1];
        if (field === undefined) throw new Error(`${file} has a row without the column ${column}.`);
        return field;
      };
    });
}

export function splitList(field: string): string[] {
  return field
    .split(';')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
