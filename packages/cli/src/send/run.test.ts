import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, it, onTestFinished } from 'vitest';
import { BIN, barber, environment, scratch } from '../../test/barber.js';
import { serverOf } from './server.js';

const EMAIL = new URL('../../../email/dist/index.js', import.meta.url).pathname;
const PROJECT = {
  'barber.config.ts': `import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '@barbershop/core';
export default {
  builder: new BarbershopBuilder().setDefaultLocale('en')
    .installDocument(defineDocument('email', { subject: field.header(), html: field.html(), text: field.plaintext() }))
    .installDocument(defineDocument('sms', { body: field.sms() }))
    .installDocumentData(defineDocumentData('hi', { name: t.string() })),
  templates: './templates',
  images: './images',
  samples: { hi: { first: { name: 'Zoë' } } },
};`,
  'templates/hi/v1/en.yaml': `targets: [email, sms]
fields:
  subject: ご注文 {{name}}
  html: <p>Hi {{name}}</p><img src="cid:logo.png" alt=""><img src="cid:logo.png" alt="">
  text: "Hi {{name}}\\n.\\nBye"
  body: Hi {{name}}
`,
  'images/logo.png': 'logo',
  'images/unused.png': 'unused',
};
const PEOPLE = ['--to', '山田 太郎 <taro@example.com>', '--from', '"Café, Inc." <shop@example.com>'];

async function listening(socket) {
  await once(socket, 'listening');
  return `127.0.0.1:${socket.address().port}`;
}

async function smtp(options = {}) {
  const inbox = [];
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    logger: false,
    onData: (stream, _, done) =>
      simpleParser(stream, { keepCidLinks: true }).then((mail) => done(void inbox.push(mail)), done),
    ...options,
  }).on('error', () => {});
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  return { inbox, at: await listening(server.listen(0, '127.0.0.1')) };
}

/** In a process, since the server needs this thread. */
function send(url, more = [], files = PROJECT) {
  const args = [BIN, 'send', 'hi', 'email', ...PEOPLE, '--smtp', url, ...more];
  const cwd = scratch(files);
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, env: environment() }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

const summary = ({ subject, from, to, html, text, attachments }) => ({
  subject,
  people: [...from.value, ...to.value],
  html: html.trim(),
  text: text.trim(),
  images: attachments.map((each) => [each.cid, each.contentType, each.contentDisposition, `${each.content}`]),
});

it('logs in and delivers the email that --eml prints', async () => {
  const { inbox, at } = await smtp({
    authOptional: false,
    onAuth: ({ username, password }, _, done) => done(null, password === 'p/ä@ss' ? { user: username } : {}),
  });
  expect(await send(`smtp://me:p%2F%C3%A4%40ss@${at}`)).toMatchObject({ status: 0, stderr: '' });
  const expected = {
    subject: 'ご注文 Zoë',
    people: [
      { name: 'Café, Inc.', address: 'shop@example.com' },
      { name: '山田 太郎', address: 'taro@example.com' },
    ],
    html: '<p>Hi Zoë</p><img src="cid:logo.png" alt=""><img src="cid:logo.png" alt="">',
    text: 'Hi Zoë\n.\nBye',
    images: [['logo.png', 'image/png', 'inline', 'logo']],
  };
  expect(inbox.map(summary)).toEqual([expected]);
  const { stdout } = barber(scratch(PROJECT), ['render', 'hi', 'email', '--eml', ...PEOPLE]);
  expect(summary(await simpleParser(stdout, { keepCidLinks: true }))).toEqual(expected);
});

it('prints an email of defineEmail', async () => {
  const config = PROJECT['barber.config.ts'].replace(/defineDocument\('email'.*/, "defineEmail('email'))");
  const files = { ...PROJECT, 'barber.config.ts': `import { defineEmail } from '${EMAIL}';\n${config}` };
  const mail = await simpleParser(barber(scratch(files), ['render', 'hi', 'email', '--eml']).stdout);
  expect([mail.subject, mail.attachments.length]).toEqual(['ご注文 Zoë', 1]);
});

it.each([
  ['refused the login: 535 Not ***', { onAuth: ({ password }, _, done) => done(new Error(`Not ${password}`)) }],
  ['self-signed certificate|certificate has expired', { disabledCommands: [] }],
  ['does not speak TLS from the start', {}, 'smtps'],
])('says "%s", and not the password', async (cause, options, scheme = 'smtp') => {
  const { inbox, at } = await smtp(options);
  const { status, stdout, stderr } = await send(`${scheme}://me:hunter2@${at}`);
  expect([status, stdout, inbox]).toEqual([1, '', []]);
  expect(stderr).toMatch(new RegExp(cause.replaceAll('*', '\\*')));
  expect(stderr).not.toContain('hunter2');
});

it('fails if one recipient is refused, and says who got it', async () => {
  const { at } = await smtp({
    onRcptTo: ({ address }, _, done) => done(address.startsWith('gone') ? new Error('No such user') : null),
  });
  expect(await send(`smtp://${at}`, ['--to', 'gone@example.com'])).toEqual({
    status: 1,
    stdout: expect.stringContaining('Sent to taro@example.com through'),
    stderr: `error: ${at} refused the recipient gone@example.com: 550 No such user\n`,
  });
});

it('gives up on a silent server, and on a closed port', async () => {
  const silent = createServer().listen(0, '127.0.0.1');
  const at = await listening(silent);
  const { stderr } = await send(`smtp://${at}?greetingTimeout=50`);
  silent.close();
  expect(stderr).toContain(`${at} timed out`);
  expect((await send(`smtp://${at}`)).stderr).toContain(`${at} refused the connection`);
});

it.each([
  ['render hi sms --eml', '"sms" is not an email'],
  ['render hi email --eml --to nobody', 'Expected --to to be'],
  ['render hi email --to a@example.com', 'add --eml'],
  ['send hi email --to a@example.com --from b@example.com', '--smtp'],
])('barber %s is a wrong call', (line, advice) => {
  const result = barber(scratch(PROJECT), line.split(' '));
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(advice) });
});

it.each([
  '',
  'host:25',
  'http://host',
  'smtp://me:12/hunter2@host',
  'smtp://me:1?hunter2@host',
  'smtp://host?debug=true',
])('refuses the URL "%s" without quoting it', (url) => expect(() => serverOf(url)).toThrow(/^(?!.*hunter2).*--smtp/));

it('needs TLS for a login to another machine', () => {
  const urls = [
    'smtp://a:b@mail.test',
    'smtp://a:b@mail.test?requireTLS=false',
    'smtp://a:b@[::1]',
    'smtp://mail.test',
  ];
  expect(urls.map((url) => serverOf(url).requireTLS)).toEqual([true, false, false, false]);
});

it('has no email with a missing image, of which check warns', () => {
  const { 'images/logo.png': logo, ...rest } = PROJECT;
  const folder = scratch({ ...rest, 'images/logos.png': logo });
  const said = expect.stringMatching(/"cid:logo.png" is not in the images folder.*logos\.png/s);
  expect(barber(folder, ['render', 'hi', 'email', '--eml'])).toEqual({ status: 1, stdout: '', stderr: said });
  const { diagnostics } = JSON.parse(barber(folder, ['check', '--json']).stdout);
  expect(diagnostics).toMatchObject([{ code: 'missing-image', severity: 'warning', field: 'html' }]);
});
