import { fc, test } from '@fast-check/vitest';
import { someInteger } from '@modlift/arbitraries';
import { expect } from 'vitest';
import { chineseRemainder, combineCongruences, lcm, modulo } from '../src';
import { natural } from './plain';

const coprime = fc.subarray([2n, 9n, 5n, 7n, 101n, 32_003n, 2n ** 61n - 1n, 2n ** 127n - 1n]);

test.prop([someInteger({ bits: 400 }), fc.oneof(coprime, fc.array(natural(90).map((n) => n + 1n)))])(
  'a number is recovered modulo the lcm',
  (x, moduli) => {
    const congruences = moduli.map((modulus) => ({ residue: x % modulus, modulus }));
    const modulus = moduli.reduce(lcm, 1n);
    const expected = { residue: modulo(x, modulus), modulus };
    expect(chineseRemainder(congruences)).toEqual(expected);
    expect(congruences.reduce(combineCongruences, { residue: 0n, modulus: 1n })).toEqual(expected);
  },
);

test('contradictions are refused', () => {
  expect(() =>
    chineseRemainder([
      { residue: 1n, modulus: 4n },
      { residue: 2n, modulus: 6n },
    ]),
  ).toThrow('contradict each other modulo 2');
});
