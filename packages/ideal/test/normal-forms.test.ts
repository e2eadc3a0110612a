import { test } from '@fast-check/vitest';
import { someIdeal } from '@modlift/arbitraries';
import { buchberger, normalForm } from '@modlift/buchberger';
import fc from 'fast-check';
import { expect } from 'vitest';
import { fewPolynomials, inRing, needsThreePrimes, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { normalForms } from '../src';
import { globalRing, parsed, product, ringOf } from './ideals';

propertyWithShares([globalRing, someIdeal(), fc.noBias(fewPolynomials), fc.boolean()], {
  numRuns: 80,
  shares: { nonPrincipal: 0.4, zeroDimensional: 0.15, threePrimes: 0.12 },
})('normal forms are the remainders by Buchberger’s basis', async (ring, a, b, prove) => {
  const [I, J] = [inRing(ring, a), inRing(ring, b)];
  const dividends = [...J, ...product(ring, J, J), ...I];
  const basis = buchberger(ring, I);
  const found = await normalForms(ring, I, dividends, { prove, seed: 1 });
  expect(found.remainders).toEqual(dividends.map((f) => normalForm(ring, f, basis)));
  expect(found.certainty).toBe(prove ? 'proved' : 'probable');
  return { ...traitsOf(ring, basis), threePrimes: needsThreePrimes(found.remainders) };
});

test('a proof finds a remainder that vanishes modulo all the first primes', async () => {
  const ring = ringOf();
  const firstPrimes = [];
  for (let n = 2 ** 21 + 1; firstPrimes.length < 60; n += 2) {
    if (Array.from({ length: 730 }, (_, i) => 2 * i + 3).every((d) => n % d)) firstPrimes.push(n);
  }
  const N = firstPrimes.reduce((all, prime) => all * BigInt(prime), 1n);
  const found = await normalForms(ring, parsed(ring, 'x'), parsed(ring, `x+${N}*y`), { prove: true, firstPrimes });
  expect(found.remainders).toEqual(parsed(ring, `${N}*y`));
});

test('a local ordering is refused', async () => {
  await expect(normalForms(ringOf('ds'), [], [])).rejects.toThrow('needs a global ordering');
});
