// Writes schemas/.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonSchemaFiles } from './json-schemas.js';

for (const [path, text] of jsonSchemaFiles()) writeFileSync(join(import.meta.dirname, '..', '..', path), text);
