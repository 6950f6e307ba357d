import { encodeUrlComponent, encodeWholeUrl, trimUrl } from '../encoding/url.js';
import { graphemesOf } from '../format/graphemes.js';
import { isCount } from '../format/unknown.js';
import { SCALARS, type Shape } from '../model/shape.js';
import { TYPES } from '../types/table.js';
import {
  type BuiltIn,
  COUNT,
  type Environment,
  type Parameter,
  PRINTED,
  type Printer,
  printAny,
  printerOf,
  TEXT,
} from './built-in.js';

/** Counts a text that is about to be read or made. This is also what stops a pipe that grows its input. */
export function spendOnText(length: number, environment: Environment): void {
  environment.spend(length / 2);
}

export function splitGraphemes(text: string, environment: Environment, most: number = text.length): string[] {
  // The segmenter takes about a microsecond for each.
  environment.spend(200 + Math.min(most, text.length) * 16);
  const graphemes = graphemesOf(text, most);
  // One grapheme may carry any number of accents.
  environment.spend(graphemes.reduce((sum, { length }) => sum + length, 0));
  return graphemes;
}

export function countOf(value: unknown): number | undefined {
  return isCount(value) ? Math.trunc(Number(value)) : undefined;
}

function textFunction(
  parameters: readonly Parameter[],
  change: (text: string, environment: Environment, rest: readonly unknown[]) => string,
  required: number = parameters.length,
  printerFor: (shape: Shape) => Printer = printerOf,
): BuiltIn {
  return {
    parameters,
    required,
    bind([shape]) {
      const print = printerFor(shape);
      return {
        result: SCALARS.string,
        run([value, ...rest], environment) {
          if (value === undefined) return undefined;
          const text = print(value, environment);
          spendOnText(text.length, environment);
          return change(text, environment, rest);
        },
      };
    },
  };
}

function truncate(text: string, environment: Environment, [count, suffix = '...']: readonly unknown[]): string {
  const most = Math.max(0, countOf(count) ?? text.length);
  if (text.length <= most) return text;
  const kept = splitGraphemes(text, environment, most).join('');
  return kept.length < text.length ? kept + printAny(suffix, environment) : text;
}

function replace(text: string, environment: Environment, rest: readonly unknown[]): string {
  const [find = '', replacement = ''] = rest.map((value) => printAny(value, environment));
  if (find === '') return text;
  let matches = 0;
  for (let at = text.indexOf(find); at !== -1; at = text.indexOf(find, at + find.length)) matches++;
  spendOnText(matches * (replacement.length + 2), environment);
  return text.split(find).join(replacement);
}

function urlencode(text: string, environment: Environment): string {
  // One character may become nine.
  spendOnText(text.length * 4, environment);
  return encodeUrlComponent(text);
}

/** In a URL, `render/urls.ts` knows this function by its name and encodes no further. */
function encoded(text: string, environment: Environment): string {
  spendOnText(text.length * 4, environment);
  return encodeWholeUrl(trimUrl(text));
}

const printerForUrls = (shape: Shape): Printer => TYPES[shape.kind].printForMachines ?? printerOf(shape);

const [FIRST_STRONG_ISOLATE, POP_ISOLATE] = ['\u2068', '\u2069'];

/** The text's own isolates are balanced, since a stray one would end ours early or use up its end. */
function isolate(text: string): string {
  let open = 0;
  const balanced = text.replace(/[\u2066-\u2069]/g, (mark) => {
    if (mark === POP_ISOLATE && open === 0) return '';
    open += mark === POP_ISOLATE ? -1 : 1;
    return mark;
  });
  return balanced && FIRST_STRONG_ISOLATE + balanced + POP_ISOLATE.repeat(open + 1);
}

export const TEXT_FUNCTIONS: Readonly<Record<string, BuiltIn>> = {
  lowercase: textFunction([TEXT], (text, { formats }) => text.toLocaleLowerCase(formats.locale)),
  uppercase: textFunction([TEXT], (text, { formats }) => text.toLocaleUpperCase(formats.locale)),
  trim: textFunction([TEXT], (text) => text.trim()),
  truncate: textFunction([TEXT, COUNT, TEXT], truncate, 2),
  replace: textFunction([TEXT, TEXT, TEXT], replace),
  urlencode: textFunction([PRINTED], urlencode, 1, printerForUrls),
  encoded: textFunction([PRINTED], encoded, 1, printerForUrls),
  // The breaks are put in where the value is escaped, since only its place tells whether they may be.
  lines: textFunction([TEXT], (text) => text),
  isolate: textFunction([PRINTED], isolate),
};
