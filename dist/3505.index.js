export const id = 3505;
export const ids = [3505];
export const modules = {

/***/ 3505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findBaseStudy: () => (/* binding */ findBaseStudy),
/* harmony export */   inputsOf: () => (/* binding */ inputsOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1066);
/* harmony import */ var _discovery_define_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9733);
/* harmony import */ var _discovery_globs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9378);
/* harmony import */ var _discovery_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1601);
/* harmony import */ var _discovery_notes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3492);
/* harmony import */ var _discovery_search_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7218);
/* harmony import */ var _discovery_study_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3702);
/* harmony import */ var _discovery_workspace_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9684);
/* harmony import */ var _file_name_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2998);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2274);












/** Finds the study at the same path in the base, as it would be found there. Undefined if the base has none. */
async function findBaseStudy(tree, head, options) {
    if (!(0,_config_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(tree.head, head.folder))
        return undefined;
    await provideStudy(tree, head, options.need);
    const folder = (0,_tree_js__WEBPACK_IMPORTED_MODULE_11__/* .inBase */ .p3)(tree, head.folder);
    if (!(0,_config_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)(folder))
        return undefined;
    const search = await searchIn(tree, options);
    const found = (await (0,_discovery_search_js__WEBPACK_IMPORTED_MODULE_7__/* .searchFolder */ .tm)(folder, true, search)).find((study) => study.folder.path === folder);
    if (!found)
        return undefined;
    const given = new Set([...head.files, ...head.splitCopies].map(({ file }) => (0,_file_name_js__WEBPACK_IMPORTED_MODULE_10__/* .parseFileName */ .Px)(file).dataset));
    const datasets = found.datasets.filter(({ dataset }) => !head.isPartial || given.has(dataset));
    const study = { ...found, datasets, isPartial: head.isPartial };
    const files = (0,_discovery_study_files_js__WEBPACK_IMPORTED_MODULE_8__/* .toStudyFiles */ .G)(study, defineOf(study, head, tree, options, search), search);
    // A define.xml that lies outside the base serves both versions.
    const shared = head.define && !files.define && !(0,_config_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(tree.head, head.define.path) ? head.define : undefined;
    const same = new Set(shared ? [shared.file] : []);
    for (const { path, file } of inputsOf(files))
        if (await tree.isSame((0,_tree_js__WEBPACK_IMPORTED_MODULE_11__/* .inHead */ .KE)(tree, path)))
            same.add(file);
    return { files: shared ? { ...files, define: shared } : files, same };
}
/** Every file whose content the study depends on. */
function inputsOf({ files, splitCopies, define, folderFiles, hasCoreLayout }) {
    const layout = hasCoreLayout ? folderFiles.filter(({ path }) => describesLayout((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path))) : [];
    return [...files, ...splitCopies, ...(define ? [define] : []), ...layout];
}
function describesLayout(name) {
    return (0,_discovery_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isCoreMetadata */ .t9)(name) || name === '.env';
}
/** Around the study, only what tells whose define.xml a file is. */
async function provideStudy(tree, head, need) {
    const isDefine = (path) => path === head.define?.path || /define.*\.xml$/i.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
    await tree.provide(head.folder, (path) => {
        const isOwn = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === head.folder || (0,_discovery_search_js__WEBPACK_IMPORTED_MODULE_7__/* .isInSplitFolder */ .Au)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), head.folder);
        if (!isOwn)
            return undefined;
        return (0,_file_name_js__WEBPACK_IMPORTED_MODULE_10__/* .parseFileName */ .Px)(path).isReadable || /\.xml$|[\\/]\.env$/i.test(path) ? need : 'name';
    });
    if (head.define)
        await tree.provide(head.define.path, () => need);
    const around = head.folder === tree.head ? head.folder : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(head.folder);
    await tree.provide(around, (path) => {
        const isNear = [around, head.folder].includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))) || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === around;
        if (!isNear)
            return undefined;
        if (isDefine(path))
            return need;
        return (0,_file_name_js__WEBPACK_IMPORTED_MODULE_10__/* .parseFileName */ .Px)(path).isReadable ? 'name' : undefined;
    });
}
class BaseWorkspace extends _discovery_workspace_js__WEBPACK_IMPORTED_MODULE_9__/* .Workspace */ .a {
    tree;
    headRoot;
    constructor(tree, headRoot) {
        super(tree.base);
        this.tree = tree;
        this.headRoot = headRoot;
        // Unchanged files may be links to the head's.
        this.admit(tree.head);
    }
    shown(path) {
        return (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .shownPath */ .pS)(this.headRoot, (0,_tree_js__WEBPACK_IMPORTED_MODULE_11__/* .inHead */ .KE)(this.tree, path));
    }
}
async function searchIn(tree, options) {
    const workspace = new BaseWorkspace(tree, options.root);
    const globs = await (0,_discovery_globs_js__WEBPACK_IMPORTED_MODULE_4__/* .compileGlobs */ .t)(options, [options.root, ...options.named]);
    return {
        workspace,
        globs: {
            excludes: (path) => globs.excludes((0,_tree_js__WEBPACK_IMPORTED_MODULE_11__/* .inHead */ .KE)(tree, path)),
            includes: (path) => globs.includes((0,_tree_js__WEBPACK_IMPORTED_MODULE_11__/* .inHead */ .KE)(tree, path)),
        },
        notes: new _discovery_notes_js__WEBPACK_IMPORTED_MODULE_6__/* .Notes */ .u((path) => workspace.shown(path)),
    };
}
function defineOf(study, head, tree, { studies }, search) {
    const path = head.define && (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(tree.head, head.define.path) ? (0,_tree_js__WEBPACK_IMPORTED_MODULE_11__/* .inBase */ .p3)(tree, head.define.path) : undefined;
    if (path !== undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return { name: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), path, isLink: false, isGiven: head.isDefineGiven };
    if (head.isDefineGiven)
        return undefined;
    const places = studies.map(({ folder }) => ({ path: (0,_tree_js__WEBPACK_IMPORTED_MODULE_11__/* .inBase */ .p3)(tree, folder), files: [], subfolders: [] }));
    return (0,_discovery_define_file_js__WEBPACK_IMPORTED_MODULE_3__/* .findDefine */ .$)(study.folder, places, search);
}


/***/ }),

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


/***/ })

};
