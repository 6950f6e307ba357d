import { basename, dirname } from 'node:path';
import { countsOf } from '../../check/report.js';
import { PSEUDO_LOCALES } from '../../pseudo/locales.js';
import { type Sample, samplesOf } from '../../samples/samples.js';
import { HttpError } from '../http-error.js';
import type { MessageState, Snapshot } from '../live/snapshot.js';
import type { MessageDetail, MessageSummary, Overview } from '../protocol.js';
import { documentInfoOf, localeInfoOf, problemsOf } from './descriptions.js';
import { sampleJson } from './sample-json.js';

export function overviewOf({ revision, project, messages, problems, configProblems }: Snapshot): Overview {
  const { defaultLocale, defaultTimeZone, themes, documents } = project.inventory;
  const summaries = [...messages.values()].map(summaryOf);
  const used = new Set<string>();
  for (const { coverage } of summaries) for (const tag in coverage) used.add(tag);
  const tags = new Set([defaultLocale, ...[...used].sort()]);
  return {
    revision,
    project: basename(dirname(project.configFile)),
    defaultLocale,
    defaultTimeZone,
    locales: [...tags].map(localeInfoOf),
    pseudoLocales: PSEUDO_LOCALES.filter((tag) => !tags.has(tag)).map(localeInfoOf),
    themes,
    documents: documents.map(documentInfoOf),
    messages: summaries,
    problems: problemsOf([...configProblems, ...problems]),
    isConfigBroken: configProblems.length > 0,
  };
}

export function detailOf(snapshot: Snapshot, token: string): MessageDetail {
  const { revision } = snapshot;
  const message = messageOf(snapshot, token);
  const sources = message.templates.toSorted((a, b) => a.version - b.version).map(({ source }) => source);
  const fields = Object.assign({}, ...sources);
  const samples = samplesIn(snapshot, token).map(({ name, data, isMade }) => ({
    name,
    json: sampleJson(data, fields),
    isMade,
  }));
  return { ...summaryOf(message), revision, samples, problems: problemsOf(message.problems) };
}

export function messageOf({ messages }: Snapshot, token: string): MessageState {
  const message = messages.get(token);
  if (message) return message;
  throw new HttpError(404, `No template has the token "${token}"`);
}

export function samplesIn(snapshot: Snapshot, token: string): Sample[] {
  return samplesOf({ samples: snapshot.project.samples, inventory: messageOf(snapshot, token) }, token);
}

const summarized = new WeakMap<MessageState, MessageSummary>();

export function summaryOf(message: MessageState): MessageSummary {
  const summary = summarized.get(message) ?? summarize(message);
  summarized.set(message, summary);
  return summary;
}

/** A file that cannot be read still counts, so that a slip does not take its locale or version off the page. */
function summarize({ token, templates, goodRecords, problems }: MessageState): MessageSummary {
  const known = [...templates, ...goodRecords.values()];
  const all = [...known, ...problems];
  const locales = new Set(all.flatMap(({ locale }) => locale ?? []));
  const stale = problems.filter(({ code }) => code === 'stale-translation');
  const stateOf = (tag: string): 'stale' | 'translated' =>
    stale.some(({ locale }) => locale === tag) ? 'stale' : 'translated';
  return {
    token,
    documents: [...new Set(known.flatMap(({ targets }) => targets))].filter((name) => !name.startsWith('fields:')),
    versions: [...new Set(all.flatMap(({ version }) => version ?? []))].sort((a, b) => a - b),
    coverage: Object.fromEntries([...locales].map((tag) => [tag, stateOf(tag)])),
    ...countsOf(problems),
  };
}
