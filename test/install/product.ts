import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { PRODUCT_ROOT } from '../support/bundle.js';
import { hasProgram, ROOT } from '../support/environment.js';

/** "npm test" tells its children where the checkout is, and a runner or a git hook tells them more. */
export const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|GIT_|GITHUB_|INPUT_|NODE_PATH$|INIT_CWD$)/i.test(name)),
);

export function run(program: string, args: string[], options: SpawnSyncOptions) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    env: ENVIRONMENT,
    ...options,
    encoding: 'utf8',
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs a step that prepares a test, and gives what it printed. */
export function prepare(program: string, args: string[], cwd: string): string {
  const { status, stdout, stderr } = run(program, args, { cwd });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout.trim();
}

/** The Node that runs the tests, which in CI is 20, and Node 24. */
export const NODES = [
  { name: `Node ${process.versions.node}`, path: process.execPath },
  {
    name: 'node24',
    path: hasProgram('node24') ? prepare('node24', ['--print', 'process.execPath'], ROOT) : undefined,
  },
];

/** An environment in which "node" is this one. */
export const withNode = (node: string) => ({ ...ENVIRONMENT, PATH: dirname(node) + delimiter + ENVIRONMENT.PATH });

/** The files of a fresh clone, with nothing installed. */
export function copyProduct(folder: string): void {
  for (const name of readdirSync(ROOT).filter((name) => !['.git', '.cache', 'node_modules', 'dist'].includes(name)))
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  cpSync(join(PRODUCT_ROOT, 'dist'), join(folder, 'dist'), { recursive: true });
}

/** npm with no network and an empty cache of its own. */
export class OfflineNpm {
  #zod: string | undefined;

  constructor(readonly scratch: string) {}

  run(args: string[], cwd: string): string {
    const flags = [
      '--offline',
      '--cache',
      join(this.scratch, 'npm cache'),
      '--no-audit',
      '--no-fund',
      '--no-update-notifier',
    ];
    return prepare('npm', [...args, ...flags], cwd);
  }

  pack(folder: string): string {
    return join(this.scratch, this.run(['pack', folder, '--ignore-scripts', '--loglevel=error'], this.scratch));
  }

  /** A new project with one dependency. The override stands in for the registry: it installs nothing unasked. */
  project(name: string, dependency: string): string {
    this.#zod ??= this.pack(join(ROOT, 'node_modules', 'zod'));
    const folder = join(this.scratch, name);
    mkdirSync(folder);
    const manifest = { private: true, type: 'module', overrides: { zod: `file:${this.#zod}` } };
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    this.run(['install', dependency], folder);
    return folder;
  }
}
