import type { Settings } from '../config/settings.js';
import { toResults } from '../engine/results.js';
import type { Run } from '../engine/run.js';
import { countBySeverity, ValidationReport } from '../engine/validation-report.js';
import type { ReportedStudy } from '../report/schema.js';
import type { Check } from './checks.js';

/** `run` is the check's, with its waivers applied. */
export function reportStudy({ reading, compared }: Check, run: Run, settings: Settings): ReportedStudy {
  const limit = settings.maxLocations === 'all' ? Infinity : settings.maxLocations;
  const results = toResults(run, limit);
  const isNarrowed = (settings.only ?? []).length > 0 || settings.builtin === false;
  const notes = [...reading.notes, ...(compared?.notes ?? [])];
  return {
    ...ValidationReport.fromResults({ ...reading.choice, ...run, results, notes, isNarrowed }),
    comparison: compared
      ? {
          base: compared.base,
          unavailableBecause: compared.unavailableBecause,
          new: countBySeverity(results.filter(({ newCount }) => newCount !== 0)),
          fixed: toResults(compared.fixed, limit),
          diff: compared.diff,
        }
      : null,
  };
}
