/** An exact amount, as decimal digits. */
export interface Money {
  /** Never true of zero. */
  readonly negative: boolean;
  readonly whole: string;
  /** At least as long as the currency's exponent, and longer only where the digits are not zero. */
  readonly fraction: string;
  readonly currency: string;
  /** How many decimals the currency has. */
  readonly exponent: number;
}

/** The amount for machines, as in `-1234.50`. */
export function decimalOf({ negative, whole, fraction }: Money): string {
  return `${negative ? '-' : ''}${whole}${fraction && '.'}${fraction}`;
}

/** No currency of ISO 4217 has more decimals. One that has is a token, and nobody says its zeros. */
const MAX_ISO_EXPONENT = 4;

export function withoutIdleZeros(money: Money): Money {
  if (isZero(money.fraction)) return { ...money, fraction: '' };
  return money.exponent > MAX_ISO_EXPONENT ? { ...money, fraction: money.fraction.replace(/0+$/, '') } : money;
}

/** To the currency's decimals, half away from zero. */
export function roundMoney(money: Money): Money {
  const { whole, fraction, exponent } = money;
  if (fraction.length <= exponent) return money;
  const units = BigInt(whole + fraction.slice(0, exponent)) + (fraction.charAt(exponent) >= '5' ? 1n : 0n);
  const digits = String(units).padStart(exponent + 1, '0');
  const point = digits.length - exponent;
  return {
    ...money,
    negative: money.negative && units > 0n,
    whole: digits.slice(0, point),
    fraction: digits.slice(point),
  };
}

export function isZero(digits: string): boolean {
  for (let at = 0; at < digits.length; at++) if (digits[at] !== '0') return false;
  return true;
}
