import { locate, type Span } from '@barbershop/core/syntax';
import { builtIns } from './built-ins.js';
import type { Rules } from './cursor.js';
import { Interpreter } from './interpreter.js';
import { parse } from './parse.js';

export type Value = string | number | boolean | null | undefined | Value[] | { [key: string]: Value };
export type TemplateData = { [key: string]: Value };
export type Template<Data = TemplateData> = (data: Data) => string;
export type CustomFn = (...args: Value[]) => Value;

/** Blocks this deep around calls this deep still leave most of the call stack free. */
const DEEPEST = 256;

/** Shared by every template of the process, as in the original. */
const functions = /* @__PURE__ */ builtIns();

function tolerantRules(template: string): Rules {
  return {
    mistake: ignore,
    tag: ignore,
    depth(depth: number, span: Span): void {
      if (depth <= DEEPEST) return;
      const { line, column } = locate(template, span);
      throw new RangeError(
        `Blocks, calls and pipes may be nested at most ${DEEPEST} deep (line ${line}, column ${column}): is a closing tag or bracket missing?`,
      );
    },
  };
}

function ignore(): void {}

/**
 * Parses a template once, for many renders. A mistake in it is passed over or printed in place, as `[Error: …]`.
 *
 * @throws RangeError if blocks, or calls and pipes, are nested more than 256 deep.
 */
export function compile<Data = TemplateData>(template: string): Template<Data> {
  if (typeof template !== 'string') {
    throw new TypeError(`Expected the template to be a string, found ${template === null ? 'null' : typeof template}`);
  }
  const parts = parse(template, tolerantRules(template));
  return (data) => new Interpreter(data, functions).write(parts);
}

/**
 * Parses and renders in one step, and keeps nothing.
 *
 * @example
 * render('Hi {{ name | uppercase }}', { name: 'Ada' }); // 'Hi ADA'
 */
export function render<Data = TemplateData>(template: string, data: Data): string {
  return compile<Data>(template)(data);
}

/**
 * Adds or replaces a function for `render` and `compile`, in templates that are already compiled too.
 * Templates that use `syntax` get theirs from the builder's `installFunction`.
 */
export function registerFunction(name: string, fn: CustomFn): void {
  if (typeof fn !== 'function') throw new TypeError(`Expected a function to register as "${name}", found ${typeof fn}`);
  // The data may hold anything; the original's types promise its functions a `Value` all the same.
  functions.set(name, { needs: 0, call: (args, run) => fn(...args.map((term) => run.value(term) as Value)) });
}
