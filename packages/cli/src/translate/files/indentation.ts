/** Takes a tool's indentation out of a translation of several lines, by what the tool did to the source. */

interface Gap {
  readonly space: string;
  /** The tag or character on each side. Empty at an end of the text. */
  readonly before: string;
  readonly after: string;
}

const TOKEN = /([ \t\n]*)(\{\{[^{}]*\}\}\}?|<[^<>]*>|[^ \t\n]|$)/g;

function gapsOf(text: string): Gap[] {
  const found = [...text.matchAll(TOKEN)];
  const end = found.findIndex(([, , token]) => token === '');
  return found
    .slice(0, end + 1)
    .map(([, space = '', after = ''], at) => ({ space, before: found[at - 1]?.[2] ?? '', after }));
}

/** Undefined if the `returned` source is not the `original` with other white space, and so shows nothing. */
export function unindentedLike(target: string, returned: string, original: string): string | undefined {
  const [was, is] = [gapsOf(original), gapsOf(returned)];
  if (returned === original || was.length !== is.length || was.some(({ after }, at) => after !== is[at]?.after))
    return undefined;
  const known = is
    .map((gap, at) => ({ ...gap, was: was[at]?.space ?? '' }))
    .filter(({ space }) => space.includes('\n'));
  const indents = known
    .filter(({ space, was }) => space !== was)
    .map(({ space }) => space.slice(space.lastIndexOf('\n')));
  const restored = gapsOf(target).map(({ space, before, after }) => {
    if (!space.includes('\n')) return space + after;
    const isAtEnd = (gap: Omit<Gap, 'space'>): boolean => !gap.before || !gap.after;
    const alike = known.filter((gap) => gap.space === space && isAtEnd(gap) === isAtEnd({ before, after }));
    const isIndented = indents.some((indent) => indent.length > 1 && space.endsWith(indent));
    if (!before) return (isIndented ? (was[0]?.space ?? '') : space) + after;
    if (!after) return isIndented ? (was.at(-1)?.space ?? '') : space;
    const twin =
      alike.find((gap) => gap.before === before && gap.after === after) ??
      alike.find((gap) => (before.length > 1 && gap.before === before) || (after.length > 1 && gap.after === after)) ??
      alike.find((gap) => gap.was !== '');
    // A line that the tool added leaves what stood before it, and else stands for a space.
    return (twin?.was ?? (isIndented ? space.slice(0, space.lastIndexOf('\n')) || ' ' : space)) + after;
  });
  return restored.join('');
}
