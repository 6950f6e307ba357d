import type { ComponentChildren, JSX } from 'preact';
import type { Choice, DocumentInfo, DocumentRender, Overview } from '../../../src/preview/protocol.js';
import { Icon } from '../controls/icon.js';
import { isPseudo } from '../controls/labels.js';
import { ProblemList } from '../problems/problems.js';
import type { View } from '../state/view.js';
import { Email } from './email.js';
import { Fields } from './fields.js';
import { Push } from './push.js';
import { Sms } from './sms.js';
import { Sources } from './sources.js';

interface Props {
  readonly title: string;
  readonly tag: string;
  readonly render: DocumentRender;
  readonly action?: ComponentChildren;
  /** Shown if anything was rendered. */
  readonly children: ComponentChildren;
}

function Why({ choice, tag }: { choice: Choice | undefined; tag: string }): JSX.Element {
  if (!choice)
    return (
      <p class="why failed">
        <Icon name="error" />
        Nothing was rendered.
      </p>
    );
  const isPlain = choice.reasons.length === 0 && choice.locale === tag && !isPseudo(tag);
  const isFallback = choice.reasons.some((reason) => reason !== 'pinned-version');
  return (
    <p class={isFallback ? 'why fallback' : 'why'}>
      <Icon name={isFallback ? 'fallback' : 'check'} />
      <span>
        <strong title={choice.file}>
          {choice.locale} v{choice.version}
        </strong>{' '}
        · {isPlain ? 'The locale asked for, in its newest version.' : choice.explanation}
      </span>
    </p>
  );
}

/** One document in one locale and version, under the line that says why it is that one. */
export function Card({ title, tag, render, action, children }: Props): JSX.Element {
  const { choice, problems, broken, isLastGood } = render;
  return (
    <article class={isLastGood ? 'card outdated' : 'card'} aria-label={`${render.document} ${tag}`}>
      <header>
        <div class="row">
          <h3>{title}</h3>
          <code class="muted lead">{tag}</code>
          {isLastGood && <span class="badge error">Last good render</span>}
          {action}
        </div>
        <Why choice={choice} tag={tag} />
      </header>
      <div class="content">
        {choice ? children : <ProblemList problems={problems.length > 0 ? problems : broken} />}
      </div>
    </article>
  );
}

export function Content({
  kind,
  render,
  view,
  overview,
}: {
  kind: DocumentInfo['kind'];
  render: DocumentRender;
  view: View;
  overview: Overview;
}): JSX.Element | null {
  const { choice, fields, sender = overview.project } = render;
  if (!choice) return null;
  if (view.show === 'template') return <Sources {...render} />;
  if (kind === 'email') return <Email fields={fields} choice={choice} view={view} sender={sender} />;
  if (kind === 'push' && view.show !== 'text')
    return (
      <Push fields={fields} choice={choice} view={view} sender={sender} zone={view.zone || overview.defaultTimeZone} />
    );
  const [only, second] = fields;
  if (only?.sms && !second) return <Sms field={only} sms={only.sms} choice={choice} />;
  return <Fields fields={fields} choice={choice} view={view} />;
}
