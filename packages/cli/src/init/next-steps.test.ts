import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../test/barber.js';
import { nextSteps } from './next-steps.js';

test.each([
  [[], '.', ['core', 'store', 'cli']],
  [['core'], '.', ['store', 'cli']],
  [['core', 'store'], 'notify', ['cli']],
  [['core', 'store', 'cli'], '.', []],
  [['core', 'store', 'cli'], 'apps/notify', []],
])('with %j installed, a config in %s is told to install %j', (installed, folder, missing) => {
  const project = scratch(
    Object.fromEntries(installed.map((name) => [`node_modules/@barbershop/${name}/package.json`, '{}'])),
  );
  const steps = nextSteps(join(project, folder, 'barber.config.ts'));
  expect([...steps.matchAll(/barbershop-(\w+)-\d[\d.]*\.tgz/g)].map(([, name]) => name)).toEqual(missing);
  expect(steps.includes('npm run pack')).toBe(missing.length > 0);
});
