import { fc, test } from '@fast-check/vitest';
import { expect } from 'vitest';
import { lcm, liftErrorTolerant, liftVector, modularInverse } from '../src';

const good = 2_147_483_629n * 1_000_003n;
const modulus = good * 101n * 103n;
const entry = fc
  .tuple(fc.bigInt(-3000n, 3000n), fc.constantFrom(1n, 6n, 360n, 997n, 991n), fc.constantFrom(0n, 0n, 0n, 101n, 103n))
  .map(([a, b, error]) => a * modularInverse(b, modulus) + error * good);

test.prop(
  [fc.array(fc.oneof({ weight: 9, arbitrary: entry }, { weight: 1, arbitrary: fc.noBias(fc.bigInt(0n, modulus)) }))],
  { numRuns: 500 },
)('a vector lifts as its entries do', (residues) => {
  const lifts = residues.map((residue) => liftErrorTolerant(residue, modulus));
  const expected = lifts.every(Boolean)
    ? { values: lifts.map((lift) => lift.value), badFactor: lifts.map((lift) => lift.badFactor).reduce(lcm, 1n) }
    : undefined;
  expect(liftVector(residues, modulus)).toEqual(expected);
});
