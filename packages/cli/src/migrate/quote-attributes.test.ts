import { expect, test } from 'vitest';
import { withQuotedAttributes } from './quote-attributes.js';

test.each([
  ['<img src={{a}} alt="x" width={{ b }}>', '<img src="{{a}}" alt="x" width="{{ b }}">'],
  ['<td {{> more a=b}} width={{a}}px>', '<td {{> more a=b}} width="{{a}}px">'],
  ['<a href=/p/{{a}}/{{f b "c"}}>', '<a href="/p/{{a}}/{{f b "c"}}">'],
  ['<img src={{a}}/>', '<img src="{{a}}"/>'],
])('%s gets quotes', (html, quoted) => {
  expect(withQuotedAttributes(html)).toBe(quoted);
});

test.each([
  '<p>Set x={{a}} now</p>',
  '<a title="{{f "a"}} x={{a}} y" href="?a={{a}}">',
  '<img src={{{a}}} alt={{#if a}}"a"{{/if}}>',
  '<script>if (a<b) x={{a}} </script>',
  '<!-- <img src={{a}}> -->',
])('%s stays', (html) => {
  expect(withQuotedAttributes(html)).toBe(html);
});
