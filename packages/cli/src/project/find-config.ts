import { realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { wrongCall } from '../terminal/failure.js';

const NAMES = ['ts', 'mts', 'js', 'mjs'].map((extension) => `barber.config.${extension}`);

/** The real path of the file or folder that `--config` names, else of the nearest config upwards. */
export function findConfig(flag: string | undefined): string {
  if (flag !== undefined) {
    const named = isFile(flag) ? flag : configIn(flag);
    if (named) return realpathSync(named);
    throw wrongCall(`There is no config file at "${flag}". Correct --config, or run \`barber init\` to make one.`);
  }
  const found = foldersUpFrom('.').map(configIn).find(Boolean);
  if (found) return realpathSync(found);
  throw wrongCall(
    `There is no ${NAMES[0]} in this folder or above it. Run \`barber init\` to make one, or name one with --config.`,
  );
}

/** The folder itself, then each one that holds it. */
export function foldersUpFrom(start: string): string[] {
  const folder = resolve(start);
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

function configIn(folder: string): string | undefined {
  return NAMES.map((name) => join(folder, name)).find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // A folder above that may not be read holds no config of ours.
    return false;
  }
}
