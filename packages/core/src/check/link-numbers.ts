/** A number within a link in running text prints as plain digits, since `52,52` and `1,234` would lead elsewhere. */
import { SCALARS } from '../model/shape.js';
import type { PrintStep, Step } from './typed-tree.js';
import { usageOf } from './usage.js';

/** What ends a link. Some scripts put no space after one. */
const LINK_END = /[\s<>")\u0e00-\u0eff\u3000-\u9fff\uff00-\uffef]/;
/** A scheme, `www.`, a domain with a path, or a query parameter. */
const LINK = /:\/\/|\bwww\.|\b(?:mailto|geo):|[a-z]\.[a-z]{2,}\/|\?[\w.[\]-]+=|^\0\/[\w-]+\//i;
/** How far back the start of a link is looked for. */
const REACH = 2048;

export function withLinkNumbers(steps: readonly Step[]): readonly Step[] {
  if (!printsNumber(steps)) return steps;
  let before = '';
  const visit = (step: Step): Step => {
    if (step.kind === 'text') before = lastWord(before + step.text);
    else if (step.kind === 'anchor') return { ...step, body: step.body.map(visit) };
    else if ('branches' in step) {
      const start = before;
      const ends: string[] = [];
      const branches = step.branches.map((branch) => {
        before = start;
        const visited = branch.map(visit);
        ends.push(before);
        return visited;
      });
      // The link goes on only if it does so whichever branch is taken.
      before = ends.find((end) => !LINK.test(end)) ?? ends[0] ?? start;
      return { ...step, branches };
    } else if (step.kind === 'print') {
      const { kind } = step.value.usage.shape;
      if (kind === 'number' && LINK.test(before)) return inDigits(step);
      before += kind === 'url' ? '://' : '\0';
    }
    return step;
  };
  return steps.map(visit);
}

/** Whether a link is open at the end of a text, in which NUL stands for a value and `://` for a `t.url()`. */
export function endsInLink(text: string): boolean {
  return LINK.test(lastWord(text));
}

function printsNumber(steps: readonly Step[]): boolean {
  return steps.some((step) => {
    if ('branches' in step) return step.branches.some(printsNumber);
    if (step.kind === 'anchor') return printsNumber(step.body);
    return step.kind === 'print' && step.value.usage.shape.kind === 'number';
  });
}

function lastWord(text: string): string {
  return text.slice(-REACH).split(LINK_END).at(-1) ?? '';
}

function digits([value]: readonly unknown[]): string | undefined {
  if (value === undefined) return undefined;
  const text = String(value);
  return text.includes('e')
    ? Number(value).toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 })
    : text;
}

function inDigits(step: PrintStep): PrintStep {
  const usage = usageOf(SCALARS.string);
  return { ...step, value: { kind: 'call', name: 'digits', args: [step.value], run: digits, usage } };
}
