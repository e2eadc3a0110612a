import { fc, test } from '@fast-check/vitest';
import { createRandom } from '@modlift/number-theory';
import { expect } from 'vitest';
import { univariateRing } from '../src';
import { anyRandom, anyRing, randomPolynomial } from './plain';

function expectGcd(ring, random, lengths) {
  const [common, x, y] = lengths.map((length) => randomPolynomial(ring, random, length));
  const [a, b] = [ring.multiply(common, x), ring.multiply(common, y)];
  const { gcd, s, t } = ring.extendedGcd(a, b);
  expect(ring.gcd(a, b)).toEqual(gcd);
  expect(ring.add(ring.multiply(s, a), ring.multiply(t, b))).toEqual(gcd);
  if (gcd.length > 0) expect([ring.divide(a, gcd).remainder, ring.divide(b, gcd).remainder]).toEqual([[], []]);
  expect(s.length).toBeLessThanOrEqual(Math.max(1, b.length - gcd.length));
}

test.prop([anyRing, anyRandom, fc.tuple(fc.nat(80), fc.nat(200), fc.nat(200))])(
  'the gcd divides both, and is a combination of them',
  expectGcd,
);

test('so it is where the half-gcd takes over from the kernel', () => {
  expectGcd(univariateRing(3), createRandom(1), [5000, 3500, 3400]);
});

test('inverses modulo a polynomial', () => {
  const ring = univariateRing(7);
  expect([ring.invertModulo([0, 1], [1, 0, 1]), ring.invertModulo([1, 1], [-1, 0, 1])]).toEqual([[0, 6], undefined]);
});
