import { fc, test } from '@fast-check/vitest';
import { bitLength } from '@modlift/number-theory';
import { expect, vi } from 'vitest';
import { multiplyOverIntegers, univariateRing } from '../src';
import { multiplyWithin } from '../src/kronecker';
import { anyRandom, anyRing, plainProduct, randomMonic, randomPolynomial, wordPrimes } from './plain';

test.prop([
  fc.array(fc.bigInt(), { maxLength: 40, size: 'max' }),
  fc.array(fc.bigInt(-2n, 2n), { maxLength: 40, size: 'max' }),
  fc.nat(80),
])('Kronecker substitution agrees with school multiplication', (a, b, length) => {
  expect(multiplyOverIntegers(a, b)).toEqual(plainProduct(a, b));
  expect(multiplyOverIntegers(a, a, length)).toEqual(plainProduct(plainProduct(a, a).slice(0, length), [1n]));
});

const longPolynomial = fc.array(fc.bigInt(-(2n ** 200n), 2n ** 200n), { minLength: 12, maxLength: 150, size: 'max' });

test.prop([longPolynomial, longPolynomial, fc.nat(400), fc.integer({ min: 1000, max: 30_000 })])(
  'a product is split until each packed part is within the limit',
  (a, b, length, limit) => {
    // Each packed product is cut to its length by this function.
    const cuts = vi.spyOn(BigInt, 'asIntN');
    const product = multiplyWithin((bits) => bits <= limit, a, b, length);
    const longest = cuts.mock.calls.reduce((most, [, packed]) => Math.max(most, bitLength(packed)), 0);
    cuts.mockRestore();
    expect(product).toEqual(plainProduct(plainProduct(a, b).slice(0, length), [1n]));
    expect(longest).toBeLessThanOrEqual(limit);
  },
);

test.prop([anyRing, anyRandom, fc.nat(700), fc.nat(700)])(
  'products are those over the integers, reduced',
  (ring, random, m, n) => {
    const [a, b] = [randomPolynomial(ring, random, m), randomPolynomial(ring, random, n)];
    expect(ring.multiply(a, b)).toEqual(ring.from(multiplyOverIntegers(a.map(BigInt), b.map(BigInt))));
    expect(ring.subtract(ring.add(a, b), a)).toEqual(b);
  },
);

test.each([...wordPrimes, 1447, 1451, 64_807_000, 64_810_000])('the largest sums do not overflow modulo %i', (p) => {
  const ring = univariateRing(p);
  for (const n of [30, 1000, 4097]) {
    const a = Array(n).fill(p - 1);
    expect(ring.multiply(a, a)).toEqual(
      Array.from({ length: 2 * n - 1 }, (_, k) => Math.min(k + 1, 2 * n - 1 - k) % p),
    );
  }
});

test.prop([anyRing, anyRandom, fc.nat(30), fc.nat(20)])(
  'powers are repeated products',
  (ring, random, degree, exponent) => {
    const f = randomMonic(ring, random, degree === 30 ? 750 : degree);
    const a = randomPolynomial(ring, random, 100);
    let power = ring.divide([1], f).remainder;
    for (let i = 0; i < exponent; i++) power = ring.divide(ring.multiply(power, a), f).remainder;
    expect(ring.powerModulo(a, exponent, f)).toEqual(power);
  },
);

test('input is reduced, and bad input is refused', () => {
  const ring = univariateRing(7);
  expect(ring.from([-1, 10n ** 30n, -0, 14])).toEqual([6, 1]);
  expect([ring.evaluate([1, 2, 3], -2), ring.derivative([1, 2, 3])]).toEqual([2, [2, 6]]);
  expect(() => ring.from([0.5])).toThrow('got 0.5');
  expect(() => ring.divide([1], [7])).toThrow('zero polynomial');
  expect(() => ring.factor([7])).toThrow('not zero modulo 7');
  expect(() => univariateRing(2 ** 31)).toThrow('below 2^31');
  expect(() => univariateRing(9).factor([1, 1])).toThrow('prime');
  expect(() => univariateRing(9).gcd([1, 0, 1], [1, 3])).toThrow('no inverse');
});
