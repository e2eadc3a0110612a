import { type Monomial, MonomialTable, monomialDegree, type Support, unpackMonomials } from '@modlift/polynomial';
import { startsOf } from '@modlift/polynomial/internal';

export function isHomogeneousSupport(support: Support, weights: readonly number[]): boolean {
  const degrees = unpackMonomials(support).map((monomial) => monomialDegree(monomial, weights));
  return startsOf(support).every((start, index) => {
    const terms = support.monomials.subarray(start, start + support.lengths[index]);
    return terms.every((term) => degrees[term] === degrees[terms[0]]);
  });
}

/** The support whose terms have these numbers in a table. An exponent that overflows stays too large for the engine. */
export function supportFrom(
  { monomials: distinct }: MonomialTable,
  variableCount: number,
  lengths: ArrayLike<number>,
  monomials: ArrayLike<number>,
): Support {
  const exponents = new Int32Array(distinct.length * variableCount);
  let at = 0;
  for (const monomial of distinct) for (const exponent of monomial) exponents[at++] = Math.min(exponent, 2 ** 31 - 1);
  return { variableCount, exponents, lengths: Uint32Array.from(lengths), monomials: Uint32Array.from(monomials) };
}

/** The same terms in the variables from `first` up to `end` alone. The others are set to 1. */
export function sliceVariables(support: Support, first: number, end: number): Support {
  const { variableCount, exponents, lengths } = support;
  const table = new MonomialTable();
  const slice = (start: number): Monomial => Array.from(exponents.subarray(start + first, start + end));
  // After a selection, most monomials may be unused.
  const indexes = new Int32Array(exponents.length / variableCount).fill(-1);
  const monomials = support.monomials.map((index) => {
    if (indexes[index] < 0) indexes[index] = table.add(slice(index * variableCount));
    return indexes[index];
  });
  return supportFrom(table, end - first, lengths, monomials);
}
