/** Refuses each tag for which MJML's result would depend on the data, and carries the others through it. */
import type { ConversionContext, Part } from '@barbershop/core/tools';
import { depthChange, type Markers } from '../markers.js';
import { allElements, type Element, TEXT } from './tree.js';

/** MJML prints these as they are. With most others it computes, or picks markup by them. */
const PRINTED =
  /^(?:href|src|srcset|sizes|alt|title|rel|target|usemap|lang|dir|id|aria-[a-z]+|(?:[a-z-]+-)?(?:color|url|src|alt)|(?:left|right)-icon|font-(?:size|style|weight)|line-height|letter-spacing|text-(?:decoration|transform))$/;
/** Of a border, it reads only the width. */
const BORDER = /^(?:inner-)?border(?:-(?:top|right|bottom|left))?$/;
/** They print an `mj-raw` child in its place, and the same markup around the others whichever are there. */
const HOLDS_SECTIONS = /^mj-(?:body|wrapper|section|group|column|hero|social|navbar|accordion)$/;

/** Turns the edges of sections between elements into `mj-raw`. `placeOf` finds an offset in the author's text. */
export function placeTags(
  root: Element,
  markers: Markers,
  report: ConversionContext['report'],
  placeOf: (offset: number) => { at?: Part; offset?: number },
): void {
  const markedIn = (text: unknown) =>
    [...String(text).matchAll(markers.pattern)].flatMap(([, number = '']) => markers.at(number) ?? []);
  const refuse = (text: unknown, message: string, hint: string): void => {
    const [first] = markedIn(text);
    if (first) report({ code: 'syntax', message, hint, at: first.part });
  };
  const elements = allElements([root]);
  const head = allElements(root.children.filter(({ tagName }) => tagName === 'mj-head'));
  const hasGutter = head.some(({ attributes }) => attributes.gutter);
  const hasSections = elements.some(({ content }) => markedIn(content).some(({ last }) => last > 0));

  for (const element of elements) {
    const { tagName, attributes, children, content = '' } = element;
    if (tagName === TEXT) continue;
    const names = `${tagName} ${Object.keys(attributes).join(' ')}`;
    refuse(names, 'MJML must know the names of elements and attributes', 'put a section around the whole element');
    for (const [name, value] of Object.entries(attributes)) {
      if (PRINTED.test(name) || (BORDER.test(name) && /^\d+px /.test(String(value)))) markers.read(`${value}`, report);
      else {
        const hint = 'write it out, with a section around each form of the element';
        refuse(value, `MJML computes with "${name}" of <${tagName}>, so it cannot depend on the data`, hint);
      }
    }
    markers.read(content, report);
    if (tagName === 'mj-selector' && hasSections && /[:+~]/.test(String(attributes.path))) {
      const message = 'What this selector matches may depend on which sections show';
      report({ code: 'syntax', message, hint: 'select by a css-class', ...placeOf(element.line) });
    }

    let edges = '';
    let depth = 0;
    let isColumnOptional = false;
    const columns = children.filter((child) => child.tagName === 'mj-column' || child.tagName === 'mj-group');
    for (const child of children) {
      isColumnOptional ||= depth > 0 && columns.includes(child);
      if (child.tagName !== TEXT) continue;
      const marked = markedIn(child.content);
      const value = marked.find(({ last }) => last === 0);
      const words = child.content?.replace(markers.pattern, '').trim();
      if (child.content === '' || words?.startsWith('</')) {
        const message = words ? `Expected </${tagName}>, but found ${words}` : `<${tagName}> is not closed`;
        report({ code: 'syntax', message, ...placeOf(child.line) });
      } else if (value || words) {
        const place = value ? { at: value.part } : placeOf(child.line + (child.content?.search(/\S/) ?? 0));
        const message = `MJML drops text that stands directly in <${tagName}>`;
        report({ code: 'syntax', message, hint: 'put it in <mj-text> or <mj-raw>', ...place });
      }
      for (const each of marked) depth += depthChange(each);
      edges += child.content;
    }
    markers.read(edges, report);
    if (!HOLDS_SECTIONS.test(tagName)) {
      const hint = 'move it into the text of an element, or around elements of the body';
      refuse(edges, `A section cannot stand directly in <${tagName}>`, hint);
    } else if (isColumnOptional && (hasGutter || attributes.gutter || columns.some((each) => !each.attributes.width))) {
      const hint = 'give every column a width and no gutter, or put the section around the whole <mj-section>';
      refuse(edges, 'This section changes the number of columns, from which MJML computes their widths', hint);
    }
    element.children = children.map((child) =>
      child.tagName === TEXT ? { ...child, tagName: 'mj-raw', content: child.content?.trim() ?? '' } : child,
    );
  }
}
