import type { JSX } from 'preact';
import { Icon } from '../controls/icon.js';
import { Segments } from '../controls/segments.js';
import { Badges } from '../problems/badges.js';
import type { Show } from '../state/view.js';
import { LocalePicker } from './locale-picker.js';
import { documentsOf, type MessageView } from './message-view.js';
import { Switches } from './switches.js';

const SHOWS: readonly { value: Show; label: string }[] = [
  { value: 'preview', label: 'Preview' },
  { value: 'text', label: 'Text' },
  { value: 'source', label: 'Source' },
  { value: 'template', label: 'Template' },
];
const WIDTHS = [
  { value: 'desktop', label: 'Desktop width', icon: 'desktop' },
  { value: 'phone', label: 'Phone width', icon: 'phone' },
] as const;

export function Toolbar(messageView: MessageView): JSX.Element {
  const { overview, message, documents, view, go } = messageView;
  const all = documentsOf(overview, message.documents).map(({ name }) => ({ value: name, label: name }));
  const hasHtml = documents.some(({ fields }) => fields.some(({ encoding }) => encoding === 'html'));
  const isComparing = view.compare !== undefined;
  const hasText = !isComparing && (hasHtml || documents.some(({ kind }) => kind === 'push'));
  const shows = SHOWS.filter(({ value }) => (value === 'text' ? hasText : value !== 'source' || hasHtml));
  const earlier = message.versions.findLast((each) => each < (view.version ?? message.versions.at(-1) ?? 0));
  return (
    <header class="head">
      <div class="row">
        <h1>{message.token}</h1>
        <span class="row lead">
          <Badges {...message} />
        </span>
        {all.length > 1 && (
          <Segments
            label="Document"
            options={[{ value: '', label: 'All' }, ...all]}
            value={documents.length === 1 ? view.document : ''}
            onChange={(document) => go({ document })}
          />
        )}
        {(message.versions.length > 1 || isComparing) && (
          <button
            type="button"
            class="button"
            aria-pressed={isComparing}
            onClick={() => go({ compare: isComparing ? undefined : (earlier ?? message.versions.at(-1)) })}
          >
            <Icon name="compare" />
            Compare versions
          </button>
        )}
        <button type="button" class="button" aria-pressed={view.editor} onClick={() => go({ editor: !view.editor })}>
          <Icon name="data" />
          Edit data{view.data !== undefined && <span class="badge warning">edited</span>}
        </button>
      </div>
      <div class="row switches">
        <Switches {...messageView} />
      </div>
      <div class="row">
        <LocalePicker {...messageView} go={(change, how) => go({ ...change, full: '' }, how)} />
        <Segments
          label="Show"
          options={shows}
          value={shows.some(({ value }) => value === view.show) ? view.show : 'preview'}
          onChange={(show) => go({ show })}
        />
        {hasHtml && <Segments label="Width" options={WIDTHS} value={view.width} onChange={(width) => go({ width })} />}
        {hasHtml && (
          <button
            type="button"
            class="button"
            aria-pressed={view.scheme === 'dark'}
            onClick={() => go({ scheme: view.scheme === 'dark' ? 'light' : 'dark' })}
          >
            <Icon name="dark" />
            Dark mode
          </button>
        )}
      </div>
    </header>
  );
}
