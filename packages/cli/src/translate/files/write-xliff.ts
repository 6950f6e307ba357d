/** Units have no target and no state, so that a state in a returned file is one that somebody set. */
import { codesOf, NOT_XML, type Piece } from '../text/pieces.js';
import type { OutgoingFile, OutgoingUnit } from './unit.js';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const escaped = (text: string): string => text.replace(/[&<>\r]/g, (found) => ENTITIES[found] ?? found);
const shown = (text: string): string => escaped(text).replace(NOT_XML, '\ufffd');
const attribute = (text: string): string => shown(text).replace(/["\n\t]/g, (found) => `&#${found.charCodeAt(0)};`);

function inline(pieces: readonly Piece[], code: (text: string, id: number) => string): string {
  let id = 0;
  return pieces.map(({ role, text }) => (role === 'text' ? escaped(text) : code(text, ++id))).join('');
}

export function writeXliff12({ from, to, units }: OutgoingFile): string {
  // XLIFF 1.2 has no way to write a control character, so such a code is known by its id alone.
  const code = (text: string, id: number): string =>
    text.search(NOT_XML) < 0 ? `<ph id="${id}">${escaped(text)}</ph>` : `<x id="${id}"/>`;
  return [
    DECLARATION,
    '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
    `  <file original="barbershop" datatype="plaintext" source-language="${from}" target-language="${to}">`,
    '    <body>',
    ...units.flatMap(({ id, pieces, notes }) => [
      `      <trans-unit id="${id}" xml:space="preserve">`,
      `        <source>${inline(pieces, code)}</source>`,
      ...notes.map((note) => `        <note>${shown(note)}</note>`),
      '      </trans-unit>',
    ]),
    '    </body>',
    '  </file>',
    '</xliff>\n',
  ].join('\n');
}

export function writeXliff20({ from, to, units }: OutgoingFile): string {
  return [
    DECLARATION,
    `<xliff version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="${from}" trgLang="${to}">`,
    '  <file id="barbershop">',
    // A file must hold a unit or a group.
    ...(units.length > 0 ? units.flatMap(unit20) : ['    <group id="empty"/>']),
    '  </file>',
    '</xliff>\n',
  ].join('\n');
}

function unit20({ id, pieces, notes }: OutgoingUnit): string[] {
  const refs = new Map([...new Set(codesOf(pieces).map(({ text }) => text))].map((text, at) => [text, `d${at + 1}`]));
  const code = (text: string, id: number): string =>
    `<ph id="${id}" dataRef="${refs.get(text)}" disp="${attribute(text)}"/>`;
  const codePoint = (found: string): string =>
    `<cp hex="${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}"/>`;
  const data = [...refs].map(([text, ref]) => `<data id="${ref}">${escaped(text).replace(NOT_XML, codePoint)}</data>`);
  const list = (name: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [`      <${name}>`, ...lines.map((line) => `        ${line}`), `      </${name}>`] : [];
  return [
    `    <unit id="${id}" xml:space="preserve">`,
    ...list(
      'notes',
      notes.map((note) => `<note>${shown(note)}</note>`),
    ),
    ...list('originalData', data),
    ...list('segment', [`<source xml:space="preserve">${inline(pieces, code)}</source>`]),
    '    </unit>',
  ];
}
