import { existsSync, readFileSync } from 'node:fs';
import { basename, extname, join, relative } from 'node:path';
import { BarberError, type Diagnostic, type TemplateKey, type TemplateRecord } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import { idOf } from '../keys.js';
import { encodeLike } from './decode.js';
import { YAML_EXTENSION } from './names.js';
import { type OpenedFolder, type OpenedTemplate, openFolder } from './open-folder.js';
import { ownPartOf, type PlannedTemplate, planTemplates } from './own-part.js';
import { checkNoLinkAbove, Placement } from './placement.js';
import { collecting, refusal } from './problem.js';
import { pathOfFolder, type Root, rootAt } from './root.js';
import { withoutRivals } from './scan.js';
import { isLong, isLongHtml, sideFileValue } from './side-file.js';
import { removeAbandoned } from './staging.js';
import type { FieldValue, Section } from './template-file.js';
import { editedTemplateText, newTemplateText } from './template-text.js';
import { checkFileSize, withoutEnding } from './text-file.js';
import { commitChanges, type FileWrite } from './transaction.js';
import { identityOfWritable } from './writable.js';
import { survivesInFile } from './yaml-spelling.js';

interface Folder extends OpenedFolder {
  readonly root: Root;
  readonly placement: Placement;
  readonly byKey: ReadonlyMap<string, readonly OpenedTemplate[]>;
}

/**
 * Creates or updates the files of these records, all or none, and leaves the folder's other templates alone.
 * An existing file keeps its name, encoding, comments, order and side files. Reading gives each text back exactly.
 * A translation that is not among the records keeps its texts: its file gains those that its original no longer gives.
 *
 * @returns Absolute paths: `written` has every file that changed, side files too, and `unchanged` the template
 * file of each record that the folder already held.
 */
export function writeTemplateFolder(
  dir: string | URL,
  records: Iterable<TemplateRecord>,
): { written: string[]; unchanged: string[] } {
  const path = pathOfFolder(dir);
  const problems: Diagnostic[] = [];
  const folder = collecting(problems, path, () => folderAt(path));
  if (!folder) throw new BarberError(problems);

  const given = new Map<string, PlannedTemplate>();
  for (const record of records) {
    collecting(problems, path, () => {
      const identity = identityOfWritable(record);
      if (given.has(idOf(identity)))
        throw refusal({}, `Two records are ${labelOf(identity)}`, 'keep one of them', 'duplicate-template');
      given.set(idOf(identity), { identity, record, old: existingFile(folder, identity) });
    });
  }
  const changes: FileWrite[] = [];
  const unchanged: string[] = [];
  const templates = withoutRivals(folder.root, folder.templates, []);
  for (const template of planTemplates(given, templates, problems)) {
    collecting(problems, path, () => {
      const planned = changesFor(folder, template);
      if (template.old && planned.length === 0 && given.has(idOf(template.identity))) unchanged.push(template.old.file);
      changes.push(...planned);
    });
  }
  if (problems.length > 0) throw new BarberError(problems);
  removeAbandoned(folder.staged);
  commitChanges(changes);
  return { written: changes.map(({ file }) => file), unchanged };
}

function folderAt(path: string): Folder {
  const exists = existsSync(path);
  const root: Root = exists ? rootAt(path) : { path, real: path, kind: 'template' };
  const contents: OpenedFolder = exists
    ? openFolder(root)
    : { templates: [], sideUses: new Map(), staged: [], problems: [] };
  const byKey = new Map<string, OpenedTemplate[]>();
  for (const each of contents.templates) byKey.set(idOf(each), [...(byKey.get(idOf(each)) ?? []), each]);
  return { ...contents, root, byKey, placement: new Placement(root, contents.templates) };
}

/** A file with an error is someone's work in progress, and is not overwritten. One without content is filled. */
function existingFile({ root, byKey }: Folder, identity: TemplateKey): OpenedTemplate | undefined {
  const problems: Diagnostic[] = [];
  const [old] = withoutRivals(root, byKey.get(idOf(identity)) ?? [], problems);
  const isBlank = old?.text?.split('\n').every((line) => /^\s*(#|$)/.test(line));
  if (old && !old.loaded && !isBlank) problems.push(...old.problems);
  if (problems.length > 0) throw new BarberError(problems);
  return old;
}

/** Side files come first, so that a template never names one that is not there yet. */
function changesFor(folder: Folder, template: PlannedTemplate): FileWrite[] {
  const { identity, old } = template;
  const { root, placement } = folder;
  const file = old?.file ?? placement.templateFile(identity);
  const loaded = old?.loaded;
  const changes: FileWrite[] = [];
  const put = (path: string, text: string, like?: string): void => {
    const bytes = encodeLike(text, like === undefined ? undefined : readFileSync(like));
    checkFileSize(path, bytes.length);
    changes.push({ file: path, bytes });
  };

  const valueFor = (section: Section, name: string, text: string): FieldValue => {
    const had = loaded?.template[section].get(name)?.value;
    const side = loaded?.sides[section].get(name);
    const body = withoutEnding(text);
    const named = typeof had === 'object' ? had : undefined;
    if (named && side && withoutEnding(side.text) + (named.ending ?? '') === text) return named;
    if (!survivesInFile(text)) return text;
    if (named && side && !isShared(folder, side.real)) {
      put(join(root.path, relative(root.real, side.real)), `${body}\n`, side.real);
      return sideFileValue(named.file, text);
    }
    const format = /(?:^|\.)(markdown|mjml)$/.exec(section === 'fields' ? name : '')?.[1];
    if (!side && (had !== undefined || !(format ? isLong(text) : isLongHtml(text)))) return text;
    const extension = side ? extname(side.file) : `.${format === 'markdown' ? 'md' : (format ?? 'html')}`;
    const path = placement.sideFile(file, name, YAML_EXTENSION.test(extension) ? '.txt' : extension);
    put(path, `${body}\n`, side?.real);
    return sideFileValue(basename(path), text);
  };

  const part = ownPartOf(template);
  const valuesFor = (section: Section): { [name: string]: FieldValue } =>
    Object.fromEntries(part[section].map(([name, text]) => [name, valueFor(section, name, text)]));
  const wanted = { ...part, fields: valuesFor('fields'), phrases: valuesFor('phrases') };
  const own = { file, text: old?.text ?? '' };
  const text = loaded
    ? editedTemplateText(own, loaded.template, identity, wanted)
    : newTemplateText(own, identity, wanted);
  if (text !== own.text) put(file, text, old?.file);
  if (changes.length > 0) checkNoLinkAbove(root, file);
  return changes;
}

/** A template that cannot be read counts as a user if it mentions the file, or cannot even be searched. */
function isShared({ sideUses, templates }: Folder, real: string): boolean {
  const name = basename(real);
  return (
    sideUses.get(real) !== 1 ||
    templates.some((each) => each.real === real || (!each.loaded && (each.text?.includes(name) ?? true)))
  );
}
