import { absolute, bitLength, type Rational } from '@modlift/number-theory';

/** The number significand·10^exponent. The significand's digits, trailing zeros included, are the significant ones. */
export interface Decimal {
  readonly significand: bigint;
  readonly exponent: number;
}

export const ZERO: Decimal = { significand: 0n, exponent: 0 };

/** A fraction that is not zero, and need not be in lowest terms, to so many digits. A tie goes away from zero. */
function round({ numerator, denominator }: Rational, digits: number): Decimal & { readonly isExact: boolean } {
  const limit = 10n ** BigInt(digits);
  // The magnitude exceeds 2^(difference − 1), so this exponent is too small if anything.
  let exponent = Math.floor((bitLength(numerator) - bitLength(denominator) - 1) * Math.log10(2)) - digits;
  const above = absolute(numerator) * 10n ** BigInt(Math.max(0, -exponent));
  for (let below = denominator * 10n ** BigInt(Math.max(0, exponent)); ; below *= 10n, exponent++) {
    const size = (2n * above + below) / (2n * below);
    if (size < limit) return { significand: numerator < 0n ? -size : size, exponent, isExact: size * below === above };
  }
}

/** A rational number to so many digits, to fewer if they give it exactly, and to one more if it lies on a tie. */
export function roundRational(value: Rational, digits: number): Decimal {
  if (value.numerator === 0n) return ZERO;
  const { significand, exponent, isExact } = round(value, digits);
  if (!isExact) {
    const finer = round(value, digits + 1);
    const isTie = finer.isExact && absolute(finer.significand) % 10n === 5n;
    return isTie ? { significand: finer.significand, exponent: finer.exponent } : { significand, exponent };
  }
  const text = significand.toString();
  let end = text.length;
  while (text[end - 1] === '0' && exponent + text.length - end !== 0) end--;
  // An integer that fits is written in full. One that does not has an exponent, and so no need of zeros.
  return { significand: BigInt(text.slice(0, end)), exponent: exponent + text.length - end };
}

/** The decimal to which every number of (centre ± radius)·2^exponent rounds, if there is one. */
export function roundInterval(centre: bigint, radius: bigint, exponent: number, digits: number): Decimal | undefined {
  if (absolute(centre) <= radius) return undefined;
  const denominator = 1n << BigInt(Math.max(0, -exponent));
  const [low, high] = [centre - radius, centre + radius].map((end) =>
    round({ numerator: end << BigInt(Math.max(0, exponent)), denominator }, digits),
  );
  const agree = low.significand === high.significand && low.exponent === high.exponent;
  return agree ? { significand: low.significand, exponent: low.exponent } : undefined;
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  const shift = a.significand === 0n || b.significand === 0n ? 0 : a.exponent - b.exponent;
  const difference =
    a.significand * 10n ** BigInt(Math.max(0, shift)) - b.significand * 10n ** BigInt(Math.max(0, -shift));
  return Math.sign(Number(difference));
}

/** Such as `-0.00125` or `1.25e+40`. No zero is written that is not significant, except before the first digit. */
export function formatDecimal({ significand, exponent }: Decimal): string {
  const sign = significand < 0n ? '-' : '';
  const digits = absolute(significand).toString();
  const point = digits.length + exponent;
  if (exponent === 0) return sign + digits;
  if (exponent < 0 && point > 0) return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
  if (exponent < 0 && point > -5) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : '';
  return `${sign}${digits[0]}${fraction}e${point > 0 ? '+' : ''}${point - 1}`;
}
