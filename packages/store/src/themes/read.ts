import { BarberError, type Diagnostic, type Theme } from '@barbershop/core';
import { isError, overlayTheme } from '@barbershop/core/tools';
import { collecting, problemAt } from '../folder/problem.js';
import { pathOfFolder, rootAt } from '../folder/root.js';
import { MAIN, type OpenedTheme, openThemes } from './open-themes.js';

/**
 * Reads `<name>/theme.yaml` and `<name>/<locale>.yaml` under `dir`, and throws a `BarberError` if they have an error.
 * The theme that says `default: true` comes first.
 *
 * @example
 * builder.installThemes(loadThemeFolder(new URL('./themes', import.meta.url)));
 */
export function loadThemeFolder(dir: string | URL): Theme[] {
  const path = pathOfFolder(dir, 'theme');
  const problems: Diagnostic[] = [];
  const opened = collecting(problems, path, () => openThemes(rootAt(path, 'theme'), problems)) ?? [];
  problems.push(...opened.flatMap((each) => each.problems));
  const ordered = opened.toSorted((a, b) => rankOf(a) - rankOf(b));
  const [first, second] = ordered;
  // By the alphabet, a new tenant's folder could change the brand of every message.
  if (first && second && rankOf(first) === rankOf(second) && rankOf(first) < 2) {
    const message = `Either of the themes "${first.name}" and "${second.name}" could be the default`;
    const hint = 'write "default: true" in just one theme.yaml; if the default is in code, "default: false" in each';
    problems.push(problemAt(second.files.get(MAIN)?.locate({ path: ['default'] }) ?? {}, message, hint));
  }
  if (problems.some(isError)) throw new BarberError(problems);
  return ordered.map(themeOf);
}

function rankOf({ files }: OpenedTheme): number {
  const main = files.get(MAIN);
  if (!main) return 3;
  return main.isDefault === undefined ? 1 : main.isDefault ? 0 : 2;
}

/** A phrase's first text is its last resort, so English precedes the other locales. */
function themeOf({ name, files, problems }: OpenedTheme): Theme {
  const rank = (key: string): number => (key === MAIN ? 0 : /^en(-|$)/.test(key) ? 1 : 2);
  const layers = [...files]
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([, { parts, locate }]): Theme => ({ name, ...parts, locate }));
  const theme = layers.reduce((under, over) => overlayTheme(under, over));
  return problems.length > 0 ? { ...theme, warnings: problems } : theme;
}
