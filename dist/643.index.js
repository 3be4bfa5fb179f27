export const id = 643;
export const ids = [643,2794];
export const modules = {

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unicodeEscape: () => (/* binding */ unicodeEscape),
/* harmony export */   writeJson: () => (/* binding */ writeJson)
/* harmony export */ });
/** What JSON may hold as it stands, but a terminal or a CI runner would obey. */
const OBEYED = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|\[(?<=##(?:vso)?\[)/gi;
/** JSON that is safe to print. It parses to exactly the value given. */
function writeJson(value) {
    return `${JSON.stringify(value, null, 2).replace(OBEYED, unicodeEscape)}\n`;
}
function unicodeEscape(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}


/***/ }),

/***/ 5881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeSarif: () => (/* binding */ writeSarif)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5668);
/* harmony import */ var _engine_results_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4812);
/* harmony import */ var _engine_fair_share_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6040);
/* harmony import */ var _engine_validation_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2354);
/* harmony import */ var _cautions_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(4662);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2794);
/* harmony import */ var _listing_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8726);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9073);
/* harmony import */ var _result_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3032);
/* harmony import */ var _tables_audit_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3333);
/* harmony import */ var _tables_findings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9674);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(687);
// SARIF 2.1.0, within what GitHub's code scanning accepts.














const MAX_RUNS = 20;
const MAX_RESULTS = 25_000;
const MAX_GZIPPED_BYTES = 10_000_000;
const MAX_DESCRIPTION = 1024;
const MAX_MESSAGE = 4096;
const MAX_TAGS = 10;
const LEVELS = { ERROR: 'error', WARNING: 'warning', NOTICE: 'note' };
function writeSarif(report) {
    for (let most = MAX_RESULTS;; most = Math.floor(most / 2)) {
        const text = (0,_json_js__WEBPACK_IMPORTED_MODULE_9__.writeJson)(logOf(report, most));
        if (most === 0 || Buffer.byteLength(text) < MAX_GZIPPED_BYTES || (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.gzipSync)(text).length < MAX_GZIPPED_BYTES)
            return text;
    }
}
function logOf(report, most) {
    const { studies } = report;
    const all = studies
        .flatMap((study) => study.results.filter(_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_3__/* .isOpen */ .nT).map((result) => ({ study, result: unwaived(result) })))
        .sort((a, b) => (0,_engine_results_js__WEBPACK_IMPORTED_MODULE_2__/* .compareResults */ .ex)(a.result, b.result));
    const lengths = all.map(({ result }) => result.locations.length);
    const share = Math.max(1, (0,_engine_fair_share_js__WEBPACK_IMPORTED_MODULE_10__/* .fairShare */ ._)(lengths, most));
    const kept = all.map(({ study, result }, rank) => ({
        study,
        result: { ...result, locations: result.locations.slice(0, rank < most ? share : 0) },
    }));
    const groups = studies.length > MAX_RUNS ? [studies] : studies.map((study) => [study]);
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: groups.map((group) => runOf({ ...report, studies: group }, kept.filter(({ study }) => group.includes(study)))),
    };
}
function unwaived(result) {
    const open = result.locations.filter(({ waiver }) => !waiver);
    const locations = open.length > 0 ? open : [(0,_tables_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .standIn */ .us)(result)];
    return { ...result, locations, affectedCount: result.affectedCount - result.waivedCount };
}
function runOf(report, alerts) {
    const { studies, audit, passed, gate } = report;
    // The worst result of each rule stands for it.
    const rules = new Map(alerts.toReversed().map(({ result }) => [result.ruleId, result]));
    const ids = [...rules.keys()].sort(_data_wording_js__WEBPACK_IMPORTED_MODULE_11__/* .compareText */ .n6);
    const crashed = studies.flatMap((study) => study.crashed);
    const cut = (0,_listing_js__WEBPACK_IMPORTED_MODULE_12__/* .describeCut */ .eM)(alerts.map(({ result }) => result));
    const cautions = (0,_cautions_js__WEBPACK_IMPORTED_MODULE_13__/* .cautionsOf */ .Y)(report).map(({ headline, details }) => `${headline} ${details.join('; ')}`);
    const folder = studies.length === 1 ? studies.map(({ path }) => `${path}/`).join('') : '';
    return {
        tool: {
            driver: {
                name: audit.product.name,
                semanticVersion: audit.product.version,
                rules: [...rules.values()].sort((a, b) => (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_11__/* .compareText */ .n6)(a.ruleId, b.ruleId)).map(ruleOf),
            },
        },
        automationDetails: { id: `${audit.product.name}/${folder}` },
        invocations: [
            {
                executionSuccessful: crashed.length === 0,
                endTimeUtc: report.generatedAt,
                toolExecutionNotifications: [
                    ...crashed.map((crash) => unjudged('error', 'crashed', crash)),
                    ...[...cautions, ...(cut === null ? [] : [cut])].map((text) => notification('warning', text)),
                    ...studies.flatMap(({ skipped }) => skipped).map((skip) => unjudged('note', 'was skipped', skip)),
                    ...(0,_tables_audit_js__WEBPACK_IMPORTED_MODULE_6__/* .notesOf */ .h$)(report).map((text) => notification('note', text)),
                ],
            },
        ],
        results: alerts.flatMap((each) => resultsOf(each, ids.indexOf(each.result.ruleId))),
        properties: {
            passed,
            gate,
            counts: (0,_verdict_js__WEBPACK_IMPORTED_MODULE_8__/* .totalCounts */ .xW)(report),
            audit,
            studies: studies.map(({ studyId, path, standard, totalRulesRun, submissionReady }) => ({
                studyId,
                path,
                standard,
                totalRulesRun,
                submissionReady,
            })),
        },
    };
}
function ruleOf(result) {
    const { ruleId, ruleDescription, category, severity, references } = result;
    const description = messageOf(ruleDescription || ruleId, MAX_DESCRIPTION);
    return {
        id: ruleId,
        shortDescription: description,
        fullDescription: description,
        help: messageOf(`${ruleDescription} For more, run: sdtm-gate rules ${ruleId}`),
        defaultConfiguration: { level: LEVELS[severity] },
        properties: { tags: [...new Set([category, ...Object.values(references).flat()])].slice(0, MAX_TAGS) },
    };
}
function resultsOf({ study, result }, ruleIndex) {
    const twins = new Map();
    return result.locations.map((location) => {
        const identity = identityOf(study, result, location);
        const occurrence = (twins.get(identity) ?? 0) + 1;
        twins.set(identity, occurrence);
        const where = (0,_printable_js__WEBPACK_IMPORTED_MODULE_4__/* .clipped */ .cz)((0,_result_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .describeLocation */ .lR)(result, location), MAX_DESCRIPTION);
        const sentences = [location.message ?? result.message, where && `${where}.`, (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .describeRejection */ .xz)(result)];
        const { file, line, record, change } = location;
        const source = file ?? study.datasets.find(({ name }) => name === result.dataset)?.file ?? study.path;
        return {
            ruleId: result.ruleId,
            ruleIndex,
            level: LEVELS[result.severity],
            message: messageOf([...sentences, result.fixSuggestion].filter(Boolean).join(' ')),
            // GitHub requires a line. A file that has none gets the first: a record's number is no line.
            locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(source) }, region: { startLine: line ?? 1 } } }],
            partialFingerprints: { primaryLocationLineHash: `${identity}:${occurrence}` },
            ...(change && { baselineState: change }),
            properties: { dataset: result.dataset, variable: result.variable, record, unwaivedCount: result.affectedCount },
        };
    });
}
/** Leaves out what sorting a dataset changes: record and line numbers, and --SEQ. */
function identityOf({ path }, result, location) {
    const { ruleId, dataset, variable, severity } = result;
    const cells = Object.entries({ ...location.keys, ...location.values })
        .filter(([name]) => !/^[A-Z0-9]{2}SEQ$/.test(name))
        .sort(([a], [b]) => (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_11__/* .compareText */ .n6)(a, b));
    const what = location.record === null ? [location.file, location.message ?? result.message] : null;
    const identity = JSON.stringify([path, ruleId, dataset, variable, severity, what, cells]);
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(identity).digest('hex').slice(0, 32);
}
function uriOf(path) {
    const segments = Buffer.from(path || '.')
        .toString()
        .split('/');
    const encoded = segments.map(encodeURIComponent).join('/');
    if (/^[A-Za-z]:\//.test(path))
        return `file:///${encoded.replace('%3A', ':')}`;
    return path.startsWith('/') ? `file://${encoded}` : encoded;
}
function unjudged(level, verb, entry) {
    const { ruleId, dataset, reason } = entry;
    return notification(level, `${ruleId} ${verb}${dataset === null ? '' : ` in ${dataset}`}: ${reason}`);
}
function notification(level, text) {
    return { level, message: messageOf(text) };
}
/** In SARIF's plain text, `[text](target)` is a link and `{0}` a placeholder (sections 3.11.6 and 3.11.5). */
function messageOf(text, limit = MAX_MESSAGE) {
    return { text: (0,_printable_js__WEBPACK_IMPORTED_MODULE_4__/* .clipped */ .cz)((0,_printable_js__WEBPACK_IMPORTED_MODULE_4__/* .visible */ .RK)(text).replaceAll('](', ']\\(').replace(/[{}]/g, '$&$&'), limit) };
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


/***/ })

};
