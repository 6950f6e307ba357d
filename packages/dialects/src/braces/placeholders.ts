/** The last steps of pupa, which holma took over: `transform`, missing values, and escaping in double braces. */
import { escapeHtml } from '@barbershop/core/tools';
import type { Tag } from './scan.js';

/** A tag's value is `undefined`, and `ignoreMissing` is off. */
export class MissingValueError extends Error {
  override name = 'MissingValueError' as const;
  key: string;
  constructor(key: string) {
    super(`Missing a value for ${key ? `the placeholder: ${key}` : 'a placeholder'}`);
    this.key = key;
  }
}

export interface PlaceholderOptions {
  /** Leaves a tag as written, and does not throw, when what it needs is missing. */
  ignoreMissing?: boolean | undefined;
  /** Has the last word on each value, a missing one too. Its result is escaped in double braces. */
  transform?: ((data: { value: unknown; key: string }) => unknown) | undefined;
}

export function printPlaceholder(
  found: unknown,
  { content: { key }, depth, start, end }: Tag<{ readonly key: string }>,
  template: string,
  { transform, ignoreMissing }: PlaceholderOptions,
): string {
  const value = transform ? transform({ value: found, key }) : found;
  if (value !== undefined) return depth === 2 ? escapeHtml(String(value)) : String(value);
  if (ignoreMissing) return template.slice(start, end);
  throw new MissingValueError(key);
}
