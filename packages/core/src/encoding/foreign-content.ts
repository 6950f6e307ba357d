/**
 * Follows the elements that are open from an `svg` or `math` inwards, where a parser reads `<style/>`, `<title>` and
 * CDATA otherwise than in HTML. They are held as one text, outermost first: ` svg:svg svg:desc html:b`.
 */

/** Stands for the open elements once they depend on a branch, or on how a parser mends bad nesting. */
export const UNSURE = '?';

const INTEGRATION_POINT = / (?:svg:(?:foreignobject|desc|title)|math:(?:m[ions]|mtext)|html:\S+)$/;
const LEAVES_FOREIGN =
  /^(?:b|big|blockquote|body|br|center|code|dd|div|dl|dt|em|embed|h[1-6]|head|hr|i|img|li|listing|menu|meta|nobr|ol|p|pre|ruby|s|small|span|strong|strike|sub|sup|table|tt|u|ul|var)$/;
const VOID = /^(?:area|base|br|embed|hr|image|img|input|link|meta|param|source|track|wbr)$/;
/** What these do depends on their attributes, or on the elements around the `svg`. */
const UNSURE_IN_FOREIGN = /^(?:font|annotation-xml)$/;
const UNSURE_IN_HTML =
  /^(?:t[dhr]|tbody|thead|tfoot|table|caption|col|colgroup|select|form|body|html|head|mglyph|malignmark)$/;
/** Keeps the work for each tag bounded. */
const MAX_LENGTH = 1000;

/** Whether a start tag here is sure to make an SVG or MathML element. */
export function isForeign(open: string): boolean {
  return open !== '' && open !== UNSURE && !INTEGRATION_POINT.test(open);
}

/** The open elements after a tag, whose name starts with a slash if it is an end tag. */
export function afterTag(open: string, name: string, selfClosing: boolean): string {
  if (open === UNSURE || open.length > MAX_LENGTH) return UNSURE;
  if (name.startsWith('/')) return open && afterEndTag(open, name.slice(1));
  if (isForeign(open)) {
    if (UNSURE_IN_FOREIGN.test(name)) return UNSURE;
    if (LEAVES_FOREIGN.test(name)) return afterTag(open.slice(0, open.lastIndexOf(' ')), name, selfClosing);
    const namespace = open.startsWith(' svg:', open.lastIndexOf(' ')) ? 'svg' : 'math';
    return selfClosing ? open : `${open} ${namespace}:${name}`;
  }
  if (name === 'svg' || name === 'math') return selfClosing ? open : `${open} ${name}:${name}`;
  if (open === '' || VOID.test(name)) return open;
  return UNSURE_IN_HTML.test(name) ? UNSURE : `${open} html:${name}`;
}

function afterEndTag(open: string, name: string): string {
  const elements = open.split(' ');
  const index = elements.findLastIndex((each) => each.endsWith(`:${name}`) || each.startsWith('html:'));
  return elements[index]?.endsWith(`:${name}`) ? elements.slice(0, index).join(' ') : UNSURE;
}
