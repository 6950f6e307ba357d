import type { Render } from './frame.js';

/** Passes a rendered text through a last step, such as its encoding's. */
export const finished =
  (render: Render, finish: (text: string) => string): Render =>
  (frame) => {
    const text = render(frame);
    // Any character may need replacing.
    frame.spend(text.length * 4);
    return finish(text);
  };
