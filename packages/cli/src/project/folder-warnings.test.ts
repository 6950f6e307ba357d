import { expect, it } from 'vitest';
import { barber, scratch } from '../../test/barber.js';

const config = (more) => `import { fileURLToPath } from 'node:url';
import { BarbershopBuilder, defineDocument, defineDocumentData, field } from '@barbershop/core';
import { loadTemplateFolder } from '@barbershop/store';
export default {
  builder: new BarbershopBuilder().installDocument(defineDocument('sms', { body: field.sms() }))
    .installDocumentData(defineDocumentData('hi', {}))${more},
  templates: './templates',
};`;

it.each([
  ['', 0],
  [".installTemplateRecords(loadTemplateFolder(fileURLToPath(new URL('./templates', import.meta.url))))", 0],
  ['.setWarningsAsErrors()', 0],
  [".setWarningsAsErrors('all')", 1],
])("check shows a file's warning once, with a builder that ends in %j", (more, status) => {
  const cwd = scratch({
    'barber.config.ts': config(more),
    'templates/hi/v1/en.yaml': 'targets: [sms]\nfields:\n  body: &more for you\n',
  });
  const result = barber(cwd, ['check', '--json']);
  expect(JSON.parse(result.stdout).diagnostics).toMatchObject([{ code: 'syntax', line: 3 }]);
  expect(result.status).toBe(status);
  expect(barber(cwd, ['check', '--strict']).status).toBe(1);
});
