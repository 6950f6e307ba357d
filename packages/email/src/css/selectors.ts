/** Reads the selectors of a rule. */
import { isTraversal, parse, type Selector as Token } from 'css-what';
import type { MarkedText } from './marked-text.js';
import { memoized } from './memoized.js';

export interface Selector {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly specificity: number;
  /** The tag and the classes, with their dots, that it asks of the element that it styles. */
  readonly subject: readonly string[];
  /** The names that it has in square brackets. */
  readonly attributes: readonly string[];
}

const [ID, CLASS, TYPE] = [2 ** 20, 2 ** 10, 1];

/** None where a browser would drop the rule. A selector that the data writes may match anything, and outrank any other. */
export function readSelectors(source: MarkedText, list: string): readonly Selector[] {
  if (source.has(list)) {
    const variants = source.variants(list);
    if (!variants.some((each) => each.includes('\0'))) return variants.flatMap((each) => readSelectors(source, each));
    return [{ text: list, tokens: [], specificity: ID * CLASS, subject: [], attributes: [] }];
  }
  return parsed(list);
}

const parsed = memoized((list): readonly Selector[] => {
  try {
    const texts = splitList(list);
    return parse(list).map((tokens, at) => {
      const text = texts[at] ?? list;
      const attributes = [...text.toLowerCase().matchAll(/\[\s*([\w-]+)/g)].map(([, name = '']) => name);
      return { text, tokens, specificity: specificityOf(tokens), subject: subjectOf(tokens), attributes };
    });
  } catch {
    return [];
  }
});

function subjectOf(tokens: readonly Token[]): string[] {
  return tokens.slice(tokens.findLastIndex(isTraversal) + 1).flatMap((token) => {
    if (token.type === 'tag') return [token.name.toLowerCase()];
    const isClass = token.type === 'attribute' && token.name === 'class' && token.action === 'element';
    return isClass ? [`.${token.value.toLowerCase()}`] : [];
  });
}

function splitList(list: string): string[] {
  const texts: string[] = [];
  let [from, depth] = [0, 0];
  for (const { 0: token, index } of list.matchAll(/\\[\s\S]|"[^"]*"|'[^']*'|[()[\],]|$/g)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    else if (depth === 0 && (token === ',' || token === '')) {
      texts.push(list.slice(from, index).trim());
      from = index + 1;
    }
  }
  return texts;
}

function specificityOf(tokens: readonly Token[]): number {
  let sum = 0;
  for (const token of tokens) {
    if (token.type === 'tag' || token.type === 'pseudo-element') sum += TYPE;
    // Only `#id` and `.class` are marked as quirks.
    else if (token.type === 'attribute') sum += token.name === 'id' && token.ignoreCase === 'quirks' ? ID : CLASS;
    else if (token.type === 'pseudo' && token.name !== 'where') {
      sum += Array.isArray(token.data) ? Math.max(0, ...token.data.map(specificityOf)) : CLASS;
    }
  }
  return sum;
}
