import { t } from '@barbershop/core';
import { chanceOf } from './chance.js';
import { MISTAKES } from './mistakes.js';
import { randomFields } from './random-data.js';
import { randomPieces } from './random-template.js';
import { buildErrors } from './verdicts.js';

const textOf = (pieces) => pieces.filter((piece) => typeof piece === 'string').join('');

/**
 * Pairs of templates: one that `check()` accepts, and the same with one mistake, which it reports as
 * `unknown-variable`. A changed template that it still accepts, as when an outer scope has the name, counts as right.
 */
export function corpusOf(seed, pairs) {
  const chance = chanceOf(seed);
  const kinds = Object.keys(MISTAKES);
  const right = [];
  const wrong = [];
  for (let attempt = 0; wrong.length < pairs; attempt++) {
    if (attempt > pairs * 50) throw new Error(`Only ${wrong.length} of ${pairs} pairs could be made`);
    const fields = randomFields(chance);
    const pieces = randomPieces(chance, [t.object(fields)]);
    const original = { fields, text: textOf(pieces) };
    if (buildErrors(original).length > 0) continue;

    const kind = kinds[wrong.length % kinds.length];
    const gap = chance.pick([...pieces.keys()].filter((index) => typeof pieces[index] !== 'string'));
    const mistake = MISTAKES[kind](chance, pieces[gap].scopes);
    if (!mistake) continue;
    const changed = { fields, text: textOf(pieces.with(gap, mistake.text)) };
    const errors = buildErrors(changed);
    if (errors.length === 0) right.push(changed);
    const first = errors.find(({ code }) => code === 'unknown-variable');
    if (!first || !quotesName(first.message, mistake.word) || isUntypedAt(fields, pieces, gap)) continue;
    wrong.push({ ...changed, kind, word: mistake.word });
    right.push(original);

    const redelimited = { fields, text: withOtherDelimiters(chance, original.text) };
    if (chance.oneIn(8) && buildErrors(redelimited).length === 0) right.push(redelimited);
  }
  return { right, wrong };
}

/** Shadowing can make another name than the misspelt one the first that is unknown. */
function quotesName(message, word) {
  return message.split('"')[1]?.includes(word);
}

/** A shadowed name can open a section on an unknown value where the generator meant another. */
function isUntypedAt(fields, pieces, gap) {
  return buildErrors({ fields, text: textOf(pieces.with(gap, '{{nowhereDeclared}}')) }).length === 0;
}

function withOtherDelimiters(chance, text) {
  return chance.pick([
    `{{=<% %>=}}{{nobody}} ${text.replaceAll('{{', '<%').replaceAll('}}', '%>')}`,
    `${text}{{ = [[ ]] = }}{{#nobody}}[[={{ }}=]]${text}`,
  ]);
}
