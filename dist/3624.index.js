export const id = 3624;
export const ids = [3624];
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

/***/ 3624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qy: () => (/* binding */ writeFindings),
/* harmony export */   az: () => (/* binding */ SEVERITY_INKS),
/* harmony export */   mC: () => (/* binding */ describeKeys),
/* harmony export */   on: () => (/* binding */ byDataset)
/* harmony export */ });
/* harmony import */ var _data_grouped_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5814);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5668);
/* harmony import */ var _engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2354);
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9073);
/* harmony import */ var _result_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3032);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(687);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3593);







const SEVERITY_INKS = { ERROR: 'red', WARNING: 'yellow', NOTICE: 'cyan' };
/** How many locations to show where the user set no limit. */
const FEW = { ERROR: 3, WARNING: 3, NOTICE: 1 };
const MAX_KEYS = 3;
const MAX_CITED = 3;
const MAX_LOCATION_LENGTH = 1000;
/** As wide as "  WARNING  ". */
const MARGIN = ' '.repeat(11);
/** The study's findings: by dataset, worst first, and the new ones before those that the base had too. */
function writeFindings(page, study, listsAll) {
    const open = study.results.filter(_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpen */ .nT);
    const section = (title, results) => {
        if (title && results.length > 0)
            page.heading(`── ${title} (${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCount */ .B4)(results.length)}) ──`);
        for (const [name, group] of byDataset(results)) {
            page.heading(name, (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)(describeDataset(study, name), 'dim'));
            const file = study.datasets.find((dataset) => dataset.name === name)?.file;
            for (const alike of byFix(group.map((result) => withoutFile(result, file))))
                writeResults(page, alike, listsAll);
        }
    };
    if ((0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .isCompared */ .uQ)(study)) {
        const [fresh, old] = [open.filter(_result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .isNew */ .BS), open.filter((result) => !(0,_result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .isNew */ .BS)(result))];
        section('New', fresh);
        section('Also in the base', old);
    }
    else
        section('', open);
    const waived = study.results.filter((result) => !(0,_engine_validation_report_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpen */ .nT)(result));
    writeBriefly(page, 'Waived', waived, ({ waiverReasons }) => (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .firstFew */ .Dt)(waiverReasons, MAX_CITED));
    writeBriefly(page, 'Fixed', study.comparison?.fixed ?? [], ({ message }) => message);
}
function headingOf(result) {
    return result.dataset ?? (result.locations[0]?.line ? (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .soleFile */ .Ag)(result) : null) ?? 'The study';
}
/** Results come worst first, so the datasets do too. */
function byDataset(results) {
    return (0,_data_grouped_js__WEBPACK_IMPORTED_MODULE_6__/* .grouped */ .z)(results, headingOf);
}
function describeDataset({ datasets }, name) {
    const dataset = datasets.find((candidate) => candidate.name === name);
    if (!dataset)
        return '';
    return `  ${[dataset.label, (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(dataset.recordCount, 'record'), dataset.file].filter(Boolean).join(' · ')}`;
}
/** The heading names the dataset's file, so a location does only where it has a line there. */
function withoutFile(result, file) {
    const brief = (location) => location.file === file && location.line === null && location.record === null
        ? { ...location, file: null }
        : location;
    return { ...result, locations: result.locations.map(brief) };
}
/** Neighbours that differ only in their variable, and so can share one fix. */
function byFix(results) {
    const kindOf = ({ ruleId, severity, rejectedBy, references, variable, fixSuggestion }) => JSON.stringify([ruleId, severity, rejectedBy, references, variable && fixSuggestion.replaceAll(variable, '')]);
    const runs = [];
    for (const result of results) {
        const run = runs.at(-1);
        if (run?.[0]?.variable && kindOf(run[0]) === kindOf(result))
            run.push(result);
        else
            runs.push([result]);
    }
    return runs;
}
function writeResults(page, alike, listsAll) {
    const [first] = alike;
    if (!first)
        return;
    page.gap();
    for (const result of alike)
        writeResult(page, result, listsAll);
    const rejection = (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRejection */ .xz)(first);
    if (rejection !== null)
        page.hanging(MARGIN, [(0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)(rejection, 'red', 'bold')]);
    const likewise = alike.some(({ fixSuggestion }) => fixSuggestion !== first.fixSuggestion);
    page.hanging([MARGIN, (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)('Fix: ', 'green')], [first.fixSuggestion + (likewise ? ' Likewise for the others.' : '')]);
    const cited = [...first.references.p21, ...first.references.fda].slice(0, MAX_CITED).join(', ');
    page.hanging(MARGIN, [(0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)(cited ? `${first.ruleId} (${cited})` : first.ruleId, 'dim')]);
}
function writeResult(page, result, listsAll) {
    const { severity, affectedCount, locations } = result;
    // Where each place has a message of its own, they read better one to a line than run together.
    const isItemised = locations.length > 1 && locations.every(({ record, message }) => record === null && message);
    const shown = listsAll ? locations : locations.slice(0, isItemised ? FEW.ERROR : FEW[severity]);
    const extent = affectedCount > 1 ? ` (${(0,_result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExtent */ .EF)(result)})` : '';
    page.hanging(['  ', (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)(severity.padEnd(9), SEVERITY_INKS[severity], 'bold')], [isItemised ? `Not met: ${result.ruleDescription}` : result.message, (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)(extent, 'bold')]);
    for (const location of shown) {
        const spans = locationSpans(result, location, isItemised);
        if (spans.length > 0)
            page.hanging([MARGIN, (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)('- ', 'dim')], spans);
    }
    const more = affectedCount - shown.length;
    // More records like those shown are no loss, but more messages are.
    const hint = !listsAll && locations.some(({ message }) => message) ? ' (--max-locations all lists them)' : '';
    if (more > 0 && shown.length > 0)
        page.hanging(MARGIN, [(0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)(`… and ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCount */ .B4)(more)} more${hint}`, 'dim')]);
}
/** Empty where a location has nothing to add to the heading above it. */
function locationSpans(result, location, isItemised) {
    const { record, line, file, waiver, change, message } = location;
    const place = (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .describeLocation */ .lR)({ ...result, dataset: null }, location);
    const isMixed = result.newCount !== null && result.newCount > 0 && result.newCount < result.affectedCount;
    const keys = describeKeys(location.keys, MAX_KEYS);
    const spans = [
        isMixed && change === 'new' && !waiver && (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)('new: ', 'bold'),
        (0,_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .clipped */ .cz)(place, MAX_LOCATION_LENGTH),
        keys !== '' && (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)(` (${keys})`, 'dim'),
        record !== null && line !== null && file !== null && (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)(` at ${file}:${line}`, 'dim'),
        message !== undefined && (isItemised || (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .furtherMessage */ .cL)(result, location) !== null) && `${place && '. '}${message}`,
        waiver !== undefined && (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)(` waived: ${waiver.reason}`, 'dim'),
    ];
    return spans.flatMap((span) => span || []);
}
/** 'LBSEQ 4, LBTESTCD "ALT"'. */
function describeKeys(keys, limit) {
    const named = Object.entries(keys).filter(([name]) => name !== 'STUDYID');
    return named
        .slice(0, limit)
        .map(([name, value]) => `${name} ${(0,_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .clipped */ .cz)((0,_result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .describeValue */ .bp)(value), 60)}`)
        .join(', ');
}
function writeBriefly(page, title, results, explain) {
    if (results.length > 0)
        page.heading(`${title} (${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCount */ .B4)(results.length)})`);
    for (const result of results) {
        const what = `${(0,_result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .describePlace */ .df)(result)}, ${(0,_result_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExtent */ .EF)(result)}: ${explain(result)}`;
        page.hanging(['  ', (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)(result.severity.padEnd(9), 'dim')], [what, (0,_page_js__WEBPACK_IMPORTED_MODULE_4__/* .ink */ .Pw)(` (${result.ruleId})`, 'dim')]);
    }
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
