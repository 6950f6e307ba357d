import { utf8Length } from '../diagnostics/limits.js';
import { finishSms, measureSms } from '../encoding/sms.js';
import type { Field } from '../model/document.js';
import type { Step } from './typed-tree.js';

/** The text that every render holds: no values, and the shortest branch of each section. */
export function fixedText(steps: readonly Step[]): string {
  return steps
    .map((step) => {
      if ('text' in step) return step.text;
      if ('branches' in step) return step.branches.map(fixedText).reduce((a, b) => (b.length < a.length ? b : a));
      return step.kind === 'anchor' ? fixedText(step.body) : '';
    })
    .join('');
}

/** How a text exceeds its field's `maxBytes` or `maxSegments`, if it does. */
export function excessOf(text: string, { maxBytes, maxSegments }: Field): string | undefined {
  if (maxBytes !== undefined && utf8Length(text) > maxBytes)
    return `${utf8Length(text)} bytes, over the ${maxBytes} allowed`;
  if (maxSegments === undefined) return undefined;
  const { segments, encoding, offenders } = measureSms(finishSms(text));
  const cause = offenders.length > 0 ? ` (forced by ${offenders.slice(0, 8).join(' ')})` : '';
  return segments > maxSegments
    ? `${segments} segments in ${encoding}${cause}, over the ${maxSegments} allowed`
    : undefined;
}
