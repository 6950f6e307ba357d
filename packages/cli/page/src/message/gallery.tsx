import type { JSX } from 'preact';
import type { LocaleRender } from '../../../src/preview/protocol.js';
import { Icon } from '../controls/icon.js';
import { languageName } from '../controls/labels.js';
import { Card, Content } from '../documents/card.js';
import type { MessageView } from './message-view.js';

/** A row for each document, and in it a card for each locale. */
export function Gallery({
  documents,
  view,
  renders,
  isHeld,
}: MessageView & { renders: readonly LocaleRender[]; isHeld: boolean }): JSX.Element {
  return (
    <>
      {documents.map(({ name, kind }) => (
        <section key={name} class={`document ${kind}`}>
          <h2>
            <Icon name={kind} />
            {name}
          </h2>
          <div class="cards">
            {renders.map(({ requested, documents: rendered }) => {
              const render = rendered.find(({ document }) => document === name);
              return (
                render && (
                  <Card
                    key={requested}
                    title={languageName(requested)}
                    tag={requested}
                    render={isHeld && render.choice ? { ...render, isLastGood: true } : render}
                  >
                    <Content kind={kind} render={render} view={view} />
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
