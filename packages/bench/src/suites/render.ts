/** The whole public `render` call beside the peers, and in a large shop beside a small one. */
import type { Barbershop } from '@barbershop/core';
import { notes, orders } from '../render/inputs.js';
import { assertSameOutput, type Engine, messageEngines, templateEngines } from '../render/peers.js';
import { Page, renderOtherMessages, shopOfNotes, shopOfOrders } from '../render/shops.js';
import { emailByHand, emailText, noteByHand, noteText } from '../render/texts.js';
import { timeInRounds } from '../rounds.js';
import { printTable } from '../table.js';

const ROUNDS = 151;
const MOST_GROWTH = 1.2;
const ENGINES = [
  'Barbershop',
  'By hand',
  'Eta',
  'mustache.js',
  'mustache.js, from tokens',
  'Handlebars',
  'LiquidJS',
  'FormatJS',
  'i18next',
];

/** Microseconds a render, by engine. */
type Times = Record<string, number>;

export function run(): void {
  renderOtherMessages();
  const [someNotes, someOrders] = [notes(), orders()];
  const small = shopOfNotes(10);
  const note = {
    Barbershop: engineOf(small, 'note-0'),
    'By hand': noteByHand,
    ...templateEngines(noteText),
    ...messageEngines(noteText),
  };
  const email = {
    Barbershop: engineOf(shopOfOrders(), 'order'),
    'By hand': emailByHand,
    ...templateEngines(emailText),
  };
  assertSameOutput(note, someNotes);
  assertSameOutput(email, someOrders);

  console.log(`Medians of ${ROUNDS} rounds over ${someNotes.length} inputs.\n`);
  report('Three HTML-escaped values', time(note, someNotes, 1 / 4), { 'mustache.js': 2.5, Eta: 0.9 });
  const kilobytes = Math.round(Buffer.byteLength(someOrders.slice(0, 1).map(emailByHand).join()) / 1000);
  report(`${kilobytes} KB email with 10 rows`, time(email, someOrders, 1 / 64), { 'mustache.js': 3, Eta: 0.8 });

  const large = shopOfNotes(10_000);
  for (const barber of large.getAllBarbers()) barber.render({ name: 'a', shop: 'b', item: 'c' }, 'en-US');
  const shops = { small: lookingUp(small, 'note-0'), large: lookingUp(large, 'note-500') };
  assertSameOutput(shops, someNotes);
  reportGrowth(time(shops, someNotes, 1 / 4));
}

function engineOf(shop: Barbershop, token: string): Engine<object> {
  const barber = shop.getBarber(token, Page);
  return (input) => barber.render(input as Record<string, unknown>, 'en-US').html;
}

/** Finding the Barber is the step that could grow with the shop, so it is timed too. */
function lookingUp(shop: Barbershop, token: string): Engine<object> {
  return (input) => shop.getBarber(token, Page).render(input as Record<string, unknown>, 'en-US').html;
}

/** In each round an engine goes `passes` times through the inputs, and on from where it stopped. */
function time<Input>(engines: Record<string, Engine<Input>>, inputs: readonly Input[], passes: number): Times {
  const contenders = Object.entries(engines).map(([name, render]) => {
    let next = 0;
    return [name, () => Buffer.byteLength(render(inputs[next++ % inputs.length] as Input))] as const;
  });
  const times = timeInRounds(Object.fromEntries(contenders), { rounds: ROUNDS, calls: inputs.length * passes });
  return Object.fromEntries(Object.entries(times).map(([name, milliseconds]) => [name, milliseconds * 1000]));
}

function report(work: string, times: Times, targets: Record<string, number>): void {
  const rows = ENGINES.map((name) => {
    const [taken, target] = [times[name], targets[name.split(',')[0] ?? name]];
    if (taken === undefined) return [name, 'has no loops'];
    const speed = taken / (times.Barbershop ?? Number.NaN);
    const verdict = target === undefined ? [] : [`${target} times`, speed >= target ? 'met' : 'missed'];
    return [name, `${taken.toFixed(2)} µs`, `${speed.toFixed(2)} times`, ...verdict];
  });
  printTable([work, 'Time', "Barbershop's speed", 'Target', 'Result'], rows);
}

function reportGrowth({ small = Number.NaN, large = Number.NaN }: Times): void {
  const growth = large / small;
  const verdict = [`at most ${MOST_GROWTH} times`, growth <= MOST_GROWTH ? 'met' : 'missed'];
  printTable(
    ['Templates in the shop', '`getBarber` and `render`', 'Growth', 'Target', 'Result'],
    [
      ['10', `${small.toFixed(2)} µs`],
      ['10,000', `${large.toFixed(2)} µs`, `${growth.toFixed(2)} times`, ...verdict],
    ],
  );
}
