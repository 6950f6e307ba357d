import type { JSX } from 'preact';
import type { DocumentRender } from '../../../src/preview/protocol.js';

/** What the template writes. */
export function Sources({ sources, fields }: Pick<DocumentRender, 'sources' | 'fields'>): JSX.Element {
  return (
    <dl class="fields">
      {sources.map(({ name, text }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            <pre class="source">{text}</pre>
          </dd>
        </div>
      ))}
      {fields
        .filter(({ isDerived }) => isDerived)
        .map(({ name }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd class="muted">Not written, so it is derived.</dd>
          </div>
        ))}
    </dl>
  );
}
