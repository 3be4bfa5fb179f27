// Wording that every format shares. It is plain text, which each format escapes in its own way.
import { SUBJECT_VARIABLES } from '../data/domain.js';
import { grouped } from '../data/grouped.js';
import { toText, type Value } from '../data/value.js';
import { counted, formatCount, listed } from '../data/wording.js';
import type { Counts, Location, Unjudged, ValidationResult } from '../engine/schema.js';
import { countBySeverity, isOpen } from '../engine/validation-report.js';
import { blocks } from '../review/gate.js';
import { standardTitle } from '../standard/guides.js';
import type { Report, ReportedStudy } from './schema.js';

export interface Verdict {
  readonly outcome: 'Passed' | 'Failed' | 'Could not judge';
  /** Why, in a few words: "2 new errors". */
  readonly cause: string;
  /** Sentences on what else there is: findings that do not block, fixed and waived ones, rules skipped. */
  readonly remarks: readonly string[];
}

/** "Failed: 6 errors. Not blocking: 3 warnings. 11 rules skipped. Not ready to submit." */
export function verdictLine(report: Report): string {
  const { outcome, cause, remarks } = verdictOf(report);
  const readiness = isReady(report) ? 'Ready to submit.' : 'Not ready to submit.';
  return [`${outcome}: ${cause}.`, ...remarks, readiness].join(' ');
}

export function verdictOf(report: Report): Verdict {
  const { studies, gate, removedStudies = [] } = report;
  const results = studies.flatMap((study) => study.results);
  const tolerated = countBySeverity(results.filter((result) => isOpen(result) && !blocks(result, gate)));
  const fixed = studies.reduce((sum, { comparison }) => sum + (comparison?.fixed.length ?? 0), 0);
  const diffs = studies.flatMap(({ comparison }) => comparison?.diff ?? []);
  const removedDatasets = diffs.filter(({ status }) => status === 'removed').length;
  const waived = results.filter(({ waivedCount }) => waivedCount > 0).length;
  const crashed = ruleCount(studies.flatMap((study) => study.crashed));
  const skipped = ruleCount(studies.flatMap((study) => study.skipped));
  const remarks: [count: number, remark: string][] = [
    [crashed > 0 ? total(gate.blocking) : 0, `Blocking: ${describeCounts(gate.blocking)}.`],
    [total(tolerated), `Not blocking: ${describeCounts(tolerated)}.`],
    // Removing data also removes its findings, which must not read as mere fixing.
    [removedStudies.length, `${counted(removedStudies.length, 'study', 'studies')} removed.`],
    [removedDatasets, `${counted(removedDatasets, 'dataset')} removed.`],
    [fixed, `${formatCount(fixed)} fixed.`],
    [waived, `${formatCount(waived)} waived.`],
    [skipped, `${counted(skipped, 'rule')} skipped.`],
  ];
  return {
    outcome: crashed > 0 ? 'Could not judge' : report.passed ? 'Passed' : 'Failed',
    cause: crashed > 0 ? `${counted(crashed, 'rule')} crashed` : causeOf(report),
    remarks: remarks.filter(([count]) => count > 0).map(([, remark]) => remark),
  };
}

function causeOf({ studies, gate, passed }: Report): string {
  const areCompared = studies.every(isCompared);
  if (passed) {
    if (gate.failOn === 'never') return 'fail-on is "never", so nothing blocks';
    const kinds = { error: 'errors', warning: 'errors or warnings', notice: 'findings' }[gate.failOn];
    return `no ${gate.mode === 'new' && areCompared ? 'new ' : ''}${kinds}`;
  }
  if (!areCompared) return describeCounts(gate.blocking);
  const blocking = studies.flatMap(({ results }) => results).filter((result) => blocks(result, gate));
  const fresh = blocking.filter(isNew).length;
  if (fresh === blocking.length) return describeCounts(gate.blocking, 'new');
  return `${describeCounts(gate.blocking)}, ${fresh === 0 ? 'none' : formatCount(fresh)} new`;
}

/** "2 errors and 1 warning", "2 new errors", "no findings". */
export function describeCounts({ errors, warnings, notices }: Counts, adjective = ''): string {
  const some = (count: number, noun: string): string[] =>
    count > 0 ? [counted(count, `${adjective} ${noun}`.trim())] : [];
  const parts = [...some(errors, 'error'), ...some(warnings, 'warning'), ...some(notices, 'notice')];
  return parts.length > 0 ? listed(parts) : ['no', adjective, 'findings'].filter(Boolean).join(' ');
}

/** The results that are not wholly waived, over all studies. */
export function totalCounts({ studies }: Report): Counts {
  return countBySeverity(studies.flatMap(({ results }) => results).filter(isOpen));
}

export function total({ errors, warnings, notices }: Counts): number {
  return errors + warnings + notices;
}

export function isReady({ studies }: Report): boolean {
  return studies.every(({ submissionReady }) => submissionReady);
}

/** "Ready to submit", or "Not ready to submit: 6 errors; only part of the study was checked". */
export function describeReadiness({ submissionReady, notReadyBecause }: ReportedStudy): string {
  return submissionReady ? 'Ready to submit' : `Not ready to submit: ${notReadyBecause.join('; ')}`;
}

/** "SDTMIG 3.4, terminology 2025-03-28". */
export function describeStandard({ standard }: ReportedStudy): string {
  return `${standardTitle(standard)}, terminology ${standard.terminology}`;
}

/** Whether a base was asked for and could be had. */
export function isCompared({ comparison }: ReportedStudy): boolean {
  return comparison?.unavailableBecause === null;
}

/** Whether a comparison found a location of the result that is new and not waived. */
export function isNew({ newCount }: ValidationResult): boolean {
  return newCount !== null && newCount > 0;
}

export interface SkippedRules {
  readonly reason: string;
  readonly ruleIds: readonly string[];
  readonly datasets: readonly string[];
}

/** One entry for each reason, the one with most rules first. It serves for crashed rules too. */
export function skippedByReason(skipped: readonly Unjudged[]): SkippedRules[] {
  return [...grouped(skipped, ({ reason }) => reason)]
    .map(([reason, entries]) => ({
      reason,
      ruleIds: [...new Set(entries.map(({ ruleId }) => ruleId))],
      datasets: [...new Set(entries.flatMap(({ dataset }) => dataset ?? []))],
    }))
    .sort((a, b) => b.ruleIds.length - a.ruleIds.length);
}

function ruleCount(entries: readonly Unjudged[]): number {
  return new Set(entries.map(({ ruleId }) => ruleId)).size;
}

/** What a result is about: "AE.AEOUT", "AE", "define.xml" or "study". */
export function describePlace(result: ValidationResult): string {
  const names = [result.dataset, result.variable].filter((name) => name !== null);
  return names.join('.') || (soleFile(result)?.split('/').at(-1) ?? 'study');
}

/** The file of a result whose locations are all in one. */
export function soleFile({ locations }: ValidationResult): string | null {
  const file = locations[0]?.file ?? null;
  return locations.every((location) => location.file === file) ? file : null;
}

/** A result's message with the sentences that it only counts, for a table that lists no locations. */
export function messageInFull({ message, locations, affectedCount }: ValidationResult): string {
  const sentences = [...new Set(locations.flatMap((location) => location.message ?? []))];
  const unsaid = sentences.filter((sentence) => !message.includes(sentence));
  if (unsaid.length === 0) return message;
  return (locations.length === affectedCount ? sentences : [message, ...unsaid]).join(' ');
}

/** A location's own message, unless the result's already has it. */
export function furtherMessage(result: ValidationResult, { message }: Location): string | null {
  return message === undefined || result.message.includes(message) ? null : message;
}

/** "3 records", "2 places", "1 new of 75 records", "5 records, 2 waived". */
export function describeExtent({ affectedCount, newCount, waivedCount, locations }: ValidationResult): string {
  const all = counted(affectedCount, locations[0]?.record ? 'record' : 'place');
  const isPartlyNew = newCount !== null && newCount > 0 && newCount < affectedCount;
  const isPartlyWaived = waivedCount > 0 && waivedCount < affectedCount;
  return `${isPartlyNew ? `${formatCount(newCount)} new of ` : ''}${all}${isPartlyWaived ? `, ${formatCount(waivedCount)} waived` : ''}`;
}

/** "FDA would reject the submission for this.", or null. */
export function describeRejection({ rejectedBy }: ValidationResult): string | null {
  return rejectedBy.length > 0 ? `${listed(rejectedBy)} would reject the submission for this.` : null;
}

/** A location's values, parted into whom the record is about and the rest. */
export function splitValues({ values }: Location): { subject: string | null; cells: [string, Value][] } {
  const name = SUBJECT_VARIABLES.find((candidate) => Boolean(values[candidate]));
  return {
    subject: name === undefined ? null : String(values[name]),
    cells: Object.entries(values).filter(([variable]) => variable !== name),
  };
}

/** Text in quotes, so that its blanks show; a number without the noise of XPT's floating point; or "blank". */
export function describeValue(value: Value): string {
  if (value === null || value === '') return 'blank';
  return typeof value === 'number' ? toText(value) : `"${value}"`;
}

/** 'AE record 2, subject 001: AEOUT = "RESOLVED"; expected RECOVERED/RESOLVED'. Empty where it has nothing to say. */
export function describeLocation(result: ValidationResult, location: Location): string {
  const { subject, cells } = splitValues(location);
  const { file, record, line, expected } = location;
  const inFile = file !== null && line !== null ? `${file}:${line}` : file;
  const position = record === null ? inFile : `${result.dataset ?? ''} record ${formatCount(record)}`.trim();
  const where = [position, subject && `subject ${subject}`].filter(Boolean).join(', ');
  const values = cells.map(([name, value]) => `${name} = ${describeValue(value)}`).join(', ');
  const what = [values, expected !== null && `expected ${expected || 'blank'}`].filter(Boolean).join('; ');
  return [where, what].filter(Boolean).join(': ');
}
