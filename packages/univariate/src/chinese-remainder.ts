import type { Arithmetic, Coefficients } from './arithmetic';
import { divide } from './division';
import { extendedGcd } from './gcd';

/** The polynomials that are congruent to `residue` modulo `modulus`. */
export interface PolynomialCongruence<T> {
  readonly residue: Coefficients<T>;
  readonly modulus: Coefficients<T>;
}

/** The solution of least degree, for coprime moduli (Boku, Decker, Fieker, Steenpass 2015, Algorithm 1). */
export function chineseRemainder<T>(
  ring: Arithmetic<T>,
  congruences: readonly PolynomialCongruence<T>[],
): PolynomialCongruence<T> {
  const product = congruences.reduce<Coefficients<T>>(
    (sofar, { modulus }) => ring.multiply(sofar, modulus),
    [ring.one],
  );
  let sum: Coefficients<T> = [];
  for (const { residue, modulus } of congruences) {
    const cofactor = divide(ring, product, modulus).quotient;
    const { gcd, t: inverse } = extendedGcd(ring, modulus, divide(ring, cofactor, modulus).remainder);
    if (gcd.length > 1)
      throw new RangeError(`expected coprime moduli, got a common factor of degree ${gcd.length - 1}`);
    const weight = divide(ring, ring.multiply(residue, inverse), modulus).remainder;
    sum = ring.add(sum, ring.multiply(weight, cofactor));
  }
  return { residue: sum, modulus: product };
}
