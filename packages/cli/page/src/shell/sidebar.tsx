import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { MessageSummary, Overview } from '../../../src/preview/protocol.js';
import { followArrows } from '../controls/arrows.js';
import { Icon } from '../controls/icon.js';
import { documentsOf } from '../message/message-view.js';
import { Badges } from '../problems/badges.js';
import type { Navigation } from '../state/use-view.js';
import { carried, linkTo } from '../state/view.js';
import { Appearance } from './appearance.js';
import { Search } from './search.js';

interface Props extends Navigation {
  readonly overview: Overview | undefined;
  readonly found: readonly MessageSummary[];
  readonly isGone: boolean;
}

export function Sidebar({ overview, found, isGone, view, go }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const kept = carried(view);
  const home = linkTo(kept);
  useEffect(() => {
    setOpen(false);
    document.querySelector('.entries [aria-current=page]')?.scrollIntoView({ block: 'nearest' });
  }, [view.message, overview === undefined]);

  // The list is long, and most changes of the view leave it as it is.
  const entries = useMemo(() => {
    const stop = found.find(({ token }) => token === view.message) ?? found[0];
    return (
      overview &&
      found.map((message) => (
        <li key={message.token}>
          <a
            class="entry"
            href={linkTo({ message: message.token, ...kept })}
            tabIndex={message === stop ? 0 : -1}
            aria-current={message.token === view.message && 'page'}
          >
            <Icon name={documentsOf(overview, message.documents)[0]?.kind ?? 'other'} />
            <span class="name" title={message.token}>
              {message.token}
            </span>
            <Badges {...message} />
          </a>
        </li>
      ))
    );
  }, [overview, found, home, view.message]);

  const problems = overview?.problems ?? [];
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  return (
    <nav class="sidebar" aria-label="Messages">
      <div class="brand">
        <span class="pole" />
        Barbershop
        <button type="button" class="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Messages
        </button>
      </div>
      <div class={isOpen ? 'menu open' : 'menu'}>
        <Search view={view} go={go} reveal={setOpen} />
        <div class="entries">
          <a class="entry" href={home} aria-current={!view.message && 'page'}>
            <Icon name="grid" />
            <span class="name">Overview</span>
            <Badges errors={errors} warnings={problems.length - errors} />
          </a>
          <h2>
            Messages <span aria-live="polite">{overview && found.length.toLocaleString('en')}</span>
          </h2>
          <ul onKeyDown={followArrows}>{entries}</ul>
          {view.search && found.length === 0 && <p>No message matches.</p>}
        </div>
        <div class="foot">
          <span class={isGone ? 'pulse' : 'pulse live'}>{isGone ? 'Offline' : 'Live'}</span>
          <Appearance />
        </div>
      </div>
    </nav>
  );
}
