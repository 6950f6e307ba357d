import { median } from './median.js';

export interface RoundOptions {
  readonly rounds?: number;
  /** How many calls are timed as one sample. Choose enough to fill some milliseconds. */
  readonly calls?: number;
  /** Rounds that come first and do not count. */
  readonly warmUps?: number;
  /**
   * Collects garbage before each sample, so that no contender pays for another's. Only for long work:
   * a collection makes V8 discard several peers' optimized code, which would flatter us.
   */
  readonly collect?: boolean;
}

/**
 * The median milliseconds that one call of each synchronous function takes. They take turns, and another goes first
 * in each round, so that a change in the machine's load falls on all alike.
 */
export function timeInRounds<Name extends string>(
  contenders: Readonly<Record<Name, () => unknown>>,
  { rounds = 15, calls = 1, warmUps = 3, collect = false }: RoundOptions = {},
): Record<Name, number> {
  const entries = Object.entries<() => unknown>(contenders).map(([name, work]) => ({
    name,
    work,
    samples: [] as number[],
  }));
  for (let round = 0; round < warmUps + rounds; round++) {
    const first = round % entries.length;
    for (const { work, samples } of [...entries.slice(first), ...entries.slice(0, first)]) {
      if (collect) globalThis.gc?.();
      samples.push(timeCalls(work, calls));
    }
  }
  const medians = entries.map(({ name, samples }) => [name, median(samples.slice(warmUps))]);
  // `Object.entries` forgets the type of the keys.
  return Object.fromEntries(medians) as Record<Name, number>;
}

/** Holds each result, so that the optimizer cannot drop the work that made it. */
const kept: unknown[] = [undefined];

function timeCalls(work: () => unknown, calls: number): number {
  const start = performance.now();
  for (let call = 0; call < calls; call++) kept[0] = work();
  return (performance.now() - start) / calls;
}
