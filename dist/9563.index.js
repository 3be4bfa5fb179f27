export const id = 9563;
export const ids = [9563];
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

/***/ 9563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runTerminology: () => (/* binding */ runTerminology)
/* harmony export */ });
/* harmony import */ var _config_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1066);
/* harmony import */ var _data_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6666);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5668);
/* harmony import */ var _report_text_page_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3593);
/* harmony import */ var _standard_catalogue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8900);
/* harmony import */ var _standard_nci_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(115);







async function runTerminology(id, flags, terminal) {
    const terminology = open(flags, terminal.cwd);
    const page = new _report_text_page_js__WEBPACK_IMPORTED_MODULE_2__/* .Page */ .YW(terminal.styleOf());
    const facts = { release: terminology.release, ...show(page, terminology, id, flags.find) };
    await (flags.format === 'json' ? terminal.writeJson(facts) : terminal.write(page.toString()));
}
function open({ ct, family }, cwd) {
    if (ct === undefined)
        return (0,_standard_catalogue_js__WEBPACK_IMPORTED_MODULE_3__/* .bundledTerminology */ .aL)(family ?? 'sdtm');
    const [, prefix, date] = /^(?:([a-z-]+)ct-)?(\d{4}-\d\d-\d\d)$/.exec(ct.toLowerCase()) ?? [];
    if (date === undefined)
        return (0,_standard_nci_js__WEBPACK_IMPORTED_MODULE_4__/* .readNciTerminology */ ._q)((0,_config_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .onDisk */ .FC)(cwd, ct));
    const implied = _standard_catalogue_js__WEBPACK_IMPORTED_MODULE_3__/* .TERMINOLOGY_FAMILIES */ .t4.find((each) => prefix ? each === prefix : (0,_standard_catalogue_js__WEBPACK_IMPORTED_MODULE_3__/* .bundledReleases */ .fb)(each).includes(date));
    return (0,_standard_catalogue_js__WEBPACK_IMPORTED_MODULE_3__/* .bundledTerminology */ .aL)(family ?? implied ?? 'sdtm', date);
}
function show(page, terminology, id, find) {
    const { release } = terminology;
    const all = () => terminology.index().flatMap(({ code }) => terminology.codelist(code) ?? []);
    if (id === undefined)
        return find === undefined ? showIndex(page, terminology) : showMatches(page, search(all(), find), find, release);
    const codelist = terminology.codelist(id) ?? terminology.codelist(id.toUpperCase()) ?? byName(terminology, id);
    if (codelist && find === undefined)
        return showCodelist(page, codelist, release);
    if (codelist && find !== undefined)
        return showMatches(page, search([codelist], find), find, release);
    const matches = find === undefined ? search(all(), id) : [];
    if (matches.length > 0)
        return showMatches(page, matches, id, release);
    const hint = (0,_data_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(id, terminology.index().map(({ shortName }) => shortName));
    throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e(`Terminology ${release} has no codelist${find === undefined ? ' or term' : ''} "${id}".${hint}`);
}
function byName(terminology, name) {
    const heading = terminology.index().find((each) => each.name.toLowerCase() === name.toLowerCase());
    return heading && terminology.codelist(heading.code);
}
/** Terms that are the text, in any letter case, come before those that only hold it. */
function search(codelists, text) {
    const wanted = text.toLowerCase();
    const matches = codelists.flatMap((codelist) => [...codelist.terms.values()].flatMap((term) => {
        const names = [term.value, ...term.synonyms].map((name) => name.toLowerCase());
        const isExact = names.includes(wanted) || term.code.toLowerCase() === wanted;
        return isExact || names.some((name) => name.includes(wanted)) ? { codelist, term, isExact } : [];
    }));
    return matches.sort((a, b) => Number(b.isExact) - Number(a.isExact));
}
function showIndex(page, terminology) {
    const codelists = terminology.index();
    const rows = codelists.map(({ code, shortName, isExtensible, name }) => [
        code,
        shortName,
        isExtensible ? 'Yes' : 'No',
        name,
    ]);
    page.table([(0,_report_text_page_js__WEBPACK_IMPORTED_MODULE_2__/* .titles */ .YC)('Code', 'Codelist', 'Extensible', 'Name'), ...rows]);
    page.gap().line(`${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .counted */ .hS)(rows.length, 'codelist')} in terminology ${terminology.release}.`);
    return { codelists };
}
function showCodelist(page, { code, shortName, name, isExtensible, terms }, release) {
    const facts = [name, code, isExtensible ? 'extensible' : 'not extensible', (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .counted */ .hS)(terms.size, 'term'), release];
    page
        .heading(shortName, (0,_report_text_page_js__WEBPACK_IMPORTED_MODULE_2__/* .ink */ .Pw)(`  ${facts.join(' · ')}`, 'dim'))
        .gap()
        .table([(0,_report_text_page_js__WEBPACK_IMPORTED_MODULE_2__/* .titles */ .YC)('Code', 'Value [synonyms]'), ...[...terms.values()].map((term) => [term.code, describeTerm(term)])]);
    return { code, shortName, name, isExtensible, terms: [...terms.values()] };
}
function showMatches(page, matches, text, release) {
    const rows = matches.map(({ codelist, term }) => [codelist.shortName, term.code, describeTerm(term)]);
    if (rows.length > 0)
        page.table([(0,_report_text_page_js__WEBPACK_IMPORTED_MODULE_2__/* .titles */ .YC)('Codelist', 'Code', 'Value [synonyms]'), ...rows]);
    page.gap().line(`${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .counted */ .hS)(rows.length, 'term matches', 'terms match')} "${text}" in terminology ${release}.`);
    return {
        matches: matches.map(({ codelist, term }) => ({
            codelist: codelist.shortName,
            codelistCode: codelist.code,
            ...term,
        })),
    };
}
function describeTerm({ value, synonyms }) {
    return synonyms.length > 0 ? `${value}  [${synonyms.join('; ')}]` : value;
}


/***/ }),

/***/ 7184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/** A whole file that a person saved: editors and Excel write UTF-16, UTF-8 with a byte order mark, or Windows-1252. */
function decodeText(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return new TextDecoder('utf-16le').decode(bytes);
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return new TextDecoder('utf-16be').decode(bytes);
    try {
        return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    }
    catch {
        // Streaming avoids a fast path in some versions of Node that reads 0x80 to 0x9F as Latin-1.
        return new TextDecoder('windows-1252').decode(bytes, { stream: true });
    }
}


/***/ }),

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


/***/ }),

/***/ 8900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sz: () => (/* binding */ MODEL_VERSIONS),
/* harmony export */   aL: () => (/* reexport safe */ _terminology_js__WEBPACK_IMPORTED_MODULE_3__.aL),
/* harmony export */   at: () => (/* binding */ guideDatasets),
/* harmony export */   bw: () => (/* binding */ modelVariables),
/* harmony export */   f4: () => (/* reexport safe */ _terminology_js__WEBPACK_IMPORTED_MODULE_3__.f4),
/* harmony export */   fb: () => (/* reexport safe */ _terminology_js__WEBPACK_IMPORTED_MODULE_3__.fb),
/* harmony export */   ok: () => (/* binding */ bundledGuides),
/* harmony export */   t4: () => (/* reexport safe */ _terminology_js__WEBPACK_IMPORTED_MODULE_3__.t4)
/* harmony export */ });
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5668);
/* harmony import */ var _guides_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6780);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1603);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5384);
/* harmony import */ var _terminology_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2706);






/** The versions of the SDTM model that are bundled. */
const MODEL_VERSIONS = ['1.2', '1.3', '1.4', '1.5', '1.6', '1.7', '1.8', '2.0'];
function bundledGuides() {
    return _guides_js__WEBPACK_IMPORTED_MODULE_0__/* .GUIDES */ .oh;
}
/** The datasets of a standard such as "sdtmig-3.4", in the guide's order, and then those of its supplements. */
function guideDatasets(standard) {
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .guideDatasetTables */ .oh)((0,_guides_js__WEBPACK_IMPORTED_MODULE_0__/* .findGuide */ .af)(standard).guide);
}
/**
 * A model's variables by class (EVENTS, with its identifiers and timing variables) and by dataset (DM). Two further
 * tables hold what all classes share (GENERAL OBSERVATIONS) and APID and its kin (ASSOCIATED PERSONS).
 */
function modelVariables(version) {
    if (!MODEL_VERSIONS.includes(version)) {
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(`SDTM ${version} is not a bundled model. Choose ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(MODEL_VERSIONS, 'or')}.`);
    }
    return [...(0,_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .modelTables */ .$q)(version).values()];
}


/***/ }),

/***/ 115:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _q: () => (/* binding */ readNciTerminology),
/* harmony export */   m6: () => (/* binding */ familiesOf)
/* harmony export */ });
/* unused harmony export parseNciTerminology */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_decode_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7184);
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8841);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5668);
/* harmony import */ var _terminology_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2706);







/** The columns that are read. NCI's file also has "CDISC Definition" and "NCI Preferred Term". */
const COLUMNS = [
    'Code',
    'Codelist Code',
    'Codelist Extensible (Yes/No)',
    'Codelist Name',
    'CDISC Submission Value',
    'CDISC Synonym(s)',
];
/** NCI quotes nothing and leaves quotation marks in its text; a spreadsheet that saves the file quotes whole fields. */
const QUOTED_FIELD = /(?<=^|\t)"([^"\t]*(?:""[^"\t]*)*)"(?=\t|$)/gm;
/** A codelist that only its own family has: TSPARMCD, STSPRMCD, STDNAM and DATEFL. */
const TELLTALES = [
    ['sdtm', 'C66738'],
    ['send', 'C90009'],
    ['define-xml', 'C170452'],
    ['adam', 'C81223'],
];
/** Reads a release as NCI EVS publishes it in text. The file holds no date, so that is taken from its name. */
function readNciTerminology(file) {
    let bytes;
    try {
        bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file);
    }
    catch (error) {
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`The terminology file ${file} cannot be read: ${(0,_data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .U)(error)}`);
    }
    return parseNciTerminology((0,_config_decode_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes), file);
}
function parseNciTerminology(text, file) {
    const refuse = (cause) => new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${file} is not controlled terminology in NCI's tab-separated layout: ${cause}. ` +
        'Use the text download from https://evs.nci.nih.gov/ftp1/CDISC/, such as "SDTM Terminology.txt".');
    const [header = '', ...lines] = unquote(text.replace(/^\uFEFF/, '')).split(/\r\n?|\n/);
    const names = header.split('\t').map((name) => name.trim().toLowerCase());
    const positions = COLUMNS.map((column) => names.indexOf(column.toLowerCase()));
    const missing = COLUMNS.filter((column) => !names.includes(column.toLowerCase()));
    if (missing.length > 0)
        throw refuse(whatItIs(text) ?? `its first line lacks ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(missing.map((column) => `"${column}"`))}`);
    const headings = new Map();
    const terms = new Map();
    for (const [i, line] of lines.entries()) {
        if (line.trim() === '')
            continue;
        const fields = line.split('\t');
        const [code = '', parent = '', extensible = '', name = '', value = '', synonyms = ''] = positions.map((at) => fields[at]?.replace(/\s+/g, ' ').trim());
        if (code === '' || value === '')
            throw refuse(`line ${i + 2} has no code or no submission value`);
        if (parent !== '') {
            (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .k)(terms, parent, () => []).push({
                value,
                code,
                synonyms: synonyms.split(/ ?; ?/).filter(Boolean),
            });
        }
        else if (/^(Yes|No|NA|)$/i.test(extensible)) {
            // NCI leaves extensibility open for a few codelists; a value outside those is not certainly wrong.
            headings.set(code, { code, shortName: value, name, isExtensible: extensible.toLowerCase() !== 'no' });
        }
        else {
            throw refuse(`line ${i + 2} says neither Yes nor No to whether codelist ${code} is extensible`);
        }
    }
    const orphan = [...terms.keys()].find((code) => !headings.has(code));
    if (orphan !== undefined)
        throw refuse(`it has terms of codelist ${orphan}, but no line for the codelist itself`);
    if (terms.size === 0)
        throw refuse('it has no terms');
    const sources = [...headings.values()].map((heading) => ({
        ...heading,
        readTerms: () => terms.get(heading.code) ?? [],
    }));
    return (0,_terminology_js__WEBPACK_IMPORTED_MODULE_2__/* .createTerminology */ .sR)((0,_terminology_js__WEBPACK_IMPORTED_MODULE_2__/* .releaseDateIn */ .nR)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file)) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file), sources);
}
/** Whose terminology a release is; empty for an extract that does not show it. */
function familiesOf(terminology) {
    const codes = new Set(terminology.index().map(({ code }) => code));
    return TELLTALES.filter(([, code]) => codes.has(code)).map(([family]) => family);
}
/** A line break within a quoted field becomes a space. */
function unquote(text) {
    return text.replace(QUOTED_FIELD, (_, inner) => inner.replaceAll('""', '"').replace(/[\r\n]+/g, ' '));
}
/** The files that are most often given by mistake. */
function whatItIs(text) {
    if (text.trim() === '')
        return 'it is empty';
    if (text.startsWith('version https://git-lfs'))
        return 'it is a Git LFS pointer, and the checkout needs "lfs: true"';
    if (text.startsWith('PK') || text.startsWith('\xD0\xCF'))
        return 'it is a workbook or an archive';
    if (text.trimStart().startsWith('<'))
        return 'it is XML or HTML';
    return /^\uFEFF?"?Code"?[,;]/.test(text) ? 'its fields are not separated by tabs' : undefined;
}


/***/ })

};
