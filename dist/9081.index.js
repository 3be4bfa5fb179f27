export const id = 9081;
export const ids = [9081];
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

/***/ 5238:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mo: () => (/* binding */ ambiguousNa),
/* harmony export */   Pm: () => (/* binding */ shapeFaults),
/* harmony export */   Vn: () => (/* binding */ isUnnamed)
/* harmony export */ });
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5668);

/** The names that R, readr and pandas give a column of row numbers, once they have read it back. */
const ROW_NUMBERS = /^(?:|X|\.\.\.1|Unnamed: 0)$/;
/** Whether a column is no variable: it has no name, or it holds the row numbers that R and pandas put first. */
function isUnnamed(name, position, cells) {
    return name === '' || holdsRowNumbers(name, position, cells);
}
function holdsRowNumbers(name, position, cells) {
    return position === 0 && ROW_NUMBERS.test(name) && cells.values.every((cell) => /^\d+$/.test(cell ?? ''));
}
/** Values under no name, and rows that do not fit the header. */
function shapeFaults(grid, names) {
    const faults = [];
    const lost = grid.columns.flatMap((cells, i) => names[i] === '' && !holdsRowNumbers('', i, cells) && cells.values.some((cell) => cell?.trim()) ? [`${i + 1}`] : []);
    if (lost.length > 0) {
        faults.push({
            kind: 'malformed',
            message: `The header gives no name to ${lost.length === 1 ? 'column' : 'columns'} ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(lost)}, whose values were not read.`,
            fix: 'Name each column or remove it. In R, write the file with row.names = FALSE.',
        });
    }
    // Empty cells past the header are harmless when every row has them; on some rows only, they are a shifted value's.
    const named = names.findLastIndex((name) => name !== '') + 1;
    const isUniform = grid.widths.values.length === 1;
    const rows = grid.widths.where((width) => width < named || (width > names.length && !isUniform));
    const [first] = rows.first(1);
    if (first !== undefined) {
        faults.push({
            kind: 'malformed',
            message: `The header has ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(names.length, 'column')}, but some rows have more or fewer, so their values may be misplaced.`,
            fix: 'Put each value that holds the delimiter or a line break in quotes, and check that the file is complete.',
            line: grid.lines[first],
            rows,
        });
    }
    return faults;
}
/**
 * readr writes NA for missing text without quoting the rest, so that it cannot be told from the
 * term NA. Such a file has NA among its numbers too, or NA in a date, and no empty cell.
 */
function ambiguousNa(variables) {
    const withNa = variables.filter(({ cells }) => cells.values.includes('NA'));
    const text = withNa.filter(({ type }) => type === 'Char').map(({ name }) => name);
    const meansMissing = withNa.some(({ name, type }) => type === 'Num' || name.endsWith('DTC'));
    const hasOtherMissing = variables.some(({ cells }) => cells.values.some((cell) => !cell));
    if (text.length === 0 || !meansMissing || hasOtherMissing)
        return [];
    return [
        {
            kind: 'irregular',
            message: `NA in ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(text)} was read as text, but may mean a missing value, as it does elsewhere in this file.`,
            fix: 'Write missing values as empty cells: in R, pass na = "" to write_csv or write.csv.',
        },
    ];
}


/***/ }),

/***/ 9081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ datasetOfSheet),
  E: () => (/* binding */ readSheet)
});

// EXTERNAL MODULE: ./src/data/dataset.ts
var dataset = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/data/records.ts
var records = __webpack_require__(9598);
// EXTERNAL MODULE: ./src/read/byte-stream.ts
var byte_stream = __webpack_require__(8145);
// EXTERNAL MODULE: ./src/read/own-head.ts
var own_head = __webpack_require__(6543);
// EXTERNAL MODULE: ./src/read/reader.ts
var reader = __webpack_require__(1729);
// EXTERNAL MODULE: ./src/read/text.ts
var read_text = __webpack_require__(7689);
// EXTERNAL MODULE: ./src/read/typed-column.ts
var typed_column = __webpack_require__(8663);
// EXTERNAL MODULE: ./src/data/codes.ts
var codes = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/data/column.ts
var column = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/data/value.ts
var value = __webpack_require__(1677);
// EXTERNAL MODULE: ./src/read/limits.ts
var limits = __webpack_require__(5826);
// EXTERNAL MODULE: ./src/read/variable-list.ts
var variable_list = __webpack_require__(5871);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
;// CONCATENATED MODULE: ./src/read/csv/records.ts



const QUOTE_FIX = 'Put a value that holds a quote in quotes, and double the quote inside it. Or export the file again.';
/** DOS programs end a file with Control-Z. */
const END_OF_FILE = '\x1a';
/** Visits each record from the header on. */
async function forEachRecord(chunks, { delimiter, newline, skipBytes, skipLines }, visit) {
    const { default: Papa } = await __webpack_require__.e(/* import() */ 8728).then(__webpack_require__.t.bind(__webpack_require__, 8728, 23));
    let [pending, start, line, toSkip] = ['', 0, skipLines + 1, skipBytes];
    const step = ({ data: [cells = []], errors: [error], meta }) => {
        if (error) {
            const fault = error.code === 'MissingQuotes' ? 'is never closed' : 'is followed by more text after its last quote';
            throw new reader/* UnreadableFile */.i(`A quoted value in the row at line ${line} ${fault}.`, QUOTE_FIX, line);
        }
        const text = pending.slice(start, meta.cursor);
        const record = { cells, line, text };
        // The parser leaves the first half of a CRLF on a last cell that is not quoted.
        const last = cells.at(-1);
        if (last?.endsWith('\r') && !(text.includes('"') && quotedCells(record, delimiter).at(-1))) {
            cells[cells.length - 1] = last.slice(0, last.endsWith('\r\r') ? -2 : -1);
        }
        visit(record);
        for (let at = text.indexOf(newline); at >= 0; at = text.indexOf(newline, at + 1))
            line++;
        start = meta.cursor;
    };
    const parser = new Papa.Parser({ delimiter, newline, step });
    for await (const chunk of chunks) {
        const text = chunk.toString('latin1', Math.min(toSkip, chunk.length));
        toSkip = Math.max(toSkip - chunk.length, 0);
        pending += text;
        if (text.includes(newline))
            parser.parse(pending, 0, true);
        [pending, start] = [pending.slice(start), 0];
        if (pending.length > limits/* LIMITS */.b.csvRowBytes) {
            throw new reader/* UnreadableFile */.i(`The row at line ${line} runs past the limit of ${(0,wording/* formatCount */.B4)(limits/* LIMITS */.b.csvRowBytes)} bytes, as when a quote is left open.`, QUOTE_FIX, line);
        }
    }
    pending = (pending.endsWith(END_OF_FILE) ? pending.slice(0, -1) : pending) + newline;
    parser.parse(pending, 0, false);
}
/** Which cells stand in quotes, which the parser does not tell. */
function quotedCells({ cells, text }, delimiter) {
    let at = 0;
    return cells.map((cell) => {
        const isQuoted = text[at] === '"';
        const inner = isQuoted && cell.includes('"') ? cell.split('"').length - 1 : 0;
        at = text.indexOf(delimiter, at + cell.length + (isQuoted ? inner + 2 : 0)) + delimiter.length;
        return isQuoted;
    });
}

;// CONCATENATED MODULE: ./src/read/csv/grid.ts







/** What R's write.csv leaves bare besides numbers: missing values, logicals, dates and times. */
const BARE_IN_R = /^(?:|NA|NaN|-?Inf|TRUE|FALSE|[\d ,:e+-]+)$/;
/** Rows of nothing but delimiters are left out, unless `keepsEmptyRows`; lines with nothing on them always are. */
async function readGrid(chunks, dialect, keepsEmptyRows) {
    let header;
    let columns = [];
    const quoting = { isForAllText: false };
    let cellsInFile = 0;
    const lines = new codes/* CodeBuffer */.M_();
    const widths = new column/* ColumnBuilder */.Q();
    await forEachRecord(chunks, dialect, (record) => {
        const { cells } = record;
        if (cells.every(isEmpty) && (cells.length <= 1 || !keepsEmptyRows))
            return;
        if (!header) {
            (0,variable_list/* checkVariableCount */.II)(cells.length);
            header = cells;
            columns = cells.map(() => new CellCollector());
            quoting.isForAllText = quotedCells(record, dialect.delimiter).every((quoted, i) => quoted || cells[i] === '');
            return;
        }
        (0,variable_list/* checkPadding */.gP)(lines.length, columns.length, (cellsInFile += cells.length));
        const quoted = quoting.isForAllText ? quotedCells(record, dialect.delimiter) : undefined;
        for (let i = 0; i < columns.length; i++) {
            const cell = cells[i] ?? '';
            const isBare = quoted?.[i] === false;
            if (isBare && !BARE_IN_R.test(cell) && (0,value/* toNumber */.Ro)(cell) === null)
                quoting.isForAllText = false;
            columns[i]?.push(isBare && cell === 'NA' ? null : cell);
        }
        const overflows = cells.length > columns.length && !cells.slice(columns.length).every(isEmpty);
        widths.push(overflows ? -cells.length : cells.length);
        lines.push(record.line);
    });
    if (!header)
        throw new reader/* UnreadableFile */.i('The file is empty.', 'Export the dataset again, with a header row.');
    const bareNa = quoting.isForAllText ? null : 'NA';
    return {
        header,
        columns: columns.map((column) => column.finish().map((cell) => cell ?? bareNa)),
        lines: Uint32Array.from(lines.finish()),
        widths: widths.finish(),
    };
}
function isEmpty(cell) {
    return cell === '' || cell.trim() === '';
}
/** A ColumnBuilder that copies each new value: as a slice, it would keep its whole chunk of the file in memory. */
class CellCollector {
    #positions = new Map();
    #codes = new codes/* CodeBuffer */.M_();
    #last;
    #lastCode = 0;
    push(cell) {
        if (cell !== this.#last) {
            this.#last = cell;
            this.#lastCode = this.#positions.get(cell) ?? this.#add(cell);
        }
        this.#codes.push(this.#lastCode);
    }
    finish() {
        return new column/* Column */.V([...this.#positions.keys()], this.#codes.finish(), true);
    }
    #add(cell) {
        const code = this.#positions.size;
        if (code === limits/* LIMITS */.b.distinctValues)
            throw (0,variable_list/* tooManyDistinctValues */.YL)();
        this.#positions.set(cell === null ? null : Buffer.from(cell, 'latin1').toString('latin1'), code);
        return code;
    }
}

;// CONCATENATED MODULE: ./src/read/csv/numbers.ts

/** SAS's missing values (. and .A to .Z and ._), R's, and those of pandas. */
const MISSING = /^(?:|\.[A-Z_]?|NA|NaN|nan|<NA>)$/;
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const POINT_OR_THOUSANDS = {
    complaint: 'holds numbers with a point that may separate thousands, since the file has decimal commas',
    fix: 'Export numbers with a decimal point and without thousands separators.',
};
/** Reads the cells of a file's numeric columns. 12.000 is twelve, unless all its other fractions have a comma. */
function numberReader(columns) {
    const has = (fraction) => columns.some(({ values }) => values.some((cell) => cell && fraction.test(cell) && !EITHER_WAY.test(cell.trim())));
    const hasDecimalCommas = has(/\d,\d+ *$/) && !has(/^[ +-]*\d*\.\d+ *$/);
    return (cell) => {
        const text = cell?.trim() ?? '';
        if (MISSING.test(text))
            return null;
        const isDoubtful = hasDecimalCommas && text.includes('.') && EITHER_WAY.test(text);
        return isDoubtful ? new typed_column/* Misfit */.$C(POINT_OR_THOUSANDS, text, null) : (0,typed_column/* numberIn */.Po)(text);
    };
}

// EXTERNAL MODULE: ./src/read/csv/shape.ts
var shape = __webpack_require__(5238);
;// CONCATENATED MODULE: ./src/read/csv/sheet.ts










/** Room for a header of as many variables as a dataset may have. */
const HEAD_BYTES = 512 * 1024;
async function readSheet(input, options, rules) {
    const bytes = await (0,own_head/* readOwnHead */.N)(input, 'CSV');
    const head = (await (0,byte_stream/* firstBytes */.mI)((0,byte_stream/* openText */.Uq)(input.path, bytes).chunks, HEAD_BYTES)).toString('latin1');
    if (head.slice(0, 1024).includes('\0')) {
        throw new reader/* UnreadableFile */.i('The file is not CSV: it holds binary data.', 'Export the dataset again, as UTF-8 text.');
    }
    const { chunks, isUnicode } = (0,byte_stream/* openText */.Uq)(input.path, bytes, options.chunkBytes);
    const grid = await readGrid(chunks, rules.dialectOf(head), rules.keepsEmptyRows);
    const decodeBytes = (0,read_text/* valueDecoder */.e)(isUnicode ? undefined : options.encoding);
    const byteLengths = new Map();
    const decode = (raw) => {
        if (!/[\x80-\xff]/.test(raw) && options.encoding === undefined)
            return raw;
        const text = decodeBytes(Buffer.from(raw, 'latin1'));
        if (Buffer.byteLength(text) !== raw.length) {
            byteLengths.set((0,records/* withoutTrailingBlanks */.Q)(text), (0,records/* withoutTrailingBlanks */.Q)(raw).length);
        }
        return text;
    };
    const names = grid.header.map((name) => decode(name).trim());
    const columns = grid.columns.flatMap((cells, i) => {
        const spelling = names[i] ?? '';
        if ((0,shape/* isUnnamed */.Vn)(spelling, i, cells))
            return [];
        return [{ spelling, cells: cells.map((cell) => (cell === null ? null : decode(cell))) }];
    });
    return { columns, lines: grid.lines, byteLengths, faults: (0,shape/* shapeFaults */.Pm)(grid, names) };
}
/** Gives a sheet the types that were declared for it. */
function datasetOfSheet({ file, sizeBytes }, { columns: written, lines, byteLengths, faults }, { name, label, variables, faults: declared }) {
    const problems = [...faults, ...declared].map((fault) => ({ ...fault, file, dataset: name }));
    const asNumber = numberReader(written.filter((_, i) => variables[i]?.type === 'Num').map(({ cells }) => cells));
    const columns = written.map(({ spelling, cells }, i) => {
        const typed = cells.map(variables[i]?.type === 'Num' ? asNumber : asText);
        const settled = (0,typed_column/* settleColumn */.o3)(typed, { file, dataset: name, variable: spelling.toUpperCase(), lines });
        problems.push(...settled.problems);
        return settled.column;
    });
    const source = { file, format: 'csv', sizeBytes, lines, byteLengths };
    return { dataset: new dataset/* Dataset */.jG({ name, label, recordCount: lines.length, variables, columns, source }), problems };
}
function asText(cell) {
    return (0,records/* withoutTrailingBlanks */.Q)(cell ?? '');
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
