import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Overview } from '../../../src/preview/protocol.js';
import { Empty } from '../controls/empty.js';
import { MessagePage } from '../message/message-page.js';
import { OverviewPage } from '../overview/overview-page.js';
import { Problems, Refused } from '../problems/problems.js';
import { useAnswer } from '../state/use-answer.js';
import { useServer } from '../state/use-server.js';
import { useView } from '../state/use-view.js';
import { matching } from './search.js';
import { Sidebar } from './sidebar.js';

export function App(): JSX.Element {
  const navigation = useView();
  const { message, search } = navigation.view;
  const { revision, isGone } = useServer();
  const { answer: overview, refusal } = useAnswer<Overview>('overview', revision);
  const found = useMemo(() => matching(overview?.messages ?? [], search), [overview, search]);
  useEffect(() => {
    document.title = `${message || 'Overview'} · Barbershop`;
  }, [message]);

  const page = (): JSX.Element | null => {
    if (!overview || revision === undefined) return null;
    if (!message) return <OverviewPage overview={overview} found={found} {...navigation} />;
    if (overview.messages.some(({ token }) => token === message)) {
      return <MessagePage key={message} overview={overview} revision={revision} {...navigation} />;
    }
    return (
      <div class="main-pane">
        <Problems problems={overview.problems} />
        <Empty title="No such message">
          This project has no <code>{message}</code>. Pick one from the list.
        </Empty>
      </div>
    );
  };
  return (
    <div class="shell">
      <button type="button" class="button skip" onClick={() => document.querySelector('main')?.focus()}>
        Skip to the content
      </button>
      <Sidebar overview={overview} found={found} isGone={isGone} {...navigation} />
      <main class="main" tabIndex={-1}>
        <div role="status">
          {isGone && (
            <p class="notice">
              The server is gone. Run <code>barber preview</code> again, and this page carries on.
            </p>
          )}
          {!isGone && !overview && !refusal && <p class="main-pane">Checking the templates…</p>}
          {!isGone && overview?.isConfigBroken && (
            <p class="notice">The config is broken. Any message here comes from the last one that worked.</p>
          )}
        </div>
        <Refused reason={refusal} />
        {page()}
      </main>
    </div>
  );
}
