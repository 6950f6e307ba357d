/** A number within a link in running text prints as plain digits, since `52,52` and `1,234` would lead elsewhere. */

import { plainDigits } from '../format/plain-digits.js';
import { SCALARS } from '../model/shape.js';
import { LINK_SIGN, lastWord } from './links.js';
import { someLeaf } from './step-walks.js';
import type { PrintStep, Step } from './typed-tree.js';
import { usageOf } from './usage.js';

export function withLinkNumbers(steps: readonly Step[]): readonly Step[] {
  if (!someLeaf(steps, (step) => step.kind === 'print' && step.value.usage.shape.kind === 'number')) return steps;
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
      before = ends.find((end) => !LINK_SIGN.test(end)) ?? ends[0] ?? start;
      return { ...step, branches };
    } else if (step.kind === 'print') {
      const { kind } = step.value.usage.shape;
      if (kind === 'number' && LINK_SIGN.test(before)) return inDigits(step);
      before += kind === 'url' ? '://' : '\0';
    }
    return step;
  };
  return steps.map(visit);
}

function digits([value]: readonly unknown[]): string | undefined {
  if (value === undefined) return undefined;
  return typeof value === 'number' ? plainDigits(value) : String(value);
}

function inDigits(step: PrintStep): PrintStep {
  const usage = usageOf(SCALARS.string);
  return { ...step, value: { kind: 'call', name: 'digits', args: [step.value], run: digits, usage } };
}
