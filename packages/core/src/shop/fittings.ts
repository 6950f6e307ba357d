import type { InstalledFunction } from '../check/typed-tree.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggestion.js';
import { kindOf } from '../format/input.js';
import { canonicalTag } from '../format/locale-tag.js';
import { fixedZone, type Zone, zoneNamed } from '../format/zone.js';
import { type Document, ENCODINGS } from '../model/document.js';
import type { DocumentData } from '../model/document-data.js';
import { isObject } from '../model/shape.js';
import type { Setting } from '../render/frame.js';
import { mustache } from '../syntax/mustache.js';
import type { Syntax } from '../syntax/tree.js';
import { isEncoding, isName, readDocuments } from './documents.js';
import { readFunctions } from './functions.js';
import type { Installation, Settings } from './installation.js';
import { readThemes, type Structure } from './themes.js';

/** A theme as a render needs it. */
export interface Look extends Setting {
  readonly structure: number;
}

/** An installation once it is checked: all that templates are compiled against and rendered with. */
export interface Fittings {
  readonly settings: Readonly<Settings>;
  readonly zone: Zone;
  readonly documents: ReadonlyMap<string, Document>;
  /** The last one installed for each token. */
  readonly data: ReadonlyMap<string, DocumentData>;
  readonly functions: ReadonlyMap<string, InstalledFunction>;
  readonly syntaxes: ReadonlyMap<string, Syntax>;
  readonly structures: readonly Structure[];
  readonly looks: ReadonlyMap<string, Look>;
  readonly defaultLook: Look;
  readonly problems: readonly Diagnostic[];
}

export function fittingsOf(installation: Installation): Fittings {
  const problems: Diagnostic[] = [];
  const settings = readSettings(installation.settings, problems);
  const documents = readDocuments(installation.documents, problems);
  const { structures, byName } = readThemes(installation.themes, documents, problems);
  const plain: Look = { structure: 0, tokens: new Map(), urlSchemes: new Set(settings.urlSchemes), lenient: false };
  const looks = new Map([...byName].map(([name, theme]) => [name, { ...plain, ...theme }]));
  const [defaultLook = plain] = looks.values();
  return {
    settings,
    zone: zoneNamed(settings.timeZone) ?? fixedZone(0),
    documents,
    data: readData(installation.data, problems),
    functions: readFunctions(installation.functions, problems),
    syntaxes: readSyntaxes(installation.syntaxes, problems),
    structures,
    looks,
    defaultLook,
    problems,
  };
}

export const ZONE_HINT = 'use an IANA name such as Europe/Paris, or an offset such as +05:30';

/** Quotes a text, and names the kind of anything else. For settings and options, which are not personal data. */
export function shown(value: unknown): string {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 100)) : kindOf(value);
}

function readSettings(given: Settings, problems: Diagnostic[]): Settings {
  const settings = { ...given };
  const refuse = (what: string, expected: string, found: unknown, hint?: string): void => {
    problems.push(diagnostic('invalid-option', `Expected ${what} to be ${expected}, found ${shown(found)}`, { hint }));
  };
  const { defaultLocale, timeZone, encoding, urlSchemes } = given;
  if (defaultLocale !== undefined) {
    settings.defaultLocale = typeof defaultLocale === 'string' ? canonicalTag(defaultLocale) : undefined;
    if (!settings.defaultLocale) refuse('the default locale', 'a tag such as en-US', defaultLocale);
  }
  if (typeof timeZone !== 'string' || !zoneNamed(timeZone)) {
    refuse('the default time zone', 'a known zone', timeZone, ZONE_HINT);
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
  for (const [what, value] of [
    ['the locale resolver', given.localeResolver],
    ['the version resolver', given.versionResolver],
    ...(given.fallbackListener === undefined ? [] : [['the fallback listener', given.fallbackListener] as const]),
  ] as const) {
    if (typeof value !== 'function') refuse(what, 'a function', value);
  }
  return settings;
}

export function isDocumentData(value: unknown): value is DocumentData {
  return isObject(value) && isName(value.token) && 'fields' in value && !('locale' in value);
}

function readData(installed: readonly DocumentData[], problems: Diagnostic[]): Map<string, DocumentData> {
  const data = new Map<string, DocumentData>();
  for (const each of installed) {
    if (isDocumentData(each)) data.set(each.token, each);
    else {
      const message = `Expected a DocumentData with a token and fields, found ${kindOf(each)}`;
      problems.push(
        diagnostic('invalid-definition', message, { hint: 'make one with defineDocumentData(token, fields)' }),
      );
    }
  }
  return data;
}

export function isSyntax(value: unknown): value is Syntax {
  return isObject(value) && isName(value.name) && typeof value.parse === 'function';
}

function readSyntaxes(installed: readonly Syntax[], problems: Diagnostic[]): Map<string, Syntax> {
  const syntaxes = new Map([[mustache.name, mustache]]);
  for (const syntax of installed) {
    if (!isSyntax(syntax)) {
      problems.push(
        diagnostic('invalid-definition', `Expected a Syntax with a name and a parse function, found ${kindOf(syntax)}`),
      );
    } else if ((syntaxes.get(syntax.name) ?? syntax) !== syntax) {
      problems.push(diagnostic('invalid-definition', `Two different syntaxes are named "${syntax.name}"`));
    } else {
      syntaxes.set(syntax.name, syntax);
    }
  }
  return syntaxes;
}
