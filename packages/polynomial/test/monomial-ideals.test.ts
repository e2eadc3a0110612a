import { fc, test } from '@fast-check/vitest';
import { expect } from 'vitest';
import {
  dimensionAndDegree,
  hilbertSeries,
  minimalMonomials,
  monomialDegree,
  monomialDivides,
  standardMonomials,
} from '../src';
import { sizeByPivots } from '../src/monomial-ideals/size-by-pivots';
import { sizeBySlices } from '../src/monomial-ideals/size-by-slices';

const vector = (n, element) => fc.array(element, { minLength: n, maxLength: n });
const exponent = fc.oneof(fc.constant(0), fc.nat(4));
const ideal = (n, maxLength) => fc.array(vector(n, exponent), { maxLength, size: 'max' });
const power = (n, ...pairs) => Object.assign(new Array(n).fill(0), Object.fromEntries(pairs));
const box = (n, size) =>
  n === 0 ? [[]] : box(n - 1, size).flatMap((m) => Array.from({ length: size }, (_, e) => [...m, e]));
const outside = (generators, monomials) => monomials.filter((m) => !generators.some((g) => monomialDivides(g, m)));

test.prop([ideal(4, 15)])('the minimal generators are those that no other divides', (generators) => {
  const expected = generators.filter(
    (m, i) => !generators.some((g, j) => monomialDivides(g, m) && (j < i || !monomialDivides(m, g))),
  );
  expect(minimalMonomials(generators)).toEqual(expected);
});

test.prop([ideal(3, 10), vector(3, fc.integer({ min: 1, max: 3 }))])(
  'the Hilbert series counts standard monomials',
  (generators, weights) => {
    const series = new Array(14).fill(0);
    for (const { degree, coefficient } of hilbertSeries(generators, 3, weights).numerator) {
      if (degree < 14) series[degree] = Number(coefficient);
    }
    for (const weight of weights) for (let d = weight; d < 14; d++) series[d] += series[d - weight];
    const degrees = outside(generators, box(3, 14)).map((m) => monomialDegree(m, weights));
    expect(series).toEqual(series.map((_, d) => degrees.filter((degree) => degree === d).length));
  },
);

test.prop([ideal(9, 25)], { numRuns: 300 })(
  'dimension and degree are the order and the residue of the pole at 1',
  (generators) => {
    const { numerator } = hilbertSeries(generators, 9);
    if (numerator.length === 0) {
      expect(dimensionAndDegree(generators, 9)).toEqual({ dimension: -1, degree: 0n });
      return;
    }
    const dense = new Array(numerator.at(-1).degree + 1).fill(0n);
    for (const { degree, coefficient } of numerator) dense[degree] = coefficient;
    let dimension = 9;
    for (; dense.reduce((a, b) => a + b) === 0n; dimension--)
      for (let i = 1; i < dense.length; i++) dense[i] += dense[i - 1];
    expect(dimensionAndDegree(generators, 9)).toEqual({ dimension, degree: dense.reduce((a, b) => a + b) });
  },
);

test.prop([ideal(4, 8)])('the standard monomials are those outside the ideal', (some) => {
  const generators = [...some, ...[0, 1, 2, 3].map((i) => power(4, [i, 5]))];
  const expected = outside(generators, box(4, 5));
  expect(standardMonomials(generators, 4)).toEqual(expected);
  expect(dimensionAndDegree(generators, 4).degree).toBe(BigInt(expected.length));
});

test('the zero ideal, and rings with no variable', () => {
  expect(dimensionAndDegree([], 3)).toEqual({ dimension: 3, degree: 1n });
  expect(dimensionAndDegree([], 0)).toEqual({ dimension: 0, degree: 1n });
  expect(standardMonomials([], 0)).toEqual([[]]);
  expect(() =>
    standardMonomials(
      [
        [1, 1],
        [2, 0],
      ],
      2,
    ),
  ).toThrow(/zero-dimensional/);
  expect(() => hilbertSeries([], 2, [1, 0])).toThrow(/positive/);
});

test('a cycle on 1,000 variables has two largest independent sets', () => {
  const edges = Array.from({ length: 1000 }, (_, i) => power(1000, [i, 1], [(i + 1) % 1000, 1]));
  expect(dimensionAndDegree(edges, 1000)).toEqual({ dimension: 500, degree: 2n });
});

test('huge exponents cost nothing', () => {
  const exponents = Array.from({ length: 100 }, (_, i) => 2 ** 30 + i ** 4);
  const generators = [...exponents.map((e, i) => power(100, [i, e])), new Array(100).fill(7)];
  const product = (shift) => exponents.reduce((total, e) => total * BigInt(e - shift), 1n);
  expect(dimensionAndDegree(generators, 100)).toEqual({ dimension: 0, degree: product(0) - product(7) });
});

test.prop([ideal(7, 25)], { numRuns: 300 })('slices and pivots agree', (generators) => {
  expect(sizeByPivots(generators, 7)).toEqual(sizeBySlices(generators, 7));
});

test('the independent sets of the 6 × 6 grid', () => {
  const edges = [];
  for (let i = 0; i < 36; i++) {
    if (i % 6 < 5) edges.push(power(36, [i, 1], [i + 1, 1]));
    if (i < 30) edges.push(power(36, [i, 1], [i + 6, 1]));
  }
  const squares = Array.from({ length: 36 }, (_, i) => power(36, [i, 2]));
  expect(sizeByPivots(edges, 36)).toEqual({ dimension: 18, degree: 2n });
  expect(dimensionAndDegree([...edges, ...squares], 36)).toEqual({ dimension: 0, degree: 5598861n });
});
