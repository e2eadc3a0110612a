import { expect, test } from 'vitest';
import { explainBigintOverflow, fitsBigint } from '../src/internal';

function errorOf(work) {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

test('in Node, bigints fit up to 2^30 bits, and the error beyond says so', () => {
  expect([2 ** 10, 2 ** 20, 2 ** 29, 2 ** 30].map(fitsBigint)).toEqual([true, true, true, false]);
  const overflow = errorOf(() => 1n << (2n ** 30n));
  const explained = explainBigintOverflow(overflow);
  expect(explained).toMatchObject({
    name: 'RangeError',
    message: expect.stringContaining('2^30 bits'),
    cause: overflow,
  });
  expect(explainBigintOverflow(explained)).toBe(explained);
});

test('other errors of bigints stay as they are', () => {
  for (const error of [errorOf(() => 1n / 0n), errorOf(() => BigInt(0.5))]) {
    expect(explainBigintOverflow(error)).toBe(error);
  }
});
