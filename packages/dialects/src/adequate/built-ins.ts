/** The drop-in's functions. They convert their arguments as JavaScript does, so an absent text is "undefined". */
import type { Term } from './tree.js';

export interface Evaluator {
  /** An argument that was left out is undefined. */
  value(term: Term | undefined): unknown;
}

export interface Callable {
  /** With fewer arguments, the result is an inline error. */
  readonly needs: number;
  /** Evaluates only the arguments that it uses. */
  call(args: readonly Term[], run: Evaluator): unknown;
}

/** As in JavaScript, but the empty list and the empty object are falsy. A bigint is never. */
export function isTruthy(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value) || value === 0n;
  if (Array.isArray(value)) return value.length > 0;
  for (const key in value) if (Object.hasOwn(value, key)) return true;
  return false;
}

/** How each URL that `safeUrl` lets through begins, in lower case. */
export const SAFE_URL_STARTS = ['https://', 'http://', '/', './', '../', '#', '?', 'mailto:', 'tel:', 'ftp://'];

function safeUrl(value: unknown): string {
  const url = String(value ?? '').trim();
  const start = url.slice(0, 'https://'.length).toLowerCase();
  return SAFE_URL_STARTS.some((safe) => start.startsWith(safe)) ? url : '';
}

function unary(needs: number, compute: (value: unknown) => unknown): Callable {
  return { needs, call: (args, run) => compute(run.value(args[0])) };
}

function binary(compute: (left: unknown, right: unknown) => unknown): Callable {
  return { needs: 2, call: (args, run) => compute(run.value(args[0]), run.value(args[1])) };
}

/** Gives the first argument whose truth is `decisive`, else the last. */
function connective(decisive: boolean): Callable {
  return {
    needs: 0,
    call(args, run): unknown {
      let value: unknown = !decisive;
      for (const argument of args) {
        value = run.value(argument);
        if (isTruthy(value) === decisive) break;
      }
      return value;
    },
  };
}

function truncate(args: readonly Term[], run: Evaluator): string {
  const text = String(run.value(args[0]));
  const most = Number(run.value(args[1]));
  const suffix = args.length > 2 ? String(run.value(args[2])) : '...';
  return text.length > most ? text.slice(0, most) + suffix : text;
}

function replace(args: readonly Term[], run: Evaluator): string {
  const pieces = String(run.value(args[0])).split(String(run.value(args[1])));
  return pieces.join(String(run.value(args[2])));
}

function limit(list: unknown, most: unknown): unknown {
  return Array.isArray(list) ? list.slice(0, most === undefined ? most : Math.max(0, Number(most))) : list;
}

function join(args: readonly Term[], run: Evaluator): string {
  const list = run.value(args[0]);
  return Array.isArray(list) ? list.join(String(run.value(args[1]))) : String(list);
}

function withDefault(args: readonly Term[], run: Evaluator): unknown {
  const given = run.value(args[0]);
  return isTruthy(given) ? given : run.value(args[1]);
}

export function builtIns(): Map<string, Callable> {
  return new Map(
    Object.entries({
      eq: binary((a, b) => a === b),
      ne: binary((a, b) => a !== b),
      gt: binary((a, b) => Number(a) > Number(b)),
      gte: binary((a, b) => Number(a) >= Number(b)),
      lt: binary((a, b) => Number(a) < Number(b)),
      lte: binary((a, b) => Number(a) <= Number(b)),
      and: connective(false),
      or: connective(true),
      not: unary(1, (value) => !isTruthy(value)),
      lowercase: unary(0, (value) => String(value).toLowerCase()),
      uppercase: unary(0, (value) => String(value).toUpperCase()),
      trim: unary(0, (value) => String(value).trim()),
      truncate: { needs: 2, call: truncate },
      replace: { needs: 3, call: replace },
      limit: binary(limit),
      first: unary(1, (value) => (Array.isArray(value) ? value[0] : value)),
      last: unary(1, (value) => (Array.isArray(value) ? value.at(-1) : value)),
      length: unary(1, (value) => (Array.isArray(value) ? value : String(value)).length),
      join: { needs: 2, call: join },
      default: { needs: 2, call: withDefault },
      safeUrl: unary(0, safeUrl),
    }),
  );
}
