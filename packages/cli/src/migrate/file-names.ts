/** What the paths of the old files say: which message, which of its fields, and which locale. */
import { type OldFile, TEMPLATE_EXTENSION } from './find-files.js';
import { findLocales } from './locale-marks.js';

export const FIELDS = ['subject', 'html', 'text'] as const;
export type FieldName = (typeof FIELDS)[number];
export type SyntaxName = 'mustache' | 'handlebars';

export interface NamedFile extends OldFile {
  /** Its path without extension, field and locale. The files of one message share it. */
  readonly name: string;
  readonly field: FieldName | undefined;
  readonly locale: string | undefined;
  /** A locale that it may be in. */
  readonly doubt: string | undefined;
  readonly syntax: SyntaxName | undefined;
}

/** `body` is HTML or text, by its extension or content. */
const WORDS: Readonly<Record<string, FieldName | 'body'>> = {
  subject: 'subject',
  subjects: 'subject',
  subj: 'subject',
  html: 'html',
  htm: 'html',
  text: 'text',
  txt: 'text',
  plain: 'text',
  plaintext: 'text',
  body: 'body',
  content: 'body',
  message: 'body',
  email: 'body',
  template: 'body',
  index: 'body',
};
/** These name messages too, so they stand for a field only beside another field. */
const ALSO_NAMES = /^(message|email|index|template|body|content|plain)$/i;

interface Parts {
  readonly stem: string;
  readonly field: FieldName | undefined;
  /** No further word of the stem names a field. */
  readonly isSettled?: boolean;
}

export function nameFiles(files: readonly OldFile[]): NamedFile[] {
  // A field's word may stand before the locale or after it.
  const outer = withoutFields(files.map(({ path }) => withoutExtensions(path)));
  const locales = findLocales(outer.map(({ stem }) => stem));
  const inner = withoutFields(
    outer.map((parts) => {
      const { rest = parts.stem, locale } = locales.get(parts.stem) ?? {};
      return { ...parts, stem: rest, isSettled: parts.isSettled || !locale };
    }),
  );
  return files.map((file, index) => {
    const { locale, doubt } = locales.get(outer[index]?.stem ?? '') ?? {};
    const { stem = '', field } = inner[index] ?? {};
    // `welcome/welcome.html` belongs with `welcome/subject.txt`.
    const name = stem.replace(/(?<=^|\/)([^/]+)\/\1$/, '$1');
    return { ...file, name, field, locale, doubt, syntax: syntaxOf(file.path) };
  });
}

function syntaxOf(path: string): SyntaxName | undefined {
  if (/\.(hbs|handlebars)(\.\w+)?$/i.test(path)) return 'handlebars';
  return /\.(mustache|mu|mst|hjs)(\.\w+)?$/i.test(path) ? 'mustache' : undefined;
}

function withoutExtensions(path: string): Parts {
  let stem = path;
  let field: FieldName | undefined;
  for (let found = TEMPLATE_EXTENSION.exec(stem); found; found = TEMPLATE_EXTENSION.exec(stem)) {
    const word = WORDS[found[1]?.toLowerCase() ?? ''];
    if (word !== 'body') field = word ?? field;
    stem = stem.slice(0, found.index);
  }
  return { stem, field };
}

function withoutFields(all: readonly Parts[]): Parts[] {
  const found = all.map(({ stem, isSettled }) => (isSettled ? undefined : fieldWordOf(stem)));
  const wordsByRest = new Map<string, string[]>();
  for (const [index, { stem }] of all.entries()) {
    const { rest = stem, word = '' } = found[index] ?? {};
    wordsByRest.set(rest, [...(wordsByRest.get(rest) ?? []), word]);
  }
  return all.map((parts, index) => {
    const { rest = '', word, isSure } = found[index] ?? {};
    if (word === undefined) return parts;
    const field = WORDS[word];
    // `x-subject` is a field beside any other part of `x`, and `x-email` only beside a named field.
    const isPart = (other: string): boolean => WORDS[other] !== field && (other !== '' || field !== 'body');
    if (!isSure && !wordsByRest.get(rest)?.some(isPart)) return parts;
    return { stem: rest, field: field === 'body' ? parts.field : field, isSettled: true };
  });
}

/** The last word of the path, or a folder, as in `html/welcome`. */
function fieldWordOf(stem: string): { rest: string; word: string; isSure: boolean } | undefined {
  const [, before = '', separator = '', last = ''] = /^(?:(.*)([/._-]))?([a-z]+)$/i.exec(stem) ?? [];
  if (Object.hasOwn(WORDS, last.toLowerCase())) {
    const isOwnFile = separator === '/' && /^(content|body|index|template)$/i.test(last);
    const isSure = isOwnFile || (!/[-_]/.test(separator) && !ALSO_NAMES.test(last));
    return { rest: before, word: last.toLowerCase(), isSure };
  }
  const folder = /(?<=^|\/)(html|text|txt|plain|plaintext|subjects?)\//i.exec(stem);
  if (!folder) return undefined;
  const rest = stem.slice(0, folder.index) + stem.slice(folder.index + folder[0].length);
  return { rest, word: folder[0].slice(0, -1).toLowerCase(), isSure: true };
}
