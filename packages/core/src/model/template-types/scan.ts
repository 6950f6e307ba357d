/** Walks the tags of one text, as `check/nodes.ts` does, up to the first problem. */
import type { ListType, ObjectType, ScalarType } from '../data-types.js';
import type { ReadCall } from './arguments.js';
import type { Arguments, Bind, Scopes } from './names.js';
import type { ShapeOf, Unsure } from './shapes.js';
import type { Computed, NamesIn, ReadTag } from './tags.js';
import type { IsLiteral, Rounds, Trim } from './text.js';

/** Tags past this many, and from a section this deep, are left to `build()`. */
type MostTags = 500;
type MostScopes = 33;

/** A sentence on the first unknown name in the text, or `never`. */
export type ProblemIn<Text, Data> = ProblemWithin<Text, [Data]>;

export type ProblemWithin<Text, Open> = Text extends string
  ? IsLiteral<Text> extends true
    ? Scan<Text, Open, []>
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

/** A union of `[name, scopes]`: each partial that the text includes, and what it sees there. */
export type CallsIn<Text, Open> = Text extends `${string}>${string}`
  ? IsLiteral<Text> extends true
    ? Collect<Text, Open, never, []>
    : never
  : never;

type Collect<Text, State, Found, Done extends Rounds> = State extends Scopes
  ? Done['length'] extends MostTags
    ? Found
    : Text extends `${string}{{${infer Inside}}}${infer Rest}`
      ? Collect<
          Rest,
          Step<ReadTag<Inside>, State, Rest extends `}${string}` ? true : false>,
          Found | CallAt<ReadTag<Inside>, State>,
          [...Done, 0]
        >
      : Found
  : Found;

type CallAt<Tag, Open extends Scopes> = Tag extends ['>', infer Call] | ['#', `>${infer Call}`]
  ? ReadCall<Trim<Call>> extends [infer Name, infer Pairs]
    ? [Name, [Pairs] extends [never] ? Open : [ScopeOfArguments<Pairs, Open>, ...Open]]
    : never
  : never;

type ScopeOfArguments<Pairs, Open extends Scopes> = [Pairs] extends [[string, string]]
  ? Arguments & ObjectType<{ [Pair in Pairs as Pair[0]]: ArgumentOf<Pair[1], Open> }>
  : Unsure;

type ArgumentOf<Content, Open extends Scopes> = Content extends '' | `${number}` | `${boolean}`
  ? Unsure
  : ValueOf<Content, Open>;

/** The message on an argument of the call, or else `Next`. */
type AfterCall<Call, Open extends Scopes, Next> =
  ReadCall<Call> extends [unknown, infer Pairs]
    ? Extract<Pairs extends [unknown, infer Content] ? ArgumentOf<Content, Open> : never, string> extends infer Message
      ? [Message] extends [never]
        ? Next
        : Message
      : never
    : Next;

/** `{{#>name}}` gives a partial content, which sees the caller's names, unless the data has a `>name`. */
type Section<Sigil, Content, Open extends Scopes> = [Sigil, Content] extends ['#', `>${infer Call}`]
  ? Bind<Content, Open> extends string
    ? AfterCall<Trim<Call>, Open, Enter<'^', Unsure, Open>>
    : Enter<Sigil, Bind<Content, Open>, Open>
  : Enter<Sigil, ValueOf<Content, Open>, Open>;

type Step<Tag, Open extends Scopes, HasThirdBrace> = Tag extends [infer Sigil, infer Content]
  ? Sigil extends 'skip'
    ? Open
    : Sigil extends '>'
      ? AfterCall<Content, Open, Open>
      : Sigil extends '/'
        ? Close<Open>
        : [Sigil, HasThirdBrace] extends ['stop', boolean] | ['{', false]
          ? undefined
          : Section<Sigil, Content, Open>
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
