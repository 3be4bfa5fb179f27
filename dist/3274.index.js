export const id = 3274;
export const ids = [3274];
export const modules = {

/***/ 3274:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readLoinc: () => (/* binding */ readLoinc)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var papaparse__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8728);
/* harmony import */ var papaparse__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(papaparse__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7689);
/* harmony import */ var _term_list_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(912);




const COLUMNS = ['LOINC_NUM', 'LONG_COMMON_NAME', 'STATUS', 'VERSIONLASTCHANGED'];
/** Reads Loinc.csv or LoincTableCore.csv. Neither states its version, which is that of its latest change. */
async function readLoinc(release) {
    const path = release.optional('Loinc.csv') ?? release.single('Loinc.csv', /^LoincTableCore\.csv$/i);
    release.checkIsText(path);
    const text = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .valueDecoder */ .e)()(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(path)).replace(/^\uFEFF/, '');
    const loinc = new _term_list_js__WEBPACK_IMPORTED_MODULE_3__/* .TermList */ .p();
    const versions = new Set();
    let positions;
    let start = 0;
    const refuse = (cause) => release.fault(path, cause, text.slice(0, start).split('\n').length);
    papaparse__WEBPACK_IMPORTED_MODULE_1___default().parse(text, {
        delimiter: ',',
        step({ data: cells, errors, meta }) {
            if (errors.length > 0)
                throw refuse('a quotation mark is out of place, or the file is cut short.');
            if (!positions) {
                positions = COLUMNS.map((name) => cells.findIndex((cell) => cell.toUpperCase() === name));
                if (positions[0] === -1)
                    throw refuse('the header lacks "LOINC_NUM".');
            }
            else if (cells.some((cell) => cell !== '')) {
                const [code = '', name = '', status, changed = ''] = positions.map((position) => cells[position]);
                if (!/^\d+-\d$/.test(code))
                    throw refuse('LOINC_NUM is not a LOINC number, such as 1751-7.');
                loinc.add(code, name);
                if (status === 'DEPRECATED')
                    loinc.retire(code);
                if (/^\d+\.\d+$/.test(changed))
                    versions.add(changed);
            }
            start = meta.cursor;
        },
    });
    if (loinc.size === 0)
        throw release.fault(path, 'it has no records.');
    loinc.version = [...versions].sort((a, b) => Number(a) - Number(b)).at(-1) ?? null;
    return loinc;
}


/***/ }),

/***/ 912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ TermList),
/* harmony export */   q: () => (/* binding */ Links)
/* harmony export */ });
/** Several values for each key, without an array for the many keys that have only one. */
class Links {
    #values = new Map();
    get size() {
        return this.#values.size;
    }
    add(key, value) {
        const held = this.#values.get(key);
        if (held === undefined)
            this.#values.set(key, value);
        else if (typeof held === 'string')
            this.#values.set(key, held === value ? held : [held, value]);
        else if (!held.includes(value))
            held.push(value);
    }
    addFirst(key, value) {
        this.#values.set(key, [value, ...this.of(key).filter((held) => held !== value)]);
    }
    has(key) {
        return this.#values.has(key);
    }
    of(key) {
        const held = this.#values.get(key) ?? [];
        return typeof held === 'string' ? [held] : held;
    }
    keys() {
        return this.#values.keys();
    }
}
/** A vocabulary that a reader fills. The index of terms is built when first asked for. */
class TermList {
    version = null;
    #terms = new Links();
    #retired = new Set();
    #codes;
    get size() {
        return this.#terms.size;
    }
    add(code, term) {
        this.#terms.add(code, term);
        this.#codes = undefined;
    }
    /** Adds a term, or moves it, to the front of its code's. */
    prefer(code, term) {
        this.#terms.addFirst(code, term);
        this.#codes = undefined;
    }
    retire(code) {
        this.#retired.add(code);
    }
    codes() {
        return this.#terms.keys();
    }
    hasCode(code) {
        return this.#terms.has(code);
    }
    isRetired(code) {
        return this.#retired.has(code);
    }
    termsOf(code) {
        return this.#terms.of(code);
    }
    spellingsOf(term) {
        const folded = term.toUpperCase();
        const terms = this.codesOf(term).flatMap((code) => this.termsOf(code));
        return [...new Set(terms.filter((each) => each.toUpperCase() === folded))];
    }
    codesOf(term) {
        if (!this.#codes) {
            this.#codes = new Links();
            for (const code of this.codes())
                for (const each of this.termsOf(code))
                    this.#codes.add(each.toUpperCase(), code);
        }
        return this.#codes.of(term.toUpperCase());
    }
}


/***/ })

};
