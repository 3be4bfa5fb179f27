export const id = 2023;
export const ids = [2023];
export const modules = {

/***/ 2023:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runRules: () => (/* binding */ runRules)
});

// EXTERNAL MODULE: ./src/data/dictionaries.ts
var dictionaries = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/engine/citations.ts
var citations = __webpack_require__(6188);
// EXTERNAL MODULE: ./src/engine/vocabulary.ts
var vocabulary = __webpack_require__(7280);
// EXTERNAL MODULE: ./src/report/text/findings.ts
var findings = __webpack_require__(3624);
// EXTERNAL MODULE: ./src/report/text/page.ts
var text_page = __webpack_require__(3593);
// EXTERNAL MODULE: ./src/validate.ts + 4 modules
var validate = __webpack_require__(5126);
// EXTERNAL MODULE: ./src/data/dataset.ts
var data_dataset = __webpack_require__(9724);
// EXTERNAL MODULE: ./src/data/domain.ts
var data_domain = __webpack_require__(146);
// EXTERNAL MODULE: ./src/data/nearest.ts
var nearest = __webpack_require__(6666);
// EXTERNAL MODULE: ./src/data/study.ts
var data_study = __webpack_require__(4465);
// EXTERNAL MODULE: ./src/engine/applicability.ts
var applicability = __webpack_require__(5735);
// EXTERNAL MODULE: ./src/standard/guides.ts
var standard_guides = __webpack_require__(6780);
// EXTERNAL MODULE: ./src/standard/load.ts + 2 modules
var load = __webpack_require__(9007);
;// CONCATENATED MODULE: ./src/cli/run/rule-filters.ts









/** Supplemental qualifiers, associated persons, and the codes that are left to sponsors. */
const UNLISTED_DOMAIN = /^(SUPP\w{2,4}|AP\w\w|[XYZ]\w)$/;
function passesFilters({ domain, standard, category, severity, authority, }) {
    const guide = standard === undefined ? undefined : (0,load/* loadStandard */.C)({ standard });
    const fitsDomain = domain === undefined ? undefined : canApplyTo(domain.toUpperCase(), standard);
    return (rule) => (category === undefined || rule.category === category) &&
        (severity === undefined || rule.severity === severity) &&
        (authority === undefined || (0,citations/* citations */.zH)(rule, authority).length > 0) &&
        (guide === undefined || (0,applicability/* fitsStandard */.Yn)(rule, guide)) &&
        (fitsDomain?.(rule) ?? true);
}
/** Whether a rule would be in scope for a dataset of the domain that had every variable which it may have. */
function canApplyTo(name, guide) {
    const { domain } = (0,data_domain/* domainByName */.BD)(name);
    const guides = guide === undefined ? [standard_guides/* DEFAULT_GUIDE */.FI.id, standard_guides/* DEFAULT_SEND_GUIDE */.A0.id] : [guide];
    const candidates = guides.map((standard) => (0,load/* loadStandard */.C)({ standard }));
    const standard = candidates.find(({ domains }) => domains.includes(name) || UNLISTED_DOMAIN.test(name));
    if (!standard) {
        const known = candidates.flatMap(({ domains }) => domains);
        throw new usage_error/* UsageError */.e(`There is no domain ${name}.${(0,nearest/* didYouMean */.a)(name, known)} "sdtm-gate standards ${guides[0] ?? ''}" lists them.`);
    }
    const spec = standard.describe((0,data_dataset/* emptyDataset */.wQ)(name, []));
    const names = new Set([...spec.variables, ...spec.modelVariables].map((variable) => variable.name));
    const dataset = (0,data_dataset/* emptyDataset */.wQ)(name, [...names]);
    const study = new data_study/* Study */.e({ datasets: [dataset] });
    return (rule) => {
        if (rule.level === 'dataset' || rule.level === 'domain')
            // `applies` looks at data, and there are none.
            return (0,applicability/* isInScope */.yX)({ ...rule, scope: { ...rule.scope, applies: undefined } }, study, standard, dataset);
        const named = [...(rule.scope?.domains ?? []), ...Object.keys(rule.needs?.datasets ?? {})];
        return named.some((pattern) => (0,data_domain/* domainMatches */.Oj)(domain, pattern));
    };
}

// EXTERNAL MODULE: ./src/cli/run/settings.ts
var settings = __webpack_require__(7279);
;// CONCATENATED MODULE: ./src/cli/run/rules.ts










const PUBLISHERS = {
    fda: 'FDA',
    p21: 'Pinnacle 21',
    cdisc: 'CDISC',
    core: 'CORE',
    legacy: 'Aliases',
};
const LEVELS = {
    dataset: 'each dataset',
    domain: 'each domain, with its split parts together',
    study: 'the study as a whole',
    define: 'define.xml',
};
const MAX_KINDS = 4;
async function runRules(id, flags, terminal) {
    const all = await (0,validate/* availableRules */.Hc)((0,settings/* toOptions */.k)([], flags, terminal));
    const resolver = new citations/* RuleResolver */.dE(all);
    const parts = id === undefined ? undefined : resolver.resolve(id);
    if (id !== undefined && parts?.length === 0)
        throw new usage_error/* UsageError */.e(resolver.describeUnknown(id));
    const partsOf = (rule) => parts?.filter((part) => part.rule === rule) ?? [];
    const rules = all.filter((rule) => !parts || partsOf(rule).length > 0).filter(passesFilters(flags));
    if (flags.format === 'json')
        return terminal.writeJson(rules.map((rule) => toEntry(rule, partsOf(rule))));
    const page = new text_page/* Page */.YW(terminal.styleOf());
    if (parts && rules.length > 0)
        for (const rule of rules)
            explain(page, rule, partsOf(rule));
    else
        list(page, rules);
    await terminal.write(page.toString());
}
/** `means` is set where the id that was asked for stands for only some of the rule's findings. */
function toEntry(rule, parts) {
    const { id, description, category, severity, level } = rule;
    const cited = (authority) => (0,citations/* citedIds */.I1)(rule, authority);
    const references = { fda: cited('fda'), p21: cited('p21'), cdisc: cited('cdisc'), core: cited('core') };
    const isNarrow = parts.length > 0 && !parts.some(citations/* isWholeRule */.yj);
    return {
        id,
        aliases: cited('legacy'),
        description,
        category,
        severity,
        references,
        level,
        fix: rule.fix ?? null,
        ...(isNarrow && {
            means: parts.map((part) => ({ domains: part.domains, variables: part.variables, summary: describePart(part) })),
        }),
    };
}
function list(page, rules) {
    for (const category of new Set(rules.map((rule) => rule.category))) {
        const rows = rules
            .filter((rule) => rule.category === category)
            .map(({ id, severity, description }) => [(0,text_page/* ink */.Pw)(severity, findings/* SEVERITY_INKS */.az[severity]), (0,text_page/* ink */.Pw)(id, 'bold'), description]);
        page.heading(category).table(rows, '  ');
    }
    page.gap().line(`${(0,wording/* counted */.hS)(rules.length, 'rule')}.`, rules.length > 0 ? ' "sdtm-gate rules ID" explains one.' : '');
}
function explain(page, rule, parts) {
    const asked = parts[0]?.id ?? rule.id;
    const meaning = parts.some(citations/* isWholeRule */.yj)
        ? 'all of this rule'
        : `only its findings ${parts.map(describePart).join('; or ')}`;
    const facts = [
        [asked, asked === rule.id ? '' : `means ${meaning}`],
        ['Fix', rule.fix ?? ''],
        ['Runs on', LEVELS[rule.level]],
        ['Applies to', describeScope(rule)],
        ['Needs', describeNeeds(rule)],
        ...vocabulary/* AUTHORITIES */.WV.map((authority) => [PUBLISHERS[authority], describeCited(rule, authority)]),
    ];
    page
        .heading(rule.id, '  ', (0,text_page/* ink */.Pw)(rule.severity, findings/* SEVERITY_INKS */.az[rule.severity]), (0,text_page/* ink */.Pw)(` · ${rule.category}`, 'dim'))
        .hanging('  ', [rule.description])
        .gap()
        .table(facts.filter(([, text]) => text !== '').map(([title, text]) => [(0,text_page/* ink */.Pw)(title, 'dim'), text]), '  ');
}
function describePart({ domains, variables, parts: all }) {
    // "closed" says all that "closed and unlisted" would add.
    const parts = all?.filter((part) => !all.some((other) => part.startsWith(`${other} and `)));
    const kinds = parts?.slice(0, MAX_KINDS).map((part) => `"${part}"`) ?? [];
    if (parts && parts.length > MAX_KINDS)
        kinds.push((0,wording/* counted */.hS)(parts.length - MAX_KINDS, 'other'));
    const phrases = [
        domains && `in ${(0,wording/* listed */.KE)(domains, 'or')}`,
        variables && `on ${(0,wording/* listed */.KE)(variables, 'or')}`,
        parts && `of the kind ${(0,wording/* listed */.KE)(kinds, 'or')}`,
    ];
    return phrases.filter(Boolean).join(', ');
}
function describeCited(rule, authority) {
    const whole = new Set((0,citations/* citations */.zH)(rule, authority)
        .filter(citations/* isWholeRule */.yj)
        .map(({ id }) => id));
    const ids = (0,citations/* citedIds */.I1)(rule, authority);
    const partial = ids.filter((id) => !whole.has(id));
    return [[...whole].join(', '), partial.length > 0 && `for a part: ${partial.join(', ')}`].filter(Boolean).join('; ');
}
function describeScope({ scope = {} }) {
    const { standards, since, until, classes = [], domains = [], exceptDomains, variables, anyVariable } = scope;
    const phrases = [
        standards && (0,wording/* listed */.KE)(standards).toUpperCase(),
        since && `from SDTMIG ${since}`,
        until && `up to SDTMIG ${until}`,
        (0,wording/* listed */.KE)([...classes.map((name) => `the class ${name}`), ...domains]),
        exceptDomains && `not ${(0,wording/* listed */.KE)(exceptDomains, 'or')}`,
        variables && `datasets with ${(0,wording/* listed */.KE)(variables)}`,
        anyVariable && `datasets with ${(0,wording/* listed */.KE)(anyVariable, 'or')}`,
    ];
    return phrases.filter(Boolean).join('; ');
}
function describeNeeds({ needs = {} }) {
    const needed = [
        ...(needs.variables ?? []),
        ...Object.keys(needs.datasets ?? {}),
        needs.define && 'define.xml',
        needs.labels && 'a format with labels',
        needs.lengths && 'a format with lengths',
        needs.dictionary && `the ${dictionaries/* DICTIONARY_TITLES */.Hl[needs.dictionary]} dictionary`,
        needs.wholeStudy && 'the whole study',
    ];
    return (0,wording/* listed */.KE)(needed.filter((each) => typeof each === 'string'));
}


/***/ }),

/***/ 7279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ toOptions)
/* harmony export */ });
/* harmony import */ var _config_config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3797);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4661);
/* harmony import */ var _data_dictionaries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3390);



/** The flags that were given, as the pipeline's options. */
function toOptions(paths, flags, { cwd }) {
    const { config, configFrom, builtin } = flags;
    const dictionaries = _data_dictionaries_js__WEBPACK_IMPORTED_MODULE_2__/* .DICTIONARY_NAMES */ .Is.flatMap((name) => (name in flags ? [[name, flags[name]]] : []));
    const given = {
        ...Object.fromEntries(Object.entries(flags).filter(([name]) => name in _config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .settingsSchema */ .dP.shape)),
        path: paths.length > 0 ? paths : undefined,
        // Commander makes it true when --no-builtin is absent.
        builtin: builtin === false ? false : undefined,
        dictionaries: dictionaries.length > 0 ? Object.fromEntries(dictionaries) : undefined,
    };
    return {
        ...(0,_config_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseSettings */ .P$)(given, (name) => (name === 'path' ? 'A path' : `--${(0,_config_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .toKebabCase */ .fX)(name)}`)),
        root: cwd,
        ...((typeof config === 'string' || config === false) && { config }),
        ...((configFrom === 'head' || configFrom === 'base') && { configFrom }),
    };
}


/***/ })

};
