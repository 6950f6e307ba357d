/** Renders made data with the old engine and with the new project, and says where they part. */

import { BarbershopBuilder, type DataFields, type DataType } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import { soundShopOf } from '../check/sound-shop.js';
import type { Project } from '../project/project.js';
import { madeSample, SAMPLE_NOW } from '../samples/made-sample.js';
import { messageOf } from '../terminal/failure.js';
import type { Catalog } from './catalog/catalog.js';
import type { Contents } from './contents.js';
import type { Note } from './note.js';
import { oldEngineOf, renderOld } from './old-engine.js';
import { NotInstalled, oldTranslatorOf } from './old-translator.js';
import type { Plan, PlannedField } from './plan.js';
import { standInsFor } from './stand-ins.js';

export interface Comparison {
  readonly same: number;
  readonly different: readonly Note[];
  readonly notCompared: readonly Note[];
}

interface Migration extends Contents {
  readonly plan: Plan;
  readonly catalog: Catalog | undefined;
  /** Where the old engines are looked for. */
  readonly folders: readonly string[];
}

/** Each template is rendered with every value, with only the required ones, and with those that decide turned round. */
const ROUNDS = [
  { isFull: true, answer: true },
  { isFull: true, answer: false },
  { isFull: false, answer: false },
] as const;

export function compare(project: Project, migration: Migration): Comparison {
  const { plan, records, inference, withCatalog, catalog, folders } = migration;
  const syntaxes = new Set(plan.templates.map(({ syntax }) => syntax));
  const engines = new Map([...syntaxes].map((syntax) => [syntax, oldEngineOf(syntax, folders)]));
  const oldTranslator = catalog && oldTranslatorOf(catalog, folders);
  // A record that was added for one of the catalog's locales is compared with the old files of its original.
  const templates = records.flatMap(({ token, locale, original }) =>
    plan.templates
      .filter((each) => each.token === token && each.locale === (original?.locale ?? locale))
      .map((each) => ({ ...each, locale, translator: withCatalog.has(each) ? oldTranslator : undefined })),
  );
  let answer = true;
  const standIns = standInsFor(inference.helpers, () => answer);
  const builder = withoutFunctions(project);
  for (const [name, standIn] of standIns.functions) builder.installFunction(name, standIn);
  const sound = [...engines.values()].some(Boolean) ? soundShopOf({ ...project, builder }) : undefined;
  const options = { now: SAMPLE_NOW, timeZone: hostZone() };
  const different: Note[] = [];
  const notCompared: Note[] = [];

  for (const template of templates) {
    const { token, locale, syntax, translator } = template;
    const about = `${token} ${locale}`;
    const engine = engines.get(syntax);
    const skip = (message: string): void => void notCompared.push({ about, message });
    if (!engine) skip(new NotInstalled(syntax).message);
    else if (!sound || sound.broken.has(labelOf({ token, locale, version: 1 }))) skip('It does not build yet');
    else if (template.lacksPartial) skip('A partial that it names was not found');
    else if (translator && syntax === 'mustache')
      skip('Its words come from the catalog, through a function in its data');
    else {
      const barber = sound.shop.getBarber(token, 'email');
      const old = translator?.(engine, locale) ?? engine;
      try {
        const fields = inference.data.get(token) ?? {};
        const sample = madeSample(fields);
        for (const round of ROUNDS) {
          answer = round.answer;
          const data = varied(sample, fields, round);
          const now = barber.render(data, locale, options);
          const [message] = template.fields.flatMap((field) => {
            const before = renderOld(old, template, field, { data, helpers: standIns.helpers });
            return differenceOf(field, before, now[field.name] ?? '') ?? [];
          });
          if (message === undefined) continue;
          different.push({ about, message });
          break;
        }
      } catch (error) {
        const [reason = ''] = messageOf(error).split('\n');
        skip(error instanceof NotInstalled ? reason : `Made data did not render: ${reason}`);
      }
    }
  }
  return { same: templates.length - different.length - notCompared.length, different, notCompared };
}

function withoutFunctions({ inventory, records }: Project): BarbershopBuilder {
  const builder = new BarbershopBuilder().installThemes(inventory.themeDefinitions).installTemplateRecords(records);
  for (const document of inventory.documents) builder.installDocument(document);
  for (const { definition } of inventory.data) builder.installDocumentData(definition);
  for (const syntax of inventory.syntaxes) if (syntax.name !== 'mustache') builder.installSyntax(syntax);
  return builder;
}

function varied(
  data: Record<string, unknown>,
  fields: DataFields,
  round: (typeof ROUNDS)[number],
): Record<string, unknown> {
  const vary = (value: unknown, type: DataType): unknown => {
    if (type.kind === 'optional') return round.isFull ? vary(value, type.inner) : undefined;
    if (type.kind === 'boolean') return round.answer;
    if (type.kind === 'list' && Array.isArray(value))
      return round.isFull ? value.map((item) => vary(item, type.item)) : [];
    // With a space in it, every slug in a link would differ by its percent-encoding.
    if (typeof value === 'string') return value.replaceAll(' ', '-');
    return type.kind === 'object' ? varied(Object(value), type.fields, round) : value;
  };
  const entries = Object.entries(fields).map(([name, type]) => [name, vary(data[name], type)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

const CONTEXT = 25;

function differenceOf({ name }: PlannedField, before: string, now: string): string | undefined {
  const [old = '', own = ''] = [before, now].map(
    name === 'html' ? comparableHtml : name === 'subject' ? oneLine : (text) => text.trim(),
  );
  if (old === own) return undefined;
  let at = 0;
  while (old[at] === own[at]) at++;
  const around = (text: string): string => JSON.stringify(text.slice(Math.max(0, at - CONTEXT), at + CONTEXT * 2));
  return `The ${name} had ${around(old)}\nand now has ${around(own)}`;
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Between tags, these need no escaping. */
const HARMLESS: Readonly<Record<string, string>> = { '&quot;': '"', '&gt;': '>', '&amp;': '&' };
const BARE_VALUE = /(?<=^(?:[^"']|"[^"]*"|'[^']*')*\s[\w-]+)=([^\s"'>]+)/g;

/** The engines spell some characters as different entities, which a reader cannot tell apart. */
function comparableHtml(html: string): string {
  return oneLine(html)
    .replace(/&#(x27|x2F|x3D|x60|39);/gi, (_, code: string) => String.fromCodePoint(Number(`0${code}`)))
    .replace(
      /<[a-z][^<>]*>|&quot;|&gt;|&amp;(?= )/gi,
      (found) => HARMLESS[found] ?? found.replace(BARE_VALUE, '="$1"'),
    );
}

/** The old libraries print dates in it. A host with an unknown zone prints UTC, which is our default. */
function hostZone(): string | undefined {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone === 'Etc/Unknown' ? undefined : timeZone;
}
