/** Core, bundled for the browser, on a page whose content security policy forbids eval. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, openPage } from './browser.js';

const { buildSync } = createRequire(new URL('../packages/bench/package.json', import.meta.url))('esbuild');
const resolveDir = fileURLToPath(new URL('../packages/core/src', import.meta.url));

const RENDER = `
import { BarbershopBuilder, compile, defineDocument, defineDocumentData, defineDocumentTemplate, field, t } from './index.ts';

const Receipt = defineDocumentData('receipt', { sender: t.string(), amount: t.money(), at: t.instant(), n: t.integer() });
const Note = defineDocument('note', { sms: field.sms(), html: field.html() });
const fields = {
  sms: '{{amount.casual}} arrives {{at.casual}} in {{#n.one}}one part{{/n.one}}{{#n.other}}{{n}} parts{{/n.other}}.',
  html: '<a href="/u?name={{sender}}">{{sender | uppercase}}</a>',
};
const barber = new BarbershopBuilder()
  .installDocument(Note)
  .installDocumentTemplate(defineDocumentTemplate({ source: Receipt, targets: [Note], locale: 'en-US', fields }))
  .build()
  .getBarber(Receipt, Note);
const data = { sender: 'Al & Bo', amount: { value: '50.00', currency: 'USD' }, at: '2027-05-15T19:00:00Z', n: 2 };
const options = { timeZone: 'America/New_York', now: '2027-05-14T12:00:00Z' };
console.log(JSON.stringify({ ...barber.render(data, 'fr, en;q=0.8', options), untyped: compile('Hi {{sender}}')(data) }));
`;

// The policy reports even an attempt that is caught. Reports come in order, so core's would precede the test's own.
const LISTEN = `addEventListener('securitypolicyviolation', ({ blockedURI, sourceFile }) => {
  if (blockedURI === 'eval') console.log('eval in', new URL(sourceFile).pathname);
});`;
const TRY_EVAL = "try { new Function(''); } catch (error) { console.log(error.name); }";

async function serve(files) {
  const server = createServer(({ url }, response) => {
    response.setHeader('content-security-policy', "default-src 'none'; script-src 'self'");
    response.setHeader('content-type', `text/${url === '/' ? 'html' : 'javascript'}; charset=utf-8`);
    response.end(files[url]);
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

describeInBrowser('core in a browser', (chromium) => {
  it('renders without an attempt at eval, under a policy that stops one', async () => {
    const stdin = { contents: RENDER, resolveDir };
    const [bundle] = buildSync({ stdin, bundle: true, platform: 'browser', minify: true, write: false }).outputFiles;
    const url = await serve({
      '/': '<!doctype html><script src="/listen.js"></script><script src="/core.js"></script><script src="/eval.js"></script>',
      '/listen.js': LISTEN,
      '/core.js': bundle.text,
      '/eval.js': TRY_EVAL,
    });

    const page = await openPage(chromium);
    const logged = [];
    page.on('console', (message) => message.type() === 'log' && logged.push(message.text()));
    page.on('pageerror', (error) => logged.push(error.message));
    await page.goto(url);

    const rendered = {
      sms: '$50 arrives tomorrow at 3pm in 2 parts.',
      html: '<a href="/u?name=Al%20%26%20Bo">AL &amp; BO</a>',
      untyped: 'Hi Al &amp; Bo',
    };
    await expect.poll(() => logged).toEqual([JSON.stringify(rendered), 'EvalError', 'eval in /eval.js']);
  });
});
