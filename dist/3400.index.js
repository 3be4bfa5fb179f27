export const id = 3400;
export const ids = [3400,649];
export const modules = {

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

/***/ 3654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/report/formats.ts
var report_formats = __webpack_require__(5226);
// EXTERNAL MODULE: ./src/report/markdown/opening.ts
var opening = __webpack_require__(7522);
// EXTERNAL MODULE: ./src/report/redact.ts
var redact = __webpack_require__(649);
// EXTERNAL MODULE: ./src/validate.ts + 4 modules
var validate = __webpack_require__(5126);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(2857);
;// CONCATENATED MODULE: ./src/github/api.ts



/** A task may sit out one secondary rate limit, which lasts a minute. */
const PATIENCE = { request: 15_000, backOff: 1000, task: 90_000 };
const ATTEMPTS = 3;
const SECONDARY_LIMIT_WAIT = 60_000;
class ApiFailure extends Error {
    kind;
    wait;
    constructor(message, 
    /** A refusal would only be repeated. An outage may pass, though its request may have taken effect. */
    kind, 
    /** How long GitHub asks us to wait, in milliseconds. */
    wait = 0) {
        super(message);
        this.kind = kind;
        this.wait = wait;
    }
    get mayPass() {
        return this.kind === 'rate limit' || this.kind === 'outage';
    }
}
/**
 * Does a task, and starts it afresh after an outage or a rate limit. Octokit's retry plugin would repeat the request
 * alone, and so post a second comment when only the answer to the first was lost.
 */
async function withApi(connection, task) {
    const { patience } = connection;
    const deadline = Date.now() + patience.task;
    const call = await connect(connection, deadline);
    for (let attempt = 1;; attempt++) {
        try {
            await task(call);
            return;
        }
        catch (error) {
            if (!(error instanceof ApiFailure) || !error.mayPass || attempt === ATTEMPTS)
                throw error;
            const wait = Math.max(error.wait, patience.backOff * 4 ** (attempt - 1));
            if (Date.now() + wait >= deadline)
                throw error;
            await (0,promises_.setTimeout)(wait);
        }
    }
}
async function connect({ apiUrl, token, patience }, deadline) {
    const { getOctokit } = await __webpack_require__.e(/* import() */ 7805).then(__webpack_require__.bind(__webpack_require__, 7805));
    const octokit = getOctokit(token, { baseUrl: apiUrl, userAgent: 'sdtm-gate' });
    return async (route, schema, parameters) => {
        const signal = AbortSignal.timeout(Math.max(0, Math.min(patience.request, deadline - Date.now())));
        const timedOut = () => new ApiFailure('GitHub did not answer in time', 'outage');
        // Enterprise Server has GraphQL beside its REST API, not under it.
        const baseUrl = route.endsWith(' /graphql') ? apiUrl.replace(/\/api\/v3$/, '/api') : apiUrl;
        const response = await octokit
            .request(route, { ...parameters, baseUrl, request: { signal } })
            .catch((error) => {
            throw signal.aborted ? timedOut() : toFailure(error);
        });
        // Octokit gives an empty body for one that broke off.
        const parsed = schema.safeParse(response.data);
        if (!parsed.success)
            throw signal.aborted ? timedOut() : new ApiFailure("GitHub's answer made no sense", 'outage');
        return { data: parsed.data, hasNextPage: response.headers.link?.includes('rel="next"') ?? false };
    };
}
const refusalSchema = schemas/* object */.Ikc({
    response: schemas/* object */.Ikc({
        status: schemas/* number */.aig(),
        headers: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()),
        data: schemas/* object */.Ikc({ message: schemas/* string */.YjP() }).catch({ message: '' }),
    }),
});
/** Both kinds of rate limit answer 403 or 429, so a 403 is not always a want of permission. */
function toFailure(error) {
    const refusal = refusalSchema.safeParse(error);
    if (!refusal.success)
        return new ApiFailure(`GitHub could not be reached (${(0,usage_error/* describeError */.U)(error)})`, 'outage');
    const { status, headers, data } = refusal.data.response;
    const answer = `GitHub answered ${status}${data.message && ` (${data.message})`}`;
    const retryAfter = 1000 * Number(headers['retry-after']);
    if (status >= 500 || status === 408)
        return new ApiFailure(answer, 'outage', retryAfter || 0);
    if (status !== 403 && status !== 429)
        return new ApiFailure(answer, status === 404 ? 'forbidden' : 'refused');
    if (retryAfter >= 0)
        return new ApiFailure(answer, 'rate limit', retryAfter);
    if (headers['x-ratelimit-remaining'] === '0') {
        const untilReset = 1000 * Number(headers['x-ratelimit-reset']) - Date.now();
        return new ApiFailure(answer, 'rate limit', Number.isNaN(untilReset) ? SECONDARY_LIMIT_WAIT : untilReset);
    }
    if (status === 429 || /rate limit/i.test(data.message))
        return new ApiFailure(answer, 'rate limit', SECONDARY_LIMIT_WAIT);
    return new ApiFailure(answer, 'forbidden');
}

// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
;// CONCATENATED MODULE: ./src/github/cautions.ts

const MAX_FILES_NAMED = 5;
/** Why the verdict may not be about this change. They go under it, wherever it is shown. */
function eventCautions({ eventName }) {
    if (eventName !== 'pull_request_target')
        return [];
    return [
        'This workflow runs on pull_request_target, where actions/checkout gives the default branch and not the pull request, so the verdict may be about the wrong data. Use the pull_request event.',
    ];
}
/** What the summary says in its own way, and the log must say too. */
function warningsOf({ guard, gate, studies }) {
    const files = guard?.changes.map(({ file }) => file) ?? [];
    const named = files.length > MAX_FILES_NAMED ? [...files.slice(0, MAX_FILES_NAMED), 'more'] : files;
    const [noBase] = studies.flatMap(({ comparison }) => comparison?.unavailableBecause ?? []);
    return [
        guard !== null && `This change alters the gate itself, in ${(0,wording/* listed */.KE)(named)}. The job summary says what it silences.`,
        noBase !== undefined && gate.mode === 'new' && `There is no base, so every finding counts as new. ${noBase}`,
    ].filter((warning) => warning !== false);
}

// EXTERNAL MODULE: ./src/config/paths.ts
var config_paths = __webpack_require__(1066);
;// CONCATENATED MODULE: ./src/github/event-base.ts

const NO_COMMIT = /^0+$/;
/** The commit that the event's change builds on, where it has one. `path` is somewhere in the checkout. */
async function baseOfEvent({ eventName, event, workspace }, path = '.') {
    const { pull_request: pullRequest, merge_group: mergeGroup, before, ref, repository } = event;
    if (pullRequest?.base) {
        // The payload's base can be older than the one that was merged, and others' changes would then count as new.
        const [base, head] = await parentsOfCheckout((0,config_paths/* onDisk */.FC)(workspace, path));
        return head !== undefined && head === pullRequest.head?.sha ? base : pullRequest.base.sha;
    }
    if (mergeGroup)
        return mergeGroup.base_sha;
    if (eventName !== 'push' || !before)
        return undefined;
    if (!NO_COMMIT.test(before))
        return before;
    const isNewBranch = ref?.startsWith('refs/heads/') && ref !== `refs/heads/${repository?.default_branch ?? ''}`;
    return isNewBranch && repository ? `origin/${repository.default_branch}` : undefined;
}
/** A shallow clone denies that HEAD has parents, but the commit itself still names them. */
async function parentsOfCheckout(path) {
    const { git } = await __webpack_require__.e(/* import() */ 5990).then(__webpack_require__.bind(__webpack_require__, 5990));
    const cwd = (0,config_paths/* topOfRepository */.Xb)(path);
    if (cwd === undefined)
        return [];
    // Where git is missing, the comparison says so.
    const answer = await git(['cat-file', 'commit', 'HEAD'], { cwd, signal: new AbortController().signal }).catch(() => undefined);
    const [header = ''] = answer?.stdout.toString().split('\n\n') ?? [];
    return header.match(/(?<=^parent )\w+$/gm) ?? [];
}

// EXTERNAL MODULE: ./src/config/config-file.ts
var config_file = __webpack_require__(3797);
// EXTERNAL MODULE: ./src/config/mistakes.ts
var mistakes = __webpack_require__(1069);
// EXTERNAL MODULE: ./src/config/settings.ts
var config_settings = __webpack_require__(4661);
// EXTERNAL MODULE: ./src/data/dictionaries.ts
var data_dictionaries = __webpack_require__(3390);
;// CONCATENATED MODULE: ./src/github/inputs.ts







// Text that is not of its kind is passed on as it is, for the schema to complain of.
const asText = (text) => text;
const asWord = (text) => text.toLowerCase();
const asBoolean = (text) => (/^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text);
const asLimit = (text) => (/^\d+$/.test(text) ? Number(text) : text.toLowerCase());
const asNames = (text) => text.split(/[\s,]+/).filter(Boolean);
const asLines = (text) => text.split(/[\r\n]+/).flatMap((line) => line.trim() || []);
const SETTING_INPUTS = {
    path: asLines,
    standard: asText,
    ct: asText,
    define: asText,
    partial: asBoolean,
    'fail-on': asText,
    profile: asText,
    only: asNames,
    skip: asNames,
    'local-rules': asLines,
    builtin: asBoolean,
    encoding: asText,
    include: asLines,
    exclude: asLines,
    waivers: asText,
    base: asText,
    gate: asText,
    comment: asText,
    'show-values': asText,
    programs: asLines,
    checksums: asBoolean,
    'max-locations': asLimit,
};
const OWN_INPUTS = {
    config: asText,
    'config-from': asWord,
    'check-run': asBoolean,
    format: (text) => asNames(text.toLowerCase()),
    output: asLines,
};
const ownSchema = schemas/* strictObject */.rej({
    config: schemas/* string */.YjP(),
    configFrom: schemas/* enum */.k5n(['head', 'base']),
    checkRun: schemas/* boolean */.zMY(),
    format: schemas/* array */.YOg(schemas/* enum */.k5n(report_formats/* FORMATS */.hR)),
    output: schemas/* array */.YOg(schemas/* string */.YjP()),
})
    .partial();
/** Throws UsageError, naming the input, for a value that it cannot have. */
function readInputs(read) {
    const given = (readings) => Object.fromEntries(Object.entries(readings).flatMap(([name, reading]) => read(name) ? [[(0,config_settings/* toCamelCase */.Cb)(name), reading(read(name))]] : []));
    const spell = (name) => `The input "${(0,config_settings/* toKebabCase */.fX)(name)}"`;
    const dictionaries = given(Object.fromEntries(data_dictionaries/* DICTIONARY_NAMES */.Is.map((name) => [name, asText])));
    const settings = (0,config_file/* parseSettings */.P$)({ ...given(SETTING_INPUTS), ...(Object.keys(dictionaries).length > 0 && { dictionaries }) }, spell);
    const own = (0,mistakes/* check */.z)(ownSchema, given(OWN_INPUTS), spell);
    if ('mistakes' in own)
        throw new usage_error/* UsageError */.e(own.mistakes.map(({ message }) => message).join('\n'));
    return { settings, ...own.data };
}

// EXTERNAL MODULE: ./src/engine/validation-report.ts
var validation_report = __webpack_require__(2354);
// EXTERNAL MODULE: ./src/report/verdict.ts
var report_verdict = __webpack_require__(687);
;// CONCATENATED MODULE: ./src/github/outputs.ts


/** The counts stay empty, since a zero would read as a clean study. */
const UNJUDGED_OUTPUTS = { passed: false, 'submission-ready': false };
function outputsOf(report, files) {
    const { errors, warnings, notices } = (0,report_verdict/* totalCounts */.xW)(report);
    const newErrors = report.studies
        .flatMap(({ results }) => results)
        .filter((result) => result.severity === 'ERROR' && (0,validation_report/* isOpen */.nT)(result) && result.newCount !== 0);
    return {
        passed: report.passed,
        'submission-ready': (0,report_verdict/* isReady */.i_)(report),
        'error-count': errors,
        'warning-count': warnings,
        'notice-count': notices,
        'new-error-count': newErrors.length,
        'pass-rate': passRate(report),
        'report-path': files.json,
        'report-folder': files.folder,
    };
}
function passRate({ studies }) {
    const verdicts = studies.flatMap(({ domainsValidated, summaryByDomain }) => domainsValidated.map((domain) => summaryByDomain[domain]?.errors === 0));
    if (verdicts.length === 0)
        return Math.min(...studies.map((study) => study.passRate));
    return Math.round((1000 * verdicts.filter(Boolean).length) / verdicts.length) / 10;
}

// EXTERNAL MODULE: ./src/report/markdown/document.ts + 3 modules
var markdown_document = __webpack_require__(6604);
// EXTERNAL MODULE: ./src/report/printable.ts
var printable = __webpack_require__(9073);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/report/entries.ts
var entries = __webpack_require__(8682);
// EXTERNAL MODULE: ./src/report/result-wording.ts
var result_wording = __webpack_require__(3032);
// EXTERNAL MODULE: ./src/data/remember.ts
var remember = __webpack_require__(8841);
;// CONCATENATED MODULE: ./src/github/programs.ts



const MAX_PROGRAM_BYTES = 5_000_000;
/** A name comes from a file of the study, so anything else must not reach a path or a pattern. */
const NAME = /^\w+$/;
const COMMENT = /^\s*(\*|\/\*|%\*|#|--|\/\/)/;
/** The programs that make the datasets, found by patterns such as programs/{dataset}.sas. */
class Programs {
    patterns;
    root;
    #programs = new Map();
    constructor(patterns, root) {
        this.patterns = patterns;
        this.root = root;
    }
    /** A split dataset may be made by its domain's program, and a SUPP-- dataset by its parent's. */
    positionOf({ dataset, domain, variable }) {
        const names = [dataset, domain, dataset?.replace(/^SUPP/, '')].flatMap((name) => name && NAME.test(name) ? name : []);
        const program = names.map((name) => (0,remember/* remember */.k)(this.#programs, name, () => this.#find(name))).find(Boolean);
        return program ? { file: program.file, line: lineOf(variable, program.lines) } : undefined;
    }
    #find(name) {
        const paths = this.patterns.flatMap((pattern) => [name.toLowerCase(), name.toUpperCase()].map((spelling) => (0,config_paths/* onDisk */.FC)(this.root, pattern.replace(/\{(dataset|domain)\}/gi, spelling))));
        for (const path of paths) {
            const lines = linesOf(path);
            if (lines)
                return { file: (0,config_paths/* shownPath */.pS)(this.root, path), lines };
        }
        return null;
    }
}
function linesOf(path) {
    try {
        const stats = (0,external_node_fs_.statSync)(path);
        if (!stats.isFile())
            return undefined;
        return stats.size > MAX_PROGRAM_BYTES ? [] : (0,external_node_fs_.readFileSync)(path, 'latin1').split('\n');
    }
    catch {
        return undefined;
    }
}
/** Where the variable is first assigned, as SAS, R, Python and SQL write it; failing that, where it is first named. */
function lineOf(variable, lines) {
    if (variable === null || !NAME.test(variable))
        return null;
    const assigned = new RegExp(`(?<!\\b(if|and|or|where|label) +)\\b${variable}["'\\]]* *(=(?!=)|<-|:=)|\\bas +${variable}\\b`, 'i');
    const named = new RegExp(`\\b${variable}\\b`, 'i');
    const tests = [
        (line) => !COMMENT.test(line) && assigned.test(line),
        (line) => !COMMENT.test(line) && named.test(line),
        (line) => named.test(line),
    ];
    const index = tests.map((test) => lines.findIndex(test)).find((found) => found >= 0);
    return index === undefined ? null : index + 1;
}

;// CONCATENATED MODULE: ./src/github/annotations.ts








/** GitHub shows this many of each level for a step, and drops the rest without a word. */
const SLOTS_PER_LEVEL = 10;
const LEVELS = { ERROR: 'error', WARNING: 'warning', NOTICE: 'notice' };
const MAX_TITLE = 255;
const MAX_LOCATIONS = 5;
/** With the two other sentences, these stay under the 4,096 characters at which the runner cuts a message. */
const MAX_SENTENCE = 900;
const MAX_LOCATION = 400;
/** One for each finding that is not waived: new before old, then worst first. */
function candidatesOf(report) {
    const { fresh, blocking, tolerated } = (0,entries/* triage */.N)(report);
    const candidate = (entry, state) => {
        // A red mark would send the author after something that this gate does not ask of them.
        const isExcused = state === 'not new' && report.gate.mode === 'new' && entry.item.severity === 'ERROR';
        return { ...entry, state, level: isExcused ? 'warning' : LEVELS[entry.item.severity] };
    };
    return [
        ...fresh.map((entry) => candidate(entry, 'new')),
        ...[...blocking, ...tolerated].map((entry) => candidate(entry, entry.item.newCount === 0 ? 'not new' : null)),
    ];
}
/** Parts the candidates into those that get one of the free slots and the rest, each in order. */
function allot(candidates, free) {
    const left = { ...free };
    const [shown, overflow] = [[], []];
    for (const candidate of candidates)
        (left[candidate.level]-- > 0 ? shown : overflow).push(candidate);
    return { shown, overflow };
}
function annotator(workspace, patterns = []) {
    const programs = new Programs(patterns, workspace);
    return (candidate) => {
        const position = positionOf(candidate.item, programs);
        const file = position && inRepository(workspace, position.file);
        return {
            level: candidate.level,
            title: titleOf(candidate),
            message: messageOf(candidate.item),
            ...(file !== undefined && { file, line: position?.line ?? undefined }),
        };
    };
}
function titleOf({ item, study, state }) {
    const title = `${(0,result_wording/* describePlace */.df)(item)}${study === null ? '' : ` of ${study}`}: ${item.ruleId}`;
    return (0,printable/* clipped */.cz)((0,printable/* printable */.g$)(state === null ? title : `${title} (${state})`), MAX_TITLE);
}
function messageOf(result) {
    const locations = result.locations.filter(({ waiver }) => !waiver).slice(0, MAX_LOCATIONS);
    const more = result.affectedCount - result.waivedCount - locations.length;
    const describe = (location) => [(0,result_wording/* describeLocation */.lR)(result, location), (0,result_wording/* furtherMessage */.cL)(result, location)].filter(Boolean).join('. ');
    const sentence = (text) => (0,printable/* clipped */.cz)((0,printable/* printable */.g$)(text), MAX_SENTENCE);
    return [
        sentence([result.message, (0,result_wording/* describeRejection */.xz)(result)].filter(Boolean).join(' ')),
        ...locations.map((location) => (0,printable/* clipped */.cz)((0,printable/* printable */.g$)(describe(location)), MAX_LOCATION)),
        more > 0 && (locations.length > 0 ? `And ${(0,wording/* formatCount */.B4)(more)} more.` : `In all: ${(0,wording/* formatCount */.B4)(more)}.`),
        sentence(`Fix: ${result.fixSuggestion}`),
    ]
        .filter(Boolean)
        .join('\n');
}
/** What is wrong in define.xml is marked there, even where it describes a dataset that has a program. */
function positionOf(result, programs) {
    const [first] = result.locations;
    const inFile = first?.file ? { file: first.file, line: first.line } : undefined;
    return inFile?.file.toLowerCase().endsWith('.xml') ? inFile : (programs.positionOf(result) ?? inFile);
}
/** GitHub wants a path from the top of the repository, which actions/checkout may have put in a subfolder. */
function inRepository(workspace, file) {
    const path = (0,config_paths/* onDisk */.FC)(workspace, file);
    if (!(0,config_paths/* isWithin */.UO)(workspace, path) || (0,printable/* printable */.g$)(file) !== file)
        return undefined;
    let top = workspace;
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(workspace, '.git')))
        for (let folder = path; folder !== workspace; folder = (0,external_node_path_.dirname)(folder))
            if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')))
                top = folder;
    return (0,config_paths/* shownPath */.pS)(top, path);
}

;// CONCATENATED MODULE: ./src/github/check-run.ts


/** Twenty requests, well within the 80 a minute that may create content. */
const MAX_CHECK_ANNOTATIONS = 1000;
const PER_REQUEST = 50;
const check_run_LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' };
const createdSchema = schemas/* object */.Ikc({ id: schemas/* number */.aig() });
const progressSchema = schemas/* object */.Ikc({ output: schemas/* object */.Ikc({ annotations_count: schemas/* number */.aig() }) });
/** Rejects with ApiFailure. */
function putCheckRun(connection, run) {
    const runs = `/repos/${run.repository}/check-runs`;
    const outputFrom = (start) => ({
        title: run.title,
        summary: run.markdown,
        annotations: run.annotations.slice(start, start + PER_REQUEST).map(toCheckAnnotation),
    });
    let id;
    return withApi(connection, async (call) => {
        let sent = PER_REQUEST;
        if (id === undefined) {
            const conclusion = run.passed ? 'success' : 'failure';
            const details = { name: run.name, head_sha: run.commit, status: 'completed', conclusion, output: outputFrom(0) };
            id = (await call(`POST ${runs}`, createdSchema, details)).data.id;
        }
        else {
            // Each update appends, and one that seemed to fail may have arrived.
            sent = (await call(`GET ${runs}/${id}`, progressSchema)).data.output.annotations_count;
        }
        for (; sent < run.annotations.length; sent += PER_REQUEST)
            await call(`PATCH ${runs}/${id}`, schemas/* unknown */.L5J(), { output: outputFrom(sent) });
    });
}
/** The API demands a path and a line. ".github" is what the runner gives an annotation that has no file. */
function toCheckAnnotation({ level, title, message, file = '.github', line = 1 }) {
    return { path: file, start_line: line, end_line: line, annotation_level: check_run_LEVELS[level], title, message };
}

;// CONCATENATED MODULE: ./src/github/comment.ts


/** GitHub takes 65,536 characters. This leaves room for the marker. */
const MAX_COMMENT_BYTES = 65_000;
const WORKFLOW_AUTHOR = 'github-actions[bot]';
const authorSchema = schemas/* object */.Ikc({ login: schemas/* string */.YjP() });
const commentsSchema = schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* number */.aig(), body: schemas/* string */.YjP().nullish(), user: authorSchema.nullish() }));
/** Leaves exactly one comment with this key on the pull request, or none. Rejects with ApiFailure. */
function putComment(connection, comment) {
    const marker = `<!-- sdtm-gate:${comment.key} -->`;
    const body = `${marker}\n${comment.markdown}`;
    const issues = `/repos/${comment.repository}/issues`;
    const thread = `${issues}/${comment.pullRequest}/comments`;
    return withApi(connection, async (call) => {
        const [own, ...twins] = await ownComments(call, thread, marker);
        if (own !== undefined)
            await call(`PATCH ${issues}/comments/${own}`, schemas/* unknown */.L5J(), { body });
        else if (comment.mayCreate)
            await call(`POST ${thread}`, schemas/* unknown */.L5J(), { body });
        // Two runs that overlap can each find no comment, and post one.
        for (const twin of twins)
            await unlessRefused(call(`DELETE ${issues}/comments/${twin}`, schemas/* unknown */.L5J()));
    });
}
/** Anyone can write the marker, and a token that may write can edit anyone's comment, so the author must match too. */
async function ownComments(call, thread, marker) {
    const marked = [];
    for (let page = 1, hasMore = true; hasMore; page++) {
        const { data, hasNextPage } = await call(`GET ${thread}`, commentsSchema, { per_page: 100, page });
        marked.push(...data.filter(({ body }) => body?.startsWith(marker)));
        hasMore = hasNextPage;
    }
    if (marked.length === 0)
        return [];
    const author = await whoAmI(call);
    return [...new Set(marked.filter(({ user }) => user?.login === author).map(({ id }) => id))];
}
/** REST names only a person's token. GraphQL names an app's too. */
async function whoAmI(call) {
    const person = await unlessRefused(call('GET /user', authorSchema.nullable().catch(null)));
    if (person?.data)
        return person.data.login;
    const viewerSchema = schemas/* object */.Ikc({ data: schemas/* object */.Ikc({ viewer: authorSchema }) });
    const app = await unlessRefused(call('POST /graphql', viewerSchema.nullable().catch(null), { query: '{ viewer { login } }' }));
    return app?.data?.data.viewer.login.replace(/(\[bot\])?$/, '[bot]') ?? WORKFLOW_AUTHOR;
}
async function unlessRefused(request) {
    try {
        return await request;
    }
    catch (error) {
        if (error instanceof ApiFailure && !error.mayPass)
            return undefined;
        throw error;
    }
}

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(6421);
;// CONCATENATED MODULE: ./src/github/runner.ts
// What is said to the runner. It obeys commands that it finds in a step's output, so every line is made printable.




/** Over 1,048,576 bytes the whole summary is dropped. The margin is for secrets, whose masks may be longer. */
const MAX_SUMMARY_BYTES = 1_000_000;
const readInput = (name) => core.getInput(name);
function log(line) {
    core.info((0,printable/* printable */.g$)(line));
}
/** Lines that the log shows folded under a title of our own. */
function logGroup(title, lines) {
    if (lines.length === 0)
        return;
    core.startGroup(title);
    lines.forEach(log);
    core.endGroup();
}
function annotate({ level, title, message, file, line }) {
    core[level](message, { title, file, startLine: line });
}
/** An annotation about the run itself. */
function announce(level, message) {
    annotate({ level, title: 'sdtm-gate', message: (0,printable/* printableLines */.fk)(message) });
}
function fail(message) {
    process.exitCode = core.ExitCode.Failure;
    announce('error', message);
}
function setOutputs(outputs) {
    for (const [name, value] of Object.entries(outputs))
        core.setOutput(name, String(value));
}
function addSummary({ summaryFile }, markdown) {
    try {
        if (summaryFile !== undefined)
            (0,external_node_fs_.appendFileSync)(summaryFile, markdown);
    }
    catch (error) {
        log(`The job summary could not be written: ${(0,usage_error/* describeError */.U)(error)}`);
    }
}

;// CONCATENATED MODULE: ./src/github/publish.ts










const MAX_LOGGED_FINDINGS = 200;
/** The summary, the annotations and the verdict come first, since they need nothing of GitHub's API. */
async function publish(judgement, workflow, pullRequest) {
    const { report, settings, cautions, wantsCheckRun } = judgement;
    addSummary(workflow, (0,markdown_document.writeSummary)(report, { maxBytes: MAX_SUMMARY_BYTES, cautions }));
    logStudies(report);
    const warnings = [...cautions, ...warningsOf(report)];
    for (const warning of warnings)
        announce('warning', warning);
    // A slot is kept for the verdict, and one for each call to GitHub that may fail.
    const calls = Number(workflow.pullRequest !== undefined && settings.comment !== 'never') + Number(wantsCheckRun);
    const { shown, overflow } = allot(candidatesOf(report), {
        error: SLOTS_PER_LEVEL - Number(!report.passed),
        warning: SLOTS_PER_LEVEL - warnings.length - calls,
        notice: SLOTS_PER_LEVEL - Number(report.passed),
    });
    const toAnnotation = annotator(workflow.workspace, settings.programs);
    for (const candidate of shown)
        annotate(toAnnotation(candidate));
    conclude(report, overflow);
    await pullRequest.comment(settings.comment, report.passed, () => {
        const hasValues = settings.showValues === 'all';
        const isBlinded = settings.showValues === 'none';
        const footer = pullRequest.footer(hasValues || isBlinded ? 'The details are' : 'Records, subjects and values are');
        const safe = hasValues || isBlinded ? report : (0,redact.withoutValues)(report);
        return (0,markdown_document.writeComment)(safe, { maxBytes: MAX_COMMENT_BYTES, cautions, footer });
    });
    if (!wantsCheckRun)
        return;
    const uncarried = overflow.length - MAX_CHECK_ANNOTATIONS;
    const footer = pullRequest.footer(uncarried > 0 ? `${(0,wording/* counted */.hS)(uncarried, 'finding has', 'findings have')} no annotation. More is` : 'The details are');
    await pullRequest.checkRun({
        passed: report.passed,
        title: (0,printable/* clipped */.cz)((0,report_verdict/* verdictLine */.MT)(report), 255),
        markdown: (0,markdown_document.writeComment)(report, { maxBytes: MAX_COMMENT_BYTES, cautions, footer }),
        annotations: overflow.slice(0, MAX_CHECK_ANNOTATIONS).map(toAnnotation),
    });
}
function logStudies({ studies, notes }) {
    for (const study of studies) {
        log(`Study ${study.studyId ?? 'without an id'} in ${study.path}: ${(0,report_verdict/* describeStandard */.j1)(study)}. ${(0,report_verdict/* describeReadiness */.q4)(study)}.`);
        for (const { ruleId, reason } of study.crashed)
            log(`The rule ${ruleId} crashed: ${reason}`);
    }
    const noBase = studies.flatMap(({ comparison }) => comparison?.unavailableBecause ?? []);
    logGroup('Notes', [...notes, ...new Set(noBase), ...studies.flatMap((study) => study.notes)]);
}
function conclude(report, overflow) {
    const logged = overflow.slice(0, MAX_LOGGED_FINDINGS);
    logGroup(`Findings without an annotation (${(0,wording/* formatCount */.B4)(logged.length)} of ${(0,wording/* formatCount */.B4)(overflow.length)})`, logged.map((candidate) => `${candidate.item.severity} ${titleOf(candidate)}: ${candidate.item.message}`));
    const more = `${(0,wording/* counted */.hS)(overflow.length, 'more finding does', 'more findings do')} not fit in this step's annotations: see the job summary.`;
    const verdict = overflow.length > 0 ? `${(0,report_verdict/* verdictLine */.MT)(report)} ${more}` : (0,report_verdict/* verdictLine */.MT)(report);
    if (!report.passed)
        fail(verdict);
    else if (overflow.length > 0)
        announce('notice', verdict);
    else
        log(verdict);
}

// EXTERNAL MODULE: ./src/report/markdown/syntax.ts
var syntax = __webpack_require__(3903);
;// CONCATENATED MODULE: ./src/github/pull-request.ts







const MAX_CHECK_NAME = 100;
class PullRequest {
    workflow;
    token;
    patience;
    constructor(workflow, token, patience) {
        this.workflow = workflow;
        this.token = token;
        this.patience = patience;
    }
    /** A pass under "on-failure" starts no comment, but does replace an earlier failure's. */
    async comment(when, passed, write) {
        const { pullRequest, stepKey } = this.workflow;
        if (pullRequest === undefined || when === 'never')
            return;
        const mayCreate = when !== 'on-failure' || !passed;
        await this.#attempt('comment', 'pull-requests', (connection, repository) => putComment(connection, { repository, pullRequest, key: stepKey, markdown: write(), mayCreate }));
    }
    async checkRun(run) {
        const { commit = '', jobLabel } = this.workflow;
        const name = (0,printable/* clipped */.cz)((0,printable/* visible */.RK)(`sdtm-gate: ${jobLabel}`), MAX_CHECK_NAME);
        await this.#attempt('check run', 'checks', (connection, repository) => putCheckRun(connection, { ...run, repository, commit, name }));
    }
    /** The last line of a comment: where the rest is, and what it speaks of. */
    footer(invitation) {
        const { runUrl, commit, jobLabel } = this.workflow;
        const summary = runUrl === undefined ? 'job summary' : `[job summary](${runUrl})`;
        const origin = `Job ${(0,syntax/* code */.aY)(jobLabel)}${commit === undefined ? '' : `, commit ${(0,syntax/* code */.aY)(commit.slice(0, 7))}`}`;
        return `${invitation} in the **${summary}**. ${origin}.`;
    }
    async #attempt(what, permission, task) {
        const { token, patience } = this;
        const { apiUrl, repository } = this.workflow;
        try {
            if (token === '')
                throw new Error('the input "github-token" is empty');
            if (apiUrl === undefined || repository === undefined)
                throw new Error('GITHUB_API_URL or GITHUB_REPOSITORY is not set');
            await task({ apiUrl, token, patience }, repository);
        }
        catch (error) {
            const isForbidden = error instanceof ApiFailure && error.kind === 'forbidden';
            const cure = isForbidden
                ? ` The job needs the permission "${permission}: write", which a pull request from a fork never has.`
                : '';
            const cause = (0,printable/* clipped */.cz)((0,printable/* visible */.RK)((0,usage_error/* describeError */.U)(error)), 500);
            announce('warning', `The ${what} could not be written: ${cause}.${cure} The verdict stands, and is in the job summary.`);
        }
    }
}

// EXTERNAL MODULE: ./src/pipeline/report-file.ts
var report_file = __webpack_require__(9561);
// EXTERNAL MODULE: ./src/pipeline/write-file.ts
var write_file = __webpack_require__(9952);
;// CONCATENATED MODULE: ./src/github/report-files.ts








/** Pairs `format` with `output`, before the time is spent on validating. */
function planReportFiles({ format = [], output = [] }, { workspace, tempFolder }) {
    if (format.length > 0 && output.length > 0 && format.length !== output.length)
        throw new usage_error/* UsageError */.e(`The input "format" has ${(0,wording/* counted */.hS)(format.length, 'entry', 'entries')} and "output" has ${output.length}. Give a file for each format, or only one of the two inputs.`);
    const named = output.map((file, index) => {
        const chosen = format[index] ?? (0,report_formats/* formatOfFile */.fd)(file);
        if (!chosen)
            throw new usage_error/* UsageError */.e(`The extension of the output "${file}" names no format. Set the input "format".`);
        (0,report_file/* checkWritable */.Z)(file, workspace);
        return [(0,config_paths/* shownPath */.pS)(workspace, (0,config_paths/* onDisk */.FC)(workspace, file)), chosen];
    });
    if (new Map(named).size < named.length)
        throw new usage_error/* UsageError */.e('The input "output" names a file twice. Give each format a file of its own.');
    const folder = (0,write_file/* writing */.dV)(tempFolder, () => {
        (0,write_file/* makeFolder */.fc)(tempFolder);
        return (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(tempFolder, 'sdtm-gate-'));
    });
    const inFolder = (kind) => [(0,external_node_path_.join)(folder, `sdtm-gate${report_formats/* EXTENSIONS */.Z1[kind]}`), kind];
    const json = inFolder('json');
    return { folder, json: json[0], formats: new Map([json, ...(named.length > 0 ? named : format.map(inFolder))]) };
}
async function writeReportFiles(report, { formats }, workspace) {
    (0,report_file/* refuseInputs */.g)([...formats.keys()], report, workspace);
    for (const [file, format] of formats)
        (0,write_file/* writeWhole */.f8)(file, await (0,report_formats/* render */.XX)((0,report_formats/* withDefaultLocations */.WV)(report, format), format), workspace);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./src/github/workflow.ts





const optional = (schema) => schema.optional().catch(undefined);
const commit = optional(schemas/* object */.Ikc({ sha: schemas/* string */.YjP() }));
/** What is used of an event's payload. Each event has only some of it. */
const eventSchema = schemas/* object */.Ikc({
    pull_request: optional(schemas/* object */.Ikc({ number: optional(schemas/* int */.Whr()), base: commit, head: commit })),
    number: optional(schemas/* int */.Whr()),
    merge_group: optional(schemas/* object */.Ikc({ base_sha: schemas/* string */.YjP() })),
    before: optional(schemas/* string */.YjP()),
    ref: optional(schemas/* string */.YjP()),
    repository: optional(schemas/* object */.Ikc({ default_branch: schemas/* string */.YjP() })),
});
function readWorkflow(env, input) {
    const variable = (name) => env[name] || undefined;
    const event = readEvent(variable('GITHUB_EVENT_PATH'));
    const [server, repository, runId] = ['SERVER_URL', 'REPOSITORY', 'RUN_ID'].map((name) => variable(`GITHUB_${name}`));
    const key = describeKey(input('comment-key'));
    // A workflow's name may be shared, and its ref ends in the branch.
    const workflow = variable('GITHUB_WORKFLOW_REF')?.split('@')[0] ?? env.GITHUB_WORKFLOW;
    // Two calls of one reusable workflow differ in nothing but their inputs.
    const identity = [workflow, env.GITHUB_JOB, env.GITHUB_ACTION, key, input('path'), input('config')];
    return {
        workspace: (0,external_node_path_.resolve)(variable('GITHUB_WORKSPACE') ?? '.'),
        tempFolder: (0,external_node_path_.resolve)(variable('RUNNER_TEMP') ?? (0,external_node_os_.tmpdir)()),
        summaryFile: variable('GITHUB_STEP_SUMMARY'),
        eventName: env.GITHUB_EVENT_NAME ?? '',
        event,
        pullRequest: event.pull_request && (event.pull_request.number ?? event.number),
        commit: event.pull_request?.head?.sha ?? variable('GITHUB_SHA'),
        repository,
        apiUrl: variable('GITHUB_API_URL')?.replace(/\/+$/, ''),
        runUrl: server && repository && runId && `${server.replace(/\/+$/, '')}/${repository}/actions/runs/${runId}`,
        stepKey: (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(identity)).digest('hex').slice(0, 16),
        jobLabel: `${variable('GITHUB_JOB') ?? 'job'}${key && ` (${key})`}`,
    };
}
/** Without a payload there is no base and no comment, but the study can still be judged. */
function readEvent(path) {
    try {
        return path === undefined ? {} : eventSchema.parse(JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')));
    }
    catch {
        return {};
    }
}
/** The default key is the matrix as JSON, which is "null" in a job without one. */
function describeKey(key) {
    const leaves = (value) => typeof value === 'object' ? Object.values(value ?? {}).flatMap(leaves) : [value];
    try {
        return leaves(JSON.parse(key)).join(', ');
    }
    catch {
        return key;
    }
}

;// CONCATENATED MODULE: ./src/github/main.ts















/** The action. It sets the exit code to 1 when findings block, and when it cannot judge. */
async function main(patience = PATIENCE) {
    const workflow = readWorkflow(process.env, readInput);
    const pullRequest = new PullRequest(workflow, readInput('github-token'), patience);
    try {
        await publish(await judge(workflow), workflow, pullRequest);
    }
    catch (error) {
        await giveUp(error, workflow, pullRequest);
    }
}
async function judge(workflow) {
    const inputs = readInputs(readInput);
    const files = planReportFiles(inputs, workflow);
    const options = optionsOf(inputs, workflow);
    // The event's base beats the configuration file's, or a change could name itself as its own base.
    const base = inputs.settings.base ?? (await baseOfEvent(workflow, inputs.settings.path?.[0] ?? inputs.config));
    let settings = {};
    const whole = await (0,validate/* validate */.tf)({
        ...options,
        base,
        defaults: { checksums: true },
        totalLocations: (0,report_formats/* locationsWanted */.__)([...files.formats.values()]),
        onSettings: (effective) => (settings = effective),
    });
    const report = settings.showValues === 'none' ? (0,redact.withoutValues)(whole) : whole;
    await writeReportFiles(report, files, workflow.workspace);
    setOutputs(outputsOf(report, files));
    return { report, settings, cautions: eventCautions(workflow), wantsCheckRun: inputs.checkRun ?? false };
}
function optionsOf({ settings, config, configFrom }, { workspace }) {
    return { ...settings, root: workspace, config, configFrom };
}
async function giveUp(error, workflow, pullRequest) {
    const isOurFault = !(error instanceof usage_error/* UsageError */.e);
    const message = isOurFault
        ? `sdtm-gate has a fault of its own: ${(0,usage_error/* describeError */.U)(error)}\nPlease report it, with the trace in the log.`
        : error.message;
    if (isOurFault && error instanceof Error)
        error.stack?.split('\n').forEach(log);
    fail(`Could not judge. ${message}`);
    addSummary(workflow, (0,opening/* writeFailure */.E)(message));
    setOutputs(UNJUDGED_OUTPUTS);
    // The last run's comment must not stand for this one. A fault's message may quote a value, so it is not mailed.
    const cause = (0,opening/* writeFailure */.E)(isOurFault ? 'sdtm-gate has a fault of its own.' : message);
    await pullRequest.comment(await whenToComment(workflow), false, () => `${cause}\n${pullRequest.footer('The cause is')}\n`);
}
/** As far as that can be known, when the inputs or the configuration may be what is wrong. */
async function whenToComment(workflow) {
    try {
        return (await (0,validate/* effectiveSettings */.f)(optionsOf(readInputs(readInput), workflow))).comment;
    }
    catch {
        return readInput('comment').toLowerCase() === 'never' ? 'never' : undefined;
    }
}


/***/ }),

/***/ 9561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ checkWritable),
/* harmony export */   g: () => (/* binding */ refuseInputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8124);
/* harmony import */ var _write_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9952);




/** Names that only an input has. A slip such as `--output sdtm/*.xpt` must not cost a dataset. */
const INPUT_NAME = /\.(xpt|sas7bdat|ndjson|dsjc|parquet)$|^define\.xml$|^sdtm-gate(-waivers)?\.ya?ml$/i;
/** Refuses a report's file that could not be written, so that no time is spent on it. Nothing is created. */
function checkWritable(file, cwd) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, file);
    if (INPUT_NAME.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)))
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${file} is named like an input, and no report is written to it.`);
    (0,_write_file_js__WEBPACK_IMPORTED_MODULE_2__/* .writing */ .dV)(file, () => {
        const existing = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path) : undefined;
        if (existing?.isDirectory() || /[\\/]$/.test(file))
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${file} is a folder. A report needs a file.`);
        if (existing)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
        if (existing && !existing.isFile())
            return;
        let folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(existing ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path) : path);
        while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) && folder !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder))
            folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder).isDirectory())
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${file} cannot be written: ${folder} is not a folder.`);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(folder, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
    });
}
/** Whether a .csv or .json is one of the study's datasets is known only once the study has been read. */
function refuseInputs(files, { studies, audit }, cwd) {
    if (files.length === 0)
        return;
    const real = (file) => ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, file)) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, file)) : file);
    const datasets = studies.flatMap((study) => study.datasets.map(({ file }) => file));
    const inputs = new Set([...datasets, audit.configFile].flatMap((file) => (file === null ? [] : real(file))));
    const input = files.find((file) => inputs.has(real(file)));
    if (input !== undefined)
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${input} is one of the inputs, and no report is written to it.`);
}


/***/ }),

/***/ 9952:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dV: () => (/* binding */ writing),
/* harmony export */   f8: () => (/* binding */ writeWhole),
/* harmony export */   fc: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8124);
/* harmony import */ var _read_system_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5732);




/** Writes beside the file and then renames, so that it holds either all of the old content or all of the new. */
function writeWhole(file, content, cwd) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, file);
    writing(file, () => {
        const existing = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
        // A device or a pipe cannot be replaced.
        if (existing && !existing.isFile()) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, content);
            return;
        }
        const target = existing ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path) : path;
        const unfinished = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), `.sdtm-gate-${process.pid}.tmp`);
        makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target));
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(unfinished, content, { mode: existing?.mode });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(unfinished, target);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(unfinished, { force: true });
        }
    });
}
/** Node's recursive mkdir never returns on a file system that answers ENOENT to a new folder. */
function makeFolder(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
        return;
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) !== folder)
        makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder);
    }
    catch (error) {
        // Another run may have just made it.
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
            throw error;
    }
}
/** Does some writing, and words a refusal by the system for the user. */
function writing(file, work) {
    try {
        return work();
    }
    catch (error) {
        if (!(0,_read_system_error_js__WEBPACK_IMPORTED_MODULE_2__/* .isSystemError */ .O)(error))
            throw error;
        // Windows locks a file that is open in Excel.
        const hint = ['EBUSY', 'EPERM'].includes(error.code) ? ' If another program has it open, close it there.' : '';
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${file} cannot be written (${(0,_read_system_error_js__WEBPACK_IMPORTED_MODULE_2__/* .describeSystemError */ .Z)(error)}).${hint}`);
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
