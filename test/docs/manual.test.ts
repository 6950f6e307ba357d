import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkExamples } from './examples.js';
import { brokenLinks, unlisted } from './links.js';
import { parsePage } from './page.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const inside = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const read = (path) => parsePage(path, readFileSync(join(root, path), 'utf8'));

const docs = ['docs', 'docs/guides', 'docs/reference'].flatMap(inside).filter((path) => path.endsWith('.md'));
const readmes = [...inside('packages'), ...inside('examples')]
  .map((folder) => `${folder}/README.md`)
  .filter((path) => existsSync(join(root, path)));
const pages = ['README.md', 'CONTRIBUTING.md', ...readmes, ...docs].map(read);

describe('the examples compile, and print what they state', () => {
  // The blocks of these are the files of a project, which test/packaging and packages/cli/test/tutorial.test.ts run.
  const projects = ['docs/guides/deploy-and-test.md', 'docs/tutorial.md'];
  const withExamples = pages.filter(({ path, blocks }) => blocks.length > 0 && !projects.includes(path));
  let problems: Map<string, string[]>;
  beforeAll(() => {
    problems = checkExamples(withExamples);
  });

  it.each(withExamples.map(({ path }) => path))('in %s', (path) => {
    expect(problems.get(path)).toEqual([]);
  });
});

it('has no relative link or anchor that leads nowhere', () => {
  expect(pages.flatMap((page) => brokenLinks(root, page))).toEqual([]);
});

it("lists every page of docs/ in the index's tables", () => {
  expect(unlisted(read('docs/README.md'), docs)).toEqual(['docs/README.md']);
});
