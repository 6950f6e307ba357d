import 'reflect-metadata';
import { injectable, container as root } from 'tsyringe';
import { expect, it } from 'vitest';
import { builder, Farewell, kim, record, Sms, storesOnPglite, Welcome, watch } from '../../store/test/live-shop.js';
import { barberToken, injectBarber, registerBarbers } from '../src/index.js';

const storeWith = storesOnPglite();

async function liveContainer() {
  const store = await storeWith(record(1, 'Hi {{name}}'));
  const { shop } = await watch(store);
  return { store, container: registerBarbers(root.createChildContainer(), shop) };
}

it("moves a singleton's Barber to each version that is published or retired", async () => {
  class Greeter {
    constructor(readonly sms) {}
  }
  injectBarber(Welcome, Sms)(Greeter, undefined, 0);
  injectable()(Greeter);
  const { store, container } = await liveContainer();
  const greeter = container.registerSingleton(Greeter).resolve(Greeter);
  const greeting = () => greeter.sms.render(kim, 'en-US').body;
  expect(greeting()).toBe('Hi Kim');

  await store.publish(builder(), [record(2, 'Hello {{name}}')]);
  await expect.poll(greeting).toBe('Hello Kim');
  await store.retire({ token: 'welcome', version: 2 });
  await expect.poll(greeting).toBe('Hi Kim');
  expect(container.resolve(Greeter)).toBe(greeter);
});

it('resolves a token that is first published after registerBarbers', async () => {
  const { store, container } = await liveContainer();
  const farewell = () => container.resolve(barberToken(Farewell, Sms)).render(kim, 'en-US').body;
  expect(farewell).toThrow(expect.objectContaining({ code: 'unknown-barber' }));
  await store.publish(builder(), [record(1, 'Bye {{name}}', { token: 'farewell' })]);
  await expect.poll(farewell).toBe('Bye Kim');
});
