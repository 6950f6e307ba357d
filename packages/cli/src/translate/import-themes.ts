/** Checks incoming phrases of themes, and writes the sound ones. */
import type { Diagnostic } from '@barbershop/core';
import { writeThemePhrases } from '@barbershop/store/tools';
import type { Project } from '../project/project.js';
import { isBarberError } from '../terminal/diagnostics.js';
import { type Assembled, assembleTexts } from './assemble.js';
import type { IncomingTemplate } from './incoming.js';

interface CheckedTheme extends Assembled {
  readonly isUnchanged: boolean;
  diagnostics: readonly Diagnostic[];
}

/** Writes nothing. */
export function checkThemes(project: Project, incoming: readonly IncomingTemplate[], force = false): CheckedTheme[] {
  return incoming
    .filter(({ owner }) => owner.theme)
    .map((each) => {
      const assembled = assembleTexts(project, each, force);
      const isUnchanged = [...assembled.texts].every(([{ translated }, text]) => translated === text);
      return { ...assembled, isUnchanged, diagnostics: [] };
    });
}

/** Gives the files that changed. A theme whose file cannot be updated is refused. */
export function writeThemes(project: Project, outcomes: readonly CheckedTheme[]): string[] {
  return outcomes.flatMap((outcome) => {
    const { theme, locale } = outcome.owner;
    const folder = project.themeFolder;
    if (!theme || !folder || outcome.isUnchanged || outcome.problems.length > 0) return [];
    try {
      const phrases = Object.fromEntries([...outcome.texts].map(([{ name }, text]) => [name, text]));
      return writeThemePhrases(folder, theme.name, locale, phrases).written;
    } catch (error) {
      if (!isBarberError(error)) throw error;
      outcome.diagnostics = error.diagnostics;
      return [];
    }
  });
}
