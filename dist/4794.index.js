export const id = 4794;
export const ids = [4794];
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

/***/ 8145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T9: () => (/* binding */ fileChunks),
/* harmony export */   Uq: () => (/* binding */ openText),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   mI: () => (/* binding */ firstBytes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);


const CHUNK_BYTES = 256 * 1024;
/** Up to `length` bytes of a file. */
async function readBytes(path, start, length) {
    const handle = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(path);
    try {
        const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafeSlow(length), 0, length, start);
        return buffer.subarray(0, bytesRead);
    }
    finally {
        await handle.close();
    }
}
/** The file is opened only when the first chunk is asked for. */
async function* fileChunks(path, chunkBytes = CHUNK_BYTES, start = 0) {
    const chunks = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path, { highWaterMark: chunkBytes, start });
    yield* chunks;
}
/** Opens a file of text whose first bytes are `head`. */
function openText(path, head, chunkBytes) {
    const utf16 = utf16Order(head);
    if (utf16)
        return { chunks: toUtf8(fileChunks(path, chunkBytes), utf16), isUnicode: true };
    const hasMark = head.toString('hex', 0, 3) === 'efbbbf';
    return { chunks: fileChunks(path, chunkBytes, hasMark ? 3 : 0), isUnicode: hasMark };
}
/** By the byte order mark or, without one, by the zero bytes of two ASCII characters. */
function utf16Order(head) {
    const start = head.toString('hex', 0, 4);
    if (/^(?:fffe(?!0000)|(?:[0-7].(?<!00)00){2})/.test(start))
        return 'utf-16le';
    return /^(?:feff|(?:00[0-7].(?<!00)){2})/.test(start) ? 'utf-16be' : undefined;
}
async function* toUtf8(chunks, encoding) {
    const decoder = new TextDecoder(encoding);
    for await (const chunk of chunks)
        yield Buffer.from(decoder.decode(chunk, { stream: true }));
    yield Buffer.from(decoder.decode());
}
/** The first `length` bytes of a stream, or all that it has. */
async function firstBytes(chunks, length) {
    const parts = [];
    let total = 0;
    for await (const chunk of chunks) {
        parts.push(chunk);
        if ((total += chunk.length) >= length)
            break;
    }
    return Buffer.concat(parts, Math.min(total, length));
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

/***/ 4794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readDatasetJson: () => (/* binding */ readDatasetJson)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/data/dataset.ts
var data_dataset = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/data/remember.ts
var remember = __webpack_require__(8841);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/read/dataset-name.ts
var dataset_name = __webpack_require__(6314);
// EXTERNAL MODULE: ./src/read/json-value.ts
var json_value = __webpack_require__(9336);
// EXTERNAL MODULE: ./src/read/own-head.ts
var own_head = __webpack_require__(6543);
// EXTERNAL MODULE: ./src/read/reader.ts
var reader = __webpack_require__(1729);
// EXTERNAL MODULE: ./src/read/text.ts
var read_text = __webpack_require__(7689);
// EXTERNAL MODULE: ./src/read/typed-column.ts
var typed_column = __webpack_require__(8663);
// EXTERNAL MODULE: ./src/data/records.ts
var records = __webpack_require__(9598);
// EXTERNAL MODULE: ./src/read/variable-list.ts
var variable_list = __webpack_require__(5871);
// EXTERNAL MODULE: ./src/read/limits.ts
var limits = __webpack_require__(5826);
;// CONCATENATED MODULE: ./src/read/json/splitter.ts



const EXPORT_AGAIN = 'Export the dataset again as Dataset-JSON 1.1, and check that the whole file was copied.';
const [TAB, LF, CR, SPACE, QUOTE, COMMA, BACKSLASH] = [0x09, 0x0a, 0x0d, 0x20, 0x22, 0x2c, 0x5c];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
/** The key of the rows at each depth: `rows` in 1.1, and clinicalData.itemGroupData.*.itemData in 1.0. */
const ROW_KEYS = new Map([
    [1, 'rows'],
    [4, 'itemData'],
]);
/**
 * Cuts a stream of JSON or NDJSON into rows and the rest, so that JSON.parse never sees more than one row. It follows
 * only strings and brackets: the syntax inside each piece is left to JSON.parse.
 */
class RowSplitter {
    #visit;
    /** `list` is between the rows of an array, and `lines` is after the top object, where NDJSON has its rows. */
    #place = 'start';
    #expects = 'row or end';
    #depth = 0;
    #line = 1;
    #inString = false;
    #isEscaped = false;
    #table = 0;
    #tables = 0;
    #row = { parts: new Array(), bytes: 0, line: 0, depth: 0 };
    /** One character for each byte. */
    #attributes = '';
    #key = '';
    constructor(visit) {
        this.#visit = visit;
    }
    push(chunk) {
        for (let at = 0; at < chunk.length;) {
            if (this.#place === 'row')
                at = this.#readRow(chunk, at);
            else if (this.#place === 'attributes')
                at = this.#readAttributes(chunk, at);
            else
                at = this.#readBetween(chunk, at);
        }
    }
    /** The top object, in which each array of rows holds only the number of its table. */
    finish() {
        if (this.#place === 'start')
            throw new reader/* UnreadableFile */.i('The file is empty.', EXPORT_AGAIN);
        if (this.#place === 'lines')
            return Buffer.from(this.#attributes, 'latin1');
        const part = this.#place === 'attributes' ? 'its attributes' : 'its rows';
        const message = `The file is cut short, or a quote or bracket is left open: it ends in the middle of ${part}.`;
        throw new reader/* UnreadableFile */.i(message, EXPORT_AGAIN, this.#place === 'row' ? this.#row.line : this.#line);
    }
    #readBetween(chunk, at) {
        const byte = chunk[at];
        if (byte === LF)
            this.#line++;
        if (byte === LF || byte === CR || byte === SPACE || byte === TAB)
            return at + 1;
        const inList = this.#place === 'list';
        if (this.#place === 'start') {
            if (byte !== OPEN_OBJECT)
                throw new reader/* UnreadableFile */.i(NO_OBJECT, EXPORT_AGAIN, this.#line);
            this.#place = 'attributes';
            return at;
        }
        if (byte === OPEN_ARRAY && !(inList && this.#expects === 'comma or end')) {
            this.#row = { parts: [], bytes: 0, line: this.#line, depth: this.#depth };
            this.#place = 'row';
            return at;
        }
        if (inList && byte === COMMA && this.#expects === 'comma or end') {
            this.#expects = 'row';
        }
        else if (inList && byte === CLOSE_ARRAY && this.#expects !== 'row') {
            this.#depth--;
            this.#place = 'attributes';
        }
        else {
            const expected = inList && this.#expects === 'comma or end' ? 'a comma after a row' : 'a row, as an array of values,';
            throw new reader/* UnreadableFile */.i(`Line ${this.#line} should have ${expected} and does not.`, EXPORT_AGAIN, this.#line);
        }
        return at + 1;
    }
    #readRow(chunk, start) {
        const row = this.#row;
        let end = start;
        do
            end = this.#skipToBracket(chunk, end);
        while (end >= 0 && this.#depth > row.depth);
        const part = chunk.subarray(start, end < 0 ? chunk.length : end);
        if ((row.bytes += part.length) > limits/* LIMITS */.b.jsonPieceBytes)
            throw tooLong(`The row at line ${row.line} runs`, row.line);
        if (end < 0) {
            row.parts.push(part);
            return chunk.length;
        }
        this.#visit(row.parts.length === 0 ? part : Buffer.concat([...row.parts, part]), row.line, this.#table);
        this.#place = row.depth === 0 ? 'lines' : 'list';
        this.#expects = 'comma or end';
        return end;
    }
    #readAttributes(chunk, start) {
        const end = this.#skipToBracket(chunk, start);
        const text = chunk.toString('latin1', start, end < 0 ? chunk.length : end);
        this.#attributes += text;
        if (this.#attributes.length > limits/* LIMITS */.b.jsonPieceBytes)
            throw tooLong('The attributes other than the rows run', this.#line);
        this.#key = (this.#key + text.replace(/[ \t\r\n]+/g, '')).slice(-16);
        if (end < 0)
            return chunk.length;
        const key = ROW_KEYS.get(this.#depth - 1);
        if (this.#depth === 0) {
            this.#place = 'lines';
            this.#table = 0;
        }
        else if (key !== undefined && [',', '{'].some((before) => this.#key.endsWith(`${before}"${key}":[`))) {
            this.#table = key === 'rows' ? 0 : ++this.#tables;
            this.#attributes += `${this.#table}]`;
            this.#key = '';
            this.#place = 'list';
            this.#expects = 'row or end';
        }
        return end;
    }
    /** The position after the next bracket outside a string, or -1 at the end of the chunk. */
    #skipToBracket(chunk, start) {
        const length = chunk.length;
        let inString = this.#inString;
        let at = this.#isEscaped ? start + 1 : start;
        let found = false;
        while (at < length && !found) {
            const byte = chunk[at++];
            if (byte === QUOTE)
                inString = !inString;
            else if (inString)
                at += byte === BACKSLASH ? 1 : 0;
            else if (byte === LF)
                this.#line++;
            else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT)
                found = this.#nest(1);
            else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT)
                found = this.#nest(-1);
        }
        this.#inString = inString;
        this.#isEscaped = at > length;
        return found ? at : -1;
    }
    #nest(step) {
        if ((this.#depth += step) <= limits/* LIMITS */.b.nesting)
            return true;
        const message = `Arrays and objects are nested past the limit of ${limits/* LIMITS */.b.nesting} levels.`;
        throw new reader/* UnreadableFile */.i(message, EXPORT_AGAIN, this.#line);
    }
}
const NO_OBJECT = 'The file is not Dataset-JSON: it does not start with a JSON object.';
function tooLong(subject, line) {
    return new reader/* UnreadableFile */.i(`${subject} past the limit of ${(0,wording/* formatCount */.B4)(limits/* LIMITS */.b.jsonPieceBytes)} bytes.`, EXPORT_AGAIN, line);
}

// EXTERNAL MODULE: ./src/data/value.ts
var value = __webpack_require__(1677);
;// CONCATENATED MODULE: ./src/read/json/types.ts



const RETYPE = 'Correct the values, or the dataType of the column.';
const NOT_TEXT = { complaint: 'is declared as text, but holds values that are not JSON strings', fix: RETYPE };
const NOT_NUMERIC = { complaint: 'is declared as numeric, but holds values that are not numbers', fix: RETYPE };
const NOT_BOOLEAN = {
    complaint: 'is declared as boolean, but holds other values than true and false',
    fix: RETYPE,
};
const QUOTED = {
    complaint: 'holds numbers in quotes, which only the dataType decimal allows',
    fix: 'Write the numbers without quotes, or declare the column as decimal.',
};
const FRACTION = {
    complaint: 'is declared as integer, but holds fractions',
    fix: 'Declare the column as float, double or decimal: other readers may cut the fractions off.',
};
const NOT_COMPLETE = {
    complaint: 'has a numeric targetDataType, but holds values that are not complete ISO 8601 dates or times',
    fix: 'Remove targetDataType, which SDTM dates do not take, or write complete values.',
};
/** The one grouping that the specification allows in a decimal. */
const THOUSANDS = /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;
const SAS_EPOCH = Date.UTC(1960, 0, 1);
const DAY_SECONDS = 86_400;
const TEXT = {
    type: 'Char',
    read(cell) {
        if (typeof cell === 'string')
            return (0,records/* withoutTrailingBlanks */.Q)(cell);
        return cell === null ? '' : new typed_column/* Misfit */.$C(NOT_TEXT, asWritten(cell), String(asWritten(cell)));
    },
};
const FLOAT = numeric((cell) => {
    if (typeof cell !== 'string')
        return finite(cell);
    const number = (0,typed_column/* numberIn */.Po)(cell);
    return typeof number === 'number' ? new typed_column/* Misfit */.$C(QUOTED, cell, number) : number;
});
const INTEGER = numeric((cell) => {
    const number = FLOAT.read(cell);
    return typeof number === 'number' && !Number.isInteger(number) ? new typed_column/* Misfit */.$C(FRACTION, number, number) : number;
});
const DECIMAL = numeric((cell) => {
    if (typeof cell !== 'string')
        return finite(cell);
    return (0,typed_column/* numberIn */.Po)(THOUSANDS.test(cell) ? cell.replaceAll(',', '') : cell);
});
const BOOLEAN = numeric((cell) => typeof cell === 'boolean' ? Number(cell) : new typed_column/* Misfit */.$C(NOT_BOOLEAN, asWritten(cell), null));
const BY_DATA_TYPE = new Map([
    ...['string', 'date', 'datetime', 'time', 'uri'].map((name) => [name, TEXT]),
    ['integer', INTEGER],
    ['float', FLOAT],
    ['double', FLOAT],
    ['decimal', DECIMAL],
    ['boolean', BOOLEAN],
]);
/** With a numeric targetDataType these are SAS's numbers: days or seconds from 1960, and seconds from midnight. */
const BY_TARGET = new Map([
    ['date', temporal(sasDate)],
    ['datetime', temporal(sasDateTime)],
    ['time', temporal(sasTime)],
    ['string', DECIMAL],
]);
/** Undefined for a dataType that Dataset-JSON does not have. Both `null` and `""` are missing in every type. */
function cellTypeOf(dataType, targetDataType) {
    const name = typeof dataType === 'string' ? dataType.toLowerCase() : '';
    const isNumeric = targetDataType === 'integer' || targetDataType === 'decimal';
    return (isNumeric ? BY_TARGET.get(name) : undefined) ?? BY_DATA_TYPE.get(name);
}
function numeric(read) {
    return {
        type: 'Num',
        read(cell) {
            const bare = typeof cell === 'string' ? cell.trim() : cell;
            return bare === null || bare === '' ? null : read(bare);
        },
    };
}
function finite(cell) {
    return typeof cell === 'number' && Number.isFinite(cell) ? cell : new typed_column/* Misfit */.$C(NOT_NUMERIC, asWritten(cell), null);
}
function asWritten(cell) {
    if (typeof cell === 'number')
        return Number.isFinite(cell) ? cell : String(cell);
    return typeof cell === 'string' ? cell : JSON.stringify(cell);
}
function temporal(parse) {
    return numeric((cell) => {
        const number = typeof cell === 'string' ? parse(cell) : NaN;
        const written = asWritten(cell);
        return Number.isNaN(number)
            ? new typed_column/* Misfit */.$C(NOT_COMPLETE, written, typeof cell === 'number' ? (0,value/* toNumber */.Ro)(written) : null)
            : number;
    });
}
function sasDate(text) {
    const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
    // Date.parse rolls 30 February over into March.
    const exists = !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
    return exists ? (time - SAS_EPOCH) / 1000 / DAY_SECONDS : NaN;
}
function sasTime(text) {
    const [, hours, minutes, seconds = 0] = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/.exec(text) ?? [];
    return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}
function sasDateTime(text) {
    const [, date = '', time = '', sign, zone] = /^(.{10})T([\d:.]+)(?:Z|([+-])(\d\d:\d\d))?$/.exec(text) ?? [];
    const offset = zone === undefined ? 0 : sasTime(zone) * (sign === '-' ? -1 : 1);
    return sasDate(date) * DAY_SECONDS + sasTime(time) - offset;
}

;// CONCATENATED MODULE: ./src/read/json/metadata.ts







const FOLLOW_SCHEMA = 'Write the file as the Dataset-JSON schema asks: strict readers refuse it otherwise.';
const KEYS_1_0 = { columns: 'items', rows: 'itemData', type: 'type' };
const KEYS_1_1 = { columns: 'columns', rows: 'rows', type: 'dataType' };
function readMetadata(top) {
    const version = (0,json_value/* valueAt */.fK)(top, 'datasetJSONVersion');
    if (typeof version === 'string' && /^(?:[2-9]|[1-9]\d+)\./.test(version)) {
        throw new reader/* UnreadableFile */.i('The file is in a later version of Dataset-JSON than 1.0 and 1.1.', EXPORT_AGAIN);
    }
    if ((0,json_value/* isObject */.Gv)(top) && 'columns' in top) {
        const faults = [];
        if (typeof version !== 'string' || !/^1\.1(?:\.\d+)?$/.test(version)) {
            faults.push(irregular('The file has the layout of version 1.1, but datasetJSONVersion does not say so.'));
        }
        return [describe(top, KEYS_1_1, faults)];
    }
    const groups = ['clinicalData', 'referenceData']
        .map((key) => (0,json_value/* valueAt */.fK)(top, key, 'itemGroupData'))
        .flatMap((byOid) => ((0,json_value/* isObject */.Gv)(byOid) ? Object.values(byOid).filter(json_value/* isObject */.Gv) : []));
    if (groups.length === 0)
        throw noColumns('columns');
    const several = {
        kind: 'malformed',
        message: `The file holds ${groups.length} datasets, and Dataset-JSON allows one.`,
        fix: 'Write each dataset to a file of its own.',
    };
    return groups.map((group, i) => describe(group, KEYS_1_0, i === 1 ? [several] : []));
}
function describe(dataset, keys, faults) {
    const { name, label, records, [keys.columns]: list, [keys.rows]: rows } = dataset;
    if (!(0,json_value/* isArray */.cy)(list) || list.length === 0)
        throw noColumns(keys.columns);
    (0,variable_list/* checkVariableCount */.II)(list.length);
    if (rows !== undefined && rows !== null && !(0,json_value/* isArray */.cy)(rows)) {
        throw new reader/* UnreadableFile */.i(`"${keys.rows}" is not an array of rows.`, EXPORT_AGAIN);
    }
    const table = keys === KEYS_1_1 ? 0 : (0,json_value/* isArray */.cy)(rows) ? rows[0] : undefined;
    if ((0,json_value/* isArray */.cy)(rows) && rows.length > 0 && typeof rows[0] !== 'number') {
        throw new reader/* UnreadableFile */.i(`The key "${keys.rows}" is written with escapes, which hides the rows.`, EXPORT_AGAIN);
    }
    const hasName = typeof name === 'string' && name.trim() !== '';
    if (!hasName)
        faults.push(irregular('The dataset has no "name".'));
    else if (name !== name.toUpperCase())
        faults.push(irregular(`The dataset's "name" is not in upper case.`, UPPER_CASE));
    if (typeof label !== 'string')
        faults.push(irregular(`The dataset's "label" is missing or is not text.`));
    if (!isCount(records))
        faults.push({ ...irregular('"records" is missing or is not a count.'), kind: 'malformed' });
    return {
        name: hasName ? name.trim() : undefined,
        label: labelIn(label),
        records: isCount(records) ? records : undefined,
        columns: describeColumns(list, keys.type, faults),
        table: typeof table === 'number' ? table : undefined,
        faults,
    };
}
const UPPER_CASE = 'Write the name in upper case, as define.xml has it.';
function describeColumns(list, typeKey, faults) {
    const slips = { label: new Array(), length: new Array(), type: new Array() };
    const columns = list.map((column, i) => {
        if (!(0,json_value/* isObject */.Gv)(column) || typeof column.name !== 'string' || column.name.trim() === '') {
            throw new reader/* UnreadableFile */.i(`Column ${i + 1} has no "name".`, EXPORT_AGAIN);
        }
        const { label, length, displayFormat } = column;
        const named = (0,variable_list/* variableNamed */.UE)(column.name.trim());
        const cellType = cellTypeOf(column[typeKey], column.targetDataType);
        const hasLength = isCount(length) && length > 0;
        if (typeof label !== 'string')
            slips.label.push(named.name);
        if (!hasLength && length !== undefined && length !== null)
            slips.length.push(named.name);
        if (!cellType)
            slips.type.push(named.name);
        const format = typeof displayFormat === 'string' && displayFormat !== '' ? { format: displayFormat } : {};
        const variable = { ...named, label: labelIn(label), length: hasLength ? length : null, ...format };
        return { variable, cellType, isRowNumber: i === 0 && named.name === 'ITEMGROUPDATASEQ' };
    });
    if (slips.label.length > 0)
        faults.push(irregular(`The "label" of ${(0,wording/* listed */.KE)(slips.label)} is missing or is not text.`));
    if (slips.length.length > 0)
        faults.push(irregular(`The "length" of ${(0,wording/* listed */.KE)(slips.length)} is not a count above 0.`));
    if (slips.type.length > 0) {
        const message = `The "${typeKey}" of ${(0,wording/* listed */.KE)(slips.type)} is missing or unknown, so the values' own JSON type was used.`;
        faults.push({ ...irregular(message), kind: 'malformed' });
    }
    return columns;
}
/** R's jsonlite writes a missing label as `[]` and, unless told to unbox, any other as `["Label"]`. */
function labelIn(label) {
    const text = (0,json_value/* isArray */.cy)(label) ? label[0] : label;
    return typeof text === 'string' ? (0,records/* withoutTrailingBlanks */.Q)(text) : '';
}
function isCount(value) {
    return typeof value === 'number' && Number.isInteger(value) && value >= 0;
}
function irregular(message, fix = FOLLOW_SCHEMA) {
    return { kind: 'irregular', message, fix };
}
function noColumns(key) {
    return new reader/* UnreadableFile */.i(`The file is not a Dataset-JSON dataset: it lists no "${key}".`, EXPORT_AGAIN);
}

// EXTERNAL MODULE: ./src/data/codes.ts
var codes = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/data/column.ts
var data_column = __webpack_require__(3116);
;// CONCATENATED MODULE: ./src/read/json/rows.ts



/** Collects rows before their columns are known, since a file may give its attributes in any order. */
class RowTable {
    #columns = [];
    #widths = new data_column/* ColumnBuilder */.Q();
    #lines = new codes/* CodeBuffer */.M_();
    #cells = 0;
    #lastLine = 1;
    #hasRealLines = true;
    get length() {
        return this.#lines.length;
    }
    add(row, line) {
        const columns = this.#columns;
        this.#cells += row.length;
        if (row.length !== columns.length)
            this.#widen(row.length);
        try {
            for (let i = 0; i < columns.length; i++)
                columns[i]?.push(row[i] ?? null);
        }
        catch (error) {
            throw error instanceof RangeError ? (0,variable_list/* tooManyDistinctValues */.YL)() : error;
        }
        this.#widths.push(row.length);
        this.#lines.push(line);
        if (line === this.#lastLine)
            this.#hasRealLines = false;
        this.#lastLine = line;
    }
    /** `lines` is there only if each row starts on a line of its own. */
    finish(width) {
        this.#widen(width);
        return {
            columns: this.#columns.slice(0, width).map((column) => column.finish()),
            widths: this.#widths.finish(),
            lines: this.#hasRealLines && this.length > 0 ? Uint32Array.from(this.#lines.finish()) : undefined,
        };
    }
    #widen(width) {
        (0,variable_list/* checkVariableCount */.II)(width);
        (0,variable_list/* checkPadding */.gP)(this.length, Math.max(width, this.#columns.length), this.#cells);
        while (this.#columns.length < width) {
            const column = new data_column/* ColumnBuilder */.Q();
            for (let row = 0; row < this.length; row++)
                column.push(null);
            this.#columns.push(column);
        }
    }
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./src/read/byte-stream.ts
var byte_stream = __webpack_require__(8145);
;// CONCATENATED MODULE: ./src/read/json/source.ts







/** The specification of DSJC asks for zlib, and CDISC's own samples are gzip. */
function isCompressed(head) {
    if (head.length < 2)
        return false;
    const mark = head.readUInt16BE(0);
    return mark === 0x1f8b || ((mark & 0x8f20) === 0x0800 && mark % 31 === 0);
}
/** A file's JSON text, in UTF-8 unless the file breaks that rule. */
function jsonChunks(path, head, chunkBytes) {
    return isCompressed(head) ? inflate((0,byte_stream/* fileChunks */.T9)(path, chunkBytes)) : (0,byte_stream/* openText */.Uq)(path, head, chunkBytes).chunks;
}
/** Refuses more than `limit` bytes. */
async function* inflate(compressed, limit = limits/* LIMITS */.b.decompressedBytes) {
    // A failure of either stream reaches the loop below, so the callback has nothing left to do.
    const inflated = (0,external_node_stream_.pipeline)(external_node_stream_.Readable.from(compressed), (0,external_node_zlib_.createUnzip)({ chunkSize: 256 * 1024 }), () => undefined);
    let total = 0;
    try {
        for await (const chunk of inflated) {
            yield total === 0 && chunk.toString('hex', 0, 3) === 'efbbbf' ? chunk.subarray(3) : chunk;
            if ((total += chunk.length) > limit) {
                const message = `The file decompresses to more than the limit of ${(0,wording/* formatCount */.B4)(limit)} bytes.`;
                throw new reader/* UnreadableFile */.i(message, 'Split the dataset into several files.');
            }
        }
    }
    catch (error) {
        const code = error instanceof Error && 'code' in error ? String(error.code) : '';
        if (!code.startsWith('Z_'))
            throw error;
        throw new reader/* UnreadableFile */.i(`The compressed data are ${code === 'Z_BUF_ERROR' ? 'cut short' : 'damaged'}.`, EXPORT_AGAIN);
    }
}

;// CONCATENATED MODULE: ./src/read/json/read.ts















const SYNTAX_FIX = `JSON has no NaN, NA or comments, and no comma before a closing bracket. ${EXPORT_AGAIN}`;
/** Reads Dataset-JSON 1.0 and 1.1: plain, a row to a line, or compressed. The content decides, not the extension. */
const readDatasetJson = async (input, options) => {
    const head = await (0,own_head/* readOwnHead */.N)(input, 'Dataset-JSON', isCompressed);
    const decodeOther = (0,read_text/* valueDecoder */.e)(options.encoding);
    const faults = [];
    const parse = (bytes, line) => {
        const text = bytes.toString();
        if (!text.includes('\uFFFD') || (0,external_node_buffer_.isUtf8)(bytes))
            return (0,json_value/* parseJson */.qF)(text);
        const message = 'The file is not in UTF-8, as JSON must be.';
        if (faults.length === 0)
            faults.push({ kind: 'irregular', message, fix: 'Export the dataset in UTF-8.', line });
        return (0,json_value/* parseJson */.qF)(decodeOther(bytes));
    };
    const tables = new Map();
    const newTable = () => new RowTable();
    const splitter = new RowSplitter((bytes, line, number) => {
        const table = (0,remember/* remember */.k)(tables, number, newTable);
        const row = parse(bytes, line);
        if (!(0,json_value/* isArray */.cy)(row))
            throw new reader/* UnreadableFile */.i(`Row ${table.length + 1} is not valid JSON.`, SYNTAX_FIX, line);
        table.add(row, line);
    });
    for await (const chunk of jsonChunks(input.path, head, options.chunkBytes))
        splitter.push(chunk);
    const top = parse(splitter.finish());
    if (top === undefined)
        throw new reader/* UnreadableFile */.i("The dataset's attributes are not valid JSON.", SYNTAX_FIX);
    const format = isCompressed(head) ? 'dsjc' : /\.ndjson$/i.test(input.path) ? 'ndjson' : 'json';
    const read = readMetadata(top).map((metadata, _, all) => {
        const table = tables.get(metadata.table ?? -1) ?? newTable();
        return assemble(input, format, { ...metadata, faults: [...faults, ...metadata.faults] }, table, all.length === 1);
    });
    return { datasets: read.map(({ dataset }) => dataset), problems: read.flatMap(({ problems }) => problems) };
};
function assemble({ file, sizeBytes }, format, metadata, table, isAlone) {
    const names = metadata.columns.map(({ variable }) => variable.name);
    const name = (isAlone ? undefined : metadata.name?.toUpperCase()) ?? (0,dataset_name/* chooseDatasetName */.j)(file, metadata.name, names);
    const { columns: cells, widths, lines: textLines } = table.finish(names.length);
    // The lines of compressed text are none that an editor or an annotation could show.
    const lines = format === 'dsjc' ? undefined : textLines;
    const faults = [...metadata.faults, ...countFaults(metadata, widths, lines)];
    const problems = faults.map((fault) => ({ ...fault, file, dataset: name }));
    const variables = [];
    const columns = [];
    metadata.columns.forEach(({ variable, cellType, isRowNumber }, i) => {
        const written = cells[i];
        if (isRowNumber || !written)
            return;
        const { type, read } = cellType ?? ownType(written);
        const settled = (0,typed_column/* settleColumn */.o3)(written.map(read), { file, dataset: name, variable: variable.name, lines });
        variables.push({ ...variable, type });
        columns.push(settled.column);
        problems.push(...settled.problems);
    });
    const source = { file, format, sizeBytes, memberName: metadata.name, lines };
    const dataset = new data_dataset/* Dataset */.jG({ name, label: metadata.label, recordCount: table.length, variables, columns, source });
    return { dataset, problems };
}
function ownType({ values }) {
    const filled = values.filter((cell) => cell !== null && cell !== '');
    return filled.length > 0 && filled.every((cell) => typeof cell === 'number') ? FLOAT : TEXT;
}
function countFaults({ records, columns }, widths, lines) {
    const faults = [];
    if (records !== undefined && records !== widths.length) {
        faults.push({
            kind: 'malformed',
            message: `The file declares ${(0,wording/* counted */.hS)(records, 'record')}, but holds ${(0,wording/* counted */.hS)(widths.length, 'row')}.`,
            fix: 'Check that the file is complete. If rows were added or removed on purpose, correct "records".',
        });
    }
    const rows = widths.where((width) => width !== columns.length);
    const [first] = rows.first(1);
    if (first !== undefined) {
        faults.push({
            kind: 'malformed',
            message: `The file declares ${(0,wording/* counted */.hS)(columns.length, 'column')}, but some rows have more or fewer values.`,
            fix: 'Give each row one value for each column, with null for a missing one.',
            line: lines?.[first],
            rows,
        });
    }
    return faults;
}


/***/ }),

/***/ 6543:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ readOwnHead)
/* harmony export */ });
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8145);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1729);
/* harmony import */ var _signature_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2826);



const STARTS = [
    { format: 'XPT', start: /^HEADER RECORD\*{7}LIB/, extension: '.xpt' },
    { format: 'Parquet', start: /^PAR1[^\w,;\t]/, extension: '.parquet' },
    { format: 'Dataset-JSON', start: /^\s*\{\s*"/, extension: '.json' },
];
/** A file's first bytes. Rejects where they show it to be something other than its extension says. */
async function readOwnHead(input, format, isOwn = () => false) {
    const head = await (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .readBytes */ .io)(input.path, 0, _signature_js__WEBPACK_IMPORTED_MODULE_2__/* .SIGNATURE_BYTES */ .tM);
    if (isOwn(head))
        return head;
    const foreign = (0,_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .describeForeignFile */ .Ew)(head);
    if (foreign)
        throw foreign;
    const found = STARTS.find(({ start }) => start.test(head.toString('latin1')));
    if (!found || found.format === format)
        return head;
    throw new _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableFile */ .i(`The file is ${found.format}, not ${format}.`, `Give it the extension ${found.extension}.`);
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
