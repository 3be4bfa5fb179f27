import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './environment.js';

/** The folder that holds action.yml, dist/ and reference/: this checkout, or the one that SDTM_GATE_PRODUCT names. */
export const PRODUCT_ROOT = process.env.SDTM_GATE_PRODUCT ?? ROOT;

export const BUNDLED_CLI = join(PRODUCT_ROOT, 'dist', 'cli.js');

/** Runs the bundled command line, by default in the checkout. */
export function runBundledCli(args: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BUNDLED_CLI, ...args], {
    cwd: ROOT,
    maxBuffer: 2 ** 30,
    ...options,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}
