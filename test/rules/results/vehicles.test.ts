import * as rules from '../../../rules/results/index.js';
import { testRule } from '../../support/rule-tester.js';

const ex = (rows: string) => `EXTRTV | EXVAMT | EXVAMTU; ${rows}`;
const EX = ex('| 5 | mL; SALINE | 5 |; SALINE | | mL');
const valid = { 'a vehicle with or without an amount': { EX: ex('SALINE | 5 | mL; SALINE | |; | |') } };
const notApplicable = { 'a dataset without amounts of vehicle': { EX: 'EXTRTV; SALINE' } };

testRule(rules.vehicleMissing, {
  valid,
  invalid: { 'an amount of nothing': { EX, finds: 'EX.EXTRTV 1' } },
  notApplicable,
});

testRule(rules.vehicleUnitMissing, {
  valid,
  invalid: { 'an amount alone': { EX, finds: 'EX.EXVAMTU 2' } },
  notApplicable,
});

testRule(rules.vehicleAmountMissing, {
  valid,
  invalid: { 'a unit alone': { EX, finds: 'EX.EXVAMT 3' } },
  notApplicable,
});
