/** Writes the module that declares the helpers, each with a body that throws. */
import { unfilledMessageOf } from '../../check/unfilled-helpers.js';
import type { Signature } from './signatures.js';
import { plainMembers, quoted, readsNameOf, typeText, WIDTH } from './type-text.js';

/** `readers` are the helpers that are given an object. */
export function helpersFileOf(signatures: readonly Signature[], readers: ReadonlySet<string>): string {
  const lists = [...new Set([...readers].map(readsNameOf))].sort().map((name) => `export const ${name} = {};`);
  const explanation = [
    '// A helper gets only the declared fields of an object. List here those that its body reads, as in',
    '// `{ slug: t.string() }`, and every object that is passed to it gains them.',
  ];
  const calls = signatures.map((signature) => `\n${declarationOf(signature, readers.has(signature.name))}`);
  const parts = [
    signatures.length > 0
      ? "import { type BarbershopBuilder, t } from '@barbershop/core';"
      : "import type { BarbershopBuilder } from '@barbershop/core';",
    ...(lists.length > 0 ? [[...explanation, ...lists].join('\n')] : []),
    `export function installHelpers(builder: BarbershopBuilder): BarbershopBuilder {\n  return builder${calls.join('')};\n}`,
  ];
  return `${parts.join('\n\n')}\n`;
}

function declarationOf({ name, parameters, returns, isBlock }: Signature, readsObjects: boolean): string {
  const indent = '      ';
  const types = parameters.map(({ type }) => typeText(type, plainMembers, `${indent}  `, WIDTH - indent.length - 3));
  const line = `${indent}args: [${types.join(', ')}],`;
  const lines = `${indent}args: [\n${types.map((type) => `${indent}  ${type},\n`).join('')}${indent}],`;
  return [
    `    .installFunction(${quoted(name)}, {`,
    line.length <= WIDTH && !line.includes('\n') ? line : lines,
    `${indent}returns: ${typeText(returns, plainMembers, indent, WIDTH - indent.length - 10)},`,
    ...(isBlock
      ? [`${indent}// True renders its block, and false the else. It cannot change or repeat the block.`]
      : []),
    ...(readsObjects ? [`${indent}// Add the fields that it reads to ${readsNameOf(name)}.`] : []),
    `${indent}call: (${parameters.map((parameter) => parameter.name).join(', ')}) => {`,
    `${indent}  throw new Error(${quoted(unfilledMessageOf(name))});`,
    `${indent}},`,
    '    })',
  ].join('\n');
}
