/** Checks the fields of one template as one document: binds their names, lets the document convert them, and encodes them. */

import { type BoundField, bindField, type CheckedField, encodeField } from '../check/field.js';
import { CONTENT } from '../check/partials.js';
import { Problems } from '../check/problems.js';
import type { FieldContext } from '../check/scope.js';
import { excessOf, fixedText } from '../check/size.js';
import { Source } from '../check/source.js';
import { type Usage, usageOf } from '../check/usage.js';
import { diagnostic } from '../diagnostics/diagnostic.js';
import type { Encoding } from '../encoding/table.js';
import type { Document, Field } from '../model/document.js';
import { finishedFieldsOf } from '../model/written-fields.js';
import { mustache } from '../syntax/mustache.js';
import { checkNotBlank } from './blank-fields.js';
import { convertFields } from './converted-fields.js';
import { fieldContextOf, noteText } from './field-context.js';
import { writtenKeysOf } from './field-keys.js';
import type { PrintedField, TemplateCheck, TextUse } from './template-check.js';
import { whereIs } from './templates.js';
import { layoutKey, type ThemeGroup } from './themes.js';

export interface DocumentField {
  readonly name: string;
  /** Undefined if it is absent or broken. */
  readonly text: CheckedField | undefined;
  /** Only other fields read it. */
  readonly isHidden: boolean;
}

interface FieldInCheck {
  readonly name: string;
  readonly field: Field;
  readonly encoding: Encoding;
  /** The template's key for it, and that without the document's name. The second is undefined for a derived field. */
  readonly key: string;
  readonly writtenAs: string | undefined;
  readonly content: Source;
  readonly layout: Source | undefined;
  readonly fieldContext: FieldContext;
  readonly problems: Problems;
  bound: BoundField;
}

/** The template's own text for a field that it leaves to be derived. */
const NO_TEXT = /* @__PURE__ */ new Source('', mustache);

export function checkFields(
  check: TemplateCheck,
  document: Document,
  group: ThemeGroup,
  usage: Usage,
  partials: Set<string>,
): DocumentField[] {
  const declared = Object.entries(finishedFieldsOf(document));
  const fields = declared.map(([name, field]) => bind(check, document, group, name, field, usage, partials));
  const isReady =
    !document.conversion ||
    convert(
      check,
      document,
      fields.filter((each) => each !== undefined),
    );
  return declared.map(([name], index) => {
    const field = fields[index];
    const text = field && finish(check, field, isReady);
    if (text && field.writtenAs && group === check.context.groups[0])
      check.printed.set(layoutKey(document.name, name), printedOf(check, field));
    return { name, text, isHidden: !Object.hasOwn(document.fields, name) };
  });
}

function bind(
  check: TemplateCheck,
  document: Document,
  group: ThemeGroup,
  name: string,
  field: Field,
  usage: Usage,
  partials: Set<string>,
): FieldInCheck | undefined {
  const { template, context, defaultLocale } = check;
  const [written] = writtenKeysOf(document, name, template.targets, (each) => template.fields.has(each));
  const key = written?.key ?? name;
  const content = template.fields.get(key) ?? (document.conversion?.derives?.includes(name) ? NO_TEXT : undefined);
  if (!content) return undefined;
  const theme = group.layouts.get(layoutKey(document.name, name));
  const layout = theme?.sourceFor(template.locale, defaultLocale, mustache);
  const encoding = field.encoding ?? context.settings.encoding;
  const format = encoding === 'html' ? 'html' : 'text';
  const use: TextUse = { field: key, format: written?.name === 'markdown' ? 'markdown' : format };
  // A field that is one address is the place to give each locale its own.
  if (written && encoding !== 'url') noteText(check, content, use);
  if (layout) noteText(check, layout, { field: key, format, theme });
  const fieldContext = fieldContextOf(check, document, group, layout && content, partials, use);
  if (!field.optional) checkNotBlank(check, document, key, content);
  const { token, locale, version } = template.subject;
  const problems = new Problems({ token, locale, version, field: key });
  const bound = bindField(layout ?? content, encoding, usage, fieldContext, problems);
  return { name, field, encoding, key, writtenAs: written?.name, content, layout, fieldContext, problems, bound };
}

/** False where a field is too broken for it, or it has failed. */
function convert(
  { template, isFinal }: TemplateCheck,
  { conversion }: Document,
  fields: readonly FieldInCheck[],
): boolean {
  if (!conversion || fields.some(({ problems }) => problems.failed)) return false;
  const convertibles = fields.map(({ name, writtenAs, bound, encoding, layout, content, problems }) => ({
    name,
    writtenAs,
    steps: bound.steps,
    isHtml: encoding === 'html',
    hasLayout: layout !== undefined,
    start: { source: content, span: { start: 0, end: 1 } },
    problems,
  }));
  const converted = convertFields(conversion, convertibles, template.locale, isFinal);
  const allReads = new Map(fields.flatMap(({ bound }) => [...bound.readFields]));
  for (const [index, field] of fields.entries()) {
    // A derived field may hold whatever the written ones read.
    const readFields = field.writtenAs ? field.bound.readFields : allReads;
    field.bound = { ...field.bound, steps: converted[index] ?? [], readFields };
  }
  return converted.length > 0;
}

function finish(
  check: TemplateCheck,
  { field, encoding, key, layout, bound, problems }: FieldInCheck,
  isReady: boolean,
): CheckedField | undefined {
  const checked = isReady ? encodeField(bound, encoding, check.template.locale, problems) : undefined;
  check.problems.push(...problems.list);
  for (const use of problems.argumentUses) check.argumentUses.push(use);
  if (problems.list.length + problems.ignored.length > 0) check.fieldProblems.push(problems);
  if (!checked || problems.failed) return undefined;
  if (layout && !checked.hasContent) {
    const message = `The template's text has no place in ${layout.label}`;
    check.problems.push(diagnostic('invalid-definition', message, { hint: `add {{>${CONTENT}}} to the layout` }));
    return undefined;
  }
  const excess = (field.maxBytes ?? field.maxSegments) !== undefined && excessOf(fixedText(checked.steps), field);
  if (excess)
    check.problems.push(diagnostic('too-long', `The fixed text alone takes ${excess}`, whereIs(check.template, key)));
  return checked;
}

function printedOf(
  { template }: TemplateCheck,
  { key, content, layout, fieldContext, bound }: FieldInCheck,
): PrintedField {
  const alone: PrintedField['alone'] = () => {
    const usage = usageOf(template.shape);
    const problems = new Problems({});
    const { printed } = bindField(content, 'escape', usage, fieldContext, problems);
    return problems.list.some(({ code }) => code === 'unknown-variable') ? undefined : { paths: printed, usage };
  };
  return { field: key, paths: bound.printed, hasLayout: layout !== undefined, alone };
}
