import { fc, test } from '@fast-check/vitest';
import { someInteger } from '@modlift/arbitraries';
import { expect } from 'vitest';
import { combineCongruences, liftMaximalQuotient, modularInverse, rational } from '../src';
import { natural, pair, plainLift, plainRows } from './plain';

test.prop([pair, fc.nat(70)], { numRuns: 600 })(
  'it picks the first largest quotient of plain Euclid',
  ([n, r], margin) => {
    fc.pre(r !== 0n);
    const best = plainRows(n, r).reduce((x, y) => (y.quotient > x.quotient ? y : x));
    const expected = best.quotient > 1n << BigInt(margin) ? plainLift(best.r, best.t) : undefined;
    expect(liftMaximalQuotient(r, n, margin)).toEqual(expected);
  },
);

const good = 2_147_483_629n ** 42n;
const bad = 1_000_003n;

test.prop([someInteger({ bits: 1100 }), natural(60), fc.boolean(), fc.bigInt(1n, bad - 1n)])(
  'very unbalanced fractions lift in spite of a wrong residue',
  (a, b, flip, error) => {
    const value = flip && a ? rational(b + 1n, a) : rational(a, b + 1n);
    fc.pre(value.denominator % bad !== 0n);
    const right = value.numerator * modularInverse(value.denominator, good * bad);
    const { residue, modulus } = combineCongruences(
      { residue: right, modulus: good },
      { residue: right + error, modulus: bad },
    );
    expect(liftMaximalQuotient(residue, modulus, 30)).toEqual({ value, badFactor: bad });
  },
);

test('zero lifts, with and without a bad factor', () => {
  expect(liftMaximalQuotient(0n, 7n, 20)).toEqual({ value: rational(0n), badFactor: 1n });
  expect(liftMaximalQuotient(5n * good, good * bad, 20)).toEqual({ value: rational(0n), badFactor: bad });
  expect(() => liftMaximalQuotient(1n, 7n, -1)).toThrow('margin');
});
