import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import { linkTo, readView, type View } from './view.js';

/** Changes in a row that are `typed` into one control make one step of the history. */
export type Go = (change: Partial<View>, how?: 'typed') => void;

export interface Navigation {
  readonly view: View;
  readonly go: Go;
}

export function useView(): Navigation {
  const [view, setView] = useState(() => readView(location.hash));
  const latest = useRef(view);
  const typing = useRef('');

  useEffect(() => {
    const follow = (): void => {
      typing.current = '';
      latest.current = readView(location.hash);
      setView(latest.current);
    };
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  const go = useCallback<Go>((change, how) => {
    const next = { ...latest.current, ...change };
    const link = linkTo(next);
    if (link === linkTo(latest.current)) return;
    const control = how ? Object.keys(change).join() : '';
    const method = control && control === typing.current ? 'replaceState' : 'pushState';
    typing.current = control;
    latest.current = next;
    setView(next);
    // Browsers ration writes to the history: some throw, and some ignore them.
    const write = (): void => {
      if (latest.current !== next) return;
      try {
        history[method](null, '', link);
      } catch {}
      if ((location.hash || '#') !== link) setTimeout(write, 1000);
    };
    write();
  }, []);

  return { view, go };
}
