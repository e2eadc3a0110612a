import { dot, gramSchmidt, type Rows, subtractMultiple } from './gram-schmidt';

/** Covers the rounding in the sums and products of positive numbers that make up a bound. */
const slack = 1 + 2 ** -20;

/**
 * A number k such that every lattice vector of length at most `radius` is a combination of the first k rows.
 *
 * The claim is proved, whatever the accuracy of the Gram–Schmidt vectors. For v = Σ xᵢ·bᵢ and any vector w at all,
 * |xⱼ|·|⟨w, bⱼ⟩| ≤ |w|·|v| + Σ |xᵢ|·|⟨w, bᵢ⟩|, summed over i ≠ j. An approximate dual basis as w bounds every xᵢ; then
 * the last Gram–Schmidt vector as w shows that the last xⱼ is below 1, and so is 0.
 */
export function rowsSpanningShortVectors(basis: Rows, radius: number): number {
  const { triangle, orthonormal } = gramSchmidt(basis, 2);
  const lengths = basis.map((row) => Math.sqrt(dot(row, row)));
  // Twice the classical bound on the error of a dot product, relative to the product of the lengths.
  const rounding = basis[0].length * 2 ** -52;

  /** |xⱼ| ≤ constant + Σ weightsᵢ·|xᵢ|, for combinations of the first `count` rows. */
  const inequality = (w: Float64Array, j: number, count: number): Inequality => {
    const length = Math.sqrt(dot(w, w));
    const own = Math.max(0, Math.abs(dot(w, basis[j])) - rounding * length * lengths[j]) / slack;
    const weights = new Float64Array(count);
    for (let i = 0; i < count; i++) {
      if (i !== j) weights[i] = (Math.abs(dot(w, basis[i])) + rounding * length * lengths[i]) / own;
    }
    return { constant: (length * radius) / own, weights };
  };

  const bounds = solveInequalities(dualBasis(triangle, orthonormal).map((w, j) => inequality(w, j, basis.length)));
  let count = basis.length;
  for (; bounds && count > 1; count--) {
    const { constant, weights } = inequality(orthonormal[count - 1], count - 1, count);
    if (!(constant + dot(weights, bounds) < 1)) break;
  }
  return count;
}

interface Inequality {
  readonly constant: number;
  readonly weights: Float64Array;
}

/** Twice the constants are bounds, if the weights map them to less than half of themselves. */
function solveInequalities(inequalities: readonly Inequality[]): Float64Array | undefined {
  const bounds = Float64Array.from(inequalities, ({ constant }) => 2 * constant);
  return inequalities.every(({ constant, weights }) => slack * dot(weights, bounds) < constant) ? bounds : undefined;
}

function dualBasis(triangle: Rows, orthonormal: Rows): Rows {
  const dual = orthonormal.map((row) => row.slice());
  for (let j = dual.length - 1; j >= 0; j--) {
    const w = dual[j];
    for (let i = j + 1; i < dual.length; i++) subtractMultiple(w, triangle[i][j], dual[i], w.length);
    for (let i = 0; i < w.length; i++) w[i] /= triangle[j][j];
  }
  return dual;
}
