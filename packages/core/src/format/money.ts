/** An exact amount, as decimal digits. */
export interface Money {
  /** Never true of zero. */
  readonly negative: boolean;
  readonly whole: string;
  /** At least as long as the currency's exponent, and longer only where the digits are not zero. */
  readonly fraction: string;
  readonly currency: string;
}

/** The amount for machines, as in `-1234.50`. */
export function decimalOf({ negative, whole, fraction }: Money): string {
  return `${negative ? '-' : ''}${whole}${fraction && '.'}${fraction}`;
}

export function withoutZeroFraction(money: Money): Money {
  return isZero(money.fraction) ? { ...money, fraction: '' } : money;
}

export function isZero(digits: string): boolean {
  for (let at = 0; at < digits.length; at++) if (digits[at] !== '0') return false;
  return true;
}
