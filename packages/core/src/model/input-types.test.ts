import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

it("gives callers each schema's input type, and functions their arguments", () => {
  const tsc = pathOf('../../../../node_modules/typescript/bin/tsc');
  const options = ['--ignoreConfig', '--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
  const cases = ['schema-inputs', 'functions', 'dates'].map((name) => pathOf(`../../test/types/${name}.ts`));
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...options, ...cases], { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
