/** What a name suggests, where its use allows several types. English only; a wrong guess refuses the data. */

export function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

const ASKS = /^(?:is|are|was|has|have|can|should|show|hide|use|needs|no|not|with|allow|include|display|enable)$/;

export function soundsLikeFlag(name: string): boolean {
  const words = wordsOf(name);
  return name.endsWith('?') || (words.length > 1 && ASKS.test(words[0] ?? '')) || words.at(-1) === 'enabled';
}

export function soundsLikeList(name: string): boolean {
  return !soundsLikeFlag(name) && /(?:[^isu]s|list|children|people)$/.test(wordsOf(name).at(-1) ?? '');
}

export function soundsLikeIndex(name: string): boolean {
  return /^(?:[i-kn]|idx|ix|index|pos|position|num|number)$/.test(wordsOf(name).at(-1) ?? '');
}

export function isPluralKey(name: string): boolean {
  return /^(?:zero|one|two|few|many|other|=\d+)$/.test(name);
}

/** `order.new-item` and `Data` give `orderNewItemData`. */
export function identifierOf(...names: string[]): string {
  const words = names.flatMap(wordsOf).map((word) => word.replace(/[^\p{ID_Continue}]/gu, ''));
  const joined = words
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join('');
  return /^\p{ID_Start}/u.test(joined) ? joined : `_${joined}`;
}

/** Numbers a name that is taken, and takes it. */
export function claim(name: string, taken: Set<string>): string {
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name}${number}`;
  taken.add(free);
  return free;
}
