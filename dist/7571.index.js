export const id = 7571;
export const ids = [7571,2310];
export const modules = {

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 4060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runInit: () => (/* binding */ runInit)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/paths.ts
var config_paths = __webpack_require__(1066);
// EXTERNAL MODULE: ./src/config/settings.ts
var settings = __webpack_require__(4661);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/pipeline/write-file.ts
var write_file = __webpack_require__(9952);
// EXTERNAL MODULE: ./src/read/discovery/discover.ts
var discover = __webpack_require__(2310);
// EXTERNAL MODULE: ./src/read/discovery/names.ts
var names = __webpack_require__(1601);
// EXTERNAL MODULE: ./src/read/file-name.ts
var file_name = __webpack_require__(2998);
// EXTERNAL MODULE: ./src/report/text/page.ts
var text_page = __webpack_require__(3593);
;// CONCATENATED MODULE: ./src/cli/run/init-templates.ts
// The files that `init` writes.
/** A JSON string is also a YAML one. */
const quoted = (text) => JSON.stringify(text);
function configuration({ path, isPartial, programs }) {
    const sections = [
        '# Settings of sdtm-gate, for the action and the command line. Inputs and flags overrule them.\nversion: 1',
        path.length > 0
            ? `# Only these are checked. Without "path", every study in the repository is.\npath:\n${path.map((each) => `  - ${quoted(each)}`).join('\n')}`
            : '# Every study in the repository is checked, unless "path" lists some.\n# path: [sdtm]',
        isPartial &&
            '# TS or define.xml is still missing, so the checks that need a whole study are skipped.\n' +
                '# Remove this once both are there: a partial study is never called ready to submit.\npartial: true',
        programs !== undefined && `# Annotations land on the program that makes a dataset.\nprograms: ${quoted(programs)}`,
        '# By default, the guide and terminology that define.xml or TS names.\n# standard: sdtmig-3.4\n# ct: "2025-03-28"',
        '# Block only on the findings that a pull request adds.\n# gate: new',
        '# Switch a rule off, or change its severity, by any of its ids.\n# rules:\n#   SD0009: notice',
    ];
    return `${sections.filter(Boolean).join('\n\n')}\n`;
}
function workflow({ action, usesLfs }) {
    return `name: SDTM

# There is no "paths" filter: a required check that a filter skips stays pending for ever.
on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write # for the comment

jobs:
  sdtm-gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7${usesLfs ? '\n        with:\n          lfs: true' : ''}
      - uses: ${action}
`;
}

;// CONCATENATED MODULE: ./src/cli/run/init.ts












const WORKFLOWS = (0,external_node_path_.join)('.github', 'workflows');
const PROGRAM_DEPTH = 4;
async function runInit(paths, { action }, terminal) {
    if (!/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(action))
        throw new usage_error/* UsageError */.e(`--action must be like acme/sdtm-gate@v1, not "${action}".`);
    const root = (0,config_paths/* topOfRepository */.Xb)(terminal.cwd) ?? terminal.cwd;
    const given = paths.map((path) => (0,config_paths/* shownPath */.pS)(root, (0,config_paths/* onDisk */.FC)(terminal.cwd, path)));
    const outside = given.find((path) => path.split('/')[0] === '..');
    if (outside)
        throw new usage_error/* UsageError */.e(`${outside} is outside the repository, where a workflow would not find it.`);
    const { studies, notes } = await (0,discover.discoverStudies)(given, { root });
    for (const note of notes)
        terminal.say(note);
    const page = new text_page/* Page */.YW(terminal.styleOf());
    const shown = (path) => (0,config_paths/* shownPath */.pS)(terminal.cwd, path);
    const create = (path, text, existing) => {
        if (existing === undefined)
            (0,write_file/* writing */.dV)(shown(path), () => {
                (0,write_file/* makeFolder */.fc)((0,external_node_path_.dirname)(path));
                (0,external_node_fs_.writeFileSync)(path, text, { flag: 'wx' });
            });
        page.line(existing === undefined ? `Wrote ${shown(path)}.` : `Kept ${shown(existing)}, which was already there.`);
    };
    for (const { path, files } of studies)
        page.line(`Found a study in ${path}: ${(0,wording/* counted */.hS)(files.length, 'dataset')}.`);
    const gaps = studies.flatMap(describeGap);
    const ownConfig = settings/* CONFIG_FILE_NAMES */.HR.map((name) => (0,external_node_path_.join)(root, name)).find(isTaken);
    // Where there are several studies, a list would leave the next one unchecked.
    const path = given.length > 0 ? given : studies.length === 1 ? studies.map((study) => study.path) : [];
    const programs = findPrograms(root, studies);
    create((0,external_node_path_.join)(root, 'sdtm-gate.yml'), configuration({ path, isPartial: gaps.length > 0, programs }), ownConfig);
    const file = (0,external_node_path_.join)(root, WORKFLOWS, 'sdtm-gate.yml');
    const ownWorkflow = isTaken(file) ? file : workflowUsingGate(root);
    create(file, workflow({ action, usesLfs: usesLfs(root, studies) }), ownWorkflow);
    if (gaps.length > 0)
        page.gap().line(`${gaps.join(' ')} ${partialAdvice(ownConfig !== undefined, studies.length)}`);
    page.gap();
    if (ownWorkflow === undefined && action.startsWith('your-org/'))
        page.line('In the workflow, replace "your-org" with the owner of your copy of sdtm-gate.');
    page.line('Next, run "sdtm-gate validate", and commit the new files.');
    await terminal.write(page.toString());
}
function partialAdvice(hasOwnConfig, studyCount) {
    const effect = `skips the checks that need a whole study${studyCount > 1 ? ', in every study' : ''}`;
    return hasOwnConfig
        ? `Until then, "partial: true" in the configuration ${effect}.`
        : `So the configuration sets "partial: true", which ${effect}. Remove it before you submit.`;
}
function describeGap({ path, files, define }) {
    const hasTs = files.some(({ file }) => (0,file_name/* parseFileName */.Px)(file).dataset === 'TS');
    const lacking = [!hasTs && 'no TS', !define && 'no define.xml'].filter(Boolean);
    return lacking.length > 0 ? [`The study in ${path} has ${lacking.join(' and ')} yet.`] : [];
}
/** A link counts, even one that leads nowhere. */
function isTaken(path) {
    return (0,external_node_fs_.existsSync)((0,external_node_path_.dirname)(path)) && (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
}
function workflowUsingGate(root) {
    const folder = (0,external_node_path_.join)(root, WORKFLOWS);
    return ((0,external_node_fs_.existsSync)(folder) ? (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }) : [])
        .filter((entry) => entry.isFile())
        .map(({ name }) => (0,external_node_path_.join)(folder, name))
        .find((path) => /^[ \t-]*uses:.*\/sdtm-gate@/m.test((0,external_node_fs_.readFileSync)(path, 'utf8')));
}
function usesLfs(root, studies) {
    const folders = studies.flatMap(({ path }) => path.split('/').map((_, at, names) => (0,external_node_path_.join)(root, ...names.slice(0, at + 1))));
    return [root, ...folders]
        .map((folder) => (0,external_node_path_.join)(folder, '.gitattributes'))
        .some((path) => (0,external_node_fs_.existsSync)(path) && /^[^#\n]*filter=lfs/m.test((0,external_node_fs_.readFileSync)(path, 'utf8')));
}
/** A pattern such as programs/{dataset}.sas, from the folder with most programs that are named for a dataset. */
function findPrograms(root, [study, other]) {
    if (!study || other)
        return undefined;
    const datasets = new Set(study.files.map(({ file }) => (0,file_name/* parseFileName */.Px)(file).dataset));
    const counts = new Map();
    const look = (folder, depth) => {
        for (const entry of (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true })) {
            const [, name = '', extension = ''] = /^(\w+)\.(sas|r|py)$/i.exec(entry.name) ?? [];
            const pattern = (0,config_paths/* shownPath */.pS)(root, (0,external_node_path_.join)(folder, `{dataset}.${extension}`));
            if (entry.isFile() && datasets.has(name.toUpperCase()))
                counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
            // Programs for quality control have the same names, and do not make the datasets.
            const isWorthALook = !(0,names/* isToolFolder */.DI)(entry.name) && !/^(qc|val(idation)?|tests?)$/i.test(entry.name);
            if (entry.isDirectory() && isWorthALook && depth < PROGRAM_DEPTH)
                look((0,external_node_path_.join)(folder, entry.name), depth + 1);
        }
    };
    look(root, 0);
    return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}


/***/ }),

/***/ 1066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FC: () => (/* binding */ onDisk),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Xb: () => (/* binding */ topOfRepository),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   pS: () => (/* binding */ shownPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Where a path that a user wrote is on disk. Either kind of slash works on every system. */
function onDisk(root, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path.replaceAll('\\', '/'));
}
/** A path as reports show it: relative to the root, with forward slashes, and '.' for the root itself. */
function shownPath(root, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/') || '.';
}
function isWithin(folder, path) {
    const route = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return route !== '..' && !route.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(route);
}
function isFolder(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
}
function topOfRepository(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : topOfRepository((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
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

/***/ 146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ domainByName),
/* harmony export */   Fs: () => (/* binding */ SUBJECT_VARIABLES),
/* harmony export */   Oj: () => (/* binding */ domainMatches),
/* harmony export */   R4: () => (/* binding */ identifyDomain)
/* harmony export */ });
const UNPREFIXED = new Set(['RELREC', 'RELSUB', 'RELSPEC', 'RELREF', 'POOLDEF', 'APRELSUB']);
/** Variables that nearly every domain has one of, and whose prefix therefore gives the domain away. */
const TELLTALE = /^([A-Z][A-Z0-9])(?:SEQ|TESTCD|TERM|TRT)$/;
/**
 * The name decides wherever it can, so that a wrong DOMAIN value is a finding and does not change which rules run.
 * `domainValue` is the dataset's first DOMAIN value, or '' if it has none.
 */
function identifyDomain(name, variables, domainValue) {
    if (UNPREFIXED.has(name))
        return { domain: name, prefix: '', qualifies: null };
    if (name === 'SUPPQUAL')
        return { domain: name, prefix: '', qualifies: '' };
    const supplemental = /^(SUPP|SQ(?=AP))(AP..|..)/.exec(name);
    if (supplemental)
        return { domain: supplemental[0], prefix: '', qualifies: supplemental[2] ?? '' };
    if (/^AP../.test(name))
        return { domain: name.slice(0, 4), prefix: name.slice(2, 4), qualifies: null };
    const prefixes = variables.flatMap((variable) => TELLTALE.exec(variable)?.[1] ?? []);
    const start = name.slice(0, 2);
    const isPrefix = prefixes.length > 0 ? prefixes.includes(start) : variables.some((v) => v.startsWith(start));
    const nameFits = name.length <= 2 || domainValue === start || isPrefix;
    const domain = nameFits ? start : (prefixes[0] ?? (/^[A-Z][A-Z0-9]$/.test(domainValue) ? domainValue : name));
    return { domain, prefix: domain, qualifies: null };
}
/** The domain of a dataset that is known only by name, because it is absent or unreadable. */
function domainByName(name) {
    return identifyDomain(name, [], name.slice(0, 2));
}
/** Whether a domain fits a code or one of the patterns SUPP-- and AP--. */
function domainMatches(domain, pattern) {
    if (pattern === 'SUPP--')
        return /^(SUPP|SQAP)/.test(domain);
    if (pattern === 'AP--')
        return domain.length === 4 && domain.startsWith('AP');
    return domain === pattern;
}
/** Whom or what a record is about: a subject, an associated person, a pool or a device. The first that is filled counts. */
const SUBJECT_VARIABLES = ['USUBJID', 'APID', 'POOLID', 'SPDEVID'];


/***/ }),

/***/ 8841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ remember)
/* harmony export */ });
/** The value kept under a key, built on first use. */
function remember(store, key, build) {
    let value = store.get(key);
    if (value === undefined)
        store.set(key, (value = build()));
    return value;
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


/***/ }),

/***/ 9684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Workspace)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1066);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8124);




/** The folder that paths are relative to, and that no link may lead out of. */
class Workspace {
    root;
    /** Real paths: the root, and whatever the user named outside it. */
    #allowed;
    constructor(root) {
        this.root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.root))
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`The folder ${root} does not exist.`);
        this.#allowed = [(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(this.root)];
    }
    shown(path) {
        return (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .shownPath */ .pS)(this.root, path);
    }
    allows(realPath) {
        return this.#allowed.some((folder) => (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(folder, realPath));
    }
    /** Where a path that the user typed is on disk. Naming a place outside the workspace lets it be read. */
    admit(typed) {
        const path = [typed, typed.replaceAll('\\', '/')].map((form) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, form)).find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
        if (path === undefined) {
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${typed} does not exist. Paths are relative to ${this.root}, and letter case matters.`);
        }
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path);
        if (!(0,_config_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(this.root, path))
            this.#allowed.push(real);
        if (!this.allows(real)) {
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${typed} is a link that leads out of the workspace, and is not followed. Name its target instead.`);
        }
        return path;
    }
    input(path) {
        return { path, file: this.shown(path), sizeBytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size };
    }
}


/***/ }),

/***/ 2998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Px: () => (/* binding */ parseFileName),
/* harmony export */   V9: () => (/* binding */ isCsv),
/* harmony export */   hn: () => (/* binding */ READABLE_IN_WORDS),
/* harmony export */   i4: () => (/* binding */ namesFormat)
/* harmony export */ });
/** The extensions that are read. Of one dataset in several formats, the first here is the one checked. */
const READABLE = ['xpt', 'json', 'ndjson', 'dsjc', 'parquet', 'csv', 'tsv'];
/** The same, as messages list them. */
const READABLE_IN_WORDS = '.xpt, .json, .ndjson, .dsjc, .csv, .tsv or .parquet';
/** Other forms in which teams keep datasets, and then other extensions that they give to those above. */
const FOREIGN = [
    ...'dvc sas7bdat rds rda rdata xlsx xlsm xls sav dta feather arrow fst cpt zip gz 7z'.split(' '),
    ...'xport v5x v8x jsonl pq parq txt dat'.split(' '),
];
const EXTENSIONS = [...READABLE, ...FOREIGN];
function parseFileName(path) {
    const parts = (path.split(/[\\/]/).at(-1) ?? '').toLowerCase().split('.');
    const extension = (parts.length > 1 && parts.pop()) || '';
    if (parts.length > 1 && FOREIGN.includes(extension) && EXTENSIONS.includes(parts.at(-1) ?? ''))
        parts.pop();
    return {
        dataset: parts.join('.').toUpperCase(),
        extension,
        isReadable: READABLE.includes(extension),
        rank: EXTENSIONS.indexOf(extension),
    };
}
/** Whether a folder is named for a format, as in sdtm/xpt beside sdtm/json. */
function namesFormat(folderName) {
    const name = folderName.toLowerCase();
    return EXTENSIONS.includes(name) || ['sas', 'r', 'excel', 'xport', 'dataset-json'].includes(name);
}
function isCsv(path) {
    return ['csv', 'tsv'].includes(parseFileName(path).extension);
}


/***/ }),

/***/ 1729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ UnreadableFile)
/* harmony export */ });
/** The cause and the cure, for a file that cannot be read. Neither holds a subject's data. */
class UnreadableFile extends Error {
    fix;
    line;
    name = 'UnreadableFile';
    constructor(message, fix, line) {
        super(message);
        this.fix = fix;
        this.line = line;
    }
}


/***/ }),

/***/ 5732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isSystemError),
/* harmony export */   Z: () => (/* binding */ describeSystemError)
/* harmony export */ });
/** Whether the operating system refused something, as opposed to a fault of our own. */
function isSystemError(error) {
    return error instanceof Error && 'syscall' in error && 'code' in error && typeof error.code === 'string';
}
/** "EACCES: permission denied". Node's message goes on to a path, which differs between machines. */
function describeSystemError(error) {
    return error.message.split(',')[0] ?? error.code;
}


/***/ }),

/***/ 3593:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pw: () => (/* binding */ ink),
/* harmony export */   YC: () => (/* binding */ titles),
/* harmony export */   YW: () => (/* binding */ Page)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9073);


const ink = (text, ...inks) => ({ text, inks });
/** What a line is not broken within: a word, text in quotes, or a variable with its value. Then the blanks after it. */
const WORD = /(?:\(?[A-Z][\w.]{0,31} (?:= |(?=["\d])))?(?:"[^"]{0,60}"|\S)+\s*|\s+/g;
const GAP = '  ';
/** With less room than this, wrapped text is harder to read than text that overflows. */
const MIN_ROOM = 24;
const COLORS = picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(true);
/** Lines for a terminal or a log. Whatever is put on a page stays text: it can be no escape and no workflow command. */
class Page {
    #lines = [];
    #color;
    #width;
    constructor({ color = false, width = Infinity } = {}) {
        this.#color = color;
        this.#width = width;
    }
    line(...spans) {
        return this.hanging([], spans);
    }
    /** `spans` after `lead`, and wrapped so that they stay to the right of it, or `further` still. */
    hanging(lead, spans, further = 0) {
        let line = [lead].flat().map(toInked);
        let column = lengthOf(line);
        const indent = column + further;
        if (this.#width === Infinity || this.#width - indent < MIN_ROOM)
            return this.#add([...line, ...spans.map(toInked)]);
        for (const { text, inks } of spans.map(toInked)) {
            for (const word of text.match(WORD) ?? []) {
                if (column > indent && column + word.trimEnd().length > this.#width) {
                    this.#add(line);
                    [line, column] = [[toInked(' '.repeat(indent))], indent];
                }
                line.push({ text: word, inks });
                column += word.length;
            }
        }
        return this.#add(line);
    }
    /** One empty line between two parts, however often it is asked for. */
    gap() {
        if (this.#lines.at(-1))
            this.#lines.push('');
        return this;
    }
    heading(title, ...more) {
        return this.gap().hanging('', [ink(title, 'bold'), ...more], 2);
    }
    /** Aligned columns. The last one wraps, beside the others or, where they leave no room, below them. */
    table(rows, indent = '') {
        const cells = rows.map((row) => row.map(toInked));
        const widths = [];
        for (const row of cells)
            row.slice(0, -1).forEach(({ text }, at) => (widths[at] = Math.max(widths[at] ?? 0, text.length)));
        for (const row of cells) {
            const lead = row
                .slice(0, -1)
                .flatMap((cell, at) => [cell, ' '.repeat((widths[at] ?? 0) - cell.text.length) + GAP]);
            const [before, last] = [[indent, ...lead].map(toInked), row.slice(-1)];
            const room = this.#width - lengthOf(before);
            if (room >= Math.min(MIN_ROOM, lengthOf(last)))
                this.hanging(before, last);
            else
                this.#add(before).hanging(`${indent}    `, last);
        }
        return this;
    }
    toString() {
        return this.#lines.map((line) => `${line}\n`).join('');
    }
    #add(spans) {
        // Neighbours that no colour will part are escaped together, since a command could be made of both.
        const runs = [];
        for (const span of spans) {
            const [last, inks] = [runs.at(-1), this.#color && span.text.trim() ? span.inks : []];
            if (last?.inks.join() === inks.join())
                last.text += span.text;
            else
                runs.push({ text: span.text, inks });
        }
        while (runs.at(-1)?.text.trim() === '')
            runs.pop();
        const end = runs.at(-1);
        if (end)
            end.text = end.text.trimEnd();
        const painted = runs.map(({ text, inks }) => inks.reduce((so, name) => COLORS[name](so), (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)));
        this.#lines.push(painted.join(''));
        return this;
    }
}
function toInked(span) {
    return typeof span === 'string' ? { text: (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(span), inks: [] } : { ...span, text: (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(span.text) };
}
function lengthOf(spans) {
    return spans.reduce((sum, { text }) => sum + text.length, 0);
}
function titles(...names) {
    return names.map((name) => ink(name, 'dim'));
}


/***/ })

};
