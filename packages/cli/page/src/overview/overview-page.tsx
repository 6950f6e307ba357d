import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { MessageSummary, Overview } from '../../../src/preview/protocol.js';
import { Empty } from '../controls/empty.js';
import { count } from '../controls/labels.js';
import { Problems } from '../problems/problems.js';
import type { Navigation } from '../state/use-view.js';
import { CoverageTable, State } from './coverage-table.js';

/** More cells than this at once make typing in the search lag. */
const CELLS_A_PAGE = 1200;
const ROWS_A_PAGE = 100;

export function OverviewPage({
  overview,
  found,
  view,
  go,
}: Navigation & { overview: Overview; found: readonly MessageSummary[] }): JSX.Element {
  const { messages, locales, project, problems, isConfigBroken } = overview;
  const [pages, setPages] = useState(1);
  const needsWork = ({ errors, warnings, coverage }: MessageSummary): boolean =>
    errors + warnings > 0 || locales.some(({ tag }) => coverage[tag] !== 'translated');
  const rows = view.attention ? found.filter(needsWork) : found;
  const most = pages * Math.min(ROWS_A_PAGE, Math.ceil(CELLS_A_PAGE / (locales.length + 1)));
  const states = messages.flatMap(({ coverage }) => locales.map(({ tag }) => coverage[tag] ?? 'missing'));
  return (
    <>
      <header class="head">
        <div class="row">
          <h1>Overview</h1>
          <p class="muted lead">
            {project} · {count(messages.length, 'message')} in {count(locales.length, 'locale')}
          </p>
          <button
            type="button"
            class="button"
            aria-pressed={view.attention}
            onClick={() => go({ attention: !view.attention })}
          >
            Needs attention
          </button>
        </div>
      </header>
      <div class="main-pane">
        <Problems problems={problems} />
        {messages.length === 0 && !isConfigBroken && (
          <Empty title="No messages yet">
            Install a message’s data in the config, then save a file such as{' '}
            <code>templates/welcome/v1/{overview.defaultLocale}.yaml</code>. It appears here at once.
          </Empty>
        )}
        {messages.length > 0 && (
          <ul class="totals">
            {(
              [
                ['translated', 'Up to date in that locale'],
                ['stale', 'Behind the default locale'],
                ['missing', 'Readers get another locale'],
              ] as const
            ).map(([state, meaning]) => (
              <li key={state}>
                <strong>{states.filter((each) => each === state).length.toLocaleString('en')}</strong>
                <State state={state} />
                <p class="muted">{meaning}</p>
              </li>
            ))}
          </ul>
        )}
        {rows.length > 0 && (
          <div class="sheet">
            <CoverageTable overview={overview} rows={rows.slice(0, most)} view={view} />
          </div>
        )}
        {rows.length === 0 && messages.length > 0 && (
          <Empty title="Nothing to list">No message fits the search and the filter.</Empty>
        )}
        {rows.length > most && (
          <p class="row">
            <button type="button" class="button" onClick={() => setPages(pages + 1)}>
              Show more
            </button>
            <span class="muted">
              {most} of {count(rows.length, 'message')}
            </span>
          </p>
        )}
      </div>
    </>
  );
}
