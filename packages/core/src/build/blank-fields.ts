import type { Source } from '../check/source.js';
import { isBlank } from '../compare/reading.js';
import { diagnostic } from '../diagnostics/diagnostic.js';
import type { Document } from '../model/document.js';
import { ParseError } from '../syntax/parse.js';
import type { Node } from '../syntax/tree.js';
import type { TemplateCheck } from './template-check.js';
import { type Template, whereIs } from './templates.js';

/** Finds a text that only looks written: comments, invisible characters and blank phrases. Plain white space is found with the targets. */
export function checkNotBlank(
  { template, problems }: TemplateCheck,
  document: Document,
  field: string,
  { text, tree }: Source,
): void {
  if (tree instanceof ParseError || text.trim() === '') return;
  const printsNothing = (nodes: Source['tree'] | undefined, phrases?: Template['phrases']): boolean =>
    Array.isArray(nodes) &&
    nodes.every((node: Node) =>
      node.kind === 'partial'
        ? node.inline || printsNothing(phrases?.get(node.name)?.tree)
        : node.kind === 'text' && isBlank(node.text),
    );
  if (!printsNothing(tree, template.phrases)) return;
  const message = `The field "${field}" prints nothing, and the document "${document.name}" needs it`;
  problems.push(diagnostic('empty-field', message, { ...whereIs(template, field), hint: 'write its text' }));
}
