export const id = 6813;
export const ids = [6813,8189];
export const modules = {

/***/ 6813:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runTest: () => (/* binding */ runTest)
});

// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
;// CONCATENATED MODULE: ./src/open-rules/cases/describe.ts

const MAX_PLACES_SHOWN = 20;
/** The lines that tell a person how rules did on their cases: each difference, then the totals. */
function describeTests({ cases, agreement, apart, ruleCount, rulesWithoutCases }) {
    const differences = (isApart) => cases.filter((result) => !result.agrees && result.isApart === isApart).flatMap(describeCase);
    const apartHeading = 'Apart (another standard than SDTMIG and SENDIG, or no .env)';
    return [
        ...differences(false),
        ...(apart.agreeing < apart.cases ? [`${apartHeading}:`, '', ...differences(true)] : []),
        `${(0,wording/* counted */.hS)(ruleCount, 'rule')}${rulesWithoutCases.length > 0 ? `, ${(0,wording/* formatCount */.B4)(rulesWithoutCases.length)} without cases` : ''}.`,
        ...(agreement.cases > 0 ? [describeAgreement(agreement)] : []),
        ...(apart.cases > 0 ? [`${apartHeading}: ${describeAgreement(apart)}`] : []),
    ];
}
function describeCase({ ruleId, path, missing, unexpected, notes }) {
    const line = (heading, places) => {
        const more = places.length > MAX_PLACES_SHOWN ? ` and ${places.length - MAX_PLACES_SHOWN} more` : '';
        return places.length === 0 ? [] : [`  ${heading}: ${places.slice(0, MAX_PLACES_SHOWN).join(', ')}${more}`];
    };
    return [
        `FAIL ${path} (${ruleId})`,
        ...line('expected, not found', missing),
        ...line('found, not expected', unexpected),
        ...notes.map((note) => `  ${note}`),
        '',
    ];
}
function describeAgreement({ cases, agreeing }) {
    // Rounded down, so that it says 100% only when all agree.
    const percent = Math.floor((1000 * agreeing) / cases) / 10;
    return `${(0,wording/* formatCount */.B4)(agreeing)} of ${(0,wording/* counted */.hS)(cases, 'case')} ${agreeing === 1 ? 'agrees' : 'agree'} (${percent}%).`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/paths.ts
var paths = __webpack_require__(1066);
// EXTERNAL MODULE: ./src/data/remember.ts
var remember = __webpack_require__(8841);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/open-rules/files/find.ts
var find = __webpack_require__(5715);
// EXTERNAL MODULE: ./src/open-rules/load.ts
var load = __webpack_require__(5448);
// EXTERNAL MODULE: ./src/config/decode-text.ts
var decode_text = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/open-rules/tables/sheet.ts
var sheet = __webpack_require__(5933);
;// CONCATENATED MODULE: ./src/open-rules/cases/expected.ts





/** A finding as CORE places it: "AE 3" for a record, "AE" for a dataset, or "STUDY". */
function placeOf(dataset, record) {
    return `${dataset ?? 'STUDY'} ${record ?? ''}`.trim();
}
/** What a case's results/results.csv lists, or null if it has none. Its Variable and Value are not compared. */
function readExpected(folder, shown) {
    const path = (0,external_node_path_.join)(folder, 'results', 'results.csv');
    if (!(0,external_node_fs_.existsSync)(path))
        return null;
    const { file, header, rows } = (0,sheet/* parseSheet */.$)({
        file: `${shown}/results/results.csv`,
        text: (0,decode_text/* decodeText */.g)((0,external_node_fs_.readFileSync)(path)),
    });
    const [dataset = -1, record = -1] = ['dataset', 'record'].map((name) => header.cells.findIndex((cell) => cell.toLowerCase() === name));
    if (dataset < 0 || record < 0)
        throw new usage_error/* UsageError */.e(`${file}:${header.line}: The columns Dataset and Record are needed.`);
    // A row that holds only a dataset's name is no finding: CORE writes one for a dataset that it could not check.
    const findings = rows.filter(({ cells }) => header.cells.length < 3 || cells.some((cell, i) => i !== dataset && cell !== ''));
    return {
        places: new Set(findings.map(({ cells }) => placeOf(cells[dataset]?.toUpperCase().replace(/\.\w+$/, '') ?? '', cells[record] ?? ''))),
        hasFailure: rows.some(({ cells }) => cells.includes('EXECUTION_ERROR')),
    };
}

// EXTERNAL MODULE: ./src/data/define-lookup.ts
var define_lookup = __webpack_require__(7660);
// EXTERNAL MODULE: ./src/engine/policy.ts + 1 modules
var policy = __webpack_require__(7396);
// EXTERNAL MODULE: ./src/engine/run.ts + 1 modules
var run = __webpack_require__(4831);
// EXTERNAL MODULE: ./src/read/csv/core-layout.ts + 1 modules
var core_layout = __webpack_require__(143);
// EXTERNAL MODULE: ./src/read/discovery/discover.ts
var discover = __webpack_require__(2310);
// EXTERNAL MODULE: ./src/read/study.ts + 2 modules
var read_study = __webpack_require__(3957);
// EXTERNAL MODULE: ./src/standard/guides.ts
var guides = __webpack_require__(6780);
// EXTERNAL MODULE: ./src/open-rules/authorities.ts
var authorities = __webpack_require__(8799);
;// CONCATENATED MODULE: ./src/open-rules/cases/run-case.ts











/** The product that a case's .env names, such as sdtmig. */
function productOf(folder) {
    return (0,core_layout/* readCoreLayout */.c)((0,external_node_path_.join)(folder, 'data'))?.standard;
}
/** Runs rules on a case's data just as `validate` does. */
async function runCase(folder, loaded, { root, dictionaries }) {
    const { studies } = await (0,discover.discoverStudies)([(0,external_node_path_.join)(folder, 'data')], { root });
    const standard = standardToAssume(loaded, (0,core_layout/* readCoreLayout */.c)((0,external_node_path_.join)(folder, 'data')) ?? {});
    const rules = loaded.map(({ rule }) => rule);
    const [places, notes, skippedRules] = [new Set(), new Set(), new Set()];
    let isBroken = false;
    for (const files of studies) {
        const { study, choice } = await (0,read_study.readStudy)(files, { configured: { standard }, dictionaries });
        const { findings, skipped, crashed } = (0,run/* runRules */.x)(rules, new policy/* Policy */.P(rules, {}), study, choice.standard);
        for (const finding of findings) {
            const counts = loaded.find(({ rule }) => rule === finding.rule)?.counts ?? null;
            for (const record of recordsOf(finding, counts, study))
                places.add(placeOf(finding.datasetName, record));
        }
        if (standard !== undefined)
            notes.add(`Run as ${standard}, since .env names no standard that the rule is for.`);
        for (const { dataset, reason } of skipped)
            notes.add(`Skipped${dataset === null ? '' : ` on ${dataset}`}: ${reason}.`);
        for (const { ruleId } of skipped)
            skippedRules.add(ruleId);
        for (const { reason } of crashed)
            notes.add(`The rule crashed: ${reason}`);
        for (const { file, message } of study.problems)
            notes.add(`${file}: ${message}`);
        isBroken ||=
            crashed.length > 0 || study.problems.some(({ kind }) => kind === 'unreadable' || kind === 'define-unreadable');
    }
    return { places, notes: [...notes], isBroken, skippedRules };
}
/** A case whose .env names no standard that the rule is for would test nothing, so it gets the nearest that is. */
function standardToAssume(loaded, env) {
    const declared = { name: env.standard ?? '', version: env.version ?? '', substandard: env.substandard ?? null };
    if (loaded.some(({ standards }) => (0,authorities/* isFor */.Gi)(standards, declared)))
        return undefined;
    const isKin = ({ name }) => Number(name.slice(0, 3) === declared.name.slice(0, 3));
    const byPreference = (a, b) => isKin(b) - isKin(a) || (0,wording/* compareText */.n6)(a.name, b.name) || (0,guides/* compareVersions */.Zy)(b.version, a.version);
    const named = loaded.flatMap(({ standards }) => standards).filter((one) => (0,authorities/* isTabulation */.O7)(one) && one.version !== '');
    const [first] = named.sort(byPreference);
    return first && [first.name, first.substandard, first.version].filter(Boolean).join('-');
}
/** For a rule about metadata, CORE's Record is the position of the variable, or 1 for the dataset. */
function recordsOf({ rows, dataset, variables: [variable] }, counts, study) {
    if (rows)
        return rows.first(Infinity).map((row) => row + 1);
    if (counts === null || dataset === null)
        return [null];
    if (counts === 'dataset')
        return [1];
    const described = counts === 'defined variable' && study.define ? (0,define_lookup/* definitionOf */.Fg)(study.define, dataset) : undefined;
    return [(described ?? dataset).variables.findIndex(({ name }) => name === variable) + 1];
}

;// CONCATENATED MODULE: ./src/open-rules/cases/test-rules.ts









/** Runs the rules at these paths on the positive and negative data beside them. */
async function testRules(paths, settings) {
    const byFolder = new Map();
    for (const { path, rules } of await (0,load/* readRuleFiles */.q)(paths, settings.root)) {
        (0,remember/* remember */.k)(byFolder, (0,external_node_path_.dirname)(path), () => []).push(...rules);
    }
    const cases = [];
    const rulesWithoutCases = [];
    for (const [folder, rules] of byFolder) {
        const found = casesIn(folder);
        if (found.length === 0)
            rulesWithoutCases.push(...rules.map(({ rule }) => rule.id));
        const tested = [];
        for (const { kind, path } of found)
            tested.push(await testCase(path, kind === 'negative', rules, settings));
        cases.push(...failIfNeverRun(tested, rules));
    }
    if (cases.length === 0) {
        throw new usage_error/* UsageError */.e('No rule has a test case. Put data beside the rule, in positive/01/data and negative/01/data.');
    }
    const agreement = (isApart) => {
        const counted = cases.filter((result) => result.isApart === isApart);
        return { cases: counted.length, agreeing: counted.filter(({ agrees }) => agrees).length };
    };
    return {
        schemaVersion: 1,
        passed: cases.every(({ agrees }) => agrees),
        ruleCount: [...byFolder.values()].flat().length,
        rulesWithoutCases,
        agreement: agreement(false),
        apart: agreement(true),
        cases,
    };
}
/** One case may show that a team's rule is skipped where it should be. If every case does, none has tested it. */
function failIfNeverRun(tested, rules) {
    const notes = rules
        .filter(({ rule }) => rule.origin === 'local' && tested.every(({ skippedRules }) => skippedRules.has(rule.id)))
        .map(({ rule }) => `No case runs the whole of ${rule.id}.`);
    return tested.map(({ result }) => notes.length === 0 ? result : { ...result, agrees: false, notes: [...result.notes, ...notes] });
}
function casesIn(folder) {
    return find/* CASE_KINDS */.b.filter((kind) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, kind))).flatMap((kind) => (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(folder, kind), { withFileTypes: true })
        .filter((entry) => entry.isDirectory())
        .map(({ name }) => name)
        .sort()
        .map((name) => ({ kind, path: (0,external_node_path_.join)(folder, kind, name) })));
}
/** Without a results.csv, a positive case must give no finding, and a negative one some. */
async function testCase(folder, isNegative, rules, settings) {
    const path = (0,paths/* shownPath */.pS)(settings.root, folder);
    const ruleId = rules.map(({ rule }) => rule.id).join(', ');
    let standard = null;
    const result = (agrees, difference, skippedRules = new Set()) => {
        const isApart = rules.every(({ rule }) => rule.origin === 'published') && !/^(sdtmig|sendig)$/.test(standard ?? '');
        return { result: { ruleId, path, standard, isApart, agrees, ...difference }, skippedRules };
    };
    try {
        standard = productOf(folder) ?? null;
        const expected = readExpected(folder, path);
        const { places, notes, isBroken, skippedRules } = await runCase(folder, rules, settings);
        const wanted = expected?.places ?? (isNegative ? (places.size > 0 ? places : new Set(['any finding'])) : new Set());
        const missing = [...wanted].filter((place) => !places.has(place));
        const unexpected = [...places].filter((place) => !wanted.has(place));
        const failure = expected?.hasFailure ? ['results.csv records a failure of CORE, not a finding.'] : [];
        const agrees = missing.length + unexpected.length === 0 && !isBroken;
        return result(agrees, { missing, unexpected, notes: [...failure, ...notes] }, skippedRules);
    }
    catch (error) {
        if (!(error instanceof usage_error/* UsageError */.e))
            throw error;
        return result(false, { missing: [], unexpected: [], notes: [error.message] });
    }
}

// EXTERNAL MODULE: ./src/read/dictionaries/load.ts
var dictionaries_load = __webpack_require__(8189);
// EXTERNAL MODULE: ./src/report/printable.ts
var printable = __webpack_require__(9073);
// EXTERNAL MODULE: ./src/cli/exit.ts
var exit = __webpack_require__(7632);
;// CONCATENATED MODULE: ./src/cli/run/test.ts





async function runTest(paths, flags, terminal) {
    const report = await testRules(paths, { root: terminal.cwd, dictionaries: await (0,dictionaries_load.loadDictionaries)(flags) });
    if (!report.passed)
        terminal.exitCode = exit/* EXIT */.d.blocked;
    if (flags.format === 'json')
        return terminal.writeJson(report);
    await terminal.write(`${describeTests(report).map(printable/* printable */.g$).join('\n')}\n`);
}


/***/ }),

/***/ 5933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ parseSheet)
/* harmony export */ });
/* harmony import */ var papaparse__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8728);
/* harmony import */ var papaparse__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(papaparse__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8124);


const DELIMITERS = [',', ';', '\t'];
/** A small table in CSV, as a spreadsheet or a program saves it. Empty rows and unused columns on the right are dropped. */
function parseSheet({ file, text }) {
    const lines = text
        .replace(/^\uFEFF/, '')
        .replace(/\r+\n?/g, '\n')
        .split('\n');
    const start = lines.findIndex((line) => !/^(\s*"?#|sep=.$|[\s,;]*$)/.test(line));
    const headerLine = lines[start];
    if (headerLine === undefined)
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`${file}:1: The file has no header row.`);
    const delimiter = DELIMITERS.find((candidate) => headerLine.includes(candidate)) ?? ',';
    const [header, ...rows] = parseRows(lines.slice(start).join('\n'), delimiter, start + 1, file);
    if (!header)
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`${file}:1: The file has no header row.`);
    const widthOf = ({ cells }) => cells.findLastIndex((cell) => cell !== '') + 1;
    const width = widthOf(header);
    const ragged = rows.find((row) => row.cells.length < width || widthOf(row) > width);
    if (ragged && width === 1) {
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`${file}:${header.line}: The header has one cell. If this line is a title, start it with #.`);
    }
    if (ragged) {
        const cause = `The row has ${ragged.cells.length} cells, and the header ${width}.`;
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`${file}:${ragged.line}: ${cause} Put a value that holds a "${delimiter}" in quotes.`);
    }
    const cut = ({ cells, line }) => ({ cells: cells.slice(0, width), line });
    const comments = lines
        .slice(0, start)
        .flatMap((line, i) => (line.includes('#') ? [{ text: commentIn(line, delimiter), line: i + 1 }] : []));
    return { file, comments, header: cut(header), rows: rows.map(cut) };
}
/** A spreadsheet pads a comment with empty cells, and quotes it if it holds a delimiter. */
function commentIn(line, delimiter) {
    const cells = papaparse__WEBPACK_IMPORTED_MODULE_0___default().parse(line, { delimiter }).data[0] ?? [];
    const used = cells.slice(0, cells.findLastIndex((cell) => cell.trim() !== '') + 1);
    return used.join(delimiter).trim().slice(1).trim();
}
function parseRows(text, delimiter, firstLine, file) {
    const rows = [];
    let [line, start] = [firstLine, 0];
    papaparse__WEBPACK_IMPORTED_MODULE_0___default().parse(text, {
        delimiter,
        newline: '\n',
        step({ data, errors, meta }) {
            if (errors.length > 0)
                throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`${file}:${line}: A quoted value is not closed, or has text after its last quote.`);
            const cells = data.map((cell) => cell.trim());
            if (cells.some((cell) => cell !== ''))
                rows.push({ cells, line });
            line += text.slice(start, meta.cursor).split('\n').length - 1;
            start = meta.cursor;
        },
    });
    return rows;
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

/***/ 8189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadDictionaries: () => (/* binding */ loadDictionaries)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _data_dictionaries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3390);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8124);
/* harmony import */ var _system_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5732);




/** Each path is the folder that a release was unpacked into, or one of its files. Rejects with UsageError. */
async function loadDictionaries(paths) {
    const load = async (name, read) => {
        const path = paths[name];
        if (path === undefined)
            return undefined;
        const { Release } = await __webpack_require__.e(/* import() */ 4292).then(__webpack_require__.bind(__webpack_require__, 4292));
        try {
            return await read(new Release(_data_dictionaries_js__WEBPACK_IMPORTED_MODULE_1__/* .DICTIONARY_TITLES */ .Hl[name], (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? path : path.replaceAll('\\', '/')));
        }
        catch (error) {
            if (!(0,_system_error_js__WEBPACK_IMPORTED_MODULE_2__/* .isSystemError */ .O)(error))
                throw error;
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`The ${_data_dictionaries_js__WEBPACK_IMPORTED_MODULE_1__/* .DICTIONARY_TITLES */ .Hl[name]} dictionary in ${path} cannot be read: ${error.message}.`);
        }
    };
    return {
        meddra: await load('meddra', async (release) => (await __webpack_require__.e(/* import() */ 9758).then(__webpack_require__.bind(__webpack_require__, 9758))).readMeddra(release)),
        whodrug: await load('whodrug', async (release) => (await __webpack_require__.e(/* import() */ 6303).then(__webpack_require__.bind(__webpack_require__, 6303))).readWhoDrug(release)),
        loinc: await load('loinc', async (release) => (await Promise.all(/* import() */[__webpack_require__.e(8728), __webpack_require__.e(3274)]).then(__webpack_require__.bind(__webpack_require__, 3274))).readLoinc(release)),
        unii: await load('unii', async (release) => (await __webpack_require__.e(/* import() */ 8092).then(__webpack_require__.bind(__webpack_require__, 8092))).readUnii(release)),
        medrt: await load('medrt', async (release) => (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(7209)]).then(__webpack_require__.bind(__webpack_require__, 7209))).readMedRt(release)),
        snomed: await load('snomed', async (release) => (await __webpack_require__.e(/* import() */ 3489).then(__webpack_require__.bind(__webpack_require__, 3489))).readSnomed(release)),
    };
}


/***/ })

};
