import { compile } from '@barbershop/core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as filly from '../filly.js';
import * as holma from '../holma.js';
import * as micro from '../micro-template.js';
import * as pupa from '../pupa.js';
import * as templatefun from '../templatefun.js';

const blank = { transform: ({ value }) => value ?? '' };
const MEGABYTE = 2 ** 20;

describe.each([
  ['pupa', pupa.syntax, (text, data) => pupa.default(text, data, blank)],
  ['holma', holma.syntax, (text, data) => holma.holma(text, z.any(), data, blank)],
  ['filly', filly.syntax, filly.filly],
  ['micro-template', micro.syntax, (text, data) => micro.microTemplate(text)(data)],
  ['templatefun', templatefun.syntax, templatefun.renderTemplate],
])('%s', (_, syntax, dropIn) => {
  const compiled = (text, data) => compile(text, { syntax })(data);

  describe.each([
    ['the drop-in', dropIn],
    ['the syntax', compiled],
  ])('%s', (_, render) => {
    it('never reads a value as template text', async () => {
      expect(await render('{a} {b}', { a: '{b}\\{$1', b: '{a}' })).toBe('{b}\\{$1 {a}');
    });

    it('reaches no prototype', async () => {
      expect(await render('[{__proto__}{constructor}{toString}{up}]', Object.create({ up: 1 }))).toBe('[]');
    });

    it.each(['{', '}', '{a', 'a}', '{ ', '{a|', '{a:', '{\n;}'])('leaves a megabyte of %j as text', async (unit) => {
      const text = unit.repeat(MEGABYTE / unit.length);
      expect((await render(text, {})) === text).toBe(true);
    });

    it('fills 100,000 tags', async () => {
      expect((await render('{a}'.repeat(100_000), { a: 'x' })) === 'x'.repeat(100_000)).toBe(true);
    });
  });

  it('finds a tag within half a million braces', async () => {
    const text = `${'{'.repeat(MEGABYTE / 4)}a${'}'.repeat(MEGABYTE / 4)}`;
    expect((await dropIn(text, { a: 'x' })).replace(/[{}]/g, '')).toBe('x');
  });

  it("keeps core's limits, which a long block of CSS does not touch", () => {
    const css = `p { ${'color: red; '.repeat(200)}}`;
    expect(compiled(`{${'a'.repeat(1000)}}${css}`, {})).toBe(css);
    expect(() => compiled(`{${'a'.repeat(1001)}}`, {})).toThrow('at most 1,000 characters');
    expect(() => compiled('{a}'.repeat(250_001), {})).toThrow('at most 250,000');
  });
});

it.each([
  [pupa.syntax, (depth) => `{a${'|trim'.repeat(depth - 1)}}`],
  [filly.syntax, (depth) => `{a${'|trim'.repeat(depth - 1)}}`],
  [templatefun.syntax, (depth) => `${'{a}'.repeat(depth)}x${'{/a}'.repeat(depth)}`],
])('nests 64 deep and no deeper (%#)', (syntax, nested) => {
  expect(compile(nested(64), { syntax })({ a: 'x' })).toBe('x');
  expect(() => compile(nested(65), { syntax })).toThrow('at most 64 deep');
});

it('finds no prototype by a path, a filter or a pipe', () => {
  const data = { a: 'x', type: class {} };
  expect(pupa.default('[{a.constructor}{type.prototype.constructor}]', data, blank)).toBe('[]');
  expect(() => pupa.default('{a|constructor}', data, { filters: {} })).toThrow(pupa.MissingFilterError);
  expect(filly.filly('{a|toString|__proto__}{a.__proto__}', data, { pipes: {} })).toBe('x');
});
