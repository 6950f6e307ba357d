import type { JSX } from 'preact';
import type { CompareAnswer, CompareRequest } from '../../../src/preview/protocol.js';
import { Icon } from '../controls/icon.js';
import { languageName } from '../controls/labels.js';
import { Card } from '../documents/card.js';
import { Refused } from '../problems/problems.js';
import { useAnswer } from '../state/use-answer.js';
import { Differences } from './differences.js';
import { type MessageView, renderInputsOf } from './message-view.js';

/** Two versions of a message in one locale. */
export function Comparison({
  message,
  documents,
  view,
  locale,
  from,
  revision,
}: MessageView & { locale: string; from: number; revision: number }): JSX.Element {
  const to = view.version ?? message.versions.at(-1) ?? from;
  const question: CompareRequest = { ...renderInputsOf(view), locale, from, to };
  const { answer, refusal } = useAnswer<CompareAnswer>('compare', revision, question);
  return (
    <>
      <Refused reason={refusal} />
      {documents.map(({ name, kind }) => {
        const pair = answer?.documents.find(({ document }) => document === name);
        return (
          pair && (
            <section key={name} class="document compared">
              <h2>
                <Icon name={kind} />
                {name} · {languageName(locale)}
              </h2>
              <div class="cards">
                <Card title="From" tag={`v${from}`} render={pair.from}>
                  <Differences fields={pair.fields} render={pair.from} side="removed" view={view} />
                </Card>
                <Card title="To" tag={`v${to}`} render={pair.to}>
                  <Differences fields={pair.fields} render={pair.to} side="added" view={view} />
                </Card>
              </div>
            </section>
          )
        );
      })}
    </>
  );
}
