import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mustache } from '../syntax/mustache.js';
import { parse } from '../syntax/parse.js';
import { read } from './reading.js';
import { compareTags, plainCompareTags } from './tags.js';

const pieces = fc.constantFrom(
  ...[
    'words ',
    '{{a}}',
    '{{a}}',
    '{{{a}}}',
    '{{b}}',
    '{{>p}}',
    '{{#s}}{{a}}{{/s}}',
    '{{#s}}{{/s}}',
    '{{^s}}none{{/s}}',
  ],
  '{{#n.one}}{{a}}{{/n.one}}{{#n.other}}{{/n.other}}',
);
const readings = fc.array(pieces, { maxLength: 2 }).map((each) => read(parse(mustache, each.join('')), undefined));

it('compares the tags of any two texts as the plain way does', () => {
  fc.assert(
    fc.property(readings, readings, (original, translation) => {
      expect(compareTags(original, translation)).toEqual(plainCompareTags(original, translation));
    }),
    { seed: 5, numRuns: 1000 },
  );
});
