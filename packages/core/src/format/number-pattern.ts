/** What an `Intl.NumberFormat` does with decimal digits, read off samples, so that it need not be asked again. */
export interface NumberPattern {
  readonly positive: Affixes;
  readonly negative: Affixes;
  /** From zero to nine. Undefined for ASCII digits. */
  readonly digits: readonly string[] | undefined;
  readonly point: string;
  readonly separator: string;
  /** The sizes of the last group and of the others: 3 and 2 in `12,34,567`. */
  readonly lastGroup: number;
  readonly otherGroups: number;
  /** The fewest digits that are grouped: 5 in Spanish, which writes `1234` and `12.345`. */
  readonly groupedFrom: number;
}

interface Affixes {
  readonly before: string;
  readonly after: string;
}

/** Every digit, and enough groups to show both sizes. */
const SAMPLE = '9876543210';
const PROBES: readonly (readonly [negative: boolean, whole: string, fraction: string])[] = [
  [false, '0', ''],
  [true, '123456', ''],
  [false, '1023456789012', '25'],
  [true, '1', '05'],
];

/**
 * Null if the format does more than a pattern can say.
 *
 * @param format Must show from none to at least two fraction digits.
 * @param shift By how many places it moves the point: 2 for a percentage.
 */
export function patternOf(format: Intl.NumberFormat, shift = 0): NumberPattern | null {
  // `Intl` formats decimal text exactly, though its declarations admit only literals.
  const exactly = (decimal: string): `${number}` => `${decimal}e-${shift}` as `${number}`;
  const parts = format.formatToParts(exactly(`${SAMPLE}.5`));
  const textOf = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? '';
  const groups = parts.filter(({ type }) => type === 'integer').map(({ value }) => [...value]);
  const digits = groups.flat().reverse();
  const lastGroup = groups.at(-1)?.length ?? 0;
  const isGrouped = (length: number): boolean =>
    format.formatToParts(exactly(SAMPLE.slice(0, length))).some(({ type }) => type === 'group');
  const pattern: NumberPattern = {
    positive: affixesOf(parts),
    negative: affixesOf(format.formatToParts(exactly('-1.5'))),
    digits: digits.join('') === '0123456789' ? undefined : digits,
    point: textOf('decimal'),
    separator: textOf('group'),
    lastGroup,
    otherGroups: groups.at(-2)?.length ?? lastGroup,
    groupedFrom: [1, 2, 3, 4].map((more) => lastGroup + more).find(isGrouped) ?? Number.POSITIVE_INFINITY,
  };
  const fits = PROBES.every(
    ([negative, whole, fraction]) =>
      fillPattern(pattern, negative, whole, fraction) ===
      format.format(exactly(`${negative ? '-' : ''}${whole}.${fraction || '0'}`)),
  );
  return fits ? pattern : null;
}

function affixesOf(parts: readonly Intl.NumberFormatPart[]): Affixes {
  const texts = parts.map(({ value }) => value);
  return {
    before: texts
      .slice(
        0,
        parts.findIndex(({ type }) => type === 'integer'),
      )
      .join(''),
    after: texts.slice(parts.findIndex(({ type }) => type === 'fraction') + 1).join(''),
  };
}

/** Takes ASCII digits, and shows just those: it neither rounds nor pads. */
export function fillPattern(pattern: NumberPattern, negative: boolean, whole: string, fraction: string): string {
  const { before, after } = negative ? pattern.negative : pattern.positive;
  const { digits } = pattern;
  const head = before + (whole.length < pattern.groupedFrom ? inDigits(whole, digits) : grouped(whole, pattern));
  const number = fraction === '' ? head : head + pattern.point + inDigits(fraction, digits);
  return after === '' ? number : number + after;
}

function grouped(whole: string, { digits, separator, lastGroup, otherGroups }: NumberPattern): string {
  let end = whole.length - lastGroup;
  let text = inDigits(whole.slice(end), digits);
  for (; end > 0; end -= otherGroups) {
    text = inDigits(whole.slice(Math.max(0, end - otherGroups), end), digits) + separator + text;
  }
  return text;
}

function inDigits(ascii: string, digits: NumberPattern['digits']): string {
  if (digits === undefined) return ascii;
  let text = '';
  for (let at = 0; at < ascii.length; at++) text += digits[ascii.charCodeAt(at) - 48];
  return text;
}
