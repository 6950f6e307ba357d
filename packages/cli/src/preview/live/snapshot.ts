/** What is known of a project after a reload. Only the tokens that changed are checked again. */

import { BarbershopBuilder, type Diagnostic, type TemplateRecord } from '@barbershop/core';
import { isError, labelOf } from '@barbershop/core/tools';
import { checkProject } from '../../check/check-project.js';
import { byToken } from '../../project/by-token.js';
import { type Project, projectOf, readFolder } from '../../project/project.js';
import { stateStamp } from '../../translate/state-file.js';

export interface Snapshot {
  readonly revision: number;
  /** What the translations were made from, as it was read. */
  readonly translationState?: string;
  readonly project: Project;
  readonly messages: ReadonlyMap<string, MessageState>;
  /** Those of no token. */
  readonly problems: readonly Diagnostic[];
  /** If there are any, `project` is that of the last config that worked. */
  readonly configProblems: readonly Diagnostic[];
}

/** A token's templates in the folder, and the config that they were read with. */
export interface BuildInputs {
  readonly base: BarbershopBuilder;
  readonly defaultLocale: string;
  readonly records: readonly TemplateRecord[];
}

export interface MessageState extends BuildInputs {
  readonly token: string;
  /** Those in code too. */
  readonly templates: readonly TemplateRecord[];
  readonly problems: readonly Diagnostic[];
  /** By label, each of the folder's templates as it last was without an error. */
  readonly goodRecords: ReadonlyMap<string, TemplateRecord>;
  /** The last inputs without any error. */
  readonly goodInputs: BuildInputs | undefined;
}

export function emptySnapshot(configFile: string): Snapshot {
  const setup = { configFile, base: new BarbershopBuilder(), folder: undefined, samples: undefined };
  const project = projectOf(setup, readFolder(undefined));
  return { revision: 0, project, messages: new Map(), problems: [], configProblems: [] };
}

export function nextSnapshot(previous: Snapshot, project: Project): Snapshot {
  const { base, inventory, folderProblems } = project;
  const { defaultLocale } = inventory;
  const built = project.builder.check();
  const records = byToken(project.addedRecords);
  const templates = byToken(inventory.templates);
  const unread = byToken(folderProblems);
  const unreadBefore = byToken(previous.project.folderProblems);
  const named = [...templates.keys(), ...records.keys(), ...unread.keys(), ...byToken(built).keys()];
  const tokens = new Set(named.filter((token) => token !== undefined).sort());

  const translationState = stateStamp(project.folder);
  const kept = new Map(
    [...previous.messages].filter(
      ([token, before]) =>
        before.base === base &&
        previous.translationState === translationState &&
        before.defaultLocale === defaultLocale &&
        isSameList(before.records, records.get(token) ?? []) &&
        JSON.stringify(unreadBefore.get(token)) === JSON.stringify(unread.get(token)),
    ),
  );
  const found = byToken(checkProject(without(project, kept)).diagnostics);
  const messageOf = (token: string): MessageState => {
    const inputs = { base, defaultLocale, records: records.get(token) ?? [] };
    const problems = found.get(token) ?? [];
    const good = lastGood(inputs, problems, previous.messages.get(token));
    return { ...inputs, ...good, token, templates: templates.get(token) ?? [], problems };
  };
  // A part of the project may well leave a document unused.
  const general = (found.get(undefined) ?? []).filter(({ code }) => code !== 'unused-document');
  return {
    ...previous,
    project,
    translationState,
    messages: new Map([...tokens].map((token) => [token, kept.get(token) ?? messageOf(token)])),
    problems: [...general, ...built.filter(({ token }) => token === undefined)],
  };
}

function without(project: Project, tokens: ReadonlyMap<string, unknown>): Project {
  if (tokens.size === 0) return project;
  const { builder, inventory, samples = {} } = project;
  return {
    ...project,
    // The setting also parts this copy from the builder, which so keeps what it has compiled.
    builder: builder
      .copy()
      .setDefaultLocale(inventory.defaultLocale)
      .removeTemplates(({ token }) => tokens.has(token)),
    inventory: { ...inventory, templates: inventory.templates.filter(({ token }) => !tokens.has(token)) },
    samples: Object.fromEntries(Object.entries(samples).filter(([token]) => !tokens.has(token))),
  };
}

/** A sample that fills no template says nothing against the templates. */
export function breaksTemplate(problem: Diagnostic): boolean {
  return isError(problem) && problem.code !== 'invalid-data';
}

function lastGood(
  inputs: BuildInputs,
  problems: readonly Diagnostic[],
  before: MessageState | undefined,
): Pick<MessageState, 'goodRecords' | 'goodInputs'> {
  const errors = problems.filter(breaksTemplate);
  const broken = new Set(errors.map(labelOf));
  const sound = inputs.records
    .map((record) => [labelOf(record), record] as const)
    .filter(([label]) => !broken.has(label));
  const remembered = [...(before?.goodRecords ?? [])].filter(([label]) => broken.has(label));
  return {
    goodRecords: new Map([...sound, ...remembered]),
    goodInputs: errors.length === 0 ? inputs : before?.goodInputs,
  };
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
