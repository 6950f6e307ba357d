/**
 * A function's result that is already HTML. Printed between HTML tags it is not escaped, so the function must escape
 * what it puts in. Handlebars' own `SafeString` serves as well.
 */
export class SafeString {
  constructor(readonly string: string) {}

  toHTML(): string {
    return this.string;
  }

  toString(): string {
    return this.string;
  }
}

/** Known by its method, as Handlebars knows one. Parsed JSON holds no function, so it cannot pose as one. */
export function isSafeString(value: unknown): value is Pick<SafeString, 'toHTML'> {
  return typeof value === 'object' && value !== null && 'toHTML' in value && typeof value.toHTML === 'function';
}
