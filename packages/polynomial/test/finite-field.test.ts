import { test } from '@fast-check/vitest';
import { univariateRing } from '@modlift/univariate';
import fc from 'fast-check';
import { expect } from 'vitest';
import { indexIn, sizeOf, wideFields } from '../../../test/finite-fields';
import { finiteField, PolynomialRing } from '../src';
import { minimalPolynomialOf } from '../src/internal';

const anyElement = fc.oneof(fc.noBias(fc.bigInt(0n, 2n ** 600n)), fc.bigInt(-3n, 3n));

test.prop([indexIn(wideFields), anyElement, anyElement], { numRuns: 600 })(
  'the arithmetic is that of polynomials over F_p modulo the minimal polynomial',
  (index, ...drawn) => {
    const field = wideFields[index];
    const [a, b] = drawn.map((n) => (n + 3n * sizeOf(field)) % sizeOf(field));
    const ring = univariateRing(field.prime);
    const digits = (n) => (n === 0n ? [] : [n % field.prime, ...digits(n / field.prime)]);
    const reduce = (f) => ring.divide(f, field.minimalPolynomial ?? [0n, 1n]).remainder;
    expect(digits(field.add(a, b))).toEqual(ring.add(digits(a), digits(b)));
    expect(digits(field.subtract(a, b))).toEqual(ring.subtract(digits(a), digits(b)));
    expect(digits(field.multiply(a, b))).toEqual(reduce(ring.multiply(digits(a), digits(b))));
    if (b !== 0n) expect(field.multiply(field.divide(a, b), b)).toBe(a);
    expect(field.residues.unpack(field.residues.pack([a, b]))).toEqual([a, b]);
    expect(new PolynomialRing(field, []).parse(field.format(a))[0]?.coefficient ?? 0n).toBe(a);
  },
);

test.prop([fc.constantFrom(2n, 3n, 7n, 2n ** 61n - 1n), fc.array(fc.bigInt(0n, 6n), { minLength: 1, maxLength: 20 })], {
  numRuns: 300,
})('a minimal polynomial is accepted exactly if it is irreducible', (prime, tail) => {
  const minimalPolynomial = [...tail, 1n];
  const make = () => finiteField(prime, { minimalPolynomial });
  if (univariateRing(prime).isIrreducible(minimalPolynomial)) expect(make().degree).toBe(tail.length);
  else expect(make).toThrow('is reducible');
});

test('a product of two large factors is reducible', () => {
  const [f, g] = [9, 11].map((degree) => finiteField(2, { degree }).minimalPolynomial);
  expect(() => finiteField(2, { minimalPolynomial: univariateRing(2n).multiply(f, g) })).toThrow('is reducible');
});

test.each([
  [2n, 8, 'a^8+a^4+a^3+a+1'],
  [2n, 128, 'a^128+a^7+a^2+a+1'],
  [3n, 2, 'a^2+1'],
  [5n, 2, 'a^2+a+1'],
  [7n, 1, 'a+1'],
  [2n ** 255n - 19n, 2, 'a^2+2'],
])('the default minimal polynomial modulo %s of degree %i is %s', (prime, degree, text) => {
  expect(minimalPolynomialOf(finiteField(prime, { degree }))).toBe(text);
});

test.each([
  [() => finiteField(2n ** 256n - 1n), 'not a prime but composite'],
  [() => finiteField(3825123056546413051n), 'not a prime but composite'],
  [() => finiteField(1), 'not a prime'],
  [() => finiteField(2 ** 61), 'give a bigint'],
  [() => finiteField(2n ** 4253n - 1n), 'the limit is 4096 bits'],
  [() => finiteField(2, { degree: 1e9 }), 'too large'],
  [() => finiteField(2n ** 521n - 1n, { degree: 16 }), 'too large'],
  [() => finiteField(2, { degree: 0 }), 'a positive degree'],
  [() => finiteField(3, { minimalPolynomial: [1, 3] }), 'got a constant modulo 3'],
  [() => finiteField(3, { minimalPolynomial: [1, 0, 1], degree: 3 }), 'of degree 3, got one of degree 2'],
  [() => finiteField(5).invert(0n), 'division by zero'],
])('%s is refused: %s', (make, reason) => {
  expect(make).toThrow(reason);
});
