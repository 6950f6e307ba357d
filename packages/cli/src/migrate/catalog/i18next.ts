/** Reads an i18next message, which is spread over a key for each context and plural form. */
import { categoriesOf } from '../../translate/text/categories.js';
import {
  type Message,
  mapPieces,
  ownFormat,
  type Piece,
  plural,
  quoted,
  Unconvertible,
  variableName,
} from './message.js';

/** The options of a call that choose among a message's keys. */
export interface Form {
  readonly counted: boolean;
  readonly ordinal: boolean;
  readonly context: string | undefined;
}

/** The message that `$t(key)` stands for. */
export type Nested = (key: string, form: Form) => Message;

export const PLURAL_SUFFIX = /(?:_ordinal)?_(?:zero|one|two|few|many|other|plural)$/;
/** Their numbered forms are not in CLDR's order. */
const OWN_ORDER = /^(lv|sl|cy|he|gd|mt|kw)\b/;

/** Undefined if the locale has no text for it. */
export function readI18next(
  texts: ReadonlyMap<string, string>,
  key: string,
  locale: string,
  form: Form,
  nested: Nested,
): Message | undefined {
  const read = (text: string): Message => readText(text, form, nested);
  const stems = form.context ? [`${key}_${form.context}`, key] : [key];
  const first = (pick: (stem: string) => string | undefined) => stems.map(pick).find((text) => text !== undefined);
  if (!form.counted) {
    const text = first((stem) => texts.get(stem));
    return text === undefined ? undefined : read(text);
  }
  const categories = categoriesOf(locale, form.ordinal);
  const all = [...categories.keys()];
  // Without those that only fractions and millions fall in.
  const common = [...categories].flatMap(([category, [first = 0]]) =>
    first % 1 === 0 && first < 1000 ? category : [],
  );
  const textOf = (stem: string, category: string): string | undefined =>
    (form.ordinal ? texts.get(`${stem}_ordinal_${category}`) : undefined) ??
    texts.get(`${stem}_${category}`) ??
    olderForm(texts, stem, category, locale, common);
  const found = new Map(all.map((category) => [category, first((stem) => textOf(stem, category))]));
  const spare = common.map((category) => found.get(category)).at(-1);
  const missing = common.filter((category) => found.get(category) === undefined);
  if (missing.length === common.length && found.get('other') === undefined) return undefined;
  if (spare === undefined || missing.length > 0)
    throw new Unconvertible(`it lacks the plural form ${missing.map((each) => `"${each}"`).join(' and ')}`);

  const other = found.get('other') ?? spare;
  const atZero = new Intl.PluralRules(locale).select(0);
  const zero = form.ordinal ? undefined : first((stem) => texts.get(`${stem}_zero`) ?? textOf(stem, atZero));
  const forms: [string, string][] = all.map((category) => [
    form.ordinal ? `ordinal.${category}` : category,
    found.get(category) ?? other,
  ]);
  if (zero !== undefined && zero !== found.get(atZero)) forms.unshift(['=0', zero]);
  if (forms.every(([, text]) => text === other)) return read(other);
  const branches = forms.map(([category, text]) => [category, read(text)] as const);
  return plural('count', 'count', branches);
}

/** Before its JSON v4, a language with two forms had `key` and `key_plural`, and any other `key_0`, `key_1`… */
function olderForm(
  texts: ReadonlyMap<string, string>,
  stem: string,
  category: string,
  locale: string,
  common: readonly string[],
): string | undefined {
  const index = common.includes(category) ? common.indexOf(category) : common.length - 1;
  if (texts.has(`${stem}_0`) && (common.length !== 2 || !texts.has(stem))) {
    if (OWN_ORDER.test(locale) || texts.has(`${stem}_${common.length}`))
      throw new Unconvertible('its numbered plural forms are not those of CLDR');
    return texts.get(`${stem}_${index}`);
  }
  if (!texts.has(`${stem}_plural`)) return texts.get(stem);
  if (category === 'one') return texts.get(stem);
  return common.length > 2 && category !== 'other' ? undefined : texts.get(`${stem}_plural`);
}

const TAG = /\$t\(((?:[^()]|\([^()]*\))+)\)|\{\{(.+?)\}\}/gs;

function readText(text: string, form: Form, nested: Nested): Message {
  const pieces: Piece[] = [];
  const addText = (stretch: string): void => {
    if (/\{\{|\}\}|\$t\(/.test(stretch)) throw new Unconvertible('a placeholder is not opened or not closed');
    if (stretch) pieces.push({ kind: 'text', text: stretch });
  };
  let at = 0;
  for (const { 0: tag, 1: nesting, 2: value = '', index } of text.matchAll(TAG)) {
    addText(text.slice(at, index));
    pieces.push(...(nesting === undefined ? [readValue(value)] : readNesting(nesting, form, nested)));
    at = index + tag.length;
  }
  addText(text.slice(at));
  return pieces;
}

function readValue(content: string): Piece {
  const raw = content.startsWith('-');
  const [given = '', ...formats] = content.slice(raw ? 1 : 0).split(/,(?![^(]*\))/);
  const name = variableName(given.trim());
  return { kind: 'value', name, raw, expression: formats.reduce(formatted, name) };
}

function formatted(expression: string, spelling: string): string {
  const format = spelling.trim();
  if (format === 'number') return `${expression}.formatted`;
  if (format === 'datetime') return `@format(${expression}, "yMd")`;
  if (/^(list|uppercase|lowercase)$/.test(format)) return `@${format}(${expression})`;
  const [, kind, options] = /^([a-z]\w*)(?:\((.*)\))?$/is.exec(format) ?? [];
  return kind ? ownFormat(kind, expression, options) : ownFormat('value', expression, format);
}

/** The nested message is put in place, so that a translator sees the whole sentence. */
function readNesting(content: string, outer: Form, nested: Nested): Message {
  const [, key = '', json = '{}'] = /^(.*?)(?:,\s*(\{.*\})\s*)?$/s.exec(content) ?? [];
  if (key.includes('{{')) throw new Unconvertible('the key in $t() is computed');
  let options: Record<string, unknown>;
  try {
    const doubled = json.includes('"') ? json : json.replaceAll("'", '"');
    options = JSON.parse(doubled.replace(/:\s*(\{\{[^{}]+\}\})/g, ': "$1"'));
  } catch {
    throw new Unconvertible('the options in $t() are not JSON');
  }
  const { context = outer.context, ordinal = outer.ordinal, ...values } = options;
  if (String(context).includes('{{')) throw new Unconvertible('the context in $t() is computed');
  const counted = outer.counted || 'count' in values;
  const form = { counted, ordinal: ordinal === true, context: context === undefined ? undefined : String(context) };
  return mapPieces(nested(key.trim(), form), (piece) => {
    if (piece.kind === 'text') return [piece];
    const [head = ''] = piece.name.split('.');
    if (!Object.hasOwn(values, head)) return [piece];
    const given = values[head];
    const variable = /^\{\{\s*([^{},]+?)\s*\}\}$/.exec(String(given))?.[1];
    if (variable === undefined && (typeof given === 'object' || String(given).includes('{{')))
      throw new Unconvertible(`the option "${head}" in $t() is neither a variable nor a plain value`);
    const term = variable ? variableName(variable) : `(${typeof given === 'string' ? quoted(given) : given})`;
    const name = variable ? term + piece.name.slice(head.length) : '';
    if (piece.kind === 'plural') return [{ ...piece, name, subject: term }];
    if (piece.kind !== 'value') return [piece];
    if (!variable && piece.expression === head) return [{ kind: 'text', text: String(given) }];
    // The variable is the first thing within the innermost call.
    const start = /^(@?\w+\()*/.exec(piece.expression)?.[0].length ?? 0;
    const expression = piece.expression.slice(0, start) + term + piece.expression.slice(start + head.length);
    return [{ ...piece, name, expression }];
  });
}
