import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Choice } from '../../../src/preview/protocol.js';
import { snippetOfHtml } from './html-text.js';
import { Prose } from './prose.js';

interface Props {
  readonly sender: string;
  readonly subject: string;
  readonly html: string;
  readonly choice: Choice;
}

/** An email as a list of mail shows it, before it is opened. */
export function Inbox({ sender, subject, html, choice }: Props): JSX.Element {
  const snippet = useMemo(() => snippetOfHtml(html), [html]);
  return (
    <div class="inbox" lang={choice.locale} dir={choice.dir}>
      <Initial of={sender} />
      <div>
        <p class="sender">
          <bdi>{sender}</bdi>
        </p>
        <Prose choice={choice}>{subject}</Prose>
        <p class="snippet">{snippet}</p>
      </div>
    </div>
  );
}

/** Stands for a sender's picture or an app's icon. */
export function Initial({ of }: { of: string }): JSX.Element {
  return (
    <span class="initial" aria-hidden="true">
      {/[\p{L}\p{N}]/u.exec(of)?.[0].toUpperCase()}
    </span>
  );
}
