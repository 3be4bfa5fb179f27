export const id = 4903;
export const ids = [4903,1526];
export const modules = {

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

/***/ 6959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ LocationCount)
/* harmony export */ });
/* harmony import */ var _data_row_set_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6745);

/** Counts locations as results do: a record that several findings of one result share counts once. */
class LocationCount {
    limit;
    #seen = new Map();
    #total = 0;
    constructor(limit = Infinity) {
        this.limit = limit;
    }
    static of(findings) {
        const count = new LocationCount();
        for (const finding of findings)
            count.admit(finding);
        return count.#total;
    }
    /** Counts as much of a finding as the limit has room for, and returns that. */
    admit(finding) {
        const { rule, datasetName, variables, severity, rows } = finding;
        const room = this.limit - this.#total;
        if (!rows) {
            if (room > 0)
                this.#total++;
            return room > 0 ? finding : undefined;
        }
        const key = JSON.stringify([rule.id, datasetName, variables[0], severity, rows.size]);
        const seen = this.#seen.get(key) ?? _data_row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .RowSet */ .rp.none(rows.size);
        const unseen = rows.except(seen);
        const counted = unseen.count > room ? _data_row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .RowSet */ .rp.of(rows.size, unseen.first(room)) : unseen;
        this.#total += counted.count;
        this.#seen.set(key, seen.or(counted));
        const admitted = rows.and(seen).or(counted);
        return admitted.isEmpty ? undefined : { ...finding, rows: admitted };
    }
}


/***/ }),

/***/ 1526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ hasReason),
/* harmony export */   d: () => (/* binding */ parseWaivers),
/* harmony export */   readWaivers: () => (/* binding */ readWaivers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_decode_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7184);
/* harmony import */ var _config_yaml_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2434);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8124);
/* harmony import */ var _read_system_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5732);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8463);






/** `file` is the path as messages show it. Rejects with UsageError. */
async function readWaivers(path, file, resolver) {
    let bytes;
    try {
        bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        if (!(0,_read_system_error_js__WEBPACK_IMPORTED_MODULE_3__/* .isSystemError */ .O)(error))
            throw error;
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(`The waivers in ${file} cannot be read: ${(0,_read_system_error_js__WEBPACK_IMPORTED_MODULE_3__/* .describeSystemError */ .Z)(error)}.`);
    }
    return parseWaivers({ file, text: (0,_config_decode_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)(bytes) }, resolver);
}
async function parseWaivers(source, resolver) {
    const entries = (await (0,_config_yaml_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlFile */ .BU)(source, _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .waiversFileSchema */ .fs, _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .WAIVERS_FORMAT_VERSION */ .TU)).waivers ?? [];
    const lines = entries.length === 0 ? [] : await linesOf(source.text);
    const waivers = entries.map((entry, i) => ({
        entry,
        line: lines[i]?.entry ?? null,
        parts: resolver.resolveOwn(entry.rule),
    }));
    const mistakes = waivers.flatMap(({ entry, parts }, i) => parts.length > 0 ? [] : [`${source.file}:${lines[i]?.rule ?? 1}: ${resolver.describeUnknown(entry.rule)}`]);
    if (mistakes.length > 0)
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(mistakes.join('\n'));
    return { ...source, waivers };
}
async function linesOf(text) {
    const { isMap, isNode, isSeq, LineCounter, parseDocument } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 8815, 19));
    const lineCounter = new LineCounter();
    const list = parseDocument(text.replace(/\r(?!\n)/g, '\n'), { lineCounter }).get('waivers');
    const lineOf = (node) => lineCounter.linePos(isNode(node) ? (node.range?.[0] ?? 0) : 0).line;
    return (isSeq(list) ? list.items : []).map((item) => ({
        entry: lineOf(item),
        rule: lineOf((isMap(item) && item.get('rule', true)) || item),
    }));
}
/** Whether someone has written a reason, and not left a placeholder. */
function hasReason({ reason }) {
    return (/\p{L}/u.test(reason) &&
        !/^\W*(?:(?:TODO|TBD|FIXME)\b|(?:TO DO|X+|N\/?A|NONE|REASON)\W*$)/i.test(reason.replace(/\P{ASCII}/gu, 'a')));
}


/***/ }),

/***/ 4903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WaiverLedger: () => (/* binding */ WaiverLedger),
  claim: () => (/* binding */ claim)
});

// EXTERNAL MODULE: ./src/data/grouped.ts
var grouped = __webpack_require__(5814);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/review/location-count.ts
var location_count = __webpack_require__(6959);
// EXTERNAL MODULE: ./src/review/waivers/file.ts
var waivers_file = __webpack_require__(1526);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/data/records.ts
var records = __webpack_require__(9598);
// EXTERNAL MODULE: ./src/data/value.ts
var data_value = __webpack_require__(1677);
// EXTERNAL MODULE: ./src/engine/citations.ts
var citations = __webpack_require__(6188);
;// CONCATENATED MODULE: ./src/review/waivers/select.ts




/** A study's folder may be written from the waivers file, as all paths in files are, or as reports show it. */
function namesStudy({ study: named }, study, waiversFile) {
    if (named === undefined || anyOf(named)(study.id))
        return true;
    const path = String(named).replaceAll('\\', '/');
    return [external_node_path_.posix.dirname(waiversFile), '.'].some((folder) => external_node_path_.posix.join(folder, path, '.').replace(/\/$/, '') === study.path);
}
function namesDataset({ dataset }, name, domain) {
    return dataset === undefined || [name, domain].includes(dataset.toUpperCase());
}
/** What a waiver names of a finding: some of its records, all of one that has no records, or nothing. */
function select_select({ entry, parts }, finding) {
    const { rule, dataset, datasetName, domain, variables, message, rows } = finding;
    const resolve = (name) => dataset?.resolve(name.toUpperCase()) ?? name.toUpperCase();
    const isNamed = parts.some((part) => part.rule.id === rule.id && (0,citations/* includesFinding */.li)({ ...part, rule }, finding)) &&
        namesDataset(entry, datasetName, domain) &&
        (entry.variable === undefined || resolve(entry.variable) === variables[0]?.toUpperCase()) &&
        (entry.message === undefined || message.includes(entry.message));
    if (!isNamed)
        return false;
    // A name that is neither a variable nor shown with the finding matches nothing, not even a blank.
    const shows = (row, name, test) => Object.entries(finding.moreValues(row)).some(([shown, value]) => shown.toUpperCase() === resolve(name) && test(value));
    const demands = [entry.keys, entry.values].flatMap((conditions) => (conditions ? [[conditions].flat()] : []));
    if (!rows || !dataset) {
        const holds = (condition) => Object.entries(condition).every(([name, wanted]) => shows(0, name, anyOf(wanted)));
        return demands.every((alternatives) => alternatives.some(holds));
    }
    const narrow = (among, [name, wanted]) => {
        const test = anyOf(wanted);
        if (!dataset.has(resolve(name)))
            return among.filter((row) => shows(row, name, test));
        const column = dataset.column(resolve(name));
        const isFew = among.count < column.values.length + column.length / 32;
        return isFew ? among.filter((row) => test(column.at(row))) : among.and(column.where(test));
    };
    return demands.reduce((among, alternatives) => alternatives.reduce((found, condition) => found.or(Object.entries(condition).reduce(narrow, among)), dataset.none), rows);
}
/** YAML reads 001 as the number 1, which must still find the text "001"; quoted text finds only the same text. */
function anyOf(wanted) {
    const values = [wanted].flat().map((value) => {
        if (typeof value === 'boolean')
            return String(value).toUpperCase();
        return typeof value === 'string' ? (0,records/* withoutTrailingBlanks */.Q)(value) : value;
    });
    const asWritten = new Set(values.map((value) => (0,data_value/* comparable */.Zm)(value, false)));
    const asNumbers = new Set(values.map((value) => (0,data_value/* comparable */.Zm)(value, true)));
    return (value) => {
        if (typeof value === 'number')
            return asNumbers.has((0,data_value/* comparable */.Zm)(value, true));
        return asWritten.has(value ?? '') || asWritten.has((0,data_value/* comparable */.Zm)(value, true));
    };
}

;// CONCATENATED MODULE: ./src/review/waivers/ledger.ts





/** Gives each waiver in turn what it names of the findings that are still open. */
function claim(waivers, findings) {
    // Where a waiver's count is exceeded, it is the new locations that stay open.
    const oldFirst = findings.toSorted((a, b) => Number(a.change === 'new') - Number(b.change === 'new'));
    const byRule = (0,grouped/* grouped */.z)(oldFirst, ({ rule }) => rule.id);
    const claimed = new Map();
    for (const waiver of waivers) {
        const taken = [];
        const count = new location_count/* LocationCount */.r(waiver.entry.count);
        const take = (finding) => {
            const named = select_select(waiver, finding);
            const admitted = named !== false && count.admit(named === true ? finding : { ...finding, rows: named });
            if (!admitted)
                return [finding];
            taken.push(admitted);
            const rest = admitted.rows && finding.rows?.except(admitted.rows);
            return rest && !rest.isEmpty ? [{ ...finding, rows: rest }] : [];
        };
        for (const id of new Set(waiver.parts.map(({ rule }) => rule.id)))
            byRule.set(id, byRule.get(id)?.flatMap(take) ?? []);
        claimed.set(waiver, taken);
    }
    return { open: [...byRule.values()].flat(), claimed };
}
/** Applies a file of waivers to one study after another, and keeps account of what each did. */
class WaiverLedger {
    #file;
    #today;
    #matched = new Map();
    /** Those that named a study of the run, and those among them that could not have matched all that they might. */
    #tried = new Set();
    #untested = new Set();
    /** Expiry goes by the real date, which no environment variable changes. */
    constructor(file, today = new Date().toISOString().slice(0, 10)) {
        this.#file = file;
        this.#today = today;
    }
    /** The run's findings, those that are accepted marked so. `isWanted` is false of a part of a rule left out of the run. */
    apply(run, isWanted = () => true) {
        const waivers = this.#naming(run.study);
        const working = waivers.filter((waiver) => (0,waivers_file/* hasReason */.D)(waiver.entry) && !this.#isExpired(waiver));
        const { open, claimed } = claim(working, run.findings);
        const expired = waivers.filter((waiver) => this.#isExpired(waiver));
        for (const [waiver, findings] of [...claimed, ...claim(expired, open).claimed])
            this.#matched.set(waiver, (this.#matched.get(waiver) ?? 0) + location_count/* LocationCount */.r.of(findings));
        for (const waiver of waivers) {
            this.#tried.add(waiver);
            if (!isWanted(waiver) || !couldMatch(waiver, run))
                this.#untested.add(waiver);
        }
        const waived = [...claimed].flatMap(([{ entry }, findings]) => findings.map((finding) => ({ ...finding, waiver: { reason: entry.reason, expires: entry.expires ?? null } })));
        return [...open, ...waived];
    }
    /** The findings that no entry names, not even one that has expired or lacks its reason. */
    unlisted({ study, findings }) {
        return claim(this.#naming(study), findings).open;
    }
    /** A waiver that matched nothing is left out unless it had every chance. `hasAllStudies` is asked only if it matters. */
    async uses(hasAllStudies) {
        const { file, waivers } = this.#file;
        const isIdle = (waiver) => !this.#matched.get(waiver) && !this.#isExpired(waiver);
        const isComplete = waivers.some(isIdle) && (await hasAllStudies());
        const hadItsChance = (waiver) => !this.#untested.has(waiver) && (isComplete || (waiver.entry.study !== undefined && this.#tried.has(waiver)));
        return waivers
            .filter((waiver) => !isIdle(waiver) || ((0,waivers_file/* hasReason */.D)(waiver.entry) && hadItsChance(waiver)))
            .map((waiver) => ({
            file,
            line: waiver.line,
            rule: waiver.entry.rule,
            dataset: waiver.entry.dataset?.toUpperCase() ?? null,
            reason: waiver.entry.reason,
            expires: waiver.entry.expires ?? null,
            status: this.#isExpired(waiver) ? 'expired' : isIdle(waiver) ? 'unused' : 'used',
            matchedCount: this.#matched.get(waiver) ?? 0,
        }));
    }
    get notes() {
        const lines = this.#file.waivers.filter(({ entry }) => !(0,waivers_file/* hasReason */.D)(entry)).map(({ line }) => String(line));
        if (lines.length === 0)
            return [];
        const where = lines.length === 1 ? 'line' : 'lines';
        const first = lines.length > 9 ? [...lines.slice(0, 8), 'others'] : lines;
        return [
            `${(0,wording/* counted */.hS)(lines.length, 'waiver has', 'waivers have')} no reason yet, and nothing is waived without one: ` +
                `${this.#file.file}, ${where} ${(0,wording/* listed */.KE)(first)}.`,
        ];
    }
    #naming(study) {
        return this.#file.waivers.filter(({ entry }) => namesStudy(entry, study, this.#file.file));
    }
    #isExpired({ entry }) {
        return entry.expires !== undefined && entry.expires < this.#today;
    }
}
/** Whether the waiver's rules ran on all of its dataset. */
function couldMatch({ entry, parts }, { study, outcomes, skipped, crashed }) {
    const ids = parts.map(({ rule }) => rule.id);
    const isAbout = (name) => name === null || namesDataset(entry, name, study.dataset(name)?.domain ?? name.slice(0, 2));
    return (ids.every((id) => outcomes.some(({ ruleId }) => ruleId === id)) &&
        ![...skipped, ...crashed].some(({ ruleId, dataset }) => ids.includes(ruleId) && isAbout(dataset)) &&
        !study.problems.some(({ kind, dataset }) => kind.endsWith('unreadable') && isAbout(dataset)) &&
        (!study.isPartial || (entry.dataset !== undefined && study.datasets.some(({ name }) => isAbout(name)))));
}


/***/ }),

/***/ 8463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TU: () => (/* binding */ WAIVERS_FORMAT_VERSION),
  fj: () => (/* binding */ expirySchema),
  fs: () => (/* binding */ waiversFileSchema)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(2857);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
;// CONCATENATED MODULE: ./node_modules/zod/v4/classic/iso.js



function datetime(params) {
    return core._isoDateTime(ZodISODateTime, params);
}
function date(params) {
    return api/* _isoDate */.db(schemas/* ZodISODate */.Brp, params);
}
function time(params) {
    return core._isoTime(ZodISOTime, params);
}
function duration(params) {
    return core._isoDuration(ZodISODuration, params);
}

;// CONCATENATED MODULE: ./src/review/waivers/schema.ts

const WAIVERS_FORMAT_VERSION = 1;
const schema_text = schemas/* string */.YjP().trim().min(1);
const cell = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig(), schemas/* boolean */.zMY(), schemas/* null */.chJ()]);
const condition = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([cell, schemas/* array */.YOg(cell).min(1)]))
    .refine((cells) => Object.keys(cells).length > 0, 'must name at least one variable');
const conditions = schemas/* union */.KCZ([condition, schemas/* array */.YOg(condition).min(1)], 'must give variables and their values, such as { USUBJID: "GATE-101-001" }, or a list of such');
const expirySchema = date('must be a date such as 2027-03-31');
const waiverSchema = schemas/* strictObject */.rej({
    rule: schema_text.describe("A rule's id, or one that it cites."),
    study: schemas/* union */.KCZ([schema_text, schemas/* number */.aig()], 'must be a folder or a STUDYID')
        .optional()
        .describe("The study's folder or STUDYID. By default every study."),
    dataset: schema_text.optional().describe('A dataset or a domain. By default every one.'),
    variable: schema_text.optional().describe('The variable that the finding is reported on.'),
    keys: conditions.optional().describe('The records, by the values that identify them. In a list, any one will do.'),
    values: conditions.optional().describe('The values that are accepted.'),
    message: schema_text.optional().describe("Text that the finding's message contains."),
    count: schemas/* int */.Whr().min(1).optional().describe('The most locations to accept in one study.'),
    reason: schemas/* string */.YjP('must say why the finding is accepted')
        .trim()
        .min(1)
        .describe('Why the finding is accepted. A placeholder such as TODO waives nothing.'),
    expires: expirySchema.optional().describe('The last day, in UTC, on which the waiver works.'),
});
/** sdtm-gate-waivers.yml. */
const waiversFileSchema = schemas/* strictObject */.rej({
    version: schemas/* literal */.euz(WAIVERS_FORMAT_VERSION, `must be ${WAIVERS_FORMAT_VERSION}, without quotes`)
        .optional()
        .describe("The version of this file's format."),
    waivers: schemas/* array */.YOg(waiverSchema).nullable().optional(),
});


/***/ })

};
