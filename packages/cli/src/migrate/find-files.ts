/** Finds and reads the old templates. Nothing here writes. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { decodeText } from '@barbershop/store';
import { isBarberError } from '../terminal/diagnostics.js';
import { wrongCall } from '../terminal/failure.js';
import { type Note, notMoved } from './note.js';

export interface OldFile {
  /** As seen from the working directory. */
  readonly file: string;
  /** From the folder that was searched, or from the partial or layout folder that holds it. With forward slashes. */
  readonly path: string;
  /** What its folder says that it is. */
  readonly kind: 'message' | 'partial' | 'layout';
  /** From a folder beside the input, which may serve web pages too. */
  readonly isBeside: boolean;
  /** With LF as its line breaks. */
  readonly text: string;
}

export const TEMPLATE_EXTENSION = /\.(hbs|handlebars|hjs|mustache|mu|mst|html?|txt|text)$/i;
const OTHER_ENGINE = /\.(ejs|erb|pug|jade|njk|nunjucks|liquid|twig|j2|jinja2?|ftl|vm|mjml|eta|gohtml|tmpl|tpl)$/i;
/** As `welcome.txt.js`: a field of a message, written as a program. */
const CODE = /\.(html|te?xt|subject)\.[cm]?[jt]sx?$/i;
const IGNORED = /^[.~]|^(__MACOSX|node_modules|@eaDir)$|^(readme|licen[cs]e|changelog|copying|robots)\.(txt|html?)$/i;
const PARTIAL_FOLDER = /^_?(partials?|includes?)$/i;
const LAYOUT_FOLDER = /^_?layouts?$/i;
/** The most that the template folder reads. */
const MAX_BYTES = 8 * 2 ** 20;

export function findFiles(input: string, partialFolders: readonly string[], notes: Note[]): OldFile[] {
  for (const folder of [input, ...partialFolders]) {
    const stats = existsSync(folder) ? statSync(folder) : undefined;
    if (!stats) throw wrongCall(`There is no folder at "${folder}".`);
    if (!stats.isDirectory()) throw wrongCall(`"${folder}" is a file. Name the folder that holds it.`);
  }
  const files: OldFile[] = [];
  const roots = new Set([input, ...partialFolders].map((folder) => realpathSync(folder)));
  const leave = (path: string, why: string): void => void notes.push(notMoved(relative('.', path) || '.', why));

  const walk = (folder: string, base: string, place: Pick<OldFile, 'kind' | 'isBeside'>, above: string[]): void => {
    const real = realpathSync(folder);
    // A link to a folder above would never end, and another root has its own walk.
    if (above.some((each) => `${each}${sep}`.startsWith(`${real}${sep}`)) || (above.length > 0 && roots.has(real)))
      return;
    for (const name of readdirSync(folder).sort()) {
      const path = join(folder, name);
      if (IGNORED.test(name)) continue;
      try {
        const stats = statSync(path);
        if (stats.isDirectory()) {
          const kind = place.kind === 'message' ? kindOfFolder(name) : undefined;
          walk(path, kind ? path : base, { ...place, kind: kind ?? place.kind }, [...above, real]);
        } else if (OTHER_ENGINE.test(name)) leave(path, 'It is not named as Mustache or Handlebars');
        else if (CODE.test(name)) leave(path, 'It is code. Write its text as a field of the template');
        else if (!TEMPLATE_EXTENSION.test(name)) continue;
        else if (!stats.isFile()) leave(path, 'It is not a regular file');
        else if (stats.size > MAX_BYTES) leave(path, 'It is larger than 8 MiB');
        else {
          const text = decodeText(readFileSync(path), path).replace(/\r\n?/g, '\n');
          const within = relative(base, path).replaceAll(sep, '/').normalize();
          files.push({ ...place, file: relative('.', path), path: within, text });
        }
      } catch (error) {
        leave(path, reasonOf(error));
      }
    }
  };

  const search = (folder: string, kind: OldFile['kind'], isBeside: boolean): void => {
    try {
      walk(resolve(folder), resolve(folder), { kind, isBeside }, []);
    } catch (error) {
      leave(folder, reasonOf(error));
    }
  };
  search(input, 'message', false);
  // Partials that lie among the templates are told by being included.
  for (const folder of new Set(partialFolders.map((each) => resolve(each))))
    if (realpathSync(folder) !== realpathSync(input)) search(folder, 'partial', false);
  for (const folder of foldersBeside(input)) {
    const kind = kindOfFolder(basename(folder));
    if (!kind || (kind === 'partial' && partialFolders.length > 0) || roots.has(realpathSync(folder))) continue;
    search(folder, kind, true);
  }
  return files;
}

function kindOfFolder(name: string): OldFile['kind'] | undefined {
  return PARTIAL_FOLDER.test(name) ? 'partial' : LAYOUT_FOLDER.test(name) ? 'layout' : undefined;
}

function foldersBeside(input: string): string[] {
  const parent = dirname(resolve(input));
  try {
    return readdirSync(parent)
      .map((name) => join(parent, name))
      .filter((path) => kindOfFolder(basename(path)) && existsSync(path) && statSync(path).isDirectory());
  } catch {
    // A parent that may not be listed offers nothing.
    return [];
  }
}

export function reasonOf(error: unknown): string {
  const [problem] = isBarberError(error) ? error.diagnostics : [];
  if (problem) return problem.hint ? `${problem.message}; ${problem.hint}` : problem.message;
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ELOOP') return 'It is a link that leads nowhere';
  return code === 'EACCES' ? 'It may not be read' : message;
}
