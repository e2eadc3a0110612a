import {
  MonomialTable,
  matrixOrdering,
  monomialDegree,
  type Ordering,
  type Support,
  unpackMonomials,
} from '@modlift/polynomial';
import { gradingOf } from '@modlift/polynomial/internal';

/**
 * The global ordering with one more variable, the last, that compares degrees and then follows the given one.
 * Dehomogenizing a Gröbner basis of homogeneous polynomials in it gives a standard basis (Lazard 1983).
 */
export function homogenizedOrdering(ordering: Ordering): Ordering {
  return matrixOrdering([[...gradingOf(ordering), 1], ...ordering.matrix.map((row) => [...row, 0])]);
}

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
  const exponents = Int32Array.from(table.monomials.flat(), (exponent) => Math.min(exponent, 2 ** 31 - 1));
  return { variableCount: support.variableCount + 1, exponents, lengths: support.lengths, monomials };
}

/** Homogeneous polynomials with their last variable set to 1. Terms keep their places. */
export function dehomogenizeSupport(support: Support): Support {
  const { variableCount, exponents, lengths } = support;
  const table = new MonomialTable();
  // After a selection, most monomials may be unused.
  const indexes = new Int32Array(exponents.length / variableCount).fill(-1);
  const monomials = support.monomials.map((index) => {
    const start = index * variableCount;
    if (indexes[index] < 0)
      indexes[index] = table.add(Array.from(exponents.subarray(start, start + variableCount - 1)));
    return indexes[index];
  });
  return { variableCount: variableCount - 1, exponents: Int32Array.from(table.monomials.flat()), lengths, monomials };
}
