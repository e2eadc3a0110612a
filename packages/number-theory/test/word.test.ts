import { fc, test } from '@fast-check/vitest';
import { expect } from 'vitest';
import { invertModulo, multiplyModulo, rational, reduceRational } from '../src';

test.prop([fc.constantFrom(2, 3, 32_003, 2 ** 28 - 57, 2 ** 31 - 1), fc.nat(), fc.nat()], { numRuns: 3000 })(
  'word arithmetic agrees with bigints',
  (p, x, y) => {
    const [a, b] = [x % p, p - 1 - (y % p)];
    expect(multiplyModulo(a, b, p)).toBe(Number((BigInt(a) * BigInt(b)) % BigInt(p)));
    if (a) expect(multiplyModulo(a, invertModulo(a, p), p)).toBe(1);
  },
);

test('fractions reduce unless the prime divides the denominator', () => {
  expect([5, 7, 3].map((p) => reduceRational(rational(-5n, 6n), p))).toEqual([0, 5, undefined]);
  expect(() => invertModulo(0, 7)).toThrow('no inverse');
});
