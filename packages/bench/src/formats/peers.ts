/** The payment message in each peer, compiled ahead. Those without formats of their own call cached `Intl` formatters. */
import { Eta } from 'eta';
import Handlebars from 'handlebars';
import { createInstance } from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { Liquid } from 'liquidjs';
import Mustache from 'mustache';
import type { Engine } from '../render/peers.js';
import { CURRENCY_OF, LOCALES, type Payment, textOf } from './payments.js';

/** Makes something once for each pair of a locale and a zone. */
function perReader<Made>(make: (payment: Payment) => Made): (payment: Payment) => Made {
  const made = new Map(LOCALES.map((locale) => [locale, new Map<string, Made>()]));
  return (payment) => {
    const { locale, timeZone } = payment;
    const known = made.get(locale)?.get(timeZone);
    if (known !== undefined) return known;
    const fresh = make(payment);
    made.get(locale)?.set(timeZone, fresh);
    return fresh;
  };
}

const optionsOf = perReader(({ locale, timeZone }) => ({
  money: { style: 'currency', currency: CURRENCY_OF[locale] } as const,
  day: { dateStyle: 'long', timeZone } as const,
  clock: { timeStyle: 'short', timeZone } as const,
}));

function formatJs(): Engine<Payment> {
  const message = textOf('{name}', '{amount, number, money}', '{at, date, day}', '{at, time, clock}');
  const formatOf = perReader((payment) => {
    const { money, day, clock } = optionsOf(payment);
    return new IntlMessageFormat(message, payment.locale, { number: { money }, date: { day }, time: { clock } });
  });
  return (payment) => String(formatOf(payment).format(payment.plain));
}

const formattersOf = perReader((payment) => {
  const { money, day, clock } = optionsOf(payment);
  return {
    money: new Intl.NumberFormat(payment.locale, money),
    day: new Intl.DateTimeFormat(payment.locale, day),
    clock: new Intl.DateTimeFormat(payment.locale, clock),
  };
});

function viewOf(payment: Payment): Record<'name' | 'amount' | 'date' | 'time', string> {
  const { money, day, clock } = formattersOf(payment);
  const { name, amount, at } = payment.plain;
  return { name, amount: money.format(amount), date: day.format(at), time: clock.format(at) };
}

export function peers(): Record<string, Engine<Payment>> {
  const tagged = (open: string, close: string): string =>
    textOf(`${open}name${close}`, `${open}amount${close}`, `${open}date${close}`, `${open}time${close}`);
  const writer = new Mustache.Writer();
  const tokens = writer.parse(tagged('{{{', '}}}'));
  const handlebars = Handlebars.compile(tagged('{{', '}}'), { noEscape: true });
  const eta = new Eta({ autoTrim: false });
  const etaTemplate = eta.compile(tagged('<%~ it.', ' %>'));
  const liquid = new Liquid();
  const liquidTemplate = liquid.parse(tagged('{{', '}}'));
  const i18next = createInstance();
  i18next.init({
    initAsync: false,
    interpolation: { escapeValue: false },
    resources: Object.fromEntries(LOCALES.map((locale) => [locale, { translation: { text: tagged('{{', '}}') } }])),
  });
  return {
    'By hand': (payment) => {
      const { name, amount, date, time } = viewOf(payment);
      return textOf(name, amount, date, time);
    },
    FormatJS: formatJs(),
    Eta: (payment) => eta.render(etaTemplate, viewOf(payment)),
    'mustache.js': (payment) => writer.renderTokens(tokens, new Mustache.Context(viewOf(payment))),
    Handlebars: (payment) => handlebars(viewOf(payment)),
    LiquidJS: (payment) => liquid.renderSync(liquidTemplate, viewOf(payment)),
    i18next: (payment) => i18next.t('text', { lng: payment.locale, replace: viewOf(payment) }),
  };
}
