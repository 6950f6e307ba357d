import { expect, test } from 'vitest';
import { scratch, writeFiles } from '../../../test/barber.js';
import { eventually, startPreview } from '../../../test/preview-server.js';

test('shows cid: images, and follows their folder', async () => {
  const folder = scratch({
    'barber.config.ts': `import { BarbershopBuilder, defineDocument, defineDocumentData, field } from '@barbershop/core';
const builder = new BarbershopBuilder()
  .installDocument(defineDocument('page', { html: field.html() }))
  .installDocumentData(defineDocumentData('receipt', {}));
export default { builder, templates: './templates', images: './images' };`,
    'templates/receipt/v1/en-US.yaml': 'targets: [page]\nfields:\n  html: <img src="cid:logo.png">\n',
  });
  const { json, render } = await startPreview(folder);
  const warnings = async () => (await json('/api/overview')).messages[0].warnings;
  expect(await warnings()).toBe(1);
  writeFiles(folder, { 'images/logo.png': 'x' });
  await eventually(async () => expect(await warnings()).toBe(0));
  expect((await render()).fields).toMatchObject([
    { text: '<img src="cid:logo.png">', withImages: '<img src="data:image/png;base64,eA==">' },
  ]);
});
