import 'reflect-metadata';
import {
  BarberError,
  BarbershopBuilder,
  defineDocument,
  defineDocumentData,
  defineDocumentTemplate,
  field,
  t,
} from '@barbershop/core';
import { container as root } from 'tsyringe';
import { describe, expect, it } from 'vitest';
import { barbershopToken, barberToken, registerBarbers } from './index.js';

const Receipt = defineDocumentData('receipt', { sender: t.string() });
const Refund = defineDocumentData('refund', { sender: t.string() });
const Sms = defineDocument('sms', { body: field.sms() });
const Push = defineDocument('push', { body: field.plaintext() });

function shopOf(...templates) {
  const builder = new BarbershopBuilder();
  for (const document of new Set(templates.map(([, target]) => target))) builder.installDocument(document);
  for (const [source, target, body, version = 1] of templates) {
    builder.installDocumentTemplate(
      defineDocumentTemplate({ source, targets: [target], locale: 'en-US', version, fields: { body } }),
    );
  }
  return builder.build();
}

const containerOf = (shop, parent = root) => registerBarbers(parent.createChildContainer(), shop);
const bodyOf = (container, data, document, values = { sender: 'Sandy' }) =>
  container.resolve(barberToken(data, document)).render(values, 'en-US').body;

describe('a container with a shop', () => {
  const shop = shopOf([Receipt, Sms, 'Paid by {{sender}}'], [Refund, Push, 'Refund from {{sender}}']);

  it('gives the shop and each of its Barbers', () => {
    const container = containerOf(shop);
    expect(container.resolve(barbershopToken)).toBe(shop);
    expect(container.resolve(barberToken(Receipt, Sms))).toBe(shop.getBarber(Receipt, Sms));
    expect(bodyOf(container, 'refund', 'push')).toBe('Refund from Sandy');
  });

  it('counts as registered only the Barbers that the shop has', () => {
    const container = containerOf(shop);
    expect(container.isRegistered(barberToken(Receipt, Sms))).toBe(true);
    expect(container.isRegistered(barberToken(Receipt, Push))).toBe(false);
  });

  it('keeps them through clearInstances', () => {
    const container = containerOf(shop);
    container.clearInstances();
    expect(container.resolve(barbershopToken)).toBe(shop);
    expect(bodyOf(container, Receipt, Sms)).toBe('Paid by Sandy');
  });

  it('serves old and new DocumentData of one token, each with the version that it can fill', () => {
    const WithNote = defineDocumentData('receipt', { sender: t.string(), note: t.string() });
    const container = containerOf(shopOf([Receipt, Sms, '{{sender}}'], [WithNote, Sms, '{{sender}}: {{note}}', 2]));
    expect(bodyOf(container, Receipt, Sms)).toBe('Sandy');
    expect(bodyOf(container, WithNote, Sms, { sender: 'Sandy', note: 'lunch' })).toBe('Sandy: lunch');
  });

  it('follows a shop whose Barbers change and grow', () => {
    let current = shopOf([Receipt, Sms, 'Old {{sender}}']);
    const container = containerOf({
      getAllBarbers: () => current.getAllBarbers(),
      getBarber: (data, document) => current.getBarber(data, document),
    });
    expect(bodyOf(container, Receipt, Sms)).toBe('Old Sandy');
    expect(() => bodyOf(container, Refund, Push)).toThrow(BarberError);
    current = shop;
    expect(bodyOf(container, Receipt, Sms)).toBe('Paid by Sandy');
    expect(bodyOf(container, Refund, Push)).toBe('Refund from Sandy');
  });
});

describe('a child container', () => {
  const shop = shopOf([Receipt, Sms, 'Parent {{sender}}'], [Refund, Sms, 'Refund {{sender}}']);
  const other = shopOf([Receipt, Sms, 'Child {{sender}}']);

  it('inherits from any ancestor, even one that got its shop later', () => {
    const parent = root.createChildContainer();
    const grandchild = parent.createChildContainer().createChildContainer();
    registerBarbers(parent, shop);
    expect(bodyOf(grandchild, Receipt, Sms)).toBe('Parent Sandy');
    expect(grandchild.resolve(barbershopToken)).toBe(shop);
  });

  it('overrides what its own shop has, inherits the rest, and leaves the parent alone', () => {
    const parent = containerOf(shop);
    const child = containerOf(other, parent);
    expect(child.resolve(barbershopToken)).toBe(other);
    expect(bodyOf(child, Receipt, Sms)).toBe('Child Sandy');
    expect(bodyOf(child, Refund, Sms)).toBe('Refund Sandy');
    expect(parent.resolve(barbershopToken)).toBe(shop);
    expect(bodyOf(parent, Receipt, Sms)).toBe('Parent Sandy');
  });

  it('takes a fake for one Barber', () => {
    const child = containerOf(shop).createChildContainer();
    child.register(barberToken(Receipt, Sms), { useValue: { render: () => ({ body: 'fake' }) } });
    expect(bodyOf(child, Receipt, Sms)).toBe('fake');
    expect(bodyOf(child, Refund, Sms)).toBe('Refund Sandy');
  });
});

describe('a Barber that is not there', () => {
  const container = containerOf(shopOf([Receipt, Sms, '{{sender}}']));

  it.each([
    ['a misspelt token', container, 'reciept', Sms, /"reciept".*did you mean "?receipt/is],
    ['a document that no template targets', container, Receipt, Push, /"receipt" targets the document "push"/],
    ['a container with no shop', root, Receipt, Sms, /Barber<"receipt", "sms">.*registerBarbers/s],
  ])('is unknown-barber for %s', (_, from, data, document, message) => {
    expect(() => from.resolve(barberToken(data, document))).toThrow(
      expect.objectContaining({ code: 'unknown-barber', message: expect.stringMatching(message) }),
    );
  });
});

it.each([[new BarbershopBuilder()], [undefined]])('refuses what is not a shop (%#)', (shop) => {
  expect(() => containerOf(shop)).toThrow(/builder\.build\(\)/);
});
