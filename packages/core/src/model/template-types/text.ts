/** Steps on literal text. Each loop is bounded, as the compiler gives up with an error after 1,000 rounds. */

/** One entry for each round that a loop has made. */
export type Rounds = readonly 0[];

/** What `\s` matches. */
type Space =
  | (' ' | '\n' | '\r' | '\t' | '\v' | '\f' | '\u00a0' | '\u1680' | '\u2028' | '\u2029' | '\u202f' | '\u205f')
  | ('\u2000' | '\u2001' | '\u2002' | '\u2003' | '\u2004' | '\u2005' | '\u2006' | '\u2007' | '\u2008' | '\u2009')
  | ('\u200a' | '\u3000' | '\ufeff');

/** Without the white space around it. Empty if there is too much of that to remove. */
export type Trim<Text, Done extends Rounds = []> = Text extends `${Space}${string}` | `${string}${Space}`
  ? Done['length'] extends 200
    ? ''
    : Trim<TrimOne<Text>, [...Done, 0]>
  : Text;

type TrimOne<Text> = Text extends `${Space}${infer Rest}` ? Rest : Text extends `${infer Rest}${Space}` ? Rest : Text;

/** False for `string` and for a pattern such as `Hello ${string}`, whose gaps may hold any tag. */
export type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, 0> ? false : true;

/** The first name of a dotted path. */
export type Head<Path> = Path extends `${infer Name}.${string}` ? Name : Path;
