export const id = 4008;
export const ids = [4008];
export const modules = {

/***/ 4008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withBase: () => (/* binding */ withBase)
});

// EXTERNAL MODULE: ./src/config/paths.ts
var paths = __webpack_require__(1066);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/read/base/base.ts + 3 modules
var base_base = __webpack_require__(2863);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/read/base/scratch.ts



/** Temporary folders that only this user can read, and the work that fills them. Both end with the run. */
class Scratch {
    #folders = [];
    #controller = new AbortController();
    constructor() {
        process.once('exit', this.close);
    }
    get signal() {
        return this.#controller.signal;
    }
    newFolder() {
        this.signal.throwIfAborted();
        const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'sdtm-gate-base-'));
        this.#folders.push(folder);
        return folder;
    }
    close = () => {
        process.off('exit', this.close);
        this.#controller.abort();
        for (const folder of this.#folders.splice(0))
            (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
    };
}

// EXTERNAL MODULE: ./src/read/base/study.ts
var base_study = __webpack_require__(3505);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/read/base/tree.ts
var base_tree = __webpack_require__(2274);
// EXTERNAL MODULE: ./src/config/settings.ts
var config_settings = __webpack_require__(4661);
;// CONCATENATED MODULE: ./src/review/policy-details.ts

/** One line for each setting that differs, such as "fail-on: error → never". */
function settingChanges(before, after) {
    const [earlier, later] = [new Map(flatten(before)), new Map(flatten(after))];
    return [...new Set([...later.keys(), ...earlier.keys()])]
        .filter((name) => earlier.get(name) !== later.get(name))
        .map((name) => `${name}: ${earlier.get(name) ?? 'not set'} → ${later.get(name) ?? 'not set'}`);
}
function flatten(settings) {
    const leaves = (name, value) => {
        if (Array.isArray(value))
            return [[name, `[${value.join(', ')}]`]];
        if (typeof value !== 'object' || value === null)
            return [[name, String(value)]];
        return Object.entries(value).flatMap(([key, inner]) => leaves(`${name}.${key}`, inner));
    };
    return Object.entries(settings).flatMap(([name, value]) => leaves((0,config_settings/* toKebabCase */.fX)(name), value));
}
/** One line for each rule and dataset whose waivers differ. Keys, values and reasons may name a subject, and stay out. */
function waiverChanges(before, after) {
    const onlyIn = (some, others) => {
        const known = new Set(others.map((entry) => JSON.stringify(entry)));
        const unknown = some.filter((entry) => !known.has(JSON.stringify(entry)));
        return new Set(unknown.map(({ rule, dataset }) => `${rule} in ${dataset ?? 'every dataset'}`));
    };
    const [added, removed] = [onlyIn(after, before), onlyIn(before, after)];
    return [...new Set([...added, ...removed])].map((about) => {
        const verb = !removed.has(about) ? 'added' : added.has(about) ? 'changed' : 'removed';
        return `waiver ${verb}: ${about}`;
    });
}

// EXTERNAL MODULE: ./src/pipeline/configuration.ts
var pipeline_configuration = __webpack_require__(8220);
// EXTERNAL MODULE: ./src/pipeline/rulebook.ts
var rulebook = __webpack_require__(4515);
// EXTERNAL MODULE: ./src/review/waivers/names.ts
var names = __webpack_require__(506);
;// CONCATENATED MODULE: ./src/pipeline/stage.ts







/** Folders that hold no rules, however many files they have. */
const SET_ASIDE = /^(\..*|positive|negative|node_modules)$/;
const RULE_FILE = /\.(ya?ml|json|csv)$/i;
const MAX_DEPTH = 32;
/**
 * The base's configuration, waivers and rules, copied to a folder that stands for the whole file system. They are then
 * found and read just as the head's are. What the base has no version of is the head's.
 */
class Stage {
    tree;
    request;
    #folder;
    constructor(tree, request, scratch) {
        this.tree = tree;
        this.request = request;
        this.#folder = scratch.newFolder();
    }
    /** Puts in place every file that could be the configuration or the waivers beside it, and returns those of the base. */
    async prepare() {
        const { root, flags, config } = this.request;
        const named = (flags.path ?? []).map((path) => (0,paths/* onDisk */.FC)(root, path));
        const starts = [root, ...named.map((path) => ((0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.statSync)(path).isFile() ? (0,external_node_path_.dirname)(path) : path))];
        const given = config ? (0,paths/* onDisk */.FC)(root, config) : undefined;
        for (const folder of new Set([...starts, ...(given ? [(0,external_node_path_.dirname)(given)] : [])].flatMap(withAncestors))) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(this.#staged(folder), (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')) ? '.git' : ''), { recursive: true });
            for (const name of [...config_settings/* CONFIG_FILE_NAMES */.HR, ...names/* WAIVERS_FILE_NAMES */.Y]) {
                const path = (0,external_node_path_.join)(folder, name);
                if ((0,paths/* isWithin */.UO)(this.tree.head, path))
                    await this.#copyFromBase(path);
                else if ((0,external_node_fs_.existsSync)(path))
                    (0,external_node_fs_.copyFileSync)(path, this.#staged(path));
            }
        }
        const isShared = given !== undefined && (await this.#locate(given)) === given;
        if (isShared)
            (0,external_node_fs_.copyFileSync)(given, this.#staged(given));
        return {
            ...this.request,
            root: this.#staged(root),
            config: given === undefined ? config : (0,external_node_fs_.existsSync)(this.#staged(given)) && (0,paths/* shownPath */.pS)(root, given),
            flags: { ...flags, ...(flags.path && { path: named.map((path) => (0,paths/* shownPath */.pS)(root, path)) }) },
        };
    }
    /** The base's configuration, and where the files that it names are. Rejects with UsageError if it has a mistake. */
    async read(staged) {
        let configuration = await (0,pipeline_configuration/* readConfiguration */.TD)(staged);
        const { file } = configuration;
        if (file?.settings.ct !== undefined) {
            // Whether `ct` is a path from the configuration depends on a file being there.
            const path = this.inHead((0,paths/* onDisk */.FC)((0,external_node_path_.dirname)(file.path), file.settings.ct));
            if ((0,external_node_fs_.existsSync)(path) && (await this.#locate(path)) !== this.#staged(path))
                this.#copy(path, this.#staged(path));
            configuration = await (0,pipeline_configuration/* readConfiguration */.TD)(staged);
        }
        const locate = (path) => path === undefined ? Promise.resolve(undefined) : this.#locate(this.inHead(path));
        const { waivers, rules, terminology } = (0,pipeline_configuration/* sourcesOf */.u0)(configuration);
        const sources = { waivers: await locate(waivers), rules: new Array(), terminology };
        for (const path of rules)
            sources.rules.push(...[await locate(path)].filter((found) => found !== undefined));
        if (terminology !== undefined)
            sources.terminology = (await locate(terminology)) ?? this.inHead(terminology);
        return { configuration, sources };
    }
    inHead(path) {
        return (0,paths/* isWithin */.UO)(this.#folder, path) ? (0,external_node_path_.join)((0,external_node_path_.parse)(this.request.root).root, (0,external_node_path_.relative)(this.#folder, path)) : path;
    }
    /** The base's copy; the head's own, if that serves both; undefined for what the change adds. */
    async #locate(path) {
        if (!(0,paths/* isWithin */.UO)(this.tree.head, path))
            return path;
        if (await this.#copyFromBase(path))
            return this.#staged(path);
        return (0,external_node_fs_.existsSync)(path) && !this.tree.isVersioned(path) ? path : undefined;
    }
    async #copyFromBase(path) {
        const isRule = (file) => RULE_FILE.test(file) &&
            !(0,paths/* shownPath */.pS)(path, file)
                .split('/')
                .some((step) => SET_ASIDE.test(step));
        await this.tree.provide(path, (file) => (file === path || isRule(file) ? 'content' : undefined));
        if (!(0,external_node_fs_.existsSync)((0,base_tree/* inBase */.p3)(this.tree, path)))
            return false;
        this.#copy((0,base_tree/* inBase */.p3)(this.tree, path), this.#staged(path));
        return true;
    }
    #copy(source, destination, depth = 0) {
        if (!(0,external_node_fs_.existsSync)(source) || depth > MAX_DEPTH)
            return;
        const stats = (0,external_node_fs_.statSync)(source);
        if (stats.isDirectory()) {
            for (const name of (0,external_node_fs_.readdirSync)(source).filter((each) => !SET_ASIDE.test(each)))
                this.#copy((0,external_node_path_.join)(source, name), (0,external_node_path_.join)(destination, name), depth + 1);
        }
        else if (stats.isFile() && !(0,external_node_fs_.existsSync)(destination) && (depth === 0 || RULE_FILE.test((0,external_node_path_.basename)(source)))) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(destination), { recursive: true });
            (0,external_node_fs_.copyFileSync)(source, destination);
        }
    }
    #staged(path) {
        return (0,external_node_path_.join)(this.#folder, (0,external_node_path_.relative)((0,external_node_path_.parse)(path).root, path));
    }
}
function withAncestors(folder) {
    return (0,external_node_path_.dirname)(folder) === folder ? [folder] : [folder, ...withAncestors((0,external_node_path_.dirname)(folder))];
}

;// CONCATENATED MODULE: ./src/pipeline/base-rulebook.ts
// How the base's configuration, waivers and rules differ from the head's.












async function compareRulebooks(base, head, context) {
    const { root, configFrom } = context.request;
    const { configuration, sources } = head.rulebook;
    const files = await (0,rulebook/* policyFilesOf */.fW)(configuration, sources, (path) => (0,paths/* shownPath */.pS)(root, path));
    try {
        const homes = [
            ...(configuration.file ? [(0,external_node_path_.dirname)(configuration.file.path)] : []),
            ...head.studies.map(({ folder }) => folder),
            root,
        ];
        // A configuration that is kept outside any repository leaves the study's to be asked.
        const home = homes.find((folder) => (0,paths/* topOfRepository */.Xb)(folder) !== undefined) ?? root;
        return await compareWithTree(await base.treeOf(home), head, files, context);
    }
    catch (error) {
        const reason = (0,base_base/* whyUnavailable */.FW)(error);
        if (configFrom === 'base')
            throw new usage_error/* UsageError */.e(`config-from is "base", but the base's configuration cannot be had. ${reason}`);
        const notes = files.length > 0 ? ["The configuration, waivers and rules could not be compared with the base's."] : [];
        return { notes, inHead: (path) => path };
    }
}
async function compareWithTree(tree, head, files, context) {
    const { request, scratch, planOf, isFolder } = context;
    const judgedBy = request.configFrom;
    const beyond = files.find(({ path }) => (0,paths/* isWithin */.UO)(request.root, path) && !(0,paths/* isWithin */.UO)(tree.head, path));
    if (judgedBy === 'base' && isFolder && beyond)
        throw new usage_error/* UsageError */.e(`It is a study's folder, and has no version of ${beyond.file}. Give a copy of the repository.`);
    const stage = new Stage(tree, request, scratch);
    const inHead = (path) => stage.inHead(path);
    const staged = await stage.prepare();
    let changes;
    try {
        const { configuration, sources } = await stage.read(staged);
        changes = changesBetween(await (0,rulebook/* policyFilesOf */.fW)(configuration, sources, (path) => (0,paths/* shownPath */.pS)(request.root, inHead(path))), files);
        if (changes.length === 0)
            return { notes: [], inHead };
        const base = await planOf(await (0,rulebook/* loadRulebook */.wK)(request, configuration, sources));
        return {
            change: { judgedBy, changes: withDetails(changes, base.rulebook, head.rulebook), head, base },
            notes: [],
            inHead,
        };
    }
    catch (error) {
        if (!(error instanceof usage_error/* UsageError */.e))
            throw error;
        const mistake = error.message.replaceAll(staged.root, '.');
        if (judgedBy === 'base')
            throw new usage_error/* UsageError */.e(mistake);
        // The head's rulebook works, so it is not the base's.
        changes ??= files
            .filter(({ path }) => path === head.rulebook.configuration.file?.path)
            .map(({ file, kind }) => ({ file, kind, status: 'changed' }));
        const notes = [`What the change silences is not known, since the base's configuration cannot be used: ${mistake}`];
        return { change: { judgedBy, changes, head, base: undefined }, notes, inHead };
    }
}
/** Whether a run on this study alone would be judged otherwise in the base, or that cannot be told. */
async function policyDiffers(base, study, general, scratch) {
    const request = { ...general, flags: { ...general.flags, path: [study.path] } };
    try {
        const stage = new Stage(await base.treeOf(study.folder), request, scratch);
        const earlier = await stage.read(await stage.prepare());
        const later = await (0,pipeline_configuration/* readConfiguration */.TD)(request);
        const shown = (path) => (0,paths/* shownPath */.pS)(request.root, stage.inHead(path));
        const before = await (0,rulebook/* policyFilesOf */.fW)(earlier.configuration, earlier.sources, shown);
        return changesBetween(before, await (0,rulebook/* policyFilesOf */.fW)(later, (0,pipeline_configuration/* sourcesOf */.u0)(later), shown)).length > 0;
    }
    catch (error) {
        if (error instanceof base_tree/* BaseUnavailable */.G5 || error instanceof usage_error/* UsageError */.e)
            return true;
        throw error;
    }
}
function withDetails(changes, before, after) {
    const entriesOf = ({ waivers }) => waivers?.waivers.map(({ entry }) => entry) ?? [];
    const [earlier, later] = [before.configuration.file, after.configuration.file];
    return changes.map((change) => {
        if (change.file === (later ?? earlier)?.file)
            return { ...change, details: settingChanges(earlier?.settings ?? {}, later?.settings ?? {}) };
        if (change.file === (after.waivers ?? before.waivers)?.file)
            return { ...change, details: waiverChanges(entriesOf(before), entriesOf(after)) };
        return change;
    });
}
/** Line endings aside, which a checkout on Windows changes. */
function changesBetween(before, after) {
    const textOf = ({ path }) => (0,external_node_fs_.readFileSync)(path, 'latin1').replaceAll('\r\n', '\n');
    const earlier = new Map(before.map((each) => [each.file, each]));
    const later = new Map(after.map((each) => [each.file, each]));
    const kinds = ['configuration', 'waivers', 'rules'];
    return [...new Map([...earlier, ...later]).values()]
        .flatMap(({ file, kind }) => {
        const [was, is] = [earlier.get(file), later.get(file)];
        if (!was || !is)
            return [{ file, kind, status: is ? 'added' : 'removed' }];
        return was.path === is.path || textOf(was) === textOf(is) ? [] : [{ file, kind, status: 'changed' }];
    })
        .sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || (0,wording/* compareText */.n6)(a.file, b.file));
}

// EXTERNAL MODULE: ./src/read/discovery/discover.ts
var discover = __webpack_require__(2310);
// EXTERNAL MODULE: ./src/read/discovery/globs.ts
var discovery_globs = __webpack_require__(9378);
// EXTERNAL MODULE: ./src/read/discovery/names.ts
var discovery_names = __webpack_require__(1601);
// EXTERNAL MODULE: ./src/read/discovery/search.ts + 1 modules
var search = __webpack_require__(7218);
// EXTERNAL MODULE: ./src/read/file-name.ts
var file_name = __webpack_require__(2998);
;// CONCATENATED MODULE: ./src/pipeline/removed-studies.ts











/** The folders where this run would have found a study in the base, and whose datasets are all gone. */
async function findRemovedStudies(base, { rulebook, studies }, root) {
    const { settings } = rulebook.configuration;
    const checked = new Set(studies.map(({ folder }) => folder));
    const named = settings.path?.map((path) => (0,paths/* onDisk */.FC)(root, path)) ?? [];
    const places = (named.length > 0 ? named : [root]).filter((place) => (0,external_node_fs_.statSync)(place).isDirectory() && (place === root || !checked.has(place)));
    const globs = await (0,discovery_globs/* compileGlobs */.t)(settings, [root, ...places]);
    const isGone = (path) => !checked.has((0,external_node_path_.dirname)(path)) && !(0,external_node_fs_.existsSync)(path) && globs.includes(path) && !globs.excludes(path);
    const needOf = (path) => {
        const { isReadable, dataset } = (0,file_name/* parseFileName */.Px)(path);
        if (!isReadable || !(0,discovery_names/* isTabulationName */.J2)(dataset) || !isGone(path))
            return undefined;
        // Only its content tells a dataset from a specification called ae.csv.
        return /\.(csv|json)$/i.test(path) ? 'content' : 'name';
    };
    const removedBelow = async (place) => {
        const tree = await base.treeOf(place);
        if (!(0,paths/* isWithin */.UO)(tree.head, place))
            return [];
        await tree.provide(place, needOf);
        const { studies: earlier } = await (0,discover.discoverStudies)([], { root: (0,base_tree/* inBase */.p3)(tree, place) });
        return earlier
            .filter(({ files }) => files.every(({ path }) => isGone((0,base_tree/* inHead */.KE)(tree, path))))
            .map(({ folder }) => (0,base_tree/* inHead */.KE)(tree, folder))
            .filter((folder) => ![...checked].some((study) => (0,search/* isInSplitFolder */.Au)(folder, study)));
    };
    const removed = new Set();
    for (const place of places) {
        try {
            for (const folder of await removedBelow(place))
                removed.add((0,paths/* shownPath */.pS)(root, folder));
        }
        catch (error) {
            // Either no dataset is gone, or the base cannot be had, which each study's comparison says.
            (0,base_base/* whyUnavailable */.FW)(error);
        }
    }
    return [...removed].sort(wording/* compareText */.n6);
}

;// CONCATENATED MODULE: ./src/pipeline/base.ts







/** Opens the base, compares its rulebook with the head's, and starts the work under the one that is to judge. */
async function withBase(name, request, rulebook, discover, start) {
    const { root, configFrom } = request;
    const folder = (0,base_base/* baseFolder */.YR)(name, root);
    const namedBy = ({ rulebook: { configuration } }) => (configuration.settings.path ?? []).map((path) => (0,paths/* onDisk */.FC)(root, path));
    const planOf = async (book) => ({
        rulebook: book,
        ...(await discover(book.configuration.settings, folder)),
    });
    const head = await planOf(rulebook).catch((error) => {
        // A change that leaves no study to check is one for the base's configuration to judge.
        if (configFrom === 'base' && error instanceof usage_error/* UsageError */.e)
            return { rulebook, studies: [], notes: [] };
        throw error;
    });
    const scratch = new Scratch();
    try {
        const base = await (0,base_base/* openBase */.m)(name, { root, named: namedBy(head), studies: head.studies.map((study) => study.folder) }, scratch);
        const { change, notes, inHead } = await compareRulebooks(base, head, {
            request,
            scratch,
            planOf,
            isFolder: folder !== undefined,
        });
        const judging = configFrom === 'head' ? head : (change?.base ?? (head.studies.length > 0 ? head : await planOf(rulebook)));
        const versionOf = async (study, need) => {
            const options = {
                ...judging.rulebook.configuration.settings,
                root,
                named: namedBy(judging),
                studies: judging.studies,
                need,
            };
            try {
                return { study: await (0,base_study.findBaseStudy)(await base.treeOf(study.folder), study, options) };
            }
            catch (error) {
                return { unavailableBecause: (0,base_base/* whyUnavailable */.FW)(error) };
            }
        };
        const hasOwnPolicyChanged = (study) => policyDiffers(base, study, request, scratch);
        const removedStudies = () => findRemovedStudies(base, judging, root);
        const isItself = folder === root || head.studies.some((study) => study.folder === folder);
        if (isItself)
            notes.push(`The base, ${name}, is the very folder that is checked, so nothing can be new.`);
        return await start(judging, {
            name,
            notes,
            policyChange: change,
            inHead,
            versionOf,
            removedStudies,
            hasOwnPolicyChanged,
        });
    }
    finally {
        scratch.close();
    }
}


/***/ })

};
