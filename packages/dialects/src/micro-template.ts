import { scan } from './braces/scan.js';
import { ownProperty } from './own-property.js';

function read(body: string): { name: string; fallback: string | undefined } | undefined {
  const [, name, fallback] = /^(\w+)(?::(.*))?$/s.exec(body) ?? [];
  return name === undefined ? undefined : { name, fallback };
}

/** Fills `{name}` and `{name:default}`. A missing value takes the tag's default, then the template's, then `''`. */
export function microTemplate<Context extends object = Record<string, unknown>>(
  template: string,
  options: { default?: string } = {},
): (context: Context) => string {
  if (typeof template !== 'string') throw new TypeError(`Expected a string as the template, found ${typeof template}`);
  const pieces = scan(template, read);
  return (context) =>
    pieces
      .map((piece) => {
        if (typeof piece === 'string') return piece;
        const { name, fallback } = piece.content;
        const text = String(ownProperty(context, name) ?? fallback ?? options.default ?? '');
        return piece.doubled ? `{${text}}` : text;
      })
      .join('');
}
