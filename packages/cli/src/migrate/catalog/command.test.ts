import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { barber, scratch } from '../../../test/barber.js';

const json = JSON.stringify;

test('a migrated template renders in each locale of the catalog', () => {
  const folder = scratch({
    'old/order.html.hbs': `Subject: {{t "subject" id=id}}
{{#each lines}}<p title="{{t 'say'}}">{{{t "line" count=quantity}}}</p>{{/each}}
{{t "party:guests" n=guests total=total}}
{{> footer}}`,
    'old/partials/footer.hbs': '{{__ "footer"}}',
    'old/note.mustache': 'Subject: {{#t}}footer{{/t}}\n  {{#t}}footer{{/t}}\n{{#t}}say{{/t}}\nEnd',
    'locales/en/translation.json': json({
      subject: 'Order {{id}}',
      say: 'Say "hi"',
      line_one: '<b>{{count}}</b> item',
      line_other: '<b>{{count}}</b> items',
      footer: 'Bye',
    }),
    'locales/en/party.json': json({
      guests: '{n, plural, offset:1 one {You and # other} other {You and # others}}: {total, number}',
    }),
    'locales/pl/translation.json': json({
      subject: 'Zamówienie {{id}}',
      line_one: '<b>{{count}}</b> rzecz',
      line_few: '<b>{{count}}</b> sztuki',
      line_many: '<b>{{count}}</b> sztuk',
      footer: 'Pa {{oops}}',
    }),
    'locales/ja/translation.json': json({ footer: 'またね' }),
  });
  expect(barber(folder, ['migrate', 'old', '--catalog', 'locales']).stdout).toContain(
    '"footer" stays untranslated in pl',
  );
  expect(barber(folder, ['check']).status).toBe(0);

  const render = (token: string, locale: string, data: object): unknown => {
    const args = ['render', token, 'email', '--data', '-', '--locale', locale, '--json'];
    const { stdout, stderr } = barber(folder, args, { input: json(data) });
    return JSON.parse(stdout || json(stderr));
  };
  const data = { id: 'A7', guests: 2, total: 12000, lines: [{ quantity: 1 }, { quantity: 22 }] };
  const lines = (...texts: string[]): string =>
    texts.map((text) => `<p title="Say &quot;hi&quot;">${text}</p>`).join('');
  expect(render('order', 'pl', data)).toMatchObject({
    subject: 'Zamówienie A7',
    html: `${lines('<b>1</b> rzecz', '<b>22</b> sztuki')}\nYou and 1 other: 12\u00a0000\nBye`,
  });
  expect(render('order', 'ja', data)).toMatchObject({
    subject: 'Order A7',
    html: `${lines('<b>1</b> item', '<b>22</b> items')}\nYou and 1 other: 12,000\nまたね`,
  });
  expect(render('note', 'ja', {})).toMatchObject({ subject: 'またね', text: '  またね\nSay "hi"\nEnd' });
});

test("a team's helpers and the functions that phrases call stay apart, whatever their names", () => {
  const folder = scratch({
    'old/party.text.hbs': `Subject: {{format a}} {{list a}} {{subtract a}} {{eq a}} {{uppercase a 1}} {{formatNumber a}}
{{t "icu:all"}} {{t "names"}}`,
    'locales/en/translation.json': json({ names: '{{names, list, uppercase}}' }),
    'locales/en/icu.json': json({
      all: '{g, select, f {She} other {They}} and {n, plural, offset:1 one {# other} other {# others}}, {at, date, long}, {p, number, ::currency/EUR}',
    }),
  });
  barber(folder, ['migrate', 'old', '--catalog', 'locales']);
  const helpers = join(folder, 'src/messages/helpers.ts');
  const filled = readFileSync(helpers, 'utf8').replace(
    /(installFunction\('(\w+)'.*?)throw new Error[^\n]*/gs,
    "$1return '<$2>';",
  );
  writeFileSync(helpers, filled);
  const input = json({ a: 'x', g: 'f', n: 3, at: '2027-05-15T12:00:00Z', p: 5, names: ['a', 'b'] });
  const { stdout, stderr } = barber(folder, ['render', 'party', 'email', '--data', '-', '--json'], { input });
  expect(JSON.parse(stdout || json(stderr))).toMatchObject({
    subject: '<format> <list> <subtract> <eq> <uppercase> <formatNumber>',
    text: 'She and 2 others, May 15, 2027, <formatNumberInPhrase> A AND B',
  });
});
