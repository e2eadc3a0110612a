import { expect, test } from 'vitest';
import { createRandom, isPrime, modularPower, randomPrime } from '../src';

function byTrialDivision(n) {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return false;
  return n > 1;
}

test.each([-5, 2 ** 31 - 2500, 2 ** 34])('isPrime agrees with trial division from %i on', (start) => {
  const range = Array.from({ length: 5000 }, (_, i) => start + i);
  expect(range.filter((n) => isPrime(n))).toEqual(range.filter(byTrialDivision));
});

test('strong pseudoprimes are composite, and Mersenne primes are found', () => {
  const pseudoprimes = [1093n ** 2n, 25_326_001n, 3_215_031_751n, 3_825_123_056_546_413_051n, 2n ** 64n + 1n];
  expect(pseudoprimes.filter(isPrime)).toEqual([]);
  const exponents = Array.from({ length: 130 }, (_, k) => k).filter((k) => isPrime(2n ** BigInt(k) - 1n));
  expect(exponents).toEqual([2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127]);
  expect(isPrime(2.5)).toBe(false);
  expect(() => isPrime(2 ** 61 - 1)).toThrow('bigint');
});

test('random primes have the size asked for, and obey Fermat', () => {
  const random = createRandom(1);
  for (let bits = 2; bits <= 31; bits++) {
    const p = randomPrime(random, bits);
    expect([p.toString(2).length, byTrialDivision(p)]).toEqual([bits, true]);
    expect(modularPower(-7n, BigInt(p), BigInt(p))).toBe(BigInt((8 * p - 7) % p));
  }
  expect(modularPower(3n, -2n, 7n)).toBe(4n);
  expect(() => randomPrime(random, 32)).toThrow('2 to 31');
});
