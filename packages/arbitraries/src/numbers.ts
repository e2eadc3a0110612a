import fc from 'fast-check';
import { checkCounts } from './options';

/** A fraction, as `@modlift/number-theory` has it. */
export interface Rational {
  readonly numerator: bigint;
  /** Positive. */
  readonly denominator: bigint;
}

export interface NumberOptions {
  /** No integer, numerator or denominator is above 2^bits in absolute value. 200 by default. */
  readonly bits?: number;
}

export function lowestTerms(numerator: bigint, denominator: bigint): Rational {
  let [a, b] = [numerator < 0n ? -numerator : numerator, denominator];
  while (b !== 0n) [a, b] = [b, a % b];
  return { numerator: numerator / a, denominator: denominator / a };
}

/** Nearly always of the full length: fast-check's bias would shorten most numbers. */
export const longInteger = (bits: number): fc.Arbitrary<bigint> =>
  fc.noBias(fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits)));

function natural(bits: number): fc.Arbitrary<bigint> {
  const top = 2n ** BigInt(bits);
  const length = fc.noBias(fc.bigInt(1n, BigInt(bits)));
  const uniform = fc.tuple(length, fc.noBias(fc.bigInt(0n, top))).map(([n, digits]) => digits % 2n ** n);
  const nearPower = fc.tuple(length, fc.bigInt(-2n, 2n)).map(([n, offset]) => 2n ** n + offset);
  return fc.oneof(
    { withCrossShrink: true },
    { weight: 1, arbitrary: fc.bigInt(0n, top < 12n ? top : 12n) },
    { weight: 6, arbitrary: uniform },
    { weight: 2, arbitrary: nearPower.map((n) => (n > top ? top : n)) },
  );
}

/** Integers of every length. Some are tiny, and some lie next to a power of 2, where carries run far. */
export function someInteger({ bits = 200 }: NumberOptions = {}): fc.Arbitrary<bigint> {
  checkCounts(1, { bits });
  return fc.tuple(natural(bits), fc.boolean()).map(([n, isNegative]) => (isNegative ? -n : n));
}

/** Fractions in lowest terms, whose two parts have independent lengths. */
export function someRational({ bits = 200 }: NumberOptions = {}): fc.Arbitrary<Rational> {
  return fc.tuple(someInteger({ bits }), natural(bits)).map(([a, b]) => lowestTerms(a, b || 1n));
}
