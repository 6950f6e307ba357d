import type { Document } from '../model/document.js';
import { mustache } from '../syntax/mustache.js';
import type { Fittings } from './fittings.js';
import { type CheckedForm, checkForms, compileForms, type Form, type Job, jobOf } from './forms.js';
import { releaseTrees, type Template } from './templates.js';

/** Characters in all the fields of a template whose closures would take many times the room of its text. */
const SHORT = 1000;

/**
 * A short template is checked in the build like any other, but keeps just its text and becomes closures at its
 * first render: a large catalog has thousands of them, and a process renders few.
 */
export class LazyVariant {
  readonly locale: string;
  readonly version: number;
  readonly #template: Template;
  readonly #document: Document;
  readonly #fittings: Fittings;
  readonly #defaultLocale: string;
  #forms: readonly Form[] | undefined;

  constructor({ template, fittings, defaultLocale }: Job, document: Document, checked: readonly CheckedForm[]) {
    this.locale = template.locale;
    this.version = template.version;
    this.#template = template;
    this.#document = document;
    this.#fittings = fittings;
    this.#defaultLocale = defaultLocale;
    this.#forms = mayWait(template) ? undefined : compileForms(checked);
  }

  get forms(): readonly Form[] {
    return this.#forms ?? this.#compile();
  }

  #compile(): readonly Form[] {
    // The build has reported all that this check finds.
    const job = jobOf(this.#template, this.#fittings, this.#defaultLocale, []);
    this.#forms = compileForms(checkForms(job, this.#document));
    releaseTrees(this.#template);
    return this.#forms;
  }
}

/** A user's syntax is asked once, since it might answer differently a second time. */
function mayWait({ syntax, fields }: Template): boolean {
  let length = 0;
  for (const { text } of fields.values()) length += text.length;
  return syntax === mustache && length <= SHORT;
}
