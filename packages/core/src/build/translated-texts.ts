/** Warns of what a template's fields, its phrases and its theme's texts lose or leave untranslated. */
import type { Source } from '../check/source.js';
import { compareReadings } from '../compare/compare.js';
import type { TranslationFinding } from '../compare/finding.js';
import { type Reading, read } from '../compare/reading.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../diagnostics/limits.js';
import { ParseError } from '../syntax/parse.js';
import type { TemplateCheck, TextUse } from './template-check.js';

/** A theme's text is compared once for each locale, however many templates include it. */
const themeFindings = /* @__PURE__ */ new WeakMap<Source, Map<string, readonly TranslationFinding[]>>();

/** `readings` keeps an original's texts for its other translations. */
export function checkTexts(
  translation: TemplateCheck,
  original: TemplateCheck | undefined,
  readings: Map<Source, Reading>,
  problems: Diagnostic[],
): void {
  const { template, defaultLocale } = translation;
  const { token, locale, version } = template.subject;
  const to = template.locale;
  const compare = (model: Source, source: Source, from: string, { format }: TextUse): TranslationFinding[] => {
    if (model.tree instanceof ParseError || source.tree instanceof ParseError) return [];
    const expected = readings.get(model) ?? read(model.tree, template.shape);
    readings.set(model, expected);
    const isSame = model.text === source.text && model.syntax === source.syntax;
    const found = isSame ? expected : read(source.tree, template.shape);
    // The original's author knows best which of its sentences is a slogan.
    const isKept = model.ignores('untranslated');
    return compareReadings(expected, found, { from, to, format }).filter(
      ({ code }) => !isKept || code !== 'untranslated',
    );
  };
  const ofTheme = (
    source: Source,
    use: TextUse,
    theme: NonNullable<TextUse['theme']>,
  ): readonly TranslationFinding[] => {
    // A text for every locale is in the language of the original, if that includes it too.
    const own = theme.localeFor(to, defaultLocale) || (original?.texts.has(source) && original.template.locale);
    if (!own) return [];
    const model = theme.sourceFor(defaultLocale, defaultLocale, source.syntax);
    const from = model === source ? own : theme.localeFor(defaultLocale, defaultLocale);
    const known = themeFindings.get(source) ?? new Map<string, readonly TranslationFinding[]>();
    const key = `${from} ${to} ${use.format}`;
    const findings = known.get(key) ?? compare(model, source, from, use);
    themeFindings.set(source, known.set(key, findings));
    return findings;
  };
  for (const [source, use] of translation.texts) {
    const { field, phrase, theme } = use;
    const model = phrase === undefined ? original?.template.fields.get(field) : original?.template.phrases.get(phrase);
    const findings = theme
      ? ofTheme(source, use, theme)
      : (original && model && compare(model, source, original.template.locale, use)) || [];
    for (const { code, message, hint, path, span = { start: 0, end: 1 } } of findings.slice(0, LIMITS.problems)) {
      if (code === 'missing-plural' || source.ignores(code)) continue;
      // A whole field's variables have been compared, with the types that only the checker knows.
      const isPhrase = phrase !== undefined || theme?.origin.role === 'phrase';
      if (
        code === 'variable-mismatch' &&
        (!isPhrase || !path || [...translation.dropped].some((each) => `.${each}`.endsWith(`.${path}`)))
      )
        continue;
      const text = source.label ? `In ${to}, ${source.label} ${message}` : `This translation ${message}`;
      const mend = theme && code === 'untranslated' ? `give the theme a phrase with these words in ${to}` : hint;
      problems.push(diagnostic(code, text, { token, locale, version, field, ...source.place(span), hint: mend }));
    }
  }
}
