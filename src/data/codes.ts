/** For each row, the position of its value in a column's dictionary. */
export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** Zeroed codes for `length` rows, as narrow as `distinct` values allow. */
export function codesFor(length: number, distinct: number): Codes {
  if (distinct <= 0x100) return new Uint8Array(length);
  return distinct <= 0x10000 ? new Uint16Array(length) : new Uint32Array(length);
}

/** Collects codes when neither their number nor their range is known beforehand. */
export class CodeBuffer {
  #codes: Codes;
  #limit = 0x100;
  #length = 0;

  constructor(expectedLength = 64) {
    this.#codes = new Uint8Array(Math.max(expectedLength, 1));
  }

  get length(): number {
    return this.#length;
  }

  push(code: number): void {
    if (code >= this.#limit || this.#length === this.#codes.length) this.#grow(code);
    this.#codes[this.#length++] = code;
  }

  finish(): Codes {
    return this.#length === this.#codes.length ? this.#codes : this.#codes.slice(0, this.#length);
  }

  #grow(code: number): void {
    const capacity = this.#codes.length * (this.#length === this.#codes.length ? 2 : 1);
    const codes = codesFor(capacity, Math.max(code + 1, this.#limit));
    codes.set(this.#codes);
    this.#codes = codes;
    this.#limit = 2 ** (8 * codes.BYTES_PER_ELEMENT);
  }
}

/** Rows numbered by their combination of codes, in order of first appearance. */
export interface Numbering {
  readonly codes: Codes;
  /** Every code is below this. */
  readonly count: number;
}

/** Numbers the distinct pairs of two codings of the same rows. */
export function numberPairs(a: Numbering, b: Numbering): Numbering {
  const fitsTable = a.count * b.count <= Math.max(4 * a.codes.length, 1024);
  const ids = new Uint32Array(a.codes.length);
  const count = fitsTable ? numberByTable(a, b, ids) : numberByHash(a.codes, b.codes, ids);
  if (count > 0x10000) return { codes: ids, count };
  const codes = codesFor(ids.length, count);
  codes.set(ids);
  return { codes, count };
}

function numberByTable(a: Numbering, b: Numbering, ids: Uint32Array): number {
  const seen = new Uint32Array(a.count * b.count);
  const [left, right, width] = [a.codes, b.codes, b.count];
  let count = 0;
  for (let row = 0; row < ids.length; row++) {
    const slot = (left[row] ?? 0) * width + (right[row] ?? 0);
    let id = seen[slot] ?? 0;
    if (id === 0) id = seen[slot] = ++count;
    ids[row] = id - 1;
  }
  return count;
}

/** Its high bits are the well mixed ones. */
export function hashPair(x: number, y: number): number {
  return Math.imul(Math.imul(x, 0x85ebca6b) ^ y, 0x9e3779b1);
}

/** Open addressing. A slot holds one more than the first row that has its pair. */
function numberByHash(left: Codes, right: Codes, ids: Uint32Array): number {
  const shift = Math.clz32(2 * ids.length);
  const slots = new Uint32Array(2 ** (32 - shift));
  const mask = slots.length - 1;
  let count = 0;
  for (let row = 0; row < ids.length; row++) {
    const x = left[row] ?? 0;
    const y = right[row] ?? 0;
    if (row > 0 && left[row - 1] === x && right[row - 1] === y) {
      ids[row] = ids[row - 1] ?? 0;
      continue;
    }
    let slot = hashPair(x, y) >>> shift;
    let first = (slots[slot] ?? 0) - 1;
    while (first >= 0 && (left[first] !== x || right[first] !== y)) {
      slot = (slot + 1) & mask;
      first = (slots[slot] ?? 0) - 1;
    }
    if (first < 0) slots[slot] = row + 1;
    ids[row] = first < 0 ? count++ : (ids[first] ?? 0);
  }
  return count;
}
