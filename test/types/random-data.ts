/** Random data types, and the names that the manual says they offer. */
import { t } from '@barbershop/core';

const MOMENT = ['date', 'time', 'casual', 'day', 'weekday', 'relative', 'zone', 'iso'];
const FACETS = {
  string: [],
  boolean: [],
  url: [],
  html: [],
  integer: ['formatted'],
  number: ['formatted', 'percent'],
  money: ['full', 'casual', 'code', 'decimal', 'currency'],
  instant: MOMENT,
  dateTime: MOMENT,
  date: ['date', 'day', 'weekday', 'iso'],
  duration: ['iso'],
};
const PLURAL_KEYS = ['one', 'other', 'few', '=0', '=-1', '=1.5', 'ordinal.two', 'ordinal.other', 'ordinal.=3'];
const MEMBERS = ['paid', 'due', 'other', 'invoice.sent', 'on hold', '404', 'name'];

// Few, so that they shadow each other. The later ones also mean something to templates, to JavaScript or to `t`.
const NAMES = ['name', 'amount', 'items', 'buyer', 'total', 'status', 'sentAt', 'title', 'count', 'address'];
const ODD_NAMES = [
  ...['length', 'date', 'one', 'casual', 'ordinal', 'first', 'true', 'constructor', 'toString', 'kind', 'fields'],
  ...['first_name', 'zip-code', 'größe', '名前', '$id', 'full name', '2fa', '7'],
];

export function randomFields(chance, depth = 0) {
  const entry = () => [chance.pick(chance.oneIn(4) ? ODD_NAMES : NAMES), randomType(chance, depth)];
  return Object.fromEntries(depth === 0 ? chance.some(6, 12, entry) : chance.some(1, 4, entry));
}

function randomType(chance, depth) {
  const object = () => t.object(randomFields(chance, depth + 1));
  const scalar = () => t[chance.pick(['string', 'integer', ...Object.keys(FACETS)])]();
  const leaves = [
    scalar,
    scalar,
    scalar,
    scalar,
    () => t.enum([...new Set(chance.some(2, 4, () => chance.pick(MEMBERS)))]),
  ];
  const branches = [object, object, () => t.list(object()), () => t.list(randomType(chance, depth + 1))];
  const type = chance.oneIn(16) ? t.unknown() : chance.pick(depth < 3 ? [...leaves, ...branches] : leaves)();
  return chance.oneIn(4) ? t.optional(type) : type;
}

export const required = (type) => (type.kind === 'optional' ? type.inner : type);

/** What may follow a dot, as `[name, type]`. */
export function membersOf(type) {
  const all = (names, inner) => names.map((name) => [name, inner]);
  switch (type.kind) {
    case 'object':
      return Object.entries(type.fields).map(([name, field]) => [name, required(field)]);
    case 'list':
      return [['length', t.integer()]];
    case 'enum':
      return all(type.members, t.boolean());
    case 'unknown':
      return all(['anything', 'name', 'casual'], type);
    case 'integer':
    case 'number':
      return [...all(FACETS[type.kind], t.string()), ...all(PLURAL_KEYS, t.boolean())];
    default:
      return all(FACETS[type.kind], t.string());
  }
}
