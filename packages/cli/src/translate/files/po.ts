/** Gettext PO: the id is the `msgctxt`, and plural branches stay inside the text, since a field may hold several. */
import { canonicalLocale } from '@barbershop/core/syntax';
import { po } from 'gettext-parser';
import { textOf } from '../text/pieces.js';
import { declaredCharset } from './charset.js';
import { type Entry, entriesOf } from './po-entries.js';
import type { IncomingUnit, OutgoingFile } from './unit.js';

const KEEP_CODES = 'Keep every tag as it is. You may move tags; translate only the text around them.';

export function writePo({ from, to, units }: OutgoingFile): string {
  const headers = {
    'Project-Id-Version': 'barbershop',
    'PO-Revision-Date': '1970-01-01 00:00+0000',
    'Last-Translator': '',
    'Language-Team': '',
    Language: to.replaceAll('-', '_'),
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    'X-Source-Language': from.replaceAll('-', '_'),
  };
  const entries = units.map(({ id, pieces, notes }) => {
    const hasCodes = pieces.some(({ role }) => role !== 'text');
    const extracted = [...notes, ...(hasCodes ? [KEEP_CODES] : [])].join('\n');
    const msgid = textOf(pieces);
    // `po2xliff` drops the context and keeps the reference.
    return [id, { [msgid]: { msgctxt: id, msgid, msgstr: [''], comments: { extracted, reference: id } } }];
  });
  const table = { charset: 'utf-8', headers, translations: Object.fromEntries(entries) };
  return `${po.compile(table, { foldLength: 0 }).toString().trimEnd()}\n`;
}

export function readPo(text: string): IncomingUnit[] {
  const entries = entriesOf(text, declaredCharset(text));
  const isHeader = ({ texts }: Entry): boolean => !texts.get('msgctxt') && !texts.get('msgid');
  const header = entries.find(isHeader)?.texts.get('msgstr') ?? '';
  // A header that `msgcat` has joined holds the fields of every file.
  const languages = [...header.matchAll(/^Language:[ \t]*(\S+)/gim)].map(([, name = '']) => name);
  if (new Set(languages.map((name) => canonicalLocale(name))).size > 1)
    throw new Error(`its header names several languages: ${languages.join(', ')}`);
  return entries
    .filter((entry) => !isHeader(entry))
    .map(({ texts, comments, isObsolete }): IncomingUnit => {
      const words = (mark: string): string[] =>
        comments.flatMap((each) => (each.startsWith(mark) && each.slice(1).match(/[^\s,]+/g)) || []);
      const source = texts.get('msgid') ?? '';
      return {
        id: texts.get('msgctxt') ?? source,
        references: words(':'),
        language: languages[0],
        source: [source],
        target: [texts.get('msgstr') ?? texts.get('msgstr[0]') ?? ''],
        state: isObsolete ? 'obsolete' : words(',').includes('fuzzy') ? 'fuzzy' : 'translated',
        isXml: false,
        warnings: [],
      };
    });
}
