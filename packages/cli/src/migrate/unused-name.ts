/** The first of these that is not taken in any case, else the last with a number. It is then taken. */
export function unusedName(wanted: readonly string[], taken: Set<string>): string {
  const isFree = (name: string): boolean => !taken.has(name.toLowerCase());
  let name = wanted.find(isFree);
  for (let number = 2; name === undefined; number++) name = [`${wanted.at(-1)}-${number}`].find(isFree);
  taken.add(name.toLowerCase());
  return name;
}
