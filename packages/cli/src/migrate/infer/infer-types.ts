/** Infers the data of messages, and the signatures of their helpers, from how the templates use them. */

import type { DataFields, DataType } from '@barbershop/core';
import { mustache, type Node } from '@barbershop/core/syntax';
import { syntax as handlebars } from '@barbershop/dialects/handlebars';
import type { Note } from '../note.js';
import { helperNamesIn } from './calls.js';
import { dataFileOf } from './data-file.js';
import { helpersFileOf } from './helpers-file.js';
import type { Library } from './position.js';
import { markPossibleNumbers, resultOf, signatureOf } from './signatures.js';
import { readsNameOf } from './type-text.js';
import { dataTypeOf, type Evidence, fieldsOf, objectOf, readPathsOf, remarksOf } from './types.js';
import { usesOf } from './walk.js';

export interface TemplateText {
  readonly text: string;
  readonly syntax: 'mustache' | 'handlebars';
}

export interface InferenceInput {
  /** Helpers that Mustache texts call. */
  readonly functions?: readonly string[] | undefined;
  /** Each with the texts of all its fields and locales. */
  readonly messages: readonly {
    readonly token: string;
    readonly texts: readonly (TemplateText & { readonly isHtml: boolean })[];
  }[];
  /** Phrases too. A name may come several times, as for each locale. */
  readonly partials: readonly (TemplateText & { readonly name: string })[];
}

export interface Inference {
  /** `data.ts` exports `allData`, a list of DocumentData; `helpers.ts` exports `installHelpers(builder)`. They lie side by side. */
  readonly files: { readonly 'data.ts': string; readonly 'helpers.ts': string };
  /** What needs a person. */
  readonly notes: readonly Note[];
  /** What the files declare, by token and by name. */
  readonly data: ReadonlyMap<string, DataFields>;
  readonly helpers: ReadonlyMap<string, { readonly args: readonly DataType[]; readonly returns: DataType }>;
}

export function inferTypes({ messages, partials, functions = [] }: InferenceInput): Inference {
  const helperTrees: (readonly Node[])[] = [];
  const parse = ({ text, syntax }: TemplateText): readonly Node[] => {
    const nodes = treeOf({ text, syntax });
    // Mustache has no helpers, so a call in it is to one of our own functions.
    if (syntax === 'handlebars') helperTrees.push(nodes);
    return nodes;
  };
  const trees = new Map<string, readonly Node[]>();
  for (const partial of partials) trees.set(partial.name, [...(trees.get(partial.name) ?? []), ...parse(partial)]);
  const parsed = messages.map(({ token, texts }) => ({
    token,
    texts: texts.map((each) => ({ nodes: parse(each), isHtml: each.isHtml })),
  }));

  const library: Library = {
    trees: (name) => trees.get(name),
    helperNames: new Set([...helperNamesIn(helperTrees), ...functions]),
    helpers: new Map(),
  };
  const uses = parsed.map(({ token, texts }) => ({ token, use: usesOf(texts, library) }));
  const helpers = [...library.helpers].sort(([a], [b]) => (a < b ? -1 : 1));
  for (const [, helper] of helpers) markPossibleNumbers(helper);

  const evidence: Evidence = { read: new Set(uses.flatMap(({ use }) => readPathsOf(use))), types: new Map() };
  const objects = new Map(uses.map(({ token, use }) => [token, objectOf(use, evidence)]));
  const signatures = helpers
    .map(([name, helper]) => ({ name, helper, returns: resultOf(helper, evidence) }))
    .map(({ name, helper, returns }) => signatureOf(name, helper, returns, evidence));

  const { text, readers } = dataFileOf(objects);
  return {
    files: { 'data.ts': text, 'helpers.ts': helpersFileOf(signatures, readers) },
    notes: [
      ...[...objects].flatMap(([token, object]) => remarksOf(object).map((message) => ({ about: token, message }))),
      ...[...readers].sort().map((name) => ({
        about: '',
        message: `The helper "${name}" gets only the declared fields of an object. List those that it reads in ${readsNameOf(name)}.`,
      })),
    ],
    data: new Map([...objects].map(([token, object]) => [token, fieldsOf(object)])),
    helpers: new Map(
      signatures.map(({ name, parameters, returns }) => [
        name,
        { args: parameters.map(({ type }) => dataTypeOf(type)), returns: dataTypeOf(returns) },
      ]),
    ),
  };
}

/** A text that cannot be read gives no types. The build reports it, with its place. */
function treeOf({ text, syntax }: TemplateText): readonly Node[] {
  try {
    return (syntax === 'handlebars' ? handlebars : mustache).parse(text);
  } catch {
    return [];
  }
}
