import type { Syntax } from '@barbershop/core/syntax';
import { lower } from './icu/lower.js';
import { parseMessage } from './icu/parse.js';

/**
 * ICU MessageFormat, as FormatJS reads it. Tags such as `<b>` are text, and the field's encoding escapes the values.
 *
 * @example
 * compile('{n, plural, one {# file} other {# files}}', { syntax })({ n: 2 }); // '2 files'
 */
export const syntax: Syntax = { name: 'icu', parse: (text) => lower(parseMessage(text), text) };
