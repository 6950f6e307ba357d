import { fill, isObject, valueAt, wrongArgument } from '../braces/fill.js';
import { scan, type Tag } from '../braces/scan.js';
import { ownProperty } from '../own-property.js';
import { grammarOf, isName, type PipeCall, type Placeholder, paramText } from './grammar.js';

interface Info {
  /** The tag's pipe, or the first of several. */
  pipe: string | undefined;
  /** That pipe's parameters. Each callback gets a copy of its own. */
  params: string[];
  /** The number of braces on the side that has fewer. */
  depth: number;
}

/**
 * It gets the value itself, so declare `value: unknown` to take a boolean, a number or a list. If it throws on a value
 * that is no text, or gives `undefined`, it is called again with that value's text.
 */
export type Pipe = (value: string, ...params: string[]) => string;
export type SourceFunc = (key: string, info: Info) => string | undefined;
export type TransformFunc = (value: string, info: Info & { key: string }) => string;

export interface Options {
  /** Added to `slice` and `substr`, which they may replace. */
  pipes?: Record<string, Pipe> | undefined;
  /** Runs on each value's text, after its pipes. */
  transform?: TransformFunc | undefined;
  /** Stands in, before the pipes, where an object has no value; `''` by default. Unused if the source is a function. */
  notFoundValue?: string | SourceFunc | undefined;
}

export type Fill = (template: string, source: SourceFunc | object, options?: Options) => string;

const countOf = (param: string | undefined): number | undefined => (param?.trim() ? Number(param) : undefined);

const BUILT_INS: Readonly<Record<string, Pipe>> = {
  slice: (value, from, to) => value.slice(countOf(from), countOf(to)),
  substr: (value, from, length) => value.substring(countOf(from) ?? 0).substring(0, countOf(length)),
};

/**
 * Fills `{key}` and `{key|pipe:param}`, in any number of braces, from an object or a function. Nothing is escaped.
 *
 * @example
 * filly('Card {number|slice:-4}', { number: '4000056655665556' }); // 'Card 5556'
 */
export function filly(template: string, source: SourceFunc | object, options?: Options): string;
/** Gives a `filly` with these options preset. A call's own options come first, pipe by pipe. */
export function filly(options: Options): Fill;
export function filly(first: string | Options, source?: SourceFunc | object, options?: Options): string | Fill {
  if (!isObject(first) || source !== undefined) return render(first as string, source, options, {}); // `scan` checks it.
  return (template, given, own) => render(template, given, own, first);
}

function render(template: string, source: unknown, own: Options | undefined, presets: Options): string {
  const ask = typeof source === 'function' ? (source as SourceFunc) : undefined;
  const pipeNamed = (name: string): unknown =>
    ownProperty(own?.pipes, name) ?? ownProperty(presets.pipes, name) ?? ownProperty(BUILT_INS, name);
  const isPipe = (name: string): boolean => typeof pipeNamed(name) === 'function';
  // A function may answer to any key, so it is not asked about `{1,2}` or a line of code.
  const isKey = (key: string): boolean => (ask ? isName(key.replaceAll(' ', '')) : key !== '');
  const grammar = grammarOf(isKey, isPipe);
  const tags = scan(template, grammar);
  if (!ask && !isObject(source)) throw wrongArgument('an `object` or `function` in the second argument', source);
  const transform = own?.transform ?? presets.transform;
  const notFound = ask ? '' : (own?.notFoundValue ?? presets.notFoundValue ?? '');

  return fill(template, grammar, tags, (tag) => {
    const key = tag.content.key.text;
    // An unknown pipe is no mistake: the source and the transform are told of it, and may act on it.
    const calls = tag.content.pipes.filter(({ name }) => isPipe(name.text));
    // `{see below}` is text, unless the source has a value for it.
    const mayBeText = !isName(key) && calls.length === 0;
    let found: unknown;
    try {
      found = ask ? ask(key, infoOf(tag)) : valueAt(source, key.split('.'));
    } catch (error) {
      if (!mayBeText) throw error;
    }
    if (found === undefined && mayBeText) return template.slice(tag.start, tag.end);

    const pipes = calls.map((call) => {
      const params = paramsOf(call);
      // The type says text, as the original's does, though both pass any value.
      return (value: unknown): unknown => (pipeNamed(call.name.text) as Pipe)(value as string, ...params);
    });
    const spare = (): unknown => (typeof notFound === 'function' ? (notFound(key, infoOf(tag)) ?? '') : notFound);
    const text = piped(found, pipes, spare);
    return transform ? String(transform(text, { key, ...infoOf(tag) })) : text;
  });
}

/**
 * The first pipe gets the value itself, or the spare for a missing one. A pipe that was written for found texts alone
 * may throw on that, or give nothing. Then the pipes get the value's text, or for want of a value the spare is printed.
 */
function piped(found: unknown, pipes: readonly ((value: unknown) => unknown)[], spare: () => unknown): string {
  const onText = (start: unknown, steps = pipes): string =>
    steps.reduce((text, pipe) => String(pipe(text)), String(start));
  const value = found === undefined ? spare() : found;
  const [first, ...rest] = pipes;
  if (!first || typeof found === 'string') return onText(value);

  const instead = (): string =>
    found === undefined ? String(value) : found === null ? String(spare()) : onText(found);
  try {
    const result = first(value);
    if (result !== undefined) return onText(result, rest);
  } catch (error) {
    try {
      return instead();
    } catch {
      throw error;
    }
  }
  return instead();
}

/** Parameters become arguments, and too many of those overflow the stack. */
const MOST_PARAMS = 1000;

function paramsOf({ name, params }: PipeCall): string[] {
  if (params.length <= MOST_PARAMS) return params.map(paramText);
  throw new RangeError(`A pipe may have at most ${MOST_PARAMS} parameters, but "${name.text}" has ${params.length}`);
}

function infoOf({ content, depth }: Tag<Placeholder>): Info {
  const [first] = content.pipes;
  return { pipe: first?.name.text, params: first ? paramsOf(first) : [], depth };
}
