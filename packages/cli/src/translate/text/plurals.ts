/** Gives each plural choice the branches of another language, filled with the original's text. */
import { mustache, type Node } from '@barbershop/core/syntax';
import { type Edit, rewriteText, tagsOf } from '@barbershop/core/tools';
import { isBarberError } from '../../terminal/diagnostics.js';
import { Failure } from '../../terminal/failure.js';
import { type Categories, categoriesOf } from './categories.js';
import { type Body, type Branch, childrenOf, choiceAt, isExact, pathOf, type Tags } from './choices.js';
import { enter, lookUp, type Scope } from './scope.js';

/** A field's limit. Choices inside choices multiply. */
const MAX_LENGTH = 2 ** 20;

interface Context {
  readonly text: string;
  readonly tags: Tags;
  readonly from: string;
  readonly to: string;
  readonly notes: Set<string>;
}

export function withPluralsOf(text: string, from: string, to: string, scope: Scope): { text: string; notes: string[] } {
  const tags = new Map(tagsOf(text).map((tag) => [tag.start, tag]));
  const context: Context = { text, tags, from, to, notes: new Set() };
  const written = write({ nodes: treeOf(text), start: 0, end: text.length }, scope, context);
  return { text: written, notes: [...context.notes] };
}

/** A broken text stays as it is. The check reports it. */
function treeOf(text: string): readonly Node[] {
  try {
    return mustache.parse(text);
  } catch (error) {
    if (isBarberError(error)) return [];
    throw error;
  }
}

function write({ nodes, start, end }: Body, scope: Scope, context: Context): string {
  const edits: Edit[] = [];
  let added = 0;
  for (const edit of editsOf(nodes, scope, context)) {
    edits.push({ start: edit.start - start, end: edit.end - start, text: edit.text });
    added += edit.text.length;
    checkLength(added, context);
  }
  const { text } = rewriteText(context.text.slice(start, end), edits);
  checkLength(text.length, context);
  return text;
}

export function checkLength(length: number, { to }: Pick<Context, 'to'>): void {
  if (length > MAX_LENGTH)
    throw new Failure(`with the plural branches of ${to} it is larger than 1 MiB; nest fewer choices`);
}

/** One for each choice that is inside no other. */
function* editsOf(nodes: readonly Node[], scope: Scope, context: Context): Generator<Edit> {
  let previous: Branch | undefined;
  for (const [index, node] of nodes.entries()) {
    if (node.kind !== 'section' || (previous && index <= previous.index)) continue;
    const choice = choiceAt(nodes, index, context.tags, scope);
    const last = choice.at(-1);
    const { start } = node.span;
    if (last) {
      const adjoins = previous?.subject === last.subject && context.text.slice(previous.end, start).trim() === '';
      yield { start, end: last.end, text: writeChoice(choice, last, adjoins, scope, context) };
      previous = last;
    } else {
      const tag = context.tags.get(start);
      yield* editsOf(childrenOf(node), tag?.role === 'open' ? enter(scope, pathOf(tag.content)) : scope, context);
    }
  }
}

function writeChoice(
  choice: readonly Branch[],
  last: Branch,
  adjoins: boolean,
  scope: Scope,
  context: Context,
): string {
  const isOrdinal = choice.some((branch) => branch.isOrdinal && !isExact(branch));
  const stem = `${last.subject}${isOrdinal ? '.ordinal' : ''}`;
  const categories = categoriesOf(context.to, isOrdinal, lookUp(scope, pathOf(last.subject))?.type.kind === 'integer');
  context.notes.add(branchesNote(stem, context.to, categories));

  const exact = choice.filter(isExact).map(({ tag, body }) => ({ name: tag.content, body }));
  for (const { key, tag } of choice.filter(isExact))
    context.notes.add(`${tag.content} is for exactly ${key.slice(1)}, and wins over the other branches.`);
  const own = categoriesOf(context.from, isOrdinal);
  const named = [...categories.keys()].map((key) => ({
    name: `${stem}.${key}`,
    body: bodyFor(choice, own.has(key) ? key : 'other'),
  }));
  // Only a key that comes again tells a choice from one just before it.
  const branches = adjoins ? [...named, ...exact] : [...exact, ...named];
  const [open, close] = last.tag.delimiters;
  // The white space and comments before each branch.
  const gaps = choice.map(({ start }, index) => context.text.slice(choice[index - 1]?.end ?? start, start));
  const spare = gaps.at(-1)?.trim() === '' ? gaps.at(-1) : '';
  const texts = new Map(
    [...new Set(branches.map(({ body }) => body))].map((body) => [body, body ? write(body, scope, context) : '']),
  );
  return branches
    .map(({ name, body }, index) => {
      const gap = gaps[index] ?? spare;
      return `${gap}${open}#${name}${close}${texts.get(body)}${open}/${name}${close}`;
    })
    .join('');
}

export function branchesNote(subject: string, locale: string, categories: Categories): string {
  const uses = [...categories].map(([key, examples]) => `"${key}" is for ${examples.join(', ') || 'rare numbers'}`);
  return `Translate each branch of ${subject}. In ${locale}, ${uses.join('; ')}.`;
}

/** What the original prints for a number of that category. */
function bodyFor(choice: readonly Branch[], category: string): Body | undefined {
  const taken = choice.find(({ key, tag }) => (key === category) === (tag.role === 'open'));
  const isPlain = choice.length > 1 && choice.every(({ tag }) => tag.role === 'open');
  return (taken ?? (isPlain ? choice.find(({ key }) => key === 'other') : undefined))?.body;
}
