/** Stored templates are untrusted, and rules times elements is quadratic, so the work is bounded by the text's length. */
export type Spend = (steps?: number) => void;

/** Thrown where a template is better sent as it was written. */
export class CannotInline extends Error {}

/** What an email of 450 KB gets, which is four times what Gmail shows. */
const MOST_STEPS = 10_000_000;

export function budgetFor(length: number): Spend {
  let left = Math.min(1_000_000 + 20 * length, MOST_STEPS);
  return (steps = 1) => {
    left -= steps;
    if (left < 0) throw new CannotInline('too much work');
  };
}
