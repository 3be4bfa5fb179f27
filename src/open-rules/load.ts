import { readFileSync, realpathSync, statSync } from 'node:fs';
import { decodeText } from '../config/decode-text.js';
import { UsageError } from '../data/usage-error.js';
import type { Rule } from '../engine/rule.js';
import { Workspace } from '../read/discovery/workspace.js';
import { isSystemError } from '../read/system-error.js';
import type { LoadedRule } from './compile.js';
import { findRuleFiles } from './files/find.js';
import { readRuleFile } from './files/rule-file.js';

const MAX_FILE_MIB = 64;

export interface RuleFile {
  /** Where it is on disk. */
  readonly path: string;
  /** The path as messages show it. */
  readonly file: string;
  readonly rules: readonly LoadedRule[];
}

/** The rules in these files and folders, ready for the engine. A malformed rule is a UsageError. */
export async function loadLocalRules(paths: readonly string[], options: { root: string }): Promise<Rule[]> {
  const fileById = new Map<string, string>();
  return (await readRuleFiles(paths, options.root)).flatMap(({ file, rules }) =>
    rules.map(({ rule }) => {
      const other = fileById.get(rule.id.toUpperCase());
      if (other)
        throw new UsageError(
          `${file}: The id "${rule.id}" is also that of a rule in ${other}. Give one of them another.`,
        );
      fileById.set(rule.id.toUpperCase(), file);
      return rule;
    }),
  );
}

/** A file that several paths lead to is read once. */
export async function readRuleFiles(paths: readonly string[], root: string): Promise<RuleFile[]> {
  const workspace = new Workspace(root);
  const files = new Map<string, RuleFile>();
  try {
    for (const path of paths.flatMap((typed) => findRuleFiles(typed, workspace))) {
      const [real, file] = [realpathSync.native(path), workspace.shown(path)];
      if (!files.has(real)) files.set(real, { path, file, rules: await readRules(path, file) });
    }
  } catch (error) {
    if (!isSystemError(error)) throw error;
    const file = 'path' in error && typeof error.path === 'string' ? workspace.shown(error.path) : 'A rule file';
    throw new UsageError(`${file} cannot be read (${error.code}).`);
  }
  return [...files.values()];
}

async function readRules(path: string, file: string): Promise<LoadedRule[]> {
  const stats = statSync(path);
  if (!stats.isFile()) throw new UsageError(`${file} is not a file.`);
  if (stats.size > MAX_FILE_MIB * 2 ** 20)
    throw new UsageError(`${file} is larger than ${MAX_FILE_MIB} MiB, the limit for a rule file.`);
  const source = { file, text: decodeText(readFileSync(path)) };
  if (!file.toLowerCase().endsWith('.csv')) return readRuleFile(source);
  const { readTableRule } = await import('./tables/table-rule.js');
  return [{ rule: readTableRule(source), standards: [], counts: 'record' }];
}
