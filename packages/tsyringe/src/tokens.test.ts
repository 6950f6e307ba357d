import 'reflect-metadata';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { defineDocument, defineDocumentData, field, t } from '@barbershop/core';
import { describe, expect, it } from 'vitest';
import { barberToken, injectBarber } from './index.js';

const Receipt = defineDocumentData('receipt', { sender: t.string() });
const Sms = defineDocument('sms', { body: field.sms() });

describe('a token', () => {
  it('is the same for definitions and for their names', () => {
    expect(barberToken(Receipt, Sms)).toBe(barberToken('receipt', 'sms'));
  });

  it('differs for every pair of names, however odd', () => {
    const joined = ['', ':', '/', '.', ', ', '", "', '\\', '\0'].flatMap((mark) => [`a${mark}b`, `b${mark}c`]);
    const names = ['', 'a', 'A', 'c', '__proto__', 'constructor', '\ud800', '\ud801', ...joined];
    const tokens = names.flatMap((token) => names.map((name) => barberToken(token, name)));
    expect(new Set(tokens).size).toBe(names.length ** 2);
  });

  it.each([
    ['swapped definitions', Sms, Receipt, /first argument .* a DocumentData/],
    ['undefined data', undefined, Sms, /first argument .* import cycle/],
    ['an undefined document', Receipt, undefined, /second argument .* a Document /],
  ])('is refused for %s', (_, data, document, message) => {
    expect(() => barberToken(data, document)).toThrow(message);
    expect(() => injectBarber(data, document)).toThrow(message);
  });
});

it('infers types and injects in a program that tsc compiles without decorator metadata', () => {
  const cwd = fileURLToPath(new URL('../fixtures', import.meta.url));
  const tsc = fileURLToPath(new URL('../../../node_modules/typescript/bin/tsc', import.meta.url));
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

  expect(node(tsc, '-p', '.')).toMatchObject({ stdout: '', status: 0 });
  const { stdout, stderr } = node('out/service.js');
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    hasMetadata: false,
    body: 'Paid by Sandy',
    barbers: 1,
    failure: expect.stringMatching(/"Refunds" constructor.*No template has the token "refund"/s),
  });
});
