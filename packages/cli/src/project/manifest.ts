import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure, messageOf } from '../terminal/failure.js';
import { foldersUpFrom } from './find-config.js';

/** The nearest `package.json`. Empty if there is none. */
export function manifestOver(file: string): { readonly name?: unknown; readonly type?: unknown } {
  const manifest = foldersUpFrom(dirname(file))
    .map((folder) => join(folder, 'package.json'))
    .find((each) => existsSync(each));
  if (manifest === undefined) return {};
  try {
    return Object(JSON.parse(new TextDecoder().decode(readFileSync(manifest))));
  } catch (error) {
    throw new Failure(`Cannot read ${manifest}: ${messageOf(error)}`);
  }
}
