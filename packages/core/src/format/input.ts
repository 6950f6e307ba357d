import { isObject, type Shape } from '../model/shape.js';
import { type Period, readDuration } from './duration.js';
import { isDate, isoOfDay, isoOfMoment, readDate, readDateTime, readInstant, type ZonedMoment } from './moment.js';
import { decimalOf, isWhole, type Money, readMoney } from './money.js';

interface ScalarInput {
  /** For an error message. */
  readonly expected: string;
  /** The value as the stages hold it, or undefined if the input is not of this type. */
  read(input: unknown): unknown;
  /** The held value as an installed function gets it, where that differs. */
  publish?(held: unknown): unknown;
}

const readString = (input: unknown): string | undefined => (typeof input === 'string' ? input : undefined);

function readUrl(input: unknown): string | undefined {
  const isUrl = isObject(input) && Object.prototype.toString.call(input) === '[object URL]';
  return readString(isUrl ? input.href : input);
}

/** How each type without parts is taken from a caller. */
export const SCALAR_INPUTS: { readonly [Kind in Exclude<Shape['kind'], 'enum' | 'list' | 'object'>]: ScalarInput } = {
  string: { expected: 'a string', read: readString },
  html: { expected: 'a string of HTML', read: readString },
  url: { expected: 'a string or a URL', read: readUrl },
  boolean: { expected: 'a boolean', read: (input) => (typeof input === 'boolean' ? input : undefined) },
  integer: { expected: 'a safe integer or a bigint', read: (input) => (isWhole(input) ? input : undefined) },
  number: { expected: 'a finite number', read: (input) => (Number.isFinite(input) ? input : undefined) },
  unknown: { expected: 'a JSON-like value', read: (input) => (typeof input === 'function' ? undefined : input) },
  money: {
    expected:
      "money: a Dinero, its snapshot, or { value: '12.50', currency: 'USD' } with the value as text and an ISO 4217 code",
    read: readMoney,
    publish: (held: Money) => ({ value: decimalOf(held), currency: held.currency }),
  },
  instant: {
    expected: 'an instant: a valid Date, a Luxon DateTime, or ISO text with an offset',
    read: readInstant,
    publish: (held: number) => new Date(held),
  },
  dateTime: {
    expected: 'a Luxon DateTime, or ISO text with an offset',
    read: readDateTime,
    publish: (held: ZonedMoment) => isoOfMoment(held),
  },
  date: { expected: 'a calendar date as YYYY-MM-DD', read: readDate, publish: (held: number) => isoOfDay(held) },
  duration: {
    expected: 'a Luxon Duration, or ISO text such as PT1H30M',
    read: readDuration,
    publish: (held: Period) => held.iso,
  },
};

/** The kind of a value, never the value: data is personal, and errors are logged. */
export function kindOf(input: unknown): string {
  if (input === undefined) return 'nothing';
  if (input === null) return 'null';
  if (Array.isArray(input)) return 'a list';
  if (isDate(input)) return Number.isNaN(input.getTime()) ? 'an invalid Date' : 'a Date';
  if (typeof input === 'number' && !Number.isFinite(input)) return 'a number that is not finite';
  return typeof input === 'object' ? 'an object' : `a ${typeof input}`;
}
