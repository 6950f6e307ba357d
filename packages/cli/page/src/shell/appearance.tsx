import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Segments } from '../controls/segments.js';

const KEY = 'barbershop-appearance';
const OPTIONS = [
  { value: 'system', label: 'System appearance', icon: 'system' },
  { value: 'light', label: 'Light', icon: 'light' },
  { value: 'dark', label: 'Dark', icon: 'dark' },
] as const;

/** Storage throws where the user has turned it off. The choice then lasts as long as the page. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** The reader's own taste, so it is kept in the browser and stays out of a shared link. */
export function Appearance(): JSX.Element {
  const [chosen, choose] = useState(() => {
    const stored = withStorage((storage) => storage.getItem(KEY));
    return OPTIONS.find(({ value }) => value === stored)?.value ?? 'system';
  });
  useLayoutEffect(() => {
    document.documentElement.dataset.appearance = chosen;
    withStorage((storage) => storage.setItem(KEY, chosen));
  }, [chosen]);
  return <Segments label="Appearance" options={OPTIONS} value={chosen} onChange={choose} />;
}
