import { expect, it } from 'vitest';
import { startPreview } from '../preview-server.js';
import { card, describePage, text, texts } from './browse.js';
import { config, FILES, letter, pager } from './page-project.js';

describePage('the preview page as the project changes', (open) => {
  it('follows a saved template, and keeps the edits, the focus and the scroll', async () => {
    const long = (subject) => ({
      'templates/welcome/v1/en.yaml': letter(subject, `${subject}${'<p>Line</p>'.repeat(60)}`),
    });
    const { page, save } = await open('message=welcome&locales=en&editor=true', { ...FILES, ...long('One {{name}}') });
    const data = page.getByLabel('Sample data');
    await data.fill('{"name": "Lee"}');
    await page.keyboard.press('ArrowLeft');
    await texts(page.locator('.prose')).toEqual(['One Lee']);
    await expect.poll(async () => (await page.locator('.frame').boundingBox()).height).toBeGreaterThan(1000);
    await page.locator('.main-pane').evaluate((box) => box.scrollTo(0, 300));

    save(long('Two {{name}}'));
    await text(page.frameLocator('iframe').locator('body')).toContain('Two Lee');
    expect(await data.evaluate((area) => [area === document.activeElement, area.selectionStart])).toEqual([true, 14]);
    expect(await page.locator('.main-pane').evaluate((box) => box.scrollTop)).toBe(300);
  });

  it('shows a broken template or config over the last good render, until it is mended', async () => {
    const { page, save } = await open('message=parcel&locales=en');
    const bubble = page.locator('.bubble');
    await texts(bubble).toEqual(['Sandy, Jonas comes today']);
    save({ 'templates/parcel/v2/en.yaml': pager('{{curier}} comes') });
    await text(page.getByRole('alert')).toMatch(/v2\/en\.yaml:3:\d+.*\{\{curier\}\}.*\^/s);
    await text(card(page, 'pager en')).toMatch(/Last good render.*Sandy, Jonas comes today/);
    await page.getByRole('navigation').getByRole('img', { name: '1 error' }).waitFor();

    save({ 'templates/parcel/v2/en.yaml': pager('{{name}} waits') });
    await texts(bubble).toEqual(['Sandy waits']);
    save({ 'barber.config.mjs': 'export default {{' });
    await text(page.getByRole('alert')).toContain('barber.config.mjs');
    await texts(bubble).toEqual(['Sandy waits']);
    save({ 'barber.config.mjs': config('Robin') });
    await texts(bubble).toEqual(['Robin waits']);
    await texts(page.getByRole('alert')).toEqual([]);
  });

  it('says when the server is gone, and catches up when it is back', async () => {
    const { page, server, folder, save } = await open('message=parcel&locales=en');
    await texts(page.locator('.bubble')).toEqual(['Sandy, Jonas comes today']);
    server.child.kill();
    await server.exited;
    await text(page.getByRole('status')).toContain('The server is gone');
    await page.getByLabel('Sample', { exact: true }).selectOption('other');
    save({ 'templates/parcel/v2/en.yaml': pager('{{name}} is back') });
    await startPreview(folder, ['--port', server.port]);
    await texts(page.locator('.bubble')).toEqual(['Kim is back']);
    await text(page.getByRole('status')).toBe('');
    await texts(page.getByRole('alert')).toEqual([]);
  });

  it('drops an answer that a later one has overtaken', async () => {
    const { page } = await open('message=parcel&locales=en&editor=true');
    await texts(page.locator('.bubble')).toEqual(['Sandy, Jonas comes today']);
    await page.evaluate(() => {
      const plain = fetch;
      window.fetch = async (route, options) => {
        if (!options.body?.includes('Slow')) return plain(route, options);
        const content = await (await plain(route, { ...options, signal: null })).json();
        return {
          ok: true,
          json: () => new Promise((resolve) => Object.assign(window, { release: () => resolve(content) })),
        };
      };
    });
    await page.getByLabel('Sample data').fill('{"name": "Slow"}');
    await expect.poll(() => page.evaluate(() => 'release' in window)).toBe(true);
    await page.getByLabel('Sample data').fill('{"name": "Quick"}');
    await texts(page.locator('.bubble')).toEqual(['Quick, it comes today']);
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(drawn, window.release())));
    expect(await page.locator('.bubble').textContent()).toBe('Quick, it comes today');
  });
});
