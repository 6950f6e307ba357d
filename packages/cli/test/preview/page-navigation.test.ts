import { expect, it } from 'vitest';
import { card, choose, describePage, press, text, texts } from './browse.js';
import { BARE, LARGE } from './page-project.js';

describePage('finding the way on the preview page', (open) => {
  it('names the state of each token in each locale, and opens a cell', async () => {
    const { page } = await open();
    await texts(page.getByRole('row', { name: /^parcel/ }).getByRole('cell')).toEqual([
      'translated',
      'missing',
      'stale',
    ]);
    await page.getByRole('link', { name: 'parcel in de: stale' }).click();
    await texts(card(page, 'pager de').locator('.bubble')).toEqual(['Sandy, es kommt heute']);
  });

  it('keeps the view in the URL, for another window and for back and forward', async () => {
    const { page, visit } = await open('message=parcel&locales=en');
    const bubble = page.locator('.bubble');
    await page.getByLabel('Sample', { exact: true }).selectOption('other');
    await page.getByLabel('Version', { exact: true }).selectOption('v1');
    await press(page, 'Edit data');
    await page.getByLabel('Sample data').fill('{"name": "First"}');
    await page.getByLabel('Sample data').fill('{"name": "Zoë & #1, +50%2C"}');
    const edited = ['Zoë & #1, +50%2C, it comes today'];
    await texts(bubble).toEqual(edited);
    await texts((await visit(page.url())).locator('.bubble')).toEqual(edited);

    await page.goBack();
    await texts(bubble).toEqual(['Kim, it comes today']);
    await page.goBack();
    await page.goBack();
    await texts(bubble).toEqual(['Kim, Ada comes today']);
    for (let step = 0; step < 3; step++) await page.goForward();
    await texts(bubble).toEqual(edited);
  });

  it('comes to no harm from a garbled URL', async () => {
    const { page, server } = await open();
    for (const [fragment, shown] of [
      ['%E0%A4%A&&==', 'Overview'],
      ['message=__proto__', 'No such message'],
      ['message=parcel&version=-1e9&compare=x&show=x&width=x&document=x&locales=,,', 'Sandy, Jonas comes today'],
      ['message=parcel&locales=constructor,!!', 'Not a locale'],
      ['message=parcel&zone=Mars', /error.*Mars/],
      ['message=parcel&theme=nope', /error.*nope/],
      ['message=parcel&sample=nope', /error.*nope/],
      ['message=parcel&now=soon', /error.*soon/],
      ['message=parcel&data=%7B%', 'JSON'],
      ['message=parcel&compare=99&version=0', 'Nothing was rendered'],
    ]) {
      await page.goto(`${server.url}#${fragment}`);
      await page.reload();
      await text(page.getByRole('main')).toMatch(shown);
    }
  });

  it('works by keyboard alone, with a name on every control', async () => {
    const { page } = await open();
    const keys = async (...names) => {
      for (const name of names) await page.keyboard.press(name);
    };
    await page.getByRole('table').waitFor();
    await keys('Tab', 'Enter', 'Tab', 'Tab', 'ArrowDown', 'ArrowRight');
    const focus = page.locator(':focus');
    expect(await focus.getAttribute('aria-label')).toBe('parcel in en: translated');
    expect(await focus.evaluate((link) => getComputedStyle(link).outlineStyle)).toBe('solid');

    await keys('/', 'r');
    await keys('c');
    await texts(page.locator('.entries li .name')).toEqual(['parcel']);
    await keys('Enter');
    await page.locator('.bubble').first().waitFor();
    await keys('Tab', 'Tab', 'Tab', 'Space', 'Tab', 'ArrowDown');
    await texts(card(page, 'pager en').locator('.bubble')).toEqual(['Kim, Ada comes today']);
    const outline = await page.locator('body').ariaSnapshot();
    expect(outline).toContain('textbox "Sample data"');
    expect(outline).not.toMatch(/- (button|link|radio|combobox|textbox|searchbox)(?! ")/);
  });

  it('follows the system’s appearance until told otherwise, and fits a narrow window', async () => {
    const { page } = await open('message=welcome');
    const isDark = () => page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)) < 99);
    await expect.poll(isDark).toBe(false);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(isDark).toBe(true);
    await choose(page, 'Light');
    await page.reload();
    await expect.poll(isDark).toBe(false);

    await page.setViewportSize({ width: 360, height: 700 });
    await card(page, 'letter ar').waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await press(page, 'Messages');
    await page.getByRole('link', { name: /^parcel/ }).click();
    await card(page, 'pager en').waitFor();
    await page.getByRole('searchbox').waitFor({ state: 'hidden' });
    await page.keyboard.press('/');
    await page.locator('[type=search]:focus').waitFor();
  });

  it('tells an empty project how to begin', async () => {
    const { page } = await open('', BARE);
    await text(page.getByRole('main')).toContain('No messages yet');
  });

  it('lists a thousand messages, draws the overview a page at a time, and finds the last', async () => {
    const { page } = await open('', LARGE);
    await expect.poll(() => page.locator('.entries li').count()).toBe(1000);
    expect(await page.locator('tbody tr').count()).toBe(100);
    await page.getByText('Show more').click();
    await expect.poll(() => page.locator('tbody tr').count()).toBe(200);
    await page.locator('[type=search]').fill('1999');
    await page.keyboard.press('Enter');
    await texts(page.locator('.bubble')).toEqual(['Text 999']);
  });
});
