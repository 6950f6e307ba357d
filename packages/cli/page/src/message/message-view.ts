import type { DocumentInfo, MessageDetail, Overview, RenderInputs } from '../../../src/preview/protocol.js';
import type { Navigation } from '../state/use-view.js';
import type { View } from '../state/view.js';

/** A message as it is looked at, with the defaults of the view filled in. */
export interface MessageView extends Navigation {
  readonly overview: Overview;
  readonly message: MessageDetail;
  readonly locales: readonly string[];
  /** Those on show, of {@link documentsOf}. */
  readonly documents: readonly DocumentInfo[];
}

const KINDS = ['email', 'sms', 'push', 'other'];

export function documentsOf(overview: Overview, names: readonly string[]): DocumentInfo[] {
  return overview.documents
    .filter(({ name }) => names.includes(name))
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

/** Three of the message's own, with one that is right-to-left if it has any. */
function firstLocales({ locales, defaultLocale }: Overview, { coverage }: MessageDetail): string[] {
  const own = locales.filter(({ tag }) => coverage[tag]);
  const mirrored = own.slice(1).find(({ dir }) => dir === 'rtl');
  const picked = mirrored ? [...own.filter((each) => each !== mirrored).slice(0, 2), mirrored] : own.slice(0, 3);
  return picked.length > 0 ? picked.map(({ tag }) => tag) : [defaultLocale];
}

export function messageViewOf(overview: Overview, message: MessageDetail, { view, go }: Navigation): MessageView {
  const all = documentsOf(overview, message.documents);
  const named = all.filter(({ name }) => name === view.document);
  const locales = view.locales.length > 0 ? view.locales : firstLocales(overview, message);
  return { overview, message, view, go, locales, documents: named.length > 0 ? named : all };
}

export function renderInputsOf({ message, sample, data, theme, zone, now }: View): RenderInputs {
  // An emptied editor is bad JSON, but to the server an empty text means the sample.
  return { token: message, sample, data: data === '' ? ' ' : data, theme, timeZone: zone, now };
}
