import { CodeBuffer, codesFor, type Codes } from './codes.js';
import { RowSet, wordsFor } from './row-set.js';
import type { Predicate, Value } from './value.js';

/**
 * One value per row, held as a dictionary of values and a code per row. Text and numbers are stored alike, and so is
 * whatever is derived from them, so work is done once per dictionary entry and not once per row.
 */
export class Column<T = Value> {
  #distinct: Column<T> | undefined;

  constructor(
    /** The dictionary. In a dataset's own columns, each entry is used by some row. */
    readonly values: readonly T[],
    readonly codes: Codes,
    /** Whether no entry of the dictionary repeats, so that equal values have equal codes. */
    isDistinct = false,
  ) {
    if (isDistinct) this.#distinct = this;
  }

  static of<T>(cells: Iterable<T>): Column<T> {
    const builder = new ColumnBuilder<T>();
    for (const cell of cells) builder.push(cell);
    return builder.finish();
  }

  static constant<T>(value: T, length: number): Column<T> {
    return new Column(length === 0 ? [] : [value], new Uint8Array(length), true);
  }

  /** The rows of several columns, one after another. */
  static concat<T>(parts: readonly Column<T>[]): Column<T> {
    const values = parts.flatMap((part) => part.values);
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    const codes = codesFor(length, values.length);
    let row = 0;
    let offset = 0;
    for (const part of parts) {
      for (let i = 0; i < part.length; i++) codes[row++] = (part.codes[i] ?? 0) + offset;
      offset += part.values.length;
    }
    return new Column(values, codes).distinct();
  }

  get length(): number {
    return this.codes.length;
  }

  at(row: number): T {
    const value = this.values[this.codes[row] ?? -1];
    if (value === undefined) throw new RangeError(`There is no row ${row}.`);
    return value;
  }

  /** The rows whose value passes. The test runs once per dictionary entry. */
  where(test: Predicate<T>): RowSet {
    const { values, codes } = this;
    const passes = new Uint8Array(values.length);
    let passing = 0;
    values.forEach((value, code) => {
      if (test(value)) {
        passes[code] = 1;
        passing++;
      }
    });
    if (passing === 0) return RowSet.none(codes.length);
    return passing === values.length ? RowSet.all(codes.length) : rowsPassing(codes, passes);
  }

  /** The rows whose value, beside that of another column of the same rows, passes. */
  whereBeside<U>(other: Column<U>, test: (value: T, other: U) => boolean, within = RowSet.all(this.length)): RowSet {
    const [left, right] = [this.codes, other.codes];
    let [lastLeft, lastRight, passed] = [-1, -1, false];
    return within.filter((row) => {
      const x = left[row] ?? 0;
      const y = right[row] ?? 0;
      if (x !== lastLeft || y !== lastRight) {
        lastLeft = x;
        lastRight = y;
        passed = test(this.at(row), other.at(row));
      }
      return passed;
    });
  }

  /** A derived column. `derive` runs once per dictionary entry, and gives null, not undefined, for "none". */
  map<U>(derive: (value: T) => U): Column<U> {
    return new Column(
      this.values.map((value) => derive(value)),
      this.codes,
    );
  }

  /** The same column with each value in its dictionary once. */
  distinct(): Column<T> {
    if (this.#distinct) return this.#distinct;
    const positions = new Map<T, number>();
    const recoded = this.values.map((value) => {
      const position = positions.get(value) ?? positions.size;
      positions.set(value, position);
      return position;
    });
    if (positions.size === this.values.length) return (this.#distinct = this);
    const codes = codesFor(this.length, positions.size);
    for (let row = 0; row < codes.length; row++) codes[row] = recoded[this.codes[row] ?? 0] ?? 0;
    return (this.#distinct = new Column([...positions.keys()], codes, true));
  }

  /** The values that these rows hold, each once, in order of first appearance. */
  valuesIn(rows: RowSet): T[] {
    const seen = new Uint8Array(this.values.length);
    const found = new Set<T>();
    rows.forEach((row) => {
      const code = this.codes[row] ?? 0;
      if (seen[code] === 0) found.add(this.at(row));
      seen[code] = 1;
    });
    return [...found];
  }
}

function rowsPassing(codes: Codes, passes: Uint8Array): RowSet {
  const words = wordsFor(codes.length);
  for (let i = 0, row = 0; i < words.length; i++) {
    const end = Math.min(row + 32, codes.length);
    let word = 0;
    for (; row < end; row++) word |= (passes[codes[row] ?? 0] ?? 0) << (row & 31);
    words[i] = word;
  }
  return new RowSet(codes.length, words);
}

/** Builds a column cell by cell. */
export class ColumnBuilder<T = Value> {
  readonly #positions = new Map<T, number>();
  readonly #codes = new CodeBuffer();
  #last: T | undefined;
  #lastCode = -1;

  push(value: T): void {
    if (value !== this.#last || this.#lastCode < 0) {
      let code = this.#positions.get(value);
      if (code === undefined) this.#positions.set(value, (code = this.#positions.size));
      this.#last = value;
      this.#lastCode = code;
    }
    this.#codes.push(this.#lastCode);
  }

  finish(): Column<T> {
    return new Column([...this.#positions.keys()], this.#codes.finish(), true);
  }
}
