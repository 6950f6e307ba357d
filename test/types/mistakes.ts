/** The slips that must not compile. Each gives its text and the word that the compiler has to name, if it can be made here. */
import { membersOf, required } from './random-data.js';
import { randomName, tag } from './random-template.js';

function misspell(chance, word) {
  const at = 1 + chance.below(word.length);
  return `${word.slice(0, at)}${chance.pick(['x', 'q', 'Z'])}${word.slice(at + chance.below(2))}`;
}

function variable(chance, scopes) {
  const word = misspell(chance, chance.pick(scopes.flatMap(membersOf))[0].split(/[. ]/)[0].replace('=', ''));
  return { name: word, word };
}

const memberOf =
  (...kinds) =>
  (chance, scopes) => {
    const owner = randomName(chance, scopes, ({ kind }) => kinds.includes(kind));
    if (!owner) return undefined;
    const [member] = chance.pick(membersOf(owner.type)) ?? ['casual'];
    const word = misspell(chance, member.split(/[. ]/)[0].replace('=', ''));
    return { name: `${owner.name}.${word}`, word };
  };

const field = memberOf('object');
const facet = memberOf('money', 'instant', 'dateTime', 'date', 'duration', 'string', 'url', 'list');
const anyName = (chance, scopes) => chance.pick([variable, field, facet])(chance, scopes);

const written = (slip, write) => (chance, scopes) => {
  const { name, word } = slip(chance, scopes) ?? {};
  return name && { text: write(chance, name), word };
};
const printed = (chance, name) => tag(chance, chance.pick(['', '', '&', '{']), name);
const opened = (sigil) => (chance, name) => `${tag(chance, sigil, name)}x${tag(chance, '/', name)}`;

const strayItemField = (write) => (chance, scopes) => {
  const list = randomName(chance, scopes, (type) => type.kind === 'list' && required(type.item).kind === 'object');
  if (!list) return undefined;
  const [word] = chance.pick(membersOf(required(list.type.item)));
  return { text: write(list.name, word), word };
};

export const MISTAKES = {
  'a variable': written(variable, printed),
  'a nested field': written(field, printed),
  'a facet': written(facet, printed),
  'a plural key': written(memberOf('integer', 'number'), opened('#')),
  'an enum member': written(memberOf('enum'), opened('#')),
  'the head of a pipe': written(anyName, (chance, name) =>
    tag(chance, '', name + chance.pick([' | trim', '|default("a")'])),
  ),
  'the name of a section': written(anyName, opened('#')),
  'the name of an inverted section': written(anyName, opened('^')),
  "an item's field after its list": strayItemField((list, name) => `{{#${list}}}x{{/${list}}}{{${name}}}`),
  "an item's field in an inverted section": strayItemField((list, name) => `{{^${list}}}{{${name}}}{{/${list}}}`),
  "an item's field as a field of the list": strayItemField((list, name) => `{{${list}.${name}}}`),
};
