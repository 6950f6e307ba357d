/** Follows `extends`, so that each record is whole by itself. */
import { basename } from 'node:path';
import type { Diagnostic, TemplateRecord } from '@barbershop/core';
import { bareKey, idOf } from '../keys.js';
import type { OpenedTemplate } from './open-folder.js';
import { problemAt } from './problem.js';
import { recordOf } from './record.js';
import { placeIn } from './text-file.js';

/** The records by `idOf`. A file whose original gives no record gives none either, and adds an error to `problems`. */
export function resolveTemplates(
  templates: readonly OpenedTemplate[],
  problems: Diagnostic[],
): Map<string, TemplateRecord> {
  const byId = new Map(templates.map((each) => [idOf(each), each]));
  const settled = new Map<OpenedTemplate, TemplateRecord | undefined>();

  const resolve = (each: OpenedTemplate, extenders: readonly OpenedTemplate[]): TemplateRecord | undefined => {
    if (!settled.has(each)) settled.set(each, inherit(each, [...extenders, each]));
    return settled.get(each);
  };

  const inherit = (each: OpenedTemplate, chain: readonly OpenedTemplate[]): TemplateRecord | undefined => {
    const { loaded, token, version } = each;
    const locale = loaded?.template.extends;
    if (!loaded || !locale) return loaded && recordOf(each, loaded, each.problems);
    const report = (message: string, hint: string): undefined => {
      const { start = 0, end } = loaded.template.places.get('extends') ?? {};
      problems.push({ ...problemAt(placeIn(loaded.own, start, end), message, hint), ...bareKey(each) });
    };
    const parent = byId.get(idOf({ token, version, locale }));
    if (!parent) {
      const others = templates.filter((other) => other !== each && other.token === token && other.version === version);
      const choice = others.length > 0 ? `extend one of ${others.map((other) => other.locale).join(', ')}, or ` : '';
      return report(
        `The original is missing: ${token} v${version} has no ${locale}`,
        `${choice}add ${locale}.yaml beside this file`,
      );
    }
    if (chain.includes(parent)) {
      const cycle = [...chain.slice(chain.indexOf(parent)), parent].map((link) => link.locale).join(' extends ');
      return report(
        `"extends" forms a cycle: ${cycle}`,
        'remove "extends" from the original, and give it targets and fields',
      );
    }
    const original = resolve(parent, chain);
    if (original) return recordOf(each, loaded, each.problems, original);
    // A cycle is reported once, where it closes.
    if (leadsBack(each)) return undefined;
    return report(`The original, ${locale}, has an error`, `mend ${basename(parent.file)} first`);
  };

  const leadsBack = (start: OpenedTemplate): boolean => {
    const seen = new Set<OpenedTemplate>();
    let link: OpenedTemplate | undefined = start;
    while (link && !seen.has(link)) {
      seen.add(link);
      const locale: string | undefined = link.loaded?.template.extends;
      link = locale ? byId.get(idOf({ ...link, locale })) : undefined;
    }
    return link === start;
  };

  const records = new Map<string, TemplateRecord>();
  for (const [id, each] of byId) {
    const record = resolve(each, []);
    if (record) records.set(id, record);
  }
  return records;
}
