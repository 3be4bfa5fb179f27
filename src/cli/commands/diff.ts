import type { Command } from 'commander';
import { countOrAll, encodingOption, examples, formatOption } from '../options.js';
import type { DiffFlags } from '../run/diff.js';
import type { Terminal } from '../terminal.js';

export function addDiffCommand(program: Command, terminal: Terminal): void {
  program
    .command('diff')
    .summary('show what changed between two datasets or studies')
    .description(
      'Compares records, subjects, variables and cells, whatever the order of the records or the format of the files. ' +
        'Exits with 0 if nothing differs, 1 if something does, and 2 if a file cannot be read.',
    )
    .argument('<before>', "a dataset file, or a study's folder")
    .argument('<after>', 'the version to compare with it')
    .addOption(countOrAll('--max-cells <n|all>', 'how many changed cells to list for each dataset (default: 20)'))
    .addOption(encodingOption())
    .addOption(formatOption())
    .addHelpText('after', examples('diff last-transfer sdtm', 'diff old/ae.xpt sdtm/ae.json --max-cells all'))
    .action(async (before: string, after: string, flags: DiffFlags) => {
      const { runDiff } = await import('../run/diff.js');
      await runDiff(before, after, flags, terminal);
    });
}
