/** Groups themes by their partials and layouts. Templates are checked and compiled once for each group. */
import { CONTENT } from '../check/partials.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggestion.js';
import { describeValue } from '../format/describe-value.js';
import type { Document } from '../model/document.js';
import { dataTypeOf, isObject, shapeOf } from '../model/shape.js';
import type { Theme } from '../model/theme.js';
import { isName } from './documents.js';
import { readTexts, ThemeText, type ThemeTextOrigin } from './theme-text.js';

/** What the themes of one group share. */
export interface ThemeGroup {
  /** With phrases and components, which share their names. */
  readonly partials: ReadonlyMap<string, ThemeText>;
  /** By {@link layoutKey}. */
  readonly layouts: ReadonlyMap<string, ThemeText>;
  /** Those that every theme of the group has. */
  readonly tokens: Set<string>;
}

interface ReadTheme {
  readonly definition: Theme;
  readonly group: number;
  readonly tokens: ReadonlyMap<string, string>;
}

interface Themes {
  /** The default theme's is first. There is always one. */
  readonly groups: readonly ThemeGroup[];
  readonly byName: ReadonlyMap<string, ReadTheme>;
}

const NO_THEMES: ThemeGroup = { partials: new Map(), layouts: new Map(), tokens: new Set() };

export function layoutKey(document: string, field: string): string {
  return `${document}\0${field}`;
}

const THEME_KEYS: readonly string[] = [
  'name',
  'tokens',
  'partials',
  'phrases',
  'components',
  'layouts',
  'locate',
  'warnings',
];

interface Reading {
  readonly theme: Theme;
  /** By label and content. */
  readonly shared: Map<string, ThemeText>;
  /** By label, then by the very value given: tenants spread from one base theme repeat its long texts. */
  readonly seen: Map<string, Map<unknown, ThemeText>>;
  readonly documents: ReadonlyMap<string, Document>;
  readonly problems: Diagnostic[];
}

export function readThemes(
  installed: readonly Theme[],
  documents: ReadonlyMap<string, Document>,
  problems: Diagnostic[],
): Themes {
  const groups: ThemeGroup[] = [];
  const indexes = new Map<string, number>();
  const byName = new Map<string, ReadTheme>();
  const shared = new Map<string, ThemeText>();
  const seen: Reading['seen'] = new Map();
  for (const theme of installed) {
    if (!isObject(theme) || !isName(theme.name)) {
      const message = `Expected a theme with a name, found ${describeValue(theme)}`;
      problems.push(diagnostic('invalid-definition', message, { hint: 'make one with defineTheme({ name })' }));
      continue;
    }
    const reading = { theme, shared, seen, documents, problems };
    if (byName.has(theme.name)) report(reading, 'is installed twice');
    for (const key of Object.keys(theme)) {
      if (!THEME_KEYS.includes(key)) report(reading, `has the unknown key "${key}"`, suggest(key, THEME_KEYS));
    }
    if (Array.isArray(theme.warnings)) problems.push(...theme.warnings);
    const [base = NO_THEMES] = groups;
    const [first] = byName.values();
    const tokens = new Map(first?.tokens);
    for (const [name, value] of tokensOf(reading)) tokens.set(name, value);
    const partials = new Map([...base.partials, ...partialsOf(reading)]);
    const layouts = new Map([...base.layouts, ...layoutsOf(reading)]);

    const key = [...partials.values(), ...layouts.values()]
      .map(({ id }) => id)
      .sort()
      .join();
    const index = indexes.get(key) ?? groups.push({ partials, layouts, tokens: new Set(tokens.keys()) }) - 1;
    indexes.set(key, index);
    const common = groups[index]?.tokens;
    for (const name of common ?? []) if (!tokens.has(name)) common?.delete(name);
    byName.set(theme.name, { definition: theme, group: index, tokens });
  }
  return { groups: groups.length > 0 ? groups : [NO_THEMES], byName };
}

function report({ theme, problems }: Reading, problem: string, hint?: string, path: string[] = []): [] {
  problems.push(
    diagnostic('invalid-definition', `The theme "${theme.name}" ${problem}`, { ...locatorOf(theme)?.({ path }), hint }),
  );
  return [];
}

function entriesOf(value: unknown, what: string, reading: Reading): [string, unknown][] {
  if (value === undefined) return [];
  return isObject(value)
    ? Object.entries(value)
    : report(reading, `needs an object as its ${what}, found ${describeValue(value)}`);
}

function tokensOf(reading: Reading): (readonly [string, string])[] {
  return entriesOf(reading.theme.tokens, 'tokens', reading).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (typeof value === 'string' || Number.isFinite(value)) return [[name, String(value)] as const];
    return report(reading, `needs a text or a number for the token "${name}", found ${describeValue(value)}`);
  });
}

const locatorOf = ({ locate }: Theme): Theme['locate'] => (typeof locate === 'function' ? locate : undefined);

function partialsOf(reading: Reading): (readonly [string, ThemeText])[] {
  const roles = new Map<string, string>();
  return (['partial', 'phrase', 'component'] as const).flatMap((role) =>
    entriesOf(reading.theme[`${role}s`], `${role}s`, reading).flatMap(([name, given]) => {
      const path = [`${role}s`, name];
      const label = `the ${role} "${name}"`;
      if (name === CONTENT)
        return report(
          reading,
          `has a ${role} named "${CONTENT}", which is how a layout includes the template`,
          'rename it',
          path,
        );
      if (roles.has(name))
        return report(reading, `has a ${roles.get(name)} and a ${role} named "${name}"`, 'rename one', path);
      roles.set(name, role);
      if (role !== 'component') return textOf(name, { role, label, path }, given, reading);
      const refuse = (problem: string, hint?: string): [] =>
        report(reading, `is not valid: ${label} ${problem}`, hint, path);
      if (!isObject(given) || !('text' in given))
        return refuse('needs a text', "write it as { args: { … }, text: '…' }");
      const stray = Object.keys(given).find((key) => key !== 'args' && key !== 'text');
      if (stray) return refuse(`has the unknown key "${stray}"`, suggest(stray, ['args', 'text']));
      const shape = shapeOf({ kind: 'object', fields: given.args ?? {} }, 'args', (problem) =>
        refuse(`has a bad type: ${problem}`),
      );
      if (shape.kind !== 'object') return [];
      return textOf(name, { role, label, path: [...path, 'text'], args: shape.fields }, given.text, reading);
    }),
  );
}

function layoutsOf(reading: Reading): (readonly [string, ThemeText])[] {
  const { theme, documents, problems } = reading;
  return entriesOf(theme.layouts, 'layouts', reading).flatMap(([name, fields]) => {
    const document = documents.get(name);
    if (!document) {
      const message = `The theme "${theme.name}" has a layout for the document "${name}", which is not installed`;
      problems.push(
        diagnostic('unknown-document', message, {
          ...locatorOf(theme)?.({ path: ['layouts', name] }),
          hint:
            suggest(name, documents.keys()) ?? 'install it, or name yours in the theme: emailTheme takes `documents`',
        }),
      );
      return [];
    }
    return entriesOf(fields, `layouts for "${name}"`, reading).flatMap(([field, given]) =>
      Object.hasOwn(document.fields, field)
        ? textOf(
            layoutKey(name, field),
            { role: 'partial', label: `the layout ${name}.${field}`, path: ['layouts', name, field] },
            given,
            reading,
          )
        : report(
            reading,
            `has a layout for the field "${field}", which "${name}" lacks`,
            suggest(field, Object.keys(document.fields)),
            ['layouts', name, field],
          ),
    );
  });
}

function textOf(
  key: string,
  origin: Omit<ThemeTextOrigin, 'locate'>,
  given: unknown,
  reading: Reading,
): (readonly [string, ThemeText])[] {
  const { shared, seen, theme } = reading;
  const { label, args, path } = origin;
  const signature = args ? label + JSON.stringify([...args].map(([name, shape]) => [name, dataTypeOf(shape)])) : label;
  const known = seen.get(signature)?.get(given);
  if (known) return [[key, known]];
  const texts = readTexts(given);
  if (typeof texts === 'string') return report(reading, `is not valid: ${label} ${texts}`, undefined, [...path]);
  const identity = JSON.stringify([signature, ...texts]);
  const text =
    shared.get(identity) ??
    new ThemeText(
      shared.size,
      { ...origin, label: `${label} of the theme "${theme.name}"`, locate: locatorOf(theme) },
      texts,
    );
  shared.set(identity, text);
  seen.set(signature, (seen.get(signature) ?? new Map()).set(given, text));
  return [[key, text]];
}
