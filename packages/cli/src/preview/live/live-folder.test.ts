import { existsSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
import { readTemplateFolder } from '@barbershop/store';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratch, writeFiles } from '../../../test/barber.js';
import { checkProject } from '../../check/check-project.js';
import { projectOf } from '../../project/project.js';
import { detailOf, overviewOf } from '../views/overview.js';
import { LiveFolder } from './live-folder.js';
import { emptySnapshot, nextSnapshot } from './snapshot.js';

const TOKENS = ['a', 'b', 'c.d'];
const original = (body, target = 'sms') => `targets: [${target}]\nfields:\n  body: ${body}\n`;
const sorted = (list) => list.map((each) => JSON.stringify(each)).sort();

function setupOf(folder, company) {
  const base = new BarbershopBuilder().installTheme({ name: 'brand', tokens: { company } });
  for (const name of ['sms', 'push']) base.installDocument(defineDocument(name, { body: field.sms() }));
  for (const token of TOKENS) base.installDocumentData(defineDocumentData(token, { name: t.string() }));
  return {
    configFile: join(folder, '../barber.config.ts'),
    base,
    folder,
    samples: { a: { one: { name: 'Al' } }, e: {} },
  };
}

function follow(files, onChange = () => {}) {
  const root = scratch(files);
  const live = new LiveFolder(root, onChange);
  onTestFinished(() => live.close());
  return { root, live };
}

test.each([1, 3])(
  'equals a fresh load after each of a sequence of edits (seed %i)',
  (seed) => {
    const pick = (list) => {
      seed = (seed * 48_271 + 11) % 2_147_483_647;
      return list[seed % list.length];
    };
    const { root, live } = follow({ 'a/v1/en.yaml': original('Hi'), 'b/v1/en.yaml': original('Ho') });
    const at = (path) => join(root, path);
    const token = () => pick([...TOKENS, 'e', '%61']);
    const version = () => `${token()}/${pick(['v1', 'v1', 'v2'])}`;
    const file = () => `${version()}/${pick(['en', 'en', 'de', 'fr'])}.yaml`;
    const side = () => pick(['.parts/x.txt', 'shared/y.yaml', 'b/v1/fr.yaml']);
    const save = (path, text) => {
      rmSync(at(path), { force: true });
      writeFiles(root, { [path]: text });
      return [path];
    };
    const remove = (path) => {
      rmSync(at(path), { recursive: true, force: true });
      return [path];
    };
    const move = (from, to) => {
      if (from === to || !existsSync(at(from))) return [];
      save(`${to}/../.keep`, '');
      remove(to);
      renameSync(at(from), at(to));
      return [from, to];
    };
    const edits = [
      () => save(file(), original(pick(['One {{name}}', 'Two {{nam}}', 'Three', '[']), pick(['sms', 'sms', 'push']))),
      () => save(file(), `# Moved\n${original(`{ file: ../../${side()} }`)}`),
      () => save(`${version()}/de.yaml`, `extends: en\nfields:\n  body: ${pick(['Eins {{name}}', 'Zwei'])}\n`),
      () => save(side(), pick(['Side {{name}}', 'Other {{nam}}'])),
      () => save('.translations/de.txt', pick([`${pick(['a', 'b'])}.v1.body 000 00000001 00000002 hand`, '', 'bad'])),
      () => remove(pick([file, file, version, token, side])()),
      () => pick([file, version, token].map((path) => () => move(path(), path())))(),
      () => {
        const [path] = remove(save(file(), '')[0]);
        symlinkSync(at('a/v1/en.yaml'), at(path));
        return [path];
      },
    ];
    let setup = setupOf(root, 'Acme');
    let snapshot = emptySnapshot(setup.configFile);
    for (let step = 1; step <= 80; step++) {
      const paths = [pick(edits), pick(edits.slice(0, 5))].flatMap((edit) => edit());
      // In a flood, the events that matter are lost.
      for (const path of step % 10 === 0 ? Array(1000).fill('other') : paths) live.note(at(path));
      if (step % 25 === 0) setup = setupOf(root, `Acme ${step}`);
      const contents = live.read();
      snapshot = nextSnapshot(snapshot, setup, contents);

      const read = readTemplateFolder(root);
      expect(contents.records).toEqual(read.records);
      expect(sorted(contents.diagnostics)).toEqual(sorted(read.diagnostics));
      const whole = projectOf({ ...setup, base: setup.base.copy().setFallbackListener(undefined) }, read);
      const problems = [...snapshot.problems, ...[...snapshot.messages.values()].flatMap((each) => each.problems)];
      expect(new Set(sorted(problems))).toEqual(new Set(sorted(checkProject(whole).diagnostics)));
      expect(overviewOf(snapshot).defaultLocale).toBe(whole.inventory.defaultLocale);
      const fresh = nextSnapshot(emptySnapshot(setup.configFile), { ...setup, base: whole.base }, read);
      expect([...snapshot.messages.keys()]).toEqual([...fresh.messages.keys()]);
      for (const [name, { templates }] of fresh.messages) {
        expect(snapshot.messages.get(name).templates).toEqual(templates);
        expect(detailOf(snapshot, name).samples).toEqual(detailOf(fresh, name).samples);
      }
    }
  },
  30_000,
);

test('checks again only the messages that an edit bears on', () => {
  const { root, live } = follow({
    'a/v1/en.yaml': original('{ file: ../../.parts/x.txt }'),
    'b/v1/en.yaml': original('Ho'),
    '.parts/x.txt': 'Hi',
    '.translations/de.txt': '',
  });
  const setup = setupOf(root, 'Acme');
  let snapshot = nextSnapshot(emptySnapshot(setup.configFile), setup, live.read());
  for (const [path, text, tokens] of [
    ['.parts/x.txt', 'Hey', ['a']],
    ['b/v1/en.yaml', original('Hum'), ['b']],
    ['b/v1/en.yaml', original('Hum'), []],
    ['.translations/de.txt', 'a.v1.body 000 00000001 00000002 hand', ['a']],
  ]) {
    const { messages } = snapshot;
    writeFiles(root, { [path]: text });
    live.note(join(root, path));
    snapshot = nextSnapshot(snapshot, setup, live.read());
    expect([...messages.keys()].filter((token) => messages.get(token) !== snapshot.messages.get(token))).toEqual(
      tokens,
    );
  }
});

test('finds a change that no event told of', async () => {
  const { root, live } = follow({ 'a/v1/en.yaml': original('Hi') }, (path) => live.note(path));
  live.read();
  // Nothing watches the root here.
  writeFiles(root, { 'b/v1/en.yaml': original('Ho') });
  await vi.waitFor(() => expect(live.read().records.map(({ fields }) => fields.body)).toEqual(['Hi', 'Ho']), 10_000);
}, 15_000);
