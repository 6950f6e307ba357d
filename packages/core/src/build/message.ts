/** Compiles all the templates of one token. The result depends on no other token, so it can be kept between builds. */

import type { ArgumentUse } from '../check/problems.js';
import { collectPaths, collectSearched } from '../check/usage.js';
import { type Diagnostic, diagnostic, isError, withoutRepeats } from '../diagnostics/diagnostic.js';
import type { Silence } from '../diagnostics/warning-policy.js';
import type { DocumentData } from '../model/document-data.js';
import type { BuildContext } from './build-context.js';
import { Candidate, mayWait } from './candidate.js';
import { checkDocument } from './checked-document.js';
import { DataShapes } from './data-shapes.js';
import { withoutInherited } from './inherited-problems.js';
import type { InstalledTemplate } from './installation.js';
import { checkPhrases } from './phrases.js';
import { linkRecord } from './records.js';
import { silencesOf, withoutSilenced } from './silences.js';
import { siblingsByVersion, type TemplateCheck, templateCheckOf } from './template-check.js';
import { linkTemplate, readTemplate, releaseTrees, type Template, whereIs } from './templates.js';
import { checkTranslations } from './translations.js';
import { compileWithAdvice, uncheckedIn } from './unchecked-data.js';
import { distinctUses } from './unpassed-arguments.js';
import { unusedVariables } from './unused-variables.js';

export interface Message {
  readonly installed: readonly InstalledTemplate[];
  readonly defaultLocale: string;
  readonly templates: readonly Template[];
  /** By document name, in the order of installation. */
  readonly candidates: ReadonlyMap<string, readonly Candidate[]>;
  readonly problems: readonly Diagnostic[];
  readonly silences: readonly Silence[];
  readonly argumentUses: readonly ArgumentUse[];
}

export function compileMessage(
  token: string,
  installed: readonly InstalledTemplate[],
  context: BuildContext,
  defaultLocale: string,
  takesAdvice = true,
): Message {
  const problems: Diagnostic[] = [];
  const shapes = new DataShapes(() => definitionsOf(token, installed, context), problems, takesAdvice);
  const checks = new Map<string, TemplateCheck>();
  const candidates = new Map<string, Candidate[]>();
  const read = new Set<string>();
  const searched = new Set<string>();
  const siblings = siblingsByVersion(installed);
  for (const each of installed) {
    const unchecked =
      each.kind === 'code'
        ? linkTemplate(each.given, context, shapes, problems)
        : linkRecord(each.given, context, shapes, problems);
    const template = unchecked && readTemplate(unchecked, problems);
    if (!template) continue;
    const { locale, version } = template;
    const key = `${locale} ${version}`;
    if (checks.has(key)) {
      const message = `Two templates of "${token}" have the locale ${locale} and the version ${version}`;
      problems.push(
        diagnostic('duplicate-template', message, {
          ...whereIs(template),
          hint: 'give one a new version, or join their targets in one template',
        }),
      );
    }
    const check = templateCheckOf(template, context, defaultLocale, problems, siblings.get(version));
    if (!checks.has(key)) checks.set(key, check);
    for (const document of template.targets) {
      check.isFinal = !mayWait(template, document);
      const compiled = checkDocument(check, document);
      for (const { usage } of compiled) collectPaths(usage, read);
      for (const { usage } of compiled) collectSearched(usage, searched);
      const candidate = new Candidate(check, document, compiled);
      if (!candidates.get(document.name)?.push(candidate)) candidates.set(document.name, [candidate]);
    }
  }
  checkTranslations(checkPhrases([...checks.values()], problems), defaultLocale, problems);
  // A broken template may well have meant to read what seems unused.
  for (const shape of problems.some(isError) ? [] : shapes.all())
    for (const problem of unusedVariables(shape, token, read)) problems.push(problem);
  for (const shape of shapes.all()) problems.push(...uncheckedIn(shape, token, searched));
  const checked = [...checks.values()];
  const silences = silencesOf(checked);
  const reported = oncePerPlace(withoutInherited(withoutSilenced(problems, checked, silences), checked));
  const templates = checked.map(({ template }) => template);
  for (const template of templates) releaseTrees(template);
  const argumentUses = distinctUses(checked.flatMap((check) => check.argumentUses));
  const message = { installed, defaultLocale, templates, candidates, problems: reported, silences, argumentUses };
  if (!takesAdvice || !shapes.hasAdvisory) return message;
  const compileWithout = (): Message => compileMessage(token, installed, context, defaultLocale, false);
  return compileWithAdvice<Message>(message, compileWithout, context.settings.warnings);
}

function definitionsOf(token: string, installed: readonly InstalledTemplate[], { data }: BuildContext): DocumentData[] {
  const inCode = installed.flatMap(({ kind, given }) => (kind === 'code' ? [given.source] : []));
  return [...new Set([data.get(token) ?? [], inCode.reverse()].flat())];
}

/** A phrase is checked in each field that includes it, and one edit of its file mends them all. */
function oncePerPlace(problems: readonly Diagnostic[]): Diagnostic[] {
  const seen = new Set<string>();
  return withoutRepeats(problems).filter((problem) => {
    if (!problem.file || !problem.excerpt) return true;
    const key = JSON.stringify({ ...problem, field: undefined });
    return !seen.has(key) && seen.add(key);
  });
}
