/** A text to translate, and the template or theme that owns it. */
import type { Diagnostic, TemplateRecord, Theme } from '@barbershop/core';
import type { Span } from '@barbershop/core/syntax';
import type { FieldFormat } from './text/pieces.js';

export interface OriginalText {
  /** The start of its units' ids. */
  readonly key: string;
  readonly name: string;
  readonly label: string;
  readonly isPhrase: boolean;
  /** The fields that show it. */
  readonly fields: readonly string[];
  readonly text: string;
  readonly format: FieldFormat;
  readonly isSplit: boolean;
  /** What the locale has, unless it is blank or in another syntax. */
  readonly translated: string | undefined;
}

export interface Owner {
  /** The start of its texts' keys. */
  readonly stem: string;
  /** Of the translation. */
  readonly label: string;
  readonly from: string;
  readonly locale: string;
  readonly texts: readonly OriginalText[];
  /** The translation cannot be written. */
  readonly isInCode: boolean;
  readonly theme?: Theme;
  readonly original?: TemplateRecord;
  readonly translation?: TemplateRecord | undefined;
  /** The translation as its file has it. */
  readonly stored?: TemplateRecord | undefined;
  /** Every version of the token, the newest first. */
  readonly versions: readonly Owner[];
  /** The token's templates in the locale, the newest first. */
  readonly translations: readonly TemplateRecord[];
  placeOf(text: OriginalText, span?: Span): Partial<Diagnostic>;
}
