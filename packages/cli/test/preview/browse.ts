/** One browser for a file of tests, and for each test a project, the built command and a tab. */
import { type Browser, type BrowserContext, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { describeInBrowser } from '../../../../test/browser.js';
import { scratch, writeFiles } from '../barber.js';
import { startPreview } from '../preview-server.js';
import { FILES } from './page-project.js';

export function describePage(name, define) {
  describeInBrowser(name, (executablePath) => {
    let browser: Browser;
    let shared: BrowserContext;
    const origins = new Set();
    const newWindow = () => browser.newContext({ viewport: { width: 1440, height: 900 } });
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath });
      // A window costs far more than a tab, so a blank tab holds one open.
      shared = await newWindow();
      await shared.newPage();
    });
    afterAll(() => browser?.close());

    /** An uncaught error, or a request to another server, fails the test. */
    async function openTab(context, address) {
      const page = await context.newPage();
      const mishaps = [];
      page.on('pageerror', (error) => mishaps.push(error.message));
      page.on('request', (request) => request.url().startsWith(new URL(address).origin) || mishaps.push(request.url()));
      onTestFinished(async () => {
        await page.close();
        expect(mishaps).toEqual([]);
      });
      await page.goto(address);
      return page;
    }

    /** Another window, which shares no storage with the first. */
    const visit = async (address) => openTab(await newWindow(), address);

    define(async (fragment = '', files = FILES) => {
      const folder = scratch(files);
      const server = await startPreview(folder);
      // Each server is an origin with storage of its own, unless its port comes round again.
      const context = origins.has(server.url) ? await newWindow() : shared;
      origins.add(server.url);
      const page = await openTab(context, `${server.url}#${fragment}`);
      return { page, folder, server, visit, save: (changed) => writeFiles(folder, changed) };
    });
  });
}

export const card = (page, name) => page.getByRole('article', { name, exact: true });
export const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();
export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const texts = (locator) => expect.poll(() => locator.allTextContents());
export const text = (locator) => expect.poll(async () => (await locator.allTextContents()).join('\n'));
