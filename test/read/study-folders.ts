import { writeXpt } from '../../scripts/xpt-writer.js';

/** A transport file of text variables with one record for each subject. */
export function xptOf(name: string, variables: string[], subjects = ['01']) {
  const cell = (variable: string, subject: string) =>
    variable === 'DOMAIN' ? name.slice(0, 2) : variable === 'STUDYID' ? 'S1' : subject;
  return writeXpt([
    {
      name,
      variables: variables.map((variable) => ({ name: variable, type: 'Char' })),
      rows: subjects.map((subject) => variables.map((variable) => cell(variable, subject))),
    },
  ]);
}

export const sdtm = (name: string, subjects?: string[]) =>
  xptOf(name, ['STUDYID', 'DOMAIN', 'USUBJID', name === 'DM' ? 'SUBJID' : `${name.slice(0, 2)}SEQ`], subjects);

export const DM = sdtm('DM');
export const AE = sdtm('AE');
export const ADSL = xptOf('ADSL', ['STUDYID', 'USUBJID', 'TRT01P']);
export const AE_CSV = 'STUDYID,DOMAIN,USUBJID,AESEQ\nS1,AE,01,1\n';
export const LFS_POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`;

export const AE_JSON = JSON.stringify({
  datasetJSONCreationDateTime: '2025-01-01T00:00:00',
  datasetJSONVersion: '1.1.0',
  itemGroupOID: 'IG.AE',
  records: 1,
  name: 'AE',
  label: 'Adverse Events',
  columns: ['STUDYID', 'DOMAIN', 'USUBJID'].map((name) => ({ itemOID: name, name, label: name, dataType: 'string' })),
  rows: [['S1', 'AE', '01']],
});
