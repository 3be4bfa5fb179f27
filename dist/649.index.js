export const id = 649;
export const ids = [649];
export const modules = {

/***/ 649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withoutValues: () => (/* binding */ withoutValues)
/* harmony export */ });
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8841);


/** The terms nearest to a wrong value give it away: "Did you mean "PLACEBO"?" beside a record's number unblinds it. */
const SUGGESTION = / ?Did you mean ".*?"\?(?= [A-Z]|$)/gs;
/** The same report with no subject id and no cell value. Counts, names, record numbers and lines stay. */
function withoutValues(report) {
    const mask = subjectMask(report);
    return {
        ...report,
        studies: report.studies.map(({ comparison, ...study }) => ({
            ...study,
            results: study.results.map((result) => redactResult(result, mask)),
            // An exception may quote the value that it choked on.
            crashed: study.crashed.map((crash) => ({ ...crash, reason: 'the cause is withheld, as it may quote a value' })),
            comparison: comparison && {
                ...comparison,
                fixed: comparison.fixed.map((result) => redactResult(result, mask)),
                diff: comparison.diff.map(redactDiff),
            },
        })),
        // The subject of an unused waiver is in no finding, so it could not be masked.
        waivers: report.waivers.map((waiver) => ({
            ...waiver,
            reason: waiver.status === 'unused' ? '(withheld)' : mask(waiver.reason),
        })),
    };
}
function redactResult(result, mask) {
    const redact = ({ waiver, ...location }) => ({
        ...location,
        values: {},
        keys: {},
        expected: null,
        ...(waiver && { waiver: { ...waiver, reason: mask(waiver.reason) } }),
    });
    const isAboutNames = result.locations.length > 0 && result.locations.every(({ record }) => record === null);
    return {
        ...result,
        fixSuggestion: isAboutNames ? result.fixSuggestion : result.fixSuggestion.replace(SUGGESTION, ''),
        waiverReasons: result.waiverReasons.map(mask),
        locations: result.locations.map(redact),
    };
}
function redactDiff(diff) {
    return { ...diff, subjects: { ...diff.subjects, gained: [], lost: [] }, cells: [] };
}
/** A waiver's reason is free text, and often names its subject. This hides the subjects that the report knows of. */
function subjectMask({ studies, waivers }) {
    const results = studies.flatMap((study) => [...study.results, ...(study.comparison?.fixed ?? [])]);
    if (waivers.length === 0 && results.every(({ waiverReasons }) => waiverReasons.length === 0))
        return (text) => text;
    const subjects = new Set();
    for (const { locations } of results)
        for (const { values } of locations)
            for (const name of _data_domain_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBJECT_VARIABLES */ .Fs)
                if (values[name])
                    subjects.add(String(values[name]));
    const masked = new Map();
    const hide = (text) => [...subjects]
        .filter((subject) => text.includes(subject))
        .sort((a, b) => b.length - a.length)
        .reduce((rest, subject) => rest.replaceAll(subject, '(subject)'), text);
    return (text) => (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(masked, text, () => hide(text));
}


/***/ })

};
