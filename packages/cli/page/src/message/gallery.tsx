import type { JSX } from 'preact';
import type { LocaleRender } from '../../../src/preview/protocol.js';
import { Icon } from '../controls/icon.js';
import { languageName } from '../controls/labels.js';
import { Card, Content } from '../documents/card.js';
import type { MessageView } from './message-view.js';

/** A row for each document, and in it a card for each locale. */
export function Gallery({
  overview,
  documents,
  view,
  go,
  renders,
  isHeld,
}: MessageView & { renders: readonly LocaleRender[]; isHeld: boolean }): JSX.Element {
  const full = renders.find(({ requested }) => requested === view.full);
  return (
    <>
      {documents.map(({ name, kind }) => (
        <section key={name} class={`document ${kind}${full ? ' full' : ''}`}>
          <h2>
            <Icon name={kind} />
            {name}
          </h2>
          <div class="cards">
            {(full ? [full] : renders).map(({ requested, documents: rendered }) => {
              const render = rendered.find(({ document }) => document === name);
              return (
                render && (
                  <Card
                    key={requested}
                    title={languageName(requested)}
                    tag={requested}
                    render={isHeld && render.choice ? { ...render, isLastGood: true } : render}
                    action={
                      (kind === 'email' || full) && (
                        <button
                          type="button"
                          class="zoom"
                          aria-label="Full size"
                          aria-pressed={Boolean(full)}
                          title={full ? 'Back to all locales' : 'This locale alone, at full size'}
                          onClick={() => go({ full: full ? '' : requested })}
                        >
                          <Icon name={full ? 'shrink' : 'expand'} />
                        </button>
                      )
                    }
                  >
                    <Content
                      kind={kind}
                      render={render}
                      view={full ? view : { ...view, full: '' }}
                      overview={overview}
                    />
                  </Card>
                )
              );
            })}
          </div>
        </section>
      ))}
    </>
  );
}
