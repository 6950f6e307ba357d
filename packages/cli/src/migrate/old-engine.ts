/** Renders the old files with the project's own copy of Handlebars or mustache.js. */

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { foldersUpFrom } from '../project/find-config.js';
import { languageOf } from '../project/locale.js';
import type { SyntaxName } from './file-names.js';
import { reachedFrom, type ThemePartial } from './partials.js';
import type { PlannedField, PlannedTemplate } from './plan.js';

export type OldHelpers = Readonly<Record<string, (...args: unknown[]) => unknown>>;

interface OldCall {
  readonly data: object;
  readonly partials: Readonly<Record<string, string>>;
  readonly helpers: OldHelpers;
  readonly escapes: boolean;
}

export type OldEngine = (text: string, call: OldCall) => string;

type Compiled = (data: object, options: object) => string;

interface Handlebars {
  create(): { compile(text: string, options: object): Compiled };
}

interface Mustache {
  render(text: string, data: object, partials: object, options: object): string;
}

/** Looks where `import` does from these folders, and so never in NODE_PATH, where pnpm lists our own copies. */
export function loaderOf(name: string, folders: readonly string[]): (<Package>() => Package) | undefined {
  const owner = folders
    .flatMap(foldersUpFrom)
    .find((each) => existsSync(join(each, 'node_modules', name, 'package.json')));
  return owner === undefined ? undefined : () => createRequire(join(owner, 'package.json'))(name);
}

export function oldEngineOf(syntax: SyntaxName, folders: readonly string[]): OldEngine | undefined {
  const load = loaderOf(syntax, folders);
  if (!load) return undefined;
  if (syntax === 'mustache')
    return (text, { data, partials, escapes }) =>
      load<Mustache>().render(text, data, partials, escapes ? {} : { escape: String });
  // Compiling takes most of the time, and each text is rendered in every round and locale.
  const compiled = new Map<string, Compiled>();
  const compile = (text: string, escapes: boolean): Compiled => {
    const key = `${escapes} ${text}`;
    const template = compiled.get(key) ?? load<Handlebars>().create().compile(text, { noEscape: !escapes });
    compiled.set(key, template);
    return template;
  };
  return (text, { data, partials, helpers, escapes }) =>
    compile(text, escapes)(data, {
      partials: Object.fromEntries(Object.entries(partials).map(([name, each]) => [name, compile(each, escapes)])),
      helpers,
    });
}

/** As an app does it: the whole file is rendered, its first line is taken as the subject, and the layouts go around the rest. */
export function renderOld(
  engine: OldEngine,
  { locale, fields }: PlannedTemplate,
  { name, old, layouts }: PlannedField,
  { data, helpers }: Pick<OldCall, 'data' | 'helpers'>,
): string {
  const includes = new Map(fields.flatMap((field) => (field.old.file === old.file ? [...field.includes] : [])));
  const variantOf = ({ variants }: ThemePartial) =>
    [locale, languageOf(locale), undefined].flatMap((each) => variants.filter(({ file }) => file.locale === each))[0] ??
    variants[0];
  const nested = reachedFrom([...includes.values(), ...layouts]).flatMap((each) => [
    ...(variantOf(each)?.includes ?? []),
  ]);
  const partials = Object.fromEntries(
    [...nested, ...includes].map(([written, each]) => [written, variantOf(each)?.file.text ?? '']),
  );
  const render = (text: string, more: object = {}): string =>
    engine(text, { data: { ...data, ...more }, partials, helpers, escapes: name === 'html' });
  const whole = render(old.file.text);
  const [, subject = '', body = whole] = /^\s*(?:subject[ \t]*:)?(.*)\n?(?:<!-{8,}>)?([\s\S]*)/i.exec(whole) ?? [];
  return layouts.reduce(
    (inner, layout) =>
      render(variantOf(layout)?.file.text.replace('@content', 'content') ?? '', {
        body: inner,
        content: inner,
        yield: inner,
      }),
    old.part === 'subject' ? subject : old.part === 'body' ? body : whole,
  );
}
