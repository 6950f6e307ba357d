import { type Barber, BarberError, type LocaleRequest } from '@barbershop/core';
import { isError } from '@barbershop/core/tools';
import type { Project } from '../project/project.js';
import { pseudoBarber } from '../pseudo/barber.js';
import { type PseudoLocale, pseudoLocaleOf } from '../pseudo/locales.js';

/** The Barber for a reader's locale, which may be a pseudo-locale. */
export type BarberFor = (locale: LocaleRequest) => Barber;

/** @throws {BarberError} With the project's problems, or `unknown-barber`. */
export function barbersOf(project: Project, token: string, document: string): BarberFor {
  if (project.folderProblems.some(isError)) throw new BarberError(project.folderProblems);
  const barber = project.builder.build().getBarber(token, document);
  const made: { [Locale in PseudoLocale]?: Barber } = {};
  return (locale) => {
    const pseudo = pseudoLocaleOf(locale);
    if (!pseudo) return barber;
    made[pseudo] ??= pseudoBarber(project, barber, pseudo);
    return made[pseudo];
  };
}
