import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, sms } from '../../../test/check-project.js';
import { startPreview } from '../../../test/preview-server.js';

const fromCore = createRequire(new URL('../../../../core/package.json', import.meta.url));
const dataOf = (fields) => `.installDocumentData(defineDocumentData('receipt', { ${fields} }))`;

test('says what was chosen and why, without the resolvers and listener of the config', async () => {
  const folder = project(
    {
      head: "import { writeFileSync } from 'node:fs';\nconst called = () => writeFileSync('called', '');",
      chain: `${dataOf('sender: t.string(), note: t.string()')}.setFallbackListener(called).setLocaleResolver(called)`,
      rest: "samples: { receipt: { typical: { sender: 'Sandy', note: 'it’s paid' } } }",
    },
    {
      'templates/receipt/v2/en-US.yaml': sms('By {{sender}}: {{note}}'),
      'templates/receipt/v1/ar.yaml': sms('من {{sender}}'),
    },
  );
  const { json, render } = await startPreview(folder);
  expect(await json('/api/overview')).toMatchObject({
    locales: [
      { tag: 'en-US', dir: 'ltr' },
      { tag: 'ar', dir: 'rtl' },
    ],
    documents: [{ name: 'sms', kind: 'sms', fields: [{ name: 'body', encoding: 'sms', maxSegments: 1 }] }],
    messages: [{ token: 'receipt', versions: [1, 2], coverage: { 'en-US': 'translated', ar: 'stale' }, errors: 0 }],
  });
  expect((await render()).fields).toMatchObject([
    {
      text: 'By Sandy: it’s paid',
      bytes: 21,
      sms: { encoding: 'UCS-2', offenders: [{ character: '’' }] },
    },
  ]);
  expect((await render()).sources).toEqual([{ name: 'body', text: 'By {{sender}}: {{note}}' }]);
  const less = '{"sender":"Al"}';
  for (const [ask, choice] of [
    [{ locale: 'en-GB' }, { locale: 'en-US', version: 2, reasons: [] }],
    [{ locale: 'fr' }, { locale: 'en-US', reasons: ['no-translation'] }],
    [{ locale: 'ar' }, { dir: 'rtl', version: 1, reasons: ['stale-translation'] }],
    [{ version: 1 }, { version: 1, newestVersion: 2, reasons: ['pinned-version'] }],
    [{ data: less }, { version: 1, reasons: ['incompatible-data'], lacks: [{ path: 'note' }] }],
    [
      { data: less, locale: 'ar-XB' },
      { locale: 'ar-XB', dir: 'rtl', version: 1 },
    ],
  ]) {
    expect((await render(ask)).choice).toMatchObject(choice);
  }
  expect((await render({ locale: 'en-XA' })).fields[0].text).toMatch(/^\[Ɓý+ Sandy/);
  for (const [ask, problems] of [
    [{ data: '{"sender":1}' }, [{ code: 'invalid-data', path: 'sender' }]],
    [{ data: less, version: 2 }, [{ code: 'no-compatible-version' }, { path: 'note' }]],
    [{ locale: 'ar', version: 2 }, [{ code: 'no-compatible-version' }]],
    [{ timeZone: 'Mars/Base' }, [{ code: 'invalid-option' }]],
    [{ now: 'soon' }, [{ code: 'invalid-option' }]],
  ]) {
    expect(await render(ask)).toMatchObject({ fields: [], problems });
  }
  const ask = { token: 'receipt', locales: ['en-US'] };
  expect((await json('/api/render', { ...ask, data: '{\n"a" 1}' })).problems).toMatchObject([{ line: 2, column: 5 }]);
  expect((await json('/api/render', { ...ask, sample: 'typcal' })).problems[0].hint).toContain('typical');

  const { documents } = await json('/api/compare', { token: 'receipt', locale: 'en-US', from: 1, to: 2 });
  expect(documents[0].fields[0].text).toEqual([
    { kind: 'removed', text: 'From' },
    { kind: 'added', text: 'By' },
    { kind: 'same', text: ' Sandy' },
    { kind: 'added', text: ': it’s paid' },
  ]);
  expect(existsSync(join(folder, 'called'))).toBe(false);
});

test('writes a sample as JSON that renders the same', async () => {
  const head = `import { DateTime, Duration } from ${JSON.stringify(fromCore.resolve('luxon'))};
import { dinero, USD } from ${JSON.stringify(fromCore.resolve('dinero.js/bigint'))};
class Payer { get name() { return 'Sandy'; } }
const typical = {
  at: new Date('2030-01-02T03:04:00Z'),
  local: DateTime.fromISO('2030-07-01T09:00', { zone: 'America/New_York' }),
  wait: Duration.fromObject({ minutes: 90 }),
  sum: dinero({ amount: 900719925474099312n, currency: USD }),
  id: 12345678901234567890n,
  link: new URL('https://example.com/a'),
  payers: [new Payer()],
};`;
  const chain = dataOf(
    'at: t.instant(), local: t.dateTime(), wait: t.duration(), sum: t.money(), id: t.integer(), link: t.url(), payers: t.list(t.object({ name: t.string() }))',
  );
  const body = '{{at.date}}|{{local.zone}}|{{wait}}|{{sum}}|{{id}}|{{link}}|{{#payers}}{{name}}{{/payers}}';
  const { json, shown } = await startPreview(
    project(
      { head, chain, rest: 'samples: { receipt: { typical } }' },
      { 'templates/receipt/v1/en-US.yaml': sms(body) },
    ),
  );
  const expected =
    'January 2, 2030|EDT|1 hour, 30 minutes|$9,007,199,254,740,993.12|12345678901234567890|https://example.com/a|Sandy';
  expect(await shown()).toBe(expected);
  expect(await shown({ data: (await json('/api/message?token=receipt')).samples[0].json })).toBe(expected);
});
