// What properties do with the ideals of @modlift/arbitraries.
import { someCoefficient, somePolynomial } from '@modlift/arbitraries';
import { dimensionAndDegree } from '@modlift/polynomial';
import fc from 'fast-check';

/** Up to two short polynomials with small coefficients: cofactors, divisors and disturbances. */
export const fewPolynomials = fc.array(somePolynomial({ bits: 4 }), { maxLength: 2 });

const linearForm = fc
  .tuple(...['x', 'y', 'z'].map((variable) => someCoefficient({ bits: 4 }).map((c) => `${c}*${variable}`)))
  .map((terms) => terms.join('+'));

/** The ideal of a plane or a line through the origin, which may be doubled. */
export const linearIdeal = fc.array(fc.oneof(fc.constantFrom('x', 'y', 'z^2'), linearForm), {
  minLength: 1,
  maxLength: 2,
});

export const inRing = (ring, ideal) => ideal.map((text) => ring.parse(text));

/** Whether a number over Q or Q(α) is longer than the product of two primes of 28 bits, so that lifting needs a third. */
export const needsThreePrimes = (polynomials) =>
  polynomials
    .flat()
    .flatMap((term) => term.coefficient)
    .some((c) => typeof c === 'object' && (c.numerator * c.denominator) ** 2n > 2n ** 112n);

/** The traits of an ideal, from its minimal standard basis. */
export function traitsOf(ring, basis) {
  const leads = basis.map((g) => g[0].monomial);
  return {
    nonPrincipal: basis.length > 1,
    zeroDimensional: dimensionAndDegree(leads, ring.variables.length).dimension === 0,
    threePrimes: needsThreePrimes(basis),
  };
}
