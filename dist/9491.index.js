export const id = 9491;
export const ids = [9491];
export const modules = {

/***/ 9491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkAgainst: () => (/* binding */ checkAgainst)
});

// EXTERNAL MODULE: ./src/data/study.ts
var data_study = __webpack_require__(4465);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/engine/run.ts + 1 modules
var engine_run = __webpack_require__(4831);
// EXTERNAL MODULE: ./src/read/base/base.ts + 3 modules
var base_base = __webpack_require__(2863);
// EXTERNAL MODULE: ./src/read/base/study.ts
var base_study = __webpack_require__(3505);
// EXTERNAL MODULE: ./src/read/study.ts + 2 modules
var read_study = __webpack_require__(3957);
// EXTERNAL MODULE: ./src/review/compare.ts
var compare = __webpack_require__(5511);
// EXTERNAL MODULE: ./src/review/diff.ts
var review_diff = __webpack_require__(5813);
// EXTERNAL MODULE: ./src/data/domain.ts
var domain = __webpack_require__(146);
;// CONCATENATED MODULE: ./src/review/evaluations.ts

/** The evaluations of one run, kept so that a run on another version of the study repeats only what can differ. */
class Evaluations {
    study;
    #done = new Map();
    constructor(study) {
        this.study = study;
    }
    /** For `runRules`. `known` is a run of the same rules, standard and settings on another version. */
    evaluator(known) {
        const same = known ? sameIn(known.evaluations.study, this.study, known.isDefineSame) : () => false;
        return (rule, dataset, evaluate) => {
            const key = `${rule.id} ${dataset?.name ?? ''}`;
            const earlier = known && known.evaluations.#done.get(key);
            const isKnown = earlier?.domain === (dataset?.domain ?? null) && [...earlier.reads].every(same);
            const watched = isKnown ? earlier : this.#watch(rule, dataset, evaluate);
            this.#done.set(key, watched);
            return watched;
        };
    }
    /** The findings whose absence from a later version means something: it was readable, and their rule ran on it. */
    checkedAgainIn(later) {
        const unread = later.study.problems.filter(({ kind }) => kind.endsWith('unreadable'));
        const lost = unread.filter(({ file }) => !this.study.problems.some((problem) => problem.file === file));
        const lostReads = lost.flatMap(({ dataset }) => dataset === null ? ['define'] : [domainRead((0,domain/* domainByName */.BD)(dataset).domain), 'datasets', 'domains']);
        const unjudged = [...later.#done.values()].filter(({ skipped, crashed }) => skipped.length + crashed.length > 0);
        const fellShort = (earlier, { rule, domain, skipped, crashed }) => rule === earlier.rule &&
            domain === earlier.domain &&
            (crashed.length > 0 || skipped.some(({ reason }) => !earlier.skipped.some((skip) => skip.reason === reason)));
        return [...this.#done.values()]
            .filter(({ findings, reads }) => findings.length > 0 && !lostReads.some((read) => reads.has(read)))
            .filter((earlier) => !unjudged.some((watched) => fellShort(earlier, watched)))
            .flatMap(({ findings }) => findings)
            .filter(({ file, domain }) => !unread.some((problem) => problem.file === file) && !later.study.isUnreadable(domain ?? ''));
    }
    #watch(rule, dataset, evaluate) {
        const reads = new Set(dataset ? [domainRead(dataset.domain)] : []);
        return { ...evaluate(watching(this.study, reads)), rule, domain: dataset?.domain ?? null, reads };
    }
}
const domainRead = (code) => `domain ${code}`;
/** Each evaluation gets its own view, so that no cache kept by study can hide a read from it. */
function watching(study, reads) {
    const lookUps = {
        domain(code) {
            reads.add(domainRead(code));
            return study.domain(code);
        },
        dataset(name) {
            reads.add(`dataset ${name}`);
            return study.dataset(name);
        },
    };
    return new Proxy(study, {
        get(target, property) {
            if (property === 'domain' || property === 'dataset')
                return lookUps[property];
            // Other methods are called on the view, and so show what they read in turn.
            const value = Reflect.get(target, property);
            if (typeof value !== 'function')
                reads.add(String(property));
            return value;
        },
    });
}
/** Whether a read gives the same in both versions. One that is not known here counts as different. */
function sameIn(a, b, isDefineSame) {
    const areDatasetsSame = areAlike(a.datasets, b.datasets);
    const properties = {
        datasets: areDatasetsSame,
        domains: areDatasetsSame,
        define: isDefineSame,
        dictionaries: a.dictionaries === b.dictionaries,
        fileNames: areAlike(a.fileNames, b.fileNames),
        id: a.id === b.id,
        isPartial: a.isPartial === b.isPartial,
        path: a.path === b.path,
        problems: areAlike(a.problems, b.problems, isSameProblem),
        splitCopies: areAlike(a.splitCopies, b.splitCopies),
    };
    return (read) => {
        const [kind, name = ''] = read.split(/ (.*)/s);
        if (kind === 'domain')
            return areAlike(a.domain(name)?.parts ?? [], b.domain(name)?.parts ?? []);
        return kind === 'dataset' ? a.dataset(name) === b.dataset(name) : properties[read] === true;
    };
}
function isSameProblem(a, b) {
    return a === b || (!a.rows && !b?.rows && JSON.stringify(a) === JSON.stringify(b));
}
function areAlike(a, b, isSame = Object.is) {
    return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
}

// EXTERNAL MODULE: ./src/review/matches.ts
var review_matches = __webpack_require__(9117);
// EXTERNAL MODULE: ./src/pipeline/reading.ts
var pipeline_reading = __webpack_require__(7774);
;// CONCATENATED MODULE: ./src/pipeline/comparison.ts











/** Runs the rules on the head, and on the base wherever they can give something else. */
async function checkAgainst(base, files, reading, { rulebook, stopwatch }) {
    const { standard } = reading.choice;
    const runOn = (study, evaluator) => (0,engine_run/* runRules */.x)(rulebook.rules, rulebook.policy, study, standard, undefined, evaluator);
    const ofHead = new Evaluations(reading.study);
    const run = runOn(reading.study, ofHead.evaluator());
    stopwatch.lap('rules');
    stopwatch.addRules(run.milliseconds);
    const matches = new review_matches/* Matches */.u(run);
    const nothing = new data_study/* Study */.e({ datasets: [] });
    const allNew = (compared) => ({
        run: { ...run, findings: run.findings.map(asNew) },
        compared: { ...compared, base: base.name, fixed: { study: nothing, standard, findings: [] } },
    });
    const version = await base.version;
    if ('unavailableBecause' in version)
        return allNew({ ...version, diff: [], notes: [] });
    if (!version.study) {
        const notes = [`The base has no study at ${files.path}, so all of it is new.`];
        return allNew({ unavailableBecause: null, diff: (0,review_diff/* diffStudies */.$C)(nothing, matches), notes });
    }
    const isDefineSame = files.define?.file === version.study.files.define?.file &&
        (!files.define || version.study.same.has(files.define.file));
    let study;
    try {
        study = await readBase(version.study, files, reading, rulebook.configuration.settings.encoding);
    }
    catch (error) {
        return allNew({ unavailableBecause: (0,base_base/* whyUnavailable */.FW)(error), diff: [], notes: [] });
    }
    stopwatch.lap('reading the base');
    const ofBase = new Evaluations(study);
    const earlier = runOn(study, ofBase.evaluator({ evaluations: ofHead, isDefineSame }));
    stopwatch.lap('rules on the base');
    const { findings, gone } = (0,compare/* compareFindings */.E)(earlier, run.findings, matches);
    const fixed = ofBase.checkedAgainIn(ofHead).flatMap((finding) => gone.get(finding) ?? []);
    const diff = (0,review_diff/* diffStudies */.$C)(study, matches);
    stopwatch.lap('comparison');
    return {
        // Nothing is known of a file that cannot be read, not even that it is no worse than before.
        run: { ...run, findings: findings.map((finding) => (finding.rule.isEssential ? asNew(finding) : finding)) },
        compared: {
            base: base.name,
            unavailableBecause: null,
            diff,
            fixed: { study, standard, findings: fixed },
            notes: [
                ...(version.study.files.define && !files.define
                    ? [`The base has ${version.study.files.define.file}, and this version has no define.xml.`]
                    : []),
                ...baseNotes(earlier, run),
            ],
        },
    };
}
function asNew(finding) {
    return { ...finding, change: 'new' };
}
async function readBase({ files, same }, headFiles, { study, choice, contents }, encoding) {
    const describing = (each) => (0,base_study.inputsOf)({ ...each, files: [], splitCopies: [] });
    const isDescribedAlike = [...describing(files), ...describing(headFiles)].every(({ file }) => same.has(file));
    const reading = await (0,read_study.readStudy)(files, {
        configured: { standard: `${choice.standard.name}-${choice.standard.version}` },
        encoding,
        isPartial: study.isPartial,
        dictionaries: study.dictionaries,
        reuse: (input) => same.has(input.file) && (isDescribedAlike || !(0,pipeline_reading/* takesTypesFromElsewhere */.O)(input))
            ? contents.get(input.file)
            : undefined,
    });
    return reading.study;
}
function baseNotes(base, head) {
    const unreadIn = ({ study }) => study.problems.filter(({ kind }) => kind.endsWith('unreadable')).map(({ file }) => file);
    const crashedIn = ({ crashed }) => crashed.map(({ ruleId }) => ruleId);
    const onlyInBase = (namesIn) => (0,wording/* listed */.KE)([...new Set(namesIn(base))].filter((name) => !namesIn(head).includes(name)));
    const [unread, crashed] = [onlyInBase(unreadIn), onlyInBase(crashedIn)];
    return [
        ...(unread ? [`The base's ${unread} could not be read, so findings that depend on that count as new.`] : []),
        ...(crashed ? [`On the base, ${crashed} crashed, so those findings count as new.`] : []),
    ];
}


/***/ }),

/***/ 5511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ compareFindings)
/* harmony export */ });
/* harmony import */ var _data_grouped_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5814);
/* harmony import */ var _data_matching_record_match_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2835);
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8841);
/* harmony import */ var _data_row_set_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6745);
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1677);
/* harmony import */ var _engine_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7280);






/**
 * Tells the findings of `matches.later` that an earlier version had too from those that are new. A finding is new if it
 * has become more severe, or if its variable held one wrong value and now holds another; the earlier is then not gone.
 */
function compareFindings(earlier, later, matches) {
    const states = new Map();
    const gone = new Map();
    const faults = new Map();
    const statements = { before: [], after: [] };
    const sort = (side, study, finding) => {
        const placed = place(finding, study);
        if (!placed)
            statements[side].push(finding);
        else
            (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .k)(faults, faultKey(placed, study), () => ({ before: [], after: [] }))[side].push(placed);
    };
    for (const finding of earlier.findings)
        sort('before', earlier.study, finding);
    for (const finding of later)
        sort('after', matches.later.study, finding);
    for (const fault of faults.values())
        compareRecords(fault, matches, states, gone);
    compareStatements(statements, states, gone);
    return { findings: later.flatMap((finding) => states.get(finding) ?? [{ ...finding, change: 'new' }]), gone };
}
function place(finding, study) {
    const { dataset, rows } = finding;
    if (!dataset || !rows)
        return undefined;
    const size = rows.size;
    const whole = study.domain(dataset.domain);
    const parts = whole?.parts ?? [];
    const position = parts.findIndex(({ name, source }) => name === dataset.name && source === dataset.source);
    if (!whole || position < 0)
        return { finding, whole: dataset, offset: 0, rows, size };
    if (parts.length === 1)
        return { finding, whole, offset: 0, rows, size };
    const offset = parts.slice(0, position).reduce((sum, part) => sum + part.recordCount, 0);
    const moved = rows.first(Infinity).map((row) => row + offset);
    return { finding, whole, offset, rows: _data_row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .RowSet */ .rp.of(whole.recordCount, moved), size };
}
function faultKey({ finding, whole }, study) {
    const where = whole === study.domain(whole.domain) ? whole.domain : finding.file;
    return JSON.stringify([finding.rule.id, where, finding.variables[0]]);
}
/** The findings of one rule about one variable. */
function compareRecords({ before, after }, matches, states, gone) {
    if (before.length === 0)
        return;
    const own = ({ finding, offset, size, rows }, among) => ({
        ...finding,
        rows: rows.and(among).slice(offset, size),
    });
    const kinds = (0,_data_grouped_js__WEBPACK_IMPORTED_MODULE_3__/* .grouped */ .z)(after, ({ finding }) => `${finding.severity} ${finding.part}`);
    for (const kind of kinds.values()) {
        const known = before.filter(({ finding }) => kind.every((placed) => accountsFor(finding, placed.finding)));
        const fresh = difference(known, kind, matches, true).after;
        const old = fresh.not();
        for (const placed of kind) {
            const split = [
                { ...own(placed, fresh), change: 'new' },
                { ...own(placed, old), change: 'unchanged' },
            ];
            states.set(placed.finding, split.filter(hasRecords));
        }
    }
    const left = difference(before, after, matches, false).before;
    for (const placed of before) {
        const rest = own(placed, left);
        if (hasRecords(rest))
            gone.set(placed.finding, rest);
    }
}
function accountsFor(earlier, later) {
    return earlier.part === later.part && (0,_engine_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__/* .compareSeverity */ .zK)(earlier.severity, later.severity) <= 0;
}
function hasRecords({ rows }) {
    return rows?.isEmpty === false;
}
function difference(before, after, matches, mustKeepValue) {
    const union = (some) => some.reduce((all, { rows }) => all.or(rows), _data_row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .RowSet */ .rp.none(some[0]?.rows.size ?? 0));
    const rows = { before: union(before), after: union(after) };
    const [earlier, later, variable] = [before[0]?.whole, after[0]?.whole, after[0]?.finding.variables[0]];
    if (!earlier || !later)
        return rows;
    if (earlier.parts.length === later.parts.length && earlier.parts.every((part, i) => part === later.parts[i]))
        return { before: rows.before.except(rows.after), after: rows.after.except(rows.before) };
    const match = matches.between(earlier, later);
    if (!mustKeepValue || variable === undefined || (0,_data_matching_record_match_js__WEBPACK_IMPORTED_MODULE_0__/* .isSequenceNumber */ .r)(later, variable))
        return match.difference(rows.before, rows.after);
    const [was, is] = [earlier.column(variable), later.column(variable)];
    return match.difference(rows.before, rows.after, (a, b) => (0,_data_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isBlank */ .z3)(was.at(a)) || (0,_data_value_js__WEBPACK_IMPORTED_MODULE_5__/* .sameValue */ .eE)(was.at(a), is.at(b)));
}
const LINE = /\blines? \d[\d,]*(?: and \d+)?/gi;
/** A number on its own, such as a count or a size: not part of a name, a version or a quoted term. */
const FIGURE = /(?<![\w.":-])\d[\d,]*(?:\.\d+(?= [KMG]i?B))?(?![\w"]|[.:-]\w)/g;
/** Findings that are not about records are the same if they say the same, or else the same with other figures. */
function compareStatements({ before, after }, states, gone) {
    for (const finding of before)
        gone.set(finding, finding);
    for (const isExact of [true, false]) {
        const unclaimed = new Map();
        for (const finding of before.filter((each) => gone.has(each)).reverse())
            (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .k)(unclaimed, finding.severity + statement(finding, isExact), () => []).push(finding);
        for (const finding of after.filter((each) => !states.has(each))) {
            const said = statement(finding, isExact);
            const twins = [finding.severity, ..._engine_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__/* .SEVERITIES */ .oC].map((severity) => unclaimed.get(severity + said));
            const twin = twins.find((some) => some?.length)?.pop();
            if (!twin)
                continue;
            gone.delete(twin);
            states.set(finding, [{ ...finding, change: accountsFor(twin, finding) ? 'unchanged' : 'new' }]);
        }
    }
}
function statement(finding, isExact) {
    const message = finding.message.replace(LINE, 'line');
    // An Open Rule's $ results, such as the list of all datasets, are what it compared with and not what it found.
    const values = Object.entries(finding.moreValues(0)).filter(([name, value]) => isExact || (typeof value === 'string' && !name.startsWith('$')));
    const { rule, datasetName, variables, part } = finding;
    return JSON.stringify([
        rule.id,
        datasetName,
        variables[0],
        part,
        isExact ? message : message.replace(FIGURE, '#'),
        values,
    ]);
}


/***/ })

};
