import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readDatasetFile } from '../../src/read/file.js';
import { tempFolder } from '../support/environment.js';

it('says how to export the dataset that could not be read, by its own name', async () => {
  const path = join(tempFolder({ 'vs.xpt': '' }), 'vs.xpt');
  const { problems } = await readDatasetFile({ path, file: 'vs.xpt', sizeBytes: 0 }, {});
  expect(problems[0].fix).toContain('libname out xport "vs.xpt"; proc copy in=sdtm out=out; select vs; run;');
  expect(problems[0].fix).toContain('haven::write_xpt(vs, "vs.xpt", version = 5)');
});
