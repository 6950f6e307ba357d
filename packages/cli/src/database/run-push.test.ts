import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { postgresSkip } from '../../../../test/postgres-server.js';
import { emptyStores } from '../../test/database-project.js';
import { config, yaml } from '../../test/translate-project.js';

const V1 = 'templates/code/v1/en.yaml';
const V2 = 'templates/code/v2/en.yaml';
const sms = (body) => yaml('sms', { body });
const historyOf = async ({ run }) => JSON.parse((await run('history', '--json')).stdout);

describe.skipIf(postgresSkip)('barber push', { timeout: 60_000 }, () => {
  const emptyStore = emptyStores();

  it('publishes the folder once, and nothing in a dry run', async () => {
    const here = emptyStore().checkout();
    expect(await here.run('push', '--dry-run')).toMatchObject({
      status: 0,
      stdout:
        `new  code en v1     ${V1}\nnew  receipt en v1  templates/receipt/v1/en.yaml\n` +
        'Templates: 2 to publish, 0 unchanged. This dry run published nothing.\n',
    });
    expect((await here.run('push', '--by', 'Sandy')).stdout).toContain('2 published, 0 unchanged');
    expect((await here.run('push', '--by', 'Kim')).stdout).toContain('0 published, 2 unchanged');
    expect((await historyOf(here)).map(({ by }) => by)).toEqual(['Sandy', 'Sandy']);
  });

  it('carries phrases and extends through a push and a pull', async () => {
    const store = emptyStore();
    const [here, there] = [store.checkout(), store.checkout()];
    const DE = 'templates/code/v2/de.yaml';
    const german = 'extends: en\nphrases:\n  text: "Dein Code: {{code}}"\n';
    here.write({
      [V2]: 'targets: [sms]\nfields:\n  body: "{{>text}}"\nphrases:\n  text: Code {{code}}\n',
      [DE]: german,
    });
    expect((await here.run('push')).stdout).toContain('4 published');
    expect((await here.run('pull')).stdout).toContain('0 written, 4 unchanged');
    const written = /Wrote (.*de\.yaml)/.exec((await there.run('pull')).stdout)?.[1];
    expect(written).toBe(DE);
    expect(there.read(DE)).toBe(german);
    here.write({ [DE]: german.replace('Dein', 'Ihr') });
    expect((await here.run('push')).stderr).toContain(`at ${DE}:3, phrase text`);
  });

  it('shows a conflict with its place and a free version, and publishes none of the rest', async () => {
    const here = emptyStore().checkout();
    await here.run('push');
    here.write({ [V1]: sms('Code: {{code}}'), [V2]: sms('{{code}}') });
    for (const flags of [['--dry-run'], []]) {
      const { status, stdout, stderr } = await here.run('push', ...flags);
      expect(status).toBe(1);
      expect(stdout).toMatch(/^unchanged +receipt en v1 .*\nnew +code en v2 .*\nconflict +code en v1 .*\n$/);
      expect(stderr).toContain(`at ${V1}:3, field body\n  hint: copy it to a new version, v3`);
    }
    expect(await historyOf(here)).toHaveLength(2);
  });

  it.each([
    ['a template that does not build', sms('{{cod}}'), `${V2}:3`],
    ['a file that does not parse', 'targets: [sms', V2],
    ['a text that YAML may have cut', 'targets: [sms]\nfields:\n  body: Press # to go on\n', V2],
  ])('publishes nothing beside %s', async (_, text, place) => {
    const here = emptyStore().checkout({ [V2]: text });
    const { status, stderr } = await here.run('push');
    expect([status, await historyOf(here)]).toEqual([1, []]);
    expect(stderr).toContain(place);
  });

  it('takes a published file as unchanged after its type has changed in code', async () => {
    const here = emptyStore().checkout();
    await here.run('push');
    here.write({ 'barber.config.mjs': config().replace('{ code: t', '{ pin: t'), [V2]: sms('{{pin}}') });
    expect((await here.run('push')).stdout).toContain('1 published, 2 unchanged');
  });

  it('works with a config whose builder loads the folder itself', async () => {
    const own = `import { loadTemplateFolder } from '@barbershop/store';${config(".installTemplateRecords(loadTemplateFolder('templates'))")}`;
    const here = emptyStore().checkout({ 'barber.config.mjs': own });
    expect((await here.run('push')).stdout).toContain('2 published');
    expect((await here.run('pull')).stdout).toBe('Templates: 0 written, 2 unchanged.\n');
  });

  it('lets exactly one of two rivals win', async () => {
    const store = emptyStore();
    const rivals = ['A', 'B'].map((name) => store.checkout({ [V1]: sms(`${name} {{code}}`) }));
    const results = await Promise.all(rivals.map(({ start }) => start('push')));
    expect(results.map(({ status }) => status).sort()).toEqual([0, 1]);
    expect(results.find(({ status }) => status === 1).stderr).toContain('conflict: code en v1');
  });

  describe('and barber pull', () => {
    it('carry the same templates into a missing folder, with no source', async () => {
      const store = emptyStore();
      const [here, there] = [store.checkout({ [V2]: sms(' {{code}}: "ü"\r\n# 😀\n') }), store.checkout()];
      rmSync(join(there.folder, 'templates'), { recursive: true });
      await here.run('push');
      expect((await there.run('pull')).stdout).toContain('3 written, 0 unchanged');
      expect(there.stored('en')).toEqual(here.stored('en'));
      expect((await there.run('push')).stdout).toContain('0 published, 3 unchanged');
    });

    it('leave a file as it was spelled', async () => {
      const text = '# Ours\nsyntax: mustache\ntargets: ["fields:body"]\nsource: { code: { kind: string } }\n';
      const here = emptyStore().checkout({ [V1]: `${text}fields: { body: "{{code}}" }\n` });
      await here.run('push');
      expect((await here.run('pull')).stdout).toBe('Templates: 0 written, 2 unchanged.\n');
    });

    it.each([
      ['has changed', config().replace('{ code: t', '{ pin: t')],
      ['is not installed', config().replace("Data('code'", "Data('other'")],
    ])('pin the source where the type in code %s', async (_, changed) => {
      const here = emptyStore().checkout({ [V1]: `# Ours\n${sms('{{code}}')}` });
      await here.run('push');
      here.write({ 'barber.config.mjs': changed });
      expect((await here.run('pull')).stdout).toBe(`Wrote ${V1}\nTemplates: 1 written, 1 unchanged.\n`);
      expect(here.stored('en').map(({ source }) => source)).toEqual([{ code: { kind: 'string' } }, undefined]);
      expect(here.read(V1)).toContain('# Ours\n');
      expect((await here.run('push')).stdout).toContain('0 published, 2 unchanged');
    });

    it('overwrite an edit only when forced, and keep comments and unpublished files', async () => {
      const here = emptyStore().checkout();
      await here.run('push');
      const edit = `# Ours\n${sms('Edited {{code}}')}`;
      here.write({ [V1]: edit, [V2]: edit });
      rmSync(join(here.folder, 'templates/receipt'), { recursive: true });
      expect(await here.run('pull')).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(`${V1}:4, field body`),
      });
      expect([here.read(V1), here.stored('en').length]).toEqual([edit, 2]);
      expect((await here.run('pull', '--force')).stdout).toContain('2 written, 0 unchanged, 1 only in the folder');
      expect([here.read(V1), here.read(V2)]).toEqual([`# Ours\n${sms('Your code is {{code}}')}`, edit]);
    });

    it('warn of a retired version in the folder, and do not bring it back', async () => {
      const store = emptyStore();
      const here = store.checkout({ [V2]: sms('{{code}}') });
      await here.run('push');
      await here.run('retire', 'code', '2');
      for (const command of ['push', 'pull'])
        expect(await here.run(command)).toMatchObject({
          status: 0,
          stderr: expect.stringMatching(`retired.*\n  ${V2}`),
        });
      expect(here.stored('en')).toHaveLength(3);
      expect((await store.checkout().run('pull')).stdout).toBe('Templates: 0 written, 2 unchanged.\n');
    });
  });
});
