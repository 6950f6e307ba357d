import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodeText } from '@barbershop/store';
import { createJiti, type Jiti, type JitiOptions } from 'jiti';
import { loadFailure } from './config-problems.js';
import { decoratedFields } from './decorated-fields.js';
import { divertingStdout } from './divert-stdout.js';
import { withFreshModules } from './fresh-modules.js';
import { jsxOptionsOf, tsconfigOf } from './tsconfig.js';

const OWN_COPIES: Readonly<Record<string, () => Promise<unknown>>> = {
  '@barbershop/core': () => import('@barbershop/core'),
  '@barbershop/core/syntax': () => import('@barbershop/core/syntax'),
  '@barbershop/core/tools': () => import('@barbershop/core/tools'),
  '@barbershop/store': () => import('@barbershop/store'),
  '@barbershop/cli': () => import('../index.js'),
};

const OPTIONAL_PEERS = ['@barbershop/email', '@barbershop/dialects/handlebars'];

/**
 * Runs the config file and gives its default export, awaited. `imported` gains the files that it loads, even if it fails.
 * `compiled` gains just the TypeScript among them, which costs nothing to learn.
 */
export async function importConfig(file: string, imported?: Set<string>, compiled?: Set<string>): Promise<unknown> {
  const cache = {};
  try {
    const packages = await packagesFor(file);
    const source = decodeText(readFileSync(file), file);
    const load = (options: JitiOptions): Promise<unknown> => {
      const jiti = loaderFor(file, { moduleCache: false, virtualModules: packages, ...options });
      const run = async (): Promise<unknown> =>
        defaultOf(await jiti.evalModule(source, { filename: file, async: true, forceTranspile: true, cache }));
      return divertingStdout(() => withFreshModules(run, imported));
    };
    return await load({}).catch((error: NodeJS.ErrnoException | undefined) => {
      // A disk with no room for the compiler's cache is no fault of the config.
      if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(error?.code ?? '')) return load({ fsCache: false });
      throw error;
    });
  } catch (error) {
    throw loadFailure(error, file);
  } finally {
    for (const each of Object.keys(cache)) {
      imported?.add(each);
      compiled?.add(each);
    }
  }
}

function loaderFor(file: string, options: JitiOptions): Jiti {
  const tsconfig = tsconfigOf(dirname(file));
  return createJiti(file, {
    ...options,
    tsconfigPaths: tsconfig !== undefined,
    extensions: ['.js', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.mtsx', '.ctsx', '.jsx'],
    jsx: jsxOptionsOf(tsconfig?.config),
    transformOptions: { babel: { plugins: [decoratedFields] } },
  });
}

/** The project's copy of each package where it has one, else the command's. */
async function packagesFor(file: string): Promise<Record<string, unknown>> {
  const packages: Record<string, unknown> = {};
  for (const [name, importOwn] of Object.entries(OWN_COPIES)) {
    const installed = installedAt(name, file);
    packages[name] = await (installed ? import(pathToFileURL(installed).href) : importOwn());
  }
  // A project that has its own copy of one of these loads that only if it imports it.
  for (const name of OPTIONAL_PEERS) {
    const own = installedAt(name, file) ? undefined : installedAt(name, import.meta.url);
    if (own) packages[name] = await import(pathToFileURL(own).href);
  }
  return packages;
}

/** Whether a config at that path can import a package: the project's copy, or the command's. */
export function canImport(name: string, file: string): boolean {
  return (installedAt(name, file) ?? installedAt(name, import.meta.url)) !== undefined;
}

function installedAt(name: string, file: string): string | undefined {
  try {
    return createRequire(file).resolve(name);
  } catch {
    return undefined;
  }
}

/** In CommonJS the default export is `module.exports` itself. */
function defaultOf(exported: unknown): unknown {
  if (typeof exported !== 'object' || exported === null) return exported;
  if (Object.hasOwn(exported, 'default')) return Reflect.get(exported, 'default');
  return Object.hasOwn(exported, '__esModule') || Object.keys(exported).length === 0 ? undefined : { ...exported };
}
