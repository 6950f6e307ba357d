import { t } from '@barbershop/core';
import { mustache } from '@barbershop/core/syntax';
import { compareTranslation } from '@barbershop/core/tools';
import { expect, it } from 'vitest';
import { pseudoTree } from '../pseudo/tree.js';
import { rootScope } from './text/scope.js';
import { variableNotes } from './variable-notes.js';

const source = { at: t.instant(), n: t.number(), trip: t.object({ date: t.date(), time: t.string() }) };
const scope = rootScope(source, { at: '2027-05-15T15:45:00Z', n: 12.5 });

it.each([
  ['{{at.day}}', '{{at.date}}', true],
  ['{{at}}', '{{at | format("MMMd")}}', true],
  ['{{#trip}}{{date.day}}{{/trip}}', '{{#trip}}{{date}}{{/trip}}', true],
  ['{{trip.date}}', '{{trip.time}}', false],
  ['{{at.iso}}', '{{at.date}}', false],
  ['{{at.day}}', '{{at.dya}}', false],
])('takes %s translated as %s: %s', (original, translation, isAccepted) => {
  expect(compareTranslation(original, translation, { from: 'en', to: 'de', data: source }).length === 0).toBe(
    isAccepted,
  );
});

it('tells a translator what a function prints, and which facets bring a preposition', () => {
  const nodes = mustache.parse('{{n | unit("kilometer")}} {{at.relative}}');
  const notes = variableNotes(nodes, [scope], 'de').join('\n');
  expect(notes).toMatch(/unit\(n, "kilometer"\): .* 12,5\skm/);
  expect(notes).toMatch(/at.relative: .*includes its preposition/);
});

it('leaves a skeleton and a unit out of a pseudo-locale', () => {
  const nodes = mustache.parse('On {{format(at, "MMMEd")}}, {{unit(n, "mile")}}');
  const outputs = (tree) => tree.filter(({ kind }) => kind === 'output');
  expect(outputs(pseudoTree(nodes, 'plain', 'en-XA'))).toEqual(outputs(nodes));
});
