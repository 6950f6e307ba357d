/**
 * What the preview's server and its page say to each other. Types only, so both can read it.
 *
 * | Route | Body | Answer |
 * |---|---|---|
 * | `GET /` | | `page/static/index.html`, with the import map in place of `<!-- import map -->` |
 * | `GET /static/<file>`, `/app/<file>.js` | | The files of `page/static` and `page/dist` |
 * | `GET /api/overview` | | {@link Overview} |
 * | `GET /api/message?token=<token>` | | {@link MessageDetail} |
 * | `POST /api/render` | {@link RenderRequest} | {@link RenderAnswer} |
 * | `POST /api/compare` | {@link CompareRequest} | {@link CompareAnswer} |
 * | `GET /api/events` | | Server-sent events with no name, each a {@link Change}: one on connecting, one for each reload |
 *
 * A POST is `application/json`, of at most 1 MiB. Any status but 200 comes with a {@link ErrorBody}.
 * The import map names `preact`, `preact/hooks` and `preact/jsx-runtime`.
 *
 * The locale and version are chosen by the built-in resolvers, and never by the user's, which may run experiments:
 * a shared view must look the same to all. The user's fallback listener is never called.
 */
import type { BarberFieldEncoding, Diagnostic, FallbackReason } from '@barbershop/core';

export interface ErrorBody {
  readonly error: string;
}

export interface Change {
  /** Differs after each reload, and between runs of the server. */
  readonly revision: number;
}

/** A diagnostic, with its file as seen from the working directory. */
export type Problem = Diagnostic;

export interface Overview extends Change {
  /** The name of the config's folder. */
  readonly project: string;
  readonly defaultLocale: string;
  readonly defaultTimeZone: string;
  /** Those that any template has, the default first. */
  readonly locales: readonly LocaleInfo[];
  readonly pseudoLocales: readonly LocaleInfo[];
  /** The default first. */
  readonly themes: readonly string[];
  readonly documents: readonly DocumentInfo[];
  /** By token. */
  readonly messages: readonly MessageSummary[];
  /** Those of no message: the config, a theme, a stray file. Errors first. */
  readonly problems: readonly Problem[];
  /** The config is broken, so all that is shown comes from the last one that worked, if any did. */
  readonly isConfigBroken: boolean;
}

export interface LocaleInfo {
  readonly tag: string;
  readonly dir: 'ltr' | 'rtl';
}

export interface DocumentInfo {
  readonly name: string;
  /**
   * `email` has an HTML field and a header or `subject`; `sms` has nothing but SMS fields;
   * `push` has no HTML, and either a `title` and a `body` or "push" in its name.
   */
  readonly kind: 'email' | 'sms' | 'push' | 'other';
  readonly fields: readonly FieldInfo[];
}

export interface FieldInfo {
  readonly name: string;
  readonly encoding: BarberFieldEncoding | 'custom';
  readonly optional: boolean;
  readonly maxBytes?: number | undefined;
  readonly maxSegments?: number | undefined;
}

export interface MessageSummary {
  readonly token: string;
  readonly documents: readonly string[];
  /** Oldest first. */
  readonly versions: readonly number[];
  /** A locale that is not named here is missing. */
  readonly coverage: Readonly<Record<string, 'translated' | 'stale'>>;
  readonly errors: number;
  readonly warnings: number;
}

export interface MessageDetail extends MessageSummary, Change {
  readonly samples: readonly SampleInfo[];
  /** Errors first. */
  readonly problems: readonly Problem[];
}

export interface SampleInfo {
  readonly name: string;
  /** Indented JSON text, in which an integer keeps every digit. It renders as the sample does. */
  readonly json: string;
  /** Made from the type, since the config gives none. */
  readonly isMade: boolean;
}

/** What is left out, or is `''`, takes its default. A bad zone, theme, sample or JSON text is answered with problems. */
export interface RenderInputs {
  readonly token: string;
  /** By default the first. */
  readonly sample?: string | undefined;
  /** JSON text, in place of the sample. */
  readonly data?: string | undefined;
  readonly theme?: string | undefined;
  readonly timeZone?: string | undefined;
  /** ISO text with an offset. By default the clock. */
  readonly now?: string | undefined;
}

export interface RenderRequest extends RenderInputs {
  /** At most 200: any tags, and pseudo-locales. */
  readonly locales: readonly string[];
  readonly version?: number | undefined;
}

export interface RenderAnswer extends Change {
  /** Why there is no data to render: it is not JSON (see `line` and `column`), or the sample is unknown. */
  readonly problems: readonly Problem[];
  /** In the order asked. Empty if there are `problems`. */
  readonly locales: readonly LocaleRender[];
}

export interface LocaleRender {
  readonly requested: string;
  /** One for each of the message's documents. */
  readonly documents: readonly DocumentRender[];
}

export interface DocumentRender {
  readonly document: string;
  /** Absent if nothing was rendered; `problems` then says why. */
  readonly choice?: Choice | undefined;
  /** In the document's order, without the optional ones that the template lacks. */
  readonly fields: readonly RenderedField[];
  /** What the template writes, which for an email may be Markdown. Empty if nothing was rendered. */
  readonly sources: readonly FieldSource[];
  /** The theme's `company` token. */
  readonly sender?: string | undefined;
  /** Why it did not render. Those of the data have a `path`. */
  readonly problems: readonly Problem[];
  /** The errors of the template that was chosen or asked for, as it is saved. */
  readonly broken: readonly Problem[];
  /** The template or the config is broken, and `fields` come from its last state that worked. */
  readonly isLastGood: boolean;
}

export interface Choice {
  readonly locale: string;
  readonly dir: 'ltr' | 'rtl';
  readonly version: number;
  readonly newestVersion: number;
  /** Empty if the reader got the language asked for and the newest version. */
  readonly reasons: readonly Reason[];
  /** Why, as sentences. Never empty. */
  readonly explanation: string;
  /** For `incompatible-data`: what the data lacks for the better template, by `path`. */
  readonly lacks: readonly Problem[];
  /** The template's file. Absent for one in code. */
  readonly file?: string | undefined;
}

export type Reason = FallbackReason;

export interface RenderedField extends FieldInfo {
  readonly text: string;
  /** HTML with its `cid:` images as `data:` URLs, if it has any. */
  readonly withImages?: string | undefined;
  /** The template leaves it out, and the document makes it. */
  readonly isDerived: boolean;
  /** Of `text`, in UTF-8. */
  readonly bytes: number;
  /** Over `maxBytes` or `maxSegments`. */
  readonly isOver: boolean;
  readonly sms?: SmsInfo | undefined;
}

export interface FieldSource {
  readonly name: string;
  readonly text: string;
}

export interface SmsInfo {
  readonly encoding: 'GSM-7' | 'UCS-2';
  readonly segments: number;
  /** The language itself needs UCS-2, so no few characters are to blame. */
  readonly isInherent?: boolean;
  /** Each grapheme that forces UCS-2, once. */
  readonly offenders: readonly { readonly character: string; readonly codePoints: readonly string[] }[];
}

export interface CompareRequest extends RenderInputs {
  readonly locale: string;
  readonly from: number;
  readonly to: number;
}

export interface CompareAnswer extends Change {
  /** As in {@link RenderAnswer}. */
  readonly problems: readonly Problem[];
  readonly documents: readonly DocumentComparison[];
}

export interface DocumentComparison {
  readonly document: string;
  readonly from: DocumentRender;
  readonly to: DocumentRender;
  /** Those of either version. A side that did not render counts as empty in `text`, and still has its `source`. */
  readonly fields: readonly FieldComparison[];
}

export interface FieldComparison {
  readonly name: string;
  /** Absent for a field that is only written, as `markdown` is. */
  readonly text?: readonly Difference[] | undefined;
  /** Empty for a field that neither version writes. */
  readonly source: readonly Difference[];
}

/** Without the added ones they spell `from`, and without the removed ones `to`. */
export interface Difference {
  readonly kind: 'same' | 'removed' | 'added';
  readonly text: string;
}
