import { describe, expect, it } from 'vitest';
import { barber, scratch } from '../../test/barber.js';
import { addressOf } from './connection.js';

describe('the address', () => {
  it.each([
    ['', /Expected a URL/],
    ['app', /Expected a URL/],
    ['mysql://db/app', /Expected a URL/],
    ['postgres://', /no host/],
    ['postgres:///app', /no host/],
    ['postgres://me:pw@/app', /no host/],
    ['postgres://me@:5432/app?host=', /no host/],
  ])('cannot be "%s", which would leave the host to the driver', (database, message) => {
    expect(() => addressOf({ database })).toThrow(message);
  });

  it.each(['postgresql://db', 'postgres://me:p@ss@[::1]:5/app', 'postgres:///app?host=/run/db'])('can be %s', (url) => {
    expect(addressOf({ database: url }).url).toBe(url);
  });
});

describe('a wrong call', () => {
  // It names no host, so no call here could reach a server.
  const url = 'postgres://me:hunter2@/app';

  it.each([
    [['push'], 'DATABASE_URL'],
    [['pull'], 'DATABASE_URL'],
    [['history'], 'DATABASE_URL'],
    [['retire', 'code', '1'], 'DATABASE_URL'],
    [['retire', 'code', '1', '--undo', '--force'], 'cannot be used with'],
    [['history', '--database', url], 'no host'],
    [[url], 'unknown command'],
    [['push', `--databse=${url}`], 'unknown option'],
    [['push', "--db=me:it's @ hunter2@/app"], 'unknown option'],
    [['check', '--password=hunter2'], 'unknown option'],
    [['history', url], 'Pass it with --database'],
    [['push', '--by', url], 'Pass it with --database'],
  ])('such as %j exits 2 and shows no password', (args, message) => {
    const { status, stdout, stderr } = barber(scratch(), args, { env: { DATABASE_URL: undefined } });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
    expect(stderr).not.toContain('hunter2');
  });
});
