import { t } from '@barbershop/core';
import { expect, test } from 'vitest';
import { withPluralsOf } from './plurals.js';
import { rootScope } from './scope.js';

const scope = rootScope({
  n: t.integer(),
  m: t.number(),
  kind: t.enum(['one', 'other']),
  rows: t.list(t.object({ n: t.enum(['one', 'other']) })),
});
/** `[n.one:text]` is a section. */
const long = (text) => (text.includes('[') ? long(text.replace(/\[([^:[\]]+):([^[\]]*)\]/, '{{#$1}}$2{{/$1}}')) : text);

test.each([
  ['pl', '[n.one:a][n.other:b]', '[n.one:a][n.few:b][n.many:b]'],
  ['pl', '[m.one:a][m.other:b]', '[m.one:a][m.few:b][m.many:b][m.other:b]'],
  ['cs', '[n.one:a][n.other:b]', '[n.one:a][n.few:b][n.other:b]'],
  ['ar', '[n.one:a] [n.other:b]', '[n.zero:b] [n.one:a] [n.two:b] [n.few:b] [n.many:b] [n.other:b]'],
  ['ja', '[n.=0:z][n.one:a][n.other:b]', '[n.=0:z][n.other:b]'],
  ['ja', '[n.one:a][n.other:b] [n.one:c][n.other:d]', '[n.other:b] [n.other:d]'],
  ['ja', '[n.one:a][n.other:b] [n.=0:z][n.one:c][n.other:d]', '[n.other:b] [n.other:d][n.=0:z]'],
  ['ja', '[n.one:a][n.other:[m.one:b][m.other:c]]', '[n.other:[m.other:c]]'],
  ['fr', '[n.ordinal.one:st][n.ordinal.two:nd][n.ordinal.other:th]', '[n.ordinal.one:st][n.ordinal.other:th]'],
  ['pl', 'file[n.other:s]', 'file[n.one:][n.few:s][n.many:s]'],
  ['pl', '[n.one:a]{{^n.one}}b{{/n.one}}', '[n.one:a][n.few:b][n.many:b]'],
  ['ja', '[rows.length.one:a][rows.length.other:b]', '[rows.length.other:b]'],
  ['ja', '{{=< >=}}<#n.one>a</n.one><#n.other>b</n.other>', '{{=< >=}}<#n.other>b</n.other>'],
  ['pl', '[n.=0:none]', '[n.=0:none]'],
  ['pl', '[kind.one:a][kind.other:b]', '[kind.one:a][kind.other:b]'],
  ['pl', '[rows:[n.one:a][n.other:b]]', '[rows:[n.one:a][n.other:b]]'],
])('in %s, %s becomes %s', (locale, text, expected) => {
  expect(withPluralsOf(long(text), 'en', locale, scope).text).toBe(long(expected));
});

test('choices that multiply past the size of a field are refused', () => {
  const nested = Array(12)
    .fill(0)
    .reduce((inner) => `[n.one:a][n.other:${inner}]`, 'b');
  expect(() => withPluralsOf(long(nested), 'en', 'ar', scope)).toThrow('larger than 1 MiB');
});
