/** Pairs the old files into messages: for each token and locale, a subject, HTML and text. */
import { FIELDS, type FieldName, type NamedFile } from './file-names.js';
import { layoutNamedIn } from './layouts.js';
import type { Note } from './note.js';
import { splitSubject } from './subject-line.js';
import { unusedName } from './unused-name.js';

export interface OldField {
  readonly file: NamedFile;
  readonly text: string;
  /** Where the file starts with a `Subject:` line. */
  readonly part?: 'subject' | 'body';
}

export type OldFields = Map<FieldName, OldField>;

export interface OldMessage {
  readonly token: string;
  readonly locales: Map<string, OldFields>;
}

export interface Pairing {
  /** Of the files that name none. */
  readonly locale: string;
  /** The token of the files that have no name but their field's. */
  readonly folderName: string;
  readonly isHtml: (file: NamedFile) => boolean;
}

export function pairFiles(files: readonly NamedFile[], pairing: Pairing, notes: Note[]): OldMessage[] {
  const shared = sharedFolderOf(files.map(({ name }) => name));
  const taken = new Set<string>();
  const byName = new Map<string, NamedFile[]>();
  for (const file of files) byName.set(file.name, [...(byName.get(file.name) ?? []), file]);
  const tokenOf = (name: string): string => name.slice(shared.length) || pairing.folderName;
  const messages = [...byName].map(([name, own]) => ({ own, name, token: unusedName([tokenOf(name)], taken) }));

  return messages.flatMap(({ own, name, token }) => {
    if (token !== tokenOf(name))
      notes.push({
        about: own[0]?.file ?? name,
        message: `It is now "${token}", since another has its name but for case`,
      });
    const locales = new Map<string, OldFields>();
    const apart: OldMessage[] = [];
    // What a name states goes before what is guessed.
    const vagueness = ({ locale, field }: NamedFile): number => (locale ? 0 : 2) + (field ? 0 : 1);
    for (const file of own.toSorted((a, b) => vagueness(a) - vagueness(b))) {
      const locale = file.locale ?? pairing.locale;
      const fields: OldFields = locales.get(locale) ?? new Map();
      const given = fieldsOf(file, own, pairing, notes);
      const body = [...given.keys()].at(-1);
      const rival = body && fields.get(body);
      if (rival && (body !== 'subject' || rival.part !== 'subject')) {
        const other = unusedName([token], taken);
        const message = `It is now "${other}", since ${rival.file.file} is the ${body} of "${token}" in ${locale} too`;
        notes.push({ about: file.file, message });
        apart.push({ token: other, locales: new Map([[locale, given]]) });
        continue;
      }
      const subjects = [fields.get('subject'), given.get('subject')].flatMap((each) => each ?? []);
      const [kept, lost] = subjects.sort((a, b) => Number(Boolean(a.part)) - Number(Boolean(b.part)));
      if (kept && lost && kept.text !== lost.text)
        notes.push({
          about: lost.file.file,
          message: `Its Subject line is left out, since ${kept.file.file} has another`,
        });
      locales.set(locale, new Map([...fields, ...given, ...(kept ? [['subject', kept] as const] : [])]));
    }
    shareFields(locales, pairing.locale, token, notes);
    return [{ token, locales }, ...apart];
  });
}

/** The body comes last. */
function fieldsOf(file: NamedFile, siblings: readonly NamedFile[], pairing: Pairing, notes: Note[]): OldFields {
  const note = (message: string): void => void notes.push({ about: file.file, message });
  if (file.doubt)
    note(`It is a message of its own. If it is a translation, move it to that message as ${file.doubt}.yaml`);
  if (file.text.trim() === '') note('It is empty');
  const split = splitSubject(file.text);
  if (file.field === 'subject') {
    const isLabelled = split?.body.trim() === '';
    return new Map([
      ['subject', isLabelled ? { file, text: split.subject, part: 'subject' } : { file, text: file.text.trim() }],
    ]);
  }
  const has = (field: FieldName): boolean =>
    siblings.some((each) => each.field === field && each.locale === file.locale);
  const isHtml = has('text') || pairing.isHtml(file) || layoutNamedIn(file.text) !== undefined;
  const field = file.field ?? (isHtml ? 'html' : 'text');
  if (!file.field && !isHtml && !has('html'))
    note(
      'It has no markup, so it is now plain text, whose values are not escaped. If you send it as HTML, rename the field',
    );
  if (!split) return new Map([[field, { file, text: file.text }]]);
  return new Map([
    ['subject', { file, text: split.subject, part: 'subject' }],
    [field, { file, text: split.body, part: 'body' }],
  ]);
}

/** A locale without a subject, or with nothing else, was sent with the files that name no locale. */
function shareFields(locales: Map<string, OldFields>, usual: string, token: string, notes: Note[]): void {
  const common = locales.get(usual);
  if (!common) return;
  const hasBody = (fields: OldFields): boolean => fields.has('html') || fields.has('text');
  for (const [locale, fields] of locales) {
    const lacking = FIELDS.filter((name) => !fields.has(name) && (name === 'subject' || !hasBody(fields)));
    for (const name of lacking) {
      const field = common.get(name);
      if (!field) continue;
      fields.set(name, field);
      notes.push({
        about: `${token} ${locale}`,
        message: `It had no ${name} of its own, and now has that of ${usual}`,
      });
    }
  }
  if (
    locales.size > 1 &&
    !hasBody(common) &&
    [...locales.values()].every((each) => each === common || each.get('subject') === common.get('subject'))
  )
    locales.delete(usual);
}

/** As `emails/`, where the input is the folder above it. */
function sharedFolderOf(names: readonly string[]): string {
  const folder = /^(?:(?:e?mails?|templates|views|messages|src)\/)+/i.exec(names[0] ?? '')?.[0] ?? '';
  return names.every((name) => name.startsWith(folder)) ? folder : '';
}
