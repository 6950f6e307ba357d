/**
 * All that the page shows, and its form in the URL. It is kept in the fragment, which no server limits in length.
 * People keep links, so a key never changes its meaning, and what cannot be read takes its default.
 */
const TEXTS = ['message', 'document', 'sample', 'theme', 'zone', 'now', 'search', 'full'] as const;
const SHOWS = ['preview', 'text', 'source', 'template'] as const;
export const MOST_LOCALES = 200;

export type Show = (typeof SHOWS)[number];

/** An empty text stands for the default. */
export interface View extends Readonly<Record<(typeof TEXTS)[number], string>> {
  readonly locales: readonly string[];
  readonly version: number | undefined;
  /** The version that `version` is compared with. */
  readonly compare: number | undefined;
  readonly show: Show;
  readonly width: 'desktop' | 'phone';
  /** The mail client's, which is apart from the page's own appearance. */
  readonly scheme: 'light' | 'dark';
  readonly editor: boolean;
  /** The overview leaves out messages that are complete. */
  readonly attention: boolean;
  /** Edited JSON, which may be empty. */
  readonly data: string | undefined;
}

export function readView(fragment: string): View {
  const query = new URLSearchParams(fragment.replace(/^#/, ''));
  const text = (key: string): string => query.get(key) ?? '';
  const whole = (key: string): number | undefined => (/^\d{1,15}$/.test(text(key)) ? Number(text(key)) : undefined);
  return {
    // `fromEntries` forgets the keys.
    ...(Object.fromEntries(TEXTS.map((key) => [key, text(key)])) as Record<(typeof TEXTS)[number], string>),
    locales: [...new Set(text('locales').split(',').filter(Boolean))].slice(0, MOST_LOCALES),
    version: whole('version'),
    compare: whole('compare'),
    show: SHOWS.find((show) => show === text('show')) ?? 'preview',
    width: text('width') === 'phone' ? 'phone' : 'desktop',
    scheme: text('scheme') === 'dark' ? 'dark' : 'light',
    editor: text('editor') === 'true',
    attention: text('attention') === 'true',
    data: query.get('data') ?? undefined,
  };
}

const DEFAULTS = new Map(Object.entries(readView('')));

export function linkTo(view: Partial<View>): string {
  const changed = Object.entries(view).filter(
    ([key, value]) => value !== undefined && String(value) !== DEFAULTS.get(key)?.toString(),
  );
  const query = new URLSearchParams(changed.map(([key, value]) => [key, String(value)]));
  return `#${query.toString().replaceAll('%2C', ',')}`;
}

/** The switches that make sense for any message, and so stay as they are on the way to another. */
export function carried({ locales, theme, zone, now, width, scheme, editor, search, attention }: View): Partial<View> {
  return { locales, theme, zone, now, width, scheme, editor, search, attention };
}
