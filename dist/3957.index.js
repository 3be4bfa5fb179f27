export const id = 3957;
export const ids = [3957];
export const modules = {

/***/ 7184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/** A whole file that a person saved: editors and Excel write UTF-16, UTF-8 with a byte order mark, or Windows-1252. */
function decodeText(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return new TextDecoder('utf-16le').decode(bytes);
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return new TextDecoder('utf-16be').decode(bytes);
    try {
        return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    }
    catch {
        // Streaming avoids a fast path in some versions of Node that reads 0x80 to 0x9F as Latin-1.
        return new TextDecoder('windows-1252').decode(bytes, { stream: true });
    }
}


/***/ }),

/***/ 4465:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ Study)
/* harmony export */ });
/* harmony import */ var _dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9724);
/* harmony import */ var _domain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(146);
/* harmony import */ var _grouped_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5814);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1677);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5668);





/** Everything that rules may look at. */
class Study {
    datasets;
    path;
    splitCopies;
    define;
    dictionaries;
    problems;
    fileNames;
    isPartial;
    #domains = new Map();
    constructor(content) {
        this.datasets = content.datasets.toSorted((a, b) => (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.name, b.name));
        this.path = content.path ?? '';
        this.splitCopies = content.splitCopies ?? [];
        this.define = content.define ?? null;
        this.dictionaries = content.dictionaries ?? {};
        this.problems = content.problems ?? [];
        this.fileNames = content.fileNames ?? [];
        this.isPartial = content.isPartial ?? false;
        const parts = (0,_grouped_js__WEBPACK_IMPORTED_MODULE_3__/* .grouped */ .z)(this.datasets, ({ domain }) => domain);
        for (const [domain, [first, ...others]] of parts) {
            if (first)
                this.#domains.set(domain, others.length === 0 ? first : new _dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .SplitDomain */ .ZB(domain, [first, ...others]));
        }
    }
    /** One dataset for each domain, its split parts together. */
    get domains() {
        return [...this.#domains.values()];
    }
    /** A domain, its split parts together. */
    domain(code) {
        return this.#domains.get(code);
    }
    /** A physical dataset. */
    dataset(name) {
        return this.datasets.find((dataset) => dataset.name === name);
    }
    /** Whether a file of this dataset or domain is there but could not be read: it is then neither absent nor whole. */
    isUnreadable(name) {
        return this.problems.some(({ kind, dataset }) => kind === 'unreadable' && dataset !== null && (dataset === name || (0,_domain_js__WEBPACK_IMPORTED_MODULE_1__/* .domainByName */ .BD)(dataset).domain === name));
    }
    /** Whether the study has no file of this domain at all. */
    lacks(domain) {
        return !this.domain(domain) && !this.isUnreadable(domain);
    }
    /** The filled values of a trial summary parameter. */
    trialSummary(parameter) {
        const ts = this.domain('TS');
        return ts?.text('TSVAL').valuesIn(ts.where('TSPARMCD', (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .equals */ .aI)(parameter)).and(ts.filled('TSVAL'))) ?? [];
    }
    /** The first STUDYID in DM, TS or any other dataset. */
    get id() {
        for (const dataset of [this.domain('DM'), this.domain('TS'), ...this.datasets]) {
            const id = dataset?.column('STUDYID').values.find(_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isFilled */ .lq);
            if (id !== undefined)
                return (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .toText */ .fE)(id);
        }
        return null;
    }
}


/***/ }),

/***/ 3957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readStudy: () => (/* binding */ readStudy)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/data/study.ts
var data_study = __webpack_require__(4465);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/standard/choose.ts + 1 modules
var choose = __webpack_require__(7829);
// EXTERNAL MODULE: ./src/read/discovery/study-files.ts
var study_files = __webpack_require__(3702);
// EXTERNAL MODULE: ./src/read/file-name.ts
var file_name = __webpack_require__(2998);
;// CONCATENATED MODULE: ./src/read/duplicates.ts



const fileOf = (dataset) => dataset.source?.file ?? dataset.name;
/**
 * Keeps each dataset once, from the file that is named for it. A stray copy such as ae_old.csv, which would otherwise
 * pass for a split part, counts as a second AE unless the names were declared.
 */
function withoutDuplicates(datasets, areNamesDeclared) {
    const isInOwnFile = (dataset) => (0,file_name/* parseFileName */.Px)(fileOf(dataset)).dataset === dataset.name;
    const isStray = ({ name, domain }) => !areNamesDeclared && !(name.startsWith(domain) && /^[A-Z0-9]+$/.test(name));
    const rank = (dataset) => (isStray(dataset) ? 2 : Number(!isInOwnFile(dataset)));
    const kept = new Map();
    const problems = [];
    for (const dataset of datasets.toSorted((a, b) => rank(a) - rank(b))) {
        const first = kept.get(dataset.name) ?? (isStray(dataset) ? kept.get(dataset.domain) : undefined);
        if (!first) {
            kept.set(dataset.name, dataset);
            continue;
        }
        problems.push({
            kind: 'duplicate-dataset',
            file: fileOf(dataset),
            dataset: first.name,
            message: fileOf(first) === fileOf(dataset)
                ? `${fileOf(first)} holds ${first.name} more than once. Only the first was checked.`
                : `${fileOf(dataset)} and ${fileOf(first)} both hold ${first.name}. Only the latter was checked.`,
            fix: 'Remove the one that is not meant or, if it is another dataset, give it its own name inside the file too.',
        });
    }
    return { datasets: [...kept.values()], problems };
}
/** Only the whole is checked record by record, so parts that do not add up to it would hide records. */
function unequalCopies(wholes, copies) {
    return wholes.flatMap((whole) => {
        const own = wholes.filter(({ name }) => name.startsWith(whole.name) && name !== whole.name);
        const isCopyOf = (copy, { name }) => (0,study_files/* isPartOf */.x)({ dataset: copy.name }, { dataset: name });
        const parts = copies.filter((copy) => isCopyOf(copy, whole) && !own.some((other) => isCopyOf(copy, other)));
        const total = parts.reduce((sum, part) => sum + part.recordCount, 0);
        if (parts.length === 0 || total === whole.recordCount)
            return [];
        const message = `${whole.name} has ${(0,wording/* counted */.hS)(whole.recordCount, 'record')}, but its parts in the split folder have ` +
            `${(0,wording/* counted */.hS)(total, 'record')} together. Only the whole was checked.`;
        const fix = `Split ${whole.name} again, so that each of its records is in exactly one part.`;
        return [{ kind: 'duplicate-dataset', file: fileOf(whole), dataset: whole.name, message, fix }];
    });
}

// EXTERNAL MODULE: ./src/read/file.ts + 6 modules
var file = __webpack_require__(2476);
// EXTERNAL MODULE: ./src/read/variable-types.ts
var variable_types = __webpack_require__(8738);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
;// CONCATENATED MODULE: ./src/read/xpt/start-threads.ts



/** Each thread reads the whole file, so beyond this many the reading outweighs the coding that they share. */
const USUAL_MOST_THREADS = 4;
const MOST_THREADS = 16;
/** A worker takes about as long to start and warm up as it saves on this many bytes. */
const MIN_STUDY_BYTES = 128e6;
const MIN_FILE_BYTES = 4e6;
/**
 * Threads for transport files of these sizes, if they would pay. `setting` overrules that: it is how many threads share
 * every file, this one among them. The caller closes them.
 */
async function startThreads(sizes, setting = process.env.SDTM_GATE_THREADS?.trim()) {
    if (setting && !(/^[1-9]\d*$/.test(setting) && Number(setting) <= MOST_THREADS)) {
        throw new usage_error/* UsageError */.e(`SDTM_GATE_THREADS must be a number from 1 to ${MOST_THREADS}, not "${setting}".`);
    }
    const sharedBytes = sizes.reduce((sum, size) => sum + (size >= MIN_FILE_BYTES ? size : 0), 0);
    const usual = sharedBytes < MIN_STUDY_BYTES ? 1 : Math.min((0,external_node_os_.availableParallelism)(), USUAL_MOST_THREADS);
    const count = setting ? Number(setting) : usual;
    if (count === 1 || sizes.length === 0)
        return undefined;
    const [{ Worker }, { RecordThreads }] = await Promise.all([Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 5919, 23)), __webpack_require__.e(/* import() */ 1278).then(__webpack_require__.bind(__webpack_require__, 1278))]);
    // A host program's own flags, such as --import or --input-type, are not meant for these workers.
    const workers = Array.from({ length: count - 1 }, () => new Worker((0,external_node_path_.join)(import.meta.dirname, 'thread.js'), { execArgv: [] }));
    return new RecordThreads(workers, setting ? 0 : MIN_FILE_BYTES);
}

;// CONCATENATED MODULE: ./src/read/study.ts









/** The datasets from which a study's standard can be told. */
const TELLING = ['TS', 'DM', 'TX'];
/** XPT version 8 is a finding instead. */
const UNSUBMITTABLE = {
    json: 'Dataset-JSON',
    ndjson: 'Dataset-JSON',
    dsjc: 'Dataset-JSON',
    csv: 'CSV',
    parquet: 'Parquet',
};
/** Reads a study's files and settles its standard. A file that cannot be read becomes a problem of the study. */
async function readStudy(found, options = {}) {
    const transportFiles = [...found.files, ...found.splitCopies].filter((input) => (0,file_name/* parseFileName */.Px)(input.file).extension === 'xpt' && !options.reuse?.(input));
    // They start up while define.xml is parsed.
    const threads = await startThreads(transportFiles.map(({ sizeBytes }) => sizeBytes));
    try {
        return await readWith(threads, found, options);
    }
    finally {
        await threads?.close();
    }
}
async function readWith(threads, found, options) {
    const core = found.hasCoreLayout
        ? (await Promise.all(/* import() */[__webpack_require__.e(8728), __webpack_require__.e(9081), __webpack_require__.e(2101)]).then(__webpack_require__.bind(__webpack_require__, 2101))).applyCoreLayout(found, options.configured)
        : undefined;
    const { files, configured } = core ?? { files: found, configured: options.configured };
    const { define, problems: defineProblems } = await readOptionalDefine(files.define);
    const read = async (input, typesOf) => options.reuse?.(input) ??
        (0,file/* readDatasetFile */.D)(input, { encoding: options.encoding, typesOf, threads }, (0,file_name/* isCsv */.V9)(input.file) ? core?.readCsv : undefined);
    // CSV takes its types from the standard, which TS may name: so CSV is read last, and its TS also beforehand.
    const inputs = [...files.files, ...files.splitCopies];
    const contents = new Map();
    const readAll = async (batch, typesOf) => {
        for (const input of batch) {
            options.onFile?.(input);
            contents.set(input.file, await read(input, typesOf));
        }
    };
    const datasetsOf = (batch) => batch.flatMap(({ file }) => contents.get(file)?.datasets ?? []);
    await readAll(inputs.filter((input) => !(0,file_name/* isCsv */.V9)(input.file)), (0,variable_types/* declaredTypes */.I)(define));
    const evidence = datasetsOf(files.files);
    for (const input of files.files.filter(({ file }) => (0,file_name/* isCsv */.V9)(file))) {
        if (TELLING.includes((0,file_name/* parseFileName */.Px)(input.file).dataset))
            evidence.push(...(await read(input, undefined)).datasets);
    }
    const choice = (0,choose/* chooseStandard */.$)({ configured, define: define ?? undefined, study: new data_study/* Study */.e({ datasets: evidence }) });
    await readAll(inputs.filter(({ file }) => (0,file_name/* isCsv */.V9)(file)), (0,variable_types/* declaredTypes */.I)(define, choice.standard));
    const isPartial = files.isPartial || options.isPartial === true;
    const { datasets, problems: duplicates } = withoutDuplicates(datasetsOf(files.files), core !== undefined);
    const splitCopies = datasetsOf(files.splitCopies);
    const kept = new Set([...datasets, ...splitCopies]);
    const fileProblems = inputs.flatMap(({ file }) => problemsOf(contents.get(file), kept));
    const areCopiesWhole = !isPartial && files.splitCopies.every((copy) => datasetsOf([copy]).length > 0);
    const study = new data_study/* Study */.e({
        path: files.path,
        datasets,
        splitCopies,
        define,
        dictionaries: options.dictionaries,
        problems: [
            ...files.problems,
            ...defineProblems,
            ...fileProblems,
            ...duplicates,
            ...(areCopiesWhole ? unequalCopies(datasets, splitCopies) : []),
        ],
        fileNames: files.folderFiles.map(({ path }) => (0,external_node_path_.basename)(path)),
        isPartial,
    });
    return { study, choice, notes: [...(core?.notes ?? []), ...formatNotes(datasets)], contents };
}
async function readOptionalDefine(input) {
    if (!input)
        return { define: null, problems: [] };
    const { readDefine } = await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(3970)]).then(__webpack_require__.bind(__webpack_require__, 3970));
    try {
        return { define: await readDefine(input), problems: [] };
    }
    catch (error) {
        const problem = {
            kind: 'define-unreadable',
            file: input.file,
            dataset: null,
            ...(0,file/* whyUnreadable */._)(error),
        };
        return { define: null, problems: [problem] };
    }
}
/** The rows of a duplicate that was set aside are not the study's, so problems that point at them go with it. */
function problemsOf(content, kept) {
    const { datasets = [], problems = [] } = content ?? {};
    const setAside = datasets.filter((dataset) => !kept.has(dataset)).map(({ name }) => name);
    return problems.filter(({ dataset, rows }) => !rows || dataset === null || !setAside.includes(dataset));
}
function formatNotes(datasets) {
    const formats = new Set(datasets.flatMap(({ source }) => (source && UNSUBMITTABLE[source.format]) ?? []));
    if (formats.size === 0)
        return [];
    return [`The study has datasets in ${(0,wording/* listed */.KE)([...formats])}. FDA still takes only XPT version 5.`];
}


/***/ }),

/***/ 7829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ chooseStandard)
});

// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
// EXTERNAL MODULE: ./src/data/value.ts
var value = __webpack_require__(1677);
// EXTERNAL MODULE: ./src/standard/guides.ts
var standard_guides = __webpack_require__(6780);
// EXTERNAL MODULE: ./src/standard/terminology.ts
var terminology = __webpack_require__(2706);
;// CONCATENATED MODULE: ./src/standard/evidence.ts





/** How define.xml and the SNDIGVER codelist spell each guide, once all but letters are removed. First match wins. */
const SPELLINGS = [
    [/^SEND.*(DART|REPRODUCTIVE)/, 'sendig-dart'],
    [/^SEND(IG)?AR$|^SEND.*ANIMALRULE/, 'sendig-ar'],
    [/^SEND.*GENET/, 'sendig-genetox'],
    [/^TIG|^TOBACCO/, 'tig'],
    [/^SEND/, 'sendig'],
    [/^SDTM.*(MD$|DEVICE)/, 'sdtmig-md'],
    [/^SDTM.*(AP$|ASSOCIATED)/, 'sdtmig-ap'],
    [/^SDTM(IG|IMPLEMENTATION.*|V|IGV|VERSION|IGVERSION)?$/, 'sdtmig'],
];
/** Of several guides, the one that covers the others comes first. */
const PRECEDENCE = ['sendig-dart', 'sendig-ar', 'sendig-genetox', 'tig', 'sendig', 'sdtmig', 'sdtmig-md', 'sdtmig-ap'];
/** The guide that define.xml or else TS names, or that the datasets give away. ADaM is a UsageError. */
function guideNamedBy(define, study) {
    if (study?.datasets.length && study.datasets.every(({ name }) => /^AD../.test(name))) {
        throw noRulesFor('The datasets are named as those of ADaM');
    }
    const defined = (define?.standards ?? []).flatMap(({ name, version }) => inDefine(name, version));
    const adam = define?.standards.find(({ name }) => letters(name).startsWith('ADAM'));
    if (adam && defined.length === 0)
        throw noRulesFor(`define.xml names ${(0,standard_guides/* standardTitle */.ww)(adam)}`);
    const summarised = [...inSummary(study, 'SNDIGVER', 'sendig'), ...inSummary(study, 'SDTIGVER', 'sdtmig')];
    // A supplement alone does not say which version of SDTMIG it supplements.
    const isWhole = ({ name }) => !name.startsWith('sdtmig-');
    const named = foremost(defined.filter(isWhole)) ?? foremost(summarised.filter(isWhole)) ?? foremost([...defined, ...summarised]);
    const sendSign = study && signOfSend(study);
    if (named)
        return named.name === 'tig' && sendSign ? { ...named, name: 'tig-send' } : named;
    if (sendSign === undefined)
        return undefined;
    return { name: 'sendig', version: standard_guides/* DEFAULT_SEND_GUIDE */.A0.version, reason: `the default for SEND, since ${sendSign}` };
}
/** The release that define.xml or else TS names. Of several, the latest. */
function releaseNamedBy(family, define, study) {
    const ts = study?.domain('TS');
    const defined = define?.terminology.filter(({ publishingSet }) => publishingSet.toLowerCase() === family) ?? [];
    const candidates = [
        ['named by define.xml', defined.map(({ release }) => release)],
        ['named by SNDCTVER in TS', family === 'send' ? study?.trialSummary('SNDCTVER') : []],
        ['named by TSVCDVER in TS', ts?.text('TSVCDVER').valuesIn(ts.where('TSVCDREF', (0,value/* matches */.cK)(/^CDISC/i)))],
    ];
    for (const [reason, texts = []] of candidates) {
        const date = texts
            .flatMap((text) => (0,terminology/* releaseDateIn */.nR)(text) ?? [])
            .sort()
            .at(-1);
        if (date !== undefined)
            return { date, reason };
    }
    return undefined;
}
function inDefine(spelling, version) {
    const name = guideName(spelling);
    if (name !== undefined)
        return versioned(name, version, 'named by define.xml');
    const typed = letters(spelling).toLowerCase();
    const meant = typed.startsWith('adam')
        ? undefined
        : ['sdtmig', 'sendig'].find((known) => (0,mod/* distance */.Io)(typed, known) <= 2);
    return meant === undefined
        ? []
        : versioned(meant, version, `named by define.xml, which spells it ${letters(spelling)}`);
}
function inSummary(study, parameter, usualName) {
    return (study?.trialSummary(parameter) ?? []).flatMap((value) => {
        const name = guideName(value) ?? usualName;
        return versioned(name === 'tig' && usualName === 'sendig' ? 'tig-send' : name, value, `named by ${parameter} in TS`);
    });
}
function guideName(spelling) {
    return SPELLINGS.find(([pattern]) => pattern.test(letters(spelling.replace(/\bv(ersion)?\b|\bv?\d.*/gi, ''))))?.[1];
}
function letters(text) {
    return text.toUpperCase().replace(/[^A-Z]|CDISC/g, '');
}
function versioned(name, text, reason) {
    const versions = text.match(/\d+(?:\.\d+)*/g) ?? [];
    // SDTMIG and SENDIG start at version 3; a lower number is the model's or a supplement's.
    const version = versions.find((number) => !/^(sdtm|send)ig$/.test(name) || /^[3-9](\.|$)/.test(number));
    return version === undefined ? [] : [{ name, version, reason }];
}
function foremost(guides) {
    const rank = ({ name }) => PRECEDENCE.indexOf(name === 'tig-send' ? 'tig' : name);
    return guides.toSorted((a, b) => rank(a) - rank(b) || (0,standard_guides/* compareVersions */.Zy)(b.version, a.version))[0];
}
function signOfSend(study) {
    const parameters = study.domain('TS')?.text('TSPARMCD').values ?? [];
    const dm = study.domain('DM');
    // A clinical study that misspells SSTDTC as STSTDTC is still a clinical study.
    if (parameters.includes('SSTDTC') || dm?.has('RACE') || dm?.has('COUNTRY'))
        return undefined;
    const parameter = ['STSTDTC', 'SNDIGVER', 'SNDCTVER'].find((code) => parameters.includes(code));
    if (parameter !== undefined)
        return `TS has ${parameter}`;
    if (study.domain('TX')?.has('TXPARMCD'))
        return 'the study has trial sets in TX';
    return dm?.has('SETCD') ? 'DM has SETCD' : undefined;
}
function noRulesFor(evidence) {
    return new usage_error/* UsageError */.e(`${evidence}, and there are no rules for ADaM. Give the folder of the study's SDTM or SEND datasets.`);
}

// EXTERNAL MODULE: ./src/standard/load.ts + 2 modules
var load = __webpack_require__(9007);
// EXTERNAL MODULE: ./src/standard/nci.ts
var nci = __webpack_require__(115);
;// CONCATENATED MODULE: ./src/standard/choose.ts





const CONFIGURED = 'set in the configuration';
const BY_DEFAULT = 'the default, since the study names none';
/** "2025-03-28", or "sdtmct-2025-03-28" as the CDISC Library names a release. */
const RELEASE = /^(?:(?:sdtm|send)ct-)?(\d{4}-\d\d?-\d\d?)$/i;
/** The configuration beats define.xml, which beats TS, which beats the defaults. */
function chooseStandard(sources) {
    const match = chooseGuide(sources);
    const { guide, declared } = match.value;
    const wanted = chooseTerminology(guide.terminologyFamily, sources);
    const standard = (0,load/* loadGuide */.T)(match.value, { terminology: wanted.value, overrides: sources.configured?.overrides });
    const { standsInFor, terminology } = standard;
    const isAsDeclared = declared.name === guide.name && declared.version === guide.version;
    return {
        standard,
        standardReason: isAsDeclared
            ? match.reason
            : standIn('the nearest bundled guide', (0,standard_guides/* standardTitle */.ww)(declared), match.reason),
        terminologyReason: standsInFor === null
            ? wanted.reason
            : standIn(terminology.release > standsInFor ? 'the next bundled release' : 'the newest bundled release', standsInFor, wanted.reason),
    };
}
function standIn(used, wanted, reason) {
    return `${used}, standing in for ${wanted}, ${reason}`;
}
function chooseGuide({ configured, define, study }) {
    if (configured?.standard !== undefined) {
        return { value: (0,standard_guides/* findGuide */.af)(configured.standard), reason: configured.from?.standard ?? CONFIGURED };
    }
    const named = guideNamedBy(define, study);
    if (named)
        return { value: (0,standard_guides/* nearestGuide */.nu)(named.name, named.version), reason: named.reason };
    return { value: (0,standard_guides/* findGuide */.af)(standard_guides/* DEFAULT_GUIDE */.FI.id), reason: BY_DEFAULT };
}
function chooseTerminology(family, { configured, define, study }) {
    if (configured?.ct !== undefined) {
        const value = RELEASE.exec(configured.ct)?.[1] ?? readRelease(family, configured.ct);
        return { value, reason: configured.from?.ct ?? CONFIGURED };
    }
    const named = releaseNamedBy(family, define, study);
    return named ? { value: named.date, reason: named.reason } : { value: undefined, reason: BY_DEFAULT };
}
/** Another family's file lacks most of the guide's codelists, so their values would go unchecked. */
function readRelease(family, file) {
    const terminology = (0,nci/* readNciTerminology */._q)(file);
    const families = (0,nci/* familiesOf */.m6)(terminology);
    if (families[0] === undefined || families.includes(family))
        return terminology;
    throw new usage_error/* UsageError */.e(`${file} holds ${families[0].toUpperCase()} terminology, but the study's standard needs ${family.toUpperCase()} terminology.`);
}


/***/ }),

/***/ 115:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _q: () => (/* binding */ readNciTerminology),
/* harmony export */   m6: () => (/* binding */ familiesOf)
/* harmony export */ });
/* unused harmony export parseNciTerminology */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_decode_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7184);
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8841);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5668);
/* harmony import */ var _terminology_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2706);







/** The columns that are read. NCI's file also has "CDISC Definition" and "NCI Preferred Term". */
const COLUMNS = [
    'Code',
    'Codelist Code',
    'Codelist Extensible (Yes/No)',
    'Codelist Name',
    'CDISC Submission Value',
    'CDISC Synonym(s)',
];
/** NCI quotes nothing and leaves quotation marks in its text; a spreadsheet that saves the file quotes whole fields. */
const QUOTED_FIELD = /(?<=^|\t)"([^"\t]*(?:""[^"\t]*)*)"(?=\t|$)/gm;
/** A codelist that only its own family has: TSPARMCD, STSPRMCD, STDNAM and DATEFL. */
const TELLTALES = [
    ['sdtm', 'C66738'],
    ['send', 'C90009'],
    ['define-xml', 'C170452'],
    ['adam', 'C81223'],
];
/** Reads a release as NCI EVS publishes it in text. The file holds no date, so that is taken from its name. */
function readNciTerminology(file) {
    let bytes;
    try {
        bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file);
    }
    catch (error) {
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`The terminology file ${file} cannot be read: ${(0,_data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .U)(error)}`);
    }
    return parseNciTerminology((0,_config_decode_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes), file);
}
function parseNciTerminology(text, file) {
    const refuse = (cause) => new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${file} is not controlled terminology in NCI's tab-separated layout: ${cause}. ` +
        'Use the text download from https://evs.nci.nih.gov/ftp1/CDISC/, such as "SDTM Terminology.txt".');
    const [header = '', ...lines] = unquote(text.replace(/^\uFEFF/, '')).split(/\r\n?|\n/);
    const names = header.split('\t').map((name) => name.trim().toLowerCase());
    const positions = COLUMNS.map((column) => names.indexOf(column.toLowerCase()));
    const missing = COLUMNS.filter((column) => !names.includes(column.toLowerCase()));
    if (missing.length > 0)
        throw refuse(whatItIs(text) ?? `its first line lacks ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(missing.map((column) => `"${column}"`))}`);
    const headings = new Map();
    const terms = new Map();
    for (const [i, line] of lines.entries()) {
        if (line.trim() === '')
            continue;
        const fields = line.split('\t');
        const [code = '', parent = '', extensible = '', name = '', value = '', synonyms = ''] = positions.map((at) => fields[at]?.replace(/\s+/g, ' ').trim());
        if (code === '' || value === '')
            throw refuse(`line ${i + 2} has no code or no submission value`);
        if (parent !== '') {
            (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .k)(terms, parent, () => []).push({
                value,
                code,
                synonyms: synonyms.split(/ ?; ?/).filter(Boolean),
            });
        }
        else if (/^(Yes|No|NA|)$/i.test(extensible)) {
            // NCI leaves extensibility open for a few codelists; a value outside those is not certainly wrong.
            headings.set(code, { code, shortName: value, name, isExtensible: extensible.toLowerCase() !== 'no' });
        }
        else {
            throw refuse(`line ${i + 2} says neither Yes nor No to whether codelist ${code} is extensible`);
        }
    }
    const orphan = [...terms.keys()].find((code) => !headings.has(code));
    if (orphan !== undefined)
        throw refuse(`it has terms of codelist ${orphan}, but no line for the codelist itself`);
    if (terms.size === 0)
        throw refuse('it has no terms');
    const sources = [...headings.values()].map((heading) => ({
        ...heading,
        readTerms: () => terms.get(heading.code) ?? [],
    }));
    return (0,_terminology_js__WEBPACK_IMPORTED_MODULE_2__/* .createTerminology */ .sR)((0,_terminology_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseDateIn */ .nR)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file)) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file), sources);
}
/** Whose terminology a release is; empty for an extract that does not show it. */
function familiesOf(terminology) {
    const codes = new Set(terminology.index().map(({ code }) => code));
    return TELLTALES.filter(([, code]) => codes.has(code)).map(([family]) => family);
}
/** A line break within a quoted field becomes a space. */
function unquote(text) {
    return text.replace(QUOTED_FIELD, (_, inner) => inner.replaceAll('""', '"').replace(/[\r\n]+/g, ' '));
}
/** The files that are most often given by mistake. */
function whatItIs(text) {
    if (text.trim() === '')
        return 'it is empty';
    if (text.startsWith('version https://git-lfs'))
        return 'it is a Git LFS pointer, and the checkout needs "lfs: true"';
    if (text.startsWith('PK') || text.startsWith('\xD0\xCF'))
        return 'it is a workbook or an archive';
    if (text.trimStart().startsWith('<'))
        return 'it is XML or HTML';
    return /^\uFEFF?"?Code"?[,;]/.test(text) ? 'its fields are not separated by tabs' : undefined;
}


/***/ })

};
