import type { JSX } from 'preact';
import type { MessageSummary, Overview } from '../../../src/preview/protocol.js';
import { followArrows } from '../controls/arrows.js';
import { Icon } from '../controls/icon.js';
import { languageName } from '../controls/labels.js';
import { Badges } from '../problems/badges.js';
import { carried, linkTo, type View } from '../state/view.js';

const ICONS = { translated: 'check', stale: 'stale', missing: 'missing' } as const;

export function State({ state }: { state: keyof typeof ICONS }): JSX.Element {
  return (
    <span class={`state ${state}`}>
      <Icon name={ICONS[state]} />
      {state}
    </span>
  );
}

export function CoverageTable({
  overview,
  rows,
  view,
}: {
  overview: Overview;
  rows: readonly MessageSummary[];
  view: View;
}): JSX.Element {
  const { locales, messages, defaultLocale } = overview;
  const kept = carried(view);
  return (
    <table class="coverage" aria-label="Messages by locale" onKeyDown={followArrows}>
      <thead>
        <tr>
          <th scope="col">Message</th>
          {locales.map(({ tag }) => {
            const done = messages.filter(({ coverage }) => coverage[tag] === 'translated').length;
            return (
              <th key={tag} scope="col" title={languageName(tag)}>
                {tag}{' '}
                <span class="muted">
                  {done}/{messages.length}
                </span>
                <meter aria-label={`Translated into ${tag}`} max={messages.length} value={done} />
              </th>
            );
          })}
        </tr>
      </thead>
      <tbody>
        {rows.map((message, index) => (
          <tr key={message.token}>
            <th scope="row">
              <a href={linkTo({ message: message.token, ...kept })} tabIndex={index === 0 ? 0 : -1}>
                <span>
                  {message.token}
                  <small>
                    {[...message.documents, ...message.versions.slice(-1).map((each) => `v${each}`)].join(' · ')}
                  </small>
                </span>
                <Badges {...message} />
              </a>
            </th>
            {locales.map(({ tag }) => {
              const state = message.coverage[tag] ?? 'missing';
              const link = linkTo({ message: message.token, ...kept, locales: [...new Set([defaultLocale, tag])] });
              return (
                <td key={tag}>
                  <a href={link} tabIndex={-1} aria-label={`${message.token} in ${tag}: ${state}`}>
                    <State state={state} />
                  </a>
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
