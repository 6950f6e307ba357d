/** Checks and compiles a template's text for one of its targets. */

import { type CheckedField, checkField } from '../check/field.js';
import { CONTENT } from '../check/nodes.js';
import { Problems } from '../check/problems.js';
import type { FieldContext } from '../check/scope.js';
import { excessOf, fixedText } from '../check/size.js';
import type { Source } from '../check/source.js';
import { type Usage, usageOf } from '../check/usage.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { Document, Field } from '../model/document.js';
import { compileField } from '../render/field.js';
import type { Render } from '../render/frame.js';
import { compileReader, type Read } from '../render/reader.js';
import { compileValidation, type Validate } from '../render/validation.js';
import { mustache } from '../syntax/mustache.js';
import { ParseError } from '../syntax/parse.js';
import type { BuildContext } from './build-context.js';
import { replacedTokens } from './replaced-tokens.js';
import { type Template, whereIs } from './templates.js';
import { layoutKey, type ThemeGroup } from './themes.js';

/** A template, ready to render one document under the themes of one group. */
export interface CompiledDocument {
  readonly usage: Usage;
  /** Comes before `read`, where it reads a value that has a schema. */
  readonly validate: Validate | undefined;
  /** Gives the slots, or undefined for data that cannot fill the template. */
  readonly read: Read;
  readonly fields: readonly { readonly name: string; readonly render: Render | undefined }[];
}

/** A document before it becomes closures. A field's text is undefined if it is absent or broken. */
export interface CheckedDocument {
  readonly usage: Usage;
  readonly fields: readonly { readonly name: string; readonly text: CheckedField | undefined }[];
}

/** What one field of one document prints. */
export interface PrintedField {
  readonly field: string;
  /** Data paths, with those that its layout prints. */
  readonly paths: ReadonlySet<string>;
  readonly hasLayout: boolean;
  /** Checks the template's text apart from the layout and the other fields. Undefined if it cannot stand alone. */
  alone(): { readonly paths: ReadonlySet<string>; readonly usage: Usage } | undefined;
}

/** One template's share of the build. */
export interface TemplateCheck {
  readonly template: Template;
  readonly context: BuildContext;
  readonly defaultLocale: string;
  readonly problems: Diagnostic[];
  /** Of each sound field under the default theme, by {@link layoutKey}. */
  readonly printed: Map<string, PrintedField>;
  /** Of each field that has problems or `barber-ignore` comments. */
  readonly fieldProblems: Problems[];
}

export function templateCheckOf(
  template: Template,
  context: BuildContext,
  defaultLocale: string,
  problems: Diagnostic[],
): TemplateCheck {
  return { template, context, defaultLocale, problems, printed: new Map(), fieldProblems: [] };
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
    const content = template.fields.get(name);
    if (!content) return { name, text: undefined };
    if (!field.optional) checkNotBlank(check, document, name, content);
    const key = layoutKey(document.name, name);
    const layout = group.layouts.get(key)?.sourceFor(locale, defaultLocale, mustache);
    const fieldContext: FieldContext = {
      locale,
      functions: context.functions,
      tokens: group.tokens,
      partialNames: () => group.partials.keys(),
      lenient: false,
      partial(partial, includer) {
        if (partial === CONTENT) return layout && includer.label !== '' ? content : undefined;
        partials.add(partial);
        return group.partials.get(partial)?.sourceFor(locale, defaultLocale, includer.syntax);
      },
    };
    const text = checkText(check, name, field, layout ?? content, usage, fieldContext);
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
      check.printed.set(key, { field: name, paths: text.printed, hasLayout: layout !== undefined, alone });
    }
    return { name, text };
  });
  return { usage, fields };
}

export function compileDocuments(checked: readonly CheckedDocument[]): CompiledDocument[] {
  const made = new Map<CheckedDocument, CompiledDocument>();
  return checked.map((each) => {
    const result = made.get(each) ?? compileDocument(each);
    made.set(each, result);
    return result;
  });
}

const readNothing: Read = () => [];

function compileDocument({ usage, fields: checked }: CheckedDocument): CompiledDocument {
  const fields = checked.map(({ name, text }) => ({ name, render: text && compileField(text, usage) }));
  const read = usage.fields || usage.shape.kind !== 'object' ? compileReader(usage) : readNothing;
  return { usage, validate: compileValidation(usage), read, fields };
}

/** Finds a text that only themes written: comments and invisible characters. Plain white space is found with the targets. */
function checkNotBlank(
  { template, problems }: TemplateCheck,
  document: Document,
  field: string,
  { text, tree }: Source,
): void {
  if (tree instanceof ParseError || text.trim() === '') return;
  if (tree.some((node) => node.kind !== 'text' || /[^\s\p{Cf}]/u.test(node.text))) return;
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
