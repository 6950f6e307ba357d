import { DateTime } from 'luxon';
import { inRange, isDate, isoOfMoment, parseIso, type ZonedMoment } from '../format/moment.js';
import { fixedZone } from '../format/zone.js';
import { DATE_FORMAT_STEPS, type DefinitionOf, PARSE_STEPS } from './definition.js';
import { libraryMillis } from './library-times.js';
import { momentPrinting } from './moment-facets.js';

/** Held as milliseconds since 1970. */
export const instantType: DefinitionOf<'instant', number> = {
  noun: 'an instant',
  expected:
    'an instant: a valid Date, a Luxon DateTime, or ISO text with an offset (or an exact time of Temporal, dayjs or moment)',
  read: readInstant,
  recognise: readInstant,
  narrows: 'string',
  readSteps: PARSE_STEPS,
  sample: '2025-09-24T15:30:00Z',
  ...momentPrinting<number>(
    (facet) => (millis, context) => facet(millis, context.zone, context),
    (millis) => isoOfMoment({ millis, zone: fixedZone(0) }),
  ),
  formatSteps: DATE_FORMAT_STEPS,
  isAlwaysTrue: true,
  comparison: { family: 'instant', ordered: true },
  alsoTakes: ['dateTime'],
  publish: (held: number | ZonedMoment) => new Date(typeof held === 'number' ? held : held.millis),
};

/** Epoch milliseconds of a `Date`, an exact time of Temporal, Luxon, dayjs or moment, or ISO text with an offset. */
export function readInstant(input: unknown): number | undefined {
  if (typeof input === 'string') return parseIso(input)?.millis;
  if (isDate(input)) return inRange(input.getTime());
  return DateTime.isDateTime(input) ? inRange(input.toMillis()) : libraryMillis(input);
}
