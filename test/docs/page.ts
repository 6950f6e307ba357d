/** Reads a Markdown page for what the tests check: its TypeScript blocks, links and anchors. */
import Slugger from 'github-slugger';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { toString as textOf } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';

export interface Block {
  /** The line of the opening fence. */
  readonly line: number;
  readonly code: string;
}

export interface Page {
  /** From the repository's root, with `/`. */
  readonly path: string;
  readonly blocks: readonly Block[];
  readonly links: readonly { readonly line: number; readonly url: string; readonly isInTable: boolean }[];
  /** The ids that GitHub gives the headings. */
  readonly anchors: readonly string[];
}

export function parsePage(path: string, markdown: string): Page {
  const lines = markdown.split('\n');
  const slugger = new Slugger();
  const blocks: Block[] = [];
  const links: Page['links'][number][] = [];
  const anchors: string[] = [];
  visit(fromMarkdown(markdown), (node) => {
    const line = node.position?.start.line ?? 1;
    if (node.type === 'code' && /^(ts|typescript)$/i.test(node.lang ?? '')) blocks.push({ line, code: node.value });
    if (node.type === 'heading') anchors.push(slugger.slug(textOf(node)));
    if ('url' in node) links.push({ line, url: node.url, isInTable: lines[line - 1]?.startsWith('|') === true });
  });
  return { path, blocks, links, anchors };
}
