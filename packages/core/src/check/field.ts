import { definitionOf, type Encoding } from '../encoding/table.js';
import { placeInRightToLeft } from './bidi-placement.js';
import { encode } from './escapes.js';
import { withLinkNumbers } from './link-numbers.js';
import { checkSource } from './nodes.js';
import type { Problems } from './problems.js';
import { type Checker, type FieldContext, openScope } from './scope.js';
import type { Source } from './source.js';
import type { Step } from './typed-tree.js';
import type { Usage } from './usage.js';
import { checkWrittenText } from './written-text.js';

export interface CheckedField {
  readonly steps: readonly Step[];
  readonly encoding: Encoding;
  /** The data paths that it prints. */
  readonly printed: ReadonlySet<string>;
  readonly readFields: Checker['readFields'];
  readonly hasContent: boolean;
}

/** A field whose names are bound, and whose values have no escape yet. */
export type BoundField = Omit<CheckedField, 'encoding'>;

/** Checks one field's text for one encoding. What it reads is noted in `data`, and what is wrong in `problems`. */
export function checkField(
  source: Source,
  encoding: Encoding,
  data: Usage,
  fieldContext: FieldContext,
  problems: Problems,
): CheckedField {
  return encodeField(
    bindField(source, encoding, data, fieldContext, problems),
    encoding,
    fieldContext.locale,
    problems,
  );
}

export function bindField(
  source: Source,
  encoding: Encoding,
  data: Usage,
  fieldContext: FieldContext,
  problems: Problems,
): BoundField {
  const checker: Checker = {
    fieldContext,
    problems,
    printed: new Set(),
    sources: new Set(),
    readFields: new Map(),
    expanded: 0,
    parts: 0,
    hasContent: false,
  };
  // With all that a section sets, since V8 is slow to add a property after a spread.
  const at = { checker, source, scope: openScope(data), sections: 0, inclusions: [], fork: undefined, forks: 0 };
  const steps = checkSource(at);
  checkWrittenText(steps, encoding, checker);
  const { printed, readFields, hasContent } = checker;
  return { steps, printed, readFields, hasContent };
}

export function encodeField(
  { steps, printed, readFields, hasContent }: BoundField,
  encoding: Encoding,
  locale: string,
  problems: Problems,
): CheckedField {
  const encoded = encode(withLinkNumbers(steps), definitionOf(encoding), problems);
  return { steps: placeInRightToLeft(encoded, encoding, locale), encoding, printed, readFields, hasContent };
}
