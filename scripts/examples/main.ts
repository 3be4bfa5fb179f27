// Writes examples/clean and examples/faulty.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exampleFiles, TYPICAL_FAULTS } from './files.js';

for (const [name, faults] of Object.entries({ clean: [], faulty: TYPICAL_FAULTS })) {
  const folder = join(import.meta.dirname, '..', '..', 'examples', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [file, bytes] of Object.entries(exampleFiles(faults))) writeFileSync(join(folder, file), bytes);
}
