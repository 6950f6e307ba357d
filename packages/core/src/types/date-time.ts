import { DateTime } from 'luxon';
import { inRange, isoOfMoment, parseIso, type ZonedMoment } from '../format/moment.js';
import { fixedZone, zoneNamed } from '../format/zone.js';
import { DATE_FORMAT_STEPS, type DefinitionOf, PARSE_STEPS } from './definition.js';
import { libraryMoment } from './library-times.js';
import { momentPrinting } from './moment-facets.js';

export const dateTimeType: DefinitionOf<'dateTime', ZonedMoment> = {
  noun: 'a date and time',
  expected: 'a Luxon DateTime, or ISO text with an offset (or a Temporal.ZonedDateTime, or a dayjs or moment object)',
  read: readDateTime,
  narrows: 'string',
  readSteps: PARSE_STEPS,
  sample: '2025-09-24T15:30:00-04:00',
  ...momentPrinting<ZonedMoment>(
    (facet) => (moment, context) => facet(moment.millis, moment.zone, context),
    isoOfMoment,
  ),
  formatSteps: DATE_FORMAT_STEPS,
  comparison: { family: 'instant', ordered: true, key: (moment) => moment.millis },
  publish: (moment) => isoOfMoment(moment),
};

export function readDateTime(input: unknown): ZonedMoment | undefined {
  if (typeof input === 'string') return parseIso(input);
  if (!DateTime.isDateTime(input)) return libraryMoment(input);
  const millis = inRange(input.toMillis());
  if (millis === undefined) return undefined;
  return { millis, zone: zoneNamed(input.zoneName ?? '') ?? fixedZone(input.offset) };
}
