/** Turns a store's changes into shops. A record keeps its identity, so that only tokens that changed are compiled. */

import { isDeepStrictEqual } from 'node:util';
import {
  BarberError,
  type Barbershop,
  type BarbershopBuilder,
  type Diagnostic,
  type DiagnosticCode,
  type TemplateKey,
  type TemplateRecord,
} from '@barbershop/core';
import { canonicalLocale } from '@barbershop/core/syntax';
import { impliedDefault, labelOf } from '@barbershop/core/tools';
import { bareKey, idOf } from '../keys.js';
import type { Change, Changes } from '../postgres/feed.js';
import type { AppBuilder } from './app-builder.js';
import { findCulprits, tryBuild } from './try-build.js';

interface TrackedRecord {
  readonly record: TemplateRecord;
  retired: boolean;
  /**
   * - `shadowed`: the builder has a template of this key.
   * - `broken`: it cannot be built here, whatever else is stored.
   * - `clashing`: it cannot be built with the others of its token, and is tried again when they change.
   */
  status: 'sound' | 'shadowed' | 'broken' | 'clashing';
  faults: readonly Diagnostic[];
  isServed: boolean;
  isReported: boolean;
}

interface AppliedChanges {
  readonly added: TemplateKey[];
  readonly removed: TemplateKey[];
  /** One for each record that is left out for the first time. */
  readonly leftOut: BarberError[];
}

/** These may arise between two templates, and then name the one that is sound on its own. */
const BETWEEN_TEMPLATES: ReadonlySet<DiagnosticCode> = new Set(['duplicate-template', 'empty-field']);

export class LiveTemplates {
  readonly #appBuilder: AppBuilder;
  /** In the order of publishing, retired ones too, so that every process installs them in one order. */
  #rows = new Map<string, TrackedRecord>();
  /** Those that are broken or clashing. */
  readonly #unfit = new Set<TrackedRecord>();
  #served: readonly TemplateRecord[] = [];
  #defaultLocale: string | undefined;
  #base: BarbershopBuilder;
  #shop: Barbershop;

  constructor(appBuilder: AppBuilder) {
    this.#appBuilder = appBuilder;
    this.#base = appBuilder.lenient(undefined);
    this.#shop = this.#base.build();
  }

  get shop(): Barbershop {
    return this.#shop;
  }

  /** Those of the shop, and why each record that is not retired is left out. */
  warnings(): Diagnostic[] {
    const faults = [...this.#rows.values()].flatMap(({ retired, faults }) => (retired ? [] : faults));
    return [...faults.map((fault): Diagnostic => ({ ...fault, severity: 'warning' })), ...this.#shop.getWarnings()];
  }

  newBuilder(): BarbershopBuilder {
    return this.#appBuilder.exact(this.#defaultLocale).installTemplateRecords(this.#served);
  }

  apply({ whole, changes }: Changes): AppliedChanges {
    const applied: AppliedChanges = { added: [], removed: [], leftOut: [] };
    if (!whole && changes.length === 0) return applied;
    const earlier = this.#rows;
    if (whole) this.#rows = new Map();
    const dropped = new Set(whole ? earlier.values() : []);
    const touched = new Set<TrackedRecord>();
    for (const change of changes) {
      const id = idOf(change.record);
      const known = earlier.get(id);
      const row = known && isDeepStrictEqual(known.record, change.record) ? known : this.#rowOf(id, change);
      if (known === row) dropped.delete(row);
      else if (known) dropped.add(known);
      row.retired = change.retired;
      this.#rows.set(id, row);
      touched.add(row);
    }
    for (const row of dropped) this.#unfit.delete(row);
    const tokens = new Set(changes.map(({ record }) => record.token));
    for (const row of this.#unfit) {
      const mayFit = row.status === 'clashing' ? tokens.has(row.record.token) : whole;
      if (!mayFit) continue;
      Object.assign(row, { status: 'sound', faults: [] });
      this.#unfit.delete(row);
      touched.add(row);
    }
    this.#pinDefaultLocale();
    this.#build(tokens);

    for (const row of dropped) if (row.isServed) applied.removed.push(bareKey(row.record));
    for (const row of new Set([...touched, ...this.#unfit])) {
      if (row.isServed !== isFit(row)) (row.isServed ? applied.removed : applied.added).push(bareKey(row.record));
      row.isServed = isFit(row);
      if (row.faults.length === 0 || row.retired || row.isReported) continue;
      row.isReported = true;
      applied.leftOut.push(new BarberError(row.faults));
    }
    return applied;
  }

  #rowOf(id: string, change: Change): TrackedRecord {
    const { record, retired } = change;
    const row: TrackedRecord = { record, retired, status: 'sound', faults: [], isServed: false, isReported: false };
    const overlap = this.#appBuilder.overlap(id, change);
    return overlap === 'none' ? row : leaveOut(row, 'shadowed', overlap === 'same' ? [] : [SHADOWED]);
  }

  /** By the first record ever published, in service or not: only a plain text in place of a variant can move it. */
  #pinDefaultLocale(): void {
    const { defaultLocale, isDefaultSet } = this.#appBuilder;
    const [row] = this.#rows.values();
    const first = row && (defaultLocale ?? canonicalLocale(row.record.locale));
    const locales = () => [...this.#rows.values()].map(({ record }) => canonicalLocale(record.locale));
    const locale = first && !isDefaultSet ? impliedDefault(first, locales) : first;
    if (locale === this.#defaultLocale) return;
    this.#defaultLocale = locale;
    this.#base = this.#appBuilder.lenient(this.#defaultLocale);
  }

  #build(changedTokens: ReadonlySet<string>): void {
    for (;;) {
      const records: TemplateRecord[] = [];
      for (const row of this.#rows.values()) if (isFit(row)) records.push(row.record);
      const result = tryBuild(this.#appBuilder, this.#base, records);
      if (result.ok) {
        this.#shop = result.shop;
        this.#served = records;
        return;
      }
      if (this.#leaveOutNamed(result.faults)) continue;
      const isSuspect = ({ token }: TemplateRecord): boolean =>
        result.faults.some((fault) => (fault.token === undefined ? changedTokens.has(token) : fault.token === token));
      // On a builder apart, whose builds do not push the compiled templates out of this one.
      const apart = this.#appBuilder.lenient(this.#defaultLocale);
      const culprits = findCulprits(this.#appBuilder, apart, records.filter(isSuspect));
      if (culprits.size === 0) throw new BarberError(result.faults);
      for (const row of this.#rows.values()) {
        const faults = culprits.get(row.record);
        if (faults) this.#unfit.add(leaveOut(row, 'clashing', faults));
      }
    }
  }

  /** Says whether the faults named any record. */
  #leaveOutNamed(faults: readonly Diagnostic[]): boolean {
    const named = new Map<TrackedRecord, Diagnostic[]>();
    for (const fault of faults) {
      const row = BETWEEN_TEMPLATES.has(fault.code) ? undefined : this.#rows.get(idOf(fault));
      if (row && isFit(row) && !named.get(row)?.push(fault)) named.set(row, [fault]);
    }
    for (const [row, own] of named) this.#unfit.add(leaveOut(row, 'broken', own));
    return named.size > 0;
  }
}

const SHADOWED: Diagnostic = {
  code: 'duplicate-template',
  severity: 'error',
  message: 'The builder has other content under this token, locale and version, and that is served',
  hint: 'publish the text as a new version, or take the template out of the builder',
};

function isFit({ retired, status }: TrackedRecord): boolean {
  return !retired && status === 'sound';
}

function leaveOut(row: TrackedRecord, status: TrackedRecord['status'], faults: readonly Diagnostic[]): TrackedRecord {
  const lead = `The stored template ${labelOf(row.record)} is left out.`;
  row.status = status;
  row.faults = faults.map((fault) => ({ ...bareKey(row.record), ...fault, message: `${lead} ${fault.message}` }));
  return row;
}
