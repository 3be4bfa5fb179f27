export const id = 8189;
export const ids = [8189];
export const modules = {

/***/ 8189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadDictionaries: () => (/* binding */ loadDictionaries)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _data_dictionaries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3390);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8124);
/* harmony import */ var _system_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5732);




/** Each path is the folder that a release was unpacked into, or one of its files. Rejects with UsageError. */
async function loadDictionaries(paths) {
    const load = async (name, read) => {
        const path = paths[name];
        if (path === undefined)
            return undefined;
        const { Release } = await __webpack_require__.e(/* import() */ 4292).then(__webpack_require__.bind(__webpack_require__, 4292));
        try {
            return await read(new Release(_data_dictionaries_js__WEBPACK_IMPORTED_MODULE_1__/* .DICTIONARY_TITLES */ .Hl[name], (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? path : path.replaceAll('\\', '/')));
        }
        catch (error) {
            if (!(0,_system_error_js__WEBPACK_IMPORTED_MODULE_2__/* .isSystemError */ .O)(error))
                throw error;
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`The ${_data_dictionaries_js__WEBPACK_IMPORTED_MODULE_1__/* .DICTIONARY_TITLES */ .Hl[name]} dictionary in ${path} cannot be read: ${error.message}.`);
        }
    };
    return {
        meddra: await load('meddra', async (release) => (await __webpack_require__.e(/* import() */ 9758).then(__webpack_require__.bind(__webpack_require__, 9758))).readMeddra(release)),
        whodrug: await load('whodrug', async (release) => (await __webpack_require__.e(/* import() */ 6303).then(__webpack_require__.bind(__webpack_require__, 6303))).readWhoDrug(release)),
        loinc: await load('loinc', async (release) => (await Promise.all(/* import() */[__webpack_require__.e(8728), __webpack_require__.e(3274)]).then(__webpack_require__.bind(__webpack_require__, 3274))).readLoinc(release)),
        unii: await load('unii', async (release) => (await __webpack_require__.e(/* import() */ 8092).then(__webpack_require__.bind(__webpack_require__, 8092))).readUnii(release)),
        medrt: await load('medrt', async (release) => (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(7209)]).then(__webpack_require__.bind(__webpack_require__, 7209))).readMedRt(release)),
        snomed: await load('snomed', async (release) => (await __webpack_require__.e(/* import() */ 3489).then(__webpack_require__.bind(__webpack_require__, 3489))).readSnomed(release)),
    };
}


/***/ })

};
