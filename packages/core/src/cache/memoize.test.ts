import { describe, expect, it, vi } from 'vitest';
import { keepLast, lazy, memoize, memoPool, tabulate } from './memoize.js';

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

describe('memoPool', () => {
  it('keeps its memos apart, and bounds them together', () => {
    const remember = memoPool(2);
    const double = vi.fn((key) => key * 2);
    const [doubled, negated] = [remember(double), remember((key) => -key)];
    expect([doubled(1), negated(1), doubled(1)]).toEqual([2, -1, 2]);
    expect(double).toHaveBeenCalledOnce();
    expect([negated(2), doubled(1)]).toEqual([-2, 2]);
    expect(double).toHaveBeenCalledTimes(2);
  });
});

describe('tabulate', () => {
  it('computes an index once', () => {
    const compute = vi.fn((index) => 'ab'.slice(0, index));
    expect([0, 2, 0, 2].map(tabulate(3, compute))).toEqual(['', 'ab', '', 'ab']);
    expect(compute).toHaveBeenCalledTimes(2);
  });
});

describe('keepLast', () => {
  it('looks up only when the key changes', () => {
    const lookUp = vi.fn((key) => key.toUpperCase());
    expect(['a', 'a', 'b', 'a'].map(keepLast(lookUp))).toEqual(['A', 'A', 'B', 'A']);
    expect(lookUp).toHaveBeenCalledTimes(3);
  });
});
