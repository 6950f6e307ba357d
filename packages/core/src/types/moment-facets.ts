/** How an instant and a dateTime print. They differ only in whose zone they show in. */
import { DAY, HOUR, MINUTE } from '../format/calendar.js';
import type { FormatContext } from '../format/formats.js';
import type { Zone } from '../format/zone.js';
import type { MomentFacet } from '../model/date-facets.js';
import type { Print } from './definition.js';

export const dayOf = (millis: number, zone: Zone): number => Math.floor((millis + zone.offsetAt(millis)) / DAY);

function sinceMidnight(millis: number, zone: Zone): number {
  const wallClock = millis + zone.offsetAt(millis);
  return wallClock - Math.floor(wallClock / DAY) * DAY;
}

type ZonedFacet = (millis: number, zone: Zone, context: FormatContext) => string;

const date: ZonedFacet = (millis, zone, { formats }) => formats.dates.date(dayOf(millis, zone));
const time: ZonedFacet = (millis, zone, { formats }) =>
  formats.dates.time(Math.floor(sinceMidnight(millis, zone) / MINUTE));
const day: ZonedFacet = (millis, zone, context) =>
  context.formats.dates.day(dayOf(millis, zone), dayOf(context.now(), zone));

export function momentPrinting<Held>(
  inZone: (facet: ZonedFacet) => Print<Held>,
  iso: Print<Held>,
): { readonly print: Print<Held>; readonly facets: Record<MomentFacet, Print<Held>> } {
  return {
    print: inZone((millis, zone, context) =>
      context.formats.dates.join(date(millis, zone, context), time(millis, zone, context)),
    ),
    facets: {
      date: inZone(date),
      time: inZone(time),
      casual: inZone((millis, zone, context) => {
        const { dates } = context.formats;
        return dates.join(day(millis, zone, context), dates.hour(Math.floor(sinceMidnight(millis, zone) / HOUR)));
      }),
      day: inZone(day),
      weekday: inZone((millis, zone, { formats }) => formats.dates.weekday(dayOf(millis, zone))),
      relative: inZone((millis, _zone, context) => context.formats.dates.relative(millis - context.now())),
      zone: inZone((millis, zone, { formats }) => formats.dates.zoneName(zone, millis)),
      iso,
    },
  };
}
