import { fill, isObject, valueAt, wrongArgument } from '../braces/fill.js';
import { scan, type Tag } from '../braces/scan.js';
import { ownProperty } from '../own-property.js';
import { grammar, type PipeCall, type Placeholder } from './grammar.js';

interface Info {
  /** The tag's pipe, or the first of several. */
  pipe: string | undefined;
  /** That pipe's parameters. Each callback gets a copy of its own. */
  params: string[];
  /** The number of braces on the side that has fewer. */
  depth: number;
}

export type Pipe = (value: string, ...params: string[]) => string;
export type SourceFunc = (key: string, info: Info) => string | undefined;
export type TransformFunc = (value: string, info: Info & { key: string }) => string;

export interface Options {
  /** Added to `slice` and `substr`, which they may replace. */
  pipes?: Record<string, Pipe> | undefined;
  /** Runs on each value that was found, after its pipes. */
  transform?: TransformFunc | undefined;
  /** Inserted as it is where an object has no value; `''` by default. Unused if the source is a function. */
  notFoundValue?: string | SourceFunc | undefined;
}

export type Fill = (template: string, source: SourceFunc | object, options?: Options) => string;

const countOf = (param: string | undefined): number | undefined => (param?.trim() ? Number(param) : undefined);

const BUILT_INS: Readonly<Record<string, Pipe>> = {
  slice: (value, from, to) => value.slice(countOf(from), countOf(to)),
  substr: (value, from, length) => value.slice(countOf(from)).substring(0, countOf(length)),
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
  const tags = scan(template, grammar);
  const ask = typeof source === 'function' ? source : undefined;
  if (!ask && !isObject(source)) throw wrongArgument('an `object` or `function` in the second argument', source);
  const transform = own?.transform ?? presets.transform;
  const notFound = ask ? '' : (own?.notFoundValue ?? presets.notFoundValue ?? '');

  return fill(template, grammar, tags, (tag) => {
    const key = tag.content.key.text;
    const found: unknown = ask ? ask(key, infoOf(tag)) : valueAt(source, key.split('.'));
    if (found === undefined || found === null) {
      return String(typeof notFound === 'function' ? (notFound(key, infoOf(tag)) ?? '') : notFound);
    }
    let value = String(found);
    for (const call of tag.content.pipes) {
      const { text: name } = call.name;
      const pipe = ownProperty(own?.pipes, name) ?? ownProperty(presets.pipes, name) ?? ownProperty(BUILT_INS, name);
      // An unknown pipe is no mistake: the source and the transform are told of it, and may act on it.
      if (typeof pipe === 'function') value = String(pipe(value, ...paramsOf(call)));
    }
    return transform ? String(transform(value, { key, ...infoOf(tag) })) : value;
  });
}

/** Parameters become arguments, and too many of those overflow the stack. */
const MOST_PARAMS = 1000;

function paramsOf({ name, params }: PipeCall): string[] {
  if (params.length <= MOST_PARAMS) return params.map(({ text }) => text);
  throw new RangeError(`A pipe may have at most ${MOST_PARAMS} parameters, but "${name.text}" has ${params.length}`);
}

function infoOf({ content, depth }: Tag<Placeholder>): Info {
  const [first] = content.pipes;
  return { pipe: first?.name.text, params: first ? paramsOf(first) : [], depth };
}
