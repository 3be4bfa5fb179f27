import {
  defineRule,
  keysFor,
  listed,
  type Dataset,
  type DatasetContext,
  type DatasetSpec,
  type RowSet,
} from '../../src/engine/authoring.js';
import { ownerVariables, repeatsOnly, repeatsSequence } from '../shapes/repeats.js';

const RENUMBER = 'Remove the repeated record, or number the records anew across all parts of the domain.';

export const sequenceRepeated = defineRule({
  id: 'seq-repeated',
  description: '--SEQ is unique for each subject, pool, associated person or device, across all parts of a domain.',
  category: 'CONSISTENCY',
  severity: 'ERROR',
  fix: RENUMBER,
  references: {
    p21: [
      { id: 'SD1236', domains: ['DE', 'DO', 'DT', 'DU', 'DX'] },
      { id: 'SD1453', domains: ['DI'] },
      { id: 'SD1481', domains: ['AP--'] },
      { id: 'SD0005', parts: ['subject'] },
    ],
    cdisc: ['CG0028'],
  },
  level: 'domain',
  scope: { variables: ['--SEQ'], anyVariable: ['USUBJID', 'APID', 'POOLID', 'SPDEVID'] },
  evaluate({ dataset, report }) {
    const owners = ownerVariables(dataset);
    report(repeatsSequence(dataset), {
      variables: ['--SEQ', ...owners],
      message: `--SEQ is on more than one record with the same ${listed(owners)}.`,
      fix: RENUMBER,
      part: owners.includes('SPDEVID') ? 'device' : 'subject',
      // The device supplement lets DISEQ start again with each parameter.
      severity: dataset.domain === 'DI' ? 'WARNING' : 'ERROR',
    });
  },
});

/** What tells two observations of one topic apart: about what, where, how, by whom and when each was made. */
const IDENTIFYING = `
  SPDEVID NHOID FOCID --GRPID --REFID --LNKID --LNKGRP --OBJ --CAT --SCAT --TSTDTL --TSTCND --BDAGNT --AGENT --CONC
  --SPEC --ANTREG --LOC --LAT --DIR --PORTOT --POS --METHOD --ANMETH --NAM --LEAD --BEATNO --RUNID --EVAL --EVALID
  --DRVFL --MOOD --INDC --DOSE --DOSTXT --DOSU --DOSFRM --DOSFRQ --ROUTE --LOT --SEV --TOXGR --EVDTYP
  VISITNUM VISITDY EPOCH MIDS --DTC --STDTC --ENDTC --DY --STDY --ENDY --NOMDY --TPTNUM --TPT --TPTREF --ELTM --RFTDTC
  --EVLINT --EVINTX --STINT --ENINT`
  .trim()
  .split(/\s+/);

/** A default key, widened by the identifying variables that the dataset has. */
function widened(dataset: Dataset, spec: DatasetSpec): string[] {
  // The same event on two lines of a form is a duplicate; the same test on two lines is two findings.
  const line = spec.class?.startsWith('FINDINGS') ? ['--SPID'] : [];
  const names = [...ownerVariables(dataset), ...spec.keys.variables, ...IDENTIFYING, ...line];
  return [...new Set(names.map((name) => dataset.resolve(name)))].filter((name) => dataset.has(name));
}

/** The records that have a subject, where the dataset has subjects, and all of the Required keys. */
function identified({ dataset, spec }: DatasetContext, keys: readonly string[]): RowSet {
  const owners = ownerVariables(dataset);
  const required = keys.filter((name) => !owners.includes(name) && spec.variable(name)?.core === 'Req');
  const isOwned = spec.class !== 'RELATIONSHIP' && owners.length > 0;
  return dataset.filled(...required).except(isOwned ? dataset.blank(...owners) : dataset.none);
}

/** Few datasets have duplicates even by their plain key, so the wide one is seldom needed. */
function repeatsByDefault(context: DatasetContext, wide: readonly string[]): RowSet {
  const { dataset, spec } = context;
  const plain = withoutStudyid(spec.keys.variables);
  const candidates = dataset.groupBy(plain).duplicates(identified(context, spec.keys.variables));
  return candidates.isEmpty ? candidates : repeatsOnly(dataset, [...new Set([...plain, ...wide])], candidates);
}

/** A study has one STUDYID, and groups that start with USUBJID are shared with other rules. */
function withoutStudyid(keys: readonly string[]): string[] {
  return keys.filter((name) => name !== 'STUDYID');
}

function numbersRepetitions({ dataset, spec }: DatasetContext): boolean {
  return dataset.has('--REPNUM') && spec.class?.startsWith('FINDINGS') === true;
}

const TELL_APART = 'Remove the duplicate, or fill in what tells the records apart.';

export const recordRepeated = defineRule({
  id: 'record-repeated',
  description: 'No two records have the same key: the configured one or, without one in define.xml, the usual one.',
  category: 'CONSISTENCY',
  severity: 'ERROR',
  fix: `${TELL_APART} If the dataset has another key, declare it in define.xml or sdtm-gate.yml.`,
  references: {
    p21: [
      { id: 'SD1237', domains: ['DO'] },
      { id: 'SD1117', parts: ['FINDINGS', 'FINDINGS ABOUT'] },
      { id: 'SD1201', parts: ['EVENTS'] },
      { id: 'SD1352', domains: ['AG', 'EC', 'EX'] },
    ],
    cdisc: ['CG0019'],
  },
  level: 'domain',
  scope: {
    applies({ dataset, study, standard }) {
      if (!dataset) return false;
      const { origin, variables } = keysFor(dataset, study, standard);
      // A default key with --SEQ says no more than that --SEQ is unique.
      const isTelling = withoutStudyid(variables).length > 0 && !variables.includes(dataset.resolve('--SEQ'));
      return origin === 'configuration' || (origin === 'default' && isTelling);
    },
  },
  evaluate(context) {
    const { dataset, spec, study, standard, report, skip } = context;
    const { origin, variables } = keysFor(dataset, study, standard);
    const isConfigured = origin === 'configuration';
    const absent = variables.find(
      (name) => !dataset.has(name) && (isConfigured || (spec.variable(name)?.core ?? 'Perm') !== 'Perm'),
    );
    if (absent !== undefined) return skip(`${dataset.name} has no variable ${absent}`);
    const keys = withoutStudyid(variables).filter((name) => dataset.has(name));
    // The subject is shown with every record, so the finding is filed under the first key that says more.
    const shown = keys.filter((name) => !ownerVariables(dataset).includes(name));
    const about = { variables: shown.length > 0 ? shown : keys, part: spec.class ?? undefined };
    if (isConfigured) {
      report(repeatsOnly(dataset, variables, identified(context, variables)), {
        ...about,
        message: `Records have the same ${listed(variables)}, the key that sdtm-gate.yml gives.`,
        fix: `${TELL_APART} If the key is wrong, correct it in sdtm-gate.yml.`,
      });
    } else if (!numbersRepetitions(context)) {
      report(repeatsByDefault(context, widened(dataset, spec)), {
        ...about,
        severity: 'WARNING',
        message: `Records have the same ${listed(keys)}, and no qualifier or timing variable tells them apart.`,
        fix: `${TELL_APART} If the dataset has another key, declare it in define.xml or sdtm-gate.yml.`,
      });
    }
  },
});

const NUMBER_THEM = 'Number the repetitions of a test at one time 1, 2, 3 in --REPNUM, or remove the duplicate.';

export const repetitionUnnumbered = defineRule({
  id: 'repnum-not-unique',
  description: 'Where a dataset has --REPNUM, it tells apart the repetitions of a test at one time.',
  category: 'CONSISTENCY',
  severity: 'WARNING',
  fix: NUMBER_THEM,
  references: { p21: ['SD1117'], cdisc: ['CG0562'], core: ['CORE-001034'] },
  level: 'domain',
  scope: { classes: ['FINDINGS'], anyVariable: ['--REPNUM'] },
  needs: { variables: ['--TESTCD'] },
  evaluate(context) {
    const { dataset, spec, report } = context;
    const keys = widened(dataset, spec);
    const repeated = repeatsByDefault(context, keys);
    if (repeated.isEmpty) return;
    const alike = dataset.groupBy([...new Set([...withoutStudyid(spec.keys.variables), ...keys])]);
    const sameNumber = alike.refine(dataset.column('--REPNUM')).duplicates(repeated);
    report(sameNumber.or(repeated.and(dataset.blank('--REPNUM'))), {
      variables: ['--REPNUM', '--TESTCD'],
      message: 'The test is repeated at the same time, and --REPNUM is blank or not unique.',
      fix: NUMBER_THEM,
    });
  },
});
