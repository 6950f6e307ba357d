/** Gathers the theme's partials, and gives each one name, however the templates spell it. */
import type { FieldName, NamedFile, SyntaxName } from './file-names.js';
import { isLayout, withContentTag, withoutDirective } from './layouts.js';
import type { Note } from './note.js';
import type { LookUp } from './partial-lookup.js';
import { includedNames, renameIncluded } from './partial-tags.js';
import { unusedName } from './unused-name.js';

/** A text that includes partials by their names in the theme. */
export interface LinkedText {
  readonly text: string;
  /** By the names that the old text has for them. */
  readonly includes: ReadonlyMap<string, ThemePartial>;
}

export interface ThemePartial {
  readonly name: string;
  /** One for each locale. */
  readonly variants: (LinkedText & { readonly file: NamedFile })[];
  /** Those of the templates that reach it. */
  readonly syntaxes: Set<SyntaxName>;
}

export class PartialSet {
  readonly #byFiles = new Map<string, ThemePartial>();
  readonly #names = new Set<string>();

  constructor(
    private readonly files: readonly NamedFile[],
    private readonly lookUp: LookUp,
    private readonly notes: Note[],
  ) {
    // A name that leads nowhere must stay an error.
    for (const file of files)
      for (const name of includedNames(file.text))
        if (!lookUp(name, file, file.field)) this.#names.add(name.toLowerCase());
  }

  get all(): ThemePartial[] {
    return [...this.#byFiles.values()];
  }

  link(text: string, from: NamedFile, field: FieldName | undefined): LinkedText {
    const includes = new Map<string, ThemePartial>();
    for (const name of includedNames(text)) {
      const match = this.lookUp(name, from, field);
      if (!match) continue;
      const message = `"${name}" was taken to mean ${match.files[0]?.file}. Compare that with how your app registers it`;
      if (match.isGuess) this.notes.push({ about: from.file, message });
      includes.set(name, this.add(name, match.files, field));
    }
    return { text: renameIncluded(text, new Map([...includes].map(([name, each]) => [name, each.name]))), includes };
  }

  /** With `wraps`, the files are a layout for templates of that syntax. */
  add(spelling: string, files: readonly NamedFile[], field: FieldName | undefined, wraps?: SyntaxName): ThemePartial {
    const key = [wraps, ...files.map(({ file }) => file).sort()].join('\0');
    const known = this.#byFiles.get(key);
    if (known) return known;
    const plain = spelling.replace(/^[./]+/, '').replace(/[^\p{L}\p{N}_./-]+|\.{2,}/gu, '-') || 'partial';
    const name = unusedName([plain, `${plain}-${field ?? 'html'}`], this.#names);
    const partial: ThemePartial = { name, variants: [], syntaxes: new Set() };
    this.#byFiles.set(key, partial);
    for (const file of files) {
      const { text, includes } = this.link(withoutDirective(file.text), file, file.field ?? field);
      partial.variants.push({ file, includes, text: wraps ? withContentTag(text, wraps) : text });
    }
    return partial;
  }

  /** Keeps those that nothing includes by a name that can be read, since code may choose among them. */
  addUnused(): void {
    for (const file of this.files) {
      const isUsed = this.all.some(({ variants }) => variants.some((each) => each.file === file));
      if (isUsed || file.isBeside || (file.kind === 'message' && !isLayout(file))) continue;
      this.add(file.locale ? `${file.name}.${file.locale}` : file.name, [file], file.field);
    }
  }
}

/** With the partials that they include, at any depth. */
export function reachedFrom(partials: Iterable<ThemePartial>): ThemePartial[] {
  const reached = new Set(partials);
  for (const { variants } of reached)
    for (const { includes } of variants) for (const each of includes.values()) reached.add(each);
  return [...reached];
}
