import type { ComponentChildren, JSX } from 'preact';
import type { Choice, RenderedField } from '../../../src/preview/protocol.js';
import type { View } from '../state/view.js';

/** What each kind of document is drawn from. */
export interface Rendered {
  readonly fields: readonly RenderedField[];
  readonly choice: Choice;
  readonly view: View;
}

/** A message's own words, in its language and direction. */
export function Prose({ choice, children }: { choice: Choice; children: ComponentChildren }): JSX.Element {
  return (
    <div class="prose" lang={choice.locale} dir={choice.dir}>
      {children}
    </div>
  );
}
