/**
 * A layout with `{{{body}}}` becomes a partial that takes content. A theme's own layouts would not do: they are
 * Mustache alone, and wrap every template.
 */
import { posix } from 'node:path';
import type { FieldName, NamedFile, SyntaxName } from './file-names.js';

const SLOT = String.raw`\{\{(?:~?\{\s*@?(?:body|content|yield)\s*\}~?|&\s*(?:body|content|yield)\s*)\}\}`;
const LAYOUT_NAME = /layout|^_?(base|main|default|master|wrapper|skeleton)$/i;
const USUAL_NAMES = [/mail/i, /^_?(main|default|layout|base)$/i];
/** As express-hbs names one. */
const DIRECTIVE = /\{\{!<\s*([^\s}]+)\s*\}\}\n?/;

/** A message may well print `{{{body}}}`, so the file's name or folder must agree. */
export function isLayout({ kind, name, text }: NamedFile): boolean {
  return (kind === 'layout' || LAYOUT_NAME.test(posix.basename(name))) && new RegExp(SLOT).test(text);
}

export function layoutNamedIn(text: string): string | undefined {
  return DIRECTIVE.exec(text)?.[1];
}

export const withoutDirective = (text: string): string => text.replace(DIRECTIVE, '');

/** The layouts that may wrap a field which names none. More than one name among them leaves the choice open. */
export function usualLayouts(layouts: readonly NamedFile[], field: FieldName): NamedFile[] {
  const fitting = layouts.filter(
    (layout) => (layout.field ?? (/<[a-z!]/i.test(layout.text) ? 'html' : 'text')) === field,
  );
  const inside = fitting.filter(({ isBeside }) => !isBeside);
  const near = inside.length > 0 ? inside : fitting;
  const usual = USUAL_NAMES.map((pattern) => near.filter(({ name }) => pattern.test(posix.basename(name))));
  return usual.find((each) => each.length > 0) ?? near;
}

/** A partial's tag that is alone on its line takes the line break and indents the content, as a value does not. */
export function withContentTag(text: string, syntax: SyntaxName): string {
  const tag = syntax === 'handlebars' ? '{{> @partial-block}}' : '{{>content}}';
  return text
    .replace(new RegExp(String.raw`^[ \t]*${SLOT}[ \t]*\n`, 'gm'), `${tag}\n\n`)
    .replace(new RegExp(SLOT, 'g'), tag);
}

export function wrapped(text: string, layout: string): string {
  return `{{#> ${layout}}}\n${text}{{/${layout}}}`;
}
