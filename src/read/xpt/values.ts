import { Column } from '../../data/column.js';
import type { VariableType } from '../../data/dataset.js';
import type { Value } from '../../data/value.js';
import type { ValueDecoder } from '../text.js';
import type { Entries } from './byte-dictionary.js';
import type { CodedColumn } from './records.js';
import { BLANK } from './transport-file.js';

/** Printable ASCII is the same in every encoding that a transport file can have. */
const NEEDS_DECODING = /[^ -~]/;

/** Values are cut from one string of this many, which is several times quicker than making each from its bytes. */
const VALUES_PER_PAGE = 4096;

/** Turns one member's bytes into labels and values, and remembers how many bytes each took. */
export class MemberValues {
  readonly #decode: ValueDecoder;
  readonly #storedLengths = new Map<string, number>();

  constructor(decode: ValueDecoder) {
    this.#decode = decode;
  }

  /** For `DatasetSource.byteLengths`. Text that the file holds in two encodings has the greater length. */
  byteLengths(): Map<string, number> {
    const lengths = new Map<string, number>();
    for (const [text, length] of this.#storedLengths) if (length !== Buffer.byteLength(text)) lengths.set(text, length);
    return lengths;
  }

  /** A padded field of a header. */
  text(bytes: Buffer, start: number, width: number): string {
    let end = start + width;
    while (end > start && (bytes[end - 1] === BLANK || bytes[end - 1] === 0)) end--;
    const text = bytes.toString('latin1', start, end);
    return NEEDS_DECODING.test(text) ? this.#decoded(bytes.subarray(start, end)) : text;
  }

  column(type: VariableType, { codes, entries }: CodedColumn): Column {
    if (type === 'Num') return new Column<Value>(numbersOf(entries), codes, true);
    const { values, isDistinct } = this.#textsOf(entries);
    return new Column<Value>(values, codes, isDistinct).distinct();
  }

  /** Different bytes can decode alike, as "µ" does from UTF-8 and from Windows-1252. */
  #textsOf({ bytes, bounds }: Entries): { values: string[]; isDistinct: boolean } {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const count = bounds.length - 1;
    const values: string[] = [];
    const decoded = new Set<string>();
    let isDistinct = true;
    for (let first = 0; first < count; first += VALUES_PER_PAGE) {
      const last = Math.min(first + VALUES_PER_PAGE, count);
      const base = bounds[first] ?? 0;
      const page = buffer.toString('latin1', base, bounds[last]);
      const isPlain = !NEEDS_DECODING.test(page);
      for (let code = first; code < last; code++) {
        const from = bounds[code] ?? 0;
        const to = bounds[code + 1] ?? 0;
        let value = page.slice(from - base, to - base);
        if (!isPlain && NEEDS_DECODING.test(value)) {
          value = this.#decoded(buffer.subarray(from, to));
          if (decoded.has(value) || !NEEDS_DECODING.test(value)) isDistinct = false;
          decoded.add(value);
        }
        values.push(value);
      }
    }
    return { values, isDistinct };
  }

  #decoded(bytes: Uint8Array): string {
    const text = this.#decode(bytes);
    this.#storedLengths.set(text, Math.max(bytes.length, this.#storedLengths.get(text) ?? 0));
    return text;
  }
}

function numbersOf({ bytes }: Entries): (number | null)[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const numbers: (number | null)[] = [];
  for (let at = 0; at < bytes.length; at += 8) {
    const number = view.getFloat64(at, true);
    numbers.push(Number.isNaN(number) ? null : number);
  }
  return numbers;
}
