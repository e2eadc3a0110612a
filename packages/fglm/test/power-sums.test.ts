import { fc, test } from '@fast-check/vitest';
import { createRandom } from '@modlift/number-theory';
import { univariateRing } from '@modlift/univariate';
import { expect } from 'vitest';
import { characteristicPolynomialModulo } from '../src/internal';
import { primes } from './ideals';

const degrees = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constantFrom(512, 530));

test.prop([fc.constantFrom(...primes), degrees, fc.constantFrom(0, 1, 3, 999), fc.nat()], { numRuns: 60 })(
  'the characteristic polynomial of h modulo f has the values of h at the roots of f as its roots',
  (prime, wanted, length, seed) => {
    const [ring, random, degree] = [univariateRing(prime), createRandom(seed), Math.min(wanted, prime - 1)];
    const residues = (count, bound) => Array.from({ length: count }, () => random.uint32() % bound);
    const withRoots = (roots) => roots.reduce((f, root) => ring.multiply(f, [-root, 1]), [1]);
    const roots = residues(degree, seed % 2 ? prime : Math.min(prime, 5));
    const h = ring.from(residues(Math.min(length, degree), prime));
    expect(characteristicPolynomialModulo(ring, h, withRoots(roots))).toEqual(
      withRoots(roots.map((root) => ring.evaluate(h, root))),
    );
  },
);
