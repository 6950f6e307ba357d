import { t } from '@barbershop/core';

export const ORDER = { name: t.string(), amount: t.money(), items: t.list(t.object({ title: t.string() })) };

const row = '{{name | trim}} {{#items}}{{title}}{{^@last}}, {{/@last}}{{/items}} {{amount.casual}}\n';
const nested = (depth, text) => '{{#items}}'.repeat(depth) + text + '{{/items}}'.repeat(depth);

/** Right templates that come near or pass the compiler's limits on recursion, by what they hold. */
export const LARGE_TEXTS = {
  ...Object.fromEntries(
    [45, 100, 250, 500, 998, 1001, 5000].flatMap((count) => [
      [`${count} values`, '{{name}} '.repeat(count)],
      [`${count} comments`, '{{! note }} a'.repeat(count)],
      [`${count} rows with sections`, row.repeat(count)],
    ]),
  ),
  '2000 tags within one section': nested(1, '{{title}}'.repeat(2000)),
  'sections 60 deep': nested(60, '{{title}} {{name}} {{amount.casual}}'),
  'a pipe of 60 calls': `{{name${' | trim'.repeat(60)}}}`,
  'calls 60 deep': `{{${'trim('.repeat(60)}name${')'.repeat(60)}}}`,
  'a call with 190 arguments': `{{and(name${',name'.repeat(189)})}}`,
  'a tag with 980 spaces before its name': `{{${' '.repeat(980)}name}}`,
  'a tag with 980 mixed blanks after its name': `{{name${' \n'.repeat(490)}}}`,
  'a quoted text with 400 escapes': `{{name | default("${'\\"'.repeat(400)}")}}`,
  'a comment of 50 KB': `{{! ${'word '.repeat(10_000)}}}{{name}}`,
  '3000 single braces': `${'a { b } '.repeat(3000)}{{name}}`,
  '500 KB of text': `${'<td>Lorem ipsum</td>\n'.repeat(24_000)}{{name}}`,
};
