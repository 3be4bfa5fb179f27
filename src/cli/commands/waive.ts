import type { Command } from 'commander';
import { addJudgingOptions, examples } from '../options.js';
import type { WaiveFlags } from '../run/waive.js';
import type { Terminal } from '../terminal.js';

export function addWaiveCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('waive')
    .summary('draft waivers for the findings that block')
    .description(
      'Adds an entry to the waivers file for each finding that blocks and has none, keeping the comments in the file. ' +
        'An entry waives nothing until it has a reason.',
    )
    .option('--reason <text>', 'why the findings are accepted (default: TODO, to be filled in)')
    .option('--expires <date>', 'the last day on which the entries work, such as 2027-03-31')
    .option('--dry-run', 'show the file as it would be, and leave it as it is');
  addJudgingOptions(command)
    .addHelpText(
      'after',
      examples('waive sdtm --dry-run', 'waive sdtm --only SD0002 --reason "Coded after database lock"'),
    )
    .action(async (paths: string[], flags: WaiveFlags) => {
      const { runWaive } = await import('../run/waive.js');
      await runWaive(paths, flags, terminal);
    });
}
