import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ENVIRONMENT, run } from '../install/product.js';
import { BUNDLED_CLI } from '../support/bundle.js';
import { hasProgram, ROOT, tempFolder } from '../support/environment.js';
import { codeBlocksOf } from './pages.js';

const GIT_CONFIG = '[user]\nname = Test\nemail = test@example.invalid\n';

it.skipIf(!hasProgram('git'))('takes an empty repository through docs/getting-started.md', () => {
  const home = tempFolder({ gitconfig: GIT_CONFIG });
  const cwd = join(home, 'study');
  cpSync(join(ROOT, 'examples'), join(home, 'sdtm-gate', 'examples'), { recursive: true });
  mkdirSync(join(cwd, 'rules'), { recursive: true });
  const env = { ...ENVIRONMENT, GIT_CONFIG_GLOBAL: join(home, 'gitconfig') };

  const outcomes: string[] = [];
  const printed: string[] = [];
  for (const { lang, text } of codeBlocksOf('docs/getting-started.md')) {
    if (lang === 'csv') writeFileSync(join(cwd, 'rules', 'ae-severity.csv'), text);
    if (lang === 'yaml') appendFileSync(join(cwd, 'sdtm-gate.yml'), `${text}\n`);
    // A global install would change this machine. test/install covers installing.
    for (const line of lang === 'sh' && !text.startsWith('npm install') ? text.split('\n') : []) {
      const script = line.replace(/^sdtm-gate /, '"$0" "$1" ');
      const { status, stdout, stderr } = run('sh', ['-c', script, process.execPath, BUNDLED_CLI], { cwd, env });
      if (script === line) expect(status, `${line}\n${stderr}`).toBe(0);
      else outcomes.push(`${line.split(' ')[1]} ${status}`);
      printed.push(stdout);
    }
  }

  expect(outcomes).toEqual(['init 0', 'validate 0', 'validate 1', 'rules 0', 'validate 1', 'waive 0', 'validate 1']);
  expect(printed.join('')).toMatch(/Failed: 5 new errors[^]*Failed: 4 new errors/);
  expect(readFileSync(join(cwd, 'sdtm-gate-waivers.yml'), 'utf8')).toContain('rule: date-invalid');
  expect(readFileSync(join(cwd, 'findings.html'), 'utf8')).toContain('As sent by the laboratory');
  expect(readdirSync(cwd)).toContain('findings.xlsx');
});
