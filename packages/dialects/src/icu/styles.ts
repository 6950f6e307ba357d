/** Turns a style or a skeleton into the options that `intl-messageformat` gives `Intl`. What that would ignore is an error. */
import { type Span, suggest, syntaxError } from '@barbershop/core/syntax';
import {
  type DateElement,
  isDateElement,
  isNumberElement,
  type NumberElement,
  type NumberSkeleton,
  parse,
  type TimeElement,
} from '@formatjs/icu-messageformat-parser';
import { spanOf } from './parse.js';

const DAY = { day: 'numeric', year: 'numeric' };
const MINUTES = { hour: 'numeric', minute: 'numeric' };
const SECONDS = { ...MINUTES, second: 'numeric' };
const ZONED = { ...SECONDS, timeZoneName: 'short' };

const STYLES: Readonly<Record<'number' | 'date' | 'time', Readonly<Record<string, object>>>> = {
  number: { integer: { maximumFractionDigits: 0 }, currency: { style: 'currency' }, percent: { style: 'percent' } },
  date: {
    short: { month: 'numeric', day: 'numeric', year: '2-digit' },
    medium: { month: 'short', ...DAY },
    long: { month: 'long', ...DAY },
    full: { weekday: 'long', month: 'long', ...DAY },
  },
  time: { short: MINUTES, medium: SECONDS, long: ZONED, full: ZONED },
};

/** These ask for what `Intl` does anyway. */
const DEFAULT_STEMS = ['group-auto', ',?', 'decimal-auto', 'base-unit'];

export function optionsOf(element: NumberElement | DateElement | TimeElement, text: string): object {
  const type = isNumberElement(element) ? 'number' : isDateElement(element) ? 'date' : 'time';
  const { style } = element;
  if (!style) return type === 'time' ? SECONDS : {};
  if (typeof style === 'string') return namedStyle(type, style, spanOf(element), text);
  try {
    return 'tokens' in style ? numberOptions(style) : dateOptions(style.pattern);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw syntaxError(`Cannot use this skeleton: ${reason}`, text, spanOf(style));
  }
}

function namedStyle(type: keyof typeof STYLES, style: string, tag: Span, text: string): object {
  const styles = STYLES[type];
  const options = Object.hasOwn(styles, style) ? styles[style] : undefined;
  if (options) return options;
  const start = text.lastIndexOf(style, tag.end - style.length - 1);
  const names = Object.keys(styles);
  const skeleton = { number: '::.00', date: '::yMMMd', time: '::jm' }[type];
  const hint = suggest(style, names) ?? `write ${names.join(', ')} or a skeleton such as ${skeleton}`;
  throw syntaxError(`Unknown ${type} style "${style}"`, text, { start, end: start + style.length }, hint);
}

function parsed(type: 'number' | 'date', skeleton: string): object {
  const [element] = parse(`{x,${type},::${skeleton}}`);
  return element && 'style' in element && typeof element.style === 'object' ? (element.style?.parsedOptions ?? {}) : {};
}

function numberOptions({ tokens }: NumberSkeleton): object {
  const words = tokens.map(({ stem, options }) => [stem, ...options].join('/'));
  for (const word of words) {
    if (/^(?:currency|unit|measure-unit|scale|integer-width)$/.test(word))
      throw new Error(`"${word}" needs a value after a slash`);
    const values = Object.values(parsed('number', word));
    if ((values.length === 0 && !DEFAULT_STEMS.includes(word)) || values.some(Number.isNaN))
      throw new Error(`"${word}" is not supported`);
  }
  const options = parsed('number', words.join(' '));
  // Throws for an unknown unit, a malformed currency or too many digits.
  new Intl.NumberFormat('en', options);
  return options;
}

function dateOptions(pattern: string): object {
  const letters = pattern.replace(/'[^']*'/g, ' ').replaceAll('J', 'H');
  // FormatJS needs the locale to read `j`. `Intl` takes the locale's clock by itself.
  const hours = /j+/.exec(letters)?.[0].length;
  const runs = letters.replaceAll('j', ' ').match(/([a-z])\1*/gi) ?? [];
  if (!hours && runs.length === 0) throw new Error('it names no field');
  for (const run of runs) if (Object.keys(parsed('date', run)).length === 0) throw new Error(`"${run}" is no field`);
  const options = runs.length > 0 ? parsed('date', runs.join(' ')) : {};
  return hours ? { hour: hours % 2 === 0 ? '2-digit' : 'numeric', ...options } : options;
}
