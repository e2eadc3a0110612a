import { type Monomial, monomialDegree, type Support, unpackMonomials } from '@modlift/polynomial';

/** Where each polynomial's terms start. */
export function startsOf({ lengths }: Pick<Support, 'lengths'>): number[] {
  let start = 0;
  return Array.from(lengths, (length) => {
    start += length;
    return start - length;
  });
}

/** The first monomial of each polynomial. None may be zero. */
export function leadingMonomialsOf(support: Support): Monomial[] {
  const { variableCount, exponents, monomials } = support;
  return startsOf(support).map((start) => {
    const first = monomials[start] * variableCount;
    return Array.from(exponents.subarray(first, first + variableCount));
  });
}

export function isHomogeneousSupport(support: Support, weights: readonly number[]): boolean {
  const degrees = unpackMonomials(support).map((monomial) => monomialDegree(monomial, weights));
  return startsOf(support).every((start, index) => {
    const terms = support.monomials.subarray(start, start + support.lengths[index]);
    return terms.every((term) => degrees[term] === degrees[terms[0]]);
  });
}
