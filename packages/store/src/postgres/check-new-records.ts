/** Checks new records beside the other templates of their tokens. They answer for the problems that they bring, and no others. */

import { BarberError, type BarbershopBuilder, type Diagnostic, type TemplateRecord } from '@barbershop/core';
import { applyWarningPolicy, impliedDefault, isError, withoutRepeats } from '@barbershop/core/tools';
import { bareKey, canonicalKey, idOf } from '../keys.js';
import type { NewTemplate, StoredTemplate } from './tables.js';

interface CheckedRecords {
  readonly templates: NewTemplate[];
  readonly warnings: Diagnostic[];
}

/**
 * `stored` has every template of the records' tokens, and `firstLocale` is that of the whole store.
 *
 * @throws {BarberError} If the records would bring an error, or the builder is broken apart from its templates.
 */
export function checkNew(
  builder: BarbershopBuilder,
  records: readonly TemplateRecord[],
  stored: readonly StoredTemplate[],
  firstLocale: string | undefined,
): CheckedRecords {
  const given = new Map(
    records.flatMap((record) => {
      const key = canonicalKey(record);
      return key ? [[idOf(key), { key, record }] as const] : [];
    }),
  );
  const { defaultLocale, hasDefaultLocale, warningPolicy } = builder.inspect();
  const first = hasDefaultLocale ? defaultLocale : (firstLocale ?? [...given.values()][0]?.key.locale ?? defaultLocale);
  const base = builder.copy().setWarningsAsErrors(false);
  const bare = base.copy().removeTemplates(() => true);
  const own = bare.check();
  const locales = () => [...stored.map(({ record }) => record), ...records].map((each) => canonicalKey(each)?.locale);
  base.setDefaultLocale(bare.inspect().hasDefaultLocale ? first : impliedDefault(first, locales));

  const tokens = new Set(records.map((record) => record?.token));
  const replaced = new Set([...given.keys(), ...stored.map(({ record }) => idOf(record))]);
  const neighbours = base
    .copy()
    .removeTemplates((key) => !tokens.has(key.token) || replaced.has(idOf(key)))
    .installTemplateRecords(stored.filter(({ retired }) => !retired).map(({ record }) => record));
  const unbuildable = new Set(neighbours.check().filter(isError).map(subjectOf));
  const before = neighbours.removeTemplates((key) => unbuildable.has(idOf(key))).check();
  const together = neighbours.copy().installTemplateRecords(records);
  const after = together.check();
  const pinned = together.inspect().templates;

  const old = new Set(before.map((problem) => JSON.stringify(problem)));
  // An error in a theme or a data type names no template. It is the new records' too if they meet it on their own.
  if (before.some(isError)) {
    const alone = base.removeTemplates(() => true).installTemplateRecords(records);
    for (const problem of alone.check().filter(isError)) {
      if (problem.token === undefined || tokens.has(problem.token)) old.delete(JSON.stringify(problem));
    }
  }
  const broken = own.filter((problem) => problem.token === undefined && problem.code !== 'unused-document');
  const brought = after.filter((problem) => !needsEveryToken(problem) && !old.has(JSON.stringify(problem)));
  const problems = applyWarningPolicy(withoutRepeats([...broken, ...brought]), warningPolicy);
  if (problems.some(isError)) throw new BarberError(problems);

  const pins = new Map(pinned.map((record) => [idOf(record), record]));
  const templates = [...given].map(([name, { record }]) => {
    const pin = pins.get(name);
    if (!pin) throw new BarberError(after);
    return templateOf(pin, record);
  });
  return { templates, warnings: problems };
}

/** The targets stay as they were written, so that a pull gives back what was pushed. */
function templateOf(pinned: TemplateRecord, { targets }: TemplateRecord): NewTemplate {
  const { fields, phrases, syntax, source } = pinned;
  const record = { ...bareKey(pinned), targets: [...targets], fields, ...(phrases && { phrases }), syntax, source };
  return { record, documents: pinned.targets };
}

/** The tokens that are not checked here may target the document, or pass the argument. */
function needsEveryToken({ code, token }: Diagnostic): boolean {
  return code === 'unused-document' || (code === 'unpassed-argument' && token === undefined);
}

function subjectOf({ token, locale, version }: Diagnostic): string | undefined {
  return token && locale && version !== undefined ? idOf({ token, locale, version }) : undefined;
}
