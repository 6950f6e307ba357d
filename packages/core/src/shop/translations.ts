/** Compares a message's translations with its text in the default locale. */
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { defaultFirst } from '../resolve/locale-resolvers.js';
import type { Job } from './forms.js';

export function checkTranslations(jobs: readonly Job[], defaultLocale: string, problems: Diagnostic[]): void {
  if (jobs.length < 2) return;
  const byLocale = new Map<string, Job[]>(jobs.map(({ template }) => [template.locale, []]));
  for (const job of jobs.toSorted((a, b) => b.template.version - a.template.version))
    byLocale.get(job.template.locale)?.push(job);
  const [reference = '', ...others] = defaultFirst([...byLocale.keys()], defaultLocale);
  const originals = byLocale.get(reference) ?? [];
  const newest = originals[0]?.template.version ?? 0;
  for (const locale of others) {
    const translations = byLocale.get(locale) ?? [];
    const latest = translations[0]?.template;
    if (latest && latest.version < newest) {
      const message = `The newest ${locale} text is version ${latest.version}, and ${reference} is at version ${newest}`;
      problems.push(
        diagnostic('stale-translation', message, { ...latest.subject, hint: `translate version ${newest}` }),
      );
    }
    for (const translation of translations) {
      // A version that the default locale lacks may drop a variable on purpose, if it is the newer one.
      const original = originals.find(({ template }) => template.version === translation.template.version);
      if (original) compareFields(translation, original, problems);
    }
  }
}

function compareFields(translation: Job, original: Job, problems: Diagnostic[]): void {
  const { template } = translation;
  const { locale } = original.template;
  for (const [field, printed] of translation.printed) {
    const expected = original.printed.get(field);
    const source = template.fields.get(field);
    if (!expected || !source) continue;
    const at = { ...template.subject, field, ...source.place({ start: 0, end: 1 }) };
    if (source.text.trim() === '') {
      // A required field that is empty has been reported already.
      const isOptional = template.targets.every(({ fields }) => fields[field]?.optional ?? true);
      if (isOptional && original.template.fields.get(field)?.text.trim()) {
        const hint = 'translate it, or leave the field out';
        problems.push(
          diagnostic('empty-field', `The field "${field}" is empty, and in ${locale} it has a text`, {
            ...at,
            excerpt: undefined,
            hint,
          }),
        );
      }
      continue;
    }
    const dropped = [...expected].filter(
      (path) => !printed.has(path) && ![...printed].some((other) => overlaps(path, other)),
    );
    if (dropped.length === 0) continue;
    const message = `This translation does not print ${dropped.map((path) => `"${path}"`).join(', ')}, which ${locale} prints`;
    problems.push(
      diagnostic('variable-mismatch', message, { ...at, hint: 'is a variable missing, or is another in its place?' }),
    );
  }
}

/** Printing a whole list, or passing a whole object to a function, covers its parts. */
function overlaps(a: string, b: string): boolean {
  return a.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}
