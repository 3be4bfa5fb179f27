export const id = 3600;
export const ids = [3600,2310];
export const modules = {

/***/ 1069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2857);
/* harmony import */ var _data_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6666);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5668);



const KINDS = {
    string: 'text (put it in quotes if it looks like a number)',
    boolean: 'true or false',
    array: 'a list',
    object: 'a mapping of names to values',
    record: 'a mapping of names to values',
    number: 'a number',
    int: 'a whole number',
};
/** Checks a value against a schema, and words each mistake for someone who has never seen the schema. */
function check(schema, value, spell = (name) => name) {
    const result = schema.safeParse(value, { error: describeIssue, jitless: true });
    if (result.success)
        return { data: result.data };
    const mistakes = result.error.issues.map((issue) => {
        const path = issue.path.map((step) => (typeof step === 'number' ? step : String(step)));
        if (issue.code === 'unrecognized_keys')
            return { path: [...path, ...issue.keys.slice(0, 1)], message: issue.message };
        const name = path.findLast((step) => typeof step === 'string');
        const ending = issue.message.endsWith('?') ? '' : '.';
        return { path, message: `${name === undefined ? 'The content' : spell(name)} ${issue.message}${ending}` };
    });
    return { mistakes };
}
function describeIssue(issue) {
    switch (issue.code) {
        case 'unrecognized_keys': {
            const known = issue.inst instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodObject */ .bvH ? Object.keys(issue.inst.shape) : [];
            const hint = (key) => (0,_data_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(key, known) || ` The names allowed here are ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(known)}.`;
            return issue.keys.map((key) => `"${key}" is not a known name.${hint(key)}`).join(' ');
        }
        case 'invalid_value': {
            const options = issue.values.map(String);
            if (typeof issue.input === 'string' && options.includes(issue.input))
                return `must be ${issue.input}, without quotes`;
            const hint = typeof issue.input === 'string' ? (0,_data_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(issue.input, options) : '';
            return `must be ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(options, 'or')}, not ${JSON.stringify(issue.input ?? null)}${hint && `.${hint}`}`;
        }
        case 'invalid_type':
            if (issue.path?.[0] === 'standard')
                return 'must name the guide and its version, such as sdtmig-3.4';
            return issue.input === undefined ? 'is required' : `must be ${KINDS[issue.expected] ?? issue.expected}`;
        case 'too_small':
            return issue.origin === 'number' ? `must be at least ${String(issue.minimum)}` : 'must not be empty';
        default:
            return undefined;
    }
}


/***/ }),

/***/ 4449:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ SettingError)
/* harmony export */ });
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8124);

/** A setting that is well-formed but wrong, such as an unknown rule id. Its path lets the file's line be found. */
class SettingError extends _data_usage_error_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .e {
    path;
    constructor(path, message) {
        super(message);
        this.path = path;
    }
}


/***/ }),

/***/ 2434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ withLine),
/* harmony export */   BU: () => (/* binding */ parseYamlFile),
/* harmony export */   K1: () => (/* binding */ MAX_ALIASES)
/* harmony export */ });
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8124);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1069);


const MAX_ALIASES = 100;
/** Parses and checks a versioned YAML file. Every mistake is reported with its line, in one UsageError. */
async function parseYamlFile(source, schema, newestVersion) {
    const content = await parse(source);
    const version = typeof content === 'object' && content !== null && 'version' in content ? content.version : undefined;
    if (typeof version === 'number' && version > newestVersion) {
        const cause = `This file has format version ${version}, and this release reads up to ${newestVersion}. Upgrade sdtm-gate.`;
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(await withLine(source, ['version'], cause));
    }
    const checked = (0,_mistakes_js__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z)(schema, content);
    if ('data' in checked)
        return checked.data;
    const messages = await Promise.all(checked.mistakes.map(({ path, message }) => withLine(source, path, message)));
    throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(messages.join('\n'));
}
/** A message that starts with the file and the line of the entry at `path`, or of the nearest entry above it. */
async function withLine({ file, text }, path, message) {
    const { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 8815, 19));
    const lineCounter = new LineCounter();
    let node = parseDocument(text, { lineCounter }).contents;
    let offset = 0;
    for (const step of path) {
        const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
        const item = isSeq(node) && typeof step === 'number' ? node.items[step] : undefined;
        const entry = pair?.key ?? item;
        if (isNode(entry))
            offset = entry.range?.[0] ?? offset;
        node = pair?.value ?? item;
    }
    return `${file}:${lineCounter.linePos(offset).line}: ${message}`;
}
async function parse({ file, text }) {
    const { loadAll, YAMLException } = await __webpack_require__.e(/* import() */ 3243).then(__webpack_require__.bind(__webpack_require__, 3243));
    let documents;
    try {
        documents = loadAll(text, { maxAliases: MAX_ALIASES }).filter((document) => document !== null);
    }
    catch (error) {
        if (!(error instanceof YAMLException))
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`${file}: ${(0,_data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .describeError */ .U)(error)}`);
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`${file}:${(error.mark?.line ?? 0) + 1}: This is not valid YAML: ${error.reason}.`);
    }
    if (documents.length > 1)
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`${file}: There are several YAML documents. Remove the "---" between them.`);
    return documents[0] ?? {};
}


/***/ }),

/***/ 4708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ isSimplifiedTs)
/* harmony export */ });
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1677);

const VARIABLES = ['STUDYID', 'TSPARMCD', 'TSVAL', 'TSVALNF'];
/** The start date's row, and the sponsor's reference id that some generators add. */
const PARAMETERS = ['SSTDTC', 'STSTDTC', 'SPREFID'];
/** FDA's stand-in for TS in a study too old to need standard data: four variables, and only the start date. */
function isSimplifiedTs(dataset) {
    return (dataset.domain === 'TS' &&
        dataset.has('TSPARMCD') &&
        dataset.variables.every(({ name }) => VARIABLES.includes(name)) &&
        dataset.recordCount > 0 &&
        dataset.where('TSPARMCD', (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(PARAMETERS)).count === dataset.recordCount);
}


/***/ }),

/***/ 5735:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yn: () => (/* binding */ fitsStandard),
/* harmony export */   bk: () => (/* binding */ reasonToSkip),
/* harmony export */   yX: () => (/* binding */ isInScope)
/* harmony export */ });
/* harmony import */ var _data_dictionaries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3390);
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(146);
/* harmony import */ var _data_simplified_ts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4708);



/** Whether a rule belongs to the study's guide and version. */
function fitsStandard({ scope }, standard) {
    if (scope?.standards?.includes(standard.name) === false || scope?.isFor?.(standard) === false)
        return false;
    if (standard.name !== 'sdtmig')
        return true;
    const isPast = scope?.until !== undefined && standard.isAtLeast(scope.until) && standard.version !== scope.until;
    return !isPast && (scope?.since === undefined || standard.isAtLeast(scope.since));
}
/** Whether a rule applies to a dataset or, given null, to the study. */
function isInScope({ scope = {} }, study, standard, dataset) {
    return ((dataset === null || fitsDataset(scope, standard, dataset)) &&
        scope.applies?.({ study, standard, dataset }) !== false);
}
function fitsDataset(scope, standard, dataset) {
    const isDomain = (pattern) => (0,_data_domain_js__WEBPACK_IMPORTED_MODULE_1__/* .domainMatches */ .Oj)(dataset.domain, pattern);
    const own = standard.describe(dataset).class;
    const isClass = (name) => name === own || (name === 'FINDINGS' && own === 'FINDINGS ABOUT');
    if ((scope.classes ?? scope.domains) && !scope.classes?.some(isClass) && !scope.domains?.some(isDomain))
        return false;
    if (scope.exceptDomains?.some(isDomain) || (!scope.simplifiedTs && (0,_data_simplified_ts_js__WEBPACK_IMPORTED_MODULE_2__/* .isSimplifiedTs */ .G)(dataset)))
        return false;
    const counts = (name) => dataset.has(name) || isOwed(name, standard, dataset);
    return (scope.variables?.every(counts) ?? true) && (scope.anyVariable?.some((name) => dataset.has(name)) ?? true);
}
/** Why a rule that is in scope cannot be judged, or undefined if it can. */
function reasonToSkip(rule, study, standard, dataset) {
    return (missingInStudy(rule, study, standard) ?? (dataset === null ? undefined : missingInDataset(rule, standard, dataset)));
}
function missingInStudy({ needs = {}, level }, study, standard) {
    if (needs.wholeStudy && study.isPartial)
        return 'only part of the study was given';
    if ((needs.define || level === 'define') && !study.define) {
        const isBroken = study.problems.some(({ kind }) => kind === 'define-unreadable');
        return isBroken ? 'define.xml could not be read' : 'there is no define.xml';
    }
    if (needs.dictionary && !study.dictionaries[needs.dictionary]) {
        return `no ${_data_dictionaries_js__WEBPACK_IMPORTED_MODULE_0__/* .DICTIONARY_TITLES */ .Hl[needs.dictionary]} dictionary was given`;
    }
    if (!needs.datasets)
        return undefined;
    for (const [code, variables] of Object.entries(needs.datasets)) {
        const other = study.domain(code);
        if (study.isUnreadable(code))
            return `${code} could not be read`;
        if (!other)
            return study.isPartial ? `${code} was not given` : `the study has no ${code}`;
        if (other.recordCount === 0)
            return `${code} has no records`;
        if ((0,_data_simplified_ts_js__WEBPACK_IMPORTED_MODULE_2__/* .isSimplifiedTs */ .G)(other))
            return 'TS is a simplified ts.xpt';
        const missing = missingVariable(variables, standard, other);
        if (missing)
            return missing;
    }
    return undefined;
}
function missingInDataset({ scope, needs = {} }, standard, dataset) {
    const { variables } = dataset;
    if (needs.labels && variables.every(({ label }) => label === null))
        return 'the data come without labels';
    if (needs.lengths && variables.every(({ length }) => length === null))
        return 'the data come without lengths';
    if (needs.file && dataset.parts.some(({ source }) => source === null))
        return 'the dataset is not a file';
    return missingVariable(scope?.variables, standard, dataset) ?? missingVariable(needs.variables, standard, dataset);
}
function missingVariable(names, standard, dataset) {
    const missing = names?.find((name) => !dataset.has(name) && isOwed(name, standard, dataset));
    return missing === undefined ? undefined : `${dataset.name} has no variable ${dataset.resolve(missing)}`;
}
/** Whether a variable's absence is a finding of its own. */
function isOwed(name, standard, dataset) {
    return (standard.describe(dataset).variable(name)?.core ?? 'Perm') !== 'Perm';
}


/***/ }),

/***/ 6188:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ includesDomain),
/* harmony export */   I1: () => (/* binding */ citedIds),
/* harmony export */   dE: () => (/* binding */ RuleResolver),
/* harmony export */   li: () => (/* binding */ includesFinding),
/* harmony export */   yj: () => (/* binding */ isWholeRule),
/* harmony export */   zH: () => (/* binding */ citations)
/* harmony export */ });
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _data_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6666);
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8841);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7280);




/** Turns any id, a rule's own or one that it cites, into rules and their parts. Letter case does not matter. */
class RuleResolver {
    #parts = new Map();
    constructor(rules) {
        for (const rule of rules) {
            for (const citation of [{ id: rule.id }, ..._vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .AUTHORITIES */ .WV.flatMap((authority) => citations(rule, authority))]) {
                (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .k)(this.#parts, citation.id.toUpperCase(), () => []).push({ ...citation, rule });
            }
        }
    }
    /** Empty for an unknown id. */
    resolve(id) {
        return this.#parts.get(id.toUpperCase()) ?? [];
    }
    /** What switching off, re-grading or waiving an id applies to. */
    resolveOwn(id) {
        return this.resolve(id).filter(({ isIncidental }) => !isIncidental);
    }
    /** The error for an id that resolves to nothing. */
    describeUnknown(id) {
        const known = [...this.#parts.values()].flatMap((parts) => parts[0]?.id ?? []);
        return `No rule has or cites the id "${id}".${(0,_data_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(id, known)} "sdtm-gate rules" lists them all.`;
    }
}
function citations(rule, authority) {
    return (rule.references?.[authority] ?? []).map((citation) => typeof citation === 'string' ? { id: citation } : citation);
}
/** The ids of one authority that a rule cites; given a finding, only those that stand for it. */
function citedIds(rule, authority, finding) {
    const cited = citations(rule, authority).filter((citation) => !finding || standsFor(citation, finding));
    return [...new Set(cited.map(({ id }) => id))];
}
function isWholeRule({ domains, variables, parts }) {
    return !domains && !variables && !parts;
}
function includesFinding(part, finding) {
    return part.rule === finding.rule && standsFor(part, finding);
}
function includesDomain({ domains }, domain) {
    return domains?.some((pattern) => (0,_data_domain_js__WEBPACK_IMPORTED_MODULE_0__/* .domainMatches */ .Oj)(domain, pattern)) ?? true;
}
function standsFor(citation, finding) {
    const variable = finding.variables[0];
    return (includesDomain(citation, finding.domain ?? '') &&
        (citation.variables?.some((name) => (finding.dataset?.resolve(name) ?? name) === variable) ?? true) &&
        (citation.parts?.some((part) => part === finding.part || finding.moreParts?.includes(part)) ?? true));
}


/***/ }),

/***/ 7396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ Policy)
});

// EXTERNAL MODULE: ./src/config/setting-error.ts
var setting_error = __webpack_require__(4449);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/standard/pack.ts
var pack = __webpack_require__(652);
;// CONCATENATED MODULE: ./src/standard/pmda.ts


const PMDA_LEVELS = ['Reject', 'Error', 'Warning'];
const ARM_VARIABLES = /^(ACT)?ARM(CD)?$/;
const REJECTING_CODELIST_VARIABLES = /^(AGEU|COUNTRY|IECAT|RELTYPE|SEX|IEORRES|IESTRESC|..(STAT|BLFL|DRVFL|FAST|OCCUR|PRESP)|AE(SER|SCONG|SDISAB|SDTH|SHOSP|SLIFE|CONTRT|SCAN|SMIE|SOD))$/;
const REJECTING_PARAMETERS = /^(SEXPOP|ADDON|RANDOM)$/;
let levels;
/**
 * The level of a Pinnacle 21 id in PMDA's validation rules v6.0; undefined where PMDA has no such rule. For CT2004,
 * `part` is the trial summary parameter.
 */
function pmdaLevel(p21Id, variable, part) {
    const rejectsIf = (condition) => (condition ? 'Reject' : 'Error');
    switch (p21Id) {
        case 'SD0002':
            return rejectsIf(!ARM_VARIABLES.test(variable ?? ''));
        case 'CT2001':
            return rejectsIf(REJECTING_CODELIST_VARIABLES.test(variable ?? ''));
        case 'CT2004':
            return rejectsIf(variable === 'TSVAL' && REJECTING_PARAMETERS.test(part ?? ''));
        default:
            return (levels ??= readLevels()).get(p21Id);
    }
}
function readLevels() {
    const sections = (0,pack/* openPack */.g5)((0,external_node_path_.join)((0,pack/* referenceFolder */.A6)(), 'pmda.pack'));
    return new Map(PMDA_LEVELS.flatMap((level) => {
        const rows = sections.find(({ heading }) => heading[0] === level)?.rows() ?? [];
        return rows.map(([id = '']) => [id, level]);
    }));
}

// EXTERNAL MODULE: ./src/engine/citations.ts
var citations = __webpack_require__(6188);
// EXTERNAL MODULE: ./src/engine/vocabulary.ts
var vocabulary = __webpack_require__(7280);
;// CONCATENATED MODULE: ./src/engine/policy.ts




const SEVERITY_OF = { error: 'ERROR', warning: 'WARNING', notice: 'NOTICE' };
/** Which rules run, and how severe their findings are, as the settings have it. */
class Policy {
    resolver;
    /** The rules and parts that are switched off. */
    off;
    #only;
    #severities;
    #isPmda;
    constructor(rules, { only = [], skip = [], rules: levels = {}, profile }) {
        const resolver = (this.resolver = new citations/* RuleResolver */.dE(rules));
        const resolve = (id, ...path) => {
            const parts = path[0] === 'only' ? resolver.resolve(id) : resolver.resolveOwn(id);
            if (parts.length === 0)
                throw new setting_error/* SettingError */.L(path, resolver.describeUnknown(id));
            return parts;
        };
        const configured = Object.entries(levels).flatMap(([id, level]) => resolve(id, 'rules', id).map((part) => ({ part, level })));
        this.#only = only.length === 0 ? null : only.flatMap((id, i) => resolve(id, 'only', i));
        this.off = [
            ...skip.flatMap((id, i) => resolve(id, 'skip', i)),
            ...configured.filter(({ level }) => level === 'off').map(({ part }) => part),
        ];
        // The last match wins, and a part of a rule is more particular than the whole.
        this.#severities = configured
            .flatMap(({ part, level }) => (level === 'off' ? [] : [{ part, severity: SEVERITY_OF[level] }]))
            .sort((a, b) => Number((0,citations/* isWholeRule */.yj)(b.part)) - Number((0,citations/* isWholeRule */.yj)(a.part)));
        this.#isPmda = profile === 'pmda';
    }
    /** Whether the rule is among those asked for, in this domain if one is given. */
    chooses(rule, domain) {
        if (this.#only === null || rule.isEssential)
            return true;
        return this.#only.some((part) => part.rule === rule && (domain === undefined || (0,citations/* includesDomain */.EF)(part, domain)));
    }
    runs(rule) {
        return this.chooses(rule) && !this.off.some((part) => part.rule === rule && (0,citations/* isWholeRule */.yj)(part));
    }
    /** The finding with its final severity, or nothing if it belongs to a part of a rule that is not wanted. */
    judge(finding) {
        const includes = (part) => (0,citations/* includesFinding */.li)(part, finding);
        if (this.off.some(includes) || (this.#only?.some(includes) === false && !finding.rule.isEssential))
            return [];
        const profiled = this.#isPmda ? underPmda(finding) : underFda(finding);
        const configured = this.#severities.findLast(({ part }) => includes(part));
        return [{ ...finding, ...profiled, ...(configured && { severity: configured.severity }) }];
    }
}
function underFda({ rule, severity }) {
    return { severity, rejectedBy: rule.category === 'FDA_TRC' && severity === 'ERROR' ? ['FDA'] : [] };
}
/** PMDA's level for the cited Pinnacle 21 ids. A finding that its rule softened, being unsure, is never raised. */
function underPmda(finding) {
    const { rule, severity, variables, part } = finding;
    const levels = (0,citations/* citedIds */.I1)(rule, 'p21', finding).flatMap((id) => pmdaLevel(id, variables[0] ?? null, part ?? undefined) ?? []);
    const isSoftened = severity === 'NOTICE' || (0,vocabulary/* compareSeverity */.zK)(severity, rule.severity) > 0;
    if (levels.length === 0 || (isSoftened && !finding.isCertain))
        return { severity, rejectedBy: [] };
    if (levels.includes('Reject'))
        return { severity: 'ERROR', rejectedBy: ['PMDA'] };
    return { severity: levels.includes('Error') ? 'ERROR' : 'WARNING', rejectedBy: [] };
}


/***/ }),

/***/ 4831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ runRules)
});

// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/engine/applicability.ts
var applicability = __webpack_require__(5735);
// EXTERNAL MODULE: ./src/engine/citations.ts
var citations = __webpack_require__(6188);
// EXTERNAL MODULE: ./src/data/dataset.ts
var dataset = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/data/domain.ts
var domain = __webpack_require__(146);
// EXTERNAL MODULE: ./src/data/row-set.ts
var row_set = __webpack_require__(6745);
// EXTERNAL MODULE: ./src/data/study.ts
var data_study = __webpack_require__(4465);
;// CONCATENATED MODULE: ./src/engine/finding.ts




/** Turns one call of `report` into findings: none for an empty set of rows, one for each split part that has any. */
function toFindings(rule, study, checked, place, details) {
    const describe = (dataset, where, offset = 0) => ({
        ...describeFinding(rule, dataset, details, offset),
        ...where,
    });
    const inRecords = (dataset, rows) => {
        if (rows.size !== dataset?.recordCount)
            throw new RangeError('The reported rows are not those of the dataset.');
        if (rows.isEmpty)
            return [];
        const parts = dataset.byPart(rows).filter((part) => !part.rows.isEmpty);
        return parts.map(({ part, rows, offset }) => describe(part, { rows }, offset));
    };
    if (place instanceof row_set/* RowSet */.rp)
        return inRecords(checked, place);
    if (place instanceof data_study/* Study */.e)
        return [describe(null, {})];
    if (place instanceof dataset/* Dataset */.jG) {
        // A finding about a whole split domain is made once, on the first part that has the variable.
        const variable = details.variables?.[0] ?? '';
        return [describe(place.parts.find((part) => part.has(variable)) ?? place.parts[0] ?? place, {})];
    }
    if ('rows' in place)
        return inRecords(place.dataset, place.rows);
    const file = 'file' in place ? place.file : (study.define?.file ?? null);
    const named = details.dataset === undefined ? checked : (study.dataset(details.dataset ?? '') ?? null);
    return [describe(named, { file, line: place.line ?? null })];
}
function describeFinding(rule, dataset, details, offset) {
    const { expected, values, severity = rule.severity } = details;
    const datasetName = dataset?.name ?? details.dataset ?? null;
    const identity = dataset ?? (datasetName === null ? null : (0,domain/* domainByName */.BD)(datasetName));
    const resolve = (text) => identity?.prefix ? text.replace(/(?<!\w)--(?=[A-Z])/g, identity.prefix) : text;
    return {
        rule,
        severity,
        defaultSeverity: severity,
        isCertain: details.isCertain,
        rejectedBy: [],
        domain: identity?.domain ?? null,
        datasetName,
        dataset,
        rows: null,
        variables: details.variables?.map(resolve) ?? [],
        file: dataset?.source?.file ?? null,
        line: null,
        part: details.part ?? null,
        moreParts: details.moreParts,
        message: resolve(details.message),
        fix: resolve(details.fix),
        expected: (row) => (typeof expected === 'function' ? expected(row + offset) : (expected ?? null)),
        moreValues: (row) => (typeof values === 'function' ? values(row + offset) : (values ?? {})),
        change: null,
        waiver: null,
    };
}

;// CONCATENATED MODULE: ./src/engine/run.ts




/** Most rules apply to few datasets. */
const NOT_APPLICABLE = { findings: [], skipped: [], crashed: [], hasRun: false };
/** Runs the rules on a study or, given a domain, only the rules about that domain's datasets. */
function runRules(rules, policy, study, standard, domain, evaluator = (_rule, _dataset, evaluate) => evaluate(study)) {
    const evaluations = [];
    const covered = [];
    const outcomes = [];
    const milliseconds = new Map();
    for (const rule of rules.filter((candidate) => policy.chooses(candidate))) {
        const started = performance.now();
        const coveredBy = rule.origin === 'published' ? builtInsCiting(rule, policy, study, standard) : [];
        if (coveredBy.length > 0)
            covered.push({ ruleId: rule.id, by: coveredBy });
        const targets = policy.runs(rule) && coveredBy.length === 0 ? targetsOf(rule, policy, study, standard, domain) : [];
        const own = [{ findings: [], skipped: switchedOff(rule, policy), crashed: [], hasRun: false }];
        for (const dataset of targets) {
            const evaluation = evaluator(rule, dataset, (seen) => runRule(rule, policy, seen, standard, dataset));
            if (evaluation !== NOT_APPLICABLE)
                own.push(evaluation);
        }
        evaluations.push(...own.filter(({ findings, skipped, crashed }) => findings.length + skipped.length + crashed.length > 0));
        outcomes.push({
            ruleId: rule.id,
            description: rule.description,
            outcome: coveredBy.length > 0 ? 'covered' : outcomeOf(own),
        });
        milliseconds.set(rule.id, performance.now() - started);
    }
    const criteria = policy.off.filter(({ rule }) => rule.category === 'FDA_TRC').map(({ rule }) => rule.id);
    return {
        study,
        standard,
        findings: evaluations.flatMap(({ findings }) => findings),
        skipped: evaluations.flatMap(({ skipped }) => skipped),
        crashed: evaluations.flatMap(({ crashed }) => crashed),
        covered,
        outcomes,
        disabledCriteria: [...new Set(criteria)],
        milliseconds,
    };
}
/** The datasets that a rule is tried on. Null stands for the study as a whole. */
function targetsOf(rule, policy, study, standard, domain) {
    if (!(0,applicability/* fitsStandard */.Yn)(rule, standard))
        return [];
    if (rule.level === 'study' || rule.level === 'define')
        return domain === undefined ? [null] : [];
    const datasets = rule.level === 'dataset' ? study.datasets : study.domains;
    return datasets.filter((dataset) => (domain ?? dataset.domain) === dataset.domain && policy.chooses(rule, dataset.domain));
}
function runRule(rule, policy, study, standard, dataset) {
    const about = { ruleId: rule.id, dataset: dataset?.name ?? null };
    const findings = [];
    const skipped = [];
    const context = {
        study,
        standard,
        report: (place, details) => {
            for (const finding of toFindings(rule, study, dataset, place, details))
                findings.push(...policy.judge(finding));
        },
        skip: (reason) => {
            if (!skipped.some((skip) => skip.reason === reason))
                skipped.push({ ...about, reason });
        },
        domain: (code) => {
            const needed = rule.needs?.datasets?.[code] && study.domain(code);
            if (!needed)
                throw new Error(`The rule reads ${code}, which is not in its needs.datasets.`);
            return needed;
        },
    };
    try {
        if (!(0,applicability/* isInScope */.yX)(rule, study, standard, dataset))
            return NOT_APPLICABLE;
        const reason = (0,applicability/* reasonToSkip */.bk)(rule, study, standard, dataset);
        if (reason !== undefined)
            context.skip(reason);
        else
            evaluate(rule, context, dataset);
        return { findings, skipped, crashed: [], hasRun: skipped.length === 0 || findings.length > 0 };
    }
    catch (error) {
        return { findings, skipped, crashed: [{ ...about, reason: (0,usage_error/* describeError */.U)(error) }], hasRun: false };
    }
}
/** A dataset's context is spelt out, since a spread done thousands of times shows in a small study's time. */
function evaluate(rule, context, dataset) {
    const { study, standard, report, skip, domain } = context;
    const { define } = study;
    if (rule.level === 'study')
        rule.evaluate(context);
    else if (rule.level !== 'define' && dataset)
        rule.evaluate({ study, standard, report, skip, domain, dataset, spec: standard.describe(dataset) });
    else if (rule.level === 'define' && define)
        rule.evaluate({ ...context, define });
}
function outcomeOf(evaluations) {
    if (evaluations.some(({ crashed }) => crashed.length > 0))
        return 'crashed';
    if (evaluations.some(({ findings }) => findings.length > 0))
        return 'failed';
    if (evaluations.some(({ hasRun }) => hasRun))
        return 'passed';
    return evaluations.some(({ skipped }) => skipped.length > 0) ? 'skipped' : 'not applicable';
}
function switchedOff(rule, policy) {
    const reasons = policy.off
        .filter((part) => part.rule === rule)
        .map((part) => ((0,citations/* isWholeRule */.yj)(part) ? 'it is switched off' : `its part ${part.id} is switched off`));
    return [...new Set(reasons)].map((reason) => ({ ruleId: rule.id, dataset: null, reason }));
}
/** The built-in rules that do a published rule's check, which is then not done twice. None unless all are on. */
function builtInsCiting(published, policy, study, standard) {
    const citing = policy.resolver
        .resolve(published.id)
        .map(({ rule }) => rule)
        .filter((rule) => rule.origin === undefined && (0,applicability/* fitsStandard */.Yn)(rule, standard));
    const applies = (dataset) => (0,applicability/* isInScope */.yX)(published, study, standard, dataset);
    const isWanted = citing.length > 0 &&
        [published, ...citing].every((rule) => policy.runs(rule)) &&
        targetsOf(published, policy, study, standard).some(applies);
    return isWanted ? [...new Set(citing.map(({ id }) => id))] : [];
}


/***/ }),

/***/ 9733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ findDefine)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1066);
/* harmony import */ var _file_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2998);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8117);
/* harmony import */ var _glimpse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6374);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1601);
/* harmony import */ var _notes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3492);
/* harmony import */ var _search_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7218);








const DEFINE_NAME = /define.*\.xml$/i;
const METADATA_FOLDER = /^(\d+[-_ ]?)?(define([-_ .]?xml)?|meta(data)?|docs?|documents|documentation|specs?|xml|submission|sdtm|send)$/i;
const DATA_FOLDER = /^(data(sets)?|tabulations?|outputs?|sdtm|send)$/i;
const ADAM_STANDARD = /(?:StandardName|<(?:[\w.-]+:)?Standard\s[^<>]*?\bName)\s*=\s*["'](?:CDISC )?ADaM/i;
/** A study's define.xml: in its folder, or else the only one that fits in a neighbouring folder. */
function findDefine(folder, studies, search) {
    const { notes, workspace } = search;
    const own = definesIn(folder, search);
    const exact = own.find(({ name }) => name.toLowerCase() === 'define.xml');
    if (exact)
        return exact;
    const rivals = studies.filter((study) => !(0,_search_js__WEBPACK_IMPORTED_MODULE_7__/* .differOnlyByFormat */ .LP)(study.path, folder.path));
    const fitting = own.length > 0 ? own : neighbours(folder, rivals, search).flatMap((neighbour) => definesIn(neighbour, search));
    const shown = (0,_notes_js__WEBPACK_IMPORTED_MODULE_6__/* .listedPaths */ .A)(fitting.map(({ path }) => workspace.shown(path)));
    const study = workspace.shown(folder.path);
    if (fitting.length === 1)
        notes.say(`${shown} is taken as the define.xml of ${study}.`);
    if (fitting.length > 1)
        notes.say(`No define.xml is used for ${study}, since ${shown} all fit. Set "define" to one.`);
    return fitting.length === 1 ? fitting[0] : undefined;
}
function definesIn(folder, { globs, notes }) {
    return folder.files.filter(({ name, path, refusal }) => {
        if (!DEFINE_NAME.test(name) || globs.excludes(path))
            return false;
        if (refusal !== undefined || !ADAM_STANDARD.test((0,_glimpse_js__WEBPACK_IMPORTED_MODULE_4__/* .asciiOf */ .Z)((0,_glimpse_js__WEBPACK_IMPORTED_MODULE_4__/* .glimpse */ .m8)(path))))
            return true;
        notes.leftAlone('adam', path);
        return false;
    });
}
/** The folder's parent, siblings and children, leaving out those that could as well belong to other data. */
function neighbours(folder, rivals, { workspace }) {
    const metadataIn = ({ subfolders }) => subfolders
        .filter(({ name, path }) => METADATA_FOLDER.test(name) && path !== folder.path)
        .map(({ path }) => (0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .listFolder */ .bt)(path, workspace))
        .filter((neighbour) => !holdsDatasets(neighbour));
    const above = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder.path);
    const name = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(folder.path);
    const isPartOfParent = (0,_file_name_js__WEBPACK_IMPORTED_MODULE_2__/* .namesFormat */ .i4)(name) || (0,_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isSplitFolder */ .Vr)(name);
    // Outside the workspace, the parent may be anything, such as a folder of downloads.
    const mayLookUp = (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(workspace.root, folder.path)
        ? folder.path !== workspace.root
        : isPartOfParent || DATA_FOLDER.test(name);
    if (!mayLookUp || rivals.some((rival) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(rival.path) === above)) {
        return metadataIn(folder);
    }
    const parent = (0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .listFolder */ .bt)(above, workspace);
    const isOurs = isPartOfParent || !holdsDatasets(parent);
    return [...metadataIn(folder), ...(isOurs ? [parent, ...metadataIn(parent)] : [])];
}
function holdsDatasets({ files }) {
    return files.map(({ name }) => (0,_file_name_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFileName */ .Px)(name)).some((file) => file.isReadable && (0,_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isTabulationName */ .J2)(file.dataset));
}


/***/ }),

/***/ 2310:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   discoverStudies: () => (/* binding */ discoverStudies)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _data_grouped_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5814);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5668);
/* harmony import */ var _define_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9733);
/* harmony import */ var _globs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9378);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1601);
/* harmony import */ var _notes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3492);
/* harmony import */ var _search_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7218);
/* harmony import */ var _study_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3702);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9684);












/** Each path is a study's folder, a folder above several studies, or a dataset file. With none, the root is searched. */
async function discoverStudies(paths, options) {
    const workspace = new _workspace_js__WEBPACK_IMPORTED_MODULE_8__/* .Workspace */ .a(options.root);
    const named = [...new Set(paths.map((path) => workspace.admit(path)))];
    const folders = paths.length === 0 ? [workspace.root] : named.filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory());
    const files = named.filter((path) => !folders.includes(path));
    const globs = await (0,_globs_js__WEBPACK_IMPORTED_MODULE_3__/* .compileGlobs */ .t)(options, [workspace.root, ...folders]);
    const search = { workspace, globs, notes: new _notes_js__WEBPACK_IMPORTED_MODULE_5__/* .Notes */ .u((path) => workspace.shown(path)) };
    const found = new Map();
    const emptyHanded = [];
    const keep = (place, studies) => {
        if (studies.length === 0)
            emptyHanded.push(workspace.shown(place));
        for (const study of studies)
            if (!found.has(study.folder.path))
                found.set(study.folder.path, study);
    };
    for (const folder of folders)
        keep(folder, await (0,_search_js__WEBPACK_IMPORTED_MODULE_6__/* .searchFolder */ .tm)(folder, paths.length > 0, search));
    for (const [folder, group] of (0,_data_grouped_js__WEBPACK_IMPORTED_MODULE_9__/* .grouped */ .z)(files, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname))
        keep(group[0] ?? folder, await (0,_search_js__WEBPACK_IMPORTED_MODULE_6__/* .takeFiles */ .xU)(folder, group, search));
    if (found.size === 0)
        throw nothingFound(emptyHanded, search.notes);
    if (emptyHanded.length > 0)
        search.notes.say(`No datasets were found in ${(0,_notes_js__WEBPACK_IMPORTED_MODULE_5__/* .listedPaths */ .A)(emptyHanded)}.`);
    const studies = joinSplitFolders(found);
    const given = options.define === undefined ? undefined : givenDefine(options.define, studies, search);
    const places = studies.map(({ folder }) => folder);
    return {
        studies: studies
            .map((study) => (0,_study_files_js__WEBPACK_IMPORTED_MODULE_7__/* .toStudyFiles */ .G)(study, given ?? (0,_define_file_js__WEBPACK_IMPORTED_MODULE_2__/* .findDefine */ .$)(study.folder, places, search), search))
            .sort((a, b) => (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .compareText */ .n6)(a.path, b.path)),
        notes: search.notes.sentences,
    };
}
/** A shell's `sdtm/*` names the split folder beside the datasets, and it is no study of its own. */
function joinSplitFolders(studies) {
    return [...studies.values()].filter(({ folder, datasets }) => {
        const owner = (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isSplitFolder */ .Vr)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder.path)) ? studies.get((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder.path)) : undefined;
        owner?.datasets.push(...datasets.filter((part) => !owner.datasets.some(({ path }) => path === part.path)));
        return owner === undefined;
    });
}
function givenDefine(typed, studies, { workspace }) {
    const path = workspace.admit(typed);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile())
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_11__/* .UsageError */ .e(`${typed} is not a file. Give the path of define.xml itself.`);
    const folders = studies.map(({ folder }) => folder.path);
    if (folders.some((folder) => !(0,_search_js__WEBPACK_IMPORTED_MODULE_6__/* .differOnlyByFormat */ .LP)(folder, folders[0] ?? folder))) {
        const shown = (0,_notes_js__WEBPACK_IMPORTED_MODULE_5__/* .listedPaths */ .A)(folders.map((folder) => workspace.shown(folder)));
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_11__/* .UsageError */ .e(`${typed} can describe only one study, but there are several: ${shown}. ` +
            'Name one of them, or leave "define" unset so that each uses its own.');
    }
    return { name: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), path, isLink: false, isGiven: true };
}
function nothingFound(places, notes) {
    const where = (0,_notes_js__WEBPACK_IMPORTED_MODULE_5__/* .listedPaths */ .A)(places.map((place) => (place === '.' ? 'the working folder' : place)));
    const others = [...(notes.has('adam') ? ['ADaM'] : []), ...(notes.has('raw') ? ['raw'] : [])];
    const only = others.length > 0 ? `, only ${others.join(' and ')} data, which sdtm-gate does not judge` : '';
    return new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_11__/* .UsageError */ .e([
        `No SDTM or SEND datasets were found in ${where}${only}.`,
        ...notes.sentences,
        'Give the path of a folder that holds them as .xpt, .json, .ndjson, .dsjc, .csv or .parquet files.',
    ].join(' '));
}


/***/ }),

/***/ 9378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ compileGlobs)
/* harmony export */ });
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1066);

/**
 * A pattern is tried on the path from each of the bases, and on every folder on the way. As in .gitignore, one without
 * a slash matches a name at any depth. Letter case does not matter.
 */
async function compileGlobs({ include = [], exclude = [] }, bases) {
    const isNegated = (pattern) => /^!(?!\()/.test(pattern);
    const wanted = include.filter((pattern) => !isNegated(pattern));
    const unwanted = [...exclude, ...include.filter(isNegated).map((pattern) => pattern.slice(1))];
    const excluded = await compile(unwanted.filter((pattern) => !isNegated(pattern)), bases);
    const spared = await compile(unwanted.filter(isNegated).map((pattern) => pattern.slice(1)), bases);
    return {
        excludes: (path) => excluded(path) && !spared(path),
        includes: wanted.length === 0 ? () => true : await compile(wanted, bases),
    };
}
async function compile(patterns, bases) {
    const globs = patterns
        .map((pattern) => pattern.trim().replaceAll('\\', '/').replace(/\/+$/, ''))
        .filter((pattern) => pattern !== '')
        .map((pattern) => (pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`));
    if (globs.length === 0)
        return () => false;
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 4006, 23));
    const isMatch = picomatch(globs, { dot: true, nocase: true });
    return (path) => bases.some((base) => {
        const steps = (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .shownPath */ .pS)(base, path).split('/');
        return steps.some((_, i) => isMatch(steps.slice(0, i + 1).join('/')));
    });
}


/***/ }),

/***/ 3492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ listedPaths),
/* harmony export */   u: () => (/* binding */ Notes)
/* harmony export */ });
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8841);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5668);


const SHOWN_PATHS = 8;
/** Why something was left alone. */
const REASONS = {
    adam: 'ADaM data, left alone',
    raw: 'Raw data, left alone',
    table: 'Not recognised as SDTM or SEND datasets, and left alone',
    format: 'Not checked, since the same dataset is checked in another format',
    glob: 'Left out by the include and exclude patterns',
    link: 'Links that lead out of the workspace, not followed',
    ruleTests: 'Test data of rules, left alone',
    nested: 'Other studies below the one named, not checked',
    pointer: 'DVC pointers whose data are not there (run `dvc pull`)',
};
/** The first few paths, and how many more there are. */
function listedPaths(paths) {
    const rest = paths.length - SHOWN_PATHS;
    return (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(rest > 1 ? [...paths.slice(0, SHOWN_PATHS), `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(rest)} more`] : paths);
}
/** What discovery has to say, with one sentence for each reason however many paths share it. */
class Notes {
    shown;
    #paths = new Map();
    #sentences = new Set();
    constructor(shown) {
        this.shown = shown;
    }
    leftAlone(reason, ...paths) {
        for (const path of paths)
            (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(this.#paths, reason, () => new Set()).add(this.shown(path));
    }
    say(sentence) {
        this.#sentences.add(sentence);
    }
    has(reason) {
        return this.#paths.has(reason);
    }
    get sentences() {
        const grouped = [...this.#paths].map(([reason, paths]) => `${REASONS[reason]}: ${listedPaths([...paths])}.`);
        return [...grouped, ...this.#sentences];
    }
}


/***/ })

};
