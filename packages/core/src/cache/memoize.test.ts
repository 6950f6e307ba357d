import { describe, expect, it, vi } from 'vitest';
import { lazy, memoize } from './memoize.js';

describe('memoize', () => {
  it.each([
    ['computes a key once', ['a', 'b', 'a', 'b'], 2],
    ['forgets when it is over capacity', ['a', 'b', 'c', 'a'], 4],
    ['does not keep a long key', ['a'.repeat(1000), 'a'.repeat(1000)], 2],
  ])('%s', (_, keys, computed) => {
    const compute = vi.fn((key) => `${key}!`);
    expect(keys.map(memoize(2, compute))).toEqual(keys.map((key) => `${key}!`));
    expect(compute).toHaveBeenCalledTimes(computed);
  });
});

describe('lazy', () => {
  it('computes on first use, once', () => {
    const compute = vi.fn(() => 0);
    const answer = lazy(compute);
    expect(compute).not.toHaveBeenCalled();
    expect([answer(), answer()]).toEqual([0, 0]);
    expect(compute).toHaveBeenCalledOnce();
  });
});
