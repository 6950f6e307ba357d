import { canonicalTag } from '../format/locale-tag.js';
import { isObject } from '../model/shape.js';
import type { LocalizedText, Theme } from '../model/theme.js';

/** Where a phrase's text for every locale goes once some locales have their own. */
export const UNDETERMINED = 'und';

/** Lays one theme over another: tokens, partials and components by name, layouts by field, and phrases by locale. */
export function overlayTheme(under: Theme, over: Theme): Theme {
  const theme = merged(under, over, (a, b, key) => {
    if (key === 'warnings' && Array.isArray(a)) return a.concat(b);
    if (key === 'phrases') return merged(a, b, mergedPhrase);
    return merged(a, b, key === 'layouts' ? (c, d) => merged(c, d) : undefined);
  }) as Theme;
  if (!under.locate && !over.locate) return theme;
  return {
    ...theme,
    locate({ path, span }) {
      if (path.length === 0) return under.locate?.({ path }) ?? over.locate?.({ path }) ?? {};
      const owner = gives(over, path) ? over : under;
      return owner.locate?.({ path, span }) ?? {};
    },
  };
}

/** What is no object is kept as given, for the build to report. */
function merged(under: unknown, over: unknown, both?: (a: unknown, b: unknown, key: string) => unknown): unknown {
  if (!isObject(under) || !isObject(over)) return over ?? under;
  const entries = new Map(Object.entries(under));
  for (const [key, value] of Object.entries(over)) {
    if (value !== undefined) entries.set(key, both && entries.has(key) ? both(entries.get(key), value, key) : value);
  }
  return Object.fromEntries(entries);
}

function mergedPhrase(under: unknown, over: unknown): unknown {
  if (!isObject(over)) return over;
  return merged(typeof under === 'string' ? { [UNDETERMINED]: under } : byTag(under), byTag(over));
}

function byTag(texts: unknown): unknown {
  if (!isObject(texts)) return texts;
  return Object.fromEntries(Object.entries(texts).map(([locale, text]) => [canonicalTag(locale) ?? locale, text]));
}

function gives(theme: Theme, [section = '', name = '', key]: readonly string[]): boolean {
  const part: LocalizedText | undefined = Object(Reflect.get(theme, section))[name];
  if (key === undefined || typeof part !== 'object' || (section !== 'phrases' && section !== 'layouts'))
    return part !== undefined;
  return Object.hasOwn(Object(section === 'phrases' ? byTag(part) : part), key);
}
