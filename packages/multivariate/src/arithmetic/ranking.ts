import type { Monomial, Ordering, Term } from '@modlift/polynomial';
import { degreesOf } from '@modlift/polynomial/internal';

/**
 * A linear function of the monomials within some degrees, whose values are exact and do not decrease along the ordering.
 * Comparing ranks settles most comparisons, and all if the degrees are low. `count` is the number of monomials to expect.
 */
export function ranking(ordering: Ordering, degrees: readonly number[], count: number): (monomial: Monomial) => number {
  // The matrix is quadratic in the number of variables.
  if (count < 64 + degrees.length ** 2) return () => 0;
  let [weights, size] = [degrees.map(() => 0), 1];
  for (const row of ordering.matrix) {
    const range = row.reduce((sum, weight, i) => sum + Math.abs(weight) * degrees[i], 1);
    size *= range;
    if (size > 2 ** 52) break;
    weights = weights.map((weight, i) => (degrees[i] > 0 ? weight * range + row[i] : 0));
  }
  return (monomial) => {
    let rank = 0;
    for (let i = 0; i < weights.length; i++) rank += weights[i] * monomial[i];
    return rank;
  };
}

/** Terms with distinct monomials, as a polynomial. */
export function sortTerms<T>(ordering: Ordering, terms: readonly Term<T>[]): Term<T>[] {
  const rankOf = ranking(ordering, degreesOf(terms), terms.length);
  const ranks = terms.map(({ monomial }) => rankOf(monomial));
  return terms
    .map((_, index) => index)
    .sort((a, b) =>
      ranks[a] === ranks[b] ? ordering.compare(terms[b].monomial, terms[a].monomial) : ranks[a] < ranks[b] ? 1 : -1,
    )
    .map((index) => terms[index]);
}
