import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Choice } from '../../../src/preview/protocol.js';
import type { View } from '../state/view.js';
import { textOfHtml } from './html-text.js';

const WIDTHS = { desktop: 640, phone: 375 };

/**
 * The sandbox hides the content's height, so it is guessed. The box then scrolls in place of the frame,
 * and keeps its position when the content changes. Where the guess is short, the frame scrolls too.
 */
function likelyHeight(html: string, width: number): number {
  const text = textOfHtml(html);
  const images = html.match(/<img\b/gi)?.length ?? 0;
  return Math.min(
    20_000,
    (width < WIDTHS.desktop ? 260 : 180) + (text.length * 380) / width + text.split('\n').length * 24 + images * 200,
  );
}

/** A link would replace the message; the sandbox refuses it a new window. A fragment gets its locale's direction. */
function framed(html: string, { dir }: Choice): string {
  return `${html}<base target="_blank">${/<html[\s>]/i.test(html) ? '' : `<html dir="${dir}">`}`;
}

interface Props {
  readonly html: string;
  readonly choice: Choice;
  readonly width: View['width'];
}

/** The one place where rendered HTML is shown as HTML. */
export function HtmlPreview({ html, choice, width }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width: WIDTHS[width], height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setRoom(entry.contentRect));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  const inner = width === 'desktop' ? Math.max(WIDTHS.desktop, room.width) : WIDTHS.phone;
  const scale = Math.min(1, room.width / inner) || 1;
  const height = Math.max(
    useMemo(() => likelyHeight(html, WIDTHS[width]), [html, width]),
    Math.floor(room.height / scale),
  );
  return (
    <div class={`frame ${width}`} ref={box}>
      <div style={{ width: `${inner * scale}px`, height: `${height * scale}px` }}>
        {/* A new frame for new content: to load it into the old one would add a step to the history. */}
        <iframe
          key={html}
          title={`HTML in ${choice.locale}, version ${choice.version}`}
          sandbox=""
          referrerpolicy="no-referrer"
          srcdoc={framed(html, choice)}
          style={{ width: `${inner}px`, height: `${height}px`, transform: `scale(${scale})` }}
        />
      </div>
    </div>
  );
}
