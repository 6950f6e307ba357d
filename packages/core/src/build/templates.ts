/** Checks what a template says of itself and of its targets. Its text is checked in `checked-document.ts`. */
import { CONTENT } from '../check/partials.js';
import { Source } from '../check/source.js';
import { type Details, type Diagnostic, type DiagnosticCode, diagnostic } from '../diagnostics/diagnostic.js';
import { describeValue } from '../format/describe-value.js';
import { canonicalTag } from '../format/locale-tag.js';
import type { Document } from '../model/document.js';
import type { DocumentData } from '../model/document-data.js';
import type { DocumentTemplate } from '../model/document-template.js';
import { isObject, type Shape } from '../model/shape.js';
import type { TemplateKey, TemplateRecord } from '../model/template-record.js';
import { mustache } from '../syntax/mustache.js';
import type { Syntax } from '../syntax/tree.js';
import { type BuildContext, isDocumentData, isSyntax } from './build-context.js';
import type { DataShapes } from './data-shapes.js';
import { isDocument, isName, isSameDocument } from './documents.js';
import { checkFieldKeys } from './field-keys.js';
import type { InstalledTemplate } from './installation.js';
import { shown } from './shown.js';

/** A template in code or a record, with its data, targets and syntax found. The rest is still to be checked. */
export interface UncheckedTemplate extends Pick<DocumentTemplate, 'locale' | 'fields' | 'phrases' | 'original'> {
  /** Where its problems are said to be. */
  readonly subject: Details;
  readonly version: number | undefined;
  readonly syntax: Syntax;
  readonly shape: Shape;
  /** Of a template in code. */
  readonly data?: DocumentData;
  readonly targets: readonly Document[];
  readonly knowsAllTargets: boolean;
  readonly locate?: TemplateRecord['locate'];
}

export interface Template extends Omit<UncheckedTemplate, 'fields' | 'phrases' | 'knowsAllTargets'> {
  readonly version: number;
  readonly fields: ReadonlyMap<string, Source>;
  readonly phrases: ReadonlyMap<string, Source>;
}

export function tokenOf({ kind, given }: InstalledTemplate): string | undefined {
  if (!isObject(given)) return undefined;
  if (kind === 'record') return isName(given.token) ? given.token : undefined;
  return isDocumentData(given.source) ? given.source.token : undefined;
}

export function localeOf({ locale }: { readonly locale: unknown }): string | undefined {
  return typeof locale === 'string' ? canonicalTag(locale) : undefined;
}

export function keyOf(installed: InstalledTemplate): TemplateKey | undefined {
  const token = tokenOf(installed);
  if (token === undefined) return undefined;
  const locale = localeOf(installed.given);
  const { version = 1 } = installed.given;
  return locale !== undefined && isVersion(version) ? { token, locale, version } : undefined;
}

export function isVersion(value: unknown): value is number {
  return Number.isSafeInteger(value) && Number(value) >= 0;
}

export function subjectOf(token: string, locale: string | undefined, version: unknown = 1): Details {
  return { token, locale, version: isVersion(version) ? version : undefined };
}

/** For a problem that is at no point in a text: which template it is, and its file if it has one. */
export function whereIs({ subject, locate }: Pick<UncheckedTemplate, 'subject' | 'locate'>, field?: string): Details {
  return { ...subject, field, ...locate?.({ field }) };
}

type Report = (code: DiagnosticCode, message: string, details?: Details) => void;

function reporter(unchecked: Pick<UncheckedTemplate, 'subject' | 'locate'>, problems: Diagnostic[]): Report {
  return (code, message, details) =>
    problems.push(diagnostic(code, message, { ...whereIs(unchecked, details?.field), ...details }));
}

/** Undefined for a template that cannot be parsed. */
export function linkTemplate(
  template: DocumentTemplate,
  context: BuildContext,
  shapes: DataShapes,
  problems: Diagnostic[],
): UncheckedTemplate | undefined {
  const { source: data, locale, version, syntax = mustache, fields, phrases, original } = template;
  const subject = subjectOf(data.token, localeOf(template), version);
  const report = reporter({ subject }, problems);
  const targets = readTargets(template.targets, context.documents, report);
  const shape = shapes.of(data);
  if (!isSyntax(syntax)) {
    report('invalid-definition', `Expected a Syntax with a name and a parse function, found ${shown(syntax)}`);
    return undefined;
  }
  const knowsAllTargets = targets.length === template.targets?.length;
  return { subject, locale, version, fields, phrases, original, syntax, shape, data, targets, knowsAllTargets };
}

/** Undefined for a template that cannot be told apart from others. */
export function readTemplate(unchecked: UncheckedTemplate, problems: Diagnostic[]): Template | undefined {
  const { subject, version = 1, syntax, shape, data, targets, fields: texts, locate } = unchecked;
  const { locale } = subject;
  const report = reporter(unchecked, problems);
  const refuse = (expected: string, found: unknown): void =>
    report('invalid-definition', `Expected ${expected}, found ${shown(found)}`);

  if (!locale) refuse('a locale such as en-US', unchecked.locale);
  if (!isVersion(version)) refuse('a whole number of zero or more as the version', version);
  if (!isObject(texts)) refuse('an object of texts as the fields', texts);
  if (!locale || !isVersion(version) || !isObject(texts)) return undefined;

  const fields = new Map<string, Source>();
  for (const [field, text] of Object.entries(texts)) {
    if (typeof text === 'string') {
      fields.set(field, new Source(text, syntax, '', locate && ((span) => locate({ field, span }))));
    } else if (text !== undefined) {
      report('invalid-definition', `Expected a text, found ${describeValue(text)}`, { field });
    }
  }
  checkFieldKeys(texts, targets, report, unchecked.knowsAllTargets);
  const phrases = readPhrases(unchecked, report);
  return {
    subject,
    locale,
    version,
    syntax,
    shape,
    data,
    targets,
    fields,
    phrases,
    original: unchecked.original,
    locate,
  };
}

const NO_PHRASES: Template['phrases'] = /* @__PURE__ */ new Map();

function readPhrases({ phrases: texts, syntax, locate }: UncheckedTemplate, report: Report): Template['phrases'] {
  if (texts === undefined || texts === null) return NO_PHRASES;
  if (!isObject(texts))
    report('invalid-definition', `Expected an object of texts as the phrases, found ${shown(texts)}`);
  const phrases = new Map<string, Source>();
  for (const [phrase, text] of isObject(texts) ? Object.entries(texts) : []) {
    const refuse = (message: string, hint?: string): void =>
      report('invalid-definition', message, { ...locate?.({ phrase }), hint });
    if (typeof text !== 'string') refuse(`Expected a text as the phrase "${phrase}", found ${describeValue(text)}`);
    else if (phrase === CONTENT)
      refuse(`No phrase may be named "${CONTENT}", which is how a layout includes the template`, 'rename it');
    else
      phrases.set(
        phrase,
        new Source(text, syntax, `the phrase "${phrase}"`, locate && ((span) => locate({ phrase, span }))),
      );
  }
  return phrases;
}

export function releaseTrees({ fields, phrases }: Template): void {
  for (const source of phrases.values()) source.release();
  for (const source of fields.values()) source.release();
}

function readTargets(given: unknown, documents: ReadonlyMap<string, Document>, report: Report): Document[] {
  if (!Array.isArray(given) || given.length === 0) {
    report('invalid-definition', 'A template needs a list of one or more Documents as its targets');
    return [];
  }
  const targets = new Set<Document>();
  for (const target of given) {
    const installed = isDocument(target) ? documents.get(target.name) : undefined;
    if (!isDocument(target)) {
      report('invalid-definition', `Expected a Document as a target, found ${describeValue(target)}`);
    } else if (!installed) {
      report('unknown-document', `The target "${target.name}" is not installed`, {
        hint: 'pass it to installDocument',
      });
    } else if (!isSameDocument(installed, target)) {
      report(
        'invalid-definition',
        `The target "${target.name}" has other fields than the installed document of that name`,
      );
    } else {
      targets.add(installed);
    }
  }
  return [...targets];
}
