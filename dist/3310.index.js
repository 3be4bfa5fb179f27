export const id = 3310;
export const ids = [3310,649];
export const modules = {

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 3390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gs: () => (/* binding */ MEDDRA_LEVELS),
/* harmony export */   Hl: () => (/* binding */ DICTIONARY_TITLES),
/* harmony export */   Is: () => (/* binding */ DICTIONARY_NAMES)
/* harmony export */ });
/** Each dictionary's name as its publisher writes it. */
const DICTIONARY_TITLES = {
    meddra: 'MedDRA',
    whodrug: 'WHODrug',
    loinc: 'LOINC',
    unii: 'UNII',
    medrt: 'MED-RT',
    snomed: 'SNOMED CT',
};
const DICTIONARY_NAMES = ['meddra', 'whodrug', 'loinc', 'unii', 'medrt', 'snomed'];
/** From the bottom of the hierarchy to its top. */
const MEDDRA_LEVELS = ['LLT', 'PT', 'HLT', 'HLGT', 'SOC'];


/***/ }),

/***/ 6666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

/** The candidate that a mistyped name most likely means, if any is close. */
function nearest(name, candidates) {
    const typed = name.toLowerCase();
    let best;
    let bestDistance = Math.max(2, Math.ceil(typed.length / 3)) + 1;
    for (const candidate of candidates) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, candidate.toLowerCase());
        if (edits < bestDistance)
            [best, bestDistance] = [candidate, edits];
    }
    return best;
}
/** A sentence to follow an error about an unknown name, with its leading space; empty if nothing is close. */
function didYouMean(name, candidates) {
    const meant = nearest(name, candidates);
    return meant === undefined ? '' : ` Did you mean "${meant}"?`;
}


/***/ }),

/***/ 7551:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ PRODUCT)
/* harmony export */ });
/** A test keeps the version equal to package.json's. */
const PRODUCT = { name: 'sdtm-gate', version: '1.0.0' };


/***/ }),

/***/ 9598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ datasetFromRecords),
/* harmony export */   Q: () => (/* binding */ withoutTrailingBlanks)
/* harmony export */ });
/* harmony import */ var _column_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9724);
/* harmony import */ var _usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8124);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1677);




/** A dataset from records that a program holds in memory. */
function datasetFromRecords(name, records, options = {}) {
    const keys = new Set();
    for (const record of records)
        for (const key of Object.keys(record))
            keys.add(key);
    const declared = options.variables ?? [...keys].map((key) => ({ name: key }));
    const undeclared = [...keys].find((key) => !declared.some((variable) => variable.name === key));
    if (undeclared)
        throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${name}: the records have ${undeclared}, which is not among the variables.`);
    const variables = [];
    const columns = declared.map((variable) => {
        const cells = _column_js__WEBPACK_IMPORTED_MODULE_0__/* .Column */ .V.of(records.map((record) => record[variable.name] ?? null));
        const allNumbers = cells.values.some((cell) => cell !== null) && !cells.values.some((c) => typeof c === 'string');
        const type = variable.type ?? (allNumbers ? 'Num' : 'Char');
        variables.push({ label: null, length: null, ...variable, name: variable.name.toUpperCase(), type });
        return cells.map((cell) => (type === 'Num' ? asNumber(cell, `${name}.${variable.name}`) : asText(cell))).distinct();
    });
    const label = options.label ?? null;
    return new _dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .Dataset */ .jG({ name, label, recordCount: records.length, variables, columns, source: null });
}
function asText(cell) {
    return withoutTrailingBlanks(String(cell ?? ''));
}
function asNumber(cell, variable) {
    if (cell === null || cell === '' || Number.isNaN(cell))
        return null;
    const number = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .toNumber */ .Ro)(cell);
    if (number === null)
        throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${variable} is numeric, but holds ${JSON.stringify(cell)}.`);
    return number;
}
/** Text as SAS compares it. Only spaces are padding; a tab or line break at the end is part of the value. */
function withoutTrailingBlanks(text) {
    let end = text.length;
    while (text.charCodeAt(end - 1) === 0x20)
        end--;
    return text.slice(0, end);
}


/***/ }),

/***/ 8124:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ describeError),
/* harmony export */   e: () => (/* binding */ UsageError)
/* harmony export */ });
/** The product could not judge because of what it was asked or given. The message names the cause and the cure. */
class UsageError extends Error {
    name = 'UsageError';
}
/** What went wrong, whatever was thrown. */
function describeError(error) {
    return error instanceof Error ? error.message : String(error);
}


/***/ }),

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

/***/ 7280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qk: () => (/* binding */ AGENCIES),
/* harmony export */   R6: () => (/* binding */ CATEGORIES),
/* harmony export */   WV: () => (/* binding */ AUTHORITIES),
/* harmony export */   oC: () => (/* binding */ SEVERITIES),
/* harmony export */   zK: () => (/* binding */ compareSeverity)
/* harmony export */ });
/** Worst first. */
const SEVERITIES = ['ERROR', 'WARNING', 'NOTICE'];
const CATEGORIES = [
    'TERMINOLOGY',
    'PRESENCE',
    'CONSISTENCY',
    'LIMIT',
    'FORMAT',
    'FDA_BUSINESS',
    'FDA_TRC',
];
/** Who publishes a cited id. `legacy` ids are the product's own earlier names for a check. */
const AUTHORITIES = ['fda', 'p21', 'cdisc', 'core', 'legacy'];
const AGENCIES = ['FDA', 'PMDA'];
/** Negative where `a` is the worse. */
function compareSeverity(a, b) {
    return SEVERITIES.indexOf(a) - SEVERITIES.indexOf(b);
}


/***/ }),

/***/ 8300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  CATEGORIES: () => (/* reexport */ vocabulary/* CATEGORIES */.R6),
  Column: () => (/* reexport */ column/* Column */.V),
  Dataset: () => (/* reexport */ dataset/* Dataset */.jG),
  FORMATS: () => (/* reexport */ formats/* FORMATS */.hR),
  RowSet: () => (/* reexport */ row_set/* RowSet */.rp),
  SEVERITIES: () => (/* reexport */ vocabulary/* SEVERITIES */.oC),
  Study: () => (/* reexport */ study/* Study */.e),
  UsageError: () => (/* reexport */ usage_error/* UsageError */.e),
  ValidationEngine: () => (/* binding */ ValidationEngine),
  ValidationReport: () => (/* reexport */ validation_report/* ValidationReport */.uA),
  createReport: () => (/* reexport */ createReport),
  datasetFromRecords: () => (/* reexport */ records/* datasetFromRecords */.N),
  defineRule: () => (/* reexport */ rule/* defineRule */.K),
  equals: () => (/* reexport */ value/* equals */.aI),
  isAfter: () => (/* reexport */ date/* isAfter */.dS),
  isBefore: () => (/* reexport */ date/* isBefore */.Y8),
  isBlank: () => (/* reexport */ value/* isBlank */.z3),
  isFilled: () => (/* reexport */ value/* isFilled */.lq),
  locationSchema: () => (/* reexport */ locationSchema),
  matches: () => (/* reexport */ value/* matches */.cK),
  not: () => (/* reexport */ value/* not */.AU),
  numberThat: () => (/* reexport */ value/* numberThat */.R4),
  oneOf: () => (/* reexport */ value/* oneOf */.yL),
  parseDate: () => (/* reexport */ date/* parseDate */._U),
  parseReport: () => (/* reexport */ parseReport),
  render: () => (/* binding */ render),
  reportSchema: () => (/* reexport */ reportSchema),
  validate: () => (/* binding */ src_validate),
  validationReportSchema: () => (/* reexport */ validationReportSchema),
  validationResultSchema: () => (/* reexport */ validationResultSchema)
});

// EXTERNAL MODULE: ./rules/index.ts + 188 modules
var rules = __webpack_require__(5926);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/engine/engine.ts
var engine = __webpack_require__(7586);
// EXTERNAL MODULE: ./src/report/formats.ts
var formats = __webpack_require__(5226);
// EXTERNAL MODULE: ./src/report/redact.ts
var redact = __webpack_require__(649);
// EXTERNAL MODULE: ./src/validate.ts + 4 modules
var validate = __webpack_require__(5126);
// EXTERNAL MODULE: ./src/data/column.ts
var column = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/data/dataset.ts
var dataset = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/data/date.ts
var date = __webpack_require__(4394);
// EXTERNAL MODULE: ./src/data/records.ts
var records = __webpack_require__(9598);
// EXTERNAL MODULE: ./src/data/row-set.ts
var row_set = __webpack_require__(6745);
// EXTERNAL MODULE: ./src/data/study.ts
var study = __webpack_require__(4465);
// EXTERNAL MODULE: ./src/data/value.ts
var value = __webpack_require__(1677);
// EXTERNAL MODULE: ./src/engine/rule.ts
var rule = __webpack_require__(7466);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(2857);
// EXTERNAL MODULE: ./src/engine/vocabulary.ts
var vocabulary = __webpack_require__(7280);
;// CONCATENATED MODULE: ./src/engine/schema.ts


const countSchema = schemas/* int */.Whr().nonnegative();
const valuesSchema = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig(), schemas/* null */.chJ()]));
const severity = schemas/* enum */.k5n(vocabulary/* SEVERITIES */.oC);
const ids = schemas/* array */.YOg(schemas/* string */.YjP());
const locationSchema = schemas/* object */.Ikc({
    file: schemas/* string */.YjP().nullable(),
    record: schemas/* int */.Whr().positive().nullable().describe('Counts from 1 within the file. Null unless about a record.'),
    line: schemas/* int */.Whr().positive().nullable().describe('Set only where the file has real lines.'),
    values: valuesSchema.describe('The subject, and the variables that the finding is about.'),
    keys: valuesSchema.describe("The record's other identifying variables."),
    expected: schemas/* string */.YjP().nullable(),
    message: schemas/* string */.YjP().optional().describe("This location's own message, where the result has several."),
    change: schemas/* enum */.k5n(['new', 'unchanged']).optional().describe('Set when the study was compared with a base.'),
    waiver: schemas/* object */.Ikc({ reason: schemas/* string */.YjP(), expires: schemas/* string */.YjP().nullable() }).optional(),
});
const validationResultSchema = schemas/* object */.Ikc({
    ruleId: schemas/* string */.YjP(),
    ruleDescription: schemas/* string */.YjP(),
    category: schemas/* enum */.k5n(vocabulary/* CATEGORIES */.R6),
    severity,
    defaultSeverity: severity.describe('The severity before the profile and the configuration changed it.'),
    rejectedBy: schemas/* array */.YOg(schemas/* enum */.k5n(vocabulary/* AGENCIES */.Qk)).describe('The agencies that would reject a submission for it.'),
    domain: schemas/* string */.YjP().nullable(),
    dataset: schemas/* string */.YjP().nullable().describe('The physical dataset: QSPH, where the domain is QS.'),
    variable: schemas/* string */.YjP().nullable(),
    message: schemas/* string */.YjP(),
    fixSuggestion: schemas/* string */.YjP(),
    affectedCount: countSchema.describe('The true total, however few locations are listed.'),
    waivedCount: countSchema.describe('How many of those a waiver accepts.'),
    waiverReasons: schemas/* array */.YOg(schemas/* string */.YjP()),
    newCount: countSchema.nullable().describe('How many are new and not waived. Null without a comparison.'),
    p21Equivalent: schemas/* string */.YjP().nullable(),
    references: schemas/* object */.Ikc({ fda: ids, p21: ids, cdisc: ids, core: ids }),
    locations: schemas/* array */.YOg(locationSchema),
});
const unjudgedSchema = schemas/* object */.Ikc({ ruleId: schemas/* string */.YjP(), dataset: schemas/* string */.YjP().nullable(), reason: schemas/* string */.YjP() });
const coveredSchema = schemas/* object */.Ikc({ ruleId: schemas/* string */.YjP(), by: ids });
const ruleOutcomeSchema = schemas/* object */.Ikc({
    ruleId: schemas/* string */.YjP(),
    description: schemas/* string */.YjP().optional(),
    outcome: schemas/* enum */.k5n(['passed', 'failed', 'not applicable', 'skipped', 'covered', 'crashed']),
});
const countsSchema = schemas/* object */.Ikc({ errors: countSchema, warnings: countSchema, notices: countSchema });
const datasetSummarySchema = schemas/* object */.Ikc({
    name: schemas/* string */.YjP(),
    domain: schemas/* string */.YjP(),
    class: schemas/* string */.YjP().nullable(),
    label: schemas/* string */.YjP().nullable(),
    file: schemas/* string */.YjP().nullable(),
    format: schemas/* string */.YjP().nullable(),
    sizeBytes: countSchema.nullable(),
    recordCount: countSchema,
    variableCount: countSchema,
});
const validationReportSchema = schemas/* object */.Ikc({
    studyId: schemas/* string */.YjP().nullable(),
    path: schemas/* string */.YjP(),
    standard: schemas/* object */.Ikc({
        name: schemas/* string */.YjP(),
        version: schemas/* string */.YjP(),
        terminology: schemas/* string */.YjP(),
        reason: schemas/* string */.YjP().describe('Why this guide and version.'),
        terminologyReason: schemas/* string */.YjP(),
    }),
    domainsValidated: ids,
    totalRulesRun: countSchema,
    errorCount: countSchema.describe('Results, not records. Wholly waived ones are not counted.'),
    warningCount: countSchema,
    noticeCount: countSchema,
    passRate: schemas/* number */.aig().min(0).max(100).describe('The percentage of domains with no error.'),
    submissionReady: schemas/* boolean */.zMY(),
    notReadyBecause: schemas/* array */.YOg(schemas/* string */.YjP()),
    summaryByDomain: schemas/* record */.g1P(schemas/* string */.YjP(), countsSchema),
    summaryByCategory: schemas/* record */.g1P(schemas/* string */.YjP(), countsSchema),
    results: schemas/* array */.YOg(validationResultSchema).describe('One per rule, dataset, variable and severity, worst first.'),
    skipped: schemas/* array */.YOg(unjudgedSchema),
    crashed: schemas/* array */.YOg(unjudgedSchema),
    covered: schemas/* array */.YOg(coveredSchema).describe('Published rules that were not run because built-in rules do their check.'),
    rules: schemas/* array */.YOg(ruleOutcomeSchema),
    datasets: schemas/* array */.YOg(datasetSummarySchema),
    notes: schemas/* array */.YOg(schemas/* string */.YjP()),
});

// EXTERNAL MODULE: ./src/engine/validation-report.ts
var validation_report = __webpack_require__(2354);
// EXTERNAL MODULE: ./src/config/config-file.ts
var config_file = __webpack_require__(3797);
// EXTERNAL MODULE: ./src/data/product.ts
var product = __webpack_require__(7551);
// EXTERNAL MODULE: ./src/review/gate.ts
var review_gate = __webpack_require__(8281);
// EXTERNAL MODULE: ./src/pipeline/audit.ts
var audit = __webpack_require__(605);
;// CONCATENATED MODULE: ./src/pipeline/in-memory.ts




/** The gate's verdict on a study that was validated in memory, as a report that `render` takes. */
function createReport(study, { failOn } = {}) {
    const gate = (0,review_gate/* judgeGate */.$U)(study.results, (0,review_gate/* gateSettings */.dJ)((0,config_file/* parseSettings */.P$)({ failOn })));
    return {
        schemaVersion: 1,
        generatedAt: (0,audit/* reportTime */.m)(),
        passed: (0,review_gate/* hasPassed */.Pc)(gate, [study]),
        gate,
        guard: null,
        studies: [{ ...study, comparison: null }],
        waivers: [],
        notes: [],
        audit: { product: product/* PRODUCT */.A, configFile: null, settings: {}, dictionaries: {}, checksums: null },
    };
}

// EXTERNAL MODULE: ./src/config/mistakes.ts
var mistakes = __webpack_require__(1069);
;// CONCATENATED MODULE: ./src/review/schema.ts


const cell = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig(), schemas/* null */.chJ()]);
const datasetDiffSchema = schemas/* object */.Ikc({
    dataset: schemas/* string */.YjP(),
    status: schemas/* enum */.k5n(['added', 'removed', 'changed', 'unchanged', 'unreadable']),
    records: schemas/* object */.Ikc({
        before: countSchema,
        after: countSchema,
        added: countSchema,
        removed: countSchema,
        changed: countSchema,
    }),
    subjects: schemas/* object */.Ikc({
        gainedCount: countSchema,
        lostCount: countSchema,
        gained: schemas/* array */.YOg(schemas/* string */.YjP()).describe('The first of them.'),
        lost: schemas/* array */.YOg(schemas/* string */.YjP()),
    }),
    variablesAdded: schemas/* array */.YOg(schemas/* string */.YjP()),
    variablesRemoved: schemas/* array */.YOg(schemas/* string */.YjP()),
    attributes: schemas/* array */.YOg(schemas/* object */.Ikc({ variable: schemas/* string */.YjP().nullable(), attribute: schemas/* string */.YjP(), before: cell, after: cell }))
        .describe("Changed labels, types, lengths, formats and order. A null variable means the dataset's own."),
    changedCellCount: countSchema,
    cells: schemas/* array */.YOg(schemas/* object */.Ikc({ record: schemas/* int */.Whr().positive(), keys: valuesSchema, variable: schemas/* string */.YjP(), before: cell, after: cell }))
        .describe('The first changed cells.'),
});
const comparisonSchema = schemas/* object */.Ikc({
    base: schemas/* string */.YjP().describe('The folder or git ref.'),
    unavailableBecause: schemas/* string */.YjP().nullable().describe('Set where the base could not be had, so that all counts as new.'),
    new: countsSchema.describe('Results with a new location that is not waived.'),
    fixed: schemas/* array */.YOg(validationResultSchema).describe('What the base had and this version has not, located in the base.'),
    diff: schemas/* array */.YOg(datasetDiffSchema),
});
const waiverUseSchema = schemas/* object */.Ikc({
    file: schemas/* string */.YjP(),
    line: schemas/* int */.Whr().positive().nullable(),
    rule: schemas/* string */.YjP(),
    dataset: schemas/* string */.YjP().nullable(),
    reason: schemas/* string */.YjP(),
    expires: schemas/* string */.YjP().nullable(),
    status: schemas/* enum */.k5n(['used', 'unused', 'expired']),
    matchedCount: countSchema.describe('The locations that it accepts or, if expired, would accept.'),
});
const policyChangeSchema = schemas/* object */.Ikc({
    file: schemas/* string */.YjP(),
    kind: schemas/* enum */.k5n(['configuration', 'waivers', 'rules']),
    status: schemas/* enum */.k5n(['added', 'removed', 'changed']),
    details: schemas/* array */.YOg(schemas/* string */.YjP()).optional().describe('The settings or waivers that differ, one to a line.'),
});
const guardSchema = schemas/* object */.Ikc({
    judgedBy: schemas/* enum */.k5n(['head', 'base']).describe('Whose configuration, waivers and rules gave the verdict.'),
    changes: schemas/* array */.YOg(policyChangeSchema),
    silenced: schemas/* array */.YOg(schemas/* object */.Ikc({ ruleId: schemas/* string */.YjP(), dataset: schemas/* string */.YjP().nullable(), count: countSchema, how: schemas/* string */.YjP() }))
        .describe("What the base's configuration, waivers and rules would report, and the changed ones do not."),
});
const gateSchema = schemas/* object */.Ikc({
    mode: schemas/* enum */.k5n(['all', 'new']),
    failOn: schemas/* enum */.k5n(['error', 'warning', 'notice', 'never']),
    blocking: countsSchema.describe('The results that block, over all studies.'),
});

;// CONCATENATED MODULE: ./src/report/schema.ts



const auditSchema = schemas/* object */.Ikc({
    product: schemas/* object */.Ikc({ name: schemas/* string */.YjP(), version: schemas/* string */.YjP() }),
    configFile: schemas/* string */.YjP().nullable(),
    settings: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).describe('What the file and the flags set, as sdtm-gate.yml spells it.'),
    dictionaries: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP().nullable()).describe('The version of each dictionary given.'),
    checksums: schemas/* array */.YOg(schemas/* object */.Ikc({ file: schemas/* string */.YjP(), sha256: schemas/* string */.YjP() })).nullable(),
});
/** The JSON report. Every other format is made from it. */
const reportSchema = schemas/* object */.Ikc({
    schemaVersion: schemas/* literal */.euz(1),
    generatedAt: schemas/* string */.YjP(),
    passed: schemas/* boolean */.zMY().describe("The gate's verdict, over all studies. False too when a rule crashed."),
    gate: gateSchema,
    guard: guardSchema.nullable().describe('Set when the change alters configuration, waivers or rules.'),
    studies: schemas/* array */.YOg(validationReportSchema.extend({ comparison: comparisonSchema.nullable() })),
    removedStudies: schemas/* array */.YOg(schemas/* string */.YjP())
        .optional()
        .describe('With a base: the folders of its studies that this version lacks.'),
    waivers: schemas/* array */.YOg(waiverUseSchema),
    notes: schemas/* array */.YOg(schemas/* string */.YjP()),
    audit: auditSchema,
});

;// CONCATENATED MODULE: ./src/report/parse.ts



const NEWEST_VERSION = reportSchema.shape.schemaVersion.value;
const MAX_MISTAKES_SHOWN = 10;
/** Reads a stored JSON report. `file` names it in the UsageError for one that is malformed or of a newer format. */
function parseReport(json, file = 'The report') {
    const content = parseJson(json, file);
    if (typeof content !== 'object' || content === null || !('schemaVersion' in content))
        throw new usage_error/* UsageError */.e(`${file}: This is not a JSON report of sdtm-gate, since it has no schemaVersion.`);
    const version = content.schemaVersion;
    if (typeof version === 'number' && version > NEWEST_VERSION) {
        throw new usage_error/* UsageError */.e(`${file}: This report has format version ${version}, and this release reads up to ${NEWEST_VERSION}. Upgrade sdtm-gate.`);
    }
    const checked = (0,mistakes/* check */.z)(reportSchema, content);
    if ('data' in checked)
        return checked.data;
    const shown = checked.mistakes
        .slice(0, MAX_MISTAKES_SHOWN)
        .map(({ path, message }) => `${file}: At /${path.join('/')}: ${message}`);
    const more = checked.mistakes.length - shown.length;
    throw new usage_error/* UsageError */.e([...shown, ...(more > 0 ? [`And ${more} more.`] : [])].join('\n'));
}
function parseJson(json, file) {
    try {
        return JSON.parse(json.replace(/^\uFEFF/, ''));
    }
    catch (error) {
        // The parser's message may quote the text, which holds subjects' values.
        const position = /at position \d+/.exec((0,usage_error/* describeError */.U)(error));
        throw new usage_error/* UsageError */.e(`${file}: This is not valid JSON${position ? ` ${position[0]}` : ''}.`);
    }
}

;// CONCATENATED MODULE: ./src/index.ts
// The library. Every name here is a promise, which test/promises/surface.txt lists.







/** Validates studies on disk, as the command line does. Rejects with UsageError where it cannot judge. */
async function src_validate(options = {}) {
    const report = await (0,validate/* validate */.tf)(options);
    return report.audit.settings['show-values'] === 'none' ? (0,redact.withoutValues)(report) : report;
}
/** A report as text or, for `xlsx` and `csv`, as bytes. */
async function render(report, format, options = {}) {
    if ((0,formats/* isFormat */.s2)(format))
        return (0,formats/* render */.XX)(report, format, options);
    throw new usage_error/* UsageError */.e(`The format must be ${(0,wording/* listed */.KE)(formats/* FORMATS */.hR, 'or')}, not ${JSON.stringify(format)}.`);
}
/** Runs rules on datasets that a program holds in memory. For files, call `validate`. */
class ValidationEngine extends engine/* Engine */.N {
    /** Registers the built-in rules. */
    registerDefaults() {
        return this.register(...rules.BUILT_IN_RULES);
    }
}

















/***/ }),

/***/ 5226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WV: () => (/* binding */ withDefaultLocations),
/* harmony export */   XX: () => (/* binding */ render),
/* harmony export */   Z1: () => (/* binding */ EXTENSIONS),
/* harmony export */   __: () => (/* binding */ locationsWanted),
/* harmony export */   fd: () => (/* binding */ formatOfFile),
/* harmony export */   hR: () => (/* binding */ FORMATS),
/* harmony export */   s2: () => (/* binding */ isFormat)
/* harmony export */ });
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8124);
/* harmony import */ var _engine_results_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4812);
/* harmony import */ var _listing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8726);



const FORMATS = ['text', 'json', 'markdown', 'html', 'xlsx', 'csv', 'sarif', 'junit', 'csdrg'];
/** A writer loads only when it is asked for. */
const WRITERS = {
    text: async () => (await Promise.all(/* import() */[__webpack_require__.e(3624), __webpack_require__.e(9774)]).then(__webpack_require__.bind(__webpack_require__, 7393))).renderText,
    json: async () => (await __webpack_require__.e(/* import() */ 2794).then(__webpack_require__.bind(__webpack_require__, 2794))).writeJson,
    markdown: async () => (await __webpack_require__.e(/* import() */ 6604).then(__webpack_require__.bind(__webpack_require__, 6604))).writeMarkdown,
    html: async () => (await Promise.all(/* import() */[__webpack_require__.e(1016), __webpack_require__.e(4059)]).then(__webpack_require__.bind(__webpack_require__, 4059))).writeHtml,
    xlsx: async () => (await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(1016), __webpack_require__.e(7499)]).then(__webpack_require__.bind(__webpack_require__, 7499))).writeWorkbook,
    csv: async () => (await __webpack_require__.e(/* import() */ 5526).then(__webpack_require__.bind(__webpack_require__, 5526))).writeCsv,
    sarif: async () => (await Promise.all(/* import() */[__webpack_require__.e(1016), __webpack_require__.e(643)]).then(__webpack_require__.bind(__webpack_require__, 5881))).writeSarif,
    junit: async () => (await Promise.all(/* import() */[__webpack_require__.e(1016), __webpack_require__.e(2998)]).then(__webpack_require__.bind(__webpack_require__, 617))).writeJunit,
    csdrg: async () => (await Promise.all(/* import() */[__webpack_require__.e(1016), __webpack_require__.e(1215)]).then(__webpack_require__.bind(__webpack_require__, 1215))).writeReviewersGuide,
};
/** The extension that each format's files usually have. */
const EXTENSIONS = {
    text: '.txt',
    json: '.json',
    markdown: '.md',
    html: '.html',
    xlsx: '.xlsx',
    csv: '.csv',
    sarif: '.sarif',
    junit: '.xml',
    csdrg: '.csdrg.md',
};
/** How many locations a format lists in all, where the user set no limit. The others list a sample of each result. */
const LOCATIONS = {
    html: 100_000,
    xlsx: _listing_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_SHEET_ROWS */ .$6,
    csv: _listing_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_SHEET_ROWS */ .$6,
    sarif: 25_000,
    // It lists none, but gives every message that they have.
    csdrg: 25_000,
};
/** How many locations, over all results, a run must give to serve these formats. Zero where a sample will do. */
function locationsWanted(formats) {
    return Math.max(0, ...formats.map((format) => LOCATIONS[format] ?? 0));
}
/** The report as one format lists it, from a run that gave more locations for another's sake. A user's limit stands. */
function withDefaultLocations(report, format) {
    if ('max-locations' in report.audit.settings)
        return report;
    return (0,_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .withinLocations */ .Kz)(report, locationsWanted([format]), _engine_results_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULT_MAX_LOCATIONS */ .sr);
}
function isFormat(name) {
    return FORMATS.some((format) => format === name);
}
/** The format that a file's name asks for. */
function formatOfFile(file) {
    const name = file
        .toLowerCase()
        .replace(/\.sarif\.json$/, '.sarif')
        .replace(/\.htm$/, '.html');
    return FORMATS.findLast((format) => name.endsWith(EXTENSIONS[format]));
}
async function render(report, format, options = {}) {
    const write = await WRITERS[format]();
    try {
        return await write(report, options);
    }
    catch (error) {
        if (!(error instanceof RangeError && error.message === 'Invalid string length'))
            throw error;
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The ${format} report would pass 512 MB, the most text that Node can hold. List fewer records with "max-locations", or check fewer rules with "only".`);
    }
}


/***/ }),

/***/ 8726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ MAX_SHEET_ROWS),
/* harmony export */   Kz: () => (/* binding */ withinLocations),
/* harmony export */   eM: () => (/* binding */ describeCut)
/* harmony export */ });
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5668);
/* harmony import */ var _engine_fair_share_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6040);
// How many of a result's locations a report lists. The counts always stay the true totals.


/** The rows of a sheet of Excel, less one for the headings. */
const MAX_SHEET_ROWS = 1_048_575;
/** The same report with at most `total` locations, unless it takes more to leave each result `least` of them. */
function withinLocations(report, total, least = 1) {
    const results = report.studies.flatMap((study) => [...study.results, ...(study.comparison?.fixed ?? [])]);
    const lengths = results.map(({ locations }) => locations.length);
    const limit = Math.max(least, (0,_engine_fair_share_js__WEBPACK_IMPORTED_MODULE_0__/* .fairShare */ ._)(lengths, total));
    const cut = (some) => some.map((result) => ({ ...result, locations: result.locations.slice(0, limit) }));
    return {
        ...report,
        studies: report.studies.map((study) => ({
            ...study,
            results: cut(study.results),
            comparison: study.comparison && { ...study.comparison, fixed: cut(study.comparison.fixed) },
        })),
    };
}
/** "Only 100 of 2,500 locations are listed.", or null where all are. */
function describeCut(results) {
    const listed = results.reduce((sum, { locations }) => sum + locations.length, 0);
    const total = results.reduce((sum, { affectedCount }) => sum + affectedCount, 0);
    if (listed >= total)
        return null;
    return `Only ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(listed)} of ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(total, 'location')} ${listed === 1 ? 'is' : 'are'} listed.`;
}


/***/ }),

/***/ 649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withoutValues: () => (/* binding */ withoutValues)
/* harmony export */ });
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8841);


/** The terms nearest to a wrong value give it away: "Did you mean "PLACEBO"?" beside a record's number unblinds it. */
const SUGGESTION = / ?Did you mean ".*?"\?(?= [A-Z]|$)/gs;
/** The same report with no subject id and no cell value. Counts, names, record numbers and lines stay. */
function withoutValues(report) {
    const mask = subjectMask(report);
    return {
        ...report,
        studies: report.studies.map(({ comparison, ...study }) => ({
            ...study,
            results: study.results.map((result) => redactResult(result, mask)),
            // An exception may quote the value that it choked on.
            crashed: study.crashed.map((crash) => ({ ...crash, reason: 'the cause is withheld, as it may quote a value' })),
            comparison: comparison && {
                ...comparison,
                fixed: comparison.fixed.map((result) => redactResult(result, mask)),
                diff: comparison.diff.map(redactDiff),
            },
        })),
        // The subject of an unused waiver is in no finding, so it could not be masked.
        waivers: report.waivers.map((waiver) => ({
            ...waiver,
            reason: waiver.status === 'unused' ? '(withheld)' : mask(waiver.reason),
        })),
    };
}
function redactResult(result, mask) {
    const redact = ({ waiver, ...location }) => ({
        ...location,
        values: {},
        keys: {},
        expected: null,
        ...(waiver && { waiver: { ...waiver, reason: mask(waiver.reason) } }),
    });
    const isAboutNames = result.locations.length > 0 && result.locations.every(({ record }) => record === null);
    return {
        ...result,
        fixSuggestion: isAboutNames ? result.fixSuggestion : result.fixSuggestion.replace(SUGGESTION, ''),
        waiverReasons: result.waiverReasons.map(mask),
        locations: result.locations.map(redact),
    };
}
function redactDiff(diff) {
    return { ...diff, subjects: { ...diff.subjects, gained: [], lost: [] }, cells: [] };
}
/** A waiver's reason is free text, and often names its subject. This hides the subjects that the report knows of. */
function subjectMask({ studies, waivers }) {
    const results = studies.flatMap((study) => [...study.results, ...(study.comparison?.fixed ?? [])]);
    if (waivers.length === 0 && results.every(({ waiverReasons }) => waiverReasons.length === 0))
        return (text) => text;
    const subjects = new Set();
    for (const { locations } of results)
        for (const { values } of locations)
            for (const name of _data_domain_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBJECT_VARIABLES */ .Fs)
                if (values[name])
                    subjects.add(String(values[name]));
    const masked = new Map();
    const hide = (text) => [...subjects]
        .filter((subject) => text.includes(subject))
        .sort((a, b) => b.length - a.length)
        .reduce((rest, subject) => rest.replaceAll(subject, '(subject)'), text);
    return (text) => (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(masked, text, () => hide(text));
}


/***/ })

};
