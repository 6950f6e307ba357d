import { expect, test } from 'vitest';
import type { OldFile } from './find-files.js';
import type { Note } from './note.js';
import { planOf } from './plan.js';

/** A path under `partials/` or `layouts/` is of that kind. A list of paths stands for files that each hold HTML. */
function plan(given: Record<string, string> | string) {
  const texts = typeof given === 'string' ? given.split(' ').map((path) => [path, '<p>Hi</p>']) : Object.entries(given);
  const files = texts.map(([file, text]): OldFile => {
    const [, kind = 'message', path = file] = /^(partial|layout)s\/(.*)/.exec(file) ?? [];
    return { file, path, kind, text, isBeside: false };
  });
  const notes: Note[] = [];
  const { templates, partials, defaultLocale } = planOf(files, { folderName: 'folder' }, notes);
  return {
    templates,
    defaultLocale,
    outline: templates
      .map(({ token, locale, fields }) => `${token} ${locale} ${fields.map(({ name }) => name).join('+')}`)
      .sort(),
    texts: Object.fromEntries(
      templates.flatMap(({ token, fields }) => fields.map(({ name, text }) => [`${token} ${name}`, text])),
    ),
    partials: Object.fromEntries(
      partials.map(({ name, variants }) => [name, variants.map(({ file }) => file.file).join(' ')]),
    ),
    notes: notes.map(({ about, message }) => `${about}: ${message}`).join('\n'),
  };
}

test.each([
  ['x.html.hbs x.text.hbs x.subject.hbs', 'x en subject+html+text'],
  ['x.html.handlebars x.txt.handlebars', 'x en html+text'],
  ['x.hbs x.txt', 'x en html+text'],
  ['x.hbs.html x.hbs.txt', 'x en html+text'],
  ['X.HTML X.TXT', 'X en html+text'],
  ['x/html.hbs x/subject.hbs x/text.hbs', 'x en subject+html+text'],
  ['x/content.html x/content.txt y/content.html', 'x en html+text, y en html'],
  ['x/index.hbs', 'x en html'],
  ['x/email.html x/subject.txt', 'x en subject+html'],
  ['x_subject_fr.txt x_body_fr.html x_subject.txt x_body.html', 'x en subject+html, x fr subject+html'],
  ['x/x.html x/x.txt', 'x en html+text'],
  ['html.hbs subject.hbs', 'folder en subject+html'],
  ['email.html email.txt', 'email en html+text'],
  ['html/x.hbs text/x.hbs', 'x en html+text'],
  ['x-html.hbs x-text.hbs x-subject.hbs', 'x en subject+html+text'],
  ['x_subject.txt x_message.txt x_message.html', 'x en subject+html+text'],
  [
    'change-subject.hbs new-message.hbs verify.email.hbs',
    'change-subject en html, new-message en html, verify.email en html',
  ],
  ['verify-email.html verify-email.txt', 'verify-email en html+text'],
  ['verify-email.html verify-email.txt verify-email.subject.txt', 'verify-email en subject+html+text'],
  ['verify-email/html.hbs verify-email/text.hbs', 'verify-email en html+text'],
  ['new.message.html.hbs new.message.text.hbs', 'new.message en html+text'],
  ['order.paid.hbs auth/reset.hbs', 'auth/reset en html, order.paid en html'],
  ['emails/a.hbs emails/b.hbs', 'a en html, b en html'],
  ['x.hbs x.fr.hbs', 'x en html, x fr html'],
  ['x_pt_BR.hbs x-zh-Hans.hbs x.es-419.hbs x.pt-pt.hbs', 'x es-419 html, x pt-BR html, x pt-PT html, x zh-Hans html'],
  ['fr/x.hbs it/x.hbs it/y.hbs', 'x fr html, x it html, y it html'],
  ['x/fr/html.hbs x/fr/subject.hbs x/no/html.hbs', 'x fr subject+html, x no subject+html'],
  ['x/en.hbs x/de.hbs', 'x de html, x en html'],
  ['x.fr.html.hbs x.text.fr.hbs x_fr.subject.hbs', 'x fr subject+html+text'],
  ['x/html.fr.hbs x/subject_fr.hbs', 'x fr subject+html'],
  ['en_x.hbs de_x.hbs', 'x de html, x en html'],
  ['x_en.hbs x_it.hbs', 'x en html, x it html'],
  ['a.hbs a.it.hbs b.hbs b.it.hbs', 'a en html, a it html, b en html, b it html'],
  ['reply.hbs reply-to.hbs reply.fr.hbs', 'reply en html, reply fr html, reply-to en html'],
  ['rsvp.hbs rsvp.fr.hbs rsvp.no.hbs rsvp.yes.hbs', 'rsvp en html, rsvp fr html, rsvp.no en html, rsvp.yes en html'],
  ['user.hbs user.new.hbs got-it.hbs to-do.hbs', 'got-it en html, to-do en html, user en html, user.new en html'],
  ['hr/offer.hbs it/ticket.hbs user.id.hbs', 'hr/offer en html, it/ticket en html, user.id en html'],
  ['de-activate.hbs en-route.hbs', 'de-activate en html, en-route en html'],
  ['x.hbs x.handlebars', 'x en html, x-2 en html'],
  ['Welcome.hbs welcome.hbs', 'Welcome en html, welcome-2 en html'],
  ['x/subject.hbs x/html.hbs x/fr/html.hbs', 'x en subject+html, x fr subject+html'],
  ['x/subject.hbs x/de/html.hbs x/fr/html.hbs', 'x de subject+html, x fr subject+html'],
])('%s are %s', (paths, outline) => {
  expect(plan(paths).outline.join(', ')).toBe(outline);
});

test.each([
  ['x.hbs x.it.hbs', 'x.it.hbs: It is a message of its own'],
  ['x.hbs x.en.hbs', 'x.hbs: It is now "x-2", since x.en.hbs is the html of "x" in en too'],
  ['x/subject.hbs x/html.hbs x/fr/html.hbs', 'x fr: It had no subject of its own'],
  ['x.subject.hbs x.hbs y.hbs', 'y: It has no subject'],
  [{ 'x.html': '{{> y}}', 'y.html': '' }, 'y.html: Another file includes it'],
  [{ 'x.mustache': '{{<base}}{{$a}}A{{/a}}{{/base}}' }, 'inheritance'],
  ['x.subject.hbs', 'x: It has a subject and no body'],
  [{ 'x.html': '{{#a}}{{#each .}}{{b}}{{/each}}{{/a}}' }, 'Postmark'],
  [{ 'x.hbs': 'Hi {{name}}' }, 'values are not escaped'],
  [{ 'x.html': 'From: a@example.com\nSubject: Hi\n\n<p>Hi</p>' }, 'mail headers'],
  [{ 'x.html': '{{!< gone}}\n<p>Hi</p>' }, 'Its layout "gone" was not found'],
  [{ 'x.html': 'Hi', 'layouts/a.html': '{{{body}}}', 'layouts/b.html': '{{{body}}}' }, 'would all fit'],
])('%j needs a person', (files, note) => {
  expect(plan(files).notes).toContain(note);
});

test('the default locale is the commonest where every file names one', () => {
  expect(plan('de/a.hbs de/b.hbs en/a.hbs').defaultLocale).toBe('de');
  expect(plan('de/a.hbs en-GB/a.hbs').defaultLocale).toBe('en-GB');
});

test.each([
  ['Subject: Hi {{name}}\n\nBody\n', 'Hi {{name}}', 'Body\n'],
  ['\nsubject:Hi\nBody', 'Hi', 'Body'],
  ['{{!-- a\nnote --}}\nSubject: Hi\n\nBody', 'Hi', '{{!-- a\nnote --}}\nBody'],
  [
    '{{#if a}}\nSubject: A\n{{else if b}}\n  Subject: B\n{{/if}}\n\n{{#if c}}\nBody\n{{/if}}',
    '{{#if a}}A{{else if b}}B{{/if}}',
    '{{#if c}}\nBody\n{{/if}}',
  ],
  ['{{#a}}\nSubject: A\n{{/a}}\n{{^a}}\nSubject: B\n{{/a}}\nBody', '{{#a}}A{{/a}}{{^a}}B{{/a}}', 'Body'],
  ['{{#if a}}Subject: A{{else}}Subject: B{{/if}}\nBody', '{{#if a}}A{{else}}B{{/if}}', 'Body'],
  ['Subject: Re\nSubject: {{topic}}', 'Re', 'Subject: {{topic}}'],
  ['Hello\nSubject: {{topic}}', undefined, 'Hello\nSubject: {{topic}}'],
  ['{{#with a}}\nSubject: A\nBody\n{{/with}}', undefined, '{{#with a}}\nSubject: A\nBody\n{{/with}}'],
])('%j has the subject %j', (text, subject, body) => {
  expect(plan({ 'x.txt': text }).texts).toEqual({ 'x subject': subject, 'x text': body });
});

test.each([
  ['linkCollective', 'partials/link-collective.hbs'],
  ['link-collective', 'partials/LinkCollective.hbs'],
  ['order_row', 'partials/order.row.hbs'],
  ['order.row', 'partials/order/row.hbs'],
  ['partials/footer', 'partials/_footer.hbs'],
  ['footer', 'partials/deep/footer.html.hbs'],
  ['footer.hbs', 'partials/footer.hbs'],
  ['mr-footer', 'partials/monthlyreport.footer.hbs'],
  ['header', 'header.hbs'],
  ['shared/header', 'shared/header.hbs'],
])('{{> %s}} finds %s', (name, file) => {
  const { partials, outline } = plan({ 'x.hbs': `{{> ${name}}}`, [file]: '<p>Hi</p>' });
  expect(partials).toEqual({ [name]: file });
  expect(outline).toEqual(['x en html']);
});

test('a partial has one name, whatever its spellings', () => {
  const { texts } = plan({
    'a.html': '{{> myBox}}',
    'b.html': '{{#> "./partials/my-box" a=1}}B{{/"./partials/my-box"}}',
    'partials/my-box.hbs': '',
  });
  expect(texts).toEqual({ 'a html': '{{> myBox}}', 'b html': '{{#> myBox a=1}}B{{/myBox}}' });
});

test('a name that callers fill with an inline partial takes no file', () => {
  const caller = '{{#> base}}{{#*inline "main"}}Hi{{/inline}}{{/base}}';
  const { outline, partials } = plan({
    'x.hbs': caller,
    'main.hbs': '<p></p>',
    'layouts/base.hbs': '<p>{{> main}}</p>',
  });
  expect(outline).toEqual(['main en html', 'x en html']);
  expect(partials).toEqual({ base: 'layouts/base.hbs' });
});

test('each field and locale gets its own form of a partial', () => {
  const forms = { 'partials/bye.html': '', 'partials/bye.fr.html': '', 'partials/bye.txt': '' };
  const { texts, partials } = plan({ 'x.html': '{{> bye}}', 'x.txt': '{{> bye}}', ...forms });
  expect(texts).toEqual({ 'x html': '{{> bye}}', 'x text': '{{> bye-text}}' });
  expect(partials).toEqual({ bye: 'partials/bye.html partials/bye.fr.html', 'bye-text': 'partials/bye.txt' });
});

test('a message that prints {{{body}}} is no layout, and a whole page gets none', () => {
  const { texts } = plan({
    'comment.hbs': '<p>{{{body}}}</p>',
    'page.hbs': '<html></html>',
    'layout.hbs': '<html>{{{body}}}</html>',
  });
  expect(texts).toEqual({
    'comment html': '{{#> layout}}\n<p>{{{body}}}</p>{{/layout}}',
    'page html': '<html></html>',
  });
});

test.each([
  ['x.html', '{{#a}}{{b}}{{/a}} {{ c }} {{> d}}', 'mustache'],
  ['x.html', '{{#each a}}{{/each}}', 'handlebars'],
  ['x.txt', '{{money a}}', 'handlebars'],
  ['x.hbs', '{{a}}', 'handlebars'],
  ['x.mustache', '{{a}}', 'mustache'],
])('%s with %s is %s', (file, text, syntax) => {
  expect(plan({ [file]: text }).templates[0]?.syntax).toBe(syntax);
});

test.each(['FullHtmlLayout', 'full_html_layout', 'HTMLFullLayout', 'FullLayout'])(
  '{{#> %s}} finds its layout',
  (name) => {
    const layouts = { 'layouts/Full.html.hbs': '', 'layouts/Full.text.hbs': '', 'layouts/FullNew.html.hbs': '' };
    const { partials, notes } = plan({ 'x.html.hbs': `{{#>${name}}}Hi{{/${name}}}`, ...layouts });
    expect(partials[name]).toBe('layouts/Full.html.hbs');
    expect(notes).toBe('');
  },
);

test('a block whose partial is missing is reported, since the build lets it pass', () => {
  const { notes, templates } = plan({
    'x.text.hbs': '{{#>FullTextLayout}}Hi{{/FullTextLayout}}',
    'layouts/Full.html.hbs': '',
  });
  expect(notes).toContain('x.text.hbs: No file was found for {{#> FullTextLayout}}');
  expect(templates[0]?.lacksPartial).toBe(true);
});

test('a file that takes a block is no message, wherever it lies', () => {
  expect(plan({ 'x.hbs': '<p></p>', 'Frame.hbs': '<p>{{> @partial-block}}</p>' }).outline).toEqual(['x en html']);
});

test('a Mustache partial may have a space in its name, where Handlebars has an argument', () => {
  const files = { 'partials/order row.html': '', 'partials/order.html': '' };
  const { texts, partials } = plan({
    'a.mustache': '<p>{{> order row }}</p>',
    'b.hbs': '<p>{{> order row}}</p>',
    ...files,
  });
  expect(texts).toEqual({ 'a html': '<p>{{> order-row }}</p>', 'b html': '<p>{{> order row}}</p>' });
  expect(partials).toEqual({ 'order-row': 'partials/order row.html', order: 'partials/order.html' });
});

test('a line above a comment of dashes is the subject, unless it is markup', () => {
  const rule = '\n<!---------------->\n';
  expect(plan({ 'a.html': `Hi {{name}}${rule}<p>A</p>`, 'b.html': `<body>${rule}B` }).texts).toEqual({
    'a subject': 'Hi {{name}}',
    'a html': '<p>A</p>',
    'b html': `<body>${rule}B`,
  });
});

test('MJML is noticed in a partial', () => {
  expect(plan({ 'x.hbs': '{{> top}}', 'partials/top.hbs': '<mjml>' }).notes).toContain('top.hbs: It is MJML');
});

test("a layout's slot with a default is no missing partial, but the layout around it is", () => {
  const { notes } = plan({
    'x.html': '{{#> card}}Hi{{/card}}',
    'layouts/card.html': '{{#> frame}}{{> @partial-block}}{{#> foot}}Bye{{/foot}}{{/frame}}',
  });
  expect(notes).toContain('{{#> frame}}');
  expect(notes).not.toContain('foot');
});
