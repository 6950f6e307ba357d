/** Applies `barber-ignore` comments to the warnings that are about a field or a template as a whole. */
import { type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import { isSilenced, isWarningCode, type Silence } from '../diagnostics/warning-policy.js';
import type { TemplateCheck } from './template-check.js';

export function silencesOf(checks: readonly TemplateCheck[]): Silence[] {
  const silences: Silence[] = [];
  for (const { template, fieldProblems } of checks) {
    for (const [field, source] of template.fields) {
      // A field that no target has is never checked, so its own comments are read here.
      const own = source.ignored.map(({ name }) => name).filter(isWarningCode);
      const included = fieldProblems.flatMap(({ subject, ignored }) => (subject.field === field ? ignored : []));
      if (own.length + included.length === 0) continue;
      const { token, locale, version } = template.subject;
      silences.push({ token, locale, version, field, codes: [...new Set([...own, ...included])] });
    }
  }
  return silences;
}

/** A warning at a point in a text stays: only that text's own comments count, and they have been applied. */
export function withoutSilenced(
  problems: readonly Diagnostic[],
  checks: readonly TemplateCheck[],
  silences: readonly Silence[],
): readonly Diagnostic[] {
  if (silences.length === 0) return problems;
  const placed = new Set(checks.flatMap(({ fieldProblems }) => fieldProblems.flatMap(({ list }) => list)));
  return problems.filter((problem) => isError(problem) || placed.has(problem) || !isSilenced(problem, silences));
}
