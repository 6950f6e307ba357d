import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { type Page, parsePage } from './page.js';

/** The page's relative links that lead to no file under `root`, or to no heading. Links to the web are not followed. */
export function brokenLinks(root: string, page: Page): string[] {
  return page.links.flatMap(({ line, url }) => {
    const fault = /^[a-z][a-z\d+.-]*:/i.test(url) ? undefined : faultOf(root, page, url);
    return fault ? [`${page.path}:${line}: ${url} ${fault}`] : [];
  });
}

function faultOf(root: string, page: Page, url: string): string | undefined {
  const [file, anchor] = url.split('#').map(decodeURIComponent);
  const path = file ? posix.join(posix.dirname(page.path), file) : page.path;
  if (path.startsWith('../')) return 'leaves the repository';
  if (file && !existsSync(join(root, path))) return 'leads to no file';
  if (!anchor) return undefined;
  const shown = path.endsWith('.md') ? path : posix.join(path, 'README.md');
  if (file && !existsSync(join(root, shown))) return 'has an anchor, but leads to no page';
  const target = file ? parsePage(shown, readFileSync(join(root, shown), 'utf8')) : page;
  return target.anchors.includes(anchor) ? undefined : 'leads to no heading';
}

/** Those of `paths` that no table of the index links to. */
export function unlisted(index: Page, paths: readonly string[]): string[] {
  const listed = index.links.filter(({ isInTable }) => isInTable).map(({ url }) => posix.join(index.path, '..', url));
  return paths.filter((path) => !listed.includes(path));
}
