export const id = 2101;
export const ids = [2101];
export const modules = {

/***/ 2101:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   applyCoreLayout: () => (/* binding */ applyCoreLayout)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _csv_core_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(143);
/* harmony import */ var _discovery_notes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3492);
/* harmony import */ var _file_name_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2998);




const FROM_ENV = 'named by .env';
function applyCoreLayout(files, configured = {}) {
    const layout = (0,_csv_core_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .readCoreLayout */ .c)(files.folder);
    if (!layout)
        return undefined;
    const unlisted = files.isPartial ? [] : files.files.filter(({ path }) => layout.unlisted.includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)));
    const held = [...files.files, ...files.problems].map(({ file }) => (0,_file_name_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFileName */ .Px)(file).dataset);
    const missing = files.isPartial ? [] : layout.missing.filter((name) => !held.includes(name));
    const named = files.isDefineGiven ? undefined : layout.defineFile;
    const define = files.folderFiles.find(({ path }) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path).toLowerCase() === named?.toLowerCase());
    const notes = [
        ...(unlisted.length > 0 ? [`Not listed in _datasets.csv, and left alone: ${pathsOf(unlisted)}.`] : []),
        ...(named !== undefined && !define ? [`.env names ${named}, which is not in ${files.path}.`] : []),
    ];
    return {
        files: {
            ...files,
            files: files.files.filter((input) => !unlisted.includes(input)),
            define: define ?? files.define,
            problems: [...files.problems, ...missing.map((name) => withoutFile(name, files.path))],
        },
        configured: withSettings(configured, layout),
        readCsv: (input, options) => (0,_csv_core_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .readCoreDataset */ .a)(input, layout, options),
        notes,
    };
}
function pathsOf(inputs) {
    return (0,_discovery_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .listedPaths */ .A)(inputs.map(({ file }) => file));
}
function withoutFile(dataset, folder) {
    return {
        kind: 'unreadable',
        file: `${folder === '.' ? '' : `${folder}/`}_datasets.csv`,
        dataset,
        message: `_datasets.csv lists ${dataset}, which has no file.`,
        fix: 'Add the file, or remove its row.',
    };
}
/** The user's own settings come first. */
function withSettings(configured, layout) {
    const { standard: product, substandard, version, terminology } = layout;
    const isNamed = version !== undefined || product?.startsWith('adam') === true;
    const standard = product && isNamed ? [product, product === 'tig' && substandard, version].filter(Boolean).join('-') : undefined;
    // "tig-1.0" does not say which part of the TIG is meant, and .env may.
    const named = substandard
        ? configured.standard?.replace(/^tig(?=[-_ ]?v?\d)/i, `tig-${substandard}`)
        : configured.standard;
    const family = /send/i.test(named ?? standard ?? '') ? 'sendct' : 'sdtmct';
    const ct = terminology
        .filter((name) => name.startsWith(family))
        .sort()
        .at(-1);
    return {
        ...configured,
        standard: named ?? standard,
        ct: configured.ct ?? ct,
        from: {
            standard: configured.standard === undefined ? FROM_ENV : configured.from?.standard,
            ct: configured.ct === undefined ? FROM_ENV : configured.from?.ct,
        },
    };
}


/***/ }),

/***/ 143:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ readCoreDataset),
  c: () => (/* binding */ readCoreLayout)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/papaparse/papaparse.js
var papaparse = __webpack_require__(8728);
var papaparse_default = /*#__PURE__*/__webpack_require__.n(papaparse);
// EXTERNAL MODULE: ./src/data/dataset.ts
var data_dataset = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/data/remember.ts
var remember = __webpack_require__(8841);
// EXTERNAL MODULE: ./src/data/records.ts
var records = __webpack_require__(9598);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/read/text.ts
var read_text = __webpack_require__(7689);
// EXTERNAL MODULE: ./src/read/variable-list.ts
var variable_list = __webpack_require__(5871);
;// CONCATENATED MODULE: ./src/read/csv/core-env.ts
/** Some published files have lost a line break, as in `VERSION=3-4DEFINE_XML=define.xml`. */
const SETTING_START = /(?<!_)(?=(?:PRODUCT|VERSION|SUBSTANDARD|USE_CASE|DEFINE_XML|CT)=)(?<!PRODU)/;
function parseCoreEnv(text) {
    const settings = new Map();
    const lines = text.split(/[\r\n]+/).map((line) => line.replace(/(?:^|\s)#.*/, ''));
    for (const setting of lines.flatMap((line) => line.split(SETTING_START))) {
        const [, key, value] = /^(?:export )?\s*(\w+)\s*=(.*)$/.exec(setting.trim()) ?? [];
        const bare = value?.trim().replace(/^(["'])(.*)\1$/, '$2');
        if (key && bare)
            settings.set(key.toUpperCase(), bare);
    }
    return {
        standard: settings.get('PRODUCT')?.toLowerCase(),
        version: settings.get('VERSION')?.replaceAll('-', '.'),
        substandard: settings.get('SUBSTANDARD')?.toLowerCase(),
        useCase: settings.get('USE_CASE')?.toUpperCase(),
        defineFile: settings.get('DEFINE_XML'),
        terminology: settings
            .get('CT')
            ?.toLowerCase()
            .match(/[^\s,;:]+/g) ?? [],
    };
}

// EXTERNAL MODULE: ./src/read/csv/core-original.ts
var core_original = __webpack_require__(4046);
// EXTERNAL MODULE: ./src/read/csv/dialect.ts
var dialect = __webpack_require__(7629);
// EXTERNAL MODULE: ./src/read/csv/sheet.ts + 3 modules
var csv_sheet = __webpack_require__(9081);
;// CONCATENATED MODULE: ./src/read/csv/core-layout.ts













const DATASETS = '_datasets.csv';
const VARIABLES = '_variables.csv';
/** Record numbers must be CORE's: the first row is the header, and a row of commas is a record. */
const AS_CORE_READS = {
    dialectOf: (head) => ({ delimiter: ',', newline: (0,dialect/* detectNewline */.s0)(head), skipBytes: 0, skipLines: 0 }),
    keepsEmptyRows: true,
};
/** Undefined for a folder with neither `_datasets.csv` nor `_variables.csv`. Links are not followed. */
function readCoreLayout(folder) {
    const entries = (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
    const files = new Map(entries.map(({ name }) => [name.toLowerCase(), name]));
    if (!files.has(DATASETS) && !files.has(VARIABLES))
        return undefined;
    const textOf = (name) => {
        const file = files.get(name);
        return file === undefined ? '' : (0,read_text/* valueDecoder */.e)()((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, file))).replace(/^\uFEFF/, '');
    };
    const variables = new Map();
    for (const row of parseRows(textOf(VARIABLES))) {
        if (row.variable?.trim())
            (0,remember/* remember */.k)(variables, stemOf(row.dataset), () => []).push(variableIn(row));
    }
    const csvFiles = [...files.values()].filter((name) => /^[^_.].*\.csv$/i.test(name)).sort(wording/* compareText */.n6);
    const listing = new Map(parseRows(textOf(DATASETS)).map((row) => [stemOf(row.filename), row]));
    listing.delete('');
    if (listing.size === 0)
        for (const file of csvFiles)
            listing.set(stemOf(file), {});
    const datasets = [];
    const missing = [];
    for (const [stem, row] of listing) {
        const fileName = files.get(`${stem}.csv`);
        const name = (row['dataset name']?.trim() || stem).toUpperCase();
        if (fileName === undefined)
            missing.push(name);
        else
            datasets.push({ fileName, name, label: row.label ?? null, variables: variables.get(stem) ?? [] });
    }
    const unlisted = csvFiles.filter((file) => !listing.has(stemOf(file)));
    return { ...parseCoreEnv(textOf('.env')), datasets, missing, unlisted };
}
/** Reads one of the layout's files, with the labels, types and lengths declared for it. */
async function readCoreDataset(input, layout, options) {
    const stem = stemOf((0,external_node_path_.basename)(input.path));
    const declared = layout.datasets.find(({ fileName }) => stemOf(fileName) === stem);
    const { name = stem.toUpperCase(), label = null, variables: described = [] } = declared ?? {};
    const sheet = await (0,csv_sheet/* readSheet */.E)(input, options, AS_CORE_READS);
    const names = sheet.columns.map(({ spelling }) => spelling.toUpperCase());
    const types = options.typesOf?.(name, names) ?? [];
    const variables = sheet.columns.map(({ spelling }, i) => {
        const found = described.find((variable) => variable.name === names[i]);
        const type = found?.type ?? types[i] ?? 'Char';
        return { ...(0,variable_list/* variableNamed */.UE)(spelling), type, label: found?.label ?? null, length: found?.length ?? null };
    });
    const { dataset, problems } = (0,csv_sheet/* datasetOfSheet */.t)(input, sheet, {
        name,
        label: trimmed(label),
        variables: variables.map((variable) => ({ ...variable, label: trimmed(variable.label) })),
        faults: undeclared(variables),
    });
    (0,core_original/* keepOriginal */.P)(dataset, withTrailingBlanks(dataset, sheet, label, variables));
    return { datasets: [dataset], problems };
}
function withTrailingBlanks(dataset, sheet, label, variables) {
    const columns = sheet.columns.map(({ cells }, i) => variables[i]?.type === 'Num' ? dataset.columnAt(i) : cells.map((cell) => cell ?? '').distinct());
    const { name, recordCount, source } = dataset;
    return new data_dataset/* Dataset */.jG({ name, label, recordCount, variables, columns, source });
}
function undeclared(variables) {
    const names = variables.filter(({ label }) => label === null).map(({ name }) => name);
    if (names.length === 0)
        return [];
    const message = `${VARIABLES} does not describe ${names.length === variables.length ? 'this dataset' : (0,wording/* listed */.KE)(names)}.`;
    return [{ kind: 'irregular', message, fix: `Give each variable a row in ${VARIABLES}: its label, type and length.` }];
}
function parseRows(text) {
    const [header = [], ...rows] = papaparse_default().parse(text.replace(/\r\n?/g, '\n'), {
        delimiter: ',',
        skipEmptyLines: true,
    }).data;
    return rows.map((cells) => Object.fromEntries(header.map((key, i) => [key.trim().toLowerCase(), cells[i]])));
}
function variableIn({ variable = '', label = '', type = '', length = '' }) {
    const bytes = /^\s*\d+(?:\.0*)?\s*$/.test(length) ? Number(length) : null;
    return { name: variable.trim().toUpperCase(), label, type: typeNamed(type.trim()), length: bytes };
}
function typeNamed(type) {
    if (/^(?:num|number|numeric|integer|float|double|decimal)$/i.test(type))
        return 'Num';
    return /^(?:char|character|string|text)$/i.test(type) ? 'Char' : undefined;
}
/** The metadata names a dataset as `ae`, `AE`, `ae.csv` or `ae.xpt`. */
function stemOf(name = '') {
    return name
        .trim()
        .toLowerCase()
        .replace(/\.\w+$/, '');
}
function trimmed(label) {
    return label === null ? null : (0,records/* withoutTrailingBlanks */.Q)(label);
}


/***/ }),

/***/ 4046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ keepOriginal),
/* harmony export */   v: () => (/* binding */ asCoreReads)
/* harmony export */ });
const originals = new WeakMap();
function keepOriginal(dataset, original) {
    originals.set(dataset, original);
}
/**
 * A dataset in CORE's layout as CORE sees it: the same rows, with the trailing blanks of values and labels that SAS
 * would drop. Any other dataset is its own.
 */
function asCoreReads(dataset) {
    return originals.get(dataset) ?? dataset;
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
