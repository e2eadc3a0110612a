import { test } from '@fast-check/vitest';
import { someIdeal } from '@modlift/arbitraries';
import fc from 'fast-check';
import { expect } from 'vitest';
import { inRing, linearIdeal, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { quotient, saturate } from '../src';
import { globalRing, parsed, product, ringOf, texts } from './ideals';

propertyWithShares([globalRing, someIdeal(), linearIdeal, fc.boolean()], {
  numRuns: 40,
  shares: { nonPrincipal: 0.3, threePrimes: 0.05 },
})('the saturation is where repeated quotients stop', async (ring, a, b, prove) => {
  const J = inRing(ring, b);
  const I = product(ring, inRing(ring, a), J.slice(0, 1));
  let previous = [];
  let current = I;
  do {
    previous = current;
    current = (await quotient(ring, previous, J, { seed: 1 })).polynomials();
  } while (current.map((f) => ring.format(f)).join() !== previous.map((f) => ring.format(f)).join());
  const found = await saturate(ring, I, J, { prove, seed: 1 });
  expect(found.polynomials()).toEqual(current);
  expect(found.certainty).toBe(prove ? 'proved' : 'probable');
  return traitsOf(ring, current);
});

test('it removes an embedded point', async () => {
  const ring = ringOf();
  expect(texts(await saturate(ring, parsed(ring, 'x^2', 'x*y^3'), parsed(ring, 'x', 'y')))).toEqual(['x']);
});
