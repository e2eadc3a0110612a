import { monomialDivides } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { dividesAny } from '../src/leading-monomials';

const monomial = (max) => fc.array(fc.integer({ min: 0, max }), { minLength: 5, maxLength: 5 });

propertyWithShares(
  [fc.array(monomial(5), { maxLength: 8 }), fc.array(monomial(3), { minLength: 100, maxLength: 200 }), fc.nat()],
  { numRuns: 200, shares: { split: 0.5, planted: 0.5 } },
)('one multiple is found among many standard monomials', (divisors, monomials, place) => {
  const standard = monomials.filter((m) => !divisors.some((divisor) => monomialDivides(divisor, m)));
  expect(dividesAny(divisors, standard)).toBe(false);
  expect(dividesAny(divisors, monomials)).toBe(standard.length < monomials.length);
  for (const divisor of divisors) {
    expect(dividesAny(divisors, standard.toSpliced(place % (standard.length + 1), 0, divisor))).toBe(true);
  }
  return { split: standard.length > 50, planted: divisors.length > 0 };
});

test('equal monomials are not split for ever, also in no variables', () => {
  expect(dividesAny([[1, 2]], Array(9).fill([1, 2]))).toBe(true);
  expect(dividesAny([[1, 3]], Array(9).fill([1, 2]))).toBe(false);
  expect(dividesAny([[]], Array(9).fill([]))).toBe(true);
  expect(dividesAny([], Array(9).fill([]))).toBe(false);
});
