/** How far the heap grows when no render repeats another's locale string, instant, zone spelling or currency. */
import { LOCALES, paymentBarber, ZONES } from '../formats/payments.js';
import { printTable } from '../table.js';

const MOST_MEGABYTES = 20;
/** A full cache starts afresh, so the heap at the end alone could hide a peak. */
const SAMPLES = 25;

const barber = paymentBarber('{{name}}: {{amount}} {{amount.code}}, {{at}}, {{at.casual}}');
const now = new Date(Date.UTC(2025, 0, 1));
const DOLLARS = { value: '1234.50', currency: 'USD' };

const nth = (items: readonly string[], index: number): string => items[index % items.length] ?? '';
/** A million of these span 130 years. */
const instant = (index: number): Date => new Date(index * 4_111_111);
const letters = (index: number, length: number): string =>
  Array.from({ length }, (_, place) => String.fromCharCode(65 + (Math.floor(index / 26 ** place) % 26))).join('');

function localeString(index: number): string {
  const locale = nth(LOCALES, index);
  const forms = [
    `${locale}-x-${index}`,
    `${locale},en;q=0.${index}`,
    `${locale.replace('-', '_')}.${index}`,
    `?${index}`,
  ];
  return nth(forms, Math.floor(index / LOCALES.length));
}

/** The bits of the index choose which letters are capitals. */
function zoneSpelling(index: number): string {
  const bits = Math.floor(index / ZONES.length);
  return [...nth(ZONES, index)]
    .map((each, at) => ((bits >> at) & 1 ? each.toUpperCase() : each.toLowerCase()))
    .join('');
}

const WORKS: readonly (readonly [name: string, renders: number, render: (index: number) => { body: string }])[] = [
  [
    'Locale strings and instants',
    1_000_000,
    (index) =>
      barber.render({ name: 'Ada', amount: DOLLARS, at: instant(index) }, localeString(index), {
        now,
        timeZone: 'America/New_York',
      }),
  ],
  [
    'Locales that each need formats of their own',
    2500,
    (index) => {
      const locale = `${nth(LOCALES, index)}-u-ca-${nth(['gregory', 'persian', 'hebrew'], index)}-kv-${letters(index, 4)}`;
      return barber.render({ name: 'Ada', amount: DOLLARS, at: instant(index * 400) }, locale, { now });
    },
  ],
  [
    'Zone spellings, currencies and instants',
    100_000,
    (index) => {
      const amount = { amount: index, currency: { code: letters(index, index % 50 ? 5 : 3), base: 10, exponent: 2 } };
      const options = { now, timeZone: zoneSpelling(index) };
      return barber.render({ name: 'Ada', amount, at: instant(index * 10) }, nth(LOCALES, index), options);
    },
  ],
];

function heapMegabytes(): number {
  if (!globalThis.gc) throw new Error('This suite needs --expose-gc');
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

export function run(): void {
  console.log(`The most that the collected heap grew, in ${SAMPLES} samples a row, since before the first row.\n`);
  const before = heapMegabytes();
  const rows = WORKS.map(([name, renders, render]) => {
    const start = performance.now();
    let growth = 0;
    for (let index = 1; index <= renders; index++) {
      Buffer.byteLength(render(index).body);
      if (index % (renders / SAMPLES) === 0) growth = Math.max(growth, heapMegabytes() - before);
    }
    const micros = ((performance.now() - start) * 1000) / renders;
    const verdict = [`under ${MOST_MEGABYTES} MB`, growth < MOST_MEGABYTES ? 'met' : 'missed'];
    return [name, renders.toLocaleString('en'), `${micros.toFixed(1)} µs`, `${growth.toFixed(1)} MB`, ...verdict];
  });
  printTable(['Ever new', 'Renders', 'Time', 'Heap growth', 'Target', 'Result'], rows);
}
