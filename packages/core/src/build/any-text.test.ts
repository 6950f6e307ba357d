import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  BarberError,
  BarbershopBuilder,
  compile,
  defineDocument,
  defineDocumentData,
  defineTheme,
  field,
  t,
} from '../index.js';
import { mustache } from '../syntax/mustache.js';

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const joined = (piece, maxLength) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));
const name = oneOf(
  's n l u m . @index @theme.x n.one n.=0 u.a l.length m.casual __proto__ constructor p content "x" -1 1.5',
);
const call = fc
  .tuple(
    oneOf('eq gt or not default truncate replace slice first length join list urlencode'),
    fc.array(name, { maxLength: 3 }),
  )
  .map(([callee, args]) => `${callee}(${args})`);
const value = fc.oneof(name, call);
const markup = oneOf('x \n <a href=" " \' > </a> <!-- --> <style> url( ) <script> ? & { }');
const { sound } = fc.letrec((tie) => ({
  sound: joined(
    fc.oneof(
      { maxDepth: 3 },
      markup,
      value.map((each) => `{{${each}}}`),
      fc.constant('{{>p}}'),
      tie('section'),
    ),
    4,
  ),
  section: fc
    .tuple(oneOf('# ^'), value, tie('sound'))
    .map(([sigil, each, body]) => `{{${sigil}${each}}}${body}{{/${each}}}`),
}));
const debris = oneOf('{{ }} {{{ }}} {{# {{/ {{^ {{> {{! {{& {{= =}} <% %> | ( ) , \\ \0 \r\n \t \ud800');
const broken = joined(
  fc.oneof(debris, debris, value, markup, fc.constant(' '), fc.string({ unit: 'binary', maxLength: 3 })),
  12,
);
const anyText = fc.oneof(sound, broken);

const Data = defineDocumentData('any', {
  s: t.string(),
  n: t.integer(),
  l: t.list(t.string()),
  u: t.unknown(),
  m: t.money(),
});
const data = { s: 'a', n: 1, l: ['b'], u: { a: [1] }, m: { value: '1.00', currency: 'USD' } };

/** A render wraps what it did not expect, so a cause is another exception in disguise. */
function expectResultOrBarberError(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(BarberError);
    expect(error.cause).toBeUndefined();
  }
}

it('parses and compiles any text, or throws a BarberError', () => {
  const property = fc.property(anyText, (text) => {
    expectResultOrBarberError(() => mustache.parse(text));
    expectResultOrBarberError(() => compile(text)(data));
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
});

it('builds and renders any text with any partial, or throws a BarberError', () => {
  const property = fc.property(
    anyText,
    fc.oneof(fc.constant('x'), anyText),
    oneOf('html plaintext header sms url'),
    (body, p, kind) => {
      const Page = defineDocument('page', { body: field[kind]() });
      const builder = new BarbershopBuilder()
        .installDocument(Page)
        .installTheme(defineTheme({ name: 'plain', partials: { p } }))
        .installDocumentTemplate({ source: Data, targets: [Page], locale: 'en-US', version: 1, fields: { body } });
      expectResultOrBarberError(() => builder.build().getBarber(Data, Page).render(data, 'en-US'));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 1500 });
});
