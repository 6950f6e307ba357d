import { memoPool } from '../cache/memoize.js';
import { DAY } from './calendar.js';

/** A day's one answer, or the way to find it on a day with a change. */
type Day<Answer> = Answer | ((millis: number) => Answer);

/** Days are kept in pages of 64, which takes far less memory than an entry for each. */
const PAGE_BITS = 6;
const PAGE_SIZE = 64;
const rememberPage = /* @__PURE__ */ memoPool(4096);

/**
 * A quick equal of `plain`, which tells a fact of a zone at an instant, such as its offset. It rests on two traits of
 * the time zone database: changes fall on whole seconds, and none is undone within a day.
 */
export function byDay<Answer extends number | string>(plain: (millis: number) => Answer): (millis: number) => Answer {
  const pageOf = rememberPage((_page: number) => new Array<Day<Answer> | undefined>(PAGE_SIZE));
  // A message tends to ask about one instant several times.
  let lastDay: number | undefined;
  let known: Day<Answer> = plain;
  return (millis) => {
    const day = Math.floor(millis / DAY) | 0;
    if (day !== lastDay) {
      const page = pageOf(day >> PAGE_BITS);
      const slot = day & (PAGE_SIZE - 1);
      known = page[slot] ??= survey(plain, day * DAY);
      lastDay = day;
    }
    return typeof known === 'function' ? known(millis) : known;
  };
}

function survey<Answer>(plain: (millis: number) => Answer, midnight: number): Day<Answer> {
  const atSecond = (second: number): Answer => plain(midnight + second * 1000);
  let [low, high] = [0, DAY / 1000 - 1];
  const [before, after] = [atSecond(low), atSecond(high)];
  if (before === after) return before;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    const answer = atSecond(middle);
    if (answer === before) low = middle;
    else if (answer === after) high = middle;
    // A third answer means a second change.
    else return plain;
  }
  const change = midnight + high * 1000;
  return (millis) => (millis < change ? before : after);
}
