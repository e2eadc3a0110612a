import { test } from '@fast-check/vitest';
import { someIdeal } from '@modlift/arbitraries';
import { buchberger, normalForm } from '@modlift/buchberger';
import fc from 'fast-check';
import { expect } from 'vitest';
import { fewPolynomials, inRing, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { contains, idealsEqual } from '../src';
import { globalRing, parsed, product, ringOf } from './ideals';

const anyRing = fc.oneof(globalRing, fc.constantFrom(ringOf('ds'), ringOf('ls'), ringOf('(dp(1),ds(2))')));

propertyWithShares([anyRing, someIdeal(), fewPolynomials], {
  numRuns: 60,
  shares: { nonPrincipal: 0.3, member: 0.3, stranger: 0.2 },
})('members are what Buchberger or Mora reduce to zero, and adding them changes nothing', async (ring, a, b) => {
  const [I, J] = [inRing(ring, a), inRing(ring, b)];
  const candidates = [...J, ...product(ring, I, J).slice(0, 1)];
  const basis = buchberger(ring, I);
  const expected = candidates.map((f) => normalForm(ring, f, basis).length === 0);
  expect((await contains(ring, I, candidates, { seed: 1 })).members).toEqual(expected);
  expect((await idealsEqual(ring, I, [...candidates, ...I], { seed: 1 })).equal).toBe(expected.every(Boolean));
  return { ...traitsOf(ring, basis), member: expected.includes(true), stranger: expected.includes(false) };
});

test.each(['dp', 'ds'])('in %s, equal leading monomials do not make ideals equal', async (ordering) => {
  const ring = ringOf(ordering);
  const found = await idealsEqual(ring, parsed(ring, 'x+y'), parsed(ring, 'x-y'), { prove: true });
  expect(found).toMatchObject({ equal: false, certainty: 'proved' });
});
