/** Reads a translation file by what it holds, whatever its name. */
import { isAscii, isUtf8 } from 'node:buffer';
import { decodeText } from '@barbershop/store';
import { Failure, messageOf } from '../../terminal/failure.js';
import { declaredCharset, decodeAs } from './charset.js';
import { readPo } from './po.js';
import { readXliff } from './read-xliff.js';
import type { IncomingUnit } from './unit.js';

export function readUnits(bytes: Buffer, file: string): IncomingUnit[] {
  const whole = decode(bytes, file);
  const text = whole.trimStart();
  const isXml = text.startsWith('<');
  if (!isXml && !/^\s*(#~\s*)?msgid\s*"/m.test(text))
    throw new Failure(`${file} is ${text ? 'neither XLIFF nor PO' : 'empty'}`);
  try {
    return isXml ? readXliff(text) : readPo(whole.replace(/\r\n?/g, '\n'));
  } catch (error) {
    const cause = messageOf(error);
    const hint = isXml ? entityHint(cause, text) : '';
    throw new Failure(`${file} cannot be read as ${isXml ? 'XLIFF' : 'PO'}: ${cause}${hint}`);
  }
}

/** The parser notices a bare ampersand only at the next semicolon, which may be many lines on. */
function entityHint(cause: string, text: string): string {
  if (cause.includes('undefined entity')) return ' Write the character itself: no entity of a DTD is read.';
  const isCulprit = /entity name|unclosed tag|unexpected end/.test(cause) && !text.includes('<![CDATA[');
  const bare = isCulprit ? text.search(/&(?!#?\w+;)/) : -1;
  return bare === -1 ? '' : ` Write the & on line ${text.slice(0, bare).split('\n').length} as &amp;`;
}

function decode(bytes: Buffer, file: string): string {
  const declared = declaredCharset(bytes.toString('latin1'));
  // An editor that saves as UTF-8 leaves the declaration as it was, and text in a code page is hardly ever valid UTF-8.
  const isUnicode = isUtf8(bytes) && (!isAscii(bytes) || !/2022/.test(declared));
  if (isUnicode || /^(utf|charset$)/i.test(declared)) return decodeText(bytes, file);
  const text = decodeAs(bytes, declared);
  if (text !== undefined) return text;
  throw new Failure(`${file} declares the encoding ${declared}, and cannot be read in it. Save it as UTF-8.`);
}
