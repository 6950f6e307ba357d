/** The config file of a project that a command creates. */
import { basename, extname, join } from 'node:path';
import { wouldEmit } from '../project/tsconfig.js';
import { wrongCall } from '../terminal/failure.js';
import type { NewFiles } from './create-files.js';

const CONFIG_EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'];

/** `--config` names the file, or its folder. */
export function configFileFor(flag: string | undefined): string {
  if (flag === undefined || !extname(flag)) {
    const typed = join(flag ?? '.', 'barber.config.ts');
    return wouldEmit(typed) ? typed.replace(/ts$/, 'mjs') : typed;
  }
  if (/\.([cm]?ts|mjs)$/.test(flag)) return flag;
  throw wrongCall(`For a new project, --config names a .ts or .mjs file, not "${basename(flag)}"`);
}

/** The config, and the names that must be free: one of another extension would be hidden by it, or hide it. */
export function configFilesOf(configFile: string, text: string): NewFiles {
  const name = basename(configFile);
  const rivals = CONFIG_EXTENSIONS.map((extension) => [name.replace(/\w+$/, extension), undefined]);
  return { ...Object.fromEntries(rivals), [name]: text };
}
