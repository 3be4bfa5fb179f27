import { RuleResolver } from '../../src/engine/citations.js';
import type { ValidationResult } from '../../src/engine/schema.js';
import { BUILT_IN_RULES, validate } from '../../src/validate.js';
import type { Case } from './cases.js';

export interface Measurement extends Case {
  readonly found: readonly string[];
  /** A negative case is reported on exactly the expected records; a positive one is quiet. */
  readonly agrees: boolean;
  /** Why rules were skipped or crashed. */
  readonly remarks: readonly string[];
}

const resolver = new RuleResolver(BUILT_IN_RULES);

/** Runs the built-in rules that cite a case's published rule, as `validate --only` does. */
export async function measure(test: Case): Promise<Measurement> {
  if (resolver.resolve(test.ruleId).length === 0) {
    return { ...test, found: [], agrees: false, remarks: ['no built-in rule cites it'] };
  }
  const { studies } = await validate({
    root: test.folder,
    path: ['.'],
    config: false,
    only: [test.ruleId],
    maxLocations: 'all',
  });
  const found = [
    ...new Set(studies.flatMap(({ results }) => results.flatMap((result) => placesOf(result, test)))),
  ].sort();
  const crashed = studies.flatMap((study) => study.crashed.map(({ reason }) => `crashed: ${reason}`));
  const remarks = [...new Set([...crashed, ...studies.flatMap(({ skipped }) => skipped.map(({ reason }) => reason))])];
  const isRight =
    test.kind === 'positive' ? found.length === 0 : found.length > 0 && found.join() === test.expected.join();
  return { ...test, found, agrees: isRight && crashed.length === 0, remarks };
}

/** In the terms of the expectation: where CORE names only a dataset or the study, so do we. */
function placesOf({ dataset, locations }: ValidationResult, { expected, isByRecord }: Case): string[] {
  if (dataset === null || expected.includes('STUDY')) return ['STUDY'];
  if (!isByRecord || expected.includes(dataset)) return [dataset];
  return locations.map(({ record }) => (record === null ? dataset : `${dataset} ${record}`));
}
