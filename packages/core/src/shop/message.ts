/** Compiles all the templates of one token. The result depends on no other token, so it can be kept between builds. */
import { collectPaths } from '../check/usage.js';
import { type Diagnostic, diagnostic, isError, withoutRepeats } from '../diagnostics/diagnostic.js';
import type { DocumentData } from '../model/document-data.js';
import type { Shape } from '../model/shape.js';
import { DataShapes } from './data-shapes.js';
import type { Fittings } from './fittings.js';
import { checkForms, type Form, type Job, jobOf } from './forms.js';
import type { InstalledTemplate } from './installation.js';
import { LazyVariant } from './lazy-variant.js';
import { draftOfRecord } from './records.js';
import { draftOfTemplate, readTemplate, releaseTrees, type Template, whereIs } from './templates.js';
import { checkTranslations } from './translations.js';

/** One template as one document. */
export interface Variant {
  readonly locale: string;
  readonly version: number;
  /** By theme structure. */
  readonly forms: readonly Form[];
}

export interface Message {
  readonly installed: readonly InstalledTemplate[];
  readonly defaultLocale: string;
  readonly templates: readonly Template[];
  /** By document name, in the order of installation. */
  readonly variants: ReadonlyMap<string, readonly Variant[]>;
  readonly problems: readonly Diagnostic[];
}

export function compileMessage(
  token: string,
  installed: readonly InstalledTemplate[],
  fittings: Fittings,
  defaultLocale: string,
): Message {
  const problems: Diagnostic[] = [];
  const shapes = new DataShapes(() => definitionsOf(token, installed, fittings), problems);
  const jobs = new Map<string, Job>();
  const variants = new Map<string, Variant[]>();
  const read = new Set<string>();
  for (const each of installed) {
    const draft =
      each.kind === 'code'
        ? draftOfTemplate(each.given, fittings, shapes, problems)
        : draftOfRecord(each.given, fittings, shapes, problems);
    const template = draft && readTemplate(draft, problems);
    if (!template) continue;
    const { locale, version } = template;
    const key = `${locale} ${version}`;
    if (jobs.has(key)) {
      const message = `Two templates of "${token}" have the locale ${locale} and the version ${version}`;
      problems.push(
        diagnostic('duplicate-template', message, {
          ...whereIs(template),
          hint: 'give one a new version, or join their targets in one template',
        }),
      );
    }
    const job = jobOf(template, fittings, defaultLocale, problems);
    if (!jobs.has(key)) jobs.set(key, job);
    for (const document of template.targets) {
      const forms = checkForms(job, document);
      for (const { usage } of forms) collectPaths(usage, read);
      const variant = new LazyVariant(job, document, forms);
      if (!variants.get(document.name)?.push(variant)) variants.set(document.name, [variant]);
    }
  }
  checkTranslations([...jobs.values()], defaultLocale, problems);
  // A broken template may well have meant to read what seems unused.
  for (const shape of problems.some(isError) ? [] : shapes.all()) {
    for (const path of unusedPaths(shape, '', read)) {
      problems.push(
        diagnostic('unused-variable', `No template of "${token}" uses "${path}"`, {
          token,
          path,
          hint: 'use it, or remove it from the DocumentData',
        }),
      );
    }
  }
  const templates = [...jobs.values()].map(({ template }) => template);
  for (const template of templates) releaseTrees(template);
  return { installed, defaultLocale, templates, variants, problems: withoutRepeats(problems) };
}

function definitionsOf(token: string, installed: readonly InstalledTemplate[], { data }: Fittings): DocumentData[] {
  const inCode = installed.flatMap(({ kind, given }) => (kind === 'code' ? [given.source] : []));
  return [...new Set([data.get(token) ?? [], inCode.reverse()].flat())];
}

function unusedPaths(shape: Shape, prefix: string, read: ReadonlySet<string>): string[] {
  if (shape.kind === 'list') return unusedPaths(shape.item, prefix, read);
  if (shape.kind !== 'object') return [];
  const unused: string[] = [];
  let isAnyRead = false;
  for (const [name, inner] of shape.fields) {
    const path = prefix + name;
    isAnyRead ||= read.has(path);
    if (!read.has(path)) unused.push(path);
    else for (const within of unusedPaths(inner, `${path}.`, read)) unused.push(within);
  }
  // An object or a list that is only tested or counted is used as a whole.
  return prefix === '' || isAnyRead ? unused : [];
}
