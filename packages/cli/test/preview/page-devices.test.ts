import { expect, it } from 'vitest';
import { yaml } from '../translate-project.js';
import { card, choose, describePage, press, text, texts } from './browse.js';
import { config, FILES, letter, pager } from './page-project.js';

const WELCOME = 'templates/welcome/v1/en.yaml';
const withDocument = (document, head = '') =>
  head +
  config()
    .replace('.installTheme(', `.installDocument(${document}).installTheme(`)
    .replace("brand: 'Sun'", "brand: 'Sun', company: 'Fernway'");

describePage('messages as a device shows them', (open) => {
  it('shows the preheader in the inbox line, or else the first words', async () => {
    const hidden = `<div style="display:none">Your seat is ready${'&#847;&zwnj;&nbsp; '.repeat(30)}</div>`;
    const { page } = await open('message=welcome', {
      ...FILES,
      [WELCOME]: letter('Hello', `<title>No</title><style>p{margin:0}</style>${hidden}<p>Dear {{name}}</p>`),
    });
    await texts(page.locator('.snippet')).toEqual(['Your seat is ready', 'أهلا Sandy']);
  });

  it('applies an email’s own dark rules, whatever the system and the page prefer', async () => {
    const rule = (scheme, color) => `@media (prefers-color-scheme: ${scheme}) { p { color: ${color} } }`;
    const html = `<style>${rule('dark', '#00f')} ${rule('light', '#f00')}</style><p>{{name}}</p>`;
    const { page } = await open('message=welcome&locales=en', { ...FILES, [WELCOME]: letter('Hi', html) });
    const paragraph = page.frameLocator('iframe').locator('p');
    const color = () => expect.poll(() => paragraph.evaluate((p) => getComputedStyle(p).color).catch(String));
    await press(page, 'Dark mode');
    await color().toBe('rgb(0, 0, 255)');
    await page.emulateMedia({ colorScheme: 'dark' });
    await choose(page, 'Dark');
    await press(page, 'Dark mode');
    await color().toBe('rgb(255, 0, 0)');
  });

  it('fits a frame to its content, and shows one locale at full size', async () => {
    const tall = (height) =>
      letter('Hi', `<style>html,body{height:100%;margin:0}</style><div style="height:${height}px">{{name}}</div>`);
    const { page, save } = await open('message=welcome&locales=en,ar,de', { ...FILES, [WELCOME]: tall(3000) });
    const frame = card(page, 'letter en').locator('iframe');
    const height = () => expect.poll(async () => (await frame.boundingBox())?.height);
    await height().toBeLessThan(2000);
    await card(page, 'letter en').getByRole('button', { name: 'Full size' }).click();
    await height().toBeCloseTo(3000, -1);
    expect(await page.getByRole('article').count()).toBe(1);
    save({ [WELCOME]: tall(100) });
    await height().toBeCloseTo(100, -1);
    await press(page, 'Full size');
    await expect.poll(() => page.getByRole('article').count()).toBe(3);
  });

  it('lets an email ask nothing of the preview’s server', async () => {
    const html =
      '<img src="/static/pole.svg?mail" alt=""><link rel="stylesheet" href="/static/base.css?mail"><p>{{name}}</p>';
    const { page, save } = await open('message=welcome&locales=en');
    const answered = [];
    page.on('response', (response) => response.url().endsWith('?mail') && answered.push(response.url()));
    save({ [WELCOME]: letter('Hi', html) });
    const image = page.frameLocator('iframe').locator('img');
    await expect.poll(() => image.evaluate((img) => [document.readyState, img.naturalWidth])).toEqual(['complete', 0]);
    expect(answered).toEqual([]);
  });

  it('shows push on a lock screen, and says when it is cut off', async () => {
    const { page } = await open('message=welcome&locales=en&editor=true&now=2030-05-17T14:30:00Z&zone=Asia/Tokyo', {
      'barber.config.mjs': withDocument(
        "defineDocument('ping', { title: field.header(), body: field.plaintext(), link: field.url() })",
      ),
      [WELCOME]: yaml('ping', { title: 'Welcome', body: 'Hi {{name}}', link: 'https://example.com/' }),
    });
    await texts(page.locator('.locked p')).toEqual(['Friday, May 17', '11:30', 'Welcome', 'Hi Sandy']);
    await texts(page.locator('.under')).toEqual(['linkhttps://example.com/']);
    await page.getByLabel('Sample data').fill(JSON.stringify({ name: 'long '.repeat(80) }));
    await text(page.locator('.under')).toContain('Cut off');
    await choose(page, 'Text');
    await texts(page.locator('.card dt')).toEqual(['title', 'body', 'link']);
  });

  it('marks an SMS only where a few characters are to blame', async () => {
    const { page } = await open('message=parcel&locales=ar,ja,pl', {
      ...FILES,
      'templates/parcel/v2/ar.yaml': pager('طردك مع {{courier}} https://example.com/track/your/parcel/today'),
      'templates/parcel/v2/ja.yaml': pager('{{name}}様、本日お届けします。'),
      'templates/parcel/v2/pl.yaml': pager('{{name}}, paczka będzie dziś'),
    });
    await texts(page.locator('mark')).toEqual(['ę', 'ś']);
    await text(card(page, 'pager ar')).toMatch(/UCS-2.*lacks this alphabet/);
  });

  it('shows and compares what the template of an email document writes', async () => {
    const mail = (preheader, word) => yaml('mail', { subject: 'Hi', preheader, markdown: `${word} {{name}}` });
    const { page } = await open('message=welcome&locales=en&theme=night', {
      'barber.config.mjs': withDocument("defineEmail('mail')", "import { defineEmail } from '@barbershop/email';"),
      [WELCOME]: mail('Soon', 'Hello'),
      'templates/welcome/v2/en.yaml': mail('Today', 'Welcome'),
    });
    await text(page.locator('.inbox p, .inbox .prose')).toMatch(/^Fernway\nHi\nToday$/);
    await choose(page, 'Text');
    await text(page.locator('.pane')).toMatch(/derived.*Welcome Sandy/);
    await choose(page, 'Template');
    await texts(page.locator('dt')).toEqual(['subject', 'preheader', 'markdown', 'text']);
    await texts(page.locator('dd pre')).toEqual(['Hi', 'Today', 'Welcome {{name}}']);
    await press(page, 'Compare versions');
    await texts(page.locator('del')).toEqual(['Soon', 'Hello']);
    await texts(page.locator('ins')).toEqual(['Today', 'Welcome']);
    await choose(page, 'Preview');
    await texts(card(page, 'mail v2').locator('dt')).toEqual(['subjectunchanged', 'html', 'textderived']);
  });
});
