import { fc, test } from '@fast-check/vitest';
import { compareRationals, integerSquareRoot, rational } from '@modlift/number-theory';
import { expect } from 'vitest';
import { complexRoots, rationalRoots, realRoots, splitContent, squareFreePart } from '../src';
import { derivative } from '../src/polynomial';
import {
  coefficient,
  eisenstein,
  exactValue,
  isAccurate,
  meet,
  polynomial,
  productOf,
  sum,
  swinnertonDyer,
  zeros,
} from './plain';

function sturmCount(f) {
  const chain = [f, derivative(f)];
  while (chain.at(-1).length > 1) {
    let [a, b] = chain.slice(-2);
    while (a.length >= b.length) {
      const { content, primitive } = splitContent(
        sum(productOf([a, [b.at(-1) ** 2n]]), [
          ...zeros(a.length - b.length),
          ...productOf([b, [-a.at(-1) * b.at(-1)]]),
        ]),
      );
      a = content.numerator < 0n ? primitive.map((c) => -c) : primitive;
    }
    chain.push(a.map((c) => -c));
  }
  const changes = (signs) => signs.slice(1).filter((sign, i) => sign !== signs[i]).length;
  return changes(chain.map((g) => g.at(-1) > 0n === (g.length % 2 === 1))) - changes(chain.map((g) => g.at(-1) > 0n));
}

/** Some root is within n·|f/f′| of a point, so a fine ball that passes this confirms a coarse one. */
function newtonDisc(f, centre) {
  const [value, slope] = [exactValue(f, centre), exactValue(derivative(f), centre)];
  const scale = BigInt(2 * (value.exponent - slope.exponent - centre.exponent));
  const squared =
    ((BigInt(f.length ** 2) * (value.re ** 2n + value.im ** 2n)) << scale) / (slope.re ** 2n + slope.im ** 2n);
  return { ...centre, radius: integerSquareRoot(squared) + 1n };
}

function expectRoots(polynomialWithRepeats, realCount = undefined) {
  const f = squareFreePart(polynomialWithRepeats);
  const [real, all] = [realRoots(polynomialWithRepeats), complexRoots(polynomialWithRepeats)];
  expect(real.length).toBe(realCount ?? (f.length > 1 ? sturmCount(f) : 0));
  expect(all.map((root) => root.real)).toEqual(f.slice(1).map((_, i) => i < real.length));
  for (const roots of [real, all]) {
    const balls = roots.map((root) => root.enclosure(0));
    expect(balls.some((a, i) => balls.slice(0, i).some((b) => meet(a, b)))).toBe(false);
    for (const [i, root] of roots.entries()) {
      const fine = root.enclosure(90);
      expect([isAccurate(fine, 90), meet(fine, balls[i]), root.real === (fine.im === 0n)]).toEqual([true, true, true]);
      if (!fine.radius) expect(exactValue(f, fine).re).toBe(0n);
      else if (root.real) {
        const [left, right] = [-1n, 1n].map((side) => exactValue(f, { ...fine, re: fine.re + side * fine.radius }).re);
        expect(left * right < 0n).toBe(true);
      } else {
        const finer = root.enclosure(2 * fine.re.toString(2).length + 200);
        expect(meet(newtonDisc(f, finer), fine) && meet(finer, fine)).toBe(true);
      }
    }
  }
  expect(real.every((root, i) => meet(root.enclosure(0), all[i].enclosure(0)))).toBe(true);
  const centres = real
    .map((root) => root.enclosure(0))
    .map(({ re, exponent }) => rational(re << BigInt(Math.max(exponent, 0)), 1n << BigInt(Math.max(-exponent, 0))));
  expect(centres.toSorted(compareRationals)).toEqual(centres);
}

test.prop([fc.array(polynomial(6), { maxLength: 3 })], { numRuns: 60 })(
  "roots are disjoint, hold a zero, and have Sturm's count",
  (factors) => expectRoots(productOf(factors)),
);

function chebyshev(n) {
  let [a, b] = [[1n], [0n, 1n]];
  for (let i = 1; i < n; i++) [a, b] = [b, sum(productOf([b, [0n, 2n]]), productOf([a, [-1n]]))];
  return b;
}

const nearly = (f, scale) => sum(productOf([f, [scale]]), [1n]);

test.each([
  ['a real cluster', [-2n, 4000n, -2_000_000n, ...zeros(17), 1n], 4],
  ['a complex cluster next to the axis', [2n, -4000n, 2_000_000n, ...zeros(17), 1n], 0],
  ['a cluster too tight for bisection', [-2n, 4000n, -2_000_000n, ...zeros(48), 1n], 3],
  ['a cluster of seven', nearly(productOf(Array(7).fill([-1n, 3n])), 10n ** 300n), 1],
  ['two complex clusters', nearly(productOf(Array(4).fill([1n, 1n, 1n])), 10n ** 200n), 0],
  ['an irrational root next to a rational one', productOf([[-1n, 3n], nearly([-1n, 2n, 3n], 10n ** 80n)]), 3],
  [
    'huge and tiny roots',
    productOf([
      [-2n, 0n, 10n ** 800n],
      [3n * 10n ** 1200n, 1n, 0n, 1n],
      [1n, 1n, 1n],
    ]),
    3,
  ],
  ["Chebyshev's polynomial", chebyshev(61), 61],
  ["Wilkinson's polynomial, disturbed", nearly(productOf(zeros(30).map((_, i) => [BigInt(-i), 1n])), 1n), 30],
  ['roots of unity', [-1n, ...zeros(39), 1n], 2],
])('%s', (_, f, realCount) => expectRoots(f, realCount));

test.prop([fc.array(fc.tuple(coefficient, coefficient.filter(Boolean)), { maxLength: 6 }), eisenstein(4)])(
  'rational roots are found exactly',
  (pairs, other) => {
    const f = productOf([...pairs.map(([a, b]) => [-a, b]), other.length > 2 ? other : [1n]]);
    const sorted = pairs.map(([a, b]) => rational(a, b)).sort(compareRationals);
    expect(rationalRoots(f)).toEqual(sorted.filter((x, i) => i === 0 || compareRationals(x, sorted[i - 1])));
  },
);

test.prop([eisenstein(5), eisenstein(5), polynomial(8), fc.nat(300)], { numRuns: 30 })(
  '(t·h + f·g)/h is t at a root of f, however much cancels',
  (f, other, g, bits) => {
    const h = derivative(squareFreePart(productOf([f, other])));
    const numerator = sum([0n, ...h], productOf([f, g, [10n ** 100n]]));
    const roots = complexRoots(productOf([f, other])).filter((root) => root.isRootOf(f));
    expect(roots.length).toBe(f.length - 1);
    for (const root of roots) {
      const value = root.evaluate(numerator, h, bits);
      expect([isAccurate(value, bits), meet(value, root.enclosure(bits + 100))]).toEqual([true, true]);
      expect(root.evaluate(productOf([f, g]), h, bits)).toEqual({ re: 0n, im: 0n, radius: 0n, exponent: 0 });
      expect(() => root.evaluate(h, f, bits)).toThrow('denominator vanishes');
    }
  },
);

test('√2 + √3 + √5 to 20,000 bits', () => {
  const f = swinnertonDyer([2n, 3n, 5n]);
  const re = [2n, 3n, 5n].reduce((total, p) => total + integerSquareRoot(p << 41_000n), 0n);
  for (const root of [realRoots(f)[7], complexRoots(f)[7]]) {
    const ball = root.enclosure(20_000);
    expect([isAccurate(ball, 20_000), meet(ball, { re, im: 0n, radius: 3n, exponent: -20_500 })]).toEqual([true, true]);
  }
});

test('a polynomial changed in place is read again, and bad input is refused', () => {
  const [root] = realRoots([-2n, 0n, 1n]);
  const g = [-2n, 0n, 1n];
  expect(root.isRootOf(g)).toBe(true);
  g[0] = -3n;
  expect([root.isRootOf(g), root.isRootOf([]), realRoots([5n]), complexRoots([5n])]).toEqual([false, true, [], []]);
  expect(() => root.enclosure(Number.NaN)).toThrow('got NaN');
  expect(() => root.isRootOf([1])).toThrow('bigint');
  expect(() => realRoots([0n])).toThrow('not zero');
});
