import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/environment.js';

/** One of each file that users keep, as release 1.0 read or wrote it. These files never change. */
export const VERSION_1 = join(ROOT, 'test', 'fixtures', 'stored', 'version-1');

export const stored = (name: string) => readFileSync(join(VERSION_1, name), 'utf8');
