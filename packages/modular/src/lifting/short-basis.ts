const LOVASZ = 0.75;
const MOST_STEPS = 2000;

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function subtract(row: number[], factor: number, other: readonly number[]): void {
  for (let i = 0; i < row.length; i++) row[i] -= factor * other[i];
}

/**
 * Reduces a lattice of a few dimensions (Lenstra, Lenstra, Lovász 1982). Its rows are integer combinations of the rows
 * of `frame`, and are changed in place. Returns their squared Gram–Schmidt lengths, or undefined if doubles do not suffice.
 */
export function reduceRows(rows: number[][], frame: readonly (readonly number[])[]): number[] | undefined {
  const orthogonal: number[][] = [];
  const squares: number[] = [];
  for (let k = 0, steps = 0; k < rows.length; steps++) {
    if (steps === MOST_STEPS || !rows[k].every(Number.isSafeInteger)) return undefined;
    const vector = frame.map(() => 0);
    for (let i = 0; i < frame.length; i++) subtract(vector, -rows[k][i], frame[i]);
    let isReduced = true;
    let last = 0;
    // Subtracting a row changes only the components before it, and those are met later, with the next try.
    for (let j = k - 1; j >= 0 && isReduced; j--) {
      const share = dot(vector, orthogonal[j]) / squares[j];
      if (j === k - 1) last = share;
      isReduced = Math.abs(share) < 0.6;
      if (isReduced) subtract(vector, share, orthogonal[j]);
      else subtract(rows[k], Math.round(share), rows[j]);
    }
    if (!isReduced) continue;
    orthogonal[k] = vector;
    squares[k] = dot(vector, vector);
    if (k === 0 || squares[k] >= (LOVASZ - last * last) * squares[k - 1]) k++;
    else rows.splice(--k, 2, rows[k + 1], rows[k]);
  }
  return squares;
}
