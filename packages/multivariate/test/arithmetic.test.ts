import { PolynomialRing, rationals } from '@modlift/polynomial';
import { describe, expect, test } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { divideExactly } from '../src';
import { multiply } from '../src/internal';
import { anySource, fields, isFast, sourceOf } from './inputs';
import { plainQuotient } from './plain';

describe.each(Object.entries(fields))('over %s', (_, field) => {
  const [numRuns, terms] = isFast(field) ? [40, 30] : [20, 10];

  propertyWithShares([anySource(field, { most: 12 })], { numRuns, shares: { isLong: 0.2 } })(
    'the product is that of the ring, and division undoes it',
    ({ ring, below, polynomial }) => {
      const degree = [2, 5, 1000][below(3)];
      const [f, g] = [0, 1].map(() => polynomial(terms / 3 + below(terms), degree, below(3)));
      const product = multiply(ring, f, g);
      expect(product).toEqual(ring.multiply(f, g));
      expect(divideExactly(ring, product, g)).toEqual(f);
      return { isLong: product.length > 32 };
    },
  );

  propertyWithShares([anySource(field)], { numRuns, shares: { fails: 0.3 } })(
    'division fails when plain division does',
    ({ ring: { variables }, polynomial }) => {
      const ring = new PolynomialRing(field, variables);
      const [f, g, error] = [5, 4, 2].map((count) => ring.fromTerms(polynomial(count, 2)));
      const dividend = ring.add(ring.multiply(f, g), error);
      const quotient = divideExactly(ring, dividend, g);
      expect(quotient).toEqual(plainQuotient(ring, dividend, g));
      return { fails: !quotient };
    },
  );
});

test('a quotient may be longer than the dividend, and a power series is none', () => {
  const ring = new PolynomialRing(rationals, ['x', 'y'], 'ds');
  expect(divideExactly(ring, ring.parse('x^100-y^100'), ring.parse('x-y'))).toHaveLength(100);
  expect(divideExactly(ring, ring.parse('1+x^5-2*x^9*y'), ring.parse('1-x'))).toBeUndefined();
  expect(() => divideExactly(ring, ring.parse('x'), [])).toThrow('division by the zero polynomial');
});

describe.each(['Q', 'F_2', 'F_(2^31−1)', 'F_(2^89−1)'])('dense polynomials over %s', (name) => {
  propertyWithShares([anySource(fields[name], { most: 3 })], { numRuns: 8, shares: { isLong: 0.5 } })(
    'multiply and divide as the ring does',
    ({ ring, below, polynomial }) => {
      const degree = [130, 11, 4][ring.variables.length - 1];
      const [f, g] = [0, 1].map(() => polynomial(400, degree, [0, 1, 5][below(3)]));
      const product = multiply(ring, f, g);
      expect(ring.equals(product, ring.multiply(f, g))).toBe(true);
      expect(divideExactly(ring, product, g)).toEqual(f);
      const error = ring.multiply(ring.parse('x0^2-x0'), polynomial(1, 1));
      expect(divideExactly(ring, ring.add(product, error), g)).toBeUndefined();
      return { isLong: Math.min(f.length, g.length) >= 48 };
    },
  );
});

test('a quotient may have far larger coefficients than the dividend', () => {
  const ring = new PolynomialRing(rationals, ['x']);
  const [f, g] = [ring.parse('(1-x^2)^40*(1+x)^60'), ring.parse('(1-x)^40*(1+x)^8')];
  expect(divideExactly(ring, f, g)).toEqual(ring.parse('(1+x)^92'));
  expect(divideExactly(ring, ring.parse('(1-x^2)^60'), ring.parse('(1-x)^60'))).toEqual(ring.parse('(1+x)^60'));
});

test.each([rationals, fields.F_32003])(
  'a dense division in many variables is exact only when it should be',
  (field) => {
    const ring = new PolynomialRing(field, [...'abcdefg']);
    const [f, g] = [ring.parse('(1+a-2*b+c+d-e+f+3*g)^4+7^30*a*g'), ring.parse('(2+a+b-c+5*d+e-f+g)^3')];
    const product = multiply(ring, f, g);
    expect(divideExactly(ring, product, g)).toEqual(f);
    for (const error of ['a-g', 'c^3*d-f^2', 'g^6-b*e']) {
      expect(divideExactly(ring, ring.add(product, ring.parse(error)), g)).toBeUndefined();
    }
  },
);

test.each([rationals, fields.F_32003])('so is one of polynomials that fill their degrees', (field) => {
  const { ring, coefficient } = sourceOf(new PolynomialRing(field, ['x', 'y']), 1);
  const terms = () =>
    Array.from({ length: 64 * 64 }, (_, i) => ({ coefficient: coefficient(), monomial: [i >> 6, i & 63] }));
  const [f, g] = [ring.fromTerms(terms()), ring.fromTerms(terms())];
  const product = multiply(ring, f, g);
  expect(ring.equals(divideExactly(ring, product, g), f)).toBe(true);
  expect(divideExactly(ring, ring.add(product, ring.parse('x^70-y^9')), g)).toBeUndefined();
});
