/** Lists what a builder holds, for tools. */
import type { Silence, WarningPolicy } from '../diagnostics/warning-policy.js';
import type { DataFields } from '../model/data-types.js';
import type { Document } from '../model/document.js';
import type { DocumentData } from '../model/document-data.js';
import type { TemplateRecord } from '../model/template-record.js';
import type { Theme } from '../model/theme.js';
import { mustache } from '../syntax/mustache.js';
import type { Syntax } from '../syntax/tree.js';
import type { Catalog } from './catalog.js';
import { pinOf, summaryOfData } from './data-shapes.js';
import type { Template } from './templates.js';

/** What a builder holds, once names are resolved. What is too broken to list is left out; `check()` says why. */
export interface Inventory {
  readonly defaultLocale: string;
  /** False while none is set and no template gives one: the next template installed then decides. */
  readonly hasDefaultLocale: boolean;
  readonly defaultTimeZone: string;
  /** True for `'all'` too, which `warningPolicy` tells apart. */
  readonly warningsAsErrors: boolean;
  /** With `silences`, for Barbershop's own packages. Their shape is no public API. */
  readonly warningPolicy: WarningPolicy;
  readonly silences: readonly Silence[];
  /** A bare `field()` has the default encoding filled in. */
  readonly documents: readonly Document[];
  /** Names, the default first. */
  readonly themes: readonly string[];
  /** Those themes, as they were installed. */
  readonly themeDefinitions: readonly Theme[];
  /** Those installed, and those of templates in code. */
  readonly syntaxes: readonly Syntax[];
  /** For each token, the DocumentData last installed, else that of its newest template in code. */
  readonly data: readonly InventoryData[];
  /** Every template, from code too, with a canonical locale, its targets by name and its `source` pinned. */
  readonly templates: readonly TemplateRecord[];
}

export interface InventoryData {
  readonly definition: DocumentData;
  /** As plain data. Undefined for a schema that gives no JSON Schema. */
  readonly fields: DataFields | undefined;
}

export function inventoryOf({ context, messages, defaultLocale, hasDefaultLocale }: Catalog): Inventory {
  const { settings } = context;
  const templates = [...messages].flatMap(([token, message]) =>
    message.templates.map((each) => [token, each] as const),
  );
  const definitions = new Map<string, DocumentData>();
  for (const [token, { data }] of templates.toSorted(([, a], [, b]) => a.version - b.version)) {
    if (data) definitions.set(token, data);
  }
  return {
    defaultLocale,
    hasDefaultLocale,
    defaultTimeZone: settings.timeZone,
    warningsAsErrors: settings.warnings.asErrors !== false,
    warningPolicy: { ...settings.warnings, ignored: [...settings.warnings.ignored] },
    silences: [...messages.values()].flatMap(({ silences }) => silences),
    documents: [...context.documents.values()].map(({ name, fields, conversion }) => ({
      name,
      ...(conversion && { conversion }),
      fields: Object.fromEntries(
        Object.entries(fields).map(([key, field]) => [key, { encoding: settings.encoding, ...field }]),
      ),
    })),
    themes: [...context.themes.keys()],
    themeDefinitions: [...context.themes.values()].flatMap(({ definition }) => definition ?? []),
    syntaxes: [...new Set([...context.syntaxes.values(), ...templates.map(([, { syntax }]) => syntax)])],
    data: [...new Map([...definitions, ...context.data]).values()].map((definition) => ({
      definition,
      fields: summaryOfData(definition).pin,
    })),
    templates: templates.map(([token, template]) => recordOf(token, template)),
  };
}

const textsOf = (sources: Template['fields']): TemplateRecord['fields'] =>
  Object.fromEntries([...sources].map(([name, { text }]) => [name, text]));

function recordOf(
  token: string,
  { locale, version, targets, fields, phrases, syntax, shape, locate }: Template,
): TemplateRecord {
  const source = pinOf(shape);
  const record: TemplateRecord = {
    token,
    locale,
    version,
    targets: targets.map(({ name }) => name),
    fields: textsOf(fields),
    ...(phrases.size > 0 ? { phrases: textsOf(phrases) } : {}),
    ...(syntax === mustache ? {} : { syntax: syntax.name }),
    ...(source ? { source } : {}),
  };
  return locate ? Object.defineProperty(record, 'locate', { value: locate }) : record;
}
