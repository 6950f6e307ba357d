import type { TemplateRecord } from '@barbershop/core';

/** The texts that fill one document: `push.body` stands as `body` for `push`, and is left out for the others. */
export function fieldsFor({ fields, targets }: TemplateRecord, document: string): Record<string, string> {
  const entries = Object.entries(fields);
  const shared = entries.filter(([name]) => !targets.some((target) => name.startsWith(`${target}.`)));
  const own = entries.flatMap(([name, text]) =>
    name.startsWith(`${document}.`) ? [[name.slice(document.length + 1), text]] : [],
  );
  return Object.fromEntries([...shared, ...own]);
}

/** A field's text with the template's phrases written out, so that a change to one shows as a change to the field. */
export function writtenOut(template: TemplateRecord, document: string, field: string): string {
  const phrases = new Map(Object.entries(template.phrases ?? {}));
  const expand = (text: string, within: readonly string[]): string =>
    text.replace(/\{\{~?\s*>\s*([^\s{}~]+)\s*~?\}\}/g, (tag, name: string) => {
      const phrase = within.includes(name) ? undefined : phrases.get(name);
      return phrase === undefined ? tag : expand(phrase, [...within, name]);
    });
  return expand(fieldsFor(template, document)[field] ?? '', []);
}
