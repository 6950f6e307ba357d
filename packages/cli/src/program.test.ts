import { expect, test } from 'vitest';
import { barberProcess, scratch } from '../test/barber.js';
import { project } from '../test/translate-project.js';

test.each([
  ['render code sms --version 2', '--template-version 2'],
  ['retire code --version=2', 'barber retire receipt 2'],
  ['render code sms --template-version 1.5', 'Expected a version such as 2 or v2'],
  ['retire code 9007199254740992', 'Expected a version such as 2 or v2'],
  ['preview --port 65536', 'from 0 to 65535'],
  ['check --json --format github', 'cannot be used with'],
])('barber %s is a wrong call', (line, advice) => {
  expect(barberProcess(scratch(), line.split(' '))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(advice),
  });
});

test('barber --version prints its own', () => {
  expect(barberProcess(scratch(), ['--version']).stdout).toMatch(/^\d+\.\d+\.\d+/);
});

test('barber check takes --json, as render and history do', () => {
  const { run } = project();
  const report = (...flags) => JSON.parse(run('check', ...flags).stdout);
  expect(report('--json')).toEqual(report('--format', 'json'));
});
