/** Core's things as the page is told of them. */
import { compile, type Diagnostic, type Document, type Field } from '@barbershop/core';
import { distinctErrorsFirst, withShortPath } from '../../terminal/diagnostics.js';
import type { DocumentInfo, FieldInfo, LocaleInfo, Problem } from '../protocol.js';

export function problemsOf(diagnostics: readonly Diagnostic[]): Problem[] {
  return distinctErrorsFirst(diagnostics).map(withShortPath);
}

/** The direction is the one that a template sees. */
export function localeInfoOf(tag: string): LocaleInfo {
  return { tag, dir: compile('{{@dir}}', { locale: tag })({}) === 'rtl' ? 'rtl' : 'ltr' };
}

export function documentInfoOf({ name, fields: declared }: Document): DocumentInfo {
  const fields = Object.entries(declared).map(([key, field]) => fieldInfoOf(key, field));
  const hasSubject = fields.some((field) => field.encoding === 'header' || /subject/i.test(field.name));
  if (fields.some(({ encoding }) => encoding === 'html')) return { name, kind: hasSubject ? 'email' : 'other', fields };
  if (fields.every(({ encoding }) => encoding === 'sms')) return { name, kind: 'sms', fields };
  const hasWords = fields.some(({ encoding }) => encoding === 'header' || encoding === 'plaintext');
  const isPush = hasWords && (/push/i.test(name) || ('title' in declared && 'body' in declared));
  return { name, kind: isPush ? 'push' : 'other', fields };
}

function fieldInfoOf(name: string, { encoding = 'html', optional, maxBytes, maxSegments }: Field): FieldInfo {
  return { name, encoding: typeof encoding === 'function' ? 'custom' : encoding, optional, maxBytes, maxSegments };
}
