import type { JSX } from 'preact';
import type { Difference, DocumentRender, FieldComparison } from '../../../src/preview/protocol.js';
import { HtmlPreview } from '../documents/html-preview.js';
import { Prose } from '../documents/prose.js';
import type { View } from '../state/view.js';

const CONTEXT = 120;

/** A layout is long and the same in both versions, and would bury the changes. */
function folded(text: string, isFirst: boolean, isLast: boolean): string {
  if (text.length < CONTEXT * 3) return text;
  return [!isFirst && text.slice(0, CONTEXT), '⋯', !isLast && text.slice(-CONTEXT)].filter(Boolean).join(' ');
}

interface Props {
  readonly fields: readonly FieldComparison[];
  readonly render: DocumentRender;
  /** The changes that belong to this side. */
  readonly side: Exclude<Difference['kind'], 'same'>;
  readonly view: View;
}

export function Differences({
  fields,
  render: { choice, fields: rendered, sources },
  side,
  view,
}: Props): JSX.Element | null {
  if (!choice) return null;
  const Mark = side === 'added' ? 'ins' : 'del';
  const isTemplate = view.show === 'template';
  return (
    <dl class="fields">
      {fields.map(({ name, text, source }) => {
        const field = rendered.find((each) => each.name === name);
        const parts = isTemplate ? source : text;
        if (!parts || (isTemplate && parts.length === 0)) return null;
        const isWritten = sources.some((each) => each.name === name);
        const isHtml = field?.encoding === 'html';
        const marked = parts.map((part, index) => {
          if (part.kind === 'same')
            return isHtml ? folded(part.text, index === 0, index === parts.length - 1) : part.text;
          return part.kind === side && <Mark key={index}>{part.text}</Mark>;
        });
        const notes = [
          field?.sms && `${field.sms.segments} × ${field.sms.encoding}`,
          field?.isDerived ? 'derived' : !(isTemplate ? isWritten : field) && 'absent',
          parts.every(({ kind }) => kind === 'same') && 'unchanged',
        ];
        return (
          <div key={name}>
            <dt>
              {name}
              <span>{notes.filter(Boolean).join(' · ')}</span>
            </dt>
            <dd>
              {isHtml || isTemplate ? <pre class="source">{marked}</pre> : <Prose choice={choice}>{marked}</Prose>}
              {isHtml && !isTemplate && view.show !== 'source' && (
                <HtmlPreview html={field.withImages ?? field.text} choice={choice} view={{ ...view, full: '' }} />
              )}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
