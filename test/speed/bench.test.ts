import { expect, it } from 'vitest';
import { exampleFiles } from '../../scripts/examples/files.js';
import { holds } from '../../scripts/bench/lines.js';
import { median, validation } from '../../scripts/bench/measure.js';
import { PRODUCT_ROOT } from '../support/bundle.js';
import { tempFolder } from '../support/environment.js';

it('the median of an even number of runs lies between the middle two', () => {
  expect([median([9, 1, 2]), median([10, 1, 2, 4])]).toEqual([2, 3]);
});

it('a target holds only if each of its parts does', () => {
  const [cost, yardstick] = [
    { seconds: 3, bytes: 300e6 },
    { seconds: 6, bytes: 100e6 },
  ];
  expect(holds({ times: 0.5, megabytes: 400 }, cost, yardstick)).toBe(true);
  expect(holds({ times: 0.4, megabytes: 400 }, cost, yardstick)).toBe(false);
  expect(holds({ times: 0.5, megabytes: 200 }, cost, yardstick)).toBe(false);
  expect(holds({ times: 0.5, memoryTimes: 1.5 }, cost, yardstick)).toBe(false);
  expect(holds({ times: 100 }, cost)).toBe(false);
});

it('a run that could not judge, or read too little, is not measured', () => {
  const bench = { product: PRODUCT_ROOT, scratch: tempFolder() };
  expect(validation(bench, { folder: tempFolder(), recordCount: 0 })).toThrow('it ended with 2');
  expect(validation(bench, { folder: tempFolder(exampleFiles()), recordCount: 1e6 })).toThrow(/read \d+ of 1000000/);
});
