import { Writable } from 'node:stream';
import { runCommandLine } from '../../src/cli/main.js';
import { ROOT } from '../support/environment.js';

interface Setting {
  cwd?: string;
  /** Makes both streams a terminal of this width. */
  columns?: number;
  env?: Record<string, string>;
  /** The code with which every write to standard output fails. */
  failsWith?: string;
}

/** Runs the command line in this process. */
export async function cli(args: string | string[], { cwd = ROOT, columns, env = {}, failsWith }: Setting = {}) {
  const [out, err]: Buffer[][] = [[], []];
  const stream = (chunks: Buffer[], code?: string) => {
    const write = (chunk: Buffer, _: unknown, done: (error?: Error) => void) => {
      if (code) return done(Object.assign(new Error(code), { code }));
      chunks.push(chunk);
      done();
    };
    return Object.assign(new Writable({ write }), { isTTY: columns !== undefined, columns });
  };
  const argv = typeof args === 'string' ? args.split(' ') : args;
  const code = await runCommandLine(argv, { stdout: stream(out, failsWith), stderr: stream(err), cwd, env });
  return { code, stdout: Buffer.concat(out).toString(), stderr: Buffer.concat(err).toString() };
}

export const json = async (args: string, setting?: Setting) =>
  JSON.parse((await cli(`${args} --format json`, setting)).stdout);
