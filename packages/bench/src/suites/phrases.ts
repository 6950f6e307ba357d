/** A translation made of phrases and a component, beside the same text written out. */
import {
  BarbershopBuilder,
  type DocumentTemplate,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  defineTranslation,
  field,
  t,
} from '@barbershop/core';
import { notes } from '../render/inputs.js';
import { assertSameOutput } from '../render/peers.js';
import { timeInRounds } from '../rounds.js';
import { printTable } from '../table.js';

const MOST_COST = 1.05;
const source = defineDocumentData('note', { name: t.string(), shop: t.string(), item: t.string() });
const Page = defineDocument('page', { html: field.html() });
const button = {
  args: { label: t.string(), tone: t.string() },
  text: '<b class="{{tone}}" title="{{label}}">{{>content}}</b>',
};

const english = defineDocumentTemplate({
  source,
  targets: [Page],
  locale: 'en',
  fields: { html: '<h1>{{>title}}</h1>{{#>button label=shop tone="main"}}{{>action}}{{/button}}' },
  phrases: { title: 'Thanks, {{name}}', action: 'See {{item}}' },
});
const german = defineTranslation(english, {
  locale: 'de',
  phrases: { title: 'Danke, {{name}}', action: '{{item}} ansehen' },
});
const writtenOut = defineDocumentTemplate({
  source,
  targets: [Page],
  locale: 'de',
  fields: { html: '<h1>Danke, {{name}}</h1><b class="main" title="{{shop}}">{{item}} ansehen</b>' },
});

export function run(): void {
  const inputs = notes();
  const engines = { composed: engineOf(german), plain: engineOf(writtenOut) };
  assertSameOutput(engines, inputs);
  const pass = (render: (input: object) => string) => () =>
    inputs.reduce((bytes, input) => bytes + Buffer.byteLength(render(input)), 0);
  const { composed, plain } = timeInRounds(
    { composed: pass(engines.composed), plain: pass(engines.plain) },
    { rounds: 151 },
  );
  const each = (milliseconds: number) => `${((milliseconds * 1000) / inputs.length).toFixed(2)} µs`;
  const cost = composed / plain;
  printTable(
    ['Text', 'Time', 'Cost', 'Target', 'Result'],
    [
      ['Written out', each(plain)],
      [
        'Phrases and a component',
        each(composed),
        `${cost.toFixed(2)} times`,
        `at most ${MOST_COST} times`,
        cost <= MOST_COST ? 'met' : 'missed',
      ],
    ],
  );
}

function engineOf(translation: DocumentTemplate): (input: object) => string {
  const barber = new BarbershopBuilder()
    .installDocument(Page)
    .installTheme({ name: 'house', components: { button } })
    .installDocumentTemplate(english)
    .installDocumentTemplate(translation)
    .build()
    .getBarber('note', Page);
  return (input) => barber.render(input as Record<string, unknown>, 'de').html;
}
