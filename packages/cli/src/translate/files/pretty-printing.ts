/**
 * Some XML libraries, such as Python's minidom, put each child of an element on a line of its own and change nothing
 * else. That can be undone exactly. Others trim the text as well, which takes the original to undo.
 */
import type { Element } from './xml.js';

const TEXT_HOLDERS = /^(source|seg-source|target|mrk|g|pc)$/;

export function undoPrettyPrinting(root: Element): void {
  const found = wrappedIn(root);
  // A space that was kept at the edge of a line shows that nothing was trimmed.
  const isExact = found.some(([, children]) =>
    children.some((each) => typeof each === 'string' && /\S $|^ \S/.test(each)),
  );
  if (isExact) for (const [element, children] of found) element.children.splice(0, Infinity, ...children);
}

function wrappedIn(parent: Element): [Element, Element['children']][] {
  return parent.children.flatMap((child, index) => {
    if (typeof child === 'string') return [];
    const before = parent.children[index - 1];
    const margin = typeof before === 'string' ? /\n[ \t]*$/.exec(before)?.[0] : undefined;
    const children = margin && TEXT_HOLDERS.test(child.name) ? unwrapped(child.children, margin) : undefined;
    return children ? [[child, children], ...wrappedIn(child)] : wrappedIn(child);
  });
}

/** Undefined unless every child stands on its own line, deeper than the element's `margin`. */
function unwrapped(children: Element['children'], margin: string): Element['children'] | undefined {
  const [first] = children;
  const isAlternating = children.every((each, index) => (typeof each === 'string') === (index % 2 === 0));
  if (typeof first !== 'string' || children.length < 3 || children.length % 2 === 0 || !isAlternating) return undefined;
  const indent = /\n[ \t]*$/.exec(first)?.[0] ?? '';
  if (indent.length <= margin.length) return undefined;
  const result = children.map((each, index) => {
    if (typeof each !== 'string') return each;
    const end = index === children.length - 1 ? margin : indent;
    if (each === end) return '';
    const isWrapped = each.startsWith(indent) && each.slice(indent.length).endsWith(end);
    return isWrapped ? each.slice(indent.length, -end.length) : undefined;
  });
  return result.every((each) => each !== undefined) ? result : undefined;
}
