import type { DatasetSpec, VariableSpec } from '../../support/define.js';
import { table } from '../../support/study.js';
import { testCitations } from './cases.js';

const VS = 'VS!: VSTESTCD | VSORRES; FRMSIZE | HUGE';
const described = (vs: DatasetSpec) => ({ define: { datasets: { VS: vs } } });
const result = (VSORRES: VariableSpec) => described({ variables: { VSTESTCD: {}, VSORRES } });
const frameSize = (value: VariableSpec) => result({ values: [{ where: { VSTESTCD: 'FRMSIZE' }, ...value }] });

testCitations(`SD0037 VS 1 = ${VS}`, result({ codelist: ['SMALL'] }));
testCitations(`SD0054 VS = ${VS}`, described({ variables: ['VSTESTCD', 'VSORRES', 'VSPOS'] }));
testCitations(`SD0059 VS = ${VS}`, result({ type: 'integer' }));
testCitations(`SD0060 VS = ${VS}`, described({ variables: ['VSTESTCD'] }));
testCitations('SD0061 VS = DM: SEX; F', result({}));
testCitations('SD1063 DM = DM: SEX; F', result({}));
testCitations(`SD1152,SD1117 VS 1,2 = ${VS}; FRMSIZE | SMALL`, described({ keys: ['VSTESTCD'] }));
testCitations('SD1152,SD1117 VS 1,2 = VS: VSSEQ; 1; 1', described({ keys: ['USUBJID', 'VSTESTCD'] }));
testCitations('SD1117 VS 1,2 = VS: VSSEQ; 1; 2', described({ keys: ['USUBJID', 'VSSEQ'] }));
testCitations(`SD1228 VS 1 = ${VS}`, frameSize({ codelist: ['SMALL'] }));
testCitations(`SD1229 VS 2 = ${VS}; FRMSIZE | `, frameSize({ mandatory: true }));
testCitations(`SD1230 VS 1 = ${VS}`, frameSize({ type: 'integer' }));
testCitations(`SD1231 VS 1 = ${VS}`, frameSize({ length: 2 }));
testCitations('SD1324,SD1325 VS =', {
  ...described({ label: 'Vital Signs', variables: { VSORRES: { label: 'Result' } } }),
  VS: table('VS', 'VSORRES; 1', { label: 'Vitals', variables: { VSORRES: { label: 'Value' } } }),
});
