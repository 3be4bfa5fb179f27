export const id = 6791;
export const ids = [6791];
export const modules = {

/***/ 5814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ grouped)
/* harmony export */ });
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8841);

/** Items by a key, in order of first appearance: `Map.groupBy`, which Node 20 lacks. For rows, see groups.ts. */
function grouped(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        (0,_remember_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .k)(groups, keyOf(item), () => []).push(item);
    return groups;
}


/***/ }),

/***/ 7629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IZ: () => (/* binding */ detectDialect),
/* harmony export */   Rm: () => (/* binding */ HEADER_SEARCH_LINES),
/* harmony export */   s0: () => (/* binding */ detectNewline)
/* harmony export */ });
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1729);

const DELIMITERS = [',', ';', '\t', '|'];
const IDENTIFIERS = new Set(['STUDYID', 'DOMAIN', 'RDOMAIN', 'USUBJID']);
const NAME = /^[A-Z_]\w*$/;
const NUMBER_OR_DATE = /^[+-]?\d[\d.:T-]*$/;
const HEADER_SEARCH_LINES = 100;
/** Finds the delimiter and the header in the start of a file. */
function detectDialect(head) {
    const newline = detectNewline(head);
    const lines = head.split(newline, HEADER_SEARCH_LINES);
    const declared = /^"?sep=(.)/i.exec(head)?.[1];
    const candidates = declared === undefined ? lines : ['', ...lines.slice(1)];
    const [header] = (declared === undefined ? DELIMITERS : [declared])
        .flatMap((delimiter) => findHeader(candidates, delimiter) ?? [])
        .sort((a, b) => weigh(b) - weigh(a));
    if (!header)
        throw new _reader_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableFile */ .i('The file is empty.', 'Export the dataset again, with a header row.');
    checkHeader(header);
    const skipBytes = lines.slice(0, header.line).reduce((sum, line) => sum + line.length + 1, 0);
    const delimiter = header.delimiter + (isSpaced(lines.slice(header.line), header.delimiter) ? ' ' : '');
    return { delimiter, newline, skipBytes, skipLines: header.line };
}
/** Whether a space follows every delimiter, in the header too. It is then no part of the values. */
function isSpaced(lines, delimiter) {
    const following = lines.flatMap((line) => line
        .replace(/"[^"]*"/g, '""')
        .split(delimiter)
        .slice(1));
    return following.length > 0 && following.every((cell) => cell.startsWith(' '));
}
/** By how the first line ends. */
function detectNewline(head) {
    return /^[^\r\n]*\r+(?![\r\n])/.test(head) ? '\r' : '\n';
}
/** A title fills few cells, and a row of labels above the names has no identifier such as STUDYID. */
function findHeader(lines, delimiter) {
    const rows = lines.map((text, line) => {
        const cells = text.split(delimiter).map((cell) => cell.replaceAll('"', '').trim().toUpperCase());
        return { delimiter, line, cells: cells.filter((cell) => cell !== '') };
    });
    const named = rows.filter(hasIdentifier);
    const candidates = named.length > 0 ? named : rows;
    const widest = Math.max(...candidates.map(({ cells }) => cells.length));
    return candidates.find(({ cells }) => cells.length > widest / 2 || isListOfNames(cells, named.length > 0));
}
function isListOfNames(cells, needsThree) {
    return cells.length >= (needsThree ? 3 : 2) && cells.every((cell) => NAME.test(cell));
}
function hasIdentifier({ cells }) {
    return cells.some((cell) => IDENTIFIERS.has(cell));
}
function weigh(header) {
    const names = header.cells.filter((cell) => NAME.test(cell)).length;
    return (hasIdentifier(header) ? 1e9 : 0) + names * 1e3 + Math.min(header.cells.length, 999);
}
function checkHeader(header) {
    if (hasIdentifier(header))
        return;
    if (header.cells.includes('STUDY IDENTIFIER')) {
        throw new _reader_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableFile */ .i("The header row holds the variables' labels, not their names.", 'Export the dataset with names in the header: in SAS, leave LABEL out of PROC EXPORT.', header.line + 1);
    }
    if (header.cells.some((cell) => NUMBER_OR_DATE.test(cell))) {
        throw new _reader_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableFile */ .i('The file has no header row: its first row holds values, not the names of variables.', 'Export the dataset with the names of its variables in the first row.', header.line + 1);
    }
}


/***/ }),

/***/ 8117:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   bt: () => (/* binding */ listFolder),
/* harmony export */   lb: () => (/* binding */ LEADS_OUT)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5668);




const LEADS_OUT = 'is a link that leads out of the workspace';
/** What macOS and Office leave beside a file: ._ae.xpt, ~$ae.xlsx. */
const DEBRIS = /^(\._|~\$)/;
function listFolder(path, workspace) {
    const files = [];
    const subfolders = [];
    let dirents;
    try {
        dirents = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path, { withFileTypes: true });
    }
    catch (error) {
        return { path, files, subfolders, failure: (0,_data_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .U)(error).split(',')[0] ?? '' };
    }
    for (const dirent of dirents.sort((a, b) => (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.name, b.name))) {
        if (DEBRIS.test(dirent.name))
            continue;
        const entry = { name: dirent.name, path: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, dirent.name), isLink: dirent.isSymbolicLink() };
        const target = entry.isLink ? follow(entry.path, workspace) : dirent;
        if (typeof target === 'string')
            files.push({ ...entry, refusal: target });
        else if (target.isDirectory())
            subfolders.push(entry);
        else
            files.push(target.isFile() ? entry : { ...entry, refusal: 'is not a regular file' });
    }
    return { path, files, subfolders };
}
function follow(link, workspace) {
    try {
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(link);
        return workspace.allows(real) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real) : LEADS_OUT;
    }
    catch {
        return 'is a link to nothing';
    }
}
/** A folder and those below it, each once. Links come last, so that a folder is known by its real name if it can be. */
function* walk(start, workspace, enters) {
    const seen = new Set();
    const real = [start];
    const linked = [];
    for (let path = real.pop(); path !== undefined; path = real.pop() ?? linked.shift()) {
        const identity = identify(path);
        if (seen.has(identity))
            continue;
        seen.add(identity);
        const folder = listFolder(path, workspace);
        yield folder;
        for (const subfolder of folder.subfolders.filter((entry) => enters(entry, folder)).reverse()) {
            (subfolder.isLink ? linked : real).push(subfolder.path);
        }
    }
}
function identify(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch {
        // Listing it fails too, and says why.
        return path;
    }
}


/***/ }),

/***/ 6374:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G2: () => (/* binding */ holdsRecordObjects),
/* harmony export */   HD: () => (/* binding */ glimpseVariables),
/* harmony export */   Z: () => (/* binding */ asciiOf),
/* harmony export */   m8: () => (/* binding */ glimpse)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _csv_dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7629);


const GLIMPSE_BYTES = 64 * 1024;
/** The first or last bytes of a file; none if it cannot be opened, which whoever reads it will report. */
function glimpse(path, end = 'head') {
    let descriptor;
    try {
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(descriptor);
        const bytes = Buffer.allocUnsafe(Math.min(size, GLIMPSE_BYTES));
        return bytes.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, bytes, 0, bytes.length, end === 'head' ? 0 : size - bytes.length));
    }
    catch {
        return Buffer.alloc(0);
    }
    finally {
        if (descriptor !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
/** The ASCII in some bytes, whether they are UTF-8, UTF-16 or a code page. */
function asciiOf(bytes) {
    return bytes.toString('latin1').replace(/[^\t\n\r -~]/g, '');
}
/**
 * The names of a file's variables in upper case, as far as a glimpse shows them. Empty for a file that is legible and
 * has none, such as package.json; null where there is no telling, as with a broken file or a Git LFS pointer.
 */
async function glimpseVariables(path, extension) {
    const head = glimpse(path);
    if (head.length === 0 || head.toString('latin1', 0, 24) === 'version https://git-lfs.')
        return null;
    switch (extension) {
        case 'xpt':
            return xptVariables(head);
        case 'csv':
        case 'tsv':
            return csvVariables(asciiOf(head));
        case 'json':
        case 'ndjson': {
            const { looksLikeDatasetJson } = await __webpack_require__.e(/* import() */ 1654).then(__webpack_require__.bind(__webpack_require__, 1654));
            if (!(await looksLikeDatasetJson({ path, file: path, sizeBytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size })))
                return [];
            const names = [...asciiOf(head).matchAll(/"name"\s*:\s*"(\w+)"/g)].map(([, name = '']) => name.toUpperCase());
            // Attributes come in any order, so the columns may lie beyond the glimpse.
            return names.length > 1 ? names : null;
        }
        case 'parquet':
            return parquetWords(glimpse(path, 'tail'));
        default:
            return null;
    }
}
/** Whether JSON holds a domain's records as objects, which is how pandas and jsonlite write a table. */
function holdsRecordObjects(path, dataset) {
    const text = asciiOf(glimpse(path));
    const domain = /"R?DOMAIN"\s*:\s*"([A-Z]{2,4})"/.exec(text)?.[1];
    return domain !== undefined && dataset.includes(domain) && /"STUDYID"\s*:/.test(text);
}
/** The eighth 80-byte record counts the variables; 140-byte descriptors follow, with the name at byte 8. */
function xptVariables(head) {
    const count = /^HEADER RECORD\*{7}NAM.{31}(\d{4})/.exec(head.toString('latin1', 560, 640))?.[1];
    if (count === undefined || head.length < 640 + 140 * Number(count))
        return null;
    return Array.from({ length: Number(count) }, (_, i) => head
        .toString('latin1', 648 + 140 * i, 656 + 140 * i)
        .trim()
        .toUpperCase());
}
/** A title may stand above the header, so the header is the first line to name an identifier beside something else. */
function csvVariables(text) {
    const lines = text.toUpperCase().split(/[\r\n]+/, _csv_dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .HEADER_SEARCH_LINES */ .Rm);
    const cellsOf = (line) => line.split(/[,;\t|]/).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
    const isHeader = (cells) => cells.length > 1 && cells.some((cell) => /^(STUDYID|USUBJID)$/.test(cell));
    return cellsOf(lines.find((line) => isHeader(cellsOf(line))) ?? lines[0] ?? '');
}
/** The footer holds the schema. A name in it follows its length, in one byte. */
function parquetWords(tail) {
    if (tail.length < 12 || tail.toString('latin1', tail.length - 4) !== 'PAR1')
        return null;
    const start = tail.length - 8 - tail.readUInt32LE(tail.length - 8);
    return start < 0
        ? null
        : (tail
            .toString('latin1', start)
            .toUpperCase()
            .match(/[A-Z][A-Z0-9_]+/g) ?? []);
}


/***/ }),

/***/ 1601:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ isToolFolder),
/* harmony export */   J2: () => (/* binding */ isTabulationName),
/* harmony export */   Vr: () => (/* binding */ isSplitFolder),
/* harmony export */   bp: () => (/* binding */ isAdamName),
/* harmony export */   eK: () => (/* binding */ purposeOf),
/* harmony export */   t9: () => (/* binding */ isCoreMetadata)
/* harmony export */ });
/** The domains of SDTMIG, SENDIG and their supplements. X, Y and Z start a sponsor's own. */
const DOMAIN = '(?:A[EG]|B[EGSW]|C[ELMOPV]|D[ADEIMORSTUVX]|E[CGX]|F[AEMTWX]|G[FV]|HO|I[CES]|LB|LC|M[ABHIKLOS]|NV|O[EIM]|P[CEMPRY]|QS|' +
    'R[EPS]|S[CEJMRSUV]|T[ADEFIMPRSTUVX]|UR|VS|[XYZ][A-Z0-9])';
const WHOLE = new RegExp(`^(?:(?:AP)?${DOMAIN}|(?:SUPP|SQ(?=AP))(?:AP)?${DOMAIN}[A-Z0-9]{0,2}|SUPPQUAL|REL(?:REC|SUB|SPEC|REF)|APRELSUB|POOLDEF)$`);
/** Two more characters would also spell DATA, META and TEST, so only the domains that teams do split count. */
const PART = /^(?:FA|FT|LB|QS|RS)[A-Z0-9]{1,2}$/;
/** Whether the name alone says that a file is meant to be a tabulation dataset. */
function isTabulationName(dataset) {
    return WHOLE.test(dataset) || PART.test(dataset);
}
function isAdamName(dataset) {
    return /^AD(?!VERSE)[A-Z0-9_]{1,6}$/.test(dataset);
}
const PURPOSES = [
    ['raw', /^(\d+[-_ ]?)?((raw|source)([-_ ]?data(sets)?)?|edc|crf|cdash|legacy)$/i],
    ['tabulation', /(^|[^a-z])(sdtm|send)(ig)?($|[^a-z])/i],
    ['raw', /(^|[^a-z])raw($|[^a-z])/i],
    ['adam', /(^|[^a-z])adam($|[^a-z])/i],
];
/** What the innermost telling name among these folders says that they hold. */
function purposeOf(folderNames) {
    return folderNames.flatMap((name) => PURPOSES.find(([, pattern]) => pattern.test(name))?.[0] ?? []).at(-1);
}
/** Folders of tools and their packages, which may hold sample studies. */
function isToolFolder(name) {
    return name.startsWith('.') || /^(node_modules|renv|packrat|venv|site-packages|__MACOSX|__pycache__)$/.test(name);
}
function isSplitFolder(name) {
    return name.toLowerCase() === 'split';
}
function isCoreMetadata(fileName) {
    return /^_(datasets|variables)\.csv$/i.test(fileName);
}


/***/ }),

/***/ 7218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LP: () => (/* binding */ differOnlyByFormat),
  WN: () => (/* binding */ hasCoreLayout),
  Au: () => (/* binding */ isInSplitFolder),
  tm: () => (/* binding */ searchFolder),
  xU: () => (/* binding */ takeFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/paths.ts
var paths = __webpack_require__(1066);
// EXTERNAL MODULE: ./src/read/file-name.ts
var file_name = __webpack_require__(2998);
// EXTERNAL MODULE: ./src/read/discovery/glimpse.ts
var glimpse = __webpack_require__(6374);
// EXTERNAL MODULE: ./src/read/discovery/names.ts
var discovery_names = __webpack_require__(1601);
;// CONCATENATED MODULE: ./src/read/discovery/candidate.ts



const IDENTIFIERS = ['STUDYID', 'DOMAIN', 'RDOMAIN', 'USUBJID', 'POOLID', 'APID'];
const TELLTALE = /^([A-Z][A-Z0-9](SEQ|TESTCD|TERM|TRT|PARMCD)|SUBJID|IDVAR|ETCD|ARMCD|VISITNUM)$/;
const ANALYSIS = /^(PARAMCD|AVAL|TRT01[AP]|TRT[AP]|TRTEMFL)$/;
async function examine(entries) {
    const candidates = [];
    for (const entry of entries) {
        const name = (0,file_name/* parseFileName */.Px)(entry.name);
        if (name.rank < 0 || (0,discovery_names/* isCoreMetadata */.t9)(entry.name))
            continue;
        candidates.push({ ...entry, ...name, evidence: await evidenceOf(name, entry) });
    }
    return candidates;
}
async function evidenceOf(name, entry) {
    const isOpen = entry.refusal === undefined;
    if (/^(txt|dat)$/.test(name.extension)) {
        // Most are notes, logs or dictionaries, so both the name and the header must be a dataset's.
        const header = isOpen && (0,discovery_names/* isTabulationName */.J2)(name.dataset) ? await (0,glimpse/* glimpseVariables */.HD)(entry.path, 'csv') : null;
        return header && weigh(name, header) === 'tabulation' ? 'tabulation' : 'unrelated';
    }
    const variables = isOpen && name.isReadable ? await (0,glimpse/* glimpseVariables */.HD)(entry.path, name.extension) : null;
    const evidence = variables ? weigh(name, variables) : weighUnseen(name, entry);
    const mayBePlainJson = evidence === 'namesake' && isOpen && name.extension.endsWith('json');
    return mayBePlainJson && (0,glimpse/* holdsRecordObjects */.G2)(entry.path, name.dataset) ? 'tabulation' : evidence;
}
function weigh({ dataset, extension }, variables) {
    const identifiers = IDENTIFIERS.filter((name) => variables.includes(name));
    if ((0,discovery_names/* isTabulationName */.J2)(dataset))
        return identifiers.length > 1 ? 'tabulation' : 'namesake';
    const isAnalysis = (0,discovery_names/* isAdamName */.bp)(dataset) || variables.some((name) => ANALYSIS.test(name));
    if (isAnalysis && (identifiers.length > 0 || extension === 'xpt'))
        return 'adam';
    const hasDomain = identifiers.some((name) => name.endsWith('DOMAIN'));
    // In a format made for submissions, less is enough: a CSV with USUBJID in it may be any listing.
    const isSubmissionFormat = ['xpt', 'json', 'ndjson'].includes(extension);
    const hasTelltale = variables.some((name) => TELLTALE.test(name));
    const fits = isSubmissionFormat ? hasDomain || hasTelltale : hasDomain && hasTelltale;
    if (fits && identifiers.length > 1)
        return 'tabulation';
    return variables.length > 0 || dataset.length <= 4 ? 'table' : 'unrelated';
}
function weighUnseen({ dataset, extension, isReadable }, entry) {
    if ((0,discovery_names/* isAdamName */.bp)(dataset))
        return 'adam';
    // Teams keep a workbook of specifications for each domain.
    if ((0,discovery_names/* isTabulationName */.J2)(dataset))
        return extension.startsWith('xls') ? 'namesake' : 'promised';
    if (/\.(xpt|dsjc)(\.\w+)?$/i.test(entry.name))
        return 'promised';
    if (/^(zip|gz|7z|cpt)$/.test(extension))
        return 'table';
    const isTable = isReadable || /^(sas7bdat|rds|rda|rdata|dvc)$/.test(extension);
    if (!isTable)
        return 'unrelated';
    return /^[A-Z][A-Z0-9]{1,3}$/.test(dataset) && !/^(DATA|META|TEST|TEMP|TMP|SPEC|SDTM|SEND|RAW)$/.test(dataset)
        ? 'namesake'
        : 'table';
}

// EXTERNAL MODULE: ./src/read/discovery/folder.ts
var discovery_folder = __webpack_require__(8117);
;// CONCATENATED MODULE: ./src/read/discovery/search.ts







/** The studies in and below a folder. `isNamed` is whether the user pointed at it, which counts as evidence. */
async function searchFolder(start, isNamed, search) {
    const examined = [];
    for (const folder of (0,discovery_folder/* walk */.GG)(start, search.workspace, (entry, parent) => enters(entry, parent, search))) {
        // Only names below the start count: naming a folder called raw or adam overrules that, and so does working in one.
        const names = (0,paths/* shownPath */.pS)(start, folder.path).split('/');
        const purpose = (0,discovery_names/* purposeOf */.eK)(names);
        // sdtm/xpt holds tabulations, but sdtm/specs does not.
        const isOwn = (0,discovery_names/* purposeOf */.eK)(names.filter((name) => !(0,file_name/* namesFormat */.i4)(name)).slice(-1)) === purpose;
        const candidates = await candidatesIn(folder, search);
        examined.push({ folder, candidates, purpose: purpose !== 'tabulation' || isOwn ? purpose : undefined });
    }
    const chosen = new Set(examined.filter(holdsStudy));
    const [top] = examined;
    if (top && isNamed && chosen.size === 0 && (0,discovery_names/* purposeOf */.eK)([(0,external_node_path_.basename)(start)]) !== 'raw') {
        if (datasetsAmong(top).some((file) => !has(top, 'adam') || (0,discovery_names/* isTabulationName */.J2)(file.dataset)))
            chosen.add(top);
    }
    const studies = new Map();
    for (const each of examined) {
        const owner = [...studies.values()].find((study) => isInSplitFolder(each.folder.path, study.folder.path));
        if (!owner && !chosen.has(each)) {
            mentionFolder(each, search.notes);
            continue;
        }
        const study = owner ?? { folder: each.folder, datasets: [], isPartial: false };
        study.datasets.push(...takeDatasets(each, search.notes));
        studies.set(study.folder.path, study);
    }
    const found = joinSources([...studies.values()]);
    const named = start === search.workspace.root ? undefined : found.find((study) => study.folder.path === start);
    if (!named)
        return found;
    search.notes.leftAlone('nested', ...found.filter((study) => study !== named).map((study) => study.folder.path));
    return [named];
}
/** Part of a study: files of one folder that the user named. */
async function takeFiles(path, files, search) {
    const folder = (0,discovery_folder/* listFolder */.bt)(path, search.workspace);
    const entries = files.map((file) => ({ name: (0,external_node_path_.basename)(file), path: file, isLink: false }));
    const candidates = await examine(entries.filter((entry) => isSelected(entry, search)));
    // Naming a table says that it is a dataset, unless a shell's `sdtm/*` named it along with real ones.
    const isAlone = datasetsAmong({ folder, candidates, purpose: undefined }).length === 0;
    const datasets = isAlone
        ? candidates.filter(({ evidence }) => evidence === 'table')
        : takeDatasets({ folder, candidates, purpose: undefined }, search.notes);
    if (isAlone)
        mentionFiles(candidates, 'adam', search.notes);
    return datasets.length > 0 ? [{ folder, datasets, isPartial: true }] : [];
}
function isInSplitFolder(path, studyFolder) {
    return (0,paths/* isWithin */.UO)(studyFolder, path) && (0,discovery_names/* isSplitFolder */.Vr)((0,paths/* shownPath */.pS)(studyFolder, path).split('/')[0] ?? '');
}
function enters({ name, path }, parent, { globs, notes }) {
    if ((0,discovery_names/* isToolFolder */.DI)(name))
        return false;
    const isRuleTest = /^(positive|negative)$/.test(name) && parent.files.some(isRuleFile);
    if (isRuleTest)
        notes.leftAlone('ruleTests', parent.path);
    else if (globs.excludes(path))
        notes.leftAlone('glob', path);
    else
        return true;
    return false;
}
function isRuleFile({ name }) {
    return /\.ya?ml$|^rule\.json$/i.test(name);
}
function isSelected({ name, path }, { globs, notes }) {
    if ((0,file_name/* parseFileName */.Px)(name).rank < 0 || (0,discovery_names/* isCoreMetadata */.t9)(name))
        return false;
    if (globs.includes(path) && !globs.excludes(path))
        return true;
    notes.leftAlone('glob', path);
    return false;
}
async function candidatesIn(folder, search) {
    const { notes, workspace } = search;
    if (folder.failure !== undefined) {
        notes.say(`${workspace.shown(folder.path)} could not be searched: ${folder.failure}.`);
    }
    for (const { path, refusal } of folder.files) {
        if (refusal === discovery_folder/* LEADS_OUT */.lb && !search.globs.excludes(path))
            notes.leftAlone('link', path);
    }
    const candidates = await examine(folder.files);
    return candidates.filter((file) => {
        if (file.extension === 'dvc' && (0,external_node_fs_.existsSync)(file.path.slice(0, -'.dvc'.length)))
            return false;
        return (file.evidence !== 'unrelated' || hasCoreLayout(folder)) && isSelected(file, search);
    });
}
function hasCoreLayout(folder) {
    return folder.files.some((file) => (0,discovery_names/* isCoreMetadata */.t9)(file.name) && file.refusal === undefined);
}
function has({ candidates }, evidence) {
    return candidates.some((file) => file.evidence === evidence);
}
function holdsStudy(examined) {
    const { folder, candidates, purpose } = examined;
    if (purpose === 'raw' || purpose === 'adam')
        return false;
    if (has(examined, 'tabulation'))
        return true;
    if (hasCoreLayout(folder) || purpose === 'tabulation')
        return datasetsAmong(examined).length > 0;
    // Files that cannot be looked into are taken for what most files of their formats in the folder are.
    const promised = candidates.filter(({ evidence }) => evidence === 'promised');
    const formats = new Set(promised.map(({ extension }) => extension));
    const peers = candidates.filter(({ extension }) => formats.has(extension));
    const named = promised.filter(({ dataset }) => (0,discovery_names/* isTabulationName */.J2)(dataset));
    return (promised.length > 0 && (named.length > 0 ? 2 * named.length >= peers.length : promised.length === peers.length));
}
function datasetsAmong({ folder, candidates }) {
    // CORE's layout declares its own datasets, whatever they are called.
    const isDeclared = (file) => file.extension === 'csv' && hasCoreLayout(folder);
    return candidates.filter((file) => isDeclared(file) || ['tabulation', 'promised', 'namesake'].includes(file.evidence));
}
function takeDatasets(examined, notes) {
    const datasets = datasetsAmong(examined);
    const others = examined.candidates.filter((file) => !datasets.includes(file));
    mentionFiles(others, 'adam', notes);
    mentionFiles(others, 'table', notes);
    return datasets;
}
function mentionFiles(files, evidence, notes) {
    for (const file of files)
        if (file.evidence === evidence)
            notes.leftAlone(evidence, file.path);
}
function mentionFolder(examined, notes) {
    const { folder, candidates, purpose } = examined;
    const pointers = candidates.filter((file) => file.extension === 'dvc' && file.evidence === 'table');
    notes.leftAlone('pointer', ...pointers.map((file) => file.path));
    const data = candidates.filter((file) => !pointers.includes(file));
    if (data.length === 0)
        return;
    if (purpose === 'raw' || purpose === 'adam')
        notes.leftAlone(purpose, folder.path);
    else if (has(examined, 'adam'))
        notes.leftAlone('adam', folder.path);
    else if ((0,discovery_names/* purposeOf */.eK)([(0,external_node_path_.basename)(folder.path)]) === 'raw')
        notes.leftAlone('raw', folder.path);
    else if (data.some(isWorthMention))
        notes.leftAlone('table', folder.path);
    else
        notes.leftAlone('table', ...data.filter((file) => mayHideStudy(file, purpose)).map((file) => file.path));
}
/** An archive or a SAS or R file that its name or its folder's calls SDTM or SEND: sdtm.zip, sdtm/domains.RData. */
function mayHideStudy({ isReadable, dataset }, folderPurpose) {
    return !isReadable && ((0,discovery_names/* purposeOf */.eK)([dataset]) ?? folderPurpose) === 'tabulation';
}
function isWorthMention({ evidence, extension }) {
    return evidence === 'promised' || extension === 'xpt' || (evidence === 'namesake' && extension !== 'json');
}
/** Teams keep SAS or R files in a folder beside or above their exports. Those are one study, not two. */
function joinSources(studies) {
    const exported = studies.filter((study) => study.datasets.some((file) => file.isReadable));
    return studies.filter((source) => {
        if (exported.includes(source))
            return true;
        const home = exported.find((study) => differOnlyByFormat(study.folder.path, source.folder.path));
        home?.datasets.push(...source.datasets);
        return home === undefined;
    });
}
/** True of sdtm/xpt and sdtm/sas, and of either and sdtm. */
function differOnlyByFormat(a, b) {
    const stem = (path) => ((0,file_name/* namesFormat */.i4)((0,external_node_path_.basename)(path)) ? (0,external_node_path_.dirname)(path) : path);
    return stem(a) === stem(b);
}


/***/ }),

/***/ 3702:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ toStudyFiles),
/* harmony export */   x: () => (/* binding */ isPartOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(146);
/* harmony import */ var _search_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7218);



function toStudyFiles({ folder, datasets, isPartial }, define, { workspace, notes }) {
    const isPart = (file) => (0,_search_js__WEBPACK_IMPORTED_MODULE_2__/* .isInSplitFolder */ .Au)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file.path), folder.path);
    const parts = inBestFormat(datasets.filter(isPart), notes);
    const wholes = inBestFormat(datasets.filter((file) => !isPart(file)), notes).filter((whole) => {
        // lb.sas7bdat needs no export of its own when its parts have one.
        const isExported = !whole.isReadable && datasets.some((part) => part.isReadable && isPartOf(part, whole));
        if (isExported)
            notes.leftAlone('format', whole.path);
        return !isExported;
    });
    const copies = parts.filter((part) => wholes.some((whole) => isPartOf(part, whole)));
    const inputs = (entries) => entries.filter(({ refusal }) => refusal === undefined).map(({ path }) => workspace.input(path));
    const refused = ({ name, path, refusal }, dataset) => {
        if (refusal === undefined)
            return [];
        const kind = dataset === null ? 'define-unreadable' : 'unreadable';
        const fix = 'Put the file itself in its place.';
        return [{ kind, file: workspace.shown(path), dataset, message: `${name} ${refusal}, and was not read.`, fix }];
    };
    return {
        path: workspace.shown(folder.path),
        folder: folder.path,
        files: inputs([...wholes, ...parts.filter((part) => !copies.includes(part))]),
        splitCopies: inputs(copies),
        define: inputs(define ? [define] : [])[0] ?? null,
        isDefineGiven: define?.isGiven ?? false,
        folderFiles: inputs(folder.files),
        hasCoreLayout: (0,_search_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCoreLayout */ .WN)(folder),
        isPartial,
        problems: [
            ...[...wholes, ...parts].flatMap((file) => refused(file, file.dataset)),
            ...(define ? refused(define, null) : []),
        ],
    };
}
/** Names that differ only in letter case both stay, and reading reports them. */
function inBestFormat(files, notes) {
    return files.filter((file) => {
        const isBest = !files.some((other) => other.dataset === file.dataset && other.rank < file.rank);
        if (!isBest)
            notes.leftAlone('format', file.path);
        return isBest;
    });
}
/** A part's name starts with its whole's: LBCH and LB, SUPPLBCH and SUPPLB. */
function isPartOf(part, whole) {
    const domainOf = (name) => (0,_data_domain_js__WEBPACK_IMPORTED_MODULE_1__/* .domainByName */ .BD)(name).domain;
    return part.dataset.startsWith(whole.dataset) && domainOf(part.dataset) === domainOf(whole.dataset);
}


/***/ })

};
