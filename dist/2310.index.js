export const id = 2310;
export const ids = [2310];
export const modules = {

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
