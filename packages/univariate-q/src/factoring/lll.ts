import { gramSchmidt, type Rows, subtractMultiple } from './gram-schmidt';

const lovasz = 0.85;

/**
 * Reduces a basis in place (Lenstra, Lenstra, Lovász 1982), and estimates the length of its last Gram–Schmidt vector.
 * Only the choice of steps rests on floating point: the rows stay an exact basis of the same lattice.
 * Gives undefined, and leaves the rows unusable, if an entry outgrew the integers that doubles hold.
 */
export function reduceLattice(basis: Rows): number | undefined {
  const { triangle } = gramSchmidt(basis, 1);
  for (let k = 1; k < basis.length; ) {
    const row = triangle[k];
    const above = triangle[k - 1][k - 1];
    const isOrdered = (): boolean => lovasz * above * above <= row[k - 1] * row[k - 1] + row[k] * row[k];
    // A row that moves up unchanged need not be reduced yet.
    if ((Math.abs(row[k - 1]) > 0.51 * above || isOrdered()) && !reduceSize(basis, triangle, k)) return undefined;
    if (isOrdered()) k++;
    else if (!(above > 0 && row[k] > 0)) return undefined;
    else {
      swap(basis, triangle, k);
      k = Math.max(k - 1, 1);
    }
  }
  return triangle[basis.length - 1][basis.length - 1];
}

function reduceSize(basis: Rows, triangle: Rows, k: number): boolean {
  const row = triangle[k];
  const vector = basis[k];
  for (let j = k - 1; j >= 0; j--) {
    const diagonal = triangle[j][j];
    if (Math.abs(row[j]) <= 0.51 * diagonal) continue;
    const quotient = Math.round(row[j] / diagonal);
    subtractMultiple(row, quotient, triangle[j], j + 1);
    const other = basis[j];
    for (let i = 0; i < vector.length; i++) {
      const entry = vector[i] - quotient * other[i];
      // A product large enough to be rounded would leave an entry of at least 2^52.
      if (!(Math.abs(entry) < 2 ** 52)) return false;
      vector[i] = entry;
    }
  }
  return true;
}

/** Exchanges rows k − 1 and k, and restores the triangle by a Givens rotation. */
function swap(basis: Rows, triangle: Rows, k: number): void {
  [basis[k - 1], basis[k]] = [basis[k], basis[k - 1]];
  [triangle[k - 1], triangle[k]] = [triangle[k], triangle[k - 1]];
  const raised = triangle[k - 1];
  const length = Math.sqrt(raised[k - 1] ** 2 + raised[k] ** 2);
  const cosine = raised[k - 1] / length;
  const sine = raised[k] / length;
  for (let i = k - 1; i < triangle.length; i++) {
    const row = triangle[i];
    const x = row[k - 1];
    row[k - 1] = cosine * x + sine * row[k];
    row[k] = sine * x - cosine * row[k];
  }
}
