/** What the names of partials, tokens and other fields mean within one field of one template. */
import { CONTENT } from '../check/partials.js';
import type { FieldContext } from '../check/scope.js';
import { Source } from '../check/source.js';
import type { Document } from '../model/document.js';
import { mustache } from '../syntax/mustache.js';
import { finishedShapesOf } from './field-reads.js';
import { ownerOf } from './phrases.js';
import { pluralLocaleOf } from './plural-locale.js';
import type { TemplateCheck, TextUse } from './template-check.js';
import type { ThemeGroup } from './themes.js';

/** Stands in for a missing phrase, which is reported once for the template. */
const NO_PHRASE = /* @__PURE__ */ new Source('', mustache, 'a missing phrase');

/** A text that serves several fields is compared once, as markup if it ever is. */
export function noteText({ texts }: TemplateCheck, source: Source, use: TextUse): void {
  const known = texts.get(source);
  if (!known || (known.format === 'text' && use.format !== 'text')) texts.set(source, use);
}

/** `content` is the template's own text, where a layout wraps it. `asked` gathers the names that a theme is asked for. */
export function fieldContextOf(
  check: TemplateCheck,
  document: Document,
  group: ThemeGroup,
  content: Source | undefined,
  asked: Set<string>,
  use: TextUse,
): FieldContext {
  const { template, context, defaultLocale } = check;
  const { locale, phrases } = template;
  let pluralLocales: Map<Source, string> | undefined;
  return {
    locale,
    pluralLocale(source) {
      pluralLocales ??= new Map();
      const found = pluralLocales.get(source) ?? pluralLocaleOf(source, check);
      pluralLocales.set(source, found);
      return found;
    },
    functions: context.documentFunctions.get(document.name) ?? context.functions,
    keepsOrigins: document.conversion !== undefined,
    indentsSource: document.conversion !== undefined && use.format !== 'text',
    mayBeMjml: document.conversion !== undefined || /mjml/i.test(use.field),
    tokens: group.tokens,
    lenient: false,
    finishedShapes: () => finishedShapesOf(document, context.settings),
    partialNames: () => [...phrases.keys(), ...group.partials.keys()],
    partial(name, includer) {
      if (name === CONTENT) return content && includer.label !== '' ? { role: 'template', source: content } : undefined;
      const phrase = phrases.get(name);
      if (phrase) {
        check.includedPhrases.add(name);
        noteText(check, phrase, { ...use, phrase: name });
        return { role: 'phrase', source: phrase };
      }
      asked.add(name);
      const text = group.partials.get(name);
      if (text) {
        const { role, args } = text.origin;
        const source = text.sourceFor(locale, defaultLocale, includer.syntax);
        noteText(check, source, { ...use, theme: text });
        return { role, args, source };
      }
      const owner = ownerOf(name, [template.original, ...check.siblings]);
      if (owner) check.missingPhrases.set(name, owner);
      return owner && { role: 'phrase', source: NO_PHRASE };
    },
  };
}
