export const id = 7499;
export const ids = [7499];
export const modules = {

/***/ 8132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   ND: () => (/* binding */ element),
/* harmony export */   RX: () => (/* binding */ xmlDocument),
/* harmony export */   X1: () => (/* binding */ escapeText),
/* harmony export */   i3: () => (/* binding */ emptyElement),
/* harmony export */   tU: () => (/* binding */ XML_DECLARATION)
/* harmony export */ });
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9073);
// HTML and XML. A string is always text, and only `Markup` is markup, so a study's data cannot become an element.

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** The last two cases are what a CI runner would obey if the report were printed to its log. */
function escapeText(text) {
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(text).replace(/[&<>"]|\[(?<=##(?:vso)?\[)|:(?=:)/gi, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
function element(name, attributes, ...content) {
    return { source: `<${name}${spell(attributes)}>${sourceOf(content)}</${name}>` };
}
/** In HTML, only for the elements that can have no content, such as `input`. */
function emptyElement(name, attributes = {}) {
    return { source: `<${name}${spell(attributes)}/>` };
}
/** Each item on a line of its own. */
function lines(items) {
    return { source: items.map(sourceOf).filter(Boolean).join('\n') };
}
function xmlDocument(root) {
    return `${XML_DECLARATION}${root.source}\n`;
}
const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
function sourceOf(content) {
    if (content === null || content === false)
        return '';
    if (typeof content !== 'object')
        return escapeText(String(content));
    return 'source' in content ? content.source : content.map(sourceOf).join('');
}
function spell(attributes) {
    return Object.entries(attributes)
        .filter(([, value]) => value !== null && value !== false)
        .map(([name, value]) => ` ${name}="${value === true ? '' : escapeText(String(value))}"`)
        .join('');
}


/***/ }),

/***/ 495:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fd: () => (/* binding */ waiverTable),
/* harmony export */   T0: () => (/* binding */ dataChangeTable),
/* harmony export */   TL: () => (/* binding */ changedCellTable)
/* harmony export */ });
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5668);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8682);
/* harmony import */ var _result_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3032);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2818);
// What a comparison with a base found, and the waivers.




function dataChangeTable(report) {
    const changed = (0,_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .M)(report, ({ comparison }) => (comparison?.diff ?? []).filter(({ status }) => status !== 'unchanged'));
    return (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .tableOfEntries */ .S7)('Data Changes', changed, [
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Dataset', 11, ({ dataset }) => dataset),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Status', 12, ({ status }) => status),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Records before', 16, ({ records }) => records.before),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Records after', 15, ({ records }) => records.after),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Added', 9, ({ records }) => records.added),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Removed', 11, ({ records }) => records.removed),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Changed', 11, ({ records }) => records.changed),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Cells changed', 15, ({ changedCellCount }) => changedCellCount),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Cells listed', 13, ({ cells }) => cells.length),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Subjects gained', 30, ({ subjects }) => describeSubjects(subjects.gainedCount, subjects.gained)),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Subjects lost', 30, ({ subjects }) => describeSubjects(subjects.lostCount, subjects.lost)),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Structure', 60, describeStructure),
    ]);
}
function changedCellTable(report) {
    const cells = (0,_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .M)(report, ({ comparison }) => (comparison?.diff ?? []).flatMap(({ dataset, cells }) => cells.map((cell) => ({ dataset, ...cell }))));
    return (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .tableOfEntries */ .S7)('Changed Cells', cells, [
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Dataset', 11, ({ dataset }) => dataset),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Record', 10, ({ record }) => record),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Variable', 12, ({ variable }) => variable),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Before', 30, ({ before }) => (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .cellOf */ .WC)(before)),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('After', 30, ({ after }) => (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .cellOf */ .WC)(after)),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Keys', 70, ({ keys }) => (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describeCells */ .nt)(Object.entries(keys))),
    ]);
}
function describeSubjects(count, first) {
    if (first.length === 0)
        return count > 0 ? (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(count, 'subject') : '';
    return (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(first, first.length, count);
}
function describeStructure({ variablesAdded, variablesRemoved, attributes }) {
    return [
        ...(variablesAdded.length > 0 ? [`added ${variablesAdded.join(', ')}`] : []),
        ...(variablesRemoved.length > 0 ? [`removed ${variablesRemoved.join(', ')}`] : []),
        ...attributes.map(({ variable, attribute, before, after }) => `${variable ?? 'dataset'} ${attribute} ${(0,_result_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describeValue */ .bp)(before)} → ${(0,_result_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describeValue */ .bp)(after)}`),
    ].join('; ');
}
function waiverTable({ waivers }) {
    return (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .tableOf */ .c_)('Waivers', waivers, [
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Status', 10, ({ status }) => status),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Rule', 32, ({ rule }) => rule),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Dataset', 11, ({ dataset }) => dataset),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Matches', 11, ({ matchedCount }) => matchedCount),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Reason', 70, ({ reason }) => reason),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Expires', 12, ({ expires }) => expires),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Written in', 34, ({ file, line }) => (line === null ? file : `${file}:${line}`)),
    ]);
}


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

/***/ 7055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ reviewersGuideTable),
/* harmony export */   w: () => (/* binding */ issuesOf)
/* harmony export */ });
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5668);
/* harmony import */ var _engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2354);
/* harmony import */ var _engine_vocabulary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7280);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8682);
/* harmony import */ var _result_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3032);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2818);
// The issue summary of the Clinical Study Data Reviewer's Guide (cSDRG).






/** Every result, waived or not, by dataset. */
function issuesOf({ results, datasets }) {
    const sizes = new Map(datasets.map(({ name, recordCount }) => [name, recordCount]));
    return results
        .toSorted((a, b) => (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.dataset ?? '', b.dataset ?? '') || (0,_engine_vocabulary_js__WEBPACK_IMPORTED_MODULE_5__/* .compareSeverity */ .zK)(a.severity, b.severity))
        .map((result) => ({
        checkId: result.p21Equivalent === null ? result.ruleId : `${result.p21Equivalent} (${result.ruleId})`,
        message: (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .messageInFull */ .GZ)(result),
        severity: _result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITY_NAMES */ .tQ[result.severity],
        dataset: (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .datasetOf */ .gA)(result),
        count: result.affectedCount,
        rate: rateOf(result, sizes.get(result.dataset ?? '')),
        explanation: explanationOf(result),
    }));
}
function reviewersGuideTable(report) {
    return (0,_table_js__WEBPACK_IMPORTED_MODULE_3__/* .tableOfEntries */ .S7)('Reviewers Guide', (0,_entries_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .M)(report, issuesOf), [
        (0,_table_js__WEBPACK_IMPORTED_MODULE_3__/* .column */ .fi)('Check ID', 34, ({ checkId }) => checkId),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_3__/* .column */ .fi)('Diagnostic Message', 60, ({ message }) => message),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_3__/* .column */ .fi)('Severity', 11, ({ severity }) => severity),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_3__/* .column */ .fi)('Dataset', 11, ({ dataset }) => dataset),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_3__/* .column */ .fi)('Count', 10, ({ count }) => count),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_3__/* .column */ .fi)('Issue Rate', 12, ({ rate }) => rate),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_3__/* .column */ .fi)('Explanation', 60, ({ explanation }) => explanation),
    ]);
}
function rateOf({ affectedCount, locations }, recordCount = 0) {
    if (!locations[0]?.record || affectedCount > recordCount)
        return null;
    const percent = Number(((100 * affectedCount) / recordCount).toFixed(2));
    if (percent === 0)
        return '<0.01%';
    return percent === 100 && affectedCount < recordCount ? '>99.99%' : `${percent}%`;
}
/** A reason that covers only some locations must not read as if it explained them all. */
function explanationOf(result) {
    const { waiverReasons, waivedCount, affectedCount } = result;
    const reasons = waiverReasons.map((reason) => reason.trim().replace(/\s*\n\s*/g, ' ')).join(' ');
    if (waivedCount === 0 || !(0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpen */ .nT)(result))
        return reasons;
    const rest = (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(affectedCount - waivedCount, 'is', 'are');
    return `${reasons} (This explains ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(waivedCount)} of ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(affectedCount)}; ${rest} not explained.)`;
}


/***/ }),

/***/ 7499:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  workbookWithin: () => (/* binding */ workbookWithin),
  writeWorkbook: () => (/* binding */ writeWorkbook)
});

// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/engine/fair-share.ts
var fair_share = __webpack_require__(6040);
// EXTERNAL MODULE: ./src/report/cautions.ts
var cautions = __webpack_require__(4662);
// EXTERNAL MODULE: ./src/report/listing.ts
var listing = __webpack_require__(8726);
// EXTERNAL MODULE: ./src/report/tables/audit.ts
var audit = __webpack_require__(3333);
// EXTERNAL MODULE: ./src/report/tables/changes.ts
var changes = __webpack_require__(495);
// EXTERNAL MODULE: ./src/report/tables/coverage.ts
var coverage = __webpack_require__(7286);
// EXTERNAL MODULE: ./src/report/tables/findings.ts
var findings = __webpack_require__(9674);
// EXTERNAL MODULE: ./src/report/tables/reviewers-guide.ts
var reviewers_guide = __webpack_require__(7055);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(1306);
// EXTERNAL MODULE: ./src/report/markup.ts
var markup = __webpack_require__(8132);
// EXTERNAL MODULE: ./src/engine/vocabulary.ts
var vocabulary = __webpack_require__(7280);
// EXTERNAL MODULE: ./src/report/printable.ts
var printable = __webpack_require__(9073);
;// CONCATENATED MODULE: ./src/report/xlsx/styles.ts

const SPREADSHEET_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
/** A cell names its style by its place in this list. */
const STYLES = ['plain', 'text', 'wrapped', 'number', 'heading', 'label', 'ERROR', 'WARNING', 'NOTICE'];
const FONTS = [
    { color: '000000', isBold: false },
    { color: 'FFFFFF', isBold: true },
    { color: '000000', isBold: true },
    { color: '9C1C14', isBold: true },
    { color: '7A4B00', isBold: true },
    { color: '1A4F9C', isBold: true },
];
/** They come after the two fills that Excel reserves. */
const FILLS = ['24364B', 'FDE3E0', 'FFF1CC', 'E1ECFB'];
const FORMATS = {
    plain: {},
    text: { quotePrefix: 1 },
    wrapped: { quotePrefix: 1, alignment: { wrapText: 1 } },
    // Under its heading, whose right end the filter's button takes.
    number: { alignment: { horizontal: 'left' } },
    heading: { fontId: 1, fillId: 2, alignment: { vertical: 'center' } },
    label: { fontId: 2 },
    ERROR: { fontId: 3, fillId: 3 },
    WARNING: { fontId: 4, fillId: 4 },
    NOTICE: { fontId: 5, fillId: 5 },
};
/** xl/styles.xml. */
function stylesPart() {
    const list = (name, items) => (0,markup/* element */.ND)(name, { count: items.length }, items);
    const ids = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };
    const fonts = FONTS.map(({ color, isBold }) => (0,markup/* element */.ND)('font', {}, [
        isBold && (0,markup/* emptyElement */.i3)('b'),
        (0,markup/* emptyElement */.i3)('sz', { val: 11 }),
        (0,markup/* emptyElement */.i3)('color', { rgb: `FF${color}` }),
        (0,markup/* emptyElement */.i3)('name', { val: 'Calibri' }),
    ]));
    const fills = [
        (0,markup/* emptyElement */.i3)('patternFill', { patternType: 'none' }),
        (0,markup/* emptyElement */.i3)('patternFill', { patternType: 'gray125' }),
        ...FILLS.map((color) => (0,markup/* element */.ND)('patternFill', { patternType: 'solid' }, (0,markup/* emptyElement */.i3)('fgColor', { rgb: `FF${color}` }))),
    ].map((pattern) => (0,markup/* element */.ND)('fill', {}, pattern));
    const sides = ['left', 'right', 'top', 'bottom', 'diagonal'].map((side) => (0,markup/* emptyElement */.i3)(side));
    const formats = STYLES.map((style) => {
        const { alignment, ...format } = FORMATS[style];
        const applied = { xfId: 0, applyFont: 1, applyFill: 1, applyAlignment: 1 };
        return (0,markup/* element */.ND)('xf', { ...ids, ...format, ...applied }, (0,markup/* emptyElement */.i3)('alignment', { vertical: 'top', ...alignment }));
    });
    return (0,markup/* xmlDocument */.RX)((0,markup/* element */.ND)('styleSheet', { xmlns: SPREADSHEET_NAMESPACE }, [
        list('fonts', fonts),
        list('fills', fills),
        list('borders', [(0,markup/* element */.ND)('border', {}, sides)]),
        list('cellStyleXfs', [(0,markup/* emptyElement */.i3)('xf', ids)]),
        list('cellXfs', formats),
        list('cellStyles', [(0,markup/* emptyElement */.i3)('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })]),
    ]));
}

;// CONCATENATED MODULE: ./src/report/xlsx/sheet.ts




const MAX_CELL_LENGTH = 32_767;
/** Gives the sheet's XML to `write` piece by piece, and returns the number of its last row. */
function writeSheet(sheet, maxRows, strings, write) {
    const { headings, layout } = sheet;
    const letters = headings.map((_, index) => columnLetter(index));
    const severityColumn = headings.findIndex(({ title }) => title === 'Severity');
    const styleOf = (value, index) => {
        if (typeof value === 'number')
            return 'number';
        if (layout === 'form' && index === 0)
            return 'label';
        const severity = index === severityColumn && vocabulary/* SEVERITIES */.oC.find((name) => name === value?.toUpperCase());
        return severity || (layout === 'dense' ? 'text' : 'wrapped');
    };
    let last = 0;
    const writeRow = (row, style) => {
        last += 1;
        const cells = row.map((value, index) => {
            if (value === null || value === '')
                return '';
            const start = `<c r="${letters[index] ?? ''}${last}" s="${STYLES.indexOf(style(value, index))}"`;
            if (typeof value === 'number' && Number.isFinite(value))
                return `${start}><v>${value}</v></c>`;
            return `${start} t="s"><v>${share(strings, String(value))}</v></c>`;
        });
        const height = layout === 'dense' ? '' : ` ht="${heightOf(row, headings)}" customHeight="1"`;
        write(`<row r="${last}"${height}>${cells.join('')}</row>`);
    };
    write(`${markup/* XML_DECLARATION */.tU}<worksheet xmlns="${SPREADSHEET_NAMESPACE}">${opening(sheet)}<sheetData>`);
    writeRow(headings.map(({ title }) => title), () => 'heading');
    for (const row of sheet.rows) {
        if (last > maxRows)
            break;
        writeRow(row, styleOf);
    }
    const filter = layout === 'form' ? '' : (0,markup/* emptyElement */.i3)('autoFilter', { ref: `A1:${letters.at(-1) ?? 'A'}${last}` }).source;
    write(`</sheetData>${filter}${(0,markup/* emptyElement */.i3)('pageSetup', { orientation: 'landscape', fitToHeight: 0 }).source}</worksheet>`);
    return last;
}
/** In points. LibreOffice does not fit a row to its wrapped text on opening. Excel allows at most 409. */
function heightOf(row, headings) {
    const lineCounts = headings.map(({ width }, index) => {
        const words = String(row[index] ?? '').split(' ');
        let [count, used] = [1, -1];
        for (const { length } of words) {
            if (used >= 0 && used + 1 + length > width)
                [count, used] = [count + 1, -1];
            used += 1 + length;
            for (; used > width; used -= width)
                count += 1;
        }
        return count;
    });
    return Math.min(409, 3 + 15 * Math.max(...lineCounts));
}
function opening({ headings, layout }) {
    const frozen = (0,markup/* emptyElement */.i3)('pane', { ySplit: 1, topLeftCell: 'A2', activePane: 'bottomLeft', state: 'frozen' });
    const columns = headings.map(({ width }, index) => (0,markup/* emptyElement */.i3)('col', { min: index + 1, max: index + 1, width: width + 1, customWidth: 1 }));
    return [
        (0,markup/* element */.ND)('sheetPr', {}, (0,markup/* emptyElement */.i3)('pageSetUpPr', { fitToPage: 1 })),
        (0,markup/* element */.ND)('sheetViews', {}, (0,markup/* element */.ND)('sheetView', { showGridLines: Number(layout !== 'form'), workbookViewId: 0 }, frozen)),
        (0,markup/* element */.ND)('cols', {}, columns),
    ]
        .map(({ source }) => source)
        .join('');
}
/** A, B, … Z, AA, for an index from 0. */
function columnLetter(index) {
    return (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
function share(strings, text) {
    const known = strings.get(text);
    if (known !== undefined)
        return known;
    strings.set(text, strings.size);
    return strings.size - 1;
}
/** xl/sharedStrings.xml. Excel reads `_x0041_` as "A" unless its first underscore is escaped in the same way. */
function writeSharedStrings(strings, write) {
    write(`${markup/* XML_DECLARATION */.tU}<sst xmlns="${SPREADSHEET_NAMESPACE}" uniqueCount="${strings.size}">`);
    for (const text of strings.keys()) {
        const shown = (0,printable/* clipped */.cz)((0,printable/* visible */.RK)(text), MAX_CELL_LENGTH).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
        write(`<si><t xml:space="preserve">${(0,markup/* escapeText */.X1)(shown)}</t></si>`);
    }
    write('</sst>');
}

;// CONCATENATED MODULE: ./src/report/xlsx/package.ts
// The ZIP archive of a workbook. Rows are compressed as they are made, since a full sheet's XML outgrows a string.





const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const CHUNK_LENGTH = 1 << 18;
/** ZIP's number for the method. */
const DEFLATE = 8;
/** ZIP holds local time, so this gives the same bytes in every zone. */
const MODIFIED = '2000-01-01T00:00:00';
/** Node's zlib is faster than fflate's own. Blocks that end in a sync flush join into one stream. */
class DeflatedFile extends esm/* ZipPassThrough */.uZ {
    compression = DEFLATE;
    process(chunk, final) {
        const finishFlush = final ? external_node_zlib_.constants.Z_FINISH : external_node_zlib_.constants.Z_SYNC_FLUSH;
        this.ondata(null, (0,external_node_zlib_.deflateRawSync)(chunk, { level: 3, finishFlush }), final);
    }
}
function packWorkbook(sheets, maxRows) {
    const chunks = [];
    const zip = new esm/* Zip */.qQ((error, chunk) => {
        if (error)
            throw error;
        chunks.push(chunk);
    });
    const add = (path, xml) => addFile(zip, path, (write) => write(xml));
    const parts = [
        ...sheets.map((_, index) => ({ path: sheetPath(index), kind: 'worksheet' })),
        { path: 'styles.xml', kind: 'styles' },
        { path: 'sharedStrings.xml', kind: 'sharedStrings' },
    ];
    add('[Content_Types].xml', contentTypes([{ path: 'workbook.xml', kind: 'sheet.main' }, ...parts]));
    add('_rels/.rels', relationships([{ path: 'xl/workbook.xml', kind: 'officeDocument' }]));
    add('xl/_rels/workbook.xml.rels', relationships(parts));
    add('xl/styles.xml', stylesPart());
    const strings = new Map();
    const written = sheets.map((sheet, index) => ({
        ...sheet,
        lastRow: addFile(zip, `xl/${sheetPath(index)}`, (write) => writeSheet(sheet, maxRows, strings, write)),
    }));
    addFile(zip, 'xl/sharedStrings.xml', (write) => writeSharedStrings(strings, write));
    add('xl/workbook.xml', workbookPart(written));
    zip.end();
    return Buffer.concat(chunks);
}
function addFile(zip, path, fill) {
    const file = new DeflatedFile(path);
    file.mtime = MODIFIED;
    zip.add(file);
    let pending = '';
    const result = fill((xml) => {
        pending += xml;
        if (pending.length < CHUNK_LENGTH)
            return;
        file.push(Buffer.from(pending));
        pending = '';
    });
    file.push(Buffer.from(pending), true);
    return result;
}
function sheetPath(index) {
    return `worksheets/sheet${index + 1}.xml`;
}
function contentTypes(parts) {
    return (0,markup/* xmlDocument */.RX)((0,markup/* element */.ND)('Types', { xmlns: `${PACKAGE}/content-types` }, [
        (0,markup/* emptyElement */.i3)('Default', { Extension: 'rels', ContentType: 'application/vnd.openxmlformats-package.relationships+xml' }),
        (0,markup/* emptyElement */.i3)('Default', { Extension: 'xml', ContentType: 'application/xml' }),
        parts.map(({ path, kind }) => (0,markup/* emptyElement */.i3)('Override', { PartName: `/xl/${path}`, ContentType: `${CONTENT_TYPE}.${kind}+xml` })),
    ]));
}
function relationships(parts) {
    const links = parts.map(({ path, kind }, index) => (0,markup/* emptyElement */.i3)('Relationship', { Id: `rId${index + 1}`, Type: `${RELATIONSHIPS}/${kind}`, Target: path }));
    return (0,markup/* xmlDocument */.RX)((0,markup/* element */.ND)('Relationships', { xmlns: `${PACKAGE}/relationships` }, links));
}
/** Excel keeps each filter's range, and the rows to repeat in print, under reserved names. */
function workbookPart(sheets) {
    const names = sheets.flatMap(({ title, headings, layout, lastRow }, localSheetId) => {
        if (layout === 'form')
            return [];
        const range = `'${title}'!$A$1:$${columnLetter(headings.length - 1)}$${lastRow}`;
        return [
            (0,markup/* element */.ND)('definedName', { name: '_xlnm._FilterDatabase', localSheetId, hidden: 1 }, range),
            (0,markup/* element */.ND)('definedName', { name: '_xlnm.Print_Titles', localSheetId }, `'${title}'!$1:$1`),
        ];
    });
    const tabs = sheets.map(({ title }, index) => (0,markup/* emptyElement */.i3)('sheet', { name: title, sheetId: index + 1, 'r:id': `rId${index + 1}` }));
    return (0,markup/* xmlDocument */.RX)((0,markup/* element */.ND)('workbook', { xmlns: SPREADSHEET_NAMESPACE, 'xmlns:r': RELATIONSHIPS }, [
        (0,markup/* element */.ND)('bookViews', {}, (0,markup/* emptyElement */.i3)('workbookView', { tabRatio: 850 })),
        (0,markup/* element */.ND)('sheets', {}, tabs),
        (0,markup/* element */.ND)('definedNames', {}, names),
    ]));
}

;// CONCATENATED MODULE: ./src/report/xlsx/workbook.ts











function writeWorkbook(report) {
    return workbookWithin(report, listing/* MAX_SHEET_ROWS */.$6);
}
/** `maxRows` is the most that a sheet may hold under its headings. */
function workbookWithin(whole, maxRows) {
    const report = withinRows(whole, maxRows);
    const optional = [coverage/* uncheckedTable */.h4, changes/* waiverTable */.Fd, findings/* fixedTable */.ns, changes/* dataChangeTable */.T0, changes/* changedCellTable */.TL]
        .map((table) => table(report))
        .filter(({ rows }) => rows.length > 0);
    const tables = [(0,reviewers_guide/* reviewersGuideTable */.n)(report), (0,coverage/* ruleTable */.B2)(report), ...optional, (0,audit/* auditTable */.Sm)(report)];
    const sheets = [
        { ...summaryTable(report, tables, maxRows), layout: 'form' },
        { ...(0,coverage/* datasetTable */.R2)(report), layout: 'wrapped' },
        { ...(0,findings/* issueTable */.AZ)(report), layout: 'wrapped' },
        { ...(0,findings/* detailTable */.ox)(report), layout: 'dense' },
        ...tables.map((table) => ({ ...table, layout: 'wrapped' })),
    ];
    return packWorkbook(sheets, maxRows);
}
/** The longest results give way, so that each one has its rows in Details. */
function withinRows(report, maxRows) {
    const lengths = report.studies.flatMap(({ results }) => results.map(({ locations }) => locations.length || 1));
    const limit = Math.max(1, (0,fair_share/* fairShare */._)(lengths, maxRows));
    const studies = report.studies.map((study) => ({
        ...study,
        results: study.results.map((result) => ({ ...result, locations: result.locations.slice(0, limit) })),
    }));
    return { ...report, studies };
}
function summaryTable(report, tables, maxRows) {
    const { errors, warnings, notices } = (0,verdict/* totalCounts */.xW)(report);
    const cut = (0,listing/* describeCut */.eM)(report.studies.flatMap(({ results }) => results));
    const rows = [
        ['Verdict', (0,verdict/* verdictLine */.MT)(report)],
        ...(0,cautions/* cautionsOf */.Y)(report).flatMap(({ headline, details }) => [
            ['Caution', headline],
            ...details.map((detail) => [null, detail]),
        ]),
        ['Errors', errors],
        ['Warnings', warnings],
        ['Notices', notices],
        ['Details', cut === null ? 'Every location is listed.' : `${cut} Issue Summary has the true counts.`],
        ...tables
            .filter(({ rows }) => rows.length > maxRows)
            .map(({ title, rows }) => [title, `The sheet is full: it lacks ${(0,wording/* counted */.hS)(rows.length - maxRows, 'row')}.`]),
        ...report.studies.flatMap(studyRows),
        [],
        ...(0,audit/* notesOf */.h$)(report).map((note) => ['Note', note]),
        ['Generated', report.generatedAt],
    ];
    const { name, version } = report.audit.product;
    const headings = [
        { title: `${name} ${version}`, width: 22 },
        { title: 'Validation report', width: 110 },
    ];
    return { title: 'Summary', headings, rows };
}
function studyRows(study) {
    return [
        [],
        ['Study', study.studyId],
        ['Path', study.path],
        ['Standard', (0,verdict/* describeStandard */.j1)(study)],
        ['Readiness', (0,verdict/* describeReadiness */.q4)(study)],
        ['Checked', (0,verdict/* describeSize */.jt)(study)],
        ['Domains with no error', `${study.passRate}%`],
        ['Rules', (0,coverage/* describeOutcomes */.vl)(study)],
        ...((0,verdict/* isCompared */.uQ)(study) ? [['Compared with', study.comparison?.base ?? null]] : []),
    ];
}


/***/ })

};
