import type { CheckedField } from '../check/field.js';
import type { Usage } from '../check/usage.js';
import { LIMITS, utf8Length } from '../diagnostics/limits.js';
import { finishHeader } from '../encoding/header.js';
import { finishSms } from '../encoding/sms.js';
import { type Frame, outputTooLarge } from './frame.js';
import type { Render } from './print.js';
import { compileSteps } from './steps.js';

export function compileField({ steps, encoding }: CheckedField, data: Usage): Render {
  const render = compileSteps(steps, data.shape.kind === 'unknown');
  if (encoding === 'header') return finished(render, finishHeader);
  return encoding === 'sms' ? finished(render, finishSms) : render;
}

const finished =
  (render: Render, finish: (text: string) => string): Render =>
  (frame) => {
    const text = render(frame);
    // Any character may need replacing.
    frame.spend(text.length * 4);
    return finish(text);
  };

/** A render counts code units as it goes. Only when there are many do the bytes need counting. */
export function mayBeTooLarge(frame: Frame): boolean {
  return frame.written * 3 > LIMITS.outputBytes;
}

export function checkOutputSize(texts: readonly (string | undefined)[]): void {
  if (texts.reduce((sum, text) => sum + utf8Length(text ?? ''), 0) > LIMITS.outputBytes) throw outputTooLarge();
}
