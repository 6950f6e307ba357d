/** Finds the phrases that a translation lacks, and those that nothing includes. */
import { type Diagnostic, diagnostic, isError } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggestion.js';
import { isObject } from '../model/shape.js';
import type { Original, TemplateCheck } from './template-check.js';
import { whereIs } from './templates.js';

const hasPhrase = ({ phrases }: Original, name: string): boolean => isObject(phrases) && Object.hasOwn(phrases, name);

export function ownerOf(name: string, owners: readonly (Original | undefined)[]): Original | undefined {
  return owners.find((owner) => owner && hasPhrase(owner, name));
}

/** Gives the templates that have all their phrases. */
export function checkPhrases(checks: readonly TemplateCheck[], problems: Diagnostic[]): TemplateCheck[] {
  const whole = checks.filter(({ template, missingPhrases }) => {
    const { original, phrases, locate } = template;
    const missing = new Map(missingPhrases);
    for (const name of Object.keys(original?.phrases ?? {}))
      if (original && !phrases.has(name)) missing.set(name, original);
    for (const [name, owner] of missing) {
      const misspelt = [...phrases.keys()].find((own) => !hasPhrase(owner, own) && didYouMean(own, [name]));
      const hint = misspelt ? `is "${misspelt}" meant to be "${name}"?` : 'translate it, and add it to the phrases';
      const where = { ...whereIs(template), ...locate?.({ phrase: misspelt ?? name }), hint };
      problems.push(
        diagnostic('missing-phrase', `This translation lacks the phrase "${name}", which ${owner.locale} has`, where),
      );
    }
    return missing.size === 0;
  });
  // A broken text may well have meant to include what seems unused.
  if (checks.some(({ template }) => template.phrases.size > 0) && !problems.some(isError))
    checkAllIncluded(checks, problems);
  return whole;
}

/** A translation must give a phrase that only its original includes, so one template of the version is enough. */
function checkAllIncluded(checks: readonly TemplateCheck[], problems: Diagnostic[]): void {
  const included = new Set(
    checks.flatMap(({ template, includedPhrases }) =>
      [...includedPhrases].map((name) => `${template.version} ${name}`),
    ),
  );
  for (const { template } of checks) {
    for (const phrase of template.phrases.keys()) {
      if (included.has(`${template.version} ${phrase}`)) continue;
      const where = {
        ...whereIs(template),
        ...template.locate?.({ phrase }),
        hint: `write {{>${phrase}}} in a field, or remove it`,
      };
      problems.push(
        diagnostic('extra-field', `Nothing includes the phrase "${phrase}", so it is never rendered`, where),
      );
    }
  }
}
