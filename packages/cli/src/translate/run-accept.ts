import { localeOfFlag } from '../project/locale.js';
import { loadProject } from '../project/project.js';
import { counted } from '../terminal/counts.js';
import { wrongCall } from '../terminal/failure.js';
import { entryOf, isStale, translatedOf } from './memory.js';
import type { OriginalText, Owner } from './original-text.js';
import { ownersOf } from './owners.js';
import { readState, updateState } from './state-file.js';

export async function runAccept(names: readonly string[], flags: { config?: string; locale: string }): Promise<void> {
  const locale = localeOfFlag(flags.locale);
  const project = await loadProject(flags.config);
  if (project.folder === undefined)
    throw wrongCall(`There is no folder to keep this in. Add templates: './templates' to ${project.configFile}`);
  if (locale === project.inventory.defaultLocale)
    throw wrongCall(`${locale} is the default locale, which is translated from. Give another --locale.`);
  const state = readState(project.folder, locale);
  const isNamed = (name: string, { original, theme }: Owner, { key }: OriginalText): boolean =>
    name === (original?.token ?? theme?.name) || `${key}.`.startsWith(`${name}.`);
  const all = ownersOf(project, locale).flatMap((owner) =>
    owner.texts.flatMap((text) => (text.translated === undefined ? [] : { owner, text, translated: text.translated })),
  );
  const stray = names.find((name) => !all.some(({ owner, text }) => isNamed(name, owner, text)));
  if (stray !== undefined || all.length === 0)
    throw wrongCall(`There is no translation${stray === undefined ? '' : ` of "${stray}"`} into ${locale}`);
  const entries = all
    .filter(({ owner, text }) => names.length === 0 || names.some((name) => isNamed(name, owner, text)))
    // An inherited field is accepted only by its own name.
    .filter(({ owner, text }) => translatedOf(owner, text, state) !== undefined || names.includes(text.key))
    .filter(({ text }) => !state.has(text.key) || isStale(text, state))
    .map(({ text, translated }) => [text.key, entryOf(text, translated, 'hand')] as const);
  updateState(project.folder, locale, entries);
  process.stdout.write(`Marked ${counted(entries.length, 'text')} in ${locale} as up to date\n`);
}
