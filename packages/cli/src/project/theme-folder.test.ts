import { expect, it } from 'vitest';
import { barber, scratch } from '../../test/barber.js';

const project = (more = '', files = {}) =>
  scratch({
    'barber.config.ts': `import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
import { loadThemeFolder } from '@barbershop/store';
export default {
  builder: new BarbershopBuilder().installDocument(defineDocument('email', { html: field.html() }))
    .installDocumentData(defineDocumentData('hi', { link: t.url() }))
    .installTheme({ name: 'house', phrases: { bye: 'Bye' } })${more},
  templates: './templates', themes: './themes', samples: { hi: { one: { link: 'https://example.com/' } } },
};`,
    'templates/hi/v1/en.yaml':
      'targets: [email]\nfields:\n  email.html: "{{#>button href=link}}Pay{{/button}}<b>{{>title}}</b>{{>sign}}"\nphrases:\n  title: Hi\n',
    'themes/house/theme.yaml': `layouts:\n  email:\n    html: { file: email.html }\npartials:\n  sign: <i>Us</i>
components:\n  button:\n    args: { href: url, tone: string? }\n    text: <a href="{{href}}">{{>content}}</a>\n`,
    'themes/house/email.html': '<style>p { color: red }</style>{{>content}}<p>Top</p>{{>bye}}{{>sign}}\n',
    'themes/house/de.yaml': 'phrases:\n  bye: Tschüss\n',
    'data.json': '{"link":"https://example.com/"}',
    ...files,
  });
const html = (cwd, locale) => {
  const { stdout, stderr } = barber(cwd, ['render', 'hi', 'email', '--data', 'data.json', '--locale', locale]);
  return stdout + stderr;
};

it.each(['', ".installThemes(loadThemeFolder(new URL('./themes', import.meta.url)))"])(
  'renders with the folder: %j',
  (more) => {
    expect(html(project(more), 'en')).toContain('Pay</a><b>Hi</b><i>Us</i><p>Top</p>Bye<i>Us</i>');
  },
);

it('disguises every word once, and no markup', () => {
  const shown = html(project(), 'en-XA');
  expect(shown).toContain('<style>p { color: red }</style>');
  expect(shown).toContain('[Þááý]</a><b>[Ĥîî]</b><i>ÛÛš</i><p>[Ţööþ]</p>[Ɓýýé]<i>ÛÛš</i>');
});

it('points into the side file', () => {
  const cwd = project('', { 'themes/house/email.html': '{{>content}}\n<p>{{lnk}}</p>' });
  const [problem] = JSON.parse(barber(cwd, ['check', '--json']).stdout).diagnostics;
  expect(problem).toMatchObject({ file: 'themes/house/email.html', line: 2 });
});
