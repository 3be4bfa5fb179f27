export const id = 5990;
export const ids = [5990];
export const modules = {

/***/ 2274:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G5: () => (/* binding */ BaseUnavailable),
/* harmony export */   KE: () => (/* binding */ inHead),
/* harmony export */   p3: () => (/* binding */ inBase)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** The base cannot be had. The message says why, in a sentence that holds no path of this machine. */
class BaseUnavailable extends Error {
    name = 'BaseUnavailable';
}
/** Where a path of the head is in the base, whether or not anything is there. */
function inBase({ head, base }, headPath) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(base, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(head, headPath));
}
function inHead({ head, base }, basePath) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(head, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(base, basePath));
}


/***/ }),

/***/ 5990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   git: () => (/* binding */ git)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2274);



const DEFAULT_SECONDS = 120;
/** No hook runs or is installed, no housekeeping starts, and Git LFS gives the content or fails. */
const CONFIGURATION = [
    `core.hooksPath=${node_os__WEBPACK_IMPORTED_MODULE_1__.devNull}`,
    'gc.auto=0',
    'maintenance.auto=false',
    'credential.interactive=false',
    'lfs.fetchinclude=',
    'lfs.fetchexclude=',
    'lfs.skipdownloaderrors=false',
].flatMap((setting) => ['-c', setting]);
const ENVIRONMENT = {
    LC_ALL: 'C',
    GIT_OPTIONAL_LOCKS: '0',
    GIT_LITERAL_PATHSPECS: '1',
    GIT_LFS_SKIP_SMUDGE: '0',
    GIT_TERMINAL_PROMPT: '0',
    GIT_ASKPASS: '',
    GCM_INTERACTIVE: 'never',
    SSH_ASKPASS_REQUIRE: 'never',
    // A hook sets these for its own repository and folder.
    GIT_DIR: undefined,
    GIT_WORK_TREE: undefined,
    GIT_INDEX_FILE: undefined,
};
/** Runs git without a shell. Rejects with BaseUnavailable if git is missing or takes too long. */
function git(args, call) {
    const { cwd, signal, seconds = DEFAULT_SECONDS, input, output = 'pipe' } = call;
    return new Promise((resolve, reject) => {
        signal.throwIfAborted();
        // In a session of its own, ssh has no terminal to ask on, and git can be ended together with its helpers.
        const hasGroup = process.platform !== 'win32';
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', [...CONFIGURATION, ...args], {
            cwd,
            env: { ...process.env, ...ENVIRONMENT },
            stdio: ['pipe', output, 'pipe'],
            detached: hasGroup,
            windowsHide: true,
        });
        const release = () => {
            clearTimeout(timer);
            signal.removeEventListener('abort', abandon);
        };
        const abandon = () => {
            release();
            reject(new _base_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .BaseUnavailable */ .G5(`git ${args[0] ?? ''} did not finish within ${seconds} seconds.`));
            try {
                if (child.pid !== undefined)
                    process.kill(hasGroup ? -child.pid : child.pid);
            }
            catch {
                // It has ended by itself.
            }
        };
        const timer = setTimeout(abandon, 1000 * seconds);
        signal.addEventListener('abort', abandon);
        const [out, err] = [[], []];
        child.stdout?.on('data', (chunk) => out.push(chunk));
        child.stderr?.on('data', (chunk) => err.push(chunk));
        // A git that fails before reading its input says so by its exit code.
        child.stdin?.on('error', () => undefined).end(input);
        child.on('error', () => {
            release();
            reject(new _base_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .BaseUnavailable */ .G5('git could not be started. Install it, or give a folder as the base.'));
        });
        child.on('close', (code) => {
            release();
            resolve({ isOk: code === 0, stdout: Buffer.concat(out), complaint: complaintIn(Buffer.concat(err).toString()) });
        });
    });
}
function complaintIn(stderr) {
    const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim() !== '');
    const line = lines.find((each) => /^(fatal|error|git:)/i.test(each)) ?? lines[0] ?? 'no reason given';
    return line
        .replace(/^(fatal|error|git): /i, '')
        .replace(/\S+:\/\/\S+|\S+@\S+|'(?:\/|[A-Z]:)[^']*'|(?<=^|[\s"(])(?:\/|[A-Z]:[\\/])\S+/g, '…')
        .replace(/[.\s]+$/, '');
}


/***/ })

};
