/** Checks and compiles a template's text for one of its targets. */
import { type CheckedField, checkField } from '../check/field.js';
import { CONTENT } from '../check/nodes.js';
import { Problems } from '../check/problems.js';
import type { Surroundings } from '../check/scope.js';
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
import type { Fittings } from './fittings.js';
import { type Template, whereIs } from './templates.js';
import { layoutKey, type Structure } from './themes.js';

/** A template, ready to render one document under the themes of one structure. */
export interface Form {
  readonly usage: Usage;
  /** Comes before `read`, where the form reads a value that has a schema. */
  readonly validate: Validate | undefined;
  /** Gives the slots, or undefined for data that cannot fill this form. */
  readonly read: Read;
  readonly fields: readonly { readonly name: string; readonly render: Render | undefined }[];
}

/** A form before it becomes closures. A field's text is undefined if it is absent or broken. */
export interface CheckedForm {
  readonly usage: Usage;
  readonly fields: readonly { readonly name: string; readonly text: CheckedField | undefined }[];
}

/** What one field of one document prints. */
export interface Printing {
  readonly field: string;
  /** Data paths, with those that its layout prints. */
  readonly paths: ReadonlySet<string>;
  readonly hasLayout: boolean;
  /** Checks the template's text apart from the layout and the other fields. Undefined if it cannot stand alone. */
  alone(): { readonly paths: ReadonlySet<string>; readonly usage: Usage } | undefined;
}

/** One template's share of the build. */
export interface Job {
  readonly template: Template;
  readonly fittings: Fittings;
  readonly defaultLocale: string;
  readonly problems: Diagnostic[];
  /** Of each sound field under the default theme, by {@link layoutKey}. */
  readonly printed: Map<string, Printing>;
}

export function jobOf(template: Template, fittings: Fittings, defaultLocale: string, problems: Diagnostic[]): Job {
  return { template, fittings, defaultLocale, problems, printed: new Map() };
}

/** One for each theme structure. Structures that differ in nothing that the template uses share a form. */
export function checkForms(job: Job, document: Document): CheckedForm[] {
  const { structures } = job.fittings;
  /** The partials that any form so far includes. */
  const partials = new Set<string>();
  if (structures.length === 1) return structures.map((structure) => checkForm(job, document, structure, partials));
  const layouts = Object.keys(document.fields).map((field) => layoutKey(document.name, field));
  const made = new Map<string, { tokens: readonly string[]; form: CheckedForm }>();
  const keyOf = (structure: Structure): string =>
    [
      ...layouts.map((key) => structure.layouts.get(key)?.id),
      ...[...partials].flatMap((name) => structure.partials.get(name)?.id ?? []),
    ].join();
  return structures.map((structure) => {
    const same = made.get(keyOf(structure));
    if (same?.tokens.every((name) => structure.tokens.has(name))) return same.form;
    const form = checkForm(job, document, structure, partials);
    made.set(keyOf(structure), { tokens: [...structure.tokens], form });
    return form;
  });
}

function checkForm(job: Job, document: Document, structure: Structure, partials: Set<string>): CheckedForm {
  const { template, fittings, defaultLocale } = job;
  const { locale } = template;
  const usage = usageOf(template.shape);
  const fields = Object.entries(document.fields).map(([name, field]) => {
    const content = template.fields.get(name);
    if (!content) return { name, text: undefined };
    if (!field.optional) checkNotBlank(job, document, name, content);
    const key = layoutKey(document.name, name);
    const layout = structure.layouts.get(key)?.sourceFor(locale, defaultLocale, mustache);
    const surroundings: Surroundings = {
      locale,
      functions: fittings.functions,
      tokens: structure.tokens,
      partialNames: () => structure.partials.keys(),
      lenient: false,
      partial(partial, includer) {
        if (partial === CONTENT) return layout && includer.label !== '' ? content : undefined;
        partials.add(partial);
        return structure.partials.get(partial)?.sourceFor(locale, defaultLocale, includer.syntax);
      },
    };
    const text = checkText(job, name, field, layout ?? content, usage, surroundings);
    if (text && structure === fittings.structures[0]) {
      const alone: Printing['alone'] = () => {
        const own = usageOf(template.shape);
        const problems = new Problems({});
        // Context plays no part in what is printed, and the text may leave a tag for its layout to close.
        const { printed } = checkField(content, 'escape', own, surroundings, problems);
        return problems.list.some(({ code }) => code === 'unknown-variable')
          ? undefined
          : { paths: printed, usage: own };
      };
      job.printed.set(key, { field: name, paths: text.printed, hasLayout: layout !== undefined, alone });
    }
    return { name, text };
  });
  return { usage, fields };
}

export function compileForms(checked: readonly CheckedForm[]): Form[] {
  const made = new Map<CheckedForm, Form>();
  return checked.map((each) => {
    const form = made.get(each) ?? compileForm(each);
    made.set(each, form);
    return form;
  });
}

const readNothing: Read = () => [];

function compileForm({ usage, fields: checked }: CheckedForm): Form {
  const fields = checked.map(({ name, text }) => ({ name, render: text && compileField(text, usage) }));
  const read = usage.fields || usage.shape.kind !== 'object' ? compileReader(usage) : readNothing;
  return { usage, validate: compileValidation(usage), read, fields };
}

/** Finds a text that only looks written: comments and invisible characters. Plain white space is found with the targets. */
function checkNotBlank({ template, problems }: Job, document: Document, field: string, { text, tree }: Source): void {
  if (tree instanceof ParseError || text.trim() === '') return;
  if (tree.some((node) => node.kind !== 'text' || /[^\s\p{Cf}]/u.test(node.text))) return;
  const message = `The field "${field}" prints nothing, and the document "${document.name}" needs it`;
  problems.push(diagnostic('empty-field', message, { ...whereIs(template, field), hint: 'write its text' }));
}

function checkText(
  job: Job,
  name: string,
  field: Field,
  source: Source,
  usage: Usage,
  surroundings: Surroundings,
): CheckedField | undefined {
  const { token, locale, version } = job.template.subject;
  const problems = new Problems({ token, locale, version, field: name });
  const checked = checkField(source, field.encoding ?? job.fittings.settings.encoding, usage, surroundings, problems);
  job.problems.push(...problems.list);
  if (problems.failed) return undefined;
  if (source.label && !checked.hasContent) {
    const message = `The template's text has no place in ${source.label}`;
    job.problems.push(diagnostic('invalid-definition', message, { hint: `add {{>${CONTENT}}} to the layout` }));
    return undefined;
  }
  const excess = (field.maxBytes ?? field.maxSegments) !== undefined && excessOf(fixedText(checked.steps), field);
  if (excess) {
    job.problems.push(diagnostic('too-long', `The fixed text alone takes ${excess}`, whereIs(job.template, name)));
  }
  return checked;
}
