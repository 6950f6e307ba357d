/**
 * Follows docs/tutorial.md block by block, as its reader would. It fetches nothing: an install links the workspace's
 * copy of each package, and smtp-server stands in for MailDev. Servers take free ports.
 */
import { exec } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, it, onTestFinished } from 'vitest';
import { environment, scratch } from './barber.js';
import { startPreview } from './preview-server.js';

const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

function install(project, argument) {
  const [, ours, version] = /^barbershop-(\w+)-(.+)\.tgz$/.exec(basename(argument)) ?? [];
  const holder = argument === '@types/node' ? 'node_modules' : 'packages/cli/node_modules';
  const folder = realpathSync(inRepository(ours ? `packages/${ours}` : `${holder}/${argument}`));
  const { name, bin = {}, ...manifest } = manifestOf(folder);
  if (ours) expect(version, argument).toBe(manifest.version);
  link(folder, join(project, 'node_modules', name));
  for (const [command, file] of Object.entries(typeof bin === 'string' ? { [name]: bin } : bin)) {
    link(join(folder, file), join(project, 'node_modules/.bin', command));
  }
}

/** Does not block, since the mail server needs this thread. `npx` may only run what the project has installed. */
function shell(cwd, line) {
  const command = line.replace(/^npx /, 'node node_modules/.bin/');
  return new Promise((resolve) => {
    exec(command, { cwd, shell: 'bash', env: environment() }, (error, stdout, stderr) =>
      resolve({ line, hasFailed: error !== null, stdout, stderr }),
    );
  });
}

async function startMailServer() {
  const inbox = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onData: (stream, _, done) => simpleParser(stream).then((mail) => done(void inbox.push(mail)), done),
  });
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  const socket = server.listen(0, '127.0.0.1');
  await once(socket, 'listening');
  return { inbox, port: socket.address().port };
}

it('leads from an empty folder to two sent emails', async () => {
  const project = scratch();
  const { inbox, port } = await startMailServer();
  const page = readFileSync(inRepository('docs/tutorial.md'), 'utf8').replace(/\b1025\b/g, port);
  const results = [];
  let previewed = '';
  let lastFile = '';

  async function run(line) {
    if (line.startsWith('npm install ')) {
      const { stdout } = await shell(project, line.replace(/^npm install (--save-dev )?/, 'echo '));
      for (const argument of stdout.trim().split(' ')) install(project, argument);
    } else if (line.startsWith('npx --yes maildev')) {
      expect(line).toContain(`--ip 127.0.0.1 --smtp ${port} --web-ip 127.0.0.1`);
    } else if (line === 'npx barber preview') {
      const { json } = await startPreview(project);
      previewed = JSON.stringify(await json('/api/render', { token: 'order', locales: ['en-US', 'de'] }));
    } else {
      results.push(await shell(project, line));
    }
  }

  for (const [, language, code, from, to] of page.matchAll(/^```(\w+)\n(.*?)^```|^Change `(\w+)` to `(\w+)`/gms)) {
    if (from) {
      writeFileSync(lastFile, readFileSync(lastFile, 'utf8').replace(from, to));
    } else if (language === 'sh') {
      for (const line of code.trim().split('\n')) await run(line);
    } else if (language === 'text') {
      expect(results.at(-1).stdout).toContain(code.trim());
    } else {
      lastFile = join(project, /^(?:\/\/|#) (\S+)\n/.exec(code)[1]);
      writeFileSync(lastFile, code);
    }
  }

  expect(results.filter(({ hasFailed }) => hasFailed)).toMatchObject([
    { line: 'npx barber check --strict', stdout: expect.stringContaining('"nmae"') },
  ]);
  expect(results.find(({ line }) => line.includes('--test')).stdout).toMatch(/pass 1$/m);
  expect(previewed).toMatch(/Thanks, Kim.*Danke, Kim/);
  expect(inbox).toMatchObject([
    { subject: 'Thanks, Kim', text: expect.stringMatching(/May 15, 2030 at 4:30\spm.*Brioche \| €5\.50/s) },
    { subject: 'Danke, Kim', text: expect.stringMatching(/15\. Mai 2030 um 16:30.*Bestellung ansehen/s) },
  ]);
  for (const { html } of inbox) expect(html).toMatch(/Corner Bakery.*#b4451f/s);

  const tsc = inRepository('node_modules/typescript/bin/tsc');
  const compile = `node "${tsc}" --noEmit --strict --skipLibCheck --module nodenext --types node src/*.ts`;
  expect(await shell(project, compile)).toMatchObject({ hasFailed: false, stdout: '' });
});
