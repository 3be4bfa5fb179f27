import type { Command } from 'commander';
import { choice, examples, formatOption } from '../options.js';
import type { TerminologyFlags } from '../run/terminology.js';
import type { Terminal } from '../terminal.js';

export function addTerminologyCommand(program: Command, terminal: Terminal): void {
  program
    .command('terminology')
    .summary('show a codelist, or find a term')
    .description(
      'Lists the codelists of a terminology release, shows the terms of one, or finds a term in all of them.',
    )
    .argument('[codelist]', 'a short name or NCI code; anything else is looked for as a term')
    .option('--find <text>', 'find the terms whose value, synonym or code has this text')
    .option('--ct <release>', "a bundled release's date, or NCI's tab-separated file")
    .addOption(choice('--family <family>', 'whose terminology', ['sdtm', 'send', 'define-xml']))
    .addOption(formatOption())
    .addHelpText(
      'after',
      examples('terminology OUT', 'terminology C66731 --ct 2023-12-15', 'terminology LBTESTCD --find glucose'),
    )
    .action(async (codelist: string | undefined, flags: TerminologyFlags) => {
      const { runTerminology } = await import('../run/terminology.js');
      await runTerminology(codelist, flags, terminal);
    });
}
