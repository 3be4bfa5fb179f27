export const id = 2337;
export const ids = [2337];
export const modules = {

/***/ 4246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M_: () => (/* binding */ CodeBuffer),
/* harmony export */   mU: () => (/* binding */ codesFor),
/* harmony export */   rL: () => (/* binding */ numberPairs)
/* harmony export */ });
/** Zeroed codes for `length` rows, as narrow as `distinct` values allow. */
function codesFor(length, distinct) {
    if (distinct <= 0x100)
        return new Uint8Array(length);
    return distinct <= 0x10000 ? new Uint16Array(length) : new Uint32Array(length);
}
/** Collects codes when neither their number nor their range is known beforehand. */
class CodeBuffer {
    #codes;
    #limit = 0x100;
    #length = 0;
    constructor(expectedLength = 64) {
        this.#codes = new Uint8Array(Math.max(expectedLength, 1));
    }
    get length() {
        return this.#length;
    }
    push(code) {
        if (code >= this.#limit || this.#length === this.#codes.length)
            this.#grow(code);
        this.#codes[this.#length++] = code;
    }
    finish() {
        return this.#length === this.#codes.length ? this.#codes : this.#codes.slice(0, this.#length);
    }
    #grow(code) {
        const capacity = this.#codes.length * (this.#length === this.#codes.length ? 2 : 1);
        const codes = codesFor(capacity, Math.max(code + 1, this.#limit));
        codes.set(this.#codes);
        this.#codes = codes;
        this.#limit = 2 ** (8 * codes.BYTES_PER_ELEMENT);
    }
}
/** Numbers the distinct pairs of two codings of the same rows. */
function numberPairs(a, b) {
    const fitsTable = a.count * b.count <= Math.max(4 * a.codes.length, 1024);
    const ids = new Uint32Array(a.codes.length);
    const count = fitsTable ? numberByTable(a, b, ids) : numberBySorting(a, b, ids);
    if (count > 0x10000)
        return { codes: ids, count };
    const codes = codesFor(ids.length, count);
    codes.set(ids);
    return { codes, count };
}
function numberByTable(a, b, ids) {
    const seen = new Uint32Array(a.count * b.count);
    const [left, right, width] = [a.codes, b.codes, b.count];
    let count = 0;
    for (let row = 0; row < ids.length; row++) {
        const slot = (left[row] ?? 0) * width + (right[row] ?? 0);
        let id = seen[slot] ?? 0;
        if (id === 0)
            id = seen[slot] = ++count;
        ids[row] = id - 1;
    }
    return count;
}
/**
 * Takes the rows of one left code at a time, so that a table of right codes is enough. Since datasets are sorted by
 * subject, this stays within the processor's cache where a hash table of pairs would not, and takes less memory.
 */
function numberBySorting(a, b, ids) {
    const [left, right] = [a.codes, b.codes];
    const rows = rowsInOrder(a);
    // For each right code, the first row that has it beside the latest left code to do so.
    const firstRows = new Int32Array(b.count).fill(-1);
    for (let i = 0; i < rows.length; i++) {
        const row = rows[i] ?? 0;
        const code = right[row] ?? 0;
        let first = firstRows[code] ?? -1;
        if (first < 0 || left[first] !== left[row])
            first = firstRows[code] = row;
        ids[row] = first;
    }
    let count = 0;
    for (let row = 0; row < ids.length; row++) {
        const first = ids[row] ?? 0;
        ids[row] = first === row ? count++ : (ids[first] ?? 0);
    }
    return count;
}
/** The rows by their code, and otherwise in their order. */
function rowsInOrder({ codes, count }) {
    const next = new Uint32Array(count + 1);
    for (let row = 0; row < codes.length; row++) {
        const above = (codes[row] ?? 0) + 1;
        next[above] = (next[above] ?? 0) + 1;
    }
    for (let code = 1; code < count; code++)
        next[code] = (next[code] ?? 0) + (next[code - 1] ?? 0);
    const rows = new Uint32Array(codes.length);
    for (let row = 0; row < codes.length; row++) {
        const code = codes[row] ?? 0;
        const place = next[code] ?? 0;
        rows[place] = row;
        next[code] = place + 1;
    }
    return rows;
}


/***/ }),

/***/ 5826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
const VALUE_LENGTH = 32_767;
/** Above anything that a real study brings. Past one, a file is refused at once. */
const LIMITS = {
    /** An XPT header has four digits for the count. */
    variables: 9999,
    /** SAS's own limit on a value, in bytes for XPT and characters for the other formats. */
    valueLength: VALUE_LENGTH,
    /** Without a bound, one quote left open would draw the rest of the file into memory. */
    csvRowBytes: 512 * VALUE_LENGTH,
    /** Of one row of Dataset-JSON, or of all the attributes other than rows. */
    jsonPieceBytes: 1024 * VALUE_LENGTH,
    /** Of JSON arrays and objects, and of XML elements. */
    nesting: 64,
    defineBytes: 256 * MIB,
    /** Some two hundred times the elements of a whole study's define.xml, and few enough to fit in memory. */
    defineElements: 2_000_000,
    /** Of one compressed dataset. */
    decompressedBytes: 16 * 1024 * MIB,
    /** Far above what run-length encoding makes of real data. */
    parquetCellsPerByte: 10_000,
    /** Distinct values of one variable: the most that a JavaScript Map holds. */
    distinctValues: 2 ** 24 - 1,
    /** Of those values together, in XPT. Twice this still fits a typed array. */
    distinctBytes: 1024 * MIB,
};


/***/ }),

/***/ 1729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ UnreadableFile)
/* harmony export */ });
/** The cause and the cure, for a file that cannot be read. Neither holds a subject's data. */
class UnreadableFile extends Error {
    fix;
    line;
    name = 'UnreadableFile';
    constructor(message, fix, line) {
        super(message);
        this.fix = fix;
        this.line = line;
    }
}


/***/ }),

/***/ 2826:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ew: () => (/* binding */ describeForeignFile),
/* harmony export */   Ml: () => (/* binding */ forDataset),
/* harmony export */   _M: () => (/* binding */ EXPORT_AGAIN),
/* harmony export */   tM: () => (/* binding */ SIGNATURE_BYTES)
/* harmony export */ });
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1729);

/** How much of a file's start `describeForeignFile` looks at. */
const SIGNATURE_BYTES = 2048;
const IN_SAS = 'in SAS, `libname out xport "ae.xpt"; proc copy in=sdtm out=out; select ae; run;`';
const IN_R = 'in R, `haven::write_xpt(ae, "ae.xpt", version = 5)`';
/** The cure for a file that has to be written anew. */
const EXPORT_AGAIN = `Export the dataset again as XPORT version 5: ${IN_SAS}; ${IN_R}.`;
/** The lines of SAS and R above are written for AE. People paste them, so only a plain name takes its place. */
function forDataset(fix, dataset) {
    const name = dataset !== null && /^[A-Z]\w*$/.test(dataset) ? dataset.toLowerCase() : 'dataset';
    return [IN_SAS, IN_R].reduce((text, line) => text.replace(line, line.replace(/\bae\b/g, name)), fix);
}
const ZIP = 'PK\x03\x04';
const SAS7BDAT = `${'\0'.repeat(12)}\xc2\xea\x81\x60\xb3\x14\x11\xcf\xbd\x92\x08\x00`;
const FROM_EXCEL = `Save each sheet as a CSV file named for its dataset, or export it as XPORT version 5: ${IN_R}.`;
/** The first that matches counts: a workbook is also a zip archive. */
const SIGNATURES = [
    {
        matches: (head) => head === '',
        message: 'The file is empty (0 bytes).',
        fix: `Check the log of the program that wrote it. ${EXPORT_AGAIN}`,
    },
    {
        matches: (head) => /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//.test(head),
        message: 'The file is a Git LFS pointer, not the dataset itself.',
        fix: 'Set `lfs: true` on actions/checkout, or run `git lfs pull`.',
    },
    {
        matches: (head) => /^outs:\r?\n *- +(md5|hash|path|size|etag|checksum):/m.test(head) && /^\w+:/.test(head),
        message: 'The file is a DVC pointer, not the dataset itself.',
        fix: 'Run `dvc pull` before validating.',
    },
    {
        matches: (head) => head.startsWith('**COMPRESSED**') || head.startsWith('LIB CONTROL'),
        message: 'The file was written by PROC CPORT, whose format is not XPORT and which agencies do not accept.',
        fix: `Restore the dataset with PROC CIMPORT, then export it as XPORT version 5: ${IN_SAS}.`,
    },
    {
        matches: (head) => head.startsWith(SAS7BDAT),
        message: 'The file is a native SAS dataset (SAS7BDAT), not a transport file.',
        fix: `Renaming does not convert it. Export it as XPORT version 5: ${IN_SAS}.`,
    },
    {
        matches: (head) => head.startsWith(ZIP) && /\[Content_Types\]\.xml|_rels\/|xl\/work|docProps\//.test(head),
        message: 'The file is an Excel workbook (xlsx).',
        fix: FROM_EXCEL,
    },
    {
        matches: (head) => head.startsWith('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'),
        message: 'The file is an Excel workbook (xls).',
        fix: FROM_EXCEL,
    },
    {
        matches: (head) => head.startsWith(ZIP) || head.startsWith('PK\x05\x06'),
        message: 'The file is a zip archive.',
        fix: 'Unzip it, and commit the datasets themselves.',
    },
    {
        matches: (head) => /^(RD[XAB][23]\n|[XB]\n\0\0\0[^\n ]\0|A\n[23]\n\d{6}\n)/.test(head),
        message: 'The file is an R data file (RDS or RData).',
        fix: `Load it with readRDS() or load(), then export it as XPORT version 5: ${IN_R}.`,
    },
    {
        matches: (head) => head.startsWith('\x1f\x8b'),
        message: 'The file is compressed with gzip, as RDS and RData files also are.',
        fix: `Decompress it with gunzip. If saveRDS() or save() wrote it, export it as XPORT version 5: ${IN_R}.`,
    },
    {
        matches: (head) => /^BZh[1-9]1AY&SY/.test(head) || head.startsWith('\xfd7zXZ\0'),
        message: 'The file is compressed with bzip2 or xz, as some RData files also are.',
        fix: `Decompress it. If saveRDS() or save() wrote it, export it as XPORT version 5: ${IN_R}.`,
    },
];
/**
 * Names what a file really is, where its first bytes show that no reader can take it. A reader of a format that is
 * itself compressed asks only once its own reading has failed.
 */
function describeForeignFile(head) {
    const text = Buffer.from(head.subarray(0, SIGNATURE_BYTES)).toString('latin1');
    const signature = SIGNATURES.find(({ matches }) => matches(text));
    return signature && new _reader_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableFile */ .i(signature.message, signature.fix);
}


/***/ }),

/***/ 5732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isSystemError),
/* harmony export */   Z: () => (/* binding */ describeSystemError)
/* harmony export */ });
/** Whether the operating system refused something, as opposed to a fault of our own. */
function isSystemError(error) {
    return error instanceof Error && 'syscall' in error && 'code' in error && typeof error.code === 'string';
}
/** "EACCES: permission denied". Node's message goes on to a path, which differs between machines. */
function describeSystemError(error) {
    return error.message.split(',')[0] ?? error.code;
}


/***/ }),

/***/ 3764:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ codeRecords)
});

// EXTERNAL MODULE: ./src/data/codes.ts
var data_codes = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/read/limits.ts
var limits = __webpack_require__(5826);
// EXTERNAL MODULE: ./src/read/reader.ts
var reader = __webpack_require__(1729);
;// CONCATENATED MODULE: ./src/read/xpt/byte-dictionary.ts
/** Words are read and written whole, so every buffer has this much room past its last value. */
const SLACK = 8;
/** Varies the hash between runs, so that no file can be made to collide. Codes do not depend on it. */
const SEED = (Math.random() * 0x1_0000_0000) | 0;
/** Numbers byte strings in order of first appearance, without making a string of any. */
class ByteDictionary {
    size = 0;
    #store = new DataView(new ArrayBuffer(256));
    #bounds = new Uint32Array(9);
    /** Open addressing, at most half full. A slot is two words: a hash, and one more than its entry's code. */
    #slots = new Int32Array(32);
    get storedBytes() {
        return this.#bounds[this.size] ?? 0;
    }
    codeOf(source, start, length) {
        const hash = hashOf(source, start, length);
        const slots = this.#slots;
        const mask = slots.length - 2;
        for (let slot = hash & mask;; slot = (slot + 2) & mask) {
            const code = (slots[slot + 1] ?? 0) - 1;
            if (code < 0) {
                slots[slot] = hash;
                slots[slot + 1] = this.size + 1;
                return this.#add(source, start, length);
            }
            if (slots[slot] === hash) {
                const from = this.#bounds[code] ?? 0;
                const to = this.#bounds[code + 1] ?? 0;
                if (to - from === length && sameBytes(source, start, this.#store, from, length))
                    return code;
            }
        }
    }
    entries() {
        return {
            bytes: new Uint8Array(this.#store.buffer, 0, this.storedBytes),
            bounds: this.#bounds.subarray(0, this.size + 1),
        };
    }
    #add(source, start, length) {
        const from = this.storedBytes;
        if (from + length + SLACK > this.#store.byteLength)
            this.#growStore(from + length + SLACK);
        const store = this.#store;
        for (let i = 0; i < length; i += 4)
            store.setInt32(from + i, source.getInt32(start + i, true), true);
        this.#bounds[++this.size] = from + length;
        if (this.size === this.#bounds.length - 1)
            this.#growIndex();
        return this.size - 1;
    }
    #growStore(needed) {
        const bytes = new Uint8Array(2 * needed);
        bytes.set(new Uint8Array(this.#store.buffer));
        this.#store = new DataView(bytes.buffer);
    }
    #growIndex() {
        const bounds = new Uint32Array(2 * this.size + 1);
        bounds.set(this.#bounds);
        this.#bounds = bounds;
        const old = this.#slots;
        const slots = new Int32Array(2 * old.length);
        const mask = slots.length - 2;
        for (let i = 0; i < old.length; i += 2) {
            const hash = old[i] ?? 0;
            const entry = old[i + 1] ?? 0;
            if (entry === 0)
                continue;
            let slot = hash & mask;
            while (slots[slot + 1] !== 0)
                slot = (slot + 2) & mask;
            slots[slot] = hash;
            slots[slot + 1] = entry;
        }
        this.#slots = slots;
    }
}
function sameBytes(a, aStart, b, bStart, length) {
    let i = 0;
    for (; i + 4 <= length; i += 4) {
        if (a.getInt32(aStart + i, true) !== b.getInt32(bStart + i, true))
            return false;
    }
    return ((a.getInt32(aStart + i, true) ^ b.getInt32(bStart + i, true)) & firstBytes(length - i)) === 0;
}
function hashOf(source, start, length) {
    let hash = SEED ^ length;
    let i = 0;
    for (; i + 4 <= length; i += 4) {
        hash = Math.imul(hash ^ source.getInt32(start + i, true), 0x9e3779b1);
        hash ^= hash >>> 15;
    }
    hash = Math.imul(hash ^ (source.getInt32(start + i, true) & firstBytes(length - i)), 0x85ebca6b);
    return hash ^ (hash >>> 16);
}
/** The mask for the first 0 to 3 bytes of a little-endian word. */
function firstBytes(count) {
    return ~(-1 << (count << 3));
}

;// CONCATENATED MODULE: ./src/read/xpt/ibm-float.ts
/** For each exponent, what the 56-bit fraction is multiplied by: 16^(exponent − 64) / 2^56. */
const SCALES = new Float64Array(128);
// Each factor is exact, which `**` does not promise for large powers.
for (let exponent = 0, scale = 1 / Number(1n << 312n); exponent < 128; exponent++, scale *= 16)
    SCALES[exponent] = scale;
/**
 * The nearest double to an IBM System/360 number, or NaN for a missing value. `high` and `low` are its two big-endian
 * words: a sign bit, 7 bits of exponent and 56 of fraction. Shorter numbers lack the fraction's last bytes.
 */
function fromIbmFloat(high, low) {
    const top = high & 0xffffff;
    if (top === 0 && low === 0)
        return isMissingMark(high >>> 24) ? NaN : 0;
    // The sum is the only step that rounds.
    const magnitude = (top * 0x1_0000_0000 + (low >>> 0)) * (SCALES[(high >>> 24) & 0x7f] ?? 0);
    return high < 0 ? -magnitude : magnitude;
}
/** SAS's 28 missing values are ".", "_" and "A" to "Z", followed by zeros. */
function isMissingMark(byte) {
    return byte === 0x2e || byte === 0x5f || (byte >= 0x41 && byte <= 0x5a);
}

;// CONCATENATED MODULE: ./src/read/xpt/cells.ts


/**
 * Eight blanks (0x2020202020202020) read as a double, which compares in one step. No other bytes give this number.
 * As a literal it is compiled into the loop; computing it made reading more than half again as slow.
 */
const EIGHT_BLANKS = 6.013470016999068e-154;
/** Leaves nothing of a blank (0x20) or a NUL, and something of every other byte. */
const NOT_PADDING = ~0x20202020;
/** Entries are the cells' bytes without their padding. */
const codeText = ({ view, recordLength, recordCount }, first, width, dictionary, codes) => {
    let lengthAbove = -1;
    let code = 0;
    for (let row = 0, at = first; row < recordCount; row++, at += recordLength) {
        const length = unpaddedLength(view, at, width);
        if (length !== lengthAbove || !sameBytes(view, at, view, at - recordLength, length)) {
            code = dictionary.codeOf(view, at, length);
            lengthAbove = length;
        }
        codes[row] = code;
    }
};
/** The length of a text field without the blanks and NULs at its end. May look up to 3 bytes before `start`. */
function unpaddedLength(view, start, width) {
    let end = start + width;
    while (end - start >= 32 && isBlankRun(view, end - 32))
        end -= 32;
    while (end - start >= 8 && view.getFloat64(end - 8, true) === EIGHT_BLANKS)
        end -= 8;
    for (; end > start; end -= 4) {
        const word = view.getInt32(end - 4, true) & NOT_PADDING;
        if (word !== 0)
            return Math.max(end - start - (Math.clz32(word) >> 3), 0);
    }
    return 0;
}
/** Most of a transport file is padding, so it is passed over 32 bytes at a time. */
function isBlankRun(view, at) {
    return (view.getFloat64(at, true) === EIGHT_BLANKS &&
        view.getFloat64(at + 8, true) === EIGHT_BLANKS &&
        view.getFloat64(at + 16, true) === EIGHT_BLANKS &&
        view.getFloat64(at + 24, true) === EIGHT_BLANKS);
}
const cells_double = new DataView(new ArrayBuffer(8 + SLACK));
/** Entries are little-endian doubles, NaN for missing, so that all spellings of one number share a code. */
const codeNumbers = ({ view, recordLength, recordCount }, first, width, dictionary, codes) => {
    const highMask = width >= 4 ? -1 : -1 << (32 - 8 * width);
    const lowMask = width <= 4 ? 0 : -1 << (64 - 8 * width);
    let highAbove = 0;
    let lowAbove = 0;
    let code = -1;
    for (let row = 0, at = first; row < recordCount; row++, at += recordLength) {
        const high = view.getInt32(at) & highMask;
        const low = view.getInt32(at + 4) & lowMask;
        if (high !== highAbove || low !== lowAbove || code < 0) {
            const number = fromIbmFloat(high, low);
            // An engine may store NaN as any of many patterns; this writes one.
            if (Number.isNaN(number))
                cells_double.setBigInt64(0, -1n);
            else
                cells_double.setFloat64(0, number, true);
            code = dictionary.codeOf(cells_double, 0, 8);
            highAbove = high;
            lowAbove = low;
        }
        codes[row] = code;
    }
};

// EXTERNAL MODULE: ./src/read/xpt/transport-file.ts
var transport_file = __webpack_require__(6353);
;// CONCATENATED MODULE: ./src/read/xpt/records.ts







/** Small enough to stay in the processor's cache while each variable is coded in turn. */
const CHUNK_BYTES = 256 * 1024;
/** Read past each chunk: a card that may be padding, and two that may open the next member. */
const LOOKAHEAD = 3 * transport_file/* CARD */.PE;
/** "HEAD", as a big-endian word. */
const HEAD = 0x48454144;
const NEXT_MEMBER = /^HEADER RECORD\*{7}(MEMB.{56}HEADER RECORD\*{7}DSC|LIB.{57}SAS {5}SAS {5}SASLIB)/;
/** Streams one member's records into codes. Nothing in the file says where they end but what follows them. */
function codeRecords(file, layout, chunkBytes = CHUNK_BYTES, fields = layout.fields) {
    const { start, recordLength } = layout;
    const mostRecords = Math.floor((file.size - start) / recordLength);
    const perChunk = Math.max(Math.min(Math.floor(chunkBytes / recordLength), mostRecords), 1);
    const chunkLength = perChunk * recordLength;
    const buffer = Buffer.allocUnsafeSlow(SLACK + chunkLength + LOOKAHEAD + SLACK);
    const view = new DataView(buffer.buffer);
    const chunkCodes = new Uint32Array(perChunk + transport_file/* CARD */.PE);
    const coders = fields.map((field) => new ColumnCoder(field));
    for (let done = 0;; done += perChunk) {
        const position = start + done * recordLength;
        const left = file.size - position;
        const bytes = buffer.subarray(SLACK, SLACK + Math.min(chunkLength + LOOKAHEAD, left));
        (0,transport_file/* readInto */.Pq)(file, bytes, position);
        const length = findNextMember(bytes, (0,transport_file/* roundUpToCard */.x0)(position) - position, bytes.length === left) ?? left;
        const isLast = length <= chunkLength + transport_file/* CARD */.PE;
        const recordCount = isLast ? countLastRecords(bytes.subarray(0, length), layout, done) : perChunk;
        const chunk = { view, recordLength, recordCount };
        for (const coder of coders)
            coder.add(chunk, chunkCodes, done, isLast ? done + recordCount : mostRecords);
        if (isLast) {
            const total = done + recordCount;
            return { recordCount: total, columns: coders.map((coder) => coder.finish(total)), end: position + length };
        }
    }
}
/** Where a member, or a whole second file, starts. Its second card tells it from a value that only quotes a header. */
function findNextMember(bytes, firstCard, endsFile) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = firstCard, last = bytes.length - 4; at <= last; at += transport_file/* CARD */.PE) {
        if (view.getInt32(at) !== HEAD)
            continue;
        const cards = bytes.toString('latin1', at, at + 2 * transport_file/* CARD */.PE);
        if (NEXT_MEMBER.test(cards))
            return at;
        // A header that the end of the file cut short.
        if (endsFile && cards.length < 2 * transport_file/* CARD */.PE && cards.startsWith('HEADER RECORD*'))
            return at;
    }
    return undefined;
}
/**
 * Blanks fill up the last card, and so do NULs from some writers. Blank records within that card look the same, and
 * are taken for padding unless the header counts them.
 */
function countLastRecords(bytes, { recordLength, fields, declaredCount }, done) {
    const filler = bytes.at(-1) === 0 ? 0 : transport_file/* BLANK */.Z4;
    const isPadding = (from) => bytes.length - from <= transport_file/* CARD */.PE && bytes.subarray(from).every((byte) => byte === filler);
    let count = Math.floor(bytes.length / recordLength);
    if (!isPadding(count * recordLength))
        throw (0,transport_file/* truncated */.ps)(`in the middle of record ${(0,wording/* formatCount */.B4)(done + count + 1)}`);
    // Some writers leave the last card unfilled, but none fills it in part. Bytes were lost, or added among the records.
    if (count * recordLength < bytes.length && (done * recordLength + bytes.length) % transport_file/* CARD */.PE !== 0) {
        throw (0,transport_file/* damaged */.qM)('its size is not a multiple of 80 bytes, so it was truncated or altered after it was written');
    }
    if (done + count < declaredCount) {
        throw (0,transport_file/* truncated */.ps)(`before the ${(0,wording/* formatCount */.B4)(declaredCount)} records that its header declares`);
    }
    // Where every variable is numeric, a record of NULs is a record of zeros.
    if (filler === 0 && fields.every((field) => field.type === 'Num'))
        return count;
    while (count > 0 && done + count > declaredCount && isPadding((count - 1) * recordLength))
        count--;
    return count;
}
/** One variable's dictionary and codes so far. The codes widen as the dictionary grows. */
class ColumnCoder {
    #field;
    #dictionary = new ByteDictionary();
    #codes;
    constructor(field) {
        this.#field = field;
    }
    add(chunk, chunkCodes, done, mostRecords) {
        const { name, type, offset, length } = this.#field;
        const dictionary = this.#dictionary;
        (type === 'Char' ? codeText : codeNumbers)(chunk, SLACK + offset, length, dictionary, chunkCodes);
        if (dictionary.size > limits/* LIMITS */.b.distinctValues || dictionary.storedBytes > limits/* LIMITS */.b.distinctBytes) {
            throw new reader/* UnreadableFile */.i(`${name} is past the limit for one variable: ${(0,wording/* formatCount */.B4)(limits/* LIMITS */.b.distinctValues)} distinct values, or 1 GB of them.`, 'Split the dataset into several files.');
        }
        if (this.#codes === undefined || dictionary.size > 1 << (8 * Math.min(this.#codes.BYTES_PER_ELEMENT, 3))) {
            const wider = (0,data_codes/* codesFor */.mU)(mostRecords, dictionary.size);
            if (this.#codes)
                wider.set(this.#codes.subarray(0, done));
            this.#codes = wider;
        }
        this.#codes.set(chunkCodes.subarray(0, chunk.recordCount), done);
    }
    finish(recordCount) {
        const codes = this.#codes ?? (0,data_codes/* codesFor */.mU)(0, 0);
        return {
            codes: codes.length === recordCount ? codes : codes.slice(0, recordCount),
            entries: this.#dictionary.entries(),
        };
    }
}


/***/ }),

/***/ 6353:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PE: () => (/* binding */ CARD),
/* harmony export */   Pq: () => (/* binding */ readInto),
/* harmony export */   Qs: () => (/* binding */ headerKind),
/* harmony export */   Z4: () => (/* binding */ BLANK),
/* harmony export */   m6: () => (/* binding */ readAt),
/* harmony export */   ps: () => (/* binding */ truncated),
/* harmony export */   qM: () => (/* binding */ damaged),
/* harmony export */   x0: () => (/* binding */ roundUpToCard)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1729);
/* harmony import */ var _signature_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2826);



/** A transport file is a sequence of 80-byte blocks, the punched cards of its origin. */
const CARD = 80;
const BLANK = 0x20;
/** Fills `target` with the bytes at `position`, which the caller knows to be within the file. */
function readInto(file, target, position) {
    for (let filled = 0; filled < target.length;) {
        const count = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file.descriptor, target, filled, target.length - filled, position + filled);
        if (count === 0) {
            throw new _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableFile */ .i('The file shrank while it was being read.', 'Validate again once it is written.');
        }
        filled += count;
    }
}
/** Up to `length` bytes: fewer where the file ends first. */
function readAt(file, position, length) {
    const bytes = Buffer.allocUnsafe(Math.max(Math.min(length, file.size - position), 0));
    readInto(file, bytes, position);
    return bytes;
}
function roundUpToCard(position) {
    return Math.ceil(position / CARD) * CARD;
}
/** The kind of header that the card at `at` is, such as MEMBER or OBSV8, if it is one. */
function headerKind(bytes, at = 0) {
    return /^HEADER RECORD\*{7}(\w+) *HEADER RECORD!{7}$/.exec(bytes.toString('latin1', at, at + 48))?.[1];
}
/** `where` completes "it ends ...". */
function truncated(where) {
    return new _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableFile */ .i(`The file is truncated: it ends ${where}.`, `Copy it again in binary mode, and check that the program that wrote it finished. ${_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .EXPORT_AGAIN */ ._M}`);
}
function damaged(cause) {
    return new _reader_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableFile */ .i(`The file is damaged: ${cause}.`, `If Git or a file transfer treated it as text, add \`*.xpt binary\` to .gitattributes. ${_signature_js__WEBPACK_IMPORTED_MODULE_2__/* .EXPORT_AGAIN */ ._M}`);
}


/***/ })

};
