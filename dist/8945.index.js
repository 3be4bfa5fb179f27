export const id = 8945;
export const ids = [8945];
export const modules = {

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 8945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ named),
  runInspect: () => (/* binding */ runInspect)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/data/nearest.ts
var nearest = __webpack_require__(6666);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/read/discovery/workspace.ts
var discovery_workspace = __webpack_require__(9684);
// EXTERNAL MODULE: ./src/read/file-name.ts
var file_name = __webpack_require__(2998);
// EXTERNAL MODULE: ./src/read/file.ts + 6 modules
var file = __webpack_require__(2476);
// EXTERNAL MODULE: ./src/read/text.ts
var read_text = __webpack_require__(7689);
// EXTERNAL MODULE: ./src/read/variable-types.ts
var variable_types = __webpack_require__(8738);
// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
// EXTERNAL MODULE: ./src/report/text/page.ts
var text_page = __webpack_require__(3593);
// EXTERNAL MODULE: ./src/standard/load.ts + 2 modules
var load = __webpack_require__(9007);
// EXTERNAL MODULE: ./src/data/value.ts
var data_value = __webpack_require__(1677);
// EXTERNAL MODULE: ./src/report/printable.ts
var printable = __webpack_require__(9073);
;// CONCATENATED MODULE: ./src/cli/output/records.ts



const CHUNK_LENGTH = 64 * 1024;
/** A longer value runs past its column, so that one does not widen every record. */
const MAX_COLUMN_WIDTH = 60;
/** The elements of a JSON array, one record to a line. */
function jsonRecords(dataset, count) {
    const columns = dataset.variables.map((_, at) => dataset.columnAt(at).map((value) => (0,json.writeJson)(value).trimEnd()));
    return inChunks(count, (row) => `${row > 0 ? ',' : ''}\n    [${columns.map((cells) => cells.at(row)).join(', ')}]`);
}
/** A listing as SAS prints one: records numbered, numbers to the right, and a dot for a missing one. */
function* textRecords(dataset, count) {
    const columns = dataset.variables.map(({ name, type }, at) => {
        const cells = dataset.columnAt(at).map((value) => (value === null ? '.' : (0,printable/* visible */.RK)((0,data_value/* toText */.fE)(value))));
        const widest = cells.values.reduce((most, { length }) => Math.max(most, length), name.length);
        const width = Math.min(widest, MAX_COLUMN_WIDTH);
        const pad = (text) => (type === 'Num' ? text.padStart(width) : text.padEnd(width));
        return { title: pad(name), cells: cells.map(pad) };
    });
    const line = (record, cells) => `${(0,printable/* printable */.g$)([record.padStart(String(count).length), ...cells].join('  ').trimEnd())}\n`;
    yield `\n${line('#', columns.map(({ title }) => title))}`;
    yield* inChunks(count, (row) => line(String(row + 1), columns.map(({ cells }) => cells.at(row))));
}
function* inChunks(count, spell) {
    for (let row = 0; row < count;) {
        let chunk = '';
        while (row < count && chunk.length < CHUNK_LENGTH)
            chunk += spell(row++);
        yield chunk;
    }
}

;// CONCATENATED MODULE: ./src/cli/run/inspect.ts














async function runInspect(typed, flags, terminal) {
    const workspace = new discovery_workspace/* Workspace */.a(terminal.cwd);
    const path = workspace.admit(typed);
    if (!(0,external_node_fs_.statSync)(path).isFile())
        throw new usage_error/* UsageError */.e(`${typed} is not a file. Name one dataset, or define.xml.`);
    const input = workspace.input(path);
    const { extension, rank } = (0,file_name/* parseFileName */.Px)((0,external_node_path_.basename)(path));
    if (extension === 'xml')
        return (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(5114)]).then(__webpack_require__.bind(__webpack_require__, 5114))).inspectDefine(input, flags, terminal);
    if (rank < 0)
        throw new usage_error/* UsageError */.e(`${typed} is not a dataset: its name must end in ${file_name/* READABLE_IN_WORDS */.hn}.`);
    const { datasets, problems } = await read(input, workspace, flags.encoding);
    const sentences = problems.map(({ line, message, fix }) => `${typed}${line ? `:${line}` : ''}: ${message} ${fix}`);
    const [first] = datasets;
    if (!first)
        throw new usage_error/* UsageError */.e(sentences.join('\n') || `${typed} holds no dataset.`);
    for (const sentence of sentences)
        terminal.say(sentence);
    const dataset = flags.dataset === undefined ? first : named(datasets, flags.dataset, typed);
    if (datasets.length > 1 && flags.dataset === undefined)
        terminal.say(`This is ${first.name}. Choose another with --dataset: ${(0,wording/* listed */.KE)(datasets.map(({ name }) => name), 'or')}.`);
    const limit = typeof flags.maxRows === 'number' ? Math.min(flags.maxRows, dataset.recordCount) : dataset.recordCount;
    const rowCount = flags.rows || flags.maxRows !== undefined ? limit : undefined;
    const chunks = flags.format === 'json' ? asJson(dataset, rowCount) : asText(dataset, rowCount, terminal);
    for (const chunk of chunks) {
        await terminal.write(chunk);
        if (terminal.isClosed)
            return;
    }
}
function named(datasets, name, file) {
    const dataset = datasets.find((candidate) => candidate.name.toUpperCase() === name.toUpperCase());
    if (dataset)
        return dataset;
    const names = datasets.map((each) => each.name);
    throw new usage_error/* UsageError */.e(`${file} has no dataset ${name}, only ${(0,wording/* listed */.KE)(names)}.${(0,nearest/* didYouMean */.a)(name, names)}`);
}
/** CSV has no types of its own, and takes them as in a validation: from the files beside it, or the standard. */
async function read(input, workspace, encoding) {
    // An unknown encoding is the user's mistake, and not the file's.
    (0,read_text/* valueDecoder */.e)(encoding);
    if (!(0,file_name/* isCsv */.V9)(input.file))
        return (0,file/* readDatasetFile */.D)(input, { encoding, typesOf: (...names) => (0,variable_types/* declaredTypes */.I)(null, (0,load/* loadStandard */.C)())(...names) });
    const { discoverStudies } = await Promise.all(/* import() */[__webpack_require__.e(6791), __webpack_require__.e(2310)]).then(__webpack_require__.bind(__webpack_require__, 2310));
    const { readStudy } = await Promise.all(/* import() */[__webpack_require__.e(6791), __webpack_require__.e(3957)]).then(__webpack_require__.bind(__webpack_require__, 3957));
    try {
        const [files] = (await discoverStudies([input.path], { root: workspace.root })).studies;
        const content = files && (await readStudy(files, { encoding })).contents.get(input.file);
        if (content)
            return content;
    }
    catch (error) {
        // Data that are no SDTM or SEND, such as ADaM, can still be shown.
        if (!(error instanceof usage_error/* UsageError */.e))
            throw error;
    }
    return (0,file/* readDatasetFile */.D)(input, { encoding, typesOf: (0,variable_types/* declaredTypes */.I)(null, (0,load/* loadStandard */.C)()) });
}
function* asJson(dataset, rowCount) {
    const { name, label, recordCount } = dataset;
    const variables = dataset.variables.map((each) => ({
        name: each.name,
        label: each.label,
        type: each.type,
        length: each.length,
    }));
    const outline = (0,json.writeJson)({ name, label, recordCount, variables });
    if (rowCount === undefined) {
        yield outline;
        return;
    }
    yield `${outline.slice(0, -'\n}\n'.length)},\n  "rows": [`;
    yield* jsonRecords(dataset, rowCount);
    yield '\n  ]\n}\n';
}
function* asText(dataset, rowCount, terminal) {
    const { name, label, recordCount, variables, source } = dataset;
    const facts = [label, (0,wording/* counted */.hS)(recordCount, 'record'), (0,wording/* counted */.hS)(variables.length, 'variable'), source?.format];
    const rows = variables.map((each) => [
        each.name,
        each.type,
        String(each.length ?? ''),
        (each.label ?? '') + (each.format ? ` [${each.format}]` : ''),
    ]);
    const page = new text_page/* Page */.YW(terminal.styleOf())
        .heading(name, (0,text_page/* ink */.Pw)(`  ${facts.filter(Boolean).join(' · ')}`, 'dim'))
        .gap()
        .table([(0,text_page/* titles */.YC)('Variable', 'Type', 'Length', 'Label'), ...rows]);
    yield page.toString();
    if (rowCount !== undefined)
        yield* textRecords(dataset, rowCount);
}


/***/ }),

/***/ 3593:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pw: () => (/* binding */ ink),
/* harmony export */   YC: () => (/* binding */ titles),
/* harmony export */   YW: () => (/* binding */ Page)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9073);


const ink = (text, ...inks) => ({ text, inks });
/** What a line is not broken within: a word, text in quotes, or a variable with its value. Then the blanks after it. */
const WORD = /(?:\(?[A-Z][\w.]{0,31} (?:= |(?=["\d])))?(?:"[^"]{0,60}"|\S)+\s*|\s+/g;
const GAP = '  ';
/** With less room than this, wrapped text is harder to read than text that overflows. */
const MIN_ROOM = 24;
const COLORS = picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(true);
/** Lines for a terminal or a log. Whatever is put on a page stays text: it can be no escape and no workflow command. */
class Page {
    #lines = [];
    #color;
    #width;
    constructor({ color = false, width = Infinity } = {}) {
        this.#color = color;
        this.#width = width;
    }
    line(...spans) {
        return this.hanging([], spans);
    }
    /** `spans` after `lead`, and wrapped so that they stay to the right of it, or `further` still. */
    hanging(lead, spans, further = 0) {
        let line = [lead].flat().map(toInked);
        let column = lengthOf(line);
        const indent = column + further;
        if (this.#width === Infinity || this.#width - indent < MIN_ROOM)
            return this.#add([...line, ...spans.map(toInked)]);
        for (const { text, inks } of spans.map(toInked)) {
            for (const word of text.match(WORD) ?? []) {
                if (column > indent && column + word.trimEnd().length > this.#width) {
                    this.#add(line);
                    [line, column] = [[toInked(' '.repeat(indent))], indent];
                }
                line.push({ text: word, inks });
                column += word.length;
            }
        }
        return this.#add(line);
    }
    /** One empty line between two parts, however often it is asked for. */
    gap() {
        if (this.#lines.at(-1))
            this.#lines.push('');
        return this;
    }
    heading(title, ...more) {
        return this.gap().hanging('', [ink(title, 'bold'), ...more], 2);
    }
    /** Aligned columns. The last one wraps, beside the others or, where they leave no room, below them. */
    table(rows, indent = '') {
        const cells = rows.map((row) => row.map(toInked));
        const widths = [];
        for (const row of cells)
            row.slice(0, -1).forEach(({ text }, at) => (widths[at] = Math.max(widths[at] ?? 0, text.length)));
        for (const row of cells) {
            const lead = row
                .slice(0, -1)
                .flatMap((cell, at) => [cell, ' '.repeat((widths[at] ?? 0) - cell.text.length) + GAP]);
            const [before, last] = [[indent, ...lead].map(toInked), row.slice(-1)];
            const room = this.#width - lengthOf(before);
            if (room >= Math.min(MIN_ROOM, lengthOf(last)))
                this.hanging(before, last);
            else
                this.#add(before).hanging(`${indent}    `, last);
        }
        return this;
    }
    toString() {
        return this.#lines.map((line) => `${line}\n`).join('');
    }
    #add(spans) {
        // Neighbours that no colour will part are escaped together, since a command could be made of both.
        const runs = [];
        for (const span of spans) {
            const [last, inks] = [runs.at(-1), this.#color && span.text.trim() ? span.inks : []];
            if (last?.inks.join() === inks.join())
                last.text += span.text;
            else
                runs.push({ text: span.text, inks });
        }
        while (runs.at(-1)?.text.trim() === '')
            runs.pop();
        const end = runs.at(-1);
        if (end)
            end.text = end.text.trimEnd();
        const painted = runs.map(({ text, inks }) => inks.reduce((so, name) => COLORS[name](so), (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)));
        this.#lines.push(painted.join(''));
        return this;
    }
}
function toInked(span) {
    return typeof span === 'string' ? { text: (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(span), inks: [] } : { ...span, text: (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(span.text) };
}
function lengthOf(spans) {
    return spans.reduce((sum, { text }) => sum + text.length, 0);
}
function titles(...names) {
    return names.map((name) => ink(name, 'dim'));
}


/***/ })

};
