// The library. Every name here is a promise, which test/promises/surface.txt lists.
import { BUILT_IN_RULES } from '../rules/index.js';
import { UsageError } from './data/usage-error.js';
import { listed } from './data/wording.js';
import { Engine } from './engine/engine.js';
import { FORMATS, isFormat, render as renderAs, type Format, type RenderOptions } from './report/formats.js';
import { withoutValues } from './report/redact.js';
import type { Report } from './report/schema.js';
import { validate as validateFiles, type ValidateOptions } from './validate.js';

/** Validates studies on disk, as the command line does. Rejects with UsageError where it cannot judge. */
export async function validate(options: ValidateOptions = {}): Promise<Report> {
  const report = await validateFiles(options);
  return report.audit.settings['show-values'] === 'none' ? withoutValues(report) : report;
}

/** A report as text or, for `xlsx` and `csv`, as bytes. */
export async function render(
  report: Report,
  format: Format,
  options: RenderOptions = {},
): Promise<string | Uint8Array> {
  if (isFormat(format)) return renderAs(report, format, options);
  throw new UsageError(`The format must be ${listed(FORMATS, 'or')}, not ${JSON.stringify(format)}.`);
}

/** Runs rules on datasets that a program holds in memory. For files, call `validate`. */
export class ValidationEngine extends Engine {
  /** Registers the built-in rules. */
  registerDefaults(): this {
    return this.register(...BUILT_IN_RULES);
  }
}

export { FORMATS, UsageError, type Format, type RenderOptions, type ValidateOptions };
export type { Settings } from './config/settings.js';

export { Column } from './data/column.js';
export { Dataset, type Variable } from './data/dataset.js';
export { isAfter, isBefore, parseDate, type IsoDate } from './data/date.js';
export { datasetFromRecords, type DatasetOptions, type DatasetRecord } from './data/records.js';
export { RowSet } from './data/row-set.js';
export { Study } from './data/study.js';
export { equals, isBlank, isFilled, matches, not, numberThat, oneOf, type Value } from './data/value.js';

export type { EngineOptions, ResultFilter } from './engine/engine.js';
export { defineRule, type DatasetContext, type DefineContext, type Rule, type StudyContext } from './engine/rule.js';
export { locationSchema, validationReportSchema, validationResultSchema } from './engine/schema.js';
export type { Location, ValidationResult } from './engine/schema.js';
export { ValidationReport, type Validation } from './engine/validation-report.js';
export { CATEGORIES, SEVERITIES, type Category, type Severity } from './engine/vocabulary.js';

export { createReport } from './pipeline/in-memory.js';
export { parseReport } from './report/parse.js';
export { reportSchema, type Report } from './report/schema.js';
