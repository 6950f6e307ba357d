import type { Diagnostic, Replacement } from '@barbershop/core';
import type { Sample } from '../samples/samples.js';

/**
 * Warnings for what a render of a sample replaced. A made sample's texts are guesses, so they prove nothing.
 * Its times count: the type allows minutes, and no given sample says that there are none.
 */
export function replacedValues(heard: readonly Replacement[], { name, isMade }: Sample): Diagnostic[] {
  return heard.flatMap(({ reason, diagnostic }) => {
    if (isMade && reason !== 'rounded-time') return [];
    const message = `With the sample "${name}": ${diagnostic.message}`;
    const hint = isMade ? { hint: `${diagnostic.hint}, or add a sample on the hour if every time is` } : {};
    return { ...diagnostic, message, ...hint };
  });
}

/** Keeps the first warning about each tag, and none about a token that the build has warned of. */
export function oncePerTag(found: readonly Diagnostic[], built: readonly Diagnostic[]): Diagnostic[] {
  const placeOf = ({ code, file, line, column, excerpt }: Diagnostic): string =>
    JSON.stringify([code, file, line, column, excerpt]);
  const ofTokens = new Set(built.filter(({ code }) => code === 'value-replaced').map(placeOf));
  const said = new Set<string>();
  return found.filter((problem) => {
    if (problem.code !== 'value-replaced' && problem.code !== 'rounded-time') return true;
    const key = JSON.stringify([placeOf(problem), problem.token, problem.locale, problem.version, problem.field]);
    return !ofTokens.has(placeOf(problem)) && !said.has(key) && said.add(key);
  });
}
