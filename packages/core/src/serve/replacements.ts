import { diagnostic } from '../diagnostics/diagnostic.js';
import { REPLACEMENT_WORDING, type Replacement, type ReplacementListener } from '../diagnostics/replacement.js';
import type { Frame } from '../render/frame.js';

type Replaced = NonNullable<Frame['replaced']>;

/** Closures do not know their field, so what they noted is put down to the one just rendered. */
export function assignField(replaced: Replaced, field: string): void {
  for (const note of replaced.values()) note.field ??= field;
}

export function reportReplacements(
  listener: ReplacementListener,
  replaced: Replaced,
  { token, document, locale, version }: Pick<Replacement, 'token' | 'document' | 'locale' | 'version'>,
): void {
  for (const [{ source, span }, { reason, field = '' }] of replaced) {
    try {
      const { effect, hint } = REPLACEMENT_WORDING[reason];
      const tag = source.text.slice(span.start, span.end);
      const said = `The value of ${tag}${source.label && `, in ${source.label},`} ${effect}`;
      const subject = { token, locale, version, field };
      const code = reason === 'rounded-time' ? reason : 'value-replaced';
      const result: unknown = listener({
        ...subject,
        document,
        tag,
        reason,
        message: `${token} ${locale} v${version}, ${document}.${field}: ${said}`,
        diagnostic: diagnostic(code, said, { ...subject, ...source.place(span), hint }),
      });
      if (result instanceof Promise) result.catch(() => {});
    } catch {
      // The message is rendered, and a broken listener is no reason to hold it back.
    }
  }
}
