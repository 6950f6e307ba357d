/** Gives each plural choice the branches of another language, filled with the original's text. */
import { Failure } from '../../terminal/failure.js';
import { categoriesOf } from './categories.js';
import { type Block, type Branch, blocksOf, choiceAt, isExact, pathOf } from './choices.js';
import { enter, type Scope } from './scope.js';

/** A field's limit. Choices inside choices multiply. */
const MAX_LENGTH = 2 ** 20;

interface Job {
  readonly from: string;
  readonly to: string;
  readonly notes: Set<string>;
}

export function withPluralsOf(text: string, from: string, to: string, scope: Scope): { text: string; notes: string[] } {
  const job: Job = { from, to, notes: new Set() };
  return { text: write(blocksOf(text), scope, job), notes: [...job.notes] };
}

function write(blocks: readonly Block[], scope: Scope, job: Job): string {
  let written = '';
  let adjoining: string | undefined;
  for (let index = 0; index < blocks.length; ) {
    const choice = choiceAt(blocks, index, scope);
    const last = choice.at(-1);
    if (last) {
      written += writeChoice(choice, last, adjoining === last.subject, scope, job);
      adjoining = last.subject;
      index = last.next;
    } else {
      const { text = '', tag, body, closing = '' } = blocks[index++] ?? {};
      const inner = tag?.sigil === '#' ? enter(scope, pathOf(tag.name)) : scope;
      written += text + (body ? write(body, inner, job) : '') + closing;
      if (text.trim() !== '') adjoining = undefined;
    }
    if (written.length > MAX_LENGTH)
      throw new Failure(`with the plural branches of ${job.to} it is larger than 1 MiB; nest fewer choices`);
  }
  return written;
}

function writeChoice(choice: readonly Branch[], last: Branch, adjoins: boolean, scope: Scope, job: Job): string {
  const isOrdinal = choice.some((branch) => branch.isOrdinal && !isExact(branch));
  const stem = `${last.subject}${isOrdinal ? '.ordinal' : ''}`;
  const categories = categoriesOf(job.to, isOrdinal);
  const uses = [...categories].map(([key, examples]) => `"${key}" is for ${examples.join(', ') || 'rare numbers'}`);
  job.notes.add(`Translate each branch of ${stem}. In ${job.to}, ${uses.join('; ')}.`);

  const exact = choice.filter(isExact).map(({ tag, body }) => ({ name: tag.name, body }));
  for (const { key, tag } of choice.filter(isExact))
    job.notes.add(`${tag.name} is for exactly ${key.slice(1)}, and wins over the other branches.`);
  const own = categoriesOf(job.from, isOrdinal);
  const named = [...categories.keys()].map((key) => ({
    name: `${stem}.${key}`,
    body: bodyFor(choice, own.has(key) ? key : 'other'),
  }));
  // Only a key that comes again tells a choice from one just before it.
  const branches = adjoins ? [...named, ...exact] : [...exact, ...named];
  const { open, close } = last.tag;
  const spare = last.gap.trim() === '' ? last.gap : '';
  const texts = new Map([...new Set(branches.map(({ body }) => body))].map((body) => [body, write(body, scope, job)]));
  return branches
    .map(({ name, body }, index) => {
      const gap = choice[index]?.gap ?? spare;
      return `${gap}${open}#${name}${close}${texts.get(body)}${open}/${name}${close}`;
    })
    .join('');
}

/** What the original prints for a number of that category. */
function bodyFor(choice: readonly Branch[], category: string): readonly Block[] {
  const taken = choice.find(({ key, tag }) => (key === category) === (tag.sigil === '#'));
  const isPlain = choice.length > 1 && choice.every(({ tag }) => tag.sigil === '#');
  return (taken ?? (isPlain ? choice.find(({ key }) => key === 'other') : undefined))?.body ?? [];
}
