import { Command, CommanderError } from 'commander';
import { PRODUCT } from '../data/product.js';
import { describeError } from '../data/usage-error.js';
import { addValidateCommand } from './commands/validate.js';
import { EXIT } from './exit.js';

/** Runs the command line. A command sets `process.exitCode` where its outcome is not success. */
export async function main(argv: readonly string[]): Promise<number> {
  const program = new Command(PRODUCT.name).version(PRODUCT.version).exitOverride();
  addValidateCommand(program);
  try {
    await program.parseAsync(argv, { from: 'user' });
    return Number(process.exitCode ?? EXIT.passed);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.couldNotJudge;
    process.stderr.write(`${describeError(error)}\n`);
    return EXIT.couldNotJudge;
  }
}
