import type { Diagnostic } from '../diagnostics/diagnostic.js';

/** New reasons may appear. */
export type FallbackReason =
  /** No template is in the reader's first language. */
  | 'no-translation'
  /** The data cannot fill the template in that language, or the newer version. */
  | 'incompatible-data'
  /** The chosen locale lacks the newest version. */
  | 'stale-translation'
  /** The caller asked for this version. */
  | 'pinned-version'
  /** A resolver passed over a template that would have served. */
  | 'resolver';

/** A render that did not get the reader's first language, or the newest version. It holds none of the data. */
export interface Fallback {
  readonly token: string;
  readonly document: string;
  /** Canonical tags, the most wanted first. */
  readonly requested: readonly string[];
  readonly locale: string;
  readonly version: number;
  /** Of this document, in any locale. */
  readonly newestVersion: number;
  readonly reasons: readonly FallbackReason[];
  /** The reasons as sentences, for a log. */
  readonly message: string;
  /** For `incompatible-data`: what the data lacked. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Called after the render. What it throws is dropped, so that watching never stops a send. */
export type FallbackListener = (fallback: Fallback) => void;
