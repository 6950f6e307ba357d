/** Groups templates or diagnostics, and keeps their order. */
export function byToken<Item extends { readonly token?: string }>(items: readonly Item[]): Map<Item['token'], Item[]> {
  const groups = new Map<Item['token'], Item[]>();
  for (const item of items) if (!groups.get(item.token)?.push(item)) groups.set(item.token, [item]);
  return groups;
}
