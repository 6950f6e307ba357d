import type { Candidate } from '../build/candidate.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { canonicalTag, writtenLanguage } from '../format/locale-tag.js';
import type { Fallback, FallbackListener, FallbackReason } from '../resolve/fallback-listener.js';
import { type LocaleRequest, preferencesOf, requestText } from '../resolve/requested-locales.js';

interface Outcome {
  readonly token: string;
  readonly document: string;
  readonly request: string;
  readonly pinned: number | undefined;
  readonly chosen: Candidate;
  /** By locale, the newest first. */
  readonly candidates: readonly (readonly Candidate[])[];
  mismatches(candidate: Candidate): Diagnostic[];
}

function fallbackOf({
  token,
  document,
  request,
  pinned,
  chosen,
  candidates,
  mismatches,
}: Outcome): Fallback | undefined {
  const { locale, version } = chosen;
  const newestVersion = candidates.reduce((newest, [first]) => Math.max(newest, first?.version ?? 0), 0);
  if (request === locale && version === newestVersion) return undefined;
  const requested = preferencesOf(request);
  const [wanted] = requested;
  const isWanted = wanted !== undefined && languageOf(wanted) === languageOf(locale);
  if (isWanted && version === newestVersion) return undefined;
  const reasons = new Set<FallbackReason>();
  const sentences: string[] = [];
  const problems: Diagnostic[] = [];
  const note = (reason: FallbackReason, sentence: string): void => {
    reasons.add(reason);
    sentences.push(sentence);
  };
  const passedOver = (better: readonly Candidate[], name: string): void => {
    const misses = better.map(mismatches);
    if (misses.some(({ length }) => length === 0)) {
      note('resolver', `A resolver passed over ${name}.`);
    } else {
      problems.push(...(misses[0] ?? []));
      note('incompatible-data', `The data cannot fill ${name}: ${misses[0]?.[0]?.message}.`);
    }
  };

  if (wanted === undefined) {
    if (isGarbled(request)) note('no-translation', 'The requested locale is not a valid tag.');
  } else if (!isWanted) {
    const inLanguage = candidates.flat().filter((candidate) => languageOf(candidate.locale) === languageOf(wanted));
    if (inLanguage.length === 0) note('no-translation', `There is no template for ${wanted}.`);
    else passedOver(inLanguage, `the ${inLanguage[0]?.locale} template`);
  }

  const here = candidates.find(([first]) => first?.locale === locale) ?? [];
  const [newestHere = chosen] = here;
  if (version < newestVersion && version === pinned) {
    note('pinned-version', `Version ${version} was asked for.`);
  } else {
    for (const newer of here) if (newer.version > version) passedOver([newer], `version ${newer.version}`);
    if (newestHere.version < newestVersion)
      note('stale-translation', `Version ${newestVersion} has no ${locale} template.`);
  }
  if (reasons.size === 0) return undefined;
  return {
    token,
    document,
    requested: [...requested],
    locale,
    version,
    newestVersion,
    reasons: [...reasons],
    message: sentences.join(' '),
    diagnostics: problems,
  };
}

/** Whether a template in `locale` misses the reader's first language and script. A garbled request always does. */
export function isOtherLanguage(request: LocaleRequest, locale: string): boolean {
  const text = requestText(request);
  const [wanted] = preferencesOf(text);
  return wanted === undefined ? isGarbled(text) : languageOf(wanted) !== languageOf(locale);
}

/** Of a request with no usable tag. An empty one, a wildcard and a tag with no weight ask for nothing. */
function isGarbled(request: string): boolean {
  const spelling = request.split(/[,;]/, 1)[0]?.trim() ?? '';
  return spelling !== '' && spelling !== '*' && canonicalTag(spelling) === undefined;
}

/** CLDR keeps `no` and `nb` apart, though both name Bokmål. */
function languageOf(tag: string): string {
  const language = writtenLanguage(tag);
  return language === 'no-Latn' ? 'nb-Latn' : language;
}

export function notify(listener: FallbackListener, outcome: Outcome): void {
  try {
    const fallback = fallbackOf(outcome);
    const result: unknown = fallback && listener(fallback);
    if (result instanceof Promise) result.catch(() => {});
  } catch {
    // The message is rendered, and a broken listener is no reason to hold it back.
  }
}
