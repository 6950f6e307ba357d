import { beforeAll, describe, expect, it } from 'vitest';
import { corpusOf } from './corpus.js';
import { MISTAKES } from './mistakes.js';
import { blames, compilerMessages } from './verdicts.js';

describe('the compiler beside builder.check(), on generated templates', () => {
  let judged = [];

  beforeAll(() => {
    const { right, wrong } = corpusOf(Number(process.env.CORPUS_SEED ?? 1), 550);
    const cases = [...right, ...wrong];
    judged = compilerMessages(cases).map((message, index) => ({ ...cases[index], message }));
  });

  const shortest = (cases) => cases.toSorted((a, b) => a.text.length - b.text.length).slice(0, 3);

  it('raises no false alarm', () => {
    expect(shortest(judged.filter(({ kind, message }) => !kind && message))).toEqual([]);
  });

  it.each(Object.keys(MISTAKES))('refuses a slip in %s, and names it', (kind) => {
    const slips = judged.filter((slip) => slip.kind === kind);
    expect(slips).toHaveLength(50);
    expect(shortest(slips.filter(({ message, word }) => !blames(message, word)))).toEqual([]);
  });

  it.each([
    ['comments', /\{\{\s*!/],
    ['changed delimiters', /\{\{\s*=/],
    ['partials', /\{\{>/],
    ['raw tags', /\{\{\{/],
    ['ordinals', /ordinal\./],
    ['exact plural keys', /\.=1\.5/],
    ['names given in loops', /@index/],
    ['sections on calls', /#\s*first\(/],
    ['sections on the current value', /#\s*\.\s*\}\}/],
    ['names within unknown values', /anything/],
    ['enum members with dots', /invoice\.sent/],
  ])('is tried on right templates with %s', (_, pattern) => {
    expect(judged.filter(({ kind, text }) => !kind && pattern.test(text)).length).toBeGreaterThan(2);
  });
});
