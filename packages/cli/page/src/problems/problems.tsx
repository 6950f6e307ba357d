import type { JSX } from 'preact';
import type { Problem } from '../../../src/preview/protocol.js';
import { count } from '../controls/labels.js';

const SHOWN_AT_ONCE = 3;

function placeOf({ file, line, column, locale, version, field }: Problem): string {
  const position = file
    ? [file, line, column].filter(Boolean).join(':')
    : line && `line ${line}, column ${column ?? 1}`;
  return [position, !file && locale, !file && version && `v${version}`, field].filter(Boolean).join(' · ');
}

export function ProblemList({ problems }: { problems: readonly Problem[] }): JSX.Element | null {
  if (problems.length === 0) return null;
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return (
    <ul class="problems">
      {[...distinct].map(([key, problem]) => (
        <li key={key} class={`problem ${problem.severity}`}>
          <p class="place">
            <span class={`badge ${problem.severity}`}>
              {problem.severity} · {problem.code}
            </span>
            {problem.path && <code class="path">{problem.path}</code>}
            <code>{placeOf(problem)}</code>
          </p>
          <p class="what">{problem.message}</p>
          {problem.excerpt && <pre>{problem.excerpt}</pre>}
          {problem.hint && <p class="muted">{problem.hint}</p>}
        </li>
      ))}
    </ul>
  );
}

/** The first errors in full. The rest is folded, so that the message stays in sight. */
export function Problems({ problems }: { problems: readonly Problem[] }): JSX.Element {
  const first = problems.filter(({ severity }) => severity === 'error').slice(0, SHOWN_AT_ONCE);
  const rest = problems.filter((problem) => !first.includes(problem));
  const noun = rest.some(({ severity }) => severity === 'error') ? 'more problem' : 'warning';
  return (
    <>
      {first.length > 0 && (
        <div role="alert">
          <ProblemList problems={first} />
        </div>
      )}
      {rest.length > 0 && (
        <details class="folded">
          <summary>
            {count(rest.length, noun)} <span class="muted">{rest[0]?.message}</span>
          </summary>
          <ProblemList problems={rest} />
        </details>
      )}
    </>
  );
}

export function Refused({ reason }: { reason: string | undefined }): JSX.Element | null {
  return reason ? (
    <p class="problem error" role="alert">
      {reason}
    </p>
  ) : null;
}
