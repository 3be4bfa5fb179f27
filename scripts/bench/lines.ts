import { join } from 'node:path';
import type { Cost, Proof } from './measure.js';
import { SHARED } from './sample.js';
import type { StudyName } from './studies.js';

/** The most that a run may cost. */
export interface Target {
  /** As multiples of the yardstick's time and memory. */
  readonly times?: number;
  readonly memoryTimes?: number;
  readonly megabytes?: number;
}

export interface Line {
  readonly id: string;
  readonly study: StudyName;
  readonly flags?: readonly string[];
  readonly base?: StudyName;
  /** xport-js on the same files, a Node that does nothing, or a plain validation of a study. */
  readonly yardstick?: 'R' | 'node -e 0' | StudyName;
  readonly target: Target;
  readonly proof?: Proof;
  /** Takes minutes and up to 6 GB of disk. */
  readonly isLarge?: boolean;
}

const OPEN_RULES = {
  flags: ['--no-builtin', '--local-rules', join(SHARED, 'open-rules', 'Published')],
  proof: ({ rules }) => {
    const count = rules.filter(({ ruleId }) => ruleId.startsWith('CORE-')).length;
    return count >= 566 ? undefined : `it loaded only ${count} published rules`;
  },
} satisfies Partial<Line>;

const TWICE = { times: 2 };

const findsEveryRecord: Proof = ({ datasets, results }) => {
  const spared = datasets
    .filter(({ recordCount }) => recordCount > 2000)
    .find(({ name, recordCount }) => !results.some((it) => it.dataset === name && it.affectedCount === recordCount));
  return spared && `not every record of ${spared.name} was found wrong`;
};

const findsTheChange: Proof = ({ results }) =>
  results.some(({ variable, newCount }) => variable === 'LBNRIND' && newCount === 1)
    ? undefined
    : 'the changed record was not found new';

export const LINES: readonly Line[] = [
  { id: 'sample', study: 'sample', yardstick: 'node -e 0', target: { times: 12 } },
  { id: 'sample-open', study: 'sample', ...OPEN_RULES, yardstick: 'node -e 0', target: { times: 30 } },
  { id: '100', study: 'copies-100', yardstick: 'R', target: { times: 0.5, megabytes: 400 } },
  { id: '100-open', study: 'copies-100', ...OPEN_RULES, yardstick: 'R', target: { times: 0.75 } },
  {
    id: 'base',
    study: 'copies-100-changed',
    base: 'copies-100',
    yardstick: 'copies-100-changed',
    target: { times: 1.5, memoryTimes: 1.5 },
    proof: findsTheChange,
  },
  { id: 'all-wrong', study: 'copies-100-wrong', yardstick: 'copies-100', target: TWICE, proof: findsEveryRecord },
  { id: 'supp', study: 'million-qualifiers', yardstick: 'copies-203', target: TWICE },
  { id: 'relrec', study: 'million-relations', yardstick: 'copies-203', target: TWICE },
  { id: 'distinct-results', study: 'million-results', yardstick: 'million-labs', target: TWICE },
  { id: 'distinct-times', study: 'million-times', yardstick: 'million-labs', target: TWICE },
  { id: '1000', study: 'copies-1000', yardstick: 'copies-100', target: { times: 11 }, isLarge: true },
  { id: 'xpt-5gb', study: 'xpt-5gb', target: { megabytes: 1500 }, isLarge: true },
  { id: 'json-1gb', study: 'json-1gb', target: { megabytes: 1500 }, isLarge: true },
];

export const MEGABYTE = 1e6;

/** A ratio to a yardstick that was not measured does not hold. */
export function holds({ times, memoryTimes, megabytes }: Target, cost: Cost, yardstick?: Cost): boolean {
  return (
    (times === undefined || cost.seconds <= times * (yardstick?.seconds ?? NaN)) &&
    (memoryTimes === undefined || cost.bytes <= memoryTimes * (yardstick?.bytes ?? NaN)) &&
    (megabytes === undefined || cost.bytes <= megabytes * MEGABYTE)
  );
}
