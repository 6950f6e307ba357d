import type { ComponentChildren, JSX } from 'preact';
import type { Choice, RenderedField, SmsInfo } from '../../../src/preview/protocol.js';
import { count } from '../controls/labels.js';
import { Prose } from './prose.js';

const GRAPHEMES = new Intl.Segmenter();
const INVISIBLE = /^[\p{Z}\p{C}\p{Default_Ignorable_Code_Point}]+$/u;
const MOST_LISTED = 5;

/** Neighbours share a mark, so that joined scripts stay joined. One that has no shape gets a label. */
function marked(text: string, { offenders }: SmsInfo): ComponentChildren {
  const points = new Map(offenders.map(({ character, codePoints }) => [character, codePoints.join(' ')]));
  const runs: { kind: 'plain' | 'seen' | 'invisible'; text: string }[] = [];
  for (const { segment } of GRAPHEMES.segment(text)) {
    const offence = INVISIBLE.test(segment) ? 'invisible' : 'seen';
    const kind = points.has(segment) ? offence : 'plain';
    const last = runs.at(-1);
    if (last?.kind === kind && kind !== 'invisible') last.text += segment;
    else runs.push({ kind, text: segment });
  }
  return runs.map(({ kind, text: run }, index) =>
    kind === 'plain' ? (
      run
    ) : (
      <mark key={index} class={kind} title={points.get(run)} data-points={points.get(run)}>
        {run}
      </mark>
    ),
  );
}

function Offenders({ offenders }: Pick<SmsInfo, 'offenders'>): JSX.Element {
  const isInvisible = ({ character }: { character: string }): number => Number(INVISIBLE.test(character));
  const listed = offenders.toSorted((a, b) => isInvisible(b) - isInvisible(a)).slice(0, MOST_LISTED);
  return (
    <ul class="offenders" aria-label="Characters that force UCS-2">
      {listed.map((offender) => (
        <li key={offender.character}>
          <bdi>{isInvisible(offender) ? 'invisible' : offender.character}</bdi>{' '}
          <code>{offender.codePoints.join(' ')}</code>
        </li>
      ))}
      {offenders.length > MOST_LISTED && <li class="muted">{offenders.length - MOST_LISTED} more</li>}
    </ul>
  );
}

export function Sms({ field, sms, choice }: { field: RenderedField; sms: SmsInfo; choice: Choice }): JSX.Element {
  const { isInherent } = sms;
  return (
    <div class="texting">
      <div class="handset" dir={choice.dir}>
        <div class="bubble">
          <Prose choice={choice}>{isInherent ? field.text : marked(field.text, sms)}</Prose>
        </div>
      </div>
      <p class="row">
        <span class={`badge ${sms.encoding === 'GSM-7' ? 'good' : isInherent ? '' : 'warning'}`}>{sms.encoding}</span>
        <strong class="lead">{count(sms.segments, 'segment')}</strong>
        {field.maxSegments !== undefined && (
          <span class={field.isOver ? 'badge error' : 'muted'}>
            {field.isOver ? 'Over the limit of' : 'Limit'} {field.maxSegments}
          </span>
        )}
      </p>
      {isInherent ? (
        <p class="offenders muted">GSM-7 lacks this alphabet.</p>
      ) : (
        sms.offenders.length > 0 && <Offenders offenders={sms.offenders} />
      )}
    </div>
  );
}
