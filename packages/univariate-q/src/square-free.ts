import type { Factor, PollOptions } from '@modlift/univariate';
import { gcdWithCofactors } from './gcd';
import { derivative, type IntegerPolynomial, nonZeroPrimitive, type RationalPolynomial, subtract } from './polynomial';

/**
 * The primitive product of the distinct irreducible factors of f.
 * @throws RangeError if f is zero.
 */
export function squareFreePart(f: RationalPolynomial): IntegerPolynomial {
  const primitive = nonZeroPrimitive(f);
  return gcdWithCofactors(primitive, derivative(primitive))[1];
}

/**
 * The primitive, coprime, square-free parts of f, by increasing multiplicity (Yun 1976). Constants have none.
 * @throws RangeError if f is zero.
 */
export function squareFreeFactors(f: RationalPolynomial, options: PollOptions = {}): Factor<bigint>[] {
  const primitive = nonZeroPrimitive(f);
  const factors: Factor<bigint>[] = [];
  let [, rest, slope] = gcdWithCofactors(primitive, derivative(primitive), options);
  for (let multiplicity = 1; rest.length > 1; multiplicity++) {
    const parts = gcdWithCofactors(rest, subtract(slope, derivative(rest)), options);
    if (parts[0].length > 1) factors.push({ factor: parts[0], multiplicity });
    [, rest, slope] = parts;
  }
  return factors;
}
