/** Checks what a template says of itself and of its targets. Its text is checked in `forms.ts`. */
import { Source } from '../check/source.js';
import { type Details, type Diagnostic, type DiagnosticCode, diagnostic } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggestion.js';
import { kindOf } from '../format/input.js';
import { canonicalTag } from '../format/locale-tag.js';
import type { Document } from '../model/document.js';
import type { DocumentData } from '../model/document-data.js';
import { isObject, type Shape } from '../model/shape.js';
import { mustache } from '../syntax/mustache.js';
import { isDocument, isSameDocument } from './documents.js';
import { type Fittings, isDocumentData, isSyntax, shown } from './fittings.js';
import type { InstalledTemplate } from './installation.js';

export interface Template {
  /** Where its problems are said to be. */
  readonly subject: Details;
  readonly locale: string;
  readonly version: number;
  readonly shape: Shape;
  readonly targets: readonly Document[];
  readonly fields: ReadonlyMap<string, Source>;
}

export function tokenOf(installed: InstalledTemplate): string | undefined {
  return isObject(installed) && isDocumentData(installed.source) ? installed.source.token : undefined;
}

export function localeOf(installed: InstalledTemplate): string | undefined {
  return typeof installed.locale === 'string' ? canonicalTag(installed.locale) : undefined;
}

export function isVersion(value: unknown): value is number {
  return Number.isSafeInteger(value) && Number(value) >= 0;
}

type Report = (code: DiagnosticCode, message: string, details?: Details) => void;

/** Undefined for a template that cannot be told apart from others, or cannot be parsed. */
export function readTemplate(
  token: string,
  installed: InstalledTemplate,
  fittings: Fittings,
  shapeOfData: (data: DocumentData) => Shape,
  problems: Diagnostic[],
): Template | undefined {
  const { source, version = 1, syntax = mustache, fields: texts } = installed;
  const locale = localeOf(installed);
  const subject = { token, locale, version: isVersion(version) ? version : undefined };
  const report: Report = (code, message, details) =>
    problems.push(diagnostic(code, message, { ...subject, ...details }));
  const refuse = (expected: string, found: unknown): void =>
    report('invalid-definition', `Expected ${expected}, found ${shown(found)}`);

  if (!locale) refuse('a locale such as en-US', installed.locale);
  if (!isVersion(version)) refuse('a whole number of zero or more as the version', version);
  if (!isSyntax(syntax)) refuse('a Syntax with a name and a parse function', syntax);
  if (!isObject(texts)) refuse('an object of texts as the fields', texts);
  const targets = readTargets(installed.targets, fittings.documents, report);
  const shape = shapeOfData(source);
  if (!locale || !isVersion(version) || !isSyntax(syntax) || !isObject(texts)) return undefined;

  const fields = new Map<string, Source>();
  for (const [field, text] of Object.entries(texts)) {
    if (typeof text === 'string') fields.set(field, new Source(text, syntax));
    else if (text !== undefined) report('invalid-definition', `Expected a text, found ${kindOf(text)}`, { field });
  }
  lineUp(texts, targets, report, targets.length === installed.targets?.length);
  return { subject, locale, version, shape, targets, fields };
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
      report('invalid-definition', `Expected a Document as a target, found ${kindOf(target)}`);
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

function lineUp(
  texts: InstalledTemplate['fields'],
  targets: readonly Document[],
  report: Report,
  knowsAllTargets: boolean,
): void {
  const textOf = (field: string): string | undefined => (Object.hasOwn(texts, field) ? texts[field] : undefined);
  const extra = Object.keys(texts).filter(
    (field) => texts[field] !== undefined && !targets.some(({ fields }) => Object.hasOwn(fields, field)),
  );
  for (const { name, fields } of targets) {
    for (const [field, { optional }] of Object.entries(fields)) {
      const text = textOf(field);
      if (optional) continue;
      if (text === undefined) {
        report('missing-field', `The document "${name}" needs the field "${field}"`, {
          field,
          hint: 'add it to the template, or make it optional',
        });
      } else if (typeof text === 'string' && text.trim() === '') {
        report('empty-field', `The field "${field}" is empty, and the document "${name}" needs it`, {
          field,
          hint: 'write its text',
        });
      }
    }
  }
  for (const field of knowsAllTargets ? extra : []) {
    const hint = suggest(
      field,
      targets.flatMap(({ fields }) => Object.keys(fields)),
    );
    report('extra-field', `No target has a field "${field}", so it is never rendered`, { field, hint });
  }
}
