import type { Diagnostic } from './diagnostic.js';

/** New reasons may appear. */
export type ReplacementReason =
  /** The value is not safe in CSS, and prints as `inherit`. */
  | 'css-value'
  /** It gives a URL a scheme that is not allowed, so the URL prints as `about:invalid`. */
  | 'url-scheme'
  /** It would change a URL's host, so the URL prints as `about:invalid`. */
  | 'url-host'
  /** It looks percent-encoded, and is encoded again. */
  | 'encoded-twice'
  /** `casual` drops its minutes. */
  | 'rounded-time';

/** A value that a render did not print as it was given. It holds none of the data. */
export interface Replacement {
  readonly token: string;
  readonly document: string;
  readonly locale: string;
  readonly version: number;
  readonly field: string;
  /** As the template writes it. */
  readonly tag: string;
  readonly reason: ReplacementReason;
  /** A sentence for a log. */
  readonly message: string;
  /** The same as a warning, with the tag's place and a hint. */
  readonly diagnostic: Diagnostic;
}

/** Called after the render, once for each tag. What it throws is dropped, so that watching never stops a send. */
export type ReplacementListener = (replacement: Replacement) => void;

export const REPLACEMENT_WORDING: Readonly<Record<ReplacementReason, { effect: string; hint: string }>> = {
  'css-value': {
    effect: 'is not a plain CSS value, and prints as inherit',
    hint: 'give colours, lengths or names, and keep whole rules in a partial',
  },
  'url-scheme': {
    effect: 'has a scheme that is not allowed, so its URL prints as about:invalid',
    hint: 'correct the value, or list its scheme in setAllowedUrlSchemes',
  },
  'url-host': {
    effect: 'would change the host, so its URL prints as about:invalid',
    hint: 'give a host where one is due, and start a path with a slash',
  },
  'encoded-twice': {
    effect: 'is percent-encoded twice',
    hint: 'give the value unencoded, or pass it through the function "encoded"',
  },
  'rounded-time': {
    effect: 'loses its minutes, since "casual" prints the hour alone',
    hint: 'use "when"',
  },
};
