/** Tests in a browser need a Chromium that is already installed. None is downloaded. */
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { describe, it, onTestFinished } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** Defines tests on the browser's path. Without one they skip, saying so, or fail where one is required. */
export function describeInBrowser(name: string, define: (chromium: string) => void): void {
  const { CHROMIUM_PATH, PATH = '', BARBERSHOP_REQUIRE_BROWSER } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => NAMES.map((each) => join(folder, each)));
  const found = (CHROMIUM_PATH ? [CHROMIUM_PATH] : onPath).find((path) => existsAsFile(path));
  describe(name, () => {
    if (found) return define(found);
    it('needs a browser', ({ skip }) => {
      const reason = CHROMIUM_PATH
        ? `CHROMIUM_PATH names ${CHROMIUM_PATH}, which is no file`
        : 'there is no Chromium on PATH, and CHROMIUM_PATH is not set';
      if (BARBERSHOP_REQUIRE_BROWSER === '1') throw new Error(`A browser is required, but ${reason}`);
      console.warn(`Skipped "${name}": ${reason}`);
      skip(reason);
    });
  });
}

/** A page in a browser of its own, which closes when the test ends. */
export async function openPage(executablePath: string) {
  const { chromium } = createRequire(new URL('../packages/cli/package.json', import.meta.url))('playwright-core');
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  return browser.newPage();
}

function existsAsFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
