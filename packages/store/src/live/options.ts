import { inspect } from 'node:util';
import { checkFlag } from '../postgres/arguments.js';
import { StoreError } from '../postgres/error.js';
import type { LiveChange, LiveOptions } from './live-types.js';

/** Node runs a longer timer at once. */
const MOST_POLL_MILLIS = 2 ** 31 - 1;

/** Options that are checked and filled in. Neither listener throws. */
interface CheckedLiveOptions {
  readonly pollMillis: number;
  readonly listen: boolean;
  onError(error: Error): void;
  onChange(change: LiveChange): void;
}

export function checkedOptionsOf(options: LiveOptions | undefined): CheckedLiveOptions {
  const { onError = warn, onChange = (): void => {}, pollMillis = 1000, listen } = options ?? {};
  checkFlag('listen', listen);
  if (typeof pollMillis !== 'number' || !(pollMillis >= 1 && pollMillis <= MOST_POLL_MILLIS)) {
    const message = `Expected pollMillis to be a number from 1 to ${MOST_POLL_MILLIS}, found ${inspect(pollMillis)}.`;
    throw new StoreError('invalid-argument', message);
  }
  // The feed fails only with a StoreError, and a build only with a BarberError.
  const onAnyError = onError as CheckedLiveOptions['onError'];
  return {
    pollMillis,
    listen: listen ?? true,
    onError: guarded('onError', onAnyError),
    onChange: guarded('onChange', onChange),
  };
}

function warn({ message }: Pick<Error, 'message'>): void {
  process.emitWarning(message, 'BarbershopWarning');
}

/** A listener that throws or rejects stops neither the shop nor the process. */
function guarded<Event>(name: string, listener: (event: Event) => unknown): (event: Event) => void {
  if (typeof listener !== 'function') {
    throw new StoreError('invalid-argument', `Expected ${name} to be a function, found ${typeof listener}.`);
  }
  return (event) => {
    new Promise((resolve) => resolve(listener(event))).catch((error: unknown) => {
      const heard = event instanceof Error ? `\nIt was told: ${event.message}` : '';
      warn({ message: `The ${name} listener of a live Barbershop failed: ${inspect(error)}${heard}` });
    });
  };
}
