export const id = 9694;
export const ids = [9694];
export const modules = {

/***/ 7791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ tidyOnInterrupt)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);


const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/**
 * Does work that leaves temporary files if it is killed. Until it ends or calls `release`, a signal ends the process
 * through its 'exit' listeners, which remove them. That waits for whatever is being computed, so at all other times a
 * signal keeps its default, and Ctrl-C acts at once.
 */
async function tidyOnInterrupt(work) {
    const exit = (signal) => process.exit(128 + node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals[signal]);
    let released;
    const release = () => {
        released ??= pendingSignals().then(() => {
            for (const signal of SIGNALS)
                process.off(signal, exit);
        });
    };
    for (const signal of SIGNALS)
        process.on(signal, exit);
    try {
        return await work(release);
    }
    finally {
        release();
        await released;
    }
}
/** A signal that has arrived is delivered when the event loop next polls, which it does between two immediates. */
async function pendingSignals() {
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
}


/***/ }),

/***/ 3927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ ProgressBar)
/* harmony export */ });
/* harmony import */ var _report_printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9073);

const BAR_LENGTH = 24;
const ERASE_LINE = '\r\x1b[2K';
/** One line on standard error, redrawn in place. It shows only where a person is watching. */
class ProgressBar {
    #terminal;
    #isShown;
    #isDrawn = false;
    constructor(terminal, isWanted) {
        this.#terminal = terminal;
        this.#isShown = isWanted && terminal.isInteractive(terminal.stderr);
    }
    show(file, share) {
        if (!this.#isShown)
            return;
        const { stderr } = this.#terminal;
        const done = Math.round(share * BAR_LENGTH);
        const bar = '█'.repeat(done) + '░'.repeat(BAR_LENGTH - done);
        const line = `${bar} ${String(Math.round(share * 100)).padStart(3)}%  ${(0,_report_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(file.split('/').at(-1) ?? '')}`;
        // A line that wrapped could not be erased.
        stderr.write(ERASE_LINE + (0,_report_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .clipped */ .cz)(line, (stderr.columns || 80) - 1));
        this.#isDrawn = true;
    }
    clear() {
        if (this.#isDrawn)
            this.#terminal.stderr.write(ERASE_LINE);
        this.#isDrawn = false;
    }
}


/***/ }),

/***/ 7279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ toOptions)
/* harmony export */ });
/* harmony import */ var _config_config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3797);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4661);
/* harmony import */ var _data_dictionaries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3390);



/** The flags that were given, as the pipeline's options. */
function toOptions(paths, flags, { cwd }) {
    const { config, configFrom, builtin } = flags;
    const dictionaries = _data_dictionaries_js__WEBPACK_IMPORTED_MODULE_2__/* .DICTIONARY_NAMES */ .Is.flatMap((name) => (name in flags ? [[name, flags[name]]] : []));
    const given = {
        ...Object.fromEntries(Object.entries(flags).filter(([name]) => name in _config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .settingsSchema */ .dP.shape)),
        path: paths.length > 0 ? paths : undefined,
        // Commander makes it true when --no-builtin is absent.
        builtin: builtin === false ? false : undefined,
        dictionaries: dictionaries.length > 0 ? Object.fromEntries(dictionaries) : undefined,
    };
    return {
        ...(0,_config_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseSettings */ .P$)(given, (name) => (name === 'path' ? 'A path' : `--${(0,_config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .toKebabCase */ .fX)(name)}`)),
        root: cwd,
        ...((typeof config === 'string' || config === false) && { config }),
        ...((configFrom === 'head' || configFrom === 'base') && { configFrom }),
    };
}


/***/ }),

/***/ 9694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runValidate: () => (/* binding */ runValidate)
});

// UNUSED EXPORTS: exitCodeOf

// EXTERNAL MODULE: ./src/pipeline/write-file.ts
var write_file = __webpack_require__(9952);
// EXTERNAL MODULE: ./src/report/formats.ts
var formats = __webpack_require__(5226);
// EXTERNAL MODULE: ./src/validate.ts + 4 modules
var validate = __webpack_require__(5126);
// EXTERNAL MODULE: ./src/cli/exit.ts
var exit = __webpack_require__(7632);
// EXTERNAL MODULE: ./src/cli/interrupts.ts
var interrupts = __webpack_require__(7791);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/data/nearest.ts
var nearest = __webpack_require__(6666);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
;// CONCATENATED MODULE: ./src/cli/output/destinations.ts





const STANDARD_OUTPUT = ['-', '/dev/stdout'];
/** Where each report goes. Files come first, so that they are there whatever becomes of standard output. */
function destinationsOf(flags, terminal) {
    const destinations = pairUp(flags).map(({ format, file = '-' }) => {
        if (file === '')
            throw new usage_error/* UsageError */.e('--output must name a file.');
        const named = (0,formats/* formatOfFile */.fd)(file);
        if (format && named !== format && (named === 'xlsx' || named === 'html'))
            terminal.say(`${file} will hold ${format}, not ${named}, because it is paired with --format ${format}.`);
        return { format: format ?? named ?? 'text', file: STANDARD_OUTPUT.includes(file) ? null : file };
    });
    const printed = destinations.filter(({ file }) => file === null);
    if (printed.length > 1) {
        const formats = (0,wording/* listed */.KE)(printed.map(({ format }) => format));
        throw new usage_error/* UsageError */.e(`Standard output takes one format, not ${formats}. Follow the others with --output FILE.`);
    }
    if (printed[0]?.format === 'xlsx' && terminal.stdout.isTTY)
        throw new usage_error/* UsageError */.e(`A workbook cannot be shown in a terminal. Add --output report${formats/* EXTENSIONS */.Z1.xlsx}.`);
    const paths = destinations.flatMap(({ file }) => (file === null ? [] : (0,external_node_path_.resolve)(terminal.cwd, file)));
    const twice = paths.find((path, at) => paths.indexOf(path) !== at);
    if (twice !== undefined)
        throw new usage_error/* UsageError */.e(`Two reports would be written to ${twice}. Give each its own file.`);
    return [...destinations.filter(({ file }) => file !== null), ...printed];
}
/** With as many formats as files, the first goes with the first. Otherwise a file takes the format just before it. */
function pairUp(flags) {
    if (flags.length === 0)
        return [{}];
    const formats = flags.flatMap((flag) => ('format' in flag ? toFormat(flag.format) : []));
    const files = flags.flatMap((flag) => ('file' in flag ? flag.file : []));
    if (formats.length === files.length)
        return formats.map((format, at) => ({ format, file: files[at] }));
    const pairs = [];
    for (const flag of flags) {
        const last = pairs.at(-1);
        if ('format' in flag)
            pairs.push({ format: toFormat(flag.format) });
        else if (last && last.file === undefined)
            last.file = flag.file;
        else
            pairs.push({ file: flag.file });
    }
    return pairs;
}
function toFormat(typed) {
    const name = typed.toLowerCase();
    if ((0,formats/* isFormat */.s2)(name))
        return name;
    const meant = (0,formats/* formatOfFile */.fd)(`.${name}`);
    const hint = meant ? ` Did you mean "${meant}"?` : (0,nearest/* didYouMean */.a)(typed, formats/* FORMATS */.hR);
    throw new usage_error/* UsageError */.e(`--format must be ${(0,wording/* listed */.KE)(formats/* FORMATS */.hR, 'or')}, not "${typed}".${hint}`);
}

// EXTERNAL MODULE: ./src/pipeline/report-file.ts
var report_file = __webpack_require__(9561);
// EXTERNAL MODULE: ./src/cli/output/progress.ts
var output_progress = __webpack_require__(3927);
// EXTERNAL MODULE: ./src/cli/run/settings.ts
var settings = __webpack_require__(7279);
;// CONCATENATED MODULE: ./src/cli/run/validate.ts









async function runValidate(paths, flags, outputs, terminal) {
    const options = (0,settings/* toOptions */.k)(paths, flags, terminal);
    const destinations = destinationsOf(outputs, terminal);
    const files = destinations.flatMap(({ file }) => file ?? []);
    for (const file of files)
        (0,report_file/* checkWritable */.Z)(file, terminal.cwd);
    const progress = new output_progress/* ProgressBar */.z(terminal, flags.progress !== false);
    let timing;
    const report = await (0,interrupts/* tidyOnInterrupt */.B)((release) => (0,validate/* validate */.tf)({
        ...options,
        totalLocations: (0,formats/* locationsWanted */.__)(destinations.map(({ format }) => format)),
        // Only a base is copied to temporary files.
        onSettings: ({ base }) => (base === undefined ? release() : undefined),
        onProgress: (file, share) => progress.show(file, share),
        onTiming: (spent) => (timing = spent),
    })).finally(() => progress.clear());
    terminal.exitCode = exitCodeOf(report);
    const start = performance.now();
    (0,report_file/* refuseInputs */.g)(files, report, terminal.cwd);
    const isBlinded = report.audit.settings['show-values'] === 'none';
    const shown = isBlinded ? (await __webpack_require__.e(/* import() */ 649).then(__webpack_require__.bind(__webpack_require__, 649))).withoutValues(report) : report;
    for (const destination of destinations)
        await deliver(shown, destination, terminal);
    if (flags.timing === true && timing) {
        const { renderTiming } = await __webpack_require__.e(/* import() */ 4294).then(__webpack_require__.bind(__webpack_require__, 4294));
        terminal.stderr.write(renderTiming(timing, performance.now() - start, terminal.styleOf(terminal.stderr)));
    }
    const printed = destinations.find(({ file }) => file === null)?.format;
    if (printed === undefined || (printed !== 'text' && terminal.exitCode === exit/* EXIT */.d.couldNotJudge)) {
        const { renderVerdict } = await Promise.all(/* import() */[__webpack_require__.e(3624), __webpack_require__.e(7393)]).then(__webpack_require__.bind(__webpack_require__, 7393));
        terminal.stderr.write(renderVerdict(shown, terminal.styleOf(terminal.stderr)));
    }
}
function exitCodeOf({ passed, studies }) {
    if (studies.some(({ crashed }) => crashed.length > 0))
        return exit/* EXIT */.d.couldNotJudge;
    return passed ? exit/* EXIT */.d.passed : exit/* EXIT */.d.blocked;
}
async function deliver(whole, { format, file }, terminal) {
    const report = (0,formats/* withDefaultLocations */.WV)(whole, format);
    const content = await (0,formats/* render */.XX)(report, format, file === null ? terminal.styleOf() : {});
    if (file === null)
        await terminal.write(content);
    else {
        await (0,interrupts/* tidyOnInterrupt */.B)(() => (0,write_file/* writeWhole */.f8)(file, content, terminal.cwd));
        terminal.say(`Wrote ${file} (${format}).`);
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


/***/ })

};
