import { describe, expect, it } from 'vitest';
import { BarbershopBuilder, defineDocument, defineDocumentData, defineTheme, field, t } from '../index.js';

const Note = defineDocumentData('note', { x: t.string(), at: t.instant() });
const Email = defineDocument('email', { subject: field.header(), html: field.html() });
const builderOf = (html, locale = 'en') =>
  new BarbershopBuilder()
    .installDocument(Email)
    .installDocumentTemplate({ source: Note, targets: [Email], locale, fields: { subject: 'Hi', html } });

function heardOf(html, x, at = '2027-05-15T15:45:00Z', locale = 'en') {
  const heard = [];
  const builder = builderOf(html, locale).setReplacementListener((each) => heard.push(each));
  builder.build().getBarber(Note, Email).render({ x, at }, locale);
  return heard;
}

describe('the replacement listener', () => {
  it.each([
    ['<p style="color:{{x}}">', 'secret;', 'css-value'],
    ['<a href="{{x}}">', 'secret:1', 'url-scheme'],
    ['<a href="https://a.example{{x}}">', '@secret.example', 'url-host'],
    ['<meta content="{{at}}"><meta http-equiv="{{#x}}refresh{{/x}}" content="{{x}}">', '0;url=secret:1', 'url-scheme'],
    ['<a href="/?e={{x}}">', 'secret%40b', 'encoded-twice'],
  ])('hears of %s, without the value', (html, x, reason) => {
    const heard = heardOf(html, x);
    const about = { token: 'note', document: 'email', locale: 'en', version: 1, field: 'html' };
    expect(heard).toMatchObject([{ ...about, tag: '{{x}}', reason, diagnostic: { code: 'value-replaced', line: 1 } }]);
    expect(JSON.stringify(heard)).not.toContain('secret');
  });

  it.each([
    ['<p style="color:{{x}}">', 'inherit'],
    ['<a href="/?next={{x}}">', 'https://a.example/a%20b'],
    ['<a href="/?q={{x}}">', '100%de remise'],
    ['<a href="/?e={{x | encoded}}">', 'a%40b'],
  ])('is quiet on %s with %s', (html, x) => {
    expect(heardOf(html, x)).toEqual([]);
  });

  it('hears of dropped minutes only where they are dropped', () => {
    expect(heardOf('{{at.casual | uppercase}}', '')).toMatchObject([{ reason: 'rounded-time' }]);
    expect(heardOf('{{at.casual}}', '', '2027-05-15T15:00:00Z')).toEqual([]);
    expect(heardOf('{{at.casual}}', '', undefined, 'pl')).toEqual([]);
    expect(heardOf('{{at.when}}', '')).toEqual([]);
  });

  it('cannot stop a send', () => {
    const builder = builderOf('<a href="{{x}}">').setReplacementListener(() => {
      throw new Error('down');
    });
    expect(builder.build().getBarber(Note, Email).render({ x: 'a:b' }, 'en').html).toBe('<a href="about:invalid">');
  });
});

describe("a theme's token", () => {
  const warningsOf = (html, value) =>
    builderOf(html)
      .installTheme(defineTheme({ name: 'sound', tokens: { v: 'a' } }))
      .installTheme(defineTheme({ name: 'other', tokens: { v: value } }))
      .check()
      .filter(({ code }) => code === 'value-replaced');

  it.each([
    ['<p style="color:{{@theme.v}}">', 'var(--a)', 'inherit'],
    ['<a href="{{@theme.v}}/{{x}}">', 'myapp://home', 'about:invalid'],
    ['<a href="{{#x}}/{{/x}}{{^x}}{{@theme.v}}{{/x}}">', 'myapp://home', 'about:invalid'],
    ['<a href="/?c={{@theme.v}}">', 'a%20b', 'twice'],
  ])('is warned of in %s', (html, value, effect) => {
    const message = expect.stringMatching(new RegExp(`"v" of the theme "other".*${effect}`));
    expect(warningsOf(html, value)).toMatchObject([{ severity: 'warning', message, field: 'html' }]);
  });

  it.each([
    ['<p style="font-family:{{@theme.v}}">', "'Segoe UI', Arial"],
    ['<a href="{{@theme.v}}{{x}}">', 'https://a.example'],
    ['<a href="/?c={{@theme.v}}">{{@theme.v}}', 'myapp://home'],
  ])('is sound in %s', (html, value) => {
    expect(warningsOf(html, value)).toEqual([]);
  });
});
