import axe from 'axe-core';
import { expect, it } from 'vitest';
import { describeInBrowser, openPage } from '../../../test/browser.js';
import { emailTheme } from '../src/index.js';
import { HOUSE, samplesUnder } from './theme-samples.js';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const withoutSheets = (html) => html.replace(/<style.*?<\/style>/gs, '');

describeInBrowser('emailTheme', (chromium) => {
  it.each([
    ['light', '#ffd700', (html) => html],
    ['dark', '#1d4a38', (html) => html],
    ['light', '#00a862', withoutSheets],
  ])('passes axe and fits a phone: %s, %s', async (colorScheme, brand, change) => {
    const page = await openPage(chromium);
    await page.setViewportSize({ width: 320, height: 900 });
    await page.emulateMedia({ colorScheme });
    await page.evaluate(axe.source);
    for (const { kind, locale, html } of samplesUnder(emailTheme({ ...HOUSE, brand }))) {
      await page.setContent(change(html));
      const found = await page.evaluate(async (runOnly) => {
        const { violations, passes } = await window.axe.run({ runOnly });
        return {
          violations: violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
          sawContrast: passes.some(({ id }) => id === 'color-contrast'),
          width: document.documentElement.scrollWidth,
        };
      }, WCAG);
      expect(found, `${kind} ${locale}`).toEqual({ violations: [], sawContrast: true, width: 320 });
    }
  });
});
