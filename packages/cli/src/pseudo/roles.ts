/** Tells prose from what must stay intact. It reads a whole text at once, since markup and URLs span several nodes. */

/** Stands for a value or a partial. */
export const HOLE = '\ufffc';

export const ROLE = { prose: 0, address: 1, escape: 2, markup: 3 } as const;

const MARKUP = new RegExp(
  [
    /<!--(?:-?>|[\s\S]*?(?:-->|$))/,
    /<(style|script|xml|mj-style|mj-html-attributes)(?=[\s>])[\s\S]*?(?:<\/\1\s*>|$)/,
    /<[!?][^>]*>?/,
    /<\/?[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);

/** Entities, and the escapes and keys of JSON. */
const ESCAPE = /&#?[a-z\d\ufffc]{1,32};|\\(?:u[\da-f]{4}|[nrt])|(?<=[{,]\s{0,40})"[\w-]{1,64}"(?=\s*:)/gi;

const ADDRESS = new RegExp(
  `(?:${[
    /\b[a-z][a-z\d+.-]{0,31}:\/\//,
    /\b(?:mailto|tel|sms|cid|data|geo|urn):(?=\S)/,
    // What goes on from a value: `{{site}}/help`.
    /\ufffc[/?#](?=[\w\ufffc])/,
    // A path from the root, and a host that has a path.
    /(?<![^\s(])\/(?=[\w.-]{1,64}[/?])/,
    /(?<![\w\ufffc-])[\w\ufffc-]{1,63}(?:\.[\w\ufffc-]{1,63}){1,8}(?::\d+)?[/?](?=[\w\ufffc])/,
  ]
    .map(({ source }) => source)
    .join('|')})[^\\s<>"]*`,
  'gi',
);
const MAILBOX = /(?<![\p{L}\d\ufffc._%+'-])[\p{L}\d\ufffc._%+'-]+@[\p{L}\d\ufffc-]+(?:\.[\p{L}\d\ufffc-]+)*/gu;
const HOST = /(?<![\p{L}\d\ufffc-])(?:[\p{L}\d\ufffc-]{1,63}\.){1,8}(?:[a-z]{2,24}|COM|ORG|NET)(?![\p{L}\d])/gu;

/** The role of each UTF-16 unit of the text. */
export function rolesOf(text: string, hasMarkup: boolean): Uint8Array {
  const roles = new Uint8Array(text.length);
  const mark = (within: string, pattern: RegExp, role: number): string =>
    within.replace(pattern, (found: string, ...rest: unknown[]) => {
      const at = Number(rest.at(-2));
      roles.fill(role, at, at + found.length);
      return ' '.repeat(found.length);
    });
  const visible = hasMarkup ? mark(text, MARKUP, ROLE.markup) : text;
  const rest = [ADDRESS, MAILBOX, HOST].reduce((left, pattern) => mark(left, pattern, ROLE.address), visible);
  mark(rest, ESCAPE, ROLE.escape);
  return roles;
}

const MARKDOWN = new RegExp(
  [
    // Code, a link's definition, and a rule or the line under a heading or a table's head.
    /^[ \t>]*(?:```|~~~)[\s\S]*?(?:^[ \t>]*(?:```|~~~)|(?![\s\S]))|``.+?``|`[^`]+`/,
    /^ *\[[^\]\n]+\]: .*|^[-=*_|: \t\r]+$/,
    // What starts a block, and what ends a block, a line or a cell.
    /^[ \t]*(?:(?:#{1,6}|[-+*]|\d+[.)])[ \t]+(?:\[[ x]\] )?|>[ \t]*(?:\[!\w+\])?)+|^#{1,6} /,
    /\\?\r?\n|(?<!\\)\|| #+$/,
    // A link, but for its text.
    /(?<!\\)!?\[|\]\((?:[^()\n]|\([^()\n]*\))*\)|\]\[[^\]\n]*\]|(?<!\\)\]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
);

/** A label that is its own link's text stays too, since it must match its definition. */
export function rolesInMarkdown(text: string): Uint8Array {
  const labels = new Set([...text.matchAll(/^ *(\[[^\]\n]+\]): /gm)].map(([, label = '']) => label.toLowerCase()));
  const references = [...text.matchAll(/\[[^[\]\n]+\]/g)].filter(([label]) => labels.has(label.toLowerCase()));
  const marks = [...text.matchAll(MARKDOWN), ...references];
  // A URL would run on over the marks after it.
  const roles = rolesOf(
    text.replace(/\]\([^()\s]*\)|\|/g, (mark) => ' '.repeat(mark.length)),
    true,
  );
  for (const { 0: mark, index } of marks) roles.fill(ROLE.markup, index, index + mark.length);
  return roles;
}

/** Only strings are prose, and neither keys nor lone words such as `mrkdwn`, which a program reads. */
export function rolesInJson(text: string): Uint8Array {
  const roles = new Uint8Array(text.length).fill(ROLE.markup);
  for (const { 1: content = '', 2: colon, index } of text.matchAll(/"((?:\\.|[^"\\])*)"(\s*:)?/g)) {
    if (colon || /^(?:[a-z\d_.-]+|[A-Z\d_]+)$/.test(content)) continue;
    const plain = content.replace(/\\[bf]/g, '\\n');
    roles.set(rolesOf(plain, false), index + 1);
  }
  return roles;
}

/** Whether a partial is CSS, attributes or a piece of a URL. A syntax is not told where a partial is included. */
export function isCode(text: string): boolean {
  if (/<[a-z!/]/i.test(text)) return false;
  return /(?:^|[{;])\s*[a-z-]+\s*:[^;{}\n]+[;}]|^\s*[a-z-]+:\s*[\w#\ufffc]+\s*$|^\s*[\w-]+=["']|^\S*[/=]\S*\s*$/.test(
    text,
  );
}
