import { describe, expect, it } from 'vitest';
import { suggest } from './suggestion.js';

describe('suggest', () => {
  const known = ['sender', 'amount', 'amounts', 'firstName'];

  it.each([
    ['sendr', 'sender'],
    ['snedre', 'sender'],
    ['SENDER', 'sender'],
    ['amuont', 'amount'],
    ['first_name', 'firstName'],
  ])('takes %s for %s', (name, meant) => {
    expect(suggest(name, known)).toBe(`did you mean "${meant}"?`);
  });

  it('lists the choices when none is near', () => {
    expect(suggest('total', known)).toBe('use one of: sender, amount, amounts, firstName');
  });

  it('cuts a long list short', () => {
    expect(suggest('total', 'abcdefghijklmnop')).toBe('use one of: a, b, c, d, e, f, g, h, i, j, k, l, …');
  });

  it('has nothing to say without choices', () => {
    expect(suggest('total', [])).toBeUndefined();
  });
});
