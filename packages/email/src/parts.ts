/** Making, testing and walking a template's parts. */
import { escapeHtml, type Part } from '@barbershop/core/tools';

export type Fields = { readonly [name: string]: readonly Part[] | undefined };

export const textPart = (text: string): Part => ({ kind: 'text', text });
export const isBlank = (part: Part): boolean => part.kind === 'text' && part.text.trim() === '';
/** The template's own text, as against its layout. */
export const isTemplate = (part: Part): part is Part & { kind: 'included'; role: 'template' } =>
  part.kind === 'included' && part.role === 'template';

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

/** Finds the template's own text, wherever its layout has put it. */
export function templateIn(parts: readonly Part[]): (Part & { kind: 'included' }) | undefined {
  return parts.find(isTemplate) ?? allParts(parts).find(isTemplate);
}

/** Changes the template's own text, wherever its layout has put it. */
export function mapTemplate(parts: readonly Part[], change: (own: readonly Part[]) => readonly Part[]): Part[] {
  return parts.map((part) =>
    isTemplate(part)
      ? { ...part, parts: change(part.parts) }
      : mapBranches(part, (branch) => mapTemplate(branch, change)),
  );
}

/** The parts of a plain field, where nothing is markup. */
export function asHtml(parts: readonly Part[]): Part[] {
  return parts.flatMap((part): Part | Part[] => {
    if (part.kind === 'text') return { ...part, text: escapeHtml(part.text) };
    if (part.kind === 'value') return part.type === 'html' ? { ...part, type: 'string' } : part;
    return part.kind === 'included' ? asHtml(part.parts) : withBranches(part, branchesOf(part).map(asHtml));
  });
}
