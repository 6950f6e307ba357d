/** Lets a document rewrite its templates once, after their names are checked and before their values are encoded. */
import type { DiagnosticCode } from '../diagnostics/diagnostic.js';
import type { DataType } from './data-types.js';
import type { TemplateFunction } from './template-function.js';

/**
 * A stretch of a field, with its layout and partials in place. Change one with a spread, which keeps what it stands for.
 * Any part may be dropped or repeated, but a value and a section must stay in the branches that held them.
 */
export type Part = TextPart | ValuePart | SectionPart | IncludedPart | UrlPart | MappedPart;

export interface TextPart {
  readonly kind: 'text';
  readonly text: string;
}

/** A tag that prints. It is encoded for the place where it ends up. */
export interface ValuePart {
  readonly kind: 'value';
  /** `html` for all that goes out unescaped between HTML tags. Change that to `string` to have it escaped. */
  readonly type: DataType['kind'];
  /** Equal for two values that are computed alike. It starts with `token:` for a theme's token, and is `finished:x` for `@field.x`. */
  readonly identity: string;
  /** What it prints, where the template gives that as a text in quotes. */
  readonly literal?: string;
  /** In HTML, a function's result that may turn out to be a `SafeString`. */
  readonly mayBeMarkup?: boolean;
  /** For a conversion to set on such a value in plain text: what a `SafeString` prints as. By default, its words. */
  readonly mapMarkup?: (html: string) => string;
  /** It stands outside all sections, and would print the same within any. */
  readonly canMove?: boolean;
  /** For a conversion to set on a value that can move, where it means to put it into a section. */
  readonly isMoved?: boolean;
  /** For a conversion to set within a {@link MappedPart.shortcut}: whether that holds for what this prints. */
  readonly fits?: (text: string) => boolean;
}

/** A render takes one of its branches. */
export interface SectionPart {
  readonly kind: 'section';
  /** Whether a render may take a branch more than once. */
  readonly repeats: boolean;
  /** A branch that prints nothing is listed too, so a section with one branch always prints it. */
  readonly branches: readonly (readonly Part[])[];
  /** For a conversion to make a section of its own, with one branch: at each render, what that prints goes through this. */
  readonly map?: (text: string) => string;
}

/** Tells where text came from: the template within its layout, a partial and its like, or the content that one was given. */
export interface IncludedPart {
  readonly kind: 'included';
  readonly role: 'template' | 'partial' | 'phrase' | 'component' | 'content';
  readonly name: string;
  readonly parts: readonly Part[];
}

/** For a conversion to make, in plain text: these parts are one URL, encoded and guarded as in an `href`. */
export interface UrlPart {
  readonly kind: 'url';
  readonly parts: readonly Part[];
  /** As a value's, for the finished URL. */
  readonly fits?: (text: string) => boolean;
}

/** For a conversion to make, in plain text: at each render, what these parts print goes through `map`. Markup may stand in it. */
export interface MappedPart {
  readonly kind: 'mapped';
  readonly parts: readonly Part[];
  readonly map: (text: string) => string;
  /** Parts that print the same as `map` would give, provided that all of them fit. A render tries them first. */
  readonly shortcut?: readonly Part[] | undefined;
}

export interface ConversionContext {
  readonly locale: string;
  /** For each field of the document that the template fills, the name that it wrote the text under. */
  readonly writtenAs: { readonly [field: string]: string | undefined };
  /**
   * False while the result is only checked. A step that cannot fail may then be left out, since the
   * conversion runs again before the template's first render.
   */
  readonly isFinal: boolean;
  /** `at` must be a part that was given, or a spread of one. In a text, `offset` counts from its start. */
  report(problem: {
    readonly code: DiagnosticCode;
    readonly message: string;
    readonly hint?: string | undefined;
    readonly at?: Part | undefined;
    readonly offset?: number | undefined;
  }): void;
}

export interface Conversion<Fields> {
  /** What a template may write besides the document's fields. None of them is rendered, but `@field` may read one that fills no other. */
  readonly fields: Fields;
  /** For some of those, the field of the document that each may be written in place of, within that field's layout. */
  readonly fills?: { readonly [name: string]: string };
  /** Fields of the document that `convert` makes where a template leaves them out. It gets their layouts, around an empty template. */
  readonly derives?: readonly string[];
  /**
   * Further functions for this document's templates and layouts, whose results depend on their arguments alone. One that the builder installs under the same name wins.
   * A call on tokens alone is tried for each theme at build, where a throw is an error.
   */
  readonly functions?: { readonly [name: string]: Omit<TemplateFunction, 'call'> & { call(...args: never): unknown } };
  /**
   * Gives the fields that it changes or makes. The result is checked and encoded like any template.
   * The template's own text is in an `included` part, with or without a layout.
   */
  convert(
    fields: { readonly [name: string]: readonly Part[] | undefined },
    context: ConversionContext,
  ): { readonly [name: string]: readonly Part[] | undefined };
}
