export const id = 5813;
export const ids = [5813];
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

/***/ 5813:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ diffStudies),
/* harmony export */   FB: () => (/* binding */ diffDatasets),
/* harmony export */   Vc: () => (/* binding */ DEFAULT_MAX_CELLS)
/* harmony export */ });
/* harmony import */ var _data_groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8926);
/* harmony import */ var _data_matching_record_match_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2835);
/* harmony import */ var _data_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1677);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5668);
/* harmony import */ var _engine_keys_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4516);
/* harmony import */ var _matches_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9117);






const DEFAULT_MAX_CELLS = 20;
const MAX_SUBJECTS = 20;
/** How each dataset of either version differs, in order of name. */
function diffStudies(before, matches, maxCells = DEFAULT_MAX_CELLS) {
    const after = matches.later.study;
    const unread = [before, after].flatMap(({ problems }) => problems.flatMap(({ kind, dataset }) => (kind === 'unreadable' && dataset !== null ? [dataset] : [])));
    const names = new Set([...[...before.datasets, ...after.datasets].map(({ name }) => name), ...unread]);
    return [...names].sort(_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6).map((name) => {
        const [earlier, later] = [before.dataset(name), after.dataset(name)];
        if (earlier && later)
            return diffDatasets(earlier, later, matches, maxCells);
        const outline = withoutChanges(name, earlier, later);
        if (unread.includes(name))
            return { ...outline, status: 'unreadable' };
        return {
            ...outline,
            status: later ? 'added' : 'removed',
            records: { ...outline.records, added: outline.records.after, removed: outline.records.before },
            subjects: subjectChanges(earlier, later),
        };
    });
}
function diffDatasets(before, after, matches, maxCells) {
    const outline = withoutChanges(after.name, before, after);
    if (before === after)
        return outline;
    const match = matches.between(before, after);
    const kept = after.all.filter((row) => match.earlier(row) !== _data_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_ROW */ .R);
    const changes = match.variables
        .map((variable) => ({ variable: variable.name, rows: changedRows(match, variable, kept) }))
        .filter(({ rows }) => !rows.isEmpty);
    const records = {
        ...outline.records,
        added: after.recordCount - kept.count,
        removed: before.recordCount - kept.count,
        changed: anyOf(changes, after).count,
    };
    const areRecordsAlike = records.added + records.removed + records.changed === 0;
    const isResorted = areRecordsAlike && !kept.filter((row) => match.earlier(row) !== row).isEmpty;
    const onlyIn = (one, other) => namesOf(one).filter((name) => !other.has(name));
    const structure = {
        variablesAdded: onlyIn(after, before),
        variablesRemoved: onlyIn(before, after),
        attributes: [
            ...attributeChanges(before, after),
            ...(isResorted ? [{ variable: null, attribute: 'record order', before: 'original', after: 're-sorted' }] : []),
        ],
    };
    const isAlike = areRecordsAlike && Object.values(structure).every((list) => list.length === 0);
    return {
        ...outline,
        ...structure,
        status: isAlike ? 'unchanged' : 'changed',
        records,
        subjects: subjectChanges(before, after),
        changedCellCount: changes.reduce((sum, { rows }) => sum + rows.count, 0),
        cells: firstCells(match, changes, matches, maxCells),
    };
}
function withoutChanges(dataset, before, after) {
    return {
        dataset,
        status: 'unchanged',
        records: { before: before?.recordCount ?? 0, after: after?.recordCount ?? 0, added: 0, removed: 0, changed: 0 },
        subjects: { gainedCount: 0, lostCount: 0, gained: [], lost: [] },
        variablesAdded: [],
        variablesRemoved: [],
        attributes: [],
        changedCellCount: 0,
        cells: [],
    };
}
function changedRows(match, { name, codes, count }, kept) {
    if (count <= 1)
        return match.after.none;
    const [before, after] = [match.before.column(name), match.after.column(name)];
    const offset = before.length;
    return kept.filter((row) => {
        const earlier = match.earlier(row);
        return codes[earlier] !== codes[offset + row] && !(0,_data_value_js__WEBPACK_IMPORTED_MODULE_5__/* .sameValue */ .eE)(before.at(earlier), after.at(row));
    });
}
function anyOf(changes, dataset) {
    return changes.reduce((all, { rows }) => all.or(rows), dataset.none);
}
/** One inserted record renumbers all that follow it, so sequence numbers are listed last. */
function firstCells(match, changes, { later }, limit) {
    const { before, after } = match;
    const keyNames = [(0,_matches_js__WEBPACK_IMPORTED_MODULE_3__/* .subjectVariable */ .x)(after) ?? [], (0,_engine_keys_js__WEBPACK_IMPORTED_MODULE_2__/* .identifyingVariables */ .s)(after, later.study, later.standard)].flat();
    const keysAt = (row) => keyNames.map((name) => [name, after.column(name).at(row)]);
    const inOrder = (some) => anyOf(some, after)
        .first(limit)
        .flatMap((row) => some.filter(({ rows }) => rows.has(row)).map(({ variable }) => ({ variable, row })));
    const renumbered = changes.filter(({ variable }) => (0,_data_matching_record_match_js__WEBPACK_IMPORTED_MODULE_1__/* .isSequenceNumber */ .r)(after, variable));
    return [...inOrder(changes.filter((change) => !renumbered.includes(change))), ...inOrder(renumbered)]
        .slice(0, limit)
        .map(({ variable, row }) => ({
        record: row + 1,
        keys: Object.fromEntries(keysAt(row).filter(([, value]) => (0,_data_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isFilled */ .lq)(value))),
        variable,
        before: before.column(variable).at(match.earlier(row)),
        after: after.column(variable).at(row),
    }));
}
function subjectChanges(before, after) {
    const subjectsOf = (dataset) => new Set(dataset?.text((0,_matches_js__WEBPACK_IMPORTED_MODULE_3__/* .subjectVariable */ .x)(dataset) ?? 'USUBJID').values.filter(_data_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isFilled */ .lq));
    const [earlier, later] = [subjectsOf(before), subjectsOf(after)];
    const gained = [...later].filter((subject) => !earlier.has(subject)).sort(_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6);
    const lost = [...earlier].filter((subject) => !later.has(subject)).sort(_data_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6);
    return {
        gainedCount: gained.length,
        lostCount: lost.length,
        gained: gained.slice(0, MAX_SUBJECTS),
        lost: lost.slice(0, MAX_SUBJECTS),
    };
}
/** Only what both formats hold, and mean the same by, is compared. */
function attributeChanges(before, after) {
    const [earlierFormat, laterFormat] = [familyOf(before), familyOf(after)];
    const attributes = ['label'];
    if (earlierFormat !== 'csv' && laterFormat !== 'csv')
        attributes.push('type');
    if (earlierFormat === laterFormat)
        attributes.push('length', 'format');
    const changes = [
        { variable: null, attribute: 'label', before: before.label, after: after.label },
        ...variableOrder(before, after),
        ...after.variables.flatMap((later) => {
            const earlier = before.variable(later.name);
            if (!earlier || after.variable(later.name) !== later)
                return [];
            return attributes.map((attribute) => ({
                variable: later.name,
                attribute,
                before: earlier[attribute] ?? null,
                after: later[attribute] ?? null,
            }));
        }),
    ];
    return changes.filter((change) => change.before !== change.after &&
        (earlierFormat === laterFormat || (change.before !== null && change.after !== null)));
}
function familyOf({ source }) {
    return source?.format.replace(/^xpt\d$/, 'xpt').replace(/^(ndjson|dsjc)$/, 'json');
}
/** The stretch of variables whose order differs. */
function variableOrder(before, after) {
    const earlier = namesOf(before).filter((name) => after.has(name));
    const later = namesOf(after).filter((name) => before.has(name));
    const differs = (name, i) => name !== later[i];
    const [start, end] = [earlier.findIndex(differs), earlier.findLastIndex(differs) + 1];
    const stretch = (names) => names.slice(start, end).join(', ');
    if (start < 0)
        return [];
    return [{ variable: null, attribute: 'variable order', before: stretch(earlier), after: stretch(later) }];
}
function namesOf({ variables }) {
    return [...new Set(variables.map(({ name }) => name))];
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


/***/ })

};
