/** Round trips through translators' own programs. Translations here are model-written. */
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../../../test/barber.js';
import { project, translated, yaml } from '../../../test/translate-project.js';
import { readUnits } from './read.js';

const BODY = 'Hello {{code}},\n\nthis "line" is long enough for gettext to wrap it, and it ends in a \\ sign. Bye';
const polish = (text) => text.replace('Hello', 'Cześć').replace('Bye', 'Żegnaj');

/** `steps` makes the file `out`. */
function roundTrip(name, programs, steps, ...flags) {
  test(name, ({ skip }) => {
    const absent = programs.filter((program) => spawnSync(program, ['--version']).error);
    skip(absent.length > 0, `${absent.join(' and ')} is not installed`);
    const made = project({ 'templates/code/v1/en.yaml': yaml('sms', { body: BODY }) });
    const run = (program, ...args) => execFileSync(program, args, { cwd: made.folder, stdio: 'pipe' });
    const write = (file, text) => writeFiles(made.folder, { [file]: text });
    const refusal = steps({ ...made, run, write });
    const { status, stderr } = made.imported(readFileSync(join(made.folder, 'out')), '--locale', 'pl', ...flags);
    const body = made.stored().find(({ token }) => token === 'code')?.fields.body;
    if (refusal) expect([status, body, stderr]).toEqual([1, undefined, expect.stringContaining(refusal)]);
    else expect([status, body], stderr).toEqual([0, polish(BODY)]);
  });
}

for (const flags of ['--escape --width=20', '--to-code=ISO-8859-2 --indent', '--to-code=CP1250 --escape'])
  roundTrip(`msgcat ${flags}`, ['msgcat'], ({ exported, run, write }) => {
    // The notes hold characters that a code page lacks.
    write('a.po', translated(exported('po'), polish).replace(/^#\..*\n/gm, ''));
    run('msgcat', ...flags.split(' '), 'a.po', '-o', 'out');
  });

roundTrip('msgen, then msgmerge', ['msgen', 'msgmerge'], ({ exported, read, run, write }) => {
  exported('po');
  run('msgen', '--no-wrap', 'po', '-o', 'a.po');
  write('a.po', read('a.po').replace(/^msgstr (".*"\n)+/gm, polish));
  run('msgmerge', 'a.po', 'po', '-o', 'out');
});

roundTrip(
  'two translations joined by msgcat are refused',
  ['msgcat'],
  ({ exported, run, write }) => {
    const file = exported('po');
    write('a.po', translated(file, polish));
    write('b.po', translated(file));
    run('msgcat', 'a.po', 'b.po', '-o', 'out');
    return '#-#-#-#-#';
  },
  '--include-unfinished',
);

roundTrip('XLIFF indented by minidom', ['python3'], ({ exported, run, write }) => {
  write('a.xlf', translated(exported(), polish));
  run(
    'python3',
    '-c',
    "import xml.dom.minidom as m; open('out', 'wb').write(m.parse('a.xlf').toprettyxml('  ', encoding='utf-8'))",
  );
});

roundTrip('a space lost between segments is put back, with a warning', [], ({ exported, imported, write }) => {
  const split = (text) => `<mrk mtype="seg">${polish(text).replace('sign. ', 'sign.</mrk><mrk mtype="seg">')}</mrk>`;
  const file = translated(exported(), split);
  expect(imported(file).stderr).toContain('has been put back');
  write('out', file);
});

test('xliff2po and po2xliff keep each id as a reference, and each source', ({ skip }) => {
  skip(Boolean(spawnSync('xliff2po', ['--version']).error), 'translate-toolkit is not installed');
  const { folder, exported, read } = project();
  const unitsOf = (name) => readUnits(Buffer.from(read(name)), name);
  const textOf = ({ source }) => source.map((each) => each.data ?? each).join('');
  const convert = (program, from, to) => execFileSync(program, ['--progress=none', from, to], { cwd: folder });
  writeFiles(folder, { 'a.xlf': exported(), 'c.po': exported('po') });
  convert('xliff2po', 'a.xlf', 'b.po');
  convert('po2xliff', 'b.po', 'b.xlf');
  convert('po2xliff', 'c.po', 'c.xlf');
  const sent = unitsOf('a.xlf').map((unit) => [[unit.id], textOf(unit)]);
  expect(sent.length).toBeGreaterThan(0);
  for (const name of ['b.po', 'b.xlf', 'c.xlf'])
    expect(
      unitsOf(name).map((unit) => [unit.references, textOf(unit)]),
      name,
    ).toEqual(sent);
});

for (const isConvertedBack of [false, true])
  roundTrip(
    isConvertedBack ? 'xliff2po, then po2xliff' : 'xliff2po',
    ['xliff2po'],
    ({ folder, exported, run, write }) => {
      // The toolkit marks as fuzzy whatever the translator's tool has not approved.
      write('a.xlf', translated(exported(), polish).replaceAll('<trans-unit ', '<trans-unit approved="yes" '));
      run('xliff2po', '--progress=none', 'a.xlf', 'a.po');
      if (isConvertedBack) run('po2xliff', '--progress=none', 'a.po', 'b.xlf');
      copyFileSync(join(folder, isConvertedBack ? 'b.xlf' : 'a.po'), join(folder, 'out'));
    },
  );
