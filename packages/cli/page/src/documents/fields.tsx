import type { JSX } from 'preact';
import type { RenderedField } from '../../../src/preview/protocol.js';
import { count } from '../controls/labels.js';
import { HtmlPreview } from './html-preview.js';
import { textOfHtml } from './html-text.js';
import { Prose, type Rendered } from './prose.js';
import { Sms } from './sms.js';

function Value({ field, choice, view }: Omit<Rendered, 'fields'> & { field: RenderedField }): JSX.Element {
  if (view.show === 'template') return <pre class="source">{field.source}</pre>;
  if (field.sms) return <Sms field={field} sms={field.sms} choice={choice} />;
  if (field.text === '') return <em class="muted">Empty</em>;
  if (field.encoding === 'html' && view.show === 'preview')
    return <HtmlPreview html={field.text} choice={choice} width={view.width} />;
  if (field.encoding === 'html' && view.show === 'text') return <Prose choice={choice}>{textOfHtml(field.text)}</Prose>;
  if (field.encoding === 'html' || field.encoding === 'url' || field.encoding === 'json')
    return <pre class="source">{field.text}</pre>;
  return <Prose choice={choice}>{field.text}</Prose>;
}

export function Fields({ fields, ...rest }: Rendered): JSX.Element | null {
  if (fields.length === 0) return null;
  return (
    <dl class="fields">
      {fields.map((field) => (
        <div key={field.name} class={field.encoding}>
          <dt>
            {field.name}
            {field.maxBytes !== undefined && (
              <span class={field.bytes > field.maxBytes ? 'badge error' : ''}>
                {field.bytes.toLocaleString('en')} of {count(field.maxBytes, 'byte')}
              </span>
            )}
          </dt>
          <dd>
            <Value field={field} {...rest} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
