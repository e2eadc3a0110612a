import { fc, test } from '@fast-check/vitest';
import { createRandom, isPrime, multiplyModulo, randomPrime } from '@modlift/number-theory';
import { expect } from 'vitest';
import { withKernel } from '../src/kernel';
import { limbsFor } from '../src/limbs';
import { RowSpace } from '../src/row-space';
import { primes } from './ideals';

function check(prime, rows, coefficients) {
  withKernel((kernel) => {
    const space = new RowSpace(kernel, prime, rows[0].length);
    const target = space.fromResidues(rows[0]);
    space.combine(
      target,
      rows.map((row) => space.fromResidues(row)),
      coefficients,
    );
    const expected = rows[0].map((first, j) =>
      rows.reduce((sum, row, i) => (sum + multiplyModulo(row[j], coefficients[i], prime)) % prime, first),
    );
    expect(space.toResidues(target)).toEqual(expected);
    expect([...expected.keys()].filter((j) => space.isZeroAt(target, j) !== (expected[j] === 0))).toEqual([]);
  });
}

test.prop(
  [fc.nat(), fc.integer({ min: 2, max: 31 }), fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 50 })],
  { numRuns: 300 },
)('the kernel combines rows as plain arithmetic does', (seed, bits, count, dimension) => {
  const random = createRandom(seed);
  const prime = randomPrime(random, bits);
  const residue = () => random.uint32() % prime;
  check(
    prime,
    Array.from({ length: count }, () => Uint32Array.from({ length: dimension }, residue)),
    Array.from({ length: count }, residue),
  );
});

/** The largest prime of each depth, where an accumulator comes nearest to overflow. */
const edgePrimes = [];
for (let n = 2 ** 27; n < 2 ** 31; n += 2 ** 13) {
  if (limbsFor(n).depth === limbsFor(n + 2 ** 13).depth) continue;
  let prime = n;
  while (!isPrime(prime)) prime--;
  edgePrimes.push(prime);
}

test.each([...primes, ...edgePrimes])('the largest limbs do not overflow modulo %i', (prime) => {
  const radix = 2 ** limbsFor(prime).shift;
  const top = Math.floor(prime / 2 / radix);
  const residueOf = (value) => ((value % prime) + prime) % prime;
  const extremes = [top - 1, 1 - top].flatMap((high) =>
    [radix / 2 - 1, -radix / 2].map((low) => residueOf(high * radix + low)),
  );
  // A coefficient is used together with its multiple by the radix, so both must have large limbs of one sign.
  const centred = (residue) => (2 * residue > prime ? residue - prime : residue);
  const limbs = (c) => [c, multiplyModulo(c, radix % prime, prime)].map((r) => centred(r) / radix);
  const random = createRandom(prime);
  const candidates = Array.from({ length: 20000 }, () => random.uint32() % prime);
  for (const size of [(x) => x, (x) => x - Math.round(x)]) {
    const weights = candidates.map((c) => limbs(c).reduce((sum, x) => sum + size(x), 0));
    const coefficient = candidates[weights.indexOf(Math.max(...weights))];
    check(prime, new Array(48).fill(Uint32Array.from(extremes)), new Array(48).fill(coefficient));
  }
});
