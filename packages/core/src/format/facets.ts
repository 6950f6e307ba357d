/**
 * How each type prints, bare and by facet. Values arrive as the readers leave them: `Money`, epoch
 * milliseconds for an instant, a `ZonedMoment`, days since 1970 for a date, a `Period`.
 */
import type { Kind } from '../model/shape.js';
import { DAY, HOUR, MINUTE } from './calendar.js';
import type { Period } from './duration.js';
import type { Reader } from './formats.js';
import { isoOfDay, isoOfMoment, type ZonedMoment } from './moment.js';
import { decimalOf, type Money, withoutZeroFraction } from './money.js';
import { fixedZone, type Zone } from './zone.js';

/** The checker pairs each with a value of its own type; a method's parameter lets them share one table. */
type Facet<Value = unknown> = { print(value: Value, reader: Reader): string }['print'];

interface Printing {
  readonly bare: Facet;
  readonly facets: ReadonlyMap<string, Facet>;
}

function printing<Value>(bare: Facet<Value>, facets: Record<string, Facet<Value>> = {}): Printing {
  return { bare, facets: new Map(Object.entries(facets)) };
}

const dayOf = (millis: number, zone: Zone): number => Math.floor((millis + zone.offsetAt(millis)) / DAY);

function sinceMidnight(millis: number, zone: Zone): number {
  const wallClock = millis + zone.offsetAt(millis);
  return wallClock - Math.floor(wallClock / DAY) * DAY;
}

type ZonedFacet = (millis: number, zone: Zone, reader: Reader) => string;

const date: ZonedFacet = (millis, zone, { formats }) => formats.dates.date(dayOf(millis, zone));
const time: ZonedFacet = (millis, zone, { formats }) =>
  formats.dates.time(Math.floor(sinceMidnight(millis, zone) / MINUTE));
const day: ZonedFacet = (millis, zone, reader) =>
  reader.formats.dates.day(dayOf(millis, zone), dayOf(reader.now(), zone));

function momentPrinting<Value>(inZone: (facet: ZonedFacet) => Facet<Value>, iso: Facet<Value>): Printing {
  return printing(
    inZone((millis, zone, reader) => reader.formats.dates.join(date(millis, zone, reader), time(millis, zone, reader))),
    {
      date: inZone(date),
      time: inZone(time),
      casual: inZone((millis, zone, reader) => {
        const { dates } = reader.formats;
        return dates.join(day(millis, zone, reader), dates.hour(Math.floor(sinceMidnight(millis, zone) / HOUR)));
      }),
      day: inZone(day),
      weekday: inZone((millis, zone, { formats }) => formats.dates.weekday(dayOf(millis, zone))),
      relative: inZone((millis, _zone, reader) => reader.formats.dates.relative(millis - reader.now())),
      zone: inZone((millis, zone, { formats }) => formats.dates.zoneName(zone, millis)),
      iso,
    },
  );
}

const asIs = /* @__PURE__ */ printing(String);
const formatted: Facet<number | bigint> = (value, { formats }) => formats.number(value);
const full: Facet<Money> = (value, { formats }) => formats.money(value);
const longDate: Facet<number> = (value, { formats }) => formats.dates.date(value);

/** Lists and objects do not print, and an unknown value finds its type at render. */
export const PRINTING: { readonly [K in Kind]?: Printing } = /* @__PURE__ */ (() => ({
  string: asIs,
  boolean: asIs,
  enum: asIs,
  url: asIs,
  html: asIs,
  integer: printing<number | bigint>(String, { formatted }),
  number: printing(formatted, { formatted, percent: (value, { formats }) => formats.percent(value) }),
  money: printing(full, {
    full,
    casual: (value, { formats }) => formats.money(withoutZeroFraction(value)),
    code: (value, { formats }) => formats.moneyWithCode(value),
    decimal: decimalOf,
    currency: (value) => value.currency,
  }),
  instant: momentPrinting<number>(
    (facet) => (millis, reader) => facet(millis, reader.zone, reader),
    (millis) => isoOfMoment({ millis, zone: fixedZone(0) }),
  ),
  dateTime: momentPrinting<ZonedMoment>(
    (facet) => (value, reader) => facet(value.millis, value.zone, reader),
    isoOfMoment,
  ),
  date: printing(longDate, {
    date: longDate,
    day: (value, reader) => reader.formats.dates.day(value, dayOf(reader.now(), reader.zone)),
    weekday: (value, { formats }) => formats.dates.weekday(value),
    iso: isoOfDay,
  }),
  duration: printing<Period>((value, { formats }) => formats.duration(value), { iso: (value) => value.iso }),
}))();
