export const id = 1526;
export const ids = [1526];
export const modules = {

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
