import { CommanderError } from 'commander';
import { describeError, UsageError } from '../data/usage-error.js';
import { translateCore } from './core-aliases.js';
import { EXIT } from './exit.js';
import { createProgram } from './program.js';
import { Terminal, type Surroundings } from './terminal.js';

export { createProgram };

/** Runs the command line in this process, and gives its exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  const { stdout, stderr, env } = process;
  // Node's own code for an exception that nothing caught is 1, which would read as a verdict.
  process.on('uncaughtException', (error) => {
    new Terminal({ stdout, stderr, env, cwd: '.' }).say(describeFailure(error));
    process.exit(EXIT.couldNotJudge);
  });
  return runCommandLine(argv, { stdout, stderr, env, cwd: process.cwd() });
}

export async function runCommandLine(argv: readonly string[], surroundings: Surroundings): Promise<number> {
  const terminal = new Terminal(surroundings);
  try {
    const program = createProgram(terminal);
    const { args, notes } = translateCore(argv, program);
    for (const note of notes) terminal.say(note);
    await program.parseAsync(args, { from: 'user' });
    return terminal.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.couldNotJudge;
    terminal.say(describeFailure(error));
    return EXIT.couldNotJudge;
  }
}

function describeFailure(error: unknown): string {
  if (error instanceof UsageError) return `error: ${error.message}`;
  const trace = error instanceof Error && error.stack ? error.stack : describeError(error);
  return `error: sdtm-gate failed unexpectedly, and has judged nothing. Please report this:\n${trace}`;
}
