/** A conversion may write out what its last step makes of the usual values. That step then runs only for the others. */
import type { Fits } from '../check/typed-tree.js';
import type { Render } from './frame.js';

export const noteMisfit = (render: Render, fits: Fits | undefined): Render =>
  fits
    ? (frame) => {
        const text = render(frame);
        if (!fits(text)) frame.hasMisfit = true;
        return text;
      }
    : render;

/** A shortcut that fails does not count against the limits. */
export const shortcutOr =
  (shortcut: Render, plain: Render): Render =>
  (frame) => {
    const { steps, written, hasMisfit } = frame;
    frame.hasMisfit = false;
    const text = shortcut(frame);
    const holds = !frame.hasMisfit;
    frame.hasMisfit = hasMisfit;
    if (holds) return text;
    frame.steps = steps;
    frame.written = written;
    return plain(frame);
  };
