/** Tells which elements a reader of the HTML does not see. */

/** Names of classes and ids, as `.name` and `#name`, each maybe after an element's name. */
export type HiddenSelectors = ReadonlySet<string>;

const HIDES = /(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*hidden|opacity\s*:\s*0(?![.\d]))/i;
const NO_HEIGHT = /(?:^|[;\s])max-height\s*:\s*0(?![.\d])/i;
const CLIPS = /overflow\s*:\s*hidden/i;

function styleHides(style: string): boolean {
  return HIDES.test(style) || (NO_HEIGHT.test(style) && CLIPS.test(style));
}

export function attributeHides(element: string, name: string, value: string, selectors: HiddenSelectors): boolean {
  if (name === 'style') return styleHides(value);
  if (name === 'data-text') return value === 'skip';
  if (name !== 'class' && name !== 'id') return name === 'hidden';
  const sign = name === 'id' ? '#' : '.';
  const isListed = (word: string): boolean => selectors.has(sign + word) || selectors.has(element + sign + word);
  return selectors.size > 0 && value.split(/\s+/).some(isListed);
}

/** What the style sheets hide on every screen. A rule within `@media` holds only on some. */
export function hiddenSelectorsOf(html: string): HiddenSelectors {
  const hidden = new Set<string>();
  // A sheet within a comment is for Outlook alone.
  for (const [, sheet = ''] of html.matchAll(/<!--[\s\S]*?(?:-->|$)|<style\b([\s\S]*?)(?:<\/style|$)/gi)) {
    if (!/none|hidden|opacity/i.test(sheet)) continue;
    const css = sheet.slice(sheet.indexOf('>') + 1).replace(/\/\*[\s\S]*?(?:\*\/|$)/g, '');
    let [depth, from, head] = [0, 0, ''];
    for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
      const text = css.slice(from, index);
      from = index + 1;
      if (brace === '{' && depth++ === 0) head = text.slice(text.lastIndexOf(';') + 1);
      if (brace === '{' || depth === 0 || --depth > 0) continue;
      const hides = styleHides(text);
      if (hides || /(?:^|[;\s])display\s*:/i.test(text))
        for (const selector of head.split(',')) hidden[hides ? 'add' : 'delete'](selector.trim());
    }
  }
  return hidden;
}
