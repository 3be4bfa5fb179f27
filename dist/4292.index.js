export const id = 4292;
export const ids = [4292];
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

/***/ 4292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Release: () => (/* binding */ Release)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5668);
/* harmony import */ var _byte_stream_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8145);
/* harmony import */ var _discovery_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8117);
/* harmony import */ var _discovery_glimpse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6374);
/* harmony import */ var _discovery_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1601);
/* harmony import */ var _discovery_workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9684);
/* harmony import */ var _signature_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2826);










/** Far above WHODrug's 1,742 characters, the longest line of any of these formats but UNII's chemical formulas. */
const LINE_BYTES = 1024 * 1024;
/** A dictionary as its vendor ships it: a folder, nested in any way, or one of its files. */
class Release {
    title;
    path;
    #files = [];
    #named;
    constructor(title, path) {
        this.title = title;
        this.path = path;
        const found = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
        if (!found)
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .e(`The ${title} dictionary was not found: ${path} does not exist.`);
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(found.isDirectory() ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
        const shown = found.isDirectory() ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path);
        for (const { files } of (0,_discovery_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(folder, new _discovery_workspace_js__WEBPACK_IMPORTED_MODULE_6__/* .Workspace */ .a(folder), ({ name }) => found.isDirectory() && !(0,_discovery_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isToolFolder */ .DI)(name))) {
            for (const file of files)
                this.#files.push({ ...file, path: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(shown, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, file.path)) });
        }
        if (found.isDirectory())
            return;
        this.#named = { name: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), path, isLink: false };
        if (/\.(zip|7z|gz)$/i.test(path))
            throw this.fault(path, 'it is an archive. Unpack it, and give the folder.');
    }
    /** The least deeply nested files with such a name. They share a folder, or else there are several releases. */
    filesNamed(pattern) {
        const depth = ({ path }) => path.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).length;
        const matches = this.#files.filter(({ name }) => pattern.test(name));
        const least = Math.min(...matches.map(depth));
        const nearest = matches.filter((file) => depth(file) === least);
        const paths = nearest.map(({ path }) => path);
        if (new Set(paths.map(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)).size > 1)
            throw this.#several(paths);
        for (const { path, refusal } of nearest)
            if (refusal)
                throw this.fault(path, `it ${refusal}.`);
        return paths;
    }
    /** The file called `name`, in any letter case, or the one that fits `pattern`. */
    optional(name, pattern = new RegExp(`^${name.replaceAll('.', '\\.')}$`, 'i')) {
        if (this.#named && pattern.test(this.#named.name))
            return this.#named.path;
        const paths = this.filesNamed(pattern);
        if (paths.length > 1)
            throw this.#several(paths);
        return paths[0];
    }
    required(name, pattern) {
        const path = this.optional(name, pattern);
        if (path === undefined)
            throw this.lacks(name);
        return path;
    }
    /** For a dictionary that is one file: the file that the user named, whatever it is called, or else the vendor's. */
    single(name, pattern) {
        return this.#named?.path ?? this.required(name, pattern);
    }
    lacks(name) {
        return new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .e(`The ${this.title} dictionary in ${this.path} has no ${name}. Give the folder that the release was unpacked into.`);
    }
    fault(path, cause, line) {
        return new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .e(`The ${this.title} file ${path} cannot be read${line ? ` at line ${line}` : ''}: ${cause}`);
    }
    /** Refuses what is plainly not a dictionary's text, such as a Git LFS pointer. */
    checkIsText(path) {
        const head = (0,_discovery_glimpse_js__WEBPACK_IMPORTED_MODULE_4__/* .glimpse */ .m8)(path);
        const foreign = (0,_signature_js__WEBPACK_IMPORTED_MODULE_7__/* .describeForeignFile */ .Ew)(head);
        if ((0,_discovery_glimpse_js__WEBPACK_IMPORTED_MODULE_4__/* .asciiOf */ .Z)(head).startsWith('version https://git-lfs')) {
            throw this.fault(path, 'it is a Git LFS pointer. Set `lfs: true` on actions/checkout, or run `git lfs pull`.');
        }
        if (head.length === 0)
            throw this.fault(path, 'it is empty, or may not be opened.');
        if (foreign)
            throw this.fault(path, `it is not text. ${foreign.message}`);
        if (head.includes(0))
            throw this.fault(path, 'it is binary or UTF-16. Use the file as the vendor ships it.');
    }
    /**
     * Streams the lines that are not blank, without their line breaks and padding. `take` returns what is wrong with a
     * line, if anything. Messages never quote one, since a dictionary's licence may forbid it.
     */
    async eachLine(path, take) {
        this.checkIsText(path);
        let number = 0;
        const next = (bytes, from, to) => {
            const start = ++number === 1 && bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : from;
            let end = to;
            // 0x1A ends files from DOS.
            while (end > start && (bytes[end - 1] === 0x20 || bytes[end - 1] === 0x0d || bytes[end - 1] === 0x1a))
                end--;
            const cause = end > start ? take(bytes.subarray(start, end)) : undefined;
            if (cause !== undefined)
                throw this.fault(path, cause, number);
        };
        let rest = Buffer.alloc(0);
        for await (const chunk of (0,_byte_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .fileChunks */ .T9)(path, LINE_BYTES)) {
            const bytes = Buffer.concat([rest, chunk]);
            let start = 0;
            for (let end = bytes.indexOf(0x0a); end >= 0; end = bytes.indexOf(0x0a, (start = end + 1)))
                next(bytes, start, end);
            rest = bytes.subarray(start);
            if (rest.length > LINE_BYTES)
                throw this.fault(path, 'the line is over 1 MiB long.', number + 1);
        }
        next(rest, 0, rest.length);
    }
    #several(paths) {
        return new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .e(`${this.path} holds several ${this.title} releases: ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(paths)}. Give the path of one.`);
    }
}


/***/ })

};
