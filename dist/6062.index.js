export const id = 6062;
export const ids = [6062,2310];
export const modules = {

/***/ 6866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runDiff: () => (/* binding */ runDiff)
});

// EXTERNAL MODULE: ./src/report/text/diff.ts
var diff = __webpack_require__(5809);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/data/study.ts
var study = __webpack_require__(4465);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/read/discovery/discover.ts
var discover = __webpack_require__(2310);
// EXTERNAL MODULE: ./src/read/discovery/workspace.ts
var discovery_workspace = __webpack_require__(9684);
// EXTERNAL MODULE: ./src/read/file-name.ts
var file_name = __webpack_require__(2998);
// EXTERNAL MODULE: ./src/read/file.ts + 6 modules
var file = __webpack_require__(2476);
// EXTERNAL MODULE: ./src/read/study.ts + 2 modules
var read_study = __webpack_require__(3957);
// EXTERNAL MODULE: ./src/read/variable-types.ts
var variable_types = __webpack_require__(8738);
// EXTERNAL MODULE: ./src/standard/load.ts + 2 modules
var load = __webpack_require__(9007);
// EXTERNAL MODULE: ./src/review/diff.ts
var review_diff = __webpack_require__(5813);
// EXTERNAL MODULE: ./src/review/matches.ts
var review_matches = __webpack_require__(9117);
;// CONCATENATED MODULE: ./src/review/diff-paths.ts














/**
 * How `after` differs from `before`. Each is a dataset file or a study's folder. Two files are compared whatever they
 * are called, and a file beside a folder with its namesake there. Rejects with UsageError.
 */
async function diffPaths(before, after, options = {}) {
    const { maxCells = review_diff/* DEFAULT_MAX_CELLS */.Vc, encoding } = options;
    const workspace = new discovery_workspace/* Workspace */.a((0,external_node_path_.resolve)(options.root ?? '.'));
    const earlier = await readVersion(before, workspace, encoding);
    const later = await readVersion(after, workspace, encoding);
    const matches = new review_matches/* Matches */.u(later);
    const files = [earlier, later].filter(({ study }) => study.isPartial);
    const [first, second, third] = files.flatMap(({ study }) => study.datasets);
    if (files.length === 2 && first && second && !third)
        return [(0,review_diff/* diffDatasets */.FB)(first, second, matches, maxCells)];
    const [file] = files.length === 1 ? files : [];
    const diffs = (0,review_diff/* diffStudies */.$C)(earlier.study, matches, maxCells);
    return file ? diffs.filter(({ dataset }) => file.study.dataset(dataset)) : diffs;
}
async function readVersion(typed, workspace, encoding) {
    const path = workspace.admit(typed);
    if ((0,external_node_fs_.statSync)(path).isDirectory()) {
        const { studies } = await (0,discover.discoverStudies)([typed], { root: workspace.root });
        const [files, other] = studies;
        if (!files || other) {
            throw new usage_error/* UsageError */.e(`${typed} holds several studies: ${(0,wording/* listed */.KE)(studies.map(({ path }) => path))}. Name one.`);
        }
        const { study, choice } = await (0,read_study.readStudy)(files, { encoding });
        return { study, standard: choice.standard };
    }
    if ((0,file_name/* parseFileName */.Px)((0,external_node_path_.basename)(path)).rank < 0)
        throw new usage_error/* UsageError */.e(`${typed} is not a dataset file.`);
    const standard = (0,load/* loadStandard */.C)();
    const typesOf = (0,variable_types/* declaredTypes */.I)(null, standard);
    const { datasets, problems } = await (0,file/* readDatasetFile */.D)(workspace.input(path), { encoding, typesOf });
    const unreadable = problems.find(({ kind }) => kind === 'unreadable');
    if (unreadable)
        throw new usage_error/* UsageError */.e(`${typed}: ${unreadable.message} ${unreadable.fix}`);
    return { study: new study/* Study */.e({ datasets, isPartial: true }), standard };
}

// EXTERNAL MODULE: ./src/cli/exit.ts
var exit = __webpack_require__(7632);
;// CONCATENATED MODULE: ./src/cli/run/diff.ts



async function runDiff(before, after, flags, terminal) {
    const maxCells = flags.maxCells === 'all' ? Infinity : flags.maxCells;
    const diffs = await diffPaths(before, after, { root: terminal.cwd, encoding: flags.encoding, maxCells });
    if (diffs.some(({ status }) => status !== 'unchanged'))
        terminal.exitCode = exit/* EXIT */.d.blocked;
    if (diffs.some(({ status }) => status === 'unreadable'))
        terminal.exitCode = exit/* EXIT */.d.couldNotJudge;
    await (flags.format === 'json' ? terminal.writeJson(diffs) : terminal.write((0,diff/* renderDiff */.i)(diffs, terminal.styleOf())));
}


/***/ }),

/***/ 6188:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ includesDomain),
/* harmony export */   I1: () => (/* binding */ citedIds),
/* harmony export */   dE: () => (/* binding */ RuleResolver),
/* harmony export */   li: () => (/* binding */ includesFinding),
/* harmony export */   yj: () => (/* binding */ isWholeRule),
/* harmony export */   zH: () => (/* binding */ citations)
/* harmony export */ });
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _data_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6666);
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8841);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7280);




/** Turns any id, a rule's own or one that it cites, into rules and their parts. Letter case does not matter. */
class RuleResolver {
    #parts = new Map();
    constructor(rules) {
        for (const rule of rules) {
            for (const citation of [{ id: rule.id }, ..._vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .AUTHORITIES */ .WV.flatMap((authority) => citations(rule, authority))]) {
                (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .k)(this.#parts, citation.id.toUpperCase(), () => []).push({ ...citation, rule });
            }
        }
    }
    /** Empty for an unknown id. */
    resolve(id) {
        return this.#parts.get(id.toUpperCase()) ?? [];
    }
    /** What switching off, re-grading or waiving an id applies to. */
    resolveOwn(id) {
        return this.resolve(id).filter(({ isIncidental }) => !isIncidental);
    }
    /** The error for an id that resolves to nothing. */
    describeUnknown(id) {
        const known = [...this.#parts.values()].flatMap((parts) => parts[0]?.id ?? []);
        return `No rule has or cites the id "${id}".${(0,_data_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(id, known)} "sdtm-gate rules" lists them all.`;
    }
}
function citations(rule, authority) {
    return (rule.references?.[authority] ?? []).map((citation) => typeof citation === 'string' ? { id: citation } : citation);
}
/** The ids of one authority that a rule cites; given a finding, only those that stand for it. */
function citedIds(rule, authority, finding) {
    const cited = citations(rule, authority).filter((citation) => !finding || standsFor(citation, finding));
    return [...new Set(cited.map(({ id }) => id))];
}
function isWholeRule({ domains, variables, parts }) {
    return !domains && !variables && !parts;
}
function includesFinding(part, finding) {
    return part.rule === finding.rule && standsFor(part, finding);
}
function includesDomain({ domains }, domain) {
    return domains?.some((pattern) => (0,_data_domain_js__WEBPACK_IMPORTED_MODULE_0__/* .domainMatches */ .Oj)(domain, pattern)) ?? true;
}
function standsFor(citation, finding) {
    const variable = finding.variables[0];
    return (includesDomain(citation, finding.domain ?? '') &&
        (citation.variables?.some((name) => (finding.dataset?.resolve(name) ?? name) === variable) ?? true) &&
        (citation.parts?.some((part) => part === finding.part || finding.moreParts?.includes(part)) ?? true));
}


/***/ }),

/***/ 4516:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ keysFor),
/* harmony export */   s: () => (/* binding */ identifyingVariables)
/* harmony export */ });
/* harmony import */ var _data_define_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7660);

/** A dataset's key: the sponsor's if configured, otherwise define.xml's, otherwise our default. */
function keysFor(dataset, study, standard) {
    const { variables, origin } = standard.describe(dataset).keys;
    const { define } = study;
    const declared = define && [dataset, ...dataset.parts].map((part) => (0,_data_define_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .keysOf */ .YD)(define, part)).find((keys) => keys.length > 0);
    if (declared && origin === 'default')
        return { variables: declared, origin: 'define' };
    return { variables: variables.map((name) => dataset.resolve(name)), origin };
}
/** The variables by which a person finds a record. */
function identifyingVariables(dataset, study, standard) {
    const names = new Set([dataset.resolve('--SEQ'), ...keysFor(dataset, study, standard).variables]);
    return [...names].filter((name) => name !== 'STUDYID' && dataset.has(name));
}


/***/ }),

/***/ 4812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qw: () => (/* binding */ toResults),
/* harmony export */   ex: () => (/* binding */ compareResults),
/* harmony export */   sr: () => (/* binding */ DEFAULT_MAX_LOCATIONS)
/* harmony export */ });
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _data_grouped_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5814);
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8841);
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1677);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5668);
/* harmony import */ var _citations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6188);
/* harmony import */ var _keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4516);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7280);








const DEFAULT_MAX_LOCATIONS = 100;
/** How many different messages or fixes a result spells out. Each location has its own. */
const MAX_SENTENCES = 3;
/** One result per rule, dataset, variable and severity, worst first. */
function toResults(run, maxLocations = DEFAULT_MAX_LOCATIONS) {
    const groups = (0,_data_grouped_js__WEBPACK_IMPORTED_MODULE_3__/* .grouped */ .z)(run.findings, ({ rule, datasetName, variables, severity }) => JSON.stringify([rule.id, datasetName, variables[0], severity]));
    return [...groups.values()].flatMap((findings) => toResult(run, findings, maxLocations)).sort(compareResults);
}
function compareResults(a, b) {
    return (Math.sign(b.rejectedBy.length) - Math.sign(a.rejectedBy.length) ||
        (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__/* .compareSeverity */ .zK)(a.severity, b.severity) ||
        b.affectedCount - a.affectedCount ||
        (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.dataset ?? '', b.dataset ?? '') ||
        (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.ruleId, b.ruleId) ||
        (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.variable ?? '', b.variable ?? ''));
}
function toResult(run, group, maxLocations) {
    const findings = withoutOverlap(group.toSorted((a, b) => urgency(a) - urgency(b)));
    const [first] = findings;
    if (!first)
        return [];
    const { rule } = first;
    const cited = (authority) => unique(group.flatMap((finding) => (0,_citations_js__WEBPACK_IMPORTED_MODULE_1__/* .citedIds */ .I1)(rule, authority, finding)));
    const total = (test) => findings.reduce((sum, finding) => sum + (test(finding) ? (finding.rows?.count ?? 1) : 0), 0);
    const messages = unique(findings.map(({ message }) => message));
    const locators = new Map();
    const references = { fda: cited('fda'), p21: cited('p21'), cdisc: cited('cdisc'), core: cited('core') };
    return [
        {
            ruleId: rule.id,
            ruleDescription: rule.description,
            category: rule.category,
            severity: first.severity,
            defaultSeverity: first.defaultSeverity,
            rejectedBy: unique(group.flatMap(({ rejectedBy }) => rejectedBy)),
            domain: first.domain,
            dataset: first.datasetName,
            variable: first.variables[0] ?? null,
            message: inBrief(messages),
            fixSuggestion: inBrief(unique(findings.map(({ fix }) => fix))),
            affectedCount: total(() => true),
            waivedCount: total(({ waiver }) => waiver !== null),
            waiverReasons: unique(findings.flatMap(({ waiver }) => waiver?.reason ?? [])),
            newCount: first.change === null ? null : total(({ change, waiver }) => change === 'new' && waiver === null),
            p21Equivalent: references.p21[0] ?? null,
            references,
            locations: firstPlaces(findings, maxLocations).map(({ finding, row }) => ({
                ...(0,_data_remember_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .k)(locators, finding, () => locatorOf(run, finding))(row ?? 0),
                ...(messages.length > 1 && { message: finding.message }),
                ...(finding.change && { change: finding.change }),
                ...(finding.waiver && { waiver: finding.waiver }),
            })),
        },
    ];
}
/** What a reviewer must see first: new, then old, then waived. */
function urgency({ change, waiver }) {
    return waiver ? 2 : Number(change === 'unchanged');
}
/** A record that two findings of one result share counts once, with the earlier. */
function withoutOverlap(findings) {
    const seen = new Map();
    return findings.flatMap((finding) => {
        if (!finding.rows)
            return [finding];
        const earlier = seen.get(finding.dataset);
        const rows = earlier ? finding.rows.except(earlier) : finding.rows;
        seen.set(finding.dataset, earlier?.or(rows) ?? rows);
        return rows.isEmpty ? [] : [{ ...finding, rows }];
    });
}
function firstPlaces(findings, limit) {
    return findings
        .flatMap((finding) => (finding.rows?.first(limit) ?? [null]).map((row) => ({ finding, row })))
        .sort((a, b) => urgency(a.finding) - urgency(b.finding) || (a.row ?? -1) - (b.row ?? -1))
        .slice(0, limit);
}
function locatorOf({ study, standard }, finding) {
    const { dataset, file } = finding;
    if (dataset === null || finding.rows === null) {
        const { line, expected, moreValues } = finding;
        return (row) => ({ file, record: null, line, values: { ...moreValues(row) }, keys: {}, expected: expected(row) });
    }
    const present = (names) => names.filter((name) => dataset.has(name));
    const [subjects, variables] = [present(_data_domain_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBJECT_VARIABLES */ .Fs), present(finding.variables)];
    const identifying = (0,_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .identifyingVariables */ .s)(dataset, study, standard);
    return (row) => {
        const cell = (name) => dataset.column(name).at(row);
        const expected = finding.expected(row);
        const subject = subjects.find((name) => (0,_data_value_js__WEBPACK_IMPORTED_MODULE_7__/* .isFilled */ .lq)(cell(name)));
        const shown = subject === undefined ? variables : [subject, ...variables];
        const values = { ...Object.fromEntries(shown.map((name) => [name, cell(name)])), ...finding.moreValues(row) };
        const keyNames = identifying.filter((name) => !(name in values) && (0,_data_value_js__WEBPACK_IMPORTED_MODULE_7__/* .isFilled */ .lq)(cell(name)));
        const keys = Object.fromEntries(keyNames.map((name) => [name, cell(name)]));
        return { file, record: row + 1, line: dataset.source?.lines?.[row] ?? null, values, keys, expected };
    };
}
function inBrief(sentences) {
    const more = sentences.length - MAX_SENTENCES;
    return sentences.slice(0, MAX_SENTENCES).join(' ') + (more > 0 ? ` And ${more} more like this.` : '');
}
function unique(items) {
    return [...new Set(items)];
}


/***/ }),

/***/ 2354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ot: () => (/* binding */ countBySeverity),
/* harmony export */   nT: () => (/* binding */ isOpen),
/* harmony export */   uA: () => (/* binding */ ValidationReport)
/* harmony export */ });
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5668);
/* harmony import */ var _standard_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9007);
/* harmony import */ var _results_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4812);




const ValidationReport = {
    /** Given results alone, the report knows only the domains that they name. */
    fromResults(given) {
        const validation = Array.isArray(given) ? { results: given } : given;
        const { study, standard = (0,_standard_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadStandard */ .C)(), outcomes } = validation;
        const results = validation.results.toSorted(_results_js__WEBPACK_IMPORTED_MODULE_2__/* .compareResults */ .ex);
        const open = results.filter(isOpen);
        const domains = domainsOf(validation);
        const summaryByDomain = summarise(open, 'domain', domains);
        const passing = domains.filter((domain) => summaryByDomain[domain]?.errors === 0);
        const { errors, warnings, notices } = countBySeverity(open);
        const notReadyBecause = [...(errors > 0 ? [(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(errors, 'error')] : []), ...otherObstacles(validation)];
        return {
            studyId: study?.id ?? null,
            path: study?.path ?? '',
            standard: {
                name: standard.name,
                version: standard.version,
                terminology: standard.terminology.release,
                reason: validation.standardReason ?? 'the default',
                terminologyReason: validation.terminologyReason ?? 'the default',
            },
            domainsValidated: domains,
            totalRulesRun: outcomes?.filter(({ outcome }) => outcome === 'passed' || outcome === 'failed').length ??
                new Set(results.map(({ ruleId }) => ruleId)).size,
            errorCount: errors,
            warningCount: warnings,
            noticeCount: notices,
            passRate: domains.length === 0 ? Number(errors === 0) * 100 : Math.round((1000 * passing.length) / domains.length) / 10,
            submissionReady: notReadyBecause.length === 0,
            notReadyBecause,
            summaryByDomain,
            summaryByCategory: summarise(open, 'category', []),
            results,
            skipped: [...(validation.skipped ?? [])],
            crashed: [...(validation.crashed ?? [])],
            covered: [...(validation.covered ?? [])],
            rules: [...(outcomes ?? [])],
            datasets: (study?.datasets ?? []).map((dataset) => ({
                name: dataset.name,
                domain: dataset.domain,
                class: standard.describe(dataset).class,
                label: dataset.label,
                file: dataset.source?.file ?? null,
                format: dataset.source?.format ?? null,
                sizeBytes: dataset.source?.sizeBytes ?? null,
                recordCount: dataset.recordCount,
                variableCount: dataset.variables.length,
            })),
            notes: [...(validation.notes ?? [])],
        };
    },
};
/** Whether any of a result's locations is not waived. */
function isOpen(result) {
    return result.waivedCount < result.affectedCount;
}
function countBySeverity(results) {
    const count = (severity) => results.filter((result) => result.severity === severity).length;
    return { errors: count('ERROR'), warnings: count('WARNING'), notices: count('NOTICE') };
}
/** The domains that the study has files of, read or not. */
function domainsOf({ study, results }) {
    const unread = (study?.problems ?? []).flatMap(({ kind, dataset }) => kind === 'unreadable' && dataset !== null ? [(0,_data_domain_js__WEBPACK_IMPORTED_MODULE_0__/* .domainByName */ .BD)(dataset)] : []);
    const domains = (study ? [...study.datasets, ...unread] : results).flatMap(({ domain }) => domain ?? []);
    return [...new Set(domains)].sort(_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6);
}
function summarise(results, field, always) {
    const keys = [...new Set([...always, ...results.flatMap((result) => result[field] ?? [])])].sort(_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6);
    return Object.fromEntries(keys.map((key) => [key, countBySeverity(results.filter((result) => result[field] === key))]));
}
/** What, besides errors, keeps a study from being ready to submit. */
function otherObstacles({ study, results, crashed = [], disabledCriteria = [], isNarrowed }) {
    const rejections = results.filter(({ rejectedBy }) => rejectedBy.length > 0);
    const idsOf = (some) => [...new Set(some.map(({ ruleId }) => ruleId))];
    const waived = idsOf(rejections.filter(({ waivedCount }) => waivedCount > 0));
    const lowered = idsOf(rejections.filter(({ severity }) => severity !== 'ERROR'));
    const unread = new Set(study?.problems.filter(({ kind }) => kind.endsWith('unreadable')).map(({ file }) => file));
    const notXpt = study?.datasets.filter(({ source }) => source?.format !== 'xpt5') ?? [];
    const obstacles = [
        [waived.length > 0, `a rejection criterion is waived (${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(waived)})`],
        [lowered.length > 0, `a rejection criterion is set below ERROR (${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(lowered)})`],
        [disabledCriteria.length > 0, `a rejection criterion is switched off (${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(disabledCriteria)})`],
        [unread.size > 0, `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(unread.size, 'file')} could not be read`],
        [notXpt.length > 0, `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(notXpt.length, 'dataset is', 'datasets are')} not XPT version 5`],
        [study?.isPartial === true, 'only part of the study was checked'],
        [isNarrowed === true, 'only some rules were run'],
        [crashed.length > 0, `${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(new Set(crashed.map(({ ruleId }) => ruleId)).size, 'rule')} crashed`],
    ];
    return obstacles.filter(([applies]) => applies).map(([, reason]) => reason);
}


/***/ }),

/***/ 9733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ findDefine)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1066);
/* harmony import */ var _file_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2998);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8117);
/* harmony import */ var _glimpse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6374);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1601);
/* harmony import */ var _notes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3492);
/* harmony import */ var _search_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7218);








const DEFINE_NAME = /define.*\.xml$/i;
const METADATA_FOLDER = /^(\d+[-_ ]?)?(define([-_ .]?xml)?|meta(data)?|docs?|documents|documentation|specs?|xml|submission|sdtm|send)$/i;
const DATA_FOLDER = /^(data(sets)?|tabulations?|outputs?|sdtm|send)$/i;
const ADAM_STANDARD = /(?:StandardName|<(?:[\w.-]+:)?Standard\s[^<>]*?\bName)\s*=\s*["'](?:CDISC )?ADaM/i;
/** A study's define.xml: in its folder, or else the only one that fits in a neighbouring folder. */
function findDefine(folder, studies, search) {
    const { notes, workspace } = search;
    const own = definesIn(folder, search);
    const exact = own.find(({ name }) => name.toLowerCase() === 'define.xml');
    if (exact)
        return exact;
    const rivals = studies.filter((study) => !(0,_search_js__WEBPACK_IMPORTED_MODULE_7__/* .differOnlyByFormat */ .LP)(study.path, folder.path));
    const fitting = own.length > 0 ? own : neighbours(folder, rivals, search).flatMap((neighbour) => definesIn(neighbour, search));
    const shown = (0,_notes_js__WEBPACK_IMPORTED_MODULE_6__/* .listedPaths */ .A)(fitting.map(({ path }) => workspace.shown(path)));
    const study = workspace.shown(folder.path);
    if (fitting.length === 1)
        notes.say(`${shown} is taken as the define.xml of ${study}.`);
    if (fitting.length > 1)
        notes.say(`No define.xml is used for ${study}, since ${shown} all fit. Set "define" to one.`);
    return fitting.length === 1 ? fitting[0] : undefined;
}
function definesIn(folder, { globs, notes }) {
    return folder.files.filter(({ name, path, refusal }) => {
        if (!DEFINE_NAME.test(name) || globs.excludes(path))
            return false;
        if (refusal !== undefined || !ADAM_STANDARD.test((0,_glimpse_js__WEBPACK_IMPORTED_MODULE_4__/* .asciiOf */ .Z)((0,_glimpse_js__WEBPACK_IMPORTED_MODULE_4__/* .glimpse */ .m8)(path))))
            return true;
        notes.leftAlone('adam', path);
        return false;
    });
}
/** The folder's parent, siblings and children, leaving out those that could as well belong to other data. */
function neighbours(folder, rivals, { workspace }) {
    const metadataIn = ({ subfolders }) => subfolders
        .filter(({ name, path }) => METADATA_FOLDER.test(name) && path !== folder.path)
        .map(({ path }) => (0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .listFolder */ .bt)(path, workspace))
        .filter((neighbour) => !holdsDatasets(neighbour));
    const above = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder.path);
    const name = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(folder.path);
    const isPartOfParent = (0,_file_name_js__WEBPACK_IMPORTED_MODULE_2__/* .namesFormat */ .i4)(name) || (0,_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isSplitFolder */ .Vr)(name);
    // Outside the workspace, the parent may be anything, such as a folder of downloads.
    const mayLookUp = (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(workspace.root, folder.path)
        ? folder.path !== workspace.root
        : isPartOfParent || DATA_FOLDER.test(name);
    if (!mayLookUp || rivals.some((rival) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(rival.path) === above)) {
        return metadataIn(folder);
    }
    const parent = (0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .listFolder */ .bt)(above, workspace);
    const isOurs = isPartOfParent || !holdsDatasets(parent);
    return [...metadataIn(folder), ...(isOurs ? [parent, ...metadataIn(parent)] : [])];
}
function holdsDatasets({ files }) {
    return files.map(({ name }) => (0,_file_name_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFileName */ .Px)(name)).some((file) => file.isReadable && (0,_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isTabulationName */ .J2)(file.dataset));
}


/***/ }),

/***/ 2310:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   discoverStudies: () => (/* binding */ discoverStudies)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _data_grouped_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5814);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5668);
/* harmony import */ var _define_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9733);
/* harmony import */ var _globs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9378);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1601);
/* harmony import */ var _notes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3492);
/* harmony import */ var _search_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7218);
/* harmony import */ var _study_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3702);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9684);












/** Each path is a study's folder, a folder above several studies, or a dataset file. With none, the root is searched. */
async function discoverStudies(paths, options) {
    const workspace = new _workspace_js__WEBPACK_IMPORTED_MODULE_8__/* .Workspace */ .a(options.root);
    const named = [...new Set(paths.map((path) => workspace.admit(path)))];
    const folders = paths.length === 0 ? [workspace.root] : named.filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory());
    const files = named.filter((path) => !folders.includes(path));
    const globs = await (0,_globs_js__WEBPACK_IMPORTED_MODULE_3__/* .compileGlobs */ .t)(options, [workspace.root, ...folders]);
    const search = { workspace, globs, notes: new _notes_js__WEBPACK_IMPORTED_MODULE_5__/* .Notes */ .u((path) => workspace.shown(path)) };
    const found = new Map();
    const emptyHanded = [];
    const keep = (place, studies) => {
        if (studies.length === 0)
            emptyHanded.push(workspace.shown(place));
        for (const study of studies)
            if (!found.has(study.folder.path))
                found.set(study.folder.path, study);
    };
    for (const folder of folders)
        keep(folder, await (0,_search_js__WEBPACK_IMPORTED_MODULE_6__/* .searchFolder */ .tm)(folder, paths.length > 0, search));
    for (const [folder, group] of (0,_data_grouped_js__WEBPACK_IMPORTED_MODULE_9__/* .grouped */ .z)(files, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname))
        keep(group[0] ?? folder, await (0,_search_js__WEBPACK_IMPORTED_MODULE_6__/* .takeFiles */ .xU)(folder, group, search));
    if (found.size === 0)
        throw nothingFound(emptyHanded, search.notes);
    if (emptyHanded.length > 0)
        search.notes.say(`No datasets were found in ${(0,_notes_js__WEBPACK_IMPORTED_MODULE_5__/* .listedPaths */ .A)(emptyHanded)}.`);
    const studies = joinSplitFolders(found);
    const given = options.define === undefined ? undefined : givenDefine(options.define, studies, search);
    const places = studies.map(({ folder }) => folder);
    return {
        studies: studies
            .map((study) => (0,_study_files_js__WEBPACK_IMPORTED_MODULE_7__/* .toStudyFiles */ .G)(study, given ?? (0,_define_file_js__WEBPACK_IMPORTED_MODULE_2__/* .findDefine */ .$)(study.folder, places, search), search))
            .sort((a, b) => (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .compareText */ .n6)(a.path, b.path)),
        notes: search.notes.sentences,
    };
}
/** A shell's `sdtm/*` names the split folder beside the datasets, and it is no study of its own. */
function joinSplitFolders(studies) {
    return [...studies.values()].filter(({ folder, datasets }) => {
        const owner = (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isSplitFolder */ .Vr)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder.path)) ? studies.get((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder.path)) : undefined;
        owner?.datasets.push(...datasets.filter((part) => !owner.datasets.some(({ path }) => path === part.path)));
        return owner === undefined;
    });
}
function givenDefine(typed, studies, { workspace }) {
    const path = workspace.admit(typed);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile())
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_11__/* .UsageError */ .e(`${typed} is not a file. Give the path of define.xml itself.`);
    const folders = studies.map(({ folder }) => folder.path);
    if (folders.some((folder) => !(0,_search_js__WEBPACK_IMPORTED_MODULE_6__/* .differOnlyByFormat */ .LP)(folder, folders[0] ?? folder))) {
        const shown = (0,_notes_js__WEBPACK_IMPORTED_MODULE_5__/* .listedPaths */ .A)(folders.map((folder) => workspace.shown(folder)));
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_11__/* .UsageError */ .e(`${typed} can describe only one study, but there are several: ${shown}. ` +
            'Name one of them, or leave "define" unset so that each uses its own.');
    }
    return { name: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), path, isLink: false, isGiven: true };
}
function nothingFound(places, notes) {
    const where = (0,_notes_js__WEBPACK_IMPORTED_MODULE_5__/* .listedPaths */ .A)(places.map((place) => (place === '.' ? 'the working folder' : place)));
    const others = [...(notes.has('adam') ? ['ADaM'] : []), ...(notes.has('raw') ? ['raw'] : [])];
    const only = others.length > 0 ? `, only ${others.join(' and ')} data, which sdtm-gate does not judge` : '';
    return new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_11__/* .UsageError */ .e([
        `No SDTM or SEND datasets were found in ${where}${only}.`,
        ...notes.sentences,
        'Give the path of a folder that holds them as .xpt, .json, .ndjson, .dsjc, .csv or .parquet files.',
    ].join(' '));
}


/***/ }),

/***/ 9378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ compileGlobs)
/* harmony export */ });
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1066);

/**
 * A pattern is tried on the path from each of the bases, and on every folder on the way. As in .gitignore, one without
 * a slash matches a name at any depth. Letter case does not matter.
 */
async function compileGlobs({ include = [], exclude = [] }, bases) {
    const isNegated = (pattern) => /^!(?!\()/.test(pattern);
    const wanted = include.filter((pattern) => !isNegated(pattern));
    const unwanted = [...exclude, ...include.filter(isNegated).map((pattern) => pattern.slice(1))];
    const excluded = await compile(unwanted.filter((pattern) => !isNegated(pattern)), bases);
    const spared = await compile(unwanted.filter(isNegated).map((pattern) => pattern.slice(1)), bases);
    return {
        excludes: (path) => excluded(path) && !spared(path),
        includes: wanted.length === 0 ? () => true : await compile(wanted, bases),
    };
}
async function compile(patterns, bases) {
    const globs = patterns
        .map((pattern) => pattern.trim().replaceAll('\\', '/').replace(/\/+$/, ''))
        .filter((pattern) => pattern !== '')
        .map((pattern) => (pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`));
    if (globs.length === 0)
        return () => false;
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 4006, 23));
    const isMatch = picomatch(globs, { dot: true, nocase: true });
    return (path) => bases.some((base) => {
        const steps = (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .shownPath */ .pS)(base, path).split('/');
        return steps.some((_, i) => isMatch(steps.slice(0, i + 1).join('/')));
    });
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


/***/ }),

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

/***/ 8281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $U: () => (/* binding */ judgeGate),
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   Nw: () => (/* binding */ isSevereEnough),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   dJ: () => (/* binding */ gateSettings)
/* harmony export */ });
/* harmony import */ var _engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2354);
/* harmony import */ var _engine_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7280);


const MILDEST_BLOCKING = { error: 'ERROR', warning: 'WARNING', notice: 'NOTICE' };
function gateSettings({ gate = 'all', failOn = 'error' }) {
    return { mode: gate, failOn };
}
function isSevereEnough(severity, { failOn }) {
    return failOn !== 'never' && (0,_engine_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .compareSeverity */ .zK)(severity, MILDEST_BLOCKING[failOn]) <= 0;
}
/** A result that was not compared with a base counts as new. */
function blocks(result, settings) {
    return (isSevereEnough(result.severity, settings) && (0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpen */ .nT)(result) && (settings.mode === 'all' || result.newCount !== 0));
}
/** Whether nothing blocks, and every rule came to an answer. */
function hasPassed({ blocking }, studies) {
    return Object.values(blocking).every((count) => count === 0) && studies.every(({ crashed }) => crashed.length === 0);
}
function judgeGate(results, settings) {
    return { ...settings, blocking: (0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .countBySeverity */ .Ot)(results.filter((result) => blocks(result, settings))) };
}


/***/ })

};
