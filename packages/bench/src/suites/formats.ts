/** A name, money, a date and a time: the whole public `render` call beside the peers. */
import { LOCALES, type Locale, type Payment, paymentBarber, payments, textOf, ZONES } from '../formats/payments.js';
import { peers } from '../formats/peers.js';
import type { Engine } from '../render/peers.js';
import { renderOtherMessages } from '../render/shops.js';
import { timeInRounds } from '../rounds.js';
import { printTable } from '../table.js';

const ROUNDS = 31;
const INPUTS = 4096;
const SAMPLE_MILLIS = 20;

export function run(): void {
  renderOtherMessages();
  console.log(`Medians of ${ROUNDS} rounds over ${INPUTS} inputs, spread over a year.`);
  console.log('Barbershop takes a Dinero and a Date, or from JSON decimal text and ISO text.');
  console.log('The field is plain text, `{ timeZone }` is passed on each call, and no engine escapes.\n');
  const inNewYork = payments(INPUTS, ['en-US'], ['America/New_York']);
  compare('en-US in America/New_York, shop of 3 locales', enginesOf(['en-US', 'fr-FR', 'de-DE']), inNewYork, 10);
  const everywhere = payments(INPUTS, LOCALES, ZONES);
  compare(`${LOCALES.length} locales and ${ZONES.length} zones`, enginesOf(LOCALES), everywhere, 5);
  compareWhen(everywhere);
}

function enginesOf(locales: readonly Locale[]): Record<string, Engine<Payment>> {
  const barber = paymentBarber(textOf('{{name}}', '{{amount}}', '{{at.date}}', '{{at.time}}'), locales);
  return {
    Barbershop: ({ typed, locale, timeZone }) => barber.render(typed, locale, { timeZone }).body,
    'Barbershop, from JSON': ({ json, locale, timeZone }) => barber.render(json, locale, { timeZone }).body,
    ...peers(),
  };
}

/** The dates lie in the year of `now`, as those of most messages do. */
function compareWhen(inputs: Payment[]): void {
  const now = new Date('2025-07-01T12:00:00Z');
  const engineOf = (text: string): Engine<Payment> => {
    const barber = paymentBarber(text);
    return ({ typed, locale, timeZone }) => barber.render(typed, locale, { timeZone, now }).body;
  };
  const { bare = Number.NaN, when = Number.NaN } = microsByEngine(
    { bare: engineOf('{{at}}'), when: engineOf('{{at.when}}') },
    inputs,
  );
  const verdict = when / bare <= 1.5 ? 'met' : 'missed';
  printTable(
    ['{{at}}', '{{at.when}}', 'Ratio', 'Target', 'Result'],
    [[`${bare.toFixed(2)} µs`, `${when.toFixed(2)} µs`, (when / bare).toFixed(2), 'at most 1.5', verdict]],
  );
}

/** Barbershop writes `pm` for `PM` in English, a plain space before it, `1er` in French and Korean's own day periods. The peers are spared that work. */
function inHouseStyle(text: string, locale: string): string {
  const spaced = text.replace(/\u202f(?!\d{3})/g, ' ');
  if (locale.startsWith('fr')) return spaced.replace(' 1er ', ' 1 ');
  if (locale.startsWith('ko')) return spaced.replace('AM', '오전').replace('PM', '오후');
  return locale.startsWith('en') ? spaced.replace(/[AP]M(?=\.$)/, (period) => period.toLowerCase()) : spaced;
}

function compare(work: string, engines: Record<string, Engine<Payment>>, inputs: Payment[], target: number): void {
  for (const input of inputs) {
    const outputs = new Set(Object.values(engines).map((render) => inHouseStyle(render(input), input.locale)));
    if (outputs.size > 1) throw new Error(`The engines differ in ${input.locale}:\n${[...outputs].join('\n')}`);
  }
  const times = microsByEngine(engines, inputs);
  const rows = Object.entries(times).map(([name, micros]) => {
    const speed = micros / (times.Barbershop ?? Number.NaN);
    const verdict = name === 'FormatJS' ? [`${target} times`, speed >= target ? 'met' : 'missed'] : [];
    return [name, `${micros.toFixed(2)} µs`, `${speed.toFixed(2)} times`, ...verdict];
  });
  printTable([work, 'Time', "Barbershop's speed", 'Target', 'Result'], rows);
}

/** In a round each engine goes through all inputs, and again until it has had its time. */
function microsByEngine(engines: Record<string, Engine<Payment>>, inputs: readonly Payment[]): Record<string, number> {
  const contenders = Object.entries(engines).map(([name, render]) => {
    const pass = (): number => inputs.reduce((bytes, input) => bytes + Buffer.byteLength(render(input)), 0);
    let passes = 0;
    for (const end = performance.now() + SAMPLE_MILLIS; performance.now() < end; passes++) pass();
    return { name, renders: passes * inputs.length, sample: (): number[] => Array.from({ length: passes }, pass) };
  });
  const samples = Object.fromEntries(contenders.map(({ name, sample }) => [name, sample]));
  const times = timeInRounds(samples, { rounds: ROUNDS, warmUps: 2 });
  return Object.fromEntries(
    contenders.map(({ name, renders }) => [name, ((times[name] ?? Number.NaN) * 1000) / renders]),
  );
}
