/** A number as machines read it, and never with an exponent. */
export function plainDigits(value: number | bigint): string {
  const text = String(value);
  return text.includes('e') ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 }) : text;
}
