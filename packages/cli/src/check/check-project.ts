import type { Diagnostic } from '@barbershop/core';
import { suggest } from '@barbershop/core/syntax';
import { applyWarningPolicy } from '@barbershop/core/tools';
import { byToken } from '../project/by-token.js';
import { configProblem, placeOfKeys } from '../project/config-problems.js';
import type { Project } from '../project/project.js';
import { distinctErrorsFirst } from '../terminal/diagnostics.js';
import { staleTranslations } from '../translate/state.js';
import { coverageOf } from './coverage.js';
import { renderSamples } from './render-samples.js';
import { oncePerTag } from './replaced-values.js';
import { countsOf, type Report } from './report.js';
import { tooLong } from './sizes.js';
import { isAboutUnfilledHelper, unfilledHelpers } from './unfilled-helpers.js';

/** Checks the folder and the build, and renders the samples. Its files are absolute, and it prints nothing. */
export function checkProject(project: Project): Report {
  const { builder, folderProblems, inventory } = project;
  const built = [...folderProblems, ...builder.check()];
  const templates = byToken(inventory.templates);
  const { problems, sizes, notes, renders } = renderSamples(project, templates);
  // A sample's warning stops no build, so it is no error under any setting.
  const ofSamples = applyWarningPolicy(
    [...oncePerTag(problems, built), ...tooLong(sizes, inventory.templates, built), ...staleTranslations(project)],
    { ...inventory.warningPolicy, asErrors: false },
    inventory.silences,
  );
  const named = [...inventory.templates, ...inventory.data.map(({ definition }) => definition), ...built];
  const known = new Set(named.flatMap(({ token }) => token ?? []));
  const unfilled = unfilledHelpers(project.modules ?? []);
  const isNews = (said: { message: string }): boolean => unfilled.length === 0 || !isAboutUnfilledHelper(said);
  const found = [...built, ...unfilled, ...straySamples(project, known), ...ofSamples.filter(isNews)];
  const diagnostics = distinctErrorsFirst(found);
  return {
    diagnostics,
    coverage: coverageOf(templates, inventory.defaultLocale, built),
    sizes,
    notes: notes.filter(isNews),
    summary: { ...countsOf(diagnostics), tokens: templates.size, templates: inventory.templates.length, renders },
  };
}

/** The report of a project that could not be loaded. */
export function reportOfProblems(diagnostics: readonly Diagnostic[]): Report {
  const summary = { ...countsOf(diagnostics), tokens: 0, templates: 0, renders: 0 };
  return { diagnostics, coverage: [], sizes: [], notes: [], summary };
}

export function straySamples(
  { samples = {}, configFile }: Pick<Project, 'samples' | 'configFile'>,
  known: ReadonlySet<string>,
): Diagnostic[] {
  return Object.keys(samples)
    .filter((token) => !known.has(token))
    .map((token) =>
      configProblem(
        `There are samples for "${token}", and no such token`,
        placeOfKeys(configFile, ['samples', token]),
        suggest(token, [...known].sort()),
      ),
    );
}
