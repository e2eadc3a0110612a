import { PolynomialRing, primeField } from '@modlift/polynomial';
import fc from 'fast-check';

/** Around each size at which the kernel changes how it splits residues or how often it carries. */
export const edgePrimes = [
  2, 3, 5, 251, 32003, 65521, 65537, 16777213, 67108859, 134217757, 268435399, 268435459, 536870909, 1073741789,
  1073741827, 1379999993, 1799999977, 1800000011, 2147450843, 2147483647,
];

export const globalOrderings = ['dp', 'lp', 'Dp', 'rp', 'wp(2,1,3)', '(dp(1),dp(2))', '(dp(2),lp(1))', '(a(0,1,2),dp)'];

export const ringOver = (prime, ordering = 'dp', variables = ['x', 'y', 'z']) =>
  new PolynomialRing(primeField(prime), variables, ordering);

/** Up to three generators in three variables, with integer coefficients. */
export const smallIdeal = (coefficient = fc.integer({ min: -(2 ** 31), max: 2 ** 31 })) =>
  fc.array(fc.array(fc.tuple(coefficient, fc.array(fc.nat(2), { minLength: 3, maxLength: 3 })), { maxLength: 3 }), {
    maxLength: 3,
  });

export const inRing = (ring, ideal) =>
  ideal.map((terms) =>
    ring.fromTerms(
      terms.map(([c, monomial]) => ({
        coefficient: ring.field.fromRational({ numerator: BigInt(c), denominator: 1n }),
        monomial,
      })),
    ),
  );

export const names = (n) => Array.from({ length: n }, (_, i) => `x${i}`);

export function cyclic(n) {
  const x = names(n);
  const sum = (k) => x.map((_, i) => Array.from({ length: k }, (_, j) => x[(i + j) % n]).join('*')).join('+');
  return [...Array.from({ length: n - 1 }, (_, k) => sum(k + 1)), `${x.join('*')}-1`];
}

export const parsed = (ring, texts) => texts.map((text) => ring.parse(text));
