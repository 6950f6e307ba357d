/** Turns a record's names into the documents, syntax and data that are installed under them. */
import { type Details, type Diagnostic, type DiagnosticCode, diagnostic } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import type { Document, Field } from '../model/document.js';
import { isObject, type Shape } from '../model/shape.js';
import type { RecordPart, TemplateRecord } from '../model/template-record.js';
import { finishedFieldsOf, namesFilling, writtenFieldsOf } from '../model/written-fields.js';
import { mustache } from '../syntax/mustache.js';
import type { BuildContext } from './build-context.js';
import type { DataShapes } from './data-shapes.js';
import { shown } from './shown.js';
import { localeOf, subjectOf, type UncheckedTemplate } from './templates.js';

const KEYS: readonly string[] = [
  'token',
  'locale',
  'version',
  'targets',
  'fields',
  'phrases',
  'syntax',
  'source',
  'locate',
];
const BY_FIELDS = 'fields:';

type Report = (code: DiagnosticCode, message: string, key?: RecordPart['key'], hint?: string) => void;

/** Undefined for a record whose text cannot be checked at all. */
export function linkRecord(
  record: TemplateRecord,
  context: BuildContext,
  shapes: DataShapes,
  problems: Diagnostic[],
): UncheckedTemplate | undefined {
  const subject = subjectOf(record.token, localeOf(record), record.version);
  const locate = typeof record.locate === 'function' ? record.locate : undefined;
  const report: Report = (code, message, key, hint) => {
    const details: Details = { ...subject, ...locate?.({ key }), hint };
    problems.push(diagnostic(code, message, details));
  };
  // Without `locate` it is no loader's record, and `warnings` may be any column of a row.
  if (locate && Array.isArray(record.warnings)) {
    problems.push(...record.warnings.filter((each) => each?.severity === 'warning'));
  }
  // A row may carry more than a record does, so only a key that looks like a slip is refused.
  for (const key of Object.keys(record)) {
    const hint = KEYS.includes(key) ? undefined : didYouMean(key, ['syntax', 'source', 'version']);
    if (hint) report('invalid-definition', `A record has no key "${key}"`, undefined, hint);
  }

  const name = record.syntax ?? mustache.name;
  const syntax = context.syntaxes.get(name);
  if (!syntax) {
    const hint = didYouMean(String(name), context.syntaxes.keys()) ?? 'pass it to installSyntax';
    report('invalid-definition', `The syntax ${shown(name)} is not installed`, 'syntax', hint);
  }
  const shape = shapeOfRecord(record, context, shapes, report);
  const { targets, knowsAllTargets } = targetsNamed(record.targets, context.documents, report);
  if (!syntax || !shape) return undefined;
  const { locale, version, fields, phrases } = record;
  // A bundle has no `locate`, and hides the key as a loader does. A row's column of that name is enumerable.
  const isLoaded = locate || Object.getOwnPropertyDescriptor(record, 'original')?.enumerable === false;
  const original = isLoaded ? record.original : undefined;
  return { subject, locale, version, fields, phrases, original, syntax, shape, targets, knowsAllTargets, locate };
}

function shapeOfRecord(
  { token, source }: TemplateRecord,
  { data }: BuildContext,
  shapes: DataShapes,
  report: Report,
): Shape | undefined {
  if (source !== undefined && source !== null) {
    if (isObject(source)) return shapes.pinned(source, (problem) => report('invalid-definition', problem, 'source'));
    report('invalid-definition', `Expected an object of types as the source, found ${shown(source)}`, 'source');
    return undefined;
  }
  const installed = data.get(token);
  if (installed) return shapes.of(installed);
  const hint = didYouMean(token, data.keys()) ?? 'pass its definition to installDocumentData';
  report('invalid-definition', `No DocumentData is installed for the token "${token}"`, undefined, hint);
  return undefined;
}

function targetsNamed(
  names: unknown,
  documents: BuildContext['documents'],
  report: Report,
): Pick<UncheckedTemplate, 'targets' | 'knowsAllTargets'> {
  if (!Array.isArray(names) || names.length === 0 || !names.every((name) => typeof name === 'string')) {
    report('invalid-definition', 'A record needs a list of one or more document names as its targets', 'targets');
    return { targets: [], knowsAllTargets: false };
  }
  const targets = new Set<Document>();
  let knowsAllTargets = true;
  for (const name of names) {
    const found = documentsNamed(name, documents);
    for (const document of found) targets.add(document);
    if (found.length > 0) continue;
    knowsAllTargets = false;
    const hint = didYouMean(name, documents.keys()) ?? 'pass the document to installDocument';
    const message = name.startsWith(BY_FIELDS)
      ? `No installed document fits the target ${shown(name)}`
      : `The target ${shown(name)} is not installed`;
    report('unknown-document', message, 'targets', hint);
  }
  return { targets: [...targets], knowsAllTargets };
}

function documentsNamed(name: string, documents: BuildContext['documents']): Document[] {
  const document = documents.get(name);
  if (document) return [document];
  if (!name.startsWith(BY_FIELDS)) return [];
  const offered = new Set(name.slice(BY_FIELDS.length).split('+'));
  return [...documents.values()].filter((each) => {
    const isMet = ([field, { optional }]: [string, Field]): boolean =>
      optional ||
      each.conversion?.derives?.includes(field) ||
      namesFilling(each, field).some((one) => offered.has(one));
    // A document of optional fields alone would else fit every target, and render as nothing.
    return (
      Object.entries(finishedFieldsOf(each)).every(isMet) &&
      Object.keys(writtenFieldsOf(each)).some((field) => offered.has(field))
    );
  });
}
