import { fc, test } from '@fast-check/vitest';
import { createRandom } from '@modlift/number-theory';
import { univariateRing } from '@modlift/univariate';
import { expect } from 'vitest';
import { composeModulo, productsModulo } from '../src/internal';
import { primes } from './ideals';

const cases = fc
  .tuple(fc.constantFrom(...primes), fc.constantFrom(1, 2, 15, 16, 17, 48, 1000), fc.array(fc.nat(70)), fc.nat())
  .map(([prime, degree, lengths, seed]) => {
    const [ring, random] = [univariateRing(prime), createRandom(seed)];
    const residues = (length) => Array.from({ length }, () => random.uint32() % prime);
    return { ring, f: [...residues(degree), 1], h: ring.from(residues(degree)), polynomials: lengths.map(residues) };
  });

test.prop([cases], { numRuns: 60 })('products modulo f are the remainders', ({ ring, f, h, polynomials }) => {
  expect(productsModulo(ring, polynomials, h, f).map((g) => ring.from([...g]))).toEqual(
    polynomials.map((g) => ring.divide(ring.multiply(g, h), f).remainder),
  );
});

test.prop([cases.filter(({ f }) => f.length < 99)], { numRuns: 40 })(
  'compositions modulo f are those of Horner’s rule',
  ({ ring, f, h, polynomials }) => {
    const horner = (g) => g.reduceRight((sum, c) => ring.divide(ring.add(ring.multiply(sum, h), [c]), f).remainder, []);
    expect(composeModulo(ring, polynomials, h, f)).toEqual(polynomials.map(horner));
  },
);
