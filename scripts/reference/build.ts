// Derives reference/ from the source tables: npx tsx scripts/reference/build.ts [SOURCES]
// Nothing is deleted, so a release that add-terminology.ts put there stays.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deriveReference } from './derive.js';

const root = join(import.meta.dirname, '..', '..');
const sources = process.argv[2] ?? join(root, '..', 'shared');

if (existsSync(join(sources, 'standards'))) {
  for (const [path, bytes] of deriveReference(sources)) {
    const file = join(root, 'reference', path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, bytes);
  }
} else {
  console.error(`${sources} has no standards folder. To add terminology without it, run add-terminology.ts.`);
  process.exitCode = 2;
}
