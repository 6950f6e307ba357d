import fc from 'fast-check';

/** Choices that depend on the seed alone. */
export function chanceOf(seed) {
  const [numbers] = fc.sample(fc.noBias(fc.infiniteStream(fc.nat())), { seed, numRuns: 1 });
  const below = (limit) => numbers.next().value % limit;
  return {
    below,
    oneIn: (odds) => below(odds) === 0,
    pick: (options) => options[below(options.length)],
    some: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make),
  };
}
