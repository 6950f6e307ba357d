/** Stored templates are untrusted, and rules times elements is quadratic, so the work is bounded by the text's length. */
export type Spend = (steps?: number) => void;

/** Thrown where a template is better sent as it was written. */
export class CannotInline extends Error {}

export function budgetFor(length: number): Spend {
  let left = 1_000_000 + 20 * length;
  return (steps = 1) => {
    left -= steps;
    if (left < 0) throw new CannotInline('too much work');
  };
}
