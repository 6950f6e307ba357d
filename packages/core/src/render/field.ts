import type { CheckedField } from '../check/field.js';
import type { Usage } from '../check/usage.js';
import { LIMITS, utf8Length } from '../diagnostics/limits.js';
import { definitionOf } from '../encoding/table.js';
import { finished } from './finished.js';
import { type Frame, outputTooLarge, type Render } from './frame.js';
import { markFullStops } from './full-stops.js';
import { guardRefreshes } from './refresh.js';
import { compileSteps } from './steps.js';

export function compileField({ steps, encoding }: CheckedField, data: Usage): Render {
  const render = compileSteps(markFullStops(steps), data.shape.kind === 'unknown');
  if (encoding === 'html') return guardRefreshes(render, steps);
  const { finish } = definitionOf(encoding);
  return finish ? finished(render, finish) : render;
}

/** Is `document[name] = text`. V8 adds a property faster when the code spells its name, so the usual ones are spelt. */
export function setField(document: Record<string, string | undefined>, name: string, text: string | undefined): void {
  if (name === 'body') document.body = text;
  else if (name === 'html') document.html = text;
  else if (name === 'subject') document.subject = text;
  else if (name === 'text') document.text = text;
  else if (name === 'title') document.title = text;
  else document[name] = text;
}

const blanks = /* @__PURE__ */ new WeakMap<object, object>();

/** Keeps a blank document for as long as its definition lives, for the same reason as {@link Frame.keptAlive}. */
export function keepLayoutAlive(fields: object): void {
  if (blanks.has(fields)) return;
  const blank = {};
  for (const name of Object.keys(fields)) setField(blank, name, '');
  blanks.set(fields, blank);
}

/** A render counts code units as it goes. Only when there are many do the bytes need counting. */
export function mayBeTooLarge(frame: Frame): boolean {
  return frame.written * 3 > LIMITS.outputBytes;
}

export function checkOutputSize(texts: readonly (string | undefined)[]): void {
  if (texts.reduce((sum, text) => sum + utf8Length(text ?? ''), 0) > LIMITS.outputBytes) throw outputTooLarge();
}
