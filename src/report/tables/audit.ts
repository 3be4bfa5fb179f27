import { entriesOf } from '../entries.js';
import type { Report, ReportedStudy } from '../schema.js';
import { describeOutcomes } from './coverage.js';
import { column, tableOf, type Table } from './table.js';

export type Fact = readonly [name: string, value: string];

/** What judged the studies, so that the run can be repeated. */
export function auditFacts(report: Report): Fact[] {
  const { product, configFile, settings, dictionaries, checksums } = report.audit;
  const spelt = (value: unknown): string =>
    Array.isArray(value) ? value.map(spelt).join(', ') : typeof value === 'string' ? value : JSON.stringify(value);
  return [
    ['Product', `${product.name} ${product.version}`],
    ['Generated', report.generatedAt],
    ['Gate', `${report.gate.mode} findings; fail-on ${report.gate.failOn}`],
    ['Configuration file', configFile ?? 'none'],
    ...Object.entries(settings)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]): Fact => [`Setting ${name}`, spelt(value)]),
    ...entriesOf(report, studyFacts).map(({ item: [name, value], study }): Fact => [
      study === null ? name : `${name} (${study})`,
      value,
    ]),
    ...Object.entries(dictionaries).map(([name, version]): Fact => [
      `Dictionary ${name}`,
      version ?? 'version not stated',
    ]),
    ...(checksums ?? []).map(({ file, sha256 }): Fact => [`SHA-256 of ${file}`, sha256]),
  ];
}

function studyFacts(study: ReportedStudy): Fact[] {
  const { standard, comparison } = study;
  return [
    ['Study', `${study.studyId ?? 'no STUDYID'} in ${study.path}`],
    ['Standard', `${standard.name.toUpperCase()} ${standard.version} (${standard.reason})`],
    ['Terminology', `${standard.terminology} (${standard.terminologyReason})`],
    ...(comparison ? [['Base', comparison.base] as const] : []),
    ['Rules', describeOutcomes(study) || 'none'],
  ];
}

export function auditTable(report: Report): Table {
  return tableOf('Audit', auditFacts(report), [
    column('Item', 50, ([name]) => name),
    column('Value', 100, ([, value]) => value),
  ]);
}

/** The report's notes and each study's. */
export function notesOf(report: Report): string[] {
  const ofStudies = entriesOf(report, ({ notes }) => notes);
  return [...report.notes, ...ofStudies.map(({ item, study }) => (study === null ? item : `${study}: ${item}`))];
}
