import { isError } from '../diagnostics/diagnostic.js';
import type { Document } from '../model/document.js';
import { mustache } from '../syntax/mustache.js';
import type { BuildContext } from './build-context.js';
import { type CheckedDocument, checkDocument } from './checked-document.js';
import { type CompiledDocument, compileDocuments } from './compiled-document.js';
import { type TemplateCheck, templateCheckOf } from './template-check.js';
import { releaseTrees, type Template } from './templates.js';

/** Characters in all the fields of a template whose closures would take many times the room of its text. */
const SHORT = 1000;

/**
 * One template as one document, which a render may take.
 *
 * A short template is checked in the build like any other, but keeps just its text and becomes closures at its
 * first render: a large catalog has thousands of them, and a process renders few. So does one that is converted,
 * whose costly steps then wait too.
 */
export class Candidate {
  readonly locale: string;
  readonly version: number;
  readonly #template: Template;
  readonly #document: Document;
  readonly #context: BuildContext;
  readonly #defaultLocale: string;
  readonly #siblings: TemplateCheck['siblings'] | undefined;
  #compiled: readonly CompiledDocument[] | undefined;

  constructor(
    { template, context, defaultLocale, siblings, isFinal }: TemplateCheck,
    document: Document,
    checked: readonly CheckedDocument[],
  ) {
    this.locale = template.locale;
    this.version = template.version;
    this.#template = template;
    this.#document = document;
    this.#context = context;
    this.#defaultLocale = defaultLocale;
    this.#siblings = siblings.length > 1 ? siblings : undefined;
    this.#compiled = isFinal ? compileDocuments(checked) : undefined;
  }

  /** By theme group. */
  get compiled(): readonly CompiledDocument[] {
    return this.#compiled ?? this.#compile();
  }

  #compile(): readonly CompiledDocument[] {
    const check = templateCheckOf(this.#template, this.#context, this.#defaultLocale, [], this.#siblings);
    const checked = checkDocument({ ...check, isFinal: true }, this.#document);
    // The build found no error. If a conversion's last steps bring one after all, what was checked is sent.
    this.#compiled = compileDocuments(check.problems.some(isError) ? checkDocument(check, this.#document) : checked);
    releaseTrees(this.#template);
    return this.#compiled;
  }
}

/** A user's syntax is asked once, since it might answer differently a second time. */
export function mayWait({ syntax, fields, phrases }: Template, { conversion }: Document): boolean {
  let length = 0;
  for (const { text } of fields.values()) length += text.length;
  for (const { text } of phrases.values()) length += text.length;
  return syntax === mustache && (length <= SHORT || conversion !== undefined);
}
