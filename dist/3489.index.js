export const id = 3489;
export const ids = [3489];
export const modules = {

/***/ 3489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readSnomed: () => (/* binding */ readSnomed)
/* harmony export */ });
/* harmony import */ var _tab_separated_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1852);
/* harmony import */ var _term_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(912);


/** The description type of a concept's unique name, which ends with a semantic tag: "Asthma (disorder)". */
const FULLY_SPECIFIED_NAME = '900000000000003001';
const SEMANTIC_TAG = / \([^()]+\)$/;
/** Reads the Snapshot files of an RF2 release, in every language that it has. */
async function readSnomed(release) {
    const [conceptFiles = [], descriptionFiles = []] = ['Concept', 'Description'].map((content) => {
        const paths = release.filesNamed(new RegExp(`^x?sct2_${content}_\\w*Snapshot.*\\.txt$`, 'i'));
        if (paths.length === 0)
            throw release.lacks(`sct2_${content}_Snapshot file`);
        return paths;
    });
    const snomed = new _term_list_js__WEBPACK_IMPORTED_MODULE_1__/* .TermList */ .p();
    const fullNames = new Map();
    for (const path of descriptionFiles) {
        await (0,_tab_separated_js__WEBPACK_IMPORTED_MODULE_0__/* .eachRow */ .M)(release, path, ['conceptId', 'active', 'typeId', 'term'], ([id = '', active, type, term = '']) => {
            if (active === '1' && type === FULLY_SPECIFIED_NAME && !fullNames.has(id))
                fullNames.set(id, term);
            if (active === '1')
                snomed.add(id, term);
            return faultIn(id, active);
        });
    }
    for (const path of conceptFiles) {
        await (0,_tab_separated_js__WEBPACK_IMPORTED_MODULE_0__/* .eachRow */ .M)(release, path, ['id', 'active'], ([id = '', active]) => {
            if (active === '0')
                snomed.retire(id);
            else if (active === '1' && !snomed.hasCode(id)) {
                return 'the concept has no description. The description file is cut short, or from another release.';
            }
            return faultIn(id, active);
        });
    }
    for (const [id, name] of fullNames)
        snomed.prefer(id, name.replace(SEMANTIC_TAG, ''));
    const date = /_(\d{4})(\d\d)(\d\d)\.txt$/i.exec(conceptFiles[0] ?? '');
    snomed.version = date ? date.slice(1).join('-') : null;
    return snomed;
}
function faultIn(id, active) {
    if (!/^\d{6,18}$/.test(id))
        return 'the concept id is not 6 to 18 digits.';
    return active === '0' || active === '1' ? undefined : '"active" is neither 0 nor 1.';
}


/***/ }),

/***/ 1852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ eachRow)
/* harmony export */ });
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5668);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7689);


/** Streams some columns of a tab-separated file with a header and no quoting. `take` returns a row's fault, if any. */
async function eachRow(release, path, headers, take) {
    const decode = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .valueDecoder */ .e)();
    const choices = headers.map((header) => (typeof header === 'string' ? [header] : header));
    let positions;
    let rows = 0;
    await release.eachLine(path, (line) => {
        const cells = decode(line).split('\t');
        if (positions) {
            rows++;
            if (positions.some((position) => position >= cells.length))
                return 'it has fewer columns than the header.';
            return take(positions.map((position) => cells[position]?.trim() ?? ''));
        }
        const found = cells.map((cell) => cell.trim().toUpperCase());
        positions = choices.map((names) => found.findIndex((cell) => names.some((name) => name.toUpperCase() === cell)));
        const missing = choices.filter((_, i) => positions?.[i] === -1).map(([name]) => `"${name}"`);
        return missing.length > 0 ? `the tab-separated header lacks ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(missing)}.` : undefined;
    });
    if (rows === 0)
        throw release.fault(path, 'it has no records.');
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
