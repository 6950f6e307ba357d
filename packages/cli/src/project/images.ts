/** The images that HTML names by `cid:`, and their files in the config's folder. */
import { accessSync, constants, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, sep } from 'node:path';
import { suggest } from '@barbershop/core/syntax';

export interface Image {
  readonly file: string;
  readonly type: string;
}

export interface MissingImage {
  readonly message: string;
  readonly hint: string | undefined;
}

const TYPES: ReadonlyMap<string, string> = new Map([
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.gif', 'image/gif'],
  ['.webp', 'image/webp'],
  ['.avif', 'image/avif'],
  ['.svg', 'image/svg+xml'],
]);

/** A comment that is not one of Outlook's, a style sheet, or a start tag. */
const MARKUP =
  /<!--(?!\[|>|<!\[)[\s\S]*?(?:-->|$)|<style\b[\s\S]*?(?:<\/style|$)|<[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^<>])*/gi;
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S+))?/g;
const IN_URL = /^(["']?\s*)cid:(.*?)(?=\s*["']?$)/is;
const IN_LIST = /((?:^["']?|,)\s*)cid:([^\s"',]+)/gi;
const IN_CSS = /(url\(\s*(?:["']|&quot;|&#39;|&#x27;)?)cid:([^"')&\s]+)/gi;
const PATTERNS: ReadonlyMap<string, RegExp> = new Map([
  ['src', IN_URL],
  ['background', IN_URL],
  ['poster', IN_URL],
  ['href', IN_URL],
  ['srcset', IN_LIST],
  ['style', IN_CSS],
]);

/** Only URLs count: "cid:" in the text may have come from the data, which must not choose what is attached. */
function replaceCids(html: string, urlFor: (name: string) => string | undefined): string {
  if (!/cid:/i.test(html)) return html;
  const swap = (found: string, before: string, name: string): string => {
    const url = urlFor(name);
    return url === undefined ? found : before + url;
  };
  return html.replace(MARKUP, (markup) => {
    if (markup.startsWith('<!--')) return markup;
    if (/^<style\b/i.test(markup)) return markup.replace(IN_CSS, swap);
    return markup.replace(ATTRIBUTE, (attribute, name: string, value: string | undefined) => {
      const pattern = PATTERNS.get(name.toLowerCase());
      return pattern && value ? attribute.slice(0, -value.length) + value.replace(pattern, swap) : attribute;
    });
  });
}

/** Each name once, as it is written. */
export function cidsIn(html: string): string[] {
  const names = new Set<string>();
  replaceCids(html, (name) => void names.add(name));
  return [...names];
}

/** For a browser, which knows no `cid:`. A missing image keeps its URL. */
export function withImagesEmbedded(html: string, folder: string | undefined): string {
  return replaceCids(html, (name) => {
    const image = findImage(folder, name);
    return 'file' in image ? `data:${image.type};base64,${readFileSync(image.file, 'base64')}` : undefined;
  });
}

/** `logo.png`, `logo` and `brand/logo.png` are names. Case counts on every system, and no link leads out of the folder. */
export function findImage(folder: string | undefined, name: string): Image | MissingImage {
  const missing = (reason: string, hint?: string): MissingImage => ({
    message: `The image "cid:${name}" ${reason}`,
    hint,
  });
  if (folder === undefined) return missing('has no folder to come from', "add images: './images' to the config");
  const path = decoded(name);
  if (/^\/|[\\:\0]|(?:^|\/)\.\.(?:\/|$)/.test(path)) {
    return missing('is not a name within the images folder', 'write it as in cid:logo.png');
  }
  const parent = join(folder, dirname(path));
  try {
    const files = readdirSync(parent).filter((file) => typeOf(file));
    const named = (nameOf: (file: string) => string): string[] =>
      files.filter((file) => nameOf(file).normalize() === basename(path).normalize());
    const exact = named((file) => file);
    const matches = exact.length > 0 ? exact : named((file) => basename(file, extname(file)));
    const [match = ''] = matches;
    const type = typeOf(match);
    if (!type) {
      const kinds = `an image is a file that ends in ${[...TYPES.keys()].join(', ')}`;
      return missing('is not in the images folder', files.length > 0 ? suggest(basename(path), files) : kinds);
    }
    if (matches.length > 1) return missing(`could be ${matches.sort().join(' or ')}`, 'add the extension');
    const file = realpathSync(join(parent, match));
    if (!file.startsWith(join(realpathSync(folder), sep))) {
      return missing('is a link that leads out of the images folder', 'copy the file into the folder');
    }
    accessSync(file, constants.R_OK);
    return statSync(file).isFile() ? { file, type } : missing('is not a file');
  } catch (error) {
    const { code, path: where } = error as NodeJS.ErrnoException;
    return missing(`cannot be read: ${code === 'ENOENT' ? `there is no ${where}` : code}`);
  }
}

function typeOf(file: string): string | undefined {
  return TYPES.get(extname(file).toLowerCase());
}

function decoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
