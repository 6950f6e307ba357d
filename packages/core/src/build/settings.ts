import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import type { ReplacementListener } from '../diagnostics/replacement.js';
import { suggest } from '../diagnostics/suggestion.js';
import { isWarningCode, notAWarning, type WarningPolicy } from '../diagnostics/warning-policy.js';
import { DEFAULT_URL_SCHEMES } from '../encoding/url.js';
import { canonicalTag } from '../format/locale-tag.js';
import { isMisleadingZone, refusedZone, type Zone, zoneHint, zoneNamed } from '../format/zone.js';
import { type BarberFieldEncoding, ENCODINGS } from '../model/document.js';
import type { FallbackListener } from '../resolve/fallback-listener.js';
import { closestLocaleResolver, type LocaleResolver } from '../resolve/locale-resolvers.js';
import { strictVersionResolver, type VersionResolver } from '../resolve/version-resolvers.js';
import { isEncoding } from './documents.js';
import { shown } from './shown.js';

/** What the builder's `set…` methods change. */
export interface Settings {
  defaultLocale: string | undefined;
  timeZone: string;
  encoding: BarberFieldEncoding;
  urlSchemes: readonly string[];
  localeResolver: LocaleResolver;
  versionResolver: VersionResolver;
  fallbackListener: FallbackListener | undefined;
  replacementListener: ReplacementListener | undefined;
  warnings: WarningPolicy;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  defaultLocale: undefined,
  timeZone: 'UTC',
  encoding: 'html',
  urlSchemes: DEFAULT_URL_SCHEMES,
  localeResolver: closestLocaleResolver,
  versionResolver: strictVersionResolver,
  fallbackListener: undefined,
  replacementListener: undefined,
  warnings: { asErrors: false, ignored: [] },
};

const badDefaultZone = (name: string): string =>
  `Expected the default time zone to be a known zone, found ${shown(name)}`;

export function defaultZoneOf({ timeZone }: Settings): Zone {
  return zoneNamed(timeZone) ?? refusedZone(badDefaultZone(timeZone), zoneHint(timeZone));
}

export function readSettings(given: Settings, problems: Diagnostic[]): Settings {
  const settings = { ...given };
  const refuse = (what: string, expected: string, found: unknown, hint?: string): void => {
    problems.push(diagnostic('invalid-option', `Expected ${what} to be ${expected}, found ${shown(found)}`, { hint }));
  };
  const { defaultLocale, timeZone, encoding, urlSchemes } = given;
  if (defaultLocale !== undefined) {
    settings.defaultLocale = typeof defaultLocale === 'string' ? canonicalTag(defaultLocale) : undefined;
    if (!settings.defaultLocale) refuse('the default locale', 'a tag such as en-US', defaultLocale);
  }
  if (isMisleadingZone(timeZone)) {
    // `Intl` takes such a name, so programs run with it, and many of their messages need no zone.
    const message = `${badDefaultZone(timeZone)}, so a render that needs it will fail`;
    problems.push({ ...diagnostic('invalid-option', message, { hint: zoneHint(timeZone) }), severity: 'warning' });
  } else if (typeof timeZone !== 'string' || !zoneNamed(timeZone)) {
    refuse('the default time zone', 'a known zone', timeZone, zoneHint(timeZone));
    settings.timeZone = 'UTC';
  }
  if (!isEncoding(encoding)) {
    refuse('the default encoding', 'a known one', encoding, suggest(String(encoding), ENCODINGS));
    settings.encoding = 'html';
  }
  if (!Array.isArray(urlSchemes)) refuse('the allowed URL schemes', 'a list', urlSchemes);
  settings.urlSchemes = (Array.isArray(urlSchemes) ? urlSchemes : []).map((scheme: unknown) => {
    const name = typeof scheme === 'string' ? /^([a-z][a-z\d+.-]*):?$/i.exec(scheme)?.[1] : undefined;
    if (name === undefined) refuse('an allowed URL scheme', 'a name such as https', scheme);
    return name?.toLowerCase() ?? '';
  });
  const needsFunction = (what: string, value: unknown): void => {
    if (typeof value !== 'function') refuse(what, 'a function', value);
  };
  needsFunction('the locale resolver', given.localeResolver);
  needsFunction('the version resolver', given.versionResolver);
  if (given.fallbackListener !== undefined) needsFunction('the fallback listener', given.fallbackListener);
  if (given.replacementListener !== undefined) needsFunction('the replacement listener', given.replacementListener);
  const { asErrors, ignored } = given.warnings;
  for (const code of ignored as readonly unknown[]) {
    if (isWarningCode(code)) continue;
    if (typeof code !== 'string') {
      refuse('an ignored warning', 'a code such as glued-link', code);
      continue;
    }
    const { message, hint } = notAWarning(code);
    problems.push({ ...diagnostic('invalid-option', `${message}, in ignoreWarnings`, { hint }), severity: 'warning' });
  }
  settings.warnings = {
    asErrors: asErrors === 'all' ? 'all' : Boolean(asErrors),
    ignored: ignored.filter(isWarningCode),
  };
  return settings;
}
