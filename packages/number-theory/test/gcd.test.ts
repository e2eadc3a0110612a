import { test } from '@fast-check/vitest';
import { someInteger } from '@modlift/arbitraries';
import { expect } from 'vitest';
import { createRandom, extendedGcd, gcd, lcm, modularInverse } from '../src';
import { abs, pair, plainGcd, plainRows, randomBits } from './plain';

test.prop([pair], { numRuns: 500 })('gcd, cofactors and inverse are those of plain Euclid', ([a, b]) => {
  const common = plainGcd(a, b);
  const t = plainRows(a, b).at(-2)?.t ?? 0n;
  expect(gcd(a, b)).toBe(common);
  expect(extendedGcd(a, b)).toEqual({ gcd: common, s: (common - t * b) / a, t });
  expect(modularInverse(b, a)).toBe(common === 1n ? (t + a) % a : undefined);
});

test.prop([someInteger({ bits: 130 }), someInteger({ bits: 130 }), someInteger({ bits: 70 })], { numRuns: 500 })(
  'signs and order do not matter',
  (x, y, z) => {
    const [a, b] = [x * z, y * z];
    const { gcd: common, s, t } = extendedGcd(a, b);
    expect([common, gcd(a, b), s * a + t * b]).toEqual(Array(3).fill(plainGcd(a, b)));
    expect(lcm(a, b) * common).toBe(abs(a * b));
  },
);

test.each([9000, 40_000, 200_000])('the gcd of %i-bit numbers divides both and is a combination of them', (bits) => {
  const random = createRandom(bits);
  const factor = randomBits(random, bits / 4);
  const [a, b] = [factor * randomBits(random, bits), factor * randomBits(random, bits)];
  const { gcd: common, s, t } = extendedGcd(a, b);
  expect([a % common, b % common, s * a + t * b - common, gcd(a, b) - common]).toEqual([0n, 0n, 0n, 0n]);
});

test('edge cases', () => {
  expect([gcd(0n, 0n), lcm(0n, 5n), modularInverse(7n, 1n), modularInverse(-1n, 7n)]).toEqual([0n, 0n, 0n, 6n]);
  expect(extendedGcd(1n << 200n, 1n << 200n)).toEqual({ gcd: 1n << 200n, s: 0n, t: 1n });
  expect(() => modularInverse(1n, 0n)).toThrow('positive modulus');
});
