import type { Document } from '../model/document.js';
import type { DocumentData } from '../model/document-data.js';
import type { DocumentTemplate } from '../model/document-template.js';
import type { TemplateRecord } from '../model/template-record.js';
import type { Theme } from '../model/theme.js';
import type { Syntax } from '../syntax/tree.js';
import type { Settings } from './settings.js';

/**
 * All that a builder was given apart from its templates. Nothing here is checked yet, since callers
 * in JavaScript may pass anything and every problem is to be reported at once.
 */
export interface Installation {
  readonly documents: Document[];
  readonly data: DocumentData[];
  readonly themes: Theme[];
  readonly functions: (readonly [name: string, definition: unknown])[];
  readonly syntaxes: Syntax[];
  readonly settings: Settings;
}

export type InstalledTemplate =
  | { readonly kind: 'code'; readonly given: DocumentTemplate }
  | { readonly kind: 'record'; readonly given: TemplateRecord };

export function copyOf({ documents, data, themes, functions, syntaxes, settings }: Installation): Installation {
  return {
    documents: [...documents],
    data: [...data],
    themes: [...themes],
    functions: [...functions],
    syntaxes: [...syntaxes],
    settings: { ...settings },
  };
}
