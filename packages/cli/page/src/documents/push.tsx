import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { RenderedField } from '../../../src/preview/protocol.js';
import { Bytes, Fields } from './fields.js';
import { Initial } from './inbox.js';
import type { Rendered } from './prose.js';

/** Nothing if the browser lacks the zone or cannot read the time, as it may where the server can. */
function clock(locale: string, now: string, options: Intl.DateTimeFormatOptions): string {
  try {
    const parts = new Intl.DateTimeFormat(locale, options).formatToParts(now ? new Date(now) : undefined);
    return parts
      .map(({ type, value }) => (type === 'dayPeriod' ? '' : value))
      .join('')
      .trim();
  } catch {
    return '';
  }
}

/** A notification on a lock screen, which has room for one line of its title and four of its body. */
export function Push({ fields, choice, view, sender, zone }: Rendered & { sender: string; zone: string }): JSX.Element {
  const words = fields.filter(({ encoding }) => encoding !== 'url' && encoding !== 'json');
  const named = (pattern: RegExp): RenderedField | undefined => words.find(({ name }) => pattern.test(name));
  const title = named(/^(title|heading|headline|subject)$/i);
  const subtitle = named(/^subtitle$/i);
  const body =
    named(/^(body|message|text|content|alert)$/i) ?? words.find((each) => each !== title && each !== subtitle);
  const shown = [title, subtitle, body].filter((field) => field !== undefined);

  const banner = useRef<HTMLDivElement>(null);
  const [isCut, setCut] = useState(false);
  useLayoutEffect(() => {
    const lines = [...(banner.current?.querySelectorAll('.line') ?? [])];
    // Tall glyphs overflow by a pixel or two, and a hidden line by far more.
    const observer = new ResizeObserver(() => setCut(lines.some((line) => line.scrollHeight > line.clientHeight + 8)));
    for (const line of lines) observer.observe(line);
    return () => observer.disconnect();
  }, [fields]);

  const limited = shown.filter(({ maxBytes }) => maxBytes !== undefined);
  return (
    <>
      <div class="handset locked" lang={choice.locale} dir={choice.dir}>
        <p class="date">
          {clock(choice.locale, view.now, { timeZone: zone, weekday: 'long', month: 'long', day: 'numeric' })}
        </p>
        <p class="time">{clock(choice.locale, view.now, { timeZone: zone, timeStyle: 'short' })}</p>
        <div class="banner" ref={banner}>
          <Initial of={sender} />
          <div>
            {!title?.text && <p class="line">{sender}</p>}
            {shown.map((field) => (
              <p key={field.name} class={field === body ? 'line body' : 'line'}>
                {field.text}
              </p>
            ))}
          </div>
        </div>
      </div>
      <div class="under">
        {(isCut || limited.length > 0) && (
          <p class="size">
            {limited.map((field) => (
              <span key={field.name}>
                <strong>{field.name}</strong> <Bytes {...field} />
              </span>
            ))}
            {isCut && <span class="badge warning">Cut off until opened</span>}
          </p>
        )}
        <Fields fields={fields.filter((field) => !shown.includes(field))} choice={choice} view={view} />
      </div>
    </>
  );
}
