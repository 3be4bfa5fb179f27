export const id = 2794;
export const ids = [2794];
export const modules = {

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   unicodeEscape: () => (/* binding */ unicodeEscape),
/* harmony export */   writeJson: () => (/* binding */ writeJson)
/* harmony export */ });
/** What JSON may hold as it stands, but a terminal or a CI runner would obey. */
const OBEYED = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|\[(?<=##(?:vso)?\[)/gi;
/** JSON that is safe to print. It parses to exactly the value given. */
function writeJson(value) {
    return `${JSON.stringify(value, null, 2).replace(OBEYED, unicodeEscape)}\n`;
}
function unicodeEscape(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}


/***/ })

};
