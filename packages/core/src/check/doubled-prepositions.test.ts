import { describe, expect, it } from 'vitest';
import { BarbershopBuilder, defineDocument, defineDocumentData, field, t } from '../index.js';

const data = { at: t.instant(), day: t.date(), trip: t.object({ when: t.string() }), vip: t.boolean() };
const builderOf = (locale: string, body: string) =>
  new BarbershopBuilder()
    .installDocument(defineDocument('note', { body: field.html() }))
    .installDocumentData(defineDocumentData('hi', data))
    .installTheme({ name: 'house', partials: { time: '{{at.when}}' } })
    .ignoreWarnings(['unused-variable'])
    .installTemplateRecords([{ token: 'hi', locale, version: 1, targets: ['note'], fields: { body } }]);

describe('doubled-preposition', () => {
  it.each([
    ['en', 'See you on {{at.when}}', 'on'],
    ['en-GB', 'At {{at.when}} we open', 'at'],
    ['en', 'Due on **{{day.onDay}}**', 'on'],
    ['en', 'Due on <b>{{day.onWeekday}}</b>', 'on'],
    ['en', 'See you on {{#vip}}{{>time}}{{/vip}}', 'on'],
    ['de', 'Wir erwarten Sie am {{at.when}}', 'am'],
    ['fr', 'Il arrive le {{at.onDay}}', 'le'],
    ['es', 'Llega a las {{at.when}}', 'a las'],
    ['ru', 'Ждём вас в {{at.onWeekday}}', 'в'],
    ['ar', 'ننتظرك في {{at.when}}', 'في'],
  ])('warns in %s of %s', (locale, body, word) => {
    expect(builderOf(locale, body).check()).toMatchObject([
      { code: 'doubled-preposition', severity: 'warning', hint: `remove "${word}"` },
    ]);
  });

  it.each([
    ['en', 'See you {{at.when}}'],
    ['en', 'See you in London {{at.when}}'],
    ['en', 'See you on {{at.date}} at {{at.time}}'],
    ['en', 'See you on {{trip.when}}'],
    ['en', 'See you on {{trip.when}} {{at.when}}'],
    ['en', 'Two-step sign-in was turned on {{at.when}}'],
    ['en', 'We switch the power on {{at.when}}'],
    ['en', 'Come on {{at.when}}{{! barber-ignore doubled-preposition }} on {{at.when}}'],
    ['fr', 'Récupérez-le {{at.when}}'],
    ['da', 'Hent den {{at.when}}'],
    ['nl', 'We halen het op {{at.when}}'],
    ['ja', '{{at.when}}に届きます'],
  ])('is quiet in %s on %s', (locale, body) => {
    expect(builderOf(locale, body).check()).toEqual([]);
  });

  it('stops no build that fails on the first nine warnings', () => {
    expect(builderOf('en', 'On {{at.when}}').setWarningsAsErrors().build().getWarnings()).toHaveLength(1);
  });
});
