import { test } from '@fast-check/vitest';
import { finiteField } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { extensionFields, indexIn, sizeOf } from '../../../test/finite-fields';
import { univariateRing } from '../src';

const smallFields = [2, 3, 4].map((degree) => finiteField(2, { degree })).concat(finiteField(3, { degree: 2 }));
const elements = (maxLength) => fc.array(fc.noBias(fc.bigInt(0n, 2n ** 512n)), { minLength: 1, maxLength });
const monicIn = (field, tail) => [...tail.map((n) => n % sizeOf(field)), 1n];

function multiply(field, a, b) {
  const product = new Array(a.length + b.length - 1).fill(0n);
  for (const [i, x] of a.entries()) {
    for (const [j, y] of b.entries()) product[i + j] = field.add(product[i + j], field.multiply(x, y));
  }
  return product;
}

const productOf = (field, factors) =>
  factors
    .flatMap(({ factor, multiplicity }) => Array(multiplicity).fill(factor))
    .reduce((a, b) => multiply(field, a, b));

test.prop([indexIn(extensionFields), elements(70), elements(70)], { numRuns: 25 })(
  'products and quotients are those of the schoolbook',
  (index, ...tails) => {
    const field = extensionFields[index];
    const [ring, [a, b]] = [univariateRing(field), tails.map((tail) => monicIn(field, tail))];
    const product = multiply(field, a, b);
    expect(ring.multiply(a, b)).toEqual(product);
    expect(ring.divide(ring.add(product, b.slice(0, -1)), b)).toEqual({
      quotient: a,
      remainder: ring.from(b.slice(0, -1)),
    });
  },
);

const plantedPowers = fc.array(fc.tuple(elements(4), fc.constantFrom(1, 1, 2, 3, 4, 6)), {
  minLength: 1,
  maxLength: 3,
});

test.prop([indexIn(smallFields), plantedPowers], { numRuns: 60 })(
  'over a small field the factors multiply back, and no polynomial of degree 1 or 2 divides one',
  (index, planted) => {
    const field = smallFields[index];
    const ring = univariateRing(field);
    const f = productOf(
      field,
      planted.map(([tail, multiplicity]) => ({ factor: monicIn(field, tail), multiplicity })),
    );
    const factors = ring.factor(f);
    expect(productOf(field, factors)).toEqual(f);
    expect(new Set(factors.map(({ factor }) => factor.join())).size).toBe(factors.length);
    const all = Array.from({ length: Number(sizeOf(field)) }, (_, n) => BigInt(n));
    const divisors = all.flatMap((c) => [[c, 1n], ...all.map((b) => [c, b, 1n])]);
    for (const { factor } of factors) {
      expect(divisors.filter((g) => g.length < factor.length && ring.divide(factor, g).remainder.length === 0)).toEqual(
        [],
      );
    }
    const value = (x) => f.reduceRight((sum, c) => field.add(field.multiply(sum, x), c), 0n);
    expect(ring.roots(f)).toEqual(all.filter((x) => value(x) === 0n));
  },
);

test.prop([indexIn(extensionFields), elements(5)], { numRuns: 20 })('planted roots come back', (index, drawn) => {
  const field = extensionFields[index];
  const roots = [...new Set(drawn.map((n) => n % sizeOf(field)))].sort((a, b) => (a < b ? -1 : 1));
  const linear = roots.map((root, i) => ({ factor: [field.negate(root), 1n], multiplicity: 1 + (i % 3) }));
  expect(univariateRing(field).roots(productOf(field, linear))).toEqual(roots);
});

test.each(extensionFields.slice(0, 8).map((_, index) => index))(
  'minimal polynomial %i splits in its own field',
  (index) => {
    const field = extensionFields[index];
    expect(univariateRing(field).factor(field.minimalPolynomial)).toHaveLength(field.degree);
  },
);

test('what is no field is refused', () => {
  expect(() => univariateRing({ prime: 4n })).toThrow('expected a prime');
  expect(() => univariateRing({ prime: 2n, minimalPolynomial: [1n, 0n, 1n] })).toThrow('irreducible');
});
