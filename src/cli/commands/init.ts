import type { Command } from 'commander';
import { examples } from '../options.js';
import type { InitFlags } from '../run/init.js';
import type { Terminal } from '../terminal.js';

export function addInitCommand(program: Command, terminal: Terminal): void {
  program
    .command('init')
    .summary('write a configuration and a workflow for this repository')
    .description(
      "Finds the repository's studies, and writes sdtm-gate.yml and .github/workflows/sdtm-gate.yml. Nothing is overwritten.",
    )
    .argument('[path...]', 'where the studies are (default: they are found)')
    .option('--action <owner/repo@ref>', 'where the workflow gets the action', 'your-org/sdtm-gate@v1')
    .addHelpText('after', examples('init', 'init data/sdtm --action acme/sdtm-gate@v1'))
    .action(async (paths: string[], flags: InitFlags) => {
      const { runInit } = await import('../run/init.js');
      await runInit(paths, flags, terminal);
    });
}
