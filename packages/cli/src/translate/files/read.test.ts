import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeShared } from '../../../../../test/shared-inputs.js';
import { readUnits } from './read.js';

const xliff = (target, head = '') =>
  `${head}<xliff><file><body><trans-unit id="u"><source>a</source><target>${target}</target></trans-unit></body></file></xliff>`;
const po = (target, charset = 'UTF-8') =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n\nmsgctxt "u"\nmsgid "a"\nmsgstr "${target}"\n`;

test.each([
  ['a BOM', Buffer.from(`\ufeff${po('é€')}`)],
  ['CRLF', Buffer.from(po('é€').replaceAll('\n', '\r\n'))],
  ['UTF-16', Buffer.from(`\ufeff${xliff('é€', '<?xml version="1.0" encoding="UTF-16"?>')}`, 'utf16le')],
  ['UTF-16, big end first', Buffer.from(`\ufeff${po('é€')}`, 'utf16le').swap16()],
  ['a declared encoding', Buffer.from(xliff('\xe9\x80', '<?xml version="1.0" encoding="windows-1252"?>'), 'latin1')],
  ['a PO charset', Buffer.from(po('\xe9\xa4', 'ISO-8859-15'), 'latin1')],
  ['UTF-8 under an outdated declaration', Buffer.from(po('é€', 'ISO-8859-1'))],
])('reads %s', (_, bytes) => {
  expect(readUnits(bytes, 'f').map(({ target }) => target)).toEqual([['é€']]);
});

test.each([
  ['', 'f is empty'],
  ['{"a": 1}', 'neither XLIFF nor PO'],
  ['<html/>', 'not <xliff>'],
  [xliff('a').slice(0, -20), 'cannot be read as XLIFF'],
  [po('abc').slice(0, -3), 'cannot be read as PO'],
  [xliff('&e;', '<!DOCTYPE xliff [<!ENTITY e "expanded">]>'), 'undefined entity'],
  [xliff('<g>'.repeat(300)), 'nest more than'],
  [po('\xe9', 'klingon'), 'declares the encoding klingon'],
])('refuses %#', (text, message) => {
  expect(() => readUnits(Buffer.from(text, 'latin1'), 'f')).toThrow(message);
});

describeShared('files of other projects', 'public', (folder) => {
  test('each gives all its units', () => {
    const names = readdirSync(folder, { recursive: true }).filter((name) => /^(xliff|po).*\.(xlf|po)$/.test(name));
    expect(names.length).toBeGreaterThan(0);
    for (const name of names) {
      const bytes = readFileSync(join(folder, name));
      const starts = bytes.toString().match(/<(trans-)?unit\s|^(#~ )?msgid /gm);
      expect(readUnits(bytes, name).length, name).toBe(starts.length - (name.endsWith('.po') ? 1 : 0));
    }
  });
});
