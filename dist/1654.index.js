export const id = 1654;
export const ids = [1654];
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

/***/ 1654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   looksLikeDatasetJson: () => (/* binding */ looksLikeDatasetJson)
/* harmony export */ });
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8145);

const SAMPLE_BYTES = 16 * 1024;
/** With their values' first character, since a schema has the same keys with objects for values. */
const OWN_ATTRIBUTE = /"(?:datasetJSONVersion|datasetJSONCreationDateTime|itemGroupOID|itemOID)"\s*:\s*"|"itemGroupData"\s*:\s*\{\s*"[^"]*"\s*:\s*\{\s*"(?:records|name|label|items|itemData)"/;
const ROWS = /"rows"\s*:\s*\[\s*\[/;
/** A domain's code, supplemental qualifiers, a part of a domain that is often split, or a relationship dataset. */
const DATASET_FILE = /(?:^|[\\/])(?:[a-z]{2}|(?:supp|sqap)[a-z\d]{2,4}|(?:lb|qs|fa|ft|rs|eg|mh)[a-z\d]{1,2}|rel(?:rec|sub|spec|ref)|pooldef)\.\w+$/i;
/** Whether a .json, .ndjson or .dsjc file is meant as a dataset, sound or not. It reads only the file's two ends. */
async function looksLikeDatasetJson({ path, sizeBytes }) {
    if (/\.dsjc$/i.test(path))
        return true;
    const { chunks } = (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .openText */ .Uq)(path, await (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .readBytes */ .io)(path, 0, 4), SAMPLE_BYTES);
    const head = (await (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .firstBytes */ .mI)(chunks, SAMPLE_BYTES)).toString('latin1').trimStart();
    if (head.startsWith('['))
        return false;
    // Nothing at all, an LFS pointer or another format: only the name can tell.
    if (!head.startsWith('{'))
        return !/^\/[/*]/.test(head) && DATASET_FILE.test(path);
    if (OWN_ATTRIBUTE.test(head) || /^\{\s*"datasetJSON/.test(head))
        return true;
    const end = await (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .readBytes */ .io)(path, Math.max(sizeBytes - SAMPLE_BYTES, 0), SAMPLE_BYTES);
    const tail = end.toString('latin1').replaceAll('\0', '').trimEnd();
    if (ROWS.test(head))
        return OWN_ATTRIBUTE.test(tail) || !tail.endsWith('}');
    return !/[}\]]$/.test(tail) && DATASET_FILE.test(path);
}


/***/ })

};
