export const id = 5448;
export const ids = [5448,5715];
export const modules = {

/***/ 5307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hu: () => (/* binding */ rowsWhere),
/* harmony export */   cO: () => (/* binding */ rowsOfValue),
/* harmony export */   tb: () => (/* binding */ describeWhere)
/* harmony export */ });
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8841);
/* harmony import */ var _row_set_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6745);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1677);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5668);




const ORDERINGS = new Map([
    ['LT', (order) => order < 0],
    ['LE', (order) => order <= 0],
    ['GT', (order) => order > 0],
    ['GE', (order) => order >= 0],
]);
const selections = new WeakMap();
const descriptions = new WeakMap();
const indexes = new WeakMap();
/** The records that value-level metadata describes. A clause that cannot be evaluated selects none. */
function rowsOfValue(value, dataset, study) {
    return value.whereClauses.reduce((rows, clause) => rows.or(rowsWhere(clause, dataset, study) ?? rows), dataset.none);
}
/**
 * The records that a where clause selects. Null where it cannot be evaluated: it has no condition, a broken reference
 * or an unknown comparator, or tests a variable that the study lacks.
 */
function rowsWhere(clause, dataset, study) {
    const known = (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(selections, dataset, () => new Map());
    return (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(known, clause, () => {
        const [first, ...others] = clause.conditions.map((condition) => rowsMeeting(condition, dataset, study));
        return others.reduce((rows, more) => rows && more && rows.and(more), first ?? null);
    });
}
/** The clauses in words, such as `LBTESTCD IN ("ALT", "AST") and LBSPEC EQ "SERUM"`. */
function describeWhere({ whereClauses }) {
    return (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(descriptions, whereClauses, () => whereClauses.map(({ conditions }) => conditions.map(describeCondition).join(' and ')).join(' or '));
}
function describeCondition({ variable, itemOid, comparator, values }) {
    const list = values.map((value) => `"${value}"`).join(', ');
    return `${variable ?? itemOid} ${comparator} ${values.length === 1 ? list : `(${list})`}`;
}
function rowsMeeting(condition, dataset, study) {
    const { variable, datasets } = condition;
    if (variable === null)
        return null;
    if (dataset.has(variable))
        return rowsPassing(condition, dataset.column(variable));
    const other = datasets.map((name) => study.dataset(name) ?? study.domain(name)).find((it) => it?.has(variable));
    const rows = other && rowsPassing(condition, other.column(variable));
    return other && rows ? relatedRows(dataset, other, rows) : null;
}
/** The records whose parent record (for supplemental qualifiers) or whose subject is among `rows` of another dataset. */
function relatedRows(dataset, other, rows) {
    if (!dataset.has('USUBJID') || !other.has('USUBJID'))
        return null;
    const matching = (table, ...keys) => {
        const groups = other.groupBy(['USUBJID', ...keys.map(([, there]) => there)]);
        return table.join(other, ['USUBJID', ...keys]).matching(groups.having(rows));
    };
    if (dataset.qualifies !== other.domain)
        return matching(dataset);
    return dataset.text('IDVAR').values.reduce((found, idVariable) => {
        const related = idVariable === '' ? matching(dataset) : matching(dataset, ['IDVARVAL', idVariable]);
        return found.or(related.and(dataset.text('IDVAR').where((value) => value === idVariable)));
    }, dataset.none);
}
function rowsPassing({ comparator, values }, column) {
    const [bound] = values;
    if (bound === undefined)
        return null;
    const ordering = ORDERINGS.get(comparator);
    if (ordering) {
        return column.where((value) => !(0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isBlank */ .z3)(value) && ordering(compare(value, bound)));
    }
    if (!['EQ', 'IN', 'NE', 'NOTIN'].includes(comparator))
        return null;
    const rows = (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(indexes, column, () => new ValueIndex(column)).rowsWith(values);
    return comparator.startsWith('N') ? rows.not() : rows;
}
function compare(value, bound) {
    const [a, b] = [(0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toNumber */ .Ro)(value), (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toNumber */ .Ro)(bound)];
    if (a === null || b === null)
        return (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(value), bound);
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .nearlyEqual */ .q8)(a, b) ? 0 : a - b;
}
/** The rows of each value of a column as linked lists, so that hundreds of clauses cost one pass between them. */
class ValueIndex {
    #firstRows = new Map();
    #nextRow;
    #isNumeric;
    constructor({ values, codes }) {
        const first = new Int32Array(values.length).fill(-1);
        const next = new Int32Array(codes.length);
        for (let row = codes.length - 1; row >= 0; row--) {
            const code = codes[row] ?? 0;
            next[row] = first[code] ?? -1;
            first[code] = row;
        }
        values.forEach((value, code) => (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(this.#firstRows, (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(value), () => []).push(first[code] ?? -1));
        this.#nextRow = next;
        this.#isNumeric = values.some((value) => typeof value === 'number');
    }
    rowsWith(wanted) {
        const next = this.#nextRow;
        const words = (0,_row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsFor */ .tu)(next.length);
        for (const text of wanted) {
            const key = this.#isNumeric ? (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toNumber */ .Ro)(text) ?? text) : text.trimEnd();
            for (const first of this.#firstRows.get(key) ?? []) {
                for (let row = first; row >= 0; row = next[row] ?? -1)
                    (0,_row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .setBit */ .S1)(words, row);
            }
        }
        return new _row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .RowSet */ .rp(next.length, words);
    }
}


/***/ }),

/***/ 8799:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   Gi: () => (/* binding */ isFor),
/* harmony export */   HF: () => (/* binding */ isPublished),
/* harmony export */   O7: () => (/* binding */ isTabulation),
/* harmony export */   fj: () => (/* binding */ guidesOf),
/* harmony export */   sp: () => (/* binding */ standardsOf)
/* harmony export */ });
/* harmony import */ var _standard_guides_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6780);

const CDISC_STANDARD = /^(sdtmig|sendig|tig|adam|usdm|cdash|define)/;
/** CDISC gives its ids only to rules that it publishes. */
function isPublished({ Core }) {
    return /^CORE-\d{6}$/.test(Core.Id) && (Core.Status ?? 'Published') === 'Published';
}
/** The CDISC standards that a rule says it is for. A version is empty where it gives none. */
function standardsOf({ Authorities = [] }) {
    return Authorities.flatMap(({ Standards = [] }) => Standards)
        .map(({ Name, Version = '', Substandard }) => ({
        name: Name.toLowerCase(),
        version: String(Version)
            .replace(/^v(?:ersion)? ?/i, '')
            .replaceAll('-', '.'),
        substandard: Substandard?.toLowerCase() ?? null,
    }))
        .filter(({ name }) => CDISC_STANDARD.test(name));
}
function isTabulation({ name, substandard }) {
    return /^(sdtmig|sendig)/.test(name) || (name === 'tig' && /^(sdtm|send)$/.test(substandard ?? 'sdtm'));
}
/** The bundled guides that stand in for these standards; undefined, for a rule that names none. */
function guidesOf(standards) {
    const guides = standards.filter(isTabulation).flatMap(({ name, substandard }) => {
        if (name === 'tig' && substandard === null)
            return ['sdtmig', 'sendig'];
        return [(substandard ?? name).startsWith('send') ? 'sendig' : 'sdtmig'];
    });
    return standards.length === 0 ? undefined : [...new Set(guides)];
}
/** A rule that names no CDISC standard is for every one. */
function isFor(standards, declared) {
    const fits = ({ name, version, substandard }) => name === declared.name &&
        (version === '' || (0,_standard_guides_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, declared.version) === 0) &&
        (substandard === null || substandard === declared.substandard);
    return standards.length === 0 || standards.some(fits);
}
function referencesOf(heading) {
    const idsOf = (organization) => {
        const references = (heading.Authorities ?? [])
            .filter(({ Organization }) => Organization === organization)
            .flatMap(({ Standards = [] }) => Standards.flatMap(({ References = [] }) => References));
        return [...new Set(references.flatMap((reference) => reference['Rule Identifier']?.Id ?? []).map(String))];
    };
    return { cdisc: idsOf('CDISC'), fda: idsOf('FDA'), core: isPublished(heading) ? [heading.Core.Id] : [] };
}


/***/ }),

/***/ 5715:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ CASE_KINDS),
/* harmony export */   findRuleFiles: () => (/* binding */ findRuleFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5668);




const RULE_FILE = /\.(ya?ml|json|csv)$/i;
/** Where CDISC's layout keeps a rule's test data. */
const CASE_KINDS = ['positive', 'negative'];
/** The rule files at a path that the user gave: the file itself, or those in the folder and below. */
function findRuleFiles(typed, workspace) {
    const path = workspace.admit(typed);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory()) {
        if (RULE_FILE.test(path))
            return [path];
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${typed} is not a rule file. Rules are read from .yml, .yaml, .json and .csv files.`);
    }
    const files = filesIn(path, workspace, new Set([(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)]));
    if (files.length === 0)
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${typed} holds no rule. Rules are read from .yml, .yaml, .json and .csv files.`);
    return files;
}
function filesIn(folder, workspace, linked) {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.name, b.name));
    // A checkout of CDISC's repository also has drafts, tools and documentation.
    const isCheckout = ['Published', 'Unpublished'].every((name) => entries.some((entry) => entry.name === name));
    return entries
        .filter(({ name }) => (isCheckout ? name === 'Published' : !isSetAside(name)))
        .flatMap((entry) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name);
        if (isFolder(entry, path, workspace, linked))
            return filesIn(path, workspace, linked);
        return RULE_FILE.test(entry.name) && (entry.isFile() || entry.isSymbolicLink()) ? [path] : [];
    });
}
function isSetAside(name) {
    return /^(\.|~\$|node_modules$)|\.schema\.json$/.test(name) || CASE_KINDS.some((kind) => kind === name);
}
/** A link is followed once, and only within the workspace. */
function isFolder(entry, path, workspace, linked) {
    if (!entry.isSymbolicLink())
        return entry.isDirectory();
    const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path);
    if (!workspace.allows(real)) {
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${workspace.shown(path)} is a link that leads out of the workspace. Name its target instead.`);
    }
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real).isDirectory() || linked.has(real))
        return false;
    linked.add(real);
    return true;
}


/***/ }),

/***/ 7783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ newerFormat),
  R: () => (/* binding */ readRuleFile)
});

// EXTERNAL MODULE: ./src/config/mistakes.ts
var mistakes = __webpack_require__(1069);
// EXTERNAL MODULE: ./src/config/yaml-file.ts
var yaml_file = __webpack_require__(2434);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/read/json-value.ts
var json_value = __webpack_require__(9336);
// EXTERNAL MODULE: ./src/open-rules/authorities.ts
var authorities = __webpack_require__(8799);
;// CONCATENATED MODULE: ./src/open-rules/cannot-run.ts
/** A rule needs something that is not at hand. The message is the reason for skipping it. */
class CannotRun extends Error {
    name = 'CannotRun';
}
/** A rule reads a variable that the dataset lacks. CORE then leaves the dataset out. */
class AbsentVariable extends CannotRun {
    name = 'AbsentVariable';
    constructor(variable) {
        super(`the dataset has no ${variable}`);
    }
}

// EXTERNAL MODULE: ./src/data/row-set.ts
var row_set = __webpack_require__(6745);
// EXTERNAL MODULE: ./src/data/value.ts
var data_value = __webpack_require__(1677);
;// CONCATENATED MODULE: ./src/open-rules/cell.ts

function isList(cell) {
    return cell instanceof Set;
}
function isMapping(cell) {
    return cell instanceof Map;
}
function isValue(cell) {
    return cell === null || typeof cell === 'string' || typeof cell === 'number';
}
function isEmpty(cell) {
    return isValue(cell) ? (0,data_value/* isBlank */.z3)(cell) : typeof cell !== 'boolean' && cell.size === 0;
}
/** A list as it is, a mapping's keys, or a single value as a list of one. A blank is an empty list. */
function asList(cell) {
    if (isList(cell))
        return cell;
    if (isMapping(cell))
        return new Set(cell.keys());
    return new Set(isEmpty(cell) ? [] : [asValue(cell)]);
}
/** The cell as a report can show it. */
function asValue(cell) {
    if (isValue(cell))
        return cell;
    return typeof cell === 'boolean' ? String(cell) : [...cell.keys()].map(data_value/* toText */.fE).join(', ');
}
/** Unlike `toText`, this keeps every digit of a number, since CORE allows for no rounding. */
function asText(cell) {
    return String(asValue(cell) ?? '');
}

// EXTERNAL MODULE: ./src/data/dataset.ts
var data_dataset = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/data/remember.ts
var remember = __webpack_require__(8841);
// EXTERNAL MODULE: ./src/read/csv/core-original.ts
var core_original = __webpack_require__(4046);
;// CONCATENATED MODULE: ./src/open-rules/target.ts





const views = new WeakMap();
/** The same rows as CORE would read them, which in its CSV layout is with their trailing blanks. */
function coreView(dataset) {
    if (!(dataset instanceof data_dataset/* SplitDomain */.ZB))
        return (0,core_original/* asCoreReads */.v)(dataset);
    return (0,remember/* remember */.k)(views, dataset, () => {
        const parts = dataset.parts.map(core_original/* asCoreReads */.v);
        return parts.every((part, i) => part === dataset.parts[i]) ? dataset : new data_dataset/* SplitDomain */.ZB(dataset.name, parts);
    });
}
const statedDomains = new WeakMap();
/** CORE takes a dataset's domain from the DOMAIN of its first record. Empty where there is none. */
function statedDomain(dataset) {
    return (0,remember/* remember */.k)(statedDomains, dataset, () => dataset.recordCount > 0 ? (0,data_value/* toText */.fE)(dataset.column('DOMAIN').at(0)) : '');
}
/** The names of a dataset's variables, in order, as its file spells them. */
function variableNames(dataset) {
    return dataset.variables.map(({ name, spelling }) => spelling ?? name);
}
/** The domain or dataset that an operation or a match names. SUPP-- means the qualifiers that go with the target. */
function datasetNamed({ dataset, study }, name) {
    if (name === 'SUPP--' && dataset.qualifies !== null)
        return dataset;
    const wanted = name === 'SUPP--' ? `SUPP${dataset.domain}` : name;
    if (study.isUnreadable(wanted))
        throw new CannotRun(`${wanted} could not be read`);
    const found = name === 'SUPP--'
        ? (study.domains.find(({ qualifies }) => qualifies === dataset.domain) ?? study.domain('SUPPQUAL'))
        : (study.domain(name) ?? study.dataset(name));
    if (!found)
        throw new CannotRun(`there is no ${wanted} dataset`);
    return coreView(found);
}
/** The study, for a rule that draws conclusions from which datasets it has. */
function wholeStudy({ study }) {
    if (study.isPartial)
        throw new CannotRun('only some of the datasets were given');
    if (study.problems.some(({ kind }) => kind === 'unreadable'))
        throw new CannotRun('a dataset could not be read');
    return study;
}
function defineOf({ study }) {
    if (!study.define)
        throw new CannotRun('there is no readable define.xml');
    return study.define;
}

;// CONCATENATED MODULE: ./src/open-rules/operators/operator.ts


function complement(operator) {
    return { ...operator, test: (condition, scene) => scene.within.except(operator.test(condition, scene)) };
}
/** An operator that tests each cell of `name`. */
function unary(test) {
    return {
        test: (condition, { frame, within }) => whereAmong(frame.column(condition.name), within, (cell) => test(cell, condition)),
    };
}
/** An operator that tests each cell of `name` against `value`: the column of that name if there is one, else itself. */
function binary(test) {
    return {
        requires: ['value'],
        test(condition, { frame, within }) {
            const column = frame.column(condition.name);
            const other = valueColumn(condition, frame);
            if (other && other.values.length > 1) {
                return column.whereBeside(other, (cell, beside) => test(cell, beside, condition), within);
            }
            const literal = other ? other.at(0) : literalOf(condition);
            return whereAmong(column, within, (cell) => test(cell, literal, condition));
        },
    };
}
/** The column that `value` names, unless it is a literal. */
function valueColumn({ value, value_is_literal }, frame) {
    return typeof value === 'string' && !value_is_literal && frame.has(value) ? frame.column(value) : undefined;
}
/** `reads` for an operator that takes one kind of literal: any other text in `value` can only be a column's name. */
function readsValueUnless(isLiteral) {
    return ({ name, value, value_is_literal }) => typeof value === 'string' && value !== '' && !value_is_literal && !isLiteral(value) ? [name, value] : [name];
}
function literalOf({ value = null }) {
    if (!Array.isArray(value))
        return value;
    return new Set(value.flatMap((item) => (typeof item === 'object' ? [] : [asValue(item)])));
}
/** The names in a parameter that takes one or several. */
function namesIn(parameter) {
    return [parameter].flat().filter((item) => typeof item === 'string');
}
/** All rows or none, for what is true of a frame as a whole. */
function everywhereIf(holds, { within }) {
    return holds ? within : row_set/* RowSet */.rp.none(within.size);
}
/** As `column.where`, but where few rows are in question it tests only their values. */
function whereAmong(column, within, test) {
    return within.count * 4 > within.size ? column.where(test) : column.whereAmong(within, test);
}

;// CONCATENATED MODULE: ./src/open-rules/operators/affix.ts



/** The first `prefix` or the last `suffix` characters of a cell. */
function affixOf(cell, affix, condition) {
    return affix === 'prefix' ? asText(cell).slice(0, condition.prefix) : asText(cell).slice(-(condition.suffix ?? 0));
}
function equalTo(affix) {
    const { test } = binary((cell, other, condition) => !isEmpty(cell) && affixOf(cell, affix, condition) === other);
    return {
        requires: ['value', affix],
        test(condition, scene) {
            // DOMAIN means the dataset's domain even in a metadata rule, which has no such column.
            if (condition.value !== 'DOMAIN' || condition.value_is_literal)
                return test(condition, scene);
            const { dataset } = scene.target;
            return test({ ...condition, value: statedDomain(dataset) || dataset.domain, value_is_literal: true }, scene);
        },
    };
}
function containedBy(affix) {
    const { test } = binary((cell, list, condition) => asList(list).has(affixOf(cell, affix, condition)));
    return { requires: ['value', affix], test };
}
const affixes = {
    starts_with: binary((cell, other) => [...asList(other)].some((start) => asText(cell).startsWith(asText(start)))),
    ends_with: binary((cell, other) => [...asList(other)].some((end) => asText(cell).endsWith(asText(end)))),
    prefix_equal_to: equalTo('prefix'),
    prefix_not_equal_to: complement(equalTo('prefix')),
    suffix_equal_to: equalTo('suffix'),
    suffix_not_equal_to: complement(equalTo('suffix')),
    prefix_is_contained_by: containedBy('prefix'),
    prefix_is_not_contained_by: complement(containedBy('prefix')),
    suffix_is_contained_by: containedBy('suffix'),
    suffix_is_not_contained_by: complement(containedBy('suffix')),
};

// EXTERNAL MODULE: ./src/data/duration.ts
var data_duration = __webpack_require__(170);
;// CONCATENATED MODULE: ./src/open-rules/core-date.ts

const DATE_COMPONENTS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'microsecond'];
const LOWEST = [1970, 1, 1, 0, 0, 0, 0];
const HOURS = '[01]\\d|2[0-3]';
const DAY = '(-?\\d{4}|-)(?:--?(0[1-9]|1[0-2]|-))?(?:--?(0[1-9]|[12]\\d|3[01]|-))?';
const TIME = `T(${HOURS}|-)(?::([0-5]\\d|-)(?::([0-5]\\d|-)?(\\.\\d+)?)?)?(Z|[+-](?:${HOURS}):[0-5]\\d)?`;
const POINT = new RegExp(`^(?:${DAY}|-{4,8}(?=T))(?:${TIME})?$`);
const PLAIN = /^\d{4}(?:-(?:0\d|1[0-2])(?:-\d\d(?:T.*\w)?)?)?$/;
const UNCERTAIN = /\/|--|-:/;
/** The form of nearly every real value, which needs no look at the calendar. */
const COMMON = /^([12]\d{3})-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])(?:T([01]\d|2[0-3]):([0-5]\d))?$/;
function parseCoreDate(cell) {
    if (typeof cell !== 'string')
        return null;
    const common = COMMON.exec(cell);
    if (!common)
        return parseAnyForm(cell);
    const parts = [
        Number(common[1]),
        Number(common[2]),
        Number(common[3]),
        Number(common[4] ?? 0),
        Number(common[5] ?? 0),
        0,
        0,
    ];
    return { parts, precision: common[4] === undefined ? 3 : 5 };
}
function parseAnyForm(cell) {
    const [start = '', end, ...more] = cell.split('/');
    const match = POINT.exec(start);
    if (!match || more.length > 0 || (end !== undefined && !POINT.test(end)))
        return null;
    const given = LOWEST.map((_, i) => Number(match[i + 1]) * (i === 6 ? 1e6 : 1));
    const precision = [...given, NaN].findIndex(Number.isNaN);
    const parts = given.map((part, i) => (Number.isNaN(part) ? (LOWEST[i] ?? 0) : Math.round(part)));
    if (UNCERTAIN.test(cell))
        return { parts, precision };
    if (!PLAIN.test(cell) || !isRealDay(parts))
        return null;
    return { parts: inUtc(parts, match[8] ?? 'Z'), precision };
}
const parsed = new WeakMap();
function coreDates(column) {
    return (0,remember/* remember */.k)(parsed, column, () => column.map(parseCoreDate));
}
/** Negative if `a` is earlier, going by their first `precision` parts. */
function compareDates(a, b, precision = DATE_COMPONENTS.length) {
    for (let i = 0; i < precision; i++) {
        const difference = (a.parts[i] ?? 0) - (b.parts[i] ?? 0);
        if (difference !== 0)
            return difference;
    }
    return 0;
}
/** Whether a value has a real year, month and day, and a valid time if any. */
function isCompleteDate(cell) {
    if (typeof cell !== 'string' || UNCERTAIN.test(cell))
        return false;
    if (COMMON.test(cell))
        return true;
    // CORE asks Python's fromisoformat here, which also takes a date without hyphens and a space for the T.
    const usual = cell.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3').replace(' ', 'T');
    return (parseCoreDate(usual)?.precision ?? 0) >= 3;
}
function toDate([year = 0, month = 1, day = 1, hour = 0, minute = 0]) {
    const date = new Date(Date.UTC(2000, 0, 1, hour, minute));
    date.setUTCFullYear(year, month - 1, day);
    return date;
}
function isRealDay(parts) {
    const [year = 0, , day = 1] = parts;
    return year > 0 && (day <= 28 || toDate(parts).getUTCDate() === day);
}
function inUtc(parts, zone) {
    if (zone === 'Z')
        return parts;
    const minutesAhead = (zone.startsWith('-') ? -1 : 1) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4)));
    const date = new Date(toDate(parts).getTime() - minutesAhead * 60_000);
    const day = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    return [...day, date.getUTCHours(), date.getUTCMinutes(), ...parts.slice(5)];
}

;// CONCATENATED MODULE: ./src/open-rules/operators/date.ts




/** Dates of different precision are never equal. */
const byPrecision = (date, other) => date.precision - other.precision;
/** The more precise date is later than the start of the other, but only if it is on the left and the other has a month. */
const byFurtherParts = (date, other) => date.precision > other.precision && other.precision > 1 ? compareDates(date, other) : 0;
/** NaN where the dates cannot be compared. */
function compare(date, other, { date_component }, breakTie) {
    if (date_component !== undefined && date_component !== 'auto') {
        const part = DATE_COMPONENTS.indexOf(date_component);
        return (date.parts[part] ?? 0) - (other.parts[part] ?? 0);
    }
    const shared = Math.min(date.precision, other.precision);
    if (shared === 0)
        return NaN;
    return compareDates(date, other, shared) || (date_component === 'auto' ? 0 : breakTie(date, other));
}
/** False where either side is blank or not a date. */
function comparing(holds, breakTie) {
    return {
        requires: ['value'],
        reads: readsValueUnless((text) => parseCoreDate(text) !== null),
        test(condition, { frame, within }) {
            const test = (date, other) => date !== null && other !== null && holds(compare(date, other, condition, breakTie));
            const dates = coreDates(frame.column(condition.name));
            const others = valueColumn(condition, frame);
            if (others)
                return dates.whereBeside(coreDates(others), test, within);
            const literal = parseCoreDate(asText(literalOf(condition)));
            return whereAmong(dates, within, (date) => test(date, literal));
        },
    };
}
const complete = unary(isCompleteDate);
const dates = {
    date_equal_to: comparing((difference) => difference === 0, byPrecision),
    date_not_equal_to: comparing((difference) => Math.abs(difference) > 0, byPrecision),
    date_less_than: comparing((difference) => difference < 0, byFurtherParts),
    date_less_than_or_equal_to: comparing((difference) => difference <= 0, byFurtherParts),
    date_greater_than: comparing((difference) => difference > 0, byFurtherParts),
    date_greater_than_or_equal_to: comparing((difference) => difference >= 0, byFurtherParts),
    is_complete_date: complete,
    is_incomplete_date: complement(complete),
    invalid_date: { test: ({ name }, { frame }) => coreDates(frame.column(name)).where((date) => date === null) },
    invalid_duration: unary((cell, { negative = true }) => {
        const duration = (0,data_duration/* parseDuration */.E)(asText(cell));
        return duration === null || (duration.isNegative && !negative);
    }),
};

// EXTERNAL MODULE: ./src/data/define-lookup.ts
var define_lookup = __webpack_require__(7660);
// EXTERNAL MODULE: ./src/data/define-where.ts
var define_where = __webpack_require__(5307);
;// CONCATENATED MODULE: ./src/open-rules/value-level.ts





function valueLevelsOf(target) {
    const { dataset, study } = target;
    const define = defineOf(target);
    return dataset.variables.flatMap(({ name }) => ((0,define_lookup/* variableOf */.Qn)(define, dataset, name)?.valueList?.values ?? []).map((definition) => {
        return { variable: name, definition, rows: (0,define_where/* rowsOfValue */.cO)(definition, dataset, study) };
    }));
}
const fitsType = (value, definition) => {
    if ((0,data_value/* isBlank */.z3)(value))
        return true;
    const number = (0,data_value/* toNumber */.Ro)(value);
    if (definition.dataType === 'integer')
        return Number.isInteger(number);
    if ((0,define_lookup/* storedType */.QG)(definition) === 'Num')
        return number !== null;
    return /^date(time)?$/.test(definition.dataType) ? parseCoreDate(value) !== null : typeof value === 'string';
};
/** The length of a number is its count of digits. */
function storedLength(value, isNumber) {
    return (isNumber ? (0,data_value/* toText */.fE)(value).replace(/\D/g, '') : (0,data_value/* toText */.fE)(value)).length;
}
const fitsLength = (value, definition) => definition.length === null || storedLength(value, (0,define_lookup/* storedType */.QG)(definition) === 'Num') <= definition.length;

;// CONCATENATED MODULE: ./src/open-rules/operators/define.ts




/** The records on which some value-level definition is met, or broken. */
function conforming(fits, wanted) {
    return {
        reads: () => [],
        test(_, { frame, target }) {
            const records = valueLevelsOf(target).reduce((found, { variable, definition, rows }) => {
                return found.or(rows.and(target.dataset.where(variable, (value) => fits(value, definition) === wanted)));
            }, target.dataset.none);
            if (frame.size === records.size && !frame.origins)
                return records;
            return frame.origins
                ? frame.rows.filter((row) => records.has(frame.origins?.[row] ?? 0))
                : row_set/* RowSet */.rp.none(frame.size);
        },
    };
}
/** `name` holds a variable's name, and `value` the code of a codelist. A variable with no codelist in the guide passes. */
const rightCodelist = {
    requires: ['value'],
    test(condition, scene) {
        const spec = scene.target.standard.describe(scene.target.dataset);
        return binary((variable, code) => {
            const codelists = spec.variable(asText(variable))?.codelists ?? [];
            return codelists.length === 0 || codelists.includes(asText(code));
        }).test(condition, scene);
    },
};
const define_define = {
    conformant_value_data_type: conforming(fitsType, true),
    non_conformant_value_data_type: conforming(fitsType, false),
    conformant_value_length: conforming(fitsLength, true),
    non_conformant_value_length: conforming(fitsLength, false),
    references_correct_codelist: rightCodelist,
    does_not_reference_correct_codelist: complement(rightCodelist),
};

;// CONCATENATED MODULE: ./src/open-rules/operators/equality.ts



/** As strict as CORE: the text "1" is not the number 1, and 8.549999999999999 is not 8.55. */
function areEqual(a, b, { type_insensitive, round_values }) {
    if (a === b)
        return true;
    if (isList(a) && isList(b))
        return a.size === b.size && asText(a) === asText(b);
    if (!isValue(a) || !isValue(b))
        return false;
    if (!type_insensitive && !round_values)
        return typeof a === 'number' && typeof b === 'number' && areSameNumber(a, b);
    const [x, y] = [(0,data_value/* toNumber */.Ro)(a), (0,data_value/* toNumber */.Ro)(b)];
    if (x === null || y === null)
        return Boolean(type_insensitive) && asText(a).trim() === asText(b).trim();
    return round_values ? roundHalfToEven(x) === roundHalfToEven(y) : areSameNumber(x, y);
}
/** CORE rounds what it reads from a transport file to 15 decimals. */
function areSameNumber(a, b) {
    return a === b || (Math.abs(a - b) < 2e-15 && Number(a.toFixed(15)) === Number(b.toFixed(15)));
}
function roundHalfToEven(number) {
    return Math.abs(number % 1) === 0.5 ? 2 * Math.round(number / 2) : Math.round(number);
}
function lowerCase(cell) {
    return typeof cell === 'string' ? cell.toLowerCase() : cell;
}
/** Two blanks are neither equal nor unequal, so `not_equal_to` is not the complement of `equal_to`. */
function equality_comparing(wanted, fold = (cell) => cell) {
    const holds = (a, b, condition) => !(isEmpty(a) && isEmpty(b)) && areEqual(fold(a), fold(b), condition) === wanted;
    const direct = binary(holds);
    return {
        ...direct,
        reads: ({ name, value, value_is_reference }) => (value_is_reference ? [name, ...namesIn(value)] : [name]),
        test(condition, scene) {
            const [reference] = namesIn(condition.value);
            if (!condition.value_is_reference || reference === undefined)
                return direct.test(condition, scene);
            // Each row of `value` names the column to compare with.
            const { frame, within } = scene;
            const column = frame.column(condition.name);
            const named = frame
                .column(reference)
                .map((name) => (frame.has(asText(name)) ? frame.column(asText(name)) : null));
            return within.filter((row) => holds(column.at(row), named.at(row)?.at(row) ?? null, condition));
        },
    };
}
const equality = {
    equal_to: equality_comparing(true),
    not_equal_to: equality_comparing(false),
    equal_to_case_insensitive: equality_comparing(true, lowerCase),
    not_equal_to_case_insensitive: equality_comparing(false, lowerCase),
};

;// CONCATENATED MODULE: ./src/open-rules/operators/length.ts


/** In characters, or in items for a list. */
function lengthOf(cell) {
    if (typeof cell === 'object' && cell !== null)
        return cell.size;
    return asText(cell).replace(/[\u{10000}-\u{10ffff}]/gu, '.').length;
}
/** `value` is a length, or something whose length is meant. */
function length_comparing(holds) {
    return binary((cell, other) => holds(lengthOf(cell), typeof other === 'number' ? other : lengthOf(other)));
}
const evenlySplit = unary((cell, { separator = '/' }) => {
    const [first = '', second, ...more] = asText(cell).split(separator);
    return second === undefined || (more.length === 0 && lengthOf(first) === lengthOf(second));
});
const length_length = {
    longer_than: length_comparing((a, b) => a > b),
    longer_than_or_equal_to: length_comparing((a, b) => a >= b),
    shorter_than: length_comparing((a, b) => a < b),
    shorter_than_or_equal_to: length_comparing((a, b) => a <= b),
    has_equal_length: length_comparing((a, b) => a === b),
    has_not_equal_length: length_comparing((a, b) => a !== b),
    split_parts_have_equal_length: evenlySplit,
    split_parts_have_unequal_length: complement(evenlySplit),
};

;// CONCATENATED MODULE: ./src/open-rules/operators/magnitude.ts



/** Text counts as the number that it spells. Whatever is not a number is neither more nor less than anything. */
function magnitude_comparing(holds) {
    return {
        ...binary((cell, other) => holds((0,data_value/* toNumber */.Ro)(asValue(cell)) ?? NaN, (0,data_value/* toNumber */.Ro)(asValue(other)) ?? NaN)),
        reads: readsValueUnless((text) => (0,data_value/* toNumber */.Ro)(text) !== null),
    };
}
const magnitude = {
    less_than: magnitude_comparing((a, b) => a < b),
    less_than_or_equal_to: magnitude_comparing((a, b) => a <= b),
    greater_than: magnitude_comparing((a, b) => a > b),
    greater_than_or_equal_to: magnitude_comparing((a, b) => a >= b),
};

;// CONCATENATED MODULE: ./src/open-rules/operators/membership.ts




const asItIs = (cell) => cell;
const lowerCaseLists = new WeakMap();
function inLowerCase(cell) {
    if (!isList(cell))
        return lowerCase(cell);
    return (0,remember/* remember */.k)(lowerCaseLists, cell, () => new Set([...cell].map((item) => asValue(lowerCase(item)))));
}
/** A list contains its items, and a text any part of itself. */
function containing(fold) {
    return binary((cell, item) => {
        const whole = fold(cell);
        if (isEmpty(item))
            return false;
        return isList(whole) ? whole.has(asValue(fold(item))) : asText(whole).includes(asText(fold(item)));
    });
}
/** A list is contained if any of its items is. */
function membership_containedBy(fold) {
    const isIn = (cell, list) => isList(cell) ? [...cell].some((item) => list.has(item)) : list.has(asValue(cell));
    const rowByRow = binary((cell, list) => isIn(fold(cell), asList(fold(list))));
    return {
        ...rowByRow,
        test(condition, scene) {
            const { frame, within } = scene;
            const other = valueColumn(condition, frame);
            if (!other || other.values.some((cell) => isList(cell) || isMapping(cell)))
                return rowByRow.test(condition, scene);
            // A column of plain values is itself the list.
            const list = new Set(other.valuesIn(frame.rows).map((cell) => asValue(fold(cell))));
            return whereAmong(frame.column(condition.name), within, (cell) => isIn(fold(cell), list));
        },
    };
}
const repeatsIn = binary((cell, counts) => isMapping(counts) && Number(counts.get(asValue(cell))) > 1);
const membership = {
    contains: containing(asItIs),
    does_not_contain: complement(containing(asItIs)),
    contains_case_insensitive: containing(inLowerCase),
    does_not_contain_case_insensitive: complement(containing(inLowerCase)),
    is_contained_by: membership_containedBy(asItIs),
    is_not_contained_by: complement(membership_containedBy(asItIs)),
    is_contained_by_case_insensitive: membership_containedBy(inLowerCase),
    is_not_contained_by_case_insensitive: complement(membership_containedBy(inLowerCase)),
    value_has_multiple_references: repeatsIn,
    value_does_not_have_multiple_references: complement(repeatsIn),
};

;// CONCATENATED MODULE: ./src/open-rules/operators/presence.ts



const empty = unary(isEmpty);
const exists = {
    reads: () => [],
    test: ({ name }, scene) => everywhereIf(scene.frame.has(name) || isListedByOperation(name, scene.frame), scene),
};
/** In CORE a name also exists if an operation's result lists it, which is how metadata rules ask about a variable. */
function isListedByOperation(name, frame) {
    const variable = frame.resolve(name);
    return frame.results.some((id) => frame.column(id).values.some((cell) => isList(cell) && cell.has(variable)));
}
/** The rows where one of TSVAL1, TSVAL2 and so on is filled, and the one before it is not. */
const hasGap = {
    reads: () => [],
    test({ name }, { frame }) {
        const stem = frame.resolve(name);
        const blanks = frame.names
            .filter((other) => other.startsWith(stem) && /^\d*$/.test(other.slice(stem.length)))
            .sort((a, b) => Number(a.slice(stem.length)) - Number(b.slice(stem.length)))
            .map((other) => frame.column(other).where(isEmpty));
        return blanks.reduce((gaps, blank, i) => gaps.or(blank.except(blanks[i + 1] ?? blank)), row_set/* RowSet */.rp.none(frame.size));
    },
};
const presence = {
    empty,
    non_empty: complement(empty),
    exists,
    not_exists: complement(exists),
    inconsistent_enumerated_columns: hasGap,
    // The names that inconsistent_enumerated_columns replaced.
    additional_columns_empty: hasGap,
    additional_columns_not_empty: complement(hasGap),
};

// EXTERNAL MODULE: ./node_modules/re2js/build/index.js
var build = __webpack_require__(2856);
;// CONCATENATED MODULE: ./src/open-rules/pattern.ts




/** What Python's shorthand classes hold. RE2's hold only ASCII, and its \s lacks the vertical tab and the separators. */
const PYTHON_CLASSES = {
    d: '\\p{Nd}',
    s: '\\s\\x0b\\x1c-\\x1f\\x85\\p{Z}',
    w: '\\p{L}\\p{N}_',
};
/** A pattern's escapes, its character classes, and a repetition with no lower bound. */
const TOKEN = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\{,\d+\}/gs;
const MAX_LENGTH = 10_000;
const PRINTABLE_ASCII = /^[ -~]*$/;
const patterns = new Map();
/** A regular expression in Python's syntax, run by RE2 in time linear in the text. */
class Pattern {
    #source;
    #programs = new Map();
    constructor(source) {
        this.#source = source;
    }
    static of(source) {
        return (0,remember/* remember */.k)(patterns, source, () => new Pattern(source));
    }
    /** Why the pattern cannot be used, if it cannot. */
    get fault() {
        try {
            this.#program('', false);
            return undefined;
        }
        catch (error) {
            return (0,usage_error/* describeError */.U)(error);
        }
    }
    /** Whether the text starts with a match, as for Python's `re.match`. */
    starts(text) {
        return this.#test(text, true);
    }
    /** Whether there is a match anywhere, as for `re.search`. */
    occursIn(text) {
        return this.#test(text, false);
    }
    /** The first match, or its first group if the pattern has one. */
    extract(text) {
        const matcher = this.#program(text, false).matcher(text);
        return matcher.find() ? matcher.group(Math.min(matcher.groupCount(), 1)) : null;
    }
    #test(text, anchored) {
        const program = this.#program(text, anchored);
        // Python's $ also matches before a final line break.
        return program.test(text) || (text.endsWith('\n') && program.test(text.slice(0, -1)));
    }
    /** Unicode classes are slow to build, so they wait for a text that needs them. */
    #program(text, anchored) {
        const unicode = !PRINTABLE_ASCII.test(text);
        return (0,remember/* remember */.k)(this.#programs, Number(unicode) * 2 + Number(anchored), () => {
            if (this.#source.length > MAX_LENGTH)
                throw new CannotRun(`a pattern is longer than ${MAX_LENGTH} characters`);
            const source = this.#source.replace(TOKEN, (token) => translate(token, unicode));
            try {
                return build/* RE2JS */.L3.compile(anchored ? `^(?:${source})` : source);
            }
            catch (error) {
                throw new CannotRun(`the pattern ${this.#source} cannot be used: ${explain(this.#source, error)}`);
            }
        });
    }
}
function translate(token, unicode) {
    if (token.startsWith('{'))
        return `{0${token.slice(1)}`;
    if (token.startsWith('[')) {
        return token.replace(/\\(.)/gs, (escape, letter) => (unicode ? PYTHON_CLASSES[letter] : escape) ?? escape);
    }
    if (token === '\\Z')
        return '\\z';
    const letter = token.slice(1);
    const members = unicode ? PYTHON_CLASSES[letter.toLowerCase()] : undefined;
    if (members === undefined)
        return token;
    return letter === letter.toLowerCase() ? `[${members}]` : `[^${members}]`;
}
function explain(source, error) {
    return /\(\?<?[=!]|\\[1-9]/.test(source)
        ? 'look-ahead, look-behind and back-references are not supported, since they can take unbounded time'
        : (0,usage_error/* describeError */.U)(error).replace('error parsing regexp: ', '');
}

;// CONCATENATED MODULE: ./src/open-rules/operators/regex.ts





/** A whole value must start with a match; an affix need only hold one. A missing value neither matches nor fails to. */
function matching(wanted, affix) {
    return {
        requires: affix ? ['value', affix] : ['value'],
        takesPattern: true,
        test(condition, { frame, within, target }) {
            // CORE reads blank text in CSV as missing, and in the other formats as a text of no characters.
            const isCsv = target.dataset.parts[0]?.source?.format === 'csv';
            const pattern = Pattern.of(asText(literalOf(condition)));
            return whereAmong(frame.column(condition.name), within, (cell) => {
                if (cell === null || (isCsv && cell === ''))
                    return false;
                return (affix ? pattern.occursIn(affixOf(cell, affix, condition)) : pattern.starts(asText(cell))) === wanted;
            });
        },
    };
}
const equalsPart = {
    ...binary((cell, whole, condition) => {
        return !isEmpty(cell) && areEqual(cell, Pattern.of(condition.regex ?? '').extract(asText(whole)), condition);
    }),
    requires: ['value', 'regex'],
};
const regex = {
    matches_regex: matching(true),
    not_matches_regex: matching(false),
    prefix_matches_regex: matching(true, 'prefix'),
    not_prefix_matches_regex: matching(false, 'prefix'),
    suffix_matches_regex: matching(true, 'suffix'),
    not_suffix_matches_regex: matching(false, 'suffix'),
    equals_string_part: equalsPart,
    does_not_equal_string_part: complement(equalsPart),
};

// EXTERNAL MODULE: ./src/data/groups.ts
var data_groups = __webpack_require__(8926);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
;// CONCATENATED MODULE: ./src/open-rules/operators/sequence.ts





/** Numbers by size and text by character, with blanks last. */
function compareValues(a, b) {
    if ((0,data_value/* isBlank */.z3)(a) || (0,data_value/* isBlank */.z3)(b))
        return Number((0,data_value/* isBlank */.z3)(a)) - Number((0,data_value/* isBlank */.z3)(b));
    return typeof a === 'number' && typeof b === 'number' ? a - b : (0,wording/* compareText */.n6)(String(a), String(b));
}
function byColumn(column) {
    return (a, b) => compareValues(column.at(a), column.at(b));
}
/** For each row, the next of its group by `ordering`, or as they stand. */
function nextRows(frame, keys, ordering) {
    const compare = ordering === undefined ? () => 0 : byColumn(frame.values(ordering));
    return frame.groupBy(keys).neighbours(compare, frame.rows).next;
}
/** Neither operator holds on the last row of a group. */
function beforeLastRow(blank) {
    return {
        requires: ['value'],
        reads: ({ name, value, ordering }) => [name, ...namesIn(value), ...namesIn(ordering)],
        test({ name, value, ordering }, { frame, within }) {
            const rows = within.and(frame.values(name).where((cell) => (0,data_value/* isBlank */.z3)(cell) === blank));
            if (rows.isEmpty)
                return rows;
            const next = nextRows(frame, namesIn(value), ordering);
            return rows.filter((row) => next[row] !== data_groups/* NO_ROW */.R);
        },
    };
}
/** `name` is what `value` is on the next row of the group. The last row passes. */
const continues = {
    requires: ['value', 'within', 'ordering'],
    reads: ({ name, value, within, ordering }) => [name, ...[value, within, ordering].flatMap(namesIn)],
    test({ name, value, within, ordering }, scene) {
        const { frame } = scene;
        const [column, following] = [frame.values(name), frame.values(namesIn(value)[0] ?? name)];
        const nextRow = nextRows(frame, namesIn(within), ordering);
        return scene.within.filter((row) => {
            const next = nextRow[row] ?? data_groups/* NO_ROW */.R;
            return next === data_groups/* NO_ROW */.R || column.at(row) === following.at(next);
        });
    },
};
/** The rows of each group that is in ascending order as it stands. */
const orderedSet = {
    requires: ['value'],
    reads: ({ name, value }) => [name, ...namesIn(value)],
    test({ name, value }, { frame }) {
        const compare = byColumn(frame.values(name));
        const next = nextRows(frame, namesIn(value));
        const falling = frame.rows.filter((row) => next[row] !== data_groups/* NO_ROW */.R && compare(row, next[row] ?? row) > 0);
        return frame.groupBy(namesIn(value)).having(falling).not();
    },
};
/** The rows that hold the value which sorting the column would put there. */
const orderedBy = {
    test({ name, order = 'asc' }, { frame }) {
        const compare = byColumn(frame.values(name));
        const rows = [...frame.rows];
        const sorted = rows.toSorted(order === 'asc' ? compare : (a, b) => compare(b, a));
        const inPlace = rows.filter((row, i) => compare(row, sorted[i] ?? row) === 0);
        return row_set/* RowSet */.rp.of(frame.size, inPlace);
    },
};
const sequence = {
    empty_within_except_last_row: beforeLastRow(true),
    non_empty_within_except_last_row: beforeLastRow(false),
    has_next_corresponding_record: continues,
    does_not_have_next_corresponding_record: complement(continues),
    is_ordered_set: orderedSet,
    is_not_ordered_set: complement(orderedSet),
    is_ordered_by: orderedBy,
    is_not_ordered_by: complement(orderedBy),
};

;// CONCATENATED MODULE: ./src/open-rules/operators/sets.ts


const listContainsAll = binary((list, items) => [...asList(items)].every((item) => asList(list).has(item)));
/** Lists are compared row by row. A column of plain values is taken whole, so the answer is the same on every row. */
const containsAll = {
    requires: ['value'],
    test(condition, scene) {
        const { frame } = scene;
        const column = frame.column(condition.name);
        if (column.values.some(isList))
            return listContainsAll.test(condition, scene);
        const held = new Set(column.valuesIn(frame.rows));
        const wanted = valueColumn(condition, frame)?.valuesIn(frame.rows) ?? withResults(literalOf(condition), frame);
        return everywhereIf(wanted.every((cell) => [...asList(cell)].every((item) => held.has(item))), scene);
    },
};
/** A literal list's items, with an operation's result in place of its id. */
function withResults(literal, frame) {
    return [...asList(literal)].flatMap((item) => typeof item === 'string' && frame.results.includes(item) ? frame.column(item).values : [item]);
}
function sharing(holds) {
    return binary((cell, other) => {
        const others = asList(other);
        return holds([...asList(cell)].filter((item) => others.has(item)).length);
    });
}
/** Every item is in the other list, and in the same order. */
const orderedSubset = binary((cell, other) => {
    const order = new Map([...asList(other)].map((item, position) => [item, position]));
    const positions = [...asList(cell)].map((item) => order.get(item) ?? -1);
    return positions.every((position, i) => position > (positions[i - 1] ?? -1));
});
const sets = {
    contains_all: containsAll,
    not_contains_all: complement(containsAll),
    shares_at_least_one_element_with: sharing((count) => count > 0),
    shares_exactly_one_element_with: sharing((count) => count === 1),
    shares_no_elements_with: sharing((count) => count === 0),
    is_ordered_subset_of: orderedSubset,
    is_not_ordered_subset_of: complement(orderedSubset),
};

;// CONCATENATED MODULE: ./src/open-rules/operators/sorted-by.ts







function sortKeys({ value }) {
    return Array.isArray(value) ? value.filter((item) => typeof item === 'object' && item !== null) : [];
}
function direction({ sort_order = 'asc' }) {
    return sort_order.toLowerCase() === 'desc' ? -1 : 1;
}
/** The rows of a group, given in the order of the target, that are out of place by one key. */
function misplaced(group, target, key) {
    const { column } = key;
    const dates = coreDates(column);
    const ascending = byColumn(column);
    const compare = (a, b) => direction(key) * ascending(a, b);
    const filled = group.filter((row) => (0,data_value/* isFilled */.lq)(column.at(row)));
    const blank = group.filter((row) => (0,data_value/* isBlank */.z3)(column.at(row)));
    const placeForBlanks = key.null_position === 'first' ? group.slice(0, blank.length) : group.slice(filled.length);
    // Of 2005-10 and 2005-10-08, neither is known to come first.
    const overlap = (a, b) => {
        const [x, y] = [dates.at(a), dates.at(b)];
        return !!x && !!y && x.precision !== y.precision && compareDates(x, y, Math.min(x.precision, y.precision)) === 0;
    };
    const sorted = filled.toSorted(compare);
    const outOfPlace = filled.filter((row, i) => {
        const [previous = row, next = row] = [filled[i - 1], filled[i + 1]];
        if (target.at(row) !== target.at(sorted[i] ?? row) || overlap(previous, row) || overlap(row, next))
            return true;
        const isComparable = typeof column.at(row) === 'number' || dates.at(row) !== null;
        return isComparable && (compare(previous, row) > 0 || compare(row, next) > 0);
    });
    return placeForBlanks.every((row) => (0,data_value/* isBlank */.z3)(column.at(row))) ? outOfPlace : [...outOfPlace, ...blank];
}
/** The rows of a group whose target is not their position, from 1, when sorted by all the keys. */
function misnumbered(group, target, keys) {
    const comparers = keys.map((key) => {
        const { column } = key;
        const ascending = byColumn(column);
        const blanksGo = key.null_position === 'first' ? -1 : 1;
        return (a, b) => ascending(a, b) * ((0,data_value/* isBlank */.z3)(column.at(a)) || (0,data_value/* isBlank */.z3)(column.at(b)) ? blanksGo : direction(key));
    });
    return group
        .toSorted((a, b) => comparers.reduce((order, compare) => order || compare(a, b), 0))
        .filter((row, i) => (0,data_value/* isFilled */.lq)(target.at(row)) && (0,data_value/* toNumber */.Ro)(target.at(row)) !== i + 1);
}
/** `name` rises as the keys in `value` do, in each group of `within`. With `regex`, the number that it picks out does. */
const notSorted = {
    requires: ['value', 'within'],
    reads: (condition) => [condition.name, ...namesIn(condition.within), ...sortKeys(condition).map(({ name }) => name)],
    test(condition, { frame }) {
        const { name, within, regex, strict_incremental_ordering } = condition;
        const stored = frame.values(name);
        const target = regex ? stored.map((value) => (0,data_value/* toNumber */.Ro)(Pattern.of(regex).extract(asText(value)))) : stored;
        const keys = sortKeys(condition).map((key) => ({ ...key, column: frame.values(key.name) }));
        const groups = frame.groupBy(namesIn(within)).fold(frame.rows, () => new Set(), (members, row) => members.add(row)).values;
        const rows = groups.flatMap((members) => {
            const group = [...members].sort(byColumn(target));
            if (strict_incremental_ordering)
                return misnumbered(group, target, keys);
            return keys.flatMap((key) => misplaced(group, target, key));
        });
        return row_set/* RowSet */.rp.of(frame.size, rows);
    },
};
const sortedBy = { target_is_sorted_by: complement(notSorted), target_is_not_sorted_by: notSorted };

;// CONCATENATED MODULE: ./src/open-rules/operators/title-case.ts


/** The words that stay in lower case inside a title. */
const MINOR_WORDS = new Set('a an and as at but by en for if in of on or per the to v via vs with'.split(' '));
function isTitleCase(text) {
    const words = [...text.matchAll(/[\p{L}\p{N}][\p{L}\p{N}'’.]*(?:\(s\))?/gu)];
    return words.every(({ 0: word, index }, i) => {
        // Acronyms and the likes of pH and 2nd are spelt as they are.
        if (/^\p{N}|.\p{Lu}/u.test(word))
            return true;
        const isLower = /^\p{Ll}/u.test(word);
        const opensOrCloses = i === 0 || i === words.length - 1 || /[:.;?!] *$/.test(text.slice(Math.max(index - 2, 0), index));
        return MINOR_WORDS.has(word.toLowerCase()) && !opensOrCloses ? isLower || word === 'A' : !isLower;
    });
}
const inTitleCase = unary((cell) => isTitleCase(asText(cell)));
const titleCase = { is_title_case: inTitleCase, is_not_title_case: complement(inTitleCase) };

;// CONCATENATED MODULE: ./src/open-rules/key-part.ts


/**
 * The part of each value that a `regex` picks out for grouping, such as the date of a date and time. CORE applies it
 * only to the columns whose first filled value starts with a match.
 */
function keyPart(column, regex) {
    if (regex === undefined)
        return column;
    const pattern = Pattern.of(regex);
    const sample = column.values.find(data_value/* isFilled */.lq);
    if (typeof sample !== 'string' || !pattern.starts(sample))
        return column;
    return column.map((value) => (typeof value === 'string' ? (pattern.extract(value) ?? '') : value));
}

;// CONCATENATED MODULE: ./src/open-rules/operators/uniqueness.ts





/** Variables that the dataset lacks are left out of the key. */
const repeated = {
    reads: () => [],
    test({ name, value, regex }, scene) {
        const { frame } = scene;
        const names = frame.expand([...namesIn(value), name]).filter((key) => frame.has(key));
        if (names.length === 0)
            return everywhereIf(false, scene);
        if (regex === undefined)
            return frame.groupBy(names).duplicates(frame.rows);
        const parts = names.map((key) => keyPart(frame.values(key), regex));
        return data_groups/* Groups */.Z.by(frame.size, parts).duplicates(frame.rows);
    },
};
/** The rows whose filled value on one side goes with several values on the other, blank being one. */
const notOneToOne = {
    requires: ['value'],
    reads: ({ name, value }) => [name, ...namesIn(value)],
    test({ name, value }, { frame }) {
        const others = namesIn(value);
        return ambiguous(frame, [name], others).or(ambiguous(frame, others, [name]));
    },
};
function ambiguous(frame, keys, others) {
    const filled = keys.reduce((rows, key) => rows.except(frame.column(key).where(isEmpty)), frame.rows);
    const groups = frame.groupBy(keys);
    return others.reduce((rows, other) => rows.or(groups.varying(frame.column(other), filled)), row_set/* RowSet */.rp.none(frame.size));
}
/** `value` is how many rows a value may have in its group. */
const onManyRows = {
    requires: ['within'],
    reads: ({ name, within }) => [name, ...namesIn(within)],
    test({ name, value, within }, { frame }) {
        const sizes = frame.groupBy([...namesIn(within), name]).sizes(frame.rows);
        return sizes.where((size) => size > (Number(value) || 1));
    },
};
/** The rows that differ from their group's commonest value, or all of the group in a tie. */
const inconsistent = {
    requires: ['value'],
    test({ name, value, regex }, { frame }) {
        const groups = frame.groupBy(frame.expand(namesIn(value)).filter((key) => frame.has(key)));
        return groups.outliers(keyPart(frame.values(name), regex), frame.rows).rows;
    },
};
const varies = {
    test: ({ name }, scene) => everywhereIf(scene.frame.column(name).valuesIn(scene.frame.rows).length > 1, scene),
};
const uniqueness = {
    is_unique_set: complement(repeated),
    is_not_unique_set: repeated,
    is_unique_relationship: complement(notOneToOne),
    is_not_unique_relationship: notOneToOne,
    present_on_multiple_rows_within: onManyRows,
    not_present_on_multiple_rows_within: complement(onManyRows),
    is_inconsistent_across_dataset: inconsistent,
    has_different_values: varies,
    has_same_values: complement(varies),
};

;// CONCATENATED MODULE: ./src/open-rules/operators/index.ts















const OPERATORS = new Map([
    affixes,
    dates,
    define_define,
    equality,
    length_length,
    magnitude,
    membership,
    presence,
    regex,
    sequence,
    sets,
    sortedBy,
    titleCase,
    uniqueness,
].flatMap((family) => Object.entries(family)));
function operatorNamed(name) {
    const operator = OPERATORS.get(name);
    if (!operator)
        throw new CannotRun(`the operator ${name} is not supported`);
    return operator;
}

;// CONCATENATED MODULE: ./src/open-rules/check.ts


/**
 * The variable for want of which a check cannot be made, if there is one. As in CORE, an `any` does without its
 * branches that cannot be checked, so long as one is left.
 */
function lackedBy(check, has) {
    if ('operator' in check) {
        const { reads } = operatorNamed(check.operator);
        if (reads)
            return reads(check).find((name) => !has(name));
        return has(check.name) ? undefined : check.name;
    }
    if ('not' in check)
        return lackedBy(check.not, has);
    const isAll = 'all' in check;
    let firstLacked;
    for (const branch of isAll ? check.all : check.any) {
        const lacked = lackedBy(branch, has);
        if (isAll === (lacked !== undefined))
            return lacked;
        firstLacked ??= lacked;
    }
    return firstLacked;
}
/** Those of `within` that meet a check. Each condition looks only at the rows that those before it leave open. */
function rowsMeeting(check, frame, target, within = frame.rows) {
    if (within.isEmpty)
        return within;
    if ('operator' in check)
        return within.and(operatorNamed(check.operator).test(check, { frame, within, target }));
    if ('not' in check)
        return within.except(rowsMeeting(check.not, frame, target, within));
    if ('all' in check)
        return check.all.reduce((rows, branch) => rowsMeeting(branch, frame, target, rows), within);
    return check.any
        .filter((branch) => lackedBy(branch, (name) => frame.has(name)) === undefined)
        .reduce((rows, branch) => rows.or(rowsMeeting(branch, frame, target, within.except(rows))), row_set/* RowSet */.rp.none(frame.size));
}
function conditionsOf(check) {
    if ('operator' in check)
        return [check];
    if ('not' in check)
        return conditionsOf(check.not);
    return ('all' in check ? check.all : check.any).flatMap(conditionsOf);
}

// EXTERNAL MODULE: ./src/data/domain.ts
var domain = __webpack_require__(146);
// EXTERNAL MODULE: ./src/data/codes.ts
var data_codes = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/data/column.ts
var column = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/data/join.ts
var join = __webpack_require__(8478);
;// CONCATENATED MODULE: ./src/data/pairs.ts




/** Every match of each row, where `matchRows` gives only one. */
class AllMatches {
    #first;
    #next;
    #counts;
    constructor(left, right, candidates) {
        this.#first = (0,join/* matchRows */.l)(left, right, candidates);
        this.#next = new Int32Array(candidates.size).fill(data_groups/* NO_ROW */.R);
        this.#counts = new Int32Array(candidates.size);
        // Keys such as "1" and "01" are alike where the other side is numeric, so the right side is matched with itself.
        const keys = right.keys.map((key, i) => asComparedWith(key, left.keys[i]));
        const heads = (0,join/* matchRows */.l)({ ...right, keys }, right, candidates);
        const tails = new Int32Array(candidates.size);
        candidates.forEach((row) => {
            const head = heads.at(row);
            if (row !== head)
                this.#next[tails[head] ?? head] = row;
            tails[head] = row;
            this.#counts[head] = (this.#counts[head] ?? 0) + 1;
        });
    }
    /** How many rows on the right match a row on the left. */
    count(row) {
        return this.#counts[this.#first.at(row)] ?? 0;
    }
    /** Visits the matches of a row on the left, in order. */
    forEach(row, visit) {
        for (let match = this.#first.at(row); match !== data_groups/* NO_ROW */.R; match = this.#next[match] ?? data_groups/* NO_ROW */.R)
            visit(match);
    }
}
/** A number in the dictionary, though no row uses it, makes `matchRows` compare the key as numbers. */
function asComparedWith(key, other) {
    const isNumeric = other?.values.some((value) => typeof value === 'number') ?? false;
    return isNumeric ? new column/* Column */.V([...key.values, 0], key.codes) : key;
}
/**
 * A column whose i-th cell is that of `rows[i]` in `columns[sources[i]]`, or in the first column without `sources`.
 * It is `missing` for NO_ROW, and where the source has no column.
 */
function gather(columns, rows, missing, sources) {
    const values = [missing, ...columns.flatMap((column) => column?.values ?? [])];
    let end = 1;
    const offsets = columns.map((column) => (end += column?.values.length ?? 0) - (column?.values.length ?? 0));
    const codes = (0,data_codes/* codesFor */.mU)(rows.length, values.length);
    rows.forEach((row, i) => {
        const source = sources?.[i] ?? 0;
        const code = row === data_groups/* NO_ROW */.R ? undefined : columns[source]?.codes[row];
        if (code !== undefined)
            codes[i] = code + (offsets[source] ?? 0);
    });
    return new column/* Column */.V(values, codes);
}

;// CONCATENATED MODULE: ./src/open-rules/frame.ts







/** Constant columns of the same rows share their codes. */
const zeroCodes = new WeakMap();
const datasetFrames = new WeakMap();
/** The table that a check runs on: a dataset's records or its metadata, with matched datasets and operations' results. */
class Frame {
    rows;
    prefix;
    origins;
    #content;
    #built = new Map();
    constructor(content) {
        this.rows = content.rows;
        this.prefix = content.prefix;
        this.origins = content.origins;
        this.#content = content;
    }
    static ofRecords(dataset) {
        return (0,remember/* remember */.k)(datasetFrames, dataset, () => {
            const columns = new Map(dataset.variables.map(({ name }) => [name, () => dataset.column(name)]));
            return new Frame({ rows: dataset.all, prefix: dataset.prefix, columns, table: dataset });
        });
    }
    /** One row for each item. */
    static ofItems(items, fields, prefix) {
        const columns = new Map(Object.entries(fields).map(([name, read]) => [name, () => column/* Column */.V.of(items.map(read))]));
        return new Frame({ rows: row_set/* RowSet */.rp.all(items.length), prefix, columns });
    }
    get size() {
        return this.rows.size;
    }
    get names() {
        return [...(this.#content.base?.names ?? []), ...this.#content.columns.keys()];
    }
    /** The ids of the operations whose results are here. */
    get results() {
        const { base, columns } = this.#content;
        return base ? [...base.results, ...[...columns.keys()].filter((name) => name.startsWith('$'))] : [];
    }
    /** This frame with more columns, and perhaps fewer rows. */
    with(columns, rows = this.rows) {
        return new Frame({ ...this.#content, rows, columns, base: this });
    }
    /** This frame with an item's fields, the same on every row. */
    withFields(item, fields) {
        return this.with(new Map(Object.entries(fields).map(([name, read]) => [name, () => this.constant(read(item))])));
    }
    constant(cell) {
        const { base } = this.#content;
        if (base)
            return base.constant(cell);
        return new column/* Column */.V(this.size === 0 ? [] : [cell], (0,remember/* remember */.k)(zeroCodes, this.rows, () => new Uint8Array(this.size)), true);
    }
    resolve(name) {
        return name.startsWith('--') ? this.prefix + name.slice(2) : name;
    }
    has(name) {
        const { columns, base } = this.#content;
        return columns.has(this.resolve(name)) || (base?.has(name) ?? false);
    }
    column(name) {
        const { columns, base } = this.#content;
        const resolved = this.resolve(name);
        const build = columns.get(resolved);
        if (build)
            return (0,remember/* remember */.k)(this.#built, resolved, build);
        if (!base)
            throw new AbsentVariable(resolved);
        return base.column(resolved);
    }
    /** A column with anything but plain values turned to text. */
    values(name) {
        const column = this.column(name);
        return holdsValues(column) ? column : column.map(asValue);
    }
    /** The columns that these names mean: a column that holds a list of names stands for those. */
    expand(names) {
        const expanded = names.flatMap((name) => {
            const first = this.has(name) ? this.column(name).values[0] : undefined;
            if (first === undefined || !isList(first))
                return [name];
            return [...first].map(asText).filter((listed) => this.has(listed));
        });
        return [...new Set(expanded.map((name) => this.resolve(name)))];
    }
    groupBy(names) {
        const columns = names.map((name) => this.column(name));
        return this.#tableWith(names)?.groupBy(names) ?? data_groups/* Groups */.Z.by(this.size, columns);
    }
    keyedBy(names) {
        return { keys: names.map((name) => this.values(name)), groups: this.groupBy(names) };
    }
    /** For each row, the first of another frame's rows that has the same keys, or NO_ROW. */
    match(keys, other, otherKeys) {
        const [table, otherTable] = [this.#tableWith(keys), other.#tableWith(otherKeys)];
        if (!table || !otherTable || other.rows.count < other.size) {
            return (0,join/* matchRows */.l)(this.keyedBy(keys), other.keyedBy(otherKeys), other.rows);
        }
        const pairs = keys.map((key, i) => (key === otherKeys[i] ? key : [key, otherKeys[i] ?? key]));
        return table.join(otherTable, pairs).rows;
    }
    #tableWith(names) {
        const { table } = this.#content;
        return names.every((name) => table?.has(name)) ? table : undefined;
    }
}
function holdsValues(column) {
    return column.values.every(isValue);
}

;// CONCATENATED MODULE: ./src/open-rules/match/linked.ts





/** A join with more rows than this, and several times more than it started from, has keys that identify nothing. */
const MAX_JOINED_ROWS = 10_000_000;
function requireBounded(rowCount, frame) {
    const limit = Math.max(MAX_JOINED_ROWS, 4 * frame.size);
    if (rowCount > limit)
        throw new CannotRun(`Match Datasets would give more than ${(0,wording/* formatCount */.B4)(limit)} rows`);
}
/** A frame with one row for each of `rows`, which may repeat. */
function linked_repeated(frame, rows) {
    const columns = new Map(frame.names.map((name) => [name, () => gather([frame.column(name)], rows, null)]));
    const { prefix, origins } = frame;
    return new Frame({
        rows: row_set/* RowSet */.rp.all(rows.length),
        prefix,
        columns,
        origins: origins ? rows.map((row) => origins[row] ?? row) : rows,
    });
}
/** A matched dataset's columns. Each is there as DM.AGE, and as AGE too unless the frame has that already. */
function matchedColumns(frame, qualifier, names, read) {
    const columns = new Map();
    for (const name of names) {
        columns.set(`${qualifier}.${name}`, () => read(name));
        columns.set(frame.has(name) ? `${name}.${qualifier}` : name, () => read(name));
    }
    return columns;
}

;// CONCATENATED MODULE: ./src/open-rules/match/by-keys.ts





function sidedKeys({ Keys = [] }) {
    return {
        left: Keys.map((key) => (typeof key === 'string' ? key : key.Left)),
        right: Keys.map((key) => (typeof key === 'string' ? key : key.Right)),
    };
}
/** One row for each pair with equal keys and, in a left join, for each row without a match. */
function joinByKeys(frame, dataset, match, isLeft) {
    const other = Frame.ofRecords(dataset);
    const { left, right } = sidedKeys(match);
    const absent = right.find((key) => !other.has(key));
    if (absent !== undefined)
        throw new CannotRun(`${dataset.name} has no variable ${other.resolve(absent)}`);
    const first = frame.match(left, other, right);
    const rows = isLeft ? frame.rows : frame.rows.and(first.where((row) => row !== data_groups/* NO_ROW */.R));
    if (other.groupBy(right).duplicates().isEmpty) {
        const read = (name) => first.map((row) => (row === data_groups/* NO_ROW */.R ? null : other.column(name).at(row)));
        return frame.with(matchedColumns(frame, match.Name, other.names, read), rows);
    }
    const matches = new AllMatches(frame.keyedBy(left), other.keyedBy(right), other.rows);
    let size = 0;
    rows.forEach((row) => (size += Math.max(matches.count(row), 1)));
    requireBounded(size, frame);
    const [leftRows, rightRows] = [new Int32Array(size), new Int32Array(size)];
    let next = 0;
    rows.forEach((row) => {
        const add = (matched) => {
            leftRows[next] = row;
            rightRows[next++] = matched;
        };
        if (matches.count(row) === 0)
            add(data_groups/* NO_ROW */.R);
        else
            matches.forEach(row, add);
    });
    const read = (name) => gather([other.column(name)], rightRows, null);
    return linked_repeated(frame, leftRows).with(matchedColumns(frame, match.Name, other.names, read));
}

;// CONCATENATED MODULE: ./src/open-rules/match/parent.ts









/** `Child: true`: each record of SUPP--, CO or RELREC gains the variables of the record that it points to. */
function joinParents(frame, match, target) {
    const { left, right } = sidedKeys(match);
    const parents = parentDomains(frame, right, target);
    if (!frame.has('RDOMAIN') || !left.includes('IDVARVAL')) {
        return parents.reduce((joined, parent) => joinByKeys(joined, parent, { ...match, Name: parent.domain }, true), frame);
    }
    const keys = left
        .map((here, i) => ({ here, there: right[i] ?? here }))
        .filter(({ here }) => here !== 'IDVAR' && here !== 'IDVARVAL' && frame.has(here));
    const blanks = [...keys.map(({ here }) => here), 'IDVARVAL'].map((name) => frame.values(name).map(data_value/* isBlank */.z3));
    const [domains, idvars] = [frame.values('RDOMAIN'), frame.values('IDVAR')];
    const frames = parents.map((parent) => Frame.ofRecords(parent));
    const sources = new Int32Array(frame.size);
    const found = new Int32Array(frame.size).fill(data_groups/* NO_ROW */.R);
    // Records that point in the same way share one join. A blank key is left out of it.
    const ways = data_groups/* Groups */.Z.by(frame.size, [domains, idvars, ...blanks]);
    for (const first of ways.firsts(frame.rows)) {
        const source = parents.findIndex(({ domain }) => domain === (target.dataset.qualifies || domains.at(first)));
        const [parent, idvar] = [frames[source], asText(idvars.at(first))];
        if (!parent || (idvar !== '' && !parent.has(idvar)))
            continue;
        const used = [...keys, { here: 'IDVARVAL', there: idvar }].filter(({ there }, i) => parent.has(there) && blanks[i]?.at(first) === false);
        const matches = frame.match(used.map(({ here }) => here), parent, used.map(({ there }) => there));
        frame.rows.forEach((row) => {
            if (ways.codes[row] !== ways.codes[first])
                return;
            sources[row] = source;
            found[row] = matches.at(row);
        });
    }
    const read = (name) => {
        const columns = frames.map((parent) => (parent.has(name) ? parent.column(name) : undefined));
        return gather(columns, found, null, sources);
    };
    return frame.with(matchedColumns(frame, match.Name, new Set(frames.flatMap(({ names }) => names)), read));
}
function parentDomains(frame, keys, target) {
    const { dataset, study } = target;
    if (dataset.qualifies)
        return [datasetNamed(target, dataset.qualifies)];
    if (!frame.has('RDOMAIN')) {
        const others = study.domains.filter((other) => other.domain !== dataset.domain);
        return others.filter((other) => keys.every((key) => other.has(key))).map(coreView);
    }
    // A domain that is truly absent leaves its records without a parent. One that was not read leaves them unjudged.
    const named = frame.values('RDOMAIN').valuesIn(frame.rows).map(asText);
    const isOwed = (domain) => study.isUnreadable(domain) || (study.isPartial && domain !== '');
    const domains = named.filter((domain) => study.domain(domain) !== undefined || isOwed(domain));
    if (domains.length === 0)
        throw new CannotRun('none of the domains in RDOMAIN is there');
    return domains.map((domain) => datasetNamed(target, domain));
}

;// CONCATENATED MODULE: ./src/open-rules/match/relrec.ts






/** One row for each record and each record of another domain that RELREC relates it to. */
function joinRelated(frame, relrec, wildcard, target) {
    const [domains, idvars] = [relrec.text('RDOMAIN'), relrec.text('IDVAR')];
    const distinct = relrec.groupBy(['USUBJID', 'RELID', 'RDOMAIN', 'IDVAR', 'IDVARVAL']).firsts();
    const own = distinct.and(relrec.where('RDOMAIN', (0,data_value/* equals */.aI)(target.dataset.domain)));
    const relationships = {
        keys: ['USUBJID', 'RELID'].map((key) => relrec.column(key)),
        groups: relrec.groupBy(['USUBJID', 'RELID']),
    };
    const partners = new AllMatches(relationships, relationships, distinct.except(own));
    const { study } = target;
    const related = domains
        .valuesIn(relationships.groups.having(own).and(distinct).except(own))
        .filter((domain) => study.domain(domain) !== undefined || study.isUnreadable(domain) || study.isPartial)
        .map((domain) => datasetNamed(target, domain));
    const pairer = new RecordPairer(relrec);
    const [leftRows, rightRows, sources] = [[], [], []];
    let steps = 0;
    own.forEach((row) => {
        requireBounded((steps += partners.count(row)), frame);
        partners.forEach(row, (partner) => {
            const source = related.findIndex(({ domain }) => domain === domains.at(partner));
            const other = related[source];
            if (!other)
                return;
            const left = { row, domain: '', frame, idvar: idvars.at(row) };
            const right = { row: partner, domain: other.domain, frame: Frame.ofRecords(other), idvar: idvars.at(partner) };
            pairer.forEach(left, right, (leftRow, rightRow) => {
                requireBounded(leftRows.push(leftRow), frame);
                rightRows.push(rightRow);
                sources.push(source);
            });
        });
    });
    const columns = relatedColumns(related, wildcard, Int32Array.from(rightRows), Int32Array.from(sources));
    return linked_repeated(frame, Int32Array.from(leftRows)).with(columns);
}
/** AETERM and CETERM are both RELREC.**TERM, where ** is the wildcard. */
function relatedColumns(related, wildcard, rows, sources) {
    const columns = new Map();
    for (const dataset of related) {
        for (const { name } of dataset.variables) {
            const generic = name.startsWith(dataset.prefix) ? `--${name.slice(dataset.prefix.length)}` : name;
            const read = () => gather(related.map((other) => other.column(generic)), rows, null, sources);
            columns.set(`RELREC.${generic.replace('--', () => wildcard)}`, read);
        }
    }
    return columns;
}
/** Finds the pairs of records that two records of RELREC relate. Each join is made once, however many use it. */
class RecordPairer {
    #relrec;
    #joins = new Map();
    #linksMade = new Set();
    #pairsTried = 0;
    constructor(relrec) {
        this.#relrec = relrec;
    }
    forEach(left, right, visit) {
        if (!left.frame.has(left.idvar) || !right.frame.has(right.idvar))
            return;
        const values = this.#relrec.column('IDVARVAL');
        const subject = ['USUBJID'].filter((key) => left.frame.has(key) && right.frame.has(key));
        if ((0,data_value/* isFilled */.lq)(values.at(left.row)) && (0,data_value/* isFilled */.lq)(values.at(right.row))) {
            const subjectOf = ({ frame }, row) => subject.length > 0 ? frame.column('USUBJID').at(row) : null;
            const [lefts, rights] = [this.#pointedTo(left, true), this.#pointedTo(right, true)];
            requireBounded((this.#pairsTried += lefts.count(left.row) * rights.count(right.row)), left.frame);
            lefts.forEach(left.row, (leftRow) => {
                rights.forEach(right.row, (rightRow) => {
                    if (subjectOf(left, leftRow) === subjectOf(right, rightRow))
                        visit(leftRow, rightRow);
                });
            });
            return;
        }
        // Without IDVARVAL the datasets are related: a subject's records go together where the two IDVARs are equal.
        const link = JSON.stringify([left.idvar, right.domain, right.idvar]);
        const forSubject = link + this.#relrec.text('USUBJID').at(left.row);
        if (this.#linksMade.has(forSubject))
            return;
        this.#linksMade.add(forSubject);
        const linked = (0,remember/* remember */.k)(this.#joins, link, () => {
            const side = ({ frame, idvar }) => frame.keyedBy([...subject, idvar]);
            return new AllMatches(side(left), side(right), right.frame.rows);
        });
        this.#pointedTo(left, false).forEach(left.row, (leftRow) => {
            linked.forEach(leftRow, (rightRow) => visit(leftRow, rightRow));
        });
    }
    /** The records of an end's domain that belong to its subject, if it names one, and perhaps have its IDVARVAL. */
    #pointedTo({ row, domain, frame, idvar }, byValue) {
        const subject = frame.has('USUBJID') && (0,data_value/* isFilled */.lq)(this.#relrec.column('USUBJID').at(row)) ? ['USUBJID'] : [];
        const [here, there] = byValue
            ? [
                [...subject, 'IDVARVAL'],
                [...subject, idvar],
            ]
            : [subject, subject];
        return (0,remember/* remember */.k)(this.#joins, `${domain} ${there.join(' ')}`, () => {
            return new AllMatches(Frame.ofRecords(this.#relrec).keyedBy(here), frame.keyedBy(there), frame.rows);
        });
    }
}

;// CONCATENATED MODULE: ./src/open-rules/match/supplemental.ts






const SUBJECT_KEYS = ['STUDYID', 'USUBJID', 'APID', 'POOLID', 'SPDEVID'];
/** Each QNAM becomes a column, holding the QVAL that qualifies the row. Rows without one stay, with a blank. */
function joinQualifiers(frame, supp, domain, name) {
    const qualifiers = Frame.ofRecords(supp);
    const keys = SUBJECT_KEYS.filter((key) => frame.has(key) && supp.has(key));
    const own = supp.qualifies === '' ? supp.where('RDOMAIN', (0,data_value/* equals */.aI)(domain)) : supp.all;
    const read = (qnam) => {
        const records = own.and(supp.where('QNAM', (0,data_value/* equals */.aI)(qnam)));
        const found = new Int32Array(frame.size).fill(data_groups/* NO_ROW */.R);
        for (const idvar of supp.text('IDVAR').valuesIn(records)) {
            if (idvar !== '' && !(frame.has(idvar) && supp.has('IDVARVAL')))
                continue;
            const left = frame.keyedBy(idvar === '' ? keys : [...keys, idvar]);
            const right = qualifiers.keyedBy(idvar === '' ? keys : [...keys, 'IDVARVAL']);
            const matches = (0,join/* matchRows */.l)(left, right, records.and(supp.where('IDVAR', (0,data_value/* equals */.aI)(idvar))));
            matches.where((row) => row !== data_groups/* NO_ROW */.R).forEach((row) => (found[row] = matches.at(row)));
        }
        return gather([supp.column('QVAL')], found, null);
    };
    return frame.with(matchedColumns(frame, name, supp.text('QNAM').valuesIn(own).filter(data_value/* isFilled */.lq), read));
}

;// CONCATENATED MODULE: ./src/open-rules/match/index.ts






/** A frame joined with the dataset that one entry of Match Datasets names. */
function applyMatch(frame, match, target) {
    const { dataset } = target;
    const namesTarget = match.Name === dataset.name || (0,domain/* domainMatches */.Oj)(dataset.domain, match.Name);
    if (match.Child)
        return namesTarget ? joinParents(frame, match, target) : frame;
    if (namesTarget)
        return frame;
    const other = datasetNamed(target, match.Name);
    if (other.domain === 'RELREC')
        return joinRelated(frame, other, match.Wildcard ?? '**', target);
    if (other.qualifies !== null)
        return joinQualifiers(frame, other, dataset.domain, match.Name);
    return joinByKeys(frame, other, match, match['Join Type'] === 'left');
}
/** Whether a match could bring a column, judged without making the join. */
function mayProvide(match, name, { study }) {
    const other = study.domain(match.Name);
    if (name.includes('.') || match.Child)
        return true;
    // What an absent dataset would have brought is not known, but it is none of the target's own "--" variables.
    return other?.qualifies === null
        ? !name.startsWith('--') && other.has(name)
        : other !== undefined || !name.startsWith('--');
}

// EXTERNAL MODULE: ./src/standard/catalogue.ts
var catalogue = __webpack_require__(8900);
;// CONCATENATED MODULE: ./src/open-rules/library.ts


const libraries = new WeakMap();
function libraryOf(dataset, standard) {
    const spec = standard.describe(dataset);
    return (0,remember/* remember */.k)(libraries, spec, () => {
        const ofClass = (0,catalogue/* modelVariables */.bw)(standard.modelVersion).find(({ name }) => name === spec.class)?.variables ?? [];
        const reserved = ofClass
            .filter(({ name }) => name !== 'USUBJID' || !dataset.domain.startsWith('AP'))
            .map((variable) => ({ ...variable, name: dataset.resolve(variable.name) }));
        const allowed = spec.modelVariables.length > 0 ? spec.modelVariables : spec.variables;
        const model = interleave(allowed, reserved);
        const variables = interleave(spec.variables, model).map((variable, i) => ({ ...variable, ordinal: i + 1 }));
        return { spec, model, variables };
    });
}
/** The variables in their order, with each of the others that is not among them after the one that it follows there. */
function interleave(variables, others) {
    const followers = new Map(variables.map(({ name }) => [name, []]));
    const leading = [];
    let current = leading;
    for (const other of others) {
        const next = followers.get(other.name);
        if (next)
            current = next;
        else
            current.push(other);
    }
    return [...leading, ...variables.flatMap((variable) => [variable, ...(followers.get(variable.name) ?? [])])];
}

;// CONCATENATED MODULE: ./src/open-rules/operations/operation.ts



/** An operation with the same result on every row. */
function constant(compute, ...requires) {
    return { requires, compute: (step, { frame, target }) => frame.constant(compute(step, target)) };
}
/** What an operation reads: the records of its `domain`, by default the dataset's own. */
function sourceOf({ domain, name }, { frame, target, holdsRecords }) {
    const { dataset } = target;
    if (domain !== undefined && domain !== dataset.domain)
        return Frame.ofRecords(datasetNamed(target, domain));
    return holdsRecords || (name !== undefined && frame.has(name)) ? frame : Frame.ofRecords(dataset);
}
/** An operation's `domain`, by default the dataset that is being checked. */
function datasetFor({ domain }, target) {
    return domain === undefined ? target.dataset : datasetNamed(target, domain);
}
function libraryFor(step, target) {
    return libraryOf(datasetFor(step, target), target.standard);
}

;// CONCATENATED MODULE: ./src/open-rules/operations/codelists.ts







const NO_PREFERRED_TERMS = "NCI's preferred terms are not bundled";
function ownFamily({ name }) {
    return name === 'sendig' ? 'send' : 'sdtm';
}
/** The study's terminology, or a bundled release of the type and date asked for. */
function terminologyFor(standard, type = ownFamily(standard), release) {
    const family = catalogue/* TERMINOLOGY_FAMILIES */.t4.find((name) => name === type.toLowerCase());
    if (!family)
        throw new CannotRun(`${type} terminology is not bundled`);
    const own = standard.terminology;
    if (family === ownFamily(standard) && (release ?? own.release) === own.release)
        return own;
    if (release !== undefined && !(0,catalogue/* bundledReleases */.fb)(family).includes(release)) {
        throw new CannotRun(`a release of ${family.toUpperCase()} terminology that the data name is not bundled`);
    }
    return (0,catalogue/* bundledTerminology */.aL)(family, release);
}
function codelistNamed(name, step, standard) {
    const terminology = terminologyFor(standard, step.ct_package_type);
    const codelist = terminology.codelist(name);
    if (!codelist)
        throw new CannotRun(`terminology ${terminology.release} has no codelist ${name}`);
    return codelist;
}
/** Computes once for each combination of the parameters that name columns. Any other parameter is a literal. */
function byRow(frame, parameters, compute) {
    const isColumn = (parameter) => parameter !== undefined && frame.has(parameter);
    const valuesAt = (row) => parameters.map((name) => (isColumn(name) ? asText(frame.column(name).at(row)) : name));
    return frame
        .groupBy(parameters.filter(isColumn))
        .pick(frame.rows)
        .map((row) => (row === data_groups/* NO_ROW */.R ? null : compute(...valuesAt(row))));
}
function termWithValue(codelist, value) {
    const wanted = value.toLowerCase();
    return codelist.terms.get(value) ?? [...codelist.terms.values()].find((term) => term.value.toLowerCase() === wanted);
}
const codelistTerms = {
    compute(step, { frame, target: { standard } }) {
        const { codelists, level, returntype, version, codelist_code, term_code, term_value } = step;
        if (returntype === 'pref_term' || step.term_pref_term !== undefined)
            throw new CannotRun(NO_PREFERRED_TERMS);
        if (codelists) {
            const items = codelists.flatMap((name) => {
                const { code, shortName, terms } = codelistNamed(name, step, standard);
                return level === 'codelist' ? [{ code, value: shortName }] : [...terms.values()];
            });
            return frame.constant(new Set(items.map((item) => item[returntype ?? 'value'])));
        }
        return byRow(frame, [version, codelist_code, term_code ?? term_value], (release, code = '', key = '') => {
            const codelist = release === '' ? undefined : terminologyFor(standard, step.ct_package_type, release).codelist(code);
            const term = term_code === undefined ? codelist && termWithValue(codelist, key) : codelist?.termWithCode(key);
            return term?.[returntype ?? (term_code === undefined ? 'code' : 'value')] ?? null;
        });
    },
};
const codelistExtensible = {
    compute(step, { frame, target: { standard } }) {
        if (step.codelist !== undefined)
            return frame.constant(codelistNamed(step.codelist, step, standard).isExtensible);
        return byRow(frame, [step.version, step.codelist_code], (release, code = '') => {
            if (release === '')
                return null;
            return terminologyFor(standard, step.ct_package_type, release).codelist(code)?.isExtensible ?? null;
        });
    },
};
function attributeValues(terminology, attribute) {
    const part = /C?CODE$/i.test(attribute) ? 'code' : 'value';
    if (/Preferred/.test(attribute))
        throw new CannotRun(NO_PREFERRED_TERMS);
    const items = terminology.index().flatMap(({ code, shortName }) => {
        return attribute.startsWith('Codelist')
            ? [{ code, value: shortName }]
            : [...(terminology.codelist(code)?.terms.values() ?? [])];
    });
    return new Set(items.map((item) => item[part]));
}
/** For each row that refers to CDISC's terminology, every code or value of the release that it names. */
const codelistAttributes = {
    requires: ['name', 'version', 'ct_attribute'],
    compute({ name, version, ct_attribute = '' }, { frame, target: { standard } }) {
        const lists = new Map();
        return byRow(frame, [name, version], (reference = '', release = '') => {
            if (!/^CDISC( CT)?$/.test(reference) || release === '')
                return new Set();
            return (0,remember/* remember */.k)(lists, release, () => attributeValues(terminologyFor(standard, undefined, release), ct_attribute));
        });
    },
};
const codelists = {
    codelist_terms: codelistTerms,
    codelist_extensible: codelistExtensible,
    get_codelist_attributes: codelistAttributes,
    define_extensible_codelists: constant(({ codelists: names = [] }, target) => {
        const isAll = names.some((name) => name.toUpperCase() === 'ALL');
        const codes = names.map((name) => target.standard.terminology.codelist(name)?.code);
        const chosen = defineOf(target).codelists.filter(({ name, code }) => isAll || codes.includes(code) || names.includes(name));
        return new Set(chosen.flatMap(({ terms }) => terms.filter(({ isExtended }) => isExtended).map(({ value }) => value)));
    }, 'codelists'),
    valid_codelist_dates: constant(() => {
        // Answering with the few bundled releases would call every other real release invalid.
        throw new CannotRun("the dates of all of CDISC's terminology releases are not bundled");
    }),
};

;// CONCATENATED MODULE: ./src/open-rules/rule-types/fields.ts



/** Fields that read an item through another. */
function through(fields, select) {
    return Object.fromEntries(Object.entries(fields).map(([name, read]) => [name, (item) => read(select(item))]));
}
function given(value, reason) {
    if (value === null || value === undefined)
        throw new CannotRun(reason);
    return value;
}
function fileName({ parts }) {
    return parts[0]?.source?.file.split('/').at(-1) ?? null;
}
function isAssociatedPersons(dataset) {
    return dataset.qualifies === null ? dataset.has('APID') : /^AP..$/.test(dataset.qualifies);
}
const DATASET_FIELDS = {
    dataset_name: ({ name }) => name,
    dataset_label: ({ label }) => label,
    dataset_location: fileName,
    dataset_size: ({ parts }) => given(parts[0]?.source, 'the dataset is not a file').sizeBytes,
    dataset_domain: statedDomain,
    dataset_columns: (dataset) => new Set(variableNames(dataset)),
    record_count: ({ recordCount }) => recordCount,
    domain: statedDomain,
    is_ap: isAssociatedPersons,
    ap_suffix: (dataset) => (isAssociatedPersons(dataset) ? statedDomain(dataset).slice(2, 4) : ''),
};
function heldVariables(dataset) {
    return dataset.variables.map((variable, position) => ({ dataset, variable, position }));
}
/** One variable without a label has a blank one. Where none has any, the file's format has no labels. */
function metadata({ dataset, variable }, key) {
    if (variable[key] !== null || dataset.variables.some((other) => other[key] !== null))
        return variable[key];
    throw new CannotRun(`the data come without ${key}s`);
}
const VARIABLE_FIELDS = {
    variable_name: ({ variable }) => variable.spelling ?? variable.name,
    variable_order_number: ({ position }) => position + 1,
    variable_label: (held) => metadata(held, 'label'),
    variable_size: (held) => metadata(held, 'length'),
    variable_data_type: ({ variable }) => variable.type,
    variable_format: ({ variable }) => variable.format ?? '',
    variable_has_empty_values: ({ dataset, variable }) => !dataset.blank(variable.name).isEmpty,
    variable_is_empty: ({ dataset, variable }) => dataset.filled(variable.name).isEmpty,
    variable_max_size: ({ dataset, position }) => dataset.columnAt(position).values.reduce((longest, value) => Math.max(longest, (0,data_value/* toText */.fE)(value).length), 0),
};
const LIBRARY_FIELDS = {
    library_variable_name: (variable) => variable?.name ?? null,
    library_variable_order_number: (variable) => variable?.ordinal ?? null,
    library_variable_label: (variable) => variable?.label ?? null,
    library_variable_data_type: (variable) => variable?.type ?? null,
    library_variable_role: (variable) => variable?.role ?? null,
    library_variable_core: (variable) => variable?.core ?? null,
    library_variable_ccode: (variable) => variable?.codelists[0] ?? null,
    library_variable_has_codelist: (variable) => (variable ? variable.codelists.length > 0 : null),
};

;// CONCATENATED MODULE: ./src/open-rules/operations/dataset-contents.ts






const datasetContents = {
    extract_metadata: constant((step, target) => {
        const { name = '' } = step;
        const read = Object.hasOwn(DATASET_FIELDS, name) ? DATASET_FIELDS[name] : undefined;
        if (!read)
            throw new CannotRun(`a dataset has no metadata named ${name}`);
        return read(datasetFor(step, target));
    }, 'name'),
    get_column_order_from_dataset: constant((step, target) => new Set(variableNames(datasetFor(step, target)))),
    variable_exists: constant((step, target) => datasetFor(step, target).has(step.name ?? ''), 'name'),
    variable_is_null: {
        requires: ['name'],
        compute(step, stage) {
            const { name = '' } = step;
            const source = step.source === 'submission' ? Frame.ofRecords(datasetFor(step, stage.target)) : sourceOf(step, stage);
            return stage.frame.constant(!source.has(name) || source.column(name).valuesIn(source.rows).every(isEmpty));
        },
    },
};

;// CONCATENATED MODULE: ./src/open-rules/rule-types/define-fields.ts
/** Fields under a prefix, each blank where define.xml has no such definition. */
function optional(prefix, fields) {
    const entries = Object.entries(fields);
    return Object.fromEntries(entries.map(([name, read]) => [prefix + name, (item) => (item ? read(item) : null)]));
}
const ITEM_FIELDS = {
    name: ({ name }) => name,
    label: ({ label }) => label,
    data_type: ({ dataType }) => dataType,
    role: ({ role }) => role,
    size: ({ length }) => length,
    length: ({ length }) => length,
    format: ({ displayFormat }) => displayFormat,
    order_number: ({ orderNumber }) => orderNumber,
    mandatory: ({ isMandatory }) => (isMandatory ? 'Yes' : 'No'),
    has_no_data: ({ hasNoData }) => (hasNoData ? 'Yes' : ''),
    has_comment: ({ comment }) => comment !== null,
    has_method: ({ method }) => method !== null,
    origin_type: ({ origins }) => origins[0]?.type ?? '',
    source_type: ({ origins }) => origins[0]?.source ?? '',
    is_collected: ({ origins }) => origins.some(({ type }) => type === 'Collected' || type === 'CRF'),
    has_codelist: ({ codelist }) => codelist !== null,
    ccode: ({ codelist }) => codelist?.code ?? '',
    allowed_terms: ({ codelist }) => new Set(codelist?.terms.map(({ decode, value }) => decode ?? value)),
    codelist_coded_values: ({ codelist }) => new Set(codelist?.terms.map(({ value }) => value)),
    codelist_coded_codes: ({ codelist }) => new Set(codelist?.terms.map(({ code }) => code).filter((code) => code !== '')),
};
const DEFINE_VARIABLE_FIELDS = optional('define_variable_', ITEM_FIELDS);
const DEFINE_VALUE_FIELDS = optional('define_vlm_', ITEM_FIELDS);
const DEFINE_DATASET_FIELDS = optional('define_dataset_', {
    name: ({ name }) => name,
    label: ({ label }) => label,
    location: ({ document }) => document?.href ?? '',
    domain: ({ domain }) => domain,
    class: (definition) => definition.class,
    structure: ({ structure }) => structure,
    is_non_standard: ({ isNonStandard }) => (isNonStandard ? 'Yes' : ''),
    has_no_data: ({ hasNoData }) => hasNoData,
    key_sequence: ({ keys }) => new Set(keys),
    variables: ({ variables }) => new Set(variables.map(({ name }) => name)),
});

;// CONCATENATED MODULE: ./src/open-rules/rule-types/frames.ts










function definitionFor(target) {
    const found = (0,define_lookup/* definitionOf */.Fg)(defineOf(target), target.dataset);
    if (!found)
        throw new CannotRun('define.xml does not describe the dataset');
    return found;
}
/** What these sources say of the variable with a given name. */
function fieldsFrom(sources, target) {
    const described = sources.includes('define') ? definitionFor(target) : undefined;
    const library = sources.includes('library') ? libraryOf(target.dataset, target.standard).variables : undefined;
    return {
        ...(described && through(DEFINE_VARIABLE_FIELDS, (name) => (0,define_lookup/* variableIn */.SD)(described, name))),
        ...(library && through(LIBRARY_FIELDS, (name) => library.find((variable) => variable.name === name))),
    };
}
function heldFields(sources, target) {
    if (sources.length === 0)
        return VARIABLE_FIELDS;
    return { ...VARIABLE_FIELDS, ...through(fieldsFrom(sources, target), ({ variable }) => variable.name) };
}
function variablesFrame(target, ...sources) {
    return Frame.ofItems(heldVariables(target.dataset), heldFields(sources, target), target.dataset.prefix);
}
function definedVariablesFrame(target, ...sources) {
    const names = definitionFor(target).variables.map(({ name }) => name);
    return Frame.ofItems(names, fieldsFrom(['define', ...sources], target), target.dataset.prefix);
}
function datasetFrame({ dataset }) {
    return Frame.ofItems([dataset], DATASET_FIELDS, dataset.prefix);
}
function withDefinition(frame, target) {
    return frame.withFields((0,define_lookup/* definitionOf */.Fg)(defineOf(target), target.dataset), DEFINE_DATASET_FIELDS);
}
/** A variable's value on each record. */
function valuesFrame(held, fields) {
    const { dataset, variable, position } = held;
    const values = dataset.columnAt(position);
    const columns = new Map([
        ['variable_value', () => values],
        ['variable_value_length', () => values.map((value) => storedLength(value, variable.type === 'Num'))],
        ['row_number', () => column/* Column */.V.of([...dataset.all].map((row) => row + 1))],
    ]);
    return new Frame({ rows: dataset.all, prefix: dataset.prefix, columns }).withFields(held, fields);
}
const plainValues = new WeakMap();
/** The frames that depend on nothing but the dataset, and so serve every rule. */
function plainValuesFrames(target) {
    return (0,remember/* remember */.k)(plainValues, target.dataset, () => valuesFrames(target));
}
function valuesFrames(target, ...sources) {
    const fields = { ...heldFields(sources, target), ...through(DATASET_FIELDS, ({ dataset }) => dataset) };
    return heldVariables(target.dataset).map((held) => valuesFrame(held, fields));
}
/** A frame for each value-level definition, with the values that it describes. */
function valueLevelFrames(target) {
    const frames = valuesFrames(target, 'define');
    return valueLevelsOf(target).flatMap(({ variable, definition: described, rows }) => {
        const values = target.dataset.column(variable);
        const checks = new Map([
            ['type_check', () => values.map((value) => fitsType(value, described))],
            ['length_check', () => values.map((value) => fitsLength(value, described))],
        ]);
        const frame = frames[target.dataset.variables.findIndex(({ name }) => name === variable)];
        return frame?.withFields(described, DEFINE_VALUE_FIELDS).with(checks, rows) ?? [];
    });
}
/** One row, with a column for each domain that holds its file's name. */
function domainsFrame(target) {
    const fields = wholeStudy(target).datasets.map((dataset) => [statedDomain(dataset) || dataset.domain, () => fileName(dataset)]);
    return Frame.ofItems([null], Object.fromEntries(fields), target.dataset.prefix);
}
/** A row for each dataset that define.xml describes, whether or not it has a file. */
function definedDatasetsFrame(target) {
    const study = wholeStudy(target);
    const held = (name) => study.dataset(name) ?? study.domain(name);
    const fields = {
        ...DEFINE_DATASET_FIELDS,
        domain: ({ name }) => held(name)?.domain ?? null,
        filename: ({ name }) => {
            const dataset = held(name);
            return dataset ? (fileName(dataset) ?? dataset.name) : null;
        },
    };
    return Frame.ofItems(defineOf(target).datasets, fields, target.dataset.prefix);
}

;// CONCATENATED MODULE: ./src/open-rules/operations/define-metadata.ts





/** One attribute of the variable in `name`; without a name, that attribute of every variable. */
const defineVariableMetadata = constant(({ name, attribute_name = '' }, target) => {
    const read = Object.hasOwn(DEFINE_VARIABLE_FIELDS, attribute_name)
        ? DEFINE_VARIABLE_FIELDS[attribute_name]
        : undefined;
    if (!read)
        throw new CannotRun(`a variable in define.xml has no metadata named ${attribute_name}`);
    const definition = definitionFor(target);
    if (name !== undefined)
        return read((0,define_lookup/* variableIn */.SD)(definition, target.dataset.resolve(name)));
    return new Map(definition.variables.map((variable) => [variable.name, read(variable)]));
}, 'attribute_name');

// EXTERNAL MODULE: ./src/data/dictionaries.ts
var dictionaries = __webpack_require__(3390);
;// CONCATENATED MODULE: ./src/open-rules/operations/dictionaries.ts






const MEDDRA_VARIABLES = {
    LLT: { code: '--LLTCD', term: '--LLT' },
    PT: { code: '--PTCD', term: '--DECOD' },
    HLT: { code: '--HLTCD', term: '--HLT' },
    HLGT: { code: '--HLGTCD', term: '--HLGT' },
    SOC: { code: '--SOCCD', term: '--SOC' },
};
function dictionary(name, { study }) {
    const found = study.dictionaries[name];
    if (!found)
        throw new CannotRun(`no ${dictionaries/* DICTIONARY_TITLES */.Hl[name]} dictionary was given`);
    return found;
}
/** The part of a dictionary that a step means. Without `dictionary_term_type`, its variable's name says. */
function vocabularyOf({ external_dictionary_type: type = 'meddra', dictionary_term_type, name = '' }, target) {
    if (type === 'whodrug') {
        const { classes, drugs } = dictionary(type, target);
        return /CLAS(CD)?$/.test(name) || dictionary_term_type === 'ATC' ? classes : drugs;
    }
    if (type !== 'meddra')
        return dictionary(type, target);
    const isNamed = (level) => Object.values(MEDDRA_VARIABLES[level]).includes(`--${name.slice(2)}`);
    const byName = dictionaries/* MEDDRA_LEVELS */.Gs.find(isNamed) ?? (/BODSYS$|BDSYCD$/.test(name) ? 'SOC' : 'PT');
    return dictionary(type, target).levels[dictionaries/* MEDDRA_LEVELS */.Gs.find((level) => level === dictionary_term_type) ?? byName];
}
/** Tests each combination of some variables' values once. */
function testing(frame, names, test) {
    const columns = names.map((name) => frame.column(name));
    const firsts = frame.groupBy(names).pick();
    return firsts.map((row) => row !== data_groups/* NO_ROW */.R && test(columns.map((column) => asText(column.at(row)))));
}
function codesOfTerm(vocabulary, term) {
    return vocabulary.codesOf(term).filter((code) => vocabulary.termsOf(code).includes(term));
}
/** Whether the five levels, given by code or by term, lie on one path from a lowest-level term to its organ class. */
function meddraPath(part) {
    return {
        compute(_, { frame, target }) {
            const meddra = dictionary('meddra', target);
            return testing(frame, dictionaries/* MEDDRA_LEVELS */.Gs.map((level) => MEDDRA_VARIABLES[level][part]), (values) => {
                let reachable;
                return dictionaries/* MEDDRA_LEVELS */.Gs.every((level, i) => {
                    const [vocabulary, value = ''] = [meddra.levels[level], values[i]];
                    const named = part === 'code' ? [value].filter((code) => vocabulary.hasCode(code)) : codesOfTerm(vocabulary, value);
                    const codes = named.filter((code) => reachable?.includes(code) ?? true);
                    reachable = codes.flatMap((code) => meddra.parentsOf(level, code));
                    return codes.length > 0;
                });
            });
        },
    };
}
/** An operation that tests some variables against the vocabulary that the step names. */
function lookingUp(test, ...more) {
    return {
        requires: ['name', 'external_dictionary_type', ...more],
        compute(step, { frame, target }) {
            const vocabulary = vocabularyOf(step, target);
            const names = [step.name, ...more.map((parameter) => step[parameter])].map((name) => name ?? '');
            return testing(frame, names, (values) => test(vocabulary, values, step));
        },
    };
}
function plain(name) {
    return name.toUpperCase().replace(/[^A-Z]/g, '');
}
const dictionaries_dictionaries = {
    valid_external_dictionary_value: lookingUp((vocabulary, [term = ''], { case_sensitive = true }) => {
        const spellings = vocabulary.spellingsOf(term);
        return case_sensitive ? spellings.includes(term) : spellings.length > 0;
    }),
    valid_external_dictionary_code: lookingUp((vocabulary, [code = '']) => vocabulary.hasCode(code)),
    valid_external_dictionary_code_term_pair: lookingUp((vocabulary, [code = '', term = '']) => vocabulary.termsOf(code).includes(term), 'external_dictionary_term_variable'),
    valid_define_external_dictionary_version: constant(({ external_dictionary_type: type = 'meddra' }, target) => {
        const { version } = dictionary(type, target);
        if (version === null)
            throw new CannotRun(`the ${dictionaries/* DICTIONARY_TITLES */.Hl[type]} files do not say their version`);
        const declared = defineOf(target).codelists.flatMap((codelist) => codelist.dictionary ?? []);
        const own = declared.filter(({ name }) => plain(name).includes(plain(type)));
        return own.length > 0 && own.every((entry) => entry.version === version);
    }, 'external_dictionary_type'),
    valid_meddra_code_references: meddraPath('code'),
    valid_meddra_term_references: meddraPath('term'),
    valid_meddra_code_term_pairs: {
        compute(_, { frame, target }) {
            const { levels } = dictionary('meddra', target);
            const names = dictionaries/* MEDDRA_LEVELS */.Gs.flatMap((level) => [MEDDRA_VARIABLES[level].code, MEDDRA_VARIABLES[level].term]);
            return testing(frame, names, (values) => dictionaries/* MEDDRA_LEVELS */.Gs.every((level, i) => levels[level].termsOf(values[2 * i] ?? '').includes(values[2 * i + 1] ?? '')));
        },
    },
    valid_whodrug_references: {
        requires: ['name'],
        compute({ name = '' }, { frame, target }) {
            const { classes } = dictionary('whodrug', target);
            return testing(frame, [name], ([code = '']) => classes.hasCode(code));
        },
    },
    whodrug_code_hierarchy: {
        compute(_, { frame, target }) {
            const whodrug = dictionary('whodrug', target);
            return testing(frame, ['--DECOD', '--CLAS', '--CLASCD'], ([drug = '', text = '', code = '']) => {
                const assigned = codesOfTerm(whodrug.drugs, drug).flatMap((drugCode) => whodrug.classesOf(drugCode));
                return whodrug.classes.termsOf(code).includes(text) && assigned.some((atc) => atc.startsWith(code));
            });
        },
    },
};

;// CONCATENATED MODULE: ./src/open-rules/operations/aggregate.ts







/** Many rules, on many datasets, ask for the same summary, such as the subjects of DM. */
const summaries = new WeakMap();
/** An operation that takes `domain`, `filter`, `group`, `group_aliases` and `regex`. A row with no group gets a blank. */
function aggregate(summarise, ...requires) {
    return {
        requires,
        compute(step, stage) {
            const { frame } = stage;
            const { operator, name = '', group = [], group_aliases: aliases = [], filter = {}, regex } = step;
            const source = sourceOf(step, stage);
            const keys = group.flatMap((key) => (frame.results.includes(key) ? frame.expand([key]) : [key]));
            const needed = [...keys, ...Object.keys(filter), ...(requires.includes('name') ? [name] : [])];
            const absent = needed.find((variable) => !source.has(variable));
            if (absent !== undefined && step.domain !== undefined && source !== frame) {
                throw new CannotRun(`${step.domain} has no variable ${source.resolve(absent)}`);
            }
            const known = (0,remember/* remember */.k)(summaries, source, () => new Map());
            const summary = (0,remember/* remember */.k)(known, JSON.stringify([operator, name, keys, filter, regex]), () => summarise(keyedBy(source, keys, regex).groups, filtered(source, filter), () => source.values(name)));
            if (keys.length === 0)
                return frame.constant(summary.values[0] ?? null);
            if (source === frame && aliases.length === 0)
                return summary;
            const here = keys.map((key, i) => aliases[i] ?? key);
            const matches = regex === undefined
                ? frame.match(here, source, keys)
                : (0,join/* matchRows */.l)(keyedBy(frame, here, regex), keyedBy(source, keys, regex), source.rows);
            return matches.map((row) => (row === data_groups/* NO_ROW */.R ? null : summary.at(row)));
        },
    };
}
function keyedBy(frame, names, regex) {
    if (regex === undefined)
        return frame.keyedBy(names);
    const keys = names.map((name) => keyPart(frame.values(name), regex));
    return { keys, groups: data_groups/* Groups */.Z.by(frame.size, keys) };
}
/** A value that ends in & stands for any that starts with the rest. */
function filtered(source, filter) {
    return Object.entries(filter).reduce((rows, [name, wanted]) => {
        const start = typeof wanted === 'string' && wanted.endsWith('&') ? wanted.slice(0, -1) : undefined;
        const passes = (cell) => start === undefined ? (cell ?? '') === (wanted ?? '') : asText(cell).startsWith(start);
        return rows.and(source.column(name).where(passes));
    }, source.rows);
}

;// CONCATENATED MODULE: ./src/open-rules/operations/distinct.ts




const values = aggregate((groups, rows, read) => {
    const column = read();
    return groups.fold(rows.and(column.where(data_value/* isFilled */.lq)), () => new Set(), (list, row) => list.add(column.at(row)));
}, 'name');
/** The values of `name` that are variables of the domain in their record's RDOMAIN. */
function referencedVariables(source, name, { study }) {
    const [names, domains] = [source.values(name), source.values('RDOMAIN')];
    const real = source
        .groupBy(['RDOMAIN', name])
        .firsts(source.rows)
        .filter((row) => study.domain(asText(domains.at(row)))?.has(asText(names.at(row))) ?? false);
    return new Set(names.valuesIn(real));
}
const distinct = {
    requires: ['name'],
    compute(step, stage) {
        if (!step.value_is_reference)
            return values.compute(step, stage);
        return stage.frame.constant(referencedVariables(sourceOf(step, stage), step.name ?? '', stage.target));
    },
};

;// CONCATENATED MODULE: ./src/open-rules/operations/extremes.ts





function extreme(sign) {
    return aggregate((groups, rows, read) => {
        const column = read();
        const compare = byColumn(column);
        const best = groups.pick(rows.and(column.where(data_value/* isFilled */.lq)), (row, other) => sign * compare(row, other) > 0);
        return best.map((row) => (row === data_groups/* NO_ROW */.R ? null : column.at(row)));
    }, 'name');
}
/** The date is given as it is written. Values that are not dates are left out. */
function extremeDate(sign) {
    return aggregate((groups, rows, read) => {
        const column = read();
        const dates = coreDates(column);
        const best = groups.pick(rows.and(dates.where((date) => date !== null && date.precision > 0)), (row, other) => {
            const [a, b] = [dates.at(row), dates.at(other)];
            return a !== null && b !== null && sign * (compareDates(a, b) || a.precision - b.precision) > 0;
        });
        return best.map((row) => (row === data_groups/* NO_ROW */.R ? null : column.at(row)));
    }, 'name');
}
const extremes = {
    min: extreme(-1),
    max: extreme(1),
    min_date: extremeDate(-1),
    max_date: extremeDate(1),
};

;// CONCATENATED MODULE: ./src/open-rules/operations/library-domains.ts



function guideOf({ name, version }) {
    return `${name}-${version}`;
}
const libraryDomains = {
    domain_label: constant((step, target) => libraryFor(step, target).spec.label),
    domain_is_custom: constant((step, target) => libraryFor(step, target).spec.isCustom),
    related_domain_is_custom: {
        compute(_, { frame, target: { dataset, standard } }) {
            const isCustom = (domain) => domain !== '' && !standard.domains.includes(domain.replace(/^AP(?=..$)/, ''));
            if (dataset.qualifies || !frame.has('RDOMAIN'))
                return frame.constant(isCustom(dataset.qualifies ?? ''));
            return frame.column('RDOMAIN').map((domain) => isCustom(asText(domain)));
        },
    },
    standard_domains: constant((_, { standard }) => new Set(standard.domains)),
    get_library_class_domains: constant(({ domain_class }, { standard }) => {
        const tables = (0,catalogue/* guideDatasets */.at)(guideOf(standard)).filter((table) => table.class === (domain_class ?? table.class));
        return new Set(tables.map(({ name }) => name));
    }),
    variable_names: constant((_, { standard }) => {
        return new Set((0,catalogue/* guideDatasets */.at)(guideOf(standard)).flatMap(({ variables }) => variables.map(({ name }) => name)));
    }),
};

;// CONCATENATED MODULE: ./src/open-rules/operations/library-variables.ts




/** A variable's properties under the CDISC Library's names. */
const PROPERTIES = new Map([
    ['name', ({ name }) => name],
    ['label', ({ label }) => label],
    ['role', ({ role }) => role],
    ['core', ({ core }) => core],
    ['ordinal', ({ ordinal }) => ordinal],
    ['simpleDatatype', ({ type }) => type],
]);
/** The names of those variables that have `key_value` as their `key_name`, or of them all. */
function selected(variables, { key_name, key_value }) {
    const read = key_name === undefined ? undefined : PROPERTIES.get(key_name);
    if (key_name !== undefined && !read)
        throw new CannotRun(`the ${key_name} of the standard's variables is not bundled`);
    const kept = variables.filter((variable, i) => !read || String(read({ ...variable, ordinal: i + 1 })) === key_value);
    return new Set(kept.map(({ name }) => name));
}
/** Only a guide designates variables, so CORE holds all those of a custom domain to be permissible. */
function designated(...cores) {
    const lists = new WeakMap();
    return constant((step, target) => {
        const library = libraryFor(step, target);
        const { spec, variables } = library;
        return (0,remember/* remember */.k)(lists, library, () => new Set(variables.filter(({ core }) => cores.includes(spec.isCustom ? 'Perm' : core)).map(({ name }) => name)));
    });
}
function modelVariables(step, target) {
    return selected(libraryFor(step, target).model, step);
}
/** For each row, the properties of the variable whose name or label is in `name`. They are those of a SUPP--'s parent. */
function referencedBy(property) {
    return {
        requires: ['name'],
        compute(step, { frame, target }) {
            const library = libraryFor({ ...step, domain: step.domain ?? (target.dataset.qualifies || undefined) }, target);
            const variables = new Map(library.variables.map((variable) => [variable[property], variable]));
            const referenced = frame.column(step.name ?? '').map((cell) => variables.get(asText(cell)) ?? null);
            const columns = new Map();
            for (const [key, read] of PROPERTIES)
                columns.set(`_${key}`, referenced.map((variable) => variable && read(variable)));
            return columns;
        },
    };
}
const libraryVariableLists = {
    required_variables: designated('Req'),
    expected_variables: designated('Exp'),
    required_expected_variables: designated('Req', 'Exp'),
    permissible_variables: designated('Perm'),
    get_column_order_from_library: constant((step, target) => selected(libraryFor(step, target).variables, step)),
    get_model_column_order: constant(modelVariables),
    get_model_filtered_variables: constant(modelVariables, 'key_name', 'key_value'),
    get_dataset_filtered_variables: constant((step, target) => selected(libraryFor(step, target).variables.filter(({ name }) => target.dataset.has(name)), step), 'key_name', 'key_value'),
    get_parent_model_column_order: {
        compute: (step, { frame, target }) => frame.column('RDOMAIN').map((cell) => {
            const domain = asText(cell);
            return target.study.domain(domain) ? modelVariables({ ...step, domain }, target) : null;
        }),
    },
    name_referenced_variable_metadata: referencedBy('name'),
    label_referenced_variable_metadata: referencedBy('label'),
};

;// CONCATENATED MODULE: ./src/open-rules/operations/map.ts


/** A look-up table: the `output` of the first entry whose other values are the row's. */
const map = {
    requires: ['map'],
    compute({ map: entries = [] }, { frame }) {
        const names = [...new Set(entries.flatMap((entry) => Object.keys(entry)))].filter((name) => name !== 'output');
        const keyOf = (read) => JSON.stringify(names.map(read));
        const outputs = new Map(entries.toReversed().map((entry) => [keyOf((name) => asText(entry[name] ?? '')), entry.output]));
        return frame
            .groupBy(names)
            .pick()
            .map((row) => row === data_groups/* NO_ROW */.R ? null : (outputs.get(keyOf((name) => asText(frame.column(name).at(row)))) ?? null));
    },
};

;// CONCATENATED MODULE: ./src/open-rules/operations/mean.ts



const mean = aggregate((groups, rows, read) => {
    const numbers = read().map(data_value/* toNumber */.Ro);
    const counted = rows.and(numbers.where((number) => number !== null));
    const sums = groups.fold(counted, () => 0, (sum, row) => sum + (numbers.at(row) ?? 0));
    const means = groups
        .sizes(counted)
        .values.map((size, group) => (size === 0 ? null : (sums.values[group] ?? 0) / size));
    return new column/* Column */.V(means, groups.codes);
}, 'name');

;// CONCATENATED MODULE: ./src/open-rules/operations/minus.ts


/** The items that `subtract` lacks, or has only before the place of an item that was already taken away. */
function withoutInOrder(list, subtract) {
    const positions = new Map([...subtract].map((item, position) => [item, position]));
    let reached = -1;
    return [...list].filter((item) => {
        const position = positions.get(item) ?? -1;
        if (position <= reached)
            return true;
        reached = position;
        return false;
    });
}
const minus = {
    requires: ['name', 'subtract'],
    compute({ name = '', subtract = '', order_insensitive = true }, { frame }) {
        const [lists, others] = [frame.column(name), frame.column(subtract)];
        return frame
            .groupBy([name, subtract])
            .pick()
            .map((row) => {
            if (row === data_groups/* NO_ROW */.R)
                return null;
            const [list, other] = [asList(lists.at(row)), asList(others.at(row))];
            return new Set(order_insensitive ? [...list].filter((item) => !other.has(item)) : withoutInOrder(list, other));
        });
    },
};

;// CONCATENATED MODULE: ./src/open-rules/operations/record-count.ts

const recordCount = aggregate((groups, rows) => groups.sizes(rows));

;// CONCATENATED MODULE: ./src/open-rules/operations/split-by.ts

const splitBy = {
    requires: ['name', 'delimiter'],
    compute: ({ name = '', delimiter = '' }, { frame }) => frame.column(name).map((cell) => new Set(isEmpty(cell) ? [] : asText(cell).split(delimiter))),
};

;// CONCATENATED MODULE: ./src/open-rules/operations/study-contents.ts



function domainsWith(name, target) {
    return wholeStudy(target).domains.filter((domain) => domain.has(name));
}
function tally(values) {
    const counts = new Map();
    for (const value of values)
        counts.set(value, (counts.get(value) ?? 0) + 1);
    return counts;
}
function genericNames({ variables, prefix }) {
    return variables.map(({ name }) => prefix !== '' && name.startsWith(prefix) ? `--${name.slice(prefix.length)}` : name);
}
/** Counts are of domains: split parts count once, and so does a value that a domain repeats. */
const studyContents = {
    dataset_names: constant((_, target) => new Set(wholeStudy(target).datasets.map(({ name }) => name))),
    study_domains: constant((_, target) => new Set(wholeStudy(target).datasets.map(statedDomain))),
    variable_count: constant(({ name }, target) => name === undefined ? tally(wholeStudy(target).domains.flatMap(genericNames)) : domainsWith(name, target).length),
    variable_value_count: constant(({ name = '' }, target) => tally(domainsWith(name, target).flatMap((domain) => domain.column(name).distinct().values.filter(data_value/* isFilled */.lq))), 'name'),
};

// EXTERNAL MODULE: ./src/data/date.ts
var date = __webpack_require__(4394);
;// CONCATENATED MODULE: ./src/open-rules/operations/study-day.ts





/** The study day of the date in `name`, counted from the subject's RFSTDTC. Blank unless both are whole dates. */
const dy = {
    requires: ['name'],
    compute({ name = '' }, { frame, target }) {
        const dm = datasetNamed(target, 'DM');
        const subjects = frame.match(['USUBJID'], Frame.ofRecords(dm), ['USUBJID']);
        const starts = dm.dates('RFSTDTC');
        const dates = frame.column(name).map((cell) => (0,date/* parseDate */._U)(asText(cell)));
        return frame
            .groupBy(['USUBJID', name])
            .pick()
            .map((row) => row === data_groups/* NO_ROW */.R || subjects.at(row) === data_groups/* NO_ROW */.R ? null : (0,date/* studyDay */.Cm)(dates.at(row), starts.at(subjects.at(row))));
    },
};

;// CONCATENATED MODULE: ./src/open-rules/operations/index.ts

















const OPERATIONS = new Map(Object.entries({
    ...codelists,
    ...datasetContents,
    ...dictionaries_dictionaries,
    ...extremes,
    ...libraryDomains,
    ...libraryVariableLists,
    ...studyContents,
    define_variable_metadata: defineVariableMetadata,
    distinct: distinct,
    dy: dy,
    map: map,
    mean: mean,
    minus: minus,
    record_count: recordCount,
    split_by: splitBy,
}));
/** The stage's frame with an operation's result. */
function applyOperation(step, stage) {
    const operation = OPERATIONS.get(step.operator);
    if (!operation)
        throw new CannotRun(`the operation ${step.operator} is not supported`);
    const result = operation.compute(step, stage);
    const columns = result instanceof column/* Column */.V ? [['', result]] : [...result];
    return stage.frame.with(new Map(columns.map(([suffix, column]) => [step.id + suffix, () => column])));
}

;// CONCATENATED MODULE: ./src/open-rules/evaluate.ts




/** Runs a rule on one dataset, in CORE's order: matches, operations, check. Throws CannotRun. */
function breachesOf(spec, { subject, frames }, target) {
    const holdsRecords = subject === 'record';
    const matches = holdsRecords ? (spec['Match Datasets'] ?? []) : [];
    return frames(target).flatMap((start) => {
        const joined = matches.reduce((frame, match) => applyMatch(frame, match, target), start);
        const lacked = lackedBy(spec.Check, (name) => name.startsWith('$') || joined.has(name));
        if (lacked !== undefined)
            throw new AbsentVariable(joined.resolve(lacked));
        if (joined.rows.isEmpty)
            return [];
        const frame = (spec.Operations ?? []).reduce((last, step) => applyOperation(step, { frame: last, target, holdsRecords }), joined);
        const rows = rowsMeeting(spec.Check, frame, target);
        if (rows.isEmpty)
            return [];
        const groups = spec.Sensitivity === 'Group' ? frame.groupBy(frame.expand(spec.Grouping_Variables ?? [])) : undefined;
        return [{ frame, rows: groups?.firsts(rows) ?? rows }];
    });
}

;// CONCATENATED MODULE: ./src/open-rules/findings.ts







/** A list such as every subject's id is cut short where it is shown. */
const MAX_ITEMS_SHOWN = 40;
/** Reports a rule's breaches on one dataset, each at the place that its rows stand for. */
function reportBreaches(breaches, spec, subject, dataset, { study, report }) {
    const isOnce = spec.Sensitivity === 'Dataset' || spec.Sensitivity === 'Study';
    for (const { frame, rows } of isOnce ? breaches.slice(0, 1) : breaches) {
        const names = outputNames(spec, frame);
        const detailsAt = (row) => {
            // Where every variable breaks a rule that is reported once, the fault is the dataset's and none of theirs.
            const isGeneral = isOnce && subject !== 'value' && rows.count === frame.size && frame.size > 1;
            const variables = subject === 'record' ? variablesAmong(names, dataset) : isGeneral ? [] : variableAt(frame, row);
            return { ...findings_wording(spec, variables), variables, values: () => valuesAt(names, frame, row) };
        };
        if (!isOnce && (subject === 'record' || subject === 'value')) {
            const { records, rowOf } = byRecord(frame, rows, dataset);
            report(records, { ...detailsAt(0), values: (record) => valuesAt(names, frame, rowOf(record)) });
            continue;
        }
        for (const row of rows.first(isOnce ? 1 : Infinity)) {
            const details = detailsAt(row);
            const definition = subject === 'defined variable' && study.define ? (0,define_lookup/* definitionOf */.Fg)(study.define, dataset) : undefined;
            const item = definition && (0,define_lookup/* variableIn */.SD)(definition, details.variables?.[0] ?? '');
            if (subject === 'study' || spec.Sensitivity === 'Study')
                report(study, details);
            else
                report(item ? { line: item.line } : dataset, details);
        }
    }
}
function findings_wording({ Outcome, Description }, variables) {
    const action = variables.length > 0 ? `Review ${(0,wording/* listed */.KE)(variables)}` : 'Review the data';
    return {
        message: oneLine(Outcome.Message),
        fix: oneLine(Outcome.Fix ?? `${action} against the rule: ${Description}`),
    };
}
function oneLine(text) {
    return text.replace(/\s+/g, ' ').trim();
}
/** The rule's Output Variables; without them, the columns that its check names. */
function outputNames({ Outcome, Check }, frame) {
    const checked = () => conditionsOf(Check).flatMap(({ name, value, value_is_literal }) => [
        name,
        ...namesIn(value_is_literal ? null : value).filter((other) => frame.has(other) && !other.startsWith('$')),
    ]);
    return [...new Set((Outcome['Output Variables'] ?? checked()).map((name) => frame.resolve(name)))];
}
/** The dataset's variables among the names, identifiers last. Failing any, a variable that it lacks. */
function variablesAmong(names, dataset) {
    const isIdentifier = (name) => Number(/^(STUDYID|DOMAIN|USUBJID)$/.test(name));
    const held = names.filter((name) => dataset.has(name)).sort((a, b) => isIdentifier(a) - isIdentifier(b));
    return held.length > 0 ? held : names.filter((name) => /^[A-Z]\w*$/.test(name)).slice(0, 1);
}
function variableAt(frame, row) {
    const column = ['variable_name', 'define_variable_name'].find((name) => frame.has(name));
    return column === undefined ? [] : [asText(frame.column(column).at(row)).toUpperCase()];
}
function valuesAt(names, frame, row) {
    const shown = (name) => {
        try {
            return inBrief(frame.column(name).at(row));
        }
        catch (error) {
            // Metadata that the check did not need, such as a label, may be unknown.
            if (error instanceof CannotRun)
                return null;
            throw error;
        }
    };
    return Object.fromEntries(names.filter((name) => frame.has(name)).map((name) => [name, shown(name)]));
}
function inBrief(cell) {
    if (isValue(cell) || typeof cell === 'boolean' || cell.size <= MAX_ITEMS_SHOWN)
        return asValue(cell);
    const first = new Set();
    for (const item of cell.keys())
        if (first.add(item).size === MAX_ITEMS_SHOWN)
            break;
    return `${asText(first)} and ${cell.size - MAX_ITEMS_SHOWN} more`;
}
/** A record that a join repeats is reported once, with the values of the first of its rows that breaks the rule. */
function byRecord({ origins }, rows, dataset) {
    if (!origins)
        return { records: rows, rowOf: (record) => record };
    const firstRows = new Map(rows
        .first(Infinity)
        .reverse()
        .map((row) => [origins[row] ?? row, row]));
    return { records: row_set/* RowSet */.rp.of(dataset.recordCount, firstRows.keys()), rowOf: (record) => firstRows.get(record) ?? 0 };
}

;// CONCATENATED MODULE: ./src/open-rules/rule-types/index.ts



function ruleType(subject, build) {
    return { subject, frames: (target) => [build(target)].flat() };
}
const RECORD_DATA = ruleType('record', ({ dataset }) => Frame.ofRecords(dataset));
const recordsWithDefinition = ruleType('record', (target) => withDefinition(Frame.ofRecords(target.dataset).withFields(target.dataset, DATASET_FIELDS), target));
const datasetWithDefinition = ruleType('dataset', (target) => withDefinition(datasetFrame(target), target));
const rule_types_values = ruleType('value', plainValuesFrames);
const variablesWithBoth = ruleType('variable', (target) => variablesFrame(target, 'define', 'library'));
const RULE_TYPES = new Map(Object.entries({
    'Record Data': RECORD_DATA,
    'Dataset Contents Check against Define XML': recordsWithDefinition,
    'Dataset Contents Check against Define XML and Library Metadata': recordsWithDefinition,
    'Value Level Metadata Check against Define XML': recordsWithDefinition,
    'Value Check with Dataset Metadata': rule_types_values,
    'Value Check with Variable Metadata': rule_types_values,
    'Value Check against Define XML Variable': ruleType('value', (target) => valuesFrames(target, 'define')),
    'Value Check against Library Metadata': ruleType('value', (target) => valuesFrames(target, 'library')),
    'Value Check against Define XML VLM': ruleType('value', valueLevelFrames),
    'Variable Metadata Check': ruleType('variable', variablesFrame),
    'Variable Metadata Check against Define XML': ruleType('variable', (target) => variablesFrame(target, 'define')),
    'Variable Metadata Check against Library Metadata': ruleType('variable', (target) => variablesFrame(target, 'library')),
    'Variable Metadata Check against Define XML and Library Metadata': variablesWithBoth,
    'Variables Metadata Check against Define XML and Library Metadata': variablesWithBoth,
    'Define Item Metadata Check': ruleType('defined variable', definedVariablesFrame),
    'Define Item Metadata Check against Library Metadata': ruleType('defined variable', (target) => definedVariablesFrame(target, 'library')),
    'Dataset Metadata Check': ruleType('dataset', datasetFrame),
    'Dataset Metadata Check against Define XML': datasetWithDefinition,
    'Define Item Group Metadata Check': datasetWithDefinition,
    'Domain Presence Check': ruleType('study', domainsFrame),
    'Domain Presence Check against Define XML': ruleType('study', definedDatasetsFrame),
}));

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
// EXTERNAL MODULE: ./src/data/nearest.ts
var nearest = __webpack_require__(6666);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(2857);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core = __webpack_require__(8532);
// EXTERNAL MODULE: ./src/engine/vocabulary.ts
var vocabulary = __webpack_require__(7280);
;// CONCATENATED MODULE: ./src/open-rules/schema.ts







/** The newest `Format Version` that this release reads. */
const FORMAT_VERSION = 1;
const CLASSES = [
    'ALL',
    'EVENTS',
    'FINDINGS',
    'FINDINGS ABOUT',
    'INTERVENTIONS',
    'RELATIONSHIP',
    'SPECIAL PURPOSE',
    'STUDY REFERENCE',
    'TRIAL DESIGN',
];
const MAX_STEPS = 100;
const TOO_MANY = { error: `may have at most ${MAX_STEPS} entries` };
const schema_name = schemas/* string */.YjP().min(1);
const names = schemas/* array */.YOg(schema_name);
const flag = schemas/* boolean */.zMY();
const scalar = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig(), flag, schemas/* null */.chJ()], { error: 'must be text, a number, true or false' });
const version = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()], { error: 'must be text, such as "3.4"' });
/** Editors are offered the choices. A name that is not among them is judged in faults.ts, which can suggest one. */
const choice = (choices, description) => schema_name.meta({ enum: [...choices], description });
const sortKey = schemas/* strictObject */.rej({
    name: schema_name,
    sort_order: schemas/* enum */.k5n(['asc', 'desc', 'ASC', 'DESC']).optional(),
    null_position: schemas/* enum */.k5n(['first', 'last']).optional(),
});
const parameters = schemas/* strictObject */.rej({
    value: schemas/* union */.KCZ([scalar, schemas/* array */.YOg(schemas/* union */.KCZ([scalar, sortKey]))], { error: 'must be text, a number, true, false or a list' })
        .describe("A literal, a list, a variable's name or an operation's id."),
    value_is_literal: flag.describe('Takes `value` as it is, even if a variable has that name.'),
    value_is_reference: flag.describe('`value` is a variable whose values name the variable to compare with.'),
    type_insensitive: flag.describe('Compares text and numbers as numbers, where both are.'),
    round_values: flag,
    prefix: schemas/* int */.Whr().min(1),
    suffix: schemas/* int */.Whr().min(1),
    regex: schema_name,
    separator: schema_name,
    date_component: schemas/* enum */.k5n([...DATE_COMPONENTS, 'auto']),
    negative: flag.describe('Whether a negative duration is valid.'),
    within: schemas/* union */.KCZ([schema_name, names], { error: "must be a variable's name, or a list of them" }),
    ordering: schema_name,
    order: schemas/* enum */.k5n(['asc', 'dsc', 'desc']),
    strict_incremental_ordering: flag,
})
    .partial();
const check = schemas/* lazy */.RZV(() => parameters.extend({
    all: schemas/* array */.YOg(check).min(1).optional(),
    any: schemas/* array */.YOg(check).min(1).optional(),
    not: check.optional(),
    name: schema_name.optional().describe('A variable, "--" standing for the domain; metadata; or an operation\'s id.'),
    operator: choice(OPERATORS.keys(), 'What is true of a record that breaks the rule.').optional(),
}))
    .transform((node, context) => {
    const { all, any, not } = node;
    const branches = (all && { all }) ?? (any && { any }) ?? (not && { not });
    if (branches && Object.keys(node).length === 1)
        return branches;
    if (!branches && node.name !== undefined && node.operator !== undefined) {
        return { ...node, name: node.name, operator: node.operator };
    }
    const message = 'needs a name and an operator, or else just one of all, any and not';
    context.issues.push({ code: 'custom', input: node, message });
    return core/* NEVER */.tm;
});
const step = schemas/* strictObject */.rej({
    domain: schema_name,
    name: schema_name,
    group: names,
    group_aliases: names,
    filter: schemas/* record */.g1P(schema_name, scalar),
    regex: schema_name,
    value_is_reference: flag,
    source: schemas/* enum */.k5n(['submission', 'evaluation']),
    delimiter: schema_name,
    subtract: schema_name,
    order_insensitive: flag,
    map: schemas/* array */.YOg(schemas/* object */.Ikc({ output: scalar }).catchall(scalar)),
    key_name: schema_name,
    key_value: schema_name,
    domain_class: schema_name,
    attribute_name: schema_name,
    codelist: schema_name,
    codelists: names,
    codelist_code: schema_name,
    level: schemas/* enum */.k5n(['codelist', 'term']),
    returntype: schemas/* enum */.k5n(['code', 'value', 'pref_term']),
    term_code: schema_name,
    term_value: schema_name,
    term_pref_term: schema_name,
    version: schema_name,
    ct_attribute: schemas/* enum */.k5n(['Term CCODE', 'Term Value', 'Term Preferred Term', 'Codelist CCODE', 'Codelist Value']),
    ct_package_type: schema_name,
    ct_package_types: names,
    external_dictionary_type: schemas/* enum */.k5n(dictionaries/* DICTIONARY_NAMES */.Is),
    external_dictionary_term_variable: schema_name,
    dictionary_term_type: schemas/* enum */.k5n(['LLT', 'PT', 'HLT', 'HLGT', 'SOC', 'ATC']),
    case_sensitive: flag,
})
    .partial()
    .extend({
    id: schemas/* string */.YjP().regex(/^\$./, { error: 'must start with $' }),
    operator: choice(OPERATIONS.keys(), 'What to compute.'),
});
const match = schemas/* strictObject */.rej({
    Name: schema_name,
    Keys: schemas/* array */.YOg(schemas/* union */.KCZ([schema_name, schemas/* strictObject */.rej({ Left: schema_name, Right: schema_name })], {
        error: 'must be names, or pairs of Left and Right',
    }))
        .optional(),
    'Join Type': schemas/* enum */.k5n(['inner', 'left']).optional(),
    Child: flag.optional().describe('Name is the dataset being checked, and its parent records are joined to it.'),
    Wildcard: schema_name.optional().describe("What stands for a related domain's prefix, as in RELREC.**TERM."),
});
const selection = (item) => schemas/* strictObject */.rej({ Include: schemas/* array */.YOg(item), Exclude: schemas/* array */.YOg(item) }).partial();
const scope = schemas/* strictObject */.rej({
    Classes: selection(choice(CLASSES, 'A class of datasets.')),
    Domains: selection(schema_name).extend({ include_split_datasets: flag.optional() }),
    Datasets: selection(schema_name),
    'Use Case': schemas/* string */.YjP(),
})
    .partial();
const reference = schemas/* object */.Ikc({ 'Rule Identifier': schemas/* object */.Ikc({ Id: version }).optional() });
const standard = schemas/* object */.Ikc({
    Name: schema_name,
    Version: version.optional(),
    Substandard: schemas/* string */.YjP().nullish(),
    References: schemas/* array */.YOg(reference).optional(),
});
/** What is read even of a rule that cannot be run. */
const headingSchema = schemas/* object */.Ikc({
    Core: schemas/* object */.Ikc({
        Id: schemas/* string */.YjP().regex(/^[\w.:-]+$/, { error: 'must be made of letters, digits, hyphens, dots and underscores' }),
        Status: schemas/* string */.YjP().optional(),
    }),
    Description: schemas/* string */.YjP(),
    Authorities: schemas/* array */.YOg(schemas/* object */.Ikc({ Organization: schemas/* string */.YjP().optional(), Standards: schemas/* array */.YOg(standard).optional() }))
        .optional()
        .describe('The standards and versions that the rule is for. Without a CDISC standard here, it is for all.'),
});
const ruleSchema = schemas/* strictObject */.rej({
    ...headingSchema.shape,
    $schema: schemas/* string */.YjP().optional(),
    'Format Version': schemas/* int */.Whr().min(1).max(FORMAT_VERSION).optional(),
    Severity: schemas/* enum */.k5n(vocabulary/* SEVERITIES */.oC).optional().describe("By default WARNING for CDISC's rules, and ERROR for your own."),
    Category: schemas/* enum */.k5n(vocabulary/* CATEGORIES */.R6).exclude(['FDA_TRC']).optional(),
    Executability: schemas/* string */.YjP().optional(),
    'Rule Type': choice(RULE_TYPES.keys(), 'What the check runs on.'),
    Scope: scope,
    'Match Datasets': schemas/* array */.YOg(match).max(MAX_STEPS, TOO_MANY).optional(),
    Operations: schemas/* array */.YOg(step).max(MAX_STEPS, TOO_MANY).optional(),
    Check: check,
    Sensitivity: schemas/* enum */.k5n(['Record', 'Dataset', 'Group', 'Study']).optional(),
    Grouping_Variables: names.optional(),
    Outcome: schemas/* strictObject */.rej({
        Message: schema_name,
        Fix: schema_name.optional().describe('How to put a finding right.'),
        'Output Variables': names.optional(),
    }),
});
/** The JSON Schema of a rule file, for editors. */
function ruleJsonSchema() {
    return { ...z.toJSONSchema(ruleSchema, { io: 'input', target: 'draft-7' }), title: 'A rule for sdtm-gate' };
}

;// CONCATENATED MODULE: ./src/open-rules/faults.ts







/** A name this near to a known one is a slip of the hand, and no newer feature of the language. */
const SLIP = 2;
/** What is wrong with a rule of the right shape. Patterns are slow to compile, so they are looked at only if asked. */
function faultsOf(spec, withPatterns) {
    const steps = spec.Operations ?? [];
    const ids = steps.map(({ id }) => id);
    const pattern = (source, path) => {
        const fault = withPatterns && typeof source === 'string' ? Pattern.of(source).fault : undefined;
        return fault === undefined ? [] : [{ path, message: sentence(fault), lack: fault }];
    };
    const inCondition = ({ condition, path }) => {
        const operator = OPERATORS.get(condition.operator);
        if (!operator)
            return unknown('operator', condition.operator, [...OPERATORS.keys()], [...path, 'operator']);
        const value = condition.value_is_literal || operator.takesPattern ? null : condition.value;
        return [
            ...missing(condition, operator.requires, path),
            ...pattern(operator.takesPattern && condition.value, [...path, 'value']),
            ...pattern(condition.regex, [...path, 'regex']),
            ...undefinedIds([condition.name], ids, [...path, 'name']),
            ...undefinedIds([value].flat(), ids, [...path, 'value']),
            ...wrongValue(condition, path),
        ];
    };
    const inStep = (step, i) => {
        const [operation, path] = [OPERATIONS.get(step.operator), ['Operations', i]];
        if (!operation)
            return unknown('operation', step.operator, [...OPERATIONS.keys()], [...path, 'operator']);
        return [
            ...missing(step, operation.requires, path),
            ...pattern(step.regex, [...path, 'regex']),
            ...undefinedIds([step.name, step.subtract, ...(step.group ?? [])], ids.slice(0, i), path),
        ];
    };
    return [
        ...unknown('rule type', spec['Rule Type'], [...RULE_TYPES.keys()], ['Rule Type']),
        ...inScope(spec),
        ...inMatches(spec),
        ...steps.flatMap(inStep),
        ...located(spec.Check, ['Check']).flatMap(inCondition),
        ...(spec.Sensitivity === 'Group' && !spec.Grouping_Variables?.length
            ? [{ path: ['Sensitivity'], message: 'Group sensitivity needs Grouping_Variables.' }]
            : []),
    ];
}
function located(check, path) {
    if ('operator' in check)
        return [{ condition: check, path }];
    if ('not' in check)
        return located(check.not, [...path, 'not']);
    const [key, branches] = 'all' in check ? ['all', check.all] : ['any', check.any];
    return branches.flatMap((branch, i) => located(branch, [...path, key, i]));
}
function sentence(reason) {
    return `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`;
}
function unknown(kind, name, known, path) {
    if (known.includes(name))
        return [];
    const isSlip = (0,mod/* distance */.Io)(name.toLowerCase(), (0,nearest/* nearest */.p)(name, known)?.toLowerCase() ?? '') <= SLIP;
    const message = `"${name}" is not a known ${kind}.${(0,nearest/* didYouMean */.a)(name, known)}`;
    return [{ path, message, ...(!isSlip && { lack: `the ${kind} "${name}" is not supported` }) }];
}
function missing(item, required = [], path) {
    return required
        .filter((key) => item[key] === undefined)
        .map((key) => ({ path, message: `${item.operator} needs "${key}".` }));
}
/** An unknown id would be compared as literal text, and the rule would pass or fail everything. */
function undefinedIds(names, ids, path) {
    const isDefined = (name) => ids.some((id) => name === id ||
        (name.startsWith(id) && /^_(name|label|role|core|ordinal|simpleDatatype)$/.test(name.slice(id.length))));
    return names
        .filter((name) => typeof name === 'string')
        .filter((name) => /^\$[A-Za-z_]/.test(name) && !isDefined(name))
        .map((name) => ({
        path,
        message: `No operation before this has the id "${name}".${(0,nearest/* didYouMean */.a)(name, ids)}`,
        lack: `it uses ${name}, which it does not define`,
    }));
}
function wrongValue({ operator, value }, path) {
    if (value === undefined)
        return [];
    const fault = (needed) => [
        { path: [...path, 'value'], message: `${operator} needs ${needed} as its value.` },
    ];
    const isSortKey = (item) => typeof item === 'object' && item !== null;
    if (operator.endsWith('sorted_by')) {
        return Array.isArray(value) && value.length > 0 && value.every(isSortKey)
            ? []
            : fault('a list of sort keys, each with a name,');
    }
    if (OPERATORS.get(operator)?.takesPattern)
        return typeof value === 'string' ? [] : fault('a pattern in quotes');
    if (!Array.isArray(value))
        return [];
    if (/equal|than|^contains(?!_all)|^does_not_contain/.test(operator))
        return fault('one item, not a list,');
    return value.some(isSortKey) ? fault('a list of plain items') : [];
}
function inScope({ Scope: { Classes, Domains } }) {
    return ['Include', 'Exclude'].flatMap((key) => [
        ...(Classes?.[key] ?? []).flatMap((name, i) => unknown('class', className(name), CLASSES, ['Scope', 'Classes', key, i])),
        ...(Domains?.[key] ?? []).flatMap((name, i) => {
            if (/^[A-Z][A-Z0-9_ ]*(--)?$/.test(name))
                return [];
            return [
                {
                    path: ['Scope', 'Domains', key, i],
                    message: `"${name}" is not a domain's code in capitals, ALL, SUPP-- or AP--.`,
                },
            ];
        }),
    ]);
}
/** CDISC has spelt the class both SPECIAL PURPOSE and SPECIAL-PURPOSE. */
function className(name) {
    return name.toUpperCase().replace('-', ' ');
}
function inMatches(spec) {
    return (spec['Match Datasets'] ?? []).flatMap(({ Name, Keys = [], Child }, i) => {
        const needsKeys = Child === true || !/^(RELREC|SUPP|SQAP)/.test(Name);
        return needsKeys && Keys.length === 0
            ? [{ path: ['Match Datasets', i], message: `Matching ${Name} needs Keys.` }]
            : [];
    });
}

;// CONCATENATED MODULE: ./src/open-rules/scope.ts



/** Tells whether a dataset is of the classes and the domains of a rule's Scope. It must be of both. */
function compileScope({ Classes = {}, Domains = {}, Datasets = {}, }) {
    const [classes, exceptClasses] = [Classes.Include?.map(className) ?? [], Classes.Exclude?.map(className) ?? []];
    const domains = [...(Domains.Include ?? []), ...(Datasets.Include ?? [])];
    const exceptDomains = [...(Domains.Exclude ?? []), ...(Datasets.Exclude ?? [])];
    const splits = Domains.include_split_datasets;
    return (target) => {
        const isDomain = (name) => namesDataset(name, target);
        const isIncluded = domains.length > 0 ? domains.some(isDomain) : splits !== true || isSplit(target);
        if (!isIncluded || exceptDomains.some(isDomain) || (splits === false && isSplit(target)))
            return false;
        const own = target.standard.describe(target.dataset).class;
        const isClass = (name) => name === 'ALL' || name === own || (name === 'FINDINGS' && own === 'FINDINGS ABOUT');
        // A domain that the rule names but the bundled guides lack, such as one of the TIG's, is taken at the rule's word.
        const isTakenAtWord = own === null && domains.includes(target.dataset.domain);
        return (classes.length === 0 || classes.some(isClass) || isTakenAtWord) && !exceptClasses.some(isClass);
    };
}
function isSplit({ dataset }) {
    return dataset.parts.some(({ name, domain }) => name !== domain);
}
function namesDataset(name, target) {
    const { dataset } = target;
    switch (name) {
        case 'ALL':
            return true;
        case 'SUPP--':
        case 'SUPPQUAL':
            return dataset.qualifies !== null;
        case 'AP--':
            return dataset.has('APID') || (0,domain/* domainMatches */.Oj)(dataset.domain, name);
        case 'SPLIT DATASETS':
            return isSplit(target);
        case 'AP SPLIT DATASETS':
            return isSplit(target) && (0,domain/* domainMatches */.Oj)(dataset.domain, 'AP--');
        default:
            return name === dataset.name || name === (statedDomain(dataset) || dataset.domain);
    }
}

;// CONCATENATED MODULE: ./src/open-rules/compile.ts









/** A rule's category is that of the first kind that all its operators are of. */
const CATEGORY_OF_OPERATORS = [
    [/exists$|empty$/, 'PRESENCE'],
    [/exists$|empty$|regex$|^invalid_|^longer_|^shorter_|title_case$/, 'FORMAT'],
    [/exists$|empty$|^greater_|^less_/, 'LIMIT'],
];
function compileRule(spec) {
    const type = RULE_TYPES.get(spec['Rule Type']) ?? RECORD_DATA;
    const { subject } = type;
    const standards = (0,authorities/* standardsOf */.sp)(spec);
    const fits = standardTest(standards);
    const isInScope = compileScope(spec.Scope);
    const metadata = {
        ...describe(spec),
        category: spec.Category ?? categoryOf(spec),
        ...(spec.Severity && { severity: spec.Severity }),
    };
    const counts = subject === 'study' || spec.Sensitivity === 'Dataset' || spec.Sensitivity === 'Study' ? null : subject;
    // CORE leaves out a dataset that lacks a variable of the check. In a team's own rule that may be a misspelling,
    // which must not pass in silence: there the rule is skipped, unless it is for all domains and finds some to check.
    const namesDomains = spec.Scope.Domains?.Include?.some((name) => name !== 'ALL') ?? false;
    const canCheck = (target) => subject !== 'record' || hasVariables(spec, target);
    const mustTell = ({ study, standard }) => metadata.origin === 'local' &&
        (namesDomains || subject !== 'record' || !study.domains.some((dataset) => canCheck({ study, standard, dataset })));
    const run = (context, dataset) => {
        const { study, standard } = context;
        try {
            const breaches = breachesOf(spec, type, { study, standard, dataset: coreView(dataset) });
            reportBreaches(breaches, spec, subject, dataset, context);
            if (metadata.origin === 'local' && subject === 'record') {
                const inScope = study.domains.map((each) => ({ study, standard, dataset: each })).filter(isInScope);
                const unknown = unknownVariable(spec, inScope);
                if (unknown !== undefined)
                    context.skip(`the dataset has no ${unknown}, so that part of the rule was not checked`);
            }
            return breaches.length > 0;
        }
        catch (error) {
            if (!(error instanceof CannotRun))
                throw error;
            if (!(error instanceof AbsentVariable) || mustTell(context))
                context.skip(error.message);
            return false;
        }
    };
    if (subject === 'study' || spec.Sensitivity === 'Study') {
        const datasetsOf = ({ study, standard }) => study.domains.filter((dataset) => isInScope({ study, standard, dataset }));
        const rule = {
            ...metadata,
            level: 'study',
            scope: { isFor: fits, applies: (target) => datasetsOf(target).length > 0 },
            evaluate(context) {
                for (const dataset of datasetsOf(context))
                    if (run(context, dataset))
                        return;
            },
        };
        return { rule, standards, counts };
    }
    const rule = {
        ...metadata,
        level: subject === 'record' && spec.Scope.Domains?.include_split_datasets !== true ? 'domain' : 'dataset',
        scope: {
            standards: (0,authorities/* guidesOf */.fj)(standards),
            isFor: fits,
            simplifiedTs: true,
            applies({ study, standard, dataset }) {
                if (dataset === null)
                    return false;
                const target = { study, standard, dataset };
                return isInScope(target) && (canCheck(target) || mustTell(target));
            },
        },
        evaluate(context) {
            run(context, context.dataset);
        },
    };
    return { rule, standards, counts };
}
/** A published rule that needs something which this release lacks. */
function skippedRule(heading, reason) {
    const standards = (0,authorities/* standardsOf */.sp)(heading);
    const rule = {
        ...describe(heading),
        level: 'study',
        scope: { isFor: ({ declared }) => (0,authorities/* isFor */.Gi)(standards, declared) },
        evaluate: ({ skip }) => skip(reason),
    };
    return { rule, standards, counts: null };
}
function describe(heading) {
    return {
        id: heading.Core.Id,
        description: oneLine(heading.Description),
        category: 'CONSISTENCY',
        references: (0,authorities/* referencesOf */.CL)(heading),
        ...((0,authorities/* isPublished */.HF)(heading) ? { origin: 'published', severity: 'WARNING' } : { origin: 'local', severity: 'ERROR' }),
    };
}
/** As `isFor`, but it remembers its last answer, since it is asked for each dataset. */
function standardTest(standards) {
    let last;
    return (standard) => {
        if (last?.standard !== standard)
            last = { standard, fits: (0,authorities/* isFor */.Gi)(standards, standard.declared) };
        return last.fits;
    };
}
function hasVariables(spec, target) {
    return lackedBy(spec.Check, (name) => mayHave(spec, name, target)) === undefined;
}
function mayHave({ 'Match Datasets': matches = [] }, name, target) {
    // The names of metadata are in lower case, and those of operations start with $.
    return target.dataset.has(name) || /^[$a-z]/.test(name) || matches.some((match) => mayProvide(match, name, target));
}
/** A variable in a branch of an `any` that no dataset in scope has or may have, and whose absence is not asked about. */
function unknownVariable(spec, inScope) {
    const conditions = conditionsOf(spec.Check);
    const isKnown = (name) => conditions.some((condition) => condition.name === name && condition.operator.endsWith('exists')) ||
        inScope.some((target) => mayHave(spec, name, target) ||
            target.standard.describe(target.dataset).variable(target.dataset.resolve(name)) !== undefined);
    return lackedBy({ all: conditions }, isKnown);
}
function categoryOf({ Authorities = [], Operations = [], Check }) {
    if (Authorities.length > 0 && Authorities.every(({ Organization }) => Organization === 'FDA'))
        return 'FDA_BUSINESS';
    if (Operations.some(({ operator }) => /codelist|dictionary|meddra|whodrug/.test(operator)))
        return 'TERMINOLOGY';
    const operators = conditionsOf(Check).map(({ operator }) => operator);
    return (CATEGORY_OF_OPERATORS.find(([kind]) => operators.every((operator) => kind.test(operator)))?.[1] ?? 'CONSISTENCY');
}

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(3243);
;// CONCATENATED MODULE: ./src/open-rules/files/documents.ts



const MAX_DEPTH = 64;
/** The key, as it opens an item of References, and the lines that are indented below it. */
const CITATIONS = /^( {8,12})- Citations:\r?\n(?:\1 {3}.*\r?\n|\r?\n)+/gm;
/** An item of References once that is done, as CDISC lays it out. Only the Id is read. */
const REFERENCE = /^( {8,12})- Citations:\n\1 {2}Origin: .*\r?\n\1 {2}(Rule Identifier:\r?\n\1 {4}Id: .*\r?\n)\1 {4}Version: .*\r?\n\1 {2}Version: .*\r?\n(?!\1 {3})/gm;
/** The content of a YAML or JSON file. */
function parseDocument({ file, text }) {
    let documents;
    try {
        documents = parseJson(text) ?? parseWithoutCitations(text) ?? parseYaml(text);
    }
    catch (error) {
        if (!(error instanceof js_yaml.YAMLException))
            throw error;
        const format = file.toLowerCase().endsWith('.json') ? 'JSON' : 'YAML';
        throw new usage_error/* UsageError */.e(`${file}:${(error.mark?.line ?? 0) + 1}: This is not valid ${format}: ${error.reason}.`);
    }
    if (documents.length === 0)
        throw new usage_error/* UsageError */.e(`${file}:1: The file is empty. It should hold a rule.`);
    if (documents.length > 1) {
        throw new usage_error/* UsageError */.e(`${file}: There are several YAML documents. Give each rule its own file, or make a list of them.`);
    }
    if ((/^\s*[[{]/.test(text) || text.includes('&')) && !isBounded(documents[0], 10 * text.length)) {
        throw new usage_error/* UsageError */.e(`${file}: The content nests too deeply, or its aliases repeat too much of it.`);
    }
    return documents[0];
}
function parseYaml(text) {
    return (0,js_yaml.loadAll)(text, { maxAliases: yaml_file/* MAX_ALIASES */.K1 }).filter((document) => document !== null);
}
/** The quotations from the guides are over half of the text of CDISC's rules, and nothing reads them. */
function parseWithoutCitations(text) {
    if (!/^ {2}Id: "?CORE-/m.test(text))
        return undefined;
    try {
        return parseYaml(text.replace(CITATIONS, '$1- Citations:\n').replace(REFERENCE, '$1- $2'));
    }
    catch {
        // The whole text gives the true line of the mistake.
        return undefined;
    }
}
/** JSON is also YAML, whose parser is slower but gives the line of a mistake. */
function parseJson(text) {
    try {
        return /^\s*[[{]/.test(text) ? [JSON.parse(text)] : undefined;
    }
    catch {
        return undefined;
    }
}
/** A few aliases of aliases can stand for billions of nodes, or for a cycle. */
function isBounded(root, maxNodes) {
    let nodes = 0;
    const visit = (node, depth) => ++nodes <= maxNodes &&
        depth <= MAX_DEPTH &&
        (typeof node !== 'object' || node === null || Object.values(node).every((child) => visit(child, depth + 1)));
    return visit(root, 0);
}

;// CONCATENATED MODULE: ./src/open-rules/files/other-forms.ts

/** CDISC's rule editor writes JSON with underscores for the spaces in these names. */
const UNDERSCORED = /\b(?:Rule_(?:Type|Identifier)|Match_Datasets|Output_Variables|Join_Type|Use_Case|Format_Version|Grouping Variables)\b/;
function hasOtherSpellings(text) {
    return UNDERSCORED.test(text);
}
/** A rule with its names spelt as in the published YAML. */
function respelt(node) {
    if ((0,json_value/* isArray */.cy)(node))
        return node.map(respelt);
    if (!(0,json_value/* isObject */.Gv)(node))
        return node;
    const respell = (key) => UNDERSCORED.test(key) ? key.replace(/[_ ]/, (gap) => (gap === '_' ? ' ' : '_')) : key;
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [respell(key), respelt(value)]));
}
/** Whether this is a rule in the form that CORE runs, which its `list-rules` command writes. */
function isListedRule(node) {
    return (0,json_value/* isObject */.Gv)(node) && 'core_id' in node;
}
/** The rule as its author would have written it. What is malformed is passed on, for the schema to find. */
function fromListedRule(rule) {
    const [action] = (0,json_value/* isArray */.cy)(rule.actions) ? rule.actions : [];
    const message = (0,json_value/* isObject */.Gv)(action) && (0,json_value/* isObject */.Gv)(action.params) ? action.params.message : undefined;
    return other_forms_given({
        Core: other_forms_given({ Id: rule.core_id, Status: rule.status }),
        Description: rule.description ?? message,
        Authorities: (0,json_value/* isArray */.cy)(rule.authorities) && rule.authorities.length > 0
            ? rule.authorities
            : [other_forms_given({ Standards: rule.standards })],
        'Rule Type': rule.rule_type,
        Scope: other_forms_given({ Classes: rule.classes, Domains: rule.domains }),
        'Match Datasets': (0,json_value/* isArray */.cy)(rule.datasets) ? rule.datasets.map(toMatch) : rule.datasets,
        Operations: rule.operations,
        Check: toCheck(rule.conditions),
        Sensitivity: rule.sensitivity,
        Grouping_Variables: rule.grouping_variables,
        Outcome: other_forms_given({ Message: message, 'Output Variables': rule.output_variables }),
    });
}
/** CORE writes null for whatever the author left out. */
function other_forms_given(entries) {
    return Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== null && value !== undefined));
}
function toCheck(node) {
    if ((0,json_value/* isArray */.cy)(node))
        return node.map(toCheck);
    if (!(0,json_value/* isObject */.Gv)(node))
        return node;
    if (!(0,json_value/* isObject */.Gv)(node.value))
        return Object.fromEntries(Object.entries(node).map(([key, branch]) => [key, toCheck(branch)]));
    const { target, comparator, ...parameters } = node.value;
    return other_forms_given({ ...parameters, name: target, operator: node.operator, value: comparator });
}
function toMatch(node) {
    if (!(0,json_value/* isObject */.Gv)(node))
        return node;
    const toKey = (key) => ((0,json_value/* isObject */.Gv)(key) ? { Left: key.left, Right: key.right } : key);
    return other_forms_given({
        Name: node.domain_name,
        Keys: (0,json_value/* isArray */.cy)(node.match_key) ? node.match_key.map(toKey) : node.match_key,
        'Join Type': node.join_type,
        Child: node.child,
        Wildcard: node.wildcard,
    });
}

;// CONCATENATED MODULE: ./src/open-rules/files/rule-file.ts










const MAX_FAULTS_SHOWN = 10;
/** The rule or the list of rules in a YAML or JSON file. */
async function readRuleFile(source) {
    const parsed = parseDocument(source);
    const content = hasOtherSpellings(source.text) ? respelt(parsed) : parsed;
    if ((0,json_value/* isArray */.cy)(content) && content.length === 0)
        throw new usage_error/* UsageError */.e(`${source.file}:1: The list of rules is empty.`);
    const nodes = (0,json_value/* isArray */.cy)(content) ? content : [content];
    const rules = [];
    for (const [i, node] of nodes.entries()) {
        const read = readRule(isListedRule(node) ? fromListedRule(node) : node);
        if ('rule' in read)
            rules.push(read);
        else
            throw await refusal(source, (0,json_value/* isArray */.cy)(content) ? [i] : [], read);
    }
    return rules;
}
function newerFormat(version) {
    if (!(Number(version) > FORMAT_VERSION))
        return undefined;
    return `This rule has format version ${Number(version)}, and this release reads up to ${FORMAT_VERSION}. Upgrade sdtm-gate.`;
}
function readRule(node) {
    const tooNew = (0,json_value/* isObject */.Gv)(node) ? newerFormat(node['Format Version']) : undefined;
    if (tooNew)
        return [{ path: ['Format Version'], message: tooNew }];
    const checked = (0,mistakes/* check */.z)(ruleSchema, node);
    const faults = 'data' in checked ? faultsOf(checked.data, !(0,authorities/* isPublished */.HF)(checked.data)) : checked.mistakes;
    if ('data' in checked && faults.length === 0)
        return compileRule(checked.data);
    // CDISC publishes rules for other kinds of data beside these, and its language grows. Neither may stop the run.
    const heading = (0,json_value/* isObject */.Gv)(node)
        ? headingSchema.safeParse({ ...node, Description: node.Description ?? '' }).data
        : undefined;
    if (!heading || !(0,authorities/* isPublished */.HF)(heading))
        return faults;
    const standards = (0,authorities/* standardsOf */.sp)(heading);
    if (standards.length > 0 && !standards.some(authorities/* isTabulation */.O7))
        return skippedRule(heading, 'it is not for SDTM or SEND');
    const lacks = 'data' in checked ? faults.map(({ lack }) => lack) : unknownParts(node, faults);
    return lacks[0] !== undefined && !lacks.includes(undefined) ? skippedRule(heading, lacks[0]) : faults;
}
/** For each mistake of shape, the name or value that is unknown here, unless it is plainly wrong. */
function unknownParts(node, faults) {
    if ((0,json_value/* isObject */.Gv)(node) && (typeof node.Check === 'string' || node.Executability === 'Not Executable')) {
        return ['it has no check that can be run'];
    }
    return faults.map(({ path, message }) => {
        const isUnknown = /is not a known name\. The names|, not "/.test(message);
        return isUnknown ? `its ${String(path.at(-1))} is not supported` : undefined;
    });
}
async function refusal(source, start, faults) {
    const shown = faults
        .slice(0, MAX_FAULTS_SHOWN)
        .map(({ path, message }) => (0,yaml_file/* withLine */.$2)(source, [...start, ...path], message));
    const more = faults.length > MAX_FAULTS_SHOWN ? [`And ${faults.length - MAX_FAULTS_SHOWN} more.`] : [];
    return new usage_error/* UsageError */.e([...(await Promise.all(shown)), ...more].join('\n'));
}


/***/ }),

/***/ 5448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadLocalRules: () => (/* binding */ loadLocalRules),
/* harmony export */   q: () => (/* binding */ readRuleFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_decode_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7184);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8124);
/* harmony import */ var _read_discovery_workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9684);
/* harmony import */ var _read_system_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5732);
/* harmony import */ var _files_find_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5715);
/* harmony import */ var _files_rule_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7783);







const MAX_FILE_MIB = 64;
/** The rules in these files and folders, ready for the engine. A malformed rule is a UsageError. */
async function loadLocalRules(paths, options) {
    const fileById = new Map();
    return (await readRuleFiles(paths, options.root)).flatMap(({ file, rules }) => rules.map(({ rule }) => {
        const other = fileById.get(rule.id.toUpperCase());
        if (other)
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(`${file}: The id "${rule.id}" is also that of a rule in ${other}. Give one of them another.`);
        fileById.set(rule.id.toUpperCase(), file);
        return rule;
    }));
}
/** A file that several paths lead to is read once. */
async function readRuleFiles(paths, root) {
    const workspace = new _read_discovery_workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .Workspace */ .a(root);
    const files = new Map();
    try {
        for (const path of paths.flatMap((typed) => (0,_files_find_js__WEBPACK_IMPORTED_MODULE_2__.findRuleFiles)(typed, workspace))) {
            const [real, file] = [node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path), workspace.shown(path)];
            if (!files.has(real))
                files.set(real, { path, file, rules: await readRules(path, file) });
        }
    }
    catch (error) {
        if (!(0,_read_system_error_js__WEBPACK_IMPORTED_MODULE_5__/* .isSystemError */ .O)(error))
            throw error;
        const file = 'path' in error && typeof error.path === 'string' ? workspace.shown(error.path) : 'A rule file';
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(`${file} cannot be read (${error.code}).`);
    }
    return [...files.values()];
}
async function readRules(path, file) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
    if (!stats.isFile())
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(`${file} is not a file.`);
    if (stats.size > MAX_FILE_MIB * 2 ** 20)
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(`${file} is larger than ${MAX_FILE_MIB} MiB, the limit for a rule file.`);
    const source = { file, text: (0,_config_decode_text_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)) };
    if (!file.toLowerCase().endsWith('.csv'))
        return (0,_files_rule_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readRuleFile */ .R)(source);
    const { readTableRule } = await Promise.all(/* import() */[__webpack_require__.e(8728), __webpack_require__.e(4285)]).then(__webpack_require__.bind(__webpack_require__, 4285));
    return [{ rule: readTableRule(source), standards: [], counts: 'record' }];
}


/***/ }),

/***/ 4046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ keepOriginal),
/* harmony export */   v: () => (/* binding */ asCoreReads)
/* harmony export */ });
const originals = new WeakMap();
function keepOriginal(dataset, original) {
    originals.set(dataset, original);
}
/**
 * A dataset in CORE's layout as CORE sees it: the same rows, with the trailing blanks of values and labels that SAS
 * would drop. Any other dataset is its own.
 */
function asCoreReads(dataset) {
    return originals.get(dataset) ?? dataset;
}


/***/ }),

/***/ 9336:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ isObject),
/* harmony export */   cy: () => (/* binding */ isArray),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function isArray(value) {
    return Array.isArray(value);
}
/** Undefined for text that is not JSON. The parser's own message is dropped, since it quotes the text. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** What lies at a path of keys, or undefined. */
function valueAt(value, ...path) {
    return path.reduce((inner, key) => (isObject(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined), value);
}


/***/ }),

/***/ 8900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sz: () => (/* binding */ MODEL_VERSIONS),
/* harmony export */   aL: () => (/* reexport safe */ _terminology_js__WEBPACK_IMPORTED_MODULE_3__.aL),
/* harmony export */   at: () => (/* binding */ guideDatasets),
/* harmony export */   bw: () => (/* binding */ modelVariables),
/* harmony export */   f4: () => (/* reexport safe */ _terminology_js__WEBPACK_IMPORTED_MODULE_3__.f4),
/* harmony export */   fb: () => (/* reexport safe */ _terminology_js__WEBPACK_IMPORTED_MODULE_3__.fb),
/* harmony export */   ok: () => (/* binding */ bundledGuides),
/* harmony export */   t4: () => (/* reexport safe */ _terminology_js__WEBPACK_IMPORTED_MODULE_3__.t4)
/* harmony export */ });
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5668);
/* harmony import */ var _guides_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6780);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1603);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5384);
/* harmony import */ var _terminology_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2706);






/** The versions of the SDTM model that are bundled. */
const MODEL_VERSIONS = ['1.2', '1.3', '1.4', '1.5', '1.6', '1.7', '1.8', '2.0'];
function bundledGuides() {
    return _guides_js__WEBPACK_IMPORTED_MODULE_0__/* .GUIDES */ .oh;
}
/** The datasets of a standard such as "sdtmig-3.4", in the guide's order, and then those of its supplements. */
function guideDatasets(standard) {
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .guideDatasetTables */ .oh)((0,_guides_js__WEBPACK_IMPORTED_MODULE_0__/* .findGuide */ .af)(standard).guide);
}
/**
 * A model's variables by class (EVENTS, with its identifiers and timing variables) and by dataset (DM). Two further
 * tables hold what all classes share (GENERAL OBSERVATIONS) and APID and its kin (ASSOCIATED PERSONS).
 */
function modelVariables(version) {
    if (!MODEL_VERSIONS.includes(version)) {
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(`SDTM ${version} is not a bundled model. Choose ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(MODEL_VERSIONS, 'or')}.`);
    }
    return [...(0,_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .modelTables */ .$q)(version).values()];
}


/***/ })

};
