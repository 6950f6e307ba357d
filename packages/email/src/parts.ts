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

/** The part itself where nothing within it changes, which is so for most of a layout. */
export function mapBranches(part: Part, change: (branch: readonly Part[]) => readonly Part[]): Part {
  if (part.kind === 'text' || part.kind === 'value') return part;
  const before = branchesOf(part);
  const after = before.map((branch) => change(branch));
  const isSame = (branch: readonly Part[], index: number): boolean =>
    branch.length === before[index]?.length && branch.every((each, at) => each === before[index]?.[at]);
  return after.every(isSame) ? part : withBranches(part, after);
}

/** Every part, each before those within it. */
export function allParts(parts: readonly Part[]): Part[] {
  const all: Part[] = [];
  const add = (part: Part): void => {
    all.push(part);
    if (part.kind === 'section') for (const branch of part.branches) branch.forEach(add);
    else if (part.kind !== 'text' && part.kind !== 'value') part.parts.forEach(add);
  };
  parts.forEach(add);
  return all;
}

/** Changes the template's own text, wherever its layout has put it. */
export function mapTemplate(parts: readonly Part[], change: (own: readonly Part[]) => readonly Part[]): Part[] {
  return parts.map((part) =>
    part.kind === 'included' && part.role === 'template'
      ? { ...part, parts: change(part.parts) }
      : mapBranches(part, (branch) => mapTemplate(branch, change)),
  );
}
