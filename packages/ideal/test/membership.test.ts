import { test } from '@fast-check/vitest';
import { buchberger, normalForm } from '@modlift/buchberger';
import fc from 'fast-check';
import { expect } from 'vitest';
import { contains, idealsEqual } from '../src';
import { globalRing, inRing, parsed, product, ringOf, smallIdeal } from './ideals';

const anyRing = fc.oneof(globalRing, fc.constantFrom(ringOf('ds'), ringOf('ls'), ringOf('(dp(1),ds(2))')));

test.prop([anyRing, smallIdeal, smallIdeal], { numRuns: 50 })(
  'members are what Buchberger or Mora reduce to zero, and adding them changes nothing',
  async (ring, a, b) => {
    const [I, J] = [inRing(ring, a), inRing(ring, b)];
    const candidates = [...J, ...product(ring, I, J).slice(0, 1)];
    const basis = buchberger(ring, I);
    const expected = candidates.map((f) => normalForm(ring, f, basis).length === 0);
    expect((await contains(ring, I, candidates, { seed: 1 })).members).toEqual(expected);
    expect((await idealsEqual(ring, I, [...candidates, ...I], { seed: 1 })).equal).toBe(expected.every(Boolean));
  },
);

test.each(['dp', 'ds'])('in %s, equal leading monomials do not make ideals equal', async (ordering) => {
  const ring = ringOf(ordering);
  const found = await idealsEqual(ring, parsed(ring, 'x+y'), parsed(ring, 'x-y'), { prove: true });
  expect(found).toMatchObject({ equal: false, certainty: 'proved' });
});
