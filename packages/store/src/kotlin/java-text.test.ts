import { expect, test } from 'vitest';
import { durationText, instantText, longText } from './java-text.js';

test.each([
  ['90s', 'PT1M30S'],
  ['0s', 'PT0S'],
  ['-0.000s', 'PT0S'],
  ['10s', 'PT10S'],
  ['600.000s', 'PT10M'],
  ['172800s', 'PT48H'],
  ['3601.500s', 'PT1H1.5S'],
  ['0.000000001s', 'PT0.000000001S'],
  ['-90s', 'PT-1M-30S'],
  ['-0.5s', 'PT-0.5S'],
  ['-90000.25s', 'PT-25H-0.25S'],
  ['90', undefined],
  ['1.0000000001s', undefined],
  [90, undefined],
])('the duration %j prints as %j', (given, printed) => expect(durationText(given)).toBe(printed));

test.each([
  ['2019-05-15T15:23:11Z', '2019-05-15T15:23:11Z'],
  ['2019-05-21T16:02:00.00Z', '2019-05-21T16:02:00Z'],
  ['2019-05-15T15:23:11.1Z', '2019-05-15T15:23:11.100Z'],
  ['2019-05-15T15:23:11.0001Z', '2019-05-15T15:23:11.000100Z'],
  ['2019-05-15T15:23:11.123456789Z', '2019-05-15T15:23:11.123456789Z'],
  ['2019-01-01t01:00:00.5+05:30', '2018-12-31T19:30:00.500Z'],
  ['0001-01-01T00:00:00Z', '0001-01-01T00:00:00Z'],
  ['2019-02-30T00:00:00Z', undefined],
  ['2019-13-01T00:00:00Z', undefined],
  ['2019-05-15T15:23:11+99:00', undefined],
  ['2019-05-15T15:23:11', undefined],
])('the instant %j prints as %j', (given, printed) => expect(instantText(given)).toBe(printed));

test.each([
  ['9223372036854775807', '9223372036854775807'],
  ['-9223372036854775808', '-9223372036854775808'],
  ['007', '7'],
  [1234567, '1234567'],
  [5n, '5'],
  ['9223372036854775808', undefined],
  [2 ** 53, undefined],
  [1.5, undefined],
  ['', undefined],
])('the long %s prints as %j', (given, printed) => expect(longText(given)).toBe(printed));
