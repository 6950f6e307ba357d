import type { JSX } from 'preact';
import type { RenderedField } from '../../../src/preview/protocol.js';
import { count } from '../controls/labels.js';
import { Fields } from './fields.js';
import { HtmlPreview } from './html-preview.js';
import { textOfHtml } from './html-text.js';
import { Inbox } from './inbox.js';
import { Prose, type Rendered } from './prose.js';

const GMAIL_KB = 102;

function Size({ html }: { html: RenderedField }): JSX.Element {
  const kilobytes = html.bytes / 1000;
  const isNear = kilobytes > GMAIL_KB * 0.9;
  const isClipped = kilobytes > GMAIL_KB;
  return (
    <p class="size" title={count(html.bytes, 'byte')}>
      <meter
        aria-label="Size against Gmail’s clipping"
        max={GMAIL_KB}
        high={GMAIL_KB * 0.9}
        optimum={0}
        value={kilobytes}
      />
      <span>
        <strong>{kilobytes.toFixed(1)} KB</strong> of Gmail’s {GMAIL_KB} KB
      </span>
      {isNear && (
        <span class={`badge ${isClipped ? 'error' : 'warning'}`}>
          {isClipped ? 'Gmail will clip it' : 'Close to clipping'}
        </span>
      )}
      {html.isOver && <span class="badge error">Over its limit of {count(html.maxBytes ?? 0, 'byte')}</span>}
    </p>
  );
}

export function Email({ fields, choice, view, sender }: Rendered & { sender: string }): JSX.Element {
  const html = fields.find(({ encoding }) => encoding === 'html');
  if (!html) return <Fields fields={fields} choice={choice} view={view} />;
  const from = fields.find(({ name }) => /^(from|sender)(_?name)?$/i.test(name));
  const subject =
    fields.find(({ name }) => /subject/i.test(name)) ??
    fields.find((field) => field.encoding === 'header' && field !== from);
  const plain = fields.filter((field) => field.encoding === 'plaintext' && field !== subject);
  const text = plain.find(({ name }) => /text|body|plain/i.test(name) && !/^pre/i.test(name));
  // A subject with a limit is listed again, for its size.
  const others = fields.filter(
    (field) => field !== html && field !== text && (field !== subject || field.maxBytes !== undefined),
  );
  return (
    <>
      <Inbox sender={from?.text || sender} subject={subject?.text ?? ''} html={html.text} choice={choice} />
      {view.show === 'preview' && <HtmlPreview html={html.withImages ?? html.text} choice={choice} view={view} />}
      {view.show === 'source' && <pre class="pane source">{html.text}</pre>}
      {view.show === 'text' && (
        <div class="pane">
          {!text && <p class="aside">Read off the HTML: this email has no text part.</p>}
          {text?.isDerived && <p class="aside">The text part, derived from the HTML.</p>}
          <Prose choice={choice}>{text?.text ?? textOfHtml(html.text)}</Prose>
        </div>
      )}
      <div>
        <Size html={html} />
        <Fields fields={others} choice={choice} view={view} />
      </div>
    </>
  );
}
