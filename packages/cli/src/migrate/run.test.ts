import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { barber, scratch } from '../../test/barber.js';

const ENGINES = { handlebars: 'dialects', mustache: 'core', i18next: 'cli', 'intl-messageformat': 'cli' };

function withEngines(folder: string): string {
  mkdirSync(join(folder, 'node_modules'));
  for (const [name, owner] of Object.entries(ENGINES))
    symlinkSync(
      realpathSync(new URL(`../../../${owner}/node_modules/${name}`, import.meta.url)),
      join(folder, 'node_modules', name),
    );
  return folder;
}

function migrate(folder: string, ...args: string[]): string {
  const { status, stdout, stderr } = barber(folder, ['migrate', ...args]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

function render(folder: string, token: string, data: object, locale = 'en'): unknown {
  const args = ['render', token, 'email', '--data', '-', '--locale', locale, '--json'];
  const { stdout, stderr } = barber(folder, args, { input: JSON.stringify(data) });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const listing = (folder: string): string[] => readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();

test('a folder called "templates" stays as it is, and the project beside it renders', () => {
  const folder = withEngines(
    scratch({
      'templates/welcome.html.hbs': 'Subject: Hi {{name}}\n\n<p>{{> sayHello}}</p>\n',
      'templates/welcome.text.hbs': 'Hello {{name}}',
      'templates/fr/welcome.html.hbs': 'Subject: Salut\n\n<p>{{name}}</p>\n',
      'templates/layouts/main.hbs': '<body>\n  {{{body}}}\n{{#if legal}}{{legal}}{{/if}}</body>',
      'partials/say-hello.hbs': 'Hello {{name}}',
    }),
  );
  const before = listing(join(folder, 'templates'));
  const report = migrate(folder, 'templates');
  expect(report).toContain('Moved 1 message as 2 templates (en, fr), 2 partials.');
  expect(report).toContain('2 the same, 0 different');
  expect(listing(join(folder, 'templates'))).toEqual(before);
  expect(barber(folder, ['check']).status).toBe(0);
  expect(render(folder, 'welcome', { name: 'A&B', legal: 'Ltd' })).toMatchObject({
    subject: 'Hi A&B',
    html: '<body>\n<p>Hello A&amp;B</p>\n\nLtd</body>',
    text: 'Hello A&B',
  });
});

test('a Mustache layout wraps too', () => {
  const folder = withEngines(
    scratch({ 'old/a.mustache': '<p>{{name}}</p>', 'old/layout.mustache': '<body>{{{body}}}</body>' }),
  );
  expect(migrate(folder, 'old')).toContain('1 the same, 0 different');
  expect(render(folder, 'a', { name: 'Al' })).toMatchObject({ html: '<body><p>Al</p></body>' });
});

test('every way to save a file gives the same template', () => {
  const text = 'Subject: Grüße\n\nHi {{name}}\nBye\n';
  const forms = {
    plain: text,
    bom: `\uFEFF${text}`,
    crlf: text.replaceAll('\n', '\r\n'),
    cr: text.replaceAll('\n', '\r'),
    utf16: Buffer.from(`\uFEFF${text}`, 'utf16le'),
  };
  const folder = scratch(Object.fromEntries(Object.entries(forms).map(([name, form]) => [`old/${name}x.txt`, form])));
  migrate(folder, 'old');
  const written = Object.keys(forms).map((name) => readFileSync(join(folder, `templates/${name}x/v1/en.yaml`), 'utf8'));
  expect(new Set(written).size).toBe(1);
  expect(render(folder, 'utf16x', { name: 'Al' })).toMatchObject({ subject: 'Grüße', text: 'Hi Al\nBye\n' });
});

test('bad files do not stop the rest, and check lists what is left', () => {
  const folder = scratch({
    'old/good.hbs': '<p>{{name}}</p>',
    'old/unclosed.hbs': '<p>{{#if a}}</p>',
    'old/lonely.hbs': '<p>{{> gone}}</p>',
    'old/price.hbs': '<p>{{money total}}</p>',
    'old/binary.hbs': Buffer.from([0x89, 0x50, 0, 0, 0xff, 0, 0, 1]),
    'old/legacy.hbs': Buffer.from('<p>café</p>', 'latin1'),
    'old/other.ejs': '<%= a %>',
    'old/logo.png': Buffer.from([0x89, 0x50]),
    [`old/${'a'.repeat(200)}/${'b'.repeat(200)}.hbs`]: '<p></p>',
  });
  symlinkSync('nowhere', join(folder, 'old/dangling.hbs'));
  symlinkSync('..', join(folder, 'old/loop'));
  symlinkSync('good.hbs', join(folder, 'old/alias.hbs'));
  const report = migrate(folder, 'old');
  expect(readdirSync(join(folder, 'templates')).sort()).toEqual(['alias', 'good', 'lonely', 'price', 'unclosed']);
  for (const name of ['binary.hbs', 'legacy.hbs', 'other.ejs', 'dangling.hbs', 'bbb en'])
    expect(report).toContain(`${name}\n    Not moved`);
  expect(report).toContain('The package "handlebars" is not installed');
  const check = barber(folder, ['check']);
  expect(check.status).toBe(1);
  for (const left of ['never closed', '"gone"', '"money"']) expect(check.stdout + check.stderr).toContain(left);
});

test('the comparison finds a difference, sees through helpers, and names what it could not compare', () => {
  const folder = withEngines(
    scratch({
      'old/helped.hbs': '<p>{{#same kind "a"}}{{money total sign=true}}{{else}}None{{/same}}</p>',
      'old/scheme.hbs': '<a href="javascript:{{code}}">Go</a>',
      'old/called.hbs': '<p>{{#each items}}{{name}}{{/each}} {{> box}}</p>',
      'old/query.hbs': '<a href="https://example.com/?q={{phone}}">Go</a>',
    }),
  );
  const report = migrate(folder, 'old');
  expect(report).toContain('1 the same, 1 different');
  expect(report).toMatch(/query en\n {4}The html had .*=\+1202.*\n {4}and now has .*=%2B1202/);
  expect(report).toMatch(/Not compared \(2\):\n {2}called en, scheme en\n {4}It does not build yet/);
});

test('--catalog gives a template in each of its locales, and --partials names a folder', () => {
  const folder = scratch({
    'old/hello.hbs': '<p>{{t "hello" name=name}}</p>{{> bye}}',
    'bits/bye.hbs': '<p>{{t "bye"}}</p>',
    'locales/en.json': '{"hello":"Hello {{name}}","bye":"Bye"}',
    'locales/de.json': '{"hello":"Hallo {{name}}","bye":"Tschüss"}',
  });
  expect(migrate(folder, 'old', '--catalog', 'locales', '--partials', 'bits')).toContain(
    '(de, en), 1 partial, 2 phrases',
  );
  expect(readFileSync(join(folder, 'templates/hello/v1/de.yaml'), 'utf8')).toContain('extends: en');
  expect(render(folder, 'hello', { name: 'Al' }, 'de')).toMatchObject({ html: '<p>Hallo Al</p><p>Tschüss</p>' });
});

test('--config and --locale say where the project goes, and in which language it is', () => {
  const folder = scratch({ 'old/a.txt': 'Hallo' });
  expect(migrate(folder, 'old', '--config', 'mail', '--locale', 'de_DE')).toContain(
    'check --config mail/barber.config.ts',
  );
  expect(existsSync(join(folder, 'mail/templates/a/v1/de-DE.yaml'))).toBe(true);
});

test.each([
  [{ 'barber.config.mjs': '' }, ['old'], 1, 'barber.config.mjs'],
  [{ 'src/shop.ts': '' }, ['old'], 1, 'src/shop.ts'],
  [{ 'empty/notes.md': '' }, ['empty'], 1, 'no template'],
  [{}, ['gone'], 2, 'no folder at "gone"'],
  [{}, ['old/a.hbs'], 2, 'is a file'],
  [{}, ['old', '--partials', 'gone'], 2, 'no folder at "gone"'],
  [{}, ['old', '--catalog', 'gone'], 2, 'gone'],
  [{}, ['old', '--locale', '?'], 2, '--locale'],
])('with %j, migrate %j writes nothing', (files, args, status, message) => {
  const folder = scratch({ 'old/a.hbs': '<p>Hi</p>', ...files });
  const before = listing(folder);
  expect(barber(folder, ['migrate', ...args])).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(listing(folder)).toEqual(before);
});

test('nested layouts with slots, a subject above a rule and the usual helpers are moved and compared', () => {
  const folder = withEngines(
    scratch({
      'old/Layouts/Full.html.hbs': '<body>{{> @partial-block}}{{Site}}</body>',
      'old/Layouts/Card.html.hbs': '{{#>FullHtmlLayout}}<h1>{{> title}}</h1>{{/FullHtmlLayout}}',
      'old/Auth/Code.html.hbs':
        '{{#>CardHtmlLayout}}{{#*inline "title"}}{{#if (eq Kind "a")}}{{Code}}{{/if}}{{/inline}}{{/CardHtmlLayout}}',
      'old/bye.html.hbs': 'Bye {{name}}\n<!---------------->\n<img width={{size}} alt="a b=c">',
    }),
  );
  expect(migrate(folder, 'old')).toContain('2 the same, 0 different');
  expect(render(folder, 'Auth/Code', { Site: 'S', Kind: 'a', Code: '7' })).toMatchObject({
    html: '<body><h1>7</h1>S</body>',
  });
});

test('the report names fields written as code, another syntax, and the flag for catalogs', () => {
  const folder = scratch({
    'old/a.hbs': '<p>{{t "hi"}}</p>',
    'old/a.txt.js': 'module.exports = () => "Hi";',
    'old/b.html': '<p><%= name %></p>',
  });
  const report = migrate(folder, 'old');
  expect(report).toMatch(/a\.txt\.js\n +Not moved\. It is code/);
  expect(report).toMatch(/b\n +foreign-syntax/);
  expect(report).toContain('migrate with --catalog');
});

test('phrases are compared with i18next and ICU in each locale', () => {
  const json = JSON.stringify;
  const folder = withEngines(
    scratch({
      'old/a.hbs': '<p>{{t "hi" name=name}} {{t "items" count=n}}</p>',
      'old/b.hbs': '<p>{{t "party:guests" n=n}}{{> word key="us"}}</p>',
      'old/partials/word.hbs': '{{t key}} {{t "us"}}',
      'locales/en/translation.json': json({
        hi: 'Say "hi" to {{name}} & $t(us)',
        us: 'us',
        items_one: '{{count}} item',
        items_other: '{{count}} items',
      }),
      'locales/en/party.json': json({ guests: '{n, plural, one {# guest} other {# guests}}' }),
      'locales/de/translation.json': json({ hi: 'Hallo {{name}}' }),
      'locales/fr/translation.json': json({ hi: 'Salut {{nom}}' }),
    }),
  );
  const report = migrate(folder, 'old', '--catalog', 'locales');
  expect(report).toMatch(/5 the same, 1 different\.\n {2}a fr\n {4}The html had "<p>Salut/);
});

test('check tells of MJML that was moved into an HTML field', () => {
  const folder = scratch({ 'old/a.hbs': '<mjml><mj-body><mj-text>{{name}}</mj-text></mj-body></mjml>' });
  migrate(folder, 'old');
  const { status, stdout, stderr } = barber(folder, ['check', '--strict']);
  expect(status).toBe(1);
  expect(stdout + stderr).toContain('is MJML, and would be sent as it is');
});
