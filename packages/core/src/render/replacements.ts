/** Notes in the frame each value that does not print as it was given. */
import type { Place, PrintStep, Value } from '../check/typed-tree.js';
import type { ReplacementReason } from '../diagnostics/replacement.js';
import { CSS_STAND_IN } from '../encoding/css.js';
import type { Frame, Render } from './frame.js';

/** Once for a tag, however often a loop meets it. */
export function noteReplacement(frame: Frame, reason: ReplacementReason, place: Place): void {
  frame.replaced ??= new Map();
  if (!frame.replaced.has(place)) frame.replaced.set(place, { reason, field: undefined });
}

export const cssValue =
  (text: (frame: Frame) => string | undefined, encode: (text: string) => string, place: Place): Render =>
  (frame) => {
    const value = text(frame);
    if (value === undefined) return '';
    const result = encode(value);
    if (result === CSS_STAND_IN && value !== result) noteReplacement(frame, 'css-value', place);
    frame.write(result.length);
    return result;
  };

function usesCasual(value: Value): boolean {
  if (value.kind === 'derived') return value.name === 'casual' && value.of.usage.shape.kind !== 'money';
  if (value.kind === 'either') return usesCasual(value.found) || usesCasual(value.declared);
  return 'args' in value && value.args.some(usesCasual);
}

export function watchingRounding(render: Render, { value, place }: PrintStep): Render {
  return usesCasual(value) ? notingRounding(render, place) : render;
}

const notingRounding =
  (render: Render, place: Place): Render =>
  (frame) => {
    frame.droppedMinutes = false;
    const text = render(frame);
    if (frame.droppedMinutes) noteReplacement(frame, 'rounded-time', place);
    return text;
  };
