import { type Diagnostic, diagnostic, withoutRepeats } from '../diagnostics/diagnostic.js';
import { kindOf } from '../format/input.js';
import { isObject } from '../model/shape.js';
import { shapeOfData } from './data-shapes.js';
import type { Fittings } from './fittings.js';
import type { InstalledTemplate } from './installation.js';
import { compileMessage, type Message } from './message.js';
import { localeOf, tokenOf } from './templates.js';

/** Every message of a builder, compiled, with all that is wrong. */
export interface Catalog {
  readonly fittings: Fittings;
  readonly defaultLocale: string;
  readonly messages: ReadonlyMap<string, Message>;
  readonly diagnostics: readonly Diagnostic[];
}

/** `earlier` holds messages compiled against the same fittings. Those whose templates are the same are kept. */
export function compileCatalog(
  templates: readonly InstalledTemplate[],
  fittings: Fittings,
  earlier: Catalog['messages'] | undefined,
): Catalog {
  const general = [...fittings.problems];
  const byToken = new Map<string, InstalledTemplate[]>();
  let { defaultLocale } = fittings.settings;
  for (const template of templates) {
    const token = tokenOf(template);
    if (token === undefined) {
      general.push(nameless(template));
      continue;
    }
    defaultLocale ??= localeOf(template.given);
    if (!byToken.get(token)?.push(template)) byToken.set(token, [template]);
  }
  defaultLocale ??= 'en';

  const messages = new Map<string, Message>();
  const problems: Diagnostic[] = [];
  const unused = new Set(fittings.documents.keys());
  for (const [token, installed] of byToken) {
    const known = earlier?.get(token);
    const isCurrent = known?.defaultLocale === defaultLocale && isSameList(known.installed, installed);
    const message = isCurrent ? known : compileMessage(token, installed, fittings, defaultLocale);
    messages.set(token, message);
    // What is wrong with a theme is found by every message that uses it.
    for (const problem of message.problems) (problem.token === undefined ? general : problems).push(problem);
    if (unused.size > 0) for (const name of message.variants.keys()) unused.delete(name);
  }
  for (const data of fittings.data.values()) if (!messages.has(data.token)) shapeOfData(data, general);
  for (const name of unused) {
    problems.push(
      diagnostic('unused-document', `No template targets the document "${name}"`, {
        hint: 'add it to the targets of a template, or do not install it',
      }),
    );
  }
  const diagnostics = [...withoutRepeats(general), ...problems];
  const strict = fittings.settings.warningsAsErrors;
  return {
    fittings,
    defaultLocale,
    messages,
    diagnostics: strict ? diagnostics.map((problem) => ({ ...problem, severity: 'error' })) : diagnostics,
  };
}

function isSameList(a: readonly InstalledTemplate[], b: readonly InstalledTemplate[]): boolean {
  return a.length === b.length && a.every(({ given }, index) => given === b[index]?.given);
}

function nameless({ kind, given: template }: InstalledTemplate): Diagnostic {
  if (kind === 'record') {
    return diagnostic('invalid-definition', `Expected a TemplateRecord with a token, found ${kindOf(template)}`, {
      hint: template instanceof Promise ? 'await the records first' : 'installTemplateRecords takes a list of records',
    });
  }
  return isObject(template)
    ? diagnostic('invalid-definition', 'A template needs a DocumentData with a token as its source', {
        hint: 'make one with defineDocumentData(token, fields)',
      })
    : diagnostic('invalid-definition', `Expected a template, found ${kindOf(template)}`, {
        hint: 'make one with defineDocumentTemplate',
      });
}
