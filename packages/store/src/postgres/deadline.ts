import { closedError } from './driver-errors.js';
import { StoreError } from './error.js';

/** How long closing waits for what is under way. */
const GRACE_MILLIS = 500;

export class TimeoutError extends Error {}

/** Settles as `work` does, unless the time runs out or `closing` is signalled first. */
export function within<T>(millis: number, work: Promise<T>, closing?: AbortSignal): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  let abort = (): void => {};
  return new Promise<T>((resolve, reject) => {
    work.then(resolve, reject);
    // An answer that came while this process was busy is read before an immediate runs, and so still counts.
    timer = setTimeout(() => setImmediate(reject, new TimeoutError(`no answer within ${millis} ms`)), millis);
    abort = () => reject(closedError());
    if (closing?.aborted) abort();
    closing?.addEventListener('abort', abort);
  }).finally(() => {
    clearTimeout(timer);
    closing?.removeEventListener('abort', abort);
  });
}

/** Gives `work` a moment to end, and does not mind how it does. */
export async function briefly(work: Promise<unknown>): Promise<void> {
  await within(GRACE_MILLIS, work).catch(() => {});
}

export function timeoutOf(given: unknown = 15_000): number {
  // Three times a day's length still fits the 32 bits of Node's timers and PostgreSQL's settings.
  if (typeof given === 'number' && given >= 1 && given <= 86_400_000) return Math.ceil(given);
  throw new StoreError('invalid-argument', 'Expected a number from 1 to 86400000 as timeoutMillis.');
}
