import { beforeAll, describe, expect, it } from 'vitest';
import { hasShared, shared } from '../support/environment.js';
import { readFolder, SAMPLE, SEND_SAMPLE } from './baseline.js';
import { lineOf, recordsOf, reportOn } from './report.js';

type StudyReport = Awaited<ReturnType<typeof reportOn>>;

const aboutRecords = ({ results }: StudyReport) =>
  results
    .filter((result) => recordsOf(result).length > 0)
    .map(lineOf)
    .sort();

describe.skipIf(!hasShared)("CDISC's sample SDTM study", () => {
  let report: StudyReport;
  beforeAll(async () => {
    report = await reportOn(SAMPLE);
  });
  const rulesAbout = (place: RegExp) =>
    report.results.filter(({ dataset, variable }) => place.test(`${dataset}.${variable}`)).map(({ ruleId }) => ruleId);

  it('is judged against SDTMIG 3.3, and is not ready', () => {
    expect(report).toMatchObject({ standard: { name: 'sdtmig', version: '3.3' }, crashed: [], submissionReady: false });
  });

  it('has exactly these errors', () => {
    const errors = report.results.filter(({ severity }) => severity === 'ERROR');
    expect(errors.map((it) => [it.ruleId, it.dataset, it.variable, it.affectedCount])).toEqual([
      ['required-value-blank', 'AE', 'AEDECOD', 74],
      ['codelist-value', 'FA', 'FAOBJ', 19],
      ['define-standard-unknown', null, null, 1],
      ...['AEBDSYCD', 'AEHLGTCD', 'AEHLTCD', 'AELLTCD', 'AEPTCD', 'AESOCCD'].map((name) => [
        'variable-type-wrong',
        'AE',
        name,
        1,
      ]),
      ['define-dataset-without-file', 'FT', null, 1],
    ]);
  });

  it.each([
    'ae-serious-without-criterion AE.AESER 24',
    'ae-fatal-end-differs AE.AEENDTC 41,50',
    'dm-last-exposure-differs DM.RFXENDTC 8',
    'sv-planned-with-description SV.SVUPDES 77,121',
    'codelist-value LB.LBTEST 1483,1904,2029',
    'codelist-value OE.OELOC 196,199,202,205',
  ])('has its known fault found: %s', (fault) => {
    expect(report.results.map(lineOf)).toContain(`WARNING ${fault}`);
  });

  it.each([
    ['numbers that differ in their last binary digits', /^LB\.LBSTRESN$/],
    ['tests without units', /^LB\.LB(ORRESU|STRESU)$/],
    ["the codelists that define.xml puts in place of the guide's", /^RS\.RSTESTCD$/],
    ['a domain split by choice', /^QS(PH|SL)?\.null$/],
    ['datasets marked as having no data', /^(NV|SUPPNV|SUPPOE)\./],
    ['FA records that differ only in FAOBJ', /^FA\.(STUDYID|USUBJID|FATESTCD|FASEQ)$/],
    ['RACE "MULTIPLE" with the races in SUPPDM', /^(DM\.RACE|SUPPDM\.)/],
    ['the blank arms of a screen failure', /^DM\.(ACT)?ARM/],
    ["LBTESTCD's label without a full stop", /^LB\.LBTESTCD$/],
  ])('is quiet on %s', (_, place) => {
    expect(rulesAbout(place)).toEqual([]);
  });

  it("takes numbers in LBSTRESC and RSSTRESC as valid, and faults only define.xml's account of them", () => {
    expect(rulesAbout(/^(LB\.LB|RS\.RS)STRESC$/)).toEqual([
      'define-value-too-long',
      'define-value-level-without-records',
    ]);
  });

  it('reports no record as repeated', () => {
    expect(report.results.filter(({ ruleId }) => /repeated|not-unique/.test(ruleId))).toEqual([]);
  });

  it.each(['json', 'ndjson', 'dsjc'])('has the same findings on records as %s', async (format) => {
    expect(aboutRecords(await reportOn(shared('studies', 'msg-sdtm', format)))).toEqual(aboutRecords(report));
  });

  it('has the LB that the split parts give together', async () => {
    const [{ study: split }, { study: whole }] = [
      await readFolder(shared('studies', 'split')),
      await readFolder(SAMPLE),
    ];
    expect(split.domains.map(({ name, parts }) => [name, parts.map((part) => part.name)])).toEqual([
      ['LB', ['LBCH', 'LBHE', 'LBUR']],
    ]);
    expect(split.domain('LB')?.recordCount).toBe(whole.domain('LB')?.recordCount);
    const { domainsValidated, results } = await reportOn(shared('studies', 'split'), { partial: true });
    expect(domainsValidated).toEqual(['LB']);
    expect(results.filter(({ severity }) => severity === 'ERROR').map(lineOf)).toEqual([]);
  });
});

describe.skipIf(!hasShared)("CDISC's sample SEND study", () => {
  it('is judged against SENDIG without an error, and alike as XPT and Dataset-JSON', async () => {
    const report = await reportOn(SEND_SAMPLE);
    expect(report).toMatchObject({ standard: { name: 'sendig' }, errorCount: 0, crashed: [] });
    expect(aboutRecords(report)).not.toEqual([]);
    expect(aboutRecords(await reportOn(shared('studies', 'send', 'json')))).toEqual(aboutRecords(report));
  });
});
