/** Turns one line of a batch into one line of output, or into what is wrong with it. */
import type { LocaleRequest, RenderOptions } from '@barbershop/core';
import { nearestName } from '@barbershop/core/syntax';
import { fallbackWarning } from './fallback.js';
import { parseJson } from './json.js';
import type { Line } from './lines.js';
import type { BarberFor } from './renderer.js';

export interface Defaults extends RenderOptions {
  readonly locale: LocaleRequest;
}

type LineResult = { readonly json: string; readonly warning?: string | undefined } | { readonly problem: string };

/** The values of the options are core's to check. */
type LineRequest = Partial<Defaults> & { readonly data?: Record<string, unknown> };

const KEYS: readonly string[] = ['data', 'locale', 'timeZone', 'version', 'theme', 'now'];
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['tz', 'timeZone'],
  ['zone', 'timeZone'],
  ['lang', 'locale'],
  ['language', 'locale'],
  ['templateVersion', 'version'],
]);

const NOT_LINES =
  "Expected one whole object on each line, found a list or indented JSON; convert a list with jq -c '.[]'";

/** So that memory does not grow with a file of ever new locales. */
const MAX_LOCALES = 1000;

/** `seen` gains the line's locale: only the first line in each is asked whether it fell back. */
export function renderLine(line: Line, barberFor: BarberFor, defaults: Defaults, seen?: Set<string>): LineResult {
  if ('problem' in line) return line;
  if (/^\s*(?:\[|\{\s*$)/.test(line.text)) return { problem: NOT_LINES };
  const parsed = parseJson(line.text);
  if (!parsed.ok) return { problem: `Not valid JSON at column ${parsed.column}: ${parsed.problem}` };
  if (!isRequest(parsed.value)) return { problem: 'Expected an object such as { "data": {…}, "locale": "en-US" }' };
  const request = parsed.value;
  const problem = slipIn(request);
  if (problem) return { problem };

  // An empty text is how a spreadsheet or a database says that it has none.
  const locale = request.locale || defaults.locale;
  const [barber, data] = [barberFor(locale), request.data ?? {}];
  const options = {
    timeZone: request.timeZone || defaults.timeZone,
    version: request.version ?? defaults.version,
    theme: request.theme || defaults.theme,
    now: request.now ?? defaults.now,
  };
  const result = barber.tryRender(data, locale, options);
  if (result.ok) {
    const json = JSON.stringify(result.document);
    if (!seen || seen.has(`${locale}`) || seen.size >= MAX_LOCALES) return { json };
    seen.add(`${locale}`);
    return { json, warning: fallbackWarning(barber, data, locale, options) };
  }
  const reasons = result.error.diagnostics.map(({ message, hint }) => (hint ? `${message} (${hint})` : message));
  return { problem: `${result.error.code}: ${reasons.join('; ')}`.replace(/[\r\n]+/g, ' ') };
}

function isRequest(value: unknown): value is LineRequest {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A line may carry more, such as an id. But a misspelt key would send a message in the wrong zone or language. */
function slipIn(request: LineRequest): string | undefined {
  for (const key in request) {
    const meant = KEYS.includes(key) ? undefined : (SYNONYMS.get(key) ?? nearestName(key, KEYS, 1));
    if (meant && !(meant in request)) return `A line has no key ${JSON.stringify(key)}; did you mean "${meant}"?`;
  }
  if (request.data === undefined || request.data === null) return 'The line has no "data"';
  const tags: unknown[] = [request.locale ?? ''].flat();
  return tags.every((tag) => typeof tag === 'string') ? undefined : 'Expected "locale" to be a text or a list of texts';
}
