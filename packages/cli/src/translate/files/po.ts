/** Gettext PO: the id is the `msgctxt`, and plural branches stay inside the text, since a field may hold several. */
import { po } from 'gettext-parser';
import { textOf } from '../text/pieces.js';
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
    return [id, { [msgid]: { msgctxt: id, msgid, msgstr: [''], comments: { extracted } } }];
  });
  const table = { charset: 'utf-8', headers, translations: Object.fromEntries(entries) };
  return `${po.compile(table, { foldLength: 0 }).toString().trimEnd()}\n`;
}

export function readPo(text: string): IncomingUnit[] {
  const { headers, translations, obsolete = {} } = parse(text);
  const language = headers?.Language?.trim() || undefined;
  return [translations, obsolete].flatMap((contexts) =>
    Object.values(contexts)
      .flatMap((entries) => Object.values(entries))
      .filter(({ msgctxt, msgid }) => msgctxt || msgid)
      .map(({ msgctxt, msgid, msgstr, comments }): IncomingUnit => {
        const isFuzzy = /(^|[\s,])fuzzy($|[\s,])/.test(comments?.flag ?? '');
        const state = contexts === obsolete ? 'obsolete' : isFuzzy ? 'fuzzy' : 'translated';
        return { id: msgctxt ?? msgid, language, source: [msgid], target: [msgstr?.[0] ?? ''], state, isXml: false };
      }),
  );
}

/** Validation finds a file that was cut short. Its complaint about a count of plural forms concerns no unit of ours. */
function parse(text: string): ReturnType<typeof po.parse> {
  try {
    return po.parse(text, { validation: true });
  } catch (error) {
    if (error instanceof RangeError) return po.parse(text, { validation: false });
    throw error;
  }
}
