import { isSyntax, type ResolvedTheme } from './build/build-context.js';
import { faultOfField, isEncoding } from './build/documents.js';
import { readFunctions } from './build/installed-functions.js';
import { shown } from './build/shown.js';
import { checkField } from './check/field.js';
import { Problems } from './check/problems.js';
import type { FieldContext, Included } from './check/scope.js';
import { Source } from './check/source.js';
import { usageOf } from './check/usage.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import { BarberError, barberError } from './diagnostics/error.js';
import type { Encoding } from './encoding/table.js';
import { DEFAULT_URL_SCHEMES } from './encoding/url.js';
import { formatsOf } from './format/formats.js';
import { canonicalTag } from './format/locale-tag.js';
import { fixedZone } from './format/zone.js';
import type { DataType } from './model/data-types.js';
import { type BarberFieldEncoding, ENCODINGS, type Field } from './model/document.js';
import { isObject, SCALARS } from './model/shape.js';
import type { TemplateFunction } from './model/template-function.js';
import { checkOutputSize, compileField, mayBeTooLarge } from './render/field.js';
import { Frame } from './render/frame.js';
import { failureOf } from './serve/failure.js';
import { type RenderOptions, readOptions } from './serve/render-options.js';
import { mustache } from './syntax/mustache.js';
import type { Syntax } from './syntax/tree.js';

/** The declared arguments of each function, by its name. */
type Signatures = { readonly [name: string]: readonly DataType[] };

export interface CompileOptions<Functions extends Signatures = Signatures> {
  /** By name, what `installFunction` takes. */
  readonly functions?: { readonly [Name in keyof Functions]: TemplateFunction<Functions[Name]> } | undefined;
  readonly partials?: { readonly [name: string]: string } | undefined;
  /** For formats, plurals and case. By default en-US. */
  readonly locale?: string | undefined;
  /** By default the five HTML characters are escaped without regard to context, as Mustache asks. */
  readonly encoding?: BarberFieldEncoding | Field | ((value: string) => string) | undefined;
  readonly syntax?: Syntax | undefined;
}

export type CompiledTemplate = (data?: unknown, options?: Pick<RenderOptions, 'timeZone' | 'now'>) => string;

/**
 * Compiles one untyped template. Names are looked up at render, and what is missing prints as nothing.
 *
 * @example
 * compile('Hi {{name}}')({ name: 'Ada' }); // 'Hi Ada'
 *
 * @throws {BarberError} For a template that cannot be parsed, or that is unsafe in its encoding.
 */
export function compile<const Functions extends Signatures = Signatures>(
  source: string,
  options: CompileOptions<Functions> = {},
): CompiledTemplate {
  const { partials = {}, functions = {}, locale: spelling = 'en-US', syntax = mustache } = options ?? {};
  const locale = typeof spelling === 'string' ? canonicalTag(spelling) : undefined;
  if (typeof source !== 'string')
    throw barberError('invalid-definition', `Expected a text as the template, found ${shown(source)}`);
  if (!locale) throw refusal('a locale such as en-US', spelling);
  if (!isSyntax(syntax)) throw refusal('a Syntax with a name and a parse function', syntax);
  if (!isObject(partials)) throw refusal('an object of texts as the partials', partials);
  if (!isObject(functions) || functions instanceof Map) throw refusal('an object of functions by name', functions);
  const faults: Diagnostic[] = [];
  const installed = readFunctions(Object.entries(functions), faults);
  if (faults.length > 0) throw new BarberError(faults);
  const sources = new Map<string, Included>();
  for (const [name, text] of Object.entries(partials)) {
    if (typeof text !== 'string') throw refusal(`a text as the partial "${name}"`, text);
    sources.set(name, { role: 'partial', source: new Source(text, syntax, `the partial "${name}"`) });
  }

  const fieldContext: FieldContext = {
    locale,
    functions: installed,
    tokens: new Set(),
    partialNames: () => sources.keys(),
    lenient: true,
    partial: (name) => sources.get(name),
  };
  const problems = new Problems({});
  const usage = usageOf(SCALARS.unknown);
  const checked = checkField(new Source(source, syntax), encodingOf(options?.encoding), usage, fieldContext, problems);
  if (problems.failed) throw new BarberError(problems.list);
  const render = compileField(checked, usage);

  const defaultTheme: ResolvedTheme = {
    group: 0,
    tokens: new Map(),
    urlSchemes: new Set(DEFAULT_URL_SCHEMES),
    rasterData: true,
    lenient: true,
  };
  const defaults = { zone: fixedZone(0), themes: new Map(), defaultTheme };
  const formats = formatsOf(locale);
  return (data, given) => {
    // As a callback of `map` it is also given an index.
    const { zone, now } = readOptions(isObject(given) ? given : {}, defaults);
    const frame = new Frame(defaultTheme, locale, formats, zone, now);
    frame.registers[0] = data;
    try {
      const text = render(frame);
      if (mayBeTooLarge(frame)) checkOutputSize([text]);
      return text;
    } catch (error) {
      throw failureOf(error, {});
    }
  };
}

function encodingOf(given: CompileOptions['encoding']): Encoding {
  if (given === undefined) return 'escape';
  if (typeof given === 'function' || isEncoding(given)) return given;
  if (faultOfField(given) === undefined) return given.encoding ?? 'html';
  throw refusal(`a field, a function or one of ${ENCODINGS.join(', ')} as the encoding`, given);
}

function refusal(expected: string, found: unknown): BarberError {
  return barberError('invalid-option', `Expected ${expected}, found ${shown(found)}`);
}
