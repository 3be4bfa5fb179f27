export const id = 760;
export const ids = [760,4403];
export const modules = {

/***/ 9598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ datasetFromRecords),
/* harmony export */   Q: () => (/* binding */ withoutTrailingBlanks)
/* harmony export */ });
/* harmony import */ var _column_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9724);
/* harmony import */ var _usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8124);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1677);




/** A dataset from records that a program holds in memory. */
function datasetFromRecords(name, records, options = {}) {
    const keys = new Set();
    for (const record of records)
        for (const key of Object.keys(record))
            keys.add(key);
    const declared = options.variables ?? [...keys].map((key) => ({ name: key }));
    const undeclared = [...keys].find((key) => !declared.some((variable) => variable.name === key));
    if (undeclared)
        throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${name}: the records have ${undeclared}, which is not among the variables.`);
    const variables = [];
    const columns = declared.map((variable) => {
        const cells = _column_js__WEBPACK_IMPORTED_MODULE_0__/* .Column */ .V.of(records.map((record) => record[variable.name] ?? null));
        const allNumbers = cells.values.some((cell) => cell !== null) && !cells.values.some((c) => typeof c === 'string');
        const type = variable.type ?? (allNumbers ? 'Num' : 'Char');
        variables.push({ label: null, length: null, ...variable, name: variable.name.toUpperCase(), type });
        return cells.map((cell) => (type === 'Num' ? asNumber(cell, `${name}.${variable.name}`) : asText(cell))).distinct();
    });
    const label = options.label ?? null;
    return new _dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .Dataset */ .jG({ name, label, recordCount: records.length, variables, columns, source: null });
}
function asText(cell) {
    return withoutTrailingBlanks(String(cell ?? ''));
}
function asNumber(cell, variable) {
    if (cell === null || cell === '' || Number.isNaN(cell))
        return null;
    const number = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .toNumber */ .Ro)(cell);
    if (number === null)
        throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${variable} is numeric, but holds ${JSON.stringify(cell)}.`);
    return number;
}
/** Text as SAS compares it. Only spaces are padding; a tab or line break at the end is part of the value. */
function withoutTrailingBlanks(text) {
    let end = text.length;
    while (text.charCodeAt(end - 1) === 0x20)
        end--;
    return text.slice(0, end);
}


/***/ }),

/***/ 9336:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   cy: () => (/* binding */ isArray),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function isArray(value) {
    return Array.isArray(value);
}
/** Undefined for text that is not JSON. The parser's own message is dropped, since it quotes the text. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** What lies at a path of keys, or undefined. */
function valueAt(value, ...path) {
    return path.reduce((inner, key) => (isObject(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined), value);
}


/***/ }),

/***/ 4403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WRITE_AGAIN: () => (/* binding */ WRITE_AGAIN),
  readCells: () => (/* binding */ readCells),
  readFooter: () => (/* binding */ readFooter)
});

// EXTERNAL MODULE: ./node_modules/hyparquet/src/metadata.js + 1 modules
var src_metadata = __webpack_require__(6367);
// EXTERNAL MODULE: ./src/data/column.ts
var data_column = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/read/byte-stream.ts
var byte_stream = __webpack_require__(8145);
// EXTERNAL MODULE: ./src/read/limits.ts
var limits = __webpack_require__(5826);
// EXTERNAL MODULE: ./src/read/reader.ts
var reader = __webpack_require__(1729);
// EXTERNAL MODULE: ./src/read/variable-list.ts
var variable_list = __webpack_require__(5871);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/hyparquet/src/column.js
var src_column = __webpack_require__(6167);
// EXTERNAL MODULE: ./node_modules/hyparquet/src/convert.js + 1 modules
var convert = __webpack_require__(9234);
// EXTERNAL MODULE: ./node_modules/hyparquet/src/datapage.js + 4 modules
var datapage = __webpack_require__(3002);
// EXTERNAL MODULE: ./node_modules/hyparquet/src/thrift.js
var thrift = __webpack_require__(2558);
;// CONCATENATED MODULE: ./src/read/parquet/pages.ts





/** hyparquet has Snappy, the default of arrow and pandas, and Node has gzip and Brotli. */
async function compressorsFor(codec) {
    if (codec === 'ZSTD' || codec.startsWith('LZ4'))
        return (await __webpack_require__.e(/* import() */ 138).then(__webpack_require__.bind(__webpack_require__, 138))).compressors;
    return {
        GZIP: (input, length) => (0,external_node_zlib_.gunzipSync)(input, { maxOutputLength: length + 1 }),
        BROTLI: (input, length) => (0,external_node_zlib_.brotliDecompressSync)(input, { maxOutputLength: length + 1 }),
    };
}
/**
 * Adds a chunk's cells to a column, and throws where it is damaged. hyparquet allocates and loops by the counts that a
 * page claims, so that one changed byte can exhaust memory: it is handed each page only after those are checked.
 */
async function readChunk(chunk, column) {
    const { bytes, metadata, root, field, parsers } = chunk;
    const { codec, type } = metadata;
    const compressors = await compressorsFor(codec);
    const decoder = { pathInSchema: field.path, type, element: field.element, schemaPath: [root, field], codec, parsers };
    const reader = { view: viewOf(bytes), offset: 0 };
    let dictionary;
    for (let left = chunk.rows; left > 0;) {
        const header = (0,src_column/* parquetHeader */.wK)(reader);
        const { compressed_page_size: size, uncompressed_page_size: fullSize, data_page_header_v2: v2 } = header;
        const count = (header.data_page_header ?? v2 ?? header.dictionary_page_header)?.num_values;
        const isDictionary = header.type === 'DICTIONARY_PAGE';
        ensure(isCountUpTo(size, bytes.length - reader.offset) &&
            isCountUpTo(fullSize, Number(metadata.total_uncompressed_size)));
        ensure(isCountUpTo(count, isDictionary ? 8 * fullSize : left) && isCountUpTo(v2?.num_nulls ?? 0, count));
        const stored = bytes.subarray(reader.offset, reader.offset + size);
        const levelBytes = v2 ? v2.definition_levels_byte_length + v2.repetition_levels_byte_length : 0;
        const isEmpty = fullSize === levelBytes;
        const isStoredPlain = isEmpty || v2?.is_compressed === false;
        const body = stored.subarray(levelBytes, isEmpty ? levelBytes : size);
        const page = isStoredPlain ? body : (0,datapage/* decompressPage */.tC)(body, fullSize - levelBytes, codec, compressors);
        if (!isDictionary)
            checkPage(header, stored.subarray(0, levelBytes), page, chunk, count);
        const { data } = (0,src_column/* readPage */.SP)(reader, header, { ...decoder, compressors: { [codec]: () => page } }, dictionary, 0);
        ensure(data?.length === count);
        if (isDictionary) {
            dictionary = (0,convert/* convert */.C6)(data, decoder);
            continue;
        }
        ensure(dictionary !== undefined || !encodingOf(header).endsWith('DICTIONARY'));
        const cells = data;
        for (const cell of cells) {
            // An index past the dictionary's end gives undefined.
            ensure(cell !== undefined);
            column.push(cell);
        }
        left -= count;
    }
}
function encodingOf(header) {
    return (header.data_page_header ?? header.data_page_header_v2)?.encoding ?? '';
}
/** Version 1 pages start with their definition levels, after a length; version 2 pages keep them apart. */
function checkPage(header, levelsApart, page, chunk, count) {
    const hasLevels = header.type === 'DATA_PAGE' && chunk.field.element.repetition_type !== 'REQUIRED';
    const start = hasLevels ? 4 + viewOf(page).getUint32(0, true) : 0;
    checkRuns(hasLevels ? page.subarray(4, start) : levelsApart, 1, count);
    const encoding = encodingOf(header);
    if (chunk.metadata.type === 'BOOLEAN' && encoding === 'RLE')
        checkRuns(page.subarray(start + 4), 1, count);
    else if (/RLE|DICTIONARY/.test(encoding))
        checkRuns(page.subarray(start + 1), page[start] ?? 0, count);
}
/** No run of the RLE and bit-packing hybrid may outrun the page, beyond the padding that writers add to the last. */
function checkRuns(bytes, bitWidth, count) {
    const reader = { view: viewOf(bytes), offset: 0 };
    ensure(bitWidth <= 32);
    for (let seen = 0; seen < count && reader.offset < bytes.length;) {
        const header = (0,thrift/* readVarInt */.pT)(reader);
        const isPacked = (header & 1) === 1;
        const length = (header >>> 1) * (isPacked ? 8 : 1);
        ensure(length <= count + 1024);
        reader.offset += isPacked ? (length / 8) * bitWidth : Math.ceil(bitWidth / 8);
        seen += length;
    }
}
function viewOf(bytes) {
    return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
function isCountUpTo(count, most) {
    return count !== undefined && Number.isInteger(count) && count >= 0 && count <= most;
}
function ensure(isSound) {
    if (!isSound)
        throw new RangeError('The counts in a Parquet file contradict each other.');
}

;// CONCATENATED MODULE: ./src/read/parquet/cells.ts








const WRITE_AGAIN = 'Write the dataset again, and check that the whole file was copied, as binary.';
/** The length of the metadata, and the mark PAR1. */
const TAIL_BYTES = 8;
/** Throws where the metadata are damaged, or claim more than the file can hold. */
async function readFooter({ path, sizeBytes }) {
    const tail = await (0,byte_stream/* readBytes */.io)(path, Math.max(sizeBytes - TAIL_BYTES, 0), TAIL_BYTES);
    if (tail.toString('latin1', 4) !== 'PAR1') {
        throw new reader/* UnreadableFile */.i('The file is cut short: it lacks the footer that ends a Parquet file.', WRITE_AGAIN);
    }
    const length = tail.readUInt32LE(0) + TAIL_BYTES;
    ensure(length <= sizeBytes);
    const metadata = (0,src_metadata/* parquetMetadata */.m5)(await (0,byte_stream/* readBytes */.io)(path, sizeBytes - length, length), { geoparquet: false });
    const root = (0,src_metadata/* parquetSchema */.YR)(metadata);
    (0,variable_list/* checkVariableCount */.II)(root.children.length);
    const rows = Number(metadata.num_rows);
    const groupRows = metadata.row_groups.map((group) => Number(group.num_rows));
    ensure(groupRows.every((count) => isCountUpTo(count, rows)) && sum(groupRows) === rows);
    const chunks = metadata.row_groups.flatMap(({ columns }) => columns);
    const bytes = sum(chunks.map((chunk) => Number(chunk.meta_data?.total_uncompressed_size)));
    const cells = rows * Math.max(root.children.length, 1);
    if (Math.max(bytes, 8 * cells) > limits/* LIMITS */.b.decompressedBytes || cells > limits/* LIMITS */.b.parquetCellsPerByte * sizeBytes) {
        throw new reader/* UnreadableFile */.i(`The file claims more data than the limit of ${(0,wording/* formatCount */.B4)(limits/* LIMITS */.b.decompressedBytes)} bytes, or than its size allows.`, `Split a very large dataset into several files. Otherwise: ${WRITE_AGAIN.toLowerCase()}`);
    }
    return { metadata, root };
}
/** One column, read a row group at a time. */
async function readCells({ path, sizeBytes }, { metadata: { row_groups: groups }, root }, field, parsers) {
    const column = new data_column/* ColumnBuilder */.Q();
    // A nested field has a chunk for each of its leaves. Position, not name, finds ours: a name may repeat.
    const position = sum(root.children.slice(0, root.children.indexOf(field)).map(countLeaves));
    for (const group of groups) {
        const rows = Number(group.num_rows);
        if (rows === 0)
            continue;
        const metadata = group.columns[position]?.meta_data;
        ensure(metadata !== undefined && metadata.type === field.element.type);
        const start = Number(metadata.dictionary_page_offset || metadata.data_page_offset);
        const length = Number(metadata.total_compressed_size);
        ensure(isCountUpTo(start, sizeBytes) && isCountUpTo(length, sizeBytes - start));
        await readChunk({ bytes: await (0,byte_stream/* readBytes */.io)(path, start, length), rows, metadata, root, field, parsers }, column);
    }
    return column.finish();
}
function countLeaves({ children }) {
    return children.length === 0 ? 1 : sum(children.map(countLeaves));
}
function sum(numbers) {
    return numbers.reduce((total, number) => total + number, 0);
}


/***/ }),

/***/ 760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readParquetDataset: () => (/* binding */ readParquetDataset)
});

// EXTERNAL MODULE: ./src/data/dataset.ts
var dataset = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/read/dataset-name.ts
var dataset_name = __webpack_require__(6314);
// EXTERNAL MODULE: ./src/read/typed-column.ts
var typed_column = __webpack_require__(8663);
// EXTERNAL MODULE: ./src/read/variable-list.ts
var variable_list = __webpack_require__(5871);
// EXTERNAL MODULE: ./src/data/records.ts
var records = __webpack_require__(9598);
// EXTERNAL MODULE: ./src/read/json-value.ts
var json_value = __webpack_require__(9336);
;// CONCATENATED MODULE: ./src/read/parquet/arrow-schema.ts
/** The positions of fields in the tables of Arrow's Message.fbs and Schema.fbs. */
const MESSAGE = { header: 2 };
const SCHEMA = { fields: 1 };
const FIELD = { name: 0, typeTag: 2, type: 3, metadata: 6 };
const KEY_VALUE = { key: 0, value: 1 };
const TIMESTAMP = { tag: 10, timeZone: 1 };
/** Reads the value of `ARROW:schema`: a length, then a FlatBuffer, in base 64. Throws where it is damaged. */
function readArrowFields(base64) {
    const message = Buffer.from(base64, 'base64');
    const bytes = message.subarray(message.readInt32LE(0) === -1 ? 8 : 4);
    const schema = new FlatTable(bytes, bytes.readUInt32LE(0)).table(MESSAGE.header);
    const fields = new Map();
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
    bytes;
    start;
    constructor(bytes, start) {
        this.bytes = bytes;
        this.start = start;
    }
    byte(slot) {
        return this.bytes[this.#position(slot) ?? -1];
    }
    table(slot) {
        const at = this.#target(slot);
        return at === undefined ? undefined : new FlatTable(this.bytes, at);
    }
    text(slot) {
        const at = this.#target(slot);
        return at === undefined ? undefined : this.bytes.toString('utf8', at + 4, at + 4 + this.bytes.readUInt32LE(at));
    }
    tables(slot) {
        const at = this.#target(slot);
        const tables = [];
        for (let i = 1; at !== undefined && i <= this.bytes.readUInt32LE(at); i++) {
            tables.push(new FlatTable(this.bytes, this.#follow(at + 4 * i)));
        }
        return tables;
    }
    #position(slot) {
        const offsets = this.start - this.bytes.readInt32LE(this.start);
        const entry = 4 + 2 * slot;
        const offset = entry < this.bytes.readUInt16LE(offsets) ? this.bytes.readUInt16LE(offsets + entry) : 0;
        return offset === 0 ? undefined : this.start + offset;
    }
    #target(slot) {
        const at = this.#position(slot);
        return at === undefined ? undefined : this.#follow(at);
    }
    #follow(at) {
        return at + this.bytes.readUInt32LE(at);
    }
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./src/read/limits.ts
var limits = __webpack_require__(5826);
// EXTERNAL MODULE: ./src/read/text.ts
var read_text = __webpack_require__(7689);
;// CONCATENATED MODULE: ./src/read/parquet/r-object.ts



/** The type codes of R's serialize.c. */
const [SYMBOL, PAIR, CALL, CHARS, STRINGS, LIST, POINTER, RAW] = [1, 2, 6, 9, 16, 19, 22, 24];
const [ALTREP, REFERENCE] = [238, 255];
/** Logical, integer, double and raw vectors. */
const ATOMIC = new Set([10, 13, 14, RAW]);
/** NULL and the well-known environments, which have no content. */
const CONSTANTS = new Set([241, 242, 250, 251, 252, 253, 254]);
const [HAS_ATTRIBUTES, HAS_TAG] = [1 << 9, 1 << 10];
const NOTHING = { items: [], texts: [], attributes: new Map() };
const ESCAPES = { n: '\n', t: '\t', v: '\v', b: '\b', r: '\r', f: '\f', a: '\x07' };
const INFLATED_BYTES = 64 * 1024 * 1024;
/**
 * Reads what R's `serialize(x, NULL, ascii = TRUE)` writes, which is how arrow stores a data frame's attributes. Past
 * 100 kB, arrow compresses that text and serializes the bytes. Throws on damage, and on functions and environments.
 */
function readRObject(text) {
    const stream = new RStream(text);
    if (!stream.holdsBytes)
        return stream.object(0);
    const bytes = Buffer.from(stream.object(0).texts.join(''), 'hex');
    return new RStream((0,external_node_zlib_.inflateSync)(bytes, { maxOutputLength: INFLATED_BYTES }).toString('latin1')).object(0);
}
/** The element of a named list at a path of names. */
function elementAt(object, ...path) {
    return path.reduce((list, name) => list?.items[list.attributes.get('names')?.texts.indexOf(name) ?? -1], object);
}
class RStream {
    #lines;
    #references = [];
    #next;
    constructor(text) {
        this.#lines = text.split(/\r?\n/);
        // "A", the format's version, two versions of R and, from format 3, the native encoding with its length.
        this.#next = this.#lines[1] === '3' ? 6 : 4;
    }
    get holdsBytes() {
        return Number(this.#lines[this.#next]) === RAW;
    }
    object(depth) {
        if (depth > 4 * limits/* LIMITS */.b.nesting)
            throw new RangeError('The R object is nested too deeply.');
        const next = () => this.object(depth + 1);
        const flags = Number(this.#line());
        const type = flags & 0xff;
        if (CONSTANTS.has(type))
            return NOTHING;
        if (type === REFERENCE)
            return this.#references[(flags >> 8 || Number(this.#line())) - 1] ?? NOTHING;
        if (type === CHARS)
            return { ...NOTHING, texts: [Number(this.#line()) < 0 ? '' : unescaped(this.#line())] };
        if (type === SYMBOL)
            return this.#remember(next());
        if (type === ALTREP) {
            // Its class, its state and its attributes. The state of a wrapper starts with the vector that it wraps.
            const [, state, { attributes }] = [next(), next(), next()];
            const wrapped = state.items[0] ?? NOTHING;
            return { ...wrapped, attributes };
        }
        if (type === PAIR || type === CALL) {
            if (flags & HAS_ATTRIBUTES)
                next();
            const [tag, head, rest] = [flags & HAS_TAG ? next() : NOTHING, next(), next()];
            return { ...NOTHING, items: [head], attributes: new Map([[tag.texts[0] ?? '', head], ...rest.attributes]) };
        }
        const content = this.#content(type, next);
        return { ...content, attributes: flags & HAS_ATTRIBUTES ? next().attributes : NOTHING.attributes };
    }
    #content(type, next) {
        if (type === LIST)
            return { ...NOTHING, items: this.#repeat(next) };
        if (type === STRINGS)
            return { ...NOTHING, texts: this.#repeat(next).flatMap(({ texts }) => texts) };
        if (ATOMIC.has(type))
            return { ...NOTHING, texts: this.#repeat(() => this.#line()) };
        // A data.table points to itself.
        if (type === POINTER)
            return { ...this.#remember(NOTHING), items: [next(), next()] };
        throw new RangeError(`R objects of type ${type} are not read.`);
    }
    #repeat(read) {
        const items = [];
        for (let left = Number(this.#line()); left > 0; left--)
            items.push(read());
        return items;
    }
    #remember(object) {
        this.#references.push(object);
        return object;
    }
    #line() {
        const line = this.#lines[this.#next++];
        if (line === undefined)
            throw new RangeError('The R object is cut short.');
        return line;
    }
}
/** R escapes blanks, control characters and every byte beyond ASCII, as C does. */
function unescaped(line) {
    const bytes = line.replace(/\\([0-7]{1,3}|.)/g, (_, code) => /\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code));
    return (0,read_text/* valueDecoder */.e)()(Buffer.from(bytes, 'latin1'));
}

;// CONCATENATED MODULE: ./src/read/parquet/annotations.ts




/** pandas has no fixed place for labels: these are the usual keys of `DataFrame.attrs`, pyreadstat's among them. */
const DATASET_LABEL_KEYS = ['label', 'dataset_label', 'file_label'];
const COLUMN_LABEL_KEYS = ['labels', 'column_labels', 'variable_labels', 'column_names_to_labels'];
const EXTENSION = 'ARROW:extension:metadata';
function readAnnotations(pairs) {
    const file = new Map(pairs.map(({ key, value }) => [key, value]));
    const faults = [];
    const attempt = (key, read, text = file.get(key)) => {
        try {
            return text === undefined ? undefined : read(text);
        }
        catch {
            const message = `The file's "${key}" metadata could not be read, so any labels in it are unknown.`;
            faults.push({
                kind: 'irregular',
                message,
                fix: 'Write the file again, with only text and numbers as attributes.',
            });
            return undefined;
        }
    };
    const r = attempt('r', readRObject);
    const fields = attempt('ARROW:schema', readArrowFields);
    const attrs = attempt('PANDAS_ATTRS', json_value/* parseJson */.qF) ?? (0,json_value/* valueAt */.fK)(attempt('pandas', json_value/* parseJson */.qF), 'attributes');
    // The attributes of an R column with a class, such as haven_labelled, go into an extension type.
    const prototypes = new Map();
    for (const [column, { metadata }] of fields ?? []) {
        if (metadata.get('ARROW:extension:name') !== 'arrow.r.vctrs')
            continue;
        prototypes.set(column, attempt(EXTENSION, readRObject, metadata.get(EXTENSION)));
    }
    return {
        label: firstText([
            elementAt(r, 'attributes', 'label')?.texts[0],
            ...DATASET_LABEL_KEYS.flatMap((key) => [(0,json_value/* valueAt */.fK)(attrs, key), file.get(key)]),
        ]),
        labelOf: (column) => firstText([
            elementAt(r, 'columns', column, 'attributes', 'label')?.texts[0],
            prototypes.get(column)?.attributes.get('label')?.texts[0],
            fields?.get(column)?.metadata.get('label'),
            ...COLUMN_LABEL_KEYS.map((key) => (0,json_value/* valueAt */.fK)(attrs, key, column)),
        ]),
        timeZoneOf: (column) => fields?.get(column)?.timeZone,
        faults,
    };
}
function firstText(candidates) {
    const text = candidates.find((candidate) => typeof candidate === 'string');
    return text === undefined ? null : (0,records/* withoutTrailingBlanks */.Q)(text);
}

// EXTERNAL MODULE: ./src/read/parquet/cells.ts + 1 modules
var parquet_cells = __webpack_require__(4403);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./node_modules/hyparquet/src/convert.js + 1 modules
var convert = __webpack_require__(9234);
;// CONCATENATED MODULE: ./src/read/parquet/types.ts





const INFINITE = {
    complaint: 'holds infinite values, which XPT cannot',
    fix: 'Look for a division by zero, or the minimum or maximum of nothing, and make the value missing.',
};
const TOO_LARGE = {
    complaint: 'holds integers too large for a SAS number to keep every digit',
    fix: 'Store long identifiers as text.',
};
const MICROSECONDS = { MILLIS: 1000, MICROS: 1, NANOS: 0.001 };
const DAY_MILLISECONDS = 86_400_000;
/** Keeps dates as days and timestamps as microseconds, since equal Date objects would not share a dictionary entry. */
function cellParsers(encoding) {
    const [decodeUsual, decodeGiven] = [(0,read_text/* valueDecoder */.e)(), (0,read_text/* valueDecoder */.e)(encoding)];
    // Parquet's text is UTF-8, whatever encoding the study's other files have.
    const text = (bytes) => ((0,external_node_buffer_.isUtf8)(bytes) ? decodeUsual(bytes) : decodeGiven(bytes));
    return {
        ...convert/* DEFAULT_PARSERS */.Rc,
        timestampFromMilliseconds: (count) => Number(count) * 1000,
        timestampFromMicroseconds: Number,
        timestampFromNanoseconds: (count) => Number(count / 1000n),
        dateFromDays: Number,
        stringFromBytes: text,
        jsonFromBytes: text,
    };
}
/** Dates and times become ISO 8601 text, as SDTM has them. Undefined for bytes that are neither text nor a number. */
function cellTypeOf(element, timeZone) {
    const { type, converted_type: converted = '', logical_type: logical } = element;
    if (converted === 'DATE' || logical?.type === 'DATE') {
        return moment((days) => new Date(days * DAY_MILLISECONDS).toISOString().slice(0, -14));
    }
    if (converted.startsWith('TIMESTAMP') || logical?.type === 'TIMESTAMP' || type === 'INT96') {
        const offsetAt = zoneOffset(timeZone);
        return moment((microseconds) => isoDateTime(microseconds + offsetAt(microseconds / 1000) * 1000));
    }
    if (converted.startsWith('TIME_') || logical?.type === 'TIME') {
        const unit = logical?.type === 'TIME' ? logical.unit : converted === 'TIME_MILLIS' ? 'MILLIS' : 'MICROS';
        return moment((count) => isoDateTime(Math.round(count * MICROSECONDS[unit])).slice(11));
    }
    if (converted === 'DECIMAL' || logical?.type === 'FLOAT16')
        return NUMBER;
    if (type === 'BYTE_ARRAY' || logical?.type === 'UUID')
        return TEXT;
    if (type === 'FLOAT')
        return { type: 'Num', read: (cell) => NUMBER.read(typeof cell === 'number' ? asTyped(cell) : cell) };
    return type === 'FIXED_LEN_BYTE_ARRAY' ? undefined : NUMBER;
}
const TEXT = {
    type: 'Char',
    read: (cell) => (typeof cell === 'string' ? (0,records/* withoutTrailingBlanks */.Q)(cell) : ''),
};
/** pandas writes a missing number as NaN or null. True and false are 1 and 0, as in SAS. */
const NUMBER = {
    type: 'Num',
    read(cell) {
        const number = cell === null ? NaN : Number(cell);
        if (Number.isNaN(number))
            return null;
        if (!Number.isFinite(number))
            return new typed_column/* Misfit */.$C(INFINITE, String(number), null);
        return typeof cell === 'bigint' && BigInt(number) !== cell ? new typed_column/* Misfit */.$C(TOO_LARGE, String(cell), number) : number;
    },
};
/** The shortest decimal that gives this 32-bit float: 0.1, not 0.10000000149011612. */
function asTyped(float) {
    for (let digits = 1; digits <= 9; digits++) {
        const decimal = Number(float.toPrecision(digits));
        if (Math.fround(decimal) === float)
            return decimal;
    }
    return float;
}
const NO_DATE = {
    complaint: 'holds dates outside any calendar, such as infinite ones',
    fix: 'Look for the minimum or maximum of nothing, and make the value missing.',
};
function moment(format) {
    return {
        type: 'Char',
        read(cell) {
            try {
                return cell === null ? '' : format(Number(cell));
            }
            catch {
                return new typed_column/* Misfit */.$C(NO_DATE, Number(cell), '');
            }
        },
    };
}
function isoDateTime(microseconds) {
    const seconds = Math.floor(microseconds / 1e6);
    const fraction = `.${String(Math.round(microseconds - seconds * 1e6)).padStart(6, '0')}`.replace(/\.?0*$/, '');
    return new Date(seconds * 1000).toISOString().slice(0, -5) + fraction;
}
/** A timestamp with a zone is stored in UTC. This gives the milliseconds to add for the time that its writer saw. */
function zoneOffset(timeZone = 'UTC') {
    if (/^(?:UTC$|$|[+-])/.test(timeZone))
        return () => offsetIn(timeZone);
    const clock = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    return (milliseconds) => offsetIn(clock.format(milliseconds));
}
function offsetIn(text) {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+-])(\d\d):?(\d\d)(?::(\d\d))?$/.exec(text) ?? [];
    return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

;// CONCATENATED MODULE: ./src/read/parquet/dataset.ts








/** pandas stores an index without a name as such a column. One with a name is a variable like any other. */
const UNNAMED_INDEX = /^__index_level_\d+__$/;
async function readParquetDataset(input, options) {
    const { file, sizeBytes } = input;
    const parsers = cellParsers(options.encoding);
    const footer = await (0,parquet_cells.readFooter)(input);
    const { label, labelOf, timeZoneOf, faults } = readAnnotations(footer.metadata.key_value_metadata ?? []);
    const fields = footer.root.children.filter(({ element }) => !UNNAMED_INDEX.test(element.name));
    const names = fields.map(({ element }) => element.name.toUpperCase());
    const name = (0,dataset_name/* chooseDatasetName */.j)(file, undefined, names);
    const expected = options.typesOf?.(name, names) ?? [];
    const problems = faults.map((fault) => ({ ...fault, file, dataset: name }));
    // In a file that keeps labels, a variable without one has a blank label; in any other, its label is unknown.
    const noLabel = fields.some(({ element }) => labelOf(element.name) !== null) ? '' : null;
    const variables = [];
    const columns = [];
    const unread = [];
    for (const [i, field] of fields.entries()) {
        const { element } = field;
        const named = (0,variable_list/* variableNamed */.UE)(element.name);
        const isFlat = field.children.length === 0 && element.repetition_type !== 'REPEATED';
        const stored = isFlat ? cellTypeOf(element, timeZoneOf(element.name)) : undefined;
        if (!stored) {
            unread.push(named.name);
            continue;
        }
        const cells = await (0,parquet_cells.readCells)(input, footer, field, parsers);
        const { type, read } = hasNoType(element, cells) ? (expected[i] === 'Num' ? NUMBER : TEXT) : stored;
        const settled = (0,typed_column/* settleColumn */.o3)(cells.map(read), { file, dataset: name, variable: named.name });
        variables.push({ ...named, type, label: labelOf(element.name) ?? noLabel, length: null });
        columns.push(settled.column);
        problems.push(...settled.problems);
    }
    if (unread.length > 0) {
        const message = `Lists, structures or raw bytes are no SDTM values, so ${(0,wording/* listed */.KE)(unread)} could not be read.`;
        problems.push({
            kind: 'malformed',
            file,
            dataset: name,
            message,
            fix: 'Store each variable as text or as numbers.',
        });
    }
    const recordCount = Number(footer.metadata.num_rows);
    const source = { file, format: 'parquet', sizeBytes };
    return { datasets: [new dataset/* Dataset */.jG({ name, label, recordCount, variables, columns, source })], problems };
}
/** A column of nothing but None in pandas has Arrow's null type, and one of nothing but NA in R is logical. */
function hasNoType({ type, logical_type: logical }, cells) {
    return (logical?.type === 'NULL' || type === 'BOOLEAN') && cells.values.every((cell) => cell === null);
}


/***/ }),

/***/ 8663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ Misfit),
/* harmony export */   Po: () => (/* binding */ numberIn),
/* harmony export */   o3: () => (/* binding */ settleColumn)
/* harmony export */ });
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1677);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5668);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5826);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1729);




/** A cell that is not of its variable's type. */
class Misfit {
    cause;
    written;
    kept;
    constructor(cause, 
    /** What the file holds. */
    written, 
    /** What the dataset holds in its place. */
    kept) {
        this.cause = cause;
        this.written = written;
        this.kept = kept;
    }
}
/** The column that a dataset keeps of these cells, and one problem for each cause of a misfit. */
function settleColumn(cells, place) {
    const { file, dataset, variable, lines } = place;
    const causes = new Map();
    const column = cells.map((cell) => {
        if (cell instanceof Misfit)
            causes.set(cell.cause.complaint, cell.cause);
        return cell instanceof Misfit ? cell.kept : cell;
    });
    if (column.values.some((value) => typeof value === 'string' && value.length > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.valueLength)) {
        throw new _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableFile */ .i(`A value of ${variable} is longer than the limit of ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.valueLength)} characters.`, 'Shorten the value. SDTM carries text past 200 characters in supplemental qualifiers.');
    }
    const problems = [...causes.values()].map(({ complaint, fix }) => {
        const rows = cells.where((cell) => cell instanceof Misfit && cell.cause.complaint === complaint);
        const written = new Map();
        rows.forEach((row) => {
            const cell = cells.at(row);
            if (cell instanceof Misfit)
                written.set(row, cell.written);
        });
        const line = lines?.[rows.first(1)[0] ?? 0];
        const message = `${variable} ${complaint}.`;
        return { kind: 'value-type', file, dataset, variable, message, fix, line, rows, cells: written };
    });
    return { column: column.distinct(), problems };
}
const NOT_A_NUMBER = {
    complaint: 'is numeric, but holds text that is not a number',
    fix: 'Write a number, or leave the value empty. A result such as "<5" belongs in the character variable.',
};
/** Spellings that could be read as a number only by guessing. The first that fits names the cause. */
const DOUBTFUL_NUMBERS = [
    {
        pattern: /^[+-]?[1-9]\d{0,2},\d{3}$/,
        complaint: 'holds numbers with a comma, which may be a decimal comma or a thousands separator',
        fix: 'Export numbers with a decimal point and without thousands separators.',
    },
    {
        pattern: /^[+-]?\d*,\d+(?:e[+-]?\d+)?$/i,
        complaint: 'holds numbers with a decimal comma',
        fix: 'Export numbers with a decimal point: in R, use write.csv and not write.csv2.',
    },
    {
        pattern: /^[+-]?\d{1,3}(?:[,.'’\s]\d{2,3})+(?:[.,]\d+)?$/,
        complaint: 'holds numbers with thousands separators',
        fix: 'Export numbers without thousands separators: in a spreadsheet, give the column the General format.',
    },
    {
        pattern: /^(?:[−–][\d.,]+|\([\d.,]+\)|[\d.,]+-)$/,
        complaint: 'holds negative numbers that are not written with a leading hyphen',
        fix: 'Write a negative number as -1.5: in a spreadsheet, give the column the General format.',
    },
    {
        pattern: /^#(?:[A-Z/0]+[!?]?|#+)$/,
        complaint: 'holds the error values of a spreadsheet',
        fix: 'Correct the formula, or export the dataset from the program that made it.',
    },
];
/** The number that a filled, trimmed text spells, or why it spells none. */
function numberIn(text) {
    const number = (0,_data_value_js__WEBPACK_IMPORTED_MODULE_3__/* .toNumber */ .Ro)(text);
    if (number !== null)
        return number;
    return new Misfit(DOUBTFUL_NUMBERS.find(({ pattern }) => pattern.test(text)) ?? NOT_A_NUMBER, text, null);
}


/***/ }),

/***/ 5871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   II: () => (/* binding */ checkVariableCount),
/* harmony export */   UE: () => (/* binding */ variableNamed),
/* harmony export */   YL: () => (/* binding */ tooManyDistinctValues),
/* harmony export */   gP: () => (/* binding */ checkPadding)
/* harmony export */ });
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5668);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5826);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1729);



/** A variable's name in upper case, with the file's spelling where that differs. */
function variableNamed(spelling) {
    const name = spelling.toUpperCase();
    return name === spelling ? { name } : { name, spelling };
}
function checkVariableCount(count) {
    if (count <= _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.variables)
        return;
    throw new _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableFile */ .i(`The file has ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(count)} variables, past the limit of ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.variables)}.`, 'Export the dataset with one record for each observation and one column for each variable.');
}
function tooManyDistinctValues() {
    return new _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableFile */ .i(`A variable has more distinct values than the limit of ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.distinctValues)}.`, 'Split the dataset into several files.');
}
/** Short rows are filled up with blanks, which must not take memory out of all proportion to the file. */
function checkPadding(rows, variables, cellsInFile) {
    if (rows * variables <= 1_000_000 + 16 * cellsInFile)
        return;
    throw new _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableFile */ .i('Most rows hold far fewer values than there are variables.', 'Export the dataset again, with one value for each variable in every row.');
}


/***/ })

};
