/** Walks the tags of one text, as `check/nodes.ts` does, up to the first problem. */
import type { ListType, ScalarType } from '../data-types.js';
import type { Bind, Scopes } from './names.js';
import type { ShapeOf, Unsure } from './shapes.js';
import type { Computed, NamesIn, ReadTag } from './tags.js';
import type { IsLiteral, Rounds } from './text.js';

/** Tags past this many, and from a section this deep, are left to `build()`. */
type MostTags = 500;
type MostScopes = 33;

/** A sentence on the first unknown name in the text, or `never`. */
export type ProblemIn<Text, Data> = Text extends string
  ? IsLiteral<Text> extends true
    ? Scan<Text, [Data], []>
    : never
  : never;

/** The state is the open scopes; a message or `undefined` ends the walk. */
type Scan<Text, State, Done extends Rounds> = State extends Scopes
  ? Done['length'] extends MostTags
    ? never
    : Text extends `${string}{{${infer Inside}}}${infer Rest}`
      ? Scan<Rest, Step<ReadTag<Inside>, State, Rest extends `}${string}` ? true : false>, [...Done, 0]>
      : never
  : Extract<State, string>;

type Step<Tag, Open extends Scopes, HasThirdBrace> = Tag extends [infer Sigil, infer Content]
  ? Sigil extends 'skip'
    ? Open
    : Sigil extends '/'
      ? Close<Open>
      : [Sigil, HasThirdBrace] extends ['stop', boolean] | ['{', false]
        ? undefined
        : Enter<Sigil, ValueOf<Content, Open>, Open>
  : undefined;

/** The result of any function is unsure, since an installed one may take the name of a built-in. */
type ValueOf<Content, Open extends Scopes> = Content extends Computed
  ? MessageOrUnsure<Extract<Bind<NamesIn<Content>, Open>, string>>
  : Bind<Content, Open>;

type MessageOrUnsure<Message> = [Message] extends [never] ? Unsure : Message;

/** A section that opens no scope repeats the innermost one, so that every end tag closes one. */
type Enter<Sigil, Value, Open extends Scopes> = Value extends string
  ? Value
  : Sigil extends '#' | '^'
    ? Open['length'] extends MostScopes
      ? undefined
      : [Sigil extends '#' ? ScopeOf<Value, Open[0]> : Open[0], ...Open]
    : Open;

type ScopeOf<Value, Innermost> =
  Value extends ScalarType<'boolean'> ? Innermost : Value extends ListType<infer Item> ? ShapeOf<Item> : Value;

type Close<Open> = Open extends readonly [unknown, ...infer Outer extends [unknown, ...unknown[]]] ? Outer : undefined;
