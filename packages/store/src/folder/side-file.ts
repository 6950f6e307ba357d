import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve, win32 } from 'node:path';
import type { BarberError } from '@barbershop/core';
import { reasonOf, refusal } from './problem.js';
import { isInside, type Root } from './root.js';
import type { ScalarPlace } from './scalar-offsets.js';
import type { FoundFile } from './scan.js';
import type { FieldValue } from './template-file.js';
import { placeIn, type TextFile, withoutEnding } from './text-file.js';

/** Finds the file that a template names at `place`. One outside the folder is refused before it is opened. */
export function findSideFile(root: Root, template: TextFile, path: string, place: ScalarPlace): FoundFile {
  const refuse = (fault: string, hint?: string): BarberError =>
    refusal(placeIn(template, place.start, place.end), `The side file ${JSON.stringify(path)} ${fault}`, hint);
  const moveIt = 'put it inside the folder, and give its path from this file';
  if (path.includes('\0')) throw refuse('is not a path');
  const file = resolve(dirname(template.file), path.replaceAll('\\', '/'));
  if (!isInside(root.path, file)) throw refuse(`is outside the ${root.kind} folder`, moveIt);
  if (win32.isAbsolute(path)) throw refuse('has an absolute path, which is outside the folder once that moves', moveIt);

  let real: string;
  try {
    real = realpathSync.native(file);
  } catch (error) {
    throw refuse(`cannot be read: ${reasonOf(error)}`, hintForMissing(root, file));
  }
  if (!isInside(root.real, real)) throw refuse(`is a link that leads outside the ${root.kind} folder`, moveIt);
  if (!statSync(real).isFile()) throw refuse('is not a file');
  return { file, real };
}

/** A name in the wrong case works on the writer's laptop, and fails on the server. */
function hintForMissing(root: Root, file: string): string {
  const folder = dirname(file);
  const canList =
    existsSync(folder) && isInside(root.real, realpathSync.native(folder)) && statSync(folder).isDirectory();
  const folded = (name: string): string => name.normalize().toLowerCase();
  const near =
    canList && readdirSync(folder).find((name) => name !== basename(file) && folded(name) === folded(basename(file)));
  return near ? `did you mean "${near}"?` : 'its path starts from the folder of this file';
}

/** Markup of more characters than this is easier to edit in a file of its own. */
const LONG = 400;

export const isLong = (text: string): boolean => text.length > LONG;
export const isLongHtml = (text: string): boolean => isLong(text) && /<[a-z!][^<>]*>/i.test(text);

/** How YAML names the side file that holds this text. The file cannot say how the text ends. */
export function sideFileValue(file: string, text: string): FieldValue {
  const ending = text.slice(withoutEnding(text).length);
  return ending === '' ? { file } : { file, ending };
}
