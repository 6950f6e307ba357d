import { describe, expect, it, vi } from 'vitest';
import { filly } from '../filly.js';

const pipes = { loud: (text) => text.toUpperCase(), wrap: (text, left, right = left) => left + text + right };
const data = { word: 'barber', n: 0, no: false, none: null, shop: { owner: { name: 'Ada' } }, list: ['a', 'b'] };

describe('filly', () => {
  it.each([
    ['{word} {shop.owner.name} {list.1}', 'barber Ada b'],
    ['{n} {no} {list}', '0 false a,b'],
    ['[{gone}{none.name}{shop.gone.name}] {none}', '[] null'],
    ['{word|slice:1:-1} {word|slice:-2} {word|slice::3} {word|slice}', 'arbe er bar barber'],
    ['{word|substr:1:3} {word|substr:-3:2} {word|substr:4} [{word|substr:1:-1}]', 'arb ba er []'],
    ['{word|substr:-2} {list|slice:1} {n|slice:0} {no|substr:1}', 'barber b 0 alse'],
    ['{word:loud} {{ word:slice:0:3|loud }} [{gone:loud}]', 'BARBER BAR []'],
    ['{n|wrap:\\::a\\:b\\:} {n:wrap:\\d}', ':0a:b: \\d0\\d'],
    ['{word|loud} {n|wrap:<:>}', 'BARBER <0>'],
    ['{word|slice:0:3|loud|wrap:*}', '*BAR*'],
    ['{{ word | wrap:* }} {n|wrap:, }', '*barber* , 0, '],
    ['{word|unheard:1}', 'barber'],
    ['{{word}} {{{word}}} {word}} {{{word}', 'barber barber barber barber'],
    ['p { color: red } {"n": 1} {} \\{n}', 'p { color: red } {"n": 1} {} \\0'],
  ])('fills %s', (template, expected) => {
    expect(filly(template, data, { pipes })).toBe(expected);
  });

  it.each([false, 0, 1.5, null, [1], { a: 1 }, new Date(0)])('gives a pipe %j itself', (value) => {
    const see = vi.fn((given) => (given ? 'yes' : 'no'));
    expect(filly('{value|see}', { value }, { pipes: { see } })).toBe(value ? 'yes' : 'no');
    expect(filly('{value|see}', () => value, { pipes: { see } })).toBe(value ? 'yes' : 'no');
    expect(see.mock.calls).toEqual([[value], [value]]);
  });

  it.each([
    ['{no|loud} {list|loud} {n|pad:3} {no|initial}', 'FALSE A,B 000 f'],
    ['{none|loud} {none|slice:1} {gone|third} {gone|wrap:|third}', '? ? ? ?'],
  ])('serves pipes that take only texts in %s', (template, expected) => {
    const forTexts = {
      ...pipes,
      pad: (text, width) => text.padStart(Number(width), '0'),
      initial: (text) => text[0],
      third: (text) => text[2].toUpperCase(),
    };
    expect(filly(template, data, { pipes: forTexts, notFoundValue: '?' })).toBe(expected);
  });

  it("throws a pipe's error about the value itself, if the text fails too", () => {
    const fixed = vi.fn((value) => value.toFixed(-1));
    expect(() => filly('{word|fixed}', data, { pipes: { fixed } })).toThrow(TypeError);
    expect(fixed).toHaveBeenCalledOnce();
    expect(() => filly('{n|fixed}', data, { pipes: { fixed } })).toThrow(RangeError);
  });

  it('reads any key that the source has', () => {
    const row = { 'first name': 'Ada', 'price (net)': 5, home: { 'post code': 'N1' } };
    const template = '{first name} {{ first name | loud }} {first name:loud} {price (net)} {home.post code}';
    expect(filly(`${template} [{last name|loud}]`, row, { pipes })).toBe('Ada ADA ADA 5 N1 []');
    expect(filly('{first name}', (key) => row[key])).toBe('Ada');
  });

  it('leaves CSS, code and prose as text', () => {
    const text = 'p{color:red} a { color: loud } {"color":1} {1,2} { f(x) }';
    expect(filly(`${text} {{see below}}`, { color: 'x' }, { pipes, notFoundValue: '?' })).toBe(`${text} {{see below}}`);
    expect(filly(text, () => 'x', { pipes })).toBe(text);
    const refuse = () => {
      throw new Error('No such key');
    };
    expect(filly('{see below}', refuse)).toBe('{see below}');
    expect(() => filly('{a}', refuse)).toThrow('No such key');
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

  it('puts notFoundValue through the pipes and the transform, unless the source is a function', () => {
    expect(filly('{gone|loud} {n}', data, { pipes, notFoundValue: 'n/a' })).toBe('N/A 0');
    expect(filly('{gone|wrap:*}', data, { pipes, transform: (text) => `<${text}>` })).toBe('<**>');
    expect(filly('{gone|wrap:*}', () => undefined, { pipes })).toBe('**');
    const notFoundValue = (key, { pipe, params, depth }) => `${key} ${pipe} ${params} ${depth}`;
    expect(filly('{{gone|slice:1}}', data, { notFoundValue })).toBe('one slice 1 2');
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
