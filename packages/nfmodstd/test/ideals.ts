import { createRandom, rational } from '@modlift/number-theory';
import { numberField, PolynomialRing, packSupport } from '@modlift/polynomial';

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

/** The input of the algorithm at one prime. */
export const systemOf = (ring, generators) => ({
  ordering: ring.ordering.name,
  support: packSupport(generators, ring.variables.length),
  coefficients: generators.flatMap((f) => f.map((term) => term.coefficient)),
  minimalPolynomial: ring.field.minimalPolynomial,
});

export const context = { random: createRandom(1), poll() {} };
