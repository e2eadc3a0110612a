import { monomialDegree, type Support, unpackMonomials } from '@modlift/polynomial';
import { startsOf } from '@modlift/polynomial/internal';

export function isHomogeneousSupport(support: Support, weights: readonly number[]): boolean {
  const degrees = unpackMonomials(support).map((monomial) => monomialDegree(monomial, weights));
  return startsOf(support).every((start, index) => {
    const terms = support.monomials.subarray(start, start + support.lengths[index]);
    return terms.every((term) => degrees[term] === degrees[terms[0]]);
  });
}
