/** A name that a partial takes as left out, and that no caller ever passes, is more likely a field that the data lacks. */
import type { ArgumentUse, LeftOut } from '../check/problems.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';

const TOKENS_NAMED = 3;

/** A theme's text is one place, whichever template includes it. */
function keyOf({ id, leftOut }: ArgumentUse): string {
  if (!leftOut) return id;
  const { source, span, subject } = leftOut;
  return `${id}\n${span.start}\n${source.label || JSON.stringify(subject)}`;
}

export function distinctUses(uses: readonly ArgumentUse[]): ArgumentUse[] {
  return [...new Map(uses.map((use) => [keyOf(use), use])).values()];
}

/** One warning for each place, given the uses of every token. */
export function unpassedArguments(uses: readonly ArgumentUse[]): Diagnostic[] {
  const passed = new Set<string>();
  for (const { id, leftOut } of uses) if (!leftOut) passed.add(id);
  const places = new Map<string, { leftOut: LeftOut; tokens: string[] }>();
  for (const use of uses) {
    const { id, leftOut } = use;
    if (!leftOut || passed.has(id)) continue;
    const key = keyOf(use);
    const token = `"${leftOut.subject.token}"`;
    if (!places.get(key)?.tokens.push(token)) places.set(key, { leftOut, tokens: [token] });
  }
  return [...places.values()].map(({ leftOut, tokens }) => warningOf(leftOut, tokens));
}

function warningOf({ name, partial, source, span, subject }: LeftOut, tokens: readonly string[]): Diagnostic {
  const more = tokens.length > TOKENS_NAMED ? ` and ${tokens.length - TOKENS_NAMED} more` : '';
  const lacking = tokens.toSorted().slice(0, TOKENS_NAMED).join(', ') + more;
  const message = `"${name}" is always absent for ${lacking}: the data has no such field, and nothing passes it to "${partial}"`;
  return diagnostic('unpassed-argument', source.label ? `${message}, in ${source.label}` : message, {
    ...(source.label ? {} : subject),
    ...source.place(span),
    hint: `correct the name, declare the field, or pass it, as in {{> ${partial} ${name}=…}}; if callers need not, put {{! barber-ignore unpassed-argument }} in the partial`,
  });
}
