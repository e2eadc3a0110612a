import { fc, test } from '@fast-check/vitest';
import { expect } from 'vitest';
import { reduceLattice } from '../src/factoring/lll';
import { rowsSpanningShortVectors } from '../src/factoring/short-vectors';

const rows = (matrix) => matrix.map((row) => Float64Array.from(row));

test('rows go exactly when their Gram–Schmidt vectors are too long', () => {
  const basis = rows([
    [3, 0, 0],
    [1, 10, 0],
    [1, 4, 20],
  ]);
  expect([9.999, 10, 19.999, 20].map((radius) => rowsSpanningShortVectors(basis, radius))).toEqual([1, 2, 2, 3]);
});

test.prop([fc.integer({ min: 2 ** 20, max: 2 ** 50 }), fc.integer({ min: 1, max: 1000 })])(
  'rounding never hides a short vector',
  (large, gap) => {
    // The difference of these nearly parallel rows has length √3.
    const first = [large, large - gap, 3];
    expect(rowsSpanningShortVectors(rows([first, first.map((x) => x + 1)]), 1.75)).toBe(2);
  },
);

test('reduction finds an integer relation, and reports overflow', () => {
  const powers = [0, 1, 2, 3, 4].map((k) => Math.round(1e9 * (Math.SQRT2 + Math.sqrt(3)) ** k));
  const basis = rows(powers.map((power, i) => [...powers.map((_, j) => (i === j ? 1 : 0)), power]));
  reduceLattice(basis);
  expect([...basis[0].slice(0, 5)].map(Math.abs)).toEqual([1, 0, 10, 0, 1]);
  expect(
    reduceLattice(
      rows(
        [
          [2 ** 51, 2 ** 51],
          [2 ** 53, 0.5],
        ].map((row, i) => row.map((x) => x * (i + 1))),
      ),
    ),
  ).toBeUndefined();
});
