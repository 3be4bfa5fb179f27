import { expect, it } from 'vitest';
import type { ValidateOptions } from '../../src/validate.js';
import { check, dm, folderOf } from './studies.js';

it.each<[ValidateOptions, boolean]>([
  [{ only: ['study-day-zero'] }, true],
  [{ only: ['codelist-value'], skip: ['codelist-value'] }, true],
  [{ only: ['codelist-value'] }, false],
  [{ only: ['file-unreadable'] }, false],
])('with %j on DM alone, whether the verdict says that no rule could run is %s', async (options, isSaid) => {
  const { studies } = await check(folderOf({ 'sdtm/dm.xpt': dm() }), options);
  expect(studies[0].notReadyBecause.includes('no chosen rule could run on this study')).toBe(isSaid);
});
