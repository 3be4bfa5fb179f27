export const id = 9424;
export const ids = [9424];
export const modules = {

/***/ 5668:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   Dt: () => (/* binding */ firstFew),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   n6: () => (/* binding */ compareText)
/* harmony export */ });
/** "1 record", "1,200 records". */
function counted(count, noun, plural = `${noun}s`) {
    return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}
/** A whole number with thousands separators, the same in every locale. */
function formatCount(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
/** "A", "A and B", "A, B and C". */
function listed(items, conjunction = 'and') {
    if (items.length < 2)
        return items.join('');
    return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}
/** Orders text by code unit, so that output is the same in every locale. */
function compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}
/** "A, B, C and 4 more". */
function firstFew(items, limit, total = items.length) {
    const shown = items.slice(0, limit);
    return shown.join(', ') + (total > shown.length ? ` and ${formatCount(total - shown.length)} more` : '');
}


/***/ }),

/***/ 197:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serveShares: () => (/* binding */ serveShares)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1729);
/* harmony import */ var _system_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5732);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3764);




/** The life of a worker thread: codes each share that it is sent, and hands over the arrays without copying them. */
function serveShares() {
    node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.on('message', (share) => {
        const answer = answerTo(share);
        const arrays = answer?.columns.flatMap(({ codes, entries }) => [codes, entries.bytes, entries.bounds]) ?? [];
        const buffers = arrays.map(({ buffer }) => buffer).filter((buffer) => buffer instanceof ArrayBuffer);
        node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.postMessage(answer, buffers);
    });
}
function answerTo({ file, layout, chunkBytes, fields }) {
    try {
        return (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .codeRecords */ .q)(file, layout, chunkBytes, fields);
    }
    catch (error) {
        if (error instanceof _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableFile */ .i || (0,_system_error_js__WEBPACK_IMPORTED_MODULE_3__/* .isSystemError */ .O)(error))
            return null;
        throw error;
    }
}


/***/ })

};
