import { expect, it } from 'vitest';
import { compile, t } from '../index.js';

const own = { args: [t.unknown(), t.unknown()], returns: t.string(), call: () => 'own' };

it('calls the built-in for a name with @, whatever is installed', () => {
  const render = compile('{{subtract(n, 1)}} {{@subtract(n, 1)}} {{n | @subtract(2)}} {{@list(names)}}', {
    functions: { subtract: own, list: own },
  });
  expect(render({ n: 5, names: ['a', 'b'] })).toBe('own 4 3 a and b');
});

it('never calls an installed function for a name with @', () => {
  expect(() => compile('{{@own(1, 2)}}', { functions: { own } })).toThrow('Unknown function "@own"');
});

it('leaves a field with the name of a built-in to the data', () => {
  expect(compile('{{subtract}} {{#subtract}}{{subtract(., 1)}}{{/subtract}}')({ subtract: 3 })).toBe('3 2');
});
