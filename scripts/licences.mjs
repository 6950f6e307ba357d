import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** The licences of the installed packages that these files belong to, as one text. Empty if all the files are ours. */
export function licencesOf(files) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
  return [...folders]
    .map(licenceOf)
    .sort()
    .join(`\n${'-'.repeat(80)}\n\n`);
}

function licenceOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0) {
    if (license !== 'MIT' || !author) throw new Error(`${name} ships no licence, so it cannot be bundled`);
    const mit = readFileSync(new URL('../LICENSE', import.meta.url), 'utf8');
    texts.push(mit.replace(/^Copyright .*/m, `Copyright (c) ${author.name ?? author}`).trim());
  }
  return `${name} ${version} (${license})\n\n${texts.join('\n\n')}\n`;
}
