// Polynomials in one variable to factor, as arrays of bigints with the constant coefficient first.
import { randomIntegers } from './random.mjs';

function multiply(a, b) {
  const product = new Array(a.length + b.length - 1).fill(0n);
  for (const [i, x] of a.entries()) if (x) for (const [j, y] of b.entries()) product[i + j] += x * y;
  return product;
}

/** f(x + √p)·f(x − √p), which is a² − p·b² if f(x + √p) = a + b·√p. */
function adjoinSquareRoot(f, p) {
  let [a, b] = [[], []];
  for (const c of f.toReversed()) {
    [a, b] = [[c, ...a].map((x, i) => x + p * (b[i] ?? 0n)), [0n, ...b].map((x, i) => x + (a[i] ?? 0n))];
  }
  const square = multiply(b, b);
  return multiply(a, a).map((x, i) => x - p * square[i]);
}

/** Random factors whose degrees are these fractions of n, with coefficients up to the bound. */
function product(n, shares, bound) {
  const random = randomIntegers(n);
  const ends = shares.map((_, i) => Math.round(n * shares.slice(0, i + 1).reduce((sum, share) => sum + share)));
  const coefficient = () => (random(bound) + 1n) * (random(2) ? 1n : -1n);
  return ends.map((end, i) => Array.from({ length: end - (ends[i - 1] ?? 0) + 1 }, coefficient)).reduce(multiply);
}

/** Each takes the degree. */
export const univariateFamilies = {
  'swinnerton-dyer': (n) =>
    [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n].slice(0, Math.log2(n)).reduce(adjoinSquareRoot, [0n, 1n]),
  /** Five factors of different degrees, with coefficients of two digits. */
  product: (n) => product(n, [0.1, 0.15, 0.2, 0.25, 0.3], 99n),
  /** Ten factors of one degree, with coefficients of twenty digits. */
  'large-product': (n) => product(n, new Array(10).fill(0.1), 10n ** 20n),
};
