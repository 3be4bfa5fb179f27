import { resolve } from 'node:path';
import { BUILT_IN_RULES } from '../rules/index.js';
import { findConfigFile, mergeSettings, parseSettings, readConfigFile, type ConfigFile } from './config/config-file.js';
import { onDisk } from './config/paths.js';
import { SettingError } from './config/setting-error.js';
import { toKebabCase, type Settings } from './config/settings.js';
import { withLine } from './config/yaml-file.js';
import type { Dictionaries } from './data/dictionaries.js';
import { PRODUCT } from './data/product.js';
import { UsageError } from './data/usage-error.js';
import { Engine } from './engine/engine.js';
import { Policy } from './engine/policy.js';
import { toResults } from './engine/results.js';
import type { Rule } from './engine/rule.js';
import { runRules } from './engine/run.js';
import { ValidationReport } from './engine/validation-report.js';
import { discoverStudies } from './read/discovery/discover.js';
import { readStudy } from './read/study.js';
import type { Report, ReportedStudy } from './report/schema.js';
import { judgeGate } from './review/gate.js';

export { BUILT_IN_RULES };

export interface ValidateOptions extends Settings {
  /** The folder that paths are relative to. By default the working folder. */
  readonly root?: string;
  /** The configuration file, or false for none. By default sdtm-gate.yml is looked for. */
  readonly config?: string | false;
  /** Called as each file is read, with the share of all bytes that is done. */
  readonly onProgress?: (file: string, share: number) => void;
}

/** Validates the studies in a repository. Rejects with UsageError where it cannot judge. */
export async function validate(options: ValidateOptions = {}): Promise<Report> {
  const { root: givenRoot = '.', config, onProgress, ...given } = options;
  const root = resolve(givenRoot);
  const flags = parseSettings(given);
  const path = config === undefined ? findConfigFile(root, flags.path ?? []) : config && onDisk(root, config);
  const file = path ? await readConfigFile(path, root) : undefined;
  try {
    return await judge(mergeSettings(file?.settings ?? {}, flags), root, file, onProgress);
  } catch (error) {
    if (!(error instanceof SettingError) || !file || String(error.path[0]) in flags) throw error;
    throw new UsageError(await withLine(file, error.path, error.message));
  }
}

async function judge(
  settings: Settings,
  root: string,
  file: ConfigFile | undefined,
  onProgress: ValidateOptions['onProgress'],
): Promise<Report> {
  const { standard, ct, overrides, encoding, only = [], maxLocations } = settings;
  const rules = await rulesFor(settings, root);
  const policy = new Policy(rules, settings);
  const dictionaries = await dictionariesFor(settings, root);
  const discovery = await discoverStudies(settings.path ?? [], { ...settings, root });
  const totalBytes = discovery.studies.flatMap(({ files }) => files).reduce((sum, { sizeBytes }) => sum + sizeBytes, 1);
  let doneBytes = 0;
  const studies: ReportedStudy[] = [];
  for (const files of discovery.studies) {
    const { study, choice, notes } = await readStudy(files, {
      configured: { standard, ct, overrides },
      encoding,
      isPartial: settings.partial,
      dictionaries,
      onFile: (input) => onProgress?.(input.file, (doneBytes += input.sizeBytes) / totalBytes),
    });
    const run = runRules(rules, policy, study, choice.standard);
    const results = toResults(run, maxLocations === 'all' ? Infinity : maxLocations);
    const isNarrowed = only.length > 0 || settings.builtin === false;
    studies.push({
      ...ValidationReport.fromResults({ ...choice, ...run, results, notes, isNarrowed }),
      comparison: null,
    });
  }
  const gate = judgeGate(
    studies.flatMap(({ results }) => results),
    { mode: settings.gate ?? 'all', failOn: settings.failOn ?? 'error' },
  );
  return {
    schemaVersion: 1,
    generatedAt: new Date().toISOString(),
    passed:
      Object.values(gate.blocking).every((count) => count === 0) &&
      studies.every(({ crashed }) => crashed.length === 0),
    gate,
    guard: null,
    studies,
    waivers: [],
    notes: discovery.notes,
    audit: {
      product: PRODUCT,
      configFile: file?.file ?? null,
      settings: Object.fromEntries(Object.entries(settings).map(([name, value]) => [toKebabCase(name), value])),
      dictionaries: {},
      checksums: null,
    },
  };
}

async function rulesFor({ builtin = true, localRules = [] }: Settings, root: string): Promise<Rule[]> {
  if (!builtin && localRules.length === 0)
    throw new UsageError('Without the built-in rules there is nothing to run. Give "local-rules".');
  const engine = new Engine().register(...BUILT_IN_RULES.filter((rule) => builtin || rule.isEssential));
  if (localRules.length === 0) return engine.rules;
  const { loadLocalRules } = await import('./open-rules/load.js');
  return engine.register(...(await loadLocalRules(localRules, { root }))).rules;
}

async function dictionariesFor({ dictionaries = {} }: Settings, root: string): Promise<Dictionaries> {
  const paths = Object.entries(dictionaries).map(([name, path]) => [name, onDisk(root, path)] as const);
  if (paths.length === 0) return {};
  const { loadDictionaries } = await import('./read/dictionaries/load.js');
  return loadDictionaries(Object.fromEntries(paths));
}
