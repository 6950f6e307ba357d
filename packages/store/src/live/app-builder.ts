/** The app's builder as it was when the live shop opened: its settings and its own templates. */

import {
  BarberError,
  type BarbershopBuilder,
  type Diagnostic,
  type DiagnosticCode,
  type TemplateRecord,
} from '@barbershop/core';
import { applyWarningPolicy, isError, type WarningPolicy } from '@barbershop/core/tools';
import { idOf } from '../keys.js';
import { differences } from '../postgres/same-content.js';
import type { NewTemplate } from '../postgres/tables.js';

/** Warnings about what other templates hold or lack. A retirement can raise one against a template that is sound. */
const ABOUT_THE_WHOLE: ReadonlySet<DiagnosticCode> = new Set([
  'unused-document',
  'unused-variable',
  'stale-translation',
  'variable-mismatch',
  'empty-branch',
  'missing-number',
  'markup-mismatch',
  'untranslated',
  'unpassed-argument',
]);

export class AppBuilder {
  /** The builder's own, if it has one. */
  readonly defaultLocale: string | undefined;
  /** Whether that was set, and not taken from its first template. */
  readonly isDefaultSet: boolean;
  readonly #given: BarbershopBuilder;
  readonly #policy: WarningPolicy;
  readonly #own: ReadonlyMap<string, TemplateRecord>;

  /** @throws {BarberError} If the builder has errors of its own. */
  constructor(builder: BarbershopBuilder) {
    this.#given = builder.copy();
    // Without its templates, which would else be compiled twice.
    const bare = builder.copy().removeTemplates(() => true);
    const settings = bare.inspect();
    this.#policy = settings.warningPolicy;
    this.isDefaultSet = settings.hasDefaultLocale;
    const alone = this.lenient(undefined);
    const { templates, defaultLocale, hasDefaultLocale } = alone.inspect();
    this.defaultLocale = hasDefaultLocale ? defaultLocale : undefined;
    const faults = this.faultsAmong(alone.check());
    if (faults.length > 0) throw new BarberError(faults);
    this.#own = new Map(templates.map((template) => [idOf(template), template]));
  }

  /** With every setting as it was given. */
  exact(defaultLocale: string | undefined): BarbershopBuilder {
    const copy = this.#given.copy();
    return defaultLocale === undefined ? copy : copy.setDefaultLocale(defaultLocale);
  }

  /** Builds in spite of warnings, and shares its compiled templates with no builder but its own copies. */
  lenient(defaultLocale: string | undefined): BarbershopBuilder {
    return this.exact(defaultLocale).setWarningsAsErrors(false);
  }

  /** Those of a lenient builder's diagnostics that keep a template out of service. */
  faultsAmong(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const own = diagnostics.filter((problem) => isError(problem) || !ABOUT_THE_WHOLE.has(problem.code));
    return applyWarningPolicy(own, this.#policy).filter(isError);
  }

  /** How a stored record compares with the builder's own template of the same key, if there is one. */
  overlap(id: string, stored: NewTemplate): 'none' | 'same' | 'different' {
    const own = this.#own.get(id);
    if (!own) return 'none';
    return differences(own, stored).length === 0 ? 'same' : 'different';
  }
}
