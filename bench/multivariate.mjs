// Polynomials in several variables to factor, expanded. Each is a map from exponents, packed into one number, to bigints.
import { randomIntegers } from './random.mjs';

const range = (length) => Array.from({ length }, (_, i) => i);

/** The polynomials in so many variables whose exponents stay below a base. The base to that power is below 2^53. */
function polynomials(count, base) {
  const monomial = (exponents) => exponents.reduce((key, exponent, i) => key + exponent * base ** i, 0);
  function addProduct(sum, f, g) {
    for (const [a, c] of f) for (const [b, d] of g) sum.set(a + b, (sum.get(a + b) ?? 0n) + c * d);
    return sum;
  }
  const variables = range(count).map((i) => `x${i + 1}`);
  function termOf([key, coefficient]) {
    const exponents = variables.map((_, i) => Math.floor(key / base ** i) % base);
    const powers = exponents.flatMap((e, i) => (e > 1 ? `${variables[i]}^${e}` : e ? variables[i] : []));
    return { key, degree: exponents.reduce((sum, e) => sum + e), text: [coefficient, ...powers].join('*') };
  }
  /** In grevlex, as the peers are given them. */
  function result(f) {
    const terms = [...f].filter(([, coefficient]) => coefficient).map(termOf);
    return { variables, terms: terms.sort((a, b) => b.degree - a.degree || a.key - b.key).map(({ text }) => text) };
  }
  return {
    monomial,
    addProduct,
    product: (factors) => factors.reduce((f, g) => addProduct(new Map(), f, g)),
    result,
  };
}

const signed = (random, bound) => (random(bound) + 1n) * (random(2) ? 1n : -1n);

/** All lists of so many exponents whose sum is at most the degree. */
const upTo = (length, degree) =>
  length === 0 ? [[]] : range(degree + 1).flatMap((e) => upTo(length - 1, degree - e).map((rest) => [e, ...rest]));

/** (f + 1)·(f + 2), for a power f of 1 + x1 + x2 + x3 + x4. Its coefficients are long. */
function densePower(degree) {
  const { monomial, result } = polynomials(4, 2 * degree + 1);
  const factorial = (n) => (n > 1 ? BigInt(n) * factorial(n - 1) : 1n);
  function inPower(n, exponents) {
    const rest = exponents.reduce((left, e) => left - e, n);
    return rest < 0 ? 0n : [rest, ...exponents].reduce((c, e) => c / factorial(e), factorial(n));
  }
  const coefficient = (exponents) =>
    inPower(2 * degree, exponents) + 3n * inPower(degree, exponents) + 2n * inPower(0, exponents);
  return result(upTo(4, 2 * degree).map((exponents) => [monomial(exponents), coefficient(exponents)]));
}

/** Two factors with all monomials up to a total degree, and coefficients of two digits. */
function denseProduct(count, degree) {
  const { monomial, result } = polynomials(count, 2 * degree + 1);
  const random = randomIntegers(degree);
  const keys = Int32Array.from(upTo(count, degree), monomial);
  const [f, g] = [0, 1].map(() => Float64Array.from(keys, () => Number(signed(random, 99n))));
  const sums = new Float64Array((2 * degree + 1) ** count);
  for (let i = 0; i < keys.length; i++) for (let j = 0; j < keys.length; j++) sums[keys[i] + keys[j]] += f[i] * g[j];
  return result(upTo(count, 2 * degree).map((exponents) => [monomial(exponents), sums[monomial(exponents)]]));
}

/** Factors in eight variables with so many terms, exponents up to 7 and coefficients of three digits. */
function sparseProduct(factors, terms) {
  const { monomial, product, result } = polynomials(8, 7 * factors + 1);
  const random = randomIntegers(terms);
  const term = () => [monomial(range(8).map(() => Number(random(8)))), signed(random, 999n)];
  return result(product(range(factors).map(() => new Map(range(terms).map(term)))));
}

/** By the minors of the first rows. `entry` gives the variable and the exponent of the power in a row and column. */
function determinant(n, entry) {
  const { addProduct, result } = polynomials(n, n + 1);
  let minors = new Map([[0, new Map([[0, 1n]])]]);
  for (const row of range(n)) {
    const next = new Map();
    for (const [columns, minor] of minors) {
      for (let column = n - 1, sign = 1n; column >= 0; column--) {
        const more = columns | (1 << column);
        const [variable, exponent] = entry(row, column);
        if (more === columns) sign = -sign;
        else next.set(more, addProduct(next.get(more) ?? new Map(), [[exponent * (n + 1) ** variable, sign]], minor));
      }
    }
    minors = next;
  }
  return result(minors.get(2 ** n - 1));
}

/** Each gives the `variables` and the `terms`. */
export const multivariateFamilies = {
  'dense-bivariate': (degree) => denseProduct(2, degree),
  'dense-product': (degree) => denseProduct(4, degree),
  'dense-power': densePower,
  'sparse-pair': (terms) => sparseProduct(2, terms),
  'sparse-triple': (terms) => sparseProduct(3, terms),
  /** The symmetric Toeplitz determinant, which has two large factors. */
  toeplitz: (n) => determinant(n, (row, column) => [Math.abs(row - column), 1]),
  circulant: (n) => determinant(n, (row, column) => [(n + column - row) % n, 1]),
  vandermonde: (n) => determinant(n, (row, column) => [row, column]),
};
