import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { foldersUpFrom } from '../project/find-config.js';
import { Failure, wrongCall } from '../terminal/failure.js';
import type { ModuleFormat } from './module-text.js';

/** As Node would load a file at that path. */
export function formatOf(file: string): ModuleFormat {
  const extension = extname(file);
  if (/^\.[cm]?ts$/.test(extension) && !/\.d\.[cm]?ts$/.test(file)) return 'typescript';
  if (extension === '.mjs') return 'module';
  if (extension === '.cjs') return 'commonjs';
  if (extension === '.js') return manifestOver(file).type === 'module' ? 'module' : 'commonjs';
  throw wrongCall(`--out must name a .ts, .js or .mjs module, not "${basename(file)}"`);
}

/** The nearest `package.json`. Empty if there is none. */
export function manifestOver(file: string): { readonly name?: unknown; readonly type?: unknown } {
  const manifest = foldersUpFrom(dirname(file))
    .map((folder) => join(folder, 'package.json'))
    .find((each) => existsSync(each));
  if (manifest === undefined) return {};
  try {
    return Object(JSON.parse(new TextDecoder().decode(readFileSync(manifest))));
  } catch (error) {
    throw new Failure(`Cannot read ${manifest}: ${error instanceof Error ? error.message : error}`);
  }
}
