/** Notices what the old app did to a file before or after its template engine. */
import type { NamedFile } from './file-names.js';
import type { Note } from './note.js';
import { splitSubject } from './subject-line.js';

/** What builds, or nearly does, and yet meant something else to the old app. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [
    /^(?:---\n|\s*(?:\{\{.*\n\s*){0,3})(?:[\w-]+:.*\n){0,8}(?:subject|from|to|cc|bcc|reply-to):/i,
    'It seems to start with mail headers, which stay in the body. Move or delete them',
  ],
  [
    /\{\{\s*[<$]\s*[\w./-]+\s*\}\}[\s\S]*\{\{\s*\//,
    "It uses Mustache's inheritance. Write {{#>layout}} and {{>content}} in its place",
  ],
  [
    /<(mjml|mj-section)[\s>]/,
    'It is MJML, and would be sent as it is. Define its document with defineEmail(name, { mjml }) from @barbershop/email, and rename the field html to mjml',
  ],
  [
    /\{\{~?#(extend|embed)\s/,
    'It uses handlebars-layouts. Write {{#> layout}} and inline partials in place of its blocks',
  ],
  [
    /\{\{\s*#each\s+\.\s*\}\}/,
    "If it was written for Postmark's engine, change {{#x}}{{#each .}} to {{#if x}}{{#each x}}",
  ],
];

export function foreignNotes({ file, text }: NamedFile): Note[] {
  const body = splitSubject(text)?.body ?? text;
  return FOREIGN.flatMap(([pattern, message]) => (pattern.test(body) ? { about: file, message } : []));
}
