/** Calls a user's function: held values go out in their public form, and the result comes back checked like data. */
import type { InstalledCall } from '../check/typed-tree.js';
import { readAll, type Usage, usageOf } from '../check/usage.js';
import { BarberError, barberError } from '../diagnostics/error.js';
import { spendOnText } from '../functions/text.js';
import { isSafeString, SafeString } from '../model/safe-string.js';
import type { Shape } from '../model/shape.js';
import { FORMAT_STEPS } from '../types/definition.js';
import { TYPES } from '../types/table.js';
import type { Frame } from './frame.js';
import { compileReader, mismatchesOf, type Read } from './reader.js';

type Convert = (held: unknown, frame: Frame) => unknown;

/** A bad zone fails only a function that asks for it. A getter in an object literal would be made anew for each call, which is slow. */
class CallContext {
  static readonly #zone: PropertyDescriptor = {
    enumerable: true,
    get(this: CallContext): string {
      return this.#frame.zone.name;
    },
  };
  readonly #frame: Frame;
  readonly locale: string;
  declare readonly timeZone: string;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.locale = frame.formats.locale;
    Object.defineProperty(this, 'timeZone', CallContext.#zone);
  }
}

/** A `SafeString` gives its text, unless `keepsSafe` asks for one. */
export function compileInstalledCall(
  { name, args, definition }: InstalledCall,
  result: Usage,
  keepsSafe = false,
): (held: readonly unknown[], frame: Frame) => unknown {
  const { parameters } = definition;
  const converters = parameters.map((parameter, index) =>
    publisher(args[index]?.usage ?? usageOf(parameter), parameter, name),
  );
  const read = strictReader(result, `The result of the function "${name}"`);
  const what = `The function "${name}"`;
  return (held, frame) => {
    if (parameters.some(({ optional }, index) => !optional && held[index] === undefined)) return undefined;
    frame.spend(FORMAT_STEPS);
    const published = converters.map((convert, index) => convert(held[index], frame));
    const context = new CallContext(frame);
    const given = callUserCode(what, () => definition.call(...published, context));
    const isSafe = isSafeString(given);
    const returned = isSafe ? callUserCode(what, () => String(given.toHTML())) : given;
    if (returned instanceof Promise) throw refusePromise(returned, name);
    if (typeof returned === 'string') spendOnText(returned.length, frame);
    const value = read(returned, frame);
    return isSafe && keepsSafe && typeof value === 'string' ? new SafeString(value) : value;
  };
}

function refusePromise(promise: Promise<unknown>, name: string): Error {
  // Nobody else can handle its rejection, which would end the process.
  promise.catch(() => {});
  return barberError('invalid-definition', `Expected the function "${name}" to give a value, found a promise`, {
    hint: 'a render is synchronous; await the value first and pass it in the data',
  });
}

/** The cause is kept, and its message is left out of ours, since it may quote the data. */
export function callUserCode<Result>(what: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    if (error instanceof BarberError) throw error;
    throw barberError('invalid-data', `${what} threw an error`, { hint: 'see the cause of this error' }, error);
  }
}

export function strictReader(usage: Usage, what: string): Read {
  const read = compileReader(usage);
  return (input, budget) => {
    const held = input === undefined || input === null ? undefined : read(input, budget);
    const [mismatch] = held === undefined ? mismatchesOf(usage, input) : [];
    if (mismatch)
      throw barberError('invalid-data', `${what} is not as declared. ${mismatch.message.replace('the data', 'it')}`);
    return held;
  };
}

function publisher(usage: Usage, wanted: Shape, name: string): Convert {
  const convert = presentPublisher(usage, wanted.kind === 'unknown' ? usage.shape : wanted, name);
  return (held, frame) => {
    frame.spend(typeof held === 'string' ? 1 + held.length / 8 : 1);
    return held === undefined ? undefined : convert(held, frame);
  };
}

function presentPublisher(usage: Usage, wanted: Shape, name: string): Convert {
  const { shape } = usage;
  if (shape.kind === 'unknown' && wanted.kind !== 'unknown') {
    const declared = usageOf(wanted);
    readAll(declared, wanted);
    const [read, convert] = [
      strictReader(declared, `An argument of the function "${name}"`),
      publisher(declared, wanted, name),
    ];
    return (held, frame) => convert(read(held, frame), frame);
  }
  // Readers hold a list as an array of items, and an object as an array of slots.
  if (wanted.kind === 'list') {
    const convert = publisher(usage.item ?? usageOf(wanted.item), wanted.item, name);
    return (held, frame) => (held as unknown[]).map((item) => convert(item, frame));
  }
  if (wanted.kind === 'object') {
    const fields = [...wanted.fields].flatMap(([key, inner]) => {
      const field = usage.fields?.get(key);
      return field ? [{ key, slot: field.slot, convert: publisher(field, inner, name) }] : [];
    });
    return (held, frame) =>
      Object.fromEntries(fields.map(({ key, slot, convert }) => [key, convert((held as unknown[])[slot], frame)]));
  }
  return TYPES[wanted.kind].publish ?? ((held) => held);
}
