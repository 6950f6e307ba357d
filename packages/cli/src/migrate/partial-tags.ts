/** Finds and renames the partials that a text includes. It parses nothing, so that a broken text is moved too. */

/** A Handlebars or Mustache comment, as a pattern's source. */
export const COMMENT = String.raw`\{\{~?!--[^]*?--~?\}\}|\{\{~?![^]*?\}\}`;
/** Group 1 opens the tag, 2 is its sign, and 3 the name as written. Comments match too, without groups. */
const TAG = new RegExp(
  String.raw`${COMMENT}|(?<!\\)(\{\{~?\s*(#\s*>|>|/)\s*)("[^"\n]*"|'[^'\n]*'|\[[^\]\n]*\]|[^\s}~()]+)`,
  'g',
);
/** In Mustache all the words are the name. In Handlebars the second is an argument. */
const SPACED_TAG = /(\{\{\s*>\s*)([^\s{}"'=]+(?: +[^\s{}"'=]+)+)(?=\s*\}\})/g;
const INLINE = /\{\{~?#\*\s*inline\s+["']([^"']+)["']/g;

const unquoted = (name: string): string => name.replace(/^["'[](.*)["'\]]$/, '$1');

export function inlineNames(text: string): string[] {
  return [...text.matchAll(INLINE)].flatMap(([, name]) => name ?? []);
}

/** Less those that the text defines itself. */
export function includedNames(text: string): string[] {
  const inline = new Set(inlineNames(text));
  const names = [...text.matchAll(TAG)].flatMap(([, , sign, name]) => (name && sign !== '/' ? unquoted(name) : []));
  return [...new Set(names)].filter((name) => !inline.has(name) && !name.startsWith('@'));
}

/** Those that a block includes. Where one is missing, the block prints its own content and nothing fails. */
export function blockNames(text: string): string[] {
  return [...text.matchAll(TAG)].flatMap(([, , sign, name]) => (name && sign?.startsWith('#') ? unquoted(name) : []));
}

/** Joins the words of `{{> order row}}` where they name a file, so that no dialect takes `row` for an argument. */
export function withJoinedNames(text: string, isFile: (name: string) => boolean): string {
  return text.replace(SPACED_TAG, (tag, opening: string, name: string) =>
    isFile(name) ? opening + name.replace(/ +/g, '-') : tag,
  );
}

export function renameIncluded(text: string, names: ReadonlyMap<string, string>): string {
  const blocks: string[] = [];
  return text.replace(TAG, (tag, opening?: string, sign?: string, written?: string) => {
    const name = unquoted(written ?? '');
    const renamed = names.get(name) ?? name;
    if (renamed === name || (sign === '/' && blocks.at(-1) !== name)) return tag;
    if (sign === '/') blocks.pop();
    else if (sign !== '>') blocks.push(name);
    return `${opening}${renamed}`;
  });
}
