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
import { leaveOutBroken } from '../../check/leave-out.js';
import { labelOf } from '../../terminal/label.js';
import type { Edition, Message } from './snapshot.js';

export interface Stage {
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

const stages = new WeakMap<Message, Stage | undefined>();

/** Undefined if the config itself has an error, and has had it from the start. */
export function stageOf(message: Message): Stage | undefined {
  if (!stages.has(message)) stages.set(message, bestStage(message));
  return stages.get(message);
}

function bestStage(message: Message): Stage | undefined {
  const { token, base, goodRecords, goodEdition } = message;
  const stage = build(token, message, goodRecords);
  if (!goodEdition || goodEdition.base === base || stage?.absent.size === 0) return stage;
  // What broke the template may be the config, as by a new type or partial, or the template may be in code.
  const earlier = build(token, goodEdition, new Map());
  const labels = new Set(earlier?.inventory.templates.map(labelOf));
  const helps = !stage || [...stage.absent].some((label) => labels.has(label));
  return earlier && helps ? { ...earlier, lastGood: labels } : stage;
}

function build(token: string, edition: Edition, standIns: ReadonlyMap<string, TemplateRecord>): Stage | undefined {
  const heard: Fallback[] = [];
  const builder = edition.base
    .copy()
    .setDefaultLocale(edition.defaultLocale)
    .setLocaleResolver(closestLocaleResolver)
    .setVersionResolver(specifiedOrNewestCompatibleVersionResolver)
    .setFallbackListener((fallback) => void heard.push(fallback))
    .setWarningsAsErrors(false)
    .removeTemplates((template) => template.token !== token)
    .installTemplateRecords(edition.records);
  const saved = new Set(edition.records.map(labelOf));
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
