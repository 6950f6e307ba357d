import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { EN, filesIn, scratchFolder, withBody } from '../../test/scratch-folder.js';
import { writeThemePhrases } from '../themes/write.js';
import { writeTemplateFolder } from './write.js';

const STORE = new URL('../../dist/index.js', import.meta.url).href;
const TOOLS = new URL('../../dist/tools.js', import.meta.url).href;
const OTHER = { token: 'other', locale: 'en', version: 1, targets: ['sms'], fields: { body: 'x' } };
const WRITTEN = { [EN]: withBody('new'), 'hi/v1/fr.yaml': withBody('"new"') };
const folder = () => scratchFolder({ [EN]: withBody('old') });
const hiddenIn = (dir) => Object.keys(filesIn(dir)).filter((name) => name.includes('.barber-'));

/** A process that writes two templates, and runs `midway` between staging them and the first rename. */
function writer(dir, midway, { before = '', after = '' } = {}) {
  const script = `import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    import { writeTemplateFolder } from '${STORE}';
    const rename = fs.renameSync;
    let calls = 0;
    fs.renameSync = (...paths) => { if (calls++ === 0) { ${midway} } rename(...paths); };
    syncBuiltinESMExports();
    ${before}
    writeTemplateFolder(process.argv[1], ['en', 'fr'].map((locale) =>
      ({ token: 'hi', locale, version: 1, targets: ['sms'], fields: { body: 'new' } })));
    ${after}`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script, dir]);
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

describe.skipIf(process.platform === 'win32')('a writer that is stopped', () => {
  test.each(['SIGINT', 'SIGTERM'])('by %s finishes, and then ends by it', async (signal) => {
    const dir = folder();
    expect(await once(writer(dir, `process.kill(process.pid, '${signal}')`), 'close')).toEqual([null, signal]);
    expect(filesIn(dir)).toEqual(WRITTEN);
  });

  test("calls the application's listener once, and leaves none of its own", async () => {
    const child = writer(folder(), "process.kill(process.pid, 'SIGINT')", {
      before: "process.on('SIGINT', () => console.log('heard'));",
      after:
        "process.on('exit', () => console.log(process.listenerCount('SIGINT'), process.listenerCount('SIGTERM')));",
    });
    expect(await Promise.all([text(child.stdout), once(child, 'close')])).toEqual(['heard\n1 0\n', [0, null]]);
  });

  test('by a kill has its hidden files cleared by the next write', async () => {
    const dir = folder();
    await once(writer(dir, "process.kill(process.pid, 'SIGKILL')"), 'close');
    expect(hiddenIn(dir)).toHaveLength(3);
    writeTemplateFolder(dir, [OTHER]);
    expect(hiddenIn(dir)).toEqual([]);
  });

  test('by a kill while it writes a theme has its hidden files cleared by the next', async () => {
    const dir = scratchFolder({});
    writeThemePhrases(dir, 'brand', 'en', { bye: 'Bye' });
    const before = `(await import('${TOOLS}')).writeThemePhrases(process.argv[1], 'brand', 'en', { bye: 'Later' });`;
    await once(writer(dir, "process.kill(process.pid, 'SIGKILL')", { before }), 'close');
    expect(hiddenIn(dir)).toHaveLength(2);
    writeThemePhrases(dir, 'other', 'de', { bye: 'Tschüss' });
    expect(Object.keys(filesIn(dir)).sort()).toEqual(['brand/en.yaml', 'other/de.yaml']);
  });

  test('only for a while is not harmed by another', async () => {
    const dir = folder();
    const child = writer(dir, "fs.writeSync(1, 'staged'); fs.readFileSync(0);");
    await once(child.stdout, 'data');
    writeTemplateFolder(dir, [OTHER]);
    expect(hiddenIn(dir)).toHaveLength(3);
    child.stdin.end();
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(filesIn(dir)).toMatchObject(WRITTEN);
  });
});

test('hidden files of an unknown writer go once they are old', () => {
  const [old, recent] = ['a', 'b'].map((digit) => `.barber-${digit.repeat(8)}-0000-4000-8000-000000000000.new`);
  const dir = scratchFolder({ [old]: '', [recent]: '', '.barber-notes.new': '' });
  for (const name of [old, '.barber-notes.new']) utimesSync(join(dir, name), 0, 0);
  writeTemplateFolder(dir, []);
  expect(hiddenIn(dir).sort()).toEqual([recent, '.barber-notes.new']);
});
