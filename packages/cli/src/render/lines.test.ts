import { expect, it } from 'vitest';
import { linesOf, MAX_LINE_LENGTH } from './lines.js';

async function read(chunks) {
  const lines = [];
  for await (const some of linesOf(chunks)) lines.push(...some);
  return lines;
}

const TEXT = '"é😀\u0a0a"\r\n\r\n \n"a\u2028b"\r3';

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16LE without a BOM', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('reads %s in chunks of any size', async (_, bytes) => {
  for (let size = 1; size <= bytes.length; size++) {
    const count = Math.ceil(bytes.length / size);
    expect(await read(Array.from({ length: count }, (_, at) => bytes.subarray(at * size, (at + 1) * size)))).toEqual([
      { number: 1, text: '"é😀\u0a0a"' },
      { number: 4, text: '"a\u2028b"' },
      { number: 5, text: '3' },
    ]);
  }
});

it('reports a legacy code page and an enormous line, and goes on', async () => {
  expect(
    await read([Buffer.from('"é"\n1', 'latin1'), Buffer.alloc(MAX_LINE_LENGTH, '1'), Buffer.from('\n3\n')]),
  ).toEqual([
    { number: 1, problem: expect.stringContaining('legacy code page') },
    { number: 2, problem: expect.stringContaining('longer than 4 MiB') },
    { number: 3, text: '3' },
  ]);
});
