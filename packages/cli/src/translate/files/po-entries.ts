/** Parses PO as strictly as `msgfmt`, since a lenient reading of a stray quote or backslash loses characters. */
import { isAscii, isUtf8 } from 'node:buffer';
import { decodeAs } from './charset.js';

export interface Entry {
  /** By keyword, such as `msgid` or `msgstr[0]`. */
  readonly texts: ReadonlyMap<string, string>;
  /** Without their `#`. */
  readonly comments: readonly string[];
  readonly isObsolete: boolean;
}

interface Field {
  readonly keyword: string;
  readonly line: number;
  readonly comments: readonly string[];
  readonly isObsolete: boolean;
  /** The bytes of one character may be spread over several strings. */
  readonly chunks: Buffer[];
  /** Whether it is written in ASCII alone. */
  isPlain: boolean;
}

const STRING = /"((?:[^"\\]|\\.)*)"\s*/sy;
const KEYWORD = /(msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d+\s*\])?|domain)\s*(?="|$)/y;
const ESCAPES = new Map([...'ntrabfv\\"'].map((letter, at) => [letter, '\n\t\r\x07\b\f\v\\"'.charAt(at)]));
/** What may come after each keyword. `end` is the end of the file. */
const NEXT: Readonly<Record<string, readonly string[]>> = {
  msgctxt: ['msgid'],
  msgid: ['msgstr', 'msgid_plural'],
  msgid_plural: ['msgstr[]'],
  msgstr: ['msgid', 'msgctxt', 'end'],
  'msgstr[]': ['msgid', 'msgctxt', 'msgstr[]', 'end'],
};

const fault = (line: number, problem: string): Error => new Error(`line ${line}: ${problem}`);

/** `charset` is that of bytes written as escapes, where they are not UTF-8. */
export function entriesOf(text: string, charset: string): Entry[] {
  const entries: (Entry & { texts: Map<string, string> })[] = [];
  let last = 'msgstr';
  let lastLine = 1;
  for (const field of fieldsOf(text).filter(({ keyword }) => keyword !== 'domain')) {
    const { keyword, line, comments, isObsolete } = field;
    const kind = keyword.replace(/\d+/, '');
    if (!NEXT[last]?.includes(kind)) throw fault(line, `expected ${NEXT[last]?.[0]}, found ${keyword}`);
    if (last.startsWith('msgstr') && kind !== 'msgstr[]') entries.push({ texts: new Map(), comments, isObsolete });
    else if (entries.at(-1)?.isObsolete !== isObsolete) throw fault(line, 'only a part of this entry is marked #~');
    entries.at(-1)?.texts.set(keyword, textOf(field, charset));
    [last, lastLine] = [kind, line];
  }
  if (!NEXT[last]?.includes('end')) throw fault(lastLine, `the file ends before this entry's ${NEXT[last]?.[0]}`);
  return entries;
}

function fieldsOf(text: string): Field[] {
  const fields: Field[] = [];
  let comments: string[] = [];
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    let whole = (lines[index] ?? '').trimStart();
    const isObsolete = /^#~(?!\|)/.test(whole);
    while (!whole.startsWith('#') && whole.endsWith('\\') && index + 1 < lines.length)
      whole = whole.slice(0, -1) + lines[++index];
    const rest = whole.slice(isObsolete ? 2 : 0).trim();
    const take = (pattern: RegExp, at: number): RegExpExecArray | null => {
      pattern.lastIndex = at;
      return pattern.exec(rest);
    };
    for (let at = 0; at < rest.length; ) {
      // In `"the "#1" choice"`, what looks like a comment is the rest of the text.
      if (rest[at] === '#' && (at === 0 || !rest.includes('"', at))) {
        comments.push(rest.slice(at + 1));
        break;
      }
      const keyword = take(KEYWORD, at);
      const found = keyword ?? take(STRING, at);
      if (!found) throw fault(line, strayProblem(rest, at));
      const [{ length }, content = ''] = found;
      const field = fields.at(-1);
      if (keyword) {
        fields.push({ keyword: content.replace(/\s/g, ''), line, comments, isObsolete, chunks: [], isPlain: true });
        comments = [];
      } else if (field?.isObsolete === isObsolete) {
        field.chunks.push(bytesOf(content, line));
        field.isPlain &&= isAscii(Buffer.from(content));
      } else throw fault(line, 'this string follows no keyword, such as msgstr');
      at += length;
    }
  }
  return fields;
}

function strayProblem(rest: string, at: number): string {
  if (rest.slice(0, at).includes('"')) return 'text follows the closing quote. Write a quote inside a text as \\"';
  if (rest[at] === '"') return 'the string has no closing quote. Write a line break as \\n';
  return `expected a keyword and a text in straight double quotes, found ${JSON.stringify(rest.slice(at, at + 30))}`;
}

function bytesOf(content: string, line: number): Buffer {
  const parts = content.split(/\\([0-7]{1,3}|x[\da-fA-F]{1,2}|.)/su).map((part, index) => {
    const text = index % 2 === 0 ? part : ESCAPES.get(part);
    if (text !== undefined) return Buffer.from(text);
    const byte = part.startsWith('x') ? Number.parseInt(part.slice(1), 16) : Number.parseInt(part, 8);
    if (byte > 0 && byte < 256) return Buffer.of(byte);
    throw fault(line, `\\${part} is no escape of PO. Write a backslash as \\\\, and any other character as itself`);
  });
  return Buffer.concat(parts);
}

function textOf({ keyword, line, chunks, isPlain }: Field, charset: string): string {
  if (chunks.length === 0) throw fault(line, `${keyword} has no text`);
  const bytes = Buffer.concat(chunks);
  if (isUtf8(bytes)) return bytes.toString();
  // Characters written as themselves are UTF-8 by now, and would be misread beside the bytes of a code page.
  const text = isPlain ? decodeAs(bytes, charset) : undefined;
  if (text === undefined) throw fault(line, `its escapes are no text in ${charset}. Write the characters themselves`);
  return text;
}
