import { UNSURE } from './foreign-content.js';
import type { JsonContext } from './json.js';

/**
 * Where an HTML parser stands after some text, in as much detail as it takes to encode the next value.
 * It follows the tokenizer of the HTML standard. Where mail clients differ, as over Outlook's conditional
 * comments, the text is followed as markup and the other reading's end is watched for too.
 */
export interface HtmlContext {
  readonly state:
    | 'text'
    | 'tagOpen'
    | 'tagName'
    | 'tag'
    | 'attributeName'
    | 'afterName'
    | 'beforeValue'
    | 'unquoted'
    | 'value'
    | 'rawText'
    | 'comment'
    | 'cdata'
    | 'declaration';
  /** The name of the open tag. For an end tag it starts with a slash. */
  readonly element: string;
  /** The name of the open attribute, or `UNCERTAIN`. */
  readonly attribute: string;
  readonly quote: string;
  /** The language of the attribute's value, or of the raw text. */
  readonly content: 'plain' | 'script' | 'json' | 'css' | 'url' | 'srcset' | 'meta' | 'refresh';
  /** Within a URL, the kind of mark that ends it. Else empty. */
  readonly url: '' | 'whole' | 'listed' | 'bare' | 'single' | 'double';
  /** An element such as `title` or `style`, which its end tag closes whatever is open within. */
  readonly enclosing: string;
  /** Within a conditional comment, which `-->` closes whatever is open within. */
  readonly conditional: boolean;
  /** The end of the text, where it may be the start of a mark that the next text completes. */
  readonly pending: string;
  /** Counts only where `content` is JSON. */
  readonly json: JsonContext;
  /** The open elements of SVG or MathML. Undefined in a scan that follows neither those nor `noscript`. */
  readonly foreign: string | undefined;
  /** Within a `style` or `script` of SVG, the mark that ends the open CDATA section or comment. */
  readonly awaited: string;
  /** Where the open `noscript` started. Its content is markup to some clients and text to others. */
  readonly noscript: '' | 'plain' | 'conditional';
  /** Clients may have read the text so far in ways that lead to different contexts. */
  readonly ambiguous: boolean;
}

export const BETWEEN_TAGS: HtmlContext = {
  state: 'text',
  element: '',
  attribute: '',
  quote: '',
  content: 'plain',
  url: '',
  enclosing: '',
  conditional: false,
  pending: '',
  json: 'bare',
  foreign: '',
  awaited: '',
  noscript: '',
  ambiguous: false,
};

/** A JSON field reads as a JSON script that nothing ends. */
export const IN_JSON: HtmlContext = { ...BETWEEN_TAGS, state: 'rawText', content: 'json' };

/** Stands for the name of an attribute that depends on a branch. No real name holds a space. */
const UNCERTAIN = ' ';

/** Stands for the name of a `meta` element once its `http-equiv` has said `refresh`. */
export const REFRESHING_META = 'meta refresh';

/** Stand for the name of a `script` element once its first `type` has said JSON, or anything else. */
export const JSON_SCRIPT = 'script json';
export const CODE_SCRIPT = 'script code';

const URL_ATTRIBUTES =
  /^(?:[\w-]+:)?(?:href|althref|src|action|action-xhr|base|formaction|background|poster|cite|data|longdesc|usemap|manifest|codebase|ping|icon|lowsrc|dynsrc|itemid)$/;
/** SVG's animations set any attribute, `href` too, to any value. */
const ANIMATIONS = /^(?:set|animate) (?:attributename|from|to|by|values)$/;
/** The elements that change how their content or attributes are read, as alternatives of a pattern. */
export const SPECIAL_NAMES = 'script|style|title|textarea|xmp|iframe|noembed|noframes|meta';
const SPECIAL_ELEMENTS = /* @__PURE__ */ new RegExp(
  `^(?:${SPECIAL_NAMES}|${REFRESHING_META}|${JSON_SCRIPT}|${CODE_SCRIPT})$`,
);

export function isSpecialElement(element: string): boolean {
  return SPECIAL_ELEMENTS.test(element);
}

export function contentOf(element: string, attribute: string): HtmlContext['content'] {
  if (attribute === 'style') return 'css';
  if (attribute.startsWith('on') || attribute === 'srcdoc' || attribute.startsWith(UNCERTAIN)) return 'script';
  if (attribute.endsWith('srcset')) return 'srcset';
  if (ANIMATIONS.test(`${element} ${attribute}`)) return 'script';
  if (attribute === 'content' && element === 'meta') return 'meta';
  if (attribute === 'content' && element === REFRESHING_META) return 'refresh';
  return URL_ATTRIBUTES.test(attribute) ? 'url' : 'plain';
}

const IN_TAG: readonly HtmlContext['state'][] = ['tagName', 'tag', 'attributeName', 'afterName', 'unquoted'];

/** The context after either of two branches, or undefined if no one encoding would suit both. */
export function joinContexts(a: HtmlContext, b: HtmlContext): HtmlContext | undefined {
  if (a === b) return a;
  const shared: Partial<HtmlContext> = {
    json: a.json === b.json ? a.json : 'unsure',
    foreign: a.foreign === b.foreign ? a.foreign : UNSURE,
    noscript: a.noscript || b.noscript,
    ambiguous: a.ambiguous || b.ambiguous || a.awaited !== b.awaited,
    // A script that is JSON in one branch alone is code.
    ...(a.element !== b.element &&
      [a, b].every(({ element }) => /^script(?: |$)/.test(element)) && { element: CODE_SCRIPT }),
    ...(a.content !== b.content && [a, b].every(({ enclosing }) => enclosing === 'script') && { content: 'script' }),
  };
  return joinStates({ ...a, ...shared }, { ...b, ...shared });
}

function joinStates(a: HtmlContext, b: HtmlContext): HtmlContext | undefined {
  if (a.enclosing !== b.enclosing || a.conditional !== b.conditional) return undefined;
  if (a.element !== b.element && (isSpecialElement(a.element) || isSpecialElement(b.element))) return undefined;
  if (IN_TAG.includes(a.state) && IN_TAG.includes(b.state)) {
    if (a.state === b.state && a.attribute === b.attribute) return a;
    // As after `<td{{#x}} nowrap{{/x}}`: all is well unless the next text goes on with the name.
    const midWord = [a, b].some(({ state }) => state !== 'tag' && state !== 'afterName');
    return { ...a, state: midWord ? 'attributeName' : 'afterName', attribute: UNCERTAIN, pending: '' };
  }
  const same = a.state === b.state && a.quote === b.quote && a.content === b.content && a.url === b.url;
  if (!same || (a.state === 'beforeValue' && a.attribute !== b.attribute)) return undefined;
  return a.pending === b.pending ? a : undefined;
}

/** Why no value may stand here, if none may. */
export function hazardOf(context: HtmlContext): string | undefined {
  if (context.ambiguous) return 'what follows SVG, MathML or a noscript that clients read in different ways';
  if (context.pending !== '') return 'a tag name';
  switch (context.state) {
    case 'tagOpen':
    case 'tagName':
    case 'declaration':
      return 'a tag name';
    case 'tag':
    case 'attributeName':
    case 'afterName':
      return 'an attribute name';
    case 'beforeValue':
    case 'unquoted':
      return 'an unquoted attribute';
    case 'cdata':
      return 'a CDATA section';
    case 'rawText':
      if (context.content === 'json' && context.json === 'unsure') return 'JSON whose quotes depend on a section';
      if (context.content === 'json' && context.json.startsWith('\\')) return 'a JSON escape';
      return context.content === 'script' ? 'a script' : undefined;
    case 'value':
      if (context.content !== 'script') return undefined;
      return context.attribute.startsWith(UNCERTAIN)
        ? 'an attribute whose name depends on a section'
        : `the attribute ${context.attribute}, which holds code`;
    case 'text':
    case 'comment':
      return undefined;
  }
}

export function inComment({ state, conditional }: HtmlContext): boolean {
  return state === 'comment' || conditional;
}

export function isBetweenTags({ state, enclosing, foreign = '' }: HtmlContext): boolean {
  return state === 'text' && enclosing === '' && !/:(?:title|textarea|xmp|iframe|no\w+)/.test(foreign);
}
