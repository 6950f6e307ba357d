/** How an instant and a dateTime print. They differ only in whose zone they show in. */
import { DAY, MINUTE } from '../format/calendar.js';
import type { FormatContext } from '../format/formats.js';
import type { Zone } from '../format/zone.js';
import type { DayCondition, MomentFacet } from '../model/date-facets.js';
import { dayConditions, dayFacets, dayOf } from './day-facets.js';
import type { Condition, Print } from './definition.js';

function minuteOf(millis: number, zone: Zone): number {
  const wallClock = millis + zone.offsetAt(millis);
  return Math.floor((wallClock - Math.floor(wallClock / DAY) * DAY) / MINUTE);
}

type Zoned<Result> = (millis: number, zone: Zone, context: FormatContext) => Result;

interface MomentPrinting<Held> {
  readonly print: Print<Held>;
  readonly facets: Record<MomentFacet, Print<Held>>;
  readonly conditions: Record<DayCondition, Condition<Held>>;
}

export function momentPrinting<Held>(
  inZone: <Result>(find: Zoned<Result>) => (held: Held, context: FormatContext) => Result,
  iso: Print<Held>,
): MomentPrinting<Held> {
  const day = inZone(dayOf);
  const today = inZone((_millis, zone, context) => dayOf(context.now(), zone));
  const fromToday = (name: 'when' | 'casual'): Print<Held> =>
    inZone((millis, zone, context) => {
      const { dates } = context.formats;
      const minute = minuteOf(millis, zone);
      if (name === 'casual' && dates.casualDropsMinutes(minute)) context.droppedMinutes = true;
      return dates[name](dayOf(millis, zone), minute, dayOf(context.now(), zone));
    });
  return {
    print: inZone((millis, zone, { formats }) =>
      formats.dates.dateAndTime(dayOf(millis, zone), minuteOf(millis, zone)),
    ),
    facets: {
      when: fromToday('when'),
      ...dayFacets(day, today),
      time: inZone((millis, zone, { formats }) => formats.dates.time(minuteOf(millis, zone))),
      casual: fromToday('casual'),
      relative: inZone((millis, _zone, context) => context.formats.dates.relative(millis - context.now())),
      zone: inZone((millis, zone, { formats }) => formats.dates.zoneName(zone, millis)),
      iso,
    },
    conditions: dayConditions(day, today),
  };
}
