import { type BuildContext, buildContextOf } from './build/build-context.js';
import { type Catalog, compileCatalog } from './build/catalog.js';
import { deferredMessages, type Messages } from './build/deferred-messages.js';
import { bundledFingerprintOf, fingerprintOf } from './build/fingerprint.js';
import { copyOf, type Installation, type InstalledTemplate } from './build/installation.js';
import { type Inventory, inventoryOf } from './build/inventory.js';
import { DEFAULT_SETTINGS, type Settings } from './build/settings.js';
import { keyOf } from './build/templates.js';
import { overlayTheme } from './build/theme-overlay.js';
import { type Diagnostic, isError, type WarningCode } from './diagnostics/diagnostic.js';
import { BarberError } from './diagnostics/error.js';
import type { ReplacementListener } from './diagnostics/replacement.js';
import { applyWarningPolicy } from './diagnostics/warning-policy.js';
import type { DataType } from './model/data-types.js';
import type { BarberFieldEncoding, Document } from './model/document.js';
import type { DocumentData } from './model/document-data.js';
import type { DocumentTemplate } from './model/document-template.js';
import type { InputOf } from './model/input-types.js';
import type { ResultOf, TemplateFunction } from './model/template-function.js';
import type { TemplateKey, TemplateRecord } from './model/template-record.js';
import type { Theme } from './model/theme.js';
import type { FallbackListener } from './resolve/fallback-listener.js';
import type { LocaleResolver } from './resolve/locale-resolvers.js';
import type { VersionResolver } from './resolve/version-resolvers.js';
import type { Barber } from './serve/barber.js';
import { barbersOf } from './serve/barbers.js';
import type { Syntax } from './syntax/tree.js';

/** Checked templates, ready to render. Later changes to its builder do not reach it. */
export interface Barbershop {
  /**
   * Given a token or a document's name in place of its definition, the Barber is untyped on that side.
   *
   * @throws {BarberError} `unknown-barber` if no template of the token targets the document.
   */
  getBarber<Data extends DocumentData = DocumentData, Doc extends Document = Document>(
    data: Data | string,
    document: Doc | string,
  ): Barber<Data, Doc>;
  /** One for each token and each document that its templates target. */
  getAllBarbers(): Barber[];
  /**
   * What the token's templates of this version target, or those of any version. `'newest'` is the highest in any locale.
   * Empty for an unknown token.
   */
  getTargetDocuments(data: DocumentData | string, version?: number | 'newest'): Document[];
  getWarnings(): Diagnostic[];
  /** A builder with everything that this shop was built from, every setting included. */
  newBuilder(): BarbershopBuilder;
}

/** What a shop serves from. A bundle's diagnostics wait until they are asked for. */
interface Built {
  readonly context: BuildContext;
  readonly messages: Messages;
  diagnostics?: readonly Diagnostic[];
}

/**
 * Gathers definitions in any order. No method throws before `build`, which reports every problem at once.
 *
 * @example
 * const shop = new BarbershopBuilder().installDocument(Sms).installDocumentTemplate(english).build();
 */
export class BarbershopBuilder {
  #templates: InstalledTemplate[] = [];
  #installation: Installation = {
    documents: [],
    data: [],
    themes: [],
    functions: [],
    syntaxes: [],
    settings: { ...DEFAULT_SETTINGS },
  };
  /** The last result of this builder or of any copy that differs from it in templates alone. */
  #last: { catalog?: Catalog } = {};
  /** Of the last bundle installed. */
  #bundledFingerprint: unknown;

  installDocument(document: Document): this {
    this.#change().documents.push(document);
    return this;
  }

  /** Gives the type of a token's stored templates that pin none. Templates in code bring their own. */
  installDocumentData(data: DocumentData): this {
    this.#change().data.push(data);
    return this;
  }

  installDocumentTemplate(template: DocumentTemplate): this {
    this.#templates.push({ kind: 'code', given: template });
    return this;
  }

  /**
   * Installs templates from files or a database. Their targets and syntaxes must be installed too,
   * and so must the DocumentData of a record that pins no `source`.
   */
  installTemplateRecords(records: Iterable<TemplateRecord>): this {
    // What is no list is kept whole, to be read as one record or reported with the other problems.
    const list = typeof records === 'object' && records !== null && Symbol.iterator in records ? records : [records];
    for (const given of list) this.#templates.push({ kind: 'record', given });
    this.#bundledFingerprint = bundledFingerprintOf(list) ?? this.#bundledFingerprint;
    return this;
  }

  /**
   * Takes out the templates and records installed so far that `matches` picks. It is given canonical locales;
   * a template whose token, locale or version is malformed stays, to be reported.
   */
  removeTemplates(matches: (template: TemplateKey) => boolean): this {
    this.#templates = this.#templates.filter((installed) => {
      const key = keyOf(installed);
      return key === undefined || !matches(key);
    });
    return this;
  }

  /** The first theme is the default, and supplies what the others leave out. */
  installTheme(theme: Theme): this {
    this.#change().themes.push(theme);
    return this;
  }

  /**
   * Installs themes in order, as `loadThemeFolder` gives them. One whose name is installed already is laid over that
   * theme: tokens, partials and components by name, layouts by field, and phrases by locale.
   */
  installThemes(themes: Iterable<Theme>): this {
    const installed = this.#change().themes;
    const list = typeof themes === 'object' && themes !== null && Symbol.iterator in themes ? themes : [themes];
    for (const theme of list) {
      const index = installed.findIndex((each) => theme?.name !== undefined && each?.name === theme.name);
      const under = installed[index];
      if (under) installed[index] = overlayTheme(under, theme);
      else installed.push(theme);
    }
    return this;
  }

  /**
   * A function of a built-in's name takes its place.
   *
   * @example
   * builder.installFunction('last4', { args: [t.string()], returns: t.string(), call: (card) => card.slice(-4) });
   */
  installFunction<
    const Args extends readonly DataType[],
    Result extends DataType,
    const Returned extends ResultOf<Result> = InputOf<Result>,
  >(name: string, definition: TemplateFunction<Args, Result, Returned>): this {
    this.#change().functions.push([name, definition]);
    return this;
  }

  /** Lets stored templates ask for this syntax by its name. */
  installSyntax(syntax: Syntax): this {
    this.#change().syntaxes.push(syntax);
    return this;
  }

  /** What a reader gets who matches no locale, and what translations are compared with. By default the first installed. */
  setDefaultLocale(locale: string): this {
    return this.#set({ defaultLocale: locale });
  }

  /** By default UTC. The host's zone is never used. */
  setDefaultTimeZone(timeZone: string): this {
    return this.#set({ timeZone });
  }

  /** For fields made with a bare `field()`. By default `'html'`. */
  setDefaultBarberFieldEncoding(encoding: BarberFieldEncoding): this {
    return this.#set({ encoding });
  }

  /**
   * Replaces the default: http, https, mailto, tel, sms, cid, webcal, and raster `data:` images.
   * A value that gives a URL another scheme disarms it.
   */
  setAllowedUrlSchemes(schemes: readonly string[]): this {
    return this.#set({ urlSchemes: Array.isArray(schemes) ? [...schemes] : schemes });
  }

  setLocaleResolver(resolver: LocaleResolver): this {
    return this.#set({ localeResolver: resolver });
  }

  setVersionResolver(resolver: VersionResolver): this {
    return this.#set({ versionResolver: resolver });
  }

  /** Hears of each render that did not get the requested language or the newest version, and why. */
  setFallbackListener(listener: FallbackListener | undefined): this {
    return this.#set({ fallbackListener: listener });
  }

  /** Hears of each value that a render did not print as given, such as a link that became `about:invalid`. */
  setReplacementListener(listener: ReplacementListener | undefined): this {
    return this.#set({ replacementListener: listener });
  }

  /**
   * Makes `build` fail on warnings. `true` covers a fixed set of nine codes, so an upgrade never stops a program;
   * `'all'` covers every warning, those of later releases too.
   */
  setWarningsAsErrors(enabled: boolean | 'all' = true): this {
    return this.#set({ warnings: { ...this.#installation.settings.warnings, asErrors: enabled } });
  }

  /** Drops these warnings everywhere, and those of earlier calls. `{{! barber-ignore code }}` does so in one text. */
  ignoreWarnings(codes: readonly WarningCode[]): this {
    const { warnings } = this.#installation.settings;
    return this.#set({ warnings: { ...warnings, ignored: warnings.ignored.concat(codes) } });
  }

  /** A builder with the same contents that changes on its own. While they differ in templates alone, each
   * compiles only the tokens whose template objects are not those of the last build by either. */
  copy(): BarbershopBuilder {
    const copy = new BarbershopBuilder();
    copy.#templates = [...this.#templates];
    copy.#installation = copyOf(this.#installation);
    copy.#last = this.#last;
    copy.#bundledFingerprint = this.#bundledFingerprint;
    return copy;
  }

  /** Every error and warning, without throwing. */
  check(): Diagnostic[] {
    return [...this.#compile().diagnostics];
  }

  /** Lists what is installed, for tools such as `barber`. It does not throw where `build` would. */
  inspect(): Inventory {
    return inventoryOf(this.#compile());
  }

  /**
   * For `barber bundle`: a short text that changes with the templates, definitions and settings.
   * It is opaque, and may differ between releases. Undefined for definitions that are not plain data.
   */
  fingerprint(): string | undefined {
    return fingerprintOf(this.#templates, this.#installation);
  }

  /**
   * If the builder holds just what `barber bundle` checked, each token is compiled at its first use.
   *
   * @throws {BarberError} With every problem, if any is an error.
   */
  build(): Barbershop {
    const snapshot = this.copy();
    const built = snapshot.#deferred() ?? snapshot.#checked();
    const barbers = barbersOf(built.messages, built.context);
    return {
      // A Barber checks its data at render and has the document's fields, whatever types the caller names.
      getBarber: barbers.get as Barbershop['getBarber'],
      getAllBarbers: barbers.all,
      getTargetDocuments: barbers.targets,
      getWarnings: () => {
        built.diagnostics ??= snapshot.#checked().diagnostics;
        return [...built.diagnostics];
      },
      newBuilder: () => snapshot.copy(),
    };
  }

  #deferred(): Built | undefined {
    if (this.#bundledFingerprint === undefined || this.#last.catalog || this.#bundledFingerprint !== this.fingerprint())
      return undefined;
    const context = buildContextOf(this.#installation);
    if (applyWarningPolicy(context.problems, context.settings.warnings).some(isError)) return undefined;
    return { context, messages: deferredMessages(this.#templates, context) };
  }

  #checked(): Required<Built> {
    const { context, messages, diagnostics } = this.#compile();
    if (diagnostics.some(isError)) throw new BarberError(diagnostics);
    return { context, messages, diagnostics };
  }

  #compile(): Catalog {
    const { catalog } = this.#last;
    const context = catalog?.context ?? buildContextOf(this.#installation);
    this.#last.catalog = compileCatalog(this.#templates, context, catalog);
    return this.#last.catalog;
  }

  #change(): Installation {
    this.#last = {};
    return this.#installation;
  }

  #set(settings: Partial<Settings>): this {
    Object.assign(this.#change().settings, settings);
    return this;
  }
}
