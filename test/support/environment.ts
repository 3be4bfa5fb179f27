import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '..', '..');

/** A path in the folder of public studies, standards and rules that lies beside the checkout. */
export const shared = (...parts: string[]) => join(ROOT, '..', 'shared', ...parts);

/** For `describe.skipIf(!hasShared)`. */
export const hasShared = existsSync(shared('studies'));

/** For `describe.skipIf(!hasProgram('act'))`. */
export const hasProgram = (name: string) => spawnSync(name, ['--version']).error === undefined;

/** A new folder holding these files, removed when the test ends. */
export function tempFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'sdtm-gate-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
