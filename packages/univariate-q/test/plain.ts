import { multiplyOverIntegers } from '@modlift/univariate';
import fc from 'fast-check';
import { splitContent } from '../src';

export const productOf = (factors) => factors.reduce((a, b) => multiplyOverIntegers(a, b), [1n]);
export const expand = (factors) =>
  productOf(factors.flatMap(({ factor, multiplicity }) => Array(multiplicity).fill(factor)));
export const primitive = (f) => splitContent(f).primitive;
export const zeros = (count) => Array(count).fill(0n);

export function sum(a, b) {
  return Array.from({ length: Math.max(a.length, b.length) }, (_, i) => (a[i] ?? 0n) + (b[i] ?? 0n));
}

/** f(g). */
export const compose = (f, g) => f.reduceRight((value, c) => sum(multiplyOverIntegers(value, g), [c]), []);

/** The minimal polynomial of the sum of the square roots of some primes: it has no factor above degree 2 modulo any prime. */
export function swinnertonDyer(primes) {
  return primes.reduce(
    (f, p) => {
      let [even, odd] = [[], []];
      for (const c of f.toReversed())
        [even, odd] = [
          sum(
            sum([c], [0n, ...even]),
            odd.map((x) => p * x),
          ),
          sum(even, [0n, ...odd]),
        ];
      return primitive(sum(productOf([even, even]), productOf([odd, odd, [-p]])));
    },
    [0n, 1n],
  );
}

export const coefficient = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-999n, 999n), fc.bigInt(-(2n ** 150n), 2n ** 150n));
export const polynomial = (maxLength) =>
  fc.array(coefficient, { minLength: 1, maxLength, size: 'max' }).filter((f) => f.at(-1) !== 0n);

/** Irreducible by Eisenstein's criterion at 2. */
export const eisenstein = (maxLength) =>
  fc
    .tuple(coefficient, fc.array(coefficient, { maxLength, size: 'max' }), coefficient)
    .map(([first, middle, last]) => primitive([4n * first + 2n, ...middle.map((c) => 2n * c), 2n * last + 1n]));

/** f at (re + i·im)·2^exponent, exactly. */
export function exactValue(f, point) {
  const exponent = Math.min(point.exponent, 0);
  const [x, y] = [point.re, point.im].map((part) => part << BigInt(point.exponent - exponent));
  const [re, im] = f.reduceRight(
    ([a, b], c, i) => [a * x - b * y + (c << BigInt(-exponent * (f.length - 1 - i))), a * y + b * x],
    [0n, 0n],
  );
  return { re, im, radius: 0n, exponent: exponent * (f.length - 1) };
}

/** Whether two closed discs have a point in common. */
export function meet(a, b) {
  const exponent = Math.min(a.exponent, b.exponent);
  const [u, v] = [a, b].map((ball) =>
    [ball.re, ball.im, ball.radius].map((part) => part << BigInt(ball.exponent - exponent)),
  );
  return (u[0] - v[0]) ** 2n + (u[1] - v[1]) ** 2n <= (u[2] + v[2]) ** 2n;
}

export const isAccurate = ({ re, im, radius }, bits) => (radius << BigInt(bits)) ** 2n <= re * re + im * im;
