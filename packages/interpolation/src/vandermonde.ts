import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import { combineRows } from '@modlift/univariate/internal';
import { inverses, scaled, times, valueAt, withRoots } from './vectors';

/**
 * The vectors c_j for which row i is Σ c_j·node_j^i, in quadratic time (Zippel 1990). The nodes must be distinct.
 * Rows past their number are not read. With `fromFirst`, row i has the power i + 1, and no node may be zero.
 */
export function solveTransposedVandermonde<R extends Residue>(
  field: ResidueField<R>,
  nodes: Vector<R>,
  rows: readonly Vector<R>[],
  { fromFirst = false } = {},
): Vector<R>[] {
  const { length } = nodes;
  const master = withRoots(field, nodes);
  const [derivatives, quotient] = [field.zeros(length), field.zeros(length)];
  // The quotient of the master polynomial by z − node_j vanishes at all other nodes.
  const sums = combineRows(field, rows.slice(0, length), length, (j) => {
    for (let i = length - 1, carry = field.zero; i >= 0; i--) {
      carry = field.add(master[i + 1], field.multiply(carry, nodes[j]));
      quotient[i] = carry;
    }
    derivatives[j] = valueAt(field, quotient, nodes[j]);
    return quotient;
  });
  const factors = inverses(field, fromFirst ? times(field, derivatives, nodes) : derivatives);
  return sums.map((sum, j) => scaled(field, sum, factors[j]));
}
