/**
 * Decides where each declaration goes, so that every contest has the winner that it had. A `style` attribute beats any
 * rule that is not `!important`. So a rule that stays and must win is made `!important`, and where that would make
 * it win a contest that it lost, what it must beat is not inlined.
 */
import { CannotInline, type Spend } from './budget.js';
import { overlaps } from './properties.js';
import type { Declaration } from './read-css.js';

/** One selector of a rule. */
export interface Origin {
  readonly specificity: number;
  /** Whether it is still in the style sheet afterwards. */
  stays: boolean;
}

/** A declaration that may apply to an element. */
export interface Entry {
  readonly declaration: Declaration;
  /** None for the element's own `style`. */
  readonly origin: Origin | undefined;
  /** The place of its rule among all. */
  readonly order: number;
  readonly isCertain: boolean;
  isInline: boolean;
  isImportantInline: boolean;
}

const rankOf = ({ declaration, origin }: Entry): number => (declaration.isImportant ? 2 : 0) + (origin ? 0 : 1);
const bySelector = (a: Entry, b: Entry): number =>
  (a.origin?.specificity ?? 0) - (b.origin?.specificity ?? 0) || a.order - b.order;

/** Sorts each element's entries, weakest first, and settles them. Gives the declarations of rules to make `!important`. */
export function settle(elements: readonly Entry[][], canPromote: boolean, spend: Spend): ReadonlySet<Declaration> {
  const all = elements.flat();
  // Properties are compared in pairs.
  const properties = [...new Set(all.map((entry) => entry.declaration.property))];
  if (properties.length > 300 || properties.some((name) => name.length > 100))
    throw new CannotInline('too many properties');
  const contests: (readonly [loser: Entry, winner: Entry])[] = [];
  for (const entries of elements) {
    entries.sort((a, b) => rankOf(a) - rankOf(b) || bySelector(a, b));
    spend((entries.length * entries.length) >> 2);
    for (const [place, winner] of entries.entries()) {
      for (let at = 0, loser = entries[0]; loser && at < place; loser = entries[++at]) {
        if (overlaps(loser.declaration.property, winner.declaration.property)) contests.push([loser, winner]);
      }
    }
  }
  const stayed = new Set(all.filter((entry) => entry.origin?.stays).map((entry) => entry.origin));
  // Each attempt that fails bars one more property from being made important, and with all barred none fails.
  const barred = new Set<string>();
  for (;;) {
    spend(all.length);
    for (const entry of all) {
      entry.isInline = entry.isCertain;
      entry.isImportantInline = !entry.origin && entry.declaration.isImportant;
      if (entry.origin) entry.origin.stays = stayed.has(entry.origin);
    }
    const promoted = new Set<Declaration>();
    const mayPromote = ({ end, property }: Declaration): boolean =>
      canPromote && end !== undefined && !barred.has(property);
    const failed = attempt(contests, promoted, mayPromote, spend);
    if (failed === undefined) return promoted;
    // What was made important for another's sake fails for that other too.
    const before = barred.size;
    for (const { property } of promoted) if (overlaps(property, failed)) barred.add(property);
    if (barred.size === before) canPromote = false;
  }
}

/** Gives the property for which no place was found, if any. */
function attempt(
  contests: readonly (readonly [Entry, Entry])[],
  promoted: Set<Declaration>,
  mayPromote: (declaration: Declaration) => boolean,
  spend: Spend,
): string | undefined {
  const isImportant = ({ declaration }: Entry): boolean => declaration.isImportant || promoted.has(declaration);
  for (let isChanged = true; isChanged; ) {
    spend(contests.length);
    isChanged = false;
    for (const [loser, winner] of contests) {
      const isStrongInSheet = loser.origin?.stays === true && isImportant(loser);
      const { property } = loser.declaration;
      if (winner.isInline) {
        if (winner.isImportantInline || !(isStrongInSheet || (loser.isInline && loser.isImportantInline))) continue;
        if (!winner.origin && winner.declaration.end === undefined) return property;
        winner.isImportantInline = true;
      } else if (loser.isInline && (loser.isImportantInline || !isImportant(winner))) {
        if (!loser.isImportantInline && mayPromote(winner.declaration)) promoted.add(winner.declaration);
        else if (!loser.origin) return property;
        else [loser.isInline, loser.origin.stays] = [false, true];
      } else if (isStrongInSheet && !isImportant(winner)) {
        if (!mayPromote(winner.declaration)) return property;
        promoted.add(winner.declaration);
      } else if (isStrongInSheet && bySelector(loser, winner) > 0) return property;
      else if (isStrongInSheet && isOutOfOrder(loser, winner)) return property;
      else continue;
      isChanged = true;
    }
  }
  return undefined;
}

/** Within one rule, the later of two important declarations wins. */
function isOutOfOrder(loser: Entry, winner: Entry): boolean {
  return bySelector(loser, winner) === 0 && (loser.declaration.end ?? 0) > (winner.declaration.end ?? 0);
}
