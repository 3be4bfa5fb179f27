import { counted } from '../../data/wording.js';
import { printable, printableLines } from '../../report/printable.js';
import { draftWaivers, type DraftOptions } from '../../validate.js';
import { tidyOnInterrupt } from '../interrupts.js';
import type { Flags } from '../options.js';
import { ProgressBar } from '../output/progress.js';
import type { Terminal } from '../terminal.js';
import { toOptions } from './settings.js';

export type WaiveFlags = Flags & DraftOptions;

export async function runWaive(paths: readonly string[], flags: WaiveFlags, terminal: Terminal): Promise<void> {
  const { reason, expires, dryRun } = flags;
  const options = { ...toOptions(paths, flags, terminal), reason, expires, dryRun };
  const progress = new ProgressBar(terminal, true);
  const { file, added, text } = await tidyOnInterrupt(() =>
    draftWaivers({ ...options, onProgress: (name, share) => progress.show(name, share) }),
  ).finally(() => progress.clear());

  const entries = counted(added, 'entry', 'entries');
  if (dryRun) {
    await terminal.write(printableLines(text));
    terminal.say(`${entries} would be added to ${file}.`);
  } else if (added === 0) {
    await terminal.write(`${printable(`Nothing to add to ${file}: no finding that blocks lacks an entry.`)}\n`);
  } else {
    const next = reason?.trim()
      ? 'Review the file and commit it.'
      : 'Replace each TODO with a reason: until then the entry waives nothing.';
    await terminal.write(`${printable(`Added ${entries} to ${file}.`)}\n${next}\n`);
  }
}
