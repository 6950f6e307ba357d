/** Runs a document's conversion on the bound fields of one template. */

import { encode } from '../check/escapes.js';
import { CONTENT } from '../check/partials.js';
import { partsOf, placeOfPart, stepsOfParts } from '../check/parts.js';
import type { Problems } from '../check/problems.js';
import { withWordsEscaped } from '../check/quoted-words.js';
import { mapLeaves } from '../check/step-walks.js';
import { type Place, printedCallOf, type Step } from '../check/typed-tree.js';
import { definitionOf } from '../encoding/table.js';
import type { Conversion, ConversionContext, Part } from '../model/conversion.js';

/** A field as its conversion gets it. */
export interface Convertible {
  readonly name: string;
  /** Undefined where the template leaves it to be derived. */
  readonly writtenAs: string | undefined;
  readonly steps: readonly Step[];
  readonly isHtml: boolean;
  readonly hasLayout: boolean;
  /** The start of the template's own text. */
  readonly start: Place;
  readonly problems: Problems;
}

/** The new steps of each field, in their order. What goes wrong is added to the problems of the field that is to blame. */
export function convertFields(
  conversion: Conversion<unknown>,
  fields: readonly Convertible[],
  locale: string,
  isFinal: boolean,
): Step[][] {
  const given = Object.fromEntries(fields.map((field) => [field.name, partsOfField(field)]));
  const written = fields.filter(({ writtenAs }) => writtenAs !== undefined);
  const main = written.find(({ name }) => Object.values(conversion.fills ?? {}).includes(name)) ?? written[0];
  const report: ConversionContext['report'] = ({ code, message, hint, at, offset }) => {
    const place = (at && placeOfPart(at, offset)) ?? main?.start;
    const field = written.find(({ start }) => start.source === place?.source) ?? main;
    if (place) field?.problems.add(code, message, place, hint);
  };
  const writtenAs = Object.fromEntries(fields.map((field) => [field.name, field.writtenAs]));
  try {
    const changed = conversion.convert(given, { locale, isFinal, writtenAs, report });
    if (fields.some(({ problems }) => problems.failed)) return [];
    return fields.map(({ name, problems }) =>
      stepsOfParts(changed[name] ?? given[name] ?? [], {
        problems,
        within: undefined,
        inMap: false,
        encodeUrl: (steps) => encode(steps, definitionOf('url'), problems),
      }),
    );
  } catch (error) {
    report({
      code: 'invalid-definition',
      message: `The template cannot be converted: ${error instanceof Error ? error.message : String(error)}`,
    });
    return [];
  }
}

/** Where it stays in HTML, its place there decides again. */
function strippedOutsideHtml(step: Step): Step {
  return step.kind === 'print' && !step.raw && step.value.usage.shape.kind !== 'html' && printedCallOf(step.value)
    ? { ...step, markup: 'stripped' }
    : step;
}

function partsOfField({ steps, isHtml, hasLayout, start }: Convertible): Part[] {
  const body = isHtml ? mapLeaves(withWordsEscaped(steps), strippedOutsideHtml) : steps;
  return partsOf(
    hasLayout ? body : [{ kind: 'anchor', id: -1, body, included: { role: 'template', name: CONTENT, place: start } }],
  );
}
