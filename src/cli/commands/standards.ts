import type { Command } from 'commander';
import { examples, formatOption, type FormatFlag } from '../options.js';
import type { Terminal } from '../terminal.js';

export function addStandardsCommand(program: Command, terminal: Terminal): void {
  program
    .command('standards')
    .summary("list the bundled guides, or show a domain's variables")
    .description(
      "Lists the bundled guides, models and terminology releases; a guide's domains; or a domain's variables.",
    )
    .argument('[guide]', 'such as sdtmig-3.3, or a model such as sdtm-2.0 (default with a domain: sdtmig-3.4)')
    .argument('[domain]', 'such as AE or, in a model, a class such as EVENTS')
    .addOption(formatOption())
    .addHelpText('after', examples('standards', 'standards sendig-3.1', 'standards sdtmig-3.3 AE', 'standards DM'))
    .action(async (guide: string | undefined, domain: string | undefined, flags: FormatFlag) => {
      const { runStandards } = await import('../run/standards.js');
      await runStandards(guide, domain, flags, terminal);
    });
}
