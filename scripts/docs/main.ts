// Usage: tsx scripts/docs/main.ts [docs/PAGE.md...]
// Writes the generated pages of docs/: all of them, or those named.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { render } from './page.js';
import { PAGES } from './pages.js';

const root = join(import.meta.dirname, '..', '..');
const shared = join(root, '..', 'shared');
const named = process.argv.slice(2);

const unknown = named.find((name) => !PAGES.some(({ path }) => path === name));
if (unknown) throw new Error(`${unknown} is not one of ${PAGES.map(({ path }) => path).join(', ')}.`);

for (const page of PAGES.filter(({ path }) => named.length === 0 || named.includes(path))) {
  if (page.needsShared && !existsSync(shared)) console.error(`${page.path} is left as it is: it needs ../shared.`);
  else writeFileSync(join(root, page.path), await render(page, shared));
}
