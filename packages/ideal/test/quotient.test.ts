import { test } from '@fast-check/vitest';
import { someIdeal } from '@modlift/arbitraries';
import { buchberger } from '@modlift/buchberger';
import fc from 'fast-check';
import { expect } from 'vitest';
import { inRing, linearIdeal, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { idealsEqual, intersect, quotient } from '../src';
import { globalRing, parsed, plainIntersection, product, ringOf, texts } from './ideals';

propertyWithShares([globalRing, someIdeal(), linearIdeal, fc.boolean()], {
  numRuns: 50,
  shares: { nonPrincipal: 0.3, threePrimes: 0.12 },
})('the intersection is what Buchberger leaves of t·I + (1 − t)·J', async (ring, a, b, prove) => {
  const [I, J] = [inRing(ring, a), inRing(ring, b)];
  const found = await intersect(ring, [I, J], { prove, seed: 1 });
  expect(found.polynomials()).toEqual(plainIntersection(ring, I, J));
  expect(found.certainty).toBe(prove ? 'proved' : 'probable');
  return traitsOf(ring, found.polynomials());
});

propertyWithShares([globalRing, someIdeal(), linearIdeal], {
  numRuns: 40,
  shares: { nonPrincipal: 0.3, threePrimes: 0.12 },
})('g·(I : g) = I ∩ ⟨g⟩', async (ring, a, b) => {
  const [I, g] = [inRing(ring, a), inRing(ring, b).slice(0, 1)];
  const found = await quotient(ring, I, g, { seed: 1 });
  expect(buchberger(ring, product(ring, found.polynomials(), g))).toEqual(plainIntersection(ring, I, g));
  return traitsOf(ring, found.polynomials());
});

propertyWithShares([globalRing, someIdeal(), linearIdeal, linearIdeal], {
  numRuns: 25,
  shares: { nonPrincipal: 0.25 },
})('I : (J + K) = (I : J) ∩ (I : K), and I : JK = (I : J) : K', async (ring, ...ideals) => {
  const [I, J, K] = ideals.map((ideal) => inRing(ring, ideal));
  const colon = async (a, b) => (await quotient(ring, a, b, { seed: 1 })).polynomials();
  const both = await intersect(ring, [await colon(I, J), await colon(I, K)], { seed: 1 });
  expect(await colon(I, [...J, ...K])).toEqual(both.polynomials());
  expect(await colon(I, product(ring, J, K))).toEqual(await colon(await colon(I, J), K));
  return traitsOf(ring, both.polynomials());
});

test('no ideals intersect in the whole ring, and three in their common part', async () => {
  const ring = ringOf();
  expect(texts(await intersect(ring, []))).toEqual(['1']);
  const axes = [parsed(ring, 'x', 'y'), parsed(ring, 'y', 'z'), parsed(ring, 'x', 'z')];
  expect(texts(await intersect(ring, axes))).toEqual(['y*z', 'x*z', 'x*y']);
});

test('a local ordering forgets what lies away from the origin', async () => {
  const ring = ringOf('ds');
  const found = await quotient(ring, parsed(ring, 'x^2*(x-1)', 'x*y'), parsed(ring, 'x'));
  expect((await idealsEqual(ring, found.polynomials(), parsed(ring, 'x', 'y'))).equal).toBe(true);
  expect(found.leadingMonomials).toHaveLength(2);
});
