import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { findConfig } from '../project/find-config.js';
import { ownerOf } from '../project/imported-bundles.js';
import { loadProject, type Project } from '../project/project.js';
import { isBarberError } from '../terminal/diagnostics.js';
import { type ModuleFormat, placeholderText } from './module-text.js';

/** The config may import the bundle that is yet to be written. An empty one then stands there while it loads. */
export async function loadForBundle(config: string | undefined, file: string, format: ModuleFormat): Promise<Project> {
  try {
    return await loadProject(config);
  } catch (error) {
    if (existsSync(file) || !isBarberError(error) || !/cannot be found|Cannot find/.test(error.message)) throw error;
  }
  const text = placeholderText(ownerOf(findConfig(config)), format);
  const madeFolder = mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { flag: 'wx' });
  try {
    return await loadProject(config);
  } finally {
    rmSync(madeFolder ?? file, { recursive: true, force: true });
  }
}
