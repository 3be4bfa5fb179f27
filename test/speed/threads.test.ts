import { spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { exampleFiles, TYPICAL_FAULTS } from '../../scripts/examples/files.js';
import { writeXpt } from '../../scripts/xpt-writer.js';
import { readDatasetFile } from '../../src/read/file.js';
import { startThreads } from '../../src/read/xpt/start-threads.js';
import { RecordThreads } from '../../src/read/xpt/threads.js';
import { validate } from '../../src/validate.js';
import { bytesReader, rowsOf } from '../read/xpt-files.js';
import { PRODUCT_ROOT, runBundledCli } from '../support/bundle.js';
import { tempFolder } from '../support/environment.js';

const variables = [
  { name: 'AETERM', type: 'Char', length: 30 },
  { name: 'AESEQ', type: 'Num' },
  { name: 'AESER', type: 'Char', length: 1 },
  { name: 'AESPID', type: 'Char', length: 200 },
] as const;
const rows = Array.from({ length: 700 }, (_, i) => [`Ödem ${i % 7}`, i % 9 ? i : null, i % 2 ? 'Y' : '', ` ${i}`]);
const AE = writeXpt([{ name: 'AE', variables, rows }]);

afterEach(() => vi.unstubAllEnvs());

describe('three threads', () => {
  let threads: RecordThreads | undefined;
  beforeAll(async () => void (threads = await startThreads([1], '3')));
  afterAll(() => threads?.close());

  it('read each cell as it was written', async () => {
    expect(threads).toBeInstanceOf(RecordThreads);
    const { datasets } = await bytesReader('ae.xpt')(AE, { threads, chunkBytes: 5000 });
    expect(datasets.map(rowsOf)).toEqual([rows]);
  });

  it('read several members, and one with fewer variables than there are threads', async () => {
    const bytes = writeXpt([
      { name: 'XX', variables: [{ name: 'XXSEQ', type: 'Num' }], rows: [[1], [0]] },
      { name: 'AE', variables, rows },
    ]);
    const { datasets } = await bytesReader()(bytes, { threads });
    expect(datasets.map(rowsOf)).toEqual([[[1], [0]], rows]);
  });

  it('name the record at which a file is cut, and go on to the next file', async () => {
    const read = bytesReader('ae.xpt');
    await expect(read(AE.subarray(0, -400), { threads })).rejects.toThrow('in the middle of record 699');
    expect((await read(AE, { threads })).datasets[0]?.recordCount).toBe(700);
  });
});

describe('the number of threads', () => {
  it('is one for a small study, or where the setting says so', async () => {
    expect(await startThreads([20e6, 1e6], '')).toBeUndefined();
    expect(await startThreads([5e9], '1')).toBeUndefined();
  });

  it.each(['0', 'two', '1.5', '17'])('cannot be %s', async (setting) => {
    await expect(startThreads([], setting)).rejects.toThrow(`from 1 to 16, not "${setting}"`);
  });

  it('does not change a report', async () => {
    const files = exampleFiles(TYPICAL_FAULTS);
    const root = tempFolder({ ...files, 'cm.xpt': AE.subarray(0, -400) });
    vi.stubEnv('SOURCE_DATE_EPOCH', '0');
    vi.stubEnv('SDTM_GATE_THREADS', '1');
    const alone = await validate({ root });
    vi.stubEnv('SDTM_GATE_THREADS', '2');
    expect(await validate({ root })).toEqual(alone);
    expect(alone.studies[0]?.results).toContainEqual(expect.objectContaining({ variable: 'AEOUT', affectedCount: 1 }));
  });
});

const onShare = (act: string) =>
  `import('node:worker_threads').then(({ parentPort }) => parentPort.on('message', ${act}))`;
const FAILURES = {
  'cannot start': `throw new Error('no start')`,
  'ends without an answer': onShare('() => process.exit(0)'),
  'throws a system error': onShare(`() => import('node:fs').then((fs) => fs.readFileSync(''))`),
};

describe.each(Object.entries(FAILURES))('a worker that %s', (_, source) => {
  it('is no fault of the file', async () => {
    const threads = new RecordThreads([new Worker(source, { eval: true })], 0);
    onTestFinished(() => threads.close());
    const input = { path: join(tempFolder({ 'ae.xpt': AE }), 'ae.xpt'), file: 'ae.xpt', sizeBytes: AE.length };
    await expect(readDatasetFile(input, { threads })).rejects.toThrow('A worker thread failed');
  });

  it('makes the bundle exit with 2, even where nothing else could fail the gate', () => {
    const product = tempFolder();
    for (const name of ['dist', 'reference'])
      cpSync(join(PRODUCT_ROOT, name), join(product, name), { recursive: true });
    writeFileSync(join(product, 'dist', 'thread.js'), source);
    const args = [join(product, 'dist', 'cli.js'), 'validate', tempFolder({ 'ae.xpt': AE }), '--fail-on', 'never'];
    const env = { ...process.env, SDTM_GATE_THREADS: '2' };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain('A worker thread failed');
  });
});

describe('the bundle', () => {
  it('gives the same report with and without threads', () => {
    const [alone, shared] = ['1', '2'].map((SDTM_GATE_THREADS) =>
      runBundledCli(['validate', 'examples/faulty', '--format', 'json'], {
        env: { ...process.env, SDTM_GATE_THREADS, SOURCE_DATE_EPOCH: '0' },
      }),
    );
    expect(alone?.status).toBe(1);
    expect(shared).toEqual(alone);
  });

  it("leaves no thread to keep a library's host alive", () => {
    const host = `import { validate } from './dist/index.js';
      console.log((await validate({ root: process.argv[1] })).passed);`;
    const { status, stdout } = spawnSync(
      process.execPath,
      ['--input-type=module', '-e', host, tempFolder(exampleFiles())],
      { cwd: PRODUCT_ROOT, env: { ...process.env, SDTM_GATE_THREADS: '2' }, encoding: 'utf8', timeout: 60_000 },
    );
    expect({ status, stdout }).toEqual({ status: 0, stdout: 'true\n' });
  });
});
