import { expect, test } from 'vitest';
import { nearestName } from './suggestion.js';

test.each([
  ['LOCALE', undefined, 'locale'],
  ['lcoale', undefined, 'locale'],
  ['time_zone', 1, 'timeZone'],
  ['localId', undefined, 'locale'],
  ['localId', 1, undefined],
  ['theme', undefined, undefined],
])('the name nearest to %s, within %s edits, is %s', (name, maxEdits, meant) => {
  expect(nearestName(name, ['data', 'locale', 'timeZone'], maxEdits)).toBe(meant);
});
