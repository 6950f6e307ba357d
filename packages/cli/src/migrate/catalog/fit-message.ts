/** Fits one message to the phrase that it joins, or says why it does not fit. */
import { type Message, mapPieces, OWN_FORMAT, piecesOf, Unconvertible, variablesOf } from './message.js';

/** A team's `formatDate` takes other arguments than a catalog's format gives, so the two must be two functions. */
export function withOwnFormatsApart(message: Message, helpers: ReadonlySet<string>): Message {
  const free = (name: string): string => (helpers.has(name) ? free(`${name}InPhrase`) : name);
  return mapPieces(message, (piece) => [
    piece.kind === 'value' ? { ...piece, expression: piece.expression.replace(OWN_FORMAT, free) } : piece,
  ]);
}

/** A later call may yet pass the variable. */
export class UnknownVariable extends Unconvertible {}

export function checkPlaceholders(message: Message, allowed: ReadonlySet<string>): void {
  const unknown = [...variablesOf(message)].find((name) => name !== '' && !allowed.has(name));
  if (unknown) throw new UnknownVariable(`it reads "${unknown}", which the original lacks`);
  for (const piece of piecesOf(message)) {
    if (piece.kind !== 'text') continue;
    const stray = [...piece.text.matchAll(/\{\s*(\w+)\s*\}|%(?:\d\$)?[sd]\b/g)].find(
      ([, name]) => name === undefined || allowed.has(name),
    );
    if (stray) throw new Unconvertible(`"${stray[0]}" would print as it is`);
  }
}

/**
 * A nested text that is not translated joins a phrase in another language, whose plural rules would give "21 file" in
 * Russian. An exact key means the same everywhere.
 */
export function forAnyLocale(message: Message, locale: string): Message {
  return mapPieces(message, (piece) => {
    if (piece.kind !== 'plural') return [piece];
    const rules = new Intl.PluralRules(locale);
    const isOnlyOne = [0, 1.5, 21, 101].every((count) => rules.select(count) !== 'one');
    const isOrdinal = piece.branches.some(([key]) => key.startsWith('ordinal.'));
    if (isOrdinal || !isOnlyOne || rules.resolvedOptions().pluralCategories.length !== 2)
      throw new Unconvertible(`it includes a text whose plural forms are only in ${locale}`);
    const hasExact = piece.branches.some(([key]) => key === '=1');
    const branches = piece.branches.flatMap(([key, branch]) =>
      /^(zero|two|few|many)$/.test(key) || (key === 'one' && hasExact)
        ? []
        : [[key === 'one' ? '=1' : key, branch] as const],
    );
    return branches.length > 1 ? [{ ...piece, branches }] : (branches[0]?.[1] ?? []);
  });
}
