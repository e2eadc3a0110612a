import { type Arithmetic, type Coefficients, derivative } from './arithmetic';
import { divide } from './division';
import { gcd } from './gcd';

/** A factor, and how often it divides. */
export interface Factor<T> {
  readonly factor: Coefficients<T>;
  readonly multiplicity: number;
}

export function isSquareFree<T>(ring: Arithmetic<T>, f: Coefficients<T>): boolean {
  return gcd(ring, f, derivative(ring, f)).length === 1;
}

function powerOf<T>(ring: Arithmetic<T>, c: T, exponent: bigint): T {
  if (exponent === 1n) return c;
  const half = powerOf(ring, ring.times(c, c), exponent >> 1n);
  return exponent & 1n ? ring.times(half, c) : half;
}

/** Writes a monic f as a product of powers of coprime square-free polynomials, by increasing multiplicity (Musser). */
export function squareFreeFactors<T>(ring: Arithmetic<T>, f: Coefficients<T>): Factor<T>[] {
  const factors: Factor<T>[] = [];
  let repeated = gcd(ring, f, derivative(ring, f));
  let distinct = divide(ring, f, repeated).quotient;
  for (let multiplicity = 1; distinct.length > 1; multiplicity++) {
    const remaining = gcd(ring, repeated, distinct);
    if (remaining.length < distinct.length)
      factors.push({ factor: divide(ring, distinct, remaining).quotient, multiplicity });
    repeated = divide(ring, repeated, remaining).quotient;
    distinct = remaining;
  }
  if (repeated.length === 1) return factors;
  // What is left is a p-th power, so a polynomial in t^p. In a field of q elements the p-th root of c is c^(q/p).
  const p = Number(ring.modulus);
  const root = repeated.filter((_, i) => i % p === 0).map((c) => powerOf(ring, c, ring.size / ring.modulus));
  const powers = squareFreeFactors(ring, root).map(({ factor, multiplicity }) => ({
    factor,
    multiplicity: multiplicity * p,
  }));
  return [...factors, ...powers].sort((x, y) => x.multiplicity - y.multiplicity);
}
