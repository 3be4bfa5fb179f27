export const id = 6604;
export const ids = [6604];
export const modules = {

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

/***/ 6604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeComment: () => (/* binding */ writeComment),
  writeMarkdown: () => (/* binding */ writeMarkdown),
  writeSummary: () => (/* binding */ writeSummary)
});

// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/report/entries.ts
var entries = __webpack_require__(8682);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
// EXTERNAL MODULE: ./src/engine/validation-report.ts
var validation_report = __webpack_require__(2354);
// EXTERNAL MODULE: ./src/report/result-wording.ts
var result_wording = __webpack_require__(3032);
// EXTERNAL MODULE: ./src/report/markdown/limits.ts
var markdown_limits = __webpack_require__(9416);
// EXTERNAL MODULE: ./src/report/markdown/syntax.ts
var syntax = __webpack_require__(3903);
;// CONCATENATED MODULE: ./src/report/markdown/findings.ts






const MARKS = { ERROR: '❌', WARNING: '⚠️', NOTICE: 'ℹ️' };
const MAX_CELLS = 12;
const OPEN_LOCATIONS = 5;
const STUDY_COLUMN = {
    title: 'Study',
    cell: ({ study }) => (study === null ? '' : (0,syntax/* code */.aY)(study)),
};
const PLACE_COLUMN = {
    title: 'Where',
    cell: ({ item }) => [(0,syntax/* strong */.ko)((0,result_wording/* describePlace */.df)(item)), extent(item)].filter(Boolean).join('<br>'),
};
/** "2 errors and 1 warning". */
function countEntries(entries) {
    return (0,verdict/* describeCounts */.wv)((0,validation_report/* countBySeverity */.Ot)(entries.map(({ item }) => item)));
}
/** A row for each finding, with its fix, and with its first locations if the report holds their values. */
function findingsTable(entries, limits) {
    const describe = (result) => [
        `${statement(result, result.message)} ${(0,syntax/* code */.aY)(result.ruleId)}`,
        ...remedies(result),
        ...result.locations.slice(0, limits.lines).filter(hasValues).map(locationLine),
    ];
    return (0,markdown_limits/* firstOf */.Ku)(entries, limits.entries, (shown) => (0,syntax/* table */.tp)(shown, [
        { title: '', cell: ({ item }) => MARKS[item.severity] },
        STUDY_COLUMN,
        PLACE_COLUMN,
        { title: 'Finding', cell: ({ item }) => describe(item).join('<br>') },
    ]));
}
/** A row for each finding that is gone. */
function fixedTable(entries, limits) {
    return (0,markdown_limits/* firstOf */.Ku)(entries, limits.entries, (shown) => (0,syntax/* table */.tp)(shown, [
        { title: '', cell: () => '✅' },
        STUDY_COLUMN,
        PLACE_COLUMN,
        { title: 'Was', cell: ({ item }) => `${(0,syntax/* prose */.CS)((0,result_wording/* messageInFull */.GZ)(item))} ${(0,syntax/* code */.aY)(item.ruleId)}` },
    ]));
}
/** A heading for each finding, with its fix, its ids and a table of its locations. */
function findingsInFull(entries, limits) {
    const write = ({ item, study }) => {
        const { p21, fda, cdisc, core } = item.references;
        const ids = (0,markdown_limits/* someOf */.yU)([...p21, ...fda, ...cdisc, ...core].map(syntax/* prose */.CS), 6);
        // The table has each location's own message, unless it is cut short.
        const message = item.locations.length > limits.lines ? (0,result_wording/* messageInFull */.GZ)(item) : item.message;
        const title = `${MARKS[item.severity]} ${result_wording/* SEVERITY_NAMES */.tQ[item.severity]} in ${(0,syntax/* prose */.CS)((0,result_wording/* describePlace */.df)(item))}`;
        return (0,syntax/* blocks */.Bv)(`#### ${title}${study === null ? '' : ` of ${(0,syntax/* code */.aY)(study)}`}${extent(item) && ` · ${extent(item)}`}`, [statement(item, message), ...remedies(item), `**Rule:** ${(0,syntax/* code */.aY)(item.ruleId)}${ids && ` (${ids})`}`].join('<br>'), locationsTable(item, limits));
    };
    return (0,markdown_limits/* firstOf */.Ku)(entries, limits.entries, (shown) => shown.map(write).join('\n\n'));
}
function statement(result, message) {
    const rejection = (0,result_wording/* describeRejection */.xz)(result);
    return `${(0,syntax/* prose */.CS)(message)}${rejection === null ? '' : ` **${rejection}**`}`;
}
function remedies(result) {
    return [
        `**Fix:** ${(0,syntax/* proseWithCode */.Tb)(result.fixSuggestion)}`,
        ...(result.waiverReasons.length > 0 ? [`**Waived:** ${(0,markdown_limits/* someOf */.yU)(result.waiverReasons.map(syntax/* prose */.CS), 3)}`] : []),
    ];
}
/** A finding about a variable or a dataset as a whole has nothing to count. */
function extent(result) {
    const text = (0,result_wording/* describeExtent */.EF)(result);
    return text === '1 place' ? '' : text.replaceAll(' ', '&nbsp;');
}
function locationsTable({ locations, affectedCount, newCount, waivedCount }, limits) {
    const isTelling = (location) => location.record !== null || location.line !== null || hasValues(location) || location.message !== undefined;
    const files = [...new Set(locations.flatMap(({ file }) => file ?? []))];
    if (!locations.some(isTelling))
        return files.length > 0 ? `In ${(0,markdown_limits/* someOf */.yU)(files.map(syntax/* code */.aY), limits.lines)}.` : '';
    const fileOf = ({ file, line }) => {
        if (file === null)
            return '';
        return line ? (0,syntax/* code */.aY)(`${file}:${line}`) : files.length > 1 ? (0,syntax/* code */.aY)(file) : '';
    };
    const isMixed = waivedCount > 0 || (newCount !== null && newCount > 0 && newCount < affectedCount);
    const columns = [
        { title: 'State', cell: ({ waiver, change }) => (isMixed ? (waiver ? 'waived' : (change ?? 'open')) : '') },
        { title: 'File', cell: fileOf },
        { title: 'Record', cell: ({ record }) => (record === null ? '' : (0,wording/* formatCount */.B4)(record)), isNumeric: true },
        { title: 'Subject', cell: subjectOf },
        { title: 'Values', cell: (location) => assignments((0,result_wording/* splitValues */.tC)(location).cells).join('<br>') },
        { title: 'Expected', cell: expectedOf },
        { title: 'Keys', cell: ({ keys }) => assignments(Object.entries(keys)).join(', ') },
        { title: 'Message', cell: ({ message }) => (0,syntax/* prose */.CS)(message ?? '') },
    ];
    const write = (shown) => (0,syntax/* blocks */.Bv)((0,syntax/* table */.tp)(shown.slice(0, OPEN_LOCATIONS), columns), (0,syntax/* folded */.TM)(`The next ${(0,wording/* formatCount */.B4)(shown.length - OPEN_LOCATIONS)}`, (0,syntax/* table */.tp)(shown.slice(OPEN_LOCATIONS), columns)));
    return (0,markdown_limits/* firstOf */.Ku)(locations, limits.lines, write, affectedCount);
}
function locationLine(location) {
    const [subject, expected] = [subjectOf(location), expectedOf(location)];
    const parts = [
        location.record !== null && `Record ${(0,wording/* formatCount */.B4)(location.record)}`,
        location.record === null && location.line !== null && `Line ${(0,wording/* formatCount */.B4)(location.line)}`,
        subject && `subject ${subject}`,
        ...assignments((0,result_wording/* splitValues */.tC)(location).cells),
        expected && `expected ${expected}`,
    ];
    return parts.filter(Boolean).join(', ');
}
function hasValues({ values, expected }) {
    return expected !== null || Object.keys(values).length > 0;
}
function subjectOf(location) {
    const { subject } = (0,result_wording/* splitValues */.tC)(location);
    return subject === null ? '' : (0,syntax/* code */.aY)(subject);
}
function expectedOf({ expected }) {
    if (expected === null)
        return '';
    return expected === '' ? cellValue(null) : (0,syntax/* code */.aY)(expected);
}
/** "AEOUT `RESOLVED`", for each variable. */
function assignments(cells) {
    const shown = cells.slice(0, MAX_CELLS).map(([name, value]) => `${(0,syntax/* prose */.CS)(name)}&nbsp;${cellValue(value)}`);
    return cells.length > MAX_CELLS ? [...shown, '…'] : shown;
}
/** Quotes are kept only where they show a blank at either end. */
function cellValue(value) {
    if (value === null || value === '')
        return '_blank_';
    return (0,syntax/* code */.aY)(typeof value === 'string' && value === value.trim() ? value : (0,result_wording/* describeValue */.bp)(value));
}

;// CONCATENATED MODULE: ./src/report/markdown/background.ts
// The parts of a report that are neither verdict nor findings.






/** A row for each domain with findings, worst first, and one line for the rest. */
function domainTable(report, limits) {
    const rows = (0,entries/* entriesOf */.M)(report, ({ summaryByDomain, datasets }) => Object.entries(summaryByDomain).map(([domain, counts]) => {
        const parts = datasets.filter((dataset) => dataset.domain === domain);
        return { domain, ...counts, recordCount: parts.reduce((sum, { recordCount }) => sum + recordCount, 0) };
    }));
    const faulty = rows
        .filter(({ item }) => (0,verdict/* total */.X5)(item) > 0)
        .sort(({ item: a }, { item: b }) => b.errors - a.errors || b.warnings - a.warnings);
    const clean = rows.filter(({ item }) => (0,verdict/* total */.X5)(item) === 0).map(({ item }) => (0,syntax/* prose */.CS)(item.domain));
    const count = (title, field) => ({
        title,
        cell: ({ item }) => (0,wording/* formatCount */.B4)(item[field]),
        isNumeric: true,
    });
    const columns = [
        { title: '', cell: ({ item }) => MARKS[item.errors > 0 ? 'ERROR' : item.warnings > 0 ? 'WARNING' : 'NOTICE'] },
        STUDY_COLUMN,
        { title: 'Domain', cell: ({ item }) => (0,syntax/* strong */.ko)(item.domain) },
        count('Records', 'recordCount'),
        count('Errors', 'errors'),
        count('Warnings', 'warnings'),
        count('Notices', 'notices'),
    ];
    const names = report.studies.length > 1 ? (0,wording/* counted */.hS)(clean.length, 'domain') : (0,markdown_limits/* someOf */.yU)(clean, limits.entries);
    return (0,syntax/* blocks */.Bv)((0,markdown_limits/* firstOf */.Ku)(faulty, limits.entries, (shown) => (0,syntax/* table */.tp)(shown, columns)), clean.length > 0 && `✅ Nothing to fix in ${names}.`);
}
const STATUS_ORDER = ['expired', 'unused', 'used'];
/** "Waivers: 1 expired, 2 used". */
function countWaivers({ waivers }) {
    const counts = STATUS_ORDER.flatMap((status) => {
        const count = waivers.filter((waiver) => waiver.status === status).length;
        return count > 0 ? [`${(0,wording/* formatCount */.B4)(count)} ${status}`] : [];
    });
    return `Waivers: ${counts.join(', ')}`;
}
/** Those that need attention come first. */
function waiversTable({ waivers }, limits) {
    const ordered = STATUS_ORDER.flatMap((status) => waivers.filter((waiver) => waiver.status === status));
    return (0,markdown_limits/* firstOf */.Ku)(ordered, limits.entries, (shown) => (0,syntax/* table */.tp)(shown, [
        { title: 'Status', cell: ({ status }) => (status === 'used' ? status : `**${status}**`) },
        { title: 'Rule', cell: ({ rule }) => (0,syntax/* code */.aY)(rule) },
        { title: 'Dataset', cell: ({ dataset }) => (0,syntax/* prose */.CS)(dataset ?? '') },
        { title: 'Matches', cell: ({ matchedCount }) => (0,wording/* formatCount */.B4)(matchedCount), isNumeric: true },
        { title: 'Reason', cell: ({ reason }) => (0,syntax/* prose */.CS)(reason) },
        { title: 'Expires', cell: ({ expires }) => (0,syntax/* prose */.CS)(expires ?? '') },
        { title: 'Written in', cell: ({ file, line }) => (0,syntax/* code */.aY)(line === null ? file : `${file}:${line}`) },
    ]));
}
function skippedRules({ studies }, limits) {
    return (0,markdown_limits/* firstOf */.Ku)((0,verdict/* skippedByReason */.Au)(studies.flatMap(({ skipped }) => skipped)), limits.entries, (shown) => (0,syntax/* table */.tp)(shown, [
        { title: 'Because', cell: ({ reason }) => (0,syntax/* prose */.CS)(reason) },
        { title: 'Datasets', cell: ({ datasets }) => (0,markdown_limits/* someOf */.yU)(datasets.map(syntax/* prose */.CS), limits.lines) },
        { title: 'Rules', cell: ({ ruleIds }) => (0,markdown_limits/* someOf */.yU)(ruleIds.map(syntax/* code */.aY), limits.lines) },
    ]));
}
function notes(report, limits) {
    const all = [...report.notes.map((item) => ({ item, study: null })), ...(0,entries/* entriesOf */.M)(report, (study) => study.notes)];
    return (0,markdown_limits/* firstOf */.Ku)(all, limits.entries, (shown) => (0,syntax/* bullets */.e5)(shown.map(({ item, study }) => of(study) + (0,syntax/* prose */.CS)(item))));
}
/** What judged the study, so that the run can be repeated. */
function auditRecord(report, limits) {
    const { product, configFile, settings, dictionaries, checksums } = report.audit;
    const studies = (0,entries/* entriesOf */.M)(report, (study) => [
        `${(0,verdict/* describeStandard */.j1)(study)} (the guide: ${study.standard.reason}; the terminology: ${study.standard.terminologyReason}). ${(0,wording/* counted */.hS)(study.totalRulesRun, 'rule')} ran.`,
    ]);
    const facts = [
        `${product.name} ${product.version}, at ${(0,syntax/* prose */.CS)((0,verdict/* describeTime */.Ht)(report))}`,
        `Configuration: ${configFile === null ? 'no file' : (0,syntax/* code */.aY)(configFile)}`,
        ...studies.map(({ item, study }) => of(study) + (0,syntax/* prose */.CS)(item)),
        ...Object.entries(dictionaries).map(([name, version]) => (0,syntax/* prose */.CS)(`${name}: ${version ?? 'version not stated'}`)),
        ...Object.entries(settings).map(([name, value]) => `${(0,syntax/* prose */.CS)(name)}: ${(0,syntax/* code */.aY)(JSON.stringify(value))}`),
    ];
    const sums = (0,markdown_limits/* firstOf */.Ku)(checksums ?? [], limits.entries, (shown) => (0,syntax/* table */.tp)(shown, [
        { title: 'File', cell: ({ file }) => (0,syntax/* code */.aY)(file) },
        { title: 'SHA-256', cell: ({ sha256 }) => (0,syntax/* code */.aY)(sha256) },
    ]));
    return (0,syntax/* folded */.TM)('Audit record', (0,syntax/* blocks */.Bv)((0,markdown_limits/* firstOf */.Ku)(facts, limits.entries, syntax/* bullets */.e5), sums));
}
function of(study) {
    return study === null ? '' : `${(0,syntax/* code */.aY)(study)}: `;
}

;// CONCATENATED MODULE: ./src/report/markdown/data-diff.ts






/** What changed in each dataset, with the first changed cells folded away. Nothing where there was no base. */
function dataDiff(report, limits) {
    if (!report.studies.some(verdict/* isCompared */.uQ))
        return '';
    const all = (0,entries/* entriesOf */.M)(report, ({ comparison }) => comparison?.diff ?? []);
    const changed = all.filter(({ item }) => item.status !== 'unchanged');
    const removals = (0,markdown_limits/* firstOf */.Ku)(report.removedStudies ?? [], limits.entries, (paths) => paths.map((path) => `**The study in** ${(0,syntax/* code */.aY)(path)} **is removed or moved.**`).join('<br>'));
    if (changed.length === 0)
        return (0,syntax/* blocks */.Bv)(removals, removals ? 'No other dataset changed.' : 'No dataset changed.');
    const unchanged = all.length - changed.length;
    const overview = (shown) => (0,syntax/* table */.tp)(shown, [
        STUDY_COLUMN,
        { title: 'Dataset', cell: ({ item }) => (0,syntax/* strong */.ko)(item.dataset) },
        { title: 'Records', cell: ({ item }) => recordChanges(item) },
        { title: 'Subjects', cell: ({ item }) => subjectChanges(item, limits) },
        { title: 'Structure', cell: ({ item }) => structureChanges(item, limits) },
    ]);
    return (0,syntax/* blocks */.Bv)(removals, (0,markdown_limits/* firstOf */.Ku)(changed, limits.entries, overview), unchanged > 0 && `${(0,wording/* counted */.hS)(unchanged, 'other dataset is', 'other datasets are')} unchanged.`, (0,syntax/* folded */.TM)('Changed cells', changedCells(changed.slice(0, limits.entries), limits)));
}
function recordChanges({ status, records }) {
    if (status === 'unreadable')
        return 'could not be read';
    if (status === 'added')
        return `new dataset of ${(0,wording/* counted */.hS)(records.after, 'record')}`;
    if (status === 'removed')
        return `dataset removed, with ${(0,wording/* counted */.hS)(records.before, 'record')}`;
    const changes = ['added', 'removed', 'changed']
        .filter((kind) => records[kind] > 0)
        .map((kind) => `${(0,wording/* formatCount */.B4)(records[kind])} ${kind}`);
    const size = (0,wording/* formatCount */.B4)(records.after);
    if (records.before !== records.after)
        return `${changes.join(', ')} (${(0,wording/* formatCount */.B4)(records.before)} → ${size})`;
    return `${changes.join(', ') || 'none changed'} of ${size}`;
}
function subjectChanges({ subjects }, limits) {
    const describe = (verb, count, ids) => {
        if (count === 0)
            return [];
        return [`${(0,wording/* formatCount */.B4)(count)} ${verb}${ids.length > 0 ? `: ${(0,markdown_limits/* someOf */.yU)(ids.map(syntax/* code */.aY), limits.lines, count)}` : ''}`];
    };
    return [
        ...describe('gained', subjects.gainedCount, subjects.gained),
        ...describe('lost', subjects.lostCount, subjects.lost),
    ].join('<br>');
}
function structureChanges({ variablesAdded, variablesRemoved, attributes }, limits) {
    const changed = attributes.map(({ variable, attribute, before, after }) => `${(0,syntax/* prose */.CS)(`${variable ?? ''} ${attribute}`)} ${cellValue(before)} → ${cellValue(after)}`);
    const lines = [
        variablesAdded.length > 0 && `Added ${(0,markdown_limits/* someOf */.yU)(variablesAdded.map(syntax/* prose */.CS), limits.lines)}`,
        variablesRemoved.length > 0 && `Removed ${(0,markdown_limits/* someOf */.yU)(variablesRemoved.map(syntax/* prose */.CS), limits.lines)}`,
        (0,markdown_limits/* someOf */.yU)(changed, limits.lines),
    ];
    return lines.filter(Boolean).join('<br>');
}
function changedCells(diffs, limits) {
    const cells = diffs.flatMap(({ item: { dataset, cells }, study }) => cells.slice(0, limits.lines).map((cell) => ({ item: { dataset, ...cell }, study })));
    if (cells.length === 0)
        return '';
    const write = (shown) => (0,syntax/* table */.tp)(shown, [
        STUDY_COLUMN,
        { title: 'Variable', cell: ({ item }) => (0,syntax/* prose */.CS)(`${item.dataset}.${item.variable}`) },
        { title: 'Record', cell: ({ item }) => (0,wording/* formatCount */.B4)(item.record), isNumeric: true },
        { title: 'Before', cell: ({ item }) => cellValue(item.before) },
        { title: 'After', cell: ({ item }) => cellValue(item.after) },
        { title: 'Keys', cell: ({ item }) => assignments(Object.entries(item.keys)).join(', ') },
    ]);
    const count = diffs.reduce((sum, { item }) => sum + item.changedCellCount, 0);
    return (0,markdown_limits/* firstOf */.Ku)(cells, limits.entries, write, count);
}

// EXTERNAL MODULE: ./src/report/markdown/opening.ts
var opening = __webpack_require__(7522);
;// CONCATENATED MODULE: ./src/report/markdown/document.ts









/** A comment is read at a glance, and mailed. */
const COMMENT_LIMITS = { entries: 25, lines: 3 };
/** The whole report. */
function writeMarkdown(report) {
    return fullPage(report, {})(markdown_limits/* NO_LIMITS */.d1);
}
/** As much of the whole report as fits. */
function writeSummary(report, options) {
    return (0,markdown_limits/* fitted */.$5)(options.maxBytes, fullPage(report, options));
}
/** What a reviewer needs in order to decide, with the rest folded away. */
function writeComment(report, { maxBytes, cautions = [], footer }) {
    const { fresh, blocking, tolerated, waived, fixed } = (0,entries/* triage */.N)(report);
    const titles = titlesOf(report);
    const write = (limits) => page((0,opening/* opening */.z)(report, limits, cautions), (0,syntax/* section */.uW)(titles.fresh(fresh), findingsTable(fresh, limits)), (0,syntax/* section */.uW)(titles.blocking(blocking), findingsTable(blocking, limits)), (0,syntax/* section */.uW)(titles.fixed(fixed), fixedTable(fixed, limits)), (0,syntax/* section */.uW)('Data changes', dataDiff(report, limits)), (0,syntax/* folded */.TM)(titles.tolerated(tolerated), findingsTable(tolerated, limits)), (0,syntax/* folded */.TM)(titles.waived(waived), findingsTable(waived, limits)), (0,syntax/* folded */.TM)(countWaivers(report), waiversTable(report, limits)), (0,syntax/* folded */.TM)('Rules skipped', skippedRules(report, limits)), (0,syntax/* folded */.TM)(`Notes: ${(0,wording/* formatCount */.B4)(noteCount(report))}`, notes(report, limits)), footer);
    return (0,markdown_limits/* fitted */.$5)(maxBytes, write, COMMENT_LIMITS);
}
function fullPage(report, { cautions = [], footer }) {
    const { fresh, blocking, tolerated, waived, fixed } = (0,entries/* triage */.N)(report);
    const titles = titlesOf(report);
    return (limits) => page((0,opening/* opening */.z)(report, limits, cautions), (0,syntax/* section */.uW)('By domain', domainTable(report, limits)), (0,syntax/* section */.uW)(titles.fresh(fresh), findingsInFull(fresh, limits)), (0,syntax/* section */.uW)(titles.blocking(blocking), findingsInFull(blocking, limits)), (0,syntax/* section */.uW)(titles.fixed(fixed), fixedTable(fixed, limits)), (0,syntax/* section */.uW)('Data changes', dataDiff(report, limits)), (0,syntax/* section */.uW)(titles.tolerated(tolerated), findingsInFull(tolerated, limits)), (0,syntax/* folded */.TM)(titles.waived(waived), findingsInFull(waived, limits)), (0,syntax/* section */.uW)(countWaivers(report), waiversTable(report, limits)), (0,syntax/* section */.uW)('Rules skipped', skippedRules(report, limits)), (0,syntax/* section */.uW)('Notes', notes(report, limits)), auditRecord(report, limits), footer);
}
function titlesOf({ studies }) {
    const areOld = studies.every(verdict/* isCompared */.uQ);
    const titled = (words) => (entries) => `${words}: ${countEntries(entries)}`;
    return {
        fresh: titled('New'),
        blocking: titled(areOld ? 'There before, and blocking' : 'Blocking'),
        tolerated: titled(areOld ? 'There before, not blocking' : 'Not blocking'),
        waived: titled('Waived'),
        fixed: titled('Fixed'),
    };
}
function noteCount(report) {
    return report.studies.reduce((sum, study) => sum + study.notes.length, report.notes.length);
}
function page(...parts) {
    return `${(0,syntax/* blocks */.Bv)(...parts)}\n`;
}


/***/ }),

/***/ 9416:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ fitted),
/* harmony export */   Ku: () => (/* binding */ firstOf),
/* harmony export */   d1: () => (/* binding */ NO_LIMITS),
/* harmony export */   yU: () => (/* binding */ someOf)
/* harmony export */ });
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5668);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3903);


const NO_LIMITS = { entries: Infinity, lines: Infinity };
/** Ever shorter. Lines go before entries, since one more finding tells more than one more record. */
const STEPS = [
    { entries: 500, lines: 20 },
    { entries: 500, lines: 5 },
    { entries: 200, lines: 3 },
    { entries: 100, lines: 3 },
    { entries: 50, lines: 3 },
    { entries: 25, lines: 3 },
    { entries: 10, lines: 2 },
    { entries: 3, lines: 1 },
    { entries: 1, lines: 1 },
];
/** The fullest text that fits. It is written again with less, never cut, so no table or fold is left open. */
function fitted(maxBytes, write, most = NO_LIMITS) {
    for (const { entries, lines } of STEPS) {
        const text = write({ entries: Math.min(entries, most.entries), lines: Math.min(lines, most.lines) });
        if (Buffer.byteLength(text) <= maxBytes)
            return text;
    }
    return write({ entries: 0, lines: 0 });
}
/** The first items as a block, and how many are left out. */
function firstOf(items, limit, write, count = items.length) {
    const shown = items.slice(0, limit);
    const more = count - shown.length;
    if (shown.length === 0)
        return more > 0 ? `_${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(more)} not listed here._` : '';
    return (0,_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .blocks */ .Bv)(write(shown), more > 0 && `_And ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(more)} more._`);
}
/** "A, B and 3 more", on one line. The items are Markdown already. */
function someOf(items, limit, count = items.length) {
    return (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .firstFew */ .Dt)(items, Math.max(limit, 1), count);
}


/***/ }),

/***/ 7522:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ writeFailure),
/* harmony export */   z: () => (/* binding */ opening)
/* harmony export */ });
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5668);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8682);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(687);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9416);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3903);





/** The verdict, and whatever a reviewer must know before trusting it. */
function opening(report, limits, cautions) {
    const { outcome, cause, remarks } = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictOf */ .Vj)(report);
    const isQualified = report.passed && (cautions.length > 0 || (report.guard?.silenced.length ?? 0) > 0);
    const mark = isQualified ? '⚠️' : report.passed ? '✅' : '❌';
    const studies = (shown) => shown.map(studyLine).join('<br>');
    return (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv)(`## ${mark} sdtm-gate ${outcome.toLowerCase()}: ${cause}${isQualified ? ', but read the warning' : ''}`, report.guard && (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .alert */ .xE)('WARNING', guardNotice(report.guard, limits)), ...cautions.map((caution) => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .alert */ .xE)('WARNING', (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(caution))), (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .alert */ .xE)('CAUTION', crashes(report, limits)), (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .alert */ .xE)('NOTE', missingBases(report, limits)), [(0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .firstOf */ .Ku)(report.studies, limits.entries, studies), remarks.join(' ')].filter(Boolean).join('<br>'));
}
/** The same first line, for a run that gave no report. */
function writeFailure(message) {
    const lines = message.split('\n').filter((line) => line.trim() !== '');
    return `${(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv)('## ❌ sdtm-gate could not judge', (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .firstOf */ .Ku)(lines, 8, (shown) => shown.map(_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS).join('<br>')))}\n`;
}
function studyLine(study) {
    const name = study.studyId === null ? (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(study.path) : `${(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)(study.studyId)} in ${(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(study.path)}`;
    const base = study.comparison?.base.replace(/^([\da-f]{7})[\da-f]{33,}$/, '$1');
    const against = base !== undefined && (0,_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .isCompared */ .uQ)(study) ? `, compared with ${(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(base)}` : '';
    return `${name}${against} · ${(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)((0,_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .describeReadiness */ .q4)(study))} · ${(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)((0,_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .describeStandard */ .j1)(study))}`;
}
function guardNotice({ judgedBy, changes, silenced }, limits) {
    const describeChange = ({ file, kind, status, details = [] }) => `${(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(file)} (${kind}) is ${status}${details.length > 0 ? `: ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .someOf */ .yU)(details.map(_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY), 3 * limits.lines)}` : '.'}`;
    const describeSilenced = ({ ruleId, dataset, count, how }) => `${(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(ruleId)}${dataset === null ? '' : ` in ${(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(dataset)}`}, ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(count, 'location')}: ${(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(how)}`;
    const isApplied = judgedBy === 'head';
    return (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv)(`**This change alters the gate itself.** It was judged by ${isApplied ? 'its own' : "the base's"} configuration, waivers and rules.`, (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .firstOf */ .Ku)(changes, limits.entries, (shown) => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .bullets */ .e5)(shown.map(describeChange))), silenced.length > 0 && `**${isApplied ? 'It silences' : 'Once merged, it will silence'}:**`, (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .firstOf */ .Ku)(silenced, limits.entries, (shown) => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .bullets */ .e5)(shown.map(describeSilenced))));
}
function crashes(report, limits) {
    const groups = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .skippedByReason */ .Au)(report.studies.flatMap(({ crashed }) => crashed));
    return (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .firstOf */ .Ku)(groups, limits.entries, (shown) => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .bullets */ .e5)(shown.map(({ ruleIds, reason }) => `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(ruleIds.length, 'rule')} crashed (${(0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .someOf */ .yU)(ruleIds.map(_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY), limits.lines)}): ${(0,_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(reason)}`)));
}
function missingBases(report, limits) {
    const reasons = (0,_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .M)(report, ({ comparison }) => [comparison?.unavailableBecause ?? []].flat());
    const distinct = [...new Set(reasons.map(({ item }) => item))];
    if (distinct.length === 0)
        return '';
    const why = (0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .firstOf */ .Ku)(distinct, limits.entries, (shown) => shown.map(_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS).join('<br>'));
    return `**There is no base to compare with, so every finding counts as new.**<br>${why}`;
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
