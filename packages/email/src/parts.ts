/** Walking a template's parts. */
import type { Part } from '@barbershop/core/tools';

/** The lists of parts that lie between a part's edges. A value has none. */
export function branchesOf(part: Part): readonly (readonly Part[])[] {
  return part.kind === 'section' ? part.branches : 'parts' in part ? [part.parts] : [];
}

export function withBranches(part: Part, branches: readonly (readonly Part[])[]): Part {
  return part.kind === 'section'
    ? { ...part, branches }
    : 'parts' in part
      ? { ...part, parts: branches[0] ?? [] }
      : part;
}

/** Every part, each before those within it. */
export function allParts(parts: readonly Part[]): Part[] {
  const all: Part[] = [];
  const add = (part: Part): void => {
    all.push(part);
    for (const branch of branchesOf(part)) branch.forEach(add);
  };
  parts.forEach(add);
  return all;
}

/** Changes the template's own text, wherever its layout has put it. */
export function mapTemplate(parts: readonly Part[], change: (own: readonly Part[]) => readonly Part[]): Part[] {
  return parts.map((part) =>
    part.kind === 'included' && part.role === 'template'
      ? { ...part, parts: change(part.parts) }
      : withBranches(
          part,
          branchesOf(part).map((branch) => mapTemplate(branch, change)),
        ),
  );
}
