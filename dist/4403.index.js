export const id = 4403;
export const ids = [4403];
export const modules = {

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
