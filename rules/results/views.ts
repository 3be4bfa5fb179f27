import { equals, type Dataset, type RowSet, type Scope } from '../../src/engine/authoring.js';

export const FINDINGS: Scope = { classes: ['FINDINGS'] };
export const INTERVENTIONS: Scope = { classes: ['INTERVENTIONS'] };

/** What makes two records the same assessment: FDA's five variables, and two that later guides added to the test. */
export const ASSESSMENT = ['--TESTCD', '--CAT', '--SCAT', '--SPEC', '--METHOD', '--TSTDTL', '--BDAGNT'];

export function flagged(dataset: Dataset, flag: string): RowSet {
  return dataset.where(flag, equals('Y'));
}

export function notDone(dataset: Dataset): RowSet {
  return dataset.where('--STAT', equals('NOT DONE'));
}

export function numeric(dataset: Dataset, variable: string): RowSet {
  return dataset.numbers(variable).where((number) => number !== null);
}

/** The records where a variable is filled with something other than a number. */
export function textual(dataset: Dataset, variable: string): RowSet {
  return dataset.filled(variable).except(numeric(dataset, variable));
}
