import { BarbershopBuilder, defineDocumentData, t } from '@barbershop/core';
import { expect, it } from 'vitest';
import { defineEmail, emailTheme } from './index.js';

const Email = defineEmail('email');
const Note = defineDocumentData('note', { name: t.string() });
const layout = (html) => ({ name: 'own', layouts: { email: { html } } });
const builderOf = (fields, theme = { name: 'none' }, locale = 'en') =>
  new BarbershopBuilder()
    .installDocument(Email)
    .installTheme(theme)
    .ignoreWarnings(['unused-variable'])
    .installDocumentTemplate({
      source: Note,
      targets: [Email],
      locale,
      version: 1,
      fields: { subject: 'S', ...fields },
    });
const render = (...args) =>
  builderOf(...args)
    .build()
    .getBarber(Note, Email)
    .render({ name: '<i>' }, args[2] ?? 'en');
const marked = (html) => html.replace(/<div data-text="skip".*?>(.*?)&#847;.*?<\/div>/, '[$1]');

it('gives Markdown without a layout a page, with its title, language and direction', () => {
  const { html } = render({ subject: 'A & </title>', markdown: 'نص' }, undefined, 'ar');
  expect(html).toMatch(/^<!doctype html>\n<html lang="ar" dir="rtl">/);
  expect(html).toContain('<title>A &amp; &lt;/title&gt;</title>');
});

it.each(['<!DOCTYPE html><p>Hi</p>', '\n<!-- c -->\n<html><body>Hi</body></html>', '<body>Hi</body>'])(
  'lets the document %j stand alone',
  (html) => {
    const theme = emailTheme({ name: 'house', company: 'Fernway' });
    expect(render({ html }, theme)).toEqual({ subject: 'S', html, text: expect.stringMatching(/^Hi\n?$/) });
    expect(render({ html, text: 'Own' }, theme).text).toBe('Own');
  },
);

it.each([
  ['<p>Hi</p>', '[P]<p>Hi</p>'],
  ['<header>Hi</header>', '[P]<header>Hi</header>'],
  ['<html><BODY title="a>{{name}}">Hi', '<html><BODY title="a>&lt;i&gt;">[P]Hi'],
  [
    '<html><head><!-- <body> --><title><body></title></head><body>Hi',
    '<html><head><!-- <body> --><title><body></title></head><body>[P]Hi',
  ],
  ['<html><head><noscript></noscript></head><body>Hi', '<html><head><noscript></noscript></head><body>[P]Hi'],
  ['<!doctype html><title>T</title><p>Hi</p>', '<!doctype html><title>T</title>[P]<p>Hi</p>'],
  ['<p>{{@field.preheader}}</p>', '<p>P</p>'],
])('places the preheader in %s', (html, expected) => {
  expect(marked(render({ html, preheader: 'P' }).html)).toBe(expected);
});

it('escapes all of a preheader, and keeps it from the text', () => {
  const { html, text } = render({ html: 'Hi', preheader: '1 < 2 {{name}} {{{name}}}' });
  expect(marked(html)).toBe('[1 &lt; 2 &lt;i&gt; &lt;i&gt;]Hi');
  expect(text.trim()).toBe('Hi');
});

it('refuses a preheader where the body depends on the data', () => {
  const theme = layout('{{#name}}<body id="a">{{/name}}{{^name}}<body>{{/name}}{{>content}}');
  expect(builderOf({ html: 'Hi', preheader: 'P' }, theme).check()).toMatchObject([
    { code: 'syntax', hint: expect.stringContaining('@field.preheader') },
  ]);
});
