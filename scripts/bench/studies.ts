import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as sample from './sample.js';

export interface BenchStudy {
  readonly folder: string;
  readonly recordCount: number;
}

/** The sample, changed, cloned and then perhaps changed again. */
interface Recipe {
  readonly copies: number;
  readonly before?: () => sample.Changes | Promise<sample.Changes>;
  readonly after?: (folder: string) => void | Promise<void>;
}

/** The fewest copies of the sample's 3,488 records of LB that pass a million. */
const MILLION_LABS = { copies: 287, before: sample.onlyLabs };

const inLabs =
  (name: string, count: number, change: (old: string, row: number) => string) =>
  (folder: string): void =>
    sample.overwrite(join(folder, 'lb.xpt'), name, count, change);

const RECIPES = {
  'copies-100': { copies: 100 },
  'copies-100-changed': { copies: 100, after: inLabs('LBNRIND', 1, () => 'USUAL') },
  'copies-100-wrong': { copies: 100, before: sample.everyRecordWrong },
  // As many records as 100 copies and a million more.
  'copies-203': { copies: 203 },
  'copies-1000': { copies: 1000 },
  'million-qualifiers': { copies: 100, before: sample.manyQualifiers },
  'million-relations': { copies: 100, before: sample.manyRelations },
  'million-labs': MILLION_LABS,
  'million-results': { ...MILLION_LABS, after: inLabs('LBSTRESC', 1e6, (_, row) => (row / 1000).toFixed(3)) },
  'million-times': { ...MILLION_LABS, after: inLabs('LBDTC', 1e6, withOwnTime()) },
  'xpt-5gb': { copies: 1813, before: sample.onlyLabs },
  'json-1gb': { copies: 1580, before: sample.onlyLabs, after: labsAsJson },
} satisfies Record<string, Recipe>;

export type StudyName = keyof typeof RECIPES | 'sample';

/** Gives each record of a day the next second of that day. */
function withOwnTime(): (old: string) => string {
  const taken = new Map<string, number>();
  return (old) => {
    const day = old.slice(0, 10);
    const second = taken.get(day) ?? 0;
    taken.set(day, second + 1);
    return day + new Date(1000 * second).toISOString().slice(10, 19);
  };
}

async function labsAsJson(folder: string): Promise<void> {
  sample.writeDatasetJson(join(folder, 'lb.json'), await sample.readDataset(join(folder, 'lb.xpt')));
  rmSync(join(folder, 'lb.xpt'));
}

/** A study in the folder of inputs, built unless an earlier run left it there whole. */
export async function benchStudy(name: StudyName, inputs: string): Promise<BenchStudy> {
  if (name === 'sample') return { folder: sample.SAMPLE, recordCount: sample.SAMPLE_RECORDS };
  const [folder, counted] = [join(inputs, name), join(inputs, `${name}.count`)];
  if (!existsSync(counted)) writeFileSync(counted, String(await build(RECIPES[name], folder)));
  return { folder, recordCount: Number(readFileSync(counted, 'utf8')) };
}

export function removeStudy(name: StudyName, inputs: string): void {
  for (const entry of [`${name}.count`, name]) rmSync(join(inputs, entry), { recursive: true, force: true });
}

/** Gives the number of records, as the cloning tool counts them. */
async function build({ copies, before, after }: Recipe, folder: string): Promise<number> {
  const seed = `${folder}.seed`;
  for (const path of [seed, folder]) rmSync(path, { recursive: true, force: true });
  mkdirSync(seed, { recursive: true });
  const unchanged = readdirSync(sample.SAMPLE).map((name) => [name, readFileSync(join(sample.SAMPLE, name))] as const);
  const files: sample.Changes = { ...Object.fromEntries(unchanged), ...(await before?.()) };
  for (const [name, bytes] of Object.entries(files)) if (bytes) writeFileSync(join(seed, name), bytes);
  const tool = join(sample.SHARED, 'tools', 'scale-study.mjs');
  const summary = execFileSync(process.execPath, [tool, seed, folder, String(copies)], { encoding: 'utf8' });
  rmSync(seed, { recursive: true });
  await after?.(folder);
  return parseInt(summary);
}
