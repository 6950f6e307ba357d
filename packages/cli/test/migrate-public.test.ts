/** Open Collective's emails (MIT), Postmark's (MIT) and Kill Bill's (Apache-2.0), with their old engines as peers. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadTemplateFolder, loadThemeFolder } from '@barbershop/store';
import { expect, it } from 'vitest';
import { describeShared } from '../../../test/shared-inputs.js';
import { barber, scratch, writeFiles } from './barber.js';
import { checked } from './check-project.js';
import { dataOf, Handlebars, Mustache, randomOf, withPlainMarks } from './inferred.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Model-written, and not the project's own. Each shows its arguments, so that a wrong one is seen. */
const BODIES = {
  accountUrl: (account, parent) => `https://example.com/${parent?.slug ?? '-'}/${account?.slug ?? account?.name}`,
  capitalize: (text) => String(text).replace(/^./, (first) => first.toUpperCase()),
  collectiveExpensesUrl: (account) => `https://example.com/${account?.name}/expenses`,
  currency: (amount, options) => `${options?.sign ? '+' : ''}${amount} ${options?.currency} ${options?.precision}`,
  dashboardUrl: (account, section) => `https://example.com/dashboard/${account?.name}/${section}`,
  escapeForSubject: (text) => (text ?? '').replace(/\s+/g, ' '),
  formatAccountingCategory: (category) => `category ${category}`,
  formatOrderAmountWithInterval: (order) => `${order?.totalAmount} each ${order?.interval}`,
  getPlatformFeatureDetails: (key) => ({ label: key, documentationUrl: key === 'a' ? 'https://example.com/a' : null }),
  hasPremiumFeatures: (features) => Object.values(features ?? {}).some(Boolean),
  ifCond: (a, operator, b) => (operator === '>' ? a > b : (a === b) === (operator === '===')),
  isEqual: (a, b) => a === b,
  isFreeFeature: (key) => key === 'b',
  json: (value) => JSON.stringify(value ?? null),
  moment: (time, options) => `${time} as ${options?.format} in ${options?.timezone}`,
  'moment-timezone': (zone) => `zone ${zone}`,
  multiply: (a, b) => `${a} times ${b}`,
  permalink: (entity, url) => url ?? `https://example.com/p/${entity?.description ?? entity?.title}`,
  pluralize: (word, options) => (options.n === 1 ? word : `${word}s`),
  prettifyVariableName: (name) => `${name}:`,
  resizeImage: (url, options) => `https://example.com/${options.width}x${options.height}/${url}`,
  sign: (amount) => `+${amount}`,
  startCase: (text) => `Start ${text}`,
  subtract: (a, b) => `${a} less ${b}`,
  toLowerCase: (text) => String(text).toLowerCase(),
  toUpperCase: (text) => String(text).toUpperCase(),
};

/** The app registers these under other names than their files'. */
const PARTIAL_NAMES = {
  'expense-items': 'expenseItems',
  'link-collective': 'linkCollective',
  'monthlyreport.footer': 'mr-footer',
  'monthlyreport.subscription': 'mr-subscription',
  'opensource-signature': 'opensourceSignature',
};

function handlebarsWith(partials) {
  const engine = Handlebars.create();
  for (const file of readdirSync(partials)) {
    const name = file.replace('.hbs', '');
    engine.registerPartial(PARTIAL_NAMES[name] ?? name, read(partials, file));
  }
  for (const [name, body] of Object.entries(BODIES)) {
    engine.registerHelper(name, function (...args) {
      const { hash, fn, inverse } = args.pop();
      const result = body(...args, ...(Object.keys(hash).length > 0 ? [hash] : []));
      return fn ? (result ? fn : inverse)(this) : result;
    });
  }
  return engine;
}

/** By the last name of a path, the literals that the templates compare it with. */
function literalsIn(texts) {
  const literals = new Map();
  for (const [, name, literal] of texts
    .join()
    .matchAll(/(?:ifCond|isEqual) \S*?(\w+) (?:["'][=!>]+["'] )?(["']\w+["']|\d+)/g))
    literals.set(name, [...(literals.get(name) ?? []), JSON.parse(literal.replaceAll("'", '"'))]);
  return literals;
}

function migrated(...args) {
  const folder = scratch({ 'package.json': '{ "type": "module" }' });
  const { status, stderr } = barber(folder, ['migrate', ...args]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return folder;
}

/** With every condition false, every one true, and mixed. */
const CHANCES = [0, 1, 1, 0.3, 0.5, 0.5, 0.7, 0.7, 0.85, 0.85, 0.85, 0.95];

/** Why each token that does not build, or renders unlike `oldRender`, fails. */
async function failuresIn(folder, oldRender, given = () => undefined) {
  const { builder: base } = await import(join(folder, 'src/messages.ts'));
  if (existsSync(join(folder, 'themes'))) base.installThemes(loadThemeFolder(join(folder, 'themes')));
  const records = loadTemplateFolder(join(folder, 'templates'));
  const builder = base.copy().installTemplateRecords(records);
  const inventory = builder.inspect();
  const errors = builder.check().filter(({ severity }) => severity === 'error');
  const failures = Object.fromEntries(errors.map(({ token, code, message }) => [token, `${code}: ${message}`]));
  const sound = records.filter(({ token }) => !(token in failures));
  const shop = base.copy().installTemplateRecords(sound).build();
  for (const { token, locale, syntax } of sound) {
    const { fields } = inventory.data.find(({ definition }) => definition.token === token);
    for (const [seed, chance] of CHANCES.entries()) {
      const random = randomOf(seed);
      const data = dataOf(
        fields,
        () => random() < chance,
        (path, type) => given(path, type, random),
      );
      const result = shop.getBarber(token, 'email').tryRender(data, locale);
      if (!result.ok) failures[`${token} ${locale}`] = result.error.message;
      for (const [name, text] of Object.entries(result.ok ? oldRender({ token, locale, syntax }, data) : {})) {
        const [expected, found] = [text, result.document[name]].map((each) => withPlainMarks(each).trim());
        const at = [...expected].findIndex((_, index) => expected[index] !== found[index]);
        const around = (each) => JSON.stringify(each.slice(Math.max(0, at - 50), at + 50));
        if (found !== expected) failures[`${token} ${locale}`] = `${name}: ${around(found)} for ${around(expected)}`;
      }
    }
  }
  return { failures, count: records.length };
}

describeShared("Open Collective's emails", 'public/handlebars/opencollective', (path) => {
  const [emails, partials] = [join(path, 'emails'), join(path, 'partials')];

  it('build with only the bodies of the helpers filled in, and render as Handlebars does', async () => {
    const folder = migrated(emails, '--partials', partials);
    const left = checked(folder).diagnostics.flatMap(
      ({ message }) => /"(.+)" is not filled in/.exec(message)?.[1] ?? [],
    );
    expect(left.sort()).toEqual(Object.keys(BODIES).sort());

    symlinkSync(here('../node_modules'), join(folder, 'node_modules'));
    const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext src/messages.ts'.split(' ');
    const { status, stdout } = spawnSync(here('../../../node_modules/.bin/tsc'), flags, {
      cwd: folder,
      encoding: 'utf8',
    });
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });

    const file = 'src/messages/helpers.ts';
    const filled = read(folder, file).replace(
      /call: (\(.*\)) => \{\s*throw new Error\('The helper "(.+?)".*/g,
      (_, parameters, name) => `call: ${parameters} => {\n return (${BODIES[name]})${parameters};`,
    );
    writeFiles(folder, { [file]: filled });

    const engine = handlebarsWith(partials);
    const literals = literalsIn(
      [emails, partials].flatMap((each) => readdirSync(each).map((name) => read(each, name))),
    );
    const templates = new Map(
      readdirSync(emails).map((name) => [
        name,
        [false, true].map((noEscape) => engine.compile(read(emails, name), { noEscape })),
      ]),
    );
    const { failures, count } = await failuresIn(
      folder,
      ({ token, locale }, data) => {
        const renders = templates.get(`${token}.${locale}.hbs`) ?? templates.get(`${token}.hbs`);
        const [escaped, plain] = renders.map((render) => /^\s*Subject:([^\n]*)(.*)/s.exec(render(data)));
        return { subject: plain[1], html: escaped[2] };
      },
      (names, { kind }, random) => {
        const name = names.findLast((each) => typeof each === 'string');
        if (/path$/i.test(name)) return '/a/b';
        if (kind === 'unknown' && ['features', 'customData'].includes(name)) return { a: 'A', b: 'B', c: 'C', d: '' };
        const fitting = (literals.get(name) ?? []).filter((each) => kind === 'unknown' || kind === typeof each);
        const literal = fitting[Math.floor(random() * (fitting.length + 0.5))];
        return typeof literal === 'number' ? literal + Math.round(random()) : literal;
      },
    );
    expect(count).toBe(114);
    expect(failures).toEqual({});
  }, 120_000);
});

describeShared("Kill Bill's emails", 'public/emails/killbill', (path) => {
  it('build as they are, and render as mustache.js does', async () => {
    const render = ({ token }, data) => ({ html: Mustache.render(read(path, `${token}.mustache`), data) });
    expect(await failuresIn(migrated(path), render)).toEqual({ failures: {}, count: 7 });
  });
});

describeShared("Postmark's emails", 'public/emails/postmark', (path) => {
  it('build as they are, and render as Handlebars or mustache.js does', async () => {
    const render = ({ token, syntax }, data) => {
      const engine = (text) => (syntax === 'handlebars' ? Handlebars.compile(text)(data) : Mustache.render(text, data));
      return { html: engine(read(path, token, 'content.html')), text: engine(read(path, token, 'content.txt')) };
    };
    expect(await failuresIn(migrated(path), render)).toEqual({ failures: {}, count: 11 });
  });
});
