import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Choice } from '../../../src/preview/protocol.js';
import type { View } from '../state/view.js';
import { applyScheme, contentHeight, framed } from './frame-document.js';

const WIDTHS = { desktop: 640, phone: 375 };

interface Props {
  readonly html: string;
  readonly choice: Choice;
  readonly view: Pick<View, 'width' | 'scheme' | 'full'>;
}

/** The one place where rendered HTML is shown as HTML. */
export function HtmlPreview({ html, choice, view: { width, scheme, full } }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(WIDTHS[width]);
  // It outlasts a frame, so that the page keeps its place through an edit.
  const [height, setHeight] = useState(240);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setRoom(entry.contentRect.width));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  const inner = width === 'desktop' ? Math.max(WIDTHS.desktop, room) : WIDTHS.phone;
  const scale = full ? 1 : Math.min(1, room / inner) || 1;
  const source = framed(html, choice);

  useLayoutEffect(() => {
    const frame = box.current?.querySelector('iframe');
    if (!frame) return;
    let timer: number | undefined;
    // `load` waits for the slowest image, so until then the frame is looked at again and again.
    const fit = (): void => {
      clearTimeout(timer);
      const content = frame.contentDocument;
      const isParsed = content?.URL === 'about:srcdoc' && content.readyState !== 'loading';
      if (isParsed) {
        applyScheme(content, scheme);
        setHeight(contentHeight(frame, content));
      }
      if (content && !(isParsed && content.readyState === 'complete')) timer = setTimeout(fit, isParsed ? 250 : 30);
    };
    fit();
    frame.addEventListener('load', fit);
    return () => {
      clearTimeout(timer);
      frame.removeEventListener('load', fit);
    };
  }, [source, scheme, inner]);

  return (
    <div class={`frame ${width} ${scheme}`} ref={box}>
      <div style={{ width: `${inner * scale}px`, height: `${height * scale}px` }}>
        {/* A new frame for new content: to load it into the old one would add a step to the history. */}
        {/* With `allow-same-origin`, `allow-scripts` would undo the sandbox. Never add it. */}
        <iframe
          key={scheme + source}
          title={`HTML in ${choice.locale}, version ${choice.version}`}
          sandbox="allow-same-origin"
          referrerpolicy="no-referrer"
          srcdoc={source}
          style={{ width: `${inner}px`, height: `${height}px`, transform: `scale(${scale})` }}
        />
      </div>
    </div>
  );
}
