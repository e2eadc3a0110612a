// School arithmetic on bigints, and random polynomials over rings on both sides of every threshold.
import { createRandom } from '@modlift/number-theory';
import fc from 'fast-check';
import { univariateRing } from '../src';

export const wordPrimes = [2, 3, 7, 251, 32_003, 2 ** 28 - 57, 2 ** 31 - 1];
export const anyRing = fc.constantFrom(...wordPrimes, 2n, 5n, 2n ** 89n - 1n).map((p) => univariateRing(p));
export const anyRandom = fc.nat().map(createRandom);

export function plainProduct(a, b) {
  const product = Array(Math.max(0, a.length + b.length - 1)).fill(0n);
  for (const [i, x] of a.entries()) for (const [j, y] of b.entries()) product[i + j] += BigInt(x) * BigInt(y);
  while (product.at(-1) === 0n) product.pop();
  return product;
}

export function randomPolynomial(ring, random, length) {
  return ring.from(Array.from({ length }, () => BigInt(random.uint32()) ** 3n + BigInt(random.uint32())));
}

export function randomMonic(ring, random, degree) {
  const lower = randomPolynomial(ring, random, degree);
  return ring.from([...lower, ...Array(degree - lower.length).fill(0), 1]);
}

export const productOf = (ring, factors) => factors.reduce((a, b) => ring.multiply(a, b), ring.from([1]));

/** Ben-Or's test: no factor in common with t^(p^d) − t up to half the degree. */
export function plainIrreducible(ring, f) {
  const t = ring.from([0, 1]);
  let power = t;
  for (let d = 1; 2 * d < f.length; d++) {
    power = ring.powerModulo(power, ring.modulus, f);
    if (ring.gcd(f, ring.subtract(power, t)).length > 1) return false;
  }
  return f.length > 1;
}
