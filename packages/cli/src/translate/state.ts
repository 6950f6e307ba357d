/** Finds the translations whose original has changed since they were imported or accepted. */
import type { Diagnostic } from '@barbershop/core';
import { brief } from '@barbershop/core/tools';
import type { Project } from '../project/project.js';
import { Failure } from '../terminal/failure.js';
import { isStale } from './memory.js';
import type { OriginalText, Owner } from './original-text.js';
import { ownersOf } from './owners.js';
import { localesWithState, readState, type State } from './state-file.js';
import { unitsOf } from './units.js';

/** One warning for each unit. */
export function staleTranslations(project: Project): Diagnostic[] {
  return localesWithState(project.folder).flatMap((locale): Diagnostic[] => {
    try {
      const state = readState(project.folder, locale);
      return ownersOf(project, locale).flatMap((owner) =>
        owner.texts.filter((text) => isStale(text, state)).flatMap((text) => warningsOf(owner, text, state)),
      );
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return [{ code: 'stale-translation', severity: 'warning', message: error.message }];
    }
  });
}

function warningsOf(owner: Owner, text: OriginalText, state: State): Diagnostic[] {
  const { locale, from, original, theme } = owner;
  const known = new Set(state.get(text.key)?.map(({ source }) => source));
  const changed = unitsOf(text).filter(({ hash }) => !known.has(hash));
  const subject = `The ${from} ${text.label}${theme ? ` of the theme ${theme.name}` : ''}`;
  const messages = changed.map(
    (unit) => `${subject} has changed since its translation into ${locale}: "${brief(unit.text)}"`,
  );
  if (changed.length === 0)
    messages.push(
      `${subject} has other markup, or its paragraphs have moved or gone, since its translation into ${locale}`,
    );
  const accept = `barber accept --locale ${locale} ${original?.token ?? theme?.name}`;
  const hint = `export and import ${locale}, or mend it by hand and run: ${accept}`;
  return messages.map((message) => ({
    ...owner.placeOf(text),
    code: 'stale-translation',
    severity: 'warning',
    message,
    hint,
  }));
}
