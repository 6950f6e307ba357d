/** Compares a message's translations with its text in the default locale. */
import type { Source } from '../check/source.js';
import type { Usage } from '../check/usage.js';
import type { Reading } from '../compare/reading.js';
import { type Details, type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { defaultFirst } from '../resolve/locale-resolvers.js';
import type { PrintedField, TemplateCheck } from './template-check.js';
import { whereIs } from './templates.js';
import { checkTexts } from './translated-texts.js';

/** Paths named in one message. */
const MAX_NAMED = 10;

export function checkTranslations(
  checks: readonly TemplateCheck[],
  defaultLocale: string,
  problems: Diagnostic[],
): void {
  if (checks.length < 2) {
    for (const check of checks) checkTexts(check, undefined, new Map(), problems);
    return;
  }
  const byLocale = new Map<string, TemplateCheck[]>(checks.map(({ template }) => [template.locale, []]));
  for (const check of checks.toSorted((a, b) => b.template.version - a.template.version))
    byLocale.get(check.template.locale)?.push(check);
  const [reference = '', ...others] = defaultFirst([...byLocale.keys()], defaultLocale);
  const originals = byLocale.get(reference) ?? [];
  const readings = new Map<Source, Reading>();
  for (const original of originals) checkTexts(original, undefined, readings, problems);
  for (const locale of others) {
    const translations = byLocale.get(locale) ?? [];
    checkVersions(translations, originals, problems);
    for (const translation of translations) {
      // A version that the default locale lacks may drop a variable on purpose, if it is the newer one.
      const original = originals.find(({ template }) => template.version === translation.template.version);
      if (original) compareFields(translation, original, problems);
      // One that extends another locale takes its links from there.
      const extended = byLocale.get(translation.template.original?.locale ?? '');
      const model = extended?.find(({ template }) => template.version === translation.template.version);
      checkTexts(translation, model ?? original, readings, problems);
    }
  }
}

/** Both lists have the newest first. */
function checkVersions(
  translations: readonly TemplateCheck[],
  originals: readonly TemplateCheck[],
  problems: Diagnostic[],
): void {
  const isStale = (
    what: string,
    [translation]: readonly TemplateCheck[],
    [original]: readonly TemplateCheck[],
  ): boolean => {
    if (!translation || !original || translation.template.version >= original.template.version) return false;
    const { locale, version } = translation.template;
    const newest = original.template;
    const message = `The newest ${locale} ${what} is version ${version}, and ${newest.locale} is at version ${newest.version}`;
    problems.push(
      diagnostic('stale-translation', message, {
        ...whereIs(translation.template),
        hint: `translate version ${newest.version}`,
      }),
    );
    return true;
  };
  if (isStale('text', translations, originals)) return;
  // The newest translation may have left one of the documents behind.
  for (const document of new Set(translations.flatMap(({ template }) => template.targets))) {
    const targetsIt = ({ template }: TemplateCheck): boolean => template.targets.includes(document);
    isStale(`text for "${document.name}"`, translations.filter(targetsIt), originals.filter(targetsIt));
  }
}

/** Document by document, since each may have a layout of its own. */
function compareFields(translation: TemplateCheck, original: TemplateCheck, problems: Diagnostic[]): void {
  const { template } = translation;
  const { locale } = original.template;
  for (const [key, printing] of translation.printed) {
    const { field } = printing;
    const expected = original.printed.get(key);
    const source = template.fields.get(field);
    if (!expected || !source) continue;
    const at = (): Details => ({ ...template.subject, field, ...source.place({ start: 0, end: 1 }) });
    if (source.text.trim() === '') {
      // A required field that is empty has been reported already.
      const isOptional = template.targets.every(
        ({ fields }) => !Object.hasOwn(fields, field) || fields[field]?.optional,
      );
      if (isOptional && original.template.fields.get(field)?.text.trim()) {
        const message = `The field "${field}" is empty, and in ${locale} it has a text`;
        const hint = 'translate it, or leave the field out';
        problems.push(diagnostic('empty-field', message, { ...at(), excerpt: undefined, hint }));
      }
      continue;
    }
    const dropped = droppedBy(printing, expected);
    if (dropped.length === 0) continue;
    for (const path of dropped) translation.dropped.add(path);
    const named = dropped.slice(0, MAX_NAMED).map((path) => `"${path}"`);
    const more = dropped.length > MAX_NAMED ? ` and ${dropped.length - MAX_NAMED} more` : '';
    const message = `This translation does not print ${named.join(', ')}${more}, which ${locale} prints`;
    const hint = 'is a variable missing, or is another in its place?';
    problems.push(diagnostic('variable-mismatch', message, { ...at(), hint }));
  }
}

function droppedBy(translation: PrintedField, original: PrintedField): string[] {
  const dropped = new Set(missingFrom(translation.paths, original.paths));
  if (dropped.size === 0 && !translation.hasLayout) return [];
  const own = translation.alone();
  if (!own) return [...dropped];
  // A name in the layout's footer does not make up for one that the greeting lost.
  const expected = original.hasLayout ? original.alone() : undefined;
  for (const path of expected ? missingFrom(own.paths, expected.paths) : []) dropped.add(path);
  forgiveChoices(own.usage, dropped);
  return [...dropped];
}

/** Passing a whole list or object to a function may stand for printing its parts, and the other way round. */
function missingFrom(printed: ReadonlySet<string>, expected: ReadonlySet<string>): string[] {
  const missing = [...expected].filter((path) => !printed.has(path));
  if (missing.length === 0) return missing;
  // What both print, such as a list's length, stands for nothing else.
  const instead = new Set([...printed].filter((path) => !expected.has(path)));
  const wholes = new Set([...instead].flatMap(ownersOf));
  return missing.filter((path) => !wholes.has(path) && !ownersOf(path).some((owner) => instead.has(owner)));
}

/** `a` and `a.b` for `a.b.c`. */
function ownersOf(path: string): string[] {
  return [...path.matchAll(/\./g)].map(({ index }) => path.slice(0, index));
}

/** An enum's member or a boolean is rightly put into words by sections, where the original prints it as it is. */
function forgiveChoices({ shape, path, item, fields }: Usage, dropped: Set<string>): void {
  if (shape.kind === 'enum' || shape.kind === 'boolean') dropped.delete(path);
  if (item) forgiveChoices(item, dropped);
  for (const field of fields?.values() ?? []) forgiveChoices(field, dropped);
}
