import { type Polynomial, type PolynomialRing, totalDegree } from '@modlift/polynomial';
import { CriticalPairs } from './critical-pairs';
import { normalForm } from './normal-form';
import { sPolynomial } from './s-polynomial';
import type { BuchbergerOptions } from './steps';

/** Buchberger's criterion: whether the polynomials are a Gröbner (or standard) basis of the ideal that they generate. */
export function isGroebnerBasis<T>(
  ring: PolynomialRing<T>,
  basis: readonly Polynomial<T>[],
  options: BuchbergerOptions = {},
): boolean {
  const pairs = new CriticalPairs<T>(ring.ordering);
  for (const polynomial of basis) {
    if (polynomial.length > 0) pairs.update({ polynomial, sugar: totalDegree(polynomial) });
  }
  for (let pair = pairs.take(); pair; pair = pairs.take()) {
    if (normalForm(ring, sPolynomial(ring, pair.f.polynomial, pair.g.polynomial), basis, options).length > 0)
      return false;
  }
  return true;
}
