/** The packed declarations in a user's package: no `skipLibCheck`, and no `@types` package of ours. */
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { corpusOf } from '../types/corpus.js';
import { LARGE_TEXTS, ORDER } from '../types/large-texts.js';
import { blames, messagesByCase, moduleOf } from '../types/verdicts.js';
import { createConsumer, entriesOf, PACKAGES, tarballOf } from './packed.js';
import { attempt, manifest, run } from './shell.js';

const COMPILERS = { 7: manifest.devDependencies.typescript, 5.9: '~5.9.3' };
const NODE = ['--module', 'nodenext'];
const SETTINGS = {
  'for Node': NODE,
  'for a bundler, with the strictest flags': [
    ...['--module', 'preserve', '--moduleResolution', 'bundler', '--target', 'es2022'],
    ...['--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess', '--noPropertyAccessFromIndexSignature'],
  ],
};

describe.each([
  ['npm', ['npm', 'install', '--no-audit', '--no-fund']],
  // Here a user cannot name core's own dependencies, so a type of theirs that leaks cannot be written down.
  ['pnpm', ['npx', '--yes', manifest.packageManager, 'add']],
])('installed by %s', (installer, install) => {
  const project = createConsumer(`types-${installer}`);

  beforeAll(() => {
    copyFileSync(join(project, 'library.mts'), join(project, 'library.cts'));
    const compilers = Object.entries(COMPILERS).map(([name, range]) => `typescript-${name}@npm:typescript@${range}`);
    run(project, ...install, ...PACKAGES.map(tarballOf), 'tsyringe', 'zod@4', ...compilers);
  });

  describe.each(Object.keys(COMPILERS))('under TypeScript %s', (version) => {
    const tsc = (...args) =>
      attempt(project, process.execPath, `node_modules/typescript-${version}/bin/tsc`, '--strict', ...args);
    const clean = { stdout: '', status: 0 };
    const emit = ['--declaration', '--emitDeclarationOnly', '--outDir', 'built'];

    function messagesOf(cases) {
      writeFileSync(join(project, 'cases.mts'), moduleOf(cases));
      return messagesByCase(cases, tsc(...NODE, '--noEmit', 'cases.mts'));
    }

    it.each(Object.keys(SETTINGS))('a package exports its definitions with their types, %s', (name) => {
      const { stdout, status } = tsc(...SETTINGS[name], ...emit, 'library.mts', 'library.cts');
      expect({ stdout, status }).toEqual(clean);
      expect(tsc(...SETTINGS[name], '--noEmit', 'application.mts')).toMatchObject(clean);
    });

    it.each(Object.keys(SETTINGS))('every entry of every package compiles, %s', (name) => {
      const text = entriesOf(project).map((entry, index) => `export * as entry${index} from '${entry}';\n`);
      for (const file of ['entries.mts', 'entries.cts']) writeFileSync(join(project, file), text.join(''));
      expect(tsc(...SETTINGS[name], '--noEmit', 'entries.mts', 'entries.cts')).toMatchObject(clean);
    });

    // TypeScript 7 has no node10.
    it.each([['node16', 'node16'], ...(version === '7' ? [] : [['commonjs', 'node10']])])(
      'CommonJS gets the types with module %s and resolution %s',
      (module, resolution) => {
        const settings = ['--module', module, '--moduleResolution', resolution, '--target', 'es2022'];
        // Zod's own declarations need it.
        settings.push('--esModuleInterop');
        const entries = entriesOf(project).filter((entry) => entry !== '@barbershop/cli');
        const text = entries.map((entry, index) => `export * as entry${index} from '${entry}';\n`);
        writeFileSync(join(project, 'required.cts'), text.join(''));
        const { stdout, status } = tsc(...settings, ...emit, 'required.cts', 'library.cts');
        expect({ stdout, status }).toEqual(clean);
      },
    );

    it('a typo is named in words', () => {
      const [variable, facet] = messagesOf(
        ['Hi {{nmae}}', '{{amount.casul}}'].map((text) => ({ fields: ORDER, text })),
      );
      expect(variable).toContain("Unknown variable 'nmae'");
      expect(facet).toContain("'amount' has no 'casul'");
    });

    // The layout has no bearing on this, the slowest check.
    if (installer !== 'npm') return;
    it('generated and large templates get the verdicts of check()', () => {
      const { right, wrong } = corpusOf(2, 220);
      const cases = [...right, ...wrong, ...Object.values(LARGE_TEXTS).map((text) => ({ fields: ORDER, text }))];
      const judged = messagesOf(cases).map((message, index) => ({ ...cases[index], message }));
      const misjudged = judged.filter(({ word, message }) => (word ? !blames(message, word) : message));
      expect(misjudged.slice(0, 3)).toEqual([]);
    });
  });
});
