export const id = 8364;
export const ids = [8364];
export const modules = {

/***/ 4394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ studyDay),
/* harmony export */   Tx: () => (/* binding */ differ),
/* harmony export */   Y8: () => (/* binding */ isBefore),
/* harmony export */   _U: () => (/* binding */ parseDate),
/* harmony export */   dS: () => (/* binding */ isAfter)
/* harmony export */ });
/* harmony import */ var _duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(170);

const DAY_MS = 86_400_000;
// SDTMIG 4.4.2: a value is cut short after its last known part, and a hyphen stands for an unknown part before that.
const POINT = /^(\d{4}|-)(?:-(\d\d|-)(?:-(\d\d|-)(?:T(\d\d|-)(?::(\d\d|-)(?::(\d\d)(?:[.,](\d+))?)?)?(Z|[+-]\d\d(?::\d\d)?)?)?)?)?$/;
const USUAL = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[1-3]\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?)?$/;
/** Null unless the text is a real date, time or interval in ISO 8601 as SDTM uses it. */
function parseDate(text) {
    return parseUsual(text) ?? (text.includes('/') ? parseInterval(text) : parsePoint(text));
}
/** Whether `a` is certainly after `b`. False where either is missing or their precision leaves it open. */
function isAfter(a, b) {
    if (a === null || b === null)
        return false;
    const shift = a.zone !== null && b.zone !== null ? a.zone - b.zone : 0;
    return a.from - shift >= b.to;
}
function isBefore(a, b) {
    return isAfter(b, a);
}
/** Whether two dates certainly differ. */
function differ(a, b) {
    return isAfter(a, b) || isAfter(b, a);
}
/** SDTMIG 4.4.4: the reference date is day 1, the day before it is day -1. Null unless both are whole dates. */
function studyDay(date, reference) {
    if (date?.day == null || reference?.day == null)
        return null;
    const days = date.day - reference.day;
    return days >= 0 ? days + 1 : days;
}
/** Nearly every value is a real day, perhaps with minutes and seconds. This reads those, several times faster. */
function parseUsual(text) {
    if (!USUAL.test(text))
        return undefined;
    const year = 100 * twoDigits(text, 0) + twoDigits(text, 2);
    const month = twoDigits(text, 5);
    const dayOfMonth = twoDigits(text, 8);
    if (dayOfMonth > daysIn(year, month))
        return undefined;
    const day = daysSince1970(year, month, dayOfMonth);
    const precision = (text.length - 1) / 3;
    const minutes = precision > 3 ? 60 * twoDigits(text, 11) + twoDigits(text, 14) : 0;
    const from = day * DAY_MS + 60_000 * minutes + (precision > 5 ? 1000 * twoDigits(text, 17) : 0);
    const span = precision === 3 ? DAY_MS : precision === 5 ? 60_000 : 1000;
    return { text, from, to: from + span, day, precision, zone: null, isInterval: false };
}
function twoDigits(text, at) {
    return 10 * (text.charCodeAt(at) - 48) + text.charCodeAt(at + 1) - 48;
}
function parsePoint(text) {
    const match = POINT.exec(text);
    if (!match)
        return null;
    const zoneText = match[8];
    if (text.endsWith('-', text.length - (zoneText?.length ?? 0)))
        return null;
    const part = (group) => Number(match[group]); // NaN where unknown
    const [year, month, day, hour, minute, second] = [part(1), part(2), part(3), part(4), part(5), part(6)];
    const zone = zoneText === undefined ? null : parseZone(zoneText);
    if (month < 1 || month > 12 || day < 1 || day > daysIn(year, month))
        return null;
    if (hour > 23 || minute > 59 || second > 59 || Number.isNaN(zone))
        return null;
    const precision = [year, month, day, hour, minute, second, NaN].findIndex(Number.isNaN);
    if (precision === 0)
        return { text, from: -Infinity, to: Infinity, day: null, precision, zone, isInterval: false };
    if (precision < 3) {
        const from = utc(year, precision === 1 ? 1 : month, 1);
        const to = precision === 1 ? utc(year + 1, 1, 1) : utc(year, month + 1, 1);
        return { text, from, to, day: null, precision, zone, isInterval: false };
    }
    const midnight = utc(year, month, day);
    let [from, span] = [midnight, DAY_MS];
    if (precision > 3)
        from += hour * (span = 3_600_000);
    if (precision > 4)
        from += minute * (span = 60_000);
    if (precision > 5)
        from += second * (span = 1000);
    const fraction = precision > 5 ? match[7]?.slice(0, 3) : undefined;
    if (fraction)
        from += Number(fraction) * (span = 10 ** (3 - fraction.length));
    return { text, from, to: from + span, day: midnight / DAY_MS, precision, zone, isInterval: false };
}
/** Start/end, start/duration or duration/end (SDTMIG 4.4.2, 4.4.3.2). */
function parseInterval(text) {
    const [first = '', second = '', ...more] = text.split('/');
    const [start, end] = [parsePoint(first), parsePoint(second)];
    const known = start ?? end;
    if (!known || more.length > 0 || isAfter(start, end))
        return null;
    const duration = start && end ? { isNegative: false, seconds: 0 } : (0,_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E)(start ? second : first);
    if (!duration || duration.isNegative)
        return null;
    return {
        text,
        from: start ? start.from : known.from - duration.seconds * 1000,
        to: end ? end.to : known.to + duration.seconds * 1000,
        day: null,
        precision: Math.min(known.precision, end?.precision ?? Infinity),
        zone: known.zone,
        isInterval: true,
    };
}
function parseZone(text) {
    if (text === 'Z')
        return 0;
    const [hours, minutes] = [Number(text.slice(1, 3)), Number(text.slice(4))];
    if (hours > 14 || minutes > 59)
        return NaN;
    return (text.startsWith('-') ? -1 : 1) * (hours * 60 + minutes) * 60_000;
}
/** An unknown year may be a leap year, and an unknown month may be a long one. */
function daysIn(year, month) {
    if (month === 2)
        return year % 4 > 0 || (year % 100 === 0 && year % 400 > 0) ? 28 : 29;
    return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}
function utc(year, month, day) {
    return daysSince1970(year, month, day) * DAY_MS;
}
/** Years are counted from March, so that a leap day is a year's last. Month 13 is the next January. */
function daysSince1970(year, month, day) {
    const years = month > 2 ? year : year - 1;
    const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
    return 365 * years + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 719_469;
}


/***/ }),

/***/ 146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ domainByName),
/* harmony export */   Fs: () => (/* binding */ SUBJECT_VARIABLES),
/* harmony export */   Oj: () => (/* binding */ domainMatches),
/* harmony export */   R4: () => (/* binding */ identifyDomain)
/* harmony export */ });
const UNPREFIXED = new Set(['RELREC', 'RELSUB', 'RELSPEC', 'RELREF', 'POOLDEF', 'APRELSUB']);
/** Variables that nearly every domain has one of, and whose prefix therefore gives the domain away. */
const TELLTALE = /^([A-Z][A-Z0-9])(?:SEQ|TESTCD|TERM|TRT)$/;
/**
 * The name decides wherever it can, so that a wrong DOMAIN value is a finding and does not change which rules run.
 * `domainValue` is the dataset's first DOMAIN value, or '' if it has none.
 */
function identifyDomain(name, variables, domainValue) {
    if (UNPREFIXED.has(name))
        return { domain: name, prefix: '', qualifies: null };
    if (name === 'SUPPQUAL')
        return { domain: name, prefix: '', qualifies: '' };
    const supplemental = /^(SUPP|SQ(?=AP))(AP..|..)/.exec(name);
    if (supplemental)
        return { domain: supplemental[0], prefix: '', qualifies: supplemental[2] ?? '' };
    if (/^AP../.test(name))
        return { domain: name.slice(0, 4), prefix: name.slice(2, 4), qualifies: null };
    const prefixes = variables.flatMap((variable) => TELLTALE.exec(variable)?.[1] ?? []);
    const start = name.slice(0, 2);
    const isPrefix = prefixes.length > 0 ? prefixes.includes(start) : variables.some((v) => v.startsWith(start));
    const nameFits = name.length <= 2 || domainValue === start || isPrefix;
    const domain = nameFits ? start : (prefixes[0] ?? (/^[A-Z][A-Z0-9]$/.test(domainValue) ? domainValue : name));
    return { domain, prefix: domain, qualifies: null };
}
/** The domain of a dataset that is known only by name, because it is absent or unreadable. */
function domainByName(name) {
    return identifyDomain(name, [], name.slice(0, 2));
}
/** Whether a domain fits a code or one of the patterns SUPP-- and AP--. */
function domainMatches(domain, pattern) {
    if (pattern === 'SUPP--')
        return /^(SUPP|SQAP)/.test(domain);
    if (pattern === 'AP--')
        return domain.length === 4 && domain.startsWith('AP');
    return domain === pattern;
}
/** Whom or what a record is about: a subject, an associated person, a pool or a device. The first that is filled counts. */
const SUBJECT_VARIABLES = ['USUBJID', 'APID', 'POOLID', 'SPDEVID'];


/***/ }),

/***/ 170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration)
/* harmony export */ });
const AMOUNT = '(\\d+(?:[.,]\\d+)?)';
const DURATION = new RegExp(`^(-?)P(?:${AMOUNT}W|(?:${AMOUNT}Y)?(?:${AMOUNT}M)?(?:${AMOUNT}D)?(?:T(?=\\d)(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?)$`);
/** Seconds in a week, year, month, day, hour, minute and second: the order of the pattern's groups. */
const UNIT_SECONDS = [604_800, 31_556_952, 2_629_746, 86_400, 3600, 60, 1];
/** Null unless valid under SDTMIG 4.4.3: weeks stand alone, and only the last unit may have a fraction. */
function parseDuration(text) {
    const match = DURATION.exec(text);
    if (!match)
        return null;
    const given = UNIT_SECONDS.flatMap((unit, i) => {
        const amount = match[i + 2];
        return amount === undefined ? [] : [{ unit, amount: amount.replace(',', '.') }];
    });
    if (given.length === 0 || given.slice(0, -1).some(({ amount }) => amount.includes('.')))
        return null;
    const seconds = given.reduce((sum, { unit, amount }) => sum + unit * Number(amount), 0);
    return { isNegative: match[1] === '-', seconds };
}


/***/ }),

/***/ 8841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ remember)
/* harmony export */ });
/** The value kept under a key, built on first use. */
function remember(store, key, build) {
    let value = store.get(key);
    if (value === undefined)
        store.set(key, (value = build()));
    return value;
}


/***/ }),

/***/ 6780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ DEFAULT_SEND_GUIDE),
/* harmony export */   FI: () => (/* binding */ DEFAULT_GUIDE),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   af: () => (/* binding */ findGuide),
/* harmony export */   nu: () => (/* binding */ nearestGuide),
/* harmony export */   oh: () => (/* binding */ GUIDES),
/* harmony export */   ww: () => (/* binding */ standardTitle)
/* harmony export */ });
/* harmony import */ var _data_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6666);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5668);



function sdtmig(version, modelVersion, devicesVersion) {
    const supplements = [`sdtmig-md-${devicesVersion}`, 'sdtmig-ap-1.0'];
    return { id: `sdtmig-${version}`, name: 'sdtmig', version, modelVersion, supplements, terminologyFamily: 'sdtm' };
}
function sendig(version, modelVersion) {
    return { id: `sendig-${version}`, name: 'sendig', version, modelVersion, supplements: [], terminologyFamily: 'send' };
}
const DEFAULT_GUIDE = sdtmig('3.4', '2.0', '1.1');
const DEFAULT_SEND_GUIDE = sendig('3.1.1', '1.5');
/** Oldest first within each name. */
const GUIDES = [
    sdtmig('3.1.2', '1.2', '1.0'),
    sdtmig('3.1.3', '1.3', '1.0'),
    sdtmig('3.2', '1.4', '1.0'),
    sdtmig('3.3', '1.7', '1.1'),
    DEFAULT_GUIDE,
    // SENDIG 3.0 was written on SDTM 1.2, but the variables that it added (POOLID, --EXCLFL) came with 1.3.
    sendig('3.0', '1.3'),
    sendig('3.1', '1.5'),
    DEFAULT_SEND_GUIDE,
];
/** Published standards that extend a bundled guide and are judged by it, some with a later model than its own. */
const EXTENSIONS = new Map([
    ['tig-1.0', { guide: 'sdtmig-3.4' }],
    ['tig-sdtm-1.0', { guide: 'sdtmig-3.4' }],
    ['tig-send-1.0', { guide: 'sendig-3.1.1', modelVersion: '2.0' }],
    ['sdtmig-ap-1.0', { guide: 'sdtmig-3.2' }],
    ['sdtmig-md-1.0', { guide: 'sdtmig-3.2' }],
    ['sdtmig-md-1.1', { guide: 'sdtmig-3.3' }],
    ['sendig-ar-1.0', { guide: 'sendig-3.1', modelVersion: '1.8' }],
    ['sendig-dart-1.1', { guide: 'sendig-3.1', modelVersion: '1.6' }],
    ['sendig-dart-1.2', { guide: 'sendig-3.1.1', modelVersion: '1.6' }],
    ['sendig-genetox-1.0', { guide: 'sendig-3.1.1' }],
]);
/** Negative if `a` is the earlier version. 3.1 and 3.1.0 are the same. */
function compareVersions(a, b) {
    const [left, right] = [a.split('.').map(Number), b.split('.').map(Number)];
    for (let i = 0; i < Math.max(left.length, right.length); i++) {
        const difference = (left[i] ?? 0) - (right[i] ?? 0);
        if (difference !== 0)
            return difference;
    }
    return 0;
}
/** "SDTMIG 3.4", "TIG 1.0 (SEND)". */
function standardTitle(standard) {
    const part = standard.substandard ? ` (${standard.substandard})` : '';
    return `${standard.name} ${standard.version}${part}`.toUpperCase();
}
/** The standard that a user names: "sdtmig-3.4", "SDTMIG v3.4", "sdtmig-3-4" or "tig-send-1.0". */
function findGuide(text) {
    const [, words = '', digits = ''] = /^([a-z][a-z _-]*?)[ _/-]*v?(\d+(?:[._-]\d+)*)$/i.exec(text.trim()) ?? [];
    const name = words
        .toLowerCase()
        .replace(/[ _-]+/g, '-')
        .replace(/^(sdtm|send)-ig/, '$1ig');
    const match = matchGuide(name, digits.replace(/[_-]/g, '.'));
    if (match)
        return match;
    const bundled = GUIDES.map(({ id }) => id);
    const hint = /^adam/i.test(text.trim())
        ? ' There are no rules for ADaM.'
        : (0,_data_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(text, [...bundled.toReversed(), ...EXTENSIONS.keys()]);
    throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`There is no standard "${text}". The bundled guides are ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(bundled)}.${hint}`);
}
/** The guide for a standard that a study names, which may be a version that is not bundled. */
function nearestGuide(name, version) {
    const exact = matchGuide(name, version);
    if (exact)
        return exact;
    const newest = name.includes('send') ? DEFAULT_SEND_GUIDE : DEFAULT_GUIDE;
    const later = GUIDES.find((guide) => guide.name === name && compareVersions(guide.version, version) > 0);
    return { declared: declare(name, version), guide: later ?? newest };
}
function matchGuide(name, version) {
    const extension = EXTENSIONS.get(`${name}-${version}`);
    if (extension) {
        const base = GUIDES.find(({ id }) => id === extension.guide);
        const guide = base && { ...base, modelVersion: extension.modelVersion ?? base.modelVersion };
        return guide && { declared: declare(name, version), guide };
    }
    const guide = GUIDES.find((known) => known.name === name && compareVersions(known.version, version) === 0);
    return guide && { declared: declare(name, guide.version), guide };
}
function declare(name, version) {
    if (!name.startsWith('tig'))
        return { name, version, substandard: null };
    return { name: 'tig', version, substandard: name === 'tig-send' ? 'send' : 'sdtm' };
}


/***/ }),

/***/ 1603:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ CONVENTIONAL_LABS),
/* harmony export */   D$: () => (/* binding */ variableFinder),
/* harmony export */   Fe: () => (/* binding */ withPrefix),
/* harmony export */   oh: () => (/* binding */ guideDatasetTables),
/* harmony export */   v8: () => (/* binding */ layOut)
/* harmony export */ });
/* harmony import */ var _data_domain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(146);
/* harmony import */ var _guides_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6780);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5384);



/** FDA's Technical Conformance Guide asks for laboratory results in conventional units in LC, a twin of LB. */
const CONVENTIONAL_LABS = 'LC';
/** Earlier models are bundled with their general classes only, so this one says what POOLDEF or APID is for them. */
const FIRST_WHOLE_MODEL = '1.4';
/** From the assumptions of each of these domains in SDTMIG. */
const ADDITIONS = {
    CO: '--GRPID --REFID --SPID VISITNUM VISIT VISITDY TAETORD --DY --TPT --TPTNUM --ELTM --TPTREF --RFTDTC',
    DM: 'VISITNUM VISIT VISITDY --XFN',
    SE: '--GRPID --REFID --SPID --DTC --DY --STDY --ENDY --DUR',
    SV: '--SEQ --GRPID --REFID --SPID TAETORD EPOCH --DTC --DY --DUR',
};
function layOut(guide, dataset) {
    if (dataset.qualifies !== null)
        return supplementalLayout(guide, dataset.qualifies);
    if (!(0,_data_domain_js__WEBPACK_IMPORTED_MODULE_0__/* .domainMatches */ .Oj)(dataset.domain, 'AP--'))
        return domainLayout(guide, dataset.domain, dataset);
    const layout = { ...aboutAssociatedPersons(guide, domainLayout(guide, dataset.prefix, dataset)), label: null };
    const own = guideTable(guide, dataset.domain);
    return own ? { ...layout, label: own.label, variables: own.variables } : layout;
}
/** The datasets of a guide and its supplements. */
function guideDatasetTables(guide) {
    return [guide.id, ...guide.supplements].flatMap((id) => [...(0,_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .guideTables */ .w8)(id).values()].filter(({ name }) => name !== _tables_js__WEBPACK_IMPORTED_MODULE_2__/* .ANY_DOMAIN */ .an));
}
/** AESEQ for --SEQ and the prefix AE. */
function withPrefix(name, prefix) {
    return name.startsWith('--') ? prefix + name.slice(2) : name;
}
function guideTable(guide, name) {
    for (const id of [guide.id, ...guide.supplements]) {
        const table = (0,_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .guideTables */ .w8)(id).get(name);
        if (table?.class)
            return table;
    }
    return undefined;
}
function wholeModel({ modelVersion }) {
    return (0,_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .modelTables */ .$q)((0,_guides_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)(modelVersion, FIRST_WHOLE_MODEL) < 0 ? FIRST_WHOLE_MODEL : modelVersion);
}
function domainLayout(guide, domain, dataset) {
    const table = guideTable(guide, domain);
    if (table)
        return publishedLayout(guide, table);
    const topicClass = classByTopic(domain, dataset);
    const labs = guideTable(guide, 'LB');
    if (domain === CONVENTIONAL_LABS && labs && (topicClass ?? 'FINDINGS') === 'FINDINGS') {
        return conventionalLabs(publishedLayout(guide, labs));
    }
    // A sponsor's domain may share its code with a dataset that only the model defines, such as AC or TP.
    const modelled = topicClass === null ? wholeModel(guide).get(domain) : undefined;
    if (modelled?.class && modelled.class !== modelled.name)
        return publishedLayout(guide, modelled);
    return customLayout(guide, domain, topicClass, dataset);
}
function classByTopic(prefix, dataset) {
    if (dataset.has(`${prefix}TESTCD`))
        return dataset.has(`${prefix}OBJ`) ? 'FINDINGS ABOUT' : 'FINDINGS';
    if (dataset.has(`${prefix}TRT`))
        return 'INTERVENTIONS';
    return dataset.has(`${prefix}TERM`) ? 'EVENTS' : null;
}
function publishedLayout(guide, table) {
    const model = (0,_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .modelTables */ .$q)(guide.modelVersion);
    const modelled = model.get(table.class ?? '') ?? model.get(table.name);
    return {
        class: table.class,
        label: table.label,
        isCustom: false,
        variables: table.variables,
        // Models 1.2 and 1.3 are bundled without their special-purpose, trial design and relationship datasets.
        modelVariables: modelled ? allowedIn(guide, table.name, modelled) : table.variables,
        keys: table.keys,
        additions: additionsTo(guide, table.name),
    };
}
function additionsTo(guide, domain) {
    const names = ADDITIONS[domain]?.split(' ').map((name) => withPrefix(name, domain));
    const findings = (0,_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .modelTables */ .$q)(guide.modelVersion).get('FINDINGS');
    if (guide.name !== 'sdtmig' || !names || !findings)
        return [];
    return allowedIn(guide, domain, findings).filter(({ name }) => names.includes(name));
}
function customLayout(guide, domain, topicClass, dataset) {
    const table = (0,_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .modelTables */ .$q)(guide.modelVersion).get(topicClass ?? _tables_js__WEBPACK_IMPORTED_MODULE_2__/* .GENERAL_OBSERVATIONS */ .PI);
    const allowed = table ? allowedIn(guide, domain, table) : [];
    const required = new Set(table?.variables.filter(isRequired).map(({ name }) => withPrefix(name, domain)));
    // The model lets a pool or a device identify a record in place of a subject.
    if (dataset.has('POOLID') || dataset.has('SPDEVID'))
        required.delete('USUBJID');
    return {
        class: topicClass,
        label: null,
        isCustom: true,
        variables: allowed.filter(({ name }) => required.has(name)).map((variable) => ({ ...variable, core: 'Req' })),
        modelVariables: allowed,
        keys: table?.keys.map((key) => withPrefix(key, domain)) ?? [],
        additions: [],
    };
}
function isRequired({ core }) {
    return core === 'Req';
}
/** A model's variables as a domain may add them: with its prefix, Permissible, and with the guide's usual codelists. */
function allowedIn(guide, domain, table) {
    const usual = (0,_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .guideTables */ .w8)(guide.id).get(_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .ANY_DOMAIN */ .an)?.variables ?? [];
    const codelists = new Map(usual.map((variable) => [variable.name, variable.codelists]));
    return table.variables
        .filter(({ restriction }) => reservedFor(restriction)?.includes(domain) ?? true)
        .map((variable) => ({
        ...variable,
        name: withPrefix(variable.name, domain),
        core: 'Perm',
        codelists: codelists.get(variable.name) ?? [],
    }));
}
/** The domains named by a restriction such as "CP, IS, and LB domains only". */
function reservedFor(restriction) {
    return restriction !== null && /\bonly\b/i.test(restriction) ? restriction.match(/\b[A-Z]{2}\b/g) : null;
}
function conventionalLabs(labs) {
    const rename = (name) => name.replace(/^LB/, CONVENTIONAL_LABS);
    const renamed = (variable) => ({ ...variable, name: rename(variable.name) });
    return {
        ...labs,
        label: null,
        variables: labs.variables.map(renamed),
        modelVariables: labs.modelVariables.map(renamed),
        keys: labs.keys.map(rename),
    };
}
function supplementalLayout(guide, parent) {
    const template = domainLayout(guide, 'SUPPQUAL', { has: () => false });
    const layout = { ...template, label: `Supplemental Qualifiers${parent === '' ? '' : ` for ${parent}`}` };
    if ((0,_data_domain_js__WEBPACK_IMPORTED_MODULE_0__/* .domainMatches */ .Oj)(parent, 'AP--'))
        return aboutAssociatedPersons(guide, layout, ['APID']);
    // Qualifiers of a device domain need a subject no more than their parent records do.
    const parentTable = guideTable(guide, parent);
    if (!parentTable?.keys.includes('SPDEVID'))
        return layout;
    const core = parentTable.variables.find(({ name }) => name === 'USUBJID')?.core ?? 'Perm';
    return {
        ...layout,
        variables: layout.variables.map((variable) => (variable.name === 'USUBJID' ? { ...variable, core } : variable)),
        keys: layout.keys.flatMap((key) => (key === 'USUBJID' ? [key, 'SPDEVID'] : key)),
    };
}
/** A layout with APID and its kin, or `only` some of them, in place of USUBJID. */
function aboutAssociatedPersons(guide, layout, only) {
    const table = wholeModel(guide).get(_tables_js__WEBPACK_IMPORTED_MODULE_2__/* .ASSOCIATED_PERSONS */ .Oh);
    const [apid, ...kin] = (table?.variables ?? []).filter(({ name }) => only?.includes(name) ?? true);
    if (!apid)
        return layout;
    const substitute = (variables) => {
        const rest = variables.filter(({ name }) => name !== 'USUBJID' && name !== 'APID');
        const position = rest.findLastIndex(({ name }) => ['STUDYID', 'DOMAIN', 'RDOMAIN'].includes(name)) + 1;
        // SDTMIG-AP puts RSUBJID, RDEVID and SREL after the sequence number.
        const sequence = rest.findIndex(({ name }) => /^..SEQ$/.test(name)) + 1;
        return rest.toSpliced(Math.max(position, sequence), 0, ...kin).toSpliced(position, 0, apid);
    };
    // A supplemental dataset may keep an empty USUBJID beside APID, since the model lists both.
    const keepsModel = layout.class === 'RELATIONSHIP' && layout.modelVariables.some(({ name }) => name === 'APID');
    return {
        ...layout,
        variables: substitute(layout.variables),
        modelVariables: keepsModel ? layout.modelVariables : substitute(layout.modelVariables),
        keys: layout.keys.map((key) => (key === 'USUBJID' ? 'APID' : key)),
    };
}
/** The guide's variable, failing that the model's. */
function variableFinder(layout) {
    const allowed = [...layout.additions, ...layout.modelVariables, ...layout.variables];
    const byName = new Map(allowed.map((variable) => [variable.name, variable]));
    return (name) => {
        // Text over 200 characters runs on in COVAL1, TSVAL1 and so on.
        const [, first, part] = byName.has(name) ? [] : (/^((?:CO|TS|AC)VAL)([1-9]\d*)$/.exec(name) ?? []);
        const variable = byName.get(first ?? name);
        if (!variable || part === undefined)
            return variable;
        return { ...variable, name, label: `${variable.label} ${part}`, core: 'Perm', codelists: [], origin: 'model' };
    };
}


/***/ }),

/***/ 652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A6: () => (/* binding */ referenceFolder),
/* harmony export */   g5: () => (/* binding */ openPack)
/* harmony export */ });
/* unused harmony export PACK_SIGNATURE */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8124);




/** The first line of every file in reference/. reference/README.md gives the layout. */
const PACK_SIGNATURE = 'sdtm-gate reference 1';
/** The folder reference/, which is beside dist/ for the bundle and beside src/ for the source. */
function referenceFolder() {
    const besideBundle = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(import.meta.dirname, '..', 'reference');
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(besideBundle) ? besideBundle : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(import.meta.dirname, '..', '..', 'reference');
}
/** Reads a file's index. A section is inflated only when its rows are asked for. */
function openPack(file) {
    const bytes = orExplain(file, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file));
    const indexEnd = bytes.indexOf('\n\n');
    const [signature, ...index] = bytes.toString('utf8', 0, indexEnd).split('\n');
    if (signature !== PACK_SIGNATURE)
        throw unreadable(file, `it does not start with "${PACK_SIGNATURE}"`);
    let end = indexEnd + 2;
    const sections = index.map((line) => {
        const heading = line.split('\t');
        const start = end;
        const stop = (end += Number(heading.pop()));
        const inflate = () => orExplain(file, () => (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.inflateRawSync)(bytes.subarray(start, stop)).toString());
        return { heading, rows: () => toRows(inflate()) };
    });
    if (end !== bytes.length)
        throw unreadable(file, 'its size does not agree with its index');
    return sections;
}
function toRows(text) {
    return text === '' ? [] : text.split('\n').map((line) => line.split('\t'));
}
function orExplain(file, read) {
    try {
        return read();
    }
    catch (error) {
        throw unreadable(file, (0,_data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .U)(error));
    }
}
function unreadable(file, cause) {
    return new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`The reference file ${file} cannot be read: ${cause}. Install sdtm-gate again.`);
}


/***/ }),

/***/ 5384:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $q: () => (/* binding */ modelTables),
/* harmony export */   Oh: () => (/* binding */ ASSOCIATED_PERSONS),
/* harmony export */   PI: () => (/* binding */ GENERAL_OBSERVATIONS),
/* harmony export */   an: () => (/* binding */ ANY_DOMAIN),
/* harmony export */   w8: () => (/* binding */ guideTables)
/* harmony export */ });
/* unused harmony export GENERAL_CLASSES */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8841);
/* harmony import */ var _pack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(652);



const GENERAL_CLASSES = ['INTERVENTIONS', 'EVENTS', 'FINDINGS', 'FINDINGS ABOUT'];
const CLASSES = [
    ...GENERAL_CLASSES,
    'SPECIAL PURPOSE',
    'TRIAL DESIGN',
    'STUDY REFERENCE',
    'RELATIONSHIP',
];
/** In a guide: the codelists that a general variable has, whichever domain it is added to. */
const ANY_DOMAIN = 'ANY DOMAIN';
/** In a model: the identifiers and timing variables, which every general class shares. */
const GENERAL_OBSERVATIONS = 'GENERAL OBSERVATIONS';
/** In a model: APID and its kin. */
const ASSOCIATED_PERSONS = 'ASSOCIATED PERSONS';
const opened = new Map();
/** A guide's tables by dataset name, for an id such as sdtmig-3.4. */
function guideTables(id) {
    return openTables('guide', id);
}
/** A model's tables by class or dataset name. */
function modelTables(version) {
    return openTables('model', `sdtm-${version}`);
}
function openTables(origin, id) {
    return (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .k)(opened, id, () => {
        const tables = (0,_pack_js__WEBPACK_IMPORTED_MODULE_1__/* .openPack */ .g5)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_pack_js__WEBPACK_IMPORTED_MODULE_1__/* .referenceFolder */ .A6)(), `${origin}s`, `${id}.pack`)).map((section) => toTable(section, origin));
        return new Map(tables.map((table) => [table.name, table]));
    });
}
function toTable(section, origin) {
    const [name = '', className, label = '', keys] = section.heading;
    let variables;
    return {
        name,
        class: CLASSES.find((known) => known === className) ?? null,
        label,
        keys: words(keys),
        get variables() {
            return (variables ??= section.rows().map((row) => toVariable(row, origin)));
        },
    };
}
function toVariable(row, origin) {
    const [name = '', label = '', type, role = '', core, codelists, format = '', restriction = ''] = row;
    return {
        name,
        label,
        type: type === 'Num' ? 'Num' : 'Char',
        role,
        core: core === 'Req' || core === 'Exp' ? core : 'Perm',
        codelists: words(codelists),
        format: format === '' ? null : format,
        origin,
        restriction: restriction === '' ? null : restriction,
    };
}
function words(text) {
    return text ? text.split(' ') : [];
}


/***/ }),

/***/ 2706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K3: () => (/* binding */ nearestRelease),
/* harmony export */   aL: () => (/* binding */ bundledTerminology),
/* harmony export */   f4: () => (/* binding */ defaultRelease),
/* harmony export */   fb: () => (/* binding */ bundledReleases),
/* harmony export */   nR: () => (/* binding */ releaseDateIn),
/* harmony export */   sR: () => (/* binding */ createTerminology),
/* harmony export */   t4: () => (/* binding */ TERMINOLOGY_FAMILIES)
/* harmony export */ });
/* unused harmony export openTerminology */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _data_date_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4394);
/* harmony import */ var _data_remember_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8841);
/* harmony import */ var _data_usage_error_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8124);
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5668);
/* harmony import */ var _pack_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(652);







const TERMINOLOGY_FAMILIES = ['sdtm', 'send', 'define-xml'];
/** Fixed, so that bundling a newer release does not change the verdict on a study that names none. */
const DEFAULT_RELEASES = {
    sdtm: '2025-03-28',
    send: '2026-03-27',
    'define-xml': '2026-03-27',
};
function createCodelist({ code, shortName, name, isExtensible }, terms) {
    const byValue = new Map();
    terms.forEach((term) => byValue.set(term.value, term));
    const byCode = new Map();
    return {
        code,
        shortName,
        name,
        isExtensible,
        terms: byValue,
        termWithCode(termCode) {
            if (byCode.size === 0)
                terms.forEach((term) => byCode.set(term.code, term));
            return termCode === '' ? undefined : byCode.get(termCode);
        },
    };
}
function createTerminology(release, sources) {
    const byId = new Map();
    for (const source of sources)
        byId.set(source.shortName, source);
    for (const source of sources)
        byId.set(source.code, source);
    const codelists = new Map();
    let index;
    return {
        release,
        codelist(id) {
            const source = byId.get(id);
            return source && (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .k)(codelists, source, () => createCodelist(source, source.readTerms()));
        },
        index: () => (index ??= sources.map(({ code, shortName, name, isExtensible }) => ({ code, shortName, name, isExtensible }))),
    };
}
/** The date in a text such as "SEND Terminology 2019-06-28". */
function releaseDateIn(text) {
    const date = /\d{4}-\d\d-\d\d/.exec(text)?.[0];
    return date !== undefined && (0,_data_date_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDate */ ._U)(date) !== null ? date : undefined;
}
/** The dates of a family's bundled releases, oldest first. */
function bundledReleases(family) {
    const pattern = new RegExp(`^${family}-(\\d{4}-\\d\\d-\\d\\d)\\.pack$`);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_pack_js__WEBPACK_IMPORTED_MODULE_3__/* .referenceFolder */ .A6)(), 'terminology'))
        .flatMap((file) => pattern.exec(file)?.[1] ?? [])
        .sort();
}
function defaultRelease(family) {
    return DEFAULT_RELEASES[family];
}
/** The release of that date if it is bundled; otherwise the nearest later one, or failing that the newest. */
function nearestRelease(family, date) {
    const releases = bundledReleases(family);
    return releases.find((release) => release >= date) ?? releases.at(-1) ?? defaultRelease(family);
}
const opened = new Map();
/** A bundled release, by default the family's default. Any other date is a UsageError: see `nearestRelease`. */
function bundledTerminology(family, release = defaultRelease(family)) {
    return (0,_data_remember_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .k)(opened, `${family}-${release}`, () => {
        const releases = bundledReleases(family);
        if (!releases.includes(release)) {
            throw new _data_usage_error_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e(`${family.toUpperCase()} terminology "${release}" is not bundled. Choose ${(0,_data_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(releases, 'or')}.`);
        }
        return openTerminology((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_pack_js__WEBPACK_IMPORTED_MODULE_3__/* .referenceFolder */ .A6)(), 'terminology', `${family}-${release}.pack`), release);
    });
}
function openTerminology(file, release) {
    // Fields are taken by position: destructuring goes through an iterator, which is slow in code that runs once.
    const sources = (0,_pack_js__WEBPACK_IMPORTED_MODULE_3__/* .openPack */ .g5)(file).map((section) => {
        const { heading } = section;
        return {
            code: heading[0] ?? '',
            shortName: heading[1] ?? '',
            name: heading[2] ?? '',
            isExtensible: heading[3] === 'Y',
            readTerms: () => section.rows().map((row) => ({ value: row[0] ?? '', code: row[1] ?? '', synonyms: row.slice(2) })),
        };
    });
    return createTerminology(release, sources);
}


/***/ })

};
