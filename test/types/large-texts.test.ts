import { beforeAll, describe, expect, it } from 'vitest';
import { LARGE_TEXTS, ORDER } from './large-texts.js';
import { blames, buildErrors, compilerMessages } from './verdicts.js';

const SLIPS = {
  'after 100 tags': `${LARGE_TEXTS['100 values']}{{nmae}}`,
  'after 500 KB of text': `${LARGE_TEXTS['500 KB of text']}{{nmae}}`,
  'after 3000 single braces': `${LARGE_TEXTS['3000 single braces']}{{nmae}}`,
  'before 5000 tags': `{{nmae}}${LARGE_TEXTS['5000 values']}`,
};

describe('a large template', () => {
  const texts = [...Object.values(LARGE_TEXTS), ...Object.values(SLIPS)];
  let messages = [];
  const messageOf = (text) => messages[texts.indexOf(text)];

  beforeAll(() => {
    messages = compilerMessages(texts.map((text) => ({ fields: ORDER, text })));
  });

  it.each(Object.keys(LARGE_TEXTS))('builds and compiles with %s', (name) => {
    expect(buildErrors({ fields: ORDER, text: LARGE_TEXTS[name] })).toEqual([]);
    expect(messageOf(LARGE_TEXTS[name])).toBe('');
  });

  it.each(Object.keys(SLIPS))('does not compile with a slip %s', (name) => {
    expect(messageOf(SLIPS[name])).toSatisfy((message) => blames(message, 'nmae'));
  });
});
