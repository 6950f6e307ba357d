import { describe, expect, it } from 'vitest';
import { locate } from './location.js';

const locateWord = (text) => locate(text, { start: text.indexOf('bad'), end: text.indexOf('bad') + 3 });

describe('locate', () => {
  it.each([
    ['at the start', 'bad one', 1, 1, 'bad one\n^^^'],
    ['after an empty first line', '\nbad', 2, 1, 'bad\n^^^'],
    ['between CRLF line ends', 'a\r\nb bad\r\nc', 2, 3, 'b bad\n  ^^^'],
    ['after a tab', '\tbad', 1, 2, ' bad\n ^^^'],
    ['after wide characters', '日本 bad', 1, 4, '日本 bad\n     ^^^'],
    ['after a combining mark', 'e\u0301 bad', 1, 4, 'e\u0301 bad\n  ^^^'],
    ['after an emoji', '😀 bad', 1, 4, '😀 bad\n   ^^^'],
  ])('puts the carets under a word %s', (_, text, line, column, excerpt) => {
    expect(locateWord(text)).toEqual({ line, column, excerpt });
  });

  it('shows only the fieldContext on a long line', () => {
    const { column, excerpt } = locateWord(`${'x'.repeat(5000)}bad${'y'.repeat(5000)}`);
    const [shown, carets] = excerpt.split('\n');
    expect(column).toBe(5001);
    expect(shown).toMatch(/^…x{1,80}bady{1,80}…$/);
    expect(carets.indexOf('^')).toBe(shown.indexOf('bad'));
  });

  it('points past the end of the text with one caret', () => {
    expect(locate('ab', { start: 2, end: 3 }).excerpt).toBe('ab\n  ^');
  });
});
