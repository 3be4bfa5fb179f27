import type { Command } from 'commander';
import { addSearchOptions, examples, formatOption, type Flags } from '../options.js';
import type { Terminal } from '../terminal.js';

export function addStudiesCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command('studies')
    .summary("list a repository's studies, or those that changed")
    .description(
      'Lists the studies that "validate" would check. As JSON, the list is one line that can feed a job matrix.',
    )
    .argument('[path...]', 'where to look (default: as the configuration says, or else the working folder)')
    .option('--base <dir|ref>', 'list only the studies that differ from this folder or git ref');
  addSearchOptions(command)
    .addOption(formatOption())
    .addHelpText('after', examples('studies', 'studies --base origin/main --format json'))
    .action(async (paths: string[], flags: Flags) => {
      const { runStudies } = await import('../run/studies.js');
      await runStudies(paths, flags, terminal);
    });
}
