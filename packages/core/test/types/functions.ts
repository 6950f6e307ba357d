import { BarbershopBuilder, type CompileOptions, compile, SafeString, t } from '@barbershop/core';

compile('', {
  functions: {
    same: { args: [t.optional(t.string()), t.string()], returns: t.boolean(), call: (a, b) => a?.trim() === b.trim() },
    where: { args: [], returns: t.string(), call: ({ locale }) => new SafeString(locale) },
    // @ts-expect-error A boolean has no `trim`.
    wrong: { args: [t.boolean()], returns: t.string(), call: (flag) => flag.trim() },
  },
});

const options: CompileOptions = { locale: 'de' };
compile('', options);

new BarbershopBuilder()
  .installFunction('a', { args: [], returns: t.string(), call: () => new SafeString('<br>') })
  .installFunction('b', { args: [], returns: t.html(), call: () => new SafeString('<br>') })
  // @ts-expect-error A SafeString is no number.
  .installFunction('c', { args: [], returns: t.number(), call: () => new SafeString('1') });
