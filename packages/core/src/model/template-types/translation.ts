/** Checks a translation against what the type of its original keeps. */
import type { InferenceSite, Problems, Verdict } from './fields.js';
import type { NotInOriginal } from './messages.js';
import type { PhraseProblems } from './phrases.js';
import type { ShapeOfFields } from './shapes.js';

interface Original {
  readonly data: unknown;
  readonly targetFields: unknown;
  readonly fields: unknown;
  readonly phrases: unknown;
  readonly isMustache: boolean;
}

export type TranslatedFields<Texts, Known> =
  InferenceSite<Texts> | Verdict<Texts, Known extends Original ? FieldProblems<Texts, Known> : unknown, never>;

type FieldProblems<Texts, Known extends Original> = WithStrays<
  'field',
  Texts,
  [Known['targetFields']] extends [never] ? string : keyof Known['fields'] | Known['targetFields'],
  `${string}.${Known['targetFields'] & string}`,
  Known['isMustache'] extends true ? Problems<Texts, ShapeOfFields<Known['data']>, Known['targetFields']> : unknown
>;

export type TranslatedPhrases<Phrases, Texts, Known> =
  | InferenceSite<Phrases>
  | Verdict<
      Phrases,
      Known extends Original ? OwnPhraseProblems<Phrases, Texts, Known> : unknown,
      Exclude<PhraseNames<Known>, keyof Phrases>
    >;

type OwnPhraseProblems<Phrases, Texts, Known extends Original> = WithStrays<
  'phrase',
  Phrases,
  Known['phrases'],
  never,
  Known['isMustache'] extends true
    ? PhraseProblems<Phrases, Omit<Known['fields'], keyof Texts> & Texts, Known['data']>
    : unknown
>;

/** The phrases that a translation is sure to need. */
type PhraseNames<Known> = Known extends Original
  ? string extends Known['phrases']
    ? never
    : Known['phrases'] & string
  : never;

/** Demands the key `phrases` where the original has some. */
export type WithPhrases<Known> = {
  [optional: string]: unknown;
  required: { readonly phrases: unknown };
}[[PhraseNames<Known>] extends [never] ? string : 'required'];

/** `Messages`, and one for each text whose name the original lacks. */
type WithStrays<Noun extends string, Texts, Names, Patterns, Messages> = string extends keyof Texts
  ? unknown
  : {
      [Name in keyof Texts]-?: Name extends Names | Patterns | number
        ? Messages[Name & keyof Messages]
        : NotInOriginal<Noun, Name & string, Names>;
    };
