import { dirname, resolve } from 'node:path';
import { createFilesMatcher, getTsconfig, type TsConfigJsonResolved, type TsConfigResult } from 'get-tsconfig';
import type { JSXOptions } from 'jiti';

/** The nearest one upwards. One that cannot be read, as when what it extends is not installed, counts as absent. */
export function tsconfigOf(folder: string): TsConfigResult | undefined {
  try {
    return getTsconfig(folder) ?? undefined;
  } catch {
    return undefined;
  }
}

export function jsxOptionsOf({ compilerOptions = {} }: TsConfigJsonResolved = {}): JSXOptions {
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource = 'react' } = compilerOptions;
  if (jsx !== 'react' && jsxFactory === undefined) return { runtime: 'automatic', importSource: jsxImportSource };
  return {
    runtime: 'classic',
    pragma: jsxFactory ?? 'React.createElement',
    pragmaFrag: jsxFragmentFactory ?? 'React.Fragment',
  };
}

/** Whether `tsc` would emit a TypeScript file at that path. One beside `src` moves or breaks the project's output. */
export function wouldEmit(file: string): boolean {
  const tsconfig = tsconfigOf(dirname(resolve(file)));
  const { outDir, noEmit } = tsconfig?.config.compilerOptions ?? {};
  if (!tsconfig || outDir === undefined || noEmit) return false;
  return createFilesMatcher(tsconfig)(resolve(file)) !== undefined;
}
