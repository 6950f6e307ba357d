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
import type { Render } from '../render/print.js';
import { compileReader, type Read } from '../render/reader.js';
import { mustache } from '../syntax/mustache.js';
import type { Fittings } from './fittings.js';
import type { Template } from './templates.js';
import { layoutKey, type Structure } from './themes.js';

/** A template, ready to render one document under the themes of one structure. */
export interface Form {
  readonly usage: Usage;
  /** Gives the slots, or undefined for data that cannot fill this form. */
  readonly read: Read;
  readonly fields: readonly { readonly name: string; readonly render: Render | undefined }[];
}

/** One template's share of the build. */
export interface Job {
  readonly template: Template;
  readonly fittings: Fittings;
  readonly defaultLocale: string;
  readonly problems: Diagnostic[];
  /** The data paths that each sound field prints under the default theme. */
  readonly printed: Map<string, ReadonlySet<string>>;
}

/** One for each theme structure. Structures that differ in nothing that the template uses share a form. */
export function compileForms(job: Job, document: Document): Form[] {
  const made: { structure: Structure; partials: ReadonlySet<string>; form: Form }[] = [];
  const layouts = Object.keys(document.fields).map((field) => layoutKey(document.name, field));
  return job.fittings.structures.map((structure) => {
    const same = made.find(
      (other) =>
        layouts.every((key) => other.structure.layouts.get(key) === structure.layouts.get(key)) &&
        [...other.partials].every((name) => other.structure.partials.get(name) === structure.partials.get(name)) &&
        [...other.structure.tokens].every((name) => structure.tokens.has(name)),
    );
    if (same) return same.form;
    const partials = new Set<string>();
    const form = compileForm(job, document, structure, partials);
    made.push({ structure, partials, form });
    return form;
  });
}

const readNothing: Read = () => [];

function compileForm(job: Job, document: Document, structure: Structure, partials: Set<string>): Form {
  const { template, fittings, defaultLocale } = job;
  const { locale } = template;
  const usage = usageOf(template.shape);
  const checked = Object.entries(document.fields).map(([name, field]) => {
    const content = template.fields.get(name);
    if (!content) return { name, text: undefined };
    const layout = structure.layouts.get(layoutKey(document.name, name))?.sourceFor(locale, defaultLocale, mustache);
    const surroundings: Surroundings = {
      locale,
      functions: fittings.functions,
      tokens: structure.tokens,
      partialNames: [...structure.partials.keys()],
      lenient: false,
      partial(partial, includer) {
        if (partial === CONTENT) return layout && includer !== content ? content : undefined;
        partials.add(partial);
        return structure.partials.get(partial)?.sourceFor(locale, defaultLocale, includer.syntax);
      },
    };
    return { name, text: checkText(job, name, field, layout ?? content, usage, surroundings) };
  });
  // Slots are final only when every field has said what it reads.
  const fields = checked.map(({ name, text }) => ({ name, render: text && compileField(text, usage) }));
  return { usage, read: usage.fields || usage.shape.kind !== 'object' ? compileReader(usage) : readNothing, fields };
}

function checkText(
  job: Job,
  name: string,
  field: Field,
  source: Source,
  usage: Usage,
  surroundings: Surroundings,
): CheckedField | undefined {
  const subject = { ...job.template.subject, field: name };
  const problems = new Problems(subject);
  const checked = checkField(source, field.encoding ?? job.fittings.settings.encoding, usage, surroundings, problems);
  job.problems.push(...problems.list);
  if (problems.failed) return undefined;
  if (source.label && !checked.hasContent) {
    const message = `The template's text has no place in ${source.label}`;
    job.problems.push(diagnostic('invalid-definition', message, { hint: `add {{>${CONTENT}}} to the layout` }));
    return undefined;
  }
  const excess = (field.maxBytes ?? field.maxSegments) !== undefined && excessOf(fixedText(checked.steps), field);
  if (excess) job.problems.push(diagnostic('too-long', `The fixed text alone takes ${excess}`, subject));
  if (!job.printed.has(name)) job.printed.set(name, checked.printed);
  return checked;
}
