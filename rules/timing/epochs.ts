import {
  defineRule,
  equals,
  isAfter,
  isBefore,
  listed,
  oneOf,
  type DatasetContext,
  type RowSet,
} from '../../src/engine/authoring.js';
import { subjectDate } from '../shapes/in-order.js';
import { CLINICAL, GENERAL_CLASSES } from '../shapes/scopes.js';
import { epochsByDate } from './epochs-by-date.js';
import { startOf } from './span.js';

/** The records dated while the subject was in the trial: in an element of SE or, failing that, by DM's dates. */
function inTrial({ dataset, study }: DatasetContext, date: string): RowSet {
  if (dataset.domain === 'SE') return dataset.where('ETCD', equals('UNPLAN')).not();
  const se = study.domain('SE');
  if (se?.has('SESTDTC') && se.recordCount > 0) {
    // Where SE itself has no epoch for the element, that is the defect.
    const isKnown = (epochs: readonly string[]): boolean => !se.has('EPOCH') || !epochs.includes('');
    return epochsByDate(dataset, date, se).where((epochs) => epochs.length > 0 && isKnown(epochs));
  }
  const dates = dataset.dates(date);
  const ofSubject = (name: string) => subjectDate(dataset, study, name);
  const consent = ofSubject('RFICDTC');
  const withoutConsent = consent.dates.where((value) => value === null);
  return dates
    .whereBeside(consent.dates, isBefore)
    .or(dates.whereBeside(ofSubject('RFSTDTC').dates, isBefore, withoutConsent))
    .or(dates.whereBeside(ofSubject('RFPENDTC').dates, isAfter))
    .not();
}

export const epochBlank = defineRule({
  id: 'epoch-blank',
  description: 'A record with a complete date during the trial has an EPOCH.',
  category: 'FDA_BUSINESS',
  severity: 'WARNING',
  fix: "Derive EPOCH from the record's date and the subject's elements in SE.",
  references: { p21: ['SD1339', 'SD1477'], fda: ['FDAB022'] },
  level: 'dataset',
  // History and characteristics are of no epoch, and in DS it depends on the category.
  scope: {
    ...CLINICAL,
    classes: GENERAL_CLASSES,
    domains: ['SE', 'SM'],
    exceptDomains: ['DS', 'MH', 'SC', 'AP--'],
    variables: ['EPOCH'],
  },
  evaluate(context) {
    const { dataset, spec, report } = context;
    const blank = dataset.blank('EPOCH');
    if (blank.isEmpty) return;
    const { date } = startOf(spec);
    const dated = dataset.dates(date).where((value) => value !== null && value.day !== null);
    const rows = blank.and(dated).and(dataset.filled('USUBJID'));
    if (rows.isEmpty) return;
    const source = dataset.domain === 'SE' ? "the element's place in TA" : `${date} and the subject's elements in SE`;
    report(rows.and(inTrial(context, date)), {
      variables: ['EPOCH', date],
      message: `EPOCH is blank, although ${date} is a complete date.`,
      fix: `Derive EPOCH from ${source}.`,
    });
  },
});

export const epochDiffersFromElement = defineRule({
  id: 'epoch-differs-from-element',
  description: "A record's EPOCH is that of the element which its subject was in on its date.",
  category: 'CONSISTENCY',
  severity: 'WARNING',
  fix: "Derive EPOCH again from the record's date and SE, or correct the dates.",
  level: 'dataset',
  // A disposition event names the epoch that it ends, even when dated later; history names that of its collection.
  scope: { ...CLINICAL, classes: GENERAL_CLASSES, exceptDomains: ['DS', 'MH', 'AP--'], variables: ['EPOCH'] },
  needs: { variables: ['USUBJID'], datasets: { SE: ['USUBJID', 'SESTDTC', 'SEENDTC'] } },
  evaluate({ dataset, spec, study, domain, report, skip }) {
    const se = domain('SE');
    if (!se.has('EPOCH')) {
      skip('SE has no variable EPOCH');
      return;
    }
    const { date } = startOf(spec);
    const possible = epochsByDate(dataset, date, se);
    const differing = dataset
      .text('EPOCH')
      .whereBeside(
        possible,
        (epoch, epochs) => epochs.length > 0 && !epochs.includes(epoch) && !epochs.includes(''),
        dataset.filled('EPOCH'),
      );
    if (differing.isEmpty) return;
    // An epoch that the trial does not have, here or in SE, is a finding of its own.
    const planned = study.domain('TA')?.text('EPOCH').values.filter(Boolean) ?? [];
    const isPlanned = planned.length === 0 ? () => true : oneOf(planned);
    report(differing.and(dataset.where('EPOCH', isPlanned)).and(possible.where((epochs) => epochs.every(isPlanned))), {
      variables: ['EPOCH', date],
      message: `EPOCH is not the epoch of the subject's element in SE on ${date}.`,
      fix: `Derive EPOCH again from ${date} and SE, or correct the dates.`,
      expected: (row) => listed(possible.at(row).toSorted(), 'or'),
    });
  },
});
