import type { WideModulus } from './residue-field';
import { WideField } from './wide-field';

/** Most reducible polynomials have a factor of at most this degree, which a gcd finds before the long powers are due. */
const EARLY_DEGREES = 8;

/**
 * Whether a monic polynomial of degree k is irreducible modulo the prime: it divides t^(p^k) − t, and is coprime to
 * t^(p^d) − t for the proper divisors d of k (Rabin 1980).
 */
export function isIrreducible(modulus: WideModulus): boolean {
  const ring = new WideField(modulus);
  const { degree, generator } = ring;
  let image = generator;
  for (let d = 1; d < degree; d++) {
    image = ring.power(image, ring.prime);
    if (d > EARLY_DEGREES && degree % d !== 0) continue;
    const difference = ring.add(image, ring.negate(generator));
    if (difference === 0n || ring.euclid(difference).gcd.length > 1) return false;
  }
  return degree === 1 || ring.power(image, ring.prime) === generator;
}

/**
 * The first monic irreducible polynomial of a degree, in the order of the largest coefficient and then of the
 * coefficients from the top. The order by coefficients alone would pass through all of t³ + c, though none may serve.
 */
export function firstIrreducible(prime: bigint, degree: number): bigint[] {
  for (let height = 1n; ; height++) {
    const tail: bigint[] = new Array(degree).fill(0n);
    for (let place = 0; place >= 0; place = tail.findIndex((c) => c < height)) {
      tail.fill(0n, 0, place)[place]++;
      const minimalPolynomial = [...tail, 1n];
      if (tail[0] && tail.includes(height) && isIrreducible({ prime, minimalPolynomial })) return minimalPolynomial;
    }
  }
}
