import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { BarberError, compile } from '../index.js';

const MIB = 2 ** 20;
const nested = (depth, body = 'x') => '{{#a}}'.repeat(depth) + body + '{{/a}}'.repeat(depth);
const chain = (depth) =>
  Object.fromEntries(Array.from({ length: depth }, (_, i) => [`p${i}`, i + 1 < depth ? `{{>p${i + 1}}}` : 'x']));
const tree = (depth) => ({ a: depth === 0 ? false : tree(depth - 1) });
const render = (text, data = { a: 'x' }, partials = {}) => compile(text, { partials })(data);

function outcomeOf(run) {
  try {
    run();
    return 'ok';
  } catch (error) {
    return error instanceof BarberError ? error.code : error;
  }
}

describe('each limit lets its exact size through, and refuses one more', () => {
  it.each([
    ['bytes in a field', MIB, (n) => render('x'.repeat(n))],
    ['bytes in a field of accents', MIB, (n) => render('é'.repeat(MIB / 2 - 1) + 'x'.repeat(n - MIB + 2))],
    ['bytes in a field of emoji', MIB, (n) => render('😀'.repeat(MIB / 4) + 'x'.repeat(n - MIB))],
    ['text from partials', MIB, (n) => render('{{>p}}{{>q}}', {}, { p: 'x'.repeat(99), q: 'x'.repeat(n - 99) })],
    ['characters in a tag', 1000, (n) => render(`{{${'a'.repeat(n)}}}`)],
    ['white space in a tag', 1000, (n) => render(`{{a${' '.repeat(n - 1)}}}`)],
    ['tags', 250_000, (n) => render(`{{=[ ]=}}${'[!]'.repeat(n - 1)}`)],
    ['names', 250_000, (n) => render('{{a.b.c.d.e}}'.repeat(49_999) + '{{a}}'.repeat(n - 249_995))],
    [
      'names with a partial',
      250_000,
      (n) => render('{{>p}}'.repeat(2500) + '{{a}}'.repeat(n - 250_000), {}, { p: `{{a${'.a'.repeat(98)}}}` }),
    ],
    ['nested sections', 64, (n) => render(nested(n))],
    ['sections across a partial', 64, (n) => render(nested(32, '{{>p}}'), {}, { p: nested(n - 32) })],
    ['nested partials', 64, (n) => render('{{>p0}}', {}, chain(n))],
    ['recursions of a partial', 64, (n) => render('{{>p}}', tree(n), { p: nested(1, '{{>p}}') })],
    [
      'sections within recursions',
      512,
      (n) => render('{{>p}}', tree(Math.ceil(n / 16) * 16), { p: nested(16, '{{>p}}') }),
    ],
    ['levels of an expression', 64, (n) => render(`{{${'trim('.repeat(n - 1)}a${')'.repeat(n - 1)}}}`)],
    ['levels of a pipe', 64, (n) => render(`{{a${'|trim'.repeat(n - 1)}}}`)],
    ['bytes of output', 16 * MIB, (n) => render('x{{a}}', { a: 'x'.repeat(n - 1) })],
    [
      'bytes of accented output',
      16 * MIB,
      (n) => render('{{a}}', { a: 'é'.repeat(8 * MIB) + 'x'.repeat(n - 16 * MIB) }),
    ],
    ['steps', 10_000_000, (n) => render('{{#a}}{{#b}}x{{/b}}{{/a}}{{#c}}x{{/c}}', stepping(n))],
  ])('%s: %d', (_, most, run) => {
    expect([outcomeOf(() => run(most)), outcomeOf(() => run(most + 1))]).toEqual(['ok', 'limit']);
  });
});

/** A block takes one step and one for each tag in it, and each scope that lacks a name takes one: 3 + 1000 × (3 + 9996) + c. */
function stepping(steps) {
  return { a: Array(1000).fill({}), b: Array(9996).fill(1), c: Array(steps - 9_999_003).fill(1) };
}

it('escapes a large value as it does a small one', () => {
  expect(render('{{a}}', { a: '<😀'.repeat(50_000) })).toBe('&lt;😀'.repeat(50_000));
});

it('ends every oversized case as expected within a heap of 256 MB', () => {
  const script = fileURLToPath(new URL('../../test/oversized.mjs', import.meta.url));
  const output = execFileSync(process.execPath, ['--max-old-space-size=256', script], {
    encoding: 'utf8',
    timeout: 280_000,
  });
  const results = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(results.length).toBeGreaterThan(100);
  expect(results.filter(({ expected, outcome }) => expected !== outcome)).toEqual([]);
}, 300_000);
