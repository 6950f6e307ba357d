import { basename, extname } from 'node:path';
import { manifestOver } from '../project/manifest.js';
import { wrongCall } from '../terminal/failure.js';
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
