/** Binds a name as `check/names.ts` does: to the innermost declared field, then to a facet of an enclosing value. */
import type { ScalarType } from '../data-types.js';
import type { FieldNames, Follow, HasFacet, MemberNames } from './members.js';
import type { NoSuchName } from './messages.js';
import type { Unsure } from './shapes.js';
import type { Head } from './text.js';

/** The shapes of the enclosing sections, innermost first and the data's last. */
export type Scopes = readonly unknown[];

/** Marks the scope of a partial's arguments, which is not the value of `.`. */
export interface Arguments {
  readonly isArguments: true;
}

/** The shape that the name stands for, or a message. */
export type Bind<Path, All extends Scopes> = Path extends '.'
  ? All[0] extends Arguments
    ? Unsure
    : All[0]
  : Path extends string
    ? BindField<Path, All, All>
    : never;

type BindField<Path extends string, Left, All extends Scopes> = Left extends readonly [infer Scope, ...infer Outer]
  ? Scope extends Unsure
    ? Unsure
    : Head<Path> extends FieldNames<Scope>
      ? Follow<Scope, Path>
      : BindField<Path, Outer, All>
  : BindFacet<Path, All, All>;

type BindFacet<Path extends string, Left, All extends Scopes> = Left extends readonly [infer Scope, ...infer Outer]
  ? HasFacet<Scope, Path> extends true
    ? Follow<Scope, Path>
    : BindFacet<Path, Outer, All>
  : BindUndeclared<Path, All>;

/** Given names are left to `build()`, which knows the themes. */
type BindUndeclared<Path extends string, All extends Scopes> = Path extends '@first' | '@last'
  ? ScalarType<'boolean'>
  : Path extends `@${string}`
    ? Unsure
    : NoSuchName<Head<Path> & string, MemberNames<All[number]>>;
