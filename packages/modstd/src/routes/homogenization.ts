import {
  MonomialTable,
  matrixOrdering,
  monomialDegree,
  type Ordering,
  type Support,
  unpackMonomials,
} from '@modlift/polynomial';
import { gradingOf } from '@modlift/polynomial/internal';
import { once } from '../once';
import { supportFrom } from '../supports';

/**
 * The global ordering with one more variable, the last, that compares degrees and then follows the given one.
 * Dehomogenizing a Gröbner basis of homogeneous polynomials in it gives a standard basis (Lazard 1983).
 */
export const homogenizedOrdering = once((ordering: Ordering) =>
  matrixOrdering([[...gradingOf(ordering), 1], ...ordering.matrix.map((row) => [...row, 0])]),
);

/** Each polynomial made homogeneous by a last variable. Terms keep their places, and so their coefficients. */
export function homogenizeSupport(support: Support, weights: readonly number[]): Support {
  const distinct = unpackMonomials(support);
  const degrees = distinct.map((monomial) => monomialDegree(monomial, weights));
  const table = new MonomialTable();
  const monomials = new Uint32Array(support.monomials.length);
  let start = 0;
  for (const length of support.lengths) {
    const terms = support.monomials.subarray(start, start + length);
    const degree = terms.reduce((most, index) => Math.max(most, degrees[index]), 0);
    for (const index of terms) monomials[start++] = table.add([...distinct[index], degree - degrees[index]]);
  }
  return supportFrom(table, support.variableCount + 1, support.lengths, monomials);
}
