import { describe, expect, it } from 'vitest';
import { printer } from '../../../../test/print-value.js';
import { compile, t } from '../index.js';

const usd = (value: string) => ({ value, currency: 'USD' });
const text = t.optional(t.string());
const texts = t.optional(t.list(t.optional(t.string())));
const abc = ['a', 'b', 'c'];

describe('functions of text and lists', () => {
  it.each([
    ['x | trim | uppercase', ' straße\u00a0', 'STRASSE'],
    ['lowercase(x)', 'ΟΔΟΣ', 'οδος'],
    ['x | truncate(3)', 'abc', 'abc'],
    ['x | truncate(3)', 'abcd', 'abc...'],
    ['truncate (x, 0)', 'a', '...'],
    ['x | truncate(2)', '🇵🇱🇫🇷', '🇵🇱🇫🇷'],
    ['x | truncate(1, "")', 'e\u0301e', 'e\u0301'],
    ['x | replace(".", "$&")', 'a.b.c', 'a$&b$&c'],
    ['x | replace("", "-")', 'ab', 'ab'],
    [String.raw`x | replace("\r\n", '\u00a0|\'')`, 'a\r\nb', "a\u00a0|'b"],
    ['x | slice(-4)', '12345678', '5678'],
    ['x | slice(1, -1)', '👍🏽👍🏿a', '👍🏿'],
    ['x | limit(-1)', 'abc', ''],
    ['x | first', '👩‍👩‍👧x', '👩‍👩‍👧'],
    ['x | last', '', ''],
    ['x | length', '👩‍👩‍👧x', '2'],
    ['x | urlencode', 'a b&é/', 'a%20b%26%C3%A9%2F'],
    ['x | isolate', 'דן', '\u2068דן\u2069'],
    ['x | isolate', 'a\u2069b\u2067c', '\u2068ab\u2067c\u2069\u2069'],
    ['x | isolate', '', ''],
    ['x | trim | default("you")', ' ', 'you'],
    ['x | uppercase | truncate(1) | default("you")', null, 'you'],
    ['x | join', abc, 'a, b, c'],
    ['x | join("")', ['a', null, 'c'], 'ac'],
    ['x | list', abc, 'a, b, and c'],
    ['x | limit(2) | list("or")', abc, 'a or b'],
    ['x | slice(1) | first', abc, 'b'],
    ['x | last | default("none")', [], 'none'],
    ['x | length.formatted', Array(1000).fill(''), '1,000'],
  ])('%s: case %#', (tag, x, expected) => {
    expect(printer(Array.isArray(x) ? texts : text, `{{${tag}}}`)(x)).toBe(expected);
    expect(compile(`{{${tag}}}`, { encoding: 'plaintext' })({ x })).toBe(expected);
  });

  const items = t.list(t.object({ name: t.string(), price: t.money() }));
  const cart = ['1', '2.50'].map((value) => ({ name: `No. ${value}`, price: usd(value) }));
  it.each([
    ['tr', text, 'x | lowercase', 'ISI', 'ısı'],
    ['es', texts, 'x | list', ['Ana', 'Inés'], 'Ana e Inés'],
    ['de', t.list(t.number()), 'x | join("; ")', [1234.5, 2], '1.234,5; 2'],
    ['de', t.number(), 'x | urlencode', 1234.5, '1234.5'],
    ['en', items, 'x | first.name', cart, 'No. 1'],
    ['en', items, 'last(x).price.casual', cart, '$2.50'],
    ['en', items, 'first(x).name', [], ''],
    ['en', t.optional(t.integer()), 'x | default(5)', 0, '0'],
    ['en', t.optional(t.boolean()), 'x | default(true)', false, 'false'],
    ['en', t.optional(t.money()), 'x | default("free")', usd('2'), '$2.00'],
    ['en', t.optional(t.number()), 'default(x, 0).percent', null, '0%'],
    ['en', t.unknown(), 'default(x, 1).one', null, 'true'],
    ['en', t.unknown(), 'x | default(true) | not', false, 'true'],
  ])('in %s: case %#', (locale, type, tag, x, expected) => {
    expect(printer(type, `{{${tag}}}`, locale)(x)).toBe(expected);
  });
});

describe('comparisons', () => {
  const tags = ['eq', 'ne', 'gt', 'gte', 'lt', 'lte'].map(
    (name) => `{{#${name}(x.a, x.b)}}${name} {{/${name}(x.a, x.b)}}`,
  );
  const [LESS, SAME, MORE, APART] = ['ne lt lte ', 'eq gte lte ', 'ne gt gte ', 'ne '];
  it.each([
    [t.integer(), 2n, t.number(), 2, SAME],
    [t.integer(), 2n ** 53n + 1n, t.integer(), 2n ** 53n, MORE],
    [t.number(), -0.5, t.integer(), 0, LESS],
    [t.optional(t.integer()), null, t.integer(), 0, APART],
    [t.money(), usd('1.5'), t.money(), usd('1.50'), SAME],
    [t.money(), usd('-0.01'), t.integer(), 0, LESS],
    [t.integer(), 10, t.money(), usd('9.999'), MORE],
    [t.money(), usd('1'), t.money(), { value: '1', currency: 'EUR' }, APART],
    [t.instant(), new Date(0), t.dateTime(), '1970-01-01T01:00:00+01:00', SAME],
    [t.instant(), new Date(1), t.instant(), new Date(2), LESS],
    [t.date(), '2024-10-01', t.date(), '2024-09-30', MORE],
  ])('order alike whether or not the types are declared: case %#', (left, a, right, b, expected) => {
    for (const type of [t.object({ a: left, b: right }), t.object({ a: left, b: t.unknown() }), t.unknown()]) {
      expect(printer(type, tags.join(''))({ a, b })).toBe(expected);
    }
  });

  it.each([
    ['1', 1],
    [new Date(5), 5],
    [usd('1.50'), 1.5],
  ])('convert nothing: %j and %j are apart', (a, b) => {
    expect(compile(tags.join(''))({ x: { a, b } })).toBe(APART);
  });

  it.each([
    [text, 'eq(x, "a")', 'a', true],
    [text, 'ne(x, "a")', null, true],
    [text, 'present(x)', '', true],
    [text, 'present(x)', null, false],
    [texts, 'not(x)', [], true],
    [t.integer(), 'or(x, "", false)', 0n, false],
    [t.instant(), 'and(x, 1, "a")', new Date(0), true],
    [t.object({ a: t.string() }), 'not(x)', { a: '' }, false],
  ])('and logic: case %#', (type, tag, x, expected) => {
    expect(printer(type, `{{${tag}}}`)(x)).toBe(String(expected));
  });
});

describe('a call that does not fit', () => {
  const shape = t.object({
    s: t.string(),
    n: t.integer(),
    m: t.money(),
    h: t.html(),
    e: t.enum(['paid', 'due']),
    l: t.list(t.string()),
    rows: t.list(t.object({ a: t.string() })),
  });
  const build = (tag: string) => () => printer(shape, `{{#x}}{{${tag}}}{{/x}}`);

  it.each([
    ['1 argument', 'not present lowercase uppercase trim first last length urlencode isolate'],
    ['2 arguments', 'eq ne gt gte lt lte default limit'],
    ['3 arguments', 'replace'],
    ['2 to 3 arguments', 'truncate slice'],
    ['1 to 2 arguments', 'join list'],
  ])('is told that it takes %s', (arity, names) => {
    for (const name of names.split(' ')) {
      expect(build(`${name}()`)).toThrow(`"${name}" takes ${arity}, found 0`);
      expect(build(`s | ${name}(s, s, s)`)).toThrow(`"${name}" takes ${arity}, found 4`);
    }
  });

  it.each([
    ['and(s)', 'takes 2 or more arguments'],
    ['s | upercase', 'did you mean "uppercase"'],
    ['s | constructor', 'unknown-function'],
    ['n | uppercase', 'takes a string as argument 1, found an integer'],
    ['h | truncate(3)', 'takes a string as argument 1'],
    ['s | truncate("3")', 'takes an integer as argument 2'],
    ['s | limit(1.5)', 'takes an integer as argument 2'],
    ['s | join', 'takes a list as argument 1'],
    ['rows | list', 'loop over it with a section'],
    ['l | limit(1)', 'cannot be printed'],
    ['l | list("und")', 'takes "and" or "or" as argument 2'],
    ['l | urlencode', 'type-mismatch'],
    ['gt(s, 1)', 'takes a number, money'],
    ['eq(n, "1")', 'cannot compare an integer with a string'],
    ['gt(m, 9.99)', 'cannot compare'],
    ['eq("piad", e)', 'did you mean "paid"'],
    ['h | default(s)', 'cannot mix HTML'],
    ['eq(n, 9007199254740993)', 'too large'],
    ['s |', 'Expected the name of a function'],
    ['truncate(s, 2', 'Expected "," or ")"'],
    ['s | default("a)', 'matching quotes'],
  ])('%s is refused: %s', (tag, message) => {
    expect(build(tag)).toThrow(message);
  });
});
