/** One template in each peer's syntax, compiled ahead. Each peer that has an escaper uses its own. */
import { Eta } from 'eta';
import Handlebars from 'handlebars';
import { createInstance } from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { Liquid } from 'liquidjs';
import Mustache from 'mustache';

export type Engine<Input> = (input: Input) => string;

/** How a syntax spells each tag. `item` is a field of the loop's item. */
export interface Tags {
  value(name: string): string;
  item(name: string): string;
  when(name: string, body: string): string;
  each(name: string, body: string): string;
}

export type Text = (tags: Tags) => string;

const braces = (name: string): string => `{{${name}}}`;
const section = (name: string, body: string): string => `{{#${name}}}${body}{{/${name}}}`;

export const MUSTACHE: Tags = { value: braces, item: braces, when: section, each: section };
const HANDLEBARS: Tags = {
  ...MUSTACHE,
  when: (name, body) => `{{#if ${name}}}${body}{{/if}}`,
  each: (name, body) => `{{#each ${name}}}${body}{{/each}}`,
};
const ETA: Tags = {
  value: (name) => `<%= it.${name} %>`,
  item: (name) => `<%= item.${name} %>`,
  when: (name, body) => `<% if (it.${name}) { %>${body}<% } %>`,
  each: (name, body) => `<% for (const item of it.${name}) { %>${body}<% } %>`,
};
const LIQUID: Tags = {
  value: braces,
  item: (name) => braces(`item.${name}`),
  when: (name, body) => `{% if ${name} %}${body}{% endif %}`,
  each: (name, body) => `{% for item in ${name} %}${body}{% endfor %}`,
};

const SPECIAL = /["&'<>]/;
const EVERY_SPECIAL = /["&'<>]/g;
const ENTITIES: Record<string, string> = { '"': '&quot;', '&': '&amp;', "'": '&#39;', '<': '&lt;', '>': '&gt;' };

export function escapeByHand(text: string): string {
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, (mark) => ENTITIES[mark] ?? mark) : text;
}

export function templateEngines(text: Text): Record<string, Engine<object>> {
  const source = text(MUSTACHE);
  const writer = new Mustache.Writer();
  const tokens = writer.parse(source);
  const handlebars = Handlebars.compile(text(HANDLEBARS));
  const eta = new Eta({ autoTrim: false });
  const etaTemplate = eta.compile(text(ETA));
  const liquid = new Liquid({ outputEscape: 'escape' });
  const liquidTemplate = liquid.parse(text(LIQUID));
  return {
    Eta: (input) => eta.render(etaTemplate, input),
    // The way that its manual gives: parse first, and `render` finds the tokens in its cache.
    'mustache.js': (input) => writer.render(source, input),
    'mustache.js, from tokens': (input) => writer.renderTokens(tokens, new Mustache.Context(input), undefined, source),
    Handlebars: (input) => handlebars(input),
    LiquidJS: (input) => liquid.renderSync(liquidTemplate, input),
  };
}

/** These have no loops. FormatJS has no escaper either, so it is given escaped values. */
export function messageEngines(text: Text): Record<string, Engine<object>> {
  const icu = text({ ...MUSTACHE, value: (name) => `{${name}}` });
  const format = new IntlMessageFormat(icu, 'en-US', undefined, { ignoreTag: true });
  const i18next = createInstance();
  i18next.init({ lng: 'en-US', initAsync: false, resources: { 'en-US': { translation: { text: text(MUSTACHE) } } } });
  return {
    FormatJS: (input) => {
      const values: Record<string, string> = { ...input };
      for (const name in values) values[name] = escapeByHand(values[name] ?? '');
      return String(format.format(values));
    },
    i18next: (input) => i18next.t('text', { replace: input }),
  };
}

const SPELLINGS: Record<string, string> = { '&#x27;': '&#39;', '&#34;': '&quot;', '&#x2F;': '/', '&#x3D;': '=' };

/** Escapers spell the quotes in two ways, and some also escape `/` and `=`. No other difference is let through. */
export function assertSameOutput<Input>(engines: Record<string, Engine<Input>>, inputs: readonly Input[]): void {
  for (const input of inputs) {
    let expected: string | undefined;
    for (const [name, render] of Object.entries(engines)) {
      const output = render(input).replace(/&#\w+;/g, (entity) => SPELLINGS[entity] ?? entity);
      expected ??= output;
      if (output !== expected) throw new Error(`${name} differs on ${JSON.stringify(input)}:\n${output}\n${expected}`);
    }
  }
}
