export const id = 5126;
export const ids = [5126];
export const modules = {

/***/ 372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   datasetInTwoFiles: () => (/* binding */ datasetInTwoFiles),
/* harmony export */   defineUnreadable: () => (/* binding */ defineUnreadable),
/* harmony export */   fileIrregular: () => (/* binding */ fileIrregular),
/* harmony export */   fileMalformed: () => (/* binding */ fileMalformed),
/* harmony export */   fileUnreadable: () => (/* binding */ fileUnreadable),
/* harmony export */   fileValueType: () => (/* binding */ fileValueType)
/* harmony export */ });
/* harmony import */ var _src_engine_authoring_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8483);

/** A rule that reports one kind of what the readers noticed. */
function problemRule(kind, metadata) {
    return (0,_src_engine_authoring_js__WEBPACK_IMPORTED_MODULE_0__/* .defineRule */ .Km)({
        ...metadata,
        category: 'FORMAT',
        level: 'study',
        evaluate({ study, report }) {
            for (const problem of study.problems.filter((candidate) => candidate.kind === kind)) {
                const { file, line, rows, variable, cells, message, fix } = problem;
                const details = { message, fix, variables: variable === undefined ? [] : [variable], dataset: problem.dataset };
                const dataset = [...study.datasets, ...study.splitCopies].find(({ name, source }) => source?.file === file && name === problem.dataset);
                if (!dataset || !rows || rows.isEmpty)
                    report({ file, line }, details);
                else {
                    const values = (row) => (variable && cells?.has(row) ? { [variable]: cells.get(row) ?? null } : {});
                    report({ dataset, rows }, { ...details, values });
                }
            }
        },
    });
}
const fileUnreadable = problemRule('unreadable', {
    id: 'file-unreadable',
    description: 'Every dataset file can be read.',
    fix: 'Export the dataset again as SAS transport version 5.',
    severity: 'ERROR',
    references: { p21: ['SD0062'] },
    isEssential: true,
});
const defineUnreadable = problemRule('define-unreadable', {
    id: 'define-unreadable',
    description: 'define.xml is well-formed XML and a Define-XML document.',
    fix: 'Correct the XML at the line given, or generate define.xml again.',
    severity: 'ERROR',
    references: { p21: ['OD0001', 'OD0012'] },
    isEssential: true,
});
const fileMalformed = problemRule('malformed', {
    id: 'file-malformed',
    description: "A dataset file keeps its format's rules, and holds one dataset.",
    fix: 'Export the dataset again.',
    severity: 'ERROR',
});
const fileValueType = problemRule('value-type', {
    id: 'file-value-type',
    description: "Each value in a file is of its variable's type.",
    fix: "Correct the value, or the variable's type.",
    severity: 'ERROR',
});
const fileIrregular = problemRule('irregular', {
    id: 'file-irregular',
    description: 'A dataset file is written as its specification asks.',
    fix: 'Export the dataset again with a tool that follows the specification.',
    severity: 'WARNING',
});
const datasetInTwoFiles = problemRule('duplicate-dataset', {
    id: 'dataset-in-two-files',
    description: 'Each dataset is in one file.',
    fix: 'Remove or exclude the file that is out of date.',
    severity: 'ERROR',
});


/***/ }),

/***/ 3797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P$: () => (/* binding */ parseSettings),
/* harmony export */   RG: () => (/* binding */ readConfigFile),
/* harmony export */   "if": () => (/* binding */ findConfigFile),
/* harmony export */   ss: () => (/* binding */ mergeSettings)
/* harmony export */ });
/* unused harmony export configFileSchema */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2857);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8124);
/* harmony import */ var _decode_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7184);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1069);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1066);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4661);
/* harmony import */ var _yaml_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2434);









const FORMAT_VERSION = 1;
/** sdtm-gate.yml: the settings in kebab case. A name with nothing under it counts as absent. */
const configFileSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .strictObject */ .rej({
    version: zod__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .euz(FORMAT_VERSION).optional().describe("The version of this file's format."),
    ...Object.fromEntries(Object.entries(_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .settingsSchema */ .dP.shape).map(([name, schema]) => [(0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .toKebabCase */ .fX)(name), schema.nullable()])),
});
/** The configuration nearest to the one path given, up to the top of its repository; failing that, the root's. */
function findConfigFile(root, paths) {
    const folders = [root];
    const start = paths.length === 1 ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(root, paths[0] ?? '') : root;
    const above = [];
    for (let folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(start) ? start : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(start); !above.includes(folder); folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        above.push(folder);
        if (folder === root || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')))
            break;
    }
    // Outside the root and any repository, only the study's own folder is known to belong to it.
    const isBounded = above.some((folder) => folder === root || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')));
    folders.unshift(...(isBounded ? above : above.slice(0, 1)));
    return folders
        .flatMap((folder) => _settings_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_FILE_NAMES */ .HR.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
        .find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
}
async function readConfigFile(path, root) {
    const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .shownPath */ .pS)(root, path);
    let bytes;
    try {
        bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .e(`The configuration ${file} cannot be read: ${(0,_data_usage_error_js__WEBPACK_IMPORTED_MODULE_7__/* .describeError */ .U)(error)}`);
    }
    const source = { file, text: (0,_decode_text_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeText */ .g)(bytes) };
    const entries = Object.entries(await (0,_yaml_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseYamlFile */ .BU)(source, configFileSchema, FORMAT_VERSION));
    const given = entries.filter(([name, value]) => name !== 'version' && value !== null);
    const settings = parseSettings(Object.fromEntries(given.map(([name, value]) => [(0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .toCamelCase */ .Cb)(name), value])));
    return { ...source, path, settings: relocate(settings, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), root) };
}
/** Checks flags, action inputs or a program's options. `spell` gives a setting's name as the user wrote it. */
function parseSettings(given, spell) {
    const defined = Object.entries(given).filter(([, value]) => value !== undefined);
    const checked = (0,_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z)(_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .settingsSchema */ .dP, Object.fromEntries(defined), spell);
    if ('data' in checked)
        return checked.data;
    throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .e(checked.mistakes.map(({ message }) => message).join('\n'));
}
/** Flags beat the file. What switches rules off or adds rules accumulates. */
function mergeSettings(file, flags) {
    return {
        ...file,
        ...flags,
        ...(file.skip && flags.skip && { skip: [...file.skip, ...flags.skip] }),
        ...(file.localRules && flags.localRules && { localRules: [...new Set([...file.localRules, ...flags.localRules])] }),
        ...(file.rules && flags.rules && { rules: { ...file.rules, ...flags.rules } }),
        ...(file.dictionaries && flags.dictionaries && { dictionaries: { ...file.dictionaries, ...flags.dictionaries } }),
    };
}
/** A path in the file is relative to the file. */
function relocate(settings, folder, root) {
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder) === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root))
        return settings;
    const move = (path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .shownPath */ .pS)(root, (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(folder, path));
    const moveIfThere = (value) => ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(folder, value)) ? move(value) : value);
    const { path, localRules, programs, define, waivers, ct, base, dictionaries } = settings;
    return {
        ...settings,
        ...(path && { path: path.map(move) }),
        ...(localRules && { localRules: localRules.map(move) }),
        ...(programs && { programs: programs.map(move) }),
        ...(define && { define: move(define) }),
        ...(waivers && { waivers: move(waivers) }),
        ...(ct && { ct: moveIfThere(ct) }),
        ...(base && { base: moveIfThere(base) }),
        ...(dictionaries && {
            dictionaries: Object.fromEntries(Object.entries(dictionaries).map(([name, at]) => [name, move(at)])),
        }),
    };
}


/***/ }),

/***/ 4661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cb: () => (/* binding */ toCamelCase),
/* harmony export */   HR: () => (/* binding */ CONFIG_FILE_NAMES),
/* harmony export */   dP: () => (/* binding */ settingsSchema),
/* harmony export */   fX: () => (/* binding */ toKebabCase)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2857);

const CONFIG_FILE_NAMES = ['sdtm-gate.yml', 'sdtm-gate.yaml'];
const text = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1);
const texts = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => (typeof value === 'string' ? [value] : value), zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text));
/** Options are written in lower case, but `WARNING` can mean only one thing. */
const choice = (...options) => zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => (typeof value === 'string' ? value.toLowerCase() : value), zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(options));
const overrides = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    variables: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        core: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['Req', 'Exp', 'Perm']).optional(),
        label: text.optional(),
        codelist: text.nullable().optional(),
    }))
        .optional(),
    codelists: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ terms: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text), extensible: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional() }))
        .optional(),
    keys: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text).min(1)).optional(),
});
const dictionaries = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ meddra: text, whodrug: text, loinc: text, unii: text, medrt: text, snomed: text })
    .partial();
/** Every setting. Action inputs, flags and sdtm-gate.yml all meet here, and spell `failOn` as `fail-on`. */
const settingsSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    path: texts.describe("A study's folder, a folder above several, or dataset files. By default studies are found."),
    include: texts.describe('Globs: only files that match one are read.'),
    exclude: texts.describe('Globs: files that match one are left alone.'),
    standard: text.describe('The guide and version, such as sdtmig-3.4. By default the one that the study names.'),
    ct: text.describe("The terminology: a release's date, or a tab-separated file from NCI."),
    define: text.describe("The study's define.xml. By default it is found."),
    encoding: text.describe('The encoding of text in the datasets, such as shift_jis. By default UTF-8 or Windows-1252.'),
    partial: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().describe('The study is unfinished: skip the checks that need all of it.'),
    profile: choice('fda', 'pmda').describe("Whose severities apply. By default FDA's."),
    only: texts.describe('Run only the rules that have or cite these ids.'),
    skip: texts.describe('Switch off the rules that have or cite these ids.'),
    rules: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), choice('off', 'error', 'warning', 'notice'))
        .describe('By rule id or cited id: off, or another severity.'),
    localRules: texts.describe("Files or folders of CDISC Open Rules, a team's own rules, or tables of allowed values."),
    builtin: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().describe('False runs only the local rules.'),
    dictionaries: dictionaries.describe("By dictionary, the folder or file in its vendor's layout."),
    overrides: overrides.describe("The sponsor's core designations, labels, codelists and keys."),
    waivers: text.describe('The file of waivers. By default sdtm-gate-waivers.yml, beside the configuration.'),
    base: text.describe('A folder or git ref to compare with.'),
    gate: choice('all', 'new').describe('Whether all findings block, the default, or only new ones.'),
    failOn: choice('error', 'warning', 'notice', 'never').describe('The mildest severity that blocks. By default error.'),
    maxLocations: zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().nonnegative(), zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('all')], {
        error: ({ input }) => `must be a whole number${typeof input === 'string' && /^\d+$/.test(input) ? ' without quotes,' : ''} or "all"`,
    })
        .describe('How many locations to list for each result.'),
    checksums: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().describe('Record the SHA-256 of each input.'),
    programs: texts.describe('Where the program that makes a dataset is, such as programs/{dataset}.sas.'),
    comment: choice('always', 'on-failure', 'never').describe('When the action comments on the pull request.'),
    showValues: choice('all', 'summary', 'none').describe("Where subjects' values appear: everywhere; everywhere but the comment, the default; or nowhere."),
})
    .partial();
function toKebabCase(name) {
    return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
function toCamelCase(name) {
    return name.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());
}


/***/ }),

/***/ 8483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.AU),
/* harmony export */   Cm: () => (/* reexport safe */ _data_date_js__WEBPACK_IMPORTED_MODULE_0__.Cm),
/* harmony export */   E9: () => (/* reexport safe */ _data_duration_js__WEBPACK_IMPORTED_MODULE_2__.E),
/* harmony export */   Fs: () => (/* reexport safe */ _data_domain_js__WEBPACK_IMPORTED_MODULE_1__.Fs),
/* harmony export */   KE: () => (/* reexport safe */ _data_wording_js__WEBPACK_IMPORTED_MODULE_6__.KE),
/* harmony export */   Km: () => (/* reexport safe */ _rule_js__WEBPACK_IMPORTED_MODULE_8__.K),
/* harmony export */   R4: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.R4),
/* harmony export */   Rk: () => (/* reexport safe */ _data_groups_js__WEBPACK_IMPORTED_MODULE_3__.R),
/* harmony export */   Ro: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.Ro),
/* harmony export */   Tx: () => (/* reexport safe */ _data_date_js__WEBPACK_IMPORTED_MODULE_0__.Tx),
/* harmony export */   Wf: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.Wf),
/* harmony export */   Y8: () => (/* reexport safe */ _data_date_js__WEBPACK_IMPORTED_MODULE_0__.Y8),
/* harmony export */   _U: () => (/* reexport safe */ _data_date_js__WEBPACK_IMPORTED_MODULE_0__._U),
/* harmony export */   aI: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.aI),
/* harmony export */   cK: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.cK),
/* harmony export */   d0: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.d0),
/* harmony export */   dS: () => (/* reexport safe */ _data_date_js__WEBPACK_IMPORTED_MODULE_0__.dS),
/* harmony export */   eE: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.eE),
/* harmony export */   fE: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.fE),
/* harmony export */   kf: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.kf),
/* harmony export */   lq: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.lq),
/* harmony export */   qm: () => (/* reexport safe */ _keys_js__WEBPACK_IMPORTED_MODULE_7__.q),
/* harmony export */   rp: () => (/* reexport safe */ _data_row_set_js__WEBPACK_IMPORTED_MODULE_4__.rp),
/* harmony export */   yL: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.yL),
/* harmony export */   z3: () => (/* reexport safe */ _data_value_js__WEBPACK_IMPORTED_MODULE_5__.z3)
/* harmony export */ });
/* harmony import */ var _data_date_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4394);
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(146);
/* harmony import */ var _data_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(170);
/* harmony import */ var _data_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8926);
/* harmony import */ var _data_row_set_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6745);
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1677);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5668);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4516);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7466);
// What a rule file needs, in one import.











/***/ }),

/***/ 7586:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ Engine)
/* harmony export */ });
/* harmony import */ var _data_study_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4465);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8124);
/* harmony import */ var _standard_choose_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7829);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7396);
/* harmony import */ var _results_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4812);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4831);






/** Runs registered rules on datasets held in memory. */
class Engine {
    #rules = new Map();
    #options;
    constructor(options = {}) {
        this.#options = options;
    }
    get rules() {
        return [...this.#rules.values()];
    }
    register(...rules) {
        for (const rule of rules) {
            const id = rule.id.toUpperCase();
            if (this.#rules.has(id))
                throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e(`Two rules have the id "${rule.id}". Give one of them another.`);
            this.#rules.set(id, rule);
        }
        return this;
    }
    /** Runs every rule, those across datasets included. */
    validateAll(datasets) {
        return this.#validate(datasets instanceof _data_study_js__WEBPACK_IMPORTED_MODULE_0__/* .Study */ .e ? datasets : new _data_study_js__WEBPACK_IMPORTED_MODULE_0__/* .Study */ .e({ datasets, isPartial: this.#options.partial }));
    }
    /** Runs the rules about one dataset or its split parts. `others`, such as DM, are looked at but not judged. */
    validateDomain(dataset, others = []) {
        const datasets = [dataset, ...others.filter(({ name }) => name !== dataset.name)];
        const validation = this.#validate(new _data_study_js__WEBPACK_IMPORTED_MODULE_0__/* .Study */ .e({ datasets, isPartial: true }), dataset.domain);
        const own = datasets.filter(({ domain }) => domain === dataset.domain);
        return { ...validation, study: new _data_study_js__WEBPACK_IMPORTED_MODULE_0__/* .Study */ .e({ datasets: own, isPartial: true }) };
    }
    filterResults(results, { category, severity, domain }) {
        return results.filter((result) => (category ?? result.category) === result.category &&
            (severity ?? result.severity) === result.severity &&
            (domain?.toUpperCase() ?? result.domain) === result.domain);
    }
    #validate(study, domain) {
        const { standard, ct, overrides, only = [], maxLocations } = this.#options;
        if (this.#rules.size === 0)
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e('No rule is registered. Call registerDefaults or register first.');
        const choice = (0,_standard_choose_js__WEBPACK_IMPORTED_MODULE_1__/* .chooseStandard */ .$)({
            configured: { standard, ct, overrides },
            define: study.define ?? undefined,
            study,
        });
        const run = (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runRules */ .x)(this.rules, new _policy_js__WEBPACK_IMPORTED_MODULE_2__/* .Policy */ .P(this.rules, this.#options), study, choice.standard, domain);
        const results = (0,_results_js__WEBPACK_IMPORTED_MODULE_3__/* .toResults */ .Qw)(run, maxLocations === 'all' ? Infinity : maxLocations);
        return { ...choice, ...run, results, isNarrowed: only.length > 0 };
    }
}


/***/ }),

/***/ 6040:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ fairShare)
/* harmony export */ });
/**
 * The most that any one list may keep, so that together they stay within `total`. Short lists stay whole, and the long
 * ones share the rest equally. Infinity where nothing need be cut.
 */
function fairShare(lengths, total) {
    let left = total;
    for (const [index, length] of lengths.toSorted((a, b) => a - b).entries()) {
        const share = Math.floor(left / (lengths.length - index));
        if (length > share)
            return share;
        left -= length;
    }
    return Infinity;
}


/***/ }),

/***/ 4516:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ keysFor),
/* harmony export */   s: () => (/* binding */ identifyingVariables)
/* harmony export */ });
/* harmony import */ var _data_define_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7660);

/** A dataset's key: the sponsor's if configured, otherwise define.xml's, otherwise our default. */
function keysFor(dataset, study, standard) {
    const { variables, origin } = standard.describe(dataset).keys;
    const { define } = study;
    const declared = define && [dataset, ...dataset.parts].map((part) => (0,_data_define_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .keysOf */ .YD)(define, part)).find((keys) => keys.length > 0);
    if (declared && origin === 'default')
        return { variables: declared, origin: 'define' };
    return { variables: variables.map((name) => dataset.resolve(name)), origin };
}
/** The variables by which a person finds a record. */
function identifyingVariables(dataset, study, standard) {
    const names = new Set([dataset.resolve('--SEQ'), ...keysFor(dataset, study, standard).variables]);
    return [...names].filter((name) => name !== 'STUDYID' && dataset.has(name));
}


/***/ }),

/***/ 4812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qw: () => (/* binding */ toResults),
/* harmony export */   ex: () => (/* binding */ compareResults),
/* harmony export */   sr: () => (/* binding */ DEFAULT_MAX_LOCATIONS)
/* harmony export */ });
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _data_grouped_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5814);
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8841);
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1677);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5668);
/* harmony import */ var _citations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6188);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4516);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7280);








const DEFAULT_MAX_LOCATIONS = 100;
/** How many different messages or fixes a result spells out. Each location has its own. */
const MAX_SENTENCES = 3;
/** One result per rule, dataset, variable and severity, worst first. */
function toResults(run, maxLocations = DEFAULT_MAX_LOCATIONS) {
    const groups = (0,_data_grouped_js__WEBPACK_IMPORTED_MODULE_3__/* .grouped */ .z)(run.findings, ({ rule, datasetName, variables, severity }) => JSON.stringify([rule.id, datasetName, variables[0], severity]));
    return [...groups.values()].flatMap((findings) => toResult(run, findings, maxLocations)).sort(compareResults);
}
function compareResults(a, b) {
    return (Math.sign(b.rejectedBy.length) - Math.sign(a.rejectedBy.length) ||
        (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__/* .compareSeverity */ .zK)(a.severity, b.severity) ||
        b.affectedCount - a.affectedCount ||
        (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.dataset ?? '', b.dataset ?? '') ||
        (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.ruleId, b.ruleId) ||
        (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.variable ?? '', b.variable ?? ''));
}
function toResult(run, group, maxLocations) {
    const findings = withoutOverlap(group.toSorted((a, b) => urgency(a) - urgency(b)));
    const [first] = findings;
    if (!first)
        return [];
    const { rule } = first;
    const cited = (authority) => unique(group.flatMap((finding) => (0,_citations_js__WEBPACK_IMPORTED_MODULE_1__/* .citedIds */ .I1)(rule, authority, finding)));
    const total = (test) => findings.reduce((sum, finding) => sum + (test(finding) ? (finding.rows?.count ?? 1) : 0), 0);
    const messages = unique(findings.map(({ message }) => message));
    const locators = new Map();
    const references = { fda: cited('fda'), p21: cited('p21'), cdisc: cited('cdisc'), core: cited('core') };
    return [
        {
            ruleId: rule.id,
            ruleDescription: rule.description,
            category: rule.category,
            severity: first.severity,
            defaultSeverity: first.defaultSeverity,
            rejectedBy: unique(group.flatMap(({ rejectedBy }) => rejectedBy)),
            domain: first.domain,
            dataset: first.datasetName,
            variable: first.variables[0] ?? null,
            message: inBrief(messages),
            fixSuggestion: inBrief(unique(findings.map(({ fix }) => fix))),
            affectedCount: total(() => true),
            waivedCount: total(({ waiver }) => waiver !== null),
            waiverReasons: unique(findings.flatMap(({ waiver }) => waiver?.reason ?? [])),
            newCount: first.change === null ? null : total(({ change, waiver }) => change === 'new' && waiver === null),
            p21Equivalent: references.p21[0] ?? null,
            references,
            locations: firstPlaces(findings, maxLocations).map(({ finding, row }) => ({
                ...(0,_data_remember_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .k)(locators, finding, () => locatorOf(run, finding))(row ?? 0),
                ...(messages.length > 1 && { message: finding.message }),
                ...(finding.change && { change: finding.change }),
                ...(finding.waiver && { waiver: finding.waiver }),
            })),
        },
    ];
}
/** What a reviewer must see first: new, then old, then waived. */
function urgency({ change, waiver }) {
    return waiver ? 2 : Number(change === 'unchanged');
}
/** A record that two findings of one result share counts once, with the earlier. */
function withoutOverlap(findings) {
    const seen = new Map();
    return findings.flatMap((finding) => {
        if (!finding.rows)
            return [finding];
        const earlier = seen.get(finding.dataset);
        const rows = earlier ? finding.rows.except(earlier) : finding.rows;
        seen.set(finding.dataset, earlier?.or(rows) ?? rows);
        return rows.isEmpty ? [] : [{ ...finding, rows }];
    });
}
function firstPlaces(findings, limit) {
    return findings
        .flatMap((finding) => (finding.rows?.first(limit) ?? [null]).map((row) => ({ finding, row })))
        .sort((a, b) => urgency(a.finding) - urgency(b.finding) || (a.row ?? -1) - (b.row ?? -1))
        .slice(0, limit);
}
function locatorOf({ study, standard }, finding) {
    const { dataset, file } = finding;
    if (dataset === null || finding.rows === null) {
        const { line, expected, moreValues } = finding;
        return (row) => ({ file, record: null, line, values: { ...moreValues(row) }, keys: {}, expected: expected(row) });
    }
    const present = (names) => names.filter((name) => dataset.has(name));
    const [subjects, variables] = [present(_data_domain_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBJECT_VARIABLES */ .Fs), present(finding.variables)];
    const identifying = (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .identifyingVariables */ .s)(dataset, study, standard);
    return (row) => {
        const cell = (name) => dataset.column(name).at(row);
        const expected = finding.expected(row);
        const subject = subjects.find((name) => (0,_data_value_js__WEBPACK_IMPORTED_MODULE_7__/* .isFilled */ .lq)(cell(name)));
        const shown = subject === undefined ? variables : [subject, ...variables];
        const values = { ...Object.fromEntries(shown.map((name) => [name, cell(name)])), ...finding.moreValues(row) };
        const keyNames = identifying.filter((name) => !(name in values) && (0,_data_value_js__WEBPACK_IMPORTED_MODULE_7__/* .isFilled */ .lq)(cell(name)));
        const keys = Object.fromEntries(keyNames.map((name) => [name, cell(name)]));
        return { file, record: row + 1, line: dataset.source?.lines?.[row] ?? null, values, keys, expected };
    };
}
function inBrief(sentences) {
    const more = sentences.length - MAX_SENTENCES;
    return sentences.slice(0, MAX_SENTENCES).join(' ') + (more > 0 ? ` And ${more} more like this.` : '');
}
function unique(items) {
    return [...new Set(items)];
}


/***/ }),

/***/ 7466:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ defineRule)
/* harmony export */ });
/** Gives a rule's `evaluate` the context of its level. */
function defineRule(rule) {
    return rule;
}


/***/ }),

/***/ 2354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ot: () => (/* binding */ countBySeverity),
/* harmony export */   nT: () => (/* binding */ isOpen),
/* harmony export */   uA: () => (/* binding */ ValidationReport)
/* harmony export */ });
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5668);
/* harmony import */ var _standard_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9007);
/* harmony import */ var _results_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4812);




const ValidationReport = {
    /** Given results alone, the report knows only the domains that they name. */
    fromResults(given) {
        const validation = Array.isArray(given) ? { results: given } : given;
        const { study, standard = (0,_standard_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadStandard */ .C)(), outcomes } = validation;
        const results = validation.results.toSorted(_results_js__WEBPACK_IMPORTED_MODULE_2__/* .compareResults */ .ex);
        const open = results.filter(isOpen);
        const domains = domainsOf(validation);
        const summaryByDomain = summarise(open, 'domain', domains);
        const passing = domains.filter((domain) => summaryByDomain[domain]?.errors === 0);
        const { errors, warnings, notices } = countBySeverity(open);
        const notReadyBecause = [...(errors > 0 ? [(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(errors, 'error')] : []), ...otherObstacles(validation)];
        return {
            studyId: study?.id ?? null,
            path: study?.path ?? '',
            standard: {
                name: standard.name,
                version: standard.version,
                terminology: standard.terminology.release,
                reason: validation.standardReason ?? 'the default',
                terminologyReason: validation.terminologyReason ?? 'the default',
            },
            domainsValidated: domains,
            totalRulesRun: outcomes?.filter(({ outcome }) => outcome === 'passed' || outcome === 'failed').length ??
                new Set(results.map(({ ruleId }) => ruleId)).size,
            errorCount: errors,
            warningCount: warnings,
            noticeCount: notices,
            passRate: domains.length === 0 ? Number(errors === 0) * 100 : Math.round((1000 * passing.length) / domains.length) / 10,
            submissionReady: notReadyBecause.length === 0,
            notReadyBecause,
            summaryByDomain,
            summaryByCategory: summarise(open, 'category', []),
            results,
            skipped: [...(validation.skipped ?? [])],
            crashed: [...(validation.crashed ?? [])],
            covered: [...(validation.covered ?? [])],
            rules: [...(outcomes ?? [])],
            datasets: (study?.datasets ?? []).map((dataset) => ({
                name: dataset.name,
                domain: dataset.domain,
                class: standard.describe(dataset).class,
                label: dataset.label,
                file: dataset.source?.file ?? null,
                format: dataset.source?.format ?? null,
                sizeBytes: dataset.source?.sizeBytes ?? null,
                recordCount: dataset.recordCount,
                variableCount: dataset.variables.length,
            })),
            notes: [...(validation.notes ?? [])],
        };
    },
};
/** Whether any of a result's locations is not waived. */
function isOpen(result) {
    return result.waivedCount < result.affectedCount;
}
function countBySeverity(results) {
    const count = (severity) => results.filter((result) => result.severity === severity).length;
    return { errors: count('ERROR'), warnings: count('WARNING'), notices: count('NOTICE') };
}
/** The domains that the study has files of, read or not. */
function domainsOf({ study, results }) {
    const unread = (study?.problems ?? []).flatMap(({ kind, dataset }) => kind === 'unreadable' && dataset !== null ? [(0,_data_domain_js__WEBPACK_IMPORTED_MODULE_0__/* .domainByName */ .BD)(dataset)] : []);
    const domains = (study ? [...study.datasets, ...unread] : results).flatMap(({ domain }) => domain ?? []);
    return [...new Set(domains)].sort(_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6);
}
function summarise(results, field, always) {
    const keys = [...new Set([...always, ...results.flatMap((result) => result[field] ?? [])])].sort(_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6);
    return Object.fromEntries(keys.map((key) => [key, countBySeverity(results.filter((result) => result[field] === key))]));
}
/** What, besides errors, keeps a study from being ready to submit. */
function otherObstacles({ study, results, crashed = [], disabledCriteria = [], isNarrowed }) {
    const rejections = results.filter(({ rejectedBy }) => rejectedBy.length > 0);
    const idsOf = (some) => [...new Set(some.map(({ ruleId }) => ruleId))];
    const waived = idsOf(rejections.filter(({ waivedCount }) => waivedCount > 0));
    const lowered = idsOf(rejections.filter(({ severity }) => severity !== 'ERROR'));
    const unread = new Set(study?.problems.filter(({ kind }) => kind.endsWith('unreadable')).map(({ file }) => file));
    const notXpt = study?.datasets.filter(({ source }) => source?.format !== 'xpt5') ?? [];
    const obstacles = [
        [waived.length > 0, `a rejection criterion is waived (${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(waived)})`],
        [lowered.length > 0, `a rejection criterion is set below ERROR (${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(lowered)})`],
        [disabledCriteria.length > 0, `a rejection criterion is switched off (${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(disabledCriteria)})`],
        [unread.size > 0, `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(unread.size, 'file')} could not be read`],
        [notXpt.length > 0, `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(notXpt.length, 'dataset is', 'datasets are')} not XPT version 5`],
        [study?.isPartial === true, 'only part of the study was checked'],
        [isNarrowed === true, 'only some rules were run'],
        [crashed.length > 0, `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(new Set(crashed.map(({ ruleId }) => ruleId)).size, 'rule')} crashed`],
    ];
    return obstacles.filter(([applies]) => applies).map(([, reason]) => reason);
}


/***/ }),

/***/ 605:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ auditOf),
/* harmony export */   m: () => (/* binding */ reportTime)
/* harmony export */ });
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1066);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4661);
/* harmony import */ var _data_dictionaries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3390);
/* harmony import */ var _data_product_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7551);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5668);
/* harmony import */ var _read_system_error_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5732);
/* harmony import */ var _rulebook_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4515);








/** The last second of the year 9999. */
const MAX_EPOCH = 253402300799;
/** Now, unless SOURCE_DATE_EPOCH fixes the time so that a report can be reproduced. */
function reportTime(epoch = process.env.SOURCE_DATE_EPOCH?.trim()) {
    if (epoch && !(/^\d+$/.test(epoch) && Number(epoch) <= MAX_EPOCH))
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e(`SOURCE_DATE_EPOCH must be a whole number of seconds since 1970, not "${epoch}".`);
    return (epoch ? new Date(1000 * Number(epoch)) : new Date()).toISOString().replace(/\.\d+Z$/, 'Z');
}
async function auditOf(job) {
    const { file, settings } = job.rulebook.configuration;
    const dictionaries = await job.rulebook.dictionaries();
    const named = Object.entries(settings).map(([name, value]) => [(0,_config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .toKebabCase */ .fX)(name), value]);
    return {
        product: _data_product_js__WEBPACK_IMPORTED_MODULE_3__/* .PRODUCT */ .A,
        configFile: file?.file ?? null,
        settings: Object.fromEntries(named.sort(([a], [b]) => (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a, b))),
        dictionaries: Object.fromEntries(_data_dictionaries_js__WEBPACK_IMPORTED_MODULE_2__/* .DICTIONARY_NAMES */ .Is.filter((name) => dictionaries[name]).map((name) => [name, dictionaries[name]?.version ?? null])),
        checksums: settings.checksums ? await checksumsOf(job) : null,
    };
}
/** A file that cannot be opened has no checksum, and is a finding already. */
async function checksumsOf({ rulebook, studies, base, request }) {
    const [{ inputsOf }, { digestFile }] = await Promise.all([
        __webpack_require__.e(/* import() */ 3505).then(__webpack_require__.bind(__webpack_require__, 3505)),
        __webpack_require__.e(/* import() */ 2486).then(__webpack_require__.bind(__webpack_require__, 2486)),
    ]);
    const shown = (path) => (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .shownPath */ .pS)(request.root, base?.inHead(path) ?? path);
    const inputs = [
        ...studies.flatMap(inputsOf),
        ...(await (0,_rulebook_js__WEBPACK_IMPORTED_MODULE_4__/* .policyFilesOf */ .fW)(rulebook.configuration, rulebook.sources, shown)),
    ];
    const checksums = [];
    for (const [file, path] of new Map(inputs.map((input) => [input.file, input.path]))) {
        try {
            checksums.push({ file, sha256: await digestFile(path) });
        }
        catch (error) {
            if (!(0,_read_system_error_js__WEBPACK_IMPORTED_MODULE_7__/* .isSystemError */ .O)(error))
                throw error;
        }
    }
    return checksums.sort((a, b) => (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a.file, b.file));
}


/***/ }),

/***/ 3289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ checksOf)
/* harmony export */ });
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8124);
/* harmony import */ var _engine_applicability_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5735);
/* harmony import */ var _engine_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4831);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7774);




/** One study at a time, so that only one is in memory. */
async function* checksOf(job) {
    const { rulebook, base, stopwatch, request } = job;
    const totalBytes = job.studies.flatMap(({ files }) => files).reduce((sum, { sizeBytes }) => sum + sizeBytes, 1);
    let doneBytes = 0;
    for (const files of job.studies) {
        // Git and the disk fetch the base while the head is read.
        const version = base?.versionOf(files, 'content');
        version?.catch(() => undefined);
        const reading = await (0,_reading_js__WEBPACK_IMPORTED_MODULE_2__/* .readUnder */ .B)(rulebook, files, {
            onFile: ({ file, sizeBytes }) => request.onProgress?.(file, Math.min((doneBytes += sizeBytes) / totalBytes, 1)),
        });
        stopwatch.lap('reading');
        requireRules(rulebook.rules, reading);
        if (base && version) {
            const { checkAgainst } = await Promise.all(/* import() */[__webpack_require__.e(8775), __webpack_require__.e(5813), __webpack_require__.e(9491)]).then(__webpack_require__.bind(__webpack_require__, 9491));
            yield { files, reading, ...(await checkAgainst({ name: base.name, version }, files, reading, job)) };
        }
        else {
            const run = (0,_engine_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runRules */ .x)(rulebook.rules, rulebook.policy, reading.study, reading.choice.standard);
            stopwatch.lap('rules');
            stopwatch.addRules(run.milliseconds);
            yield { files, reading, run, compared: undefined };
        }
    }
}
/** With local rules alone, all may be for another guide, and a pass would then mean nothing. */
function requireRules(rules, { study, choice }) {
    if (rules.some((rule) => !rule.isEssential && (0,_engine_applicability_js__WEBPACK_IMPORTED_MODULE_0__/* .fitsStandard */ .Yn)(rule, choice.standard)))
        return;
    const { name, version } = choice.standard.declared;
    throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`No rule is for ${name.toUpperCase()} ${version}, the standard of the study in ${study.path}. ` +
        'Give rules whose Authorities name it, or set "standard".');
}


/***/ }),

/***/ 8220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gy: () => (/* binding */ withLines),
/* harmony export */   SD: () => (/* binding */ blamingAbsent),
/* harmony export */   TD: () => (/* binding */ readConfiguration),
/* harmony export */   fJ: () => (/* binding */ waiversPath),
/* harmony export */   u0: () => (/* binding */ sourcesOf),
/* harmony export */   wZ: () => (/* binding */ whereSet)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_config_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3797);
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1066);
/* harmony import */ var _config_setting_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4449);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4661);
/* harmony import */ var _config_yaml_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2434);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8124);
/* harmony import */ var _review_waivers_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(506);









/** A release's date, with or without the CDISC Library's prefix. Anything else is a file. */
const RELEASE = /^(?:\w+ct-)?\d{4}-\d\d?-\d\d?$/i;
async function readConfiguration({ root, config, flags, defaults }) {
    const path = config === undefined ? (0,_config_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .findConfigFile */ ["if"])(root, flags.path ?? []) : config && (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(root, config);
    const file = path ? await (0,_config_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readConfigFile */ .RG)(path, root) : undefined;
    return { root, flags, file, settings: (0,_config_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeSettings */ .ss)({ ...defaults, ...file?.settings }, flags) };
}
function sourcesOf(configuration) {
    const { root, settings } = configuration;
    const { ct, localRules = [] } = settings;
    const waivers = waiversPath(configuration);
    return {
        waivers: settings.waivers !== undefined || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(waivers) ? waivers : undefined,
        rules: localRules.map((path) => (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(root, path)),
        terminology: ct === undefined || RELEASE.test(ct) ? undefined : (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(root, ct),
    };
}
/** Where the waivers are, or would be: beside the configuration or, without one, in the one folder named or the root. */
function waiversPath({ root, settings, file }) {
    if (settings.waivers !== undefined)
        return (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(root, settings.waivers);
    const home = file ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file.path) : root;
    const named = !file && settings.path?.length === 1 ? settings.path.map((path) => (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(root, path)) : [];
    const candidates = [...named, home].flatMap((folder) => _review_waivers_names_js__WEBPACK_IMPORTED_MODULE_7__/* .WAIVERS_FILE_NAMES */ .Y.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)));
    return candidates.find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, _review_waivers_names_js__WEBPACK_IMPORTED_MODULE_7__/* .WAIVERS_FILE_NAMES */ .Y[0]);
}
/** Whether a setting is the file's, and not overruled. */
function isInFile({ file, flags }, name) {
    return file !== undefined && name in file.settings && !(name in flags);
}
/** The words in which a report says where a setting came from. */
function whereSet(configuration, name) {
    return configuration.file && isInFile(configuration, name)
        ? `set in ${configuration.file.file}`
        : 'given for this run';
}
/** Does some work, and gives a mistake in one of the file's settings its line. */
async function withLines(configuration, work) {
    try {
        return await work();
    }
    catch (error) {
        const { file, flags } = configuration;
        if (!(error instanceof _config_setting_error_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingError */ .L) || !file)
            throw error;
        const [name = '', step] = error.path;
        // These two accumulate, the file's entries first.
        const isOwnSkip = name === 'skip' && Number(step) < (file.settings.skip?.length ?? 0);
        const isOwnLevel = name === 'rules' && !(String(step) in (flags.rules ?? {}));
        if (!isOwnSkip && !isOwnLevel && !isInFile(configuration, String(name)))
            throw error;
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .e(await (0,_config_yaml_file_js__WEBPACK_IMPORTED_MODULE_6__/* .withLine */ .$2)(file, [(0,_config_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .toKebabCase */ .fX)(String(name)), ...error.path.slice(1)], error.message));
    }
}
/** Loads what settings name. Where that fails because one names nothing, the mistake gets the setting's line. */
async function blamingAbsent(configuration, named, load) {
    return withLines(configuration, () => load().catch((error) => {
        const [setting, path] = named.find(([, place]) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(place)) ?? [];
        const isAboutIt = error instanceof _data_usage_error_js__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .e && path !== undefined && error.message.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
        throw setting && isAboutIt ? new _config_setting_error_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingError */ .L(setting, error.message) : error;
    }));
}


/***/ }),

/***/ 7774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ readUnder),
/* harmony export */   O: () => (/* binding */ takesTypesFromElsewhere)
/* harmony export */ });
/* harmony import */ var _config_setting_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4449);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8124);
/* harmony import */ var _read_file_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2998);
/* harmony import */ var _read_study_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3957);
/* harmony import */ var _configuration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8220);





/** Reads a study under a rulebook's settings. */
function readUnder({ configuration, sources, dictionaries }, files, options) {
    const { standard, ct, overrides, encoding, partial } = configuration.settings;
    const from = { standard: (0,_configuration_js__WEBPACK_IMPORTED_MODULE_3__/* .whereSet */ .wZ)(configuration, 'standard'), ct: (0,_configuration_js__WEBPACK_IMPORTED_MODULE_3__/* .whereSet */ .wZ)(configuration, 'ct') };
    const configured = { standard, ct: sources.terminology ?? ct, overrides, from };
    return (0,_configuration_js__WEBPACK_IMPORTED_MODULE_3__/* .withLines */ .Gy)(configuration, async () => {
        const loaded = await dictionaries();
        try {
            return await (0,_read_study_js__WEBPACK_IMPORTED_MODULE_2__.readStudy)(files, { ...options, configured, encoding, isPartial: partial, dictionaries: loaded });
        }
        catch (error) {
            if (!(error instanceof _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e))
                throw error;
            // Whether these two settings are right is known only once the study has named its standard.
            const { message } = error;
            if (configured.ct !== undefined && message.includes(configured.ct)) {
                const isDate = sources.terminology !== undefined && /^\d+\W?\w+\W?\d+$/.test(ct ?? '');
                const shown = message.replaceAll(configured.ct, ct ?? '');
                throw new _config_setting_error_js__WEBPACK_IMPORTED_MODULE_0__/* .SettingError */ .L(['ct'], isDate ? `Write a release's date as 2025-03-28, not "${ct ?? ''}".` : shown);
            }
            const section = Object.entries(overrides ?? {}).find(([name]) => message.startsWith(`overrides.${name} `));
            if (!section)
                throw error;
            const words = message.split('Did you mean')[0]?.toUpperCase().split(/\W+/) ?? [];
            const isNamed = (key) => key
                .toUpperCase()
                .split(/\W+/)
                .every((word) => words.includes(word));
            throw new _config_setting_error_js__WEBPACK_IMPORTED_MODULE_0__/* .SettingError */ .L(['overrides', section[0], ...Object.keys(section[1]).filter(isNamed).slice(0, 1)], message);
        }
    });
}
/** How a CSV file reads depends on define.xml, the standard and the files that describe its layout. */
function takesTypesFromElsewhere({ file }) {
    return (0,_read_file_name_js__WEBPACK_IMPORTED_MODULE_1__/* .isCsv */ .V9)(file);
}


/***/ }),

/***/ 4515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ loadLocal),
/* harmony export */   fW: () => (/* binding */ policyFilesOf),
/* harmony export */   wK: () => (/* binding */ loadRulebook)
/* harmony export */ });
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1066);
/* harmony import */ var _config_setting_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4449);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8124);
/* harmony import */ var _engine_citations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6188);
/* harmony import */ var _engine_engine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7586);
/* harmony import */ var _engine_policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7396);
/* harmony import */ var _read_discovery_workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9684);
/* harmony import */ var _read_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7689);
/* harmony import */ var _standard_guides_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6780);
/* harmony import */ var _configuration_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8220);










async function loadRulebook(request, configuration, sources) {
    const { root, settings } = configuration;
    if (settings.builtin === false && sources.rules.length + request.customRules.length === 0)
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .e('Without the built-in rules there is nothing to run. Give "local-rules".');
    const rulePaths = sources.rules.map((path, i) => [['localRules', i], path]);
    const local = await (0,_configuration_js__WEBPACK_IMPORTED_MODULE_8__/* .blamingAbsent */ .SD)(configuration, rulePaths, () => loadLocal(sources, root));
    const known = needsBuiltIn(settings, sources) ? await request.builtIn.loadAll() : request.builtIn.essential;
    const builtIn = known.filter((rule) => settings.builtin !== false || rule.isEssential);
    const { rules } = new _engine_engine_js__WEBPACK_IMPORTED_MODULE_3__/* .Engine */ .N().register(...builtIn, ...local, ...request.customRules);
    const idle = known.filter((rule) => !builtIn.includes(rule));
    const policy = await (0,_configuration_js__WEBPACK_IMPORTED_MODULE_8__/* .withLines */ .Gy)(configuration, () => {
        check('standard', settings.standard, _standard_guides_js__WEBPACK_IMPORTED_MODULE_7__/* .findGuide */ .af);
        check('encoding', settings.encoding, _read_text_js__WEBPACK_IMPORTED_MODULE_6__/* .valueDecoder */ .e);
        return new _engine_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .Policy */ .P(rules, idle.length === 0 ? settings : withoutIdsOf(idle, rules, settings));
    });
    const resolver = idle.length === 0 ? policy.resolver : new _engine_citations_js__WEBPACK_IMPORTED_MODULE_2__/* .RuleResolver */ .dE([...idle, ...rules]);
    const waivers = await loadWaivers(sources.waivers, root, resolver);
    let dictionaries;
    return {
        configuration,
        sources,
        rules,
        policy,
        resolver,
        waivers,
        dictionaries: () => (dictionaries ??= dictionariesFor(configuration, request.root)),
    };
}
/** Even where they do not run, settings and waivers may name them. */
function needsBuiltIn({ builtin, skip, rules }, { waivers }) {
    return builtin !== false || skip !== undefined || rules !== undefined || waivers !== undefined;
}
async function loadWaivers(path, root, resolver) {
    if (path === undefined)
        return undefined;
    const { readWaivers } = await __webpack_require__.e(/* import() */ 1526).then(__webpack_require__.bind(__webpack_require__, 1526));
    return readWaivers(path, (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .shownPath */ .pS)(root, path), resolver);
}
async function loadLocal(sources, root) {
    if (sources.rules.length === 0)
        return [];
    const { loadLocalRules } = await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(2856), __webpack_require__.e(5448)]).then(__webpack_require__.bind(__webpack_require__, 5448));
    return loadLocalRules(sources.rules.map((path) => typed(root, path)), { root });
}
/** The configuration, terminology, waivers and rule files. */
async function policyFilesOf({ root, file }, sources, shown) {
    const rules = [];
    if (sources.rules.length > 0) {
        const { findRuleFiles } = await __webpack_require__.e(/* import() */ 5715).then(__webpack_require__.bind(__webpack_require__, 5715));
        const workspace = new _read_discovery_workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .Workspace */ .a(root);
        rules.push(...new Set(sources.rules.flatMap((path) => findRuleFiles(typed(root, path), workspace))));
    }
    const of = (kind, paths) => paths.flatMap((path) => (path === undefined ? [] : [{ kind, path, file: shown(path) }]));
    return [
        ...of('configuration', [file?.path, sources.terminology]),
        ...of('waivers', [sources.waivers]),
        ...of('rules', rules),
    ];
}
/** A path as a user would write it. One outside the root stays whole, since the base's root is elsewhere on disk. */
function typed(root, path) {
    return (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(root, path) ? (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .shownPath */ .pS)(root, path) : path;
}
function check(name, value, use) {
    try {
        if (value !== undefined)
            use(value);
    }
    catch (error) {
        throw error instanceof _data_usage_error_js__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .e ? new _config_setting_error_js__WEBPACK_IMPORTED_MODULE_1__/* .SettingError */ .L([name], error.message) : error;
    }
}
/** To switch off or reweigh a built-in rule is no mistake in a run that leaves the built-in rules out. */
function withoutIdsOf(idle, rules, settings) {
    const [ofIdle, ofRules] = [new _engine_citations_js__WEBPACK_IMPORTED_MODULE_2__/* .RuleResolver */ .dE(idle), new _engine_citations_js__WEBPACK_IMPORTED_MODULE_2__/* .RuleResolver */ .dE(rules)];
    const matters = (id) => ofRules.resolve(id).length > 0 || ofIdle.resolve(id).length === 0;
    return {
        ...settings,
        skip: settings.skip?.filter(matters),
        rules: Object.fromEntries(Object.entries(settings.rules ?? {}).filter(([id]) => matters(id))),
    };
}
async function dictionariesFor(configuration, root) {
    const { dictionaries = {} } = configuration.settings;
    const paths = Object.entries(dictionaries).map(([name, path]) => [name, (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .onDisk */ .FC)(root, path)]);
    if (paths.length === 0)
        return {};
    const { loadDictionaries } = await __webpack_require__.e(/* import() */ 8189).then(__webpack_require__.bind(__webpack_require__, 8189));
    const named = paths.map(([name, path]) => [['dictionaries', name], path]);
    return (0,_configuration_js__WEBPACK_IMPORTED_MODULE_8__/* .blamingAbsent */ .SD)(configuration, named, () => loadDictionaries(Object.fromEntries(paths)));
}


/***/ }),

/***/ 7475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ waive),
/* harmony export */   x: () => (/* binding */ hasAllStudies)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1066);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8124);
/* harmony import */ var _engine_citations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6188);
/* harmony import */ var _read_discovery_discover_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2310);
/* harmony import */ var _configuration_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8220);






/** The run with the findings that are accepted marked so. */
function waive(run, ledger, { rulebook }) {
    if (!ledger)
        return run;
    const { flags, settings } = rulebook.configuration;
    const only = settings.only?.flatMap((id) => rulebook.resolver.resolve(id));
    const isNarrowed = flags.include !== undefined || flags.exclude !== undefined;
    const findings = ledger.apply(run, ({ parts }) => !isNarrowed &&
        parts.every((part) => !only?.length || only.some((chosen) => chosen === part || (chosen.rule === part.rule && (0,_engine_citations_js__WEBPACK_IMPORTED_MODULE_2__/* .isWholeRule */ .yj)(chosen)))));
    return { ...run, findings };
}
/** Whether the run has every study that its waivers could be for: those that the configuration alone would check. */
async function hasAllStudies({ rulebook: { configuration }, studies, request, base }) {
    const { root } = request;
    const { flags, file, settings } = configuration;
    if (flags.path === undefined)
        return true;
    const path = file?.path ?? (0,_configuration_js__WEBPACK_IMPORTED_MODULE_4__/* .waiversPath */ .fJ)(configuration);
    const home = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(base?.inHead(path) ?? path);
    const paths = file?.settings.path ?? [(0,_config_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .shownPath */ .pS)(root, home)];
    const baseFolder = settings.base === undefined ? undefined : (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .onDisk */ .FC)(root, settings.base);
    try {
        const all = await (0,_read_discovery_discover_js__WEBPACK_IMPORTED_MODULE_3__.discoverStudies)(paths, {
            root,
            include: file?.settings.include,
            exclude: file?.settings.exclude,
        });
        return all.studies.every(({ folder }) => studies.some((study) => study.folder === folder) || (baseFolder !== undefined && (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(baseFolder, folder)));
    }
    catch (error) {
        if (error instanceof _data_usage_error_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e)
            return true;
        throw error;
    }
}


/***/ }),

/***/ 8281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $U: () => (/* binding */ judgeGate),
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   Nw: () => (/* binding */ isSevereEnough),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   dJ: () => (/* binding */ gateSettings)
/* harmony export */ });
/* harmony import */ var _engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2354);
/* harmony import */ var _engine_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7280);


const MILDEST_BLOCKING = { error: 'ERROR', warning: 'WARNING', notice: 'NOTICE' };
function gateSettings({ gate = 'all', failOn = 'error' }) {
    return { mode: gate, failOn };
}
function isSevereEnough(severity, { failOn }) {
    return failOn !== 'never' && (0,_engine_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .compareSeverity */ .zK)(severity, MILDEST_BLOCKING[failOn]) <= 0;
}
/** A result that was not compared with a base counts as new. */
function blocks(result, settings) {
    return (isSevereEnough(result.severity, settings) && (0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpen */ .nT)(result) && (settings.mode === 'all' || result.newCount !== 0));
}
/** Whether nothing blocks, and every rule came to an answer. */
function hasPassed({ blocking }, studies) {
    return Object.values(blocking).every((count) => count === 0) && studies.every(({ crashed }) => crashed.length === 0);
}
function judgeGate(results, settings) {
    return { ...settings, blocking: (0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .countBySeverity */ .Ot)(results.filter((result) => blocks(result, settings))) };
}


/***/ }),

/***/ 506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ WAIVERS_FILE_NAMES)
/* harmony export */ });
const WAIVERS_FILE_NAMES = ['sdtm-gate-waivers.yml', 'sdtm-gate-waivers.yaml'];


/***/ }),

/***/ 5126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Hc: () => (/* binding */ availableRules),
  hy: () => (/* binding */ draftWaivers),
  f: () => (/* binding */ effectiveSettings),
  SR: () => (/* binding */ listStudies),
  tf: () => (/* binding */ validate)
});

// EXTERNAL MODULE: ./rules/files/problems.ts
var problems = __webpack_require__(372);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/engine/engine.ts
var engine = __webpack_require__(7586);
// EXTERNAL MODULE: ./src/pipeline/audit.ts
var pipeline_audit = __webpack_require__(605);
// EXTERNAL MODULE: ./src/pipeline/checks.ts
var checks = __webpack_require__(3289);
// EXTERNAL MODULE: ./src/pipeline/configuration.ts
var pipeline_configuration = __webpack_require__(8220);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/paths.ts
var paths = __webpack_require__(1066);
// EXTERNAL MODULE: ./src/config/settings.ts
var settings = __webpack_require__(4661);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/read/discovery/discover.ts
var discover = __webpack_require__(2310);
// EXTERNAL MODULE: ./src/review/waivers/names.ts
var names = __webpack_require__(506);
// EXTERNAL MODULE: ./src/pipeline/rulebook.ts
var pipeline_rulebook = __webpack_require__(4515);
;// CONCATENATED MODULE: ./src/pipeline/stopwatch.ts
class Stopwatch {
    #phases = new Map();
    #rules = new Map();
    #lapStart = performance.now();
    /** Counts the time since the last lap towards a phase. */
    lap(phase) {
        const now = performance.now();
        this.#phases.set(phase, (this.#phases.get(phase) ?? 0) + now - this.#lapStart);
        this.#lapStart = now;
    }
    addRules(milliseconds) {
        for (const [id, spent] of milliseconds)
            this.#rules.set(id, (this.#rules.get(id) ?? 0) + spent);
    }
    get timing() {
        return {
            phases: Object.fromEntries(this.#phases),
            rules: Object.fromEntries([...this.#rules].sort(([, a], [, b]) => b - a)),
        };
    }
}

;// CONCATENATED MODULE: ./src/pipeline/job.ts










/** Settles a job, does some work with it, and removes whatever was copied from the base. */
async function withJob(request, work) {
    const stopwatch = new Stopwatch();
    const configuration = await (0,pipeline_configuration/* readConfiguration */.TD)(request);
    const sources = (0,pipeline_configuration/* sourcesOf */.u0)(configuration);
    const waivers = request.mayLackWaivers && !(0,external_node_fs_.existsSync)(sources.waivers ?? '') ? undefined : sources.waivers;
    const rulebook = await (0,pipeline_rulebook/* loadRulebook */.wK)(request, configuration, { ...sources, waivers });
    stopwatch.lap('configuration');
    const start = (plan, base) => {
        stopwatch.lap('discovery');
        request.onSettings?.(plan.rulebook.configuration.settings);
        const notes = [
            ...plan.notes,
            ...unusedFileNotes(plan, request),
            ...(base?.notes ?? notesWithoutBase(plan, request)),
        ];
        return work({ ...plan, notes, request, base, stopwatch });
    };
    const { base: name } = configuration.settings;
    if (name === undefined)
        return start({ rulebook, ...(await job_discover(configuration.settings, request.root)) });
    const { withBase } = await Promise.all(/* import() */[__webpack_require__.e(8775), __webpack_require__.e(4008)]).then(__webpack_require__.bind(__webpack_require__, 4008));
    return withBase(name, request, rulebook, (settings, folder) => job_discover(settings, request.root, folder), start);
}
/** A base that is kept inside the repository is no study of the head. */
async function job_discover(settings, root, baseFolder) {
    const discovery = await (0,discover.discoverStudies)(settings.path ?? [], { ...settings, root });
    if (baseFolder === undefined)
        return discovery;
    const places = (settings.path ?? ['.']).map((path) => (0,paths/* onDisk */.FC)(root, path));
    if (places.some((place) => (0,paths/* isWithin */.UO)(baseFolder, place)))
        return discovery;
    const studies = discovery.studies.filter(({ folder }) => !(0,paths/* isWithin */.UO)(baseFolder, folder));
    if (studies.length === 0)
        throw new usage_error/* UsageError */.e(`The only datasets found are the base's, in ${(0,paths/* shownPath */.pS)(root, baseFolder)}.`);
    return { ...discovery, studies };
}
function notesWithoutBase({ rulebook }, { configFrom }) {
    return [
        ...(rulebook.configuration.settings.gate === 'new'
            ? ['The gate is "new", but no base was given, so every finding counts as new.']
            : []),
        ...(configFrom === 'base'
            ? ['config-from is "base", but no base was given, so this version\'s configuration was used.']
            : []),
    ];
}
/** One run has one configuration. */
function unusedFileNotes({ rulebook, studies }, { root, config, configFrom }) {
    if (config === false || configFrom === 'base')
        return [];
    const used = [rulebook.configuration.file?.path, rulebook.sources.waivers];
    return studies.flatMap(({ folder, path }) => [...settings/* CONFIG_FILE_NAMES */.HR, ...names/* WAIVERS_FILE_NAMES */.Y]
        .map((name) => (0,external_node_path_.join)(folder, name))
        .filter((file) => !used.includes(file) && (0,external_node_fs_.existsSync)(file))
        .map((file) => `${(0,paths/* shownPath */.pS)(root, file)} was not used in this run. A run on ${path} alone takes the configuration nearest to it, and the waivers beside that.`));
}

// EXTERNAL MODULE: ./src/config/config-file.ts
var config_file = __webpack_require__(3797);
;// CONCATENATED MODULE: ./src/pipeline/options.ts



function toRequest(options, builtIn) {
    const { root = '.', config, defaults = {}, configFrom = 'head', customRules = [], totalLocations, onSettings, onProgress, onTiming, ...flags } = options;
    if (!['head', 'base'].includes(configFrom))
        throw new usage_error/* UsageError */.e(`config-from must be head or base, not "${configFrom}".`);
    return {
        root: (0,external_node_path_.resolve)(root),
        config,
        flags: (0,config_file/* parseSettings */.P$)(flags),
        defaults: (0,config_file/* parseSettings */.P$)(defaults),
        configFrom,
        builtIn,
        customRules,
        totalLocations,
        onSettings,
        onProgress,
        onTiming,
    };
}

// EXTERNAL MODULE: ./src/engine/fair-share.ts
var fair_share = __webpack_require__(6040);
// EXTERNAL MODULE: ./src/engine/results.ts
var results = __webpack_require__(4812);
// EXTERNAL MODULE: ./src/engine/validation-report.ts
var validation_report = __webpack_require__(2354);
;// CONCATENATED MODULE: ./src/pipeline/study-report.ts



/** `run` is the check's, with its waivers applied. */
function reportStudy({ reading, compared }, run, job) {
    const { settings } = job.rulebook.configuration;
    const results = listResults(run, job);
    const isNarrowed = (settings.only ?? []).length > 0 || settings.builtin === false;
    const notes = [...reading.notes, ...(compared?.notes ?? [])];
    const report = validation_report/* ValidationReport */.uA.fromResults({ ...reading.choice, ...run, results, notes, isNarrowed });
    return {
        ...report,
        ...(!hasJudged(report, job) && {
            submissionReady: false,
            notReadyBecause: [...report.notReadyBecause, 'no chosen rule could run on this study'],
        }),
        comparison: compared
            ? {
                base: compared.base,
                unavailableBecause: compared.unavailableBecause,
                new: (0,validation_report/* countBySeverity */.Ot)(results.filter(({ newCount }) => newCount !== 0)),
                fixed: listResults(compared.fixed, job),
                diff: compared.diff,
            }
            : null,
    };
}
/** The rules on unreadable files always run, so they do not show that the data were looked at. */
function hasJudged({ rules }, { rulebook }) {
    const essential = new Set(rulebook.rules.filter(({ isEssential }) => isEssential).map(({ id }) => id));
    const isChosen = (id) => !essential.has(id) || (rulebook.configuration.settings.only ?? []).includes(id);
    return rules.some(({ ruleId, outcome }) => isChosen(ruleId) && ['passed', 'failed', 'crashed'].includes(outcome));
}
function listResults(run, { rulebook, request, studies }) {
    const { maxLocations } = rulebook.configuration.settings;
    if (maxLocations !== undefined || !request.totalLocations)
        return (0,results/* toResults */.Qw)(run, maxLocations === 'all' ? Infinity : maxLocations);
    const counts = (0,results/* toResults */.Qw)(run, 0).map(({ affectedCount }) => affectedCount);
    return (0,results/* toResults */.Qw)(run, Math.max(results/* DEFAULT_MAX_LOCATIONS */.sr, (0,fair_share/* fairShare */._)(counts, request.totalLocations / studies.length)));
}

// EXTERNAL MODULE: ./src/pipeline/waivers.ts
var pipeline_waivers = __webpack_require__(7475);
// EXTERNAL MODULE: ./src/review/gate.ts
var review_gate = __webpack_require__(8281);
;// CONCATENATED MODULE: ./src/validate.ts












const BUILT_IN = {
    essential: Object.values(problems)
        .filter(({ isEssential }) => isEssential)
        .sort((a, b) => (0,wording/* compareText */.n6)(a.id, b.id)),
    loadAll: async () => (await Promise.all(/* import() */[__webpack_require__.e(4608), __webpack_require__.e(5926)]).then(__webpack_require__.bind(__webpack_require__, 5926))).BUILT_IN_RULES,
};
/** Validates the studies in a repository. Rejects with UsageError where it cannot judge. */
async function validate(options = {}) {
    return withJob(toRequest(options, BUILT_IN), judge);
}
async function judge(job) {
    const { rulebook, base, stopwatch } = job;
    const { settings } = rulebook.configuration;
    const generatedAt = (0,pipeline_audit/* reportTime */.m)();
    const ledger = rulebook.waivers && new (await __webpack_require__.e(/* import() */ 4903).then(__webpack_require__.bind(__webpack_require__, 4903))).WaiverLedger(rulebook.waivers);
    const account = base?.policyChange && new (await __webpack_require__.e(/* import() */ 3998).then(__webpack_require__.bind(__webpack_require__, 3998))).GuardAccount(base.policyChange);
    const studies = [];
    for await (const check of (0,checks/* checksOf */.t)(job)) {
        const run = (0,pipeline_waivers/* waive */.T)(check.run, ledger, job);
        studies.push(reportStudy(check, run, job));
        stopwatch.lap('results');
        await account?.add(check, run);
        if (account)
            stopwatch.lap('guard');
    }
    const guard = (await account?.finish()) ?? null;
    const waivers = (await ledger?.uses(() => (0,pipeline_waivers/* hasAllStudies */.x)(job))) ?? [];
    const removedStudies = await base?.removedStudies();
    const audit = await (0,pipeline_audit/* auditOf */.F)(job);
    stopwatch.lap('audit');
    job.request.onTiming?.(stopwatch.timing);
    const gate = (0,review_gate/* judgeGate */.$U)(studies.flatMap(({ results }) => results), (0,review_gate/* gateSettings */.dJ)(settings));
    const passed = (0,review_gate/* hasPassed */.Pc)(gate, studies);
    const removals = (removedStudies ?? []).map((path) => `The base has a study in ${path}, and this version has none there.`);
    const notes = [...removals, ...job.notes, ...(account?.notes ?? []), ...(ledger?.notes ?? [])];
    return {
        schemaVersion: 1,
        generatedAt,
        passed,
        gate,
        guard,
        studies,
        ...(removedStudies && { removedStudies }),
        waivers,
        notes,
        audit,
    };
}
/** Adds to the waivers file an entry for each finding that blocks and has none. */
async function draftWaivers(options = {}) {
    const { reason, expires, dryRun, ...others } = options;
    const { draft } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(1036)]).then(__webpack_require__.bind(__webpack_require__, 1036));
    const request = { ...toRequest({ ...others, configFrom: 'head' }, BUILT_IN), mayLackWaivers: true };
    return withJob(request, (job) => draft(job, { reason, expires, dryRun }));
}
/** The studies that `validate` would check or, with `changed`, those that differ from the base. No dataset is read. */
async function listStudies(options = {}) {
    const { changed = false, ...others } = options;
    const { studiesOf } = await __webpack_require__.e(/* import() */ 8283).then(__webpack_require__.bind(__webpack_require__, 8283));
    return withJob(toRequest(others, BUILT_IN), (job) => studiesOf(job, changed));
}
/** The built-in rules, unless `builtin` is false, and the local ones. */
async function availableRules(options = {}) {
    const request = toRequest(options, BUILT_IN);
    const configuration = await (0,pipeline_configuration/* readConfiguration */.TD)(request);
    const builtIn = configuration.settings.builtin === false ? [] : await BUILT_IN.loadAll();
    const local = await (0,pipeline_rulebook/* loadLocal */.C8)((0,pipeline_configuration/* sourcesOf */.u0)(configuration), request.root);
    return new engine/* Engine */.N().register(...builtIn, ...local, ...request.customRules).rules;
}
/** What the defaults, the head's configuration file and the options set together. */
async function effectiveSettings(options = {}) {
    return (await (0,pipeline_configuration/* readConfiguration */.TD)(toRequest(options, BUILT_IN))).settings;
}


/***/ })

};
