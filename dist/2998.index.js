export const id = 2998;
export const ids = [2998];
export const modules = {

/***/ 617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeJunit: () => (/* binding */ writeJunit)
/* harmony export */ });
/* harmony import */ var _engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2354);
/* harmony import */ var _review_gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8281);
/* harmony import */ var _cautions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4662);
/* harmony import */ var _listing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8726);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8132);
/* harmony import */ var _result_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3032);
/* harmony import */ var _tables_audit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3333);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(687);








/** CI servers' parsers refuse very long text: libxml2, by default, 10 MB. */
const MAX_LOCATIONS = 1000;
/** A suite for each study. Its failures are the results that block the gate, and its errors the rules that crashed. */
function writeJunit(report) {
    const suites = report.studies.map((study) => ({ study, cases: casesOf(study, report) }));
    const totals = tally(suites.flatMap(({ cases }) => cases));
    const content = suites.map(({ study, cases }) => suite(study, cases, report));
    return (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .xmlDocument */ .RX)(block('testsuites', { name: report.audit.product.name, ...totals }, content));
}
function suite(study, cases, report) {
    const { studyId, path, errorCount, warningCount, noticeCount, submissionReady, comparison } = study;
    const alone = { ...report, studies: [study] };
    const facts = [
        ...Object.entries({ errorCount, warningCount, noticeCount, submissionReady }),
        ...(0,_tables_audit_js__WEBPACK_IMPORTED_MODULE_4__/* .auditFacts */ .Bl)(alone),
    ].map(([name, value]) => (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyElement */ .i3)('property', { name, value: String(value) }));
    const output = [
        `${(0,_verdict_js__WEBPACK_IMPORTED_MODULE_5__/* .describeReadiness */ .q4)(study)}.`,
        ...(0,_cautions_js__WEBPACK_IMPORTED_MODULE_6__/* .cautionsOf */ .Y)(alone).flatMap(({ headline, details }) => [headline, ...details]),
        ...(comparison?.fixed ?? []).map((result) => `Fixed: ${result.message} (${(0,_result_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .describeExtent */ .EF)(result)})`),
        ...(0,_tables_audit_js__WEBPACK_IMPORTED_MODULE_4__/* .notesOf */ .h$)(alone),
    ];
    const name = studyId === null ? path : `${studyId} (${path})`;
    return block('testsuite', { name, ...tally(cases), time: 0, timestamp: report.generatedAt.slice(0, 19) }, [
        block('properties', {}, facts),
        cases.length > 0 &&
            (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn)(cases.map(({ name, dataset, content }) => (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .element */ .ND)('testcase', { classname: `${path}.${dataset ?? 'study'}`, name, time: 0 }, content))),
        (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .element */ .ND)('system-out', {}, (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn)(output)),
    ]);
}
function casesOf(study, report) {
    const passed = study.rules.filter(({ outcome }) => outcome === 'passed');
    return withDistinctNames([
        ...study.crashed.map((crash) => unjudgedCase(crash, 'error')),
        ...study.results.map((result) => resultCase(result, report)),
        ...study.skipped.map((skip) => unjudgedCase(skip, 'skipped')),
        ...passed.map(({ ruleId }) => ({ name: ruleId, dataset: null, outcome: 'passed', content: null })),
    ]);
}
function unjudgedCase({ ruleId, dataset, reason }, outcome) {
    return { name: ruleId, dataset, outcome, content: (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyElement */ .i3)(outcome, { message: reason }) };
}
function resultCase(result, { gate }) {
    const { ruleId, dataset, variable, severity, message } = result;
    const name = `${variable === null ? ruleId : `${ruleId} ${variable}`} (${severity})`;
    const summary = `${message} (${(0,_result_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .describeExtent */ .EF)(result)})`;
    const locations = result.locations.slice(0, MAX_LOCATIONS);
    const text = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn)([
        `${severity}: ${summary}`,
        (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .describeRejection */ .xz)(result),
        `Fix: ${result.fixSuggestion}`,
        ...locations.map((location) => {
            const state = location.waiver ? ' (waived)' : location.change === 'new' ? ' (new)' : '';
            return [(0,_result_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .describeLocation */ .lR)(result, location), location.message].filter(Boolean).join('. ') + state;
        }),
        (0,_listing_js__WEBPACK_IMPORTED_MODULE_7__/* .describeCut */ .eM)([{ ...result, locations }]),
    ]);
    if ((0,_review_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)(result, gate)) {
        const content = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .element */ .ND)('failure', { type: severity, message: summary }, text);
        return { name, dataset, outcome: 'failure', content };
    }
    const output = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .element */ .ND)('system-out', {}, text);
    if ((0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpen */ .nT)(result))
        return { name, dataset, outcome: 'passed', content: output };
    const waived = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyElement */ .i3)('skipped', { message: `Waived: ${result.waiverReasons.join(' ')}` });
    return { name, dataset, outcome: 'skipped', content: [waived, output] };
}
/** GitLab keeps only one of the cases that share a class and a name. */
function withDistinctNames(cases) {
    const seen = new Map();
    return cases.map((each) => {
        const key = `${each.dataset ?? ''}/${each.name}`;
        const count = (seen.get(key) ?? 0) + 1;
        seen.set(key, count);
        return count === 1 ? each : { ...each, name: `${each.name} #${count}` };
    });
}
function tally(cases) {
    const count = (outcome) => cases.filter((each) => each.outcome === outcome).length;
    return { tests: cases.length, failures: count('failure'), errors: count('error'), skipped: count('skipped') };
}
function block(name, attributes, children) {
    return (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .element */ .ND)(name, attributes, { source: `\n${(0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn)(children).source}\n` });
}


/***/ }),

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


/***/ })

};
