/** Reads the inside of one tag, as `syntax/outline.ts` and `syntax/expression.ts` do. */
import type { Rounds, Trim } from './text.js';

/** A sigil and the content after it. `stop` is a tag after which nothing is sure: new delimiters, or bad syntax. */
export type ReadTag<Inside> = Inside extends `/${string}` ? ['/', ''] : SplitSigil<Trim<Inside>>;

type SplitSigil<Tag> = Tag extends `!${string}`
  ? ['skip', '']
  : Tag extends `>${infer Call}`
    ? ['>', Trim<Call>]
    : Tag extends '' | `=${string}`
      ? ['stop', '']
      : Tag extends `${infer Sigil extends '#' | '^' | '/' | '&' | '{'}${infer Content}`
        ? WithContent<Sigil, Trim<Content>>
        : WithContent<'&', Tag>;

/** Outside quotes, opening braces mean that this tag was never closed. */
type WithContent<Sigil, Content> = Content extends `${string}${Quote}${string}`
  ? [Sigil, Content]
  : Content extends '' | `${string}{{${string}`
    ? ['stop', '']
    : [Sigil, Content];

/** Content that is more than a plain name. */
export type Computed = `${string}${'|' | '('}${string}` | `${Quote}${string}`;

export type Quote = '"' | "'";

/** The names that a pipe or a call reads. A plain head is split off, as the rest recurs and the compiler caches it. */
export type NamesIn<Content> = Content extends `${infer First}|${infer Rest}`
  ? First extends `${string}${'(' | Quote}${string}`
    ? Walk<Content>
    : NameOf<First, true> | Walk<Rest, '', false>
  : Walk<Content>;

/**
 * Goes a character at a time. `Word` is the text since the last mark, and `IsOperand` is false where
 * that names a function or a member of a result.
 */
type Walk<
  Text,
  Word extends string = '',
  IsOperand = true,
  Found = never,
  Done extends Rounds = [],
> = Done['length'] extends 300
  ? Found
  : Text extends `${infer Next}${infer Rest}`
    ? Next extends Quote
      ? Walk<AfterQuoted<Rest, Next>, '', false, Found, [...Done, 0]>
      : Next extends '('
        ? Walk<Rest, '', true, Found, [...Done, 0]>
        : Next extends '|' | ')' | ','
          ? Walk<Rest, '', Next extends ',' ? true : false, Found | NameOf<Word, IsOperand>, [...Done, 0]>
          : Walk<Rest, `${Word}${Next}`, IsOperand, Found, [...Done, 0]>
    : Found | NameOf<Word, IsOperand>;

/** Empty where the closing quote may be an escaped one. */
type AfterQuoted<Text, Mark extends string> = Text extends `${infer Quoted}${Mark}${infer Rest}`
  ? Quoted extends `${string}\\`
    ? ''
    : Rest
  : '';

type NameOf<Word, IsOperand> = IsOperand extends true ? Exclude<Trim<Word>, '' | `${number}` | `${boolean}`> : never;
