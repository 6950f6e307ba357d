/** Reads the text and codes of an XLIFF source or target. */
import type { Inline, InlineCode } from './unit.js';
import type { Element } from './xml.js';

export type OriginalData = ReadonlyMap<string | undefined, string>;

export function contentOf(parent: Element | undefined, data: OriginalData): Inline[] {
  return (parent?.children ?? []).flatMap((child): Inline[] => {
    if (typeof child === 'string') return [child];
    const { name, attributes } = child;
    const code = (suffix: '' | 'Start' | 'End', isEnd = false): InlineCode => ({
      id: attributes.copyOf ?? attributes.startRef ?? attributes.id ?? '',
      isEnd,
      data: (suffix ? undefined : plainText(child)) || data.get(attributes[`dataRef${suffix}`] ?? ''),
      label: attributes['equiv-text'] || attributes[`disp${suffix}`] || attributes[`equiv${suffix}`],
    });
    if (name === 'cp') return [plainText(child)];
    if (name === 'g' || name === 'pc') return [code('Start'), ...contentOf(child, data), code('End', true)];
    if (name === 'it') return [code('', attributes.pos === 'close')];
    if (/^(x|bx|ph|bpt|sc)$/.test(name)) return [code('')];
    if (/^(ex|ept|ec)$/.test(name)) return [code('', true)];
    // Markers such as `mrk` only annotate. One for tracked changes holds text that was taken out.
    return attributes.mtype === 'x-sdl-deleted' ? [] : contentOf(child, data);
  });
}

export function plainText(node: Element | string): string {
  if (typeof node === 'string') return node;
  if (node.name !== 'cp') return node.children.map(plainText).join('');
  const { hex = '' } = node.attributes;
  if (!/^[\da-f]+$/i.test(hex) || Number.parseInt(hex, 16) > 0x10ffff)
    throw new Error(`<cp hex="${hex}"> names no character`);
  return String.fromCodePoint(Number.parseInt(hex, 16));
}
