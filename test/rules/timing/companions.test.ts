import * as rules from '../../../rules/timing/index.js';
import { testRule } from '../../support/rule-tester.js';

const PAIRS = [
  [rules.startAnchorMissing, 'CM', 'CMSTRTPT', 'CMSTTPT', 'SD0049', 'SD1103'],
  [rules.endAnchorMissing, 'CM', 'CMENRTPT', 'CMENTPT', 'SD0050', 'SD1101'],
  [rules.startRelationMissing, 'CM', 'CMSTTPT', 'CMSTRTPT', 'SD1292', 'SD1104'],
  [rules.endRelationMissing, 'CM', 'CMENTPT', 'CMENRTPT', 'SD1291', 'SD1102'],
  [rules.timePointNumberMissing, 'VS', 'VSTPT', 'VSTPTNUM', 'SD0033', 'SD1250'],
  [rules.timePointNameMissing, 'VS', 'VSTPTNUM', 'VSTPT', 'SD0032', 'SD1244'],
  [rules.timePointReferenceMissing, 'VS', 'VSELTM', 'VSTPTREF', 'SD0034', 'SD1246'],
  [rules.timePointReferenceMissing, 'VS', 'VSRFTDTC', 'VSTPTREF', 'SD1238', 'SD1245'],
  [rules.intervalEndMissing, 'PP', 'PPSTINT', 'PPENINT', 'SD1350', 'SD1450'],
  [rules.intervalStartMissing, 'PP', 'PPENINT', 'PPSTINT', 'SD1351', 'SD1451'],
] as const;

for (const [rule, domain, given, owed, blankId, absentId] of PAIRS) {
  const both = (rows: string) => ({ [domain]: `USUBJID | ${given} | ${owed}; ${rows}` });
  const alone = (rows: string) => ({ [domain]: `USUBJID | ${given}; ${rows}` });
  testRule(rule, {
    valid: {
      [`${given} with ${owed}, or neither`]: both('01 | 1 | 1; 01 | | 1; 01 | |'),
      [`a blank ${owed}, under the id for an absent one`]: { ...both('01 | 1 |'), only: absentId },
    },
    invalid: {
      [`${given} with a blank ${owed}`]: {
        ...both('01 | 1 | 1; 01 | 1 |'),
        finds: `${domain}.${owed} 2`,
        result: { p21Equivalent: blankId, message: `${given} is filled, but ${owed} is blank.` },
      },
      [`${given} without the variable ${owed}, once`]: {
        ...alone('01 |; 01 | 1'),
        finds: `${domain}.${owed} 2`,
        result: { p21Equivalent: absentId },
      },
      [`an unused ${given} without ${owed}, as a warning at most`]: {
        ...alone('01 |'),
        finds: `${domain}.${owed}${rule.severity === 'ERROR' ? ' WARNING' : ''}`,
        result: { p21Equivalent: absentId, severity: 'WARNING' },
      },
    },
    notApplicable: { [`a dataset without ${given}`]: { [domain]: `USUBJID | ${owed}; 01 | 1` } },
  });
}
