import type { BuildContext } from '../build/build-context.js';
import type { Candidate } from '../build/candidate.js';
import type { BarberError } from '../diagnostics/error.js';
import { formatsOf } from '../format/formats.js';
import type { Document, Rendered } from '../model/document.js';
import type { BarberInput, DocumentData } from '../model/document-data.js';
import { checkOutputSize, keepLayoutAlive, mayBeTooLarge, setField } from '../render/field.js';
import { Frame } from '../render/frame.js';
import type { FallbackListener } from '../resolve/fallback-listener.js';
import { type LocaleRequest, requestText } from '../resolve/requested-locales.js';
import { rangesOf, type VersionRange } from '../resolve/version-resolvers.js';
import { failureOf } from './failure.js';
import { notify } from './fallback.js';
import { type RenderOptions, type ResolvedOptions, readOptions } from './render-options.js';
import { assignField, reportReplacements } from './replacements.js';
import { type CandidateSet, mismatches, select } from './selection.js';

export type RenderResult<Doc extends Document = Document> =
  { readonly ok: true; readonly document: Rendered<Doc> } | { readonly ok: false; readonly error: BarberError };

/** The template that a render takes. */
export interface Resolution {
  readonly locale: string;
  readonly version: number;
}

/** Renders one kind of data as one Document. Its methods need no `this`, so they can be passed around. */
export interface Barber<Data extends DocumentData = DocumentData, Doc extends Document = Document> {
  readonly token: string;
  readonly document: Doc;
  /** The versions that target this document in any locale, as runs of consecutive numbers. */
  readonly supportedVersionRanges: readonly VersionRange[];
  /**
   * Takes the closest locale and the newest version that the data can fill.
   *
   * @param locale A tag in any spelling, a list of tags, or an Accept-Language header. A garbled one falls back.
   * @throws {BarberError} `invalid-data`, `invalid-option`, `no-compatible-version`, `bad-resolver` or `limit`.
   */
  render(data: BarberInput<Data>, locale: LocaleRequest, options?: RenderOptions): Rendered<Doc>;
  /** Like `render`, and never throws. */
  tryRender(data: BarberInput<Data>, locale: LocaleRequest, options?: RenderOptions): RenderResult<Doc>;
  /** Says which template `render` would take, without rendering or calling the fallback listener. */
  resolve(data: BarberInput<Data>, locale: LocaleRequest, options?: RenderOptions): Resolution;
}

export function createBarber(document: Document, set: CandidateSet, context: BuildContext): Barber {
  const { token, candidates } = set;
  const { fallbackListener, replacementListener } = context.settings;
  keepLayoutAlive(document.fields);
  const usual = readOptions({}, context);
  const resolvedOf = (options: RenderOptions | undefined): ResolvedOptions =>
    options === undefined || options === null ? usual : readOptions(options, context);
  const formats = formatsOf(set.defaultLocale);
  const frameOf = ({ theme, zone, now }: ResolvedOptions): Frame => new Frame(theme, '', formats, zone, now);

  // Apart from `render`, where a closure would cost every call an allocation.
  const tell = (
    listener: FallbackListener,
    chosen: Candidate,
    data: unknown,
    request: string,
    resolved: ResolvedOptions,
    frame: Frame,
  ): void =>
    notify(listener, {
      token,
      document: document.name,
      request,
      pinned: resolved.version,
      chosen,
      candidates,
      mismatches: (candidate) => mismatches(token, candidate, data, resolved, frame),
    });

  const render: Barber['render'] = (data, locale, options) => {
    let chosen: Candidate | undefined;
    let field: string | undefined;
    try {
      const request = requestText(locale);
      const resolved = resolvedOf(options);
      const frame = frameOf(resolved);
      chosen = select(set, data, request, resolved, frame);
      const rendered: Rendered<Document> = {};
      const parts = chosen.compiled[resolved.theme.group]?.fields ?? [];
      for (let index = 0; index < parts.length; index++) {
        const part = parts[index] as (typeof parts)[number];
        field = part.name;
        setField(rendered, field, part.render?.(frame));
        if (frame.replaced) assignField(frame.replaced, field);
      }
      field = undefined;
      if (mayBeTooLarge(frame)) checkOutputSize(Object.values(rendered));
      if (fallbackListener) tell(fallbackListener, chosen, data, request, resolved, frame);
      if (frame.replaced && replacementListener) {
        const about = { token, document: document.name, locale: chosen.locale, version: chosen.version };
        reportReplacements(replacementListener, frame.replaced, about);
      }
      return rendered;
    } catch (error) {
      throw failureOf(error, { token, locale: chosen?.locale, version: chosen?.version, field });
    }
  };

  return {
    token,
    document,
    supportedVersionRanges: rangesOf(candidates.flat().map(({ version }) => version)),
    render,
    tryRender(data, locale, options) {
      try {
        return { ok: true, document: render(data, locale, options) };
      } catch (error) {
        return { ok: false, error: failureOf(error, { token }) };
      }
    },
    resolve(data, request, options) {
      try {
        const resolved = resolvedOf(options);
        const { locale, version } = select(set, data, requestText(request), resolved, frameOf(resolved));
        return { locale, version };
      } catch (error) {
        throw failureOf(error, { token });
      }
    },
  };
}
