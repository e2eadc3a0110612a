import { gcd } from './gcd';

/** A fraction in lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/**
 * The fraction numerator/denominator, in lowest terms.
 * @throws RangeError if the denominator is zero.
 */
export function rational(numerator: bigint, denominator = 1n): Rational {
  if (denominator === 1n) return { numerator, denominator };
  if (denominator === 0n) throw new RangeError('division by zero');
  return cancel(numerator, denominator, gcd(numerator, denominator));
}

/** numerator/denominator, given their gcd. */
export function cancel(numerator: bigint, denominator: bigint, common: bigint): Rational {
  const divisor = denominator < 0n ? -common : common;
  if (divisor === 1n) return { numerator, denominator };
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** x + y. */
export function addRationals(x: Rational, y: Rational): Rational {
  if (x.denominator === y.denominator) return rational(x.numerator + y.numerator, x.denominator);
  // Henrici: only a factor that the denominators share can cancel.
  const shared = gcd(x.denominator, y.denominator);
  const xRest = x.denominator / shared;
  const numerator = x.numerator * (y.denominator / shared) + y.numerator * xRest;
  return cancel(numerator, xRest * y.denominator, shared === 1n ? 1n : gcd(numerator, shared));
}

/** x − y. */
export function subtractRationals(x: Rational, y: Rational): Rational {
  return addRationals(x, { numerator: -y.numerator, denominator: y.denominator });
}

/** x·y. */
export function multiplyRationals(x: Rational, y: Rational): Rational {
  const left = rational(x.numerator, y.denominator);
  const right = rational(y.numerator, x.denominator);
  return { numerator: left.numerator * right.numerator, denominator: left.denominator * right.denominator };
}

/**
 * x/y.
 * @throws RangeError if y is zero.
 */
export function divideRationals(x: Rational, y: Rational): Rational {
  if (y.numerator === 0n) throw new RangeError('division by zero');
  return multiplyRationals(x, cancel(y.denominator, y.numerator, 1n));
}

/** −1, 0 or 1 as x is below, equal to or above y. */
export function compareRationals(x: Rational, y: Rational): number {
  const difference = x.numerator * y.denominator - y.numerator * x.denominator;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

/** `-17/8`, or `3` for an integer. */
export function formatRational(x: Rational): string {
  return x.denominator === 1n ? `${x.numerator}` : `${x.numerator}/${x.denominator}`;
}
