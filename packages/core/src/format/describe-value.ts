import { isDate } from './moment.js';

/** The kind of a value, never the value: data is personal, and errors are logged. */
export function describeValue(input: unknown): string {
  if (input === undefined) return 'nothing';
  if (input === null) return 'null';
  if (Array.isArray(input)) return 'a list';
  if (isDate(input)) return Number.isNaN(input.getTime()) ? 'an invalid Date' : 'a Date';
  if (typeof input === 'number' && !Number.isFinite(input)) return 'a number that is not finite';
  return typeof input === 'object' ? 'an object' : `a ${typeof input}`;
}
