export const id = 1922;
export const ids = [1922];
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

/***/ 1922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runWaive: () => (/* binding */ runWaive)
/* harmony export */ });
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5668);
/* harmony import */ var _report_printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9073);
/* harmony import */ var _validate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5126);
/* harmony import */ var _interrupts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7791);
/* harmony import */ var _output_progress_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3927);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7279);






async function runWaive(paths, flags, terminal) {
    const { reason, expires, dryRun } = flags;
    const options = { ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .toOptions */ .k)(paths, flags, terminal), reason, expires, dryRun };
    const progress = new _output_progress_js__WEBPACK_IMPORTED_MODULE_3__/* .ProgressBar */ .z(terminal, true);
    const { file, added, text } = await (0,_interrupts_js__WEBPACK_IMPORTED_MODULE_2__/* .tidyOnInterrupt */ .B)(() => (0,_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .draftWaivers */ .hy)({ ...options, onProgress: (name, share) => progress.show(name, share) })).finally(() => progress.clear());
    const entries = (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(added, 'entry', 'entries');
    if (dryRun) {
        await terminal.write((0,_report_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printableLines */ .fk)(text));
        terminal.say(`${entries} would be added to ${file}.`);
    }
    else if (added === 0) {
        await terminal.write(`${(0,_report_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`Nothing to add to ${file}: no finding that blocks lacks an entry.`)}\n`);
    }
    else {
        const next = reason?.trim()
            ? 'Review the file and commit it.'
            : 'Replace each TODO with a reason: until then the entry waives nothing.';
        await terminal.write(`${(0,_report_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`Added ${entries} to ${file}.`)}\n${next}\n`);
    }
}


/***/ })

};
