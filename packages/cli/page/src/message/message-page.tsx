import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type {
  LocaleRender,
  MessageDetail,
  Overview,
  RenderAnswer,
  RenderRequest,
} from '../../../src/preview/protocol.js';
import { Empty } from '../controls/empty.js';
import { Problems, Refused } from '../problems/problems.js';
import { useAnswer } from '../state/use-answer.js';
import type { Navigation } from '../state/use-view.js';
import { Comparison } from './comparison.js';
import { DataEditor } from './data-editor.js';
import { Gallery } from './gallery.js';
import { type MessageView, messageViewOf, renderInputsOf } from './message-view.js';
import { Toolbar } from './toolbar.js';

function MessageBody({ messageView, revision }: { messageView: MessageView; revision: number }): JSX.Element {
  const { overview, message, view, locales, documents } = messageView;
  const question: RenderRequest = { ...renderInputsOf(view), locales, version: view.version };
  const { answer, refusal } = useAnswer<RenderAnswer>('render', revision, question);
  // Data that is being typed is seldom JSON. The last renders stay meanwhile.
  const renders = useRef<readonly LocaleRender[]>([]);
  const unreadable = answer?.problems ?? [];
  if (answer && unreadable.length === 0) renders.current = answer.locales;
  const { compare } = view;
  const projectErrors = overview.problems.filter(({ severity }) => severity === 'error');
  return (
    <div class="work">
      <div class="main-pane">
        <Refused reason={refusal} />
        <div class="report">
          <Problems problems={[...(view.editor ? [] : unreadable), ...projectErrors, ...message.problems]} />
        </div>
        {documents.length === 0 && (
          <Empty title="Nothing to show yet">This message has no template that can be read.</Empty>
        )}
        {compare === undefined ? (
          <Gallery {...messageView} renders={renders.current} isHeld={unreadable.length > 0} />
        ) : (
          locales.map((locale) => (
            <Comparison key={locale} {...messageView} locale={locale} from={compare} revision={revision} />
          ))
        )}
      </div>
      {view.editor && <DataEditor {...messageView} answer={answer} />}
    </div>
  );
}

export function MessagePage({
  overview,
  revision,
  ...navigation
}: Navigation & { overview: Overview; revision: number }): JSX.Element {
  const { answer, refusal } = useAnswer<MessageDetail>(
    `message?${new URLSearchParams({ token: navigation.view.message })}`,
    revision,
  );
  if (!answer)
    return (
      <div class="main-pane">
        <Refused reason={refusal} />
      </div>
    );
  const messageView = messageViewOf(overview, answer, navigation);
  return (
    <>
      <Toolbar {...messageView} />
      <MessageBody messageView={messageView} revision={revision} />
    </>
  );
}
