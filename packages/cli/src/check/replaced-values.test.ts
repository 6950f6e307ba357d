import { expect, test } from 'vitest';
import { checked, project } from '../../test/check-project.js';

const diagnosticsOf = (body, samples, chain = '') =>
  checked(
    project({
      chain: `.installDocument(core.defineDocument('page', { body: core.field.html() }))
        .installTemplateRecords([{ token: 'visit', locale: 'en-US', version: 1, targets: ['page'],
          fields: { body: ${JSON.stringify(body)} }, source: { to: t.string(), at: t.instant() } }])
        .setReplacementListener(() => process.exit(9))${chain}`,
      rest: samples ? `samples: { visit: ${JSON.stringify(samples)} }` : '',
    }),
  ).diagnostics;

const BODY = '<a href="https://a.example{{to}}">{{at.casual}}</a>';
const odd = { to: '@b.example', at: '2027-05-15T15:45:00Z' };

test('warns once of each tag that replaces or rounds a sample', () => {
  expect(diagnosticsOf(BODY, { odd, again: odd })).toMatchObject([
    { code: 'value-replaced', severity: 'warning', token: 'visit', message: expect.stringContaining('"odd"') },
    { code: 'rounded-time', severity: 'warning', hint: 'use "when"' },
  ]);
});

test('is quiet on a sound sample', () => {
  expect(diagnosticsOf(BODY, { sound: { to: '/a', at: '2027-05-15T15:00:00Z' } })).toEqual([]);
});

test("counts a made sample's time, and not its text", () => {
  expect(diagnosticsOf(BODY)).toMatchObject([{ code: 'rounded-time' }]);
});

test("leaves a theme's token to the build", () => {
  const theme = ".installTheme(core.defineTheme({ name: 'house', tokens: { ink: 'a;b' } }))";
  expect(diagnosticsOf('<p style="color:{{@theme.ink}}">{{to}} {{at}}', { odd }, theme)).toMatchObject([
    { code: 'value-replaced', message: expect.stringContaining('The token "ink"') },
  ]);
});

test('heeds what is ignored', () => {
  const chain = ".ignoreWarnings(['value-replaced'])";
  expect(diagnosticsOf(`{{! barber-ignore rounded-time }}${BODY}`, { odd }, chain)).toEqual([]);
});
