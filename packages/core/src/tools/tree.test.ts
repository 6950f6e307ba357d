import { expect, test } from 'vitest';
import { mustache } from '../syntax/mustache.js';
import { mapTree, walkTree } from './tree.js';

const TEXT = 'a{{#x}}b{{^y}}{{z}}{{/y}}{{/x}}{{>p}}';
const written = ({ span }) => TEXT.slice(span.start, span.end);

test('a walk meets each node in order, with the sections around it', () => {
  const met = [];
  walkTree(mustache.parse(TEXT), (node, parents) => met.push([...parents, node].map(written).join(' ')));
  expect(met).toEqual(['a', '{{#x}}', '{{#x}} b', '{{#x}} {{^y}}', '{{#x}} {{^y}} {{z}}', '{{>p}}']);
});

test('a map replaces, drops and multiplies nodes, children first, and leaves the tree as it was', () => {
  const tree = mustache.parse(TEXT);
  const mapped = mapTree(tree, (node) => {
    if (node.kind === 'section') return [...node.body, ...node.otherwise];
    if (node.kind === 'partial') return [];
    return node.kind === 'text' ? [node, node] : node;
  });
  expect(mapped.map(written)).toEqual(['a', 'a', 'b', 'b', '{{z}}']);
  expect(tree).toEqual(mustache.parse(TEXT));
});
