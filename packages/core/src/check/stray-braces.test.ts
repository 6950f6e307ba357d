import { describe, expect, it } from 'vitest';
import { mustache } from '../syntax/mustache.js';
import { findStrayBraces } from './stray-braces.js';

const straysIn = (text) => findStrayBraces(text, mustache.parse(text));

describe('stray braces', () => {
  it.each([
    ['Salut {name}', '{name}'],
    ['Salut { name }', '{ name }'],
    ['Salut {\u00a0name\u00a0}', '{\u00a0name\u00a0}'],
    ['مرحبا {\u200ename}', '{\u200ename}'],
    ['Salut {name}}', '{name}}'],
    ['Salut {{name}}}', '}'],
    ['Salut {{name}} }', '}'],
    ['Salut name}}', '}'],
    ['Salut {name', '{'],
    ['Salut {cher {{name}}', '{'],
    ['你好｛｛name｝｝', '｛｛name｝｝'],
    ['{amount.casual}', '{amount.casual}'],
    ['{name | truncate(20)}', '{name | truncate(20)}'],
    ['{truncate(name, 20)}', '{truncate(name, 20)}'],
    ['{#n.=0}', '{#n.=0}'],
    ['{> footer}', '{> footer}'],
    ['{ $name }', '{ $name }'],
    ['{0}', '{0}'],
    ['{n, selectordinal, ', '{n'],
    ['{{#a}}{{^b}}{name}{{/b}}{{/a}}', '{name}'],
    ['<style>p{margin:0}</style>{name}', '{name}'],
  ])('are found in %s', (text, stray) => {
    expect(straysIn(text).map(({ span }) => text.slice(span.start, span.end))).toEqual([stray]);
  });

  it.each([
    'Salut {{name}} {{{html}}} {{! {note} }}',
    'p { color: red } a{color:{{brand}}}',
    '@media (max-width:600px){.a{width:100%}td{padding:0}}',
    '@media print{a:not(.b){color:rgb(0,0,0)}}',
    'v\\:* {behavior:url(#default#VML);} p{}',
    '{"a":{"b":[{"c":"{{name}}"},{}]}}',
    '{ {{#a}}"a": 1{{/a}} }',
    'Sorry :-{ or :}',
  ])('are not found in %s', (text) => {
    expect(straysIn(text)).toEqual([]);
  });

  it('come with the tag that was meant', () => {
    expect(straysIn('{ name | trim }')[0].hint).toBe('did you mean {{name | trim}}?');
  });
});
