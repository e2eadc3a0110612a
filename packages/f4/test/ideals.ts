import { somePolynomial } from '@modlift/arbitraries';
import { PolynomialRing, primeField } from '@modlift/polynomial';
import fc from 'fast-check';

/** Around each size at which the kernel changes how it splits residues or how often it carries. */
export const edgePrimes = [
  2, 3, 5, 251, 32003, 65521, 65537, 16777213, 67108859, 134217757, 268435399, 268435459, 536870909, 1073741789,
  1073741827, 1379999993, 1799999977, 1800000011, 2147450843, 2147483647,
];

export const ringOver = (prime, ordering = 'dp', variables = ['x', 'y', 'z']) =>
  new PolynomialRing(primeField(prime), variables, ordering);

/** Up to three generators in three variables, with integer coefficients, which have a value at every prime. */
export const smallIdeal = (coefficient = fc.integer({ min: -(2 ** 31), max: 2 ** 31 })) =>
  fc.array(somePolynomial({ coefficientOf: () => coefficient.map((c) => `(${c})`), maxDegree: 5 }), { maxLength: 3 });

export const names = (n) => Array.from({ length: n }, (_, i) => `x${i}`);

export function cyclic(n) {
  const x = names(n);
  const sum = (k) => x.map((_, i) => Array.from({ length: k }, (_, j) => x[(i + j) % n]).join('*')).join('+');
  return [...Array.from({ length: n - 1 }, (_, k) => sum(k + 1)), `${x.join('*')}-1`];
}

export const parsed = (ring, texts) => texts.map((text) => ring.parse(text));
