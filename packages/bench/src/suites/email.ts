/** HTML and text of a ten-row receipt under `emailTheme`, beside tools that redo the work for each message. */
import assert from 'node:assert/strict';
import { compile } from 'html-to-text';
import { builderOf, type Message, pipelineOf, reactEmail, senderOf } from '../email/receipts.js';
import { median } from '../median.js';
import { type Order, orders } from '../render/inputs.js';
import { printTable } from '../table.js';

const TITLE = 'Thanks';
const PIPELINE = 'Handlebars, juice and html-to-text';
const [ROUNDS, WARM_UPS, PEER_CALLS] = [15, 5, 12];
const [CATALOG, BUILDS] = [1000, 3];

type Send = (order: Order) => Message | Promise<Message>;

export async function run(): Promise<void> {
  const inputs = orders().slice(0, 1024);
  const ours = senderOf(builderOf([TITLE]).build(), TITLE);
  const [react, pipeline] = [(order: Order) => reactEmail(TITLE, order), pipelineOf(TITLE)];
  for (const order of inputs.slice(0, 16)) await assertSameContent(order, ours, [react, pipeline]);

  const rounds = [];
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    const few = inputs.slice(round * PEER_CALLS, (round + 1) * PEER_CALLS);
    rounds.push({ react: await each(few, react), ours: await each(inputs, ours), pipeline: await each(few, pipeline) });
  }
  const counted = rounds.slice(WARM_UPS);
  const time = (name: 'ours' | 'react' | 'pipeline'): string =>
    `${(median(counted.map((round) => round[name])) * 1000).toFixed(1)} µs`;
  const row = (label: string, name: 'react' | 'pipeline', target: number): string[] => {
    const ratio = median(counted.map((round) => round[name] / round.ours));
    return [label, time(name), ratio.toFixed(0), `${target}`, ratio >= target ? 'met' : 'missed'];
  };
  printTable(
    ['A message', 'Time', 'Times ours', 'Target', 'Result'],
    [['Barbershop', time('ours')], row('react-email', 'react', 200), row(PIPELINE, 'pipeline', 100)],
  );
  await timeBuilds(inputs[0] as Order);
}

/** The peers pass over a share of the catalog after each build, and so over each email once. */
async function timeBuilds(order: Order): Promise<void> {
  const titles = Array.from({ length: CATALOG }, (_, index) => `${TITLE}${index}`);
  const [builds, firsts, passes]: [number[], number[], number[]] = [[], [], []];
  for (let round = 0; round < BUILDS; round++) {
    const builder = builderOf(titles);
    const start = performance.now();
    const shop = builder.build();
    builds.push(performance.now() - start);
    const share = titles.filter((_, index) => index % BUILDS === round);
    passes.push(await each(share, (title) => pipelineOf(title)(order)));
    firsts.push(await each(share.slice(0, 50), (title) => senderOf(shop, title)(order)));
  }
  const share = median(builds.map((build, round) => build / CATALOG / (passes[round] as number)));
  printTable(
    ['1,000 emails', 'Time for each', 'Share', 'Target', 'Result'],
    [
      [`One pass of ${PIPELINE}`, `${median(passes).toFixed(2)} ms`],
      [
        'build()',
        `${(median(builds) / CATALOG).toFixed(2)} ms`,
        share.toFixed(2),
        'at most 0.5',
        share <= 0.5 ? 'met' : 'missed',
      ],
      ['First render', `${median(firsts).toFixed(2)} ms`, (median(firsts) / median(passes)).toFixed(2)],
    ],
  );
}

/** Milliseconds for each input. Only a promise is awaited. */
async function each<Input>(inputs: readonly Input[], send: (input: Input) => ReturnType<Send>): Promise<number> {
  let bytes = 0;
  const start = performance.now();
  for (const input of inputs) {
    const sent = send(input);
    const { html, text } = sent instanceof Promise ? await sent : sent;
    bytes += Buffer.byteLength(html) + Buffer.byteLength(text);
  }
  const time = performance.now() - start;
  assert(bytes > 0);
  return time / inputs.length;
}

const shown = compile({
  wordwrap: false,
  selectors: [{ selector: 'h1', options: { uppercase: false } }],
});

/** The HTML shows the same characters and targets, spaces aside, and each text holds all the data. */
async function assertSameContent(order: Order, ours: Send, peers: readonly Send[]): Promise<void> {
  const squeezed = (text: string): string => text.replace(/[\s\u200b]/g, '');
  const expected = squeezed(shown((await ours(order)).html));
  const values = [order.name, order.shop, order.reference, order.link, ...order.items.flatMap(Object.values)];
  for (const send of [ours, ...peers]) {
    const { html, text } = await send(order);
    assert.equal(squeezed(shown(html)), expected);
    // The peers write headings in capitals.
    for (const value of values)
      assert(
        squeezed(text)
          .toUpperCase()
          .includes(squeezed(`${value}`).toUpperCase()),
        `${value} is not in ${text}`,
      );
  }
}
