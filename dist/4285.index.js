export const id = 4285;
export const ids = [4285];
export const modules = {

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

/***/ 4285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readTableRule: () => (/* binding */ readTableRule)
});

// EXTERNAL MODULE: ./src/data/nearest.ts
var nearest = __webpack_require__(6666);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/engine/vocabulary.ts
var vocabulary = __webpack_require__(7280);
// EXTERNAL MODULE: ./src/open-rules/files/rule-file.ts + 63 modules
var rule_file = __webpack_require__(7783);
// EXTERNAL MODULE: ./src/data/domain.ts
var data_domain = __webpack_require__(146);
// EXTERNAL MODULE: ./src/data/remember.ts
var remember = __webpack_require__(8841);
// EXTERNAL MODULE: ./src/data/value.ts
var data_value = __webpack_require__(1677);
// EXTERNAL MODULE: ./src/data/groups.ts
var groups = __webpack_require__(8926);
;// CONCATENATED MODULE: ./src/open-rules/tables/mismatches.ts


const MAX_VALUES_SHOWN = 12;
/** The records in which each variable is wrong. `judge` runs once for each combination of values that the records have. */
function findMismatches(dataset, variables, judge) {
    const firsts = dataset.groupBy(variables).pick();
    const verdicts = firsts.map((row) => (row === groups/* NO_ROW */.R ? [] : judge(row)));
    const wrong = new Set(verdicts.values.flatMap((mismatches) => mismatches.map(({ variable }) => variable)));
    return [...wrong].map((variable) => {
        const allowed = verdicts.map((mismatches) => mismatches.find((one) => one.variable === variable)?.allowed ?? null);
        return {
            variable,
            rows: allowed.where((values) => values !== null),
            expected: (row) => inWords([...(allowed.at(row) ?? [])]),
        };
    });
}
function inWords(values) {
    const shown = values.slice(0, MAX_VALUES_SHOWN).map((value) => (value === '' ? 'a blank' : value));
    return (0,wording/* listed */.KE)(values.length > shown.length ? [...shown, `${values.length - shown.length} more`] : shown, 'or');
}

;// CONCATENATED MODULE: ./src/open-rules/tables/combinations.ts






/** A cell that allows any value, blank included. */
const ANY = '*';
/** A record whose values of the "when" columns are in the table must have the other values of one of those rows. */
function combinationsRule(sheet, { id, description, severity = 'ERROR', domains }) {
    const layout = layOut(sheet);
    const conditions = layout.variables.slice(0, layout.conditionCount);
    const checked = layout.variables.slice(layout.conditionCount);
    const table = sheet.file.replace(/^.*\//, '');
    const hasConditions = (dataset) => conditions.every((name) => dataset.has(name));
    return {
        id,
        description: description ??
            `${(0,wording/* listed */.KE)(checked)} ${checked.length > 1 ? 'go' : 'goes'} with ${(0,wording/* listed */.KE)(conditions)} as ${table} allows.`,
        category: 'CONSISTENCY',
        severity,
        origin: 'local',
        level: 'study',
        evaluate(context) {
            const datasets = context.study.domains.filter((dataset) => hasConditions(dataset) && isAmong(dataset, domains));
            if (datasets.length === 0) {
                context.skip(`no dataset${domains ? ` of ${(0,wording/* listed */.KE)(domains, 'or')}` : ''} has ${(0,wording/* listed */.KE)(conditions)}`);
            }
            for (const dataset of datasets)
                checkDataset(dataset, layout, table, context);
        },
    };
}
function checkDataset(dataset, whole, table, { standard, report, skip }) {
    // An absent variable reads as blank, unless the standard does not know it either: then it may be a misspelling.
    const isKnown = (name) => dataset.has(name) || standard.describe(dataset).variable(name) !== undefined;
    const unknown = whole.variables.filter((name) => !isKnown(name));
    if (unknown.length > 0)
        skip(`${dataset.name} has no variable ${(0,wording/* listed */.KE)(unknown, 'or')}, so that part of ${table} was not checked`);
    const known = whole.variables.map(isKnown);
    const keep = (cells) => cells.filter((_, i) => known[i]);
    const layout = { ...whole, variables: keep(whole.variables), rows: whole.rows.map(keep) };
    const { variables, conditionCount } = layout;
    for (const { variable, rows, expected } of findMismatches(dataset, [...variables, '--STAT'], judge(layout, dataset))) {
        const details = {
            variables: [variable, ...variables.filter((name) => name !== variable)],
            message: `${variable} is not a value that ${table} allows with this ${(0,wording/* listed */.KE)(variables.slice(0, conditionCount))}.`,
            fix: `Correct ${variable}, or add the combination to ${table}.`,
            expected,
        };
        report({ dataset, rows }, details);
    }
}
function isAmong({ domain }, domains) {
    return domains?.some((pattern) => (0,data_domain/* domainMatches */.Oj)(domain, pattern)) ?? true;
}
function layOut({ file, header, rows }) {
    const refuse = (cause) => {
        throw new usage_error/* UsageError */.e(`${file}:${header.line}: ${cause}`);
    };
    const columns = header.cells.flatMap((cell, position) => {
        if (cell.startsWith('#'))
            return [];
        const [, word, name] = /^(?:(WHEN|THEN) +)?((?:--|[A-Z_])\w{0,31})$/.exec(cell.toUpperCase()) ?? [];
        return {
            position,
            isCondition: word === 'WHEN',
            name: name ?? refuse(`"${cell}" is not a variable's name, or "when" and a name.`),
        };
    });
    const repeated = columns.find(({ name }, i) => columns.findIndex((other) => other.name === name) < i);
    if (repeated)
        refuse(`${repeated.name} heads two columns.`);
    const ordered = columns.toSorted((a, b) => Number(b.isCondition) - Number(a.isCondition));
    const conditionCount = columns.filter(({ isCondition }) => isCondition).length || 1;
    if (conditionCount >= columns.length)
        refuse('The table needs a column that selects records and one that is checked.');
    return {
        variables: ordered.map(({ name }) => name),
        conditionCount,
        rows: rows.map(({ cells }) => ordered.map(({ position }) => cells[position] ?? '')),
    };
}
/** Finds the first variable of a record at which no row of the table is left. */
function judge({ variables, conditionCount, rows }, dataset) {
    const isNumeric = variables.map((name) => dataset.variable(name)?.type === 'Num');
    const root = new Map();
    for (const cells of rows) {
        cells.reduce((branches, cell, i) => {
            return (0,remember/* remember */.k)(branches, isNumeric[i] ? (0,data_value/* toText */.fE)((0,data_value/* toNumber */.Ro)(cell) ?? cell) : cell, () => new Map());
        }, root);
    }
    return (row) => {
        const isNotDone = dataset.text('--STAT').at(row) === 'NOT DONE';
        let open = [root];
        for (const [i, variable] of variables.entries()) {
            const value = dataset.text(variable).at(row);
            // A test that was not done has no unit, specimen or method to give.
            const isExcused = isNotDone && value === '' && i >= conditionCount;
            const next = open.flatMap((branches) => isExcused ? [...branches.values()] : [...new Set([value, ANY])].flatMap((key) => branches.get(key) ?? []));
            if (next.length === 0)
                return i < conditionCount ? [] : [{ variable, allowed: keysOf(open) }];
            open = next;
        }
        return [];
    };
}
/** Listed only for the records that get printed. */
function keysOf(open) {
    return { [Symbol.iterator]: () => new Set(open.flatMap((branches) => [...branches.keys()])).values() };
}

// EXTERNAL MODULE: ./src/open-rules/tables/sheet.ts
var tables_sheet = __webpack_require__(5933);
;// CONCATENATED MODULE: ./src/open-rules/tables/specializations.ts




const COLUMNS = ['domain', 'vlm_group_id', 'sdtm_variable', 'value_list', 'assigned_value', 'comparator'];
function isSpecializationExport({ header }) {
    return header.cells.some((cell) => /^(vlm.group.id|sdtm.variable)$/i.test(cell));
}
/** A record that some specializations describe must, in the variables that it fills, agree with one of them. */
function specializationsRule(sheet, { id, description, severity = 'WARNING', domains }) {
    const byDomain = readSpecializations(sheet);
    return {
        id,
        description: description ?? "A record agrees with CDISC's dataset specialization of its Biomedical Concept.",
        category: 'CONSISTENCY',
        severity,
        origin: 'local',
        level: 'domain',
        scope: {
            standards: ['sdtmig'],
            domains: [...byDomain.keys()].filter((domain) => domains?.includes(domain) ?? true),
        },
        evaluate({ dataset, standard, report }) {
            const specializations = [...(byDomain.get(dataset.domain)?.values() ?? [])].filter((one) => isInForce(one, standard));
            const constraints = specializations
                .flatMap((one) => one.constraints)
                .filter(({ variable }) => dataset.has(variable));
            const variables = [...new Set(constraints.map(({ variable }) => variable))];
            const selectors = [...new Set(constraints.filter(isSelector).map(({ variable }) => variable))];
            for (const { variable, rows, expected } of findMismatches(dataset, variables, specializations_judge(specializations, dataset))) {
                report(rows, {
                    variables: [variable, ...selectors.filter((name) => name !== variable)],
                    message: `${variable} is not a value that the dataset specialization for this record gives.`,
                    fix: `Correct ${variable}, or waive the finding if the study departs from the specialization on purpose.`,
                    expected,
                });
            }
        },
    };
}
function readSpecializations({ file, header, rows }) {
    const names = header.cells.map((cell) => cell.toLowerCase().replaceAll(' ', '_'));
    const absent = COLUMNS.find((name) => !names.includes(name));
    if (absent)
        throw new usage_error/* UsageError */.e(`${file}:${header.line}: An export of dataset specializations needs the column ${absent}.`);
    const byDomain = new Map();
    for (const { cells } of rows) {
        const cell = (name) => cells[names.indexOf(name)] ?? '';
        const version = (name) => /^\d+([-.]\d+)+$/.exec(cell(name))?.[0].replaceAll('-', '.') ?? '';
        const groups = (0,remember/* remember */.k)(byDomain, cell('domain').toUpperCase(), () => new Map());
        const { constraints } = (0,remember/* remember */.k)(groups, cell('vlm_group_id'), () => {
            return { since: version('sdtmig_start_version'), until: version('sdtmig_end_version'), constraints: [] };
        });
        const [variable, assigned] = [cell('sdtm_variable').toUpperCase(), cell('assigned_value')];
        const allowed = assigned === ''
            ? cell('value_list')
                .split(';')
                .map((value) => value.trim())
            : [assigned];
        // Events and interventions have no where clause: their topic's value says which records are meant.
        const isTopic = assigned !== '' && cell('vlm_source').endsWith(variable);
        if (allowed[0] !== '')
            constraints.push({ variable, allowed, comparator: cell('comparator').toUpperCase() || (isTopic ? 'EQ' : '') });
    }
    return byDomain;
}
function isInForce({ since, until }, standard) {
    const isPast = until !== '' && standard.isAtLeast(until) && standard.version !== until;
    return !isPast && (since === '' || standard.isAtLeast(since));
}
function isSelector({ comparator }) {
    return comparator === 'EQ';
}
/** A record's LOINC code says which specializations it claims to follow. Without a known one, their where clauses do. */
function specializations_judge(specializations, dataset) {
    const loinc = dataset.resolve('--LOINC');
    const index = new Map();
    for (const one of specializations) {
        const keys = [one.constraints.find(({ variable }) => variable === loinc), one.constraints.find(isSelector)];
        for (const { variable, allowed } of keys.filter((key) => key !== undefined)) {
            const byValue = (0,remember/* remember */.k)(index, variable, () => new Map());
            for (const value of allowed)
                (0,remember/* remember */.k)(byValue, value, () => []).push(one);
        }
    }
    return (row) => {
        const lookUp = (variable) => index.get(variable)?.get(dataset.text(variable).at(row)) ?? [];
        const isMet = ({ variable, allowed }) => allowed.some((value) => (0,data_value/* sameValue */.eE)(dataset.column(variable).at(row), value));
        const isBroken = (constraint) => dataset.text(constraint.variable).at(row) !== '' && !isMet(constraint);
        const describes = ({ constraints }) => constraints.every((one) => (isSelector(one) ? isMet(one) : one.comparator === '' || !isBroken(one)));
        const coded = lookUp(loinc);
        const candidates = coded.length > 0 ? coded : [...index.keys()].flatMap(lookUp).filter(describes);
        const [nearest = []] = candidates
            .map(({ constraints }) => constraints.filter(isBroken))
            .sort((a, b) => a.length - b.length);
        return nearest;
    };
}

;// CONCATENATED MODULE: ./src/open-rules/tables/table-rule.ts








const SETTINGS = ['id', 'description', 'severity', 'domains', 'format version'];
/** The rule that a CSV file states: a table of allowed combinations, or CDISC's dataset specializations. */
function readTableRule(source) {
    const sheet = (0,tables_sheet/* parseSheet */.$)(source);
    // A table of a newer format is refused for its version, not for its shape.
    const settings = settingsOf(sheet);
    if (sheet.rows.length === 0)
        throw new usage_error/* UsageError */.e(`${sheet.file}:${sheet.header.line}: The table has a header but no rows.`);
    return isSpecializationExport(sheet) ? specializationsRule(sheet, settings) : combinationsRule(sheet, settings);
}
/** Comments of the form `# severity: warning`. Any other comment is just that. */
function settingsOf({ file, comments }) {
    const stem = file.replace(/^.*\/|\.csv$/gi, '');
    let settings = {
        id: stem
            .toLowerCase()
            .replace(/[^a-z0-9]+/g, '-')
            .replace(/^-|-$/g, '') || 'table',
    };
    for (const { text, line } of comments) {
        const [, written = '', given = ''] = /^(\w+(?:[ _-]\w+)?) *:(.*)$/.exec(text) ?? [];
        const [key, value] = [written.toLowerCase().replace(/[_-]/, ' '), given.trim()];
        const refuse = (cause) => {
            throw new usage_error/* UsageError */.e(`${file}:${line}: ${cause}`);
        };
        if (key === 'id') {
            settings = {
                ...settings,
                id: /^[\w.:-]+$/.test(value)
                    ? value
                    : refuse('An id is made of letters, digits, hyphens, dots and underscores.'),
            };
        }
        else if (key === 'description') {
            settings = { ...settings, description: value };
        }
        else if (key === 'severity') {
            const severity = vocabulary/* SEVERITIES */.oC.find((name) => name === value.toUpperCase());
            settings = { ...settings, severity: severity ?? refuse(`The severity must be ${(0,wording/* listed */.KE)(vocabulary/* SEVERITIES */.oC, 'or')}.`) };
        }
        else if (key === 'domains') {
            settings = { ...settings, domains: value.toUpperCase().match(/[\w-]+/g) ?? refuse('Name at least one domain.') };
        }
        else if (key === 'format version') {
            const tooNew = (0,rule_file/* newerFormat */.F)(value);
            if (tooNew)
                refuse(tooNew);
        }
        else if (key.length > 4 && (0,nearest/* nearest */.p)(key, SETTINGS) !== undefined) {
            refuse(`"${written}" is not a setting.${(0,nearest/* didYouMean */.a)(key, SETTINGS)}`);
        }
    }
    return settings;
}


/***/ })

};
