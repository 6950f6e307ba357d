/** What `build()` costs, with every check, beside `Handlebars.precompile` of the same texts. */
import type { Barbershop } from '@barbershop/core';
import Handlebars from 'handlebars';
import { baseOf, type Catalog, emails, fromCode, fromRecords, shortTemplates } from '../build-catalogs.js';
import { timeInRounds } from '../rounds.js';
import { printTable } from '../table.js';

const ROUNDS = { rounds: 11, warmUps: 1, collect: true };
const MOST_SHARE_OF_HANDLEBARS = 0.25;
const MOST_MEGABYTES = 60;
const MOST_GROWTH = 12;

const ms = (time: number): string => `${time.toFixed(time < 20 ? 1 : 0)} ms`;
const against = (figure: number, most: number): string => (figure <= most ? 'met' : 'missed');

export function run(): void {
  console.log(
    `Medians of ${ROUNDS.rounds} rounds. "And render" adds \`getBarber\` and one render of every template.\n`,
  );
  reportShortTemplates();
  reportEmails();
  reportOneChange();
}

function reportShortTemplates(): void {
  const rows = [1, 10].flatMap((locales) => {
    const large = shortTemplates(10_000 / locales, locales);
    const small = shortTemplates(1000 / locales, locales);
    const [code, records] = [fromCode(large), fromRecords(large)];
    const times = timeInRounds(
      {
        handlebars: () => precompile(large),
        code,
        records,
        codeSmall: tenTimes(fromCode(small)),
        recordsSmall: tenTimes(fromRecords(small)),
        codeRendered: () => renderAll(code(), large),
        recordsRendered: () => renderAll(records(), large),
      },
      ROUNDS,
    );
    return (['code', 'records'] as const).map((kind) => {
      const share = times[kind] / times.handlebars;
      const growth = times[kind] / (times[`${kind}Small`] / 10);
      const heap = retainedMegabytes({ code, records }[kind]);
      return [
        `${large.data.size.toLocaleString('en')} × ${locales}, ${kind}`,
        ms(times[kind]),
        ms(times[`${kind}Rendered`]),
        ms(times.handlebars),
        `${share.toFixed(2)}, ${against(share, MOST_SHARE_OF_HANDLEBARS)}`,
        `${heap.toFixed(0)} MB, ${against(heap, MOST_MEGABYTES)}`,
        `${growth.toFixed(1)}, ${against(growth, MOST_GROWTH)}`,
      ];
    });
  });
  printTable(
    [
      'Tokens × locales',
      'Build',
      'And render',
      'Handlebars',
      `Share (${MOST_SHARE_OF_HANDLEBARS})`,
      `Heap (${MOST_MEGABYTES} MB)`,
      `Times 1,000 (${MOST_GROWTH})`,
    ],
    rows,
  );
}

function reportEmails(): void {
  const catalog = emails(200, 20_000);
  const build = fromCode(catalog);
  const times = timeInRounds(
    { handlebars: () => precompile(catalog), build, rendered: () => renderAll(build(), catalog) },
    ROUNDS,
  );
  const speed = times.handlebars / times.build;
  printTable(
    ['Work', 'Build', 'And render', 'Handlebars', 'Times as fast (1, aim 5)'],
    [
      [
        '200 emails of 20 KB',
        ms(times.build),
        ms(times.rendered),
        ms(times.handlebars),
        `${speed.toFixed(1)}, ${against(1, speed)}`,
      ],
    ],
  );
}

/** As a store does when one row has changed. */
function reportOneChange(): void {
  const rows = [1, 10].map((locales) => {
    const catalog = shortTemplates(10_000 / locales, locales);
    const base = baseOf(catalog);
    let { records } = catalog;
    let edits = 0;
    const again = (): Barbershop => {
      const edited = edits++;
      records = records.map((record, index) => (index === edited ? { ...record, version: 2 } : record));
      return base.copy().installTemplateRecords(records).build();
    };
    const times = timeInRounds({ full: fromRecords(catalog), again }, ROUNDS);
    const share = times.again / times.full;
    return [
      `${catalog.data.size.toLocaleString('en')} × ${locales}`,
      ms(times.full),
      ms(times.again),
      share.toFixed(3),
    ];
  });
  printTable(['Tokens × locales', 'Full build', 'One record changed', 'Share'], rows);
}

/** A short run would mostly measure the recovery from the collection before it, and flatter the ratio. */
function tenTimes(build: () => Barbershop): () => void {
  return () => {
    for (let run = 0; run < 10; run++) build();
  };
}

function precompile({ records }: Catalog): unknown[] {
  return records.flatMap(({ fields }) => Object.values(fields).map((text) => Handlebars.precompile(text)));
}

function renderAll(shop: Barbershop, { document, records, sample }: Catalog): number {
  let bytes = 0;
  for (const { token, locale } of records) {
    const rendered = shop.getBarber(token, document).render(sample, locale);
    for (const text of Object.values(rendered)) bytes += Buffer.byteLength(text ?? '');
  }
  return bytes;
}

/** What the shop holds on to, beyond the definitions that it was given. */
function retainedMegabytes(build: () => Barbershop): number {
  const heap = (): number => {
    if (!globalThis.gc) throw new Error('The heap can be measured only with --expose-gc');
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const before = heap();
  const shop = build();
  const retained = heap() - before;
  const [warning] = shop.getWarnings();
  if (warning) throw new Error(`The catalog should be clean, and has a warning: ${warning.message}`);
  return retained / 1e6;
}
