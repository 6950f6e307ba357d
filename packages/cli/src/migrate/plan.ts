/** Turns the old files into templates and partials. It reads and writes nothing. */
import { posix } from 'node:path';
import { FIELDS, type FieldName, type NamedFile, nameFiles, type SyntaxName } from './file-names.js';
import type { OldFile } from './find-files.js';
import { foreignNotes } from './foreign.js';
import { isLayout, layoutNamedIn, usualLayouts, withoutDirective, wrapped } from './layouts.js';
import { type OldField, pairFiles } from './messages.js';
import type { Note } from './note.js';
import { lookUpAmong } from './partial-lookup.js';
import { blockNames, includedNames, inlineNames, withJoinedNames } from './partial-tags.js';
import { type LinkedText, PartialSet, reachedFrom, type ThemePartial } from './partials.js';
import { splitSubject } from './subject-line.js';

export interface PlannedField extends LinkedText {
  readonly name: FieldName;
  readonly old: OldField;
  /** The innermost first. */
  readonly layouts: readonly ThemePartial[];
}

export interface PlannedTemplate {
  readonly token: string;
  readonly locale: string;
  readonly syntax: SyntaxName;
  readonly fields: readonly PlannedField[];
  /** A block of its own names a partial that was not found, and so prints its content bare. */
  readonly lacksPartial: boolean;
}

export interface Plan {
  readonly defaultLocale: string;
  readonly templates: readonly PlannedTemplate[];
  readonly partials: readonly ThemePartial[];
}

const MARKUP = /<\/[a-z][a-z\d-]*\s*>|<(?:br|hr|img|meta|!doctype|html|body|table|div|p)[\s/>]/i;
/** A block with an argument, `else`, `this`, `../`, `@index`, `~`, a long comment, or a helper's call. */
const HANDLEBARS_ONLY =
  /\{\{(?:~|!--|!<|#[>*]|\s*else\s*\}|\{?[#^]?\s*(?:this\b|\.\.?\/|@(?:index|key|first|last|root)\b|[\w.-]+\s+[\w"'(@.])|>\s*[^\s}]+\s+[^\s}])/;
const TAKES_CONTENT = /\{\{~?#?>\s*@partial-block/;
const WHOLE_PAGE = /<html[\s>]|<!doctype/i;

export function planOf(
  found: readonly OldFile[],
  given: { locale?: string | undefined; folderName: string },
  notes: Note[],
): Plan {
  const named = nameFiles(found);
  const isFile = (name: string): boolean => named.some((file) => `/${file.name}`.endsWith(`/${name}`));
  const files = named.map(
    (file): NamedFile => ({
      ...file,
      kind: kindOf(file),
      text: file.syntax === 'handlebars' ? file.text : withJoinedNames(file.text, isFile),
    }),
  );
  const lookUp = lookUpAmong(files);
  const includedBy = new Map(
    files.map((file) => [
      file,
      includedNames(file.text).flatMap((name) => lookUp(name, file, file.field)?.files ?? []),
    ]),
  );
  const withIncluded = (start: readonly NamedFile[]): NamedFile[] => {
    const reached = new Set(start);
    for (const file of reached) for (const each of includedBy.get(file) ?? []) reached.add(each);
    return [...reached];
  };
  const included = new Set([...includedBy].flatMap(([file, own]) => (file.isBeside ? [] : own)));
  const layouts = files.filter((file) => isLayout(file) && file.kind === 'layout' && !included.has(file));
  const own = files.filter((file) => file.kind === 'message' && (!included.has(file) || splitSubject(file.text)));
  for (const file of included)
    if (file.kind === 'message' && !own.includes(file))
      notes.push({ about: file.file, message: 'Another file includes it, so it is now a partial and no message' });
  const hasMarkup = (file: NamedFile): boolean => withIncluded([file]).some(({ text }) => MARKUP.test(text));
  const hasHtmlLayout = usualLayouts(layouts, 'html').length > 0;
  const isHtml = (file: NamedFile): boolean =>
    hasMarkup(file) ||
    (hasHtmlLayout &&
      !/\b(sms|push)\b/i.test(file.name) &&
      !own.some(({ name, field }) => name === file.name && field === 'html'));
  const defaultLocale = given.locale ?? usualLocaleOf(own);
  const partials = new PartialSet(files, lookUp, notes);

  const slots = new Set(files.flatMap(({ text }) => inlineNames(text)));
  // In a partial, a block that passes nothing on is a slot with a default, which no message need fill.
  const missingIn = (file: NamedFile): string[] =>
    blockNames(file.text)
      .filter((name) => file.kind === 'message' || passesContentTo(name, file.text))
      .filter((name) => !name.startsWith('@') && !slots.has(name) && !lookUp(name, file, file.field));

  const layoutsOf = (file: NamedFile, field: FieldName, above: readonly NamedFile[][] = []): NamedFile[][] => {
    const note = (message: string): void => void notes.push({ about: file.file, message });
    const named = layoutNamedIn(file.text);
    const isWhole =
      field === 'subject' || above.length > 0 || withIncluded([file]).some(({ text }) => WHOLE_PAGE.test(text));
    const chosen = named
      ? (lookUpAmong(layouts)(named, file, field)?.files ?? [])
      : isWhole
        ? []
        : usualLayouts(layouts, field);
    const [first] = chosen;
    if (named && !first) note(`Its layout "${named}" was not found, so it has none`);
    if (!first || above.flat().includes(first)) return [...above];
    if (new Set(chosen.map(({ locale }) => locale)).size < chosen.length) {
      note(
        `It has no layout, since ${chosen.map((each) => each.file).join(' and ')} would all fit. Name one in the old file, as {{!< ${first.name}}}, and migrate anew`,
      );
      return [...above];
    }
    if (!named) note(`It is now wrapped in ${first.file}. If your app sends it bare, delete the first and last tag`);
    return layoutsOf(first, field, [...above, [...chosen]]);
  };

  const templates = pairFiles(own, { locale: defaultLocale, folderName: given.folderName, isHtml }, notes).flatMap(
    ({ token, locales }) =>
      [...locales].map(([locale, old]): PlannedTemplate => {
        const parts = FIELDS.flatMap((name) => {
          const field = old.get(name);
          return field ? { name, old: field, around: name === 'subject' ? [] : layoutsOf(field.file, name) } : [];
        });
        const read = withIncluded(parts.flatMap(({ old, around }) => [old.file, ...around.flat()]));
        const isHandlebars = read.some(
          ({ syntax, text }) => syntax === 'handlebars' || (!syntax && HANDLEBARS_ONLY.test(text)),
        );
        const syntax = isHandlebars ? 'handlebars' : 'mustache';
        const fields = parts.map(({ name, old, around }): PlannedField => {
          const { text, includes } = partials.link(withoutDirective(old.text), old.file, name);
          const layouts = around.map((each) => partials.add(layoutName(each), each, name, syntax));
          for (const partial of reachedFrom([...includes.values(), ...layouts])) partial.syntaxes.add(syntax);
          return {
            name,
            old,
            includes,
            layouts,
            text: layouts.reduce((inner, layout) => wrapped(inner, layout.name), text),
          };
        });
        for (const file of read)
          notes.push(...foreignNotes(file), ...missingIn(file).map((name) => missing(name, file)));
        return { token, locale, syntax, fields, lacksPartial: parts.some(({ old }) => missingIn(old.file).length > 0) };
      }),
  );
  partials.addUnused();
  notes.push(...gapsOf(templates));
  return { defaultLocale, templates, partials: partials.all };
}

function kindOf(file: NamedFile): NamedFile['kind'] {
  if (file.kind !== 'message') return file.kind;
  if (isLayout(file)) return 'layout';
  return posix.basename(file.path).startsWith('_') || TAKES_CONTENT.test(file.text) ? 'partial' : 'message';
}

function passesContentTo(name: string, text: string): boolean {
  const inside = text.slice(text.indexOf(name), text.lastIndexOf(name));
  return TAKES_CONTENT.test(inside) || inlineNames(inside).length > 0;
}

function missing(name: string, { file }: NamedFile): Note {
  return {
    about: file,
    message: `No file was found for {{#> ${name}}}, so the block prints its own content alone. If your app registers it, add a partial of that name to the theme`,
  };
}

function gapsOf(templates: readonly PlannedTemplate[]): Note[] {
  const hasSubject = ({ fields }: PlannedTemplate): boolean => fields.some(({ name }) => name === 'subject');
  const anyHasSubject = templates.some(hasSubject);
  return templates.flatMap((template) => {
    const about = template.token;
    if (hasSubject(template))
      return template.fields.length > 1 ? [] : { about, message: 'It has a subject and no body' };
    return anyHasSubject ? { about, message: 'It has no subject, though others do' } : [];
  });
}

function layoutName([first]: readonly NamedFile[]): string {
  const name = posix.basename(first?.name || 'layout');
  return /layout/i.test(name) ? name : `${name}-layout`;
}

/** Files that name no locale are taken as English. Where all name one, it is the commonest, and English on a tie. */
function usualLocaleOf(files: readonly NamedFile[]): string {
  const counts = new Map<string, number>();
  for (const { locale } of files) {
    if (!locale) return 'en';
    counts.set(locale, (counts.get(locale) ?? 0) + (locale.startsWith('en') ? 1.001 : 1));
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? 'en';
}
