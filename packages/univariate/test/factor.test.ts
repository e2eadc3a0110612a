import { fc, test } from '@fast-check/vitest';
import { createRandom } from '@modlift/number-theory';
import { expect } from 'vitest';
import { univariateRing } from '../src';
import { anyRandom, anyRing, plainIrreducible, productOf, randomMonic } from './plain';

const shape = fc.array(fc.tuple(fc.nat(9), fc.constantFrom(1, 1, 2, 3, 4, 6)), { maxLength: 5 });

test.prop([anyRing, anyRandom, shape])(
  'factors are distinct, irreducible, and multiply back',
  (ring, random, parts) => {
    const f = productOf(
      ring,
      parts.flatMap(([degree, count]) => Array(count).fill(randomMonic(ring, random, degree))),
    );
    const factors = ring.factor(f);
    for (const list of [factors, ring.squareFreeFactors(f)]) {
      expect(
        productOf(
          ring,
          list.flatMap(({ factor, multiplicity }) => Array(multiplicity).fill(factor)),
        ),
      ).toEqual(f);
    }
    expect(new Set(factors.map(({ factor }) => factor.join())).size).toBe(factors.length);
    expect(factors.every(({ factor }) => plainIrreducible(ring, factor) && ring.isIrreducible(factor))).toBe(true);
    expect(ring.isIrreducible(f)).toBe(plainIrreducible(ring, f));
    const roots = ring.roots(f);
    expect(roots.length).toBe(factors.filter(({ factor }) => factor.length === 2).length);
    expect(roots.filter((root) => ring.evaluate(f, root))).toEqual([]);
  },
);

test.each([
  [2, 10, { 1: 2, 2: 1, 5: 6, 10: 99 }],
  [3, 6, { 1: 3, 2: 3, 3: 8, 6: 116 }],
  [31, 2, { 1: 31, 2: 465 }],
])("t^(%i^%i) − t has Gauss's number of factors of each degree", (p, d, counts) => {
  const ring = univariateRing(p);
  const parts = ring.distinctDegreeFactors([0, -1, ...Array(p ** d - 2).fill(0), 1]);
  expect(
    Object.fromEntries(parts.map(({ product, degree }) => [degree, ring.equalDegreeFactors(product, degree).length])),
  ).toEqual(counts);
});

test('a random polynomial of degree 500 factors', () => {
  const ring = univariateRing(7);
  const f = randomMonic(ring, createRandom(1), 500);
  const factors = ring.factor(f).flatMap(({ factor, multiplicity }) => Array(multiplicity).fill(factor));
  expect(productOf(ring, factors)).toEqual(f);
  expect(factors.every((factor) => plainIrreducible(ring, factor))).toBe(true);
});

test('the stages refuse what they cannot split', () => {
  expect(() => univariateRing(5).distinctDegreeFactors([1, 2, 1])).toThrow('square-free');
  expect(() => univariateRing(5).equalDegreeFactors([2, 0, 1], 1)).toThrow('got one of degree 2');
});
