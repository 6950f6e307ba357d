/** The sentences that the compiler shows. It would escape double quotes, so names stand in single ones. */
import type { Rounds } from './text.js';

export type NoSuchName<Name extends string, Known> = `Unknown variable '${Name}'.${Offer<'Known here', Name, Known>}`;

export type NoSuchMember<
  Owner extends string,
  Path extends string,
  Known,
> = `Unknown variable '${Owner}.${Path}': '${Owner}' has no '${Path}'.${Offer<'It has', Path, Known>}`;

export type NotInOriginal<
  Noun extends string,
  Name extends string,
  Known,
> = `The original has no ${Noun} '${Name}'.${Offer<'It has', Name, Known>}`;

/** A long list is cut, so names that start like the unknown one come first. */
type Offer<Lead extends string, Name, Known> = [Known] extends [never]
  ? ''
  : ` ${Lead}: ${List<Extract<Known, Alike<Name>>, Exclude<Known, Alike<Name>>>}.`;

type Alike<Name> = Name extends `${infer Initial}${string}`
  ? `${Uppercase<Initial> | Lowercase<Initial>}${string}`
  : never;

type List<First, Then, Text extends string = '', Done extends Rounds = []> = [First] extends [never]
  ? [Then] extends [never]
    ? Text
    : List<Then, never, Text, Done>
  : Done['length'] extends 12
    ? `${Text} and more`
    : LastOf<First> extends infer Name extends string
      ? List<Exclude<First, Name>, Then, Text extends '' ? Name : `${Text}, ${Name}`, [...Done, 0]>
      : Text;

/** One member of a union: inference from overloads takes the last. */
type LastOf<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  overloads: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;
