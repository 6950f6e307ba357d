import { memoize } from '../cache/memoize.js';
import { bytesFormat } from './bytes.js';
import { type DateFormats, dateFormats } from './date-format.js';
import { type DurationParts, durationFormat } from './duration.js';
import { fromNowFormat } from './from-now.js';
import { intlLocales } from './locale-tag.js';
import type { Money } from './money.js';
import { moneyFormat } from './money-format.js';
import { numberFormat } from './number-format.js';
import type { Zone } from './zone.js';

/** Every formatter of one locale. Each asks `Intl` when it is first used. */
export interface Formats {
  readonly locale: string;
  readonly dates: DateFormats;
  number(value: number | bigint): string;
  percent(value: number | bigint): string;
  bytes(value: number | bigint): string;
  money(value: Money): string;
  moneyWithCode(value: Money): string;
  duration(value: DurationParts): string;
  fromNow(value: DurationParts): string;
  list(items: readonly string[], type: 'conjunction' | 'disjunction'): string;
}

/** Who a render is for, and when. */
export interface FormatContext {
  /** Set by `casual`, for whoever watches. */
  droppedMinutes?: boolean;
  readonly formats: Formats;
  readonly zone: Zone;
  /** The same instant throughout a render. */
  now(): number;
}

export const formatsOf: (locale: string) => Formats = /* @__PURE__ */ memoize(256, (locale: string): Formats => {
  const locales = intlLocales(locale);
  const listFormat = memoize(2, (type: Intl.ListFormatType) => new Intl.ListFormat(locales, { type }));
  return {
    locale,
    dates: dateFormats(locale),
    number: numberFormat(locale, 'decimal'),
    percent: numberFormat(locale, 'percent'),
    bytes: bytesFormat(locale),
    money: moneyFormat(locale, 'symbol'),
    moneyWithCode: moneyFormat(locale, 'code'),
    duration: durationFormat(locale),
    fromNow: fromNowFormat(locale),
    list: (items, type) => listFormat(type).format(items),
  };
});
