import { equals, matches, type Dataset, type RowSet } from '../../src/engine/authoring.js';

export function dispositionEvents(ds: Dataset): RowSet {
  return ds.where('DSCAT', equals('DISPOSITION EVENT'));
}

export function deathRecords(ds: Dataset): RowSet {
  return ds.where('DSDECOD', equals('DEATH'));
}

export function completions(ds: Dataset): RowSet {
  return ds.where('DSDECOD', matches(/^COMPLETED/));
}

/** The main consent, and any to an amendment or a substudy, but not a withdrawal or refusal. */
export function consentRecords(ds: Dataset): RowSet {
  const names = ['DSDECOD', 'DSTERM'];
  return ds
    .whereAny(names, matches(/INFORMED (CONSENT|ASSENT)/i))
    .except(ds.whereAny(names, matches(/WITHDR|REFUS|DECLIN|REVOK|\bNOT?\b/i)))
    .except(dispositionEvents(ds));
}

/** The events that end study treatment as a whole: the guide's STUDY TREATMENT, and what sponsors call it. */
export function endsOfTreatment(ds: Dataset): RowSet {
  const subcategory = /^(END OF )?(STUDY )?(TREATMENT|DRUG)( DISCONTINUATION| COMPLETION| DISPOSITION)?$/i;
  return dispositionEvents(ds).and(ds.where('DSSCAT', matches(subcategory)));
}

/** The events that end participation in the study or in one epoch of it. Any other DSSCAT may name a treatment. */
export function endsOfParticipation(ds: Dataset): RowSet {
  const subcategory =
    /^$|PARTICIPATION|^(END OF )?(STUDY|TRIAL|FOLLOW.?UP)( DISCONTINUATION| COMPLETION| DISPOSITION)?$/i;
  return dispositionEvents(ds).and(ds.where('DSSCAT', matches(subcategory)));
}
