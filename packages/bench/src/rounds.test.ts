import { afterEach, expect, it, vi } from 'vitest';
import { timeInRounds } from './rounds.js';

afterEach(() => vi.restoreAllMocks());

it('lets another contender go first in each round', () => {
  let order = '';
  timeInRounds({ a: () => (order += 'a'), b: () => (order += 'b') }, { rounds: 2, warmUps: 1, calls: 2 });
  expect(order).toBe('aabb' + 'bbaa' + 'aabb');
});

it('gives the time of one call, without the warm-up', () => {
  let clock = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => clock);
  const costs = [500, 500, 2, 4];
  expect(timeInRounds({ work: () => (clock += costs.shift()) }, { rounds: 1, warmUps: 1, calls: 2 })).toEqual({
    work: 3,
  });
});
