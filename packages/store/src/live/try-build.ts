/** Builds stored records, and finds the ones at fault where a diagnostic does not name them. */
import {
  BarberError,
  type Barbershop,
  type BarbershopBuilder,
  type Diagnostic,
  type TemplateRecord,
} from '@barbershop/core';
import type { AppBuilder } from './app-builder.js';

type BuildResult =
  { readonly ok: true; readonly shop: Barbershop } | { readonly ok: false; readonly faults: readonly Diagnostic[] };

/** Never throws, whatever the records hold. */
export function tryBuild(
  appBuilder: AppBuilder,
  base: BarbershopBuilder,
  records: readonly TemplateRecord[],
): BuildResult {
  try {
    const shop = base.copy().installTemplateRecords(records).build();
    const faults = appBuilder.faultsAmong(shop.getWarnings());
    return faults.length === 0 ? { ok: true, shop } : { ok: false, faults };
  } catch (error) {
    if (error instanceof BarberError) return { ok: false, faults: appBuilder.faultsAmong(error.diagnostics) };
    const message = `Building it failed with ${String(error)}`;
    return { ok: false, faults: [{ code: 'invalid-definition', severity: 'error', message }] };
  }
}

/**
 * Takes the records in order, and gives those that do not build with the ones taken before them. It halves a group
 * that fails, so a few bad records among many cost a few builds.
 */
export function findCulprits(
  appBuilder: AppBuilder,
  base: BarbershopBuilder,
  suspects: readonly TemplateRecord[],
): Map<TemplateRecord, readonly Diagnostic[]> {
  const culprits = new Map<TemplateRecord, readonly Diagnostic[]>();
  const cleared: TemplateRecord[] = [];
  const search = (group: readonly TemplateRecord[]): void => {
    const [first] = group;
    if (!first) return;
    const tokens = new Set(group.map(({ token }) => token));
    const result = tryBuild(appBuilder, base, [...cleared.filter(({ token }) => tokens.has(token)), ...group]);
    if (result.ok) {
      for (const record of group) cleared.push(record);
    } else if (group.length === 1) {
      culprits.set(first, result.faults);
    } else {
      search(group.slice(0, group.length >> 1));
      search(group.slice(group.length >> 1));
    }
  };
  search(suspects);
  return culprits;
}
