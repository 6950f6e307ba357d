/** What the check of one template gathers. */
import type { ArgumentUse, Problems } from '../check/problems.js';
import type { Source } from '../check/source.js';
import type { Usage } from '../check/usage.js';
import type { TextFormat } from '../compare/finding.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { BuildContext } from './build-context.js';
import type { InstalledTemplate } from './installation.js';
import type { Template } from './templates.js';
import type { ThemeText } from './theme-text.js';

/** What one field of one document prints. */
export interface PrintedField {
  /** As the template names it, such as `body` or `push.body`. */
  readonly field: string;
  /** Data paths, with those that its layout prints. */
  readonly paths: ReadonlySet<string>;
  readonly hasLayout: boolean;
  /** Checks the template's text apart from the layout and the other fields. Undefined if it cannot stand alone. */
  alone(): { readonly paths: ReadonlySet<string>; readonly usage: Usage } | undefined;
}

/** Where a field's own text, a phrase or a theme's text reaches a reader. */
export interface TextUse {
  readonly field: string;
  readonly format: TextFormat;
  readonly phrase?: string;
  readonly theme?: ThemeText | undefined;
}

export type Original = NonNullable<Template['original']>;
export type Sibling = InstalledTemplate['given'];

/** One template's share of the build. */
export interface TemplateCheck {
  readonly template: Template;
  readonly context: BuildContext;
  readonly defaultLocale: string;
  readonly problems: Diagnostic[];
  /** Whether the result becomes closures, where a template could wait for its first render. */
  isFinal: boolean;
  /** Of each sound field under the default theme, by `layoutKey`. */
  readonly printed: Map<string, PrintedField>;
  /** Of each field that has problems or `barber-ignore` comments. */
  readonly fieldProblems: Problems[];
  readonly argumentUses: ArgumentUse[];
  /** The templates of its version. A stored record does not say whose translation it is, so any may be the original. */
  readonly siblings: readonly Sibling[];
  readonly includedPhrases: Set<string>;
  readonly texts: Map<Source, TextUse>;
  /** The paths that its fields do not print, though the original's do. */
  readonly dropped: Set<string>;
  /** Those that its text includes and only another template has. */
  readonly missingPhrases: Map<string, Original>;
}

export function templateCheckOf(
  template: Template,
  context: BuildContext,
  defaultLocale: string,
  problems: Diagnostic[],
  siblings: readonly Sibling[] = [],
): TemplateCheck {
  return {
    template,
    context,
    defaultLocale,
    problems,
    isFinal: false,
    printed: new Map(),
    fieldProblems: [],
    argumentUses: [],
    siblings,
    includedPhrases: new Set(),
    texts: new Map(),
    dropped: new Set(),
    missingPhrases: new Map(),
  };
}

export function siblingsByVersion(installed: readonly InstalledTemplate[]): Map<number, Sibling[]> {
  const byVersion = new Map<number, Sibling[]>();
  for (const { given } of installed) {
    const version = given.version ?? 1;
    if (!byVersion.get(version)?.push(given)) byVersion.set(version, [given]);
  }
  return byVersion;
}
