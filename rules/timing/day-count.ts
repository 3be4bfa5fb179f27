import type { Column } from '../../src/data/column.js';
import { remember } from '../../src/data/remember.js';
import {
  NO_ROW,
  nearlyEqual,
  studyDay,
  type Dataset,
  type IsoDate,
  type RowSet,
  type Study,
} from '../../src/engine/authoring.js';
import { subjectDate } from '../shapes/in-order.js';

/** A variable that counts days, its date, and the variable of DM that is day 1. */
export interface DayVariable {
  readonly day: string;
  readonly date: string;
  readonly reference: string;
}

const countedFrom = (reference: string, infix: string): DayVariable[] =>
  ['', 'ST', 'EN'].map((end) => ({ day: `--${infix}${end}DY`, date: `--${end}DTC`, reference }));

export const STUDY_DAYS: readonly DayVariable[] = countedFrom('RFSTDTC', '');

/** SDTM 2.0 also counts from the first exposure and from the challenge agent. */
export const DAY_VARIABLES: readonly DayVariable[] = [
  ...STUDY_DAYS,
  ...countedFrom('RFXSTDTC', 'X'),
  ...countedFrom('RFCSTDTC', 'CH'),
];

/** What the dates say of a day variable. A record with a malformed date, or a subject unknown to DM, is in no set. */
export interface DayCount {
  readonly expected: Column<number | null>;
  readonly references: Column<IsoDate | null>;
  /** Both dates are complete. */
  readonly countable: RowSet;
  /** The day is a number, and not the one that the dates give. */
  readonly differing: RowSet;
  /** The record's date is blank or partial. */
  readonly withoutDate: RowSet;
  /** The reference date is blank or partial. */
  readonly withoutReference: RowSet;
}

const counts = new WeakMap<Study, WeakMap<Dataset, Map<DayVariable, DayCount>>>();

export function countDays(dataset: Dataset, study: Study, variable: DayVariable): DayCount {
  const ofStudy = remember(counts, study, () => new WeakMap<Dataset, Map<DayVariable, DayCount>>());
  const ofDataset = remember(ofStudy, dataset, () => new Map<DayVariable, DayCount>());
  return remember(ofDataset, variable, () => count(dataset, study, variable));
}

/** The records on which one of these variables is not the day that its dates give. */
export function miscounted(dataset: Dataset, study: Study, days: readonly string[]): RowSet {
  return DAY_VARIABLES.filter(({ day }) => days.includes(day) && dataset.has(day)).reduce(
    (rows, variable) => rows.or(countDays(dataset, study, variable).differing),
    dataset.none,
  );
}

function count(dataset: Dataset, study: Study, { day, date, reference }: DayVariable): DayCount {
  const dates = dataset.dates(date);
  const subject = subjectDate(dataset, study, reference);
  // In DM, two records of one subject may each have their own reference date.
  const expected = dataset
    .groupBy(dataset.domain === 'DM' ? [reference, date] : ['USUBJID', date])
    .pick()
    .map((row) => (row === NO_ROW ? null : studyDay(dates.at(row), subject.dates.at(row))));
  const countable = expected.where((days) => days !== null);
  const differing = dataset
    .numbers(day)
    .whereBeside(expected, (given, days) => given !== null && days !== null && !nearlyEqual(given, days), countable);
  // An interval may lie within one day, so it is not taken for a partial date.
  const isPartial = (value: IsoDate | null): boolean => value?.day === null && !value.isInterval;
  const others = dataset.has(date) ? subject.known.except(countable) : dataset.none;
  const lacking = (column: Column<IsoDate | null>, blank: RowSet): RowSet =>
    others.isEmpty ? others : others.and(blank.or(column.where(isPartial)));
  const wellFormed = (column: Column<IsoDate | null>, blank: RowSet): RowSet =>
    others.isEmpty ? others : blank.or(column.where((value) => value !== null));
  return {
    expected,
    references: subject.dates,
    countable,
    differing,
    withoutDate: lacking(dates, dataset.blank(date)).and(wellFormed(subject.dates, subject.blank)),
    withoutReference: lacking(subject.dates, subject.blank).and(wellFormed(dates, dataset.blank(date))),
  };
}
