export const id = 7393;
export const ids = [7393];
export const modules = {

/***/ 5809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ writeDiff),
/* harmony export */   i: () => (/* binding */ renderDiff)
/* harmony export */ });
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5668);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9073);
/* harmony import */ var _result_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3032);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3624);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3593);





const MAX_NAMES = 10;
const MAX_KEYS = 4;
const MAX_VALUE_LENGTH = 250;
/** What `sdtm-gate diff` shows. */
function renderDiff(diffs, options = {}) {
    const page = new _page_js__WEBPACK_IMPORTED_MODULE_3__/* .Page */ .YW(options);
    writeDiff(page, diffs, Infinity);
    return page.toString();
}
/** Each dataset that differs, with at most `maxCells` of its changed cells, and then a line for all. */
function writeDiff(page, diffs, maxCells, indent = '') {
    const differing = diffs.filter(({ status }) => status !== 'unchanged');
    for (const diff of differing) {
        page.hanging([indent, (0,_page_js__WEBPACK_IMPORTED_MODULE_3__/* .ink */ .Pw)(diff.dataset, 'bold'), '  '], [describeRecords(diff)]);
        for (const line of [...subjectLines(diff), ...structureLines(diff), ...cellLines(diff, maxCells)])
            page.hanging(`${indent}  `, line, 2);
        if (indent === '')
            page.gap();
    }
    const unreadable = diffs.filter(({ status }) => status === 'unreadable').length;
    const parts = [
        (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(differing.length - unreadable, 'dataset differs', 'datasets differ'),
        unreadable > 0 && `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(unreadable)} could not be read`,
        `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(diffs.length - differing.length)} unchanged`,
    ];
    const none = `No differences in ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(diffs.length, 'dataset')}`;
    page.hanging(indent, [`${differing.length === 0 ? none : parts.filter(Boolean).join(', ')}.`]);
}
function describeRecords({ status, records }) {
    if (status === 'unreadable')
        return (0,_page_js__WEBPACK_IMPORTED_MODULE_3__/* .ink */ .Pw)('could not be read; "sdtm-gate validate" says why', 'red');
    if (status === 'added')
        return (0,_page_js__WEBPACK_IMPORTED_MODULE_3__/* .ink */ .Pw)(`added, with ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(records.after, 'record')}`, 'green');
    if (status === 'removed')
        return (0,_page_js__WEBPACK_IMPORTED_MODULE_3__/* .ink */ .Pw)(`removed, with ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(records.before, 'record')}`, 'red');
    const changes = ['added', 'removed', 'changed']
        .filter((kind) => records[kind] > 0)
        .map((kind) => `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(records[kind])} ${kind}`);
    const before = records.before === records.after ? '' : `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(records.before)} → `;
    return `${before}${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(records.after, 'record')}: ${changes.join(', ') || 'none changed'}`;
}
function subjectLines({ subjects }) {
    const describe = (verb, count, ids) => count === 0
        ? []
        : [[`${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(count, 'subject')} ${verb}${ids.length > 0 ? `: ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .firstFew */ .Dt)(ids, MAX_NAMES, count)}` : ''}`]];
    return [
        ...describe('gained', subjects.gainedCount, subjects.gained),
        ...describe('lost', subjects.lostCount, subjects.lost),
    ];
}
function structureLines({ variablesAdded, variablesRemoved, attributes }) {
    const describe = (verb, names) => names.length === 0 ? [] : [[`${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(names.length, 'variable')} ${verb}: ${names.join(', ')}`]];
    return [
        ...describe('added', variablesAdded),
        ...describe('removed', variablesRemoved),
        ...attributes.map((each) => [`${each.variable ?? 'dataset'} ${each.attribute}: `, ...beforeAndAfter(each)]),
    ];
}
function cellLines({ cells, changedCellCount }, limit) {
    const lines = cells.slice(0, limit).map((cell) => {
        const keys = (0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .describeKeys */ .mC)(cell.keys, MAX_KEYS);
        const where = `record ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(cell.record)}, ${cell.variable}: `;
        return [where, ...beforeAndAfter(cell), (0,_page_js__WEBPACK_IMPORTED_MODULE_3__/* .ink */ .Pw)(keys && ` (${keys})`, 'dim')];
    });
    const rest = changedCellCount - lines.length;
    if (rest === 0)
        return lines;
    const more = lines.length > 0 ? `… and ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(rest, 'more changed cell')}` : (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(rest, 'changed cell');
    return [...lines, [(0,_page_js__WEBPACK_IMPORTED_MODULE_3__/* .ink */ .Pw)(more, 'dim')]];
}
function beforeAndAfter({ before, after }) {
    return [
        (0,_page_js__WEBPACK_IMPORTED_MODULE_3__/* .ink */ .Pw)((0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .clipped */ .cz)((0,_result_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describeValue */ .bp)(before), MAX_VALUE_LENGTH), 'red'),
        ' → ',
        (0,_page_js__WEBPACK_IMPORTED_MODULE_3__/* .ink */ .Pw)((0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .clipped */ .cz)((0,_result_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describeValue */ .bp)(after), MAX_VALUE_LENGTH), 'green'),
    ];
}


/***/ }),

/***/ 7393:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderText: () => (/* binding */ renderText),
  renderVerdict: () => (/* binding */ renderVerdict)
});

// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/engine/validation-report.ts
var validation_report = __webpack_require__(2354);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
// EXTERNAL MODULE: ./src/data/dictionaries.ts
var data_dictionaries = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/standard/guides.ts
var guides = __webpack_require__(6780);
// EXTERNAL MODULE: ./src/report/text/page.ts
var text_page = __webpack_require__(3593);
;// CONCATENATED MODULE: ./src/report/text/background.ts
// The parts of the text that are neither findings nor verdict.





const MAX_RULES = 4;
const MAX_DATASETS = 6;
function writeNotes(page, title, notes) {
    if (notes.length > 0)
        page.heading(title);
    for (const note of notes)
        page.hanging('  - ', [note]);
}
/** Skipped or crashed rules, a line for each reason. */
function writeUnjudged(page, title, entries) {
    if (entries.length > 0)
        page.heading(title);
    for (const { reason, ruleIds, datasets } of (0,verdict/* skippedByReason */.Au)(entries)) {
        const where = datasets.length > 0 ? ` in ${(0,wording/* firstFew */.Dt)(datasets, MAX_DATASETS)}` : '';
        page.hanging('  - ', [
            `${(0,wording/* counted */.hS)(ruleIds.length, 'rule')}${where}: ${reason}`,
            (0,text_page/* ink */.Pw)(` (${(0,wording/* firstFew */.Dt)(ruleIds, MAX_RULES)})`, 'dim'),
        ]);
    }
}
/** What the study was judged by, and why. */
function writeBasis(page, study, audit) {
    const { standard, comparison, covered } = study;
    const why = (reason) => (reason ? ` (${reason})` : '');
    const coveredNote = covered.length > 0 ? `; ${(0,wording/* formatCount */.B4)(covered.length)} more are covered by built-in rules` : '';
    const dictionaries = data_dictionaries/* DICTIONARY_NAMES */.Is.filter((name) => name in audit.dictionaries).map((name) => `${data_dictionaries/* DICTIONARY_TITLES */.Hl[name]} ${audit.dictionaries[name] ?? ''}`.trim());
    const rows = [
        ['Study', `${study.studyId === null ? '' : `${study.studyId} in `}${study.path}: ${(0,verdict/* describeSize */.jt)(study)}`],
        ['Standard', (0,guides/* standardTitle */.ww)(standard) + why(standard.reason)],
        ['Terminology', standard.terminology + why(standard.terminologyReason)],
        ['Dictionaries', dictionaries.join(', ')],
        ['Configuration', audit.configFile ?? ''],
        ['Base', comparison ? `${comparison.base}${(0,verdict/* isCompared */.uQ)(study) ? '' : ' (could not be had)'}` : ''],
        ['Rules', `${(0,wording/* formatCount */.B4)(study.totalRulesRun)} run${coveredNote}`],
    ];
    page.heading('Checked').table(rows.filter(([, value]) => value !== '').map(([name, value]) => [(0,text_page/* ink */.Pw)(name, 'dim'), value]), '  ');
}
function writeChecksums(page, { checksums }) {
    if (checksums)
        page.heading('SHA-256');
    for (const { file, sha256 } of checksums ?? [])
        page.hanging(`  ${sha256}  `, [file]);
}
/** Only the waivers that need attention. Those in use show beside their findings. */
function writeIdleWaivers(page, waivers) {
    const lines = waivers
        .filter(({ status }) => status !== 'used')
        .map(({ file, line, rule, dataset, status, expires }) => {
        const what = status === 'expired' ? `expired on ${expires ?? ''}` : 'is unused: it matches no finding';
        return `${file}${line === null ? '' : `:${line}`}: the waiver of ${rule}${dataset === null ? '' : ` in ${dataset}`} ${what}.`;
    });
    writeNotes(page, 'Waivers to look at', lines);
}
function writeGuard(page, { judgedBy, changes, silenced }) {
    const whose = judgedBy === 'head' ? 'its own' : "the base's";
    page.gap().line((0,text_page/* ink */.Pw)('This change alters the gate itself. ', 'yellow', 'bold'), `It was judged by ${whose} settings.`);
    for (const { file, kind, status, details = [] } of changes) {
        page.hanging('  - ', [`${file} (${kind}) is ${status}`]);
        for (const detail of details)
            page.hanging('      ', [detail], 2);
    }
    if (silenced.length > 0)
        page.line(judgedBy === 'head' ? 'It silences:' : 'Once merged, it will silence:');
    for (const { ruleId, dataset, count, how } of silenced)
        page.hanging('  - ', [`${ruleId}${dataset === null ? '' : ` in ${dataset}`}, ${(0,wording/* formatCount */.B4)(count)}×: ${how}`]);
}

// EXTERNAL MODULE: ./src/report/text/diff.ts
var diff = __webpack_require__(5809);
// EXTERNAL MODULE: ./src/report/text/findings.ts
var findings = __webpack_require__(3624);
;// CONCATENATED MODULE: ./src/report/text/render.ts







const FEW_CELLS = 5;
/** With more findings than this, the worst have scrolled out of sight by the end. */
const SCREENFUL = 8;
/** The report for a terminal or a log. What matters most comes last, where the eye is when the command ends. */
function renderText(report, options = {}) {
    const page = new text_page/* Page */.YW(options);
    for (const study of report.studies)
        writeStudy(page, study, report);
    writeChecksums(page, report.audit);
    writeIdleWaivers(page, report.waivers);
    writeNotes(page, 'Notes on the run', report.notes);
    if (report.guard)
        writeGuard(page, report.guard);
    writeUnjudged(page, 'Crashed', report.studies.flatMap(({ crashed }) => crashed));
    writeVerdict(page, report);
    return page.toString();
}
/** Only the closing lines, for a run whose report went elsewhere. */
function renderVerdict(report, options = {}) {
    const page = new text_page/* Page */.YW(options);
    writeVerdict(page, report);
    return page.toString();
}
function writeStudy(page, study, { studies, audit }) {
    const listsAll = 'max-locations' in audit.settings;
    const { comparison } = study;
    if (studies.length > 1)
        page.heading(`══ ${study.path} ══`);
    (0,findings/* writeFindings */.Qy)(page, study, listsAll);
    if (comparison && (0,verdict/* isCompared */.uQ)(study))
        (0,diff/* writeDiff */.N)(page.heading('Data changes'), comparison.diff, listsAll ? Infinity : FEW_CELLS, '  ');
    writeUnjudged(page, 'Skipped', study.skipped);
    const missingBase = comparison?.unavailableBecause;
    const isSaid = !missingBase || study.notes.some((note) => note.includes(missingBase));
    writeNotes(page, 'Notes', [...study.notes, ...(isSaid ? [] : [`Every finding counts as new. ${missingBase}`])]);
    writeBasis(page, study, audit);
    writeOverview(page, study);
}
function writeOverview(page, { results }) {
    const open = results.filter(validation_report/* isOpen */.nT);
    if (open.length <= SCREENFUL)
        return;
    const figure = (count, title) => (count > 0 ? (0,wording/* formatCount */.B4)(count) : '-').padStart(title.length);
    const rows = [...(0,findings/* byDataset */.on)(open)].map(([name, group]) => {
        const { errors, warnings, notices } = (0,validation_report/* countBySeverity */.Ot)(group);
        const shown = name.split('/').at(-1) ?? name;
        return [
            shown,
            (0,text_page/* ink */.Pw)(figure(errors, 'Errors'), errors > 0 ? 'red' : 'dim'),
            figure(warnings, 'Warnings'),
            figure(notices, 'Notices'),
        ];
    });
    page.heading('Findings').table([(0,text_page/* titles */.YC)('', 'Errors', 'Warnings', 'Notices'), ...rows], '  ');
    page.gap().line((0,text_page/* ink */.Pw)('--max-locations all lists every record. "sdtm-gate rules ID" explains a rule.', 'dim'));
}
function writeVerdict(page, report) {
    const { outcome, cause, remarks } = (0,verdict/* verdictOf */.Vj)(report);
    const { studies } = report;
    page.gap();
    for (const study of studies) {
        const counts = { errors: study.errorCount, warnings: study.warningCount, notices: study.noticeCount };
        if (studies.length > 1)
            page.hanging('', [`${study.path}: ${(0,verdict/* describeCounts */.wv)(counts)}. ${(0,verdict/* describeReadiness */.q4)(study)}.`], 2);
    }
    const [only] = studies.length === 1 ? studies : [];
    const readiness = only ? (0,verdict/* describeReadiness */.q4)(only) : (0,verdict/* isReady */.i_)(report) ? 'Ready to submit' : 'Not ready to submit';
    page.line((0,text_page/* ink */.Pw)(`${outcome}: ${cause}. `, report.passed ? 'green' : 'red', 'bold'), [...remarks, `${readiness}.`].join(' '));
}


/***/ })

};
