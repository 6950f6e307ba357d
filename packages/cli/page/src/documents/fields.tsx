import type { JSX } from 'preact';
import type { RenderedField } from '../../../src/preview/protocol.js';
import { count } from '../controls/labels.js';
import { HtmlPreview } from './html-preview.js';
import { textOfHtml } from './html-text.js';
import { Prose, type Rendered } from './prose.js';
import { Sms } from './sms.js';

function Value({ field, choice, view }: Omit<Rendered, 'fields'> & { field: RenderedField }): JSX.Element {
  if (field.sms) return <Sms field={field} sms={field.sms} choice={choice} />;
  if (field.text === '') return <em class="muted">Empty</em>;
  if (field.encoding === 'html' && view.show === 'preview')
    return <HtmlPreview html={field.withImages ?? field.text} choice={choice} view={view} />;
  if (field.encoding === 'html' && view.show === 'text') return <Prose choice={choice}>{textOfHtml(field.text)}</Prose>;
  if (field.encoding === 'html' || field.encoding === 'url' || field.encoding === 'json')
    return <pre class="source">{field.text}</pre>;
  return <Prose choice={choice}>{field.text}</Prose>;
}

export function Bytes({ bytes, maxBytes }: RenderedField): JSX.Element | null {
  if (maxBytes === undefined) return null;
  return (
    <span class={bytes > maxBytes ? 'badge error' : ''}>
      {bytes.toLocaleString('en')} of {count(maxBytes, 'byte')}
    </span>
  );
}

export function Fields({ fields, ...rest }: Rendered): JSX.Element | null {
  if (fields.length === 0) return null;
  return (
    <dl class="fields">
      {fields.map((field) => (
        <div key={field.name} class={field.encoding}>
          <dt>
            {field.name}
            <Bytes {...field} />
          </dt>
          <dd>
            <Value field={field} {...rest} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
