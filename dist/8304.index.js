export const id = 8304;
export const ids = [8304];
export const modules = {

/***/ 1066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FC: () => (/* binding */ onDisk),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Xb: () => (/* binding */ topOfRepository),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   pS: () => (/* binding */ shownPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Where a path that a user wrote is on disk. Either kind of slash works on every system. */
function onDisk(root, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path.replaceAll('\\', '/'));
}
/** A path as reports show it: relative to the root, with forward slashes, and '.' for the root itself. */
function shownPath(root, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/') || '.';
}
function isWithin(folder, path) {
    const route = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return route !== '..' && !route.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(route);
}
function isFolder(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
}
function topOfRepository(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : topOfRepository((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}


/***/ }),

/***/ 3116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ ColumnBuilder),
/* harmony export */   V: () => (/* binding */ Column)
/* harmony export */ });
/* harmony import */ var _codes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4246);
/* harmony import */ var _row_set_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6745);


/** `whereBeside` remembers up to 4,096 verdicts, which stay in the processor's cache. */
const VERDICT_BITS = 12;
const UNTESTED = 0;
const PASSED = 1;
const FAILED = 2;
/**
 * One value per row, held as a dictionary of values and a code per row. Text and numbers are stored alike, and so is
 * whatever is derived from them, so work is done once per dictionary entry and not once per row.
 */
class Column {
    values;
    codes;
    #distinct;
    constructor(
    /** The dictionary. In a dataset's own columns, each entry is used by some row. */
    values, codes, 
    /** Whether no entry of the dictionary repeats, so that equal values have equal codes. */
    isDistinct = false) {
        this.values = values;
        this.codes = codes;
        if (isDistinct)
            this.#distinct = this;
    }
    static of(cells) {
        const builder = new ColumnBuilder();
        for (const cell of cells)
            builder.push(cell);
        return builder.finish();
    }
    static constant(value, length) {
        return new Column(length === 0 ? [] : [value], new Uint8Array(length), true);
    }
    /** The rows of several columns, one after another. */
    static concat(parts) {
        const values = parts.flatMap((part) => part.values);
        const length = parts.reduce((sum, part) => sum + part.length, 0);
        const codes = (0,_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .codesFor */ .mU)(length, values.length);
        let row = 0;
        let offset = 0;
        for (const part of parts) {
            for (let i = 0; i < part.length; i++)
                codes[row++] = (part.codes[i] ?? 0) + offset;
            offset += part.values.length;
        }
        return new Column(values, codes).distinct();
    }
    get length() {
        return this.codes.length;
    }
    at(row) {
        const value = this.values[this.codes[row] ?? -1];
        if (value === undefined)
            throw new RangeError(`There is no row ${row}.`);
        return value;
    }
    /** The rows whose value passes. The test runs once per dictionary entry. */
    where(test) {
        const { values, codes } = this;
        let passes;
        let passing = 0;
        values.forEach((value, code) => {
            if (!test(value))
                return;
            (passes ??= new Uint8Array(values.length))[code] = 1;
            passing++;
        });
        if (!passes)
            return _row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .RowSet */ .rp.none(codes.length);
        return passing === values.length ? _row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .RowSet */ .rp.all(codes.length) : (0,_row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .rowsMarked */ .cn)(codes, passes);
    }
    /** Those of `rows` whose value passes. Only the values that they hold are tested, each once. */
    whereAmong(rows, test) {
        if (rows.isEmpty)
            return rows;
        if (rows.count === rows.size)
            return this.where(test);
        const { codes } = this;
        const verdicts = new Uint8Array(this.values.length);
        const words = rows.words.slice();
        for (let i = 0; i < words.length; i++) {
            let kept = 0;
            for (let word = words[i] ?? 0; word !== 0; word &= word - 1) {
                const row = i * 32 + (0,_row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .lowestBit */ .MQ)(word);
                const code = codes[row] ?? 0;
                if (verdicts[code] === UNTESTED)
                    verdicts[code] = test(this.at(row)) ? PASSED : FAILED;
                if (verdicts[code] === PASSED)
                    kept |= word & -word;
            }
            words[i] = kept;
        }
        return new _row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .RowSet */ .rp(rows.size, words);
    }
    /** The rows whose value, beside that of another column of the same rows, passes. */
    whereBeside(other, test, within = _row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .RowSet */ .rp.all(this.length)) {
        if (within.isEmpty)
            return within;
        const left = this.codes;
        const right = other.codes;
        // The verdicts on recent pairs. A slot is three words: one more than the left code, the right code, 1 if they pass.
        const shift = Math.max(Math.clz32(left.length), 32 - VERDICT_BITS);
        const verdicts = new Int32Array(3 << (32 - shift));
        const words = within.words.slice();
        for (let i = 0; i < words.length; i++) {
            let kept = 0;
            for (let word = words[i] ?? 0; word !== 0; word &= word - 1) {
                const row = i * 32 + (0,_row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .lowestBit */ .MQ)(word);
                const x = (left[row] ?? 0) + 1;
                const y = right[row] ?? 0;
                const slot = 3 * (Math.imul(Math.imul(x, 0x85ebca6b) ^ y, 0x9e3779b1) >>> shift);
                if (verdicts[slot] !== x || verdicts[slot + 1] !== y) {
                    verdicts[slot] = x;
                    verdicts[slot + 1] = y;
                    verdicts[slot + 2] = test(this.at(row), other.at(row)) ? 1 : 0;
                }
                if (verdicts[slot + 2] === 1)
                    kept |= word & -word;
            }
            words[i] = kept;
        }
        return new _row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .RowSet */ .rp(within.size, words);
    }
    /** A derived column. `derive` runs once per dictionary entry, and gives null, not undefined, for "none". */
    map(derive) {
        return new Column(this.values.map((value) => derive(value)), this.codes);
    }
    /** The same column with each value in its dictionary once. */
    distinct() {
        if (this.#distinct)
            return this.#distinct;
        const positions = new Map();
        const recoded = this.values.map((value) => {
            let position = positions.get(value);
            if (position === undefined)
                positions.set(value, (position = positions.size));
            return position;
        });
        if (positions.size === this.values.length)
            return (this.#distinct = this);
        const codes = (0,_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .codesFor */ .mU)(this.length, positions.size);
        for (let row = 0; row < codes.length; row++)
            codes[row] = recoded[this.codes[row] ?? 0] ?? 0;
        return (this.#distinct = new Column([...positions.keys()], codes, true));
    }
    /** The values that these rows hold, each once, in order of first appearance. */
    valuesIn(rows) {
        if (rows.isEmpty)
            return [];
        const { codes } = this;
        const seen = new Uint8Array(this.values.length);
        const found = [];
        const { words } = rows;
        for (let i = 0; i < words.length; i++) {
            for (let word = words[i] ?? 0; word !== 0; word &= word - 1) {
                const row = i * 32 + (0,_row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .lowestBit */ .MQ)(word);
                const code = codes[row] ?? 0;
                if (seen[code] === 0)
                    found.push(this.at(row));
                seen[code] = 1;
            }
        }
        return this.#distinct === this ? found : [...new Set(found)];
    }
}
/** Builds a column cell by cell. */
class ColumnBuilder {
    #positions = new Map();
    #codes = new _codes_js__WEBPACK_IMPORTED_MODULE_1__/* .CodeBuffer */ .M_();
    #last;
    #lastCode = -1;
    push(value) {
        if (value !== this.#last || this.#lastCode < 0) {
            let code = this.#positions.get(value);
            if (code === undefined)
                this.#positions.set(value, (code = this.#positions.size));
            this.#last = value;
            this.#lastCode = code;
        }
        this.#codes.push(this.#lastCode);
    }
    finish() {
        return new Column([...this.#positions.keys()], this.#codes.finish(), true);
    }
}


/***/ }),

/***/ 9724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZB: () => (/* binding */ SplitDomain),
/* harmony export */   jG: () => (/* binding */ Dataset),
/* harmony export */   wQ: () => (/* binding */ emptyDataset)
/* harmony export */ });
/* harmony import */ var _column_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _domain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(146);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2704);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1677);




/** One physical dataset, or all split parts of a domain together. */
class Dataset extends _table_js__WEBPACK_IMPORTED_MODULE_2__/* .Table */ .X {
    name;
    label;
    domain;
    /** For supplemental qualifiers, the domain that they qualify. */
    qualifies;
    variables;
    source;
    #columns;
    #positions = new Map();
    /** What every absent variable reads as. */
    #absent;
    constructor({ name, label, recordCount, variables, columns, source }) {
        const names = variables.map((variable) => variable.name);
        const domainValue = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)(columns[names.indexOf('DOMAIN')]?.values.find(_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isFilled */ .lq) ?? '');
        const identity = (0,_domain_js__WEBPACK_IMPORTED_MODULE_1__/* .identifyDomain */ .R4)(name.toUpperCase(), names, domainValue);
        super(recordCount, identity.prefix);
        this.name = name.toUpperCase();
        this.label = label;
        this.domain = identity.domain;
        this.qualifies = identity.qualifies;
        this.variables = variables;
        this.source = source;
        this.#columns = columns;
        // Where a name repeats, it means the first variable; the others are reached through columnAt.
        for (const variable of names)
            this.#positions.set(variable, names.indexOf(variable));
    }
    /** The physical datasets whose rows these are, in order. */
    get parts() {
        return [this];
    }
    has(name) {
        return this.#positions.has(this.resolve(name));
    }
    variable(name) {
        const position = this.#positions.get(this.resolve(name));
        return position === undefined ? undefined : this.variables[position];
    }
    /** The column of `variables[position]`. */
    columnAt(position) {
        return this.#columns[position] ?? (this.#absent ??= _column_js__WEBPACK_IMPORTED_MODULE_0__/* .Column */ .V.constant('', this.recordCount));
    }
    /** How many bytes a value or label of this dataset takes in its file. */
    byteLength(text) {
        return this.source?.byteLengths?.get(text) ?? Buffer.byteLength(text);
    }
    /** These rows by physical dataset. `offset` is the row here of the part's first row. */
    byPart(rows) {
        let end = 0;
        return this.parts.map((part) => {
            const offset = end;
            end += part.recordCount;
            return { part, rows: rows.slice(offset, part.recordCount), offset };
        });
    }
    readColumn(name) {
        return this.columnAt(this.#positions.get(name) ?? this.variables.length);
    }
}
/** The split parts of a domain as one dataset. A column is put together when first read. */
class SplitDomain extends Dataset {
    #parts;
    constructor(domain, parts) {
        const variables = new Map();
        for (const variable of parts.flatMap((part) => part.variables)) {
            if (!variables.has(variable.name))
                variables.set(variable.name, variable);
        }
        super({
            name: domain,
            label: parts[0]?.label ?? null,
            recordCount: parts.reduce((sum, part) => sum + part.recordCount, 0),
            variables: [...variables.values()],
            columns: [],
            source: null,
        });
        this.#parts = parts;
    }
    get parts() {
        return this.#parts;
    }
    columnAt(position) {
        const variable = this.variables[position];
        return variable ? this.column(variable.name) : super.columnAt(position);
    }
    readColumn(name) {
        // Parts that disagree on the type are read as text, which loses nothing.
        const isNumeric = this.has(name) && this.#parts.every((part) => part.variable(name)?.type !== 'Char');
        return _column_js__WEBPACK_IMPORTED_MODULE_0__/* .Column */ .V.concat(this.#parts.map((part) => (isNumeric ? part.numbers(name) : part.text(name))));
    }
}
/** A dataset that has only names, for asking the standard or define.xml about it. */
function emptyDataset(name, variableNames) {
    const variables = variableNames.map((each) => ({ name: each, type: 'Char', label: null, length: null }));
    return new Dataset({ name, label: null, recordCount: 0, variables, columns: [], source: null });
}


/***/ }),

/***/ 7660:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ definitionOf),
/* harmony export */   Hw: () => (/* binding */ NUMERIC_DATA_TYPES),
/* harmony export */   QG: () => (/* binding */ storedType),
/* harmony export */   Qn: () => (/* binding */ variableOf),
/* harmony export */   SD: () => (/* binding */ variableIn),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   hm: () => (/* binding */ definitionNamed),
/* harmony export */   lY: () => (/* binding */ codelistOf),
/* harmony export */   tc: () => (/* binding */ TEXT_DATA_TYPES)
/* harmony export */ });
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8841);

const indexes = new WeakMap();
function named(list, name) {
    const positions = indexes.get(list) ??
        (0,_remember_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .k)(indexes, list, () => new Map(list.map((entry, i) => [entry.name, i]).reverse()));
    return positions.has(name) ? list[positions.get(name) ?? 0] : undefined;
}
/** The definition with exactly this name, failing that with this SASDatasetName. */
function definitionNamed(define, name) {
    return named(define.datasets, name) ?? define.datasets.find(({ sasName }) => sasName.toUpperCase() === name);
}
/**
 * A dataset's own definition; for a split part that has none, its domain's. Where define.xml describes only the parts
 * of a domain, the whole has none: ask for each of `dataset.parts`.
 */
function definitionOf(define, dataset) {
    return definitionNamed(define, dataset.name) ?? definitionNamed(define, dataset.domain);
}
/** By its real name: AESEQ, not --SEQ. */
function variableIn(definition, name) {
    return named(definition.variables, name);
}
function variableOf(define, dataset, name) {
    const definition = definitionOf(define, dataset);
    return definition && variableIn(definition, name);
}
function codelistOf(define, dataset, name) {
    return variableOf(define, dataset, name)?.codelist ?? undefined;
}
/** The names of a dataset's key variables, in sequence; none if define.xml gives none. */
function keysOf(define, dataset) {
    return definitionOf(define, dataset)?.keys ?? [];
}
const NUMERIC_DATA_TYPES = ['integer', 'float'];
const TEXT_DATA_TYPES = [
    'text',
    'date',
    'time',
    'datetime',
    'partialDate',
    'partialTime',
    'partialDatetime',
    'incompleteDatetime',
    'incompleteDate',
    'incompleteTime',
    'durationDatetime',
    'intervalDatetime',
];
/** The type that a DataType has in a dataset; undefined if it is none of Define-XML's. */
function storedType({ dataType }) {
    if (NUMERIC_DATA_TYPES.includes(dataType))
        return 'Num';
    return TEXT_DATA_TYPES.includes(dataType) ? 'Char' : undefined;
}


/***/ }),

/***/ 8926:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ NO_ROW),
/* harmony export */   Z: () => (/* binding */ Groups)
/* harmony export */ });
/* harmony import */ var _codes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4246);
/* harmony import */ var _column_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _row_set_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6745);



/** Stands for "no row" wherever a row is looked for. */
const NO_ROW = -1;
/**
 * A dataset's rows, grouped by equal values. Blank is a value like any other. Some groups may have no rows. The methods
 * walk a set's bits themselves, since a call for each row takes several times as long as the work on it.
 */
class Groups {
    codes;
    count;
    isDense;
    #firstRows;
    constructor(codes, count, 
    /** Whether the groups are known to be numbered in order of first appearance, with none empty. */
    isDense = false) {
        this.codes = codes;
        this.count = count;
        this.isDense = isDense;
    }
    /** All rows in one group. */
    static whole(size) {
        return new Groups(new Uint8Array(size), 1);
    }
    static by(size, columns) {
        return columns.reduce((groups, column) => groups.refine(column), Groups.whole(size));
    }
    /** These groups, split further by one more column. */
    refine(column) {
        if (this.#areSingle)
            return this;
        const { codes, values } = column.distinct();
        if (values.length <= 1)
            return this;
        if (this.count === 1)
            return new Groups(codes, values.length);
        const refined = (0,_codes_js__WEBPACK_IMPORTED_MODULE_2__/* .numberPairs */ .rL)(this, { codes, count: values.length });
        return this.isDense && refined.count === this.count ? this : new Groups(refined.codes, refined.count, true);
    }
    /** For each row, how many of `rows` are in its group. */
    sizes(rows = this.#all) {
        const { codes } = this;
        const { words } = rows;
        const sizes = new Array(this.count).fill(0);
        for (let i = 0; i < words.length; i++) {
            for (let word = words[i] ?? 0; word !== 0; word &= word - 1) {
                const group = codes[i * 32 + (0,_row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .lowestBit */ .MQ)(word)] ?? 0;
                sizes[group] = (sizes[group] ?? 0) + 1;
            }
        }
        return new _column_js__WEBPACK_IMPORTED_MODULE_0__/* .Column */ .V(sizes, codes);
    }
    /** Every row of each group that has one of `rows`. */
    having(rows) {
        if (rows.isEmpty || this.#areSingle)
            return rows;
        const { codes } = this;
        const { words } = rows;
        const marks = new Uint8Array(this.count);
        for (let i = 0; i < words.length; i++) {
            for (let word = words[i] ?? 0; word !== 0; word &= word - 1)
                marks[codes[i * 32 + (0,_row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .lowestBit */ .MQ)(word)] ?? 0] = 1;
        }
        return (0,_row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .rowsMarked */ .cn)(codes, marks);
    }
    /** Those of `rows` that share their group with another of them. */
    duplicates(rows = this.#all) {
        return rows.and(this.having(rows.except(this.firsts(rows))));
    }
    /** One row to stand for each group: the first of `rows` in it. */
    firsts(rows = this.#all) {
        if (rows.isEmpty || this.#areSingle)
            return rows;
        const { codes } = this;
        const seen = new Uint8Array(this.count);
        const words = rows.words.slice();
        for (let i = 0; i < words.length; i++) {
            let kept = 0;
            for (let word = words[i] ?? 0; word !== 0; word &= word - 1) {
                const group = codes[i * 32 + (0,_row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .lowestBit */ .MQ)(word)] ?? 0;
                if (seen[group] === 0)
                    kept |= word & -word;
                seen[group] = 1;
            }
            words[i] = kept;
        }
        return new _row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .RowSet */ .rp(rows.size, words);
    }
    /** For each row, the best of `rows` in its group, or NO_ROW. The first wins unless a later one `beats` it. */
    pick(rows = this.#all, beats) {
        // Every join asks for the first rows. They are kept where they take less room than the codes do.
        const isKept = !beats && 8 * this.count <= rows.size && rows.count === rows.size;
        if (isKept && this.#firstRows)
            return this.#firstRows;
        const { codes } = this;
        const { words } = rows;
        const picked = new Array(this.count).fill(NO_ROW);
        for (let i = 0; i < words.length; i++) {
            for (let word = words[i] ?? 0; word !== 0; word &= word - 1) {
                const row = i * 32 + (0,_row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .lowestBit */ .MQ)(word);
                const group = codes[row] ?? 0;
                const best = picked[group] ?? NO_ROW;
                if (best === NO_ROW || beats?.(row, best))
                    picked[group] = row;
            }
        }
        const column = new _column_js__WEBPACK_IMPORTED_MODULE_0__/* .Column */ .V(picked, codes);
        if (isKept)
            this.#firstRows = column;
        return column;
    }
    /** For each row, the fold of its group's `rows`. */
    fold(rows, start, add) {
        const sums = Array.from({ length: this.count }, start);
        rows.forEach((row) => {
            const group = this.#of(row);
            const sum = sums[group];
            sums[group] = add(sum === undefined ? start() : sum, row);
        });
        return new _column_js__WEBPACK_IMPORTED_MODULE_0__/* .Column */ .V(sums, this.codes);
    }
    /** Those of `rows` in groups where `column` has more than one value among them. */
    varying(column, rows = this.#all) {
        if (rows.isEmpty || this.#areSingle)
            return _row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .RowSet */ .rp.none(rows.size);
        const { codes, values } = column.distinct();
        if (values.length <= 1)
            return _row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .RowSet */ .rp.none(rows.size);
        const groups = this.codes;
        const { words } = rows;
        const firstCodes = new Int32Array(this.count).fill(-1);
        const differing = (0,_row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsFor */ .tu)(rows.size);
        for (let i = 0; i < words.length; i++) {
            for (let word = words[i] ?? 0; word !== 0; word &= word - 1) {
                const row = i * 32 + (0,_row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .lowestBit */ .MQ)(word);
                const group = groups[row] ?? 0;
                if (firstCodes[group] === -1)
                    firstCodes[group] = codes[row] ?? 0;
                else if (firstCodes[group] !== codes[row])
                    (0,_row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .setBit */ .S1)(differing, row);
            }
        }
        return rows.and(this.having(new _row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .RowSet */ .rp(rows.size, differing)));
    }
    /**
     * Where `column` varies within a group: the rows that differ from its commonest value (all of them, in a tie), and
     * for each row one that holds the commonest value, or NO_ROW.
     */
    outliers(column, rows = this.#all) {
        const varying = this.varying(column, rows);
        if (varying.isEmpty)
            return { rows: varying, usual: _column_js__WEBPACK_IMPORTED_MODULE_0__/* .Column */ .V.constant(NO_ROW, rows.size) };
        const alike = this.refine(column);
        const sizes = alike.sizes(varying);
        const commonest = this.pick(varying, (row, best) => sizes.at(row) > sizes.at(best));
        const others = varying.filter((row) => alike.#of(row) !== alike.#of(commonest.at(row)));
        const tied = this.having(others.filter((row) => sizes.at(row) === sizes.at(commonest.at(row))));
        const usual = commonest.map((row) => (row === NO_ROW || tied.has(row) ? NO_ROW : row));
        return { rows: others.or(varying.and(tied)), usual };
    }
    /** For each of `rows`, the one before it and the one after it when its group is sorted, or NO_ROW. */
    neighbours(compare, rows = this.#all) {
        const sorted = rows.first(Infinity).sort((a, b) => this.#of(a) - this.#of(b) || compare(a, b) || a - b);
        const previous = new Int32Array(rows.size).fill(NO_ROW);
        const next = new Int32Array(rows.size).fill(NO_ROW);
        let before = NO_ROW;
        for (const row of sorted) {
            if (before !== NO_ROW && this.#of(before) === this.#of(row)) {
                previous[row] = before;
                next[before] = row;
            }
            before = row;
        }
        return { previous, next };
    }
    /** Whether each row is known to be alone in its group. */
    get #areSingle() {
        return this.isDense && this.count === this.codes.length;
    }
    get #all() {
        return _row_set_js__WEBPACK_IMPORTED_MODULE_1__/* .RowSet */ .rp.all(this.codes.length);
    }
    #of(row) {
        return this.codes[row] ?? 0;
    }
}


/***/ }),

/***/ 8478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ matchRows)
/* harmony export */ });
/* harmony import */ var _codes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4246);
/* harmony import */ var _column_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3116);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8926);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1677);




/**
 * For each row on the left, a row among `candidates` on the right with equal keys, or NO_ROW. Blank equals blank.
 * Where a key is numeric on either side it compares as a number, so IDVARVAL "1" finds AESEQ 1.
 */
function matchRows(left, right, candidates, beats) {
    // One row stands for each group. Those of both sides are then grouped together, the right side's first.
    const leftRows = left.groups.pick();
    const rightRows = right.groups.pick(candidates, beats).values.filter((row) => row !== _groups_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ROW */ .R);
    const size = rightRows.length + leftRows.values.length;
    const together = _groups_js__WEBPACK_IMPORTED_MODULE_1__/* .Groups */ .Z.by(size, left.keys.map((key, i) => {
        const rightKey = right.keys[i];
        if (!rightKey)
            throw new RangeError('Both sides of a join need as many keys.');
        return sharedKey(rightKey, rightRows, key, leftRows.values);
    }));
    const found = new Int32Array(together.count).fill(_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ROW */ .R);
    rightRows.forEach((row, i) => {
        const group = together.codes[i] ?? 0;
        const best = found[group] ?? _groups_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ROW */ .R;
        if (best === _groups_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ROW */ .R || (beats ? beats(row, best) : row < best))
            found[group] = row;
    });
    const matches = leftRows.values.map((_, i) => found[together.codes[rightRows.length + i] ?? 0] ?? _groups_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ROW */ .R);
    return new _column_js__WEBPACK_IMPORTED_MODULE_0__/* .Column */ .V(matches, leftRows.codes);
}
/** The key's value at some rows of each side, coded alike. */
function sharedKey(right, rightRows, left, leftRows) {
    const isNumber = (value) => typeof value === 'number';
    const isNumeric = right.values.some(isNumber) || left.values.some(isNumber);
    const values = [...right.values, ...left.values].map((value) => (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .comparable */ .Zm)(value, isNumeric));
    const codes = (0,_codes_js__WEBPACK_IMPORTED_MODULE_3__/* .codesFor */ .mU)(rightRows.length + leftRows.length, values.length);
    rightRows.forEach((row, i) => (codes[i] = right.codes[row] ?? 0));
    leftRows.forEach((row, i) => (codes[rightRows.length + i] = right.values.length + (left.codes[row] ?? 0)));
    return new _column_js__WEBPACK_IMPORTED_MODULE_0__/* .Column */ .V(values, codes);
}


/***/ }),

/***/ 6745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MQ: () => (/* binding */ lowestBit),
/* harmony export */   S1: () => (/* binding */ setBit),
/* harmony export */   cn: () => (/* binding */ rowsMarked),
/* harmony export */   rp: () => (/* binding */ RowSet),
/* harmony export */   tu: () => (/* binding */ wordsFor)
/* harmony export */ });
/** Most sets are empty or full, and each typed array is costly to make, so those of the sizes in use are shared. */
const [EMPTY, FULL] = [new Map(), new Map()];
const MAX_SHARED_SIZES = 128;
/** An immutable set of a dataset's rows, one bit each. Rows count from 0. */
class RowSet {
    size;
    words;
    #count;
    /** Bits at and beyond `size` must be clear. */
    constructor(
    /** How many rows the dataset has. */
    size, words, count) {
        this.size = size;
        this.words = words;
        this.#count = count;
    }
    static none(size) {
        return EMPTY.get(size) ?? share(EMPTY, new RowSet(size, wordsFor(size), 0));
    }
    static all(size) {
        return FULL.get(size) ?? share(FULL, new RowSet(size, clearTail(wordsFor(size).fill(-1), size), size));
    }
    static of(size, rows) {
        const words = wordsFor(size);
        for (const row of rows)
            setBit(words, row);
        return new RowSet(size, words);
    }
    get count() {
        if (this.#count === undefined) {
            const { words } = this;
            let count = 0;
            for (let i = 0; i < words.length; i++)
                count += countBits(words[i] ?? 0);
            this.#count = count;
        }
        return this.#count;
    }
    get isEmpty() {
        if (this.#count !== undefined)
            return this.#count === 0;
        const { words } = this;
        for (let i = 0; i < words.length; i++)
            if (words[i] !== 0)
                return false;
        this.#count = 0;
        return true;
    }
    has(row) {
        return (((this.words[row >>> 5] ?? 0) >>> (row & 31)) & 1) === 1;
    }
    and(other) {
        this.#requireSameSize(other);
        if (this.isEmpty || other.#count === this.size)
            return this;
        if (other.isEmpty || this.#count === this.size)
            return other;
        const words = this.words.slice();
        const others = other.words;
        for (let i = 0; i < words.length; i++)
            words[i] = (words[i] ?? 0) & (others[i] ?? 0);
        return new RowSet(this.size, words);
    }
    or(other) {
        this.#requireSameSize(other);
        if (other.isEmpty || this.#count === this.size)
            return this;
        if (this.isEmpty || other.#count === this.size)
            return other;
        const words = this.words.slice();
        const others = other.words;
        for (let i = 0; i < words.length; i++)
            words[i] = (words[i] ?? 0) | (others[i] ?? 0);
        return new RowSet(this.size, words);
    }
    except(other) {
        this.#requireSameSize(other);
        if (this.isEmpty || other.isEmpty)
            return this;
        if (other.#count === this.size)
            return RowSet.none(this.size);
        const words = this.words.slice();
        const others = other.words;
        for (let i = 0; i < words.length; i++)
            words[i] = (words[i] ?? 0) & ~(others[i] ?? 0);
        return new RowSet(this.size, words);
    }
    not() {
        return RowSet.all(this.size).except(this);
    }
    /** Tests row by row. Prefer a column's `where`, which tests once per distinct value, to narrow the set first. */
    filter(test) {
        if (this.isEmpty)
            return this;
        const words = this.words.slice();
        for (let i = 0; i < words.length; i++) {
            let kept = 0;
            for (let word = words[i] ?? 0; word !== 0; word &= word - 1) {
                if (test(i * 32 + lowestBit(word)))
                    kept |= word & -word;
            }
            words[i] = kept;
        }
        return new RowSet(this.size, words);
    }
    forEach(visit) {
        if (this.#count === 0)
            return;
        const { words } = this;
        for (let i = 0; i < words.length; i++) {
            for (let word = words[i] ?? 0; word !== 0; word &= word - 1)
                visit(i * 32 + lowestBit(word));
        }
    }
    /** The first rows, in order. */
    first(limit) {
        const rows = [];
        const { words } = this;
        for (let i = 0; i < words.length && rows.length < limit; i++) {
            for (let word = words[i] ?? 0; word !== 0 && rows.length < limit; word &= word - 1) {
                rows.push(i * 32 + lowestBit(word));
            }
        }
        return rows;
    }
    /** The `size` rows from `start`, renumbered from 0. */
    slice(start, size) {
        if (start === 0 && size === this.size)
            return this;
        const words = wordsFor(size);
        this.forEach((row) => {
            if (row >= start && row < start + size)
                setBit(words, row - start);
        });
        return new RowSet(size, words);
    }
    [Symbol.iterator]() {
        return this.first(Infinity)[Symbol.iterator]();
    }
    #requireSameSize(other) {
        if (other.size !== this.size)
            throw new RangeError('These two sets of rows belong to different datasets.');
    }
}
function share(sets, set) {
    if (sets.size === MAX_SHARED_SIZES)
        sets.clear();
    sets.set(set.size, set);
    return set;
}
/** The rows whose code is marked with a 1. */
function rowsMarked(codes, marks) {
    const words = wordsFor(codes.length);
    for (let i = 0, row = 0; i < words.length; i++) {
        const end = Math.min(row + 32, codes.length);
        let word = 0;
        for (; row < end; row++)
            word |= (marks[codes[row] ?? 0] ?? 0) << (row & 31);
        words[i] = word;
    }
    return new RowSet(codes.length, words);
}
/** Cleared storage for a set of `size` rows. */
function wordsFor(size) {
    return new Int32Array((size + 31) >>> 5);
}
function setBit(words, row) {
    words[row >>> 5] = (words[row >>> 5] ?? 0) | (1 << (row & 31));
}
function clearTail(words, size) {
    if (size % 32 !== 0)
        words[words.length - 1] = (words[words.length - 1] ?? 0) & ~(-1 << (size % 32));
    return words;
}
function lowestBit(word) {
    return 31 - Math.clz32(word & -word);
}
function countBits(word) {
    const pairs = word - ((word >>> 1) & 0x55555555);
    const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}


/***/ }),

/***/ 2704:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ Table)
/* harmony export */ });
/* unused harmony export Join */
/* harmony import */ var _date_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4394);
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8926);
/* harmony import */ var _join_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8478);
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8841);
/* harmony import */ var _row_set_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6745);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1677);






/**
 * Named columns over the same rows. A name may start with "--" for the domain's prefix, and an absent variable reads
 * as blank. Views, groups and joins are built once and shared by every rule that asks.
 */
class Table {
    recordCount;
    prefix;
    #columns = new Map();
    #text = new Map();
    #numbers = new Map();
    #dates = new Map();
    #blank = new Map();
    #groups = new Map();
    #joins = new WeakMap();
    #resolved = new Map();
    constructor(recordCount, 
    /** What "--" stands for: AE in AE and APAE, QS in QSPH. */
    prefix) {
        this.recordCount = recordCount;
        this.prefix = prefix;
    }
    readDates(name) {
        return this.text(name).map(_date_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDate */ ._U);
    }
    /** The variable's real name: AESEQ for --SEQ. */
    resolve(name) {
        if (!name.startsWith('--'))
            return name;
        return this.#resolved.get(name) ?? (0,_remember_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .k)(this.#resolved, name, () => this.prefix + name.slice(2));
    }
    get all() {
        return _row_set_js__WEBPACK_IMPORTED_MODULE_3__/* .RowSet */ .rp.all(this.recordCount);
    }
    get none() {
        return _row_set_js__WEBPACK_IMPORTED_MODULE_3__/* .RowSet */ .rp.none(this.recordCount);
    }
    /** The values as stored. */
    column(name) {
        return this.#columns.get(name) ?? this.#view(this.#columns, name, (resolved) => this.readColumn(resolved));
    }
    /** The values as text, whatever the variable's type. */
    text(name) {
        return (this.#text.get(name) ??
            this.#view(this.#text, name, () => {
                const column = this.column(name);
                return isText(column) ? column : column.map(_value_js__WEBPACK_IMPORTED_MODULE_5__/* .toText */ .fE);
            }));
    }
    /** The values as numbers, whatever the variable's type; null where blank or not a number. */
    numbers(name) {
        return this.#view(this.#numbers, name, () => this.column(name).map(_value_js__WEBPACK_IMPORTED_MODULE_5__/* .toNumber */ .Ro));
    }
    /** The valid dates; null where blank or not a date, so that a malformed value stays out of comparisons. */
    dates(name) {
        return this.#view(this.#dates, name, (resolved) => this.readDates(resolved));
    }
    where(name, test) {
        return this.column(name).where(test);
    }
    /** The rows where at least one of the variables passes. */
    whereAny(names, test) {
        return names.reduce((rows, name) => rows.or(this.where(name, test)), this.none);
    }
    /** The rows where all of the variables are blank. */
    blank(...names) {
        const blankIn = (name) => this.#blank.get(name) ?? this.#view(this.#blank, name, () => this.where(name, _value_js__WEBPACK_IMPORTED_MODULE_5__/* .isBlank */ .z3));
        return names.reduce((rows, name) => rows.and(blankIn(name)), this.all);
    }
    /** The rows where all of the variables are filled. */
    filled(...names) {
        return names.reduce((rows, name) => rows.except(this.blank(name)), this.all);
    }
    groupBy(names) {
        const present = names.filter((name) => this.has(name)).map((name) => this.resolve(name));
        return (0,_remember_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .k)(this.#groups, present.join(' '), () => {
            const last = present.at(-1);
            if (last === undefined)
                return _groups_js__WEBPACK_IMPORTED_MODULE_1__/* .Groups */ .Z.whole(this.recordCount);
            return this.groupBy(present.slice(0, -1)).refine(this.column(last));
        });
    }
    /** Another table as seen from each of these rows: `ae.join(dm, ['USUBJID']).dates('RFSTDTC')`. */
    join(other, keys, options) {
        const side = (table, end) => {
            const names = keys.map((key) => (typeof key === 'string' ? key : key[end]));
            return { keys: names.map((name) => table.column(name)), groups: table.groupBy(names) };
        };
        const build = () => new Join(other, (0,_join_js__WEBPACK_IMPORTED_MODULE_2__/* .matchRows */ .l)(side(this, 0), side(other, 1), options?.among ?? other.all, options?.beats));
        if (options)
            return build();
        const joins = (0,_remember_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .k)(this.#joins, other, () => new Map());
        return (0,_remember_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .k)(joins, keys.join(' '), build);
    }
    /** A view is kept under its real name, and under the name that asked for it. */
    #view(views, name, build) {
        return (0,_remember_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .k)(views, name, () => {
            const resolved = this.resolve(name);
            return (0,_remember_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .k)(views, resolved, () => build(resolved));
        });
    }
}
/** A table's variables, lined up with the rows of another. They are blank where a row has no match. */
class Join extends Table {
    source;
    rows;
    #matched;
    constructor(source, 
    /** For each row, its match in the source, or NO_ROW. */
    rows) {
        super(rows.length, source.prefix);
        this.source = source;
        this.rows = rows;
    }
    get matched() {
        return (this.#matched ??= this.rows.where((row) => row !== _groups_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ROW */ .R));
    }
    get unmatched() {
        return this.matched.not();
    }
    /** The rows whose match is among these rows of the source. */
    matching(sourceRows) {
        return this.rows.where((row) => row !== _groups_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ROW */ .R && sourceRows.has(row));
    }
    /** A column of the source's rows, lined up with these. */
    take(column, unmatched) {
        return this.rows.map((row) => (row === _groups_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ROW */ .R ? unmatched : column.at(row)));
    }
    has(name) {
        return this.source.has(name);
    }
    readColumn(name) {
        const column = this.source.column(name);
        return this.take(column, isText(column) ? '' : null);
    }
    readDates(name) {
        return this.take(this.source.dates(name), null);
    }
}
function isText(column) {
    return column.values.every((value) => typeof value === 'string');
}


/***/ }),

/***/ 1677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ not),
/* harmony export */   R4: () => (/* binding */ numberThat),
/* harmony export */   Ro: () => (/* binding */ toNumber),
/* harmony export */   Wf: () => (/* binding */ rounded),
/* harmony export */   Zm: () => (/* binding */ comparable),
/* harmony export */   aI: () => (/* binding */ equals),
/* harmony export */   cK: () => (/* binding */ matches),
/* harmony export */   d0: () => (/* binding */ isGreater),
/* harmony export */   eE: () => (/* binding */ sameValue),
/* harmony export */   fE: () => (/* binding */ toText),
/* harmony export */   kf: () => (/* binding */ isNumeric),
/* harmony export */   lq: () => (/* binding */ isFilled),
/* harmony export */   q8: () => (/* binding */ nearlyEqual),
/* harmony export */   yL: () => (/* binding */ oneOf),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
const NUMBER = /^ *[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)? *$/;
/** XPT stores 8.55 as 8.549999999999999, so numbers this close, relatively, are the same number. */
const TOLERANCE = 1e-12;
function isBlank(value) {
    return value === '' || value === null;
}
function isFilled(value) {
    return value !== '' && value !== null;
}
/** The number that a value is or spells (`.94`, `1E3`), otherwise null. */
function toNumber(value) {
    if (typeof value !== 'string')
        return value;
    const plain = plainDecimal(value);
    if (plain !== null)
        return plain;
    if (!NUMBER.test(value))
        return null;
    const number = Number(value);
    return Number.isFinite(number) ? number : null;
}
/** Up to 15 digits and a point. Both the digits and the power of ten are exact, so their quotient is the nearest double. */
function plainDecimal(text) {
    if (text.length > 15)
        return null;
    let digits = 0;
    let scale = 0;
    for (let i = 0; i < text.length; i++) {
        const digit = text.charCodeAt(i) - 48;
        if (digit >= 0 && digit <= 9) {
            digits = 10 * digits + digit;
            scale *= 10;
        }
        else if (text[i] === '.' && scale === 0)
            scale = 1;
        else
            return null;
    }
    return text === '' || text === '.' ? null : digits / (scale || 1);
}
function isNumeric(value) {
    return toNumber(value) !== null;
}
/** A number without the noise that binary storage leaves in its last digits. */
function rounded(number) {
    return Number.isInteger(number) ? number : Number(number.toPrecision(14));
}
function toText(value) {
    if (typeof value === 'string')
        return value;
    return value === null ? '' : String(rounded(value));
}
function nearlyEqual(a, b) {
    return a === b || Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
}
function isGreater(a, b) {
    return a > b && !nearlyEqual(a, b);
}
/** Equality across types: blanks are alike, and where one side is a number the other is read as one. */
function sameValue(a, b) {
    if (a === b)
        return true;
    if (isBlank(a) || isBlank(b))
        return isBlank(a) && isBlank(b);
    if (typeof a === 'string' && typeof b === 'string')
        return false;
    const [x, y] = [toNumber(a), toNumber(b)];
    return x !== null && y !== null && nearlyEqual(x, y);
}
function equals(expected) {
    return (value) => sameValue(value, expected);
}
function oneOf(terms) {
    const allowed = new Set(terms);
    return (value) => allowed.has(toText(value));
}
function matches(pattern) {
    return (value) => pattern.test(toText(value));
}
function not(predicate) {
    return (value) => !predicate(value);
}
/** True of values that are numbers and pass the test. */
function numberThat(test) {
    return (value) => {
        const number = toNumber(value);
        return number !== null && test(number);
    };
}
/** A value in the form in which equal ones are identical. Beside a number, text that spells a number is one. */
function comparable(value, isBesideNumber) {
    if (isBlank(value))
        return '';
    const number = isBesideNumber ? toNumber(value) : null;
    return number === null ? value : rounded(number);
}


/***/ }),

/***/ 6314:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ chooseDatasetName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** What a writer or a careless program calls a dataset when nobody names it. */
const PLACEHOLDER = /^(|DATASET|DATA\d*|DF|_DATA_|_LAST_)$/;
/** A variable that gives away a dataset which has no --SEQ or topic variable of its own. The first found counts. */
const HALLMARKS = [
    ['RELREC', ['RELID']],
    ['RELSUB', ['RSUBJID', 'SREL', 'USUBJID']],
    ['RELSPEC', ['REFID', 'PARENT']],
    ['DM', ['SUBJID']],
    ['DM', ['RFSTDTC']],
    ['TA', ['ARMCD', 'ETCD']],
    ['TE', ['TESTRL']],
    ['TV', ['TVSTRL']],
    ['SV', ['SVSTDTC']],
    ['POOLDEF', ['POOLID', 'USUBJID']],
];
const OWN_VARIABLE = /^([A-Z][A-Z0-9])(?:SEQ|TESTCD|TERM|TRT|PARMCD)$/;
/**
 * A dataset's name, in upper case: the one written inside the file, unless the file's own name fits the variables
 * better. ae.xpt with a member called DATASET or FINAL is AE; export.xpt with a member called AE is AE too.
 */
function chooseDatasetName(file, memberName, variableNames) {
    const stem = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(file).name.toUpperCase();
    const member = (memberName ?? '').trim().toUpperCase();
    if (member === stem || PLACEHOLDER.test(member))
        return stem;
    const variables = new Set(variableNames.map((name) => name.toUpperCase()));
    return fit(stem, variables) > fit(member, variables) ? stem : member;
}
/** 2 for a name that the standard allows for these variables, 1 for one that only starts like it, otherwise 0. */
function fit(name, variables) {
    if (variables.has('QNAM'))
        return /^(SUPP|SQAP)[A-Z0-9]{2,4}$/.test(name) ? 2 : Number(/^(SUPP|SQAP)/.test(name));
    const domain = domainOf(variables);
    if (domain === undefined)
        return 0;
    const expected = variables.has('APID') && domain !== 'RELREC' && domain !== 'POOLDEF' ? `AP${domain}` : domain;
    if (!name.startsWith(expected))
        return 0;
    // A split dataset adds up to two characters to its domain's code.
    return /^[A-Z0-9]{0,2}$/.test(name.slice(expected.length)) ? 2 : 1;
}
function domainOf(variables) {
    const prefix = [...variables].map((name) => OWN_VARIABLE.exec(name)?.[1]).find((found) => found !== undefined);
    // TI borrows IE's variables, and has no subjects.
    if (prefix === 'IE' && !variables.has('USUBJID'))
        return 'TI';
    return prefix ?? HALLMARKS.find(([, hallmark]) => hallmark.every((name) => variables.has(name)))?.[0];
}


/***/ }),

/***/ 9684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Workspace)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1066);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8124);




/** The folder that paths are relative to, and that no link may lead out of. */
class Workspace {
    root;
    /** Real paths: the root, and whatever the user named outside it. */
    #allowed;
    constructor(root) {
        this.root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.root))
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`The folder ${root} does not exist.`);
        this.#allowed = [(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(this.root)];
    }
    shown(path) {
        return (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .shownPath */ .pS)(this.root, path);
    }
    allows(realPath) {
        return this.#allowed.some((folder) => (0,_config_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(folder, realPath));
    }
    /** Where a path that the user typed is on disk. Naming a place outside the workspace lets it be read. */
    admit(typed) {
        const path = [typed, typed.replaceAll('\\', '/')].map((form) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, form)).find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
        if (path === undefined) {
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${typed} does not exist. Paths are relative to ${this.root}, and letter case matters.`);
        }
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path);
        if (!(0,_config_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(this.root, path))
            this.#allowed.push(real);
        if (!this.allows(real)) {
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${typed} is a link that leads out of the workspace, and is not followed. Name its target instead.`);
        }
        return path;
    }
    input(path) {
        return { path, file: this.shown(path), sizeBytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size };
    }
}


/***/ }),

/***/ 2998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Px: () => (/* binding */ parseFileName),
/* harmony export */   V9: () => (/* binding */ isCsv),
/* harmony export */   hn: () => (/* binding */ READABLE_IN_WORDS),
/* harmony export */   i4: () => (/* binding */ namesFormat)
/* harmony export */ });
/** The extensions that are read. Of one dataset in several formats, the first here is the one checked. */
const READABLE = ['xpt', 'json', 'ndjson', 'dsjc', 'parquet', 'csv', 'tsv'];
/** The same, as messages list them. */
const READABLE_IN_WORDS = '.xpt, .json, .ndjson, .dsjc, .csv, .tsv or .parquet';
/** Other forms in which teams keep datasets, and then other extensions that they give to those above. */
const FOREIGN = [
    ...'dvc sas7bdat rds rda rdata xlsx xlsm xls sav dta feather arrow fst cpt zip gz 7z'.split(' '),
    ...'xport v5x v8x jsonl pq parq txt dat'.split(' '),
];
const EXTENSIONS = [...READABLE, ...FOREIGN];
function parseFileName(path) {
    const parts = (path.split(/[\\/]/).at(-1) ?? '').toLowerCase().split('.');
    const extension = (parts.length > 1 && parts.pop()) || '';
    if (parts.length > 1 && FOREIGN.includes(extension) && EXTENSIONS.includes(parts.at(-1) ?? ''))
        parts.pop();
    return {
        dataset: parts.join('.').toUpperCase(),
        extension,
        isReadable: READABLE.includes(extension),
        rank: EXTENSIONS.indexOf(extension),
    };
}
/** Whether a folder is named for a format, as in sdtm/xpt beside sdtm/json. */
function namesFormat(folderName) {
    const name = folderName.toLowerCase();
    return EXTENSIONS.includes(name) || ['sas', 'r', 'excel', 'xport', 'dataset-json'].includes(name);
}
function isCsv(path) {
    return ['csv', 'tsv'].includes(parseFileName(path).extension);
}


/***/ }),

/***/ 2476:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ readDatasetFile),
  _: () => (/* binding */ whyUnreadable)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/read/file-name.ts
var file_name = __webpack_require__(2998);
// EXTERNAL MODULE: ./src/read/reader.ts
var reader = __webpack_require__(1729);
;// CONCATENATED MODULE: ./src/read/foreign-format.ts


/** Says how to get a dataset out of a file whose extension no reader takes. */
function describeForeignFormat(fileName) {
    const { dataset, extension } = (0,file_name/* parseFileName */.Px)(fileName);
    // People paste these lines into a program, so only a plain name gets into them.
    const isPlain = /^[\w.]+$/.test(fileName) && /^[A-Z]\w*$/.test(dataset);
    const name = isPlain ? dataset.toLowerCase() : 'dataset';
    const source = isPlain ? fileName : `dataset.${extension}`;
    const inSas = `in SAS: \`libname sdtm "."; libname out xport "${name}.xpt"; proc copy in=sdtm out=out; select ${name}; run;\``;
    const inR = (data) => `in R: \`haven::write_xpt(${data}, "${name}.xpt", version = 5)\``;
    const only = (form, fix) => new reader/* UnreadableFile */.i(`The dataset is there only as ${form}, which cannot be read.`, fix);
    switch (extension) {
        case 'sas7bdat':
            return only('a SAS7BDAT file', `Export it ${inSas}, or ${inR(`haven::read_sas("${source}")`)}.`);
        case 'cpt':
            return only('a PROC CPORT file', `Restore it with PROC CIMPORT, then export it ${inSas}.`);
        case 'rds':
            return only('an RDS file', `Export it ${inR(`readRDS("${source}")`)}.`);
        case 'rda':
        case 'rdata':
            return only('an RData file', `Export it ${inR(`get(load("${source}"))`)}.`);
        case 'xlsx':
        case 'xlsm':
        case 'xls':
            return only('an Excel workbook', `Save it as ${name}.csv, or export it ${inR(`readxl::read_excel("${source}")`)}.`);
        case 'sav':
            return only('an SPSS file', `Export it ${inR(`haven::read_sav("${source}")`)}.`);
        case 'dta':
            return only('a Stata file', `Export it ${inR(`haven::read_dta("${source}")`)}.`);
        case 'fst':
            return only('an fst file', `Export it ${inR(`fst::read_fst("${source}")`)}.`);
        case 'feather':
        case 'arrow':
            return only('a Feather file', `Export it ${inR(`arrow::read_feather("${source}")`)}.`);
        case 'dvc':
            return only('a DVC pointer', 'Run `dvc pull` before validating.');
        case 'zip':
        case 'gz':
        case '7z':
            return only('a compressed archive', 'Unpack it before validating, or commit the dataset itself.');
        default:
            return new reader/* UnreadableFile */.i(`The name of the file does not end in ${file_name/* READABLE_IN_WORDS */.hn}.`, `Give it the extension of its format, or export the dataset ${inSas}.`);
    }
}

// EXTERNAL MODULE: ./src/read/signature.ts
var signature = __webpack_require__(2826);
// EXTERNAL MODULE: ./src/read/system-error.ts
var system_error = __webpack_require__(5732);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/data/dataset.ts
var data_dataset = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/read/dataset-name.ts
var dataset_name = __webpack_require__(6314);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/read/xpt/transport-file.ts
var transport_file = __webpack_require__(6353);
;// CONCATENATED MODULE: ./src/read/xpt/faults.ts



const MEMBERS_NAMED = 10;
function fileFaults(members, size) {
    const faults = [];
    if (members.length > 1) {
        const names = members.slice(0, MEMBERS_NAMED).map(({ header }) => header.name);
        if (members.length > MEMBERS_NAMED)
            names.push(`${(0,wording/* formatCount */.B4)(members.length - MEMBERS_NAMED)} more`);
        faults.push({
            message: `The file holds ${(0,wording/* counted */.hS)(members.length, 'dataset')} (${(0,wording/* listed */.KE)(names)}); FDA allows one per file.`,
            fix: 'Export each dataset to a file of its own, named for it.',
        });
    }
    if (size % transport_file/* CARD */.PE !== 0) {
        faults.push({
            message: 'The file may be truncated: its last record is whole, but its size is not a multiple of 80 bytes.',
            fix: `Compare its number of records with the source. ${signature/* EXPORT_AGAIN */._M}`,
        });
    }
    return faults;
}
function memberFaults({ header, variables, recordCount }) {
    const faults = [];
    if (header.declaredCount > 0 && header.declaredCount !== recordCount) {
        faults.push({
            message: `The header declares ${(0,wording/* counted */.hS)(header.declaredCount, 'record')}, but the file holds ${(0,wording/* formatCount */.B4)(recordCount)}.`,
            fix: signature/* EXPORT_AGAIN */._M,
        });
    }
    const uses = new Map();
    variables.forEach(({ name, length }, position) => {
        if (name === '') {
            faults.push({ message: `Variable ${position + 1} has no name.`, fix: 'Name it or drop it, and export again.' });
            return;
        }
        uses.set(name, (uses.get(name) ?? 0) + 1);
        if (length === 0) {
            faults.push({
                variable: name,
                message: `${name} has a length of 0, which SAS cannot read.`,
                fix: `Give ${name} a length of at least 1 if it is text, or 8 if it is numeric, and export again.`,
            });
        }
    });
    for (const [name, count] of uses) {
        if (count === 1)
            continue;
        faults.push({
            variable: name,
            message: `${(0,wording/* formatCount */.B4)(count)} variables are named ${name}.`,
            fix: 'Give each a name of its own, of at most 8 characters: export to version 5 cuts longer names short.',
        });
    }
    return faults;
}

// EXTERNAL MODULE: ./src/read/limits.ts
var limits = __webpack_require__(5826);
;// CONCATENATED MODULE: ./src/read/xpt/header.ts




/** The size of a variable's descriptor (a "namestr"): 136 bytes from VAX/VMS, 140 from elsewhere. */
const DESCRIPTOR_SIZES = [140, 136];
function isLibraryHeader(bytes) {
    const kind = (0,transport_file/* headerKind */.Qs)(bytes);
    return kind === 'LIBRARY' || kind === 'LIBV8';
}
/** Reads from `position` to the member's first record, passing over a library header before it. */
function readMemberHeader(file, position, values) {
    const cursor = new HeaderCursor(file, position);
    if (isLibraryHeader(cursor.peek()))
        cursor.take(3 * transport_file/* CARD */.PE);
    const member = cursor.takeHeader('MEMBER', 'MEMBV8');
    const version = (0,transport_file/* headerKind */.Qs)(member) === 'MEMBER' ? 5 : 8;
    const size = Number(member.toString('latin1', 74, 78));
    if (!DESCRIPTOR_SIZES.includes(size))
        throw (0,transport_file/* damaged */.qM)('its MEMBER header does not give the size of a descriptor');
    cursor.takeHeader('DSCRPTR', 'DSCPTV8');
    const description = cursor.take(2 * transport_file/* CARD */.PE);
    // Some writers of version 8 keep the 8-byte name of version 5, which "SASDATA" then follows.
    const hasLongName = version === 8 && description.toString('latin1', 40, 47) === 'SASDATA';
    const count = variableCount(cursor.takeHeader('NAMESTR', 'NAMSTV8'));
    const descriptors = cursor.take((0,transport_file/* roundUpToCard */.x0)(count * size));
    const variables = Array.from({ length: count }, (_, i) => parseDescriptor(descriptors.subarray(i * size, (i + 1) * size), i + 1, version, values));
    while (/^LABELV[89]$/.test((0,transport_file/* headerKind */.Qs)(cursor.peek()) ?? ''))
        applyLongLabels(cursor, variables, values);
    const observations = cursor.takeHeader('OBS', 'OBSV8').toString('latin1', 48);
    return {
        version,
        name: values.text(description, 8, hasLongName ? 32 : 8),
        label: values.text(description, transport_file/* CARD */.PE + 32, 40),
        variables: withSoundOffsets(variables),
        end: cursor.position,
        declaredCount: version === 8 && /^[ \d]{14}\d[ 0]*$/.test(observations) ? parseInt(observations.slice(0, 15)) : 0,
    };
}
class HeaderCursor {
    file;
    position;
    constructor(file, position) {
        this.file = file;
        this.position = position;
    }
    peek(length = transport_file/* CARD */.PE) {
        return (0,transport_file/* readAt */.m6)(this.file, this.position, length);
    }
    take(length) {
        if (this.position + length > this.file.size)
            throw (0,transport_file/* truncated */.ps)('within its headers');
        const bytes = this.peek(length);
        this.position += length;
        return bytes;
    }
    takeHeader(v5Kind, v8Kind) {
        const card = this.take(transport_file/* CARD */.PE);
        const kind = (0,transport_file/* headerKind */.Qs)(card);
        if (kind === v5Kind || kind === v8Kind)
            return card;
        throw (0,transport_file/* damaged */.qM)(`the ${v5Kind} header is not at byte ${(0,wording/* formatCount */.B4)(this.position - transport_file/* CARD */.PE)}, where it belongs`);
    }
    /** Moves on to the next header, if only padding lies before it. */
    skipToHeader() {
        const padding = (0,transport_file/* roundUpToCard */.x0)(this.position) - this.position;
        const bytes = this.peek(padding + transport_file/* CARD */.PE);
        const isPadded = bytes.subarray(0, padding).every((byte) => byte === transport_file/* BLANK */.Z4 || byte === 0);
        if (!isPadded || (0,transport_file/* headerKind */.Qs)(bytes, padding) === undefined)
            return false;
        this.position += padding;
        return true;
    }
}
function variableCount(card) {
    const digits = card.toString('latin1', 48, 58);
    if (!/^ *\d+$/.test(digits))
        throw (0,transport_file/* damaged */.qM)('its NAMESTR header does not give the number of variables');
    const count = Number(digits);
    if (count <= limits/* LIMITS */.b.variables)
        return count;
    throw new reader/* UnreadableFile */.i(`The header declares ${(0,wording/* formatCount */.B4)(count)} variables; the limit is ${(0,wording/* formatCount */.B4)(limits/* LIMITS */.b.variables)}.`, 'Export only the variables that belong in the dataset.');
}
/** Type at byte 0, length 4, name 8, label 16, format 56 with its width 64 and decimals 66, offset 84, long name 88. */
function parseDescriptor(bytes, number, version, values) {
    const typeCode = bytes.readUInt16BE(0);
    if (typeCode !== 1 && typeCode !== 2)
        throw (0,transport_file/* damaged */.qM)(`variable ${number} is neither numeric nor character`);
    const type = typeCode === 1 ? 'Num' : 'Char';
    const name = (version === 8 ? values.text(bytes, 88, 32) : '') || values.text(bytes, 8, 8);
    const length = bytes.readUInt16BE(4);
    if (type === 'Num' && (length === 1 || length > 8)) {
        throw (0,transport_file/* damaged */.qM)(`the numeric variable ${name} has a length of ${(0,wording/* formatCount */.B4)(length)}, where SAS allows 2 to 8`);
    }
    if (length > limits/* LIMITS */.b.valueLength) {
        throw (0,transport_file/* damaged */.qM)(`${name} has a length of ${(0,wording/* formatCount */.B4)(length)}, where SAS allows ${(0,wording/* formatCount */.B4)(limits/* LIMITS */.b.valueLength)}`);
    }
    const format = spellFormat(values.text(bytes, 56, 8), bytes.readUInt16BE(64), bytes.readUInt16BE(66));
    return { name, type, length, offset: bytes.readUInt32BE(84), label: values.text(bytes, 16, 40), format };
}
function spellFormat(name, width, decimals) {
    if (name.includes('.') || (name === '' && width === 0))
        return name;
    return `${name}${width || ''}.${decimals || ''}`;
}
/**
 * An entry is the variable's number and the lengths of its texts, two bytes each, then those texts: name and label,
 * and in LABELV9 also format and informat. Writers spell the header's count differently, so it is not relied on.
 */
function applyLongLabels(cursor, variables, values) {
    const textCount = (0,transport_file/* headerKind */.Qs)(cursor.take(transport_file/* CARD */.PE)) === 'LABELV9' ? 4 : 2;
    while (!cursor.skipToHeader()) {
        const numbers = cursor.take(2 + 2 * textCount);
        const position = numbers.readUInt16BE(0) - 1;
        const variable = variables[position];
        if (variable === undefined)
            throw (0,transport_file/* damaged */.qM)('it has a long label for a variable that it does not have');
        const [name = '', label = '', format = ''] = Array.from({ length: textCount }, (_, i) => {
            const length = numbers.readUInt16BE(2 + 2 * i);
            return values.text(cursor.take(length), 0, length);
        });
        if (!name.toUpperCase().startsWith(variable.name.toUpperCase())) {
            throw (0,transport_file/* damaged */.qM)(`the long label of ${variable.name} is filed under another name`);
        }
        variables[position] = {
            ...variable,
            name,
            label: label || variable.label,
            format: format === '' ? variable.format : spellFormat(format, 0, 0),
        };
    }
}
/** Offsets count where they fill the record exactly. Some writers leave them 0, and store variables in order. */
function withSoundOffsets(variables) {
    const inOrder = (list) => {
        let end = 0;
        return list.map((variable) => ({ ...variable, offset: (end += variable.length) - variable.length }));
    };
    const byOffset = variables.filter(({ length }) => length > 0).sort((a, b) => a.offset - b.offset);
    return inOrder(byOffset).every(({ offset }, i) => offset === byOffset[i]?.offset) ? variables : inOrder(variables);
}

// EXTERNAL MODULE: ./src/data/column.ts
var data_column = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/read/xpt/records.ts + 3 modules
var records = __webpack_require__(3764);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/read/text.ts
var read_text = __webpack_require__(7689);
;// CONCATENATED MODULE: ./src/read/xpt/values.ts




/** Printable ASCII is the same in every encoding that a transport file can have. */
const NEEDS_DECODING = /[^ -~]/;
/** Values are cut from one string of this many, which is several times quicker than making each from its bytes. */
const VALUES_PER_PAGE = 4096;
/** Turns one member's bytes into labels and values, and remembers how many bytes each took. */
class MemberValues {
    #decode;
    #takesUtf8;
    /** Text beyond ASCII that is stored as UTF-8. */
    #utf8Texts = [];
    /** The stored size of all other text beyond ASCII. */
    #storedLengths = new Map();
    /** How often `#decoded` has given text that other bytes may have given too. */
    #possibleRepeats = 0;
    constructor(encoding) {
        this.#decode = (0,read_text/* valueDecoder */.e)(encoding);
        this.#takesUtf8 = encoding === undefined || /^utf-?8$/i.test(encoding);
    }
    /** For `DatasetSource.byteLengths`. Text that the file holds in two encodings has the greater length. */
    byteLengths() {
        const lengths = this.#storedLengths;
        for (const text of lengths.size > 0 ? this.#utf8Texts : []) {
            if ((lengths.get(text) ?? Infinity) <= Buffer.byteLength(text))
                lengths.delete(text);
        }
        return lengths;
    }
    /** A padded field of a header. */
    text(bytes, start, width) {
        let end = start + width;
        while (end > start && (bytes[end - 1] === transport_file/* BLANK */.Z4 || bytes[end - 1] === 0))
            end--;
        const text = bytes.toString('latin1', start, end);
        return NEEDS_DECODING.test(text) ? this.#decoded(bytes, start, end) : text;
    }
    column(type, { codes, entries }) {
        if (type === 'Num')
            return new data_column/* Column */.V(numbersOf(entries), codes, true);
        const [utf8Count, otherCount, repeats] = [this.#utf8Texts.length, this.#storedLengths.size, this.#possibleRepeats];
        const values = this.#textsOf(entries);
        // Different bytes can decode alike, as "µ" does from UTF-8 and from Windows-1252.
        const isMixed = this.#utf8Texts.length > utf8Count && this.#storedLengths.size > otherCount;
        return new data_column/* Column */.V(values, codes, !isMixed && this.#possibleRepeats === repeats).distinct();
    }
    #textsOf({ bytes, bounds }) {
        const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
        const count = bounds.length - 1;
        const values = [];
        for (let first = 0; first < count; first += VALUES_PER_PAGE) {
            const last = Math.min(first + VALUES_PER_PAGE, count);
            const base = bounds[first] ?? 0;
            const page = buffer.toString('latin1', base, bounds[last]);
            const isPlain = !NEEDS_DECODING.test(page);
            for (let code = first; code < last; code++) {
                const from = bounds[code] ?? 0;
                const to = bounds[code + 1] ?? 0;
                const value = page.slice(from - base, to - base);
                values.push(isPlain || !NEEDS_DECODING.test(value) ? value : this.#decoded(buffer, from, to));
            }
        }
        return values;
    }
    #decoded(bytes, from, to) {
        if (this.#takesUtf8) {
            // Only bytes that are UTF-8 throughout decode without a replacement character, or spell one themselves.
            const text = bytes.toString('utf8', from, to);
            if (!text.includes('\ufffd') || (0,external_node_buffer_.isUtf8)(bytes.subarray(from, to))) {
                this.#utf8Texts.push(text);
                return text;
            }
        }
        const text = this.#decode(bytes.subarray(from, to));
        const known = this.#storedLengths.get(text);
        if (known !== undefined || !NEEDS_DECODING.test(text))
            this.#possibleRepeats++;
        this.#storedLengths.set(text, Math.max(to - from, known ?? 0));
        return text;
    }
}
function numbersOf({ bytes }) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const numbers = [];
    for (let at = 0; at < bytes.length; at += 8) {
        const number = view.getFloat64(at, true);
        numbers.push(Number.isNaN(number) ? null : number);
    }
    return numbers;
}

;// CONCATENATED MODULE: ./src/read/xpt/member.ts





async function readMember(file, position, { encoding, chunkBytes, threads }) {
    const values = new MemberValues(encoding);
    const header = readMemberHeader(file, position, values);
    const fields = header.variables.filter(({ length }) => length > 0);
    // Records of no length cannot be counted, so whatever follows such a header must be padding.
    const recordLength = fields.reduce((sum, { length }) => sum + length, 0) || transport_file/* CARD */.PE;
    const layout = { start: header.end, recordLength, fields, declaredCount: header.declaredCount };
    const { recordCount, columns: coded, end, } = threads ? await threads.codeRecords(file, layout, chunkBytes) : (0,records/* codeRecords */.q)(file, layout, chunkBytes);
    if (fields.length === 0 && recordCount > 0)
        throw (0,transport_file/* damaged */.qM)('it has records, but no variable to hold them');
    // All variables of no length share one array of codes: they take no room in the file, and so must take none here.
    let zeros;
    let next = 0;
    const columns = header.variables.map(({ type, length }) => {
        const column = length > 0 ? coded[next++] : undefined;
        if (column)
            return values.column(type, column);
        const blank = type === 'Char' ? '' : null;
        return new data_column/* Column */.V(recordCount > 0 ? [blank] : [], (zeros ??= new Uint8Array(recordCount)), true);
    });
    const variables = header.variables.map(toVariable);
    return { header, recordCount, variables, columns, byteLengths: values.byteLengths(), end };
}
function toVariable({ name: spelling, type, label, length, format }) {
    const name = spelling.toUpperCase();
    return { name, type, label, length, ...(format !== '' && { format }), ...(spelling !== name && { spelling }) };
}

;// CONCATENATED MODULE: ./src/read/xpt/read.ts









/** Reads SAS XPORT version 5, 8 or 9. Reads block: handing each to the thread pool costs more than it frees. */
async function readXpt(input, options) {
    const descriptor = (0,external_node_fs_.openSync)(input.path, 'r');
    try {
        const file = { descriptor, size: (0,external_node_fs_.fstatSync)(descriptor).size };
        requireTransportFile(file);
        const members = [];
        for (let position = 0; position < file.size;) {
            const member = await readMember(file, position, options);
            members.push(member);
            position = member.end;
        }
        return toContent(members, input.file, file.size);
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
function requireTransportFile(file) {
    const head = (0,transport_file/* readAt */.m6)(file, 0, signature/* SIGNATURE_BYTES */.tM);
    if (isLibraryHeader(head))
        return;
    throw (0,signature/* describeForeignFile */.Ew)(head) ?? describeOtherFile(head.toString('latin1'));
}
function describeOtherFile(head) {
    if (head.length < 48 && 'HEADER RECORD*******LIB'.startsWith(head.slice(0, 23)))
        return (0,transport_file/* truncated */.ps)('within its headers');
    if (head.startsWith('PAR1'))
        return misnamed('a Parquet file', '.parquet');
    if (/^(\xef\xbb\xbf)?\s*\{\s*"/.test(head))
        return misnamed('JSON', '.json or .ndjson');
    if (/^(\xef\xbb\xbf)?"?STUDYID"?[,;\t]/i.test(head))
        return misnamed('delimited text', '.csv');
    // "HEADER" in EBCDIC.
    if (head.startsWith('\xc8\xc5\xc1\xc4\xc5\xd9')) {
        return new reader/* UnreadableFile */.i('The file was translated to EBCDIC.', 'Copy it from the mainframe again, in binary mode.');
    }
    return new reader/* UnreadableFile */.i('The file is not a SAS transport file: it has no LIBRARY header.', signature/* EXPORT_AGAIN */._M);
}
function misnamed(format, extension) {
    return new reader/* UnreadableFile */.i(`The file is ${format}, not a SAS transport file.`, `To validate it as it is, end its name in ${extension}. ${signature/* EXPORT_AGAIN */._M}`);
}
function toContent(members, file, sizeBytes) {
    const problems = [];
    const datasets = members.map((member, position) => {
        const { header, recordCount, variables, columns, byteLengths } = member;
        const names = variables.map(({ name }) => name);
        // The file's name cannot stand for several datasets.
        const isNamedApart = members.length > 1 && header.name !== '';
        const dataset = new data_dataset/* Dataset */.jG({
            name: isNamedApart ? header.name : (0,dataset_name/* chooseDatasetName */.j)(file, header.name, names),
            label: header.label,
            recordCount,
            variables,
            columns,
            source: {
                file,
                format: header.version === 5 ? 'xpt5' : 'xpt8',
                sizeBytes,
                memberName: header.name,
                ...(byteLengths.size > 0 && { byteLengths }),
            },
        });
        const faults = [...(position === 0 ? fileFaults(members, sizeBytes) : []), ...memberFaults(member)];
        for (const fault of faults)
            problems.push({ kind: 'malformed', file, dataset: dataset.name, ...fault });
        return dataset;
    });
    return { datasets, problems };
}

;// CONCATENATED MODULE: ./src/read/file.ts







/**
 * Reads a file with the reader for its extension. Whatever is wrong with the file becomes an 'unreadable' problem, so
 * that it never stops the others; a fault of our own still rejects.
 */
async function readDatasetFile(input, options, reader) {
    const { dataset, extension } = (0,file_name/* parseFileName */.Px)(input.file);
    try {
        const { datasets, problems } = await (reader ?? (await readerFor(extension, input)))(input, options);
        return { datasets, problems: problems.map(worded) };
    }
    catch (error) {
        return {
            datasets: [],
            problems: [worded({ kind: 'unreadable', file: input.file, dataset, ...whyUnreadable(error) })],
        };
    }
}
function worded(problem) {
    return { ...problem, fix: (0,signature/* forDataset */.Ml)(problem.fix, problem.dataset) };
}
async function readerFor(extension, input) {
    switch (extension) {
        case 'xpt':
            return readXpt;
        case 'json':
        case 'ndjson':
        case 'dsjc':
            return (await __webpack_require__.e(/* import() */ 4794).then(__webpack_require__.bind(__webpack_require__, 4794))).readDatasetJson;
        case 'csv':
        case 'tsv':
            return (await Promise.all(/* import() */[__webpack_require__.e(9081), __webpack_require__.e(8467)]).then(__webpack_require__.bind(__webpack_require__, 8467))).readCsv;
        case 'parquet':
            return (await __webpack_require__.e(/* import() */ 5359).then(__webpack_require__.bind(__webpack_require__, 5359))).readParquet;
        default:
            throw describeForeignFormat((0,external_node_path_.basename)(input.file));
    }
}
/** The cause and cure of a failure to read. Any other error is thrown again. */
function whyUnreadable(error) {
    if (error instanceof reader/* UnreadableFile */.i) {
        return { message: error.message, fix: error.fix, ...(error.line !== undefined && { line: error.line }) };
    }
    if (!(0,system_error/* isSystemError */.O)(error))
        throw error;
    return {
        message: `The file could not be read (${(0,system_error/* describeSystemError */.Z)(error)}).`,
        fix: 'Check that it is an ordinary file which this user may read, and that no program is still writing it.',
    };
}


/***/ }),

/***/ 7689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ valueDecoder)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8124);



/** Bytes 0x80 to 0x9F, the only ones where Windows-1252 is not Latin-1. Some versions of Node decode them as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
/**
 * Decodes one value at a time, so that a file may mix encodings: UTF-8 where the bytes are that, otherwise
 * Windows-1252. Given a WHATWG label, it uses that encoding alone. A character that was cut short becomes U+FFFD.
 */
function valueDecoder(encoding) {
    if (encoding === undefined)
        return decodeUtf8OrWindows1252;
    const decoder = decoderFor(encoding);
    return decoder.encoding === 'windows-1252' ? decodeWindows1252 : (bytes) => decoder.decode(bytes);
}
function decoderFor(encoding) {
    try {
        return new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder(encoding, { ignoreBOM: true });
    }
    catch {
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The encoding ${JSON.stringify(encoding)} is not known. ` +
            'Use a WHATWG label such as utf-8, windows-1252, shift_jis, euc-kr or gb18030.');
    }
}
function decodeUtf8OrWindows1252(bytes) {
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || isCutUtf8(bytes) ? asBuffer(bytes).toString('utf8') : decodeWindows1252(bytes);
}
/**
 * Whether this is UTF-8 that a length limit cut inside its last character. It takes an earlier multibyte character
 * to tell, because "café" in Windows-1252 also ends in what would be a lead byte.
 */
function isCutUtf8(bytes) {
    const lead = bytes.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
    const announced = Math.clz32(~((bytes[lead] ?? 0) << 24));
    if (announced < 2 || announced > 4 || bytes.length - lead >= announced)
        return false;
    const whole = bytes.subarray(0, lead);
    return !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(whole) && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(whole);
}
function decodeWindows1252(bytes) {
    if (!bytes.some((byte) => byte >= 0x80 && byte <= 0x9f))
        return asBuffer(bytes).toString('latin1');
    const utf16 = Buffer.allocUnsafe(2 * bytes.length);
    for (let i = 0; i < bytes.length; i++) {
        const byte = bytes[i] ?? 0;
        const unit = byte >= 0x80 && byte <= 0x9f ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte;
        utf16[2 * i] = unit & 0xff;
        utf16[2 * i + 1] = unit >> 8;
    }
    return utf16.toString('utf16le');
}
function asBuffer(bytes) {
    return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}


/***/ }),

/***/ 8738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ declaredTypes)
/* harmony export */ });
/* harmony import */ var _data_dataset_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9724);
/* harmony import */ var _data_define_lookup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7660);


/** The types for a format that has none: define.xml's, failing that the standard's. */
function declaredTypes(define, standard) {
    return (name, names) => {
        const outline = (0,_data_dataset_js__WEBPACK_IMPORTED_MODULE_0__/* .emptyDataset */ .wQ)(name, names);
        const spec = standard?.describe(outline);
        return names.map((variable) => {
            const defined = define ? (0,_data_define_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .variableOf */ .Qn)(define, outline, variable) : undefined;
            return (defined && (0,_data_define_lookup_js__WEBPACK_IMPORTED_MODULE_1__/* .storedType */ .QG)(defined)) ?? spec?.variable(variable)?.type;
        });
    };
}


/***/ }),

/***/ 9007:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ loadGuide),
  C: () => (/* binding */ loadStandard)
});

// EXTERNAL MODULE: ./src/data/remember.ts
var remember = __webpack_require__(8841);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/standard/guides.ts
var guides = __webpack_require__(6780);
// EXTERNAL MODULE: ./src/standard/layout.ts
var standard_layout = __webpack_require__(1603);
// EXTERNAL MODULE: ./src/data/nearest.ts
var nearest = __webpack_require__(6666);
// EXTERNAL MODULE: ./src/standard/terminology.ts
var standard_terminology = __webpack_require__(2706);
;// CONCATENATED MODULE: ./src/standard/sponsor-codelists.ts



/** A release with the sponsor's own codelists and added terms. A name that leads nowhere is a UsageError. */
function withSponsorCodelists(published, overrides) {
    const configured = Object.entries(overrides.codelists ?? {});
    const assigned = Object.entries(overrides.variables ?? {}).flatMap(([variable, { codelist }]) => typeof codelist === 'string' ? [{ variable, codelist }] : []);
    if (configured.length === 0 && assigned.length === 0)
        return published;
    const publishedIds = published.index().flatMap(({ code, shortName }) => [shortName, code]);
    const own = configured.filter(([id]) => !publishedIds.includes(id));
    const ids = [...own.map(([id]) => id), ...publishedIds];
    for (const { variable, codelist } of assigned) {
        if (ids.includes(codelist))
            continue;
        throw new usage_error/* UsageError */.e(`overrides.variables gives ${variable} the codelist "${codelist}", which is neither in terminology ` +
            `${published.release} nor under overrides.codelists.${(0,nearest/* didYouMean */.a)(codelist, ids)}`);
    }
    for (const [id] of own) {
        if (assigned.some(({ codelist }) => codelist === id))
            continue;
        throw new usage_error/* UsageError */.e(`overrides.codelists has "${id}", which is not in terminology ${published.release}, and no variable under ` +
            `overrides.variables uses it.${(0,nearest/* didYouMean */.a)(id, publishedIds)}`);
    }
    const extended = published.index().map((heading) => {
        const changes = configured
            .filter(([id]) => id === heading.code || id === heading.shortName)
            .map(([, change]) => change);
        return {
            ...heading,
            isExtensible: changes.findLast(({ extensible }) => extensible !== undefined)?.extensible ?? heading.isExtensible,
            readTerms() {
                const terms = published.codelist(heading.code)?.terms ?? new Map();
                return [...terms.values(), ...changes.flatMap(sponsorTerms).filter(({ value }) => !terms.has(value))];
            },
        };
    });
    return (0,standard_terminology/* createTerminology */.sR)(published.release, [...extended, ...own.map(([id, list]) => ownCodelist(id, list))]);
}
function ownCodelist(name, list) {
    return {
        code: name,
        shortName: name,
        name,
        isExtensible: list.extensible ?? false,
        readTerms: () => sponsorTerms(list),
    };
}
function sponsorTerms({ terms }) {
    return terms.map((value) => ({ value, code: '', synonyms: [] }));
}

// EXTERNAL MODULE: ./src/data/domain.ts
var domain = __webpack_require__(146);
;// CONCATENATED MODULE: ./src/standard/sponsor-variables.ts





/** A sponsor's overrides of variables and keys, checked against the standard so that no misspelt one is lost. */
class SponsorVariables {
    #changes;
    #keys;
    #terminology;
    constructor(guide, terminology, { variables = {}, keys = {} }) {
        this.#terminology = terminology;
        this.#changes = Object.entries(variables).map(([path, change]) => {
            const [, target, name] = /^(\w+)\.((?:--)?\w+)$/.exec(path.toUpperCase()) ?? [];
            if (target === undefined || name === undefined) {
                throw new usage_error/* UsageError */.e(`overrides.variables has "${path}". Write a domain and a variable, such as DM.ARMNRS.`);
            }
            return { ...change, target, published: findPublished(guide, target, name, 'overrides.variables') };
        });
        this.#keys = new Map(Object.entries(keys).map(([spelling, names]) => {
            const target = spelling.toUpperCase();
            if (names.length === 0)
                throw new usage_error/* UsageError */.e(`overrides.keys gives ${target} no variables.`);
            return [target, names.map((name) => findPublished(guide, target, name.toUpperCase(), 'overrides.keys').name)];
        }));
    }
    keys(dataset) {
        return targetsOf(dataset)
            .map((target) => this.#keys.get(target))
            .findLast((keys) => keys !== undefined);
    }
    apply(layout, dataset) {
        return targetsOf(dataset)
            .flatMap((target) => this.#changes.filter((change) => change.target === target))
            .reduce((changed, change) => this.#applyOne(changed, change), layout);
    }
    #applyOne(layout, { published, core, label, codelist }) {
        const current = (0,standard_layout/* variableFinder */.D$)(layout)(published.name) ?? { ...published, core: 'Perm' };
        const code = typeof codelist === 'string' ? this.#terminology.codelist(codelist)?.code : undefined;
        const changed = {
            ...current,
            core: core ?? current.core,
            label: label ?? current.label,
            codelists: codelist === undefined ? current.codelists : code === undefined ? [] : [code],
            ...(codelist !== undefined && { hasSponsorCodelist: true }),
        };
        const isSame = ({ name }) => name === changed.name;
        const modelVariables = layout.modelVariables.map((variable) => (isSame(variable) ? changed : variable));
        if (layout.variables.some(isSame)) {
            const variables = layout.variables.map((variable) => (isSame(variable) ? changed : variable));
            return { ...layout, variables, modelVariables };
        }
        // The sponsor has adopted a variable that the guide does not list: it goes where the model has it, or last.
        const position = modelVariables.findIndex(isSame);
        const earlier = new Set(modelVariables.slice(0, position).map(({ name }) => name));
        const at = position < 0 ? layout.variables.length : layout.variables.findLastIndex(({ name }) => earlier.has(name)) + 1;
        return { ...layout, variables: layout.variables.toSpliced(at, 0, changed), modelVariables };
    }
}
/** The names under which a dataset can be configured, the most specific last. */
function targetsOf({ name, domain, qualifies }) {
    return [...new Set([...(qualifies === null ? [] : ['SUPPQUAL']), domain, name])];
}
function findPublished(guide, target, name, setting) {
    const identity = (0,domain/* domainByName */.BD)(target);
    const resolved = (0,standard_layout/* withPrefix */.Fe)(name, identity.prefix);
    // A custom domain's class is not known before its data is, so each class is tried.
    const layoutsIn = (version) => [[], ['TRT'], ['TERM'], ['TESTCD', 'OBJ']].map((topics) => {
        const has = (variable) => topics.some((topic) => variable === identity.prefix + topic);
        return (0,standard_layout/* layOut */.v8)(version, { name: target, ...identity, has });
    });
    const own = layoutsIn(guide);
    const findIn = (layouts) => layouts.map((layout) => (0,standard_layout/* variableFinder */.D$)(layout)(resolved)).find((variable) => variable !== undefined);
    // A guide to which a standard domain is custom would let the variables of any class pass.
    const couldVouch = (layout) => !layout.isCustom || own.some(({ isCustom }) => isCustom);
    const found = findIn(own) ?? findIn(guides/* GUIDES */.oh.toReversed().flatMap(layoutsIn).filter(couldVouch));
    if (found)
        return found;
    const known = own.flatMap(({ variables, modelVariables }) => [...variables, ...modelVariables]);
    const hint = (0,nearest/* didYouMean */.a)(resolved, known.map((variable) => variable.name));
    throw new usage_error/* UsageError */.e(`${setting} names ${resolved} in ${target}, but no bundled guide or model allows it there.${hint}`);
}

;// CONCATENATED MODULE: ./src/standard/load.ts







function loadStandard(options = {}) {
    return loadGuide((0,guides/* findGuide */.af)(options.standard ?? guides/* DEFAULT_GUIDE */.FI.id), options);
}
/** As `loadStandard`, for a guide that is already chosen. */
function loadGuide({ guide, declared }, options) {
    const family = guide.terminologyFamily;
    const { terminology: wanted = (0,standard_terminology/* defaultRelease */.f4)(family), overrides = {} } = options;
    if (typeof wanted === 'string' && (0,standard_terminology/* releaseDateIn */.nR)(wanted) !== wanted) {
        throw new usage_error/* UsageError */.e(`"${wanted}" is not the date of a terminology release, such as ${(0,standard_terminology/* defaultRelease */.f4)(family)}.`);
    }
    const published = typeof wanted === 'string' ? (0,standard_terminology/* bundledTerminology */.aL)(family, (0,standard_terminology/* nearestRelease */.K3)(family, wanted)) : wanted;
    const terminology = withSponsorCodelists(published, overrides);
    const sponsor = new SponsorVariables(guide, terminology, overrides);
    const specs = new WeakMap();
    let otherReleases;
    return {
        name: guide.name,
        version: guide.version,
        declared,
        modelVersion: guide.modelVersion,
        terminology,
        standsInFor: typeof wanted === 'string' && wanted !== published.release ? wanted : null,
        isReleaseAssumed: options.terminology === undefined,
        domains: [...(0,standard_layout/* guideDatasetTables */.oh)(guide).map(({ name }) => name), standard_layout/* CONVENTIONAL_LABS */.C8].sort(),
        describe: (dataset) => specs.get(dataset) ?? (0,remember/* remember */.k)(specs, dataset, () => describe(guide, sponsor, dataset)),
        isAtLeast: (version) => (0,guides/* compareVersions */.Zy)(guide.version, version) >= 0,
        otherReleases: () => (otherReleases ??= (0,standard_terminology/* bundledReleases */.fb)(family)
            .filter((release) => release !== published.release)
            .map((release) => (0,standard_terminology/* bundledTerminology */.aL)(family, release))),
    };
}
function describe(guide, sponsor, dataset) {
    const layout = sponsor.apply((0,standard_layout/* layOut */.v8)(guide, dataset), dataset);
    const find = (0,standard_layout/* variableFinder */.D$)(layout);
    const keys = sponsor.keys(dataset);
    const laterGuides = guides/* GUIDES */.oh.filter(({ name, version }) => name === guide.name && (0,guides/* compareVersions */.Zy)(version, guide.version) > 0);
    const laterFinders = new Map();
    const findIn = (later) => (0,remember/* remember */.k)(laterFinders, later, () => (0,standard_layout/* variableFinder */.D$)((0,standard_layout/* layOut */.v8)(later, dataset)));
    return {
        class: layout.class,
        label: layout.label,
        isCustom: layout.isCustom,
        variables: layout.variables,
        modelVariables: layout.modelVariables,
        keys: keys ? { variables: keys, origin: 'configuration' } : { variables: layout.keys, origin: 'default' },
        variable: (name) => find(dataset.resolve(name)),
        laterVersionWith(name) {
            const resolved = dataset.resolve(name);
            return find(resolved) ? undefined : laterGuides.find((later) => findIn(later)(resolved))?.version;
        },
    };
}


/***/ })

};
