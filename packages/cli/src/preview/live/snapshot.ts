/** What is known of a project after a reload. Only the tokens that changed are checked again. */

import { BarbershopBuilder, type Diagnostic, type Inventory, type TemplateRecord } from '@barbershop/core';
import { isError, labelOf } from '@barbershop/core/tools';
import { checkProject, straySamples } from '../../check/check-project.js';
import { byToken } from '../../project/by-token.js';
import { type FolderContents, type LoadedConfig, projectOf, recordsToAdd } from '../../project/project.js';
import { defaultLocaleOf } from './default-locale.js';
import { changedTokens, type TranslationStates, translationStatesOf } from './translation-states.js';

export interface Snapshot {
  readonly revision: number;
  /** What the translations were made from, as it was read. */
  readonly translationStates: TranslationStates;
  /** The templates are in `messages`. */
  readonly project: LoadedConfig & {
    readonly inventory: Pick<Inventory, 'defaultLocale' | 'defaultTimeZone' | 'themes' | 'documents'>;
  };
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
  /** Its current type, if it has one. */
  readonly data: Inventory['data'];
  /** What the folder's reader said of its files. */
  readonly fileProblems: readonly Diagnostic[];
  readonly problems: readonly Diagnostic[];
  /** By label, each of the folder's templates as it last was without an error. */
  readonly goodRecords: ReadonlyMap<string, TemplateRecord>;
  /** The last inputs without any error. */
  readonly goodInputs: BuildInputs | undefined;
}

export function emptySnapshot(configFile: string): Snapshot {
  const setup = { configFile, base: new BarbershopBuilder(), folder: undefined, samples: undefined };
  const project = { ...setup, inventory: setup.base.inspect() };
  return { revision: 0, translationStates: new Map(), project, messages: new Map(), problems: [], configProblems: [] };
}

/** `contents` must keep the identity of the records and diagnostics that have not changed. */
export function nextSnapshot(previous: Snapshot, setup: LoadedConfig, contents: FolderContents): Snapshot {
  const { base, samples = {} } = setup;
  const added = recordsToAdd(base, contents.records);
  // Only the whole can tell of an unused document. The builder compiles just the tokens that changed.
  const built = base.copy().installTemplateRecords(added).check();
  const defaultLocale = defaultLocaleOf(base, added);
  const records = byToken(added);
  const fileProblems = byToken(contents.diagnostics);
  const translationStates = translationStatesOf(setup.folder);
  const hasNewState = changedTokens(previous.translationStates, translationStates);
  const kept = new Map<string | undefined, MessageState>();
  for (const [token, before] of previous.messages) {
    const isCurrent =
      before.base === base &&
      previous.project.samples === setup.samples &&
      before.defaultLocale === defaultLocale &&
      isSameList(before.records, records.get(token) ?? []) &&
      isSameList(before.fileProblems, fileProblems.get(token) ?? []) &&
      !hasNewState(token);
    if (isCurrent) kept.set(token, before);
  }

  const isChanged = ({ token }: { readonly token?: string }): boolean => !kept.has(token);
  // The setting also parts this copy from the builder, which so keeps what it has compiled.
  const rest = base
    .copy()
    .setDefaultLocale(defaultLocale)
    .removeTemplates(({ token }) => kept.has(token));
  const changed = projectOf(
    { ...setup, base: rest },
    { records: contents.records.filter(isChanged), diagnostics: contents.diagnostics.filter(isChanged) },
  );
  const { inventory } = changed;
  const named = [
    ...inventory.templates,
    ...changed.addedRecords,
    ...changed.folderProblems,
    ...built.filter(isChanged),
  ];
  const fresh = new Set(named.flatMap(({ token }) => token ?? []));
  const ownSamples = [...fresh]
    .filter((token) => Object.hasOwn(samples, token))
    .map((token) => [token, samples[token]]);
  const found = byToken(checkProject({ ...changed, samples: Object.fromEntries(ownSamples) }).diagnostics);
  const templates = byToken(inventory.templates);
  const types = new Map(inventory.data.map((each) => [each.definition.token, each]));
  const messageOf = (token: string): MessageState => {
    const inputs = { base, defaultLocale, records: records.get(token) ?? [] };
    const problems = found.get(token) ?? [];
    const type = types.get(token);
    return {
      ...inputs,
      ...lastGood(inputs, problems, previous.messages.get(token)),
      token,
      templates: templates.get(token) ?? [],
      data: type ? [type] : [],
      fileProblems: fileProblems.get(token) ?? [],
      problems,
    };
  };
  const tokens = [...kept.keys(), ...fresh].filter((token) => token !== undefined).sort();
  // A part of the project may well leave a document unused, or an argument unpassed.
  const general = [
    ...(found.get(undefined) ?? []).filter(({ code }) => code !== 'unused-document' && code !== 'unpassed-argument'),
    ...built.filter(({ code, token }) => code === 'unpassed-argument' && token === undefined),
  ];
  return {
    ...previous,
    project: { ...setup, inventory },
    translationStates,
    messages: new Map(tokens.map((token) => [token, kept.get(token) ?? messageOf(token)])),
    problems: [
      ...general,
      ...straySamples(setup, new Set([...tokens, ...types.keys()])),
      ...built.filter(({ token }) => token === undefined),
    ],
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
