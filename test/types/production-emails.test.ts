/** Postmark's templates (MIT) and Kill Bill's notifications (Apache-2.0), as literals. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '@barbershop/core';
import { beforeAll, expect, it } from 'vitest';
import { describeShared } from '../shared-inputs.js';
import { blames, buildErrors, compilerMessages } from './verdicts.js';

/** Declares what an email reads. A section that is never printed is a list, and holds the plain names within it. */
function fieldsReadBy(text) {
  const root = {};
  const scopes = [root];
  for (const [, sigil, name] of text.matchAll(/\{\{[{\s]*([#^/]?)\s*([\w.]+)\s*\}\}/g)) {
    if (sigil === '/') {
      scopes.pop();
      continue;
    }
    const path = name.split('.');
    let owner = path.length > 1 ? root : scopes.at(-1);
    for (const step of path.slice(0, -1)) {
      owner[step] ??= t.object({});
      owner = owner[step].fields;
    }
    const isList = sigil === '#' && !text.includes(`{{${name}}}`);
    owner[path.at(-1)] ??= isList ? t.list(t.object({})) : t.optional(t.string());
    if (sigil) scopes.push(isList ? owner[path.at(-1)].item.fields : scopes.at(-1));
  }
  return root;
}

describeShared('production emails as literals', 'public/emails', (folder) => {
  const emails = readdirSync(folder, { recursive: true })
    .filter((file) => /\.(html|txt|mustache)$/.test(file))
    .map((file) => ({ file, text: readFileSync(join(folder, file), 'utf8') }))
    .filter(({ text }) => !text.includes('{{#each'))
    .map((email) => ({ ...email, fields: fieldsReadBy(email.text) }));
  const misspelt = emails.map((email) => ({ ...email, text: email.text.replace(/^(.*\{\{\s*\w[\w.]*)/s, '$1Typo') }));
  let messages = [];

  beforeAll(() => {
    messages = compilerMessages([...emails, ...misspelt]);
  });

  it.each(emails)('$file builds and compiles', (email) => {
    expect(buildErrors(email)).toEqual([]);
    expect(messages[emails.indexOf(email)]).toBe('');
  });

  it.each(misspelt)('$file does not compile with its last value misspelt', (email) => {
    expect(messages[emails.length + misspelt.indexOf(email)]).toSatisfy((message) => blames(message, 'Typo'));
  });
});
