import { test } from '@fast-check/vitest';
import { rational } from '@modlift/number-theory';
import fc from 'fast-check';
import { expect } from 'vitest';
import { doubleOfInterval, nearestDouble } from '../src/double';

const decimal = (significand, exponent) =>
  rational(significand * 10n ** BigInt(Math.max(0, exponent)), 10n ** BigInt(Math.max(0, -exponent)));

test.prop([fc.bigInt(-(10n ** 19n), 10n ** 19n), fc.integer({ min: -350, max: 320 })], { numRuns: 2000 })(
  'a decimal goes to the double that JavaScript reads it as, from the subnormal ones to infinity',
  (significand, exponent) => {
    expect(nearestDouble(decimal(significand, exponent))).toBe(Number(`${significand}e${exponent}`));
  },
);

test.prop([fc.bigInt(2n ** 53n, 2n ** 56n), fc.constantFrom(-1n, 0n, 1n)], { numRuns: 500 })(
  'a tie goes to the even double, and a number just beside it does not',
  (n, side) => {
    const beside = rational(n * 3n ** 200n + side, 3n ** 200n);
    expect(nearestDouble(beside)).toBe(Number(8n * n + side) / 8);
  },
);

test('an interval around a tie has no double', () => {
  expect(doubleOfInterval((2n ** 53n + 1n) << 8n, 1n, -8)).toBeUndefined();
  expect(doubleOfInterval(((2n ** 53n + 1n) << 8n) + 2n, 1n, -8)).toBe(2 ** 53 + 2);
});
