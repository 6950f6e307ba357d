/** Whole numbers below a bound, at random and the same in every run. */
export function draws(): (below: number) => number {
  let state = 1;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}
