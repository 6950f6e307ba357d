import { setImmediate } from 'node:timers';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs synchronous work to its end, even if the process is told to stop meanwhile; then lets the signal take effect.
 * A signal that the application listens for is left alone, since Node holds that one back already.
 */
export function holdingSignals<Result>(work: () => Result): Result {
  const held = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  const release = (): void => {
    for (const signal of held) process.off(signal, passOn);
  };
  const passOn = (signal: NodeJS.Signals): void => {
    release();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of held) process.on(signal, passOn);
  try {
    return work();
  } finally {
    // Node hands a signal over when its loop polls, which is between two immediates. Releasing sooner would lose it.
    if (held.length > 0) setImmediate(() => setImmediate(release));
  }
}
