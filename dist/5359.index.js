export const id = 5359;
export const ids = [5359];
export const modules = {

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

/***/ 5359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readParquet: () => (/* binding */ readParquet)
/* harmony export */ });
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8124);
/* harmony import */ var _own_head_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6543);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1729);
/* harmony import */ var _system_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5732);




/** Reads Parquet as R's arrow and pandas write it. hyparquet is loaded with the first such file. */
const readParquet = async (input, options) => {
    const mark = (await (0,_own_head_js__WEBPACK_IMPORTED_MODULE_0__/* .readOwnHead */ .N)(input, 'Parquet')).toString('latin1', 0, 4);
    if (mark !== 'PAR1') {
        const message = mark === 'PARE' ? 'The Parquet file is encrypted.' : 'The file is not Parquet: it does not start with PAR1.';
        throw new _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableFile */ .i(message, 'Write it again with arrow::write_parquet in R, or DataFrame.to_parquet in pandas.');
    }
    const [{ readParquetDataset }, { WRITE_AGAIN }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(1357), __webpack_require__.e(760)]).then(__webpack_require__.bind(__webpack_require__, 760)), Promise.all(/* import() */[__webpack_require__.e(1357), __webpack_require__.e(4403)]).then(__webpack_require__.bind(__webpack_require__, 4403))]);
    try {
        return await readParquetDataset(input, options);
    }
    catch (error) {
        if (error instanceof _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableFile */ .i || error instanceof _data_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e || (0,_system_error_js__WEBPACK_IMPORTED_MODULE_3__/* .isSystemError */ .O)(error))
            throw error;
        // hyparquet meets damage with whatever error it runs into, and its messages may quote the data.
        throw new _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableFile */ .i('The Parquet file is damaged, or uses a feature that cannot be read.', WRITE_AGAIN);
    }
};


/***/ })

};
