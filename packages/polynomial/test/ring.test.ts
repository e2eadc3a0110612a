import { fc, test } from '@fast-check/vitest';
import { rational } from '@modlift/number-theory';
import { expect } from 'vitest';
import {
  dehomogenize,
  derivative,
  evaluate,
  homogenize,
  InputError,
  isHomogeneous,
  joinTerms,
  numberField,
  PolynomialRing,
  packPolynomials,
  parseOrdering,
  primeField,
  rationals,
  substitute,
  totalDegree,
  unpackMonomials,
  unpackPolynomials,
} from '../src';

const field = primeField(101);
const ring = new PolynomialRing(field, ['x', 'y', 'z'], '(ds(1),dp(2))');
const triple = (element) => fc.tuple(element, element, element);
const terms = fc.array(fc.record({ coefficient: fc.nat(100), monomial: triple(fc.nat(3)) }), { maxLength: 6 });
const polynomial = terms.map((list) => ring.fromTerms(list));
const point = triple(fc.nat(100));

function valueAt(list, at) {
  const value = ({ coefficient, monomial }) =>
    monomial.reduce((v, e, i) => Number((BigInt(v) * BigInt(at[i]) ** BigInt(e)) % 101n), coefficient);
  return list.reduce((sum, term) => (sum + value(term)) % 101, 0);
}

test.prop([terms, polynomial, point])('evaluation is a homomorphism', (list, g, at) => {
  const f = ring.fromTerms(list);
  const [a, b] = [valueAt(list, at), valueAt(g, at)];
  expect(evaluate(ring, f, at)).toBe(a);
  expect(valueAt(ring.subtract(f, g), at)).toBe(field.subtract(a, b));
  expect(valueAt(ring.multiply(f, g), at)).toBe(field.multiply(a, b));
});

test.prop([polynomial, polynomial])('terms are nonzero and strictly decreasing', (f, g) => {
  for (const h of [ring.add(f, g), ring.multiply(f, g), derivative(ring, f, 'y'), ring.subtract(f, f)]) {
    expect(
      h.filter(
        (term, i) => term.coefficient === 0 || (i > 0 && ring.ordering.compare(h[i - 1].monomial, term.monomial) <= 0),
      ),
    ).toEqual([]);
  }
});

test.prop([polynomial, fc.nat(7)], { numRuns: 40 })('a power is a repeated product', (f, exponent) => {
  const product = new Array(exponent).fill(f).reduce((a, b) => ring.multiply(a, b), ring.constant(1));
  expect(ring.equals(ring.power(f, exponent), product)).toBe(true);
  expect(ring.equals(ring.add(product, ring.variable('z')), product)).toBe(false);
});

test.prop([polynomial, polynomial, fc.nat(2)])('the Leibniz rule', (f, g, i) => {
  const d = (h) => derivative(ring, h, i);
  expect(d(ring.multiply(f, g))).toEqual(ring.add(ring.multiply(d(f), g), ring.multiply(f, d(g))));
  expect(d(ring.variable(i))).toEqual(ring.constant(1));
});

test.prop([polynomial, triple(polynomial), point], { numRuns: 40 })('substitution is composition', (f, images, at) => {
  expect(valueAt(substitute(ring, f, images), at)).toBe(
    valueAt(
      f,
      images.map((g) => valueAt(g, at)),
    ),
  );
});

test.prop([polynomial, triple(fc.integer({ min: 1, max: 3 }))])('dehomogenizing undoes homogenizing', (f, weights) => {
  const h = homogenize(new PolynomialRing(field, ['x', 'y', 'z', 'h']), f, weights);
  expect(isHomogeneous(h, [...weights, 1])).toBe(true);
  expect(totalDegree(h, [...weights, 1])).toBe(totalDegree(f, weights));
  expect(dehomogenize(ring, h)).toEqual(f);
});

test.prop([fc.array(polynomial)])('unpacking undoes packing, and drops zero residues', (list) => {
  const { support, residues } = packPolynomials(list, 3);
  expect(unpackPolynomials({ support, residues })).toEqual(list);
  expect(unpackMonomials(support).length).toBe(new Set(list.flat().map((term) => `${term.monomial}`)).size);
  expect(unpackPolynomials({ support, residues: residues.map(() => 0) })).toEqual(list.map(() => []));
});

test('printing', () => {
  const over = (k, ...list) => {
    const r = new PolynomialRing(k, ['x', 'y', 'z']);
    return r.format(r.fromTerms(list.map(([coefficient, ...monomial]) => ({ coefficient, monomial }))));
  };
  const [one, minusOne] = [rational(1n), rational(-1n)];
  expect(over(rationals, [one, 0, 0, 0], [rational(-3n, 4n), 0, 0, 1], [one, 2, 1, 0])).toBe('x^2*y-3/4*z+1');
  expect(over(rationals, [minusOne, 1, 0, 0], [minusOne, 0, 0, 0])).toBe('-x-1');
  expect(over(rationals)).toBe('0');
  const gaussian = numberField('a', [one, rationals.zero, one]);
  expect(
    over(gaussian, [[one, one], 1, 0, 0], [[rationals.zero, minusOne], 0, 1, 0], [[minusOne, minusOne], 0, 0, 0]),
  ).toBe('(a+1)*x-a*y+(-a-1)');
  expect(joinTerms(['0', '2', '0'], ['x', 'y', '1'])).toBe('2*y');
});

test('what does not fit is refused', () => {
  expect(() => new PolynomialRing(field, ['x', 'x'])).toThrow('x is declared twice');
  expect(() => new PolynomialRing(field, ['x'], parseOrdering('dp', 2))).toThrow(InputError);
  expect(() => ring.variable('w')).toThrow('no variable w');
  expect(() => ring.power([], -1)).toThrow(RangeError);
  expect(() => evaluate(ring, ring.variable(0), [1])).toThrow(RangeError);
  expect(() => packPolynomials([ring.power(ring.variable(0), 2 ** 31)], 3)).toThrow('below 2^31');
});
