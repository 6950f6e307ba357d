/** Translations here are model-written. */
import { expect, test } from 'vitest';
import { piecesOf } from '../text/pieces.js';
import { unindentedLike } from './indentation.js';
import { readUnits } from './read.js';
import { writeXliff12, writeXliff20 } from './write-xliff.js';

const read = (text) => readUnits(Buffer.from(text), 'f')[0];
const shown = ({ target }) => target.map((each) => each.data ?? each).join('');
const po = (rest, charset = 'UTF-8') =>
  `msgid ""\nmsgstr "Content-Type: text/plain;"\n" charset=${charset}\\n"\n\n#: a b\nmsgid "a"\n${rest}\n`;
const v1 = (unit) =>
  `<xliff><file source-language="en" target-language="pl"><body><trans-unit id="u">${unit}</trans-unit></body></file></xliff>`;
const v2 = (...pairs) =>
  `<xliff trgLang="pl"><file><unit id="u">${pairs.map(([a, b]) => `<segment><source>${a}</source><target>${b}</target></segment>`).join('')}</unit></file></xliff>`;
const segments = (gap, ...texts) => texts.map((text, at) => `<mrk mtype="seg" mid="${at}">${text}</mrk>`).join(gap);
const segmented = (gap, target) =>
  v1(`<source>A.${gap}B.</source><seg-source>${segments(gap, 'A.', 'B.')}</seg-source><target>${target}</target>`);

test.each([
  [writeXliff12, /<bpt id="1">&lt;b&gt;<\/bpt>a<ph id="2">.*<ept id="1">.*<ph id="5">/],
  [writeXliff20, /<pc id="1" [^>]*>a<ph id="2" [^>]*>b<ph id="3" [^>]*><\/pc>c<ph id="5"/],
])('pairs the codes that nest: %#', (write, pattern) => {
  const text = '<b>a<i>b<br></b>c</i>';
  const pieces = piecesOf(text, { isHtml: true });
  const file = write({ from: 'en', to: 'pl', units: [{ id: 'u', pieces, notes: [] }] });
  expect(file).toMatch(pattern);
  expect(shown({ target: read(file).source })).toBe(text);
});

test.each([
  ['"Caf\\303\\251"', 'Café'],
  ['"Caf\\303"\n"\\251"', 'Café'],
  ['"\\xc3\\xa9cole ż"', 'école ż'],
  ['"\\261"', 'ą', 'ISO-8859-2'],
  ['"\\\\303 \\"a\\"\\t" # note', '\\303 "a"\t'],
])('reads msgstr %s', (text, expected, charset) => {
  expect(read(po(`msgstr ${text}`, charset))).toMatchObject({ target: [expected], references: ['a', 'b'] });
});

test.each([
  'msgstr "et\\ou"',
  'msgstr "\\u00e9"',
  'msgstr "\\351"',
  'msgstr "a "b" c"',
  'msgstr "l"" a" "',
  'msgstr "the "#1" choice"',
  'msgstr “a”',
  'msgstr',
  'msgid "b"',
])('refuses %s with its line', (line) => {
  expect(() => read(po(line))).toThrow('line 7: ');
});

test.each([
  ['indented segments', segmented(' ', `\n    ${segments('\n    ', 'C.', 'D.')}\n  `), 'C. D.', 0],
  ['indented lines', segmented('\n\n', `\n    ${segments('\n    ', 'C.', 'D.')}\n  `), 'C.\n\nD.', 0],
  ['a lost space', segmented(' ', segments('', 'C.', 'D.')), 'C. D.', 1],
  ['Japanese', segmented(' ', segments('', 'あ。', 'い。')), 'あ。い。', 0],
  ['a lost space in XLIFF 2', v2(['A. ', 'C.'], ['B.', 'D.']), 'C. D.', 1],
  ['a moved space', v2(['A. ', 'C.'], ['B.', ' D.']), 'C. D.', 0],
  ['another language', v1('<source>a</source><target xml:lang="de">b</target>'), '', 1],
  ['another spelling', v1('<source>a</source><target xml:lang="pl_PL">b</target>'), 'b', 0],
  ['a child a line', v1('\n <target>\n  Hej \n  <ph>X</ph>\n  ,\nPa\n </target>'), 'Hej X,\nPa', 0],
])('reads %s', (_, file, text, warnings) => {
  expect([shown(read(file)), read(file).warnings.length]).toEqual([text, warnings]);
});

test('a rejected target is unfinished', () => {
  expect(read(v1('<target state="translated" state-qualifier="rejected-inaccurate">b</target>')).state).toBe('fuzzy');
});

test('indentation is taken out of a target as it was put into the source', () => {
  const returned = '\n    Hi\n    {{a}}\n    ,\n\n    Bye\n  ';
  const target = '\n    Cześć\n    {{a}}\n    ,\n\n    Pa\n  ';
  expect(unindentedLike(target, returned, 'Hi {{a}},\n\nBye')).toBe('Cześć {{a}},\n\nPa');
});
