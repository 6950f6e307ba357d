import type { InstalledFunction } from '../check/typed-tree.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { DEFAULT_URL_SCHEMES } from '../encoding/url.js';
import { describeValue } from '../format/describe-value.js';
import type { Zone } from '../format/zone.js';
import type { Document } from '../model/document.js';
import type { DocumentData } from '../model/document-data.js';
import { isObject } from '../model/shape.js';
import type { Theme } from '../model/theme.js';
import type { RenderConstants } from '../render/frame.js';
import { mustache } from '../syntax/mustache.js';
import type { Syntax } from '../syntax/tree.js';
import { isName, readDocuments } from './documents.js';
import type { Installation } from './installation.js';
import { readFunctions } from './installed-functions.js';
import { defaultZoneOf, readSettings, type Settings } from './settings.js';
import { readThemes, type ThemeGroup } from './themes.js';

/** A theme as a render needs it. */
export interface ResolvedTheme extends RenderConstants {
  readonly group: number;
  /** Undefined where no theme is installed. */
  readonly definition?: Theme;
}

/** An installation once it is checked: all that templates are compiled against and rendered with. */
export interface BuildContext {
  readonly settings: Readonly<Settings>;
  readonly zone: Zone;
  readonly documents: ReadonlyMap<string, Document>;
  /** The last one installed for each token. */
  readonly data: ReadonlyMap<string, DocumentData>;
  readonly functions: ReadonlyMap<string, InstalledFunction>;
  /** By document, for those whose conversion brings functions: those and the installed ones. */
  readonly documentFunctions: ReadonlyMap<string, BuildContext['functions']>;
  readonly syntaxes: ReadonlyMap<string, Syntax>;
  readonly groups: readonly ThemeGroup[];
  readonly themes: ReadonlyMap<string, ResolvedTheme>;
  readonly defaultTheme: ResolvedTheme;
  readonly problems: readonly Diagnostic[];
}

export function buildContextOf(installation: Installation): BuildContext {
  const problems: Diagnostic[] = [];
  const settings = readSettings(installation.settings, problems);
  const documents = readDocuments(installation.documents, problems);
  const { groups, byName } = readThemes(installation.themes, documents, problems);
  const plain: ResolvedTheme = {
    group: 0,
    tokens: new Map(),
    urlSchemes: new Set(settings.urlSchemes),
    // A list that the user gives is exact.
    rasterData: installation.settings.urlSchemes === DEFAULT_URL_SCHEMES,
    lenient: false,
  };
  const themes = new Map([...byName].map(([name, theme]) => [name, { ...plain, ...theme }]));
  const [defaultTheme = plain] = themes.values();
  const functions = readFunctions(installation.functions, problems);
  return {
    settings,
    zone: defaultZoneOf(settings),
    documents,
    data: readData(installation.data, problems),
    functions,
    documentFunctions: new Map(
      [...documents].flatMap(([name, { conversion }]) =>
        conversion?.functions
          ? [[name, new Map([...readFunctions(Object.entries(conversion.functions), problems, true), ...functions])]]
          : [],
      ),
    ),
    syntaxes: readSyntaxes(installation.syntaxes, problems),
    groups,
    themes,
    defaultTheme,
    problems,
  };
}

export function isDocumentData(value: unknown): value is DocumentData {
  return isObject(value) && isName(value.token) && 'fields' in value && !('locale' in value);
}

function readData(installed: readonly DocumentData[], problems: Diagnostic[]): Map<string, DocumentData> {
  const data = new Map<string, DocumentData>();
  for (const each of installed) {
    if (isDocumentData(each)) data.set(each.token, each);
    else {
      const message = `Expected a DocumentData with a token and fields, found ${describeValue(each)}`;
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
        diagnostic(
          'invalid-definition',
          `Expected a Syntax with a name and a parse function, found ${describeValue(syntax)}`,
        ),
      );
    } else if ((syntaxes.get(syntax.name) ?? syntax) !== syntax) {
      problems.push(diagnostic('invalid-definition', `Two different syntaxes are named "${syntax.name}"`));
    } else {
      syntaxes.set(syntax.name, syntax);
    }
  }
  return syntaxes;
}
