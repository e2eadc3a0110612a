import { test } from '@fast-check/vitest';
import { someInteger } from '@modlift/arbitraries';
import { expect } from 'vitest';
import { bitLength, integerSquareRoot, modulo } from '../src';
import { abs, natural } from './plain';

test.prop([someInteger({ bits: 9000 })], { numRuns: 500 })('bitLength counts binary digits', (n) => {
  expect(bitLength(n)).toBe(n ? abs(n).toString(2).length : 0);
});

test('bitLength is exact around every power of two', () => {
  const exponents = Array.from({ length: 4100 }, (_, k) => k);
  expect(exponents.map((k) => bitLength((1n << BigInt(k)) - 1n))).toEqual(exponents);
  expect(exponents.map((k) => bitLength(1n << BigInt(k)) - 1)).toEqual(exponents);
});

test.prop([natural(70), natural(3000)], { numRuns: 300 })('the root changes exactly at squares', (...roots) => {
  for (const root of roots) {
    expect([integerSquareRoot(root * root), integerSquareRoot(root * (root + 2n))]).toEqual([root, root]);
  }
});

test('signs', () => {
  expect([modulo(-1n, 5n), modulo(-5n, 5n), modulo(12n, 5n)]).toEqual([4n, 0n, 2n]);
  expect(() => integerSquareRoot(-1n)).toThrow('non-negative');
});
