import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { barber, scratch, writeFiles } from '../../test/barber.js';
import { checked } from '../../test/check-project.js';

it('lists each helper that is left once, whether or not a sample reaches it, until it is filled in', () => {
  const folder = scratch({
    'old/a.hbs': '<p>{{user.name}} {{shout user}}</p>',
    'old/b.hbs': '<p>{{shout name}} {{#unless name}}{{whisper name}}{{/unless}}</p>',
    'data.json': '{ "user": { "name": "Ada", "title": "Dr" } }',
  });
  barber(folder, ['migrate', 'old']);
  const file = 'src/messages/helpers.ts';
  const text = readFileSync(join(folder, file), 'utf8');
  const lineOf = (name) => text.split('\n').findIndex((line) => line.includes(`"${name}" is not`)) + 1;
  expect(checked(folder)).toMatchObject({
    status: 1,
    notes: [],
    diagnostics: ['shout', 'whisper'].map((name) => ({
      message: `The helper "${name}" is not filled in yet`,
      file,
      line: lineOf(name),
    })),
  });

  writeFiles(folder, {
    [file]: text
      .replaceAll(/throw .*/g, "return given?.title + '!';")
      .replaceAll(/call: \(\w+\)/g, 'call: (given)')
      .replace('readByShout = {}', 'readByShout = { title: t.string() }'),
  });
  expect(checked(folder)).toMatchObject({ status: 0, diagnostics: [] });
  expect(barber(folder, ['render', 'a', 'email', '--data', 'data.json']).stdout).toContain('<p>Ada Dr!</p>');
});
