import type { Monomial } from '../monomial';
import { checkLengths } from './minimal-monomials';

/**
 * The monomials outside a zero-dimensional monomial ideal, in increasing lexicographic order.
 * `dimensionAndDegree` tells how many there are without listing them.
 * @throws RangeError if there are infinitely many.
 */
export function standardMonomials(monomials: readonly Monomial[], variableCount: number): Monomial[] {
  checkLengths(monomials, variableCount);
  const generators = monomials.map((monomial) => ({ monomial, last: monomial.findLastIndex((e) => e > 0) }));
  if (generators.some(({ last }) => last < 0)) return [];
  const pure = generators.filter(({ monomial, last }) => monomial.findIndex((e) => e > 0) === last);
  if (new Set(pure.map(({ last }) => last)).size < variableCount) {
    throw new RangeError('expected a zero-dimensional ideal, got one with infinitely many standard monomials');
  }
  const standard: Monomial[] = [];
  const current: number[] = new Array(variableCount).fill(0);

  /** The candidates are the generators that divide the current monomial in the variables before this one. */
  function visit(variable: number, candidates: typeof generators): void {
    if (variable === variableCount) {
      standard.push([...current]);
      return;
    }
    let bound = Infinity;
    for (const { monomial, last } of candidates) if (last === variable) bound = Math.min(bound, monomial[variable]);
    for (let exponent = 0; exponent < bound; exponent++) {
      current[variable] = exponent;
      visit(
        variable + 1,
        candidates.filter(({ monomial }) => monomial[variable] <= exponent),
      );
    }
  }

  visit(0, generators);
  return standard;
}
