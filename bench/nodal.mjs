// Rational plane curves with only nodes: the images of random parametrizations.

/** Bézout's matrix of two polynomials of degree n, given by their coefficients. Its determinant is their resultant. */
function bezoutMatrix(f, g) {
  const n = f.length - 1;
  const entry = (i, j) => {
    let sum = 0n;
    for (let k = 0; k <= Math.min(i, n - 1 - j); k++) sum += f[j + k + 1] * g[i - k] - f[i - k] * g[j + k + 1];
    return sum;
  };
  return Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
}

/** The determinant up to its sign (Bareiss). */
function determinant(matrix, divisor = 1n) {
  if (matrix.length === 0) return divisor;
  const pivot = matrix.find(([first]) => first !== 0n);
  const eliminate = (row) => row.slice(1).map((entry, j) => (entry * pivot[0] - row[0] * pivot[j + 1]) / divisor);
  return determinant(matrix.filter((row) => row !== pivot).map(eliminate), pivot[0]);
}

/**
 * The equation in x, y, z of the image of (a : b : c), for polynomials of degree n with coefficients of one digit.
 * It is the resultant of c·x − a and c·y − b, read from the digits of its value at powers of two.
 */
export function nodalCurve(n, random) {
  const [a, b, c] = [0, 1, 2].map(() => Array.from({ length: n + 1 }, () => random(19) - 9n));
  const bits = 20 * n;
  const line = (value, f) => f.map((coefficient, i) => c[i] * value - coefficient);
  let digits = determinant(bezoutMatrix(line(1n << BigInt(bits), a), line(1n << BigInt(bits * (n + 1)), b)));
  const terms = [];
  for (let place = 0; digits !== 0n; place++) {
    const coefficient = BigInt.asIntN(bits, digits);
    const [i, j] = [place % (n + 1), Math.floor(place / (n + 1))];
    if (coefficient !== 0n) terms.push(`${coefficient}*x^${i}*y^${j}*z^${n - i - j}`.replace(/\*.\^0/g, ''));
    digits = (digits - coefficient) >> BigInt(bits);
  }
  return terms.join('+').replaceAll('+-', '-');
}
