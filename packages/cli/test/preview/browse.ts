/** One browser for a file of tests, and for each test a project, the built command and a window. */
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { describeInBrowser } from '../../../../test/browser.js';
import { scratch, writeFiles } from '../barber.js';
import { startPreview } from '../preview-server.js';
import { FILES } from './page-project.js';

export function describePage(name, define) {
  describeInBrowser(name, (executablePath) => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath });
    });
    afterAll(() => browser?.close());

    /** A window of its own. An uncaught error, or a request to another server, fails the test. */
    async function visit(address) {
      const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
      const page = await context.newPage();
      const mishaps = [];
      page.on('pageerror', (error) => mishaps.push(error.message));
      page.on('request', (request) => request.url().startsWith(new URL(address).origin) || mishaps.push(request.url()));
      onTestFinished(async () => {
        await context.close();
        expect(mishaps).toEqual([]);
      });
      await page.goto(address);
      return page;
    }

    define(async (fragment = '', files = FILES) => {
      const folder = scratch(files);
      const server = await startPreview(folder);
      const page = await visit(`${server.url}#${fragment}`);
      return { page, folder, server, visit, save: (changed) => writeFiles(folder, changed) };
    });
  });
}

export const card = (page, name) => page.getByRole('article', { name, exact: true });
export const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();
export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const texts = (locator) => expect.poll(() => locator.allTextContents());
export const text = (locator) => expect.poll(async () => (await locator.allTextContents()).join('\n'));
