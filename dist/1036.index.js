export const id = 1036;
export const ids = [1036,4903,1526];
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

/***/ 1036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  draft: () => (/* binding */ draft)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/paths.ts
var paths = __webpack_require__(1066);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/review/gate.ts
var gate = __webpack_require__(8281);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/review/waivers/schema.ts + 1 modules
var schema = __webpack_require__(8463);
;// CONCATENATED MODULE: ./src/review/waivers/append.ts


const EMPTY_WAIVERS_FILE = `# Findings that the study team accepts. Each needs a reason: one that says TODO waives nothing.
version: ${schema/* WAIVERS_FORMAT_VERSION */.TU}
waivers:
`;
/** Adds entries to the text of a waivers file. What is there stays as it was typed, comments included. */
function appendWaivers(original, entries) {
    const text = original.replace(/\r\n?/g, '\n').replace(/([^\n])$/, '$1\n');
    const appended = withEntries(text, entries);
    return original.includes('\r\n') ? appended.replaceAll('\n', '\r\n') : appended;
}
function withEntries(text, entries) {
    const { contents } = (0,dist.parseDocument)(text);
    const pair = (0,dist.isMap)(contents) ? contents.items.find(({ key }) => (0,dist.isScalar)(key) && key.value === 'waivers') : undefined;
    if (!pair)
        return `${text}waivers:\n${asBlock(entries, 2)}`;
    const list = pair.value;
    const [start, end] = (0,dist.isNode)(list) ? list.range : pair.key.range;
    const columnOf = (offset) => offset - text.lastIndexOf('\n', offset - 1) - 1;
    const afterLineOf = (offset) => text.indexOf('\n', offset - 1) + 1;
    if ((0,dist.isSeq)(list) && !list.flow) {
        const at = afterLineOf(end);
        return text.slice(0, at) + asBlock(entries, columnOf(start)) + text.slice(at);
    }
    if ((0,dist.isSeq)(list) && (list.items.length > 0 || ((0,dist.isMap)(contents) && contents.flow))) {
        const at = list.items.at(-1)?.range[1] ?? start + 1;
        const items = entries.map((entry) => JSON.stringify(entry)).join(', ');
        return `${text.slice(0, at)}${list.items.length > 0 ? ', ' : ''}${items}${text.slice(at)}`;
    }
    // Nothing, null or [] follows the name.
    const at = afterLineOf(end);
    const head = start === end ? text.slice(0, at) : text.slice(0, start).replace(/ +$/, '') + text.slice(end, at);
    return head + asBlock(entries, columnOf(pair.key.range[0]) + 2) + text.slice(at);
}
/** Each record's keys go on one line. Text is quoted wherever any version of YAML would read it as something else. */
function asBlock(entries, indent) {
    const document = new dist/* Document */.yo(entries, { compat: 'yaml-1.1', aliasDuplicateObjects: false });
    (0,dist/* visit */.YR)(document, {
        Map(_, map, ancestors) {
            map.flow = ancestors.some(dist.isMap);
        },
    });
    return document.toString({ lineWidth: 0, blockQuote: false }).replace(/^(?=.)/gm, ' '.repeat(indent));
}

// EXTERNAL MODULE: ./src/data/domain.ts
var domain = __webpack_require__(146);
// EXTERNAL MODULE: ./src/data/grouped.ts
var grouped = __webpack_require__(5814);
// EXTERNAL MODULE: ./src/data/matching/record-match.ts + 2 modules
var record_match = __webpack_require__(2835);
// EXTERNAL MODULE: ./src/data/value.ts
var data_value = __webpack_require__(1677);
// EXTERNAL MODULE: ./src/engine/keys.ts
var keys = __webpack_require__(4516);
// EXTERNAL MODULE: ./src/review/location-count.ts
var location_count = __webpack_require__(6959);
// EXTERNAL MODULE: ./src/review/waivers/ledger.ts + 1 modules
var waivers_ledger = __webpack_require__(4903);
;// CONCATENATED MODULE: ./src/review/waivers/draft.ts







/** More locations than this are no longer exceptions to list, and are waived by their number. */
const MAX_LISTED = 20;
/** Entries that accept those of the open findings that are wanted, and as little else as they can. */
function draftEntries(open, isWanted, keyed, { study, ...terms }) {
    const groups = (0,grouped/* grouped */.z)(open, ({ rule, datasetName, variables }) => JSON.stringify([rule.id, datasetName, variables[0]]));
    return [...groups.values()].flatMap((group) => {
        const wanted = group.filter(isWanted);
        const [first] = wanted;
        if (!first)
            return [];
        const { rule, datasetName, variables } = first;
        const about = { rule: rule.id, study, dataset: datasetName ?? undefined, variable: variables[0] };
        const waivers = selections(wanted, keyed).map((selection) => ({
            entry: { ...about, ...selection, count: undefined, ...terms },
            line: null,
            parts: [{ id: rule.id, rule }],
        }));
        return [...(0,waivers_ledger.claim)(waivers, group).claimed]
            .map(([{ entry }, findings]) => ({ ...entry, count: location_count/* LocationCount */.r.of(findings) }))
            .filter(({ count }) => count > 0);
    });
}
function selections(findings, keyed) {
    if (location_count/* LocationCount */.r.of(findings) > MAX_LISTED)
        return [{}];
    const messages = new Set(findings.filter(({ rows }) => !rows).map(({ message }) => message));
    const records = findings.flatMap((finding) => [...(finding.rows ?? [])].map((row) => keysAt(finding, row, keyed)));
    if (records.some((keys) => Object.keys(keys).length === 0))
        return [{}];
    const keys = [...new Map(records.map((record) => [JSON.stringify(record), record])).values()];
    return [
        ...[...messages].map((message) => ({ message })),
        ...(keys.length > 0 ? [{ keys: keys.length === 1 ? keys[0] : keys }] : []),
    ];
}
/** Without sequence numbers and blank keys, so that the waiver outlasts renumbering and the filling in of a key. */
function keysAt({ dataset }, row, { study, standard }) {
    if (!dataset)
        return {};
    const cells = [...domain/* SUBJECT_VARIABLES */.Fs, ...(0,keys/* identifyingVariables */.s)(dataset, study, standard)]
        .filter((name) => !(0,record_match/* isSequenceNumber */.r)(dataset, name))
        .map((name) => [name, dataset.column(name).at(row)])
        .filter(([, value]) => (0,data_value/* isFilled */.lq)(value));
    return Object.fromEntries(cells.map(([name, value]) => [name, typeof value === 'number' ? (0,data_value/* rounded */.Wf)(value) : value]));
}

// EXTERNAL MODULE: ./src/review/waivers/file.ts
var waivers_file = __webpack_require__(1526);
// EXTERNAL MODULE: ./src/pipeline/checks.ts
var checks = __webpack_require__(3289);
// EXTERNAL MODULE: ./src/pipeline/configuration.ts
var pipeline_configuration = __webpack_require__(8220);
// EXTERNAL MODULE: ./src/pipeline/waivers.ts
var pipeline_waivers = __webpack_require__(7475);
// EXTERNAL MODULE: ./src/pipeline/write-file.ts
var write_file = __webpack_require__(9952);
;// CONCATENATED MODULE: ./src/pipeline/draft.ts













/** Adds an entry for what blocks the gate and has none yet. Under `fail-on: never`, errors count as blocking. */
async function draft(job, { reason, expires, dryRun }) {
    if (expires !== undefined && !schema/* expirySchema */.fj.safeParse(expires).success)
        throw new usage_error/* UsageError */.e(`expires must be a date such as 2027-03-31, not "${expires}".`);
    const { configuration, waivers, resolver } = job.rulebook;
    const path = (0,pipeline_configuration/* waiversPath */.fJ)(configuration);
    const file = (0,paths/* shownPath */.pS)(job.request.root, path);
    const current = waivers ?? { file, text: EMPTY_WAIVERS_FILE, waivers: [] };
    const { mode, failOn } = (0,gate/* gateSettings */.dJ)(configuration.settings);
    const blocks = ({ severity, change }) => (0,gate/* isSevereEnough */.Nw)(severity, { failOn: failOn === 'never' ? 'error' : failOn }) &&
        (mode === 'all' || change !== 'unchanged');
    const isOnlyStudy = job.studies.length === 1 && (await (0,pipeline_waivers/* hasAllStudies */.x)(job));
    const ledger = new waivers_ledger.WaiverLedger(current);
    const entries = [];
    for await (const { run } of (0,checks/* checksOf */.t)(job)) {
        const study = isOnlyStudy ? undefined : external_node_path_.posix.relative(external_node_path_.posix.dirname(file), run.study.path) || '.';
        entries.push(...draftEntries(ledger.unlisted(run), blocks, run, { study, reason: reason?.trim() ? reason : 'TODO', expires }));
    }
    if (entries.length === 0)
        return { file, added: 0, text: current.text };
    const text = appendWaivers(current.text, entries);
    const reread = await (0,waivers_file/* parseWaivers */.d)({ file, text }, resolver).catch(() => undefined);
    if (reread?.waivers.length !== current.waivers.length + entries.length)
        throw new usage_error/* UsageError */.e(`${file} is laid out in a way that entries cannot be added to. Write "waivers:" as a plain list.`);
    if (!dryRun)
        (0,write_file/* writeWhole */.f8)(file, text, job.request.root);
    return { file, added: entries.length, text };
}


/***/ }),

/***/ 9952:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dV: () => (/* binding */ writing),
/* harmony export */   f8: () => (/* binding */ writeWhole),
/* harmony export */   fc: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8124);
/* harmony import */ var _read_system_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5732);




/** Writes beside the file and then renames, so that it holds either all of the old content or all of the new. */
function writeWhole(file, content, cwd) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, file);
    writing(file, () => {
        const existing = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
        // A device or a pipe cannot be replaced.
        if (existing && !existing.isFile()) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, content);
            return;
        }
        const target = existing ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path) : path;
        const unfinished = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), `.sdtm-gate-${process.pid}.tmp`);
        makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target));
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(unfinished, content, { mode: existing?.mode });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(unfinished, target);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(unfinished, { force: true });
        }
    });
}
/** Node's recursive mkdir never returns on a file system that answers ENOENT to a new folder. */
function makeFolder(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
        return;
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) !== folder)
        makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder);
    }
    catch (error) {
        // Another run may have just made it.
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
            throw error;
    }
}
/** Does some writing, and words a refusal by the system for the user. */
function writing(file, work) {
    try {
        return work();
    }
    catch (error) {
        if (!(0,_read_system_error_js__WEBPACK_IMPORTED_MODULE_2__/* .isSystemError */ .O)(error))
            throw error;
        // Windows locks a file that is open in Excel.
        const hint = ['EBUSY', 'EPERM'].includes(error.code) ? ' If another program has it open, close it there.' : '';
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${file} cannot be written (${(0,_read_system_error_js__WEBPACK_IMPORTED_MODULE_2__/* .describeSystemError */ .Z)(error)}).${hint}`);
    }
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
