import { fc, test } from '@fast-check/vitest';
import { rational } from '@modlift/number-theory';
import { comparePolynomials } from '@modlift/univariate';
import { expect } from 'vitest';
import { factorOverRationals } from '../src';
import { coefficient, compose, eisenstein, expand, primitive, productOf, swinnertonDyer, zeros } from './plain';

function expectFactors(irreducibles) {
  const { factors } = factorOverRationals(productOf(irreducibles));
  expect(factors.flatMap(({ factor, multiplicity }) => Array(multiplicity).fill(factor))).toEqual(
    irreducibles.toSorted(comparePolynomials),
  );
}

const splitsEverywhere = fc
  .tuple(fc.subarray([-1n, 2n, 3n, 5n, 7n], { maxLength: 4 }), coefficient, fc.bigInt(1n, 30n))
  .map(([primes, shift, scale]) => primitive(compose(swinnertonDyer(primes), [shift % 10n ** 6n, scale])));

test.prop([fc.array(fc.oneof(eisenstein(12), splitsEverywhere), { maxLength: 6 })], { numRuns: 60 })(
  'a product of irreducible polynomials gives them back',
  expectFactors,
);

/** Irreducible by Eisenstein's criterion at 2. */
const large = fc
  .array(fc.bigInt(-999n, 999n), { minLength: 70, maxLength: 130 })
  .map(([first, ...others]) => [4n * first + 2n, ...others.map((c) => 2n * c), 1n]);

test.prop([fc.array(large, { minLength: 1, maxLength: 2 }), fc.array(eisenstein(6), { maxLength: 4 })], {
  numRuns: 15,
})('large factors come back beside small ones', (ones, others) => expectFactors([...ones, ...others]));

test('the Swinnerton-Dyer polynomial of degree 128 is irreducible', () => {
  expectFactors([swinnertonDyer([2n, 3n, 5n, 7n, 11n, 13n, 17n])]);
});

test('many rational roots', () => {
  expectFactors(Array.from({ length: 80 }, (_, i) => [-BigInt(i * i + 1), BigInt(i)]).slice(1));
});

test.each([105, 120])('t^%i − 1 has one factor for each divisor', (n) => {
  const f = [-1n, ...zeros(n - 1), 1n];
  const { factors } = factorOverRationals(f);
  expect(expand(factors)).toEqual(f);
  expect(factors.length).toBe(zeros(n).filter((_, i) => n % (i + 1) === 0).length);
});

test('the content carries sign and denominators', () => {
  expect(factorOverRationals([0n, 0n, rational(1n, 2n), 0n, -2n])).toEqual({
    content: rational(-1n, 2n),
    factors: [
      { factor: [0n, 1n], multiplicity: 2 },
      { factor: [-1n, 2n], multiplicity: 1 },
      { factor: [1n, 2n], multiplicity: 1 },
    ],
  });
  expect(factorOverRationals([-6n])).toEqual({ content: rational(-6n), factors: [] });
  expect(() => factorOverRationals([])).toThrow('not zero');
});
