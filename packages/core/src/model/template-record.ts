import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/location.js';
import type { DataFields } from './data-types.js';

/** What tells one template from all others. */
export interface TemplateKey {
  readonly token: string;
  readonly locale: string;
  readonly version: number;
}

/** A template as plain JSON, for files and databases. Install it with `installTemplateRecords`. */
export interface TemplateRecord extends TemplateKey {
  /**
   * Names of installed documents. `fields:subject+body` stands for every document
   * whose required fields are all among those listed.
   */
  readonly targets: readonly string[];
  readonly fields: { readonly [name: string]: string };
  /** Texts that the fields include as `{{>name}}`. */
  readonly phrases?: { readonly [name: string]: string } | undefined;
  /** The name of an installed syntax. By default Mustache. */
  readonly syntax?: string | undefined;
  /**
   * Pins the `fields` of the DocumentData that the text was written against, so that the record survives a
   * change to the type in code. Without it, the last `installDocumentData` for the token applies.
   */
  readonly source?: DataFields | undefined;
  /** Set by a loader, so that diagnostics point into the file. It is not stored. */
  readonly locate?: ((part: RecordPart) => FilePlace) | undefined;
  /** Set by a loader beside `locate`, for a translation: the template whose phrases it must give. It is not stored. */
  readonly original?: Pick<TemplateRecord, 'locale' | 'phrases'> | undefined;
  /** Set by a loader beside `locate`: what looks wrong in the file, for `check()` to report. It is not stored. */
  readonly warnings?: readonly Diagnostic[] | undefined;
}

/** One of a record's keys, one of its fields or phrases, or a stretch of such a text. Empty for the record as a whole. */
export interface RecordPart {
  readonly key?: 'targets' | 'syntax' | 'source' | undefined;
  readonly field?: string | undefined;
  readonly phrase?: string | undefined;
  readonly span?: Span | undefined;
}

export type FilePlace = Pick<Diagnostic, 'file' | 'line' | 'column' | 'excerpt'>;
