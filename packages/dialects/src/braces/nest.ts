/** Pairs `{name}` with `{/name}`. An opening tag looks like any other, so only its closing tag makes a section. */
import type { Span } from '@barbershop/core/syntax';
import type { Tag } from './scan.js';

export interface Mark {
  readonly name: string;
  readonly closes: boolean;
}

export type Part =
  | { readonly kind: 'text'; readonly span: Span }
  | { readonly kind: 'tag'; readonly tag: Tag<Mark> }
  | { readonly kind: 'section'; readonly tag: Tag<Mark>; readonly body: readonly Part[]; readonly height: number };

/** Either may throw. A closing tag that closes nothing is otherwise dropped. */
export interface Rules {
  unopened(tag: Tag<Mark>): void;
  /** Told how many levels each section has, itself included. */
  depth(depth: number, tag: Tag<Mark>): void;
}

/** A closing tag takes the nearest open tag of its name. A part moves into a body at most once, so time is linear. */
export function nest(length: number, tags: readonly Tag<Mark>[], rules: Rules): Part[] {
  const parts: Part[] = [];
  const open = new Map<string, { tag: Tag<Mark>; at: number }[]>();
  let taken = 0;
  const takeText = (end: number): void => {
    if (end > taken) parts.push({ kind: 'text', span: { start: taken, end } });
  };
  for (const tag of tags) {
    takeText(tag.start);
    taken = tag.end;
    const { name, closes } = tag.content;
    const namesakes = open.get(name) ?? [];
    if (!closes) {
      namesakes.push({ tag, at: parts.length });
      open.set(name, namesakes);
      parts.push({ kind: 'tag', tag });
      continue;
    }
    const opening = namesakes.pop();
    if (!opening) {
      rules.unopened(tag);
      continue;
    }
    const body = parts.splice(opening.at + 1);
    let height = 1;
    for (const part of body) {
      if (part.kind === 'tag') open.get(part.tag.content.name)?.pop();
      if (part.kind === 'section') height = Math.max(height, part.height + 1);
    }
    rules.depth(height, opening.tag);
    parts[opening.at] = { kind: 'section', tag: opening.tag, body, height };
  }
  takeText(length);
  return parts;
}
