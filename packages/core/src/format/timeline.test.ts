import fc from 'fast-check';
import { IANAZone } from 'luxon';
import { expect, it } from 'vitest';
import { DAY, HOUR, MINUTE } from './calendar.js';
import { dateFormats } from './date-format.js';
import { byDay } from './timeline.js';
import { zoneNamed } from './zone.js';

/** The first millisecond of each new answer, found without the code under test. */
function changesIn(year, plain) {
  const changes = [];
  for (let start = Date.UTC(year, 0, 1); start < Date.UTC(year + 1, 0, 3); start += DAY) {
    let [low, high] = [start, start + DAY];
    const before = plain(low);
    if (before === plain(high)) continue;
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (plain(middle) === before) low = middle;
      else high = middle;
    }
    changes.push(high);
  }
  return changes;
}

it.each([
  ['America/New_York', 2024, 'summer time'],
  ['America/New_York', 1883, 'an offset with seconds'],
  ['Europe/Amsterdam', 1916, 'summer time before 1970'],
  ['Africa/Monrovia', 1972, 'an offset with seconds after 1970'],
  ['Australia/Lord_Howe', 2024, 'half-hour changes'],
  ['Pacific/Chatham', 2024, 'an offset of 12:45'],
  ['Asia/Kathmandu', 1985, 'a quarter-hour change'],
  ['America/St_Johns', 1988, 'two hours, at a minute past midnight'],
  ['Pacific/Apia', 2011, 'a skipped day'],
  ['Pacific/Kwajalein', 1969, 'a repeated day'],
  ['America/Boa_Vista', 2000, 'changes a week apart'],
  ['Africa/Cairo', 2010, 'four changes in a year'],
  ['Africa/Casablanca', 2024, 'Ramadan'],
  ['Antarctica/Troll', 2024, 'two-hour changes'],
  ['Atlantic/Azores', 2024, 'a change at local midnight'],
  ['Europe/Chisinau', 2020, 'a change at midnight UTC'],
  ['America/Indiana/Knox', 2006, 'a new name at the same offset'],
])('offsets and names in %s equal Intl around each change of %d: %s', (timeZone, year) => {
  const luxon = IANAZone.create(timeZone);
  const offset = (millis) => Math.round(luxon.offset(millis) * MINUTE);
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'short' });
  const name = (millis) => format.formatToParts(millis).at(-1).value;
  const changes = changesIn(year, (millis) => offset(millis) + name(millis));
  expect(changes).not.toEqual([]);
  const instants = [
    ...changes.flatMap((at) => [0, 1, 999, 1000, HOUR, DAY].flatMap((step) => [at - step, at + step])),
    ...fc.sample(fc.integer({ min: -4e12, max: 4e12 }), { seed: 1, numRuns: 100 }),
  ];
  const zone = zoneNamed(timeZone);
  const { zoneName } = dateFormats('en-US');
  expect(instants.map(zone.offsetAt)).toEqual(instants.map(offset));
  expect(instants.map((millis) => zoneName(zone, millis))).toEqual(instants.map(name));
});

it('follows several changes within one day', () => {
  const seconds = fc.array(fc.integer({ min: -86_400, max: 86_400 }), { maxLength: 4 });
  fc.assert(
    fc.property(seconds, (changes) => {
      const plain = (millis) => changes.filter((second) => second * 1000 <= millis).length;
      const instants = changes.flatMap((second) => [second * 1000 - 1, second * 1000]);
      expect(instants.map(byDay(plain))).toEqual(instants.map(plain));
    }),
    { seed: 1 },
  );
});
