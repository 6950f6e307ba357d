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
import type { Steering } from '../state/use-view.js';
import { Comparison } from './comparison.js';
import { DataEditor } from './data-editor.js';
import { Gallery } from './gallery.js';
import { occasionOf, type Scene, sceneOf } from './scene.js';
import { Toolbar } from './toolbar.js';

function Work({ scene, revision }: { scene: Scene; revision: number }): JSX.Element {
  const { overview, message, view, locales, documents } = scene;
  const question: RenderRequest = { ...occasionOf(view), locales, version: view.version };
  const { answer, refusal } = useAnswer<RenderAnswer>('render', revision, question);
  // Data that is being typed is seldom JSON. The last renders stay meanwhile.
  const renders = useRef<readonly LocaleRender[]>([]);
  const unreadable = answer?.problems ?? [];
  if (answer && unreadable.length === 0) renders.current = answer.locales;
  const { compare } = view;
  const projectErrors = overview.problems.filter(({ severity }) => severity === 'error');
  return (
    <div class="work">
      <div class="stage">
        <Refused reason={refusal} />
        <div class="report">
          <Problems problems={[...(view.editor ? [] : unreadable), ...projectErrors, ...message.problems]} />
        </div>
        {documents.length === 0 && (
          <Empty title="Nothing to show yet">This message has no template that can be read.</Empty>
        )}
        {compare === undefined ? (
          <Gallery {...scene} renders={renders.current} isHeld={unreadable.length > 0} />
        ) : (
          locales.map((locale) => (
            <Comparison key={locale} {...scene} locale={locale} from={compare} revision={revision} />
          ))
        )}
      </div>
      {view.editor && <DataEditor {...scene} answer={answer} />}
    </div>
  );
}

export function MessagePage({
  overview,
  revision,
  ...steering
}: Steering & { overview: Overview; revision: number }): JSX.Element {
  const { answer, refusal } = useAnswer<MessageDetail>(
    `message?${new URLSearchParams({ token: steering.view.message })}`,
    revision,
  );
  if (!answer)
    return (
      <div class="stage">
        <Refused reason={refusal} />
      </div>
    );
  const scene = sceneOf(overview, answer, steering);
  return (
    <>
      <Toolbar {...scene} />
      <Work scene={scene} revision={revision} />
    </>
  );
}
