import { expect, it } from 'vitest';
import { median } from './median.js';

it.each([
  [[7], 7],
  [[100, 9, 20], 20],
  [[4, 1, 30, 2], 3],
])('the median of %j is %d', (samples, expected) => {
  expect(median(samples)).toBe(expected);
});

it('refuses to give a median of nothing', () => {
  expect(() => median([])).toThrow('at least one sample');
});
