import type { Command } from 'commander';
import { countOrAll, encodingOption, examples, formatOption } from '../options.js';
import type { InspectFlags } from '../run/inspect.js';
import type { Terminal } from '../terminal.js';

export function addInspectCommand(program: Command, terminal: Terminal): void {
  program
    .command('inspect')
    .summary("show a dataset's variables and records")
    .description('Shows a dataset as the rules see it, or the datasets that a define.xml describes.')
    .argument('<file>', 'a dataset in any format that is read, or define.xml')
    .option('--rows', 'show the records too')
    .addOption(countOrAll('--max-rows <n|all>', 'show only the first records'))
    .option('--dataset <name>', 'which dataset, where the file has several')
    .addOption(encodingOption())
    .addOption(formatOption())
    .addHelpText(
      'after',
      examples(
        'inspect sdtm/ae.xpt',
        'inspect sdtm/ae.xpt --rows --format json',
        'inspect sdtm/define.xml --dataset AE',
      ),
    )
    .action(async (file: string, flags: InspectFlags) => {
      const { runInspect } = await import('../run/inspect.js');
      await runInspect(file, flags, terminal);
    });
}
