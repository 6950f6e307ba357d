import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

const sources = ['email', 'store', 'cli', 'dialects', 'tsyringe'].flatMap((name) =>
  readdirSync(new URL(`../../packages/${name}/src`, import.meta.url), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => read(`packages/${name}/src/${file}`)),
);

test.each(['core', 'store'])('@barbershop/%s/tools exports only what our other packages import', (name) => {
  const imports = new RegExp(`\\{([^{}]*)\\} from '@barbershop/${name}/tools'`, 'g');
  const used = sources.flatMap((text) => [...text.matchAll(imports)].flatMap(([, names]) => names.match(/\w+/g)));
  const exported = read(`api/${name}.tools.txt`).match(/(?<=^export \{ )\w+/gm);
  expect(exported.filter((each) => !used.includes(each))).toEqual([]);
});
