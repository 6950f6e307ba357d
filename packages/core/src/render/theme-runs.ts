/** A layout prints many tokens, and the same ones in message after message. Each run of them is put together once for a theme. */
import type { Step, Value } from '../check/typed-tree.js';
import type { Render, RenderConstants } from './frame.js';

/** The template's locale is the same in every render, and a formatted value's is not. */
function dependsOnTheme(value: Value): boolean {
  if (value.kind === 'given') return value.name === '@locale' || value.name === '@dir';
  if (value.kind === 'installed') return value.definition.isPure === true && value.args.every(dependsOnTheme);
  return value.kind === 'token' || (value.kind === 'literal' && typeof value.literal === 'string');
}

function isSteady(step: Step): boolean {
  if (step.kind === 'text') return !step.stop;
  if (step.kind === 'print')
    return !step.stop && !step.fits && typeof step.escape !== 'object' && dependsOnTheme(step.value);
  if (step.kind !== 'section' || step.value.kind !== 'token' || step.mode === 'let') return false;
  return step.branches.flat().every(isSteady);
}

/** Gathers neighbouring steps that depend on the theme alone. */
export function themeRunsOf(steps: readonly Step[]): (Step | Step[])[] {
  const grouped: (Step | Step[])[] = [];
  let run: Step[] = [];
  const endRun = (): void => {
    const tags = run.filter(({ kind }) => kind !== 'text');
    // One plain token is as quick to print as to remember.
    if (tags.length > 1 || tags.some((tag) => tag.kind === 'print' && tag.value.kind === 'installed'))
      grouped.push(run);
    else for (const step of run) grouped.push(step);
    run = [];
  };
  for (const step of steps) {
    if (isSteady(step)) run.push(step);
    else {
      endRun();
      grouped.push(step);
    }
  }
  endRun();
  return grouped;
}

/** Keeps the text for the last theme, with what it cost, so that the limits do not depend on what is kept. */
export function forLastTheme(render: Render): Render {
  let last: { theme: RenderConstants; text: string; steps: number; written: number } | undefined;
  return (frame) => {
    if (last?.theme === frame.constants) {
      frame.spend(last.steps);
      frame.write(last.written);
      return last.text;
    }
    const { steps, written } = frame;
    const text = render(frame);
    // A replaced value is told of in every render.
    if (!frame.replaced)
      last = { theme: frame.constants, text, steps: frame.steps - steps, written: frame.written - written };
    return text;
  };
}
