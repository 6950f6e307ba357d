import { expect, it } from 'vitest';
import { barber, barberProcess } from './barber.js';
import { project } from './check-project.js';

// In this order, so that each case also shows that the one before it left nothing behind.
it.each([
  ['exits', "console.log('bye'); process.exit(7);", 7],
  ['sets a variable and throws', "process.env.LEFT = '1'; throw new Error('no');", 1],
  ['logs', 'console.log(process.env.LEFT, process.cwd());', 0],
])('the shared thread answers as a process does when the config %s', (_, head, status) => {
  const folder = project({ head });
  const expected = barberProcess(folder, ['check']);
  expect(expected.status).toBe(status);
  expect(barber(folder, ['check'])).toEqual(expected);
});
