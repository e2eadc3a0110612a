import { rational } from '@modlift/number-theory';
import { finiteField, numberField, PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import { describe, expect, test } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { divideExactly, factorPolynomial, functionField, squareFreeFactors } from '../src';
import { multiply } from '../src/internal';
import { anySource, fields, isFast } from './inputs';

const productOf = (ring, factors) =>
  factors.reduce(
    (product, { factor, multiplicity }) => multiply(ring, product, ring.power(factor, multiplicity)),
    ring.constant(ring.field.one),
  );

/** Monic and sorted, with the multiplicities of equal factors added. */
function texts(ring, factors) {
  const sums = new Map();
  for (const { factor, multiplicity } of factors) {
    const text = ring.format(ring.monic(factor));
    sums.set(text, (sums.get(text) ?? 0) + multiplicity);
  }
  return [...sums].sort();
}

/**
 * a·u^e + (a·b + c)·v for variables u and v that are not in a and b, and a constant c. It has degree 1 in v, with
 * coprime coefficients. Substituting v + u² for v hides that.
 */
function irreducible({ ring, below, polynomial, coefficient }, terms) {
  const count = ring.variables.length;
  const u = below(count);
  const v = (u + 1 + below(count - 1)) % count;
  const free = (length) =>
    ring.fromTerms(polynomial(length, 2).map((term) => ({ ...term, monomial: term.monomial.with(u, 0).with(v, 0) })));
  const [given, b] = [free(1 + below(terms)), free(1 + below(2))];
  const a = given.length > 0 ? given : ring.constant(ring.field.one);
  const other = ring.add(ring.multiply(a, b), ring.constant(coefficient()));
  if (other.length === 0) return ring.variable(u);
  const linear = below(2) ? ring.add(ring.variable(v), ring.power(ring.variable(u), 2)) : ring.variable(v);
  return ring.add(ring.multiply(a, ring.power(ring.variable(u), 1 + 2 * below(2))), ring.multiply(other, linear));
}

describe.each(Object.entries(fields))('over %s', (_, field) => {
  const [numRuns, most] = isFast(field) ? [16, 5] : [5, 3];

  propertyWithShares([anySource(field, { least: 2, most })], { numRuns, shares: { splits: 0.6 } })(
    'planted factors come back, and the square-free parts are their products',
    (source) => {
      const { ring, below, coefficient } = source;
      const planted = Array.from({ length: isFast(field) ? 2 + below(2) : 2 }, (_, index) => ({
        factor: irreducible(source, isFast(field) ? 3 : 1),
        multiplicity: index === 0 && below(2) ? 2 + below(2) : 1,
      }));
      if (below(3) === 0) planted.push({ factor: ring.variable(0), multiplicity: 2 });
      const f = ring.scale(productOf(ring, planted), coefficient());
      const { content, factors } = factorPolynomial(ring, f);
      expect(factors).toHaveLength(texts(ring, planted).length);
      expect(texts(ring, factors)).toEqual(texts(ring, planted));
      expect(ring.format(ring.scale(productOf(ring, factors), content))).toBe(ring.format(f));
      const multiplicities = [...new Set(factors.map(({ multiplicity }) => multiplicity))].sort();
      const parts = multiplicities.map((multiplicity) => {
        const same = factors.filter((found) => found.multiplicity === multiplicity);
        const simple = same.map(({ factor }) => ({ factor, multiplicity: 1 }));
        return { factor: productOf(ring, simple), multiplicity };
      });
      expect(squareFreeFactors(ring, f)).toEqual({ content, factors: parts });
      return { splits: factors.length > 1 };
    },
  );
});

test('over F_2, a product has the factors that trial division finds', () => {
  const ring = new PolynomialRing(primeField(2), ['x', 'y']);
  const monomials = ['1', 'x', 'y', 'x^2', 'x*y', 'y^2', 'x^3', 'x^2*y', 'x*y^2', 'y^3'].map((m) => ring.parse(m)[0]);
  const cubics = Array.from({ length: 1022 }, (_, n) => ring.fromTerms(monomials.filter((_, i) => ((n + 2) >> i) & 1)));
  const trial = (f) => {
    const divisor = cubics.find((g) => divideExactly(ring, f, g));
    return divisor ? [{ factor: divisor, multiplicity: 1 }, ...trial(divideExactly(ring, f, divisor))] : [];
  };
  for (let n = 0; n < cubics.length; n += 7) {
    const f = ring.multiply(cubics[n], cubics[(n * n + 500) % cubics.length]);
    expect(texts(ring, factorPolynomial(ring, f).factors)).toEqual(texts(ring, trial(f)));
  }
});

function factored(field, variables, text) {
  const ring = new PolynomialRing(field, [...variables]);
  const { content, factors } = factorPolynomial(ring, ring.parse(text));
  const powers = factors.map(
    ({ factor, multiplicity }) => `(${ring.format(factor)})${multiplicity > 1 ? `^${multiplicity}` : ''}`,
  );
  return [field.format(content), ...powers].join('');
}

const gaussian = numberField('i', [rational(1n), rational(0n), rational(1n)]);

test.each([
  [rationals, 'xy', '-3/4', '-3/4'],
  [rationals, '', '5', '5'],
  [rationals, 'xy', 'y^2/2-2*x^2', '-1/2(2*x-y)(2*x+y)'],
  [rationals, 'xy', 'x^4+y^4', '1(x^4+y^4)'],
  [rationals, 'xyz', 'x^3*y*z^2', '1(x)^3(y)(z)^2'],
  [rationals, 'xyz', 'x^3+y^3+z^3-3*x*y*z', '1(x+y+z)(x^2-x*y+y^2-x*z-y*z+z^2)'],
  [rationals, 'xy', '(x^100000*y+1)*(x+1)', '1(x+1)(x^100000*y+1)'],
  [gaussian, 'xy', 'x^4+y^4', '1(x^2-i*y^2)(x^2+i*y^2)'],
  [gaussian, 'xy', 'x^2*y^2+1', '1(x*y-i)(x*y+i)'],
  [primeField(2), 'xy', 'x^2+x*y+y^2+x+y+1', '1(x^2+x*y+y^2+x+y+1)'],
  [finiteField(2, { degree: 2 }), 'xy', 'x^2+a*y^4', 'a(y^2+a*x)^2'],
  [primeField(3), 'xy', '(x^3+y)*(x+y^3)^4*(x*y+1)^9', '1(x*y+1)^9(x^3+y)(y^3+x)^4'],
  [functionField(rationals, ['t']), 'x', '(t^2*x^2-1)*(t+1)/t', '(t+1)/t(t*x-1)(t*x+1)'],
  [functionField(primeField(3), ['t']), 'x', '(x^3-t)*(x^3-t^3)', '1(x-t)^3(x^3-t)'],
])('example %#', (field, variables, text, expected) => {
  expect(factored(field, variables, text)).toBe(expected);
});

test.each([rationals, primeField(32003), primeField(3)])(
  'a polynomial that splits on each line and plane stays whole',
  (field) => {
    // The product of the eight x ± √a ± √b ± √c.
    const ring = new PolynomialRing(field, ['x', 'a', 'b', 'c']);
    const signs = [0, 1, 2, 3, 4, 5, 6, 7].map(
      (n) => `(x${['a', 'b', 'c'].map((name, i) => '+-'[(n >> i) & 1] + name).join('')})`,
    );
    const f = ring.fromTerms(
      ring.parse(signs.join('*')).map((term) => ({ ...term, monomial: term.monomial.map((e, i) => (i ? e / 2 : e)) })),
    );
    const g = ring.fromTerms(f.map((term) => ({ ...term, monomial: term.monomial.toReversed() })));
    const planted = [f, g, ring.parse('x^2-a*b^2')].map((factor) => ({ factor, multiplicity: 1 }));
    expect(texts(ring, factorPolynomial(ring, productOf(ring, planted)).factors)).toEqual(texts(ring, planted));
  },
);

test('a norm stays whole, though it splits over the extension in which the images are', () => {
  expect(factored(primeField(2), 'xy', '(x^3+x*y^2+y^3)*(x^2*y^2+x*y+1)*(x^2+x*y+y^2+x+1)')).toBe(
    '1(x^2+x*y+y^2+x+1)(x^3+x*y^2+y^3)(x^2*y^2+x*y+1)',
  );
});

test('what cannot be factored is refused', () => {
  expect(() => factored(rationals, 'x', '0')).toThrow('the zero polynomial has no factorization');
  expect(() => factored(rationals, 'xy', 'x^5000+y^5000+1')).toThrow('their product must be below 2^24');
});
