import { expect, test } from 'vitest';
import { z } from 'zod';
import { holma, MissingValueError, SchemaError, syntax } from './holma.js';

const schema = z.object({ name: z.string().transform(async (name) => name.trim()) });

test('fills from the output of an async schema, escaping double braces', async () => {
  expect(await holma('{name} {{name}}', schema, { name: ' <a> ' })).toBe('<a> &lt;a&gt;');
});

test('rejects bad data and missing values', async () => {
  await expect(holma('', schema, { name: 1 })).rejects.toThrow(SchemaError);
  await expect(holma('{age}', schema, { name: '' })).rejects.toThrow(MissingValueError);
  expect(await holma('{age}', schema, { name: '' }, { ignoreMissing: true })).toBe('{age}');
});

test('the syntax has exact spans and never asks for raw output', () => {
  expect(syntax.parse('a\\{ {b.c|up}!')).toMatchObject([
    { text: 'a', span: { start: 0, end: 1 } },
    { text: '{ ', span: { start: 2, end: 4 } },
    { raw: false, value: { name: 'up', args: [{ path: ['b', 'c'] }] }, span: { start: 4, end: 12 } },
    { text: '!', span: { start: 12, end: 13 } },
  ]);
});
