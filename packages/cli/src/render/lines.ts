/** Cuts a stream of bytes into lines, and holds no more than one chunk and one line. */
import { isUtf8 } from 'node:buffer';

export type Line = { readonly number: number } & ({ readonly text: string } | { readonly problem: string });

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** In code units of the file's encoding. */
export const MAX_LINE_LENGTH = 4 * 2 ** 20;

/** Gives the lines that each chunk completes. Blank ones are counted and left out. */
export async function* linesOf(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<Line[]> {
  let encoding: Encoding | undefined;
  let spare: Buffer = Buffer.alloc(0);
  let number = 0;
  /** Undefined once the line is too long. */
  let pending: string | undefined = '';
  let followsReturn = false;

  const add = (piece: string): void => {
    pending = pending === undefined || pending.length + piece.length > MAX_LINE_LENGTH ? undefined : pending + piece;
  };
  const finish = (): Line[] => {
    const line = lineOf(++number, pending, encoding ?? 'utf-8');
    pending = '';
    return 'text' in line && line.text.trim() === '' ? [] : [line];
  };

  for await (const chunk of chunks) {
    const bytes = Buffer.concat([spare, chunk]);
    if (bytes.length >= 2) encoding ??= encodingOf(bytes);
    const whole = encoding === 'utf-8' ? bytes.length : bytes.length - (bytes.length % 2);
    spare = bytes.subarray(whole);
    if (!encoding || whole === 0) continue;
    const units = unitsOf(bytes.subarray(0, whole), encoding);
    const pieces = units.slice(followsReturn && units.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/);
    followsReturn = units.endsWith('\r');
    yield pieces.flatMap((piece, index) => {
      add(piece);
      return index < pieces.length - 1 ? finish() : [];
    });
  }
  add(spare.toString('latin1'));
  yield finish();
}

/** Without a mark, UTF-16 shows by the zero byte of its first character, which in JSON is ASCII. */
function encodingOf([first, second]: Buffer): Encoding {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** UTF-8 stays a character a byte until its line is whole, so that bad bytes spoil only that line. */
function unitsOf(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-8') return bytes.toString('latin1');
  return (encoding === 'utf-16be' ? bytes.swap16() : bytes).toString('utf16le');
}

function lineOf(number: number, units: string | undefined, encoding: Encoding): Line {
  if (units === undefined)
    return { number, problem: 'The line is longer than 4 MiB; put one JSON object on each line' };
  let text = units;
  if (encoding === 'utf-8' && /[\x80-\xff]/.test(units)) {
    const bytes = Buffer.from(units, 'latin1');
    if (!isUtf8(bytes)) {
      return { number, problem: 'The line is not UTF-8, and may be in a legacy code page; save the file as UTF-8' };
    }
    text = bytes.toString();
  }
  // On any line, since files are joined with `cat`.
  return { number, text: text.startsWith('\ufeff') ? text.slice(1) : text };
}
