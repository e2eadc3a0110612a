import { gcd } from '@modlift/number-theory';
import { InputError } from '../input-error';
import { createOrdering, type Matrix, type Ordering } from './ordering';

/**
 * The ordering that compares by each row of integer weights in turn. Redundant rows are allowed.
 * @throws InputError if the rows differ in length, or do not tell all monomials apart.
 */
export function matrixOrdering(matrix: Matrix): Ordering {
  const variableCount = matrix[0]?.length ?? 0;
  if (matrix.some((row) => row.length !== variableCount)) {
    throw new InputError('ordering', 'the rows of an ordering matrix must have the same length');
  }
  const name = variableCount === 0 ? 'dp' : `M(${decidingRows(matrix).join(',')})`;
  const criteria = matrix.map((row) => ({ start: 0, weights: [...row] }));
  return createOrdering(name, variableCount, criteria);
}

/** @throws InputError unless the weights are integers that fit in 32 bits. */
export function checkWeights(weights: readonly number[]): void {
  const wrong = weights.find((weight) => !Number.isInteger(weight) || Math.abs(weight) >= 2 ** 31);
  if (wrong !== undefined) {
    throw new InputError('ordering', `expected a weight that is an integer between -2^31 and 2^31, got ${wrong}`);
  }
}

/**
 * The rows that do not depend on earlier ones: the others never break a tie.
 * @throws InputError unless they form a square matrix.
 */
export function decidingRows(matrix: Matrix): Matrix {
  const pivots = new Map<number, SparseRow>();
  const rows = matrix.filter((weights) => {
    checkWeights(weights);
    const row: SparseRow = new Map();
    for (let i = 0; i < weights.length; i++) if (weights[i] !== 0) row.set(i, BigInt(weights[i]));
    return insert(pivots, row);
  });
  if (rows.length === matrix[0].length) return rows;
  throw new InputError('ordering', `expected an ordering matrix of rank ${matrix[0].length}, got rank ${rows.length}`);
}

type SparseRow = Map<number, bigint>;

/** Fraction-free elimination. Each pivot row is zero in the columns of the pivots before it. */
function insert(pivots: Map<number, SparseRow>, row: SparseRow): boolean {
  for (const [column, pivot] of pivots) {
    const factor = row.get(column);
    if (factor === undefined) continue;
    const lead = pivot.get(column) as bigint;
    if (lead !== 1n) for (const [i, entry] of row) row.set(i, entry * lead);
    for (const [i, entry] of pivot) row.set(i, (row.get(i) ?? 0n) - factor * entry);
    let content = 0n;
    for (const [i, entry] of row) {
      if (entry === 0n) row.delete(i);
      else if (content !== 1n) content = gcd(content, entry);
    }
    if (content > 1n) for (const [i, entry] of row) row.set(i, entry / content);
  }
  if (row.size > 0) pivots.set([...row.keys()][0], row);
  return row.size > 0;
}
