import { bitLength, liftVector } from '@modlift/number-theory';
import { balance, type IntegerPolynomial, primitivePart, splitContent } from './polynomial';

/**
 * Guesses at the primitive polynomial behind a monic image, given a multiple of its leading coefficient that is coprime
 * to the modulus. Each guess is a unit times the image, and the right one is among them once the modulus is large enough.
 * Scaling needs the least precision for a large divisor, and rational reconstruction for a small one.
 */
export function* preimages(image: IntegerPolynomial, multiple: bigint, modulus: bigint): Generator<IntegerPolynomial> {
  const bits = bitLength(modulus) - 10;
  const scaled = (coefficient: bigint): bigint => balance(coefficient * multiple, modulus);
  if (bitLength(multiple) < bits && image.every((coefficient) => bitLength(scaled(coefficient)) < bits)) {
    yield primitivePart(image.map(scaled));
  }
  const fractions = multiple === 1n ? undefined : liftVector(image, modulus);
  if (fractions?.badFactor === 1n && fractions.values.every(({ denominator }) => multiple % denominator === 0n)) {
    yield splitContent(fractions.values).primitive;
  }
}
