import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { UsageError } from '../data/usage-error.js';
import type { Report } from '../report/schema.js';
import { writing } from './write-file.js';

/** Names that only an input has. A slip such as `--output sdtm/*.xpt` must not cost a dataset. */
const INPUT_NAME = /\.(xpt|sas7bdat|ndjson|dsjc|parquet)$|^define\.xml$|^sdtm-gate(-waivers)?\.ya?ml$/i;

/** Refuses a report's file that could not be written, so that no time is spent on it. Nothing is created. */
export function checkWritable(file: string, cwd: string): void {
  const path = resolve(cwd, file);
  if (INPUT_NAME.test(basename(path)))
    throw new UsageError(`${file} is named like an input, and no report is written to it.`);
  writing(file, () => {
    const existing = existsSync(path) ? statSync(path) : undefined;
    if (existing?.isDirectory() || /[\\/]$/.test(file))
      throw new UsageError(`${file} is a folder. A report needs a file.`);
    if (existing) accessSync(path, constants.W_OK);
    if (existing && !existing.isFile()) return;
    let folder = dirname(existing ? realpathSync(path) : path);
    while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
    if (!statSync(folder).isDirectory()) throw new UsageError(`${file} cannot be written: ${folder} is not a folder.`);
    accessSync(folder, constants.W_OK);
  });
}

/** Whether a .csv or .json is one of the study's datasets is known only once the study has been read. */
export function refuseInputs(files: readonly string[], { studies, audit }: Report, cwd: string): void {
  if (files.length === 0) return;
  const real = (file: string): string => (existsSync(resolve(cwd, file)) ? realpathSync(resolve(cwd, file)) : file);
  const datasets = studies.flatMap((study) => study.datasets.map(({ file }) => file));
  const inputs = new Set([...datasets, audit.configFile].flatMap((file) => (file === null ? [] : real(file))));
  const input = files.find((file) => inputs.has(real(file)));
  if (input !== undefined) throw new UsageError(`${input} is one of the inputs, and no report is written to it.`);
}
