import { test } from '@fast-check/vitest';
import { createRandom, gcd, randomPrime, rational, reduceRational } from '@modlift/number-theory';
import fc from 'fast-check';
import { expect } from 'vitest';
import { CommonDenominator, NUMBERS } from '../src/lifting/common-denominator';

const draw = (random, words) =>
  Array.from({ length: words }).reduce((value) => (value << 32n) + BigInt(random.uint32()), 1n);

function search(values, random, count, badCount = 0) {
  const lattice = new CommonDenominator();
  for (let index = 0; index < count; index++) {
    const prime = randomPrime(random, 28);
    const residues = values.map((value) => (index < badCount ? random.uint32() % prime : reduceRational(value, prime)));
    lattice.add(prime, residues);
  }
  return lattice;
}

test.prop([fc.integer({ min: 10, max: 40 }), fc.nat(2), fc.nat()], { numRuns: 40 })(
  'a common denominator is found from little more than its own bits, also with bad primes',
  (words, badCount, seed) => {
    const random = createRandom(seed);
    const [denominator, ...numerators] = Array.from({ length: NUMBERS + 1 }, () => draw(random, words));
    const values = numerators.map((numerator) => rational(numerator, denominator));
    const count = Math.ceil(((32 * words + 28 * badCount) * (1 + 1 / NUMBERS) + 30) / 27) + badCount;
    expect(search(values, random, count, badCount).guess).toBe(denominator / numerators.reduce(gcd, denominator));
  },
);

test.prop([fc.nat(), fc.boolean()], { numRuns: 20 })('too few primes give no guess', (seed, areDependent) => {
  const random = createRandom(seed);
  const [denominator, first] = [draw(random, 40), draw(random, 40)];
  const values = Array.from({ length: NUMBERS }, (_, i) =>
    rational(areDependent ? BigInt(i + 2) * first + denominator : draw(random, 40), denominator),
  );
  expect(search(values, random, 45).guess).toBeUndefined();
});
