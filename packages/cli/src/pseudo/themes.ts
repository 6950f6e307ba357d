/** Disguises a theme's own texts. They are Mustache whatever the template's syntax is, so their source is rewritten. */
import type { Inventory, LocalizedText, Theme } from '@barbershop/core';
import { mustache, type Node } from '@barbershop/core/syntax';
import { walkTree } from '@barbershop/core/tools';
import { isBarberError } from '../terminal/diagnostics.js';
import type { PseudoLocale } from './locales.js';
import { kindOf } from './syntax.js';
import { pseudoTree, type TextKind } from './tree.js';

/** Gives themes to lay over the installed ones, and the new texts, which must not be disguised again. */
export function pseudoThemes(
  { themeDefinitions, documents }: Inventory,
  locale: PseudoLocale,
): { themes: Theme[]; disguised: ReadonlySet<string> } {
  const disguised = new Set<string>();
  const included = new Set<string>();
  const rewrite = (given: LocalizedText, kind: TextKind): LocalizedText => {
    if (typeof given !== 'string') return mapValues(given, (text) => String(rewrite(text, kind)));
    const text = pseudoSource(given, kind, locale, included);
    if (text !== given) disguised.add(text);
    return text;
  };
  const layoutKind = (document: string, field: string): TextKind => {
    const kind = kindOf(documents.find(({ name }) => name === document)?.fields[field]?.encoding);
    // The template's text has brackets already.
    return kind === 'plain' ? 'custom' : kind;
  };
  const themes = themeDefinitions.map(({ name, layouts, phrases, components }) => ({
    name,
    layouts: mapValues(layouts, (fields, document) =>
      mapValues(fields, (text, field) => rewrite(text, layoutKind(document, field))),
    ),
    phrases: mapValues(phrases, (text) => rewrite(text, 'phrase')),
    components: mapValues(components, (each) => ({ ...each, text: rewrite(each.text, 'partial') })),
    partials: {},
  }));
  // Other partials may be in any syntax, and the template's own disguises them. The set grows as it is walked.
  for (const name of included) {
    for (const [index, theme] of themes.entries()) {
      const partials = themeDefinitions[index]?.partials ?? {};
      const text = Object.hasOwn(partials, name) ? partials[name] : undefined;
      if (text !== undefined) theme.partials = { ...theme.partials, [name]: rewrite(text, 'partial') };
    }
  }
  return { themes, disguised };
}

function mapValues<From, To>(
  map: { readonly [key: string]: From } | undefined,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(map ?? {}).map(([key, value]) => [key, change(value, key)]));
}

/** `included` gains the names of the partials that the text includes. */
function pseudoSource(source: string, kind: TextKind, locale: PseudoLocale, included: Set<string>): string {
  const leaves: Node[] = [];
  try {
    walkTree(mustache.parse(source), (node) => {
      if (node.kind === 'partial') included.add(node.name);
      else if (node.kind !== 'section') leaves.push(node);
    });
  } catch (error) {
    // A text that no template uses may be malformed in a project that builds.
    if (isBarberError(error)) return source;
    throw error;
  }
  // Whatever lies between texts and values passes for a partial, which is kept as it is and ends a run of words.
  const nodes: Node[] = [];
  let at = 0;
  const skipTo = (end: number): void => {
    if (end > at) nodes.push({ kind: 'partial', name: '', span: { start: at, end } });
  };
  for (const node of leaves.sort((a, b) => a.span.start - b.span.start)) {
    skipTo(node.span.start);
    nodes.push(node.kind === 'text' ? { ...node, text: source.slice(node.span.start, node.span.end) } : node);
    at = node.span.end;
  }
  skipTo(source.length);
  return pseudoTree(nodes, kind, locale)
    .map((node) => (node.kind === 'text' ? node.text : source.slice(node.span.start, node.span.end)))
    .join('');
}
