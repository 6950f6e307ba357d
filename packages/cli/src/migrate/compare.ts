/** Renders made data with the old engine and with the new project, and says where they part. */
import { BarbershopBuilder, type DataFields, type DataType } from '@barbershop/core';
import { labelOf } from '@barbershop/core/tools';
import { soundShopOf } from '../check/sound-shop.js';
import type { Project } from '../project/project.js';
import { madeSample, SAMPLE_NOW } from '../samples/made-sample.js';
import type { SyntaxName } from './file-names.js';
import type { Inference } from './infer/index.js';
import type { Note } from './note.js';
import { type OldEngine, renderOld } from './old-engine.js';
import { NotInstalled, type OldTranslator } from './old-translator.js';
import type { PlannedField, PlannedTemplate } from './plan.js';
import { standInsFor } from './stand-ins.js';

export interface Comparison {
  readonly same: number;
  readonly different: readonly Note[];
  readonly notCompared: readonly Note[];
}

interface Subjects {
  readonly templates: readonly PlannedTemplate[];
  readonly inference: Inference;
  readonly engines: ReadonlyMap<SyntaxName, OldEngine | undefined>;
  /** For a template whose words now come from the catalog. */
  readonly translatorOf: (template: PlannedTemplate) => OldTranslator | undefined;
}

/** Each template is rendered with every value, with only the required ones, and with those that decide turned round. */
const ROUNDS = [
  { isFull: true, answer: true },
  { isFull: true, answer: false },
  { isFull: false, answer: false },
] as const;

export function compare(project: Project, { templates, inference, engines, translatorOf }: Subjects): Comparison {
  let answer = true;
  const standIns = standInsFor(inference.helpers, () => answer);
  const builder = withoutFunctions(project);
  for (const [name, standIn] of standIns.functions) builder.installFunction(name, standIn);
  const sound = [...engines.values()].some(Boolean) ? soundShopOf({ ...project, builder }) : undefined;
  const different: Note[] = [];
  const notCompared: Note[] = [];

  for (const template of templates) {
    const { token, locale, syntax } = template;
    const about = `${token} ${locale}`;
    const engine = engines.get(syntax);
    const skip = (message: string): void => void notCompared.push({ about, message });
    const translator = translatorOf(template);
    if (!engine) skip(new NotInstalled(syntax).message);
    else if (!sound || sound.broken.has(labelOf({ token, locale, version: 1 }))) skip('It does not build yet');
    else if (template.lacksPartial) skip('A partial that it names was not found');
    else if (translator && syntax === 'mustache')
      skip('Its words come from the catalog, through a function in its data');
    else {
      const barber = sound.shop.getBarber(token, 'email');
      const old = translator?.(engine, locale) ?? engine;
      try {
        for (const round of ROUNDS) {
          answer = round.answer;
          const fields = inference.data.get(token) ?? {};
          const data = varied(madeSample(fields), fields, round);
          const now = barber.render(data, locale, { now: SAMPLE_NOW });
          const [message] = template.fields.flatMap((field) => {
            const before = renderOld(old, template, field, { data, helpers: standIns.helpers });
            return differenceOf(field, before, now[field.name] ?? '') ?? [];
          });
          if (message === undefined) continue;
          different.push({ about, message });
          break;
        }
      } catch (error) {
        const [reason = ''] = String(error instanceof Error ? error.message : error).split('\n');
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
