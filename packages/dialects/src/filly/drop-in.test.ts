import { describe, expect, it, vi } from 'vitest';
import { filly } from '../filly.js';

const pipes = { loud: (text) => text.toUpperCase(), wrap: (text, left, right = left) => left + text + right };
const data = { word: 'barber', n: 0, no: false, none: null, shop: { owner: { name: 'Ada' } }, list: ['a', 'b'] };

describe('filly', () => {
  it.each([
    ['{word} {shop.owner.name} {list.1}', 'barber Ada b'],
    ['{n} {no} {list}', '0 false a,b'],
    ['[{gone}{none}{shop.gone.name}]', '[]'],
    ['{word|slice:1:-1} {word|slice:-2} {word|slice::3} {word|slice}', 'arbe er bar barber'],
    ['{word|substr:1:3} {word|substr:-3:2} {word|substr:4} [{word|substr:1:-1}]', 'arb be er []'],
    ['{word|loud} {n|wrap:<:>}', 'BARBER <0>'],
    ['{word|slice:0:3|loud|wrap:*}', '*BAR*'],
    ['{{ word | wrap:* }} {n|wrap:, }', '*barber* , 0, '],
    ['{word|unheard:1}', 'barber'],
    ['{{word}} {{{word}}} {word}} {{{word}', 'barber barber barber barber'],
    ['p { color: red } {"n": 1} {} \\{n}', 'p { color: red } {"n": 1} {} \\0'],
  ])('fills %s', (template, expected) => {
    expect(filly(template, data, { pipes })).toBe(expected);
  });

  it('escapes nothing', () => {
    expect(filly('{{a}}', { a: '<&>' })).toBe('<&>');
  });

  it.each([
    ['{a}', '1'],
    ['{a}}}', '1'],
    ['{{a}}}', '2'],
    ['{{{{{a}}}', '3'],
  ])('takes the lesser side of %s as its depth, and removes every brace', (template, depth) => {
    expect(filly(template, (_, info) => String(info.depth))).toBe(depth);
  });

  it('tells a source function of the key, pipe, parameters and depth', () => {
    const source = vi.fn(() => 'x');
    expect(filly('{{a.b|wrap:(:)}} {c}', source, { pipes })).toBe('(x) x');
    expect(source.mock.calls).toEqual([
      ['a.b', { pipe: 'wrap', params: ['(', ')'], depth: 2 }],
      ['c', { pipe: undefined, params: [], depth: 1 }],
    ]);
  });

  it('transforms after the pipes', () => {
    const transform = vi.fn((text) => `${text}!`);
    expect(filly('{{word|slice:3}}', data, { transform })).toBe('ber!');
    expect(transform.mock.calls).toEqual([['ber', { key: 'word', pipe: 'slice', params: ['3'], depth: 2 }]]);
  });

  it('gives each callback its own parameters', () => {
    const spoil = (_, { params }) => params.splice(0, 2, '0', '1').join('');
    expect(filly('{a|slice:1:2}', spoil)).toBe('2');
    expect(filly('{a|slice:1:2}', spoil, { transform: spoil })).toBe('12');
  });

  it('inserts notFoundValue as it is, unless the source is a function', () => {
    expect(filly('{gone|loud} {n}', data, { pipes, notFoundValue: 'n/a' })).toBe('n/a 0');
    const notFoundValue = (key, { pipe, params, depth }) => `${key} ${pipe} ${params} ${depth}`;
    expect(filly('{{gone|slice:1}}', data, { notFoundValue })).toBe('gone slice 1 2');
    expect(filly('[{gone}]', () => undefined, { notFoundValue: 'n/a' })).toBe('[]');
  });

  it('lets a call add to its presets and override them, for that call alone', () => {
    const preset = filly({ pipes, notFoundValue: '?' });
    const template = '{word|loud} {n|wrap:*} {word|slice:5} {gone}';
    expect(preset(template, data, { pipes: { loud: () => 'L', slice: () => 'S' }, notFoundValue: '' })).toBe(
      'L *0* S ',
    );
    expect(preset(template, data)).toBe('BARBER *0* r ?');
    expect(filly({ transform: pipes.loud })('{word}', data)).toBe('BARBER');
  });

  it('names a bad argument', () => {
    expect(() => filly(7, {})).toThrow('Expected a `string` in the first argument, got `number`');
    expect(() => filly('{a}')).toThrow('in the second argument, got `undefined`');
    expect(() => filly(`{n|slice${':'.repeat(500_000)}}`, data)).toThrow('at most 1000 parameters');
  });
});
