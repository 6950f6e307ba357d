import { barberError } from '../diagnostics/error.js';
import { describeValue } from '../format/describe-value.js';
import { plainDigits } from '../format/plain-digits.js';
import { isCount } from '../format/unknown.js';
import type { EncodingDefinition } from './definition.js';

export const jsonEncoding: EncodingDefinition = { escape: 'byJsonContext', finish: finishJson };

/** Where a JSON parser stands: outside a string, in one, or in one's escape, of which it is then the start. */
export type JsonContext = 'bare' | 'string' | `\\${string}` | 'unsure';

export function scanJson(start: JsonContext, text: string): JsonContext {
  let context = start;
  for (const character of text) {
    if (context === 'unsure') break;
    if (context === 'bare') context = character === '"' ? 'string' : 'bare';
    else if (context === 'string') context = character === '"' ? 'bare' : character === '\\' ? '\\' : 'string';
    else context = (context === '\\' ? character === 'u' : context.length < 5) ? `${context}${character}` : 'string';
  }
  return context;
}

export function escapeJson(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

/** A script ends at `</script` even within a string, and in SVG its entities are decoded. */
export function escapeJsonInScript(text: string): string {
  return escapeJson(text).replace(
    /[<>&\u2028\u2029]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A value that stands outside a string. */
export function jsonLiteral(value: unknown): string {
  if (value === undefined) return 'null';
  if (typeof value === 'boolean') return String(value);
  if (isCount(value)) return plainDigits(value);
  throw barberError(
    'invalid-data',
    `Expected a number or a boolean outside a JSON string, found ${describeValue(value)}`,
    {
      hint: 'put double quotes around the tag',
    },
  );
}

/** The commas and brackets are the template's, and a section may leave one too many. */
function finishJson(text: string): string {
  try {
    if (text.trim() !== '') JSON.parse(text);
    return text;
  } catch {
    // The parser's message is left out, since it quotes the values.
    throw barberError('invalid-definition', 'Expected the field to render as JSON, and it does not', {
      hint: 'check its commas and brackets; in a loop, write {{^@last}},{{/@last}}',
    });
  }
}
