/** Units have no target and no state, so that a state in a returned file is one that somebody set. */
import { codesOf, NOT_XML } from '../text/pieces.js';
import { pairsOf } from './pairs.js';
import type { OutgoingFile, OutgoingUnit } from './unit.js';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const escaped = (text: string): string => text.replace(/[&<>\r]/g, (found) => ENTITIES[found] ?? found);
const shown = (text: string): string => escaped(text).replace(NOT_XML, '\ufffd');
const attribute = (text: string): string => shown(text).replace(/["\n\t]/g, (found) => `&#${found.charCodeAt(0)};`);

interface Code {
  readonly id: number;
  readonly text: string;
  /** For the start of a pair, the text of its end. */
  readonly end?: string | undefined;
  readonly isEnd?: boolean;
}

function inline({ pieces, pairs = pairsOf(pieces) }: OutgoingUnit, write: (code: Code) => string): string {
  const ends = new Map<number | undefined, number>();
  let id = 0;
  const parts = pieces.map(({ role, text }, index) => {
    if (role === 'text') return escaped(text);
    id++;
    const start = ends.get(index);
    if (start !== undefined) return write({ id: start, text, isEnd: true });
    ends.set(pairs.get(index), id);
    return write({ id, text, end: pieces[pairs.get(index) ?? -1]?.text });
  });
  return parts.join('');
}

export function writeXliff12({ from, to, units }: OutgoingFile): string {
  const code = ({ id, text, end, isEnd }: Code): string => {
    const [name, empty] = isEnd ? ['ept', 'ex'] : end === undefined ? ['ph', 'x'] : ['bpt', 'bx'];
    // XLIFF 1.2 has no way to write a control character, so such a code is known by its id alone.
    return text.search(NOT_XML) < 0 ? `<${name} id="${id}">${escaped(text)}</${name}>` : `<${empty} id="${id}"/>`;
  };
  return [
    DECLARATION,
    '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
    `  <file original="barbershop" datatype="plaintext" source-language="${from}" target-language="${to}">`,
    '    <body>',
    ...units.flatMap((unit) => [
      `      <trans-unit id="${unit.id}" xml:space="preserve">`,
      `        <source>${inline(unit, code)}</source>`,
      ...unit.notes.map((note) => `        <note>${shown(note)}</note>`),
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

function unit20(unit: OutgoingUnit): string[] {
  const { id, pieces, notes } = unit;
  const refs = new Map([...new Set(codesOf(pieces).map(({ text }) => text))].map((text, at) => [text, `d${at + 1}`]));
  const naming = (text: string, side = ''): string =>
    `dataRef${side}="${refs.get(text)}" disp${side}="${attribute(text)}"`;
  const code = ({ id, text, end, isEnd }: Code): string => {
    if (isEnd) return '</pc>';
    if (end === undefined) return `<ph id="${id}" ${naming(text)}/>`;
    return `<pc id="${id}" ${naming(text, 'Start')} ${naming(end, 'End')}>`;
  };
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
    ...list('segment', [`<source xml:space="preserve">${inline(unit, code)}</source>`]),
    '    </unit>',
  ];
}
