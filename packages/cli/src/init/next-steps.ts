/** What `barber init` tells the user to do next. */

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { foldersUpFrom } from '../project/find-config.js';

const WITHOUT_EMAIL =
  '\nThe email is plain HTML. For a themed one from Markdown, install @barbershop/email before you run init.\n';

const word = (text: string): string => (/^[\w./\\:-]+$/.test(text) ? text : `"${text}"`);

/** Empty where the config is found without one. */
export function configFlagFor(configFile: string): string {
  return /^barber\.config\.(ts|mjs)$/.test(configFile) ? '' : ` --config ${word(configFile)}`;
}

/** Commands to run from the working directory, which the config's path starts from. */
export function nextSteps(configFile: string, hasEmail = false): string {
  const flag = configFlagFor(configFile);
  const folder = dirname(configFile);
  return `${installSteps(resolve(folder), hasEmail ? ['email'] : [])}Next:
  npx barber check --strict${flag}
  npx barber render receipt sms --locale es-US --data ${word(join(folder, 'samples/receipt.json'))}${flag}
${hasEmail ? '' : WITHOUT_EMAIL}
In your app, import openShop from ${join(folder, 'src/shop.ts')}, and call it with the path of the templates folder.
`;
}

/** Empty if the folder can import core, the store, the command and these other packages. */
export function installSteps(folder: string, others: readonly string[]): string {
  const { version }: { version: string } = createRequire(import.meta.url)('../../package.json');
  const install = (command: string, names: readonly string[]): string => {
    const tarballs = names
      .filter((name) => !isInstalled(name, folder))
      .map((name) => `/path/to/barbershop/out/barbershop-${name}-${version}.tgz`);
    return tarballs.length > 0 ? `  ${command} ${tarballs.join(' ')}\n` : '';
  };
  const commands = install('npm install', ['core', 'store', ...others]) + install('npm install --save-dev', ['cli']);
  if (commands === '') return '';
  return `These files import packages that are not installed here, and are not on npm.
Run "npm run pack" in a clone of Barbershop, then here:
${commands}
`;
}

/** Looks where `import` does. `require.resolve` would also look in NODE_PATH, which pnpm sets for a command. */
function isInstalled(name: string, folder: string): boolean {
  return foldersUpFrom(folder).some((each) => existsSync(join(each, 'node_modules/@barbershop', name, 'package.json')));
}
