import { ARMS, PRESSURE_CRITERION, STUDY_ID, VISITS, type ExampleRecord, type ExampleStudy } from './design.js';

const DAY_MS = 86_400_000;
const FIRST_DOSE = Date.UTC(2025, 4, 12);

const PEOPLE = [
  { AGE: 54, SEX: 'F', RACE: 'WHITE' },
  { AGE: 61, SEX: 'M', RACE: 'BLACK OR AFRICAN AMERICAN' },
  { AGE: 47, SEX: 'M', RACE: 'ASIAN' },
  { AGE: 68, SEX: 'F', RACE: 'WHITE' },
  { AGE: 59, SEX: 'F', RACE: 'BLACK OR AFRICAN AMERICAN' },
  { AGE: 50, SEX: 'M', RACE: 'WHITE' },
];
const SCREEN_FAILURE = 2;

/** A MedDRA path: the preferred term, which is its own lowest-level term, then HLT, HLGT and SOC. */
function coded(...[pt, hlt, hlgt, soc]: [Level, Level, Level, Level]): ExampleRecord {
  return {
    ...{ AETERM: pt[0].toUpperCase(), AELLT: pt[0], AELLTCD: pt[1], AEDECOD: pt[0], AEPTCD: pt[1] },
    ...{ AEHLT: hlt[0], AEHLTCD: hlt[1], AEHLGT: hlgt[0], AEHLGTCD: hlgt[1] },
    ...{ AEBODSYS: soc[0], AEBDSYCD: soc[1], AESOC: soc[0], AESOCCD: soc[1] },
  };
}
type Level = [term: string, code: number];

const HEADACHE = coded(
  ['Headache', 10019211],
  ['Headaches NEC', 10019233],
  ['Headaches', 10019231],
  ['Nervous system disorders', 10029205],
);
const NAUSEA = coded(
  ['Nausea', 10028813],
  ['Nausea and vomiting symptoms', 10028817],
  ['Gastrointestinal signs and symptoms', 10018012],
  ['Gastrointestinal disorders', 10017947],
);

/** One subject's calendar. A screen failure has dates, but no study days. */
class Subject {
  readonly USUBJID: string;
  readonly isTreated: boolean;

  constructor(readonly index: number) {
    this.USUBJID = `${STUDY_ID}-00${index + 1}`;
    this.isTreated = index !== SCREEN_FAILURE;
  }

  get arm(): (typeof ARMS)[number] {
    return this.index % 2 === 0 ? ARMS[0] : ARMS[1];
  }

  get visits(): readonly (typeof VISITS)[number][] {
    return this.isTreated ? VISITS : VISITS.slice(0, 1);
  }

  date(day: number): string {
    return new Date(FIRST_DOSE + (3 * this.index + day - Number(day > 0)) * DAY_MS).toISOString().slice(0, 10);
  }

  /** --DTC and --DY, for a stem such as LB or AEST. */
  on(stem: string, day: number): ExampleRecord {
    return { [`${stem}DTC`]: this.date(day), [`${stem}DY`]: this.isTreated ? day : null };
  }

  span(domain: string, start: number, end: number): ExampleRecord {
    return { ...this.on(`${domain}ST`, start), ...this.on(`${domain}EN`, end) };
  }
}

const epochOf = (day: number): ExampleRecord => ({ EPOCH: day > 0 ? 'TREATMENT' : 'SCREENING' });

function demographics(subject: Subject): ExampleRecord[] {
  const { ARMCD, ARM } = subject.arm;
  const [first, last] = [subject.date(1), subject.date(28)];
  const treated = { RFSTDTC: first, RFENDTC: last, RFXSTDTC: first, RFXENDTC: last, RFPENDTC: last };
  return [
    {
      ...{ SUBJID: `00${subject.index + 1}`, RFICDTC: subject.date(-7), SITEID: '01', ...PEOPLE[subject.index] },
      ...{ AGEU: 'YEARS', ETHNIC: 'NOT HISPANIC OR LATINO', COUNTRY: 'USA' },
      ...(subject.isTreated
        ? { ...treated, ARMCD, ARM, ACTARMCD: ARMCD, ACTARM: ARM }
        : { RFPENDTC: subject.date(-7), ARMNRS: 'SCREEN FAILURE' }),
    },
  ];
}

function disposition(subject: Subject): ExampleRecord[] {
  const event = (term: string, DSCAT: string, day: number): ExampleRecord => ({
    ...{ DSTERM: term, DSDECOD: term, DSCAT, ...subject.on('DSST', day) },
    ...(DSCAT === 'DISPOSITION EVENT' && epochOf(day)),
  });
  const consent = event('INFORMED CONSENT OBTAINED', 'PROTOCOL MILESTONE', -7);
  if (!subject.isTreated) return [consent, event('SCREEN FAILURE', 'DISPOSITION EVENT', -7)];
  return [consent, event('RANDOMIZED', 'PROTOCOL MILESTONE', 1), event('COMPLETED', 'DISPOSITION EVENT', 28)];
}

function elements(subject: Subject): ExampleRecord[] {
  const screening = { ETCD: 'SCRN', ELEMENT: 'Screening', ...epochOf(-7) };
  if (!subject.isTreated) return [{ ...screening, ...subject.span('SE', -7, -7) }];
  return [
    { ...screening, ...subject.span('SE', -7, 1) },
    { ETCD: subject.arm.ARMCD, ELEMENT: subject.arm.ARM, ...epochOf(1), ...subject.span('SE', 1, 28) },
  ];
}

function adverseEvents(subject: Subject): ExampleRecord[] {
  const events = subject.isTreated
    ? ([[HEADACHE, NAUSEA], [HEADACHE], [], [NAUSEA], [HEADACHE]][subject.index] ?? [])
    : [];
  return events.map((terms, i) => ({
    ...{ ...terms, AESEV: i === 0 ? 'MILD' : 'MODERATE', AESER: 'N', AEACN: 'DOSE NOT CHANGED' },
    ...{ AEREL: subject.arm.EXDOSE > 0 ? 'RELATED' : 'NOT RELATED', AEOUT: 'RECOVERED/RESOLVED' },
    ...{ AESDTH: 'N', AESHOSP: 'N', AESLIFE: 'N', ...epochOf(1), ...subject.span('AE', 3 + 9 * i, 5 + 9 * i) },
  }));
}

/** One test at each visit. The baseline is the value before the first dose on day 1. */
function findings(subject: Subject, domain: string, testAt: (visit: number) => ExampleRecord): ExampleRecord[] {
  return subject.visits.map((visit, i) => {
    const own = Object.entries({ ...testAt(i), LOBXFL: visit.VISITDY === 1 ? 'Y' : '' });
    const prefixed = Object.fromEntries(own.map(([name, value]) => [domain + name, value]));
    return { ...prefixed, ...visit, ...epochOf(visit.VISITDY), ...subject.on(domain, visit.VISITDY) };
  });
}

function result(original: number, ORRESU: string, standard: number, STRESU: string): ExampleRecord {
  return { ORRES: String(original), ORRESU, STRESC: String(standard), STRESN: standard, STRESU };
}

function vitalSigns(subject: Subject): ExampleRecord[] {
  const pressure = (TESTCD: string, TEST: string, start: number): ExampleRecord[] =>
    findings(subject, 'VS', (visit) => {
      const value = start + (subject.isTreated ? subject.index : -20) - (visit === 2 ? 2 * subject.arm.EXDOSE : visit);
      return { TESTCD, TEST, ...result(value, 'mmHg', value, 'mmHg') };
    });
  return [...pressure('DIABP', 'Diastolic Blood Pressure', 92), ...pressure('SYSBP', 'Systolic Blood Pressure', 150)];
}

/** Albumin, collected in g/dL. LB has it in SI units and LC in conventional ones, as FDA asks. */
function albumin(subject: Subject, domain: 'LB' | 'LC'): ExampleRecord[] {
  const [divisor, unit] = domain === 'LB' ? [1, 'g/L'] : [10, 'g/dL'];
  return findings(subject, domain, (visit) => {
    const grams = 40 + subject.index + visit;
    return {
      ...{ TESTCD: 'ALB', TEST: 'Albumin', CAT: 'CHEMISTRY', ...result(grams / 10, 'g/dL', grams / divisor, unit) },
      ...{ ORNRLO: '3.5', ORNRHI: '5.2', STNRLO: 35 / divisor, STNRHI: 52 / divisor, NRIND: 'NORMAL', SPEC: 'SERUM' },
    };
  });
}

function recordsOf(subject: Subject): ExampleStudy {
  const { EXTRT, EXDOSE } = subject.arm;
  const dosing = { EXTRT, EXDOSE, EXDOSU: 'mg', EXDOSFRM: 'TABLET', EXDOSFRQ: 'QD', EXROUTE: 'ORAL', ...epochOf(1) };
  const unmet = { ...PRESSURE_CRITERION, IEORRES: 'N', IESTRESC: 'N', ...epochOf(-7), ...subject.on('IE', -7) };
  const emergent = {
    RDOMAIN: 'AE',
    IDVAR: 'AESEQ',
    QNAM: 'AETRTEM',
    QLABEL: 'Treatment Emergent Flag',
    QVAL: 'Y',
    QORIG: 'Derived',
  };
  const events = adverseEvents(subject);
  return {
    AE: events,
    DM: demographics(subject),
    DS: disposition(subject),
    EX: subject.isTreated ? [{ ...dosing, ...subject.span('EX', 1, 28) }] : [],
    IE: subject.isTreated ? [] : [unmet],
    LB: albumin(subject, 'LB'),
    LC: albumin(subject, 'LC'),
    SE: elements(subject),
    SUPPAE: events.map((_, i) => ({ ...emergent, IDVARVAL: String(i + 1) })),
    SV: subject.visits.map((visit) => ({
      ...visit,
      SVPRESP: 'Y',
      SVOCCUR: 'Y',
      ...subject.span('SV', visit.VISITDY, visit.VISITDY),
    })),
    VS: vitalSigns(subject),
  };
}

/** The subjects' datasets: five treated subjects and a screen failure. */
export function subjectData(): ExampleStudy {
  const study: ExampleStudy = {};
  for (const subject of PEOPLE.map((_, index) => new Subject(index))) {
    for (const [name, records] of Object.entries(recordsOf(subject))) {
      const numbered = records.map((record, i) => ({ USUBJID: subject.USUBJID, [`${name}SEQ`]: i + 1, ...record }));
      study[name] = [...(study[name] ?? []), ...numbered];
    }
  }
  return study;
}
