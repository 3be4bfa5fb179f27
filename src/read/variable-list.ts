import type { Variable } from '../data/dataset.js';
import { formatCount } from '../data/wording.js';
import { LIMITS } from './limits.js';
import { UnreadableFile } from './reader.js';

/** A variable's name in upper case, with the file's spelling where that differs. */
export function variableNamed(spelling: string): Pick<Variable, 'name' | 'spelling'> {
  const name = spelling.toUpperCase();
  return name === spelling ? { name } : { name, spelling };
}

export function checkVariableCount(count: number): void {
  if (count <= LIMITS.variables) return;
  throw new UnreadableFile(
    `The file has ${formatCount(count)} variables, past the limit of ${formatCount(LIMITS.variables)}.`,
    'Export the dataset with one record for each observation and one column for each variable.',
  );
}

export function tooManyDistinctValues(): UnreadableFile {
  return new UnreadableFile(
    `A variable has more distinct values than the limit of ${formatCount(LIMITS.distinctValues)}.`,
    'Split the dataset into several files.',
  );
}

/** Short rows are filled up with blanks, which must not take memory out of all proportion to the file. */
export function checkPadding(rows: number, variables: number, cellsInFile: number): void {
  if (rows * variables <= 1_000_000 + 16 * cellsInFile) return;
  throw new UnreadableFile(
    'Most rows hold far fewer values than there are variables.',
    'Export the dataset again, with one value for each variable in every row.',
  );
}
