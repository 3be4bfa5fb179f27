import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { writeXpt, type XptOptions } from '../../scripts/xpt-writer.js';
import { describeForeignFile } from '../../src/read/signature.js';
import { ROOT } from '../support/environment.js';
import { refusalOf } from './xpt-files.js';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const fromR = (name: string) => readFileSync(join(ROOT, 'test/fixtures/haven', name));
const sound = (options?: XptOptions) => {
  const variables = [
    { name: 'T', type: 'Char', length: 72 },
    { name: 'N', type: 'Num' },
  ] as const;
  return writeXpt(
    [
      {
        name: 'XX',
        variables,
        rows: [
          ['a\nb', 1],
          ['c', 2],
          ['d', 3],
        ],
      },
    ],
    options,
  );
};

describe('another kind of file under an .xpt name', () => {
  it.each([
    ['empty', latin1(''), 'Check the log'],
    ['PROC CPORT', latin1('**COMPRESSED** '.repeat(5) + '*****'), 'PROC CIMPORT'],
    ['SAS7BDAT', Buffer.from(`${'00'.repeat(12)}c2ea8160b31411cfbd92080009c7318c181f1011`, 'hex'), 'libname out xport'],
    ['a zip archive', latin1(`PK\x03\x04${'\0'.repeat(26)}ae.xpt`), 'Unzip'],
    ['(xls)', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'CSV'],
    ['gzip', gzipSync(sound()), 'gunzip'],
    ['RDS and RData files also', fromR('gzip.rds'), 'write_xpt'],
    ['bzip2 or xz', latin1('BZh91AY&SY'), 'Decompress'],
    ['an R data file', fromR('plain.rds'), 'readRDS()'],
    ['(RDS or RData)', fromR('plain.rda'), 'load()'],
    ['Git LFS pointer', latin1('version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n'), '`lfs: true`'],
    ['DVC pointer', latin1('outs:\n- md5: 0\n  path: ae.xpt\n'), 'dvc pull'],
    ['Parquet', latin1('PAR1\x15\x04'), '.parquet'],
    ['JSON', latin1('{ "datasetJSONVersion": "1.1.0" }'), '.json'],
    ['delimited text', latin1('"STUDYID","DOMAIN"\n'), '.csv'],
    ['EBCDIC', Buffer.from('c8c5c1c4c5d940', 'hex'), 'binary mode'],
    ['no LIBRARY header', latin1('<html>Not found</html>'), 'version = 5'],
  ])('is named: %s', async (cause, bytes, cure) => {
    const { message, fix } = await refusalOf(bytes);
    expect(message).toContain(cause);
    expect(fix).toContain(cure);
  });

  it('is named: a workbook', async () => {
    const workbook = await writeXlsx([[{ value: 'STUDYID' }]]).toBuffer();
    expect((await refusalOf(workbook)).message).toBe('The file is an Excel workbook (xlsx).');
  });

  it.each(['STUDYID,DOMAIN\n', 'A\n2\n3\n', '{"name":"AE"}', 'PAR1', 'HEADER RECORD'])(
    'is not seen in %j, which some reader takes',
    (head) => expect(describeForeignFile(latin1(head))).toBeUndefined(),
  );
});

describe('a truncated file', () => {
  it.each([
    [10, 'within its headers'],
    [240, 'within its headers'],
    [700, 'within its headers'],
    [1041, 'in the middle of record 1'],
    [1279, 'in the middle of record 3'],
  ])('of %i bytes ends %s', async (length, where) => {
    expect((await refusalOf(sound().subarray(0, length))).message).toBe(`The file is truncated: it ends ${where}.`);
  });

  it('is noticed at the end of a card, and in the blanks of a long record', async () => {
    const bytes = writeXpt([
      { name: 'XX', variables: [{ name: 'T', type: 'Char', length: 200 }], rows: [['a'], ['']] },
    ]);
    expect((await refusalOf(bytes.subarray(0, -80))).message).toContain('in the middle of record 2');
  });

  it('is noticed between records where the header counts them', async () => {
    expect((await refusalOf(sound({ version: 8 }).subarray(0, -80))).message).toContain('before the 3 records');
  });

  it("is noticed within a second member's first header, which is never read as records", async () => {
    const member = { name: 'XX', variables: [{ name: 'T', type: 'Char' }], rows: [['a']] } as const;
    const bytes = writeXpt([member, member]).subarray(0, writeXpt([member]).length + 30);
    expect((await refusalOf(bytes)).message).toContain('within its headers');
  });
});

describe('a damaged header', () => {
  it.each([
    ['the DSCRPTR header is not at byte 320', 340, 'X'],
    ['does not give the size of a descriptor', 314, '9999'],
    ['does not give the number of variables', 614, 'many'],
    ['within its headers', 614, '9999'],
    ['999,999 variables; the limit is 9,999', 612, '999999'],
    ['variable 1 is neither numeric nor character', 640, '\0\x03'],
    ['T has a length of 65,535', 644, '\xff\xff'],
    ['N has a length of 9', 784, '\0\x09'],
    ['N has a length of 1', 784, '\0\x01'],
  ])('is refused: %s', async (cause, at, patch) => {
    const bytes = sound();
    bytes.set(latin1(patch), at);
    expect((await refusalOf(bytes)).message).toContain(cause);
  });

  it('is what a change of line endings leaves', async () => {
    expect((await refusalOf(latin1(sound().toString('latin1').replace('\n', '\r\n')))).fix).toContain('binary');
  });
});
