import type { BarberError } from '../diagnostics/error.js';
import { formatsOf } from '../format/formats.js';
import type { Document, Rendered } from '../model/document.js';
import type { DataOf, DocumentData } from '../model/document-data.js';
import { checkOutputSize, keepSpecimen, mayBeTooLarge, setField } from '../render/field.js';
import { Frame } from '../render/frame.js';
import { type LocaleRequest, requestText } from '../resolve/requested-locales.js';
import { rangesOf, type VersionRange } from '../resolve/version-resolvers.js';
import { failureOf } from './failure.js';
import { notify } from './fallback.js';
import type { FallbackListener } from './fallback-listener.js';
import type { Fittings } from './fittings.js';
import type { Variant } from './message.js';
import { type Occasion, type RenderOptions, readOptions } from './options.js';
import { mismatches, type Shelf, select } from './selection.js';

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
  render(data: DataOf<Data>, locale: LocaleRequest, options?: RenderOptions): Rendered<Doc>;
  /** Like `render`, and never throws. */
  tryRender(data: DataOf<Data>, locale: LocaleRequest, options?: RenderOptions): RenderResult<Doc>;
  /** Says which template `render` would take, without rendering or calling the fallback listener. */
  resolve(data: DataOf<Data>, locale: LocaleRequest, options?: RenderOptions): Resolution;
}

export function createBarber(document: Document, shelf: Shelf, fittings: Fittings): Barber {
  const { token, variants } = shelf;
  const { fallbackListener } = fittings.settings;
  keepSpecimen(document.fields);
  const usual = readOptions({}, fittings);
  const occasionOf = (options: RenderOptions | undefined): Occasion =>
    options === undefined || options === null ? usual : readOptions(options, fittings);
  const formats = formatsOf(shelf.defaultLocale);
  const frameOf = ({ look, zone, now }: Occasion): Frame => new Frame(look, '', formats, zone, now);

  // Apart from `render`, where a closure would cost every call an allocation.
  const tell = (
    listener: FallbackListener,
    chosen: Variant,
    data: unknown,
    request: string,
    occasion: Occasion,
    frame: Frame,
  ): void =>
    notify(listener, {
      token,
      document: document.name,
      request,
      pinned: occasion.version,
      chosen,
      variants,
      mismatches: (variant) => mismatches(token, variant, data, occasion, frame),
    });

  const render: Barber['render'] = (data, locale, options) => {
    let chosen: Variant | undefined;
    let field: string | undefined;
    try {
      const request = requestText(locale);
      const occasion = occasionOf(options);
      const frame = frameOf(occasion);
      chosen = select(shelf, data, request, occasion, frame);
      const rendered: Rendered<Document> = {};
      const parts = chosen.forms[occasion.look.structure]?.fields ?? [];
      for (let index = 0; index < parts.length; index++) {
        const part = parts[index] as (typeof parts)[number];
        field = part.name;
        setField(rendered, field, part.render?.(frame));
      }
      field = undefined;
      if (mayBeTooLarge(frame)) checkOutputSize(Object.values(rendered));
      if (fallbackListener) tell(fallbackListener, chosen, data, request, occasion, frame);
      return rendered;
    } catch (error) {
      throw failureOf(error, { token, locale: chosen?.locale, version: chosen?.version, field });
    }
  };

  return {
    token,
    document,
    supportedVersionRanges: rangesOf(variants.flat().map(({ version }) => version)),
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
        const occasion = occasionOf(options);
        const { locale, version } = select(shelf, data, requestText(request), occasion, frameOf(occasion));
        return { locale, version };
      } catch (error) {
        throw failureOf(error, { token });
      }
    },
  };
}
