import { expect, it } from 'vitest';
import { card, choose, describePage, press, text, texts } from './browse.js';
import { FILES, letter, pager } from './page-project.js';

describePage('documents on the preview page', (open) => {
  it('shows an email in each locale and direction, as HTML at two widths, text, source and template', async () => {
    const { page } = await open('message=welcome');
    await texts(page.locator('.prose')).toEqual(['Hello Sandy', 'مرحبا Sandy']);
    const direction = (element) => getComputedStyle(element).direction;
    expect(await card(page, 'letter ar').locator('.prose').evaluate(direction)).toBe('rtl');
    expect(await card(page, 'letter ar').frameLocator('iframe').locator('h1').evaluate(direction)).toBe('rtl');

    await press(page, 'en-XA');
    await text(card(page, 'letter en-XA').locator('.prose')).toMatch(/^\[.*Sandy.*\]$/);
    const english = card(page, 'letter en');
    const width = () =>
      english
        .frameLocator('iframe')
        .locator('body')
        .evaluate(() => innerWidth);
    await expect.poll(width).toBe(640);
    const drawn = async (locator) => (await locator.boundingBox()).width;
    await expect.poll(async () => (await drawn(english)) - (await drawn(english.locator('iframe')))).toBeGreaterThan(0);
    await choose(page, 'Phone width');
    await expect.poll(width).toBe(375);

    await choose(page, 'Text');
    await texts(english.locator('.pane .prose')).toEqual(['Welcome\n\nDear Sandy']);
    await choose(page, 'Source');
    await texts(english.locator('pre')).toEqual(['<h1>Welcome</h1><p>Dear Sandy</p>']);
    await choose(page, 'Template');
    await text(english).toContain('<p>Dear {{name}}</p>');
  });

  it('weighs an email against the size at which Gmail clips', async () => {
    const files = { ...FILES, 'templates/welcome/v1/en.yaml': letter('Hi', `<p>${'{{name}} '.repeat(103)}</p>`) };
    const { page } = await open('message=welcome&locales=en&editor=true', files);
    await texts(page.locator('.size')).toEqual(['0.6 KB of Gmail’s 102 KB']);
    await page.getByLabel('Sample data').fill(JSON.stringify({ name: 'x'.repeat(999) }));
    await texts(page.locator('.size')).toEqual(['103.0 KB of Gmail’s 102 KBGmail will clip it']);
  });

  it('marks what forces an SMS into UCS-2, and gives invisible characters a shape', async () => {
    const body = `It’s\u200b {{name}} ${'x'.repeat(70)}`;
    const { page } = await open('message=parcel', { ...FILES, 'templates/parcel/v2/en.yaml': pager(body) });
    await texts(page.locator('.texting > .row')).toEqual([
      'UCS-22 segmentsOver the limit of 1',
      'GSM-71 segmentLimit 1',
    ]);
    await texts(page.locator('mark')).toEqual(['’', '\u200b']);
    await texts(page.locator('.offenders li')).toEqual(['invisible U+200B', '’ U+2019']);
    expect((await page.locator('mark.invisible').boundingBox()).width).toBeGreaterThan(10);
  });

  it('labels the fields of any other document, whatever its name, and follows theme, zone and now', async () => {
    const { page } = await open('message=alert');
    await texts(page.locator('dt')).toEqual(['title', 'note']);
    await text(page.locator('dd')).toMatch(/^Sun\n4:30/);
    await page.getByLabel('Theme').selectOption('night');
    await page.getByLabel('Time zone').selectOption('Asia/Tokyo');
    await page.getByLabel('Now, in UTC').fill('2030-05-17T14:30');
    await text(page.locator('dd')).toMatch(/^Moon\n1:30.* in 2 hours$/);
    await press(page, 'Reset switches');
    await text(page.locator('dd')).toMatch(/^Sun\n4:30/);
  });

  it('falls back as fields are removed, and names each fault by its path', async () => {
    const { page } = await open('message=parcel&locales=en&editor=true');
    await text(page.locator('.why')).toContain('en v2');
    const data = page.getByLabel('Sample data');
    await data.fill('{"name": "Lee"}');
    await text(page.locator('.why.fallback')).toMatch(/^en v1.*courier/);
    await texts(page.locator('.bubble')).toEqual(['Lee, it comes today']);
    await texts(page.locator('.verdict .path')).toEqual(['courier']);

    await data.fill('{"name": ');
    await text(page.locator('.verdict')).toContain('JSON');
    await text(card(page, 'pager en')).toMatch(/Last good render.*Lee, it comes today/);
    await data.fill('{"name": [], "courier": "Al"}');
    await texts(page.locator('.verdict .error .path')).toEqual(['name']);
    await press(page, 'Undo edits');
    await texts(page.locator('.bubble')).toEqual(['Sandy, Jonas comes today']);
  });

  it('says so when a locale has no translation', async () => {
    const { page } = await open('message=parcel&locales=en');
    await page.getByLabel('Add a locale').fill('sv-SE');
    await page.keyboard.press('Enter');
    await text(card(page, 'pager sv-SE').locator('.why.fallback')).toMatch(/^en v2.*sv-SE/);
  });

  it('marks the differences of two versions', async () => {
    const { page } = await open('message=parcel&locales=en');
    await press(page, 'Compare versions');
    await texts(page.locator('del')).toEqual(['it']);
    await texts(page.locator('ins')).toEqual(['Jonas']);
    await choose(page, 'Template');
    await text(page.locator('ins')).toContain('courier');
  });

  it('treats markup in templates, data, diagnostics and links as text, and runs nothing in the frame', async () => {
    const markup = '<img id="planted" src="data:," onerror="document.title=1"><script>document.title=1</script>';
    const { page, save } = await open(`message=welcome&locales=en&editor=true`, {
      ...FILES,
      'templates/welcome/v1/en.yaml': letter(
        `${markup}{{name}}`,
        `${markup}<p>{{name}}</p><a href="/static/pole.svg">Go</a>`,
      ),
    });
    await page.getByLabel('Sample data').fill(JSON.stringify({ name: markup }));
    await texts(page.locator('.prose')).toEqual([markup + markup]);
    const frame = page.frameLocator('iframe');
    await texts(frame.locator('p')).toEqual([markup]);
    expect(await page.locator('iframe').getAttribute('sandbox')).toBe('allow-same-origin');
    await frame.getByText('Go').click();
    expect(await frame.locator('p').evaluate(() => document.title)).toBe('');
    // The blank tab that holds the window open, this one, and no popup.
    expect(page.context().pages()).toHaveLength(2);

    const planted = page.locator('#planted');
    for (const show of ['Text', 'Source', 'Template']) {
      await choose(page, show);
      await text(page.locator('.card')).toContain(markup);
      expect(await planted.count()).toBe(0);
    }
    save({ 'templates/welcome/v1/en.yaml': letter('<b id=planted>{{nope}}', 'x') });
    await text(page.locator('.problem pre')).toContain('<b id=planted>');
    expect(await planted.count()).toBe(0);
    await page.evaluate((message) => location.assign(`#${new URLSearchParams({ message })}`), markup);
    await text(page.locator('.empty')).toContain(markup);
    expect(await planted.count()).toBe(0);
  });
});
