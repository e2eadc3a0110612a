import { PolynomialRing, primeField, rationals, totalDegree } from '@modlift/polynomial';
import { describe, expect, test } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { factorPolynomial, polynomialGcd } from '../src';
import { gcdWithCofactors, multiply } from '../src/internal';
import { primeAt } from '../src/places/primes';
import { anySource, fields, isFast, sourceOf } from './inputs';
import { plainGcd } from './plain';

describe.each(Object.entries(fields))('over %s', (_, field) => {
  const numRuns = isFast(field) ? 24 : 6;

  propertyWithShares([anySource(field, { most: isFast(field) ? 3 : 2 })], { numRuns, shares: { isProper: 0.3 } })(
    'the gcd is that of a remainder sequence',
    ({ ring: { variables }, polynomial }) => {
      const ring = new PolynomialRing(field, variables);
      const [common, a, b] = [3, 2, 3].map((terms) => ring.fromTerms(polynomial(terms, field.parameters ? 1 : 2)));
      const [f, g] = [ring.multiply(common, a), ring.multiply(common, b)];
      const gcd = polynomialGcd(ring, f, g);
      expect(gcd).toEqual(plainGcd(ring, f, g));
      return { isProper: gcd.length > 1 };
    },
  );

  propertyWithShares([anySource(field, { least: 2, most: 6 })], { numRuns, shares: { isProper: 0.5 } })(
    'a planted gcd comes back, whichever of it and its cofactors is the smallest',
    ({ ring, below, polynomial }) => {
      const piece = () => polynomial(2 + below(isFast(field) ? 6 : 2), 1 + below(3), field.parameters ? 0 : below(3));
      const some = () => (below(2) ? piece() : multiply(ring, piece(), piece()));
      const [common, a, left] = [some(), some(), piece()];
      const b = ring.add(multiply(ring, a, left), ring.constant(field.one));
      const [f, g] = [multiply(ring, common, a), multiply(ring, common, b)];
      const { gcd, cofactors } = gcdWithCofactors(ring, f, g);
      expect(gcd).toEqual(ring.monic(common));
      expect(cofactors.map((cofactor) => multiply(ring, gcd, cofactor))).toEqual([f, g]);
      expect(polynomialGcd(ring, g, f)).toEqual(gcd);
      return { isProper: totalDegree(gcd) > 0 };
    },
  );
});

test.each([
  ['Q', rationals, 12],
  ['F_32003', primeField(32003), 0],
  ['F_2', primeField(2), 0],
])('a gcd of thousands of terms over %s', (_, field, words) => {
  const { ring, polynomial } = sourceOf(new PolynomialRing(field, ['a', 'b', 'c', 'd', 'e']), 1);
  const [common, a] = [polynomial(50, 12, words), polynomial(50, 12, words)];
  const b = ring.add(a, ring.constant(field.one));
  expect(polynomialGcd(ring, multiply(ring, common, a), multiply(ring, common, b))).toEqual(ring.monic(common));
});

test('zero, constants and monomials', () => {
  const ring = new PolynomialRing(rationals, ['x', 'y']);
  const gcd = (f, g) => {
    const { gcd, cofactors } = gcdWithCofactors(ring, ring.parse(f), ring.parse(g));
    return [gcd, ...cofactors].map((h) => ring.format(h)).join(' ');
  };
  expect(gcd('0', '0')).toBe('0 0 0');
  expect(gcd('0', '2*x+4')).toBe('x+2 0 2');
  expect(gcd('6', '2*x')).toBe('1 6 2*x');
  expect(gcd('3*x^2*y', 'x^3+x*y')).toBe('x 3*x*y x^2+y');
  expect(gcd('2*x+2*y', '2*x+2*y')).toBe('x+y 2 2');
});

test('poll can stop a gcd', () => {
  const ring = new PolynomialRing(rationals, ['x', 'y']);
  const poll = () => {
    throw new Error('stopped');
  };
  expect(() => polynomialGcd(ring, ring.parse('x^2-y^2'), ring.parse('x^3-y^3'), { poll })).toThrow('stopped');
});

test('a coefficient may vanish modulo the first primes', () => {
  const ring = new PolynomialRing(rationals, ['x', 'y', 'z']);
  const unlucky = [0, 1, 2].reduce((product, index) => product * BigInt(primeAt(index)), 1n);
  for (const text of [`x^2*y+${unlucky}*y*z+x*z+1`, `${unlucky}*x^2*y^2*z^2+y*z+x*z+1`, `x*y*z+x/${unlucky}+1`]) {
    const common = ring.parse(text);
    const [f, g] = ['x^3*y^3+z^3+x', `x^3*y^3+z^3+x+${unlucky}`].map((other) =>
      multiply(ring, common, ring.parse(other)),
    );
    expect(polynomialGcd(ring, f, g)).toEqual(ring.monic(common));
    expect(factorPolynomial(ring, multiply(ring, f, ring.parse(`x^3*y^3+z^3+x+${unlucky}`))).factors).toHaveLength(3);
  }
});
