const STEPS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};

const nearest = <Item>(items: readonly Item[], index: number): Item | undefined =>
  items[Math.max(0, Math.min(items.length - 1, index))];

/** Moves the focus among the links of a list or table, which is then one stop for Tab however long it is. */
export function followArrows(event: KeyboardEvent): void {
  const { currentTarget, target, key, altKey, metaKey } = event;
  const step = STEPS[key];
  if (!step || altKey || metaKey || !(currentTarget instanceof Element && target instanceof HTMLAnchorElement)) return;
  const rows = [...currentTarget.querySelectorAll('li, tr')];
  const linksOf = (row?: Element): HTMLAnchorElement[] => [...(row?.querySelectorAll('a') ?? [])];
  const at = rows.findIndex((row) => row.contains(target));
  event.preventDefault();
  nearest(linksOf(nearest(rows, at + step[0])), linksOf(rows[at]).indexOf(target) + step[1])?.focus();
}
