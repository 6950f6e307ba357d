import { isUtf8 } from 'node:buffer';
import { locate } from '@barbershop/core/syntax';
import { refusal } from './problem.js';

type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const SAVE_AS_UTF8 = 'save the file as UTF-8';
/** How many bytes tell UTF-16 without a byte order mark from UTF-8. */
const SNIFFED_BYTES = 512;

/**
 * Reads a file's bytes as UTF-8 or UTF-16, with or without a byte order mark. Line breaks stay as they are.
 * A legacy code page is never guessed at: it throws a `BarberError` that names `file` and the line.
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/^\uFEFF+/, '');
  const refuse = (start: number, message: string): never => {
    throw refusal({ file, ...locate(text, { start, end: start + 1 }) }, message, SAVE_AS_UTF8, 'syntax');
  };
  if (text.includes('\0')) refuse(text.indexOf('\0'), 'The file is not text in UTF-8 or UTF-16: it holds zero bytes');
  if (encoding !== 'utf-8') {
    if (text.includes('\uFFFD') && !isUtf16(bytes, encoding)) {
      refuse(text.indexOf('\uFFFD'), 'The file is UTF-16, but is damaged or cut short');
    }
  } else if (!isUtf8(bytes)) {
    const start = firstBadCharacter(bytes, text);
    const { line } = locate(text, { start, end: start });
    refuse(start, `Line ${line} is not UTF-8: the file seems to be in a legacy code page, such as Windows-1252`);
  }
  return text;
}

function encodingOf(bytes: Uint8Array): TextEncoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Text in UTF-8 has no zero byte. In UTF-16, each ASCII character has one, always on the same side.
  let lean = 0;
  const length = Math.min(bytes.length, SNIFFED_BYTES);
  for (let at = 0; at < length; at++) if (bytes[at] === 0) lean += at % 2 ? 1 : -1;
  if (Math.abs(lean) * 16 <= length) return 'utf-8';
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

function isUtf16(bytes: Uint8Array, encoding: TextEncoding): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Passes over replacement characters that the file itself spells correctly. */
function firstBadCharacter(bytes: Uint8Array, text: string): number {
  const mark = bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0;
  const same = Buffer.from(text).findIndex((byte, at) => byte !== bytes[mark + at]);
  return Buffer.from(text)
    .toString('utf8', 0, same)
    .replace(/\uFFFD$/, '').length;
}

/** The bytes of `text`, with the encoding, byte order mark and line breaks of the file that it replaces. */
export function encodeLike(text: string, old: Uint8Array | undefined): Uint8Array {
  if (!old) return Buffer.from(text);
  const encoding = encodingOf(old);
  const before = new TextDecoder(encoding, { ignoreBOM: true }).decode(old);
  const lineBreak = /\r\n?|\n/.exec(before)?.[0] ?? '\n';
  const mark = before.startsWith('\uFEFF') || encoding !== 'utf-8' ? '\uFEFF' : '';
  const bytes = Buffer.from(mark + text.replaceAll('\n', lineBreak), encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
