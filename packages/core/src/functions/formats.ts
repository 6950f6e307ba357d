/** `format`, `range` and `unit`. What they are to show is a literal, so that it is checked at build. */
import { barberError } from '../diagnostics/error.js';
import { suggest } from '../diagnostics/suggestion.js';
import { DAY } from '../format/calendar.js';
import { describeValue } from '../format/describe-value.js';
import type { ZonedMoment } from '../format/moment.js';
import { parseSkeleton, type Skeleton } from '../format/skeleton.js';
import { skeletonFormat } from '../format/skeleton-format.js';
import { formatUnit, UNIT_WIDTHS, unknownUnitsIn } from '../format/unit-format.js';
import { isCount } from '../format/unknown.js';
import { fixedZone } from '../format/zone.js';
import { type Kind, SCALARS, type Shape } from '../model/shape.js';
import { DATE_FORMAT_STEPS, FORMAT_STEPS } from '../types/definition.js';
import { TYPES } from '../types/table.js';
import { type BuiltIn, type Environment, type Parameter, TEXT } from './built-in.js';

export const MOMENT: Parameter = { noun: 'a date, an instant or a dateTime', kinds: ['date', 'instant', 'dateTime'] };
export const NUMBER: Parameter = { noun: 'a number', kinds: ['number', 'integer'] };
export const LITERAL: Parameter = { ...TEXT, isLiteral: true };

/** A date is its midnight in UTC. */
export interface Moment extends ZonedMoment {
  readonly isDate: boolean;
}

/** For a value of unknown type that turns out not to fit. */
export function unfit(name: string, expected: string, found: string, { lenient }: Environment): undefined {
  if (lenient) return undefined;
  throw barberError('invalid-data', `Expected ${expected} for "${name}", found ${found}`);
}

export function momentOf(value: unknown, kind: Kind, name: string, environment: Environment): Moment | undefined {
  if (value === undefined) return undefined;
  // The kind says how the value is held.
  if (kind === 'dateTime') return { ...(value as ZonedMoment), isDate: false };
  if (kind === 'instant') return { millis: value as number, zone: environment.zone, isDate: false };
  if (kind === 'date') return { millis: (value as number) * DAY, zone: fixedZone(0), isDate: true };
  for (const tried of ['instant', 'dateTime', 'date'] as const) {
    const held = TYPES[tried].recognise?.(value);
    if (held !== undefined) return momentOf(held, tried, name, environment);
  }
  return unfit(name, MOMENT.noun, describeValue(value), environment);
}

function skeletonFor(literal: unknown, shapes: readonly Shape[]): Skeleton | string {
  const skeleton = parseSkeleton(String(literal));
  if (typeof skeleton === 'string') return `cannot use "${literal}": ${skeleton}`;
  return skeleton.hasTime && shapes.some(({ kind }) => kind === 'date')
    ? `cannot use "${literal}" on a date, which has no time or zone`
    : skeleton;
}

const format: BuiltIn = {
  parameters: [MOMENT, LITERAL],
  bind([shape], [, literal]) {
    const skeleton = skeletonFor(literal, [shape]);
    if (typeof skeleton === 'string') return skeleton;
    const print = skeletonFormat(skeleton).moment;
    return {
      result: SCALARS.string,
      run([value], environment) {
        environment.spend(DATE_FORMAT_STEPS);
        const moment = momentOf(value, shape.kind, 'format', environment);
        if (moment?.isDate && skeleton.hasTime) return unfit('format', 'a time', 'a date', environment);
        return moment && print(moment, environment.formats.locale);
      },
    };
  },
};

const DAYS: Skeleton = { options: { dateStyle: 'long' }, hasTime: false };
const TIMES: Skeleton = { options: { dateStyle: 'long', timeStyle: 'short' }, hasTime: true };

const range: BuiltIn = {
  parameters: [MOMENT, MOMENT, LITERAL],
  required: 2,
  bind([first, second = first], [, , literal]) {
    const kinds = [first.kind, second.kind];
    if (kinds.includes('date') && kinds.some((kind) => kind === 'instant' || kind === 'dateTime'))
      return 'takes two dates or two times, found one of each';
    const skeleton = literal === undefined ? undefined : skeletonFor(literal, [first, second]);
    if (typeof skeleton === 'string') return skeleton;
    const [days, times] = [skeletonFormat(skeleton ?? DAYS), skeletonFormat(skeleton ?? TIMES)];
    return {
      result: SCALARS.string,
      run([a, b], environment) {
        environment.spend(3 * DATE_FORMAT_STEPS);
        const start = momentOf(a, first.kind, 'range', environment);
        const end = momentOf(b, second.kind, 'range', environment);
        if (!start || !end) return undefined;
        if (start.isDate !== end.isDate) return unfit('range', 'two dates or two times', 'one of each', environment);
        if (start.isDate && skeleton?.hasTime) return unfit('range', 'times', 'dates', environment);
        return (start.isDate ? days : times).range(start, end, environment.formats.locale);
      },
    };
  },
};

const unit: BuiltIn = {
  parameters: [NUMBER, LITERAL, { ...LITERAL, words: UNIT_WIDTHS }],
  required: 2,
  bind(_, [, name, width = 'short']) {
    const [unknown] = unknownUnitsIn(String(name));
    if (unknown !== undefined) {
      const hint = suggest(unknown, Intl.supportedValuesOf('unit'));
      return `knows no unit "${unknown}"; ${hint ?? 'write one in full, as in "kilometer" or "mile-per-hour"'}`;
    }
    return {
      result: SCALARS.string,
      run([value], environment) {
        if (value === undefined) return undefined;
        if (!isCount(value)) return unfit('unit', NUMBER.noun, describeValue(value), environment);
        environment.spend(4 * FORMAT_STEPS);
        return formatUnit(value, String(name), String(width), environment.formats.locale);
      },
    };
  },
};

export const FORMAT_FUNCTIONS: Readonly<Record<string, BuiltIn>> = { format, range, unit };
