import { describe, expect, it } from 'vitest';
import { BarbershopBuilder, type FunctionContext, type TemplateFunction, t } from '../index.js';

describe('the ways to write a function', () => {
  it('takes each of them', () => {
    const args = [t.string()] as const;
    const returns = t.string();
    function named(text: string) {
      return `<${text}>` as const;
    }
    const checked = { args, returns, call: (text) => `<${text}>` } satisfies TemplateFunction<
      typeof args,
      typeof returns
    >;
    const frozen = { args: [t.string()], returns: t.string(), call: (text: string) => `<${text}>` } as const;
    const loose = { args: [t.string()], returns: t.string(), call: (text: string) => `<${text}>` };
    const annotated: TemplateFunction<typeof args, typeof returns> = { args, returns, call: (text) => `<${text}>` };
    const builder = new BarbershopBuilder()
      .installFunction('a', { args: [t.string()], returns: t.string(), call: (text) => `<${text}>` })
      .installFunction('b', { args: [t.string()], returns: t.string(), call: (text: string) => `<${text}>` })
      .installFunction('c', { args: [t.integer()], returns: t.url(), call: (id, { locale }) => `/${locale}/${id}` })
      .installFunction('d', {
        args: [t.string()],
        returns: t.string(),
        call(text) {
          return `<${text.trim()}>`;
        },
      })
      .installFunction('e', { args: [t.optional(t.string())], returns, call: (text = 'x') => `<${text.trim()}>` })
      .installFunction('f', { args: [t.string(), t.string()], returns, call: (...all) => `${all[0]}${all[1]}` })
      .installFunction('g', { args, returns, call: named })
      .installFunction('h', checked)
      .installFunction('i', frozen)
      .installFunction('j', annotated)
      .installFunction('k', loose)
      .installFunction('l', { args: [t.boolean()], returns: t.enum(['on', 'off']), call: (is) => (is ? 'on' : 'off') })
      .installFunction('m', { args: [t.boolean()], returns, call: (is) => (is ? 'on' : 'off') })
      .installFunction('n', { args: [], returns: t.html(), call: ({ locale }: FunctionContext) => `<b>${locale}</b>` })
      .installFunction('o', { args, returns: t.list(t.string()), call: (text) => [`<${text}>`] })
      .installFunction('p', {
        args,
        returns: t.object({ a: t.enum(['x']), b: t.string() }),
        call: (text) => ({ a: 'x', b: `<${text}>` }),
      })
      .installFunction('q', { args, returns: t.optional(t.string()), call: (text) => (text ? `<${text}>` : undefined) })
      .installFunction('r', {
        args: [t.number()],
        returns: t.money(),
        call: (n) => ({ value: `${n}`, currency: 'USD' }),
      })
      .installFunction('s', { call: (text) => `<${text.trim()}>`, returns: t.string(), args: [t.string()] })
      .installFunction('u', { args: [t.object({ a: t.string() })], returns, call: ({ a }) => `<${a.trim()}>` });
    expect(builder.check()).toEqual([]);
  });

  it('refuses one that does not fit its types', () => {
    const builder = new BarbershopBuilder()
      // @ts-expect-error A render is synchronous.
      .installFunction('a', { args: [t.string()], returns: t.string(), call: async (text) => `<${text}>` })
      // @ts-expect-error The result is no string.
      .installFunction('b', { args: [t.string()], returns: t.string(), call: (text) => text.length })
      // @ts-expect-error The argument is no number.
      .installFunction('c', { args: [t.string()], returns: t.string(), call: (count: number) => `${count}` })
      // @ts-expect-error The result is no member.
      .installFunction('d', { args: [], returns: t.enum(['on']), call: () => 'off' });
    expect(builder).toBeInstanceOf(BarbershopBuilder);
  });
});
