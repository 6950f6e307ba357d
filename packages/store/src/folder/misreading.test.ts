import { BarbershopBuilder, defineDocument, defineDocumentData, field } from '@barbershop/core';
import { expect, test } from 'vitest';
import { EN, scratchFolder, withBody } from '../../test/scratch-folder.js';
import { loadTemplateFolder, readTemplateFolder } from './read.js';
import { writeTemplateFolder } from './write.js';

const read = (yaml) => readTemplateFolder(scratchFolder({ [EN]: withBody(yaml) }));

test.each([
  ['&more for you', '&more', 3],
  ['email.md', 'not the text of that file', 3],
  ['"../shared.html"', 'not the text of that file', 3],
  ["'The kids' #1 choice'", 'comment', 3],
  ["'The kids' # one choice'", 'comment', 3],
  ['"The 55" #1 TV"', 'comment', 3],
  ['"The 55"\n    #best TV"', 'comment', 4],
  ['"Order" #{{id}}', 'comment', 3],
  ['Done. # of items is 3', 'comment', 3],
  ['Done.  # of items is 3', 'comment', 3],
  ['Press 1 to confirm. # to cancel', 'comment', 3],
  ['Done.\n    # of items is 3', 'comment', 4],
  ['|\n    Sale\n  #deal', 'comment', 5],
  ['>\n    Sale\n\n#été #deal', 'comment', 6],
  ['\u200f"Hello"', 'U+200F', 3],
  ['\u00a0"Hello"', 'U+00A0', 3],
  ["\u3000'Hello'", 'U+3000', 3],
  ['\u200b“Hello”\u200b', 'U+200B', 3],
  ['\u200e|\n    Hello', 'U+200E', 3],
  ['＂Hello＂', 'U+FF02', 3],
  ['＇Hello＇', 'U+FF07', 3],
  ['｜\n    Hello', 'U+FF5C', 3],
  ['＞-\n    Hello', 'U+FF1E', 3],
  ['"Y\\N"', '"\\N"', 3],
  ['"¯\\_(ツ)_/¯"', '"\\_"', 3],
  ['"this \\ that"', '"\\ "', 3],
  ['"in C:\\temp"', '"\\t"', 3],
  ['"to\\from"', '"\\f"', 3],
  ['>\n    ご注文を\n    承りました', 'with a space', 4],
  ['"您的订单\n    {{id}}已发货"', 'with a space', 3],
  ['こんにちは、{{name}}\n    様', 'with a space', 3],
])('body: %j loads with one warning', (yaml, words, line) => {
  const { records, diagnostics } = read(yaml);
  expect(records).toHaveLength(1);
  expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining(words), line }]);
});

test.each([
  '&a Hi\n  title: *a',
  "'Hi' # don't shorten",
  '"Hi" # not "Hello"',
  '"Hi" #short',
  'Thanks! # max 160 characters',
  '|\n    Sale\n    #deal',
  '|\n    Sale\n  # The title\n  #title: Old',
  '|\n    Sale\n  #title: Old',
  '\u200f"שלום" אמר',
  '«Bonjour»',
  '「こんにちは」',
  '｜お知らせ｜',
  '"Y\\\\N a\\nb\\tc\\r\\n \\u00a0 https:\\/\\/a.example"',
  '"10\\_€, merci\\_!"',
  '"one\\\n    \\ two"',
  "'Y\\N'",
  '|\n    ご注文を\n    承りました',
  '>\n    ご注文を\n\n    承りました',
  '"ご注文を\\\n    承りました"',
  '>\n    주문이\n    완료되었습니다',
  '>\n    {{a}} から\n    {{b}} へ',
  '>\n    {{a}}\n    {{b}}',
])('body: %j is sound', (yaml) => {
  expect(read(yaml).diagnostics).toEqual([]);
});

test('no number of warnings stops a file from loading', () => {
  const more = Array.from({ length: 150 }, (_, index) => `\n  f${index}: "Y\\N"`).join('');
  expect(read(`Hi${more}`).records).toHaveLength(1);
});

test("the builder reports a loaded folder's warnings, and fails on them only under 'all'", () => {
  const builder = new BarbershopBuilder()
    .installDocument(defineDocument('sms', { body: field.sms() }))
    .installDocumentData(defineDocumentData('hi', {}))
    .installTemplateRecords(loadTemplateFolder(scratchFolder({ [EN]: withBody('&more for you') })));
  const warning = { code: 'syntax', severity: 'warning', token: 'hi', field: 'body', line: 3, column: 9 };
  expect(builder.check()).toMatchObject([warning]);
  expect(builder.setWarningsAsErrors(true).check()).toMatchObject([warning]);
  expect(() => builder.build()).not.toThrow();
  expect(() => builder.setWarningsAsErrors('all').build()).toThrow('&more');
});

test('the writer drops an anchor with its last alias', () => {
  const dir = scratchFolder({ [EN]: withBody('&a Hi\n  title: *a') });
  const record = { token: 'hi', locale: 'en', version: 1, targets: ['sms'], fields: { body: 'Hi', title: 'Ho' } };
  writeTemplateFolder(dir, [record]);
  expect(readTemplateFolder(dir)).toEqual({ records: [record], diagnostics: [] });
});

test('a file of phrases alone is told of "extends"', () => {
  const { diagnostics } = readTemplateFolder(scratchFolder({ [EN]: 'phrases:\n  hi: Hallo\n' }));
  expect(diagnostics[0]?.hint).toContain('"extends: en"');
});

test('a slip in a phrase is reported once, however many fields include it', () => {
  const yaml =
    'targets: [push]\nfields:\n  title: "{{>hi}}"\n  body: "{{>hi}} {{nmae}}"\nphrases:\n  hi: "Hi {{nmae}}"\n';
  const problems = new BarbershopBuilder()
    .installDocument(defineDocument('push', { title: field.plaintext(), body: field.plaintext() }))
    .installDocumentData(defineDocumentData('hi', {}))
    .installTemplateRecords(loadTemplateFolder(scratchFolder({ [EN]: yaml })))
    .check();
  expect(problems.map(({ code, line }) => `${code} ${line}`)).toEqual(['unknown-variable 6', 'unknown-variable 4']);
});
