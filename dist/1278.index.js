export const id = 1278;
export const ids = [1278];
export const modules = {

/***/ 1278:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RecordThreads: () => (/* binding */ RecordThreads)
/* harmony export */ });
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8124);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3764);


/**
 * Codes a member's records on several threads. Each reads all of the records and codes some of the variables, so there
 * are no dictionaries to merge, and the work is shared evenly even where one file is most of the study.
 */
class RecordThreads {
    minBytes;
    #workers;
    /** With less than `minBytes` of its file left, a member is coded on this thread alone. */
    constructor(workers, minBytes) {
        this.minBytes = minBytes;
        this.#workers = workers.map((worker) => new RecordWorker(worker));
    }
    /** Gives what `codeRecords` gives. One call at a time. */
    async codeRecords(file, layout, chunkBytes) {
        if (file.size - layout.start < this.minBytes)
            return (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .codeRecords */ .q)(file, layout, chunkBytes);
        const longestFirst = layout.fields.toSorted((a, b) => b.length - a.length);
        const shareOf = (thread) => longestFirst.filter((_, i) => i % (this.#workers.length + 1) === thread);
        const shares = [
            ...this.#workers.map((worker, i) => worker.code({ file, layout, chunkBytes, fields: shareOf(i) })),
            new Promise((resolve) => resolve((0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .codeRecords */ .q)(file, layout, chunkBytes, shareOf(this.#workers.length)))),
        ];
        // The file must stay open until every thread has left it, and a worker's failure comes before a file's fault.
        await Promise.allSettled(shares);
        const answers = await Promise.all(shares);
        const own = answers.at(-1);
        const columns = new Map();
        answers.forEach((answer, thread) => {
            if (answer?.recordCount !== own?.recordCount)
                return;
            shareOf(thread).forEach((field, i) => columns.set(field, answer?.columns[i]));
        });
        const inOrder = layout.fields.flatMap((field) => columns.get(field) ?? []);
        if (own && inOrder.length === layout.fields.length)
            return { ...own, columns: inOrder };
        // A worker met a fault of the file. Reading it here raises that fault in its own words.
        return (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .codeRecords */ .q)(file, layout, chunkBytes);
    }
    async close() {
        await Promise.all(this.#workers.map((worker) => worker.close()));
    }
}
class RecordWorker {
    #worker;
    #failure;
    constructor(worker) {
        this.#worker = worker;
        this.#failure = new Promise((_, reject) => {
            const fail = (cause) => reject(threadFailure(cause));
            worker.on('error', fail).on('messageerror', fail);
            worker.on('exit', (code) => fail(`it ended with code ${code}`));
        });
        // A failure counts only once the worker is asked for something.
        this.#failure.catch(() => undefined);
    }
    code(share) {
        this.#worker.postMessage(share);
        return Promise.race([this.#failure, new Promise((resolve) => this.#worker.once('message', resolve))]);
    }
    async close() {
        await this.#worker.terminate();
    }
}
/** Has no `code`, so that it is never taken for the system's refusal to read a file. */
function threadFailure(cause) {
    return new Error(`A worker thread failed: ${(0,_data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .describeError */ .U)(cause)}. SDTM_GATE_THREADS=1 reads without one.`, {
        cause,
    });
}


/***/ })

};
