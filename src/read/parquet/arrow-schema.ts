/** What Parquet's own schema lacks of the Arrow schema that the writer had. */
export interface ArrowField {
  readonly metadata: ReadonlyMap<string, string>;
  readonly timeZone: string | undefined;
}

/** The positions of fields in the tables of Arrow's Message.fbs and Schema.fbs. */
const MESSAGE = { header: 2 };
const SCHEMA = { fields: 1 };
const FIELD = { name: 0, typeTag: 2, type: 3, metadata: 6 };
const KEY_VALUE = { key: 0, value: 1 };
const TIMESTAMP = { tag: 10, timeZone: 1 };

/** Reads the value of `ARROW:schema`: a length, then a FlatBuffer, in base 64. Throws where it is damaged. */
export function readArrowFields(base64: string): Map<string, ArrowField> {
  const message = Buffer.from(base64, 'base64');
  const bytes = message.subarray(message.readInt32LE(0) === -1 ? 8 : 4);
  const schema = new FlatTable(bytes, bytes.readUInt32LE(0)).table(MESSAGE.header);
  const fields = new Map<string, ArrowField>();
  for (const field of schema?.tables(SCHEMA.fields) ?? []) {
    const pairs = field.tables(FIELD.metadata);
    const type = field.byte(FIELD.typeTag) === TIMESTAMP.tag ? field.table(FIELD.type) : undefined;
    fields.set(field.text(FIELD.name) ?? '', {
      metadata: new Map(pairs.map((pair) => [pair.text(KEY_VALUE.key) ?? '', pair.text(KEY_VALUE.value) ?? ''])),
      timeZone: type?.text(TIMESTAMP.timeZone),
    });
  }
  return fields;
}

/** A table starts with the distance back to its list of field offsets; tables, text and lists lie at further offsets. */
class FlatTable {
  constructor(
    readonly bytes: Buffer,
    readonly start: number,
  ) {}

  byte(slot: number): number | undefined {
    return this.bytes[this.#position(slot) ?? -1];
  }

  table(slot: number): FlatTable | undefined {
    const at = this.#target(slot);
    return at === undefined ? undefined : new FlatTable(this.bytes, at);
  }

  text(slot: number): string | undefined {
    const at = this.#target(slot);
    return at === undefined ? undefined : this.bytes.toString('utf8', at + 4, at + 4 + this.bytes.readUInt32LE(at));
  }

  tables(slot: number): FlatTable[] {
    const at = this.#target(slot);
    const tables: FlatTable[] = [];
    for (let i = 1; at !== undefined && i <= this.bytes.readUInt32LE(at); i++) {
      tables.push(new FlatTable(this.bytes, this.#follow(at + 4 * i)));
    }
    return tables;
  }

  #position(slot: number): number | undefined {
    const offsets = this.start - this.bytes.readInt32LE(this.start);
    const entry = 4 + 2 * slot;
    const offset = entry < this.bytes.readUInt16LE(offsets) ? this.bytes.readUInt16LE(offsets + entry) : 0;
    return offset === 0 ? undefined : this.start + offset;
  }

  #target(slot: number): number | undefined {
    const at = this.#position(slot);
    return at === undefined ? undefined : this.#follow(at);
  }

  #follow(at: number): number {
    return at + this.bytes.readUInt32LE(at);
  }
}
