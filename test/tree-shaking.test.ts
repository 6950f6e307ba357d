import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const { buildSync } = createRequire(new URL('../packages/bench/package.json', import.meta.url))('esbuild');
const resolveDir = fileURLToPath(new URL('../packages/core/src', import.meta.url));

/** The files that leave some code in a bundle of these exports. */
function filesOf(names) {
  const { metafile } = buildSync({
    stdin: { contents: `export { ${names} } from './index.ts';`, resolveDir },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
}

const dependenciesIn = (files) =>
  [...new Set(files.flatMap((file) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []))].sort();

it.each([
  'measureSms',
  't, field, defineDocument, defineDocumentData, defineDocumentTemplate, defineTheme',
  'BarberError, formatDiagnostic',
])('a bundle of %s holds no dependency, and nothing that checks or renders', (names) => {
  const files = filesOf(names);
  expect(dependenciesIn(files)).toEqual([]);
  expect(files.filter((file) => /src\/(syntax|check|render|shop)\//.test(file))).toEqual([]);
});

it('a bundle of the builder holds the dependencies', () => {
  expect(dependenciesIn(filesOf('BarbershopBuilder'))).toEqual(
    expect.arrayContaining(['@formatjs/intl-localematcher', 'dinero.js', 'luxon', 'mustache']),
  );
});
