import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { secretsOfUrl } from './url.js';

it.each([
  ['postgres://app:s%2Fcret@db/app', ['s%2Fcret', 's/cret']],
  ['postgresql://app:50%@db/app', ['50%']],
  ['postgres://app:a@b@[::1]:5432/app', ['a@b']],
  ['postgres://app:secret@/app?host=/run/postgresql', ['secret']],
  ['postgres://db/app?user=me@corp&password=a+b%21&sslpassword=key', ['a+b%21', 'a b!', 'key']],
  ['postgres://db/app?pass%77ord=secret', ['secret']],
])('finds the passwords of %s', (url, secrets) => {
  expect(secretsOfUrl(url)).toEqual(expect.arrayContaining(secrets));
});

it.each([
  '',
  'host=db password=hunter2',
  'app:hunter2@db/app',
  'mysql://app:hunter2@db/app',
  'postgres://app:hunter2/app',
  'postgres://app:hunter2@db:port/app',
  'postgres://app:hunter/2@db/app',
  'postgres://app:12/hunter@db/app',
  'postgres://app:12?hunter@db/app',
  'postgres://app:12?hunter=2@db/app',
  'postgres://app:12#hunter@db/app',
  'postgres://app:x@hunter/2@db/app',
  'postgres://db/app&password=hunter2',
  'postgres://db/app;password=hunter2',
  'postgres://db/app?user=app?password=hunter2',
])('refuses "%s" without repeating it', (url) => {
  let error: unknown;
  try {
    secretsOfUrl(url);
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toMatchObject({ code: 'invalid-argument' });
  expect(inspect(error, { showHidden: true })).not.toContain('hunter');
});
