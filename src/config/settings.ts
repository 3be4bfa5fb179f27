import * as z from 'zod';

export const CONFIG_FILE_NAMES = ['sdtm-gate.yml', 'sdtm-gate.yaml'];

const text = z.string().min(1);
const texts = z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(text));

/** Options are written in lower case, but `WARNING` can mean only one thing. */
const choice = <const T extends readonly [string, ...string[]]>(...options: T) =>
  z.preprocess((value) => (typeof value === 'string' ? value.toLowerCase() : value), z.enum(options));

const overrides = z.strictObject({
  variables: z
    .record(
      z.string(),
      z.strictObject({
        core: z.enum(['Req', 'Exp', 'Perm']).optional(),
        label: text.optional(),
        codelist: text.nullable().optional(),
      }),
    )
    .optional(),
  codelists: z
    .record(z.string(), z.strictObject({ terms: z.array(text), extensible: z.boolean().optional() }))
    .optional(),
  keys: z.record(z.string(), z.array(text).min(1)).optional(),
});

const dictionaries = z
  .strictObject({ meddra: text, whodrug: text, loinc: text, unii: text, medrt: text, snomed: text })
  .partial();

/** Every setting. Action inputs, flags and sdtm-gate.yml all meet here, and spell `failOn` as `fail-on`. */
export const settingsSchema = z
  .strictObject({
    path: texts.describe("A study's folder, a folder above several, or dataset files. By default studies are found."),
    include: texts.describe('Globs: only files that match one are read.'),
    exclude: texts.describe('Globs: files that match one are left alone.'),
    standard: text.describe('The guide and version, such as sdtmig-3.4. By default the one that the study names.'),
    ct: text.describe("The terminology: a release's date, or a tab-separated file from NCI."),
    define: text.describe("The study's define.xml. By default it is found."),
    encoding: text.describe(
      'The encoding of text in the datasets, such as shift_jis. By default UTF-8 or Windows-1252.',
    ),
    partial: z.boolean().describe('The study is unfinished: skip the checks that need all of it.'),
    profile: choice('fda', 'pmda').describe("Whose severities apply. By default FDA's."),
    only: texts.describe('Run only the rules that have or cite these ids.'),
    skip: texts.describe('Switch off the rules that have or cite these ids.'),
    rules: z
      .record(z.string(), choice('off', 'error', 'warning', 'notice'))
      .describe('By rule id or cited id: off, or another severity.'),
    localRules: texts.describe(
      "Files or folders of CDISC Open Rules, a team's own rules, or tables of allowed values.",
    ),
    builtin: z.boolean().describe('False runs only the local rules.'),
    dictionaries: dictionaries.describe("By dictionary, the folder or file in its vendor's layout."),
    overrides: overrides.describe("The sponsor's core designations, labels, codelists and keys."),
    waivers: text.describe('The file of waivers. By default sdtm-gate-waivers.yml, beside the configuration.'),
    base: text.describe('A folder or git ref to compare with.'),
    gate: choice('all', 'new').describe('Whether all findings block, the default, or only new ones.'),
    failOn: choice('error', 'warning', 'notice', 'never').describe(
      'The mildest severity that blocks. By default error.',
    ),
    maxLocations: z
      .union([z.int().nonnegative(), z.literal('all')], {
        error: ({ input }) =>
          `must be a whole number${typeof input === 'string' && /^\d+$/.test(input) ? ' without quotes,' : ''} or "all"`,
      })
      .describe('How many locations to list for each result.'),
    checksums: z.boolean().describe('Record the SHA-256 of each input.'),
    programs: texts.describe('Where the program that makes a dataset is, such as programs/{dataset}.sas.'),
    comment: choice('always', 'on-failure', 'never').describe('When the action comments on the pull request.'),
    showValues: choice('all', 'summary', 'none').describe(
      "Where subjects' values appear: everywhere; everywhere but the comment, the default; or nowhere.",
    ),
  })
  .partial();

export type Settings = z.output<typeof settingsSchema>;

export function toKebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function toCamelCase(name: string): string {
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
