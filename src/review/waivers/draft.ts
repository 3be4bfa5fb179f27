import { SUBJECT_VARIABLES } from '../../data/domain.js';
import { grouped } from '../../data/grouped.js';
import { isSequenceNumber } from '../../data/matching/record-match.js';
import { isFilled, rounded, type Value } from '../../data/value.js';
import type { Finding } from '../../engine/finding.js';
import { identifyingVariables } from '../../engine/keys.js';
import { LocationCount } from '../location-count.js';
import type { KeyedStudy } from '../matches.js';
import { claim } from './ledger.js';
import type { Condition, WaiverEntry } from './schema.js';

/** More locations than this are no longer exceptions to list, and are waived by their number. */
const MAX_LISTED = 20;

export type DraftTerms = Pick<WaiverEntry, 'reason' | 'expires' | 'study'>;

/** Entries that accept those of the open findings that are wanted, and as little else as they can. */
export function draftEntries(
  open: readonly Finding[],
  isWanted: (finding: Finding) => boolean,
  keyed: KeyedStudy,
  { study, ...terms }: DraftTerms,
): WaiverEntry[] {
  const groups = grouped(open, ({ rule, datasetName, variables }) =>
    JSON.stringify([rule.id, datasetName, variables[0]]),
  );
  return [...groups.values()].flatMap((group) => {
    const wanted = group.filter(isWanted);
    const [first] = wanted;
    if (!first) return [];
    const { rule, datasetName, variables } = first;
    const about = { rule: rule.id, study, dataset: datasetName ?? undefined, variable: variables[0] };
    const waivers = selections(wanted, keyed).map((selection) => ({
      entry: { ...about, ...selection, count: undefined, ...terms },
      line: null,
      parts: [{ id: rule.id, rule }],
    }));
    return [...claim(waivers, group).claimed]
      .map(([{ entry }, findings]) => ({ ...entry, count: LocationCount.of(findings) }))
      .filter(({ count }) => count > 0);
  });
}

function selections(findings: readonly Finding[], keyed: KeyedStudy): Pick<WaiverEntry, 'keys' | 'message'>[] {
  if (LocationCount.of(findings) > MAX_LISTED) return [{}];
  const messages = new Set(findings.filter(({ rows }) => !rows).map(({ message }) => message));
  const records = findings.flatMap((finding) => [...(finding.rows ?? [])].map((row) => keysAt(finding, row, keyed)));
  if (records.some((keys) => Object.keys(keys).length === 0)) return [{}];
  const keys = [...new Map(records.map((record) => [JSON.stringify(record), record])).values()];
  return [
    ...[...messages].map((message) => ({ message })),
    ...(keys.length > 0 ? [{ keys: keys.length === 1 ? keys[0] : keys }] : []),
  ];
}

/** Without sequence numbers and blank keys, so that the waiver outlasts renumbering and the filling in of a key. */
function keysAt({ dataset }: Finding, row: number, { study, standard }: KeyedStudy): Condition {
  if (!dataset) return {};
  const cells = [...SUBJECT_VARIABLES, ...identifyingVariables(dataset, study, standard)]
    .filter((name) => !isSequenceNumber(dataset, name))
    .map((name): [string, Value] => [name, dataset.column(name).at(row)])
    .filter(([, value]) => isFilled(value));
  return Object.fromEntries(cells.map(([name, value]) => [name, typeof value === 'number' ? rounded(value) : value]));
}
