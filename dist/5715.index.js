export const id = 5715;
export const ids = [5715];
export const modules = {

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


/***/ })

};
