export const id = 3970;
export const ids = [3970];
export const modules = {

/***/ 7649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ childrenNamed),
/* harmony export */   JS: () => (/* binding */ elementsNamed),
/* harmony export */   _z: () => (/* binding */ childNamed),
/* harmony export */   cP: () => (/* binding */ integerOf),
/* harmony export */   ov: () => (/* binding */ translatedText),
/* harmony export */   w4: () => (/* binding */ attributeOf)
/* harmony export */ });
/** Every element with one of these names, wherever it is. */
function elementsNamed({ xml }, ...names) {
    // flatMap copies element by element, which for thousands is many times slower.
    return new Array().concat(...names.map((name) => xml.elements.get(name) ?? []));
}
function childrenNamed(element, name) {
    return element?.children.filter((candidate) => candidate.name === name) ?? [];
}
function childNamed(element, name) {
    return element?.children.find((candidate) => candidate.name === name);
}
/** An attribute's value, or '' if it is absent. */
function attributeOf(element, name) {
    return element?.attributes[name] ?? '';
}
/** An attribute's value if it is a whole number, as XML Schema spells one. */
function integerOf(element, name) {
    const value = attributeOf(element, name);
    return /^\s*\+?\d+\s*$/.test(value) ? Number(value) : null;
}
/** The text of a Description or Decode: the English where there are several languages. */
function translatedText(element) {
    const texts = childrenNamed(element, 'TranslatedText');
    const english = texts.find((text) => /^(en\b|$)/i.test(attributeOf(text, 'xml:lang')));
    return (english ?? texts[0])?.text.trim() ?? '';
}


/***/ }),

/***/ 8145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T9: () => (/* binding */ fileChunks),
/* harmony export */   Uq: () => (/* binding */ openText),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   mI: () => (/* binding */ firstBytes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);


const CHUNK_BYTES = 256 * 1024;
/** Up to `length` bytes of a file. */
async function readBytes(path, start, length) {
    const handle = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(path);
    try {
        const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafeSlow(length), 0, length, start);
        return buffer.subarray(0, bytesRead);
    }
    finally {
        await handle.close();
    }
}
/** The file is opened only when the first chunk is asked for. */
async function* fileChunks(path, chunkBytes = CHUNK_BYTES, start = 0) {
    const chunks = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path, { highWaterMark: chunkBytes, start });
    yield* chunks;
}
/** Opens a file of text whose first bytes are `head`. */
function openText(path, head, chunkBytes) {
    const utf16 = utf16Order(head);
    if (utf16)
        return { chunks: toUtf8(fileChunks(path, chunkBytes), utf16), isUnicode: true };
    const hasMark = head.toString('hex', 0, 3) === 'efbbbf';
    return { chunks: fileChunks(path, chunkBytes, hasMark ? 3 : 0), isUnicode: hasMark };
}
/** By the byte order mark or, without one, by the zero bytes of two ASCII characters. */
function utf16Order(head) {
    const start = head.toString('hex', 0, 4);
    if (/^(?:fffe(?!0000)|(?:[0-7].(?<!00)00){2})/.test(start))
        return 'utf-16le';
    return /^(?:feff|(?:00[0-7].(?<!00)){2})/.test(start) ? 'utf-16be' : undefined;
}
async function* toUtf8(chunks, encoding) {
    const decoder = new TextDecoder(encoding);
    for await (const chunk of chunks)
        yield Buffer.from(decoder.decode(chunk, { stream: true }));
    yield Buffer.from(decoder.decode());
}
/** The first `length` bytes of a stream, or all that it has. */
async function firstBytes(chunks, length) {
    const parts = [];
    let total = 0;
    for await (const chunk of chunks) {
        parts.push(chunk);
        if ((total += chunk.length) >= length)
            break;
    }
    return Buffer.concat(parts, Math.min(total, length));
}


/***/ }),

/***/ 3970:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readDefine: () => (/* binding */ readDefine)
});

// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/read/byte-stream.ts
var byte_stream = __webpack_require__(8145);
// EXTERNAL MODULE: ./src/read/limits.ts
var limits = __webpack_require__(5826);
// EXTERNAL MODULE: ./src/read/reader.ts
var reader = __webpack_require__(1729);
// EXTERNAL MODULE: ./src/read/signature.ts
var signature = __webpack_require__(2826);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/read/text.ts
var read_text = __webpack_require__(7689);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
;// CONCATENATED MODULE: ./src/read/define/syntax-error.ts


const REGENERATE = 'Correct the XML at this line, or generate define.xml again.';
/** An ampersand that starts no reference, or a stretch in which one may stand. */
const BARE_AMPERSAND = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|&(?!#\d+;|#x[\da-fA-F]+;|[A-Za-z_][\w.-]*;)/g;
/** Causes that saxes's own words do not explain. */
const EXPLANATIONS = [
    [
        /^undefined entity/,
        "it uses an entity that is not one of XML's five, and those of a DTD are never expanded",
        'Write the character itself, or a numeric reference such as &#160;.',
    ],
    [
        /declaration must (be|appear) at the start/,
        'something comes before the XML declaration',
        'Remove every blank, line and comment before <?xml.',
    ],
    [
        /^disallowed character(\.| in tag name)/,
        'it has a control character, or a "<" that opens no tag',
        'Remove the control character, or write "<" as &lt;.',
    ],
    [/^unclosed tag/, 'it ends before all its elements are closed', 'The file is cut short: copy or generate it again.'],
];
/** Says why saxes gave up on this text, and where. */
function syntaxError(error, text) {
    const [, position, reason = ''] = /^(?:(\d+):\d+: )?([^]*)$/.exec((0,usage_error/* describeError */.U)(error)) ?? [];
    const line = Number(position ?? 1);
    const notWellFormed = (cause, fix, at) => new reader/* UnreadableFile */.i(`The file is not well-formed XML: ${cause}.`, fix, at);
    const conflict = lineAt(text, text.search(/^<{7} /m));
    if (conflict <= line)
        return notWellFormed('it has the markers of a merge conflict', 'Resolve the conflict.', conflict);
    // After a bare ampersand, saxes reads on to the next semicolon, which may be thousands of lines later.
    const ampersand = lineAt(text, findBareAmpersand(text));
    if (ampersand <= line)
        return notWellFormed('it has a bare "&"', 'Write "&" as &amp;.', ampersand);
    const [, cause, fix] = EXPLANATIONS.find(([pattern]) => pattern.test(reason)) ?? [];
    return notWellFormed(cause ?? reason.replace(/\.$/, '').slice(0, 200), fix ?? REGENERATE, line);
}
function findBareAmpersand(text) {
    for (const match of text.matchAll(BARE_AMPERSAND))
        if (match[0] === '&')
            return match.index;
    return -1;
}
/** The line of a position in the text; Infinity for the -1 of a search that found nothing. */
function lineAt(text, position) {
    if (position < 0)
        return Infinity;
    const lineBreak = /\r\n?|\n/g;
    let line = 1;
    while (lineBreak.test(text) && lineBreak.lastIndex <= position)
        line++;
    return line;
}

;// CONCATENATED MODULE: ./src/read/define/decode.ts




const DECLARED_ENCODING = /^<\?xml[^>]*\sencoding\s*=\s*["']([^"']*)/;
/**
 * The text of an XML file in the encoding that it declares. Where that is wrong or unknown, the file is still read, as
 * UTF-8 if it can be and as Windows-1252 otherwise. `isUnicode` says that it was marked as Unicode, and is now UTF-8.
 */
function decodeXml(bytes, isUnicode) {
    const label = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1] ?? 'utf-8';
    const encoding = encodingNamed(isUnicode ? 'utf-8' : label);
    // The declaration was readable byte by byte, so the file is not in UTF-16 whatever it says.
    if (encoding === null || encoding.startsWith('utf-16')) {
        return { text: bestReading(bytes), fault: { kind: encoding ? 'mismatch' : 'unknown', line: 1 } };
    }
    if (encoding === 'utf-8' && (0,external_node_buffer_.isUtf8)(bytes))
        return { text: bytes.toString(), fault: null };
    const text = (0,read_text/* valueDecoder */.e)(encoding)(bytes);
    const undecodable = text.indexOf('\uFFFD');
    if (undecodable < 0)
        return { text, fault: null };
    const fault = { kind: 'mismatch', line: lineAt(text, undecodable) };
    return { text: encoding === 'utf-8' || (0,external_node_buffer_.isUtf8)(bytes) ? bestReading(bytes) : text, fault };
}
function encodingNamed(label) {
    try {
        return new external_node_util_.TextDecoder(label).encoding;
    }
    catch {
        return null;
    }
}
/** Line by line, since a file that several people edited may have both encodings. */
function bestReading(bytes) {
    const decode = (0,read_text/* valueDecoder */.e)();
    return bytes.toString('latin1').replace(/[\x80-\xff][^\r\n]*/g, (stretch) => decode(Buffer.from(stretch, 'latin1')));
}

// EXTERNAL MODULE: ./src/data/define-xml.ts
var define_xml = __webpack_require__(7649);
;// CONCATENATED MODULE: ./src/read/define/definitions.ts

/** The definitions of one kind, in the file's order and by OID. */
class Definitions {
    all;
    #byOid = new Map();
    constructor(all) {
        this.all = all;
        for (const definition of all)
            if (!this.#byOid.has(definition.oid))
                this.#byOid.set(definition.oid, definition);
    }
    /** What an attribute of this element refers to. */
    at(element, attribute) {
        const oid = (0,define_xml/* attributeOf */.w4)(element, attribute);
        return oid === '' ? null : (this.#byOid.get(oid) ?? null);
    }
}
function isYes(element, attribute) {
    return (0,define_xml/* attributeOf */.w4)(element, attribute).trim().toLowerCase() === 'yes';
}
/** Version 1.0 has def:Label where later ones have a Description. */
function descriptionOf(element) {
    return (0,define_xml/* translatedText */.ov)((0,define_xml/* childNamed */._z)(element, 'Description')) || (0,define_xml/* attributeOf */.w4)(element, 'def:Label').trim();
}
function upperCased(element, attribute) {
    return (0,define_xml/* attributeOf */.w4)(element, attribute).trim().toUpperCase();
}

;// CONCATENATED MODULE: ./src/read/define/supporting.ts


function readSupporting(xml) {
    const all = (...names) => (0,define_xml/* elementsNamed */.JS)({ xml }, ...names);
    const documents = new Definitions(all('def:leaf').map(readDocument));
    const comments = new Definitions(all('def:CommentDef').map((element) => readComment(element, documents)));
    const terminology = new Definitions(all('def:Standard').filter(isTerminology).map(readTerminology));
    const guides = all('def:Standard').filter((element) => !isTerminology(element));
    return {
        standards: new Definitions(guides.length > 0
            ? guides.map((element) => readStandard(element, 'Name', 'Version'))
            : all('MetaDataVersion')
                .filter((element) => (0,define_xml/* attributeOf */.w4)(element, 'def:StandardName') !== '')
                .map((element) => readStandard(element, 'def:StandardName', 'def:StandardVersion'))),
        terminology,
        documents,
        comments,
        methods: new Definitions(all('MethodDef', 'def:ComputationMethod').map((it) => readMethod(it, documents))),
        codelists: new Definitions(all('CodeList').map((element) => readCodelist(element, terminology, comments))),
    };
}
function readDocumentReferences(element, documents) {
    return (0,define_xml/* childrenNamed */.De)(element, 'def:DocumentRef').map((reference) => ({
        line: reference.line,
        document: documents.at(reference, 'leafID'),
        pages: (0,define_xml/* childrenNamed */.De)(reference, 'def:PDFPageRef').map((page) => ({
            line: page.line,
            type: (0,define_xml/* attributeOf */.w4)(page, 'Type'),
            list: (0,define_xml/* attributeOf */.w4)(page, 'PageRefs').trim(),
            first: (0,define_xml/* integerOf */.cP)(page, 'FirstPage'),
            last: (0,define_xml/* integerOf */.cP)(page, 'LastPage'),
        })),
    }));
}
function isTerminology(element) {
    const { Type: type, Name: name } = element.attributes;
    return type === 'CT' || name === 'CDISC/NCI';
}
function readStandard(element, name, version) {
    return {
        oid: (0,define_xml/* attributeOf */.w4)(element, 'OID'),
        line: element.line,
        name: (0,define_xml/* attributeOf */.w4)(element, name).trim(),
        version: (0,define_xml/* attributeOf */.w4)(element, version).trim(),
    };
}
function readTerminology(element) {
    return {
        oid: (0,define_xml/* attributeOf */.w4)(element, 'OID'),
        line: element.line,
        publishingSet: (0,define_xml/* attributeOf */.w4)(element, 'PublishingSet').trim(),
        release: (0,define_xml/* attributeOf */.w4)(element, 'Version').trim(),
    };
}
function readDocument(element) {
    return {
        oid: (0,define_xml/* attributeOf */.w4)(element, 'ID'),
        line: element.line,
        href: (0,define_xml/* attributeOf */.w4)(element, 'xlink:href').trim(),
        title: (0,define_xml/* childNamed */._z)(element, 'def:title')?.text.trim() ?? '',
    };
}
function readComment(element, documents) {
    return {
        oid: (0,define_xml/* attributeOf */.w4)(element, 'OID'),
        line: element.line,
        description: descriptionOf(element) || element.text.trim(),
        documents: readDocumentReferences(element, documents),
    };
}
function readMethod(element, documents) {
    return {
        ...readComment(element, documents),
        name: (0,define_xml/* attributeOf */.w4)(element, 'Name'),
        type: (0,define_xml/* attributeOf */.w4)(element, 'Type'),
        expressions: (0,define_xml/* childrenNamed */.De)(element, 'FormalExpression').map((expression) => ({
            context: (0,define_xml/* attributeOf */.w4)(expression, 'Context'),
            code: expression.text.trim(),
        })),
    };
}
function readCodelist(element, terminology, comments) {
    const external = (0,define_xml/* childNamed */._z)(element, 'ExternalCodeList');
    return {
        oid: (0,define_xml/* attributeOf */.w4)(element, 'OID'),
        line: element.line,
        name: (0,define_xml/* attributeOf */.w4)(element, 'Name'),
        dataType: (0,define_xml/* attributeOf */.w4)(element, 'DataType'),
        code: nciCode(element),
        isNonStandard: isYes(element, 'def:IsNonStandard'),
        terminology: terminology.at(element, 'def:StandardOID'),
        terms: element.children.filter(isTerm).map(readTerm),
        dictionary: external
            ? {
                line: external.line,
                name: (0,define_xml/* attributeOf */.w4)(external, 'Dictionary').trim(),
                version: (0,define_xml/* attributeOf */.w4)(external, 'Version').trim(),
                href: (0,define_xml/* attributeOf */.w4)(external, 'href'),
            }
            : null,
        comment: comments.at(element, 'def:CommentOID'),
        element,
    };
}
function isTerm({ name, attributes }) {
    return (name === 'CodeListItem' || name === 'EnumeratedItem') && attributes.CodedValue !== undefined;
}
function readTerm(element) {
    const decode = (0,define_xml/* childNamed */._z)(element, 'Decode');
    return {
        line: element.line,
        value: (0,define_xml/* attributeOf */.w4)(element, 'CodedValue'),
        decode: decode ? (0,define_xml/* translatedText */.ov)(decode) : null,
        code: nciCode(element),
        isExtended: isYes(element, 'def:ExtendedValue'),
    };
}
function nciCode({ children }) {
    const alias = children.find(({ name, attributes }) => name === 'Alias' && /^nci:ExtCodeID$/i.test(attributes.Context ?? ''));
    return (0,define_xml/* attributeOf */.w4)(alias, 'Name').trim();
}

// EXTERNAL MODULE: ./src/data/remember.ts
var remember = __webpack_require__(8841);
;// CONCATENATED MODULE: ./src/read/define/variables.ts




/** Reads datasets, their variables and their value-level metadata. */
function readVariables(xml, supporting) {
    const all = (name) => (0,define_xml/* elementsNamed */.JS)({ xml }, name);
    // Items and value lists refer to each other, so the lists start empty and are filled last.
    const lists = all('def:ValueListDef').map((element) => {
        const values = [];
        return { element, list: { oid: (0,define_xml/* attributeOf */.w4)(element, 'OID'), line: element.line, values } };
    });
    const valueLists = new Definitions(lists.map(({ list }) => list));
    const items = new Definitions(all('ItemDef').map((element) => readItem(element, valueLists, supporting)));
    const datasets = all('ItemGroupDef').map((element) => readDataset(element, items, supporting));
    const whereClauses = new Definitions(readWhereClauses(all('def:WhereClauseDef'), items, datasets, supporting));
    for (const { element, list } of lists) {
        for (const variable of readReferences(element, items, supporting)) {
            const references = (0,define_xml/* childrenNamed */.De)(variable.reference, 'def:WhereClauseRef');
            const clauses = references.flatMap((reference) => whereClauses.at(reference, 'WhereClauseOID') ?? []);
            list.values.push(Object.assign(variable, { whereClauses: clauses }));
        }
    }
    return { datasets, items: items.all, valueLists: valueLists.all, whereClauses: whereClauses.all };
}
function readItem(element, valueLists, supporting) {
    return {
        oid: (0,define_xml/* attributeOf */.w4)(element, 'OID'),
        line: element.line,
        name: upperCased(element, 'Name') || upperCased(element, 'SASFieldName'),
        label: descriptionOf(element),
        dataType: (0,define_xml/* attributeOf */.w4)(element, 'DataType'),
        length: (0,define_xml/* integerOf */.cP)(element, 'Length'),
        significantDigits: (0,define_xml/* integerOf */.cP)(element, 'SignificantDigits'),
        displayFormat: (0,define_xml/* attributeOf */.w4)(element, 'def:DisplayFormat'),
        codelist: supporting.codelists.at((0,define_xml/* childNamed */._z)(element, 'CodeListRef'), 'CodeListOID'),
        valueList: valueLists.at((0,define_xml/* childNamed */._z)(element, 'def:ValueListRef'), 'ValueListOID'),
        origins: readOrigins(element, supporting),
        comment: supporting.comments.at(element, 'def:CommentOID'),
        element,
    };
}
function readOrigins(item, { documents }) {
    const origins = (0,define_xml/* childrenNamed */.De)(item, 'def:Origin').map((origin) => ({
        line: origin.line,
        type: (0,define_xml/* attributeOf */.w4)(origin, 'Type'),
        source: (0,define_xml/* attributeOf */.w4)(origin, 'Source'),
        description: descriptionOf(origin),
        documents: readDocumentReferences(origin, documents),
    }));
    // Version 1.0 has free text in an attribute.
    const type = (0,define_xml/* attributeOf */.w4)(item, 'Origin');
    if (origins.length > 0 || type === '')
        return origins;
    return [{ line: item.line, type, source: '', description: '', documents: [] }];
}
function readReferences(parent, items, { methods }) {
    const variables = (0,define_xml/* childrenNamed */.De)(parent, 'ItemRef').flatMap((reference) => {
        const item = items.at(reference, 'ItemOID');
        if (!item || item.name === '')
            return [];
        return {
            isMandatory: isYes(reference, 'Mandatory'),
            hasNoData: isYes(reference, 'def:HasNoData'),
            isNonStandard: isYes(reference, 'def:IsNonStandard'),
            orderNumber: (0,define_xml/* integerOf */.cP)(reference, 'OrderNumber'),
            keySequence: (0,define_xml/* integerOf */.cP)(reference, 'KeySequence'),
            role: (0,define_xml/* attributeOf */.w4)(reference, 'Role'),
            method: methods.at(reference, 'MethodOID') ?? methods.at(item.element, 'def:ComputationMethodOID'),
            reference,
            ...item,
        };
    });
    if (variables.some(({ orderNumber }) => orderNumber === null))
        return variables;
    return variables.sort((a, b) => (a.orderNumber ?? 0) - (b.orderNumber ?? 0));
}
function readDataset(element, items, supporting) {
    const variables = readReferences(element, items, supporting);
    return {
        oid: (0,define_xml/* attributeOf */.w4)(element, 'OID'),
        line: element.line,
        name: upperCased(element, 'Name') || upperCased(element, 'SASDatasetName'),
        domain: (0,define_xml/* attributeOf */.w4)(element, 'Domain'),
        sasName: (0,define_xml/* attributeOf */.w4)(element, 'SASDatasetName'),
        label: descriptionOf(element),
        class: upperCased((0,define_xml/* childNamed */._z)(element, 'def:Class'), 'Name') || upperCased(element, 'def:Class'),
        structure: (0,define_xml/* attributeOf */.w4)(element, 'def:Structure'),
        isRepeating: isYes(element, 'Repeating'),
        isReferenceData: isYes(element, 'IsReferenceData'),
        isNonStandard: isYes(element, 'def:IsNonStandard'),
        hasNoData: isYes(element, 'def:HasNoData'),
        standard: supporting.standards.at(element, 'def:StandardOID'),
        variables,
        hasBrokenReference: variables.length < (0,define_xml/* childrenNamed */.De)(element, 'ItemRef').length,
        keys: readKeys(element, variables),
        document: supporting.documents.at(element, 'def:ArchiveLocationID') ??
            supporting.documents.at((0,define_xml/* childNamed */._z)(element, 'def:leaf'), 'ID'),
        comment: supporting.comments.at(element, 'def:CommentOID'),
        element,
    };
}
function readKeys(dataset, variables) {
    const keys = variables.filter(({ keySequence }) => keySequence !== null);
    // Version 1.0 lists them in an attribute.
    if (keys.length === 0)
        return upperCased(dataset, 'def:DomainKeys').match(/[^\s,]+/g) ?? [];
    return keys.sort((a, b) => (a.keySequence ?? 0) - (b.keySequence ?? 0)).map(({ name }) => name);
}
function readWhereClauses(elements, items, datasets, { comments }) {
    const datasetsByItem = new Map();
    for (const { name, variables } of datasets) {
        for (const { oid } of variables)
            (0,remember/* remember */.k)(datasetsByItem, oid, () => []).push(name);
    }
    return elements.map((element) => ({
        oid: (0,define_xml/* attributeOf */.w4)(element, 'OID'),
        line: element.line,
        conditions: (0,define_xml/* childrenNamed */.De)(element, 'RangeCheck').map((check) => ({
            line: check.line,
            itemOid: (0,define_xml/* attributeOf */.w4)(check, 'def:ItemOID'),
            variable: items.at(check, 'def:ItemOID')?.name ?? null,
            datasets: datasetsByItem.get((0,define_xml/* attributeOf */.w4)(check, 'def:ItemOID')) ?? [],
            comparator: (0,define_xml/* attributeOf */.w4)(check, 'Comparator'),
            values: (0,define_xml/* childrenNamed */.De)(check, 'CheckValue').map(({ text }) => text.trim()),
        })),
        comment: comments.at(element, 'def:CommentOID'),
    }));
}

// EXTERNAL MODULE: ./node_modules/saxes/saxes.js
var saxes = __webpack_require__(9800);
;// CONCATENATED MODULE: ./src/read/define/namespaces.ts

/** Matched loosely, so that a file with a mistyped namespace is still read, and a rule can report the slip. */
const KNOWN = [
    [/cdisc\.org\/ns\/odm\//i, ''],
    [/cdisc\.org\/ns\/def\//i, 'def:'],
    [/cdisc\.org\/ns\/arm\//i, 'arm:'],
    [/w3\.org\/1999\/xlink/i, 'xlink:'],
    [/w3\.org\/2001\/XMLSchema-instance/i, 'xsi:'],
];
const CUSTOMARY = new Set(['def', 'arm', 'xlink', 'xsi', 'xml']);
function isDeclaration(attribute) {
    return attribute === 'xmlns' || attribute.startsWith('xmlns:');
}
/** The prefixes in force at an element. Each distinct name is resolved once, which saxes's own mode does not do. */
class NamespaceScope {
    outer;
    #namespaces = new Map();
    #names = new Map();
    constructor(outer = null) {
        this.outer = outer;
    }
    declare(attribute, namespace) {
        this.#namespaces.set(attribute.slice('xmlns:'.length), namespace);
    }
    /** The name with the specification's prefix in place of the file's. */
    elementName(name) {
        return (this.#names.get(name) ??
            (0,remember/* remember */.k)(this.#names, name, () => {
                const colon = name.indexOf(':');
                return this.#standardPrefix(name.slice(0, Math.max(colon, 0))) + name.slice(colon + 1);
            }));
    }
    /** The default namespace does not apply to attributes. */
    attributeName(name) {
        return name.includes(':') ? this.elementName(name) : name;
    }
    #standardPrefix(prefix) {
        const namespace = this.#namespaces.get(prefix);
        if (namespace === undefined && this.outer)
            return this.outer.#standardPrefix(prefix);
        const known = KNOWN.find(([pattern]) => pattern.test(namespace ?? ''));
        if (known)
            return known[1];
        if (CUSTOMARY.has(prefix))
            return `${prefix}:`;
        // The root's default namespace is taken for ODM's, whatever it says.
        const isRootScope = !this.outer || !this.outer.outer;
        return prefix === '' && (isRootScope || namespace === '') ? '' : 'ext:';
    }
}

;// CONCATENATED MODULE: ./src/read/define/xml.ts







const LIMIT_FIX = 'Check that this is the define.xml of one study, and generate it again.';
/** Parses well-formed XML. A DTD is skipped: saxes expands none of its entities and fetches nothing. */
function parseXml(text) {
    const parser = new saxes/* SaxesParser */.wT();
    const tree = new TreeBuilder();
    let line = 1;
    let stylesheet = null;
    // Each handler adds a property to the parser. With more than these, V8 makes it a hash table and parsing is far slower.
    parser.on('opentagstart', () => {
        // By now the parser has read one character past the name, which may have been a line break.
        line = parser.column === 0 ? parser.line - 1 : parser.line;
    });
    parser.on('opentag', (tag) => tree.open(tag, line));
    parser.on('closetag', () => tree.close());
    parser.on('text', (content) => tree.addText(content));
    parser.on('cdata', (content) => tree.addText(content));
    parser.on('processinginstruction', ({ target, body }) => {
        const href = /\bhref\s*=\s*(["'])(.*?)\1/.exec(body)?.[2];
        if (target === 'xml-stylesheet')
            stylesheet ??= { href: href ?? '', line: parser.line };
    });
    try {
        const { version, encoding = '' } = parser.write(text).xmlDecl;
        parser.close();
        return { ...tree.finish(), hasDeclaration: version !== undefined, encoding, stylesheet };
    }
    catch (error) {
        throw error instanceof reader/* UnreadableFile */.i ? error : syntaxError(error, text);
    }
}
class TreeBuilder {
    #elements = new Map();
    #namespaces = new Set();
    /** For each open element, the scope around it. */
    #outerScopes = [];
    #scope = new NamespaceScope();
    #root;
    #current = null;
    #extension = null;
    #count = 0;
    open(tag, line) {
        this.#checkLimits(line);
        const names = Object.keys(tag.attributes);
        this.#outerScopes.push(this.#scope);
        if (names.some(isDeclaration))
            this.#declare(tag);
        const attributes = {};
        for (const name of names) {
            if (!isDeclaration(name))
                attributes[this.#scope.attributeName(name)] = tag.attributes[name] ?? '';
        }
        const name = this.#scope.elementName(tag.name);
        const parent = this.#current;
        const element = { name, line, attributes, children: [], parent, text: '' };
        if (parent) {
            parent.children.push(element);
            parent.text = '';
        }
        this.#root ??= element;
        this.#current = element;
        if (name.startsWith('ext:'))
            this.#extension ??= element;
        if (!this.#extension)
            (this.#elements.get(name) ?? (0,remember/* remember */.k)(this.#elements, name, () => [])).push(element);
    }
    close() {
        if (this.#extension === this.#current)
            this.#extension = null;
        this.#current = this.#current?.parent ?? null;
        this.#scope = this.#outerScopes.pop() ?? this.#scope;
    }
    addText(text) {
        if (this.#current?.children.length === 0)
            this.#current.text += text;
    }
    finish() {
        if (!this.#root)
            throw new Error('document must contain a root element.');
        return { root: this.#root, elements: this.#elements, namespaces: [...this.#namespaces] };
    }
    #declare({ attributes }) {
        this.#scope = new NamespaceScope(this.#scope);
        for (const [name, namespace] of Object.entries(attributes)) {
            if (!isDeclaration(name))
                continue;
            this.#scope.declare(name, namespace);
            this.#namespaces.add(namespace);
        }
    }
    #checkLimits(line) {
        if (this.#outerScopes.length >= limits/* LIMITS */.b.nesting) {
            throw new reader/* UnreadableFile */.i(`The file's elements nest deeper than the limit of ${limits/* LIMITS */.b.nesting}.`, LIMIT_FIX, line);
        }
        if (++this.#count > limits/* LIMITS */.b.defineElements) {
            throw new reader/* UnreadableFile */.i(`The file has more elements than the limit of ${(0,wording/* formatCount */.B4)(limits/* LIMITS */.b.defineElements)}.`, LIMIT_FIX, line);
        }
    }
}

;// CONCATENATED MODULE: ./src/read/define/parse.ts





const NOT_DEFINE_FIX = 'Put the Define-XML 2.1 or 2.0 file of the study in its place.';
/** The model of a define.xml's text. Throws UnreadableFile if it is not well-formed, or is some other document. */
function parseDefine(text, file, encodingFault = null) {
    const xml = { ...parseXml(text), encodingFault };
    const metadata = findMetadata(xml);
    const supporting = readSupporting(xml);
    const documentsIn = (name) => (0,define_xml/* elementsNamed */.JS)({ xml }, name).flatMap((element) => readDocumentReferences(element, supporting.documents));
    return {
        file,
        line: metadata.line,
        version: findVersion(xml, metadata),
        studyName: xml.elements.get('StudyName')?.[0]?.text.trim() ?? '',
        standards: supporting.standards.all,
        terminology: supporting.terminology.all,
        ...readVariables(xml, supporting),
        codelists: supporting.codelists.all,
        methods: supporting.methods.all,
        comments: supporting.comments.all,
        documents: supporting.documents.all,
        annotatedCrfs: documentsIn('def:AnnotatedCRF'),
        supplementalDocuments: documentsIn('def:SupplementalDoc'),
        xml,
    };
}
function findMetadata({ root, elements }) {
    const metadata = elements.get('MetaDataVersion')?.[0];
    if (root.name === 'ODM' && metadata)
        return metadata;
    const cause = root.name === 'ODM' ? 'it has no MetaDataVersion' : 'its root element is not ODM';
    throw new reader/* UnreadableFile */.i(`The file is XML, but not a define.xml: ${cause}.`, NOT_DEFINE_FIX, root.line);
}
function findVersion({ namespaces }, metadata) {
    const versions = ['2.1', '2.0', '1.0'];
    const declared = versions.filter((version) => namespaces.some((it) => it.includes(`/ns/def/v${version}`)));
    const stated = versions.find((version) => (0,define_xml/* attributeOf */.w4)(metadata, 'def:DefineVersion').startsWith(version));
    const version = declared.find((candidate) => candidate === stated) ?? declared[0] ?? stated;
    if (version)
        return version;
    if (metadata.attributes['def:StandardName'] !== undefined)
        return '2.0';
    if (metadata.children.some(({ name }) => name.startsWith('def:')))
        return '2.1';
    const cause = 'The file is an ODM file, but not a define.xml: it has neither the def namespace nor def:DefineVersion.';
    throw new reader/* UnreadableFile */.i(cause, NOT_DEFINE_FIX, metadata.line);
}

;// CONCATENATED MODULE: ./src/read/define/read.ts







const CHUNK_BYTES = 1024 * 1024;
/** Reads a define.xml of version 1.0, 2.0 or 2.1. Whatever is wrong within well-formed XML is left for rules to report. */
async function readDefine(input) {
    if (input.sizeBytes > limits/* LIMITS */.b.defineBytes) {
        throw new reader/* UnreadableFile */.i(`The file has ${(0,wording/* formatCount */.B4)(input.sizeBytes)} bytes, past the limit of ${(0,wording/* formatCount */.B4)(limits/* LIMITS */.b.defineBytes)}.`, NOT_DEFINE_FIX);
    }
    const head = await (0,byte_stream/* readBytes */.io)(input.path, 0, signature/* SIGNATURE_BYTES */.tM);
    const { chunks, isUnicode } = (0,byte_stream/* openText */.Uq)(input.path, head, CHUNK_BYTES);
    const { text, fault } = decodeXml(await (0,byte_stream/* firstBytes */.mI)(chunks, Infinity), isUnicode);
    if (!/^\s*</.test(text))
        throw notXml(head);
    return parseDefine(text, input.file, fault);
}
function notXml(head) {
    const foreign = (0,signature/* describeForeignFile */.Ew)(head);
    if (!foreign)
        return new reader/* UnreadableFile */.i('The file is not XML.', NOT_DEFINE_FIX, 1);
    // Only a pointer has the same cure as it has for a dataset.
    const fix = foreign.message.includes('pointer') ? foreign.fix : NOT_DEFINE_FIX;
    return new reader/* UnreadableFile */.i(foreign.message.replace('the dataset', 'define.xml'), fix);
}


/***/ })

};
