import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Does work that leaves temporary files if it is killed. Until it ends or calls `release`, a signal ends the process
 * through its 'exit' listeners, which remove them. That waits for whatever is being computed, so at all other times a
 * signal keeps its default, and Ctrl-C acts at once.
 */
export async function tidyOnInterrupt<T>(work: (release: () => void) => T | Promise<T>): Promise<T> {
  const exit = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);
  let released: Promise<void> | undefined;
  const release = (): void => {
    released ??= pendingSignals().then(() => {
      for (const signal of SIGNALS) process.off(signal, exit);
    });
  };
  for (const signal of SIGNALS) process.on(signal, exit);
  try {
    return await work(release);
  } finally {
    release();
    await released;
  }
}

/** A signal that has arrived is delivered when the event loop next polls, which it does between two immediates. */
async function pendingSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
