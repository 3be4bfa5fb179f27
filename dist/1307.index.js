export const id = 1307;
export const ids = [1307,2794];
export const modules = {

/***/ 7632:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ EXIT)
/* harmony export */ });
const EXIT = { passed: 0, blocked: 1, couldNotJudge: 2 };


/***/ }),

/***/ 1307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createProgram: () => (/* reexport */ createProgram),
  main: () => (/* binding */ main),
  runCommandLine: () => (/* binding */ runCommandLine)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./src/data/usage-error.ts
var usage_error = __webpack_require__(8124);
// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
;// CONCATENATED MODULE: ./src/cli/core-flags.ts
// The commands and flags of CDISC's own engine, CORE, and what becomes of each.
const CORE_FLAGS = [
    { names: ['-s'], becomes: '--standard' },
    { names: ['-v', '--version'], becomes: 'VERSION' },
    { names: ['-ss', '--substandard'], becomes: 'SUBSTANDARD' },
    { names: ['-d', '--data', '-dp', '--dataset-path'], becomes: 'PATH' },
    { names: ['-ft', '--filetype'], becomes: 'FILETYPE' },
    { names: ['-e'], becomes: 'ENCODING' },
    { names: ['-dxp', '--define-xml-path'], becomes: '--define' },
    { names: ['-ct', '--controlled-terminology-package'], becomes: 'PACKAGE' },
    { names: ['-r', '--rules'], becomes: '--only' },
    { names: ['-er', '--exclude-rules'], becomes: '--skip' },
    { names: ['-lr'], becomes: '--local-rules' },
    { names: ['-o'], becomes: 'OUTPUT' },
    { names: ['-of', '--output-format'], becomes: 'FORMAT' },
    { names: ['-mr', '--max-report-rows'], becomes: 'LIMIT' },
    { names: ['-me', '--max-errors-per-rule'], valueCount: 2, becomes: 'LIMIT' },
    { names: ['-p', '--progress'], becomes: 'PROGRESS' },
    { names: ['-ca', '--cache'], ignoredBecause: 'the standards are bundled, so there is no cache' },
    { names: ['-ps', '--pool-size'], ignoredBecause: 'there is no pool of processes' },
    { names: ['-l', '--log-level'], ignoredBecause: 'the report says what ran and what was skipped' },
    { names: ['-dv', '--define-version'], ignoredBecause: 'define.xml states its own version' },
    { names: ['-vx', '--validate-xml'], ignoredBecause: 'define.xml is always checked, but for the rules in --skip' },
    { names: ['-uc', '--use-case'], ignoredBecause: "rules are not chosen by the TIG's use case" },
    { names: ['-rr', '--raw-report'], valueCount: 0, ignoredBecause: 'the JSON report has one shape' },
    { names: ['-rt', '--report-template'], ignoredBecause: 'the workbook has a layout of its own' },
    {
        names: ['-cs', '--custom-standard', '-cse', '--custom-standard-encoding'],
        refusedBecause: 'Give the rules of a custom standard with --local-rules, and add --no-builtin to run them alone.',
    },
    { names: ['-jcf', '--jsonata-custom-functions'], refusedBecause: 'Rules in JSONata are not run.' },
    {
        names: ['--snomed-version', '--snomed-edition', '--snomed-url'],
        refusedBecause: 'No terminology server is asked. Give the folder of a SNOMED CT release with --snomed.',
    },
    {
        names: ['-vcp', '--variables-csv-path', '-dcp', '--datasets-csv-path', '-dep', '--dotenv-path'],
        refusedBecause: 'Keep _variables.csv, _datasets.csv and .env in the folder of the datasets, where they are found.',
    },
];
const CORE_COMMANDS = new Map([
    ['list-rules', 'Use "sdtm-gate rules".'],
    ['list-rule-sets', 'Use "sdtm-gate standards".'],
    ['list-ct', 'Use "sdtm-gate standards", which lists the terminology releases too.'],
    ['list-dataset-metadata', 'Use "sdtm-gate inspect FILE".'],
    ['update-cache', 'There is no cache: give newer terminology with --ct FILE, and more rules with --local-rules PATH.'],
    ['version', 'Use "sdtm-gate --version".'],
]);

;// CONCATENATED MODULE: ./src/cli/core-aliases.ts



/** Packages, such as adamct-2024-03-29, that say nothing about tabulation datasets. */
const OTHER_PACKAGE = /^(?!sdtmct|sendct)[a-z-]+ct-\d{4}-\d\d-\d\d$/i;
/** The same command line in our own flags. */
function translateCore(argv, program) {
    const [name = '', ...rest] = argv;
    const instead = CORE_COMMANDS.get(name);
    if (instead)
        throw new usage_error/* UsageError */.e(`"${name}" is a command of CORE's. ${instead}`);
    const command = program.commands.find((candidate) => candidate.name() === name);
    if (name !== 'validate' || !command)
        return { args: argv, notes: [] };
    const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
    const notes = [];
    const { ours, worked } = sortArguments(rest.slice(0, end), command, notes);
    const all = (key) => worked.flatMap(([each, value = '']) => (each === key ? value : []));
    const given = (flag) => ours.flatMap(([each, value = '']) => (each === flag ? value : []));
    const outputs = outputArguments(all('OUTPUT'), all('FORMAT'), given('--output'), given('--format'));
    const translated = [
        ...standardArguments(given('--standard').at(-1), all('SUBSTANDARD').at(-1), all('VERSION').at(-1)),
        ...terminologyArguments(all('PACKAGE'), notes),
        ...all('FILETYPE').map((type) => `--include=**/*.${type.replace(/^\./, '')}`),
        // Python's name for it is the one common label that the WHATWG does not have.
        ...all('ENCODING').map((encoding) => `--encoding=${encoding.replace(/^latin[-_]1$/i, 'latin1')}`),
        ...all('LIMIT').map((limit) => `--max-locations=${limit === '0' ? 'all' : limit}`),
        ...(all('PROGRESS').includes('disabled') ? ['--no-progress'] : []),
    ];
    const spelt = ours.flatMap(([flag, value]) => {
        if (outputs && (flag === '--output' || flag === '--format'))
            return [];
        return value === undefined ? flag : `${flag}=${value}`;
    });
    // A last flag that lacks its value stays last, for commander to report.
    const isCutShort = takesValue(command, spelt.at(-1) ?? '');
    const paths = isCutShort ? [] : [...translated, ...(outputs ?? []), '--', ...all('PATH'), ...rest.slice(end + 1)];
    return { args: [name, ...spelt, ...(paths.length > 1 ? paths : [])], notes };
}
function takesValue(command, name) {
    return command.options.some(({ long, required }) => long === name && required);
}
function sortArguments(args, command, notes) {
    const [ours, worked] = [[], []];
    const queue = [...args];
    for (let arg = queue.shift(); arg !== undefined; arg = queue.shift()) {
        const [, name = arg, attached] = /^(-[\w-]+)=(.*)$/s.exec(arg) ?? [];
        const flag = CORE_FLAGS.find(({ names }) => names.includes(name));
        if (!flag) {
            ours.push([name, attached ?? (takesValue(command, name) ? queue.shift() : undefined)]);
            continue;
        }
        if ('refusedBecause' in flag)
            throw new usage_error/* UsageError */.e(`CORE's ${name} does not apply here. ${flag.refusedBecause}`);
        const { valueCount = 1 } = flag;
        const value = valueCount === 0 ? '' : (attached ?? queue.shift());
        if (value === undefined) {
            const hint = flag.names.includes('-v') ? " As in CORE, it is the standard's version, such as 3-4." : '';
            throw new usage_error/* UsageError */.e(`${name} needs a value.${hint}`);
        }
        if (valueCount === 2 && /^(true|false)$/i.test(queue[0] ?? ''))
            queue.shift();
        if ('ignoredBecause' in flag)
            notes.push(`CORE's ${name} is ignored: ${flag.ignoredBecause}.`);
        else
            (flag.becomes.startsWith('--') ? ours : worked).push([flag.becomes, value]);
    }
    return { ours, worked };
}
function standardArguments(standard, substandard, version) {
    if (version === undefined && substandard === undefined)
        return [];
    if (standard === undefined || version === undefined)
        throw new usage_error/* UsageError */.e("-v is the standard's version, and goes with -s, as in: -s sdtmig -v 3-4");
    return [
        `--standard=${[standard, substandard, version.replaceAll('-', '.')].filter(Boolean).join('-').toLowerCase()}`,
    ];
}
function terminologyArguments(packages, notes) {
    for (const other of packages.filter((name) => OTHER_PACKAGE.test(name)))
        notes.push(`-ct ${other} is ignored: only SDTM or SEND terminology can be chosen.`);
    const releases = [...new Set(packages.filter((name) => !OTHER_PACKAGE.test(name)))];
    if (releases.length > 1)
        throw new usage_error/* UsageError */.e(`A study is judged by one terminology release, not ${(0,wording/* listed */.KE)(releases)}. Choose one.`);
    return releases.map((release) => `--ct=${release}`);
}
/** In CORE, one name serves every format, with its extension added, and the format is XLSX unless one is named. */
function outputArguments(coreFiles, coreFormats, ourFiles, ourFormats) {
    if (coreFiles.length + coreFormats.length === 0)
        return undefined;
    const files = [...ourFiles, ...coreFiles];
    const formats = [...ourFormats, ...coreFormats].map((format) => format.toLowerCase());
    const [file] = files;
    if (files.length > 1 || file === undefined || file === '-' || ourFormats.length > 0) {
        if (formats.length > 0 && files.length > 0 && formats.length !== files.length)
            throw new usage_error/* UsageError */.e('With -o or -of, give one file for all formats, or one for each.');
        return [...formats.map((format) => `--format=${format}`), ...files.map((each) => `--output=${each}`)];
    }
    const hasExtension = /\.[a-z]+$/i.test(file);
    if (formats.length === 0)
        return [`--output=${hasExtension ? file : `${file}.xlsx`}`];
    const stem = file.replace(/\.(json|xlsx|csv)$/i, '');
    return formats.flatMap((format) => [
        `--format=${format}`,
        `--output=${file.toLowerCase().endsWith(`.${format}`) ? file : `${stem}.${format}`}`,
    ]);
}

// EXTERNAL MODULE: ./src/cli/exit.ts
var exit = __webpack_require__(7632);
// EXTERNAL MODULE: ./src/data/product.ts
var product = __webpack_require__(7551);
// EXTERNAL MODULE: ./src/report/printable.ts
var printable = __webpack_require__(9073);
// EXTERNAL MODULE: ./src/data/dictionaries.ts
var dictionaries = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/data/nearest.ts
var nearest = __webpack_require__(6666);
;// CONCATENATED MODULE: ./src/cli/options.ts
// Flags that several commands share. None has a default here, so that one not given leaves sdtm-gate.yml to decide.





function examples(...commandLines) {
    return ['\nExamples:', ...commandLines.map((line) => `  ${product/* PRODUCT */.A.name} ${line}`)].join('\n');
}
function repeatable(flags, description) {
    return new esm/* Option */.c$(flags, `${description} (repeatable)`).argParser((value, earlier) => [
        ...(earlier ?? []),
        value,
    ]);
}
/** The one of `choices` that was typed, in any letter case. */
function choose(typed, choices) {
    const chosen = choices.find((candidate) => candidate.toLowerCase() === typed.toLowerCase());
    if (chosen !== undefined)
        return chosen;
    const begun = choices.find((candidate) => typed && candidate.toLowerCase().startsWith(typed.toLowerCase()));
    throw new esm/* InvalidArgumentError */.Di(`\nIt must be ${(0,wording/* listed */.KE)(choices, 'or')}.${(0,nearest/* didYouMean */.a)(begun ?? typed, choices)}`);
}
function choice(flags, description, choices) {
    return new esm/* Option */.c$(flags, `${description}: ${(0,wording/* listed */.KE)(choices, 'or')}`).argParser((typed) => choose(typed, choices));
}
function countOrAll(flags, description) {
    return new esm/* Option */.c$(flags, description).argParser((typed) => {
        if (typed.toLowerCase() === 'all')
            return 'all';
        if (!/^\d{1,15}$/.test(typed))
            throw new esm/* InvalidArgumentError */.Di('It must be a whole number or "all".');
        return Number(typed);
    });
}
function formatOption() {
    return choice('--format <format>', 'how to write it', ['text', 'json']);
}
function encodingOption() {
    return new esm/* Option */.c$('--encoding <name>', 'of text in the datasets (default: UTF-8, or else Windows-1252)');
}
function addConfigOptions(command) {
    return command
        .option('--config <file>', 'the configuration (default: the nearest sdtm-gate.yml)')
        .option('--no-config', 'read no configuration file');
}
function addSearchOptions(command) {
    return addConfigOptions(command)
        .addOption(repeatable('--include <glob>', 'read only the files that match'))
        .addOption(repeatable('--exclude <glob>', 'leave the files that match alone'));
}
function addRuleSourceOptions(command) {
    return command
        .addOption(repeatable('--local-rules <path>', "add CDISC Open Rules, a team's own rules, or tables of values"))
        .option('--no-builtin', 'leave the built-in rules out');
}
/** Whatever decides which findings there are, and which of them block. */
function addJudgingOptions(command) {
    command
        .argument('[path...]', "a study's folder, a folder above several, or dataset files (default: studies are found)")
        .optionsGroup('The study:');
    addSearchOptions(command)
        .option('--standard <guide>', 'such as sdtmig-3.4 (default: the one that the study names)')
        .option('--ct <release>', "the terminology: a release's date, or NCI's tab-separated file")
        .option('--define <file>', 'define.xml (default: it is found)')
        .addOption(encodingOption())
        .option('--partial', 'the study is unfinished: skip the checks that need all of it')
        .option('--no-partial', 'overrule "partial: true" in the configuration')
        .optionsGroup('Rules:')
        .addOption(choice('--profile <agency>', 'whose severities apply', ['fda', 'pmda']))
        .addOption(repeatable('--only <id>', 'run only the rules that have or cite this id'))
        .addOption(repeatable('--skip <id>', 'switch off the rules that have or cite this id'));
    addRuleSourceOptions(command).optionsGroup('Dictionaries:');
    for (const name of dictionaries/* DICTIONARY_NAMES */.Is)
        command.option(`--${name} <path>`, `${dictionaries/* DICTIONARY_TITLES */.Hl[name]}, in its publisher's layout`);
    return command
        .optionsGroup('The gate:')
        .addOption(choice('--fail-on <severity>', 'the mildest that blocks', ['error', 'warning', 'notice', 'never']))
        .option('--base <dir|ref>', 'a folder or git ref to compare with')
        .addOption(choice('--gate <findings>', 'which findings block', ['all', 'new']))
        .option('--waivers <file>', 'accepted findings (default: sdtm-gate-waivers.yml)');
}

;// CONCATENATED MODULE: ./src/cli/commands/diff.ts

function addDiffCommand(program, terminal) {
    program
        .command('diff')
        .summary('show what changed between two datasets or studies')
        .description('Compares records, subjects, variables and cells, whatever the order of the records or the format of the files. ' +
        'Exits with 0 if nothing differs, 1 if something does, and 2 if a file cannot be read.')
        .argument('<before>', "a dataset file, or a study's folder")
        .argument('<after>', 'the version to compare with it')
        .addOption(countOrAll('--max-cells <n|all>', 'how many changed cells to list for each dataset (default: 20)'))
        .addOption(encodingOption())
        .addOption(formatOption())
        .addHelpText('after', examples('diff last-transfer sdtm', 'diff old/ae.xpt sdtm/ae.json --max-cells all'))
        .action(async (before, after, flags) => {
        const { runDiff } = await Promise.all(/* import() */[__webpack_require__.e(8364), __webpack_require__.e(6791), __webpack_require__.e(2337), __webpack_require__.e(8304), __webpack_require__.e(3957), __webpack_require__.e(3624), __webpack_require__.e(5813), __webpack_require__.e(6062)]).then(__webpack_require__.bind(__webpack_require__, 6866));
        await runDiff(before, after, flags, terminal);
    });
}

;// CONCATENATED MODULE: ./src/cli/commands/init.ts

function addInitCommand(program, terminal) {
    program
        .command('init')
        .summary('write a configuration and a workflow for this repository')
        .description("Finds the repository's studies, and writes sdtm-gate.yml and .github/workflows/sdtm-gate.yml. Nothing is overwritten.")
        .argument('[path...]', 'where the studies are (default: they are found)')
        .option('--action <owner/repo@ref>', 'where the workflow gets the action', 'your-org/sdtm-gate@v1')
        .addHelpText('after', examples('init', 'init data/sdtm --action acme/sdtm-gate@v1'))
        .action(async (paths, flags) => {
        const { runInit } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(6791), __webpack_require__.e(7571)]).then(__webpack_require__.bind(__webpack_require__, 4060));
        await runInit(paths, flags, terminal);
    });
}

;// CONCATENATED MODULE: ./src/cli/commands/inspect.ts

function addInspectCommand(program, terminal) {
    program
        .command('inspect')
        .summary("show a dataset's variables and records")
        .description('Shows a dataset as the rules see it, or the datasets that a define.xml describes.')
        .argument('<file>', 'a dataset in any format that is read, or define.xml')
        .option('--rows', 'show the records too')
        .addOption(countOrAll('--max-rows <n|all>', 'show only the first records'))
        .option('--dataset <name>', 'which dataset, where the file has several')
        .addOption(encodingOption())
        .addOption(formatOption())
        .addHelpText('after', examples('inspect sdtm/ae.xpt', 'inspect sdtm/ae.xpt --rows --format json', 'inspect sdtm/define.xml --dataset AE'))
        .action(async (file, flags) => {
        const { runInspect } = await Promise.all(/* import() */[__webpack_require__.e(8364), __webpack_require__.e(2337), __webpack_require__.e(8304), __webpack_require__.e(8945)]).then(__webpack_require__.bind(__webpack_require__, 8945));
        await runInspect(file, flags, terminal);
    });
}

// EXTERNAL MODULE: ./src/engine/vocabulary.ts
var vocabulary = __webpack_require__(7280);
;// CONCATENATED MODULE: ./src/cli/commands/rules.ts


function addRulesCommand(program, terminal) {
    const command = program
        .command('rules')
        .summary('list the rules, or explain one')
        .description('Lists the rules. Given an id, explains the rules that have or cite it, and which part of each it means.')
        .argument('[id]', "a rule's own id or alias, or an id of FDA, Pinnacle 21, CDISC or CORE")
        .option('--domain <code>', 'only the rules that can apply to this domain')
        .option('--standard <guide>', 'only the rules of this guide, such as sdtmig-3.4')
        .addOption(choice('--category <category>', 'only this category', vocabulary/* CATEGORIES */.R6))
        .addOption(choice('--severity <severity>', 'only this severity', vocabulary/* SEVERITIES */.oC))
        .addOption(choice('--authority <publisher>', 'only the rules that cite an id of', vocabulary/* AUTHORITIES */.WV));
    addConfigOptions(addRuleSourceOptions(command))
        .addOption(formatOption())
        .addHelpText('after', examples('rules --domain AE --severity error', 'rules study-day-zero', 'rules CT2001'))
        .action(async (id, flags) => {
        const { runRules } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8364), __webpack_require__.e(6791), __webpack_require__.e(2337), __webpack_require__.e(8304), __webpack_require__.e(3957), __webpack_require__.e(3600), __webpack_require__.e(5126), __webpack_require__.e(3624), __webpack_require__.e(2023)]).then(__webpack_require__.bind(__webpack_require__, 2023));
        await runRules(id, flags, terminal);
    });
}

;// CONCATENATED MODULE: ./src/cli/commands/standards.ts

function addStandardsCommand(program, terminal) {
    program
        .command('standards')
        .summary("list the bundled guides, or show a domain's variables")
        .description("Lists the bundled guides, models and terminology releases; a guide's domains; or a domain's variables.")
        .argument('[guide]', 'such as sdtmig-3.3, or a model such as sdtm-2.0 (default with a domain: sdtmig-3.4)')
        .argument('[domain]', 'such as AE or, in a model, a class such as EVENTS')
        .addOption(formatOption())
        .addHelpText('after', examples('standards', 'standards sendig-3.1', 'standards sdtmig-3.3 AE', 'standards DM'))
        .action(async (guide, domain, flags) => {
        const { runStandards } = await Promise.all(/* import() */[__webpack_require__.e(8364), __webpack_require__.e(1314)]).then(__webpack_require__.bind(__webpack_require__, 1314));
        await runStandards(guide, domain, flags, terminal);
    });
}

;// CONCATENATED MODULE: ./src/cli/commands/studies.ts

function addStudiesCommand(program, terminal) {
    const command = program
        .command('studies')
        .summary("list a repository's studies, or those that changed")
        .description('Lists the studies that "validate" would check. As JSON, the list is one line that can feed a job matrix.')
        .argument('[path...]', 'where to look (default: as the configuration says, or else the working folder)')
        .option('--base <dir|ref>', 'list only the studies that differ from this folder or git ref');
    addSearchOptions(command)
        .addOption(formatOption())
        .addHelpText('after', examples('studies', 'studies --base origin/main --format json'))
        .action(async (paths, flags) => {
        const { runStudies } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8364), __webpack_require__.e(6791), __webpack_require__.e(2337), __webpack_require__.e(8304), __webpack_require__.e(3957), __webpack_require__.e(3600), __webpack_require__.e(5126), __webpack_require__.e(7841)]).then(__webpack_require__.bind(__webpack_require__, 7841));
        await runStudies(paths, flags, terminal);
    });
}

;// CONCATENATED MODULE: ./src/cli/commands/terminology.ts

function addTerminologyCommand(program, terminal) {
    program
        .command('terminology')
        .summary('show a codelist, or find a term')
        .description('Lists the codelists of a terminology release, shows the terms of one, or finds a term in all of them.')
        .argument('[codelist]', 'a short name or NCI code; anything else is looked for as a term')
        .option('--find <text>', 'find the terms whose value, synonym or code has this text')
        .option('--ct <release>', "a bundled release's date, or NCI's tab-separated file")
        .addOption(choice('--family <family>', 'whose terminology', ['sdtm', 'send', 'define-xml']))
        .addOption(formatOption())
        .addHelpText('after', examples('terminology OUT', 'terminology C66731 --ct 2023-12-15', 'terminology LBTESTCD --find glucose'))
        .action(async (codelist, flags) => {
        const { runTerminology } = await Promise.all(/* import() */[__webpack_require__.e(8364), __webpack_require__.e(9563)]).then(__webpack_require__.bind(__webpack_require__, 9563));
        await runTerminology(codelist, flags, terminal);
    });
}

;// CONCATENATED MODULE: ./src/cli/commands/test.ts



function addTestCommand(program, terminal) {
    const command = program
        .command('test')
        .summary('run rules on their test data')
        .description('Runs each rule on the cases beside it, in positive/*/data and negative/*/data, and shows where its findings ' +
        'differ from results/results.csv. Exits with 1 if any do.')
        .argument('<path...>', 'a rule file, or a folder of rules')
        .addOption(new esm/* Option */.c$('--format <format>', 'how to show the outcome').choices(['text', 'json']).default('text'));
    for (const name of dictionaries/* DICTIONARY_NAMES */.Is)
        command.option(`--${name} <path>`, `the ${dictionaries/* DICTIONARY_TITLES */.Hl[name]} dictionary`);
    command
        .addHelpText('after', examples('test rules/', 'test rules/age-limit --format json'))
        .action(async (paths, flags) => {
        const { runTest } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8728), __webpack_require__.e(3243), __webpack_require__.e(2856), __webpack_require__.e(8364), __webpack_require__.e(6791), __webpack_require__.e(2337), __webpack_require__.e(8304), __webpack_require__.e(3957), __webpack_require__.e(3600), __webpack_require__.e(9081), __webpack_require__.e(5448), __webpack_require__.e(6813)]).then(__webpack_require__.bind(__webpack_require__, 6813));
        await runTest(paths, flags, terminal);
    });
}

;// CONCATENATED MODULE: ./src/cli/commands/validate.ts


const FORMAT_HELP = 'text (the default), json, markdown, html, xlsx, csv, sarif, junit or csdrg (repeatable)';
const OUTPUT_HELP = 'write the format named before it, or that of its extension, to this file (repeatable)';
const CORE_HELP = `
CORE's flags work too: -s, -v, -d, -dp, -ct, -dxp, -r, -lr, -o, -of and others.`;
function addValidateCommand(program, terminal) {
    // Which format goes to which file depends on their order, which commander does not keep.
    const outputs = [];
    const command = program
        .command('validate')
        .summary('check studies, and pass or fail them')
        .description('Checks SDTM and SEND datasets. Exits with 0 if they pass, 1 if findings block, and 2 if it cannot judge.');
    addJudgingOptions(command)
        .addOption(choice('--config-from <side>', 'whose configuration, waivers and rules judge', ['head', 'base']))
        .optionsGroup('Reports:')
        .addOption(new esm/* Option */.c$('--format <format>', FORMAT_HELP))
        .on('option:format', (format) => outputs.push({ format }))
        .addOption(new esm/* Option */.c$('--output <file>', OUTPUT_HELP))
        .on('option:output', (file) => outputs.push({ file }))
        .addOption(countOrAll('--max-locations <n|all>', 'how many locations to list for each finding'))
        .addOption(choice('--show-values <where>', "whether subjects' values appear", ['all', 'summary', 'none']))
        .option('--checksums', 'record the SHA-256 of each input')
        .option('--timing', 'show the cost of each phase, and the slowest rules')
        .option('--no-progress', 'show no progress bar')
        .addHelpText('after', CORE_HELP)
        .addHelpText('after', examples('validate sdtm', 'validate sdtm/ae.xpt sdtm/dm.xpt --standard sdtmig-3.4', 'validate sdtm --output report.html --output report.xlsx', 'validate sdtm --base origin/main --gate new', 'validate sdtm --only CT2001 --max-locations all'))
        .action(async (paths, flags) => {
        const { runValidate } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8364), __webpack_require__.e(6791), __webpack_require__.e(2337), __webpack_require__.e(8304), __webpack_require__.e(3957), __webpack_require__.e(3600), __webpack_require__.e(5126), __webpack_require__.e(9694)]).then(__webpack_require__.bind(__webpack_require__, 9694));
        await runValidate(paths, flags, outputs.splice(0), terminal);
    });
}

;// CONCATENATED MODULE: ./src/cli/commands/waive.ts

function addWaiveCommand(program, terminal) {
    const command = program
        .command('waive')
        .summary('draft waivers for the findings that block')
        .description('Adds an entry to the waivers file for each finding that blocks and has none, keeping the comments in the file. ' +
        'An entry waives nothing until it has a reason.')
        .option('--reason <text>', 'why the findings are accepted (default: TODO, to be filled in)')
        .option('--expires <date>', 'the last day on which the entries work, such as 2027-03-31')
        .option('--dry-run', 'show the file as it would be, and leave it as it is');
    addJudgingOptions(command)
        .addHelpText('after', examples('waive sdtm --dry-run', 'waive sdtm --only SD0002 --reason "Coded after database lock"'))
        .action(async (paths, flags) => {
        const { runWaive } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8364), __webpack_require__.e(6791), __webpack_require__.e(2337), __webpack_require__.e(8304), __webpack_require__.e(3957), __webpack_require__.e(3600), __webpack_require__.e(5126), __webpack_require__.e(1922)]).then(__webpack_require__.bind(__webpack_require__, 1922));
        await runWaive(paths, flags, terminal);
    });
}

// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
;// CONCATENATED MODULE: ./src/cli/terminal.ts




/** How each system says that the reader has gone. */
const CLOSED = ['EPIPE', 'ECONNRESET', 'ENOTCONN', 'EOF'];
/** Longer lines are hard to read, however wide the window. */
const MAX_WIDTH = 140;
/** One listener serves every terminal on a stream. */
const ignore = () => undefined;
/** All that a command knows of the process that it runs in. */
class Terminal {
    stdout;
    stderr;
    cwd;
    env;
    /** A command sets it where its outcome is not success. */
    exitCode = exit/* EXIT */.d.passed;
    #isClosed = false;
    constructor({ stdout, stderr, cwd, env }) {
        [this.stdout, this.stderr, this.cwd, this.env] = [stdout, stderr, cwd, env];
        // A failed write reaches its callback in `write`. Without a listener it would also end the process, with code 1.
        for (const stream of [stdout, stderr])
            stream.off('error', ignore).on('error', ignore);
    }
    /** Whether the reader of standard output has gone, as `head` does. Nothing more is written, and no error raised. */
    get isClosed() {
        return this.#isClosed;
    }
    /** Writes to standard output, and waits until it is taken. */
    async write(content) {
        if (this.#isClosed)
            return;
        const error = await new Promise((resolve) => this.stdout.write(content, resolve));
        if (!error)
            return;
        this.#isClosed = true;
        if (!('code' in error && CLOSED.includes(String(error.code))))
            throw new usage_error/* UsageError */.e(`Standard output cannot be written: ${error.message}`);
    }
    writeJson(value) {
        return this.write((0,json.writeJson)(value));
    }
    /** A message on standard error. */
    say(message) {
        this.stderr.write(`${(0,printable/* printableLines */.fk)(message)}\n`);
    }
    /** Whether a person is watching a stream, in a window that understands escapes. */
    isInteractive(stream) {
        return stream.isTTY === true && this.env.TERM !== 'dumb';
    }
    styleOf(stream = this.stdout) {
        return {
            color: this.isInteractive(stream) && !this.env.NO_COLOR,
            ...(stream.isTTY && stream.columns ? { width: Math.min(stream.columns, MAX_WIDTH) } : {}),
        };
    }
}

;// CONCATENATED MODULE: ./src/cli/program.ts















const EXIT_CODES = `
Exit codes:
  0  the gate passed
  1  findings block it
  2  it could not judge: bad arguments or settings, no datasets, a crash`;
/** Every command and flag. A command loads its work only when it runs. */
function createProgram(terminal = ownTerminal()) {
    const program = new esm/* Command */.uB(product/* PRODUCT */.A.name)
        .description('Validates CDISC SDTM and SEND datasets.')
        .version(product/* PRODUCT */.A.version, '-V, --version', 'show the version')
        .helpOption('-h, --help', 'show this help')
        .helpCommand('help [command]', "show a command's help")
        .configureHelp({ subcommandTerm: (command) => command.name() })
        .exitOverride()
        .enablePositionalOptions()
        .showHelpAfterError('(--help lists what is allowed)')
        .configureOutput({
        writeOut: (text) => terminal.stdout.write(text),
        writeErr: (text) => terminal.stderr.write(text),
        outputError: (text, write) => write((0,printable/* printableLines */.fk)(text)),
    })
        .addHelpText('after', EXIT_CODES)
        .addHelpText('after', examples('init', 'validate sdtm', 'validate --help'));
    addValidateCommand(program, terminal);
    addInspectCommand(program, terminal);
    addDiffCommand(program, terminal);
    addWaiveCommand(program, terminal);
    addRulesCommand(program, terminal);
    addStandardsCommand(program, terminal);
    addTerminologyCommand(program, terminal);
    addStudiesCommand(program, terminal);
    addInitCommand(program, terminal);
    addTestCommand(program, terminal);
    return program;
}
function ownTerminal() {
    return new Terminal({ stdout: process.stdout, stderr: process.stderr, env: process.env, cwd: process.cwd() });
}

;// CONCATENATED MODULE: ./src/cli/main.ts







/** Runs the command line in this process, and gives its exit code. */
async function main(argv) {
    const { stdout, stderr, env } = process;
    // Node's own code for an exception that nothing caught is 1, which would read as a verdict.
    process.on('uncaughtException', (error) => {
        new Terminal({ stdout, stderr, env, cwd: '.' }).say(describeFailure(error));
        process.exit(exit/* EXIT */.d.couldNotJudge);
    });
    return runCommandLine(argv, { stdout, stderr, env, cwd: process.cwd() });
}
async function runCommandLine(argv, surroundings) {
    const terminal = new Terminal(surroundings);
    try {
        const program = createProgram(terminal);
        const { args, notes } = translateCore(argv, program);
        for (const note of notes)
            terminal.say(note);
        await program.parseAsync(args, { from: 'user' });
        return terminal.exitCode;
    }
    catch (error) {
        if (error instanceof esm/* CommanderError */.b7)
            return error.exitCode === 0 ? exit/* EXIT */.d.passed : exit/* EXIT */.d.couldNotJudge;
        terminal.say(describeFailure(error));
        return exit/* EXIT */.d.couldNotJudge;
    }
}
function describeFailure(error) {
    if (error instanceof usage_error/* UsageError */.e)
        return `error: ${error.message}`;
    const trace = error instanceof Error && error.stack ? error.stack : (0,usage_error/* describeError */.U)(error);
    return `error: sdtm-gate failed unexpectedly, and has judged nothing. Please report this:\n${trace}`;
}


/***/ }),

/***/ 3390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gs: () => (/* binding */ MEDDRA_LEVELS),
/* harmony export */   Hl: () => (/* binding */ DICTIONARY_TITLES),
/* harmony export */   Is: () => (/* binding */ DICTIONARY_NAMES)
/* harmony export */ });
/** Each dictionary's name as its publisher writes it. */
const DICTIONARY_TITLES = {
    meddra: 'MedDRA',
    whodrug: 'WHODrug',
    loinc: 'LOINC',
    unii: 'UNII',
    medrt: 'MED-RT',
    snomed: 'SNOMED CT',
};
const DICTIONARY_NAMES = ['meddra', 'whodrug', 'loinc', 'unii', 'medrt', 'snomed'];
/** From the bottom of the hierarchy to its top. */
const MEDDRA_LEVELS = ['LLT', 'PT', 'HLT', 'HLGT', 'SOC'];


/***/ }),

/***/ 6666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

/** The candidate that a mistyped name most likely means, if any is close. */
function nearest(name, candidates) {
    const typed = name.toLowerCase();
    let best;
    let bestDistance = Math.max(2, Math.ceil(typed.length / 3)) + 1;
    for (const candidate of candidates) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, candidate.toLowerCase());
        if (edits < bestDistance)
            [best, bestDistance] = [candidate, edits];
    }
    return best;
}
/** A sentence to follow an error about an unknown name, with its leading space; empty if nothing is close. */
function didYouMean(name, candidates) {
    const meant = nearest(name, candidates);
    return meant === undefined ? '' : ` Did you mean "${meant}"?`;
}


/***/ }),

/***/ 7551:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ PRODUCT)
/* harmony export */ });
/** A test keeps the version equal to package.json's. */
const PRODUCT = { name: 'sdtm-gate', version: '1.0.0' };


/***/ }),

/***/ 8124:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ describeError),
/* harmony export */   e: () => (/* binding */ UsageError)
/* harmony export */ });
/** The product could not judge because of what it was asked or given. The message names the cause and the cure. */
class UsageError extends Error {
    name = 'UsageError';
}
/** What went wrong, whatever was thrown. */
function describeError(error) {
    return error instanceof Error ? error.message : String(error);
}


/***/ }),

/***/ 5668:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   Dt: () => (/* binding */ firstFew),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   n6: () => (/* binding */ compareText)
/* harmony export */ });
/** "1 record", "1,200 records". */
function counted(count, noun, plural = `${noun}s`) {
    return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}
/** A whole number with thousands separators, the same in every locale. */
function formatCount(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
/** "A", "A and B", "A, B and C". */
function listed(items, conjunction = 'and') {
    if (items.length < 2)
        return items.join('');
    return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}
/** Orders text by code unit, so that output is the same in every locale. */
function compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}
/** "A, B, C and 4 more". */
function firstFew(items, limit, total = items.length) {
    const shown = items.slice(0, limit);
    return shown.join(', ') + (total > shown.length ? ` and ${formatCount(total - shown.length)} more` : '');
}


/***/ }),

/***/ 7280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qk: () => (/* binding */ AGENCIES),
/* harmony export */   R6: () => (/* binding */ CATEGORIES),
/* harmony export */   WV: () => (/* binding */ AUTHORITIES),
/* harmony export */   oC: () => (/* binding */ SEVERITIES),
/* harmony export */   zK: () => (/* binding */ compareSeverity)
/* harmony export */ });
/** Worst first. */
const SEVERITIES = ['ERROR', 'WARNING', 'NOTICE'];
const CATEGORIES = [
    'TERMINOLOGY',
    'PRESENCE',
    'CONSISTENCY',
    'LIMIT',
    'FORMAT',
    'FDA_BUSINESS',
    'FDA_TRC',
];
/** Who publishes a cited id. `legacy` ids are the product's own earlier names for a check. */
const AUTHORITIES = ['fda', 'p21', 'cdisc', 'core', 'legacy'];
const AGENCIES = ['FDA', 'PMDA'];
/** Negative where `a` is the worse. */
function compareSeverity(a, b) {
    return SEVERITIES.indexOf(a) - SEVERITIES.indexOf(b);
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

/***/ 9073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   cz: () => (/* binding */ clipped),
/* harmony export */   fk: () => (/* binding */ printableLines),
/* harmony export */   g$: () => (/* binding */ printable)
/* harmony export */ });
/** Control characters, line separators, and the marks that reverse the direction of text. */
const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const NAMED = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** Text on one line, with each control character spelt out as `\n`, `\x1b` or `\u202e`. The result is valid in XML. */
function visible(text) {
    return text.replace(INVISIBLE, (character) => {
        const code = character.charCodeAt(0);
        return NAMED[character] ?? (code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u${code.toString(16)}`);
    });
}
/**
 * One line that is safe in a terminal and in a CI log. GitHub's runner obeys `::name::` at the start of a line, after
 * any blanks, and `##[name]` anywhere in it; Azure's obeys `##vso[name]`. A backslash breaks each.
 */
function printable(line) {
    return visible(line)
        .replace(/^(\s*)::/, '$1\\::')
        .replace(/##(vso)?\[/gi, '##$1\\[');
}
/** As `printable`, for a message whose own line breaks are to stay. */
function printableLines(text) {
    return text.split(/\r?\n/).map(printable).join('\n');
}
/** At most `limit` UTF-16 units, ending in an ellipsis where it was cut. */
function clipped(text, limit) {
    return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…`;
}


/***/ })

};
