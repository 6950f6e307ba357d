/**
 * A row's `content`. A release from before phrases passes over that key and over a field such as `push.body`, and
 * would send a theme's partial or the plain field instead. So such a row names a syntax that nobody has installed:
 * that release leaves it out and says why, and goes on serving the other rows, which a new table format would stop.
 */
import type { TemplateKey, TemplateRecord } from '@barbershop/core';

type Content = Omit<TemplateRecord, keyof TemplateKey>;

/** Stored, so it never changes. The real syntax follows it. */
const GUARD = 'needs a newer Barbershop:';

export function contentOf(content: Content, documents: readonly string[]): string {
  const isForOneDocument = (field: string): boolean => documents.some((name) => field.startsWith(`${name}.`));
  const isNewer = content.phrases || Object.keys(content.fields).some(isForOneDocument);
  return JSON.stringify(isNewer ? { ...content, syntax: GUARD + (content.syntax ?? '') } : content);
}

export function parseContent(json: string): Content {
  const content = JSON.parse(json);
  if (typeof content.syntax !== 'string' || !content.syntax.startsWith(GUARD)) return content;
  const { syntax, ...rest } = content;
  return syntax === GUARD ? rest : { ...rest, syntax: syntax.slice(GUARD.length) };
}
