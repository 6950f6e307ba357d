import { type PrintStep, printedCallOf, type Value } from '../check/typed-tree.js';
import { barberError } from '../diagnostics/error.js';
import { LIMITS } from '../diagnostics/limits.js';
import { type BidiPlace, keepInOrder } from '../encoding/bidi.js';
import { ENCODERS, type Encode } from '../encoding/encoders.js';
import { escapeHtml } from '../encoding/html.js';
import { jsonLiteral } from '../encoding/json.js';
import { describeValue } from '../format/describe-value.js';
import { type Printer, printerOf } from '../functions/built-in.js';
import { facetOf, TYPES } from '../types/table.js';
import { type Frame, outputTooLarge, type Render } from './frame.js';
import { callUserCode } from './installed-call.js';
import { flatten } from './loops.js';
import { cssValue, watchingRounding } from './replacements.js';
import { printInHtml } from './safe-strings.js';
import { addUrlValue, roleOf, type UrlTag } from './urls.js';
import { compileValue, type Evaluate, type Slots } from './values.js';

export function compilePrint(step: PrintStep): Render {
  const { value, escape: how } = step;
  const quick = !step.bidi && (how === 'html' || how === 'none') ? quickPrint(value, how === 'html') : undefined;
  return watchingRounding(quick ?? compilePlainPrint(step), step);
}

/** Most tags print a field of the scope, or a facet of one. Each then takes one call, and the plain way three or more. */
function quickPrint(value: Value, escaped: boolean): Render | undefined {
  const field = value.kind === 'derived' ? value.of : value;
  if (field.kind !== 'field' || field.of.kind !== 'register') return undefined;
  const { register } = field.of;
  const { shape, slot } = field.usage;
  if (value.kind === 'derived') {
    const facet = facetOf(TYPES[shape.kind], value.name);
    return facet && formattedField(register, slot, facet, escaped);
  }
  if (shape.kind === 'integer') return integerField(register, slot);
  if (TYPES[shape.kind].isText) return textField(register, slot, escaped);
  return formattedField(register, slot, printerOf(shape), escaped);
}

/** A longer literal is not copied to each tag that prints it. */
const SHORT = 256;

/** What a tag prints if that is known at build, as for a literal argument of a component. */
export function fixedTextOf({ value, bidi, stop, fits, escape: how }: PrintStep): string | undefined {
  if (value.kind !== 'literal' || bidi || stop || fits || (how !== 'html' && how !== 'none')) return undefined;
  const { literal, usage } = value;
  if (typeof literal !== 'string' || literal.length > SHORT || !TYPES[usage.shape.kind].isText) return undefined;
  return ENCODERS[how](literal);
}

const textField =
  (register: number, slot: number, escaped: boolean): Render =>
  (frame) => {
    const value = (frame.registers[register] as Slots)?.[slot];
    return typeof value === 'string' ? written(value, escaped, frame) : '';
  };

const formattedField =
  (register: number, slot: number, format: Printer, escaped: boolean): Render =>
  (frame) => {
    const value = (frame.registers[register] as Slots)?.[slot];
    return value === undefined ? '' : written(format(value, frame), escaped, frame);
  };

function written(value: string, escaped: boolean, frame: Frame): string {
  if (escaped && value.length > LARGE) return escapeInPieces(value, frame);
  const text = escaped ? escapeHtml(value) : value;
  frame.write(text.length);
  return text;
}

const integerField =
  (register: number, slot: number): Render =>
  (frame) => {
    const value = (frame.registers[register] as Slots)?.[slot];
    if (value === undefined) return '';
    frame.spend(1);
    const text = `${value}`;
    frame.write(text.length);
    return text;
  };

export function compilePlainPrint(step: PrintStep): Render {
  const call = step.markup && printedCallOf(step.value);
  return call
    ? printInHtml(call, step, (evaluate) => printOf(step, evaluate))
    : printOf(step, compileValue(step.value));
}

function printOf({ value, bidi, place, escape: how }: PrintStep, evaluate: Evaluate): Render {
  const { shape } = value.usage;
  if (how === 'jsonLiteral') return encoded((frame) => jsonLiteral(evaluate(frame)), ENCODERS[how]);
  const inCss = how === 'css' || how === 'cssAttribute';
  const forMachines = how === 'scriptJson' || inCss || how === 'component' || typeof how === 'object';
  const { isText, printForMachines } = TYPES[shape.kind];
  const print = isText ? undefined : (forMachines && printForMachines) || printerOf(shape);
  const text = print ? printed(evaluate, print) : (evaluate as Text);
  if (typeof how === 'object') return urlPart(text, { role: roleOf(value), host: how.url, place });
  if (inCss) return cssValue(text, ENCODERS[how], place);
  return encoded(bidi ? inOrder(text, bidi) : text, typeof how === 'function' ? guarded(how) : ENCODERS[how]);
}

type Text = (frame: Frame) => string | undefined;

const printed =
  (evaluate: Evaluate, print: (value: unknown, frame: Frame) => string): Text =>
  (frame) => {
    const value = evaluate(frame);
    return value === undefined ? undefined : print(value, frame);
  };

const inOrder =
  (text: Text, place: BidiPlace): Text =>
  (frame) => {
    const value = text(frame);
    frame.spend((value?.length ?? 0) * 8);
    return value && keepInOrder(value, place);
  };

/** Below this length a value is encoded first and counted after. */
const LARGE = 65_536;

const GROWING = /* @__PURE__ */ (['component', 'comment', 'lines', 'commentLines', 'json', 'scriptJson'] as const).map(
  (how) => ENCODERS[how],
);

const encoded =
  (text: Text, encode: Encode): Render =>
  (frame) => {
    const value = text(frame);
    if (value === undefined) return '';
    if (value.length > LARGE && frame.written + value.length > LIMITS.outputBytes) throw outputTooLarge();
    if (value.length > LARGE && encode === escapeHtml) return escapeInPieces(value, frame);
    // These may make a text nine times as long.
    if (value.length > LARGE && GROWING.includes(encode)) frame.spend(value.length * 8);
    const result = encode(value);
    frame.write(result.length);
    return result;
  };

/** Escaping can make a text six times as long, so a large one is counted as it grows. */
function escapeInPieces(value: string, frame: Frame): string {
  let text = '';
  for (let at = 0; at < value.length; at += LARGE) {
    const piece = flatten(escapeHtml(value.slice(at, at + LARGE)));
    frame.write(piece.length);
    text += piece;
  }
  return text;
}

const urlPart =
  (text: Text, tag: UrlTag): Render =>
  (frame) => {
    addUrlValue(text(frame) ?? '', tag, frame);
    return '';
  };

function guarded(encode: Encode): Encode {
  return (text) => {
    const result: unknown = callUserCode("The field's encoder", () => encode(text));
    if (typeof result === 'string') return result;
    throw barberError(
      'invalid-definition',
      `Expected the field's encoder to give a string, found ${describeValue(result)}`,
    );
  };
}
