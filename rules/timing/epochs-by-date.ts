import type { Column } from '../../src/data/column.js';
import { remember } from '../../src/data/remember.js';
import { isAfter, isBefore, NO_ROW, type Dataset, type IsoDate } from '../../src/engine/authoring.js';

interface Element {
  readonly start: IsoDate | null;
  readonly end: IsoDate | null;
  readonly epoch: string;
}

const NONE: readonly string[] = [];

const elementsOf = new WeakMap<Dataset, Column<Element[]>>();

/** For each record of SE, all the elements of its subject. */
function subjectElements(se: Dataset): Column<Element[]> {
  const [starts, ends, epochs] = [se.dates('SESTDTC'), se.dates('SEENDTC'), se.text('EPOCH')];
  return se.groupBy(['USUBJID']).fold(
    se.filled('USUBJID'),
    (): Element[] => [],
    (elements, row) => {
      elements.push({ start: starts.at(row), end: ends.at(row), epoch: epochs.at(row) });
      return elements;
    },
  );
}

/**
 * For each record, the epochs of all the subject's elements in which its date could lie: two on a boundary, more for a
 * partial date, and none without a valid date or outside the elements. An element without an epoch gives a blank.
 */
export function epochsByDate(dataset: Dataset, date: string, se: Dataset): Column<readonly string[]> {
  const elements = dataset.join(se, ['USUBJID']).take(
    remember(elementsOf, se, () => subjectElements(se)),
    [],
  );
  const dates = dataset.dates(date);
  return dataset
    .groupBy(['USUBJID', date])
    .pick()
    .map((row) => {
      const when = row === NO_ROW ? null : dates.at(row);
      if (when === null) return NONE;
      const epochs: string[] = [];
      for (const { start, end, epoch } of elements.at(row)) {
        if (!isBefore(when, start) && !isAfter(when, end) && !epochs.includes(epoch)) epochs.push(epoch);
      }
      return epochs;
    });
}
