/** Checks a template's `fields` against its source and targets. */
import type { Document } from '../document.js';
import type { DocumentData } from '../document-data.js';
import type { ProblemIn } from './scan.js';
import type { ShapeOfFields } from './shapes.js';

/**
 * `Texts` itself if nothing is wrong. Otherwise a type that `Texts` does not fit, in which a faulty field's type
 * is the sentence that says why.
 */
export type CheckedFields<Texts, Data extends DocumentData, Targets extends readonly Document[], GivenSyntax> =
  | InferenceSite<Texts>
  | Verdict<
      Texts,
      [GivenSyntax] extends [undefined]
        ? Problems<Texts, ShapeOfFields<Data['fields']>, NamesOf<Targets[number]>>
        : unknown,
      Missing<Texts, RequiredBy<Targets>>
    >;

/** Always `never`, but the compiler infers `Texts` from it, as it cannot from a verdict. */
export type InferenceSite<Texts> = [Texts] extends [unknown] ? never : Texts;

/**
 * In a generic function the key cannot be worked out. The compiler then takes the widest that it could be,
 * `string`, and the template passes. A plain conditional type would refuse it.
 */
export type Verdict<Texts, Messages, Lacking extends PropertyKey> = {
  [sound: string]: Texts | Demanded<Texts, Messages, Lacking>;
  faulty: Demanded<Texts, Messages, Lacking>;
}[[Messages[keyof Messages] | Lacking] extends [never] ? string : 'faulty'];

type Demanded<Texts, Messages, Lacking extends PropertyKey> = {
  [Name in keyof Texts | Lacking]: Name extends Lacking
    ? string
    : [Messages[Name & keyof Messages]] extends [never]
      ? Texts[Name & keyof Texts]
      : Messages[Name & keyof Messages];
} & {};

/** A field that no target has is never rendered, so `build()` only warns of it. */
export type Problems<Texts, Data, Rendered> = {
  [Name in keyof Texts]-?: Name extends Rendered | `${string}.${Rendered & string}`
    ? ProblemIn<Texts[Name], Data>
    : never;
};

export type NamesOf<Target extends Document> = Target extends unknown
  ? string extends keyof Target['fields']
    ? never
    : keyof Target['fields'] | FurtherNames<Target>
  : never;

type FurtherNames<Target> = Target extends { readonly conversion: { readonly fields: infer Fields } }
  ? keyof Fields
  : never;

/** Those that a conversion lets a template write under another name, or leave out. */
type Spared<Target> = Target extends {
  readonly conversion: { readonly fills?: infer Fills; readonly derives?: infer Derives };
}
  ? NonNullable<Fills>[keyof NonNullable<Fills>] | (Derives extends readonly (infer Name)[] ? Name : never)
  : never;

/** Where a target is one of several documents, only what all of them require is sure to be needed. */
type RequiredBy<Targets> = [Targets] extends [readonly [infer First, ...infer Rest]]
  ? RequiredOf<First> | RequiredBy<Rest>
  : [Targets] extends [readonly (infer Each)[]]
    ? RequiredOf<Each>
    : never;

type RequiredOf<Target> = [Target] extends [never]
  ? never
  : [Target] extends [Document]
    ? Exclude<RequiredAmong<Target['fields'], keyof Target['fields']>, Spared<Target>>
    : never;

type RequiredAmong<Fields, Name extends keyof Fields> = string extends Name
  ? never
  : Name extends unknown
    ? [Fields[Name]] extends [{ readonly optional: false }]
      ? Name
      : never
    : never;

/** The types do not hold a document's name, so `push.body` counts as a `body` for any target. */
type Missing<Texts, Name extends PropertyKey> = Name extends unknown
  ? true extends MayHold<Texts, Name | Extract<keyof Texts, `${string}.${Name & string}`>>
    ? never
    : Name
  : never;

type MayHold<Texts, Name> = Texts extends unknown
  ? Name extends keyof Texts
    ? [Texts[Name]] extends [undefined]
      ? 0 extends 1 & Texts[Name]
        ? true
        : false
      : true
    : false
  : never;
