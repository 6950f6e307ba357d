/** The warnings about written text, on real emails and translations. Each hit is another library's tag or HTML. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BarbershopBuilder, defineDocument, field } from '@barbershop/core';
import { syntax as handlebars } from '@barbershop/dialects/handlebars';
import { expect, it } from 'vitest';
import { describeShared } from './shared-inputs.js';

const CODES = ['foreign-syntax', 'glued-link', 'markup-in-text', 'garbled-text'];
const base = new BarbershopBuilder()
  .installDocument(defineDocument('html', { body: field.html() }))
  .installDocument(defineDocument('text', { body: field.plaintext() }))
  .installSyntax(handlebars);

const stringsOf = (value) => (typeof value === 'string' ? [value] : Object.values(value).flatMap(stringsOf));
const plain = (text) => ({ text, target: 'text' });
const XML = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** The texts of a file. A catalog's are all taken for plain text, the strictest reading. */
function textsOf(name, content) {
  switch (name.split('.').at(-1)) {
    case 'html':
    case 'mustache':
      return [{ text: content, target: 'html' }];
    case 'hbs':
      return [{ text: content, target: name.includes('.text.') ? 'text' : 'html', syntax: 'handlebars' }];
    case 'txt':
      return [plain(content)];
    case 'properties':
      return content.split('\n').map(plain);
    case 'json':
      return stringsOf(JSON.parse(content)).map((text) => plain(text.replace(/\{\{\/?b\}\}/g, '')));
    case 'po':
      return [...content.replace(/"\r?\n"/g, '').matchAll(/^msg(?:id|str)\S* (".+")/gm)]
        .map(([, text]) => plain(JSON.parse(text)))
        .filter(({ text }) => !text.startsWith('Project-Id'));
    case 'xlf':
      return [...content.matchAll(/<(source|target)\b[^>]*>(.*?)<\/\1>/gs)].map(([, , xml]) =>
        plain(xml.replace(/<[^>]*>/g, '').replace(/&(lt|gt|amp|quot|apos);/g, (_, entity) => XML[entity])),
      );
    default:
      return [];
  }
}

function measure(folder) {
  const counts = { texts: 0 };
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const texts = textsOf(entry.name, readFileSync(join(entry.parentPath, entry.name), 'utf8'));
    const records = texts.map(({ text, target, syntax }, index) => ({
      token: `t${index}`,
      locale: 'en',
      version: 1,
      targets: [target],
      fields: { body: text },
      syntax,
      // Every name is declared, so that the checks go on to what follows it.
      source: Object.fromEntries(
        [...text.matchAll(/\{\{[#^{ ]*([a-z]\w*)/gi)].map(([, name]) => [name, { kind: 'unknown' }]),
      ),
    }));
    counts.texts += texts.length;
    const problems = base.copy().installTemplateRecords(records).check();
    expect(problems.filter(({ code }) => code === 'invalid-definition')).toEqual([]);
    for (const { code } of problems) {
      if (CODES.includes(code)) counts[code] = (counts[code] ?? 0) + 1;
    }
  }
  return counts;
}

describeShared('warnings about written text', 'public', (folder) => {
  it.each([
    ['emails', { texts: 81 }],
    ['handlebars', { texts: 130 }],
    ['catalogs/appwrite', { texts: 18136 }],
    ['catalogs/actualbudget', { texts: 6319, 'markup-in-text': 382, 'foreign-syntax': 2 }],
    ['catalogs/zulip', { texts: 1371, 'markup-in-text': 18, 'foreign-syntax': 6 }],
    ['po', { texts: 2284, 'markup-in-text': 30, 'foreign-syntax': 338 }],
    ['xliff', { texts: 522 }],
  ])('in %s', (name, expected) => {
    expect(measure(join(folder, name))).toEqual(expected);
  });
});
