import { SchemaError } from '@standard-schema/utils';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { holma, MissingValueError } from './holma.js';

const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
const anything = schemaOf((value) => ({ value }));
const data = { mark: `<a b="c">&'`, n: 1.5, ok: true, none: null, tags: ['a', 'b'], shop: { owner: { name: 'Ada' } } };

describe('holma', () => {
  it.each([
    ['{mark}', `<a b="c">&'`],
    ['{{mark}}', '&lt;a b=&quot;c&quot;&gt;&amp;&#39;'],
    ['{shop.owner.name} {{shop.owner.name}} {tags.1}', 'Ada Ada b'],
    ['#{n} {ok} {none} {tags}', '#1.5 true null a,b'],
    ['{{{n}}} {{n} {n}}', '{1.5} {1.5 1.5}'],
    ['{n|trim} {n } { n } p { color: red } {"n":1}', '{n|trim} {n } { n } p { color: red } {"n":1}'],
    ['C:\\{n} \\}', 'C:\\1.5 \\}'],
  ])('fills %s', async (template, expected) => {
    expect(await holma(template, anything, data)).toBe(expected);
  });

  it.each([
    ['Zod', z.object({ name: z.string().trim() })],
    ['async Zod', z.object({ name: z.string().transform(async (name) => name.trim()) })],
    ['Valibot', v.object({ name: v.pipe(v.string(), v.trim()) })],
    [
      'a schema of your own',
      schemaOf(({ name }) =>
        name.trim ? { value: { name: name.trim() } } : { issues: [{ message: 'No text', path: ['name'] }] },
      ),
    ],
  ])('fills from the output of %s, and throws its issues', async (_, schema) => {
    expect(await holma('[{name}]', schema, { name: ' Ada ' })).toBe('[Ada]');
    const error = await holma('', schema, { name: 1 }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SchemaError);
    expect(error.issues).toEqual([expect.objectContaining({ message: error.message })]);
  });

  it('names a missing value, or leaves its tag', async () => {
    const error = await holma('{shop.gone.name}', anything, data).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(MissingValueError);
    expect(error.key).toBe('shop.gone.name');
    expect(error.message).toBe('Missing a value for the placeholder: shop.gone.name');
    expect(await holma('{a.b} {{c}} {n}', anything, data, { ignoreMissing: true })).toBe('{a.b} {{c}} 1.5');
  });

  it('transforms by the whole key, missing values too, before escaping', async () => {
    const transform = ({ value, key }) => (key === 'tags' ? value.join('&') : `${key}=${value ?? 'now'}`);
    const filled = await holma('{{tags}} {shop.owner.name} {time}', anything, data, { transform });
    expect(filled).toBe('a&amp;b shop.owner.name=Ada time=now');
    await expect(holma('{n}', anything, data, { transform: () => undefined })).rejects.toThrow(MissingValueError);
  });

  it('rejects a bad argument by name', async () => {
    await expect(holma(1, anything, {})).rejects.toThrow('Expected a `string` in the first argument');
    await expect(holma('', {}, {})).rejects.toThrow('Expected a Standard Schema');
    await expect(holma('', z.string(), 'a')).rejects.toThrow('Expected the schema to give an `object`');
  });
});
