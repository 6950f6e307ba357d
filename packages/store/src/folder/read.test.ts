import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { EN, SAVINGS, scratchFolder, withBody } from '../../test/scratch-folder.js';
import { loadTemplateFolder, readTemplateFolder } from './read.js';

const HI = withBody('Hi');
const load = (files) => loadTemplateFolder(scratchFolder(files));
const problems = (files) => readTemplateFolder(scratchFolder(files)).diagnostics;
const said = (files) => problems(files).map(({ message, hint }) => `${message} | ${hint}`);
const saying = (...parts) => parts.map((part) => expect.stringContaining(part));

describe('texts', () => {
  test.each([
    ...['007', '1.50', 'no', 'true', 'null', '~', '0x1F', '1e3', '2024-01-02', 'a#b', '“A” or “B”'].map((text) => [
      text,
      text,
    ]),
    ['', ''],
    ['!!str 5', '5'],
    ['|\n    a\n    b\n\n', 'a\nb'],
    ['|-\n    a', 'a'],
    ['|\n    a\n       \n', 'a'],
    ['|+\n    a\n', 'a\n'],
    ['>\n    a\n    b', 'a b'],
    ['"a\\n"', 'a\n'],
    ['"Order #1" # why', 'Order #1'],
    ['Hi  # why {{x}}', 'Hi'],
    ['Hi. # why', 'Hi.'],
    ['Hi\n  #title: Old', 'Hi'],
    ['Hi\n---', 'Hi'],
  ])('body: %j reads as %j', (yaml, body) => {
    const { records, diagnostics } = readTemplateFolder(scratchFolder({ [EN]: withBody(yaml) }));
    expect(diagnostics).toEqual([]);
    expect(records[0].fields).toEqual({ body });
  });

  test.each(Object.entries(SAVINGS))('files saved with %s read the same', (_, save) => {
    const yaml = '\n# é\ntargets: sms\n\nfields:\n  body: |\n    é😀\n    b\n  html: { file: a.html }\n\n';
    expect(load({ [EN]: save(yaml), 'hi/v1/a.html': save('<p>\né</p>\n\n  \n') })).toEqual([
      { token: 'hi', locale: 'en', version: 1, targets: ['sms'], fields: { body: 'é😀\nb', html: '<p>\né</p>' } },
    ]);
  });

  test.each([
    ['{{name}}', 'quote it: body: "{{name}}"'],
    ['{{name}} text', 'quote it: body: "{{name}} text"'],
    ['{{name}}: hi', 'quote it: body: "{{name}}: hi"'],
    ['{{#a}}x{{/a}}', 'quote it: body: "{{#a}}x{{/a}}"'],
    ['{{{raw}}}', 'quote it'],
    ['Hi: {{x}}', 'quote it: body: "Hi: {{x}}"'],
    ['Your code:', 'quote it'],
    ['Order #{{id}}', 'quote it: body: "Order #{{id}}"'],
    ['Order # {{id}}', 'cuts the text short'],
    ['{{a}} #1', 'quote it'],
    ['#1 fan', 'cuts the text short'],
    ['[Acme] Your code', 'quote it'],
    ['[Acme]', 'quote the whole text'],
    ['{name}', 'quote the whole text'],
    ['@you hi', 'quote it'],
    ['*Sale* now', 'quote'],
    ['!Hola amigo', 'for a tag'],
    ['&nbsp; hi', 'for an anchor'],
    ['“Hi {{name}}”', 'curly quotes'],
    ['"Hi" she said', 'after its closing quote'],
    ["'It's'", 'after its closing quote'],
    ['"Hi”', 'not closed'],
    ['"C:\\dir"', 'backslash'],
    ['en-US.html', 'write { file: en-US.html }'],
    ['{ flie: a.html }', 'did you mean "file"?'],
    ['{ file: gone.html }', '"gone.html" cannot be read: it does not exist'],
    ['{ file: . }', 'is not a file'],
    ['{ file: ../../../secret.txt }', 'outside the template folder'],
    ['{ file: ..\\..\\..\\secret.txt }', 'outside the template folder'],
  ])('body: %s is refused on its line', (yaml, words) => {
    const files = { [EN]: withBody(yaml), '../secret.txt': 'x' };
    expect(said(files)).toEqual(saying(words));
    expect(problems(files)[0]).toMatchObject({ severity: 'error', line: 3, token: 'hi', locale: 'en' });
  });

  test('what may be a comment or a cut is a warning', () => {
    const files = { [EN]: withBody('Press # to go on') };
    expect(problems(files)).toMatchObject([{ severity: 'warning', line: 3, column: 15 }]);
    expect(load(files)).toHaveLength(1);
  });
});

describe('files', () => {
  const bomb = Array.from({ length: 9 }, (_, n) => `  a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]\n`).join('');
  test.each([
    ['empty', '', 'is empty', 1],
    ['only comments', '# later\n', 'is empty', 1],
    ['a Markdown fence', `\`\`\`yaml\n${HI}\`\`\`\n`, 'Markdown fence', 1],
    ['a no-break space', `${HI}  title:\u00a0Ho\n`, 'no-break', 4],
    ['endless bad escapes', withBody(`"${'\\q'.repeat(200_000)}"`), 'too many', undefined],
    ['a list', '- a\n', 'found a list', 1],
    ['tabs', 'targets: sms\nfields:\n\tbody: Hi\n', 'tab', 3],
    ['two documents', `${HI}---\n${HI}`, 'several YAML documents', 4],
    ['a misspelt key', 'target: sms\nfields: {}\n', 'did you mean "targets"?', 1],
    ['no targets', 'fields: {}\n', '"targets" is missing', 1],
    ['no space after a colon', 'targets: sms\nfields:\n  body:Hi\n', 'space after the colon', 3],
    ['a comma in braces', 'targets: sms\nfields: { body: Hi, you }\n', 'comma', 2],
    ['a tag on the next line', withBody('\n    {{name}} hi'), 'needs quotes', 4],
    ['a # on the next line', withBody('Order\n    #{{id}}'), 'cuts the text', 4],
    ['a duplicate key', `${HI}  body: Ho\n`, 'Duplicate key "body": it is also on line 3', 4],
    ['a merge conflict', `${HI}<<<<<<< HEAD\n  a: b\n=======\n>>>>>>> x\n`, 'merge conflict', 4],
    ['another version', `${HI}version: 2\n`, 'its path says "1"', 4],
    ['another locale', `${HI}locale: fr\n`, 'its path says "en"', 4],
    ['another token', `${HI}token: ho\n`, 'its path says "hi"', 4],
    ['Latin-1', Buffer.from(withBody('café'), 'latin1'), 'Line 3 is not UTF-8', 3],
    ['cut UTF-16', SAVINGS['UTF-16BE'](HI).subarray(0, -1), 'cut short', 3],
    ['an alias inside its anchor', `${HI}source: &a { b: *a }\n`, 'alias', 4],
    ['an alias bomb', `${HI}source:\n  a0: &a0 x\n${bomb}`, 'too many', undefined],
    ['deep nesting', withBody('['.repeat(10_000)), 'too many', undefined],
    ['endless entries', withBody(`[${'a,'.repeat(200_000)}]`), 'too many', undefined],
    ['9 MiB', withBody('a'.repeat(9 << 20)), 'larger than 8 MiB', undefined],
  ])('a file with %s is refused', (_, content, words, line) => {
    expect(said({ [EN]: content })).toEqual(saying(words));
    expect(problems({ [EN]: content })[0].line).toBe(line);
  });

  test('keys may repeat what the path says', () => {
    const yaml = `token: hi\nlocale: FR_ca\nversion: "2"\nsyntax: icu\nsource: { n: { kind: integer } }\n${HI}`;
    expect(load({ 'hi/V02/fr_ca.YML': yaml })).toEqual([
      {
        token: 'hi',
        locale: 'fr-CA',
        version: 2,
        targets: ['sms'],
        fields: { body: 'Hi' },
        syntax: 'icu',
        source: { n: { kind: 'integer' } },
      },
    ]);
  });

  test('every problem is thrown at once, and the sound files are still read', () => {
    const dir = scratchFolder({ [EN]: HI, 'hi/v1/de.yaml': '', 'hi/v1/fr.yaml': withBody('{{x}}') });
    expect(() => loadTemplateFolder(dir)).toThrow(/^2 problems/);
    expect(readTemplateFolder(pathToFileURL(dir)).records).toMatchObject([{ locale: 'en' }]);
  });
});

describe('the folder', () => {
  test('litter is passed over', () => {
    const names = [
      '.DS_Store',
      '._en.yaml',
      'en.yaml~',
      'en.yaml.bak',
      '.en.yaml.swp',
      '#en.yaml#',
      'en.yaml.orig',
      'Thumbs.db',
      'README.md',
      '~$en.yaml',
    ];
    const litter = ['', 'hi/', 'hi/v1/'].flatMap((folder) => names.map((name) => [folder + name, '\0']));
    const files = { ...Object.fromEntries(litter), '.git/a.yaml': '', 'hi/v1.bak/en.yaml': '', 'hi/v1/no.YAML': HI };
    expect(load(files)).toMatchObject([{ locale: 'no' }]);
  });

  test.each([
    ['hi/v1/en-US copy.yaml', 'found "en-US copy.yaml"'],
    ['hi/v1/en-copy.yaml', 'spare copy'],
    ['hi/v1/en.old.yaml', 'spare copy'],
    ['hi/v1/fr.yaml.txt', 'rename it to fr.yaml'],
    ['hi/v1/EN.yml', 'Two files hold hi en v1: hi/v1/EN.yml and hi/v1/en.yaml'],
    ['hi/v01/fr.yaml', 'Two folders hold hi v1'],
    ['hi/fr.yaml', 'move it to hi/v1/fr.yaml'],
    ['fr.yaml', 'Expected a template at'],
    ['a/hi/v1/fr.yaml', 'found a/hi/v1/fr.yaml'],
    ['hi/2/fr.yaml', 'version folder'],
  ])('%s is a problem', (path, words) => {
    expect(said({ [EN]: HI, [path]: HI })).toEqual(saying(words));
  });

  test.each(['../shared.html', '../../parts/a.yaml', 'faq.yaml', 'parts/b.yml'])('%s may be a side file', (path) => {
    expect(load({ [EN]: withBody(`{ file: ${path} }`), [join('hi/v1', path)]: 'a: b\n' })).toMatchObject([
      { fields: { body: 'a: b' } },
    ]);
  });

  test('links work inside the folder, and are refused where they leave it', () => {
    const dir = scratchFolder({ [EN]: HI, 'hi/v1/de.yaml': withBody('{ file: de.txt }'), '../out/en.yaml': HI });
    symlinkSync('en.yaml', join(dir, 'hi/v1/en-GB.yaml'));
    symlinkSync('..', join(dir, 'hi/v1/loop'));
    for (const name of ['de.txt', 'fr.yaml']) symlinkSync('../../../out/en.yaml', join(dir, 'hi/v1', name));
    symlinkSync('../../out', join(dir, 'hi/v2'));
    const { records, diagnostics } = readTemplateFolder(dir);
    expect(records.map(({ locale }) => locale)).toEqual(['en', 'en-GB']);
    expect(diagnostics.map(({ message }) => message)).toEqual(saying('outside', 'outside', 'outside'));
  });

  test('an absolute side file is refused', () => {
    const secret = join(scratchFolder({ 'secret.txt': 'x' }), 'secret.txt');
    expect(said({ [EN]: withBody(`{ file: ${secret} }`) })).toEqual(saying('outside'));
  });

  test('a missing folder is named', () => {
    const dir = scratchFolder({ [EN]: HI });
    expect(() => loadTemplateFolder(join(dir, 'gone'))).toThrow(/does not exist\n.*gone/);
    expect(() => loadTemplateFolder(join(dir, EN))).toThrow('a file stands where a folder is needed');
    expect(() => loadTemplateFolder(undefined)).toThrow('Expected a path');
  });

  test.each([
    [
      ['a/v1/de', 'a/v1/en-AU', 'a/v1/en-US'],
      ['a/v1/en-US', 'a/v1/en-AU', 'a/v1/de'],
    ],
    [
      ['a/v1/en', 'a/v10/fr', 'a/v2/fr', 'b/v1/fr'],
      ['a/v2/fr', 'a/v10/fr', 'b/v1/fr', 'a/v1/en'],
    ],
  ])('the widest locale comes first, English on a tie: %j', (paths, order) => {
    const records = load(Object.fromEntries(paths.map((path) => [`${path}.yaml`, HI])));
    expect(records.map(({ token, version, locale }) => `${token}/v${version}/${locale}`)).toEqual(order);
  });
});
