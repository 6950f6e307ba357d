import { SaxesParser } from 'saxes';

export interface Element {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: (Element | string)[];
}

/** Far beyond any real file, and well within the stack. */
const MAX_DEPTH = 200;

/** The parser reads no DTD, so an entity that one declares is an error and is never expanded. */
export function parseXml(text: string): Element | undefined {
  const parser = new SaxesParser();
  const document: Element = { name: '', attributes: {}, children: [] };
  const open = [document];
  const addText = (content: string): void => void open.at(-1)?.children.push(content);
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > MAX_DEPTH) parser.fail(`elements nest more than ${MAX_DEPTH} deep.`);
    const element: Element = { name: name.replace(/^.*:/, ''), attributes, children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(text).close();
  return document.children.find((child) => typeof child !== 'string');
}

export function childrenOf(parent: Element | undefined, ...names: string[]): Element[] {
  return (parent?.children ?? []).filter((child): child is Element => {
    return typeof child !== 'string' && names.includes(child.name);
  });
}
