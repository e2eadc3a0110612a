import { createRandom, rational } from '@modlift/number-theory';
import { numberField, PolynomialRing, packSupport } from '@modlift/polynomial';
import fc from 'fast-check';

const fraction = (n) => rational(BigInt(n), 1n);

/** Q(a)[variables], where a is a root of the polynomial with these coefficients, the constant one first. */
export const ringOver = (coefficients, ordering = 'dp', variables = ['x', 'y']) =>
  new PolynomialRing(numberField('a', coefficients.map(fraction)), variables, ordering);

/** Of degree 1; not monic; with a factor modulo every prime; with the symmetric group on 3 and on 4 roots. */
export const minimalPolynomials = [
  [-3, 2],
  [1, 0, 1],
  [5, -2, 0, 3],
  [1, 0, 0, 0, 1],
  [1, 1, 0, 1],
  [1, 1, 0, 0, 1],
];

/** Up to three generators in two variables. A coefficient lists integers, those of 1, a and a². */
export const smallIdeal = fc.array(
  fc.array(fc.tuple(fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 3 }), fc.tuple(fc.nat(2), fc.nat(2))), {
    minLength: 2,
    maxLength: 3,
  }),
  { minLength: 1, maxLength: 3 },
);

export function inRing(ring, ideal) {
  const { add, multiply, fromRational, zero, generator } = ring.field;
  const numberOf = (integers) =>
    integers.reduceRight((sum, n) => add(multiply(sum, generator.value), fromRational(fraction(n))), zero);
  return ideal.map((terms) =>
    ring.fromTerms(terms.map(([integers, monomial]) => ({ coefficient: numberOf(integers), monomial }))),
  );
}

/** The input of the algorithm at one prime. */
export const systemOf = (ring, generators) => ({
  ordering: ring.ordering.name,
  support: packSupport(generators, ring.variables.length),
  coefficients: generators.flatMap((f) => f.map((term) => term.coefficient)),
  minimalPolynomial: ring.field.minimalPolynomial,
});

export const context = { random: createRandom(1), poll() {} };
