/** Right templates of kinds that the generator does not write. */
import { t } from '@barbershop/core';
import { beforeAll, expect, it } from 'vitest';
import { buildErrors, compilerMessages } from './verdicts.js';

const fields = {
  name: t.string(),
  n: t.number(),
  flag: t.boolean(),
  amount: t.money(),
  status: t.enum(['a.b', 'a', 'x,y', '=1', '@all']),
  rows: t.list(t.list(t.object({ cell: t.string() }))),
  flags: t.list(t.boolean()),
  twice: t.optional(t.optional(t.object({ inner: t.string() }))),
  extra: t.unknown(),
  '@first': t.object({ inner: t.string() }),
  "it's": t.string(),
  'a,b': t.string(),
  'a)': t.string(),
  'a}b': t.string(),
  '1e3': t.string(),
};

const TEXTS = [
  ...["{{it's}}", '{{a,b}}', '{{a)}}', '{{a}b}}', '{{1e3 | trim}}', '{{#@first}}{{inner}}{{/@first}}'],
  ...['{{#status.a.b}}x{{/status.a.b}}', '{{#status}}{{#a.b}}x{{/a.b}}{{/status}}', '{{#status.x,y}}x{{/status.x,y}}'],
  ...[
    '{{#status.=1}}x{{/status.=1}}',
    '{{#status}}{{#@all}}x{{/@all}}{{/status}}',
    '{{#not(status.a.b)}}x{{/not(status.a.b)}}',
  ],
  ...[
    '{{#n}}{{#=1.5}}x{{/=1.5}}{{#ordinal.=2}}x{{/ordinal.=2}}{{/n}}',
    '{{#n.=007}}x{{/n.=007}}',
    '{{#n.=-0}}x{{/n.=-0}}',
  ],
  ...['{{#rows}}{{length}}{{#.}}{{cell}}{{/.}}{{/rows}}', '{{#flags}}{{.}}{{#.}}{{name}}{{/.}}{{/flags}}'],
  ...['{{#amount}}{{#flag}}{{casual}}{{/flag}}{{^flag}}{{code}}{{/flag}}{{/amount}}', '{{#twice}}{{inner}}{{/twice}}'],
  ...[
    '{{#rows}}{{#@index}}{{formatted}}{{/@index}}{{#@last}}{{length}}{{/@last}}{{/rows}}',
    '{{#name}}{{. | trim}}{{/name}}',
  ],
  ...[
    '{{#extra}}{{any.thing}}{{#amount}}{{other}}{{/amount}}{{/extra}}',
    '{{#extra}}{{#name}}{{deep}}{{/name}}{{/extra}}',
  ],
  ...['{{name | truncate(007)}}', '{{n | default(1.50)}}', '{{n | default(-0)}}', '{{name | default("\\\\") | trim}}'],
  ...[
    '{{name | default("{{nobody")}}',
    '{{name | default("}\\}")}}',
    '{{{name | default("}}")}}} {{name}}',
    "{{'\"' | trim}}",
  ],
  ...[
    '{{name | trim()}}',
    '{{name | trim ( ) }}',
    '{{((name))}}',
    '{{(amount).casual}}',
    '{{default(amount, amount) .casual}}',
  ],
  ...['{{name}}}', '{ {{name}} }', '}} {{name}}', '{{! a }b }}{{name}}', '{{!{{nobody}}}} x', '{{"{{"}}{{name}}'],
  ...[
    '{{\ufeffname\u2028}}',
    '{{=| |=}}{{nobody}}|name|',
    '{{#flag}}{{=<% %>=}}<%/flag%>{{nobody}}',
    '{{={{ }}=}}{{name}}',
  ],
];

let messages = [];

beforeAll(() => {
  messages = compilerMessages(TEXTS.map((text) => ({ fields, text })));
});

it.each(TEXTS)('%j builds and compiles', (text) => {
  expect(buildErrors({ fields, text })).toEqual([]);
  expect(messages[TEXTS.indexOf(text)]).toBe('');
});
