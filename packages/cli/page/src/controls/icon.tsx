import type { JSX } from 'preact';

const PATHS = {
  email: 'M2 3.5h12v9H2zM2.5 4.5 8 9l5.5-4.5',
  sms: 'M2.5 3h11v8H7l-3 2.5V11H2.5z',
  other: 'M3.5 2h6l3 3v9h-9zM6 8h4M6 11h4',
  expand: 'M9.5 2.5h4v4M13.5 2.5l-4 4M6.5 13.5h-4v-4M2.5 13.5l4-4',
  shrink: 'M13.5 6.5h-4v-4M9.5 6.5l4-4M2.5 9.5h4v4M6.5 9.5l-4 4',
  push: 'M4 11V7a4 4 0 0 1 8 0v4l1 1H3zM7 14h2',
  grid: 'M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5l3 3',
  check: 'm3 8.5 3.2 3.2L13 4.5',
  stale: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM8 5v3l2 1.5',
  missing: 'M4.5 8h7',
  error: 'm4 4 8 8M12 4l-8 8',
  warning: 'M8 2.2 14.3 13.3H1.7zM8 6.5v3M8 11.3v.1',
  fallback: 'M3 3v5a2 2 0 0 0 2 2h8M10 7l3 3-3 3',
  data: 'M6 2.5C3 2.5 5.5 8 2.5 8c3 0 .5 5.5 3.5 5.5M10 2.5c3 0 .5 5.5 3.5 5.5-3 0-.5 5.5-3.5 5.5',
  compare: 'M2 3h12v10H2zM8 3v10',
  desktop: 'M2 3h12v8H2zM6 13.5h4',
  phone: 'M4.5 2h7v12h-7zM7.5 12h1',
  system: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM8 2v12M8 5h5M8 8h6M8 11h5',
  light:
    'M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7',
  dark: 'M13.5 9.5a5.7 5.7 0 1 1-7-7 5 5 0 0 0 7 7z',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
