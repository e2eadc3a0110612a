import { fc, test } from '@fast-check/vitest';
import { createRandom, rational } from '@modlift/number-theory';
import { univariateRing } from '@modlift/univariate';
import { expect } from 'vitest';
import { PrimeSieve } from '../src/prime-sieve';
import { Splitting } from '../src/splitting';

const words = (maxLength) => fc.array(fc.nat(), { minLength: 1, maxLength, size: 'max' });

test.prop([fc.constantFrom(2, 3, 65537, 268435399, 2147483647), words(70), words(70)], { numRuns: 60 })(
  'splitting gives the remainders by the factors, and combining undoes it',
  (prime, lower, seeds) => {
    const ring = univariateRing(prime);
    const factors = ring.factor([...lower, 1]).map(({ factor }) => factor);
    const f = factors.reduce((a, b) => ring.multiply(a, b));
    const padded = (a, modulus) => modulus.slice(1).map((_, i) => a[i] ?? 0);
    const elements = [ring.divide(seeds, f).remainder, f.slice(1).map(() => prime - 1), []];
    const packed = (modulus) =>
      Uint32Array.from(elements.flatMap((a) => padded(ring.divide(a, modulus).remainder, modulus)));
    const splitting = new Splitting(ring, f, factors);
    const parts = splitting.split(packed(f));
    expect(parts).toEqual(factors.map(packed));
    expect(splitting.combine(parts)).toEqual(packed(f));
  },
);

test.each([
  ['the 7th roots of unity', 1, [1, 1, 1, 1, 1, 1, 1]],
  ['a group of order 168', 1, [3, -7, 0, 0, 0, 0, 0, 1]],
  ['the symmetric group on 9 roots', 2, [-1, -1, 0, 0, 0, 0, 0, 0, 0, 1]],
])('for %s the primes drawn have factors of degree %i at most', (_, degree, f) => {
  const [sieve, random] = [new PrimeSieve(f.map((c) => rational(BigInt(c), 1n))), createRandom(1)];
  const factors = Array.from({ length: 10 }, () => univariateRing(sieve.draw(random)).factor(f)).flat();
  expect(Math.max(...factors.map(({ factor }) => factor.length - 1))).toBe(degree);
});
