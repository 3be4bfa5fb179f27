export const id = 1314;
export const ids = [1314];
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

/***/ 1314:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runStandards: () => (/* binding */ runStandards)
/* harmony export */ });
/* harmony import */ var _data_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6666);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5668);
/* harmony import */ var _report_text_page_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3593);
/* harmony import */ var _standard_catalogue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8900);
/* harmony import */ var _standard_guides_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6780);






const MODEL = /^sdtm[ _-]?v?([12]\.\d+)$/i;
async function runStandards(first, second, { format }, terminal) {
    const page = new _report_text_page_js__WEBPACK_IMPORTED_MODULE_1__/* .Page */ .YW(terminal.styleOf());
    const facts = first === undefined ? showBundled(page) : showStandard(page, first, second);
    await (format === 'json' ? terminal.writeJson(facts) : terminal.write(page.toString()));
}
function showBundled(page) {
    const guides = (0,_standard_catalogue_js__WEBPACK_IMPORTED_MODULE_2__/* .bundledGuides */ .ok)();
    const releases = _standard_catalogue_js__WEBPACK_IMPORTED_MODULE_2__/* .TERMINOLOGY_FAMILIES */ .t4.map((family) => ({
        family,
        releases: (0,_standard_catalogue_js__WEBPACK_IMPORTED_MODULE_2__/* .bundledReleases */ .fb)(family),
        default: (0,_standard_catalogue_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultRelease */ .f4)(family),
    }));
    const marked = (name, byDefault) => (name === byDefault ? `${name} (default)` : name);
    const guideRows = guides.map(({ id, modelVersion, supplements }) => [
        marked(id, _standard_guides_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_GUIDE */ .FI.id),
        `sdtm-${modelVersion}`,
        supplements.join(', '),
    ]);
    const releaseRows = releases.map((each) => [
        each.family,
        each.releases.map((date) => marked(date, each.default)).join(', '),
    ]);
    const models = _standard_catalogue_js__WEBPACK_IMPORTED_MODULE_2__/* .MODEL_VERSIONS */ .Sz.map((version) => `sdtm-${version}`);
    page.heading('Guides').table([(0,_report_text_page_js__WEBPACK_IMPORTED_MODULE_1__/* .titles */ .YC)('Guide', 'Model', 'With'), ...guideRows], '  ');
    page.heading('Models').hanging('  ', [models.join(', ')]);
    page.heading('Terminology').table(releaseRows, '  ');
    return { guides, defaultGuide: _standard_guides_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_GUIDE */ .FI.id, models, terminology: releases };
}
function showStandard(page, first, second) {
    // The name of a guide or a model has its version in it.
    const isDomainFirst = !/\d|^(sdtm|send|tig|adam)/i.test(first);
    const [typed, domain] = isDomainFirst ? [second ?? guideWith(first), first] : [first, second];
    const model = MODEL.exec(typed)?.[1];
    const guide = model === undefined ? (0,_standard_guides_js__WEBPACK_IMPORTED_MODULE_3__/* .findGuide */ .af)(typed).guide : undefined;
    const id = guide?.id ?? `sdtm-${model ?? ''}`;
    const tables = model === undefined ? (0,_standard_catalogue_js__WEBPACK_IMPORTED_MODULE_2__/* .guideDatasets */ .at)(typed) : (0,_standard_catalogue_js__WEBPACK_IMPORTED_MODULE_2__/* .modelVariables */ .bw)(model);
    if (domain === undefined)
        return showDomains(page, id, tables);
    const table = tableOf(domain, tables);
    if (!table) {
        const hint = (0,_data_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(domain, tables.map(({ name }) => name));
        throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(`${id} has no domain ${domain}.${hint} "sdtm-gate standards ${id}" lists them.`);
    }
    showVariables(page, id, table, guide && (0,_standard_catalogue_js__WEBPACK_IMPORTED_MODULE_2__/* .bundledTerminology */ .aL)(guide.terminologyFamily));
    return { standard: id, ...table };
}
/** Every SUPP-- dataset has the same variables. */
function tableOf(domain, tables) {
    const wanted = domain.toUpperCase();
    return tables.find(({ name }) => name === wanted || (name.startsWith('SUPP') && wanted.startsWith('SUPP')));
}
/** The default guide, or SEND's for a domain that only it has. */
function guideWith(domain) {
    return ([_standard_guides_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_GUIDE */ .FI, _standard_guides_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_SEND_GUIDE */ .A0].find(({ id }) => tableOf(domain, (0,_standard_catalogue_js__WEBPACK_IMPORTED_MODULE_2__/* .guideDatasets */ .at)(id))) ?? _standard_guides_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_GUIDE */ .FI).id;
}
function showDomains(page, id, tables) {
    const rows = tables.map((table) => [table.name, table.class ?? '', table.label]);
    page
        .heading(id)
        .gap()
        .table([(0,_report_text_page_js__WEBPACK_IMPORTED_MODULE_1__/* .titles */ .YC)('Domain', 'Class', 'Label'), ...rows]);
    return {
        standard: id,
        domains: tables.map((table) => ({ name: table.name, class: table.class, label: table.label })),
    };
}
/** A model has neither core designations nor terminology. */
function showVariables(page, id, table, terminology) {
    const shortNames = new Map(terminology?.index().map(({ code, shortName }) => [code, shortName]));
    const rows = table.variables.map(({ name, type, core, role, label, codelists, format, restriction }) => {
        const terms = [...codelists.map((code) => shortNames.get(code) ?? code), format, restriction].filter(Boolean);
        return [name, type, terminology ? core : role, terms.length > 0 ? `${label} [${terms.join(', ')}]` : label];
    });
    const keys = table.keys.length > 0 && `keys ${table.keys.join(', ')}`;
    const facts = [table.label, id, table.class, (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(rows.length, 'variable'), keys].filter(Boolean);
    page
        .heading(table.name, (0,_report_text_page_js__WEBPACK_IMPORTED_MODULE_1__/* .ink */ .Pw)(`  ${facts.join(' · ')}`, 'dim'))
        .gap()
        .table([(0,_report_text_page_js__WEBPACK_IMPORTED_MODULE_1__/* .titles */ .YC)('Variable', 'Type', terminology ? 'Core' : 'Role', 'Label [codelist or format]'), ...rows]);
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


/***/ })

};
