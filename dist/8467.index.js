export const id = 8467;
export const ids = [8467];
export const modules = {

/***/ 7629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IZ: () => (/* binding */ detectDialect),
/* harmony export */   Rm: () => (/* binding */ HEADER_SEARCH_LINES),
/* harmony export */   s0: () => (/* binding */ detectNewline)
/* harmony export */ });
/* harmony import */ var _reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1729);

const DELIMITERS = [',', ';', '\t', '|'];
const IDENTIFIERS = new Set(['STUDYID', 'DOMAIN', 'RDOMAIN', 'USUBJID']);
const NAME = /^[A-Z_]\w*$/;
const NUMBER_OR_DATE = /^[+-]?\d[\d.:T-]*$/;
const HEADER_SEARCH_LINES = 100;
/** Finds the delimiter and the header in the start of a file. */
function detectDialect(head) {
    const newline = detectNewline(head);
    const lines = head.split(newline, HEADER_SEARCH_LINES);
    const declared = /^"?sep=(.)/i.exec(head)?.[1];
    const candidates = declared === undefined ? lines : ['', ...lines.slice(1)];
    const [header] = (declared === undefined ? DELIMITERS : [declared])
        .flatMap((delimiter) => findHeader(candidates, delimiter) ?? [])
        .sort((a, b) => weigh(b) - weigh(a));
    if (!header)
        throw new _reader_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableFile */ .i('The file is empty.', 'Export the dataset again, with a header row.');
    checkHeader(header);
    const skipBytes = lines.slice(0, header.line).reduce((sum, line) => sum + line.length + 1, 0);
    const delimiter = header.delimiter + (isSpaced(lines.slice(header.line), header.delimiter) ? ' ' : '');
    return { delimiter, newline, skipBytes, skipLines: header.line };
}
/** Whether a space follows every delimiter, in the header too. It is then no part of the values. */
function isSpaced(lines, delimiter) {
    const following = lines.flatMap((line) => line
        .replace(/"[^"]*"/g, '""')
        .split(delimiter)
        .slice(1));
    return following.length > 0 && following.every((cell) => cell.startsWith(' '));
}
/** By how the first line ends. */
function detectNewline(head) {
    return /^[^\r\n]*\r+(?![\r\n])/.test(head) ? '\r' : '\n';
}
/** A title fills few cells, and a row of labels above the names has no identifier such as STUDYID. */
function findHeader(lines, delimiter) {
    const rows = lines.map((text, line) => {
        const cells = text.split(delimiter).map((cell) => cell.replaceAll('"', '').trim().toUpperCase());
        return { delimiter, line, cells: cells.filter((cell) => cell !== '') };
    });
    const named = rows.filter(hasIdentifier);
    const candidates = named.length > 0 ? named : rows;
    const widest = Math.max(...candidates.map(({ cells }) => cells.length));
    return candidates.find(({ cells }) => cells.length > widest / 2 || isListOfNames(cells, named.length > 0));
}
function isListOfNames(cells, needsThree) {
    return cells.length >= (needsThree ? 3 : 2) && cells.every((cell) => NAME.test(cell));
}
function hasIdentifier({ cells }) {
    return cells.some((cell) => IDENTIFIERS.has(cell));
}
function weigh(header) {
    const names = header.cells.filter((cell) => NAME.test(cell)).length;
    return (hasIdentifier(header) ? 1e9 : 0) + names * 1e3 + Math.min(header.cells.length, 999);
}
function checkHeader(header) {
    if (hasIdentifier(header))
        return;
    if (header.cells.includes('STUDY IDENTIFIER')) {
        throw new _reader_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableFile */ .i("The header row holds the variables' labels, not their names.", 'Export the dataset with names in the header: in SAS, leave LABEL out of PROC EXPORT.', header.line + 1);
    }
    if (header.cells.some((cell) => NUMBER_OR_DATE.test(cell))) {
        throw new _reader_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableFile */ .i('The file has no header row: its first row holds values, not the names of variables.', 'Export the dataset with the names of its variables in the first row.', header.line + 1);
    }
}


/***/ }),

/***/ 8467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readCsv: () => (/* binding */ readCsv)
/* harmony export */ });
/* harmony import */ var _dataset_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6314);
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7629);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5238);
/* harmony import */ var _sheet_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9081);




/** Reads CSV as people save it. A variable whose type `options.typesOf` does not know is text. */
const readCsv = async (input, options) => {
    const sheet = await (0,_sheet_js__WEBPACK_IMPORTED_MODULE_2__/* .readSheet */ .E)(input, options, { dialectOf: _dialect_js__WEBPACK_IMPORTED_MODULE_1__/* .detectDialect */ .IZ, keepsEmptyRows: false });
    const names = sheet.columns.map(({ spelling }) => spelling.toUpperCase());
    const name = (0,_dataset_name_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseDatasetName */ .j)(input.file, undefined, names);
    const types = options.typesOf?.(name, names) ?? [];
    const variables = sheet.columns.map(({ spelling }, i) => ({
        name: spelling.toUpperCase(),
        type: types[i] ?? 'Char',
        label: null,
        length: null,
    }));
    const faults = (0,_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .ambiguousNa */ .Mo)(sheet.columns.map(({ spelling, cells }, i) => ({ name: spelling.toUpperCase(), type: types[i] ?? 'Char', cells })));
    const { dataset, problems } = (0,_sheet_js__WEBPACK_IMPORTED_MODULE_2__/* .datasetOfSheet */ .t)(input, sheet, { name, label: null, variables, faults });
    return { datasets: [dataset], problems };
};


/***/ })

};
