/**
 * Random templates that are mostly right, as lists of pieces. A piece is text, or a *gap*: a place for a mistake, where
 * the type of every enclosing section is known. `build()` has the last word on what is right.
 */
import { t } from '@barbershop/core';
import { membersOf, required } from './random-data.js';

const TEXTS = [
  'Hi ',
  ', ',
  '.\n',
  '\r\n',
  ' | ',
  ' (a) ',
  ' } ',
  '}} ',
  ' { x ',
  '<b>',
  "it's ",
  '\\',
  '🎉',
  '$5 ',
  '\n  ',
];
const PADS = ['', '', '', '', ' ', '  ', '\t', '\n', '\r\n', '\u00a0'];
const INERT_TAGS = [
  ...['{{! note }}', '{{!nobody}}', '{{! {{nobody }}', '{{ ! a | b\n#c }}', '{{!}}', '{{>footer}}', '{{> footer }}'],
  ...['{{@locale}}', '{{ @dir }}', '{{@theme.brand}}', '{{@locale | uppercase}}', '{{"{{"}}', "{{'a | b' | trim}}"],
  ...['{{12 | default(0)}}', '{{-1.5 | default(0)}}', '{{true | not}}', '{{today()}}', '{{today().weekday}}'],
];
const LOOP_TAGS = ['{{@index}}', '{{@index.formatted}}', '{{^@last}}, {{/@last}}', '{{#@index.=0}}!{{/@index.=0}}'];

const isPrintable = (type) => type.kind !== 'object' && type.kind !== 'list';

/** A name that starts in one of the scopes, unless an inner one shadows it. */
export function randomName(chance, scopes, isWanted = (_) => true) {
  for (let attempt = 0; attempt < 20; attempt++) {
    let type = chance.oneIn(2) ? scopes.at(-1) : chance.pick(scopes);
    const path = [];
    while (membersOf(type).length > 0 && (path.length === 0 || !isWanted(type) || chance.oneIn(3))) {
      const [name, inner] = chance.pick(membersOf(type));
      path.push(name);
      type = inner;
      if (path.length > 5) break;
    }
    if (path.length > 0 && isWanted(type)) return { name: path.join('.'), type };
  }
  return undefined;
}

export function randomPieces(chance, scopes, place = { isTyped: true, inLoop: false, depth: 0 }) {
  const gap = place.isTyped ? [{ scopes }] : [];
  const kinds = [
    value,
    value,
    value,
    call,
    inert,
    ...(place.depth < 3 ? [section, section, section, callSection, choice] : []),
  ];
  const part = () => [chance.pick(TEXTS), ...(chance.pick(kinds)(chance, scopes, place) ?? []), ...gap];
  return [...gap, ...chance.some(1, place.depth === 0 ? 5 : 2, part).flat()];
}

export function tag(chance, sigil, content) {
  const pad = () => chance.pick(PADS);
  return sigil === '{' ? `{{{${pad()}${content}${pad()}}}}` : `{{${pad()}${sigil}${pad()}${content}${pad()}}}`;
}

function value(chance, scopes) {
  const name = isPrintable(scopes.at(-1)) && chance.oneIn(3) ? '.' : randomName(chance, scopes, isPrintable)?.name;
  return name && [tag(chance, chance.pick(['', '', '', '', '&', '{']), name)];
}

function inert(chance, _, { inLoop }) {
  return [chance.pick(inLoop ? LOOP_TAGS : INERT_TAGS)];
}

function call(chance, scopes) {
  const { name, type } = randomName(chance, scopes, ({ kind }) => kind === 'string' || kind === 'list') ?? {};
  if (!name || name.includes(' ')) return undefined;
  const forms =
    type.kind === 'list'
      ? [`length(${name})`, `${name} | length`, `length(${name}).formatted`, `(${name} | limit(2)).length`]
      : [
          ...[`${name}|trim`, `${name} | trim | truncate(20)`, `truncate(${name}, 5, "…")`, `${name} | shout`],
          ...[
            `${name}\n| default("a | b, (c)")`,
            `replace( ${name} , 'x.y', "\\", z" )`,
            `(${name} | trim) | lowercase`,
          ],
          ...[`uppercase(trim(${name}))`, `default(${name} | trim, ${name})`, `slice (${name}, -4)`],
        ];
  return [tag(chance, '', chance.pick(forms))];
}

function enclose(chance, sigil, name, inner) {
  return [tag(chance, sigil, name), ...inner, tag(chance, '/', name)];
}

function inside(chance, scopes, place, type, isTyped = true) {
  const scope = type.kind === 'list' ? required(type.item) : type;
  return randomPieces(chance, type.kind === 'boolean' ? scopes : [...scopes, scope], {
    isTyped: place.isTyped && isTyped && scope.kind !== 'unknown',
    inLoop: place.inLoop || type.kind === 'list',
    depth: place.depth + 1,
  });
}

function section(chance, scopes, place) {
  const isDot = scopes.length > 1 && chance.oneIn(8);
  const { name, type } = isDot ? { name: '.', type: scopes.at(-1) } : (randomName(chance, scopes) ?? {});
  if (!name) return undefined;
  const isInverted = chance.oneIn(4);
  return enclose(chance, isInverted ? '^' : '#', name, inside(chance, scopes, place, isInverted ? t.boolean() : type));
}

/** An installed function may hide a built-in one, so no type can tell what a call brings into scope. */
function callSection(chance, scopes, place) {
  const { name, type } = randomName(chance, scopes) ?? {};
  if (!name || name.includes(' ')) return undefined;
  const forms = [
    [`present(${name})`, t.boolean()],
    [`${name} | not`, t.boolean()],
    ['sender()', t.object({ brand: t.string() })],
  ];
  if (type.kind === 'list') forms.push([`${name} | limit(2)`, type], [`first(${name})`, required(type.item)]);
  const [expression, result] = chance.pick(forms);
  return enclose(chance, '#', expression, inside(chance, scopes, place, result, false));
}

function choice(chance, scopes, place) {
  const { name } = randomName(chance, scopes, ({ kind }) => kind === 'integer' || kind === 'number') ?? {};
  const keys = chance.pick([
    ['=0', 'one', 'other'],
    ['ordinal.one', 'ordinal.two', 'ordinal.few', 'ordinal.other'],
  ]);
  const branch = (key) =>
    enclose(chance, '#', `${name}.${key}`, inside(chance, scopes, { ...place, depth: 3 }, t.boolean()));
  return name && keys.flatMap((key) => [...branch(key), chance.pick(['', '\n  '])]);
}
