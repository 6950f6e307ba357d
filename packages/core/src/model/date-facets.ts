export type DateFacet = 'date' | 'day' | 'onDay' | 'weekday' | 'onWeekday' | 'short' | 'month' | 'year' | 'iso';

/** Of an instant or a dateTime. */
export type MomentFacet = DateFacet | 'when' | 'time' | 'casual' | 'relative' | 'zone';

/** Conditions of a date, an instant or a dateTime. */
export type DayCondition = 'isToday' | 'isTomorrow' | 'isYesterday';
