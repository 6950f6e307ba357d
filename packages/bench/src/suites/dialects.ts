/** The drop-ins for pupa and adequate-little-templates beside the originals, on the texts of the `render` suite. */
import * as adequate from '@barbershop/dialects/adequate';
import pupa from '@barbershop/dialects/pupa';
import * as originalAdequate from 'adequate-little-templates';
import originalPupa from 'pupa';
import { notes, orders } from '../render/inputs.js';
import { assertSameOutput, type Tags } from '../render/peers.js';
import { emailText, noteText } from '../render/texts.js';
import { timeInRounds } from '../rounds.js';
import { printTable } from '../table.js';

const [ROUNDS, WARM_UPS] = [151, 3];

const ADEQUATE: Tags = {
  value: (name) => `{{ ${name} }}`,
  item: (name) => `{{ item.${name} }}`,
  when: (name, body) => `{{#if ${name}}}${body}{{/if}}`,
  each: (name, body) => `{{#each ${name} as item}}${body}{{/each}}`,
};

/** pupa has no blocks, so its email spells out the ten rows and leaves out the gift note. */
const PUPA: Tags = {
  value: (name) => `{{${name}}}`,
  item: (name) => `{{ROW.${name}}}`,
  when: () => '',
  each: (name, body) => Array.from({ length: 10 }, (_, row) => body.replaceAll('ROW', `${name}.${row}`)).join(''),
};

const PIPES =
  '{{#if gt(length(name), 12)}}{{ name | truncate(12) }}{{:else}}{{ name | uppercase }}{{/if}}: {{ item | lowercase | replace(" ", "-") }} from {{ shop | trim | default("us") }}';

type Render = (text: string, input: object) => string;
type Pair = { readonly ours: Render; readonly original: Render };

interface Work {
  readonly name: string;
  readonly text: string;
  readonly inputs: readonly object[];
  /** How many calls make one sample. */
  readonly calls: number;
}

export function run(): void {
  const note = { name: 'three escaped values', inputs: notes(), calls: 512 };
  const email = { name: 'email with 10 rows', inputs: orders(), calls: 8 };
  const pupaWork = [
    { ...note, name: 'three plain values', text: noteText({ ...PUPA, value: (name) => `{${name}}` }) },
    { ...note, text: noteText(PUPA) },
    { ...email, text: emailText(PUPA) },
  ];
  const adequateWork = [
    { ...note, text: noteText(ADEQUATE) },
    { ...note, name: 'a condition and pipes', text: PIPES, calls: 256 },
    { ...email, text: emailText(ADEQUATE) },
  ];
  // Every input is a plain record.
  const pupas = { ours: pupa as Render, original: originalPupa as Render };
  const renders = { ours: adequate.render, original: originalAdequate.render };
  const compiled = ({ text }: Work): Pair => {
    const [ours, original] = [adequate.compile<object>(text), originalAdequate.compile<object>(text)];
    return { ours: (_, input) => ours(input), original: (_, input) => original(input) };
  };

  console.log(`Medians of ${ROUNDS} rounds over ${note.inputs.length} inputs.\n`);
  report('One template, again and again', [
    ...pupaWork.map((work) => compare('pupa', pupas, work, sameText(work))),
    ...adequateWork.map((work) => compare('adequate `render`', renders, work, sameText(work))),
    ...adequateWork.map((work) =>
      compare('adequate, compiled', compiled(work), { ...work, calls: work.calls * 4 }, sameText(work)),
    ),
  ]);
  report('A new template for every call', [
    ...pupaWork.map((work) => compare('pupa', pupas, work, newTexts(work))),
    ...adequateWork.map((work) => compare('adequate `render`', renders, work, newTexts(work))),
  ]);
}

/** Through JSON, like the inputs, so that neither side is the first to read a string that is still in pieces. */
const flat = (text: string): string => JSON.parse(JSON.stringify(text));

const sameText = ({ text }: Work): string[] => [flat(text)];

/** Enough that neither side meets one twice, so no cache helps. */
function newTexts({ text, calls }: Work): string[] {
  return Array.from({ length: (WARM_UPS + ROUNDS) * calls }, (_, index) => flat(`${text}<!-- ${index} -->`));
}

function compare(engine: string, pair: Pair, { name, text, inputs, calls }: Work, texts: readonly string[]): string[] {
  assertSameOutput<object>(
    { ours: (input) => pair.ours(text, input), original: (input) => pair.original(text, input) },
    inputs.slice(0, calls * 32),
  );
  const inTurn = (render: Render): (() => number) => {
    let turn = -1;
    return () => Buffer.byteLength(render(texts[++turn % texts.length] ?? '', inputs[turn % inputs.length] ?? {}));
  };
  const { ours, original } = timeInRounds(
    { ours: inTurn(pair.ours), original: inTurn(pair.original) },
    { rounds: ROUNDS, warmUps: WARM_UPS, calls },
  );
  const times = [ours, original].map((milliseconds) => `${(milliseconds * 1000).toFixed(2)} µs`);
  return [`${engine}: ${name}`, ...times, `${(original / ours).toFixed(2)} times`, ours <= original ? 'met' : 'missed'];
}

function report(work: string, rows: readonly string[][]): void {
  printTable([work, 'Ours', 'The original', 'Our speed', 'At least as fast'], rows);
}
