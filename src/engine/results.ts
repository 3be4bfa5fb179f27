import type { Dataset } from '../data/dataset.js';
import { SUBJECT_VARIABLES } from '../data/domain.js';
import { grouped } from '../data/grouped.js';
import { remember } from '../data/remember.js';
import type { RowSet } from '../data/row-set.js';
import { isFilled, type Value } from '../data/value.js';
import { compareText } from '../data/wording.js';
import { citedIds } from './citations.js';
import type { Finding } from './finding.js';
import { identifyingVariables } from './keys.js';
import type { Run } from './run.js';
import type { Location, ValidationResult } from './schema.js';
import { compareSeverity, type Authority } from './vocabulary.js';

export const DEFAULT_MAX_LOCATIONS = 100;

/** How many different messages or fixes a result spells out. Each location has its own. */
const MAX_SENTENCES = 3;

type Judged = Pick<Run, 'study' | 'standard' | 'findings'>;

/** One result per rule, dataset, variable and severity, worst first. */
export function toResults(run: Judged, maxLocations = DEFAULT_MAX_LOCATIONS): ValidationResult[] {
  const groups = grouped(run.findings, ({ rule, datasetName, variables, severity }) =>
    JSON.stringify([rule.id, datasetName, variables[0], severity]),
  );
  return [...groups.values()].flatMap((findings) => toResult(run, findings, maxLocations)).sort(compareResults);
}

export function compareResults(a: ValidationResult, b: ValidationResult): number {
  return (
    Math.sign(b.rejectedBy.length) - Math.sign(a.rejectedBy.length) ||
    compareSeverity(a.severity, b.severity) ||
    b.affectedCount - a.affectedCount ||
    compareText(a.dataset ?? '', b.dataset ?? '') ||
    compareText(a.ruleId, b.ruleId) ||
    compareText(a.variable ?? '', b.variable ?? '')
  );
}

function toResult(run: Judged, group: readonly Finding[], maxLocations: number): ValidationResult[] {
  const findings = withoutOverlap(group.toSorted((a, b) => urgency(a) - urgency(b)));
  const [first] = findings;
  if (!first) return [];
  const { rule } = first;
  const cited = (authority: Authority): string[] =>
    unique(group.flatMap((finding) => citedIds(rule, authority, finding)));
  const total = (test: (finding: Finding) => boolean): number =>
    findings.reduce((sum, finding) => sum + (test(finding) ? (finding.rows?.count ?? 1) : 0), 0);
  const messages = unique(findings.map(({ message }) => message));
  const locators = new Map<Finding, Locator>();
  const references = { fda: cited('fda'), p21: cited('p21'), cdisc: cited('cdisc'), core: cited('core') };
  return [
    {
      ruleId: rule.id,
      ruleDescription: rule.description,
      category: rule.category,
      severity: first.severity,
      defaultSeverity: first.defaultSeverity,
      rejectedBy: unique(group.flatMap(({ rejectedBy }) => rejectedBy)),
      domain: first.domain,
      dataset: first.datasetName,
      variable: first.variables[0] ?? null,
      message: inBrief(messages),
      fixSuggestion: inBrief(unique(findings.map(({ fix }) => fix))),
      affectedCount: total(() => true),
      waivedCount: total(({ waiver }) => waiver !== null),
      waiverReasons: unique(findings.flatMap(({ waiver }) => waiver?.reason ?? [])),
      newCount: first.change === null ? null : total(({ change, waiver }) => change === 'new' && waiver === null),
      p21Equivalent: references.p21[0] ?? null,
      references,
      locations: firstPlaces(findings, maxLocations).map(({ finding, row }) => ({
        ...remember(locators, finding, () => locatorOf(run, finding))(row ?? 0),
        ...(messages.length > 1 && { message: finding.message }),
        ...(finding.change && { change: finding.change }),
        ...(finding.waiver && { waiver: finding.waiver }),
      })),
    },
  ];
}

/** What a reviewer must see first: new, then old, then waived. */
function urgency({ change, waiver }: Finding): number {
  return waiver ? 2 : Number(change === 'unchanged');
}

/** A record that two findings of one result share counts once, with the earlier. */
function withoutOverlap(findings: readonly Finding[]): Finding[] {
  const seen = new Map<Dataset | null, RowSet>();
  return findings.flatMap((finding) => {
    if (!finding.rows) return [finding];
    const earlier = seen.get(finding.dataset);
    const rows = earlier ? finding.rows.except(earlier) : finding.rows;
    seen.set(finding.dataset, earlier?.or(rows) ?? rows);
    return rows.isEmpty ? [] : [{ ...finding, rows }];
  });
}

function firstPlaces(findings: readonly Finding[], limit: number): { finding: Finding; row: number | null }[] {
  return findings
    .flatMap((finding) => (finding.rows?.first(limit) ?? [null]).map((row) => ({ finding, row })))
    .sort((a, b) => urgency(a.finding) - urgency(b.finding) || (a.row ?? -1) - (b.row ?? -1))
    .slice(0, limit);
}

/** Takes a row of the finding, or 0 for a finding without rows. */
type Locator = (row: number) => Location;

function locatorOf({ study, standard }: Judged, finding: Finding): Locator {
  const { dataset, file } = finding;
  if (dataset === null || finding.rows === null) {
    const { line, expected, moreValues } = finding;
    return (row) => ({ file, record: null, line, values: { ...moreValues(row) }, keys: {}, expected: expected(row) });
  }
  const present = (names: readonly string[]): string[] => names.filter((name) => dataset.has(name));
  const [subjects, variables] = [present(SUBJECT_VARIABLES), present(finding.variables)];
  const identifying = identifyingVariables(dataset, study, standard);
  return (row) => {
    const cell = (name: string): Value => dataset.column(name).at(row);
    const expected = finding.expected(row);
    const subject = subjects.find((name) => isFilled(cell(name)));
    const shown = subject === undefined ? variables : [subject, ...variables];
    const values = { ...Object.fromEntries(shown.map((name) => [name, cell(name)])), ...finding.moreValues(row) };
    const keyNames = identifying.filter((name) => !(name in values) && isFilled(cell(name)));
    const keys = Object.fromEntries(keyNames.map((name) => [name, cell(name)]));
    return { file, record: row + 1, line: dataset.source?.lines?.[row] ?? null, values, keys, expected };
  };
}

function inBrief(sentences: readonly string[]): string {
  const more = sentences.length - MAX_SENTENCES;
  return sentences.slice(0, MAX_SENTENCES).join(' ') + (more > 0 ? ` And ${more} more like this.` : '');
}

function unique<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}
