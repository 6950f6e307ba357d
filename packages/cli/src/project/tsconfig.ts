import { getTsconfig, type TsConfigJsonResolved, type TsConfigResult } from 'get-tsconfig';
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

/** Whether `tsc` emits every TypeScript file of the project, so that a new one beside `src` moves or breaks its output. */
export function emitsEveryFile({ compilerOptions = {}, include, files }: TsConfigJsonResolved = {}): boolean {
  return compilerOptions.outDir !== undefined && !compilerOptions.noEmit && !include && !files;
}
