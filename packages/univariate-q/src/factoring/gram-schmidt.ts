/** Vectors of one length. In a lattice basis the entries are exact integers below 2^52. */
export type Rows = Float64Array[];

export function dot(a: Float64Array, b: Float64Array): number {
  // Two sums halve the wait for the adder.
  let even = 0;
  let odd = 0;
  let i = 1;
  for (; i < a.length; i += 2) {
    even += a[i - 1] * b[i - 1];
    odd += a[i] * b[i];
  }
  return i === a.length ? even + odd + a[i - 1] * b[i - 1] : even + odd;
}

export function subtractMultiple(a: Float64Array, factor: number, b: Float64Array, length: number): void {
  for (let i = 0; i < length; i++) a[i] -= factor * b[i];
}

/**
 * basis ≈ triangle·orthonormal, by the modified Gram–Schmidt method. One pass gives an accurate triangle; it takes two
 * to make the other factor orthogonal to working precision.
 */
export function gramSchmidt(basis: Rows, passes: 1 | 2): { triangle: Rows; orthonormal: Rows } {
  const orthonormal: Rows = [];
  const triangle = basis.map((row, k) => {
    const rest = row.slice();
    const coordinates = new Float64Array(basis.length);
    for (let pass = 0; pass < passes; pass++) {
      for (let j = 0; j < k; j++) {
        const coordinate = dot(rest, orthonormal[j]);
        coordinates[j] += coordinate;
        subtractMultiple(rest, coordinate, orthonormal[j], rest.length);
      }
    }
    coordinates[k] = Math.sqrt(dot(rest, rest));
    for (let i = 0; i < rest.length; i++) rest[i] /= coordinates[k];
    orthonormal.push(rest);
    return coordinates;
  });
  return { triangle, orthonormal };
}
