/** Checks a template's text for one of its targets. */

import { type Usage, usageOf } from '../check/usage.js';
import { diagnostic } from '../diagnostics/diagnostic.js';
import type { Document } from '../model/document.js';
import { checkFields, type DocumentField } from './checked-fields.js';
import { circleIn } from './field-reads.js';
import { replacedTokens } from './replaced-tokens.js';
import type { TemplateCheck } from './template-check.js';
import { layoutKey, type ThemeGroup } from './themes.js';
import { refusedTokens } from './token-calls.js';

/** A document before it becomes closures. */
export interface CheckedDocument {
  readonly usage: Usage;
  readonly fields: readonly DocumentField[];
}

/** One for each theme group. Groups that differ in nothing that the template uses share a result. */
export function checkDocument(check: TemplateCheck, document: Document): CheckedDocument[] {
  const { context, template, problems } = check;
  const checked = checkInGroups(check, document);
  if (context.themes.size === 0) return checked;
  const { token, locale, version } = template.subject;
  for (const each of new Set(checked)) {
    for (const { name: field, text } of each.fields) {
      const serves = (group: number): boolean => checked[group] === each;
      if (text) problems.push(...replacedTokens(text.steps, serves, context, { token, locale, version, field }));
      if (text && document.conversion) problems.push(...refusedTokens(text.steps, serves, context));
    }
  }
  return checked;
}

function checkInGroups(check: TemplateCheck, document: Document): CheckedDocument[] {
  const { groups } = check.context;
  /** The partials that any check so far includes. */
  const partials = new Set<string>();
  if (groups.length === 1) return groups.map((group) => checkInGroup(check, document, group, partials));
  const layouts = Object.keys(document.fields).map((field) => layoutKey(document.name, field));
  const made = new Map<string, { tokens: readonly string[]; result: CheckedDocument }>();
  const keyOf = (group: ThemeGroup): string =>
    [
      ...layouts.map((key) => group.layouts.get(key)?.id),
      ...[...partials].flatMap((name) => group.partials.get(name)?.id ?? []),
    ].join();
  return groups.map((group) => {
    const same = made.get(keyOf(group));
    if (same?.tokens.every((name) => group.tokens.has(name))) return same.result;
    const result = checkInGroup(check, document, group, partials);
    made.set(keyOf(group), { tokens: [...group.tokens], result });
    return result;
  });
}

function checkInGroup(
  check: TemplateCheck,
  document: Document,
  group: ThemeGroup,
  partials: Set<string>,
): CheckedDocument {
  const { template } = check;
  const usage = usageOf(template.shape);
  const fields = checkFields(check, document, group, usage, partials);
  const circle = fields.some(({ text }) => text?.readFields.size) ? circleIn(fields) : undefined;
  if (!circle) return { usage, fields };
  const { names, place } = circle;
  const where = { ...template.subject, field: names.at(-2), ...place.source.place(place.span) };
  const message = `A field cannot read its own finished text: ${names.join(' reads ')}`;
  check.problems.push(diagnostic('invalid-definition', message, { ...where, hint: 'put what they share in a phrase' }));
  return { usage, fields: [] };
}
