export const id = 9758;
export const ids = [9758];
export const modules = {

/***/ 9758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readMeddra: () => (/* binding */ readMeddra)
/* harmony export */ });
/* harmony import */ var _data_dictionaries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3390);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7689);
/* harmony import */ var _term_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(912);



/** Every file starts with a code and a name. These are the other fields in use, counted from 0. */
const LLT_PT_CODE = 2;
const LLT_CURRENCY = 9;
const PT_SOC_CODE = 3;
/** soc_hlgt.asc, hlgt_hlt.asc and hlt_pt.asc each pair a parent's code with a child's. */
const LINKED = [
    ['SOC', 'HLGT'],
    ['HLGT', 'HLT'],
    ['HLT', 'PT'],
];
/** Reads the MedAscii files, whose fields each end with "$". */
async function readMeddra(release) {
    const levels = byLevel(() => new _term_list_js__WEBPACK_IMPORTED_MODULE_2__/* .TermList */ .p());
    const parents = byLevel(() => new _term_list_js__WEBPACK_IMPORTED_MODULE_2__/* .Links */ .q());
    const primarySocs = new Map();
    const unknown = (level, code) => levels[level].hasCode(code)
        ? undefined
        : `it refers to a code that ${fileOf(level)} lacks. The files are cut short, or from different releases.`;
    // From the top down, so that each reference can be checked as it is met.
    for (const level of _data_dictionaries_js__WEBPACK_IMPORTED_MODULE_0__/* .MEDDRA_LEVELS */ .Gs.toReversed()) {
        await eachRecord(release, release.required(fileOf(level)), (fields) => {
            const [code = '', name = ''] = fields;
            levels[level].add(code, name);
            if (level === 'PT') {
                const soc = fields[PT_SOC_CODE] ?? '';
                primarySocs.set(code, soc);
                return unknown('SOC', soc);
            }
            if (level !== 'LLT')
                return undefined;
            if (fields[LLT_CURRENCY] === 'N')
                levels.LLT.retire(code);
            const pt = fields[LLT_PT_CODE] ?? '';
            parents.LLT.add(code, pt);
            return unknown('PT', pt);
        });
    }
    for (const [parent, child] of LINKED) {
        const path = release.required(fileOf(parent, child));
        await eachRecord(release, path, ([above = '', below = '']) => {
            parents[child].add(below, above);
            return unknown(parent, above) ?? unknown(child, below);
        });
        if (parents[child].size < levels[child].size) {
            throw release.fault(path, `it leaves some terms of ${fileOf(child)} without a parent, so it is cut short.`);
        }
    }
    return {
        version: await readVersion(release),
        levels,
        parentsOf: (level, code) => parents[level].of(code),
        primarySocOf: (code) => primarySocs.get(code),
    };
}
function byLevel(make) {
    return { LLT: make(), PT: make(), HLT: make(), HLGT: make(), SOC: make() };
}
function fileOf(...levels) {
    return `${levels.join('_').toLowerCase()}.asc`;
}
function eachRecord(release, path, take) {
    const decode = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .valueDecoder */ .e)();
    return release.eachLine(path, (line) => {
        const fields = decode(line).split('$');
        const isWhole = fields.length > 2 && fields[0] !== '' && fields[1] !== '';
        return isWhole ? take(fields) : 'it does not start with two fields that each end with "$".';
    });
}
async function readVersion(release) {
    const path = release.optional('meddra_release.asc');
    let version = null;
    if (path === undefined)
        return version;
    await release.eachLine(path, (line) => {
        version ??= /^(\d+\.\d+)\$/.exec(line.toString('latin1'))?.[1] ?? null;
        return version === null ? 'it does not start with a version, as in "27.1$English$".' : undefined;
    });
    return version;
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
