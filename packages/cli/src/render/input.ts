import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '@barbershop/store';
import { Failure, wrongCall } from '../terminal/failure.js';
import { parseJson } from './json.js';

export interface Input {
  readonly name: string;
  readonly stream: Readable;
  /** In bytes, and 0 where it is not known. */
  readonly size: number;
}

/** Opens the file that a flag names. `-` is standard input. */
export async function openInput(flag: string, file: string): Promise<Input> {
  if (file === '-') return { name: 'standard input', stream: process.stdin, size: 0 };
  const handle = await open(file).catch(({ code, message }: NodeJS.ErrnoException) => {
    if (/^\s*\{/.test(file)) throw wrongCall(`${flag} takes a file, not JSON; pipe the JSON to ${flag} -`);
    throw wrongCall(`Cannot read ${flag} ${file}: ${code === 'ENOENT' ? 'there is no such file' : message}`);
  });
  const stats = await handle.stat();
  if (!stats.isDirectory()) return { name: file, stream: handle.createReadStream(), size: stats.size };
  await handle.close();
  throw wrongCall(`Cannot read ${flag} ${file}: it is a folder`);
}

export async function readData(file: string): Promise<unknown> {
  const { name, stream } = await openInput('--data', file);
  const text = decodeText(await buffer(stream), name);
  if (text.trim() === '') throw new Failure(`${name} is empty; expected a JSON object`);
  const parsed = parseJson(text);
  if (parsed.ok) return parsed.value;
  const hint = /\}\s*\n\{/.test(text) ? '. For JSON Lines, use --batch' : '';
  throw new Failure(`${name}, line ${parsed.line}, column ${parsed.column}: not valid JSON: ${parsed.problem}${hint}`);
}
