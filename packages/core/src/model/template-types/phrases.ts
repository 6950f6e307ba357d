/** Checks each phrase where it is included, with the names that are known there. */
import type { ListType, ObjectType } from '../data-types.js';
import type { InferenceSite, Verdict } from './fields.js';
import type { FieldNames } from './members.js';
import type { Scopes } from './names.js';
import type { CallsIn, ProblemWithin } from './scan.js';
import type { ShapeOf, ShapeOfFields, Unsure } from './shapes.js';
import type { Rounds } from './text.js';

/** `Phrases` itself if nothing is wrong, as for `CheckedFields`. */
export type CheckedPhrases<Phrases, Texts, Fields, GivenSyntax> =
  | InferenceSite<Phrases>
  | Verdict<Phrases, [GivenSyntax] extends [undefined] ? PhraseProblems<Phrases, Texts, Fields> : unknown, never>;

export type PhraseProblems<Phrases, Texts, Fields> = [keyof Phrases] extends [never]
  ? unknown
  : ProblemsAt<Phrases, Reached<CallsIn<Texts[keyof Texts], [ShapeOfFields<Fields>]>, Phrases>, ShapeOfFields<Fields>>;

/** The calls, and those that the called phrases make, eight deep. */
type Reached<Calls, Phrases, Found = never, Done extends Rounds = []> = [Calls] extends [never]
  ? Found
  : Done['length'] extends 8
    ? Found
    : Reached<Exclude<CallsFrom<Calls, Phrases>, Found>, Phrases, Found | Calls, [...Done, 0]>;

type CallsFrom<Call, Phrases> = Call extends [infer Name extends keyof Phrases, infer Open]
  ? CallsIn<Phrases[Name], Open>
  : never;

type ProblemsAt<Phrases, Calls, Data> = {
  [Name in keyof Phrases]-?: ProblemWithin<Phrases[Name], OrAnywhere<ScopesOf<Calls, Name>, Data>>;
};

type ScopesOf<Call, Name> = Call extends [Name, infer Open extends Scopes] ? Open : never;

/** A theme, or a text that the types cannot read, may include a phrase within any section. */
type OrAnywhere<Open, Data> = [Open] extends [never] ? [Data, ObjectType<Record<NamesUnder<Data>, unknown>>] : Open;

type NamesUnder<Shape, Done extends Rounds = []> = Done['length'] extends 8
  ? never
  : Shape extends Unsure
    ? string
    : Shape extends ListType<infer Item>
      ? NamesUnder<ShapeOf<Item>, [...Done, 0]>
      : Shape extends ObjectType<infer Fields>
        ?
            | FieldNames<Shape>
            | { [Name in keyof Fields]-?: NamesUnder<ShapeOf<Fields[Name]>, [...Done, 0]> }[keyof Fields]
        : never;
