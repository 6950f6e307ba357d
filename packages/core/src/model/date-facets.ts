export type DateFacet = 'date' | 'day' | 'weekday' | 'iso';

/** Of an instant or a dateTime. */
export type MomentFacet = DateFacet | 'time' | 'casual' | 'relative' | 'zone';
