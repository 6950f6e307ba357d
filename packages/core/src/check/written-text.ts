/** Warns of what an author wrote, outside any tag, that a reader should never see. */

import type { Encoding } from '../encoding/table.js';
import { childrenOf } from '../syntax/children.js';
import { ParseError } from '../syntax/parse.js';
import type { Node } from '../syntax/tree.js';
import { checkPrepositions } from './doubled-prepositions.js';
import { findForeignSyntax, findGoSyntax, findMjml } from './foreign-syntax.js';
import { findGarbled } from './garbled-text.js';
import { checkLinkEnds, findGluedLinks } from './glued-links.js';
import { findMarkup } from './markup-in-text.js';
import type { Checker } from './scope.js';
import type { Source } from './source.js';
import type { TextFinding } from './text-finding.js';
import type { Step } from './typed-tree.js';

type Finder = (text: string) => TextFinding[];

interface Rules {
  readonly finders: readonly Finder[];
  /** A layout or a partial is read once, however many templates include it. */
  readonly known: WeakMap<Source, readonly TextFinding[]>;
}

const ANY: Rules = { finders: [findForeignSyntax, findGarbled], known: new WeakMap() };
const HTML: Rules = { finders: [...ANY.finders, findMjml], known: new WeakMap() };
const PLAIN: Rules = { finders: [...ANY.finders, findMarkup, findGluedLinks], known: new WeakMap() };

export function checkWrittenText(steps: readonly Step[], encoding: Encoding, checker: Checker): void {
  const { problems, sources, fieldContext } = checker;
  if (fieldContext.lenient) return;
  const isPlain = encoding === 'plaintext' || encoding === 'sms' || encoding === 'header';
  const { finders, known } = isPlain ? PLAIN : encoding === 'html' && !fieldContext.mayBeMjml ? HTML : ANY;
  for (const source of sources) {
    const findings = known.get(source) ?? findingsIn(source, finders);
    if (source.label) known.set(source, findings);
    const explanations = problems.failed ? firstOf(findGoSyntax(source.text)) : [];
    for (const { code, message, span, hint } of [...findings, ...explanations])
      problems.add(code, message, { source, span }, hint);
  }
  if (isPlain) checkLinkEnds(steps, problems);
  checkPrepositions(steps, fieldContext.locale, problems);
}

function findingsIn({ text, tree }: Source, finders: readonly Finder[]): TextFinding[] {
  // Another engine's syntax may be why the text cannot be parsed.
  if (tree instanceof ParseError) return tree.code === 'syntax' ? firstOf(findForeignSyntax(text)) : [];
  const findings: TextFinding[] = [];
  for (const find of finders) findings.push(...firstOf(findIn(tree, find, [])));
  return findings;
}

function findIn(nodes: readonly Node[], find: Finder, findings: TextFinding[]): TextFinding[] {
  for (const node of nodes) {
    if (node.kind !== 'text') {
      findIn(childrenOf(node), find, findings);
      continue;
    }
    const { start } = node.span;
    for (const finding of find(node.text))
      findings.push({ ...finding, span: { start: start + finding.span.start, end: start + finding.span.end } });
  }
  return findings;
}

/** A text that was pasted from elsewhere has dozens with one cause, so the first stands for them all. */
function firstOf(findings: TextFinding[]): TextFinding[] {
  const first = findings[0];
  if (!first || findings.length === 1) return findings;
  return [{ ...first, message: `${first.message} (and ${findings.length - 1} more)` }];
}
