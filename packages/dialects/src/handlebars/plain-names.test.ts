import { parseWithoutProcessing } from '@handlebars/parser';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readPlainNames } from './plain-names.js';

it('reads plain names as the parser does', () => {
  const scrap = fc.constantFrom(...'a a B _ - 1 . .a this this. true null else as if / ../ @'.split(' '), ' ', '\n');
  const contents = fc.sample(fc.array(scrap, { maxLength: 6 }), { seed: 9, numRuns: 3000 }).map((all) => all.join(''));
  const plain = contents.filter((content) => readPlainNames(content));
  expect(plain.length).toBeGreaterThan(200);
  for (const content of plain)
    expect(parseWithoutProcessing(`{{#_ ${content} }}{{/_}}`).body[0]).toMatchObject(readPlainNames(content));
});
