/** Reads the name and the arguments of a partial's tag. */
import type { Quote } from './tags.js';
import type { Rounds, Trim } from './text.js';

/** The partial's name and a union of `[argument, expression]`, or `undefined` for arguments that cannot be read. */
export type ReadCall<Content> = Content extends `${string}=${string}` ? ReadSpaced<OneLine<Content>> : [Content, never];

type ReadSpaced<Content> = Content extends `${infer Name} ${infer Rest}`
  ? [Name, Rest extends `${string}${'\\' | '.='}${string}` ? undefined : Pairs<Unquoted<Rest>>]
  : [Content, never];

type OneLine<Text> = Spaced<Spaced<Spaced<Text, '\n'>, '\r'>, '\t'>;

type Spaced<Text, Mark extends string, Done extends Rounds = []> = Text extends `${infer Start}${Mark}${infer Rest}`
  ? Done['length'] extends 100
    ? ''
    : Spaced<`${Start} ${Rest}`, Mark, [...Done, 0]>
  : Text & string;

/** With a number for each quoted text, which reads no name either. */
type Unquoted<Text, Read extends string = '', Done extends Rounds = []> = Text extends `${string}${Quote}${string}`
  ? Done['length'] extends 300
    ? undefined
    : Text extends `${infer Next}${infer Rest}`
      ? Next extends Quote
        ? Rest extends `${string}${Next}${infer After}`
          ? Unquoted<After, `${Read}0`, [...Done, 0]>
          : undefined
        : Unquoted<Rest, `${Read}${Next}`, [...Done, 0]>
      : never
  : `${Read}${Text & string}`;

/** Between two equals signs stand one argument's value and the next one's name. */
type Pairs<Text, Found = never> = Text extends `${infer Name}=${infer Rest}`
  ? Rest extends `${infer Between}=${infer Others}`
    ? SplitLastWord<Trim<Between>> extends [infer Value, infer Next extends string]
      ? Pairs<`${Next}=${Others}`, Found | [Trim<Name>, Trim<Value>]>
      : undefined
    : Found | [Trim<Name>, Trim<Rest>]
  : undefined;

type SplitLastWord<Text, Before extends string = ''> = Text extends `${infer Word} ${infer Rest}`
  ? SplitLastWord<Rest, `${Before} ${Word}`>
  : [Before, Text];
