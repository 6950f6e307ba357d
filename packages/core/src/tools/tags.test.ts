import { expect, test } from 'vitest';
import { mustache } from '../syntax/mustache.js';
import { tagsOf } from './tags.js';

const listed = (text, syntax) =>
  tagsOf(text, syntax).map(({ role, start, end }) => `${role} ${text.slice(start, end)}`);

test.each([
  ['a {{b}} {{{c}}} {{&d}}', ['value {{b}}', 'value {{{c}}}', 'value {{&d}}']],
  ['{{#a}}{{>p}}{{/a}}', ['open {{#a}}', 'partial {{>p}}', 'close {{/a}}']],
  ['{{^a}}{{! {{b }}{{/a}}', ['inverse {{^a}}', 'comment {{! {{b }}', 'close {{/a}}']],
  ['{{=< >=}}{{a}}<b>', ['delimiters {{=< >=}}', 'value <b>']],
  ['{{={{ }}=}}{{a}}', ['delimiters {{={{ }}=}}', 'value {{a}}']],
  ['{{/a}}{{}}{{=x=}}{{b}} {{c', ['close {{/a}}', 'value {{}}', 'delimiters {{=x=}}', 'value {{b}}']],
])('the tags of %s', (text, expected) => {
  expect(listed(text, undefined)).toEqual(expected);
  expect(listed(text, mustache)).toEqual(expected);
});

test('a Mustache tag has its content, its delimiters and the tag that closes it', () => {
  const [outer, , inner] = tagsOf('{{# a }}{{=< >=}}<^b></b></a>');
  expect(outer).toMatchObject({ content: 'a', delimiters: ['{{', '}}'], closing: { start: 25, end: 29 } });
  expect(inner).toMatchObject({ content: 'b', delimiters: ['<', '>'], closing: { start: 21, end: 25 } });
});

test('the tags of another syntax are what its text nodes leave', () => {
  const other = { name: 'other', parse: mustache.parse };
  expect(listed('{{#a}}\nx{{b}}{{>p}}y{{!c}}{{/a}}z', other)).toEqual([
    'open {{#a}}',
    'value {{b}}',
    'partial {{>p}}',
    'other {{!c}}{{/a}}',
  ]);
  expect(() => tagsOf('{{a', other)).toThrow('never closed');
});
