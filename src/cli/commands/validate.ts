import type { Command } from 'commander';
import { EXIT } from '../exit.js';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addValidateCommand(program: Command): void {
  program
    .command('validate [path...]')
    .option('--standard <name>')
    .option('--partial')
    .option('--only <id>', '', collect)
    .option('--local-rules <path>', '', collect)
    .option('--no-builtin')
    .action(async (path: string[], flags: object) => {
      const { validate } = await import('../../validate.js');
      const report = await validate({ ...flags, ...(path.length > 0 && { path }) });
      process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
      process.exitCode = report.passed ? EXIT.passed : EXIT.blocked;
    });
}
