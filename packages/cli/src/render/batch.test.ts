import { expect, it } from 'vitest';
import { renderLine } from './batch.js';

it.each([
  ['[{"data":{}}]', 'one whole object on each line'],
  ['  {', 'one whole object on each line'],
  ['null', 'Expected an object'],
  ['{"sender":"Sandy"}', 'has no "data"'],
  ['{"data":{},"time_zone":"UTC"}', 'did you mean "timeZone"?'],
  ['{"data":{},"lang":"fr"}', 'did you mean "locale"?'],
  ['{"data":{},"locale":1033}', 'Expected "locale" to be a text'],
])('refuses the line %s', (text, problem) => {
  const outcome = renderLine({ number: 1, text }, () => expect.unreachable(), { locale: 'en' });
  expect(outcome).toEqual({ problem: expect.stringContaining(problem) });
});
