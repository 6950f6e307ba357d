import { type DataFields, type DataType, type TemplateRecord, t } from '@barbershop/core';
import { isVersion } from '../keys.js';
import { nest } from './dotted-keys.js';
import { longText } from './java-text.js';
import {
  expected,
  fieldsOf,
  listAt,
  member,
  nameAt,
  type ProtoMessage,
  type ReportAtPath,
  readMessage,
} from './proto-message.js';

/**
 * Turns Kotlin Barber's DocumentTemplate message, as parsed JSON or its text, into a record for
 * `installTemplateRecords`. The text of its fields is unchanged. Render it with data from `fromBarberData`.
 *
 * @throws {BarberError} `invalid-definition`, with every problem of the message.
 */
export function fromBarberTemplate(json: unknown): TemplateRecord {
  return readMessage(json, 'DocumentTemplate', (message, report) => ({
    token: nameAt(member(message, 'template_token'), 'template_token', report) ?? '',
    locale: nameAt(member(message, 'locale'), 'locale', report) ?? '',
    version: versionOf(message, report),
    targets: targetsOf(message, report),
    fields: textsOf(message, report),
    source: sourceOf(message, report),
  }));
}

/** JSON leaves out a number that is zero. */
function versionOf(message: ProtoMessage, report: ReportAtPath): number {
  const version = Number(longText(member(message, 'version') ?? 0));
  if (!isVersion(version)) report('version', 'must be a whole number from 0 to 2^53 - 1');
  return version;
}

/**
 * Every value is pinned as a required string. An optional type cannot tell a null, which prints as empty, from an
 * absent field, which calls for an older version; and an instant or a duration would lose its nanoseconds.
 */
function sourceOf(message: ProtoMessage, report: ReportAtPath): DataFields {
  const path = 'source_signature';
  return nest<DataType>(
    namesIn(member(message, path) ?? '', path, report).map((name) => [name, t.string()]),
    t.object,
    (problem) => report(path, problem),
  );
}

function targetsOf(message: ProtoMessage, report: ReportAtPath): string[] {
  const targets = listAt(message, 'target_signatures', report).flatMap((signature, index) => {
    const path = `target_signatures[${index}]`;
    const names = namesIn(signature, path, report);
    if (names.some((name) => name.includes('+'))) report(path, 'has a name with "+", which a target cannot hold');
    // A document without fields has nothing to render.
    return names.length > 0 ? [`fields:${names.join('+')}`] : [];
  });
  return [...new Set(targets)];
}

/** A field without a template is one that the document leaves null. */
function textsOf(message: ProtoMessage, report: ReportAtPath): TemplateRecord['fields'] {
  const texts = new Map<string, string>();
  for (const { key, field, path } of fieldsOf(message, report)) {
    const text = member(field, 'template');
    if (key === '__proto__') report(path, 'has a name that no field may have');
    else if (typeof text === 'string') texts.set(key, text);
    else if (text !== undefined) report(`${path}.template`, expected('a text', text));
  }
  return Object.fromEntries(texts);
}

function namesIn(signature: unknown, path: string, report: ReportAtPath): string[] {
  if (typeof signature !== 'string') return report(path, expected('a text such as "a,1;b,2"', signature)) ?? [];
  if (signature === '') return [];
  return signature.split(';').flatMap((pair) => {
    const name = /^([^,]+),[1-4]$/.exec(pair)?.[1];
    if (name !== undefined) return [name];
    const types = '1 (string), 2 (long), 3 (duration) or 4 (instant)';
    return report(path, `has "${pair}" where a name, a comma and ${types} must be`) ?? [];
  });
}
