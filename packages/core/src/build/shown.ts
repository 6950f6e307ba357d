import { describeValue } from '../format/describe-value.js';

/** Quotes a text, and names the kind of anything else. For settings and options, which are not personal data. */
export function shown(value: unknown): string {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 100)) : describeValue(value);
}
