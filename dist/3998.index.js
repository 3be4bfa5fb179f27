export const id = 3998;
export const ids = [3998,4903,1526];
export const modules = {

/***/ 2835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ RecordMatch),
  r: () => (/* binding */ isSequenceNumber)
});

// EXTERNAL MODULE: ./src/data/groups.ts
var groups = __webpack_require__(8926);
// EXTERNAL MODULE: ./src/data/codes.ts
var data_codes = __webpack_require__(4246);
// EXTERNAL MODULE: ./src/data/value.ts
var data_value = __webpack_require__(1677);
;// CONCATENATED MODULE: ./src/data/matching/versions.ts


/** The variables that both versions have, in the later's order. */
function sharedVariables(before, after) {
    const names = new Set(after.variables.map(({ name }) => name).filter((name) => before.has(name)));
    return [...names].map((name) => {
        const isNumeric = [before, after].some((dataset) => dataset.variable(name)?.type === 'Num');
        return share(name, before.column(name).distinct(), after.column(name).distinct(), isNumeric);
    });
}
function share(name, before, after, isNumeric) {
    const weight = Math.log2(1 + Math.max(before.values.length, after.values.length));
    const length = before.length + after.length;
    if (before.values.length === after.values.length && before.values.every((value, i) => value === after.values[i])) {
        const codes = (0,data_codes/* codesFor */.mU)(length, before.values.length);
        codes.set(before.codes);
        codes.set(after.codes, before.length);
        return { name, weight, codes, count: before.values.length, blank: before.values.findIndex(data_value/* isBlank */.z3) };
    }
    const positions = new Map();
    const positionOf = (value) => {
        const key = (0,data_value/* comparable */.Zm)(value, isNumeric);
        let position = positions.get(key);
        if (position === undefined)
            positions.set(key, (position = positions.size));
        return position;
    };
    const [earlier, later] = [before.values.map(positionOf), after.values.map(positionOf)];
    const codes = (0,data_codes/* codesFor */.mU)(length, positions.size);
    recode(before.codes, earlier, codes);
    recode(after.codes, later, codes.subarray(before.length));
    return { name, weight, codes, count: positions.size, blank: positions.get('') ?? -1 };
}
function recode(from, positions, to) {
    for (let row = 0; row < from.length; row++)
        to[row] = positions[from[row] ?? 0] ?? 0;
}
/** Visits each group of `rows` that agree in all the variables and come from both versions. Rows stay in order. */
function forEachAgreeing(rows, firstLater, variables, visit) {
    if ((rows[0] ?? firstLater) >= firstLater || (rows.at(-1) ?? 0) < firstLater)
        return;
    const { codes, count } = numberRows(rows, variables);
    // A counting sort, with two places for each group: its earlier rows, then its later ones.
    const placeOf = (i) => 2 * (codes[i] ?? 0) + Number((rows[i] ?? 0) >= firstLater);
    const starts = new Int32Array(2 * count + 1);
    for (let i = 0; i < rows.length; i++)
        starts[placeOf(i)] = (starts[placeOf(i)] ?? 0) + 1;
    for (let place = 1; place < starts.length; place++)
        starts[place] = (starts[place] ?? 0) + (starts[place - 1] ?? 0);
    const sorted = new Int32Array(rows.length);
    for (let i = rows.length - 1; i >= 0; i--) {
        const place = placeOf(i);
        sorted[(starts[place] = (starts[place] ?? 0) - 1)] = rows[i] ?? 0;
    }
    for (let place = 0; place < 2 * count; place += 2) {
        const start = starts[place] ?? 0;
        const middle = starts[place + 1] ?? 0;
        const end = starts[place + 2] ?? 0;
        if (start < middle && middle < end)
            visit(sorted.subarray(start, middle), sorted.subarray(middle, end));
    }
}
/** Open addressing on a hash of all the codes. A slot holds one more than the position of the first such row. */
function numberRows(rows, variables) {
    const columns = variables.filter(({ count }) => count > 1).map(({ codes }) => codes);
    const hashes = new Int32Array(rows.length);
    for (const codes of columns) {
        for (let i = 0; i < rows.length; i++) {
            const mixed = Math.imul((hashes[i] ?? 0) ^ (codes[rows[i] ?? 0] ?? 0), 0x9e3779b1);
            hashes[i] = mixed ^ (mixed >>> 15);
        }
    }
    const agree = (i, j) => hashes[i] === hashes[j] && columns.every((codes) => codes[rows[i] ?? 0] === codes[rows[j] ?? 0]);
    const shift = Math.clz32(2 * rows.length);
    const slots = new Int32Array(2 ** (32 - shift));
    const numbers = new Uint32Array(rows.length);
    let count = 0;
    for (let i = 0; i < rows.length; i++) {
        let slot = Math.imul(hashes[i] ?? 0, 0x85ebca6b) >>> shift;
        let first = (slots[slot] ?? 0) - 1;
        while (first >= 0 && !agree(first, i)) {
            slot = (slot + 1) & (slots.length - 1);
            first = (slots[slot] ?? 0) - 1;
        }
        if (first < 0)
            slots[slot] = i + 1;
        numbers[i] = first < 0 ? count++ : (numbers[first] ?? 0);
    }
    return { codes: numbers, count };
}

;// CONCATENATED MODULE: ./src/data/matching/closest.ts

/** Candidates are weighed one against another only while there are at most this many pairs for each record. */
const PAIRS_PER_RECORD = 8;
/** What a blank beside a value, and a different sequence number, cost. Each only breaks ties left by the one before. */
const BLANK_COST = 1e-3;
const RENUMBERING_COST = 1e-7;
/** Pairs the closest records first. Too many to weigh are first divided by a variable, which keeps the work linear. */
function pairClosest(earlier, later, closeness, depth = 0) {
    const size = earlier.length + later.length;
    const divider = closeness.content[depth];
    if (size === 2 && !closeness.mustResemble)
        closeness.pair(earlier[0] ?? 0, later[0] ?? 0);
    else if (earlier.length * later.length <= PAIRS_PER_RECORD * size)
        pairByScore(earlier, later, closeness);
    else if (divider) {
        const rows = new Int32Array(size);
        rows.set(earlier);
        rows.set(later, earlier.length);
        forEachAgreeing(rows, closeness.firstLater, [divider], (a, b) => pairClosest(a, b, closeness, depth + 1));
    }
}
function pairByScore(earlier, later, closeness) {
    const pairs = [];
    for (const a of earlier) {
        for (const b of later) {
            const distance = distanceBetween(a, b, closeness);
            if (distance < Infinity)
                pairs.push({ a, b, distance });
        }
    }
    for (const { a, b } of pairs.sort((x, y) => x.distance - y.distance)) {
        if (closeness.isFree(a) && closeness.isFree(b))
            closeness.pair(a, b);
    }
}
/** Filling in a blank contradicts nothing, so it hardly counts. Infinity for two records that are not the same one. */
function distanceBetween(a, b, { content, sequence, mustResemble }) {
    let agreement = 0;
    let conflict = 0;
    let slight = 0;
    for (const { codes, blank, weight } of content) {
        const x = codes[a];
        const y = codes[b];
        if (x === y)
            agreement += x === blank ? 0 : weight;
        else if (x === blank || y === blank)
            slight += BLANK_COST;
        else
            conflict += weight;
    }
    for (const { codes, weight } of sequence) {
        if (codes[a] === codes[b])
            agreement += weight;
        else
            slight += RENUMBERING_COST;
    }
    return mustResemble && conflict > agreement ? Infinity : conflict + slight;
}
/** The variables by how many of their values both versions have among these rows; in a tie, the most telling first. */
function steadiestFirst(variables, rows, firstLater) {
    const overlapOf = ({ codes, count }) => {
        const unclaimed = new Int32Array(count);
        let overlap = 0;
        for (const row of rows) {
            const code = codes[row] ?? 0;
            const left = unclaimed[code] ?? 0;
            unclaimed[code] = left + (row < firstLater ? 1 : -1);
            if (row >= firstLater && left > 0)
                overlap++;
        }
        return overlap;
    };
    return variables
        .map((variable) => ({ variable, overlap: overlapOf(variable) }))
        .sort((a, b) => b.overlap - a.overlap || b.variable.weight - a.variable.weight)
        .map(({ variable }) => variable);
}

;// CONCATENATED MODULE: ./src/data/matching/record-match.ts



/** A round that divides many records by a variable misses those in which it changed. The next divides by others. */
const MAX_ROUNDS = 4;
const ALIKE_THROUGHOUT = ['STUDYID', 'DOMAIN'];
/** --SEQ, and the variable in which supplemental qualifiers, comments and RELREC repeat it. */
function isSequenceNumber(dataset, name) {
    return name === dataset.resolve('--SEQ') || name === 'IDVARVAL';
}
/**
 * Which record of an earlier version each record of a dataset is: identical records first, sequence numbers aside,
 * then those with equal keys, then the closest of the same subject. Position decides only between identical records.
 */
class RecordMatch {
    before;
    after;
    /** The variables that both versions have. Their rows are the earlier version's, followed by the later's. */
    variables;
    #partners;
    #firstLater;
    #content;
    constructor(before, after, identity) {
        this.before = before;
        this.after = after;
        this.variables = sharedVariables(before, after);
        this.#firstLater = before.recordCount;
        this.#partners = new Int32Array(before.recordCount + after.recordCount).fill(groups/* NO_ROW */.R);
        this.#content = this.variables.filter(({ name }) => !isSequenceNumber(after, name));
        this.#pairUnmoved();
        this.#pairIdentical(this.variables);
        if (this.#content.length < this.variables.length)
            this.#pairIdentical(this.#content);
        const subject = this.#content.filter(({ name }) => name === identity.subject);
        const keys = this.#content.filter(({ name }) => identity.keys.includes(name) && name !== identity.subject);
        // Sequence numbers change at will, and a key without them is no longer a key.
        const isWhole = identity.keys.length > 0 && !identity.keys.some((name) => isSequenceNumber(after, name));
        this.#pairClosest(subject, keys, !isWhole);
        for (let round = 0; round < MAX_ROUNDS; round++)
            if (!this.#pairClosest(subject, [], true))
                break;
    }
    /** The earlier version's row for one of the later's, or NO_ROW for a record that was added. */
    earlier(row) {
        return this.#partners[this.#firstLater + row] ?? groups/* NO_ROW */.R;
    }
    /** The later version's row for one of the earlier's, or NO_ROW for a record that was removed. */
    later(row) {
        const partner = this.#partners[row] ?? groups/* NO_ROW */.R;
        return partner === groups/* NO_ROW */.R ? groups/* NO_ROW */.R : partner - this.#firstLater;
    }
    /**
     * What is left of two sets of rows when each record that is in both is taken out. Twins, which differ at most in
     * sequence numbers, stand in for each other and are counted. `isSame` may refuse a pair that has changed too much.
     */
    difference(before, after, isSame = () => true) {
        const offset = this.#firstLater;
        const isLeft = new Uint8Array(this.#partners.length);
        before.forEach((row) => (isLeft[row] = 1));
        after.forEach((row) => {
            const partner = this.earlier(row);
            if (isLeft[partner] === 1 && isSame(partner, row))
                isLeft[partner] = 0;
            else
                isLeft[offset + row] = 1;
        });
        // A record that changed is a twin of others as it was, or as it is.
        const cancelTwins = (viewed) => {
            const rows = this.#rowsWhere((row) => isLeft[row] === 1);
            const content = this.#content.map((variable) => ({
                ...variable,
                codes: Uint32Array.from(rows, (row) => variable.codes[viewed(row)] ?? 0),
            }));
            const positions = rows.map((_, i) => i);
            forEachAgreeing(positions, rows.findLastIndex((row) => row < offset) + 1, content, (earlier, later) => {
                for (let i = 0; i < Math.min(earlier.length, later.length); i++) {
                    const [a, b] = [rows[earlier[i] ?? 0] ?? 0, rows[later[i] ?? 0] ?? 0];
                    if (isSame(a, b - offset))
                        isLeft[a] = isLeft[b] = 0;
                }
            });
        };
        const left = () => ({
            before: before.filter((row) => isLeft[row] === 1),
            after: after.filter((row) => isLeft[offset + row] === 1),
        });
        const rest = left();
        if (rest.before.isEmpty || rest.after.isEmpty)
            return rest;
        const partnerOf = (row) => (this.#partners[row] === groups/* NO_ROW */.R ? row : (this.#partners[row] ?? row));
        cancelTwins((row) => (row < offset ? row : partnerOf(row)));
        cancelTwins((row) => (row < offset ? partnerOf(row) : row));
        return left();
    }
    /** Most records of most changes are where they were, and need no hashing. */
    #pairUnmoved() {
        const offset = this.#firstLater;
        const differs = new Uint8Array(Math.min(offset, this.after.recordCount));
        for (const { codes, count } of this.variables) {
            if (count <= 1)
                continue;
            for (let row = 0; row < differs.length; row++)
                if (codes[row] !== codes[offset + row])
                    differs[row] = 1;
        }
        for (let row = 0; row < differs.length; row++)
            if (differs[row] === 0)
                this.#pair(row, offset + row);
    }
    #pairIdentical(variables) {
        forEachAgreeing(this.#free(), this.#firstLater, variables, (earlier, later) => {
            for (let i = 0; i < Math.min(earlier.length, later.length); i++)
                this.#pair(earlier[i] ?? 0, later[i] ?? 0);
        });
    }
    /** Pairs records that agree in the subject and the keys. True if it found any. */
    #pairClosest(subject, keys, mustResemble) {
        const [rows, firstLater] = [this.#free(), this.#firstLater];
        const telling = this.#content.filter((variable) => !ALIKE_THROUGHOUT.includes(variable.name) && !subject.includes(variable));
        const closeness = {
            firstLater,
            content: steadiestFirst(telling, rows, firstLater),
            sequence: this.variables.filter((variable) => !this.#content.includes(variable)),
            mustResemble,
            isFree: (row) => this.#partners[row] === groups/* NO_ROW */.R,
            pair: (earlier, later) => this.#pair(earlier, later),
        };
        forEachAgreeing(rows, firstLater, [...subject, ...keys], (earlier, later) => pairClosest(earlier, later, closeness));
        return !rows.every(closeness.isFree);
    }
    #pair(earlier, later) {
        this.#partners[earlier] = later;
        this.#partners[later] = earlier;
    }
    #free() {
        return this.#rowsWhere((row) => this.#partners[row] === groups/* NO_ROW */.R);
    }
    #rowsWhere(test) {
        const rows = new Int32Array(this.#partners.length);
        let count = 0;
        for (let row = 0; row < rows.length; row++)
            if (test(row))
                rows[count++] = row;
        return rows.subarray(0, count);
    }
}


/***/ }),

/***/ 9598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ datasetFromRecords),
/* harmony export */   Q: () => (/* binding */ withoutTrailingBlanks)
/* harmony export */ });
/* harmony import */ var _column_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _dataset_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9724);
/* harmony import */ var _usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8124);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1677);




/** A dataset from records that a program holds in memory. */
function datasetFromRecords(name, records, options = {}) {
    const keys = new Set();
    for (const record of records)
        for (const key of Object.keys(record))
            keys.add(key);
    const declared = options.variables ?? [...keys].map((key) => ({ name: key }));
    const undeclared = [...keys].find((key) => !declared.some((variable) => variable.name === key));
    if (undeclared)
        throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${name}: the records have ${undeclared}, which is not among the variables.`);
    const variables = [];
    const columns = declared.map((variable) => {
        const cells = _column_js__WEBPACK_IMPORTED_MODULE_0__/* .Column */ .V.of(records.map((record) => record[variable.name] ?? null));
        const allNumbers = cells.values.some((cell) => cell !== null) && !cells.values.some((c) => typeof c === 'string');
        const type = variable.type ?? (allNumbers ? 'Num' : 'Char');
        variables.push({ label: null, length: null, ...variable, name: variable.name.toUpperCase(), type });
        return cells.map((cell) => (type === 'Num' ? asNumber(cell, `${name}.${variable.name}`) : asText(cell))).distinct();
    });
    const label = options.label ?? null;
    return new _dataset_js__WEBPACK_IMPORTED_MODULE_1__/* .Dataset */ .jG({ name, label, recordCount: records.length, variables, columns, source: null });
}
function asText(cell) {
    return withoutTrailingBlanks(String(cell ?? ''));
}
function asNumber(cell, variable) {
    if (cell === null || cell === '' || Number.isNaN(cell))
        return null;
    const number = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .toNumber */ .Ro)(cell);
    if (number === null)
        throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${variable} is numeric, but holds ${JSON.stringify(cell)}.`);
    return number;
}
/** Text as SAS compares it. Only spaces are padding; a tab or line break at the end is part of the value. */
function withoutTrailingBlanks(text) {
    let end = text.length;
    while (text.charCodeAt(end - 1) === 0x20)
        end--;
    return text.slice(0, end);
}


/***/ }),

/***/ 3998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GuardAccount: () => (/* binding */ GuardAccount)
});

// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/engine/run.ts + 1 modules
var engine_run = __webpack_require__(4831);
// EXTERNAL MODULE: ./src/review/gate.ts
var gate = __webpack_require__(8281);
// EXTERNAL MODULE: ./src/data/remember.ts
var remember = __webpack_require__(8841);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/engine/citations.ts
var citations = __webpack_require__(6188);
// EXTERNAL MODULE: ./src/review/compare.ts
var compare = __webpack_require__(5511);
// EXTERNAL MODULE: ./src/review/location-count.ts
var location_count = __webpack_require__(6959);
// EXTERNAL MODULE: ./src/review/matches.ts
var review_matches = __webpack_require__(9117);
;// CONCATENATED MODULE: ./src/review/silenced.ts







/** The open findings of the base's judgement that the head's does not have, or has as milder ones. */
function silencedBy(head, base) {
    const isOpen = ({ waiver }) => waiver === null;
    const open = base.run.findings.filter(isOpen);
    if (!head)
        return open.map((finding) => ({ finding, how: 'the study is no longer checked' }));
    const matches = new review_matches/* Matches */.u(base.run);
    const partition = (findings, known) => {
        const compared = (0,compare/* compareFindings */.E)({ study: head.run.study, findings: known }, findings, matches).findings;
        return [compared.filter(({ change }) => change === 'new'), compared.filter(({ change }) => change !== 'new')];
    };
    const kept = head.run.findings.filter(isOpen);
    const [silenced] = partition(open, kept);
    const asErrors = (some) => some.map((finding) => ({ ...finding, severity: 'ERROR' }));
    const [unwaived, waived] = partition(silenced, asErrors(head.run.findings.filter((finding) => !isOpen(finding))));
    const [absent, lowered] = partition(unwaived, asErrors(kept));
    return [
        ...waived.map((finding) => ({ finding, how: 'waived' })),
        ...lowered.map((finding) => ({ finding, how: `lowered from ${finding.severity}` })),
        ...absent.map((finding) => ({ finding, how: whyAbsent(finding, head, base) })),
    ];
}
function whyAbsent(finding, { run, policy }, base) {
    const { datasetName, domain, file } = finding;
    const rule = policy.resolver.resolve(finding.rule.id).find((part) => part.rule.id === finding.rule.id)?.rule;
    if (!rule)
        return 'the rule is removed';
    if (policy.off.some((part) => (0,citations/* includesFinding */.li)(part, { ...finding, rule })))
        return 'switched off';
    if (!policy.chooses(rule, domain ?? undefined))
        return 'left out by "only"';
    const isRead = ({ study }) => [...study.datasets.map(({ source }) => source), ...study.problems, study.define].some((each) => each?.file === file);
    if (isRead(base.run) && !isRead(run))
        return 'the file is no longer checked';
    const skip = run.skipped.find(({ ruleId, dataset }) => ruleId === rule.id && [null, datasetName, domain].includes(dataset));
    if (skip)
        return `skipped, since ${skip.reason}`;
    return `no longer found under the changed ${rule.origin === undefined ? 'configuration' : 'rule or configuration'}`;
}
/** Open findings that are still reported, but that only the base's `fail-on` or `gate` lets block. */
function noLongerBlocking(findings, head, base) {
    const isExcused = ({ change }, { mode }) => mode === 'new' && change === 'unchanged';
    return findings
        .filter((finding) => !finding.waiver && (0,gate/* isSevereEnough */.Nw)(finding.severity, base) && !isExcused(finding, base))
        .flatMap((finding) => {
        if (!(0,gate/* isSevereEnough */.Nw)(finding.severity, head))
            return [{ finding, how: `no longer blocks, since fail-on is ${head.failOn}` }];
        return isExcused(finding, head) ? [{ finding, how: 'no longer blocks, since gate is new' }] : [];
    });
}
/** One entry for each rule, dataset and cause. */
function tally(silences) {
    const groups = new Map();
    for (const { finding, how } of silences) {
        const about = { ruleId: finding.rule.id, dataset: finding.datasetName, how };
        (0,remember/* remember */.k)(groups, JSON.stringify(about), () => ({ ...about, findings: [] })).findings.push(finding);
    }
    return [...groups.values()].map(({ findings, ...about }) => ({ ...about, count: location_count/* LocationCount */.r.of(findings) }));
}
/** The largest first. */
function mergeTallies(entries) {
    const sums = new Map();
    for (const entry of entries) {
        const key = JSON.stringify([entry.ruleId, entry.dataset, entry.how]);
        (0,remember/* remember */.k)(sums, key, () => ({ ...entry, count: 0 })).count += entry.count;
    }
    return [...sums].sort(([x, a], [y, b]) => b.count - a.count || (0,wording/* compareText */.n6)(x, y)).map(([, entry]) => entry);
}

// EXTERNAL MODULE: ./src/review/waivers/ledger.ts + 1 modules
var ledger = __webpack_require__(4903);
// EXTERNAL MODULE: ./src/pipeline/reading.ts
var reading = __webpack_require__(7774);
;// CONCATENATED MODULE: ./src/pipeline/guard.ts






/** Works out what a change of configuration, waivers or rules silences, by judging the head's data both ways. */
class GuardAccount {
    change;
    notes = [];
    #silenced = [];
    #seen = new Set();
    constructor(change) {
        this.change = change;
    }
    /** `judged` is the check's run with its waivers applied. */
    async add(check, judged) {
        const { head, base, judgedBy } = this.change;
        if (!base)
            return;
        this.#seen.add(check.files.path);
        const [own, other] = judgedBy === 'head' ? [head, base] : [base, head];
        const files = other.studies.find(({ path }) => path === check.files.path);
        await this.#attempt(async () => {
            const given = { run: judged, policy: own.rulebook.policy };
            const rival = files && (await this.#judge(other, files, { check, plan: own }));
            const [underHead, underBase] = judgedBy === 'head' ? [given, rival] : [rival, given];
            if (!underBase)
                return;
            const [later, earlier] = [head.rulebook.configuration.settings, base.rulebook.configuration.settings];
            const unblocked = underHead ? noLongerBlocking(judged.findings, (0,gate/* gateSettings */.dJ)(later), (0,gate/* gateSettings */.dJ)(earlier)) : [];
            this.#silenced.push(...tally([...silencedBy(underHead, underBase), ...unblocked]));
        });
    }
    /** Adds the studies that only the base's configuration would check. */
    async finish() {
        const { base, judgedBy, changes } = this.change;
        if (base) {
            for (const files of base.studies.filter(({ path }) => !this.#seen.has(path))) {
                await this.#attempt(async () => {
                    this.#silenced.push(...tally(silencedBy(undefined, await this.#judge(base, files))));
                });
            }
        }
        return { judgedBy, changes, silenced: mergeTallies(this.#silenced) };
    }
    async #judge({ rulebook }, files, done) {
        const { rules, policy, waivers, configuration } = rulebook;
        let run = this.change.changes.every(({ kind }) => kind === 'waivers') ? done?.check.run : undefined;
        if (!run) {
            const isDecodedAlike = done?.plan.rulebook.configuration.settings.encoding === configuration.settings.encoding;
            const { study, choice } = await (0,reading/* readUnder */.B)(rulebook, files, {
                reuse: (input) => isDecodedAlike && !(0,reading/* takesTypesFromElsewhere */.O)(input) ? done?.check.reading.contents.get(input.file) : undefined,
            });
            run = (0,engine_run/* runRules */.x)(rules, policy, study, choice.standard);
        }
        return { run: waivers ? { ...run, findings: new ledger.WaiverLedger(waivers).apply(run) } : run, policy };
    }
    /** A mistake in the rulebook that does not judge costs the account, and not the verdict. */
    async #attempt(work) {
        try {
            await work();
        }
        catch (error) {
            if (!(error instanceof usage_error/* UsageError */.e))
                throw error;
            const other = this.change.judgedBy === 'head' ? "the base's" : 'the changed';
            const note = `What the change silences is not fully known, since ${other} configuration cannot be used: ${error.message}`;
            if (!this.notes.includes(note))
                this.notes.push(note);
        }
    }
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


/***/ }),

/***/ 6959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ LocationCount)
/* harmony export */ });
/* harmony import */ var _data_row_set_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6745);

/** Counts locations as results do: a record that several findings of one result share counts once. */
class LocationCount {
    limit;
    #seen = new Map();
    #total = 0;
    constructor(limit = Infinity) {
        this.limit = limit;
    }
    static of(findings) {
        const count = new LocationCount();
        for (const finding of findings)
            count.admit(finding);
        return count.#total;
    }
    /** Counts as much of a finding as the limit has room for, and returns that. */
    admit(finding) {
        const { rule, datasetName, variables, severity, rows } = finding;
        const room = this.limit - this.#total;
        if (!rows) {
            if (room > 0)
                this.#total++;
            return room > 0 ? finding : undefined;
        }
        const key = JSON.stringify([rule.id, datasetName, variables[0], severity, rows.size]);
        const seen = this.#seen.get(key) ?? _data_row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .RowSet */ .rp.none(rows.size);
        const unseen = rows.except(seen);
        const counted = unseen.count > room ? _data_row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .RowSet */ .rp.of(rows.size, unseen.first(room)) : unseen;
        this.#total += counted.count;
        this.#seen.set(key, seen.or(counted));
        const admitted = rows.and(seen).or(counted);
        return admitted.isEmpty ? undefined : { ...finding, rows: admitted };
    }
}


/***/ }),

/***/ 9117:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ Matches),
/* harmony export */   x: () => (/* binding */ subjectVariable)
/* harmony export */ });
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _data_matching_record_match_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2835);
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8841);
/* harmony import */ var _engine_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4516);




function subjectVariable(dataset) {
    return _data_domain_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBJECT_VARIABLES */ .Fs.find((name) => dataset.has(name));
}
/** Matches each pair of datasets once, for the comparison and the diff alike. The later study gives the keys. */
class Matches {
    later;
    #matches = new Map();
    constructor(later) {
        this.later = later;
    }
    between(before, after) {
        const ofAfter = (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .k)(this.#matches, after, () => new Map());
        return (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .k)(ofAfter, before, () => {
            const keys = (0,_engine_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .keysFor */ .q)(after, this.later.study, this.later.standard).variables;
            return new _data_matching_record_match_js__WEBPACK_IMPORTED_MODULE_1__/* .RecordMatch */ .n(before, after, { subject: subjectVariable(after), keys });
        });
    }
}


/***/ }),

/***/ 1526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ hasReason),
/* harmony export */   d: () => (/* binding */ parseWaivers),
/* harmony export */   readWaivers: () => (/* binding */ readWaivers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_decode_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7184);
/* harmony import */ var _config_yaml_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2434);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8124);
/* harmony import */ var _read_system_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5732);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8463);






/** `file` is the path as messages show it. Rejects with UsageError. */
async function readWaivers(path, file, resolver) {
    let bytes;
    try {
        bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        if (!(0,_read_system_error_js__WEBPACK_IMPORTED_MODULE_3__/* .isSystemError */ .O)(error))
            throw error;
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(`The waivers in ${file} cannot be read: ${(0,_read_system_error_js__WEBPACK_IMPORTED_MODULE_3__/* .describeSystemError */ .Z)(error)}.`);
    }
    return parseWaivers({ file, text: (0,_config_decode_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)(bytes) }, resolver);
}
async function parseWaivers(source, resolver) {
    const entries = (await (0,_config_yaml_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlFile */ .BU)(source, _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .waiversFileSchema */ .fs, _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .WAIVERS_FORMAT_VERSION */ .TU)).waivers ?? [];
    const lines = entries.length === 0 ? [] : await linesOf(source.text);
    const waivers = entries.map((entry, i) => ({
        entry,
        line: lines[i]?.entry ?? null,
        parts: resolver.resolveOwn(entry.rule),
    }));
    const mistakes = waivers.flatMap(({ entry, parts }, i) => parts.length > 0 ? [] : [`${source.file}:${lines[i]?.rule ?? 1}: ${resolver.describeUnknown(entry.rule)}`]);
    if (mistakes.length > 0)
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(mistakes.join('\n'));
    return { ...source, waivers };
}
async function linesOf(text) {
    const { isMap, isNode, isSeq, LineCounter, parseDocument } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 8815, 19));
    const lineCounter = new LineCounter();
    const list = parseDocument(text.replace(/\r(?!\n)/g, '\n'), { lineCounter }).get('waivers');
    const lineOf = (node) => lineCounter.linePos(isNode(node) ? (node.range?.[0] ?? 0) : 0).line;
    return (isSeq(list) ? list.items : []).map((item) => ({
        entry: lineOf(item),
        rule: lineOf((isMap(item) && item.get('rule', true)) || item),
    }));
}
/** Whether someone has written a reason, and not left a placeholder. */
function hasReason({ reason }) {
    return (/\p{L}/u.test(reason) &&
        !/^\W*(?:(?:TODO|TBD|FIXME)\b|(?:TO DO|X+|N\/?A|NONE|REASON)\W*$)/i.test(reason.replace(/\P{ASCII}/gu, 'a')));
}


/***/ }),

/***/ 4903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WaiverLedger: () => (/* binding */ WaiverLedger),
  claim: () => (/* binding */ claim)
});

// EXTERNAL MODULE: ./src/data/grouped.ts
var grouped = __webpack_require__(5814);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/review/location-count.ts
var location_count = __webpack_require__(6959);
// EXTERNAL MODULE: ./src/review/waivers/file.ts
var waivers_file = __webpack_require__(1526);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/data/records.ts
var records = __webpack_require__(9598);
// EXTERNAL MODULE: ./src/data/value.ts
var data_value = __webpack_require__(1677);
// EXTERNAL MODULE: ./src/engine/citations.ts
var citations = __webpack_require__(6188);
;// CONCATENATED MODULE: ./src/review/waivers/select.ts




/** A study's folder may be written from the waivers file, as all paths in files are, or as reports show it. */
function namesStudy({ study: named }, study, waiversFile) {
    if (named === undefined || anyOf(named)(study.id))
        return true;
    const path = String(named).replaceAll('\\', '/');
    return [external_node_path_.posix.dirname(waiversFile), '.'].some((folder) => external_node_path_.posix.join(folder, path, '.').replace(/\/$/, '') === study.path);
}
function namesDataset({ dataset }, name, domain) {
    return dataset === undefined || [name, domain].includes(dataset.toUpperCase());
}
/** What a waiver names of a finding: some of its records, all of one that has no records, or nothing. */
function select_select({ entry, parts }, finding) {
    const { rule, dataset, datasetName, domain, variables, message, rows } = finding;
    const resolve = (name) => dataset?.resolve(name.toUpperCase()) ?? name.toUpperCase();
    const isNamed = parts.some((part) => part.rule.id === rule.id && (0,citations/* includesFinding */.li)({ ...part, rule }, finding)) &&
        namesDataset(entry, datasetName, domain) &&
        (entry.variable === undefined || resolve(entry.variable) === variables[0]?.toUpperCase()) &&
        (entry.message === undefined || message.includes(entry.message));
    if (!isNamed)
        return false;
    // A name that is neither a variable nor shown with the finding matches nothing, not even a blank.
    const shows = (row, name, test) => Object.entries(finding.moreValues(row)).some(([shown, value]) => shown.toUpperCase() === resolve(name) && test(value));
    const demands = [entry.keys, entry.values].flatMap((conditions) => (conditions ? [[conditions].flat()] : []));
    if (!rows || !dataset) {
        const holds = (condition) => Object.entries(condition).every(([name, wanted]) => shows(0, name, anyOf(wanted)));
        return demands.every((alternatives) => alternatives.some(holds));
    }
    const narrow = (among, [name, wanted]) => {
        const test = anyOf(wanted);
        if (!dataset.has(resolve(name)))
            return among.filter((row) => shows(row, name, test));
        const column = dataset.column(resolve(name));
        const isFew = among.count < column.values.length + column.length / 32;
        return isFew ? among.filter((row) => test(column.at(row))) : among.and(column.where(test));
    };
    return demands.reduce((among, alternatives) => alternatives.reduce((found, condition) => found.or(Object.entries(condition).reduce(narrow, among)), dataset.none), rows);
}
/** YAML reads 001 as the number 1, which must still find the text "001"; quoted text finds only the same text. */
function anyOf(wanted) {
    const values = [wanted].flat().map((value) => {
        if (typeof value === 'boolean')
            return String(value).toUpperCase();
        return typeof value === 'string' ? (0,records/* withoutTrailingBlanks */.Q)(value) : value;
    });
    const asWritten = new Set(values.map((value) => (0,data_value/* comparable */.Zm)(value, false)));
    const asNumbers = new Set(values.map((value) => (0,data_value/* comparable */.Zm)(value, true)));
    return (value) => {
        if (typeof value === 'number')
            return asNumbers.has((0,data_value/* comparable */.Zm)(value, true));
        return asWritten.has(value ?? '') || asWritten.has((0,data_value/* comparable */.Zm)(value, true));
    };
}

;// CONCATENATED MODULE: ./src/review/waivers/ledger.ts





/** Gives each waiver in turn what it names of the findings that are still open. */
function claim(waivers, findings) {
    // Where a waiver's count is exceeded, it is the new locations that stay open.
    const oldFirst = findings.toSorted((a, b) => Number(a.change === 'new') - Number(b.change === 'new'));
    const byRule = (0,grouped/* grouped */.z)(oldFirst, ({ rule }) => rule.id);
    const claimed = new Map();
    for (const waiver of waivers) {
        const taken = [];
        const count = new location_count/* LocationCount */.r(waiver.entry.count);
        const take = (finding) => {
            const named = select_select(waiver, finding);
            const admitted = named !== false && count.admit(named === true ? finding : { ...finding, rows: named });
            if (!admitted)
                return [finding];
            taken.push(admitted);
            const rest = admitted.rows && finding.rows?.except(admitted.rows);
            return rest && !rest.isEmpty ? [{ ...finding, rows: rest }] : [];
        };
        for (const id of new Set(waiver.parts.map(({ rule }) => rule.id)))
            byRule.set(id, byRule.get(id)?.flatMap(take) ?? []);
        claimed.set(waiver, taken);
    }
    return { open: [...byRule.values()].flat(), claimed };
}
/** Applies a file of waivers to one study after another, and keeps account of what each did. */
class WaiverLedger {
    #file;
    #today;
    #matched = new Map();
    /** Those that named a study of the run, and those among them that could not have matched all that they might. */
    #tried = new Set();
    #untested = new Set();
    /** Expiry goes by the real date, which no environment variable changes. */
    constructor(file, today = new Date().toISOString().slice(0, 10)) {
        this.#file = file;
        this.#today = today;
    }
    /** The run's findings, those that are accepted marked so. `isWanted` is false of a part of a rule left out of the run. */
    apply(run, isWanted = () => true) {
        const waivers = this.#naming(run.study);
        const working = waivers.filter((waiver) => (0,waivers_file/* hasReason */.D)(waiver.entry) && !this.#isExpired(waiver));
        const { open, claimed } = claim(working, run.findings);
        const expired = waivers.filter((waiver) => this.#isExpired(waiver));
        for (const [waiver, findings] of [...claimed, ...claim(expired, open).claimed])
            this.#matched.set(waiver, (this.#matched.get(waiver) ?? 0) + location_count/* LocationCount */.r.of(findings));
        for (const waiver of waivers) {
            this.#tried.add(waiver);
            if (!isWanted(waiver) || !couldMatch(waiver, run))
                this.#untested.add(waiver);
        }
        const waived = [...claimed].flatMap(([{ entry }, findings]) => findings.map((finding) => ({ ...finding, waiver: { reason: entry.reason, expires: entry.expires ?? null } })));
        return [...open, ...waived];
    }
    /** The findings that no entry names, not even one that has expired or lacks its reason. */
    unlisted({ study, findings }) {
        return claim(this.#naming(study), findings).open;
    }
    /** A waiver that matched nothing is left out unless it had every chance. `hasAllStudies` is asked only if it matters. */
    async uses(hasAllStudies) {
        const { file, waivers } = this.#file;
        const isIdle = (waiver) => !this.#matched.get(waiver) && !this.#isExpired(waiver);
        const isComplete = waivers.some(isIdle) && (await hasAllStudies());
        const hadItsChance = (waiver) => !this.#untested.has(waiver) && (isComplete || (waiver.entry.study !== undefined && this.#tried.has(waiver)));
        return waivers
            .filter((waiver) => !isIdle(waiver) || ((0,waivers_file/* hasReason */.D)(waiver.entry) && hadItsChance(waiver)))
            .map((waiver) => ({
            file,
            line: waiver.line,
            rule: waiver.entry.rule,
            dataset: waiver.entry.dataset?.toUpperCase() ?? null,
            reason: waiver.entry.reason,
            expires: waiver.entry.expires ?? null,
            status: this.#isExpired(waiver) ? 'expired' : isIdle(waiver) ? 'unused' : 'used',
            matchedCount: this.#matched.get(waiver) ?? 0,
        }));
    }
    get notes() {
        const lines = this.#file.waivers.filter(({ entry }) => !(0,waivers_file/* hasReason */.D)(entry)).map(({ line }) => String(line));
        if (lines.length === 0)
            return [];
        const where = lines.length === 1 ? 'line' : 'lines';
        const first = lines.length > 9 ? [...lines.slice(0, 8), 'others'] : lines;
        return [
            `${(0,wording/* counted */.hS)(lines.length, 'waiver has', 'waivers have')} no reason yet, and nothing is waived without one: ` +
                `${this.#file.file}, ${where} ${(0,wording/* listed */.KE)(first)}.`,
        ];
    }
    #naming(study) {
        return this.#file.waivers.filter(({ entry }) => namesStudy(entry, study, this.#file.file));
    }
    #isExpired({ entry }) {
        return entry.expires !== undefined && entry.expires < this.#today;
    }
}
/** Whether the waiver's rules ran on all of its dataset. */
function couldMatch({ entry, parts }, { study, outcomes, skipped, crashed }) {
    const ids = parts.map(({ rule }) => rule.id);
    const isAbout = (name) => name === null || namesDataset(entry, name, study.dataset(name)?.domain ?? name.slice(0, 2));
    return (ids.every((id) => outcomes.some(({ ruleId }) => ruleId === id)) &&
        ![...skipped, ...crashed].some(({ ruleId, dataset }) => ids.includes(ruleId) && isAbout(dataset)) &&
        !study.problems.some(({ kind, dataset }) => kind.endsWith('unreadable') && isAbout(dataset)) &&
        (!study.isPartial || (entry.dataset !== undefined && study.datasets.some(({ name }) => isAbout(name)))));
}


/***/ }),

/***/ 8463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TU: () => (/* binding */ WAIVERS_FORMAT_VERSION),
  fj: () => (/* binding */ expirySchema),
  fs: () => (/* binding */ waiversFileSchema)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(2857);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
;// CONCATENATED MODULE: ./node_modules/zod/v4/classic/iso.js



function datetime(params) {
    return core._isoDateTime(ZodISODateTime, params);
}
function date(params) {
    return api/* _isoDate */.db(schemas/* ZodISODate */.Brp, params);
}
function time(params) {
    return core._isoTime(ZodISOTime, params);
}
function duration(params) {
    return core._isoDuration(ZodISODuration, params);
}

;// CONCATENATED MODULE: ./src/review/waivers/schema.ts

const WAIVERS_FORMAT_VERSION = 1;
const schema_text = schemas/* string */.YjP().trim().min(1);
const cell = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig(), schemas/* boolean */.zMY(), schemas/* null */.chJ()]);
const condition = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([cell, schemas/* array */.YOg(cell).min(1)]))
    .refine((cells) => Object.keys(cells).length > 0, 'must name at least one variable');
const conditions = schemas/* union */.KCZ([condition, schemas/* array */.YOg(condition).min(1)], 'must give variables and their values, such as { USUBJID: "GATE-101-001" }, or a list of such');
const expirySchema = date('must be a date such as 2027-03-31');
const waiverSchema = schemas/* strictObject */.rej({
    rule: schema_text.describe("A rule's id, or one that it cites."),
    study: schemas/* union */.KCZ([schema_text, schemas/* number */.aig()], 'must be a folder or a STUDYID')
        .optional()
        .describe("The study's folder or STUDYID. By default every study."),
    dataset: schema_text.optional().describe('A dataset or a domain. By default every one.'),
    variable: schema_text.optional().describe('The variable that the finding is reported on.'),
    keys: conditions.optional().describe('The records, by the values that identify them. In a list, any one will do.'),
    values: conditions.optional().describe('The values that are accepted.'),
    message: schema_text.optional().describe("Text that the finding's message contains."),
    count: schemas/* int */.Whr().min(1).optional().describe('The most locations to accept in one study.'),
    reason: schemas/* string */.YjP('must say why the finding is accepted')
        .trim()
        .min(1)
        .describe('Why the finding is accepted. A placeholder such as TODO waives nothing.'),
    expires: expirySchema.optional().describe('The last day, in UTC, on which the waiver works.'),
});
/** sdtm-gate-waivers.yml. */
const waiversFileSchema = schemas/* strictObject */.rej({
    version: schemas/* literal */.euz(WAIVERS_FORMAT_VERSION, `must be ${WAIVERS_FORMAT_VERSION}, without quotes`)
        .optional()
        .describe("The version of this file's format."),
    waivers: schemas/* array */.YOg(waiverSchema).nullable().optional(),
});


/***/ })

};
