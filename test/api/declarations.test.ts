import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../packages/cli/test/barber.js';
import { declarationsOf } from './declarations.js';

const surfaceOf = (files) => declarationsOf(join(scratch(files), 'index.d.ts'));

test('follows what the exports use through files, and leaves out the rest', () => {
  const files = {
    'index.d.ts': "export { cut as default } from './cut.js';",
    'cut.d.ts': `import type { Blade } from './blade.js';
import type { Comb } from 'combs';
/** Cuts. */
export declare function cut<Hair>(blade: Blade, hair: Hair): Comb;
export declare function cut(): import('./blade.js').Edge;
type Hair = 'hidden by the type parameter';
export declare const sweep: number;`,
    'blade.d.ts': `type Steel = 1;
export interface Blade { Rust: Steel }
export type Edge = 2;
export type Rust = 3;`,
  };
  expect(surfaceOf(files).split('\n').filter(Boolean)).toEqual([
    'export { cut as default };',
    "import { Comb } from 'combs';",
    'interface Blade { Rust: Steel }',
    'type Edge = 2;',
    'type Steel = 1;',
    'function cut<Hair>(blade: Blade, hair: Hair): Comb;',
    "function cut(): import('./blade.js').Edge;",
  ]);
});

test('does not change when a declaration moves to another file', () => {
  const moved = {
    'index.d.ts': "export type { B } from './b.js';\nexport type A = 1;",
    'b.d.ts': 'export type B = 2;',
  };
  expect(surfaceOf(moved)).toBe(surfaceOf({ 'index.d.ts': 'export type A = 1;\nexport type B = 2;' }));
});
