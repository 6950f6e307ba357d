import type { ConversionContext, Part } from '@barbershop/core/tools';
import { Markers } from '../markers.js';
import { allParts } from '../parts.js';
import type { Compile } from './compiler.js';
import { placeTags } from './placement.js';
import { allElements, type Element, MAX_DEPTH, MAX_ELEMENTS, TEXT, treeOf } from './tree.js';

/** Each element may print a default of `mj-attributes`, which multiplies a template's length. */
const MAX_FROM_DEFAULTS = 4_000_000;

/** Gives no parts once it has reported a problem. */
export function mjmlToHtml(parts: readonly Part[], context: ConversionContext, compile: Compile): readonly Part[] {
  const markers = new Markers(parts);
  const source = markers.write(parts);
  let isSound = true;
  const report: ConversionContext['report'] = (problem) => {
    isSound = false;
    context.report(problem);
  };
  const texts = allParts(parts).filter((part) => part.kind === 'text');
  const placeOf = (inSource: number): { at?: Part; offset?: number } => {
    let offset = source.slice(0, inSource).replace(markers.pattern, '').length;
    for (const at of texts) {
      if (offset < at.text.length) return { at, offset };
      offset -= at.text.length;
    }
    return {};
  };

  const root = rootOf(source);
  if ('message' in root) {
    const { line = 0, ...problem } = root;
    const [, number = ''] = (root.hint ? source.slice(line).trim().slice(0, 20) : '').split(markers.pattern);
    report({ ...problem, ...(number ? { at: markers.at(number)?.part } : placeOf(line)) });
    return [];
  }
  placeTags(root, markers, report, placeOf);
  if (!isSound) return [];
  const css = takeInlineStyles(root);
  const result = compile(root);
  if ('code' in result) {
    report(result);
    return [];
  }
  for (const { line, message } of result.errors) {
    const isAboutMarker = message.includes('has invalid value') && message.search(markers.pattern) >= 0;
    if (!isAboutMarker) report({ code: 'syntax', message: `MJML: ${message}`, ...placeOf(line) });
  }
  return isSound ? markers.read(withStyles(result.html, css), report) : [];
}

type Problem = Parameters<ConversionContext['report']>[0] & { readonly line?: number };

function rootOf(source: string): Element | Problem {
  const top = treeOf(source)?.filter(({ content }) => !content?.startsWith('<!--'));
  if (!top) {
    return { code: 'limit', message: `MJML may have ${MAX_ELEMENTS} elements, nested ${MAX_DEPTH} deep` };
  }
  const [root] = top;
  const stray = top.find((each) => each !== root || each.tagName !== 'mjml');
  if (!root || stray) {
    const hint = 'write <mjml><mj-body>…</mj-body></mjml>, with all text and sections inside';
    return { code: 'syntax', message: 'Expected one <mjml> element around everything', hint, line: stray?.line ?? 0 };
  }
  const elements = allElements(top);
  const include = elements.find(({ tagName }) => tagName === 'mj-include');
  if (include) {
    const message = 'A template may not read a file with <mj-include>. Use a partial of the theme';
    return { code: 'syntax', message, line: include.line };
  }
  const second = root.children.filter(({ tagName }) => tagName === 'mj-body')[1];
  if (second) return { code: 'syntax', message: 'MJML drops a second <mj-body>', line: second.line };
  const defaults = allElements(elements.filter(({ tagName }) => tagName === 'mj-attributes'));
  const lengths = new Map<string, number>();
  for (const [name, value] of defaults.flatMap(({ attributes }) => Object.entries(attributes)))
    lengths.set(name, Math.max(lengths.get(name) ?? 0, String(value).length));
  const each = [...lengths.values()].reduce((sum, length) => sum + length, 0);
  return each * elements.filter(({ tagName }) => tagName !== TEXT).length > MAX_FROM_DEFAULTS
    ? { code: 'limit', message: 'The defaults in <mj-attributes> are too long for this many elements' }
    : root;
}

/** MJML's inliner would take a loop's one row for the first and the last, so those rules are left to ours. */
function takeInlineStyles(root: Element): string {
  const isInline = ({ tagName, attributes }: Element): boolean =>
    tagName === 'mj-style' && attributes.inline === 'inline';
  const head = root.children.find(({ tagName }) => tagName === 'mj-head');
  const css = head?.children.filter(isInline).map(({ content = '' }) => content) ?? [];
  if (head) head.children = head.children.filter((child) => !isInline(child));
  return css.join('\n');
}

/** Every other style sheet stays as MJML wrote it. */
function withStyles(html: string, css: string): string {
  const kept = html.replace(/<style(?=[\s>])(?! data-embed)/gi, '<style data-embed');
  return css ? kept.replace('</head>', () => `<style>${css}</style></head>`) : kept;
}
