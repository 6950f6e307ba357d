/** Checks a template's text for one of its targets. */

import { type CheckedField, checkField } from '../check/field.js';
import { CONTENT } from '../check/partials.js';
import { Problems } from '../check/problems.js';
import type { FieldContext } from '../check/scope.js';
import { excessOf, fixedText } from '../check/size.js';
import type { Source } from '../check/source.js';
import { type Usage, usageOf } from '../check/usage.js';
import { diagnostic } from '../diagnostics/diagnostic.js';
import type { Document, Field } from '../model/document.js';
import { mustache } from '../syntax/mustache.js';
import { ParseError } from '../syntax/parse.js';
import type { Node } from '../syntax/tree.js';
import { fieldContextOf, noteText } from './field-context.js';
import { circleIn } from './field-reads.js';
import { replacedTokens } from './replaced-tokens.js';
import type { PrintedField, TemplateCheck, TextUse } from './template-check.js';
import { fieldKeyOf, type Template, whereIs } from './templates.js';
import { layoutKey, type ThemeGroup } from './themes.js';

/** A document before it becomes closures. A field's text is undefined if it is absent or broken. */
export interface CheckedDocument {
  readonly usage: Usage;
  readonly fields: readonly { readonly name: string; readonly text: CheckedField | undefined }[];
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
  const { template, context, defaultLocale } = check;
  const { locale } = template;
  const usage = usageOf(template.shape);
  const fields = Object.entries(document.fields).map(([name, field]) => {
    const own = fieldKeyOf(document, name, template.targets, (each) => template.fields.has(each));
    const content = template.fields.get(own);
    if (!content) return { name, text: undefined };
    const key = layoutKey(document.name, name);
    const layout = group.layouts.get(key)?.sourceFor(locale, defaultLocale, mustache);
    const isHtml = (field.encoding ?? context.settings.encoding) === 'html';
    const use: TextUse = { field: own, format: name === 'markdown' ? 'markdown' : isHtml ? 'html' : 'text' };
    // A field that is one address is the place to give each locale its own.
    if (field.encoding !== 'url') noteText(check, content, use);
    if (layout) noteText(check, layout, { ...use, theme: group.layouts.get(key) });
    const fieldContext = fieldContextOf(check, document, group, layout && content, partials, use);
    if (!field.optional) checkNotBlank(check, document, own, content);
    const text = checkText(check, own, field, layout ?? content, usage, fieldContext);
    if (text && group === context.groups[0]) {
      const alone: PrintedField['alone'] = () => {
        const own = usageOf(template.shape);
        const problems = new Problems({});
        // Context plays no part in what is printed, and the text may leave a tag for its layout to close.
        const { printed } = checkField(content, 'escape', own, fieldContext, problems);
        return problems.list.some(({ code }) => code === 'unknown-variable')
          ? undefined
          : { paths: printed, usage: own };
      };
      check.printed.set(key, { field: own, paths: text.printed, hasLayout: layout !== undefined, alone });
    }
    return { name, text };
  });
  const circle = fields.some(({ text }) => text?.readFields.size) ? circleIn(fields) : undefined;
  if (!circle) return { usage, fields };
  const { names, place } = circle;
  const where = { ...template.subject, field: names.at(-2), ...place.source.place(place.span) };
  const message = `A field cannot read its own finished text: ${names.join(' reads ')}`;
  check.problems.push(diagnostic('invalid-definition', message, { ...where, hint: 'put what they share in a phrase' }));
  return { usage, fields: [] };
}

/** Finds a text that only looks written: comments, invisible characters and blank phrases. Plain white space is found with the targets. */
function checkNotBlank(
  { template, problems }: TemplateCheck,
  document: Document,
  field: string,
  { text, tree }: Source,
): void {
  if (tree instanceof ParseError || text.trim() === '') return;
  const isBlank = (nodes: Source['tree'] | undefined, phrases?: Template['phrases']): boolean =>
    Array.isArray(nodes) &&
    nodes.every((node: Node) =>
      node.kind === 'partial'
        ? isBlank(phrases?.get(node.name)?.tree)
        : node.kind === 'text' && !/[^\s\p{Cf}]/u.test(node.text),
    );
  if (!isBlank(tree, template.phrases)) return;
  const message = `The field "${field}" prints nothing, and the document "${document.name}" needs it`;
  problems.push(diagnostic('empty-field', message, { ...whereIs(template, field), hint: 'write its text' }));
}

function checkText(
  check: TemplateCheck,
  name: string,
  field: Field,
  source: Source,
  usage: Usage,
  fieldContext: FieldContext,
): CheckedField | undefined {
  const { token, locale, version } = check.template.subject;
  const problems = new Problems({ token, locale, version, field: name });
  const checked = checkField(source, field.encoding ?? check.context.settings.encoding, usage, fieldContext, problems);
  check.problems.push(...problems.list);
  if (problems.list.length + problems.ignored.length > 0) check.fieldProblems.push(problems);
  if (problems.failed) return undefined;
  if (source.label && !checked.hasContent) {
    const message = `The template's text has no place in ${source.label}`;
    check.problems.push(diagnostic('invalid-definition', message, { hint: `add {{>${CONTENT}}} to the layout` }));
    return undefined;
  }
  const excess = (field.maxBytes ?? field.maxSegments) !== undefined && excessOf(fixedText(checked.steps), field);
  if (excess) {
    check.problems.push(diagnostic('too-long', `The fixed text alone takes ${excess}`, whereIs(check.template, name)));
  }
  return checked;
}
