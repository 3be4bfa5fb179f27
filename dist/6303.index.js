export const id = 6303;
export const ids = [6303];
export const modules = {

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


/***/ }),

/***/ 6303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readWhoDrug: () => (/* binding */ readWhoDrug)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7689);
/* harmony import */ var _term_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(912);


const B3 = {
    drugs: { file: 'DD.txt', key: [0, 11], code: [0, 11], name: [30, 1500] },
    classes: { file: 'INA.txt', code: [0, 7], level: [7, 1], text: [8, 110] },
    assignments: { file: 'DDA.txt', key: [0, 11], atc: [12, 7] },
};
const C3 = {
    drugs: { file: 'MP.txt', key: [0, 10], code: [45, 11], name: [77, 1500] },
    classes: { file: 'ATC.txt', code: [0, 10], level: [10, 1], text: [11, 110] },
    assignments: { file: 'ThG.txt', key: [29, 10], atc: [10, 10] },
};
const DRUG_CODE = /^[0-9A-Z]{11}$/;
const ATC_CODE = /^[A-Z][0-9A-Z]*$/;
async function readWhoDrug(release) {
    const layout = [B3, C3].find(({ drugs }) => release.optional(drugs.file) !== undefined);
    if (!layout)
        throw release.lacks('DD.txt (format B3) or MP.txt (format C3)');
    const decode = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .valueDecoder */ .e)();
    const read = (line, [start, width]) => {
        let end = Math.min(start + width, line.length);
        while (end > start && line[end - 1] === 0x20)
            end--;
        return decode(line.subarray(start, end));
    };
    const lacks = (what, [start, width]) => `it has no ${what} in columns ${start + 1} to ${start + width}.`;
    const classes = new _term_list_js__WEBPACK_IMPORTED_MODULE_1__/* .TermList */ .p();
    await release.eachLine(release.required(layout.classes.file), (line) => {
        const [code, text] = [read(line, layout.classes.code), read(line, layout.classes.text)];
        if (!ATC_CODE.test(code))
            return lacks('ATC code', layout.classes.code);
        if (text === '' || !/\d/.test(read(line, layout.classes.level)))
            return lacks('ATC text', layout.classes.text);
        classes.add(code, text);
        return undefined;
    });
    const assigned = new _term_list_js__WEBPACK_IMPORTED_MODULE_1__/* .Links */ .q();
    await release.eachLine(release.required(layout.assignments.file), (line) => {
        const atc = read(line, layout.assignments.atc);
        if (!ATC_CODE.test(atc))
            return lacks('ATC code', layout.assignments.atc);
        assigned.add(read(line, layout.assignments.key), atc);
        return undefined;
    });
    const drugs = new _term_list_js__WEBPACK_IMPORTED_MODULE_1__/* .TermList */ .p();
    const classesOfDrug = new _term_list_js__WEBPACK_IMPORTED_MODULE_1__/* .Links */ .q();
    await release.eachLine(release.required(layout.drugs.file), (line) => {
        const [code, name] = [read(line, layout.drugs.code), read(line, layout.drugs.name)];
        if (!DRUG_CODE.test(code))
            return lacks('drug code', layout.drugs.code);
        if (name === '')
            return lacks('drug name', layout.drugs.name);
        drugs.add(code, name);
        for (const atc of assigned.of(read(line, layout.drugs.key)))
            classesOfDrug.add(code, atc);
        return undefined;
    });
    return { version: await readVersion(release), drugs, classes, classesOf: (code) => classesOfDrug.of(code) };
}
/** The line reads "WHODRUG GLOBAL B3 September 1, 2020 GLOBALB3Sep20", and ends with the release's short name. */
async function readVersion(release) {
    const path = release.optional('version.txt');
    const lines = [];
    if (path !== undefined)
        await release.eachLine(path, (line) => void lines.push(line.toString('latin1')));
    const [first = ''] = lines;
    return /\S*[BC]3[A-Za-z]{3}\d\d$/.exec(first)?.[0] ?? (first.trim() || null);
}


/***/ })

};
