import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { BIN, barber, scratch } from '../../test/barber.js';

const PROJECT = {
  'barber.config.ts': `import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
export default {
  builder: new BarbershopBuilder().setDefaultLocale('en')
    .installDocument(defineDocument('sms', { body: field.sms() }))
    .installDocumentData(defineDocumentData('visit', { id: t.integer(), at: t.instant() })),
  templates: './templates',
  samples: { visit: { first: { id: 1, at: '2030-05-15T12:00:00Z' }, second: { id: 2, at: '2030-05-15T12:00:00Z' } } },
};`,
  'templates/visit/v1/en.yaml': 'targets: [sms]\nfields:\n  body: "Hi {{id}}, {{at.casual}}"\n',
  'templates/visit/v1/fr.yaml': 'targets: [sms]\nfields:\n  body: "Salut {{id}}, {{at.time}}"\n',
};
const CALL = ['render', 'visit', 'sms', '--now', '2030-05-14T12:00:00Z'];
const DATA = '{"id":9007199254740993,"at":"2030-05-15T12:00:00Z"}';

it.each([
  [[], 'Hi 1, tomorrow at 12pm\n'],
  [['--sample', 'second', '--locale', 'en_xa'], '[Ĥîî 2, tomorrow at 12pm ]\n'],
  [
    ['--data', '-', '--locale', 'fr', '--time-zone', 'Europe/Paris', '--json'],
    '{"body":"Salut 9007199254740993, 14:00"}\n',
  ],
])('renders with %j', (flags, stdout) => {
  const input = Buffer.from(`\ufeff${DATA}\r\n`, 'utf16le');
  expect(barber(scratch(PROJECT), [...CALL, ...flags], { input })).toEqual({ status: 0, stdout, stderr: '' });
});

it.each([
  ['polish', 'warning: The locale "polish" fell back to en, which is another language\n'],
  ['pl-PL', 'warning: The locale "pl-PL" fell back to en, which is another language\n'],
  ['fr_CA', ''],
  ['ar-XB', ''],
])('says whether %s fell back, and once in a batch', (locale, stderr) => {
  const folder = scratch({ ...PROJECT, 'two.jsonl': `{"data":${DATA}}\n`.repeat(2) });
  for (const flags of [[], ['--batch', 'two.jsonl']]) {
    expect(barber(folder, [...CALL, '--locale', locale, ...flags])).toMatchObject({ status: 0, stderr });
  }
});

it.each([
  [['render', 'vist', 'sms'], 2, 'did you mean "visit"?'],
  [[...CALL, '--time-zone', 'Europe/Pariss'], 2, 'did you mean "Europe/Paris"?'],
  [[...CALL, '--time-zone', 'BST'], 2, 'Europe/London'],
  [[...CALL, '--template-version', '7'], 2, 'has no version 7'],
  [[...CALL, '--batch', 'none.jsonl'], 2, 'there is no such file'],
  [[...CALL, '--data', '-'], 1, 'Expected "id" to be'],
])('refuses %j', (args, status, message) => {
  const stderr = expect.stringContaining(message);
  expect(barber(scratch(PROJECT), args, { input: '{}' })).toEqual({ status, stdout: '', stderr });
});

it.each([
  ['{"value":"1.00","currency":" USD "}', 'amount.currency'],
  ['{"currency":"US$"}', 'amount.currency'],
  ['{"amount":1,"currency":{"code":"USD"}}', 'amount.currency'],
  ['{"amount":1.5,"currency":{"code":"USD","base":10,"exponent":2}}', 'amount.amount'],
])('names the part of the money %s that is wrong', (amount, path) => {
  const cwd = scratch({
    'barber.config.ts': PROJECT['barber.config.ts'].replace('id: t.integer()', 'amount: t.money()'),
    'templates/visit/v1/en.yaml': 'targets: [sms]\nfields:\n  body: "{{amount}}"\n',
    'data.json': `{"amount":${amount}}`,
  });
  expect(barber(cwd, [...CALL, '--data', 'data.json']).stderr).toContain(`Expected "${path}" to be`);
});

it('reports bad lines by number, and renders the rest in order', () => {
  const input = [
    `{"data":${DATA},"id":"extra"}`,
    '',
    '{"data":',
    `{"data":${DATA},"timezone":"UTC"}`,
    '{"data":{"id":1}}',
    `{"data":${DATA},"locale":"en-XA","timeZone":"+01:00"}`,
  ].join('\n');
  const { status, stdout, stderr } = barber(scratch(PROJECT), [...CALL, '--locale', 'fr', '--batch', '-'], { input });
  expect(stdout).toBe(
    '{"body":"Salut 9007199254740993, 12:00"}\n{"body":"[Ĥîî 9007199254740993, tomorrow at 1pm ]"}\n',
  );
  expect(stderr).toMatch(
    /^line 3: Not valid JSON.*\nline 4: .*"timeZone"\?\nline 5: invalid-data.*\n2 rendered, 3 failed\n$/,
  );
  expect(status).toBe(1);
});

it.each(['', '\ufeff\r\n \r\n'])('says that the batch %j is empty', (content) => {
  const result = barber(scratch({ ...PROJECT, 'none.jsonl': content }), [...CALL, '--batch', 'none.jsonl']);
  expect(result).toEqual({ status: 0, stdout: '', stderr: 'Nothing was rendered: the batch is empty.\n' });
});

it
  .skipIf(process.platform === 'win32')
  .each([[[...CALL, '--batch', 'many.jsonl']], [['check', '--json']], [['--help']]])(
  '%j fails when its output file fills up',
  (args) => {
    const cwd = scratch({ ...PROJECT, 'many.jsonl': `{"data":${DATA}}\n`.repeat(200), out: 'x'.repeat(500) });
    const shell = ['-c', 'ulimit -f 1; exec "$@" >> out', 'sh', process.execPath, BIN, ...args];
    const { status, stderr } = spawnSync('sh', shell, { cwd, encoding: 'utf8' });
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringContaining('Cannot write the output: EFBIG'),
    });
  },
);

it('ends quietly when its reader leaves', async () => {
  const cwd = scratch({ ...PROJECT, 'many.jsonl': `{"data":${DATA}}\n`.repeat(20_000) });
  const child = spawn(process.execPath, [BIN, ...CALL, '--batch', 'many.jsonl'], { cwd });
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]]);
});
