export const id = 1215;
export const ids = [1215];
export const modules = {

/***/ 1215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeReviewersGuide: () => (/* binding */ writeReviewersGuide)
/* harmony export */ });
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5668);
/* harmony import */ var _engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2354);
/* harmony import */ var _cautions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4662);
/* harmony import */ var _markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3903);
/* harmony import */ var _tables_audit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3333);
/* harmony import */ var _tables_reviewers_guide_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7055);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(687);







const HEADINGS = ['Check ID', 'Diagnostic Message', 'Severity', 'Dataset', 'Count (Issue Rate)', 'Explanation'];
/** The reviewer's guide's issue summary in Markdown, with the waivers' reasons as explanations. */
function writeReviewersGuide(report) {
    return `${(0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)('# Data conformance summary', ...(0,_cautions_js__WEBPACK_IMPORTED_MODULE_5__/* .cautionsOf */ .Y)(report).map(({ headline, details }) => (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)(`**${headline}**`, (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5)(details.map(_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)))), ...report.studies.map(issueSummary), '## Conformance inputs', (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5)((0,_tables_audit_js__WEBPACK_IMPORTED_MODULE_2__/* .auditFacts */ .Bl)(report).map(([name, value]) => inFull(`${name}: ${value}`))))}\n`;
}
function issueSummary(study) {
    const { results, studyId, path } = study;
    const unexplained = results.filter(_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpen */ .nT).length;
    const rows = [HEADINGS, [':--', ':--', ':--', ':--', '--:', ':--'], ...(0,_tables_reviewers_guide_js__WEBPACK_IMPORTED_MODULE_3__/* .issuesOf */ .w)(study).map(cellsOf)];
    const skipped = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .skippedByReason */ .Au)(study.skipped).map(({ reason, ruleIds, datasets }) => inFull(`${ruleIds.join(', ')}${datasets.length > 0 ? ` (${datasets.join(', ')})` : ''}: ${reason}`));
    return (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)(`## Issues summary: ${(0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(studyId === null ? path : `${studyId} (${path})`)}`, (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(`${(0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .describeStandard */ .j1)(study)}. ${(0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .describeReadiness */ .q4)(study)}.`), unexplained > 0 && `Not yet fully explained: ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .formatCount */ .B4)(unexplained)} of ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .counted */ .hS)(results.length, 'issue')}.`, results.length > 0 ? rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n') : 'No issues were found.', skipped.length > 0 && (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)('### Checks not done', (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5)(skipped)));
}
function cellsOf({ checkId, message, severity, dataset, count, rate, explanation }) {
    const extent = rate === null ? (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .formatCount */ .B4)(count) : `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .formatCount */ .B4)(count)} (${rate})`;
    return [checkId, message, severity, dataset, extent, explanation].map(inFull);
}
/** `prose` cuts long text for the sake of a comment's size, but an explanation must reach the reviewer whole. */
function inFull(text) {
    return (text.match(/\S.{0,199}(?= |$)|\S{1,200}/gsu) ?? []).map(_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS).join(' ');
}


/***/ }),

/***/ 3903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   Tb: () => (/* binding */ proseWithCode),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   ko: () => (/* binding */ strong),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   uW: () => (/* binding */ section),
/* harmony export */   xE: () => (/* binding */ alert)
/* harmony export */ });
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9073);
// GitHub-flavoured Markdown. Whatever comes from a study or a repository goes through `code` or `prose`.

const MAX_CODE = 250;
const MAX_PROSE = 1000;
/** What GitHub turns into a mention, a reference, a link, an emoji or a formula even when it is escaped. */
const LIVE_WORD = /[@$]|#\d|\bGH-\d|:\/\/|www\.|(?<!\w):[\w+-]+:|##\[|::/i;
/** Text in a code span, where GitHub links and notifies nobody. It is safe in a table's cell too. */
function code(text) {
    const shown = (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .clipped */ .cz)((0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(text), MAX_CODE);
    if (!/[`|]|##(vso)?\[|^ | $|^$/i.test(shown))
        return `\`${shown}\``;
    return `<code>${shown.replace(/[^\P{ASCII}\da-z]/giu, (character) => `&#${character.charCodeAt(0)};`)}</code>`;
}
/** A sentence or a name, to be read as it stands. */
function prose(text) {
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .clipped */ .cz)((0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(text), MAX_PROSE)
        .trim()
        .replace(/\S+/g, (word) => (LIVE_WORD.test(word) ? code(word) : escaped(word)))
        .replace(/^(?=[-+=])|(?<=^\d+)(?=[.)]( |$))/, '\\');
}
/** As `prose`, but a command that stands between backticks and spaces is shown as code. */
function proseWithCode(text) {
    const command = (part) => part.replace(/^`(.*)`/s, (_, inner) => code(inner));
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .clipped */ .cz)(text, MAX_PROSE)
        .split(/(?<=^| )(`[^`]+`[.,;]?)(?= |$)/)
        .map((part, index) => (index % 2 === 0 ? prose(part) : command(part)))
        .filter(Boolean)
        .join(' ');
}
/** In HTML, since asterisks do not close after punctuation. */
function strong(text) {
    return `<b>${prose(text)}</b>`;
}
function escaped(word) {
    return word
        .replace(/[&<>|\\]/g, (character) => `&#${character.charCodeAt(0)};`)
        .replace(/[`*_[\]~]|(?<!&)#/g, '\\$&');
}
/** A table without the columns that would be empty. */
function table(items, columns) {
    const filled = columns
        .map((column) => ({ ...column, cells: items.map(column.cell) }))
        .filter(({ cells }) => cells.some((cell) => cell !== ''));
    if (filled.length === 0)
        return '';
    const row = (cells) => `| ${cells.join(' | ')} |`;
    return [
        row(filled.map(({ title }) => title)),
        row(filled.map(({ isNumeric }) => (isNumeric ? '--:' : ':--'))),
        ...items.map((_, index) => row(filled.map(({ cells }) => cells[index]))),
    ].join('\n');
}
function bullets(items) {
    return items.map((item) => `- ${item}`).join('\n');
}
/** Joins the blocks that are not empty. */
function blocks(...parts) {
    return parts.filter(Boolean).join('\n\n');
}
/** Nothing, where there is no body. */
function section(title, body) {
    return body && blocks(`### ${title}`, body);
}
/** As `section`, but closed until clicked. Markdown is not read in the title, so it must hold only our own words. */
function folded(title, body) {
    return body && blocks(`<details><summary>${title}</summary>`, body, '</details>');
}
function alert(kind, body) {
    return body && `[!${kind}]\n${body}`.replace(/^/gm, '> ').replace(/^> $/gm, '>');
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


/***/ })

};
