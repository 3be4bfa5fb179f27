export const id = 2486;
export const ids = [2486];
export const modules = {

/***/ 2486:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digestFile: () => (/* binding */ digestFile),
/* harmony export */   haveSameBytes: () => (/* binding */ haveSameBytes)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);




const CHUNK_BYTES = 2 * 1024 * 1024;
/** The hash of a file, in hexadecimal. Git hashes a `header` before the content. */
async function digestFile(path, algorithm = 'sha256', header = '') {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update(header);
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path, { highWaterMark: CHUNK_BYTES }), hash);
    return hash.digest('hex');
}
async function haveSameBytes(a, b) {
    const [first, second] = await Promise.all([(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(a, { bigint: true }), (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(b, { bigint: true })]);
    if (first.size !== second.size)
        return false;
    if (first.ino !== 0n && first.ino === second.ino && first.dev === second.dev)
        return true;
    const size = Math.min(Number(first.size), CHUNK_BYTES);
    const [x, y] = [Buffer.allocUnsafe(size), Buffer.allocUnsafe(size)];
    const left = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open)(a);
    try {
        const right = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open)(b);
        try {
            for (;;) {
                const [{ bytesRead: m }, { bytesRead: n }] = await Promise.all([left.read(x), right.read(y)]);
                if (!x.subarray(0, m).equals(y.subarray(0, n)))
                    return false;
                if (m === 0)
                    return true;
            }
        }
        finally {
            await right.close();
        }
    }
    finally {
        await left.close();
    }
}


/***/ })

};
