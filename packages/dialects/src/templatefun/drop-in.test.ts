import { describe, expect, it, vi } from 'vitest';
import { renderTemplate } from '../templatefun.js';

const tags = {
  who: 'Ada',
  zero: 0,
  yes: true,
  no: false,
  empty: [],
  'full name': 'Ada King',
  shop: { town: 'Bath' },
  cuts: [
    { name: 'Trim', paid: true, extras: [{ name: 'wax' }, { name: 'oil' }] },
    { name: 'Shave', paid: false, who: 'Bo' },
  ],
};

describe('renderTemplate', () => {
  it.each([
    ['{who}, {who}: {zero} {full name}', 'Ada, Ada: 0 Ada King'],
    ['[{gone}{/gone}{/who}{other}]', '[]'],
    ['Booked:\n{cuts} - {name} {/cuts}\nBye', 'Booked:\n - Trim \n - Shave \nBye'],
    ['{cuts}{name}\n.{/cuts}', 'Trim\n.\nShave\n.'],
    ['{cuts}a{/cuts}|{cuts}b{/cuts}', 'a\na|b\nb'],
    ['[{empty}x{/empty}]', '[]'],
    ['{yes}Hi {who}{/yes}{no}Bye{/no}{gone}Bye{/gone}', 'Hi Ada'],
    ['{yes}{cuts}{name}{paid}!{/paid}{/cuts}{/yes}', 'Trim!\nShave'],
    ['{cuts}{name}({extras}{name}{/extras}){/cuts}', 'Trim(wax\noil)\nShave()'],
    ['{cuts}{who}{yes}.{/yes}{/cuts}', 'Ada.\nBo.'],
    ['{cuts}[{cuts}x{/cuts}]{/cuts}', '[]\n[]'],
    ['{shop}{town}{/shop}', 'Bath'],
    ['{who}!{/who}', 'Ada!'],
    ['{cuts} {yes}', '{cuts} true'],
    ['{yes} {yes}x{/yes}', 'true x'],
    ['{yes}a{no}b{/yes}c{/no}', 'afalsebc'],
    ['p { color: red } a {\n  color: blue\n}', 'p  a {\n  color: blue\n}'],
  ])('fills %j, at once and curried', (template, expected) => {
    expect(renderTemplate(template, tags)).toBe(expected);
    expect(renderTemplate(template)(tags)).toBe(expected);
  });

  it('asks a function for tags by their bare names, in lists too', () => {
    const lookUp = vi.fn((name) => (name === 'rows' ? [(inner) => `${inner}!`, new Map([['a', '<b>']])] : null));
    expect(renderTemplate('{gone}{rows}{a}{/rows}', lookUp)).toBe('a!\n<b>');
    expect(lookUp.mock.calls).toEqual([['gone'], ['rows']]);
  });

  it('gives a renderer that can be used again', () => {
    expect([{ n: 1 }, { n: 2 }].map(renderTemplate('{n}'))).toEqual(['1', '2']);
  });

  it('nests 256 sections and refuses more', () => {
    const nested = (depth) => `${'{yes}'.repeat(depth)}x${'{/yes}'.repeat(depth)}`;
    expect(renderTemplate(nested(256), tags)).toBe('x');
    expect(() => renderTemplate(nested(90_000), tags)).toThrow('at most 256 deep');
  });

  it('names a bad argument', () => {
    expect(() => renderTemplate(undefined, {})).toThrow('Expected a `string` in the first argument');
    expect(() => renderTemplate('', undefined)).toThrow('as the tags, got `undefined`');
  });
});
