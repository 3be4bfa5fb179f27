export const id = 4059;
export const ids = [4059,2794];
export const modules = {

/***/ 4059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeHtml: () => (/* binding */ writeHtml)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
// EXTERNAL MODULE: ./src/report/listing.ts
var listing = __webpack_require__(8726);
// EXTERNAL MODULE: ./src/report/markup.ts
var markup = __webpack_require__(8132);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(687);
;// CONCATENATED MODULE: ./src/report/html/browser/explore.ts
/** Brings the filters, the chart and the findings to life. `listings` are in the order of the page's findings. */
function explore(listings, drawRecords) {
    const form = document.querySelector('form');
    if (!form)
        return;
    const search = form.querySelector('input');
    const bars = [...document.querySelectorAll('button.bar')];
    const findings = [...document.querySelectorAll('details.finding')].flatMap((panel, index) => {
        const listing = listings[index];
        const text = [...panel.querySelectorAll('[data-searched]')].map((part) => part.textContent).join('\n');
        return listing ? [{ panel, listing, text: text.toLowerCase(), matching: listing.locations }] : [];
    });
    function draw(finding) {
        const { panel, listing, matching } = finding;
        if (!panel.open || panel.hidden || finding.drawn === matching)
            return;
        const [some, all] = [matching, listing.locations].map(({ length }) => length.toLocaleString('en-US'));
        const note = some === all ? '' : `The filters match ${some ?? ''} of the ${all ?? ''} listed.`;
        panel.querySelector('.records')?.replaceChildren(drawRecords(listing, matching, note));
        finding.drawn = matching;
    }
    /** The locations in that state which have each word that the finding itself lacks. Null where it is to be hidden. */
    function match(finding, words, state) {
        const { locations } = finding.listing;
        const wanted = words.filter((word) => !finding.text.includes(word));
        const byState = ['new', 'unchanged', 'waived'].includes(state);
        if (wanted.length === 0 && !byState)
            return locations;
        const texts = (finding.locationTexts ??= locations.map(({ cells }) => cells.join('\n').toLowerCase()));
        const matching = locations.filter((location, index) => (!byState || location.state === state) && wanted.every((word) => texts[index]?.includes(word)));
        return matching.length > 0 || wanted.length === 0 ? matching : null;
    }
    function say(selector, text) {
        for (const element of document.querySelectorAll(selector))
            element.textContent = text;
    }
    const filter = () => {
        const choices = new FormData(form);
        const chosen = (name) => {
            const value = choices.get(name);
            return typeof value === 'string' ? value : '';
        };
        const words = chosen('search').toLowerCase().split(/\s+/).filter(Boolean);
        const [state, severities] = [chosen('state'), choices.getAll('severity')];
        for (const finding of findings) {
            const facts = finding.panel.dataset;
            const fits = severities.includes(facts.severity ?? '') &&
                ['study', 'dataset', 'category'].every((name) => ['', facts[name]].includes(chosen(name))) &&
                (state === '' || facts.states?.split(' ').includes(state));
            const matching = fits ? match(finding, words, state) : null;
            finding.panel.hidden = matching === null;
            finding.matching = matching ?? finding.matching;
            draw(finding);
        }
        for (const bar of bars)
            bar.setAttribute('aria-pressed', String(bar.value === chosen('dataset')));
        for (const group of document.querySelectorAll('.group'))
            group.hidden = group.querySelector('.finding:not([hidden])') === null;
        const current = findings.filter(({ panel }) => panel.dataset.states !== 'fixed');
        const shown = current.filter(({ panel }) => !panel.hidden).length;
        const all = `${current.length} ${current.length === 1 ? 'finding' : 'findings'}`;
        say('#shown', shown === current.length ? all : `${shown} of ${all}`);
        say('#nothing', findings.every(({ panel }) => panel.hidden) ? 'No finding matches the filters.' : '');
    };
    for (const finding of findings)
        finding.panel.addEventListener('toggle', () => draw(finding));
    form.addEventListener('input', filter);
    form.addEventListener('submit', (event) => event.preventDefault());
    // The fields still hold their old values while this event is handled.
    form.addEventListener('reset', () => setTimeout(filter));
    for (const bar of bars)
        bar.addEventListener('click', () => {
            const select = form.querySelector('select[name=dataset]');
            if (select)
                select.value = select.value === bar.value ? '' : bar.value;
            filter();
        });
    for (const button of form.querySelectorAll('button[data-open]'))
        button.addEventListener('click', () => {
            for (const { panel } of findings)
                panel.open = button.dataset.open === 'all' && !panel.hidden;
        });
    document.addEventListener('keydown', (event) => {
        if (event.key !== '/' || event.target === search || event.ctrlKey || event.metaKey)
            return;
        event.preventDefault();
        search?.focus();
    });
    let closed = [];
    window.addEventListener('beforeprint', () => {
        closed = findings.map(({ panel }) => panel).filter((panel) => !panel.open);
        for (const panel of closed)
            panel.open = true;
        for (const finding of findings)
            draw(finding);
    });
    window.addEventListener('afterprint', () => {
        for (const panel of closed)
            panel.open = false;
    });
    // On a reload, the browser restores the fields only just before it shows the page.
    window.addEventListener('pageshow', filter);
    form.hidden = false;
    filter();
}

;// CONCATENATED MODULE: ./src/report/html/browser/records.ts
/** A table of locations, a page at a time. `note` says what the table does not hold. */
function recordTable(listing, locations, note) {
    const PAGE_SIZE = 25;
    const LONG_VALUE = 60;
    function make(tag, className, ...content) {
        const element = document.createElement(tag);
        if (className)
            element.className = className;
        element.append(...content);
        return element;
    }
    const columns = listing.columns.map((column, index) => ({ ...column, index })).filter(({ role }) => role !== 'lead');
    const leadIndex = listing.columns.findIndex(({ role }) => role === 'lead');
    function rows({ state, cells }, position, page) {
        const shown = columns.map(({ role, index }) => {
            const value = cells[index];
            const text = value === null ? make('i', '', 'blank') : (value ?? '');
            const isLong = role !== 'remark' && (value?.length ?? 0) > LONG_VALUE;
            return make('td', isLong ? `${role} long` : role, role === 'faulty' && text !== '' ? make('mark', '', text) : text);
        });
        const row = make('tr', state, ...shown);
        const lead = cells[leadIndex];
        if (!lead || lead === page[position - 1]?.cells[leadIndex])
            return [row];
        const line = make('td', 'lead', lead);
        line.colSpan = columns.length;
        return [make('tr', '', line), row];
    }
    const body = make('tbody', '');
    const range = make('span', 'range');
    const previous = make('button', '', 'Previous');
    const next = make('button', '', 'Next');
    range.setAttribute('role', 'status');
    let first = 0;
    function turnTo(start) {
        if (start < 0 || (start > 0 && start >= locations.length))
            return;
        first = start;
        const end = Math.min(first + PAGE_SIZE, locations.length);
        const count = (number) => number.toLocaleString('en-US');
        body.replaceChildren(...locations.slice(first, end).flatMap(rows));
        const position = locations.length > PAGE_SIZE ? `${count(first + 1)}–${count(end)} of ${count(locations.length)}.` : '';
        range.textContent = `${position} ${note}`.trim();
        // A button that is truly disabled would drop the keyboard's focus.
        previous.setAttribute('aria-disabled', String(first === 0));
        next.setAttribute('aria-disabled', String(end === locations.length));
    }
    previous.addEventListener('click', () => turnTo(first - PAGE_SIZE));
    next.addEventListener('click', () => turnTo(first + PAGE_SIZE));
    turnTo(0);
    const head = make('thead', '', make('tr', '', ...columns.map(({ name, role }) => make('th', role, name))));
    const hasTable = locations.length > 0 && columns.length > 0;
    return make('div', '', hasTable ? make('div', 'scroll', make('table', '', head, body)) : '', make('div', 'pager', ...(locations.length > PAGE_SIZE ? [previous, next] : []), range));
}

// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
// EXTERNAL MODULE: ./src/engine/validation-report.ts
var validation_report = __webpack_require__(2354);
// EXTERNAL MODULE: ./src/engine/vocabulary.ts
var vocabulary = __webpack_require__(7280);
// EXTERNAL MODULE: ./src/review/gate.ts
var review_gate = __webpack_require__(8281);
// EXTERNAL MODULE: ./src/report/entries.ts
var entries = __webpack_require__(8682);
// EXTERNAL MODULE: ./src/report/result-wording.ts
var result_wording = __webpack_require__(3032);
;// CONCATENATED MODULE: ./src/report/html/chart.ts






const FIELDS = { ERROR: 'errors', WARNING: 'warnings', NOTICE: 'notices' };
/** A stacked bar for each dataset with unwaived findings, worst first. Each is a button that filters the list. */
function chart({ studies }) {
    const open = studies.flatMap(({ results }) => results).filter(validation_report/* isOpen */.nT);
    const bars = [...new Set(open.map(result_wording/* datasetOf */.gA))]
        .map((name) => ({ name, ...(0,validation_report/* countBySeverity */.Ot)(open.filter((result) => (0,result_wording/* datasetOf */.gA)(result) === name)) }))
        .sort((a, b) => b.errors - a.errors || b.warnings - a.warnings || b.notices - a.notices || (0,wording/* compareText */.n6)(a.name, b.name));
    const longest = Math.max(1, ...bars.map(verdict/* total */.X5));
    const all = new Set(studies.flatMap(({ datasets }) => datasets.map(({ name }) => name)));
    const clean = [...all].filter((name) => !bars.some((bar) => bar.name === name));
    return (0,markup/* element */.ND)('figure', {}, [
        (0,markup/* element */.ND)('figcaption', {}, 'Open findings by dataset'),
        bars.map((counts) => bar(counts, longest)),
        bars.length > 0 &&
            (0,markup/* element */.ND)('p', { class: 'legend' }, vocabulary/* SEVERITIES */.oC.map((severity) => (0,markup/* element */.ND)('span', { class: severity }, result_wording/* SEVERITY_NAMES */.tQ[severity]))),
        clean.length > 0 && (0,markup/* element */.ND)('p', { class: 'aside' }, `None in ${clean.join(', ')}.`),
    ]);
}
/** It is drawn in SVG because the page's policy forbids `style` attributes. */
function bar(counts, longest) {
    const label = `${counts.name}: ${(0,verdict/* describeCounts */.wv)(counts)}`;
    let end = 0;
    const segments = vocabulary/* SEVERITIES */.oC.map((severity) => {
        const width = counts[FIELDS[severity]];
        end += width;
        return width > 0 && (0,markup/* emptyElement */.i3)('rect', { class: severity, x: end - width, width, height: 1 });
    });
    return (0,markup/* element */.ND)('button', { class: 'bar', type: 'button', value: counts.name, title: label, 'aria-label': label }, [
        (0,markup/* element */.ND)('span', {}, counts.name),
        (0,markup/* element */.ND)('svg', { viewBox: `0 0 ${longest} 1`, preserveAspectRatio: 'none', 'aria-hidden': 'true' }, segments),
        (0,markup/* element */.ND)('span', {}, (0,wording/* formatCount */.B4)((0,verdict/* total */.X5)(counts))),
    ]);
}

;// CONCATENATED MODULE: ./src/report/html/findings.ts









const STATES = ['blocking', 'new', 'unchanged', 'waived', 'fixed'];
const AUTHORITIES = [
    ['p21', 'Pinnacle 21'],
    ['fda', 'FDA'],
    ['cdisc', 'CDISC'],
    ['core', 'CORE'],
];
/** The results in the order that the page shows them. */
function groupsOf(report) {
    const { fresh, blocking, tolerated, waived, fixed } = (0,entries/* triage */.N)(report);
    const current = (title, entries) => ({
        title,
        findings: entries.map((entry) => ({ ...entry, states: statesOf(entry.item, report) })),
    });
    const groups = [
        current('New', fresh),
        current('Blocking', blocking),
        current('Not blocking', tolerated),
        current('Waived', waived),
        { title: 'Fixed since the base', findings: fixed.map((entry) => ({ ...entry, states: ['fixed'] })) },
    ];
    return groups.filter(({ findings }) => findings.length > 0);
}
function statesOf(result, { gate }) {
    const { newCount, waivedCount, affectedCount } = result;
    const has = {
        blocking: (0,review_gate/* blocks */.Bv)(result, gate),
        new: (0,result_wording/* isNew */.BS)(result),
        unchanged: newCount !== null && newCount + waivedCount < affectedCount,
        waived: waivedCount > 0,
        fixed: false,
    };
    return STATES.filter((state) => has[state]);
}
function findingsSection(report, groups) {
    const all = groups.flatMap(({ findings }) => findings);
    if (all.length === 0)
        return (0,markup/* element */.ND)('p', {}, 'No findings.');
    const cut = (0,listing/* describeCut */.eM)(all.map(({ item }) => item));
    const list = groups.map(({ title, findings }) => (0,markup/* element */.ND)('div', { class: 'group' }, (0,markup/* element */.ND)('h3', {}, title), (0,markup/* lines */.Mn)(findings.map(panel))));
    return (0,markup/* element */.ND)('div', { class: 'explorer' }, [
        chart(report),
        (0,markup/* element */.ND)('div', {}, [
            filters(all),
            (0,markup/* element */.ND)('noscript', {}, (0,markup/* element */.ND)('p', { class: 'aside' }, 'The records and the filters need JavaScript.')),
            cut !== null &&
                (0,markup/* element */.ND)('p', { class: 'aside' }, `${cut} Counts are true totals, but the search sees only what is listed.`),
            list,
            (0,markup/* element */.ND)('p', { id: 'nothing' }),
        ]),
    ]);
}
function filters(all) {
    const select = (name, label, everything, values) => (0,markup/* element */.ND)('select', { name, 'aria-label': label }, [
        (0,markup/* element */.ND)('option', { value: '' }, everything),
        values.map((value) => (0,markup/* element */.ND)('option', { value }, value)),
    ]);
    const distinct = (read) => [...new Set(all.flatMap((finding) => read(finding) ?? []))].sort(wording/* compareText */.n6);
    const [studies, datasets] = [distinct(({ study }) => study), distinct(({ item }) => (0,result_wording/* datasetOf */.gA)(item))];
    const states = STATES.filter((state) => all.some(({ states }) => states.includes(state)));
    const placeholder = 'Search subject, variable, value, rule…  ( / )';
    return (0,markup/* element */.ND)('form', { role: 'search', hidden: true }, [
        (0,markup/* element */.ND)('div', {}, [
            (0,markup/* emptyElement */.i3)('input', {
                type: 'search',
                name: 'search',
                'aria-label': 'Search',
                placeholder,
                autocomplete: 'off',
            }),
            studies.length > 0 && select('study', 'Study', 'All studies', studies),
            select('dataset', 'Dataset', 'All datasets', datasets),
            select('category', 'Category', 'All categories', distinct(({ item }) => item.category)),
            states.length > 0 && select('state', 'Status', 'Any status', states),
        ]),
        (0,markup/* element */.ND)('div', {}, [
            vocabulary/* SEVERITIES */.oC.map((value) => (0,markup/* element */.ND)('label', {}, (0,markup/* emptyElement */.i3)('input', { type: 'checkbox', name: 'severity', value, checked: true }), `${result_wording/* SEVERITY_NAMES */.tQ[value]}s`)),
            (0,markup/* element */.ND)('span', { id: 'shown', role: 'status' }),
            (0,markup/* element */.ND)('button', { type: 'reset' }, 'Clear filters'),
            (0,markup/* element */.ND)('button', { type: 'button', 'data-open': 'all' }, 'Expand all'),
            (0,markup/* element */.ND)('button', { type: 'button', 'data-open': 'none' }, 'Collapse all'),
        ]),
    ]);
}
function panel({ item: result, study, states }) {
    const { severity, category, ruleId, rejectedBy } = result;
    const isFixed = states.includes('fixed');
    const isSettled = isFixed || !(0,validation_report/* isOpen */.nT)(result);
    const facts = {
        class: `finding ${severity}${isSettled ? ' settled' : ''}`,
        'data-severity': severity,
        'data-dataset': (0,result_wording/* datasetOf */.gA)(result),
        'data-category': category,
        'data-study': study,
        'data-states': states.join(' '),
    };
    const searched = (name, text) => (0,markup/* element */.ND)('span', { class: name, 'data-searched': true }, text);
    const tags = [
        !isFixed && rejectedBy.length > 0 && (0,markup/* element */.ND)('span', { class: 'tag alarm' }, `${rejectedBy.join(', ')} would reject`),
        states.includes('new') && states.includes('blocking') && (0,markup/* element */.ND)('span', { class: 'tag' }, 'blocks'),
    ];
    const cut = (0,listing/* describeCut */.eM)([result]);
    return (0,markup/* element */.ND)('details', facts, [
        (0,markup/* element */.ND)('summary', {}, [
            (0,markup/* element */.ND)('span', { class: 'severity' }, result_wording/* SEVERITY_NAMES */.tQ[severity]),
            searched('place', (0,result_wording/* describePlace */.df)(result)),
            (0,markup/* element */.ND)('span', { class: 'what' }, [
                searched('message', result.message),
                ' ',
                searched('rule', study === null ? ruleId : `${ruleId} · ${study}`),
                tags,
            ]),
            (0,markup/* element */.ND)('span', { class: 'extent' }, (0,result_wording/* describeExtent */.EF)(result)
                .split(', ')
                .map((part) => (0,markup/* element */.ND)('span', {}, part))),
        ]),
        (0,markup/* element */.ND)('div', { class: 'body' }, [
            !isFixed && (0,markup/* element */.ND)('p', { class: 'fix' }, (0,markup/* element */.ND)('b', {}, 'Fix'), ' ', result.fixSuggestion),
            (0,markup/* element */.ND)('div', { class: 'records' }),
            cut !== null && (0,markup/* element */.ND)('p', { class: 'aside' }, cut),
            isFixed && (0,markup/* element */.ND)('p', { class: 'aside' }, 'Records and lines are numbered as in the base.'),
            explanation(result, isFixed),
        ]),
    ]);
}
function explanation(result, isFixed) {
    const { severity, defaultSeverity, references, locations } = result;
    const cited = AUTHORITIES.filter(([authority]) => references[authority].length > 0).map(([authority, name]) => `${name} ${references[authority].join(', ')}`);
    const rows = [
        ['Rejection', isFixed ? null : (0,result_wording/* describeRejection */.xz)(result), false],
        ['Waived', result.waiverReasons.map((reason) => reason.trim()).join(' '), false],
        ['Rule', result.ruleDescription, false],
        [
            'Severity',
            severity === defaultSeverity ? null : `Changed from ${defaultSeverity} by the profile or the configuration.`,
            false,
        ],
        ['Cites', cited.join(' · '), true],
        ['File', locations[0]?.record ? locations[0].file : null, false],
    ];
    const filled = rows.filter(([, text]) => Boolean(text));
    return (0,markup/* element */.ND)('dl', {}, filled.map(([term, text, isSearched]) => [(0,markup/* element */.ND)('dt', {}, term), (0,markup/* element */.ND)('dd', { 'data-searched': isSearched }, text)]));
}

// EXTERNAL MODULE: ./src/report/printable.ts
var printable = __webpack_require__(9073);
;// CONCATENATED MODULE: ./src/report/html/listing.ts


function listingOf({ locations, variable, newCount, waivedCount, affectedCount }) {
    const names = (field) => {
        const found = new Set();
        for (const location of locations)
            for (const name of Object.keys(location[field]))
                found.add(name);
        return [...found];
    };
    const cell = (name, role) => ({
        name,
        role,
        read: ({ values, keys }) => (Object.hasOwn(values, name) ? values[name] : keys[name]),
    });
    const values = names('values');
    const keys = names('keys').filter((name) => !values.includes(name));
    const isMixed = [newCount ?? 0, waivedCount].some((count) => count > 0 && count < affectedCount);
    const sources = [
        { name: 'Record', role: 'position', read: ({ record }) => record ?? undefined },
        { name: 'File', role: 'key', read: ({ record, file }) => (record === null ? (file ?? undefined) : undefined) },
        { name: 'Line', role: 'position', read: ({ line }) => line ?? undefined },
        { name: 'Status', role: 'key', read: (location) => (isMixed ? (0,result_wording/* stateOf */.L4)(location) : undefined) },
        ...values.map((name) => cell(name, name === variable ? 'faulty' : 'value')),
        { name: 'Expected', role: 'expected', read: ({ expected }) => expected ?? undefined },
        ...keys.map((name) => cell(name, 'key')),
        { name: 'Message', role: locations[0]?.record ? 'lead' : 'remark', read: ({ message }) => message },
        { name: 'Waiver', role: 'remark', read: ({ waiver }) => waiver && describeWaiver(waiver) },
    ];
    const filled = sources.filter(({ read }) => locations.some((location) => read(location) !== undefined));
    return {
        columns: filled.map(({ name, role }) => ({ name: (0,printable/* visible */.RK)(name), role })),
        locations: locations.map((location) => ({
            state: (0,result_wording/* stateOf */.L4)(location),
            cells: filled.map(({ read }) => shown(read(location))),
        })),
    };
}
function describeWaiver({ reason, expires }) {
    return expires === null ? reason.trim() : `${reason.trim()} (until ${expires})`;
}
function shown(value) {
    if (value === undefined)
        return '';
    return value === null || value === '' ? null : (0,printable/* visible */.RK)(String((0,result_wording/* cellOf */.WC)(value)));
}

// EXTERNAL MODULE: ./src/report/cautions.ts
var cautions = __webpack_require__(4662);
// EXTERNAL MODULE: ./src/report/tables/audit.ts
var tables_audit = __webpack_require__(3333);
// EXTERNAL MODULE: ./src/report/tables/changes.ts
var changes = __webpack_require__(495);
// EXTERNAL MODULE: ./src/report/tables/coverage.ts
var coverage = __webpack_require__(7286);
;// CONCATENATED MODULE: ./src/report/html/sections.ts







function header(report) {
    const { outcome, cause, remarks } = (0,verdict/* verdictOf */.Vj)(report);
    const { errors, warnings, notices } = (0,verdict/* totalCounts */.xW)(report);
    const figure = (count, noun, severity) => (0,markup/* element */.ND)('li', { class: count > 0 && severity }, (0,markup/* element */.ND)('b', {}, (0,wording/* formatCount */.B4)(count)), ` ${noun}${count === 1 ? '' : 's'}`);
    const { name, version } = report.audit.product;
    const time = (0,verdict/* describeTime */.Ht)(report);
    return (0,markup/* element */.ND)('header', { class: report.passed ? 'passed' : 'failed' }, [
        (0,markup/* element */.ND)('div', { class: 'verdict' }, [
            (0,markup/* element */.ND)('div', {}, [
                (0,markup/* element */.ND)('p', { class: 'aside' }, `${name} ${version} · ${time}`),
                (0,markup/* element */.ND)('h1', {}, (0,markup/* element */.ND)('span', {}, outcome), `: ${cause}`),
                remarks.length > 0 && (0,markup/* element */.ND)('p', {}, remarks.join(' ')),
            ]),
            (0,markup/* element */.ND)('ul', { class: 'totals' }, [
                figure(errors, 'error', 'ERROR'),
                figure(warnings, 'warning', 'WARNING'),
                figure(notices, 'notice', 'NOTICE'),
            ]),
        ]),
        report.studies.map(studyLine),
        (0,cautions/* cautionsOf */.Y)(report).map(({ headline, details }) => (0,markup/* element */.ND)('div', { class: 'caution', role: 'note' }, (0,markup/* element */.ND)('b', {}, headline), list(details))),
    ]);
}
function studyLine(study) {
    const facts = [
        study.path,
        (0,verdict/* describeStandard */.j1)(study),
        (0,verdict/* describeSize */.jt)(study),
        ...(study.comparison && (0,verdict/* isCompared */.uQ)(study) ? [`compared with ${study.comparison.base}`] : []),
    ];
    return (0,markup/* element */.ND)('p', { class: 'study' }, [
        study.studyId !== null && (0,markup/* element */.ND)('b', {}, study.studyId),
        (0,markup/* element */.ND)('span', { class: 'aside' }, facts.join(' · ')),
        (0,markup/* element */.ND)('span', { class: study.submissionReady && 'ready' }, (0,verdict/* describeReadiness */.q4)(study)),
    ]);
}
function backgroundSections(report) {
    const notes = (0,tables_audit/* notesOf */.h$)(report);
    const outcomes = (0,coverage/* describeOutcomes */.vl)({ rules: report.studies.flatMap(({ rules }) => rules) });
    const audit = (0,tables_audit/* auditFacts */.Bl)(report).map(([name, value]) => [
        (0,markup/* element */.ND)('dt', {}, name),
        (0,markup/* element */.ND)('dd', { class: name.startsWith('SHA-256') && 'checksum' }, value),
    ]);
    return [
        { title: 'Data changes', content: report.studies.some(verdict/* isCompared */.uQ) && dataChanges(report) },
        { title: 'Waivers', content: table((0,changes/* waiverTable */.Fd)(report)) },
        { title: 'Not checked', content: table((0,coverage/* uncheckedTable */.h4)(report)) },
        { title: 'Notes', content: notes.length > 0 && list(notes) },
        { title: 'Datasets', content: table((0,coverage/* datasetTable */.R2)(report)) },
        {
            title: 'Rules',
            content: outcomes !== '' && (0,markup/* element */.ND)('details', {}, (0,markup/* element */.ND)('summary', {}, outcomes), table((0,coverage/* ruleTable */.B2)(report))),
        },
        { title: 'Audit record', content: (0,markup/* element */.ND)('dl', {}, audit) },
    ];
}
function dataChanges(report) {
    const cells = (0,changes/* changedCellTable */.TL)(report);
    const diffs = report.studies.flatMap(({ comparison }) => comparison?.diff ?? []);
    const count = diffs.reduce((sum, { changedCellCount }) => sum + changedCellCount, 0);
    const title = `${cells.rows.length < count ? `${(0,wording/* formatCount */.B4)(cells.rows.length)} of ` : ''}${(0,wording/* counted */.hS)(count, 'changed cell')}`;
    return [
        table((0,changes/* dataChangeTable */.T0)(report)) ||
            (0,markup/* element */.ND)('p', {}, report.removedStudies?.length ? 'No dataset changed in the studies that remain.' : 'No dataset changed.'),
        cells.rows.length > 0 && (0,markup/* element */.ND)('details', { open: cells.rows.length <= 25 }, (0,markup/* element */.ND)('summary', {}, title), table(cells)),
    ];
}
/** The headings of columns that hold a study's values, which are shown as they are. */
const DATA_COLUMNS = ['Before', 'After'];
/** Without its empty columns. */
function table({ title, headings, rows }) {
    if (rows.length === 0)
        return false;
    const columns = headings.flatMap(({ title, width }, index) => {
        const cells = rows.map((row) => row[index] ?? '');
        if (DATA_COLUMNS.includes(title))
            return [{ title, index, kind: `data ${title.toLowerCase()}` }];
        if (cells.every((cell) => cell === ''))
            return [];
        if (cells.some((cell) => typeof cell === 'number'))
            return [{ title, index, kind: 'number' }];
        return [{ title, index, kind: width > 40 ? 'prose' : width < 20 ? 'short' : '' }];
    });
    const cell = (value, kind) => {
        if (kind.startsWith('data'))
            return (0,markup/* element */.ND)('td', { class: kind }, value === null || value === '' ? (0,markup/* element */.ND)('i', {}, 'blank') : value);
        if (typeof value !== 'number')
            return (0,markup/* element */.ND)('td', { class: kind || null }, value);
        return (0,markup/* element */.ND)('td', { class: value === 0 ? 'number zero' : 'number' }, (0,wording/* formatCount */.B4)(value));
    };
    const head = columns.map(({ title, kind }) => (0,markup/* element */.ND)('th', { class: kind === 'number' && kind }, title));
    const body = rows.map((row) => (0,markup/* element */.ND)('tr', {}, columns.map(({ index, kind }) => cell(row[index] ?? null, kind))));
    return (0,markup/* element */.ND)('div', { class: 'scroll' }, (0,markup/* element */.ND)('table', { 'aria-label': title }, (0,markup/* element */.ND)('thead', {}, (0,markup/* element */.ND)('tr', {}, head)), (0,markup/* element */.ND)('tbody', {}, (0,markup/* lines */.Mn)(body))));
}
function list(items) {
    return (0,markup/* element */.ND)('ul', {}, items.map((item) => (0,markup/* element */.ND)('li', {}, item)));
}

;// CONCATENATED MODULE: ./src/report/html/style.ts
/** The page's style sheet. A severity's class sets `--tone`, which the things inside it take. */
const STYLE = `
:root {
  color-scheme: light;
  --page: #fff; --panel: #f6f7f9; --line: #dce0e6; --text: #1c2430; --muted: #5a6573; --link: #1a56b0;
  --error: #b8281e; --warning: #8f5a00; --warning-bar: #e3a32a; --notice: #2563b8; --notice-bar: #86afe6; --good: #19723c;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    color-scheme: dark;
    --page: #12161c; --panel: #1a2029; --line: #303946; --text: #e2e7ee; --muted: #9aa6b5; --link: #8ab8ff;
    --error: #ff8a7e; --warning: #e8b856; --warning-bar: #c9962e; --notice: #8ab8ff; --notice-bar: #4a78bd; --good: #62cd8b;
  }
}
.ERROR, .failed { --tone: var(--error); --bar: var(--error); }
.WARNING { --tone: var(--warning); --bar: var(--warning-bar); }
.NOTICE { --tone: var(--notice); --bar: var(--notice-bar); }
.passed { --tone: var(--good); }
.settled, tr.waived, .totals li:not([class]) { --tone: var(--muted); }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
html { scroll-padding-top: 3rem; }
body {
  margin: 0; background: var(--page); color: var(--text); overflow-wrap: break-word;
  font: 14px/1.45 system-ui, -apple-system, 'Segoe UI', Roboto, Arial, sans-serif;
}
header, nav, main { padding-inline: max(1rem, 2.5vw, 50vw - 46rem); }
main { padding-bottom: 3rem; }
h1 { margin: 0.1rem 0; font-size: 1.6rem; font-weight: 600; }
h1 span { color: var(--tone); }
h2 { margin: 2rem 0 0.6rem; font-size: 1.1rem; font-weight: 600; }
h3, figcaption { margin: 1.1rem 0 0.35rem; color: var(--muted); font-size: 0.8rem; font-weight: 600; }
p, ul { margin: 0.25rem 0; }
ul { padding-left: 1.2rem; }
:focus-visible { outline: 2px solid var(--link); outline-offset: -1px; }
.aside { color: var(--muted); font-size: 0.82rem; }

header { padding-block: 1rem 0.8rem; border-top: 4px solid var(--tone); background: var(--panel); }
.verdict { display: flex; flex-wrap: wrap; gap: 0.5rem 2rem; justify-content: space-between; align-items: center; }
.totals { display: flex; gap: 1.8rem; padding: 0; list-style: none; color: var(--muted); }
.totals b { display: block; color: var(--tone); font-size: 1.6rem; font-weight: 600; line-height: 1.1; }
.study { display: flex; flex-wrap: wrap; gap: 0 0.7rem; align-items: baseline; margin-top: 0.5rem; overflow-wrap: anywhere; }
.study > :last-child { margin-left: auto; }
.ready { color: var(--good); font-weight: 600; }
.caution { margin-top: 0.7rem; padding: 0.5rem 0.8rem; border-left: 3px solid var(--warning-bar); background: var(--page); }
nav {
  position: sticky; top: 0; z-index: 1; display: flex; gap: 1.4rem; overflow-x: auto;
  border-block: 1px solid var(--line); background: var(--page); white-space: nowrap;
}
nav a { padding: 0.5rem 0; color: var(--link); text-decoration: none; }
nav a:hover { text-decoration: underline; }

#findings h2 { margin-top: 1.1rem; }
.explorer { display: grid; grid-template-columns: 14.5rem minmax(0, 1fr); gap: 2rem; align-items: start; }
figure { margin: 0; }
figcaption { margin-top: 0.3rem; }
button, select, input { font: inherit; color: inherit; accent-color: var(--link); }
button, select, input[type=search] { padding: 0.3rem 0.6rem; border: 1px solid var(--line); border-radius: 5px; background: var(--page); }
button { padding-block: 0.15rem; cursor: pointer; font-size: 0.82rem; }
button:hover, .finding > summary:hover { background: var(--panel); }
button[aria-disabled=true] { opacity: 0.45; cursor: default; }
select { max-width: 14rem; }
.bar {
  display: grid; grid-template-columns: 5.1rem minmax(0, 1fr) 1.6rem; gap: 0.4rem; align-items: center;
  width: 100%; padding-inline: 0.3rem; border-color: transparent; text-align: left;
}
.bar[aria-pressed=true] { border-color: var(--link); background: var(--panel); }
.bar > :first-child { overflow: hidden; font-family: var(--mono); text-overflow: ellipsis; white-space: nowrap; }
.bar > :last-child { color: var(--muted); text-align: right; }
.bar svg { width: 100%; height: 0.75rem; }
rect { fill: var(--bar); }
.legend { display: flex; gap: 0.9rem; margin: 0.6rem 0; color: var(--muted); font-size: 0.82rem; }
.legend span:before { content: ''; display: inline-block; width: 0.65em; height: 0.65em; margin-right: 0.35em; background: var(--bar); }

form > div { display: flex; flex-wrap: wrap; gap: 0.4rem; align-items: center; margin-bottom: 0.5rem; }
input[type=search] { flex: 1 1 16rem; min-width: 0; }
label { display: flex; gap: 0.15rem; align-items: center; margin-right: 0.6rem; }
#shown { margin-right: auto; color: var(--muted); }
#nothing { margin-top: 1.5rem; color: var(--muted); }

summary { cursor: pointer; }
section > details > summary { padding: 0.4rem 0; }
.finding { margin-top: -1px; border: 1px solid var(--line); }
.finding > summary {
  display: grid; grid-template-columns: 0.6rem 4.4rem 8.6rem minmax(0, 1fr) auto; gap: 0 0.6rem; align-items: baseline;
  padding: 0.45rem 0.7rem; list-style: none;
}
.finding > summary::-webkit-details-marker { display: none; }
.finding > summary:before { content: ''; width: 0.4rem; height: 0.4rem; border: solid var(--muted); border-width: 0 1.5px 1.5px 0; transform: translateY(-1px) rotate(-45deg); }
.finding[open] > summary:before { transform: translateY(-3px) rotate(45deg); }
.finding[open] { background: var(--panel); }
.severity { color: var(--tone); font-weight: 600; white-space: nowrap; }
.place { font: 600 0.8rem var(--mono); }
.rule { color: var(--muted); font: 0.75rem var(--mono); }
.message { margin-right: 0.3rem; }
.rule, .tag { display: inline-block; }
.extent { color: var(--muted); text-align: right; }
.extent span { display: block; white-space: nowrap; }
.tag { margin-left: 0.5rem; padding: 0 0.4rem; border: 1px solid; border-radius: 1em; color: var(--muted); font-size: 0.72rem; }
.alarm { color: var(--error); font-weight: 600; }
.body { padding: 0.1rem 0.7rem 0.6rem 1.9rem; }
dl { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); gap: 0.1rem 1rem; margin: 0.4rem 0 0; }
dt { color: var(--muted); }
dd { margin: 0; }
.fix { margin: 0 0 0.5rem; }
.fix b { margin-right: 0.4rem; }
.body dl { font-size: 0.82rem; }
#audit-record dl { font-size: 0.82rem; }
.checksum { font-family: var(--mono); }

.scroll { overflow-x: auto; }
table { min-width: 100%; border-collapse: collapse; background: var(--page); font-size: 0.82rem; }
th, td { padding: 0.25rem 0.6rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
th { color: var(--muted); font-weight: 600; white-space: nowrap; }
td > i, .zero { color: var(--muted); }
.short { white-space: nowrap; }
.prose { min-width: 14rem; overflow-wrap: anywhere; }
.number, .position { text-align: right; font-variant-numeric: tabular-nums; }
.position { width: 1%; }
.records .scroll { border: 1px solid var(--line); border-bottom: 0; }
.records td, .data { font: 0.78rem/1.5 var(--mono); white-space: pre; }
.records td.remark, .records td.lead { min-width: 9rem; font: inherit; white-space: normal; }
.lead { background: var(--panel); }
.records td.long { min-width: 26rem; white-space: pre-wrap; overflow-wrap: anywhere; }
.data { white-space: pre-wrap; }
.key, .position, .before { color: var(--muted); }
th.faulty { color: var(--tone); }
td.expected { color: var(--good); }
mark { padding: 0.1rem 0.2rem; border-radius: 3px; background: color-mix(in srgb, var(--tone) 14%, transparent); color: var(--tone); font-weight: 600; }
.pager { display: flex; gap: 0.4rem; align-items: center; margin-top: 0.4rem; color: var(--muted); font-size: 0.82rem; }

@media screen and (max-width: 60rem) {
  .explorer { grid-template-columns: minmax(0, 1fr); gap: 0.8rem; }
  .study > :last-child { margin-left: 0; }
}
@media screen and (max-width: 40rem) {
  .finding > summary { grid-template-columns: 0.6rem auto minmax(0, 1fr) auto; }
  .what { grid-area: 2 / 2 / 3 / 5; }
  .body { padding-left: 0.7rem; }
}
@media print {
  @page { size: landscape; margin: 12mm; }
  html { font-size: 13px; print-color-adjust: exact; }
  body { font-size: 11.5px; }
  header, main { padding-inline: 0; }
  header, .finding[open] { background: none; }
  nav, form input, form label, form select, form button, .pager button { display: none; }
  .explorer { display: block; }
  figure { max-width: 24rem; }
  h2, h3, summary { break-after: avoid; }
  tr, dl, summary { break-inside: avoid; }
  #audit-record dl { break-inside: auto; }
  .scroll { overflow: visible; }
  th, td { padding-inline: 0.3rem; }
  th, .records td, .records td.remark, .records td.long { min-width: 0; white-space: pre-wrap; }
  .prose { min-width: 9rem; }
  td.remark { max-width: 16rem; }
  .records td { overflow-wrap: anywhere; }
}
`;

;// CONCATENATED MODULE: ./src/report/html/page.ts











/** Beyond this the page would outgrow a string, whatever the user asked for. */
const MAX_LOCATIONS = 500_000;
/** One page that needs no network. Its policy lets nothing run or load but its own script and style. */
function writeHtml(whole) {
    const report = (0,listing/* withinLocations */.Kz)(whole, MAX_LOCATIONS);
    const groups = groupsOf(report);
    const sections = [{ title: 'Findings', content: findingsSection(report, groups) }, ...backgroundSections(report)]
        .filter(({ content }) => content !== false)
        .map((section) => ({ ...section, id: section.title.toLowerCase().replaceAll(' ', '-') }));
    const listings = groups.flatMap(({ findings }) => findings.map(({ item }) => listingOf(item)));
    const data = JSON.stringify(listings).replace(/<|\[(?<=##(?:vso)?\[)/gi, json.unicodeEscape);
    const script = pageScript();
    const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(STYLE)}; base-uri 'none'; form-action 'none'`;
    const head = (0,markup/* lines */.Mn)([
        (0,markup/* emptyElement */.i3)('meta', { charset: 'utf-8' }),
        (0,markup/* emptyElement */.i3)('meta', { 'http-equiv': 'Content-Security-Policy', content: policy }),
        (0,markup/* emptyElement */.i3)('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
        (0,markup/* element */.ND)('title', {}, titleOf(report)),
        (0,markup/* element */.ND)('style', {}, { source: STYLE }),
    ]);
    const body = (0,markup/* lines */.Mn)([
        header(report),
        (0,markup/* element */.ND)('nav', { 'aria-label': 'Sections' }, sections.map(({ id, title }) => (0,markup/* element */.ND)('a', { href: `#${id}` }, title))),
        (0,markup/* element */.ND)('main', {}, (0,markup/* lines */.Mn)(sections.map(({ id, title, content }) => (0,markup/* element */.ND)('section', { id }, (0,markup/* element */.ND)('h2', {}, title), content)))),
        (0,markup/* element */.ND)('script', { type: 'application/json', id: 'listings' }, { source: data }),
        (0,markup/* element */.ND)('script', { type: 'module' }, { source: script }),
    ]);
    return `<!doctype html>\n${(0,markup/* element */.ND)('html', { lang: 'en' }, (0,markup/* element */.ND)('head', {}, head), (0,markup/* element */.ND)('body', {}, body)).source}\n`;
}
/**
 * The text of the functions in browser/, as compiled. tsx wraps each inner function in a call of `__name`. A browser
 * hashes the script with its line ends made \n, and a checkout on Windows may have changed them.
 */
function pageScript() {
    const listings = "JSON.parse(document.getElementById('listings').textContent)";
    const script = `const __name = (target) => target;\n(${explore.toString()})(${listings}, ${recordTable.toString()});`;
    return script.replaceAll('\r\n', '\n');
}
function titleOf(report) {
    const { outcome, cause } = (0,verdict/* verdictOf */.Vj)(report);
    const [only, ...others] = report.studies;
    const name = others.length === 0 && (only?.studyId ?? only?.path);
    return [name, `${outcome}: ${cause}`, report.audit.product.name].filter(Boolean).join(' · ');
}
function hashOf(source) {
    return `'sha256-${(0,external_node_crypto_.createHash)('sha256').update(source).digest('base64')}'`;
}


/***/ }),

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


/***/ }),

/***/ 8132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   ND: () => (/* binding */ element),
/* harmony export */   RX: () => (/* binding */ xmlDocument),
/* harmony export */   X1: () => (/* binding */ escapeText),
/* harmony export */   i3: () => (/* binding */ emptyElement),
/* harmony export */   tU: () => (/* binding */ XML_DECLARATION)
/* harmony export */ });
/* harmony import */ var _printable_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9073);
// HTML and XML. A string is always text, and only `Markup` is markup, so a study's data cannot become an element.

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** The last two cases are what a CI runner would obey if the report were printed to its log. */
function escapeText(text) {
    return (0,_printable_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(text).replace(/[&<>"]|\[(?<=##(?:vso)?\[)|:(?=:)/gi, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
function element(name, attributes, ...content) {
    return { source: `<${name}${spell(attributes)}>${sourceOf(content)}</${name}>` };
}
/** In HTML, only for the elements that can have no content, such as `input`. */
function emptyElement(name, attributes = {}) {
    return { source: `<${name}${spell(attributes)}/>` };
}
/** Each item on a line of its own. */
function lines(items) {
    return { source: items.map(sourceOf).filter(Boolean).join('\n') };
}
function xmlDocument(root) {
    return `${XML_DECLARATION}${root.source}\n`;
}
const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
function sourceOf(content) {
    if (content === null || content === false)
        return '';
    if (typeof content !== 'object')
        return escapeText(String(content));
    return 'source' in content ? content.source : content.map(sourceOf).join('');
}
function spell(attributes) {
    return Object.entries(attributes)
        .filter(([, value]) => value !== null && value !== false)
        .map(([name, value]) => ` ${name}="${value === true ? '' : escapeText(String(value))}"`)
        .join('');
}


/***/ }),

/***/ 495:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fd: () => (/* binding */ waiverTable),
/* harmony export */   T0: () => (/* binding */ dataChangeTable),
/* harmony export */   TL: () => (/* binding */ changedCellTable)
/* harmony export */ });
/* harmony import */ var _data_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5668);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8682);
/* harmony import */ var _result_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3032);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2818);
// What a comparison with a base found, and the waivers.




function dataChangeTable(report) {
    const changed = (0,_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .M)(report, ({ comparison }) => (comparison?.diff ?? []).filter(({ status }) => status !== 'unchanged'));
    return (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .tableOfEntries */ .S7)('Data Changes', changed, [
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Dataset', 11, ({ dataset }) => dataset),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Status', 12, ({ status }) => status),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Records before', 16, ({ records }) => records.before),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Records after', 15, ({ records }) => records.after),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Added', 9, ({ records }) => records.added),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Removed', 11, ({ records }) => records.removed),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Changed', 11, ({ records }) => records.changed),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Cells changed', 15, ({ changedCellCount }) => changedCellCount),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Cells listed', 13, ({ cells }) => cells.length),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Subjects gained', 30, ({ subjects }) => describeSubjects(subjects.gainedCount, subjects.gained)),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Subjects lost', 30, ({ subjects }) => describeSubjects(subjects.lostCount, subjects.lost)),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Structure', 60, describeStructure),
    ]);
}
function changedCellTable(report) {
    const cells = (0,_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .M)(report, ({ comparison }) => (comparison?.diff ?? []).flatMap(({ dataset, cells }) => cells.map((cell) => ({ dataset, ...cell }))));
    return (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .tableOfEntries */ .S7)('Changed Cells', cells, [
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Dataset', 11, ({ dataset }) => dataset),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Record', 10, ({ record }) => record),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Variable', 12, ({ variable }) => variable),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Before', 30, ({ before }) => (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .cellOf */ .WC)(before)),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('After', 30, ({ after }) => (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .cellOf */ .WC)(after)),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Keys', 70, ({ keys }) => (0,_result_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describeCells */ .nt)(Object.entries(keys))),
    ]);
}
function describeSubjects(count, first) {
    if (first.length === 0)
        return count > 0 ? (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(count, 'subject') : '';
    return (0,_data_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(first, first.length, count);
}
function describeStructure({ variablesAdded, variablesRemoved, attributes }) {
    return [
        ...(variablesAdded.length > 0 ? [`added ${variablesAdded.join(', ')}`] : []),
        ...(variablesRemoved.length > 0 ? [`removed ${variablesRemoved.join(', ')}`] : []),
        ...attributes.map(({ variable, attribute, before, after }) => `${variable ?? 'dataset'} ${attribute} ${(0,_result_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describeValue */ .bp)(before)} → ${(0,_result_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .describeValue */ .bp)(after)}`),
    ].join('; ');
}
function waiverTable({ waivers }) {
    return (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .tableOf */ .c_)('Waivers', waivers, [
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Status', 10, ({ status }) => status),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Rule', 32, ({ rule }) => rule),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Dataset', 11, ({ dataset }) => dataset),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Matches', 11, ({ matchedCount }) => matchedCount),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Reason', 70, ({ reason }) => reason),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Expires', 12, ({ expires }) => expires),
        (0,_table_js__WEBPACK_IMPORTED_MODULE_2__/* .column */ .fi)('Written in', 34, ({ file, line }) => (line === null ? file : `${file}:${line}`)),
    ]);
}


/***/ })

};
