export const id = 8775;
export const ids = [8775,3505,2486,5990];
export const modules = {

/***/ 2863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  YR: () => (/* binding */ baseFolder),
  m: () => (/* binding */ openBase),
  FW: () => (/* binding */ whyUnavailable)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/paths.ts
var paths = __webpack_require__(1066);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/read/digest.ts
var digest = __webpack_require__(2486);
// EXTERNAL MODULE: ./src/read/discovery/discover.ts
var discover = __webpack_require__(2310);
// EXTERNAL MODULE: ./src/read/base/tree.ts
var tree = __webpack_require__(2274);
// EXTERNAL MODULE: ./src/read/git/command.ts
var command = __webpack_require__(5990);
;// CONCATENATED MODULE: ./src/read/git/commit.ts


const FETCH_SECONDS = 300;
const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i;
/** The id of the commit that a ref names. One that the clone lacks is fetched from its remote, and no ref is moved. */
async function findCommit(ref, call) {
    if (/^-|\p{Cc}/u.test(ref))
        throw unknown(ref);
    const local = await commitOf(ref, call);
    if (local)
        return local;
    // A shallow clone denies that its oldest commit has a parent, but the commit itself still names it.
    const child = /^(.+)[~^]1?$/.exec(ref)?.[1];
    if (child !== undefined) {
        const { stdout } = await (0,command.git)(['cat-file', 'commit', await findCommit(child, call)], call);
        const parent = /^tree \w+\nparent (\w+)/.exec(stdout.toString())?.[1];
        if (parent === undefined)
            throw new tree/* BaseUnavailable */.G5(`${child} is the first commit, so there is no ${ref}.`);
        return findCommit(parent, call);
    }
    const remotes = (await answer(['remote'], call)).split('\n').filter((name) => /^\w/.test(name));
    const remote = remotes.find((name) => ref.startsWith(`${name}/`)) ?? (remotes.includes('origin') ? 'origin' : remotes[0]);
    if (remote === undefined)
        throw unknown(ref);
    if (COMMIT_ID.test(ref))
        return fetchCommit(ref, remote, call);
    const name = ref.startsWith(`${remote}/`) ? ref.slice(remote.length + 1) : ref;
    const tracked = await commitOf(`refs/remotes/${remote}/${name}`, call);
    if (tracked)
        return tracked;
    const id = await idOnRemote(name, remote, call);
    if (id === undefined)
        throw unknown(ref);
    return (await commitOf(id, call)) || fetchCommit(id, remote, call);
}
function unknown(ref) {
    return new tree/* BaseUnavailable */.G5(`"${ref}" is neither a folder nor a commit, branch or tag of the repository.`);
}
async function answer(args, call) {
    const { isOk, stdout } = await (0,command.git)(args, call);
    return isOk ? stdout.toString().trim() : '';
}
async function commitOf(ref, call) {
    const id = await answer(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`], call);
    return COMMIT_ID.test(id) ? id : '';
}
async function idOnRemote(name, remote, call) {
    if (/[\s*?[\\:~^]/.test(name))
        return undefined;
    const names = name.startsWith('refs/') ? [name] : [`refs/heads/${name}`, `refs/tags/${name}`];
    const { isOk, stdout, complaint } = await (0,command.git)(['ls-remote', '--', remote, ...names], call);
    if (!isOk)
        throw new tree/* BaseUnavailable */.G5(`The clone lacks "${name}", and ${remote} could not be asked: ${complaint}.`);
    const listed = stdout.toString().split('\n');
    return listed.map((line) => line.split('\t')).find(([, found = '']) => names.includes(found))?.[0];
}
async function fetchCommit(id, remote, call) {
    // A depth would make a whole clone shallow.
    const depth = (await answer(['rev-parse', '--is-shallow-repository'], call)) === 'true' ? ['--depth=1'] : [];
    const fetch = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--refmap=', ...depth, '--', remote, id];
    const { complaint } = await (0,command.git)(fetch, { ...call, seconds: FETCH_SECONDS });
    const commit = await commitOf(id, call);
    if (commit)
        return commit;
    throw new tree/* BaseUnavailable */.G5(`The clone lacks commit ${id.slice(0, 12)}, and it could not be fetched from ${remote}: ${complaint}.`);
}

// EXTERNAL MODULE: ./src/data/remember.ts
var remember = __webpack_require__(8841);
;// CONCATENATED MODULE: ./src/read/git/snapshot.ts






const LINK_MODE = '120000';
const MAX_LINKS = 16;
const EXTRACTION_SECONDS = 900;
/** A Git LFS pointer is shorter than this. */
const POINTER_BYTES = 1024;
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.*\r?\n)*?oid sha256:([0-9a-f]{64})\r?\nsize (\d+)/;
/** One commit of a repository, read without touching the work tree or the index. */
class Snapshot {
    call;
    blobs;
    checkedOut;
    tracked;
    constructor(call, blobs, 
    /** The blob of each file of the work tree, where the index vouches for it. */
    checkedOut, tracked) {
        this.call = call;
        this.blobs = blobs;
        this.checkedOut = checkedOut;
        this.tracked = tracked;
    }
    /** `call.cwd` is the top of the repository. */
    static async of(ref, call) {
        const commit = await findCommit(ref, call);
        const list = async (...args) => (await read(args, call)).toString().split('\0').filter(Boolean);
        const [tree, index, touched] = await Promise.all([
            list('ls-tree', '-r', '-z', commit),
            list('ls-files', '--stage', '-v', '-z'),
            list('diff-files', '--name-only', '--ignore-submodules', '-z'),
        ]);
        const blobs = new Map();
        for (const [[mode, type, id = ''], path] of tree.map(fieldsAndPath))
            if (type === 'blob')
                blobs.set(path, { path, id, isLink: mode === LINK_MODE });
        const staged = index.map(fieldsAndPath).filter(([[, mode]]) => mode !== '160000');
        // Any tag but H marks a file whose changes git has been told to overlook.
        const checkedOut = new Map(staged.filter(([[tag]]) => tag === 'H').map(([[, , id = ''], path]) => [path, id]));
        for (const path of touched)
            checkedOut.delete(path);
        return new Snapshot(call, blobs, checkedOut, staged.map(([, path]) => path));
    }
    /** Whether the work tree has tracked files at or below a path. */
    tracks(path) {
        return this.tracked.some((file) => isAtOrBelow(file, path));
    }
    /** The files at and below a path, each with the rest of its own. Links are followed within the commit. */
    async filesAt(path) {
        const start = await this.#follow(path);
        if (start === undefined)
            return [];
        const file = this.blobs.get(start);
        if (file)
            return [{ rest: '', blob: file }];
        const files = [];
        for (const found of this.blobs.values()) {
            if (!isAtOrBelow(found.path, start))
                continue;
            const blob = found.isLink ? this.blobs.get((await this.#follow(found.path)) ?? '') : found;
            if (blob)
                files.push({ rest: start === '.' ? found.path : found.path.slice(start.length + 1), blob });
        }
        return files;
    }
    /** Whether a file of the work tree holds a blob's content. It is read only where the index cannot tell. */
    async isCheckedOutAt(blob, path, isLink) {
        const known = isLink ? undefined : this.checkedOut.get(path);
        if (known !== undefined)
            return known === blob.id;
        const onDisk = (0,external_node_path_.join)(this.call.cwd, path);
        const { size, lfs } = await this.#contentOf(blob);
        if ((0,external_node_fs_.statSync)(onDisk).size !== size)
            return false;
        if (lfs)
            return (await (0,digest.digestFile)(onDisk)) === lfs.sha256;
        return (await (0,digest.digestFile)(onDisk, blob.id.length === 40 ? 'sha1' : 'sha256', `blob ${size}\0`)) === blob.id;
    }
    /** Writes a blob's content to a new file; for a Git LFS pointer, what it points to. */
    async extract(blob, destination) {
        const { size, lfs } = await this.#contentOf(blob);
        const output = (0,external_node_fs_.openSync)(destination, 'w');
        try {
            const args = lfs ? ['lfs', 'smudge', '--', blob.path] : ['cat-file', 'blob', blob.id];
            const call = { ...this.call, seconds: EXTRACTION_SECONDS, input: lfs?.pointer, output };
            const { isOk, complaint } = await (0,command.git)(args, call);
            if (isOk && (0,external_node_fs_.statSync)(destination).size === size)
                return;
            const cause = complaint.includes('not a git command') ? 'git-lfs is not installed' : complaint;
            throw new tree/* BaseUnavailable */.G5(`The base's ${blob.path} could not be had from ${lfs ? 'Git LFS' : 'git'}: ${cause}.`);
        }
        finally {
            (0,external_node_fs_.closeSync)(output);
        }
    }
    async #contentOf({ id }) {
        const size = Number((await read(['cat-file', '-s', id], this.call)).toString());
        if (size >= POINTER_BYTES)
            return { size };
        const pointer = await read(['cat-file', 'blob', id], this.call);
        const [, sha256, realSize] = POINTER.exec(pointer.toString()) ?? [];
        return sha256 === undefined ? { size } : { size: Number(realSize), lfs: { pointer, sha256 } };
    }
    /** Undefined where links go round in a circle or lead out of the repository. */
    async #follow(path, hops = 0) {
        if (hops > MAX_LINKS || /^(\/|\.\.(\/|$))/.test(path))
            return undefined;
        const steps = path.split('/');
        for (let end = 1; end <= steps.length; end++) {
            const link = this.blobs.get(steps.slice(0, end).join('/'));
            if (!link?.isLink)
                continue;
            const target = (await read(['cat-file', 'blob', link.id], this.call)).toString();
            if (external_node_path_.posix.isAbsolute(target))
                return undefined;
            return this.#follow(external_node_path_.posix.join(external_node_path_.posix.dirname(link.path), target, ...steps.slice(end), '.'), hops + 1);
        }
        return path;
    }
}
async function read(args, call) {
    const { isOk, stdout, complaint } = await (0,command.git)(args, call);
    if (!isOk)
        throw new tree/* BaseUnavailable */.G5(`git could not read the base: ${complaint}.`);
    return stdout;
}
function fieldsAndPath(line) {
    const tab = line.indexOf('\t');
    return [line.slice(0, tab).split(' '), line.slice(tab + 1)];
}
function isAtOrBelow(path, folder) {
    return folder === '.' || path === folder || path.startsWith(`${folder}/`);
}

;// CONCATENATED MODULE: ./src/read/git/git-base.ts






/** A git ref as the base. Each folder is compared within the repository that it lies in. */
class GitBase {
    ref;
    scratch;
    #snapshots = new Map();
    constructor(ref, scratch) {
        this.ref = ref;
        this.scratch = scratch;
    }
    /** A new, empty copy of the repository at the ref. */
    async treeOf(folder) {
        const top = (0,paths/* topOfRepository */.Xb)(folder);
        if (top === undefined)
            throw new tree/* BaseUnavailable */.G5(`"${this.ref}" is not a folder, and the study is not in a git repository.`);
        const { signal } = this.scratch;
        const snapshot = await (0,remember/* remember */.k)(this.#snapshots, top, () => Snapshot.of(this.ref, { cwd: top, signal }));
        return new GitTree(top, this.scratch.newFolder(), snapshot, signal);
    }
}
/** Only changed files are written out. An unchanged one is a link to the work tree's, and one needed by name is empty. */
class GitTree {
    head;
    base;
    snapshot;
    signal;
    #same = new Set();
    constructor(head, base, snapshot, signal) {
        this.head = head;
        this.base = base;
        this.snapshot = snapshot;
        this.signal = signal;
    }
    async provide(path, needOf) {
        if (!(0,paths/* isWithin */.UO)(this.head, path))
            return;
        for (const { rest, blob } of await this.snapshot.filesAt((0,paths/* shownPath */.pS)(this.head, path))) {
            const headPath = (0,external_node_path_.join)(path, rest);
            const need = (0,paths/* isWithin */.UO)(path, headPath) ? needOf(headPath) : undefined;
            if (need)
                await this.#place(blob, headPath, need);
        }
    }
    isSame(headPath) {
        return Promise.resolve(this.#same.has(headPath));
    }
    isVersioned(headPath) {
        return this.snapshot.tracks((0,paths/* shownPath */.pS)(this.head, headPath));
    }
    async #place(blob, headPath, need) {
        const path = (0,paths/* shownPath */.pS)(this.head, headPath);
        const destination = (0,external_node_path_.join)(this.base, path);
        if ((0,external_node_fs_.existsSync)(destination))
            return;
        const isSame = need !== 'name' &&
            (0,external_node_fs_.existsSync)(headPath) &&
            (0,external_node_fs_.statSync)(headPath).isFile() &&
            (await this.snapshot.isCheckedOutAt(blob, path, (0,external_node_fs_.lstatSync)(headPath).isSymbolicLink()));
        this.signal.throwIfAborted();
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(destination), { recursive: true });
        if (isSame) {
            this.#same.add(headPath);
            linkOrCopy(headPath, destination);
        }
        else if (need === 'content')
            await this.snapshot.extract(blob, destination);
        else
            (0,external_node_fs_.writeFileSync)(destination, '');
    }
}
/** Windows lets only some users make links. */
function linkOrCopy(source, destination) {
    try {
        (0,external_node_fs_.symlinkSync)(source, destination);
    }
    catch {
        (0,external_node_fs_.copyFileSync)(source, destination);
    }
}

// EXTERNAL MODULE: ./src/read/system-error.ts
var system_error = __webpack_require__(5732);
;// CONCATENATED MODULE: ./src/read/base/base.ts










/** The folder that a `base` setting names, if it names one. A whole commit id never does, whatever the change adds. */
function baseFolder(name, root) {
    const path = (0,paths/* onDisk */.FC)(root, name);
    return !COMMIT_ID.test(name) && (0,paths/* isFolder */.lQ)(path) ? path : undefined;
}
async function openBase(name, head, scratch) {
    const folder = baseFolder(name, head.root);
    if (folder === undefined)
        return new GitBase(name, scratch);
    const pair = await counterpart(folder, head);
    const tree = {
        ...pair,
        provide: () => Promise.resolve(),
        isSame: async (path) => (0,external_node_fs_.existsSync)(path) && (0,digest.haveSameBytes)(path, (0,external_node_path_.join)(pair.base, (0,external_node_path_.relative)(pair.head, path))),
        isVersioned: () => true,
    };
    return { treeOf: () => Promise.resolve(tree) };
}
/** What a folder is an earlier version of: the repository, a folder above the studies, or the one study. */
async function counterpart(base, { root, named, studies }) {
    const [only, other] = studies;
    const above = [root, (0,paths/* topOfRepository */.Xb)(only ?? root) ?? root, ...named, ...named.map((path) => (0,external_node_path_.dirname)(path))];
    const holds = (head, study) => study !== head && (0,paths/* isWithin */.UO)(head, study) && (0,paths/* isFolder */.lQ)((0,external_node_path_.join)(base, (0,external_node_path_.relative)(head, study)));
    const head = above.find((folder) => studies.some((study) => holds(folder, study)));
    if (head !== undefined || only === undefined || other !== undefined)
        return { head: head ?? root, base };
    const [found, another] = await studiesIn(base);
    // In a copy of the repository from before the study was added, the one study found is a neighbour.
    const isNeighbour = found !== undefined && found !== base && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, (0,external_node_path_.relative)(base, found)));
    return found === undefined || another !== undefined || isNeighbour
        ? { head: root, base }
        : { head: only, base: found };
}
async function studiesIn(folder) {
    try {
        return (await (0,discover.discoverStudies)(['.'], { root: folder })).studies.map((study) => study.folder);
    }
    catch (error) {
        if (error instanceof usage_error/* UsageError */.e)
            return [];
        throw error;
    }
}
/** Why the base cannot be had, where an error means that. Any other is thrown again. */
function whyUnavailable(error) {
    if (error instanceof tree/* BaseUnavailable */.G5)
        return error.message;
    if (error instanceof usage_error/* UsageError */.e)
        return `The base cannot be judged. ${error.message}`;
    if ((0,system_error/* isSystemError */.O)(error))
        return `The base could not be read (${(0,system_error/* describeSystemError */.Z)(error)}).`;
    throw error;
}


/***/ }),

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


/***/ }),

/***/ 2486:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   digestFile: () => (/* binding */ digestFile),
/* harmony export */   haveSameBytes: () => (/* binding */ haveSameBytes)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);




const CHUNK_BYTES = 2 * 1024 * 1024;
/** The hash of a file, in hexadecimal. Git hashes a `header` before the content. */
async function digestFile(path, algorithm = 'sha256', header = '') {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update(header);
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path, { highWaterMark: CHUNK_BYTES }), hash);
    return hash.digest('hex');
}
async function haveSameBytes(a, b) {
    const [first, second] = await Promise.all([(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(a, { bigint: true }), (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(b, { bigint: true })]);
    if (first.size !== second.size)
        return false;
    if (first.ino !== 0n && first.ino === second.ino && first.dev === second.dev)
        return true;
    const size = Math.min(Number(first.size), CHUNK_BYTES);
    const [x, y] = [Buffer.allocUnsafe(size), Buffer.allocUnsafe(size)];
    const left = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open)(a);
    try {
        const right = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open)(b);
        try {
            for (;;) {
                const [{ bytesRead: m }, { bytesRead: n }] = await Promise.all([left.read(x), right.read(y)]);
                if (!x.subarray(0, m).equals(y.subarray(0, n)))
                    return false;
                if (m === 0)
                    return true;
            }
        }
        finally {
            await right.close();
        }
    }
    finally {
        await left.close();
    }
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
