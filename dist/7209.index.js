export const id = 7209;
export const ids = [7209];
export const modules = {

/***/ 7209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readMedRt: () => (/* binding */ readMedRt)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var saxes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9800);
/* harmony import */ var _term_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(912);



/** A concept's name ends with its kind: "Cholinesterase Inhibitor [EPC]". */
const KIND = / \[[A-Za-z/]+\]$/;
/** Reads the DTS export. The children of its root hold their own facts as child elements. */
async function readMedRt(release) {
    const path = release.single('Core_MEDRT_<date>_XML.xml', /^Core_MEDRT_.*\.xml$/i);
    release.checkIsText(path);
    const medrt = new _term_list_js__WEBPACK_IMPORTED_MODULE_2__/* .TermList */ .p();
    const parser = new saxes__WEBPACK_IMPORTED_MODULE_1__/* .SaxesParser */ .wT();
    const facts = new Map();
    let depth = 0;
    let text = '';
    parser.on('error', () => {
        throw release.fault(path, 'it is not well-formed XML, or is cut short.', parser.line);
    });
    parser.on('opentag', () => {
        if (++depth === 2)
            facts.clear();
        text = '';
    });
    parser.on('text', (part) => (text += part));
    parser.on('cdata', (part) => (text += part));
    parser.on('closetag', ({ name: element }) => {
        if (depth === 3)
            facts.set(element, text.trim());
        if (depth-- !== 2)
            return;
        if (element === 'namespace')
            medrt.version ??= facts.get('version') ?? null;
        if (element !== 'concept' && element !== 'term')
            return;
        const [code, name] = [facts.get('code'), facts.get('name')];
        if (!code || !name)
            throw release.fault(path, `a ${element} lacks its code or its name.`, parser.line);
        medrt.add(code, name.replace(KIND, ''));
        medrt.add(code, name);
        if (/^[ID]/.test(facts.get('status') ?? ''))
            medrt.retire(code);
    });
    const chunks = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path, 'utf8');
    for await (const chunk of chunks)
        parser.write(chunk);
    parser.close();
    if (medrt.size === 0)
        throw release.fault(path, 'it has no concept or term elements.');
    return medrt;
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
