import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exampleFiles, TYPICAL_FAULTS } from '../../scripts/examples/files.js';
import { ROOT } from '../support/environment.js';
import { lineOf, reportOn } from './report.js';

const folderOf = (name: string) => join(ROOT, 'examples', name);

describe('the example studies', () => {
  it.each([
    ['clean', []],
    ['faulty', TYPICAL_FAULTS],
  ])('examples/%s is what scripts/examples writes', (name, faults) => {
    const files = exampleFiles(faults);
    expect(readdirSync(folderOf(name)).sort()).toEqual(Object.keys(files).sort());
    const stale = Object.entries(files).filter(
      ([file, bytes]) => !bytes.equals(readFileSync(join(folderOf(name), file))),
    );
    expect(stale.map(([file]) => file)).toEqual([]);
  });

  it('the clean one has no finding, and is ready to submit', async () => {
    expect(await reportOn(folderOf('clean'))).toMatchObject({ results: [], crashed: [], submissionReady: true });
  });

  it('the faulty one has one finding for each of its faults', async () => {
    const { results, submissionReady } = await reportOn(folderOf('faulty'));
    expect(results.map(lineOf).sort()).toEqual([
      'ERROR codelist-value AE.AEOUT 2',
      'ERROR codelist-value DM.SEX 4',
      'ERROR date-invalid LB.LBDTC 5',
      'ERROR seq-repeated VS.VSSEQ 7,8',
      'ERROR study-day-zero EX.EXSTDY 2',
      'WARNING ae-serious-without-criterion AE.AESER 4',
    ]);
    expect(results).toHaveLength(TYPICAL_FAULTS.length);
    expect(submissionReady).toBe(false);
  });
});
