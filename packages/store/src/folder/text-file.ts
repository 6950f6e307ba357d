import { readFileSync, statSync } from 'node:fs';
import type { FilePlace } from '@barbershop/core';
import { locate } from '@barbershop/core/syntax';
import { decodeText } from './decode.js';
import { refusal } from './problem.js';

/** A file's text, with every line break as `\n`. That moves no line and no column. */
export interface TextFile {
  readonly file: string;
  readonly text: string;
}

/** Room for a few fields of the largest size, even in UTF-16. */
const MAX_FILE_MIB = 8;

export function readTextFile(file: string): TextFile {
  const stats = statSync(file);
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw refusal({ file }, `Expected a file, found a ${stats.isDirectory() ? 'folder' : 'device'}`);
  checkFileSize(file, stats.size);
  return { file, text: decodeText(readFileSync(file), file).replace(/\r\n?/g, '\n') };
}

export function checkFileSize(file: string, bytes: number): void {
  if (bytes <= MAX_FILE_MIB * 1024 * 1024) return;
  throw refusal({ file }, `The file is larger than ${MAX_FILE_MIB} MiB`, 'a field holds at most 1 MiB', 'limit');
}

export function placeIn({ file, text }: TextFile, start: number, end: number = start + 1): FilePlace {
  return { file, ...locate(text, { start, end }) };
}

export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end === -1 ? text.length : end;
}

/** Less the last line's break and the blank lines after it, which editors leave whether or not they were meant. */
export function withoutEnding(text: string): string {
  let end = text.length;
  while (end > 0 && ' \t\n'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, endOfLine(text, end));
}
