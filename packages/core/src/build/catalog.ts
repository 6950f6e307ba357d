import type { ArgumentUse } from '../check/problems.js';
import { type Diagnostic, diagnostic, withoutRepeats } from '../diagnostics/diagnostic.js';
import { applyWarningPolicy } from '../diagnostics/warning-policy.js';
import { describeValue } from '../format/describe-value.js';
import { isObject } from '../model/shape.js';
import { impliedDefault } from '../resolve/locale-resolvers.js';
import type { BuildContext } from './build-context.js';
import { summaryOfData } from './data-shapes.js';
import type { InstalledTemplate } from './installation.js';
import { compileMessage, type Message } from './message.js';
import { localeOf, tokenOf } from './templates.js';
import { unpassedArguments } from './unpassed-arguments.js';

/** Every message of a builder, compiled, with all that is wrong. */
export interface Catalog {
  readonly context: BuildContext;
  readonly templates: readonly InstalledTemplate[];
  /** Of the templates that have no token. */
  readonly malformed: readonly Diagnostic[];
  readonly defaultLocale: string;
  readonly hasDefaultLocale: boolean;
  readonly messages: ReadonlyMap<string, Message>;
  readonly diagnostics: readonly Diagnostic[];
}

/** `earlier` was compiled against the same context. Its messages whose templates are the same are kept. */
export function compileCatalog(
  templates: readonly InstalledTemplate[],
  context: BuildContext,
  earlier: Catalog | undefined,
): Catalog {
  const given = context.settings.defaultLocale ?? firstLocaleOf(templates);
  const defaultLocale = given ?? 'en';
  const known = earlier?.defaultLocale === defaultLocale ? earlier : undefined;
  // Mostly templates have only been added at the end, and those before them need no second look.
  const start = known && startsWith(templates, known.templates) ? known : undefined;

  const malformed = [...(start?.malformed ?? [])];
  const byToken = new Map<string, InstalledTemplate[]>();
  for (const template of templates.slice(start?.templates.length)) {
    const token = tokenOf(template);
    if (token === undefined) malformed.push(nameless(template));
    else if (!byToken.get(token)?.push(template))
      byToken.set(token, start?.messages.get(token)?.installed.concat(template) ?? [template]);
  }
  const messages = new Map(start?.messages);
  for (const [token, installed] of byToken) {
    const kept = known?.messages.get(token);
    const isCurrent = kept?.installed.length === installed.length && startsWith(installed, kept.installed);
    messages.set(token, isCurrent ? kept : compileMessage(token, installed, context, defaultLocale));
  }
  const diagnostics = diagnosticsOf(messages, context, malformed);
  const hasDefaultLocale = given !== undefined;
  return { context, templates: [...templates], malformed, defaultLocale, hasDefaultLocale, messages, diagnostics };
}

function diagnosticsOf(
  messages: Catalog['messages'],
  context: BuildContext,
  malformed: Catalog['malformed'],
): Diagnostic[] {
  const general = [...context.problems, ...malformed];
  const problems: Diagnostic[] = [];
  const argumentUses: ArgumentUse[] = [];
  const unused = new Set(context.documents.keys());
  for (const message of messages.values()) {
    // What is wrong with a theme is found by every message that uses it.
    for (const problem of message.problems) (problem.token === undefined ? general : problems).push(problem);
    for (const use of message.argumentUses) argumentUses.push(use);
    if (unused.size > 0) for (const name of message.candidates.keys()) unused.delete(name);
  }
  for (const data of context.data.values())
    if (!messages.has(data.token)) general.push(...summaryOfData(data).problems);
  for (const problem of unpassedArguments(argumentUses)) general.push(problem);
  for (const name of unused) {
    problems.push(
      diagnostic('unused-document', `No template targets the document "${name}"`, {
        hint: 'add it to the targets of a template, or do not install it',
      }),
    );
  }
  return applyWarningPolicy([...withoutRepeats(general), ...problems], context.settings.warnings);
}

export function firstLocaleOf(templates: readonly InstalledTemplate[]): string | undefined {
  for (const template of templates) {
    const locale = tokenOf(template) === undefined ? undefined : localeOf(template.given);
    if (locale === undefined) continue;
    // A folder lists `de-DE-formal` before `de-DE`, and nobody has asked for the variant.
    return impliedDefault(locale, () => templates.map(({ given }) => (isObject(given) ? localeOf(given) : undefined)));
  }
  return undefined;
}

function startsWith(list: readonly InstalledTemplate[], head: readonly InstalledTemplate[]): boolean {
  return head.length <= list.length && head.every(({ given }, index) => given === list[index]?.given);
}

function nameless({ kind, given: template }: InstalledTemplate): Diagnostic {
  if (kind === 'record') {
    return diagnostic(
      'invalid-definition',
      `Expected a TemplateRecord with a token, found ${describeValue(template)}`,
      {
        hint:
          template instanceof Promise ? 'await the records first' : 'installTemplateRecords takes a list of records',
      },
    );
  }
  return isObject(template)
    ? diagnostic('invalid-definition', 'A template needs a DocumentData with a token as its source', {
        hint: 'make one with defineDocumentData(token, fields)',
      })
    : diagnostic('invalid-definition', `Expected a template, found ${describeValue(template)}`, {
        hint: 'make one with defineDocumentTemplate',
      });
}
