/** Builds a shop of one message, when it is first looked at, with the last good templates in place of broken ones. */
import {
  type Barbershop,
  type BarbershopBuilder,
  closestLocaleResolver,
  type Fallback,
  type Inventory,
  specifiedOrNewestCompatibleVersionResolver,
  type TemplateRecord,
} from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import { leaveOutBroken } from '../../check/leave-out.js';
import type { BuildInputs, MessageState } from './snapshot.js';

export interface PreviewShop {
  readonly shop: Barbershop;
  readonly inventory: Inventory;
  /** The config's builder without any template. */
  readonly base: BarbershopBuilder;
  /** Its listener leaves here what it hears of a render. */
  readonly heard: Fallback[];
  /** The labels of the templates that are not as saved. */
  readonly lastGood: ReadonlySet<string>;
  /** The labels of the templates that are broken, and have no stand-in. */
  readonly absent: ReadonlySet<string>;
}

const shops = new WeakMap<MessageState, PreviewShop | undefined>();

/** Undefined if the config itself has an error, and has had it from the start. */
export function previewShopOf(message: MessageState): PreviewShop | undefined {
  if (!shops.has(message)) shops.set(message, bestShop(message));
  return shops.get(message);
}

function bestShop(message: MessageState): PreviewShop | undefined {
  const { token, base, goodRecords, goodInputs } = message;
  const preview = build(token, message, goodRecords);
  if (!goodInputs || goodInputs.base === base || preview?.absent.size === 0) return preview;
  // What broke the template may be the config, as by a new type or partial, or the template may be in code.
  const earlier = build(token, goodInputs, new Map());
  const labels = new Set(earlier?.inventory.templates.map(labelOf));
  const helps = !preview || [...preview.absent].some((label) => labels.has(label));
  return earlier && helps ? { ...earlier, lastGood: labels } : preview;
}

function build(
  token: string,
  inputs: BuildInputs,
  standIns: ReadonlyMap<string, TemplateRecord>,
): PreviewShop | undefined {
  const heard: Fallback[] = [];
  const builder = inputs.base
    .copy()
    .setDefaultLocale(inputs.defaultLocale)
    .setLocaleResolver(closestLocaleResolver)
    .setVersionResolver(specifiedOrNewestCompatibleVersionResolver)
    .setReplacementListener(undefined)
    .setFallbackListener((fallback) => void heard.push(fallback))
    .setWarningsAsErrors(false)
    .removeTemplates((template) => template.token !== token)
    .installTemplateRecords(inputs.records);
  const saved = new Set(inputs.records.map(labelOf));
  const lastGood = new Set<string>();
  const absent = new Set<string>();
  const standIn = (label: string): void => {
    const record = lastGood.has(label) ? undefined : standIns.get(label);
    if (record) builder.installTemplateRecords([record]);
    (record ? lastGood : absent).add(label);
  };
  for (const label of standIns.keys()) if (!saved.has(label)) standIn(label);

  if (!leaveOutBroken(builder, standIn)) return undefined;
  const base = builder.copy().removeTemplates(() => true);
  return { shop: builder.build(), inventory: builder.inspect(), base, heard, lastGood, absent };
}
