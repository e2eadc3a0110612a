import { test } from '@fast-check/vitest';
import { expect } from 'vitest';
import { fareyPreimage, formatRational, rational } from '../src';
import { pair, plainLift, plainRows } from './plain';

test.prop([pair], { numRuns: 400 })('it agrees with the plain algorithm', ([n, residue]) => {
  const { r, t } = plainRows(n, residue).find((row) => 2n * row.r ** 2n <= n - 1n);
  const { value, badFactor } = plainLift(r, t);
  expect(fareyPreimage(residue, n)).toEqual(2n * t * t <= n - 1n && badFactor === 1n ? value : undefined);
});

test('Böhm, Decker, Fieker, Pfister 2015, Example 4.1: the Farey map modulo 26', () => {
  const image = Array.from({ length: 26 }, (_, r) => BigInt(r)).filter((r) => fareyPreimage(r, 26n));
  expect(image.join(' ')).toBe('0 1 2 3 8 9 17 18 23 24 25');
  expect(image.map((r) => formatRational(fareyPreimage(r, 26n))).join(' ')).toBe('0 1 2 3 -2/3 1/3 -1/3 2/3 -3 -2 -1');
});

test('one bad prime defeats it', () => {
  expect(fareyPreimage(590n, 3535n)).toEqual(rational(5n, 6n));
  expect(fareyPreimage(2711n, 3535n)).toBeUndefined();
});
