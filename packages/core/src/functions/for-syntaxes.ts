/**
 * What a `Syntax` may call and a template's author may not. No installed function can have such a name, so none
 * hides these. `CallExpression` states their contract.
 */

import { memoize } from '../cache/memoize.js';
import { suggest } from '../diagnostics/suggestion.js';
import { describeValue } from '../format/describe-value.js';
import { intlLocales } from '../format/locale-tag.js';
import type { Money } from '../format/money.js';
import { TIME_OPTIONS } from '../format/skeleton.js';
import { skeletonFormat } from '../format/skeleton-format.js';
import { isCount } from '../format/unknown.js';
import { fixedZone } from '../format/zone.js';
import { SCALARS } from '../model/shape.js';
import { DATE_FORMAT_STEPS, FORMAT_STEPS } from '../types/definition.js';
import { TYPES } from '../types/table.js';
import { type Binding, type BuiltIn, type Parameter, TEXT } from './built-in.js';
import { FORMAT_FUNCTIONS, LITERAL, MOMENT, momentOf, NUMBER, unfit } from './formats.js';

const numberFormatOf = /* @__PURE__ */ memoize(512, (key: string) => {
  const [locale, options] = JSON.parse(key);
  return new Intl.NumberFormat(intlLocales(locale), options);
});

/** Gives the reason if `Intl` refuses them. */
function optionsOf<Options>(json: unknown, tryOut: (options: Options) => unknown): Options | string {
  try {
    const options: Options = { ...JSON.parse(String(json)) };
    tryOut(options);
    return options;
  } catch (error) {
    return `cannot use ${json}: ${error instanceof Error ? error.message : error}`;
  }
}

/** A value of unknown type may come from a form or a query string. */
const asNumber = (value: unknown): unknown =>
  typeof value === 'string' && /^-?\d{1,15}(?:\.\d{1,20})?$/.test(value) ? Number(value) : value;

const money: Binding = {
  result: SCALARS.string,
  run([value], environment) {
    environment.spend(FORMAT_STEPS);
    // Only money is let through.
    return value && environment.formats.money(value as Money);
  },
};

const number: BuiltIn = {
  parameters: [{ noun: 'a number or money', kinds: [...NUMBER.kinds, 'money'] }, LITERAL],
  bind([{ kind }], [, json]) {
    const options = optionsOf(json, (given: Intl.NumberFormatOptions & { scale?: number }) =>
      numberFormatOf(JSON.stringify(['en', { currency: 'USD', ...given }])),
    );
    if (typeof options === 'string') return options;
    const { scale = 1, style, currency } = options;
    const takesMoney = style === 'currency' && currency === undefined;
    if (kind === 'money') return takesMoney ? money : 'prints money only in the style "currency"';
    if (takesMoney && kind !== 'unknown') return 'needs money, or the currency of the number, as in ::currency/EUR';
    return {
      result: SCALARS.string,
      run([given], environment) {
        const value = asNumber(given);
        if (value === undefined) return undefined;
        environment.spend(4 * FORMAT_STEPS);
        if (takesMoney) {
          const held = TYPES.money.recognise?.(value);
          return held ? money.run([held], environment) : unfit('number', 'money', describeValue(value), environment);
        }
        if (!isCount(value)) return unfit('number', NUMBER.noun, describeValue(value), environment);
        const isExact = typeof value === 'bigint' && Number.isInteger(scale);
        const format = numberFormatOf(`[${JSON.stringify(environment.formats.locale)},${json}]`);
        return format.format(isExact ? value * BigInt(scale) : Number(value) * scale);
      },
    };
  },
};

const date: BuiltIn = {
  parameters: [MOMENT, LITERAL],
  bind([{ kind }], [, json]) {
    const options = optionsOf(json, (given: Intl.DateTimeFormatOptions) =>
      skeletonFormat({ options: given, hasTime: true }).moment({ millis: 0, zone: fixedZone(0) }, 'en'),
    );
    if (typeof options === 'string') return options;
    const hasTime = TIME_OPTIONS.some((option) => option in options);
    if (hasTime && kind === 'date') return 'cannot print the time of a date, which has none';
    // Node versions disagree on these spaces.
    const print = skeletonFormat({ options, hasTime }, (text) => text.replace(/[\u202f\u2009]/g, ' ')).moment;
    return {
      result: SCALARS.string,
      run([value], environment) {
        environment.spend(DATE_FORMAT_STEPS);
        const given = kind === 'unknown' && typeof value === 'number' ? new Date(value) : value;
        const moment = momentOf(given, kind, 'date', environment);
        if (moment?.isDate && hasTime) return unfit('date', 'a time', 'a date', environment);
        return moment && print(moment, environment.formats.locale);
      },
    };
  },
};

export const subtraction = (name: string): BuiltIn => ({
  parameters: [NUMBER, { noun: 'an integer', kinds: ['integer'] }],
  bind: ([shape]) => ({
    result: shape.kind === 'unknown' ? { ...SCALARS.number, optional: true } : shape,
    run([given, amount]: readonly [unknown, number | bigint], environment) {
      const value = asNumber(given);
      if (value === undefined) return undefined;
      if (!isCount(value)) return unfit(name, NUMBER.noun, describeValue(value), environment);
      return typeof value === 'bigint' ? value - BigInt(amount) : value - Number(amount);
    },
  }),
});

const SELECTOR: Parameter = {
  noun: 'a string, a boolean or a number',
  kinds: [...TEXT.kinds, 'boolean', ...NUMBER.kinds],
};

function membership(holds: boolean): BuiltIn {
  return {
    parameters: [SELECTOR, TEXT],
    required: 1,
    variadic: true,
    bind([shape], [, ...literals]) {
      const keys = new Set(literals);
      const known = shape.kind === 'enum' ? shape.members : shape.kind === 'boolean' ? ['true', 'false'] : undefined;
      if (holds && known && !keys.has(undefined) && !known.some((member) => keys.has(member))) {
        const hint = suggest(String(literals[0]), known) ?? `it is one of ${known.join(', ')}`;
        return `is given "${literals[0]}", which the value can never be; ${hint}`;
      }
      return {
        result: SCALARS.boolean,
        run: ([value]) => keys.has(value === undefined || typeof value === 'object' ? value : String(value)) === holds,
      };
    },
  };
}

const SYNTAX_FORMATS: Readonly<Record<string, BuiltIn>> = { '@number': number, '@date': date };

export const SYNTAX_FUNCTIONS: Readonly<Record<string, BuiltIn>> = {
  ...SYNTAX_FORMATS,
  '@count': /* @__PURE__ */ subtraction('count'),
  '@select': /* @__PURE__ */ membership(true),
  '@selectOther': /* @__PURE__ */ membership(false),
};

/** Whether a built-in function writes a number or a time in the locale's way. */
export function isFormatter(name: string): boolean {
  return Object.hasOwn(FORMAT_FUNCTIONS, name) || Object.hasOwn(SYNTAX_FORMATS, name);
}
