import type { Syntax } from '../syntax/tree.js';
import type { Document } from './document.js';
import type { DocumentData } from './document-data.js';

/** The text of one message, in one locale and version. */
export interface DocumentTemplate {
  readonly source: DocumentData;
  readonly targets: readonly Document[];
  readonly locale: string;
  readonly version: number;
  readonly fields: { readonly [name: string]: string | undefined };
  readonly syntax?: Syntax | undefined;
}

/** Joins a DocumentData to the Documents that it can become. `build()` checks that they line up. */
export function defineDocumentTemplate(
  template: Omit<DocumentTemplate, 'version'> & { readonly version?: number },
): DocumentTemplate {
  return { ...template, version: template.version ?? 1 };
}
