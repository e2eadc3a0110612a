import type { Monomial } from '../monomial';
import { checkLengths } from './minimal-monomials';
import { sizeByPivots } from './size-by-pivots';
import { type DimensionAndDegree, sizeBySlices } from './size-by-slices';

/**
 * The Krull dimension and the degree (multiplicity) of the quotient by a monomial ideal: −1 and 0 for the unit ideal.
 * In dimension zero the degree is the number of standard monomials. The size of the exponents costs nothing.
 * @throws RangeError unless each monomial has this many exponents.
 */
export function dimensionAndDegree(monomials: readonly Monomial[], variableCount: number): DimensionAndDegree {
  checkLengths(monomials, variableCount);
  return sizeBySlices(monomials, variableCount) ?? sizeByPivots(monomials, variableCount);
}
