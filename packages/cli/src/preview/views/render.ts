/** Renders one message for the page. What goes wrong with the data or a template is part of the answer. */
import { suggest } from '@barbershop/core/syntax';
import { parseJson } from '../../render/json.js';
import type { Snapshot } from '../live/snapshot.js';
import type { Problem, RenderAnswer, RenderInputs, RenderRequest } from '../protocol.js';
import { type ResolvedRequest, renderDocument } from './document.js';
import { messageOf, samplesIn, summaryOf } from './overview.js';

export function renderLocales(snapshot: Snapshot, request: RenderRequest): RenderAnswer {
  const { revision } = snapshot;
  const resolved = resolveRequest(snapshot, request);
  if ('code' in resolved) return { revision, problems: [resolved], locales: [] };
  const locales = request.locales.map((requested) => ({
    requested,
    documents: resolved.documents.map((document) => renderDocument(resolved, document, requested, request.version)),
  }));
  return { revision, problems: [], locales };
}

/** Or the reason why there is no data. */
export function resolveRequest(snapshot: Snapshot, inputs: RenderInputs): ResolvedRequest | Problem {
  const message = messageOf(snapshot, inputs.token);
  const given = inputs.data === undefined ? sampleOf(snapshot, inputs) : editedData(inputs.data);
  if ('code' in given) return given;
  // One clock for all the locales and versions of an answer.
  const { theme, timeZone, now = new Date() } = inputs;
  const { documents } = summaryOf(message);
  return {
    message,
    documents,
    data: given.data,
    options: { theme, timeZone, now },
    imageFolder: snapshot.project.imageFolder,
    configProblems: snapshot.configProblems,
  };
}

function sampleOf(snapshot: Snapshot, { token, sample: wanted }: RenderInputs): { data: unknown } | Problem {
  const samples = samplesIn(snapshot, token);
  if (wanted === undefined) return samples[0] ?? { data: {} };
  const hint = suggest(
    wanted,
    samples.map(({ name }) => name),
  );
  const message = `"${token}" has no sample "${wanted}"`;
  return samples.find(({ name }) => name === wanted) ?? { code: 'invalid-option', severity: 'error', message, hint };
}

function editedData(text: string): { data: unknown } | Problem {
  const parsed = parseJson(text);
  if (parsed.ok) return { data: parsed.value };
  const { problem, line, column } = parsed;
  return { code: 'syntax', severity: 'error', message: `The data is not valid JSON: ${problem}`, line, column };
}
