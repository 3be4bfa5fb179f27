export const id = 5526;
export const ids = [5526];
export const modules = {

/***/ 5526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeCsv: () => (/* binding */ writeCsv)
/* harmony export */ });
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9073);
/* harmony import */ var _tables_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9674);


const ROWS_PER_CHUNK = 10_000;
/** RFC 4180 in UTF-8, one line for each location. It is given as bytes, since it can outgrow a string. */
function writeCsv(report) {
    const { headings, rows } = (0,_tables_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .detailTable */ .ox)(report, true);
    const chunks = [];
    let lines = [`${headings.map(({ title }) => title.toLowerCase().replaceAll(' ', '_')).join(',')}\r\n`];
    let above = [];
    let fields = [];
    for (const row of rows) {
        // Most cells repeat the one above.
        fields = row.map((value, index) => (value === above[index] ? fields[index] : undefined) ?? field(value));
        above = row;
        lines.push(`${fields.join(',')}\r\n`);
        if (lines.length < ROWS_PER_CHUNK)
            continue;
        chunks.push(Buffer.from(lines.join('')));
        lines = [];
    }
    return Buffer.concat([...chunks, Buffer.from(lines.join(''))]);
}
/**
 * A spreadsheet takes text that starts with = + - or @ for a formula, even in quotes, unless an apostrophe comes first.
 * Where its list separator is a semicolon, a cell also starts after each of those.
 */
function field(value) {
    if (typeof value !== 'string')
        return String(value ?? '');
    const text = (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(value).replace(/(?<=^|;)(?=[\s"]*[=+\-@])/g, "'");
    return /[",;]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}


/***/ }),

/***/ 8682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ entriesOf),
/* harmony export */   N: () => (/* binding */ triage)
/* harmony export */ });
/* harmony import */ var _engine_results_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4812);
/* harmony import */ var _engine_validation_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2354);
/* harmony import */ var _review_gate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8281);
/* harmony import */ var _result_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3032);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(687);





function entriesOf({ studies }, items) {
    return studies.flatMap((study) => items(study).map((item) => ({ item, study: studies.length > 1 ? study.path : null })));
}
function triage(report) {
    const stateOf = (result, study) => {
        if (!(0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpen */ .nT)(result))
            return 'waived';
        if ((0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .isCompared */ .uQ)(study) && (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .isNew */ .BS)(result))
            return 'fresh';
        return (0,_review_gate_js__WEBPACK_IMPORTED_MODULE_2__/* .blocks */ .Bv)(result, report.gate) ? 'blocking' : 'tolerated';
    };
    const worstFirst = (entries) => entries.sort((a, b) => (0,_engine_results_js__WEBPACK_IMPORTED_MODULE_0__/* .compareResults */ .ex)(a.item, b.item));
    const those = (state) => worstFirst(entriesOf(report, (study) => study.results.filter((result) => stateOf(result, study) === state)));
    return {
        fresh: those('fresh'),
        blocking: those('blocking'),
        tolerated: those('tolerated'),
        waived: those('waived'),
        fixed: worstFirst(entriesOf(report, ({ comparison }) => comparison?.fixed ?? [])),
    };
}


/***/ }),

/***/ 9073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   cz: () => (/* binding */ clipped),
/* harmony export */   fk: () => (/* binding */ printableLines),
/* harmony export */   g$: () => (/* binding */ printable)
/* harmony export */ });
/** Control characters, line separators, and the marks that reverse the direction of text. */
const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const NAMED = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** Text on one line, with each control character spelt out as `\n`, `\x1b` or `\u202e`. The result is valid in XML. */
function visible(text) {
    return text.replace(INVISIBLE, (character) => {
        const code = character.charCodeAt(0);
        return NAMED[character] ?? (code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u${code.toString(16)}`);
    });
}
/**
 * One line that is safe in a terminal and in a CI log. GitHub's runner obeys `::name::` at the start of a line, after
 * any blanks, and `##[name]` anywhere in it; Azure's obeys `##vso[name]`. A backslash breaks each.
 */
function printable(line) {
    return visible(line)
        .replace(/^(\s*)::/, '$1\\::')
        .replace(/##(vso)?\[/gi, '##$1\\[');
}
/** As `printable`, for a message whose own line breaks are to stay. */
function printableLines(text) {
    return text.split(/\r?\n/).map(printable).join('\n');
}
/** At most `limit` UTF-16 units, ending in an ellipsis where it was cut. */
function clipped(text, limit) {
    return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…`;
}


/***/ }),

/***/ 3032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ag: () => (/* binding */ soleFile),
/* harmony export */   BS: () => (/* binding */ isNew),
/* harmony export */   EF: () => (/* binding */ describeExtent),
/* harmony export */   GZ: () => (/* binding */ messageInFull),
/* harmony export */   L4: () => (/* binding */ stateOf),
/* harmony export */   WC: () => (/* binding */ cellOf),
/* harmony export */   bp: () => (/* binding */ describeValue),
/* harmony export */   cL: () => (/* binding */ furtherMessage),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   gA: () => (/* binding */ datasetOf),
/* harmony export */   lR: () => (/* binding */ describeLocation),
/* harmony export */   nt: () => (/* binding */ describeCells),
/* harmony export */   tC: () => (/* binding */ splitValues),
/* harmony export */   tQ: () => (/* binding */ SEVERITY_NAMES),
/* harmony export */   xz: () => (/* binding */ describeRejection)
/* harmony export */ });
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1677);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5668);
// How every format words a result and its locations. It is plain text, which each format escapes in its own way.



/** Whether a comparison found a location of the result that is new and not waived. */
function isNew({ newCount }) {
    return newCount !== null && newCount > 0;
}
/** What a result is about: "AE.AEOUT", "AE", "define.xml" or "study". */
function describePlace(result) {
    const names = [result.dataset, result.variable].filter((name) => name !== null);
    return names.join('.') || (soleFile(result)?.split('/').at(-1) ?? 'study');
}
/** The file of a result whose locations are all in one. */
function soleFile({ locations }) {
    const file = locations[0]?.file ?? null;
    return locations.every((location) => location.file === file) ? file : null;
}
/** A result's message with the sentences that it only counts, for a table that lists no locations. */
function messageInFull({ message, locations, affectedCount }) {
    const sentences = [...new Set(locations.flatMap((location) => location.message ?? []))];
    const unsaid = sentences.filter((sentence) => !message.includes(sentence));
    if (unsaid.length === 0)
        return message;
    return (locations.length === affectedCount ? sentences : [message, ...unsaid]).join(' ');
}
/** A location's own message, unless the result's already has it. */
function furtherMessage(result, { message }) {
    return message === undefined || result.message.includes(message) ? null : message;
}
/** "3 records", "2 places", "1 new of 75 records", "5 records, 2 waived". */
function describeExtent({ affectedCount, newCount, waivedCount, locations }) {
    const all = (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(affectedCount, locations[0]?.record ? 'record' : 'place');
    const isPartlyNew = newCount !== null && newCount > 0 && newCount < affectedCount;
    const isPartlyWaived = waivedCount > 0 && waivedCount < affectedCount;
    return `${isPartlyNew ? `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(newCount)} new of ` : ''}${all}${isPartlyWaived ? `, ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(waivedCount)} waived` : ''}`;
}
/** "FDA would reject the submission for this.", or null. */
function describeRejection({ rejectedBy }) {
    return rejectedBy.length > 0 ? `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(rejectedBy)} would reject the submission for this.` : null;
}
/** A location's values, parted into whom the record is about and the rest. */
function splitValues({ values }) {
    const name = _data_domain_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBJECT_VARIABLES */ .Fs.find((candidate) => Boolean(values[candidate]));
    return {
        subject: name === undefined ? null : String(values[name]),
        cells: Object.entries(values).filter(([variable]) => variable !== name),
    };
}
/** Text in quotes, so that its blanks show; a number without the noise of XPT's floating point; or "blank". */
function describeValue(value) {
    if (value === null || value === '')
        return 'blank';
    return typeof value === 'number' ? (0,_data_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(value) : `"${value}"`;
}
/** 'AE record 2, subject 001: AEOUT = "RESOLVED"; expected RECOVERED/RESOLVED'. Empty where it has nothing to say. */
function describeLocation(result, location) {
    const { subject, cells } = splitValues(location);
    const { file, record, line, expected } = location;
    const inFile = file !== null && line !== null ? `${file}:${line}` : file;
    const position = record === null ? inFile : `${result.dataset ?? ''} record ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(record)}`.trim();
    const where = [position, subject && `subject ${subject}`].filter(Boolean).join(', ');
    const what = [describeCells(cells), expected !== null && `expected ${expected || 'blank'}`]
        .filter(Boolean)
        .join('; ');
    return [where, what].filter(Boolean).join(': ');
}
function stateOf({ waiver, change }) {
    return waiver ? 'waived' : (change ?? 'open');
}
/** 'AESEQ = 2, AETERM = "RASH"'. */
function describeCells(cells) {
    return cells.map(([name, value]) => `${name} = ${describeValue(value)}`).join(', ');
}
/** A value as it is, but a number without the noise of XPT's floating point. */
function cellOf(value) {
    return typeof value === 'number' ? Number(describeValue(value)) : value;
}
/** Where a result counts in a table or chart by dataset. */
function datasetOf(result) {
    return result.dataset ?? soleFile(result)?.split('/').at(-1) ?? '(study)';
}
const SEVERITY_NAMES = {
    ERROR: 'Error',
    WARNING: 'Warning',
    NOTICE: 'Notice',
};


/***/ }),

/***/ 9674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AZ: () => (/* binding */ issueTable),
/* harmony export */   ns: () => (/* binding */ fixedTable),
/* harmony export */   ox: () => (/* binding */ detailTable),
/* harmony export */   us: () => (/* binding */ standIn)
/* harmony export */ });
/* harmony import */ var _engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2354);
/* harmony import */ var _review_gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8281);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8682);
/* harmony import */ var _result_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3032);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2818);





const RESULT = [
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Severity', 11, ({ severity }) => severity),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Dataset', 11, ({ dataset }) => dataset),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Variable', 12, ({ variable }) => variable),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Rule', 32, ({ ruleId }) => ruleId),
];
const MESSAGE = (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Message', 60, _result_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .messageInFull */ .GZ);
const COUNT = (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Count', 10, ({ affectedCount }) => affectedCount);
/** One row for each result, with its true count. */
function issueTable(report) {
    const cited = (title, authority) => (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)(title, 16, ({ references }) => references[authority].join(', '));
    return (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .tableOfEntries */ .S7)('Issue Summary', (0,_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .M)(report, ({ results }) => results), [
        ...RESULT,
        MESSAGE,
        COUNT,
        (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('New', 8, ({ newCount }) => newCount),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Waived', 10, ({ waivedCount }) => waivedCount),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Listed', 10, ({ locations }) => locations.length),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Status', 13, (result) => (0,_review_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)(result, report.gate) ? 'blocking' : (0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpen */ .nT)(result) ? 'not blocking' : 'waived'),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Rejected by', 13, ({ rejectedBy }) => rejectedBy.join(', ')),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Fix', 60, ({ fixSuggestion }) => fixSuggestion),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Category', 15, ({ category }) => category),
        cited('Pinnacle 21 ID', 'p21'),
        cited('FDA ID', 'fda'),
        cited('CDISC ID', 'cdisc'),
        cited('CORE ID', 'core'),
    ]);
}
function fixedTable(report) {
    const fixed = (0,_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .M)(report, ({ comparison }) => comparison?.fixed ?? []);
    return (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .tableOfEntries */ .S7)('Fixed', fixed, [...RESULT, MESSAGE, COUNT]);
}
const NOWHERE = { file: null, record: null, line: null, values: {}, keys: {}, expected: null };
const ofResult = ({ cell, ...heading }) => ({
    ...heading,
    cell: ({ result }) => cell(result),
});
const DETAIL = [
    ...RESULT.map(ofResult),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Record', 10, ({ location }) => location.record),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Subject', 20, ({ subject }) => subject),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Value', 22, ({ result, location }) => (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .cellOf */ .WC)(location.values[result.variable ?? ''] ?? null)),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Expected', 24, ({ location }) => (location.expected === '' ? 'blank' : location.expected)),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Message', 80, ({ result, location }) => location.message ?? result.message),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Other values', 40, ({ result, cells }) => (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .describeCells */ .nt)(cells.filter(([name]) => name !== result.variable))),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Keys', 50, ({ location }) => (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .describeCells */ .nt)(Object.entries(location.keys))),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Status', 11, ({ location }) => (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .stateOf */ .L4)(location)),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Waiver reason', 40, ({ location }) => location.waiver?.reason ?? null),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('File', 28, ({ location }) => location.file),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Line', 8, ({ location }) => location.line),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Pinnacle 21 ID', 16, ({ result }) => result.p21Equivalent),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Total count', 13, ({ result }) => result.affectedCount),
    (0,_table_js__WEBPACK_IMPORTED_MODULE_4__/* .column */ .fi)('Listed count', 14, ({ result }) => result.locations.length),
];
/** One row for each location, made as it is read. A result that lists no location still has a row. */
function detailTable({ studies }, namesStudy = studies.length > 1) {
    const columns = namesStudy ? [{ ..._table_js__WEBPACK_IMPORTED_MODULE_4__/* .STUDY */ .ce, cell: ({ study }) => study.path }, ...DETAIL] : DETAIL;
    function* rows() {
        for (const study of studies)
            for (const result of study.results)
                for (const location of result.locations.length > 0 ? result.locations : [standIn(result)]) {
                    const detail = { study, result, location, ...(0,_result_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .splitValues */ .tC)(location) };
                    yield columns.map(({ cell }) => cell(detail));
                }
    }
    return { title: 'Details', headings: columns, rows: rows() };
}
/** A location that says nothing but whether the whole result is waived. */
function standIn(result) {
    return (0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpen */ .nT)(result) ? NOWHERE : { ...NOWHERE, waiver: { reason: result.waiverReasons.join(' '), expires: null } };
}


/***/ }),

/***/ 2818:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S7: () => (/* binding */ tableOfEntries),
/* harmony export */   c_: () => (/* binding */ tableOf),
/* harmony export */   ce: () => (/* binding */ STUDY),
/* harmony export */   fi: () => (/* binding */ column)
/* harmony export */ });
const STUDY = { title: 'Study', width: 24 };
function column(title, width, cell) {
    return { title, width, cell };
}
function tableOf(title, items, columns) {
    return { title, headings: columns, rows: items.map((item) => columns.map(({ cell }) => cell(item))) };
}
/** As `tableOf`, with a first column for the study where there are several. */
function tableOfEntries(title, entries, columns) {
    return tableOf(title, entries, [
        ...(entries.some(({ study }) => study !== null) ? [{ ...STUDY, cell: ({ study }) => study }] : []),
        ...columns.map((each) => ({ ...each, cell: ({ item }) => each.cell(item) })),
    ]);
}


/***/ }),

/***/ 687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Au: () => (/* binding */ skippedByReason),
/* harmony export */   Ht: () => (/* binding */ describeTime),
/* harmony export */   MT: () => (/* binding */ verdictLine),
/* harmony export */   Vj: () => (/* binding */ verdictOf),
/* harmony export */   X5: () => (/* binding */ total),
/* harmony export */   i_: () => (/* binding */ isReady),
/* harmony export */   j1: () => (/* binding */ describeStandard),
/* harmony export */   jt: () => (/* binding */ describeSize),
/* harmony export */   q4: () => (/* binding */ describeReadiness),
/* harmony export */   uQ: () => (/* binding */ isCompared),
/* harmony export */   wv: () => (/* binding */ describeCounts),
/* harmony export */   xW: () => (/* binding */ totalCounts)
/* harmony export */ });
/* harmony import */ var _data_grouped_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5814);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5668);
/* harmony import */ var _engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2354);
/* harmony import */ var _review_gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8281);
/* harmony import */ var _standard_guides_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6780);
/* harmony import */ var _result_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3032);
// How every format words the run and its studies. It is plain text, which each format escapes in its own way.






/** "Failed: 6 errors. Not blocking: 3 warnings. 11 rules skipped. Not ready to submit." */
function verdictLine(report) {
    const { outcome, cause, remarks } = verdictOf(report);
    const readiness = isReady(report) ? 'Ready to submit.' : 'Not ready to submit.';
    return [`${outcome}: ${cause}.`, ...remarks, readiness].join(' ');
}
function verdictOf(report) {
    const { studies, gate, removedStudies = [] } = report;
    const results = studies.flatMap((study) => study.results);
    const tolerated = (0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .countBySeverity */ .Ot)(results.filter((result) => (0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpen */ .nT)(result) && !(0,_review_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)(result, gate)));
    const fixed = studies.reduce((sum, { comparison }) => sum + (comparison?.fixed.length ?? 0), 0);
    const diffs = studies.flatMap(({ comparison }) => comparison?.diff ?? []);
    const removedDatasets = diffs.filter(({ status }) => status === 'removed').length;
    const waived = results.filter(({ waivedCount }) => waivedCount > 0).length;
    const crashed = ruleCount(studies.flatMap((study) => study.crashed));
    const skipped = ruleCount(studies.flatMap((study) => study.skipped));
    const remarks = [
        [crashed > 0 ? total(gate.blocking) : 0, `Blocking: ${describeCounts(gate.blocking)}.`],
        [total(tolerated), `Not blocking: ${describeCounts(tolerated)}.`],
        // Removing data also removes its findings, which must not read as mere fixing.
        [removedStudies.length, `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(removedStudies.length, 'study', 'studies')} removed.`],
        [removedDatasets, `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(removedDatasets, 'dataset')} removed.`],
        [fixed, `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(fixed)} fixed.`],
        [waived, `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(waived)} waived.`],
        [skipped, `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(skipped, 'rule')} skipped.`],
    ];
    return {
        outcome: crashed > 0 ? 'Could not judge' : report.passed ? 'Passed' : 'Failed',
        cause: crashed > 0 ? `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(crashed, 'rule')} crashed` : causeOf(report),
        remarks: remarks.filter(([count]) => count > 0).map(([, remark]) => remark),
    };
}
function causeOf({ studies, gate, passed }) {
    const areCompared = studies.every(isCompared);
    if (passed) {
        if (gate.failOn === 'never')
            return 'fail-on is "never", so nothing blocks';
        const kinds = { error: 'errors', warning: 'errors or warnings', notice: 'findings' }[gate.failOn];
        return `no ${gate.mode === 'new' && areCompared ? 'new ' : ''}${kinds}`;
    }
    if (!areCompared)
        return describeCounts(gate.blocking);
    const blocking = studies.flatMap(({ results }) => results).filter((result) => (0,_review_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)(result, gate));
    const fresh = blocking.filter(_result_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .isNew */ .BS).length;
    if (fresh === blocking.length)
        return describeCounts(gate.blocking, 'new');
    return `${describeCounts(gate.blocking)}, ${fresh === 0 ? 'none' : (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(fresh)} new`;
}
/** "2 errors and 1 warning", "2 new errors", "no findings". */
function describeCounts({ errors, warnings, notices }, adjective = '') {
    const some = (count, noun) => count > 0 ? [(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(count, `${adjective} ${noun}`.trim())] : [];
    const parts = [...some(errors, 'error'), ...some(warnings, 'warning'), ...some(notices, 'notice')];
    return parts.length > 0 ? (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(parts) : ['no', adjective, 'findings'].filter(Boolean).join(' ');
}
/** The results that are not wholly waived, over all studies. */
function totalCounts({ studies }) {
    return (0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .countBySeverity */ .Ot)(studies.flatMap(({ results }) => results).filter(_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpen */ .nT));
}
function total({ errors, warnings, notices }) {
    return errors + warnings + notices;
}
function isReady({ studies }) {
    return studies.every(({ submissionReady }) => submissionReady);
}
/** "Ready to submit", or "Not ready to submit: 6 errors; only part of the study was checked". */
function describeReadiness({ submissionReady, notReadyBecause }) {
    return submissionReady ? 'Ready to submit' : `Not ready to submit: ${notReadyBecause.join('; ')}`;
}
/** "SDTMIG 3.4, terminology 2025-03-28". */
function describeStandard({ standard }) {
    return `${(0,_standard_guides_js__WEBPACK_IMPORTED_MODULE_2__/* .standardTitle */ .ww)(standard)}, terminology ${standard.terminology}`;
}
/** Whether a base was asked for and could be had. */
function isCompared({ comparison }) {
    return comparison?.unavailableBecause === null;
}
/** One entry for each reason, the one with most rules first. It serves for crashed rules too. */
function skippedByReason(skipped) {
    return [...(0,_data_grouped_js__WEBPACK_IMPORTED_MODULE_5__/* .grouped */ .z)(skipped, ({ reason }) => reason)]
        .map(([reason, entries]) => ({
        reason,
        ruleIds: [...new Set(entries.map(({ ruleId }) => ruleId))],
        datasets: [...new Set(entries.flatMap(({ dataset }) => dataset ?? []))],
    }))
        .sort((a, b) => b.ruleIds.length - a.ruleIds.length);
}
function ruleCount(entries) {
    return new Set(entries.map(({ ruleId }) => ruleId)).size;
}
/** "18 datasets, 9,909 records". */
function describeSize({ datasets }) {
    const records = datasets.reduce((sum, { recordCount }) => sum + recordCount, 0);
    return `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(datasets.length, 'dataset')}, ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(records, 'record')}`;
}
/** "2026-03-27 09:30 UTC". */
function describeTime({ generatedAt }) {
    return generatedAt.replace('T', ' ').replace(/:\d\d(\.\d+)?Z$/, ' UTC');
}


/***/ })

};
